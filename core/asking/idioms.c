#include "asking/idioms.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "reader/vocabulary.h"

typedef VECTOR(Lexeme) Kept;

typedef struct {
    const char *text;
    Kept kept;
    bool has_mod, congruent; /* anywhere in the question; so far in this sentence */
    uint64_t bases;          /* that words name, as a set */
} Rewriting;

static bool is_bracketed_number(const Lexeme *at)
{
    return lexeme_is_sign(at, "(") && at[1].kind == LEXEME_NUMBER && lexeme_is_sign(at + 2, ")");
}

static Lexeme mod_at(const Lexeme *at)
{
    return (Lexeme){.kind = LEXEME_MOD,
                    .gap = GAP_SPACE,
                    .in_tex = at->in_tex,
                    .start = at->start,
                    .end = at->end,
                    .word = "mod"};
}

/* Each of these keeps what it makes of the lexemes from `at`, and returns how many it took. */

/* x² ≡ 54 (77), in a question with no other modulus */
static size_t bare_modulus(Rewriting *run, const Lexeme *at)
{
    if (run->has_mod || !run->congruent || at->kind != LEXEME_NUMBER ||
        !is_bracketed_number(at + 1) ||
        !(at[4].kind == LEXEME_END || at[4].kind == LEXEME_WORD || at[4].gap >= GAP_BREAK ||
          lexeme_is_sign(at + 4, ".,;?")))
        return 0;
    VECTOR_PUSH(run->kept, at[0]);
    VECTOR_PUSH(run->kept, at[1]);
    VECTOR_PUSH(run->kept, mod_at(at + 1));
    return 2;
}

/* 428(10), in a question that says "decimal" */
static size_t base_in_brackets(Rewriting *run, const Lexeme *at)
{
    const size_t glued = at->kind == LEXEME_NUMBER && at[1].gap == GAP_NONE &&
                         (at[1].kind == LEXEME_NAME || at[1].kind == LEXEME_WORD);
    const Lexeme *open = at + 1 + glued;
    if (at->kind != LEXEME_NUMBER || at->base || !is_bracketed_number(open))
        return 0;
    const Base base = strtoull(run->text + open[1].start, NULL, DECIMAL);
    if (base > LARGEST_LETTER_BASE || !(run->bases >> base & 1))
        return 0;
    Lexeme marked = *at;
    marked.base = base;
    marked.digits_start = at->start;
    marked.digits_end = at[glued].end;
    marked.end = open[2].end;
    VECTOR_PUSH(run->kept, marked);
    return (size_t)(open + 3 - at);
}

/* rem(a, b) is (a) mod b. */
static size_t remainder_function(Rewriting *run, const Lexeme *at)
{
    enum { LONGEST = 60 };
    if (!lexeme_is_word(at, " rem ") || !lexeme_is_sign(at + 1, "("))
        return 0;
    const Lexeme *comma = at + 2;
    while (comma->kind != LEXEME_END && comma - at < LONGEST && !lexeme_is_sign(comma, ","))
        comma++;
    if (!lexeme_is_sign(comma, ",") || comma[1].kind != LEXEME_NUMBER ||
        !lexeme_is_sign(comma + 2, ")"))
        return 0;
    for (const Lexeme *inside = at + 1; inside < comma; inside++)
        VECTOR_PUSH(run->kept, *inside);
    VECTOR_PUSH(run->kept, comma[2]);
    VECTOR_PUSH(run->kept, mod_at(comma));
    VECTOR_PUSH(run->kept, comma[1]);
    return (size_t)(comma + 3 - at);
}

/* (mod 53 . 83): no sentence ends inside those brackets. */
static size_t point_in_modulus(Rewriting *run, const Lexeme *at)
{
    if (run->kept.count < 3 || !lexeme_is_sign(at, ".") || at[1].kind != LEXEME_NUMBER)
        return 0;
    const Lexeme *kept = run->kept.items + run->kept.count;
    if (kept[-1].kind != LEXEME_NUMBER || kept[-2].kind != LEXEME_MOD ||
        !lexeme_is_sign(kept - 3, "("))
        return 0;
    Lexeme times = *at;
    times.sign = '*';
    VECTOR_PUSH(run->kept, times);
    return 1;
}

/* "where φ is Euler's totient function" only says what a sign means. */
static size_t gloss(Rewriting *run, const Lexeme *at)
{
    (void)run;
    if (!lexeme_is_word(at, " where ") || at[1].kind != LEXEME_FUNCTION ||
        !lexeme_is_word(at + 2, " is denotes means "))
        return 0;
    const Lexeme *end = at + 3;
    while (end->kind == LEXEME_FUNCTION
               ? end->function == at[1].function && !lexeme_is_sign(end + 1, "(")
               : lexeme_is_word(end, " the euler eulers function "))
        end++;
    return end->kind == LEXEME_END || lexeme_is_sign(end, ".?,)") ? (size_t)(end - at) : 0;
}

/* x, y > 0 */
static size_t signs_of_both(Rewriting *run, const Lexeme *at)
{
    if (at->kind != LEXEME_NAME || !lexeme_is_sign(at + 1, ",") || at[2].kind != LEXEME_NAME ||
        at[3].kind != LEXEME_RELATION || at[4].kind != LEXEME_NUMBER ||
        run->text[at[4].start] != '0' || at[4].end - at[4].start > 1 ||
        (at[3].relation != RELATION_GREATER && at[3].relation != RELATION_AT_LEAST))
        return 0;
    Lexeme word = {
        .kind = LEXEME_WORD, .gap = GAP_BREAK, .start = at->start, .end = at[4].end, .word = "are"};
    VECTOR_PUSH(run->kept, word);
    snprintf(word.word, sizeof word.word, "%s",
             at[3].relation == RELATION_GREATER ? "positive" : "nonnegative");
    VECTOR_PUSH(run->kept, word);
    return strlen("x,y>0");
}

/* {e = 5, n = 35} only gathers named values. */
static size_t braced_values(Rewriting *run, const Lexeme *at)
{
    const Lexeme *end = at;
    while (lexeme_is_sign(end, end == at ? "{(" : ",") && end[1].kind == LEXEME_NAME &&
           end[2].kind == LEXEME_RELATION && end[2].relation == RELATION_EQUAL &&
           end[3].kind == LEXEME_NUMBER)
        end += strlen(",e=5");
    if (end - at <= (int64_t)strlen("{e=5") || !lexeme_is_sign(end, "})"))
        return 0;
    for (const Lexeme *inside = at; inside <= end; inside++) {
        VECTOR_PUSH(run->kept, *inside);
        if (inside == at || inside == end)
            run->kept.items[run->kept.count - 1].sign = ',';
    }
    return (size_t)(end + 1 - at);
}

void idioms_rewrite(Lexemes *lexemes)
{
    static size_t (*const idioms[])(Rewriting *, const Lexeme *) = {
        bare_modulus, base_in_brackets, remainder_function, point_in_modulus,
        gloss,        signs_of_both,    braced_values};
    Rewriting run = {.text = text_string(&lexemes->plain)};
    const Lexeme *at = lexemes->list.items;
    for (; at->kind != LEXEME_END; at++) {
        run.has_mod |= at->kind == LEXEME_MOD;
        run.bases |=
            at->kind == LEXEME_WORD && word_base(at->word) ? UINT64_C(1) << word_base(at->word) : 0;
    }
    for (at = lexemes->list.items; at->kind != LEXEME_END;) {
        size_t taken = 0;
        for (size_t i = 0; !taken && i < COUNT_OF(idioms); i++)
            taken = idioms[i](&run, at);
        run.congruent = at->kind == LEXEME_RELATION ? at->relation == RELATION_CONGRUENT
                                                    : run.congruent && at->kind != LEXEME_WORD;
        if (!taken)
            VECTOR_PUSH(run.kept, *at);
        at += MAX(taken, 1);
    }
    VECTOR_PUSH(run.kept, *at);
    run.kept.items[0].gap = GAP_LINE;
    free(lexemes->list.items);
    lexemes->list.items = run.kept.items;
    lexemes->list.count = run.kept.count;
    lexemes->list.capacity = run.kept.capacity;
}
