#include "oracles/oracle.h"

static bool has_divisor(mpz_srcptr n, size_t count)
{
    return mpz_sgn(n + count - 1) != 0;
}

/* The quotient and remainder are the only pair with A = B·q + r and r in the window. */
static bool divide_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    (void)count;
    mpq_t least, above;
    mpz_t sum;
    mpq_inits(least, above, NULL);
    mpz_init_set(sum, result_value(trace, "remainder"));
    option_value(trace, "--least", least);
    mpq_set_z(above, sum);
    mpq_sub(above, above, least);
    mpz_addmul(sum, n + 1, result_value(trace, "quotient"));
    bool right = mpz_cmp(sum, n) == 0 && mpq_sgn(above) >= 0;
    mpz_abs(sum, n + 1);
    right = right && mpq_cmp_z(above, sum) < 0;
    mpq_clears(least, above, NULL);
    mpz_clear(sum);
    return right;
}

static bool divisors_agree(const Trace *trace, mpz_srcptr n, size_t count)
{
    (void)count;
    const unsigned long size = mpz_get_ui(n);
    unsigned long root = 1;
    Text divisors = {0};
    for (unsigned long d = 1; d * d <= size; root = d++)
        if (size % d == 0)
            text_add_format(&divisors, d > 1 ? " %lu" : "%lu", d);
    for (unsigned long d = root; d > 0; d--)
        if (size % d == 0 && d * d != size)
            text_add_format(&divisors, " %lu", size / d);
    const bool right = result_reads(trace, "divisors", text_string(&divisors));
    text_clear(&divisors);
    return right;
}

const Oracle division_oracles[] = {
    {"divide",
     divide_agrees,
     has_divisor,
     {"1000 10", "5219 17", "100001 99", "3 1000", "14 5 --least -5/2", "-14 -5 --least 1",
      "15 5 --least 1", "7 3 --least 100/3", "101101 11 --base 2", "-FFF 1A --base 16",
      "2^100 2^40+1 --base 2^32", "3725 59 --base 60"}},
    {"divisors", divisors_agree, has_divisor, {"36", "97", "-49", "720720"}},
    {0},
};
