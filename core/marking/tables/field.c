#include "marking/tables/field.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "numbers/rational.h"
#include "reader/evaluate.h"
#include "reader/literal.h"
#include "reader/parser.h"
#include "support/bounds.h"

enum {
    SPREADSHEET_DIGITS = 15,
    SMALL_DIGITS = 9,
    LONGEST_SUM = 200,
    EFFORT_OF_A_SUM = 2000,
    YEAR_DIGITS = 4,
    MONTH_LETTERS = 3,
    PRIME_SIGN = 0x2032,
    ACUTE_SIGN = 0xB4
};

static const char decimal_digits[] = "0123456789";

static size_t digit_run(const char *text)
{
    return strspn(text, decimal_digits);
}

bool field_is_empty(const char *text)
{
    return !text[strspn(text, "-?_./*")] || same_ignoring_case(text, "n/a") ||
           same_ignoring_case(text, "n.a.") || strcmp(text, "NA") == 0;
}

bool field_is_small(const char *text)
{
    text += *text == '-';
    const size_t length = digit_run(text);
    return length > 0 && length <= SMALL_DIGITS && !text[length];
}

static bool is_month(const char *text)
{
    static const char months[] = "janfebmaraprmayjunjulaugsepoctnovdec";
    for (const char *month = months; *month; month += MONTH_LETTERS)
        if (strncasecmp(text, month, MONTH_LETTERS) == 0)
            return true;
    return false;
}

/* 4-Mar, Mar-04, 3/4/25, 04.03.2025 or 2025-03-04. */
static bool is_date(const char *text)
{
    const size_t first = digit_run(text);
    if (first == 0)
        return is_month(text) && strpbrk(text, decimal_digits);
    const char separator = text[first];
    if (!is_one_of(separator, "/.- "))
        return false;
    if (is_month(text + first + strspn(text + first, "/.- ")))
        return true;
    const char *rest = text + first + 1;
    const size_t second = digit_run(rest);
    if (second == 0 || second > 2 || rest[second] != separator || separator == ' ')
        return false;
    const size_t third = digit_run(rest + second + 1);
    return separator == '-' ? first == YEAR_DIGITS || third == YEAR_DIGITS : third >= 2;
}

static bool is_exponent(const char *text)
{
    return to_lower(text[0]) == 'e' && is_one_of(text[1], "+-") && is_digit(text[2]) &&
           !text[2 + digit_run(text + 2)];
}

/* Appends an unsigned number with the separators of any locale as the reader has them. Returns the
 * doubt that a spreadsheet's way of writing it leaves, or FIELD_NUMBER. */
static FieldKind undo_formatting(Text *plain, const char *text, bool decimal_comma)
{
    const bool scientific = strpbrk(text, "eE");
    const size_t by_points = scientific ? 0 : literal_grouped_length(text, '.');
    const size_t by_commas = scientific ? 0 : literal_grouped_length(text, ',');
    const size_t one_group = digit_run(text) + strlen(".000"), length = strlen(text);
    if (length == one_group && (by_points || (by_commas && decimal_comma)))
        return FIELD_POINT;
    for (size_t i = 0; i < length - (length && is_one_of(text[length - 1], ".,")); i++)
        if (i >= by_points || text[i] != '.')
            text_add_char(plain, (char)(text[i] == ',' && i >= by_commas ? '.' : text[i]));
    const char *number = text_string(plain),
               *end = number +
                      literal_length(number, MAX(by_commas, literal_grouped_length(number, ' ')));
    if (is_digit(*number) && strcmp(end, "-") == 0)
        return FIELD_ACCOUNTING;
    /* 2.400E+03 still has all its digits; 1.23E+17 does not. */
    const char *point = number + digit_run(number), *decimals = point + (*point == '.'),
               *exponent = decimals + digit_run(decimals);
    const int64_t shift =
        point > number && is_exponent(exponent) ? strtoll(exponent + 1, NULL, DECIMAL) : 0;
    return shift < 0 || shift > exponent - decimals ? FIELD_SCIENTIFIC : FIELD_NUMBER;
}

static bool read_literal(mpz_ptr value, const char *text, Base bare)
{
    Expression expression = {0};
    Effort effort = {0};
    Problem ignored;
    mpq_t exact;
    mpq_init(exact);
    bool read =
        expression_parse(&expression, text, (Dialect){0}, &effort, &ignored) &&
        expression_is_literal(&expression, expression_last(&expression)) &&
        expression_evaluate(&expression, expression_last(&expression), exact, &effort, &ignored) &&
        rational_is_whole(exact);
    mpz_set(value, mpq_numref(exact));
    if (read && bare != DECIMAL && !expression_term(&expression, 0)->base) {
        Text digits = {0};
        digits_write(&digits, value, DECIMAL);
        read = digits_read(value, text_string(&digits), bare, &ignored);
        text_clear(&digits);
    }
    mpq_clear(exact);
    expression_clear(&expression);
    return read;
}

static FieldKind read_signed(mpz_ptr value, const char *text, Numerals numerals)
{
    const bool negative = *text == '-';
    text += is_one_of(*text, "+-");
    text += *text == ' ';
    Text plain = {0};
    FieldKind kind = undo_formatting(&plain, text, numerals.decimal_comma);
    /* In base 16, 1E3 is three digits. */
    const bool lettered = numerals.base != DECIMAL && text[strspn(text, "0123456789,. '_")] &&
                          !strchr(text, '+') && (numerals.bare || !strpbrk(text, ", "));
    if (is_one_of(*text, "+-") ||
        (kind == FIELD_NUMBER &&
         !(lettered && digits_read(value, text, numerals.base, &(Problem){0})) &&
         !read_literal(value, text_string(&plain), numerals.bare ? numerals.base : DECIMAL)))
        kind = FIELD_OTHER;
    if (kind == FIELD_NUMBER && negative)
        mpz_neg(value, value);
    text_clear(&plain);
    return kind;
}

static FieldKind read_inside(mpz_ptr value, const char *text, size_t length, Numerals numerals)
{
    char *inside = mem_copy_string(text, length);
    const FieldKind kind = read_signed(value, inside, numerals);
    free(inside);
    return kind;
}

static FieldKind read_alone(mpz_ptr value, const char *text, Numerals numerals)
{
    /* '123 and ="123" are how a spreadsheet is told to leave a number alone. */
    text += *text == '\'';
    const size_t length = strlen(text), wrapping = strlen("=\"\"");
    if (length > (size_t)2 * LIMIT_VALUE_BITS)
        return FIELD_OTHER;
    if (length > wrapping && starts_with(text, "=\"") && text[length - 1] == '"')
        return read_inside(value, text + 2, length - wrapping, numerals);
    if (*text == '"' && !strchr(text + 1, '"'))
        return FIELD_QUOTED;
    if (is_one_of(*text, "=#"))
        return FIELD_FORMULA;
    if (*text == '(' && text[length - 1] == ')') {
        const FieldKind kind = read_inside(value, text + 1, length - 2, numerals);
        return kind == FIELD_NUMBER && text[1] != '-' ? FIELD_ACCOUNTING : kind;
    }
    return is_date(text) ? FIELD_DATE : read_signed(value, text, numerals);
}

static bool read_sum(mpz_ptr value, const char *text, size_t length)
{
    char *sum = mem_copy_string(text, length);
    Expression expression = {0};
    Effort effort = {LIMIT_EFFORT - EFFORT_OF_A_SUM};
    Problem ignored;
    mpq_t exact;
    mpq_init(exact);
    const bool read =
        strpbrk(sum, decimal_digits) &&
        expression_parse_constant(&expression, sum, (Dialect){0}, &effort, &ignored) &&
        !expression_is_doubtful(&expression, expression_last(&expression)) &&
        expression_evaluate(&expression, expression_last(&expression), exact, &effort, &ignored) &&
        rational_is_whole(exact);
    mpz_set(value, mpq_numref(exact));
    mpq_clear(exact);
    expression_clear(&expression);
    free(sum);
    return read;
}

/* Up to a remark, as in "2 <- gcd" and "2 (gcd)". */
static size_t length_without_remark(const char *text)
{
    const char *at = text;
    while (*at && !starts_with(at, "<-") && !starts_with(at, "←") && !starts_with(at, "✓") &&
           !(starts_with(at, " (") && is_letter(at[2]) && !starts_with(at, " (mod")))
        at++;
    return (size_t)(at - text);
}

/* What a chain such as 1 − 5·1 = −4 ends in; or what it starts with, in 2 = gcd. */
static bool read_worked(mpz_ptr value, const char *text)
{
    const char *end = text + length_without_remark(text), *last = text;
    for (const char *at = text; at < end; at++)
        if (*at == '=' || starts_with(at, "≡"))
            last = at + (*at == '=' ? 1 : strlen("≡"));
    return read_sum(value, last, (size_t)(end - last)) ||
           (last > text && !strpbrk(last, decimal_digits) &&
            read_sum(value, text, strcspn(text, "=")));
}

FieldKind field_read(mpz_ptr value, const char *text, Numerals numerals)
{
    const bool decimal = numerals.base == DECIMAL;
    if (field_is_empty(text))
        return FIELD_EMPTY;
    const char *digits = text + (*text == '-');
    const size_t length = digit_run(digits);
    if (!digits[length] && length <= LONGEST_SUM && (decimal || !numerals.bare)) {
        mpz_set_str(value, text, DECIMAL);
        return FIELD_NUMBER;
    }
    if (decimal && !strpbrk(text, decimal_digits) && !starts_with(text, "#"))
        return FIELD_OTHER;
    const FieldKind kind = read_alone(value, text, numerals);
    if (kind != FIELD_OTHER)
        return kind;
    if (!digits[strspn(digits, "0123456789.,")])
        return FIELD_UNFIT;
    return (decimal || !numerals.bare) && strlen(text) <= LONGEST_SUM && read_worked(value, text)
               ? FIELD_WORKED
               : FIELD_OTHER;
}

bool field_is_rounded(const char *text, const char *right)
{
    const size_t kept = SPREADSHEET_DIGITS + (*text == '-'), length = strlen(text);
    if (length <= kept || text[kept + strspn(text + kept, "0")] || strlen(right) <= kept)
        return false;
    mpz_t a, b;
    mpz_inits(a, b, NULL);
    bool rounded = mpz_set_str(a, text, DECIMAL) == 0 && mpz_set_str(b, right, DECIMAL) == 0;
    mpz_sub(a, a, b);
    rounded = rounded && digits_count(a, DECIMAL) <= length - kept;
    mpz_clears(a, b, NULL);
    return rounded;
}

#define AS_TEXT "Format the column as text, and type it again."

const char *field_doubt(FieldKind kind)
{
    static const char *const doubts[] = {
        [FIELD_POINT] =
            "is ambiguous: it may have thousands or decimals. Write it in digits alone.",
        [FIELD_ACCOUNTING] = "is ambiguous: accounts write a negative number so. Write it with a "
                             "minus sign in front, or with no sign.",
        [FIELD_SCIENTIFIC] = "is a long number that a spreadsheet has rounded. " AS_TEXT,
        [FIELD_ROUNDED] = "is a long number that a spreadsheet has rounded to 15 digits. " AS_TEXT,
        [FIELD_DATE] = "is a date, which a spreadsheet makes of a fraction. " AS_TEXT,
        [FIELD_QUOTED] = "opens a quotation mark that is never closed. Close it or remove it.",
        [FIELD_FORMULA] = "is a spreadsheet's formula or error, not a value. " AS_TEXT};
    return doubts[kind];
}

void spelling_add(Text *out, const char *text, const Setter *setter)
{
    Text spelt = {0};
    for (uint32_t previous = 0; *text;) {
        const uint32_t code = utf8_next(&text);
        /* 1 1/2 is not 11/2. */
        if (code == ' ' && previous <= '9' && is_digit((char)previous) && is_digit(*text))
            text_add_char(out, ' ');
        previous = code;
        text_truncate(&spelt, 0);
        setter->spell(&spelt, code == PRIME_SIGN || code == ACUTE_SIGN ? '\'' : code);
        for (size_t i = 0; i < spelt.length; i++)
            if (!is_one_of(spelt.bytes[i], " _[]{}$"))
                text_add_char(out, spelt.bytes[i]);
    }
    text_clear(&spelt);
}
