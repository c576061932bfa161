#include "reader/literal.h"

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
        problem_set(problem, PROBLEM_INPUT, "'%s' could mean %s or %.*s%s. Write the one you mean.",
                    typed, text_string(&thousands), (int)short_length, typed,
                    short_length == length ? "0" : "");
    else
        problem_set(problem, PROBLEM_INPUT, "'%s' has points between its digits. Write it as %s.",
                    excerpt(typed).text, excerpt(text_string(&thousands)).text);
    text_clear(&written);
    text_clear(&thousands);
    return false;
}

static bool has_prefix(const char *text)
{
    return text[0] == '0' && is_one_of(text[1], "xXbBoO") &&
           (is_digit(text[2]) || is_letter(text[2]));
}

/* The length of e6 or E-3, if that is what follows. */
static size_t exponent_length(const char *text)
{
    const size_t head = to_lower(text[0]) == 'e' ? 1 + is_one_of(text[1], "+-") : 0;
    return head && is_digit(text[head]) ? head + digit_run(text + head) : 0;
}

size_t literal_length(const char *text, size_t whole)
{
    size_t length = 0;
    if (has_prefix(text)) {
        while (is_digit(text[length]) || is_letter(text[length]) || text[length] == '_')
            length++;
        return length;
    }
    length = MAX(whole, digit_run(text));
    for (const char *separator = "_'"; *separator; separator++)
        length = MAX(length, literal_grouped_length(text, *separator));
    while (text[length] == '.' && is_digit(text[length + 1]))
        length += 1 + digit_run(text + length + 1);
    return length + exponent_length(text + length);
}

static bool read_prefixed(mpq_ptr value, const char *text, Problem *problem)
{
    const char kind = to_lower(text[1]);
    const Base base = kind == 'x' ? 16 : kind == 'o' ? 8 : 2;
    mpq_set_ui(value, 0, 1);
    return digits_read(mpq_numref(value), text, base, problem) ||
           problem_set(problem, PROBLEM_INPUT,
                       "'%s' is not a number: after 0%c come digits in base %" PRIu64
                       ", as in 0%c101.",
                       excerpt(text).text, kind, base, kind);
}

/* value ← value·base^exponent */
static bool scale(mpq_ptr value, Base base, int64_t exponent)
{
    mpq_t factor, power;
    mpq_inits(factor, power, NULL);
    mpq_set_ui(factor, base, 1);
    mpq_set_si(power, exponent, 1);
    const bool fits = !exponent || (rational_apply(factor, '^', power) == VALUE_OK &&
                                    rational_apply(value, '*', factor) == VALUE_OK);
    mpq_clears(factor, power, NULL);
    return fits;
}

static bool refuse_size(const char *text, Problem *problem)
{
    return problem_set(
        problem, PROBLEM_LIMIT,
        "'%s' is too large: a number may have up to 10,000 digits. Try a smaller one.",
        excerpt(text).text);
}

bool literal_read(mpq_ptr value, const char *text, Problem *problem)
{
    if (has_prefix(text))
        return read_prefixed(value, text, problem);
    const size_t length = strcspn(text, "eE"), point = strcspn(text, ".");
    const size_t decimals = point < length ? length - point - 1 : 0;
    const bool points = strchr(text, '.') != strrchr(text, '.');
    if (points || (!text[length] && literal_grouped_length(text, '.')))
        return refuse_point(text, length, problem);
    /* An absurd exponent comes back merely too large. */
    const int64_t absurd = LIMIT_FILE_BYTES;
    const int64_t exponent = text[length] ? strtoll(text + length + 1, NULL, DECIMAL) : 0;
    Text digits = {0};
    add_digits(&digits, text, length);
    const bool read =
        digits.length <= LIMIT_VALUE_DIGITS &&
        mpq_set_str(value, text_string(&digits), DECIMAL) == 0 &&
        scale(value, DECIMAL, MAX(-absurd, MIN(exponent, absurd)) - (int64_t)decimals);
    text_clear(&digits);
    return read || refuse_size(text, problem);
}

bool literal_read_in_base(mpq_ptr value, const char *text, Base base, Problem *problem)
{
    const size_t point = strcspn(text, ".");
    const char *fraction = text + point + (text[point] == '.');
    Text digits = {0};
    text_add_bytes(&digits, text, point);
    int64_t places = 0;
    for (const char *next = fraction; *next; next++) {
        text_add_char(&digits, *next);
        places += is_digit(*next) || is_letter(*next);
    }
    mpq_set_ui(value, 0, 1);
    const bool read = (digits.length <= LIMIT_VALUE_BITS || refuse_size(text, problem)) &&
                      digits_read(mpq_numref(value), text_string(&digits), base, problem) &&
                      (scale(value, base, -places) || refuse_size(text, problem));
    text_clear(&digits);
    return read;
}
