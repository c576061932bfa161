#include "marking/question.h"

#include <stdlib.h>
#include <string.h>

#include "marking/lines/moduli.h"
#include "reader/lexeme.h"
#include "registry/registry.h"

enum { OPENING_LINES = 12, LONGEST_QUESTION = 8, MOST_TRIES = 24, LONGEST_TEXT = 1200 };

/* Only a text with one of these sets a problem. "10x ≡ 4 (mod 14)" alone is a line of working. */
static const char asks[] = " find compute calculate solve determine evaluate what whats express "
                           "write convert reduce simplify factor factorise factorize is how "
                           "use using give obtain list encrypt decrypt show apply divide multiply "
                           "add subtract finding solving computing calculating question "
                           "problem exercise task ";

typedef struct {
    Assignment *found;
    const Marks *marks;
    size_t tries;
} Search;

/* Words that ask, or an expression with a modulus and nothing else. */
static bool sets_problem(const char *text)
{
    Lexemes lexemes = {0};
    bool sets = false, related = false, modular = false;
    const bool read = lexemes_read(&lexemes, text, (Dialect){.among_words = true}, &(Problem){0});
    for (const Lexeme *at = lexemes.list.items; read && !sets && at->kind != LEXEME_END; at++) {
        const bool opens = at == lexemes.list.items || lexeme_is_sign(at - 1, ".:?)");
        sets =
            (lexeme_is_word(at, asks) && (opens || !lexeme_is_word(at, " is using use write "))) ||
            (at->kind == LEXEME_RELATION && lexeme_is_sign(at + 1, "?"));
        related |= at->kind == LEXEME_RELATION || at->kind == LEXEME_WORD;
        modular |= at->kind == LEXEME_MOD && at > lexemes.list.items + 1;
    }
    lexemes_clear(&lexemes);
    return sets || (modular && !related);
}

/* A line such as "egcd 240 46", which is a command. */
static bool is_command(const char *text)
{
    Words words = {0};
    words_split(&words, text);
    const bool command = words.count > 1 && registry_find(words.items[0]) && !strchr(text, '=');
    words_clear(&words);
    return command;
}

static bool try_text(Search *search, const char *text, size_t length)
{
    char *question = mem_copy_string(text, length);
    Assignment tried = {0};
    const bool understood = length <= LONGEST_TEXT && strpbrk(question, "0123456789") &&
                            (sets_problem(question) || is_command(question)) &&
                            search->tries++ < MOST_TRIES &&
                            assignment_read_question(&tried, question, &(Problem){0});
    free(question);
    if (understood) {
        assignment_clear(search->found);
        *search->found = tried;
    } else {
        assignment_clear(&tried);
    }
    return understood;
}

static size_t sentence_length(const char *text)
{
    size_t length = strcspn(text, ".?");
    while (text[length] && (!is_one_of(text[length + 1], " \n$") || is_digit(text[length + 2])))
        length += 1 + strcspn(text + length + 1, ".?");
    return length + (text[length] != '\0');
}

/* Whether words that are left out may hold a condition of the question that has none. */
static bool loses_condition(const char *whole, const char *part, size_t length)
{
    static const char *const conditions[] = {"mod",      "base",  "binary",    "octal", "hex",
                                             "positive", "digit", "remainder", "ℤ",     "Z_"};
    char *kept = mem_copy_string(part, length);
    bool loses = false;
    for (size_t i = 0; i < COUNT_OF(conditions); i++)
        loses |= strstr(whole, conditions[i]) && !strstr(kept, conditions[i]) &&
                 !(i == 0 && (strstr(kept, "digit") || strstr(kept, "remainder")));
    free(kept);
    return loses;
}

/* Up to where the student starts to speak of themselves: "…, but I get stuck". */
static size_t clause_length(const char *text, size_t sentence)
{
    static const char *const turns[] = {" but ", " and I", ", I ", " I ", " i ", " using "};
    size_t length = sentence;
    const char *number = strpbrk(text, "0123456789");
    for (size_t i = 0; number && i < COUNT_OF(turns); i++) {
        const char *turn = strstr(number, turns[i]);
        length = turn ? MIN(length, (size_t)(turn - text)) : length;
    }
    return length;
}

/* From the word that asks, if no number comes before that. */
static size_t lead_length(const char *text, size_t sentence)
{
    static const char *const openers[] = {"find ",    "solve ",     "solving ",
                                          "compute ", "calculate ", "evaluate "};
    const size_t number = MIN(strcspn(text, "0123456789"), sentence);
    size_t lead = 0;
    for (size_t at = 0; at < number; at++)
        for (size_t i = 0; i < COUNT_OF(openers); i++)
            lead = starts_with(text + at, openers[i]) ? at : lead;
    return lead;
}

/* As a whole, or by one sentence or clause: the rest may be the student's own remarks. */
static bool try_sentences(Search *search, const char *whole)
{
    if (try_text(search, whole, strlen(whole)))
        return true;
    size_t length = 0;
    for (const char *text = whole; *text && (length = sentence_length(text)) > 0; text += length) {
        const size_t lead = lead_length(text, length), clause = clause_length(text, length);
        const size_t spans[][2] = {{0, length}, {lead, length}, {lead, clause}};
        for (size_t i = 0; i < COUNT_OF(spans); i++) {
            const size_t from = spans[i][0], size = spans[i][1] - MIN(from, spans[i][1]);
            const bool repeated =
                i > 0 && from == spans[i - 1][0] && spans[i][1] == spans[i - 1][1];
            if (!repeated && !loses_condition(whole, text + from, size) &&
                try_text(search, text + from, size))
                return true;
        }
    }
    return false;
}

static bool is_blank(const char *text)
{
    return !text[strspn(text, " \t")];
}

/* Whether a further congruence can be part of a system, and is not worked out from those above. */
static bool has_new_modulus(const char *question, const char *line)
{
    Numbers known = {0}, own = {0};
    moduli_gather(&known, NULL, question);
    moduli_gather(&own, NULL, line);
    mpz_t all;
    mpz_init_set_ui(all, 1);
    for (size_t i = 0; i < known.count; i++)
        mpz_lcm(all, all, &known.items[i]);
    const bool fresh = own.count > 0 && known.count > 0 && !mpz_divisible_p(all, own.items);
    mpz_clear(all);
    numbers_clear(&known);
    numbers_clear(&own);
    return fresh;
}

/* The end of the question that starts on line `first`, or 0. */
static size_t question_from(Search *search, size_t first)
{
    const MarkedLine *lines = search->marks->lines.items;
    const size_t count = search->marks->lines.count;
    Text text = {0};
    size_t end = 0;
    for (size_t at = first, taken = 0; at < count && taken < LONGEST_QUESTION; at++) {
        if (is_blank(lines[at].text))
            continue;
        const bool joins = end && has_new_modulus(text_string(&text), lines[at].text);
        if (end && !joins)
            break;
        text_add_format(&text, "%s%s", taken++ ? "\n" : "", lines[at].text);
        if (joins        ? try_text(search, text.bytes, text.length)
            : taken == 1 ? try_sentences(search, text.bytes)
                         : try_text(search, text.bytes, text.length))
            end = at + 1;
        else if (joins)
            break;
    }
    text_clear(&text);
    return end;
}

size_t question_find(Assignment *found, Marks *marks, const Assignment *given)
{
    Search search = {found, marks};
    size_t end = 0;
    const size_t first = marks_opening(marks);
    for (size_t at = first; !end && at < MIN(marks->lines.count, first + OPENING_LINES); at++) {
        const char *text = marks->lines.items[at].text;
        if (sets_problem(text) || is_command(text))
            end = question_from(&search, at);
        else if (strchr(text, '=') || strstr(text, "≡") || strstr(text, "equiv"))
            break; /* the working has begun */
    }
    if (given->trace && end && found->trace->method->command != given->trace->method->command)
        end = 0;
    return end;
}
