#include "numbers/digits.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/bounds.h"

mpz_ptr numbers_add(Numbers *numbers)
{
    VECTOR_RESERVE(*numbers, numbers->count + 1);
    mpz_ptr added = &numbers->items[numbers->count++];
    mpz_init(added);
    return added;
}

void numbers_clear(Numbers *numbers)
{
    for (size_t i = 0; i < numbers->count; i++)
        mpz_clear(&numbers->items[i]);
    free(numbers->items);
    *numbers = (Numbers){0};
}

enum { SHORT_END = 12 };

#ifdef __EMSCRIPTEN__ /* whose log10l and expl work in doubles */
#define LOGARITHM_EPSILON DBL_EPSILON
#else
#define LOGARITHM_EPSILON LDBL_EPSILON
#endif

static uint64_t power_of_ten(size_t exponent)
{
    uint64_t power = 1;
    while (exponent--)
        power *= DECIMAL;
    return power;
}

/* The number of decimal digits of a value of two limbs or more, and the first `head` of them, from
 * its logarithm. False when rounding could have changed either. */
static bool estimate_head(mpz_srcptr value, size_t head, size_t *count, uint64_t *digits)
{
    const mp_size_t size = (mp_size_t)mpz_size(value);
    const long double top = (long double)mpz_getlimbn(value, size - 1) * 0x1p64L +
                            (long double)mpz_getlimbn(value, size - 2);
    const long double logarithm = log10l(top) + (long double)(size - 2) * GMP_NUMB_BITS *
                                                    0.301029995663981195213738894724493027L;
    *count = (size_t)logarithm + 1;
    const long double scaled =
        expl((logarithm - (long double)(*count - head)) * 2.30258509299404568401799145468436421L);
    const long double error = scaled * logarithm * 32 * LOGARITHM_EPSILON;
    *digits = (uint64_t)scaled;
    return scaled - (long double)*digits > error && (long double)(*digits + 1) - scaled > error;
}

size_t digits_count(mpz_srcptr value, Base base)
{
    size_t count = 1;
    if (mpz_size(value) <= 1) {
        for (mp_limb_t rest = mpz_getlimbn(value, 0); rest >= base; rest /= base)
            count++;
        return count;
    }
    uint64_t first = 0;
    if (base == DECIMAL && estimate_head(value, 1, &count, &first))
        return count;
    /* Start from an estimate that is never too large, and count up. */
    if (base <= LARGEST_LETTER_BASE) {
        count = mpz_sizeinbase(value, (int)base) - 1;
    } else {
        size_t digit_bits = 0;
        while (base >> digit_bits)
            digit_bits++;
        count = (mpz_sizeinbase(value, 2) - 1) / digit_bits;
    }
    mpz_t power;
    mpz_init(power);
    for (mpz_ui_pow_ui(power, base, count); mpz_cmpabs(value, power) >= 0; count++)
        mpz_mul_ui(power, power, base);
    mpz_clear(power);
    return count;
}

static void write_with_colons(Text *out, mpz_srcptr value, Base base)
{
    VECTOR(Base) digits = {0};
    mpz_t rest;
    mpz_init(rest);
    mpz_abs(rest, value);
    do
        VECTOR_PUSH(digits, mpz_fdiv_q_ui(rest, rest, base));
    while (mpz_sgn(rest));
    text_add(out, mpz_sgn(value) < 0 ? "-" : "");
    while (digits.count--) {
        text_add_count(out, digits.items[digits.count]);
        text_add(out, digits.count ? ":" : "");
    }
    mpz_clear(rest);
    free(digits.items);
}

void digits_write(Text *out, mpz_srcptr value, Base base)
{
    if (base > LARGEST_LETTER_BASE) {
        write_with_colons(out, value, base);
        return;
    }
    if (base == DECIMAL && mpz_size(value) <= 1) {
        if (mpz_sgn(value) < 0)
            text_add_char(out, '-');
        text_add_count(out, mpz_getlimbn(value, 0));
        return;
    }
    char *room = text_room(out, mpz_sizeinbase(value, (int)base) + 1);
    out->length += strlen(mpz_get_str(room, -(int)base, value));
}

void digits_write_ends(Text *out, mpz_srcptr value, Base base, size_t head, const char *gap,
                       size_t tail)
{
    size_t count = 0;
    uint64_t first = 0;
    if (base == DECIMAL && mpz_size(value) > 1 && MAX(head, tail) <= SHORT_END &&
        estimate_head(value, head, &count, &first)) {
        text_add_count(out, first);
        text_add(out, gap);
        const uint64_t last = mpz_tdiv_ui(value, power_of_ten(tail));
        for (uint64_t place = power_of_ten(tail) / DECIMAL; place; place /= DECIMAL)
            text_add_char(out, (char)('0' + last / place % DECIMAL));
        return;
    }
    Text all = {0};
    digits_write(&all, value, base);
    text_add_bytes(out, all.bytes + (mpz_sgn(value) < 0), head);
    text_add(out, gap);
    text_add(out, all.bytes + all.length - tail);
    text_clear(&all);
}

static bool read_with_colons(mpz_ptr value, const char *digits, Base base)
{
    for (;; digits++) {
        Base digit = 0;
        const char *start = digits;
        while (is_digit(*digits) && digit < base)
            digit = digit * DECIMAL + (Base)(*digits++ - '0');
        if (digits == start || digit >= base || digits_too_many(value))
            return false;
        mpz_mul_ui(value, value, base);
        mpz_add_ui(value, value, digit);
        if (*digits != ':')
            return *digits == '\0';
    }
}

static bool read_with_letters(mpz_ptr value, const char *digits, Base base)
{
    const char *prefix = base == 2 ? "bB" : base == 8 ? "oO" : base == 16 ? "xX" : "";
    if (digits[0] == '0' && is_one_of(digits[1], prefix))
        digits += 2;
    Text clean = {0};
    for (; is_digit(*digits) || is_letter(*digits) || is_one_of(*digits, "_' ,"); digits++)
        if (!is_one_of(*digits, "_' ,"))
            text_add_char(&clean, *digits);
    const bool read = !*digits && mpz_set_str(value, text_string(&clean), (int)base) == 0;
    text_clear(&clean);
    return read;
}

bool digits_read(mpz_ptr value, const char *text, Base base, Problem *problem)
{
    const char *digits = text + is_one_of(*text, "+-");
    mpz_set_ui(value, 0);
    if (base > LARGEST_LETTER_BASE && !read_with_colons(value, digits, base))
        return problem_set(problem, PROBLEM_INPUT,
                           "'%s' is not a number in base %" PRIu64
                           ". Write digits from 0 to %" PRIu64 " joined by "
                           "colons, such as 1:2:5, or give a decimal number with --from 10.",
                           excerpt(text).text, base, base - 1);
    if (base <= LARGEST_LETTER_BASE && !read_with_letters(value, digits, base))
        return problem_set(
            problem, PROBLEM_INPUT,
            "'%s' is not a number in base %" PRIu64 ", whose digits are 0 to %c. If you "
            "wrote it in decimal, use --from 10.",
            excerpt(text).text, base, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[base - 1]);
    if (*text == '-')
        mpz_neg(value, value);
    return true;
}

bool digits_too_many(mpz_srcptr value)
{
    if (mpz_size(value) < LIMIT_VALUE_BITS / GMP_NUMB_BITS)
        return false;
    const size_t bits = mpz_sizeinbase(value, 2);
    return bits > LIMIT_VALUE_BITS ||
           (bits == LIMIT_VALUE_BITS && digits_count(value, DECIMAL) > LIMIT_VALUE_DIGITS);
}

bool power_too_large(mpz_srcptr base, mpz_srcptr exponent)
{
    if (mpz_cmpabs_ui(base, 1) <= 0)
        return false;
    return mpz_cmpabs_ui(exponent, LIMIT_VALUE_BITS) > 0 ||
           (mpz_sizeinbase(base, 2) - 1) * mpz_get_ui(exponent) > LIMIT_VALUE_BITS;
}
