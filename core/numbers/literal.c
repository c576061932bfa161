#include "numbers/literal.h"

#include <stdlib.h>
#include <string.h>

#include "numbers/digits.h"
#include "numbers/rational.h"
#include "support/bounds.h"

enum { GROUP = 3 };

static size_t digit_run(const char *text)
{
    return strspn(text, "0123456789");
}

size_t literal_grouped_length(const char *text, char separator)
{
    const size_t first = digit_run(text);
    if (first == 0 || first > GROUP || text[0] == '0')
        return 0;
    size_t length = first;
    while (text[length] == separator && digit_run(text + length + 1) == GROUP)
        length += 1 + GROUP;
    return length > first ? length : 0;
}

static void add_digits(Text *digits, const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (is_digit(text[i]))
            text_add_char(digits, text[i]);
}

static bool read_prefixed(mpq_ptr value, const char **cursor, Problem *problem)
{
    const char *start = *cursor, kind = to_lower(start[1]);
    const Base base = kind == 'x' ? 16 : kind == 'o' ? 8 : 2;
    while (is_digit(**cursor) || is_letter(**cursor) || **cursor == '_')
        ++*cursor;
    char *word = mem_copy_string(start, (size_t)(*cursor - start));
    mpq_set_ui(value, 0, 1);
    const bool read = digits_read(mpq_numref(value), word, base, problem);
    if (!read)
        problem_set(problem, PROBLEM_INPUT,
                    "'%s' is not a number: after 0%c come digits in base %lu, as in 0%c101.",
                    excerpt(word).text, kind, base, kind);
    free(word);
    return read;
}

/* 1.000 is a thousand in half the world and one in the other half. */
static bool refuse_point(const char *text, size_t length, Problem *problem)
{
    Text written = {0}, thousands = {0};
    text_add_bytes(&written, text, length);
    add_digits(&thousands, text, length);
    const char *typed = text_string(&written);
    size_t short_length = length;
    while (typed[short_length - 1] == '0')
        short_length--;
    short_length -= typed[short_length - 1] == '.';
    if (strchr(typed, '.') == strrchr(typed, '.'))
        problem_set(problem, PROBLEM_INPUT, "'%s' could mean %s or %.*s. Write the one you mean.",
                    typed, text_string(&thousands), (int)short_length, typed);
    else
        problem_set(problem, PROBLEM_INPUT, "'%s' has points between its digits. Write it as %s.",
                    excerpt(typed).text, excerpt(text_string(&thousands)).text);
    text_clear(&written);
    text_clear(&thousands);
    return false;
}

/* Reads e6 or E-3, if that is what follows. An absurd exponent comes back merely too large. */
static long read_exponent(const char **cursor)
{
    const char *text = *cursor;
    if (to_lower(text[0]) != 'e' || !is_digit(text[1 + is_one_of(text[1], "+-")]))
        return 0;
    char *end = NULL;
    const long exponent = strtol(text + 1, &end, DECIMAL), absurd = LIMIT_FILE_BYTES;
    *cursor = end;
    return MAX(-absurd, MIN(exponent, absurd));
}

static bool read_decimal(mpq_ptr value, const char **cursor, Problem *problem)
{
    const char *text = *cursor;
    const size_t dotted = literal_grouped_length(text, '.');
    if (dotted && to_lower(text[dotted]) != 'e')
        return refuse_point(text, dotted, problem);

    size_t length = digit_run(text), decimals = 0;
    for (const char *separator = ",_' "; *separator; separator++)
        length = MAX(length, literal_grouped_length(text, *separator));
    if (text[length] == '.' && is_digit(text[length + 1])) {
        decimals = digit_run(text + length + 1);
        length += 1 + decimals;
    }
    Text digits = {0};
    add_digits(&digits, text, length);
    *cursor = text + length;

    mpq_t scale, exponent;
    mpq_inits(scale, exponent, NULL);
    mpq_set_ui(scale, DECIMAL, 1);
    mpq_set_si(exponent, read_exponent(cursor) - (long)decimals, 1);
    const bool read = digits.length <= LIMIT_VALUE_DIGITS &&
                      mpq_set_str(value, text_string(&digits), DECIMAL) == 0 &&
                      rational_apply(scale, '^', exponent) == VALUE_OK &&
                      rational_apply(value, '*', scale) == VALUE_OK;
    mpq_clears(scale, exponent, NULL);
    text_clear(&digits);
    return read ||
           problem_set(
               problem, PROBLEM_LIMIT,
               "'%s' is too large: a number may have up to 10,000 digits. Try a smaller one.",
               excerpt(text).text);
}

bool literal_read(mpq_ptr value, const char **cursor, Problem *problem)
{
    if ((*cursor)[0] == '0' && is_one_of((*cursor)[1], "xXbBoO"))
        return read_prefixed(value, cursor, problem);
    return read_decimal(value, cursor, problem);
}
