/* Reads congruences written 2:3, 2 mod 3 or x ≡ 2 (mod 3), quoted or not.
 * The line is cut at each ":" and "mod". What lies between two cuts is one congruence's modulus and
 * the next one's residue, which are told apart as any two operands are. */
#include <string.h>

#include "algorithms/congruences/crt.h"
#include "numbers/normalise.h"
#include "numbers/operands.h"
#include "support/bounds.h"

static const char advice[] =
    "Write each one as 2:3, '2 mod 3' or 'x ≡ 2 (mod 3)', for example: crt 2:3 3:5 2:7";

/* The length of the word at `text`, in any letter case, with the spaces before it; or 0. */
static size_t word_length(const char *text, const char *word)
{
    const size_t spaces = strspn(text, " ");
    for (size_t i = 0; word[i]; i++)
        if (to_lower(text[spaces + i]) != word[i])
            return 0;
    return spaces + strlen(word);
}

/* The length of "x ≡" or "x =" at `text`, for any letter; or 0. */
static size_t unknown_length(const char *text)
{
    static const char *const signs[] = {"≡", "==", "="};
    for (size_t i = 0; is_letter(*text) && i < COUNT_OF(signs); i++)
        if (word_length(text + 1, signs[i]))
            return 1 + word_length(text + 1, signs[i]);
    return 0;
}

/* The partner of an opening bracket, or NULL. Giving up where no expression could be read keeps
 * a line of nothing but "(mod" from being searched to its end for each of them. */
static char *closing_bracket(char *text)
{
    enum { OUTER_BRACKETS = 2 }; /* of a pasted call, and of (mod m) */
    for (int depth = 0; *text && depth <= LIMIT_NESTING + OUTER_BRACKETS; text++) {
        depth += (*text == '(') - (*text == ')');
        if (depth == 0)
            return text;
    }
    return NULL;
}

/* Blanks the brackets that open at `text`, leaving a separator for the closing one. */
static void drop_brackets(char *text)
{
    char *end = closing_bracket(text);
    if (end) {
        *text = ' ';
        *end = ';';
    }
}

static void cut(Words *stretches, char *line)
{
    Text stretch = {0};
    const char *end = *line == '(' ? closing_bracket(line) : NULL;
    if (end && !end[1])
        drop_brackets(line); /* a pasted call */
    for (char *next = line; *next;) {
        if (*next == '(' && word_length(next + 1, "mod"))
            drop_brackets(next);
        const bool starts_word = next == line || !(is_digit(next[-1]) || is_letter(next[-1]));
        const size_t mark = *next == ':' ? 1 : word_length(next, "mod");
        const size_t filler = starts_word ? MAX(unknown_length(next), word_length(next, "and")) : 0;
        if (mark) {
            words_add(stretches, text_string(&stretch));
            text_truncate(&stretch, 0);
        } else {
            text_add_char(&stretch, (char)(filler ? ';' : *next));
        }
        next += mark ? mark : MAX(filler, 1);
    }
    words_add(stretches, text_string(&stretch));
    text_clear(&stretch);
}

static bool read_stretch(Input *input, char *stretch, size_t wanted, const char *line,
                         Problem *problem)
{
    Words operands = {0};
    operands_split(&operands, &(Words){.items = &stretch, .count = 1}, wanted, wanted);
    bool read =
        (operands.count == wanted && *operands.items[0]) ||
        problem_set(problem, PROBLEM_INPUT,
                    "In '%s', the residues and moduli of the congruences do not pair up. %s",
                    excerpt(line).text, advice);
    for (size_t i = 0; read && i < wanted; i++)
        read = integer_read(numbers_add(&input->numbers), operands.items[i], problem);
    words_clear(&operands);
    return read;
}

static bool show_congruence(Input *input, size_t k, Problem *problem)
{
    mpz_srcptr m = input_number(input, 2 * k + 1);
    Text shown = {0};
    digits_write(&shown, input_number(input, 2 * k), DECIMAL);
    text_add_char(&shown, ':');
    digits_write(&shown, m, DECIMAL);
    VECTOR_PUSH(input->shown, shown.bytes);
    return mpz_sgn(m) > 0 || problem_set(problem, PROBLEM_INPUT,
                                         "A modulus must be 1 or more, and the one in %s is not. "
                                         "Give the residue and then the modulus, as in 2:3.",
                                         excerpt(shown.bytes).text);
}

bool crt_read(Input *input, const Words *typed, Problem *problem)
{
    Text line = {0};
    Words stretches = {0};
    bool read = true;
    for (size_t i = 0; read && i < typed->count; i++) {
        text_add(&line, i ? " " : "");
        const size_t start = line.length;
        normalise(&line, typed->items[i]);
        read = line.length > start ||
               problem_set(problem, PROBLEM_INPUT, "A congruence is empty. %s", advice);
    }
    const Excerpt quoted = excerpt(text_string(&line));
    if (read && line.bytes)
        cut(&stretches, line.bytes);
    if (read && stretches.count < 2)
        read = problem_set(problem, PROBLEM_INPUT, "'%s' holds no congruence. %s", quoted.text,
                           advice);
    if (stretches.count > LIMIT_OPERANDS + 1)
        read = problem_set(problem, PROBLEM_LIMIT,
                           "crt takes up to %d congruences. Solve some of them first.",
                           LIMIT_OPERANDS);
    for (size_t i = 0; read && i < stretches.count; i++)
        read = read_stretch(input, stretches.items[i], i == 0 || i + 1 == stretches.count ? 1 : 2,
                            quoted.text, problem);
    for (size_t k = 0; read && k + 1 < stretches.count; k++)
        read = show_congruence(input, k, problem);
    words_clear(&stretches);
    text_clear(&line);
    return read;
}
