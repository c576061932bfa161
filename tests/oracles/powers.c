#include <string.h>

#include "oracles/oracle.h"
#include "support/arithmetic.h"

static bool value_reads(const Trace *trace, mpq_srcptr value)
{
    Text text = {0};
    digits_write(&text, mpq_numref(value), DECIMAL);
    if (mpz_cmp_ui(mpq_denref(value), 1) != 0) {
        text_add_char(&text, '/');
        digits_write(&text, mpq_denref(value), DECIMAL);
    }
    const bool right = result_reads(trace, "value", text_string(&text));
    text_clear(&text);
    return right;
}

/* False if an inverse is missing. */
static bool raise_modulo(mpq_ptr x, mpz_srcptr n, mpz_srcptr m)
{
    mpz_ptr top = mpq_numref(x), bottom = mpq_denref(x);
    if (!mpz_invert(bottom, bottom, m))
        return false;
    mpz_mul(top, top, bottom);
    if (mpz_sgn(n) < 0 && !mpz_invert(bottom, top, m))
        return false;
    mpz_powm(top, top, n, m);
    mpz_set_ui(bottom, 1);
    return true;
}

/* Only 0 and ±1 can have an exponent beyond a word, whose low bits keep its parity. */
static void raise_exactly(mpq_ptr x, mpz_srcptr n)
{
    const unsigned long times = mpz_sizeinbase(n, 2) > 32 ? 2 + mpz_get_ui(n) % 2 : mpz_get_ui(n);
    mpz_pow_ui(mpq_numref(x), mpq_numref(x), times);
    mpz_pow_ui(mpq_denref(x), mpq_denref(x), times);
    if (mpz_sgn(n) < 0)
        mpq_inv(x, x);
}

static bool power_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    mpq_t x, m;
    mpq_inits(x, m, NULL);
    assert_int_equal(count, 2);
    assert_int_equal(mpq_set_str(x, trace->inputs.items[0], 10), 0);
    bool exists = true;
    if (option_value(trace, "--mod", m))
        exists = raise_modulo(x, n + 1, mpq_numref(m));
    else
        raise_exactly(x, n + 1);
    const bool right = exists ? value_reads(trace, x) : result_reads(trace, "value", "null");
    mpq_clears(x, m, NULL);
    return right;
}

/* With each word in brackets, the usual precedence reads a bar as binding tightest. */
static bool fraction_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    (void)n;
    assert_int_equal(count, 1);
    Text bracketed = {0};
    for (const char *word = trace->inputs.items[0]; *word; word += strspn(word, " ")) {
        const int length = (int)strcspn(word, " ");
        const bool sign = length == 1 && !is_digit(*word);
        const int opening = (int)strspn(word, "-(");
        const int outside = word[MAX(opening, 1) - 1] == '(' ? opening : 0;
        text_add_format(&bracketed, "%.*s%s%.*s%s ", outside, word, sign ? "" : "(",
                        length - outside, word + outside, sign ? "" : ")");
        word += length;
    }
    text_truncate(&bracketed, bracketed.length - 1);
    mpq_t value;
    mpq_init(value);
    const bool right =
        arithmetic_evaluate(value, text_string(&bracketed)) && value_reads(trace, value);
    mpq_clear(value);
    text_clear(&bracketed);
    return right;
}

/* By the definition: take the floor, and invert what is left. */
static bool cfrac_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    (void)n, (void)count;
    mpq_t x, whole;
    mpq_inits(x, whole, NULL);
    assert_int_equal(mpq_set_str(x, trace->inputs.items[0], 10), 0);
    Text terms = {0};
    for (;;) {
        mpz_fdiv_q(mpq_numref(whole), mpq_numref(x), mpq_denref(x));
        digits_write(&terms, mpq_numref(whole), DECIMAL);
        mpq_sub(x, x, whole);
        if (mpq_sgn(x) == 0)
            break;
        mpq_inv(x, x);
        text_add_char(&terms, ' ');
    }
    const bool right = result_reads(trace, "terms", text_string(&terms));
    text_clear(&terms);
    mpq_clears(x, whole, NULL);
    return right;
}

const Oracle power_oracles[] = {
    {"power", power_agrees,
     .edges = {"0 0",
               "0 5",
               "7 0",
               "7 1",
               "1 -1",
               "-1 10^30+1",
               "-2 7",
               "-2 -3",
               "2/3 -4",
               "-2/3 5",
               "-1/3 -3",
               "2/3 0",
               "0.5 8",
               "2 10^12",
               "3 -2 --mod 7",
               "6 -1 --mod 9",
               "0 -1 --mod 7",
               "0 0 --mod 1",
               "5 -3 --mod 1",
               "-12 18 --mod 7",
               "14 3 --mod 7",
               "2/3 5 --mod 7",
               "-2/3 -5 --mod 7",
               "2/3 0 --mod 7",
               "2/3 5 --mod 9",
               "3/2 -5 --mod 9",
               "3 2^2047+12345 --mod 2^127-1"}},
    {"fraction", fraction_agrees,
     .edges = {"5",
               "0/7",
               "3/4",
               "84/-126",
               "-6/-3",
               "1/2 - 1/2",
               "2 + 3",
               "6 / 4",
               "3/4 ÷ 9/8",
               "3/4÷-9/8",
               "1/2 * 0",
               "0 / 1/2",
               "1/-2 + -1/3",
               "1/2 + 3/4 * 2/3 - 5",
               "1/2 - 1/3 - 1/4",
               "1/2 / 3/4 / 5/6",
               "(1/2 + 1/3) * (1/4 - 1)",
               "1 - (1/2 - 1/3)",
               "-(1/2 + 1/3) / -(2/4)",
               "2^70/6^30 + 1/3^40"}},
    {"cfrac", cfrac_agrees,
     .edges = {"0", "5", "-5", "1/2", "-7/3", "6/4", "3.14159", "fib(40)/fib(39)"}},
    {0},
};
