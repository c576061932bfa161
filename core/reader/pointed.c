#include "reader/pointed.h"

#include <string.h>

#include "reader/literal.h"
#include "reader/number.h"

typedef struct {
    const char *start;
    size_t length;
} Part;

typedef struct {
    Part whole, fixed, period;
} Parts;

/* In decimal a letter is no digit: 1.5e3 is for the parser. */
static Part take_part(const char **next, Base base)
{
    const char *start = *next;
    while (is_digit(**next) ||
           (base > LARGEST_LETTER_BASE ? **next == ':' : base != DECIMAL && is_letter(**next)))
        ++*next;
    return (Part){start, (size_t)(*next - start)};
}

static bool take_sign(const char **next, char sign)
{
    const bool there = **next == sign;
    *next += there;
    return there;
}

static bool cut(Parts *parts, const char *text, Base base)
{
    const char *next = text + is_one_of(*text, "+-");
    *parts = (Parts){.whole = take_part(&next, base)};
    if (!take_sign(&next, '.'))
        return false;
    parts->fixed = take_part(&next, base);
    if (!take_sign(&next, '('))
        return parts->fixed.length && !*next;
    parts->period = take_part(&next, base);
    return parts->period.length && take_sign(&next, ')') && !*next;
}

bool pointed_fits(const char *text, Base base)
{
    Parts parts;
    return cut(&parts, text, base);
}

static size_t places_of(Part part, Base base)
{
    if (base <= LARGEST_LETTER_BASE)
        return part.length;
    size_t places = part.length > 0;
    for (size_t i = 0; i < part.length; i++)
        places += part.start[i] == ':';
    return places;
}

/* Two zeros in front make an empty part 0, and keep 0b1 from passing for a prefix. */
static bool read_part(mpz_ptr value, Part part, Base base)
{
    Text digits = {0};
    text_add(&digits, "00");
    if (part.length)
        text_add_bytes(&digits, part.start, part.length);
    const bool read = digits_read(value, text_string(&digits), base, &(Problem){0});
    text_clear(&digits);
    return read;
}

/* whole + (fixed + period/(Bᵏ − 1))/Bᵐ, by the geometric series. */
static bool read_parts(mpq_ptr value, Parts parts, Base base)
{
    mpq_t part;
    mpq_init(part);
    mpz_ui_pow_ui(mpq_denref(value), base, MAX(places_of(parts.period, base), 1));
    mpz_sub_ui(mpq_denref(value), mpq_denref(value), 1);
    bool read = read_part(mpq_numref(value), parts.period, base) &&
                read_part(mpq_numref(part), parts.fixed, base);
    mpq_canonicalize(value);
    mpq_add(value, value, part);
    mpz_ui_pow_ui(mpq_numref(part), base, places_of(parts.fixed, base));
    mpq_div(value, value, part);
    read = read && read_part(mpq_numref(part), parts.whole, base);
    mpq_add(value, value, part);
    mpq_clear(part);
    return read;
}

bool pointed_read(mpq_ptr value, const char *text, Base base, Problem *problem)
{
    Parts parts;
    cut(&parts, text, base);
    if (places_of(parts.fixed, base) + places_of(parts.period, base) > MOST_TYPED_PLACES)
        return problem_set(problem, PROBLEM_LIMIT,
                           "'%s' is too long: a number may have up to 10,000 digits after its "
                           "point. Try a shorter one.",
                           excerpt(text).text);
    if (base == DECIMAL && !parts.period.length &&
        literal_grouped_length(parts.whole.start, '.') == strlen(parts.whole.start))
        return problem_set(problem, PROBLEM_INPUT,
                           "In '%s', the point may mark thousands. If it does, leave it out; if "
                           "not, write %s0.",
                           text, text);
    if (!read_parts(value, parts, base))
        return problem_set(problem, PROBLEM_INPUT,
                           "'%s' is not a number in base %" PRIu64
                           ", whose digits are less than %" PRIu64 ". If "
                           "you wrote it in decimal, use --from 10.",
                           excerpt(text).text, base, base);
    if (*text == '-')
        mpq_neg(value, value);
    return input_fits(mpq_numref(value), text, problem) &&
           input_fits(mpq_denref(value), text, problem);
}
