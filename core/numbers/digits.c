#include "numbers/digits.h"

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

size_t digits_count(mpz_srcptr value, Base base)
{
    size_t count = 1;
    if (mpz_size(value) <= 1) {
        for (mp_limb_t rest = mpz_getlimbn(value, 0); rest >= base; rest /= base)
            count++;
        return count;
    }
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
    char *room = text_room(out, mpz_sizeinbase(value, (int)base) + 1);
    out->length += strlen(mpz_get_str(room, -(int)base, value));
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
                           "'%s' is not a number in base %lu. Write digits from 0 to %lu joined by "
                           "colons, such as 1:2:5, or give a decimal number with --from 10.",
                           excerpt(text).text, base, base - 1);
    if (base <= LARGEST_LETTER_BASE && !read_with_letters(value, digits, base))
        return problem_set(problem, PROBLEM_INPUT,
                           "'%s' is not a number in base %lu, whose digits are 0 to %c. If you "
                           "wrote it in decimal, use --from 10.",
                           excerpt(text).text, base,
                           "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[base - 1]);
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
