#include "oracles/oracle.h"

static bool gcd_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    mpz_t g;
    mpz_init(g);
    for (size_t i = 0; i < count; i++)
        mpz_gcd(g, g, n + i);
    const bool right = result_is(trace, "gcd", g);
    mpz_clear(g);
    return right;
}

static bool lcm_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    mpz_t m;
    mpz_init_set_ui(m, 1);
    for (size_t i = 0; i < count; i++)
        mpz_lcm(m, m, n + i);
    const bool right = result_is(trace, "lcm", m);
    mpz_clear(m);
    return right;
}

static bool egcd_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    mpz_t sum;
    mpz_init(sum);
    mpz_addmul(sum, n, result_value(trace, "x"));
    mpz_addmul(sum, n + 1, result_value(trace, "y"));
    const bool right = gcd_agrees(trace, n, count) && result_is(trace, "gcd", sum);
    mpz_clear(sum);
    return right;
}

const Oracle euclid_oracles[] = {
    {"gcd", gcd_agrees,
     .edges = {"84 126 210", "0 0 0", "-6 0 15 35", "fib(30) fib(29)", "2^40 6^20", "49 49",
               "1 1 1", "10^12 963761198400"}},
    {"lcm", lcm_agrees,
     .edges = {"4 6 10", "0 0 0", "6 -15 0", "-6 15 -35", "1 1 1", "2^40 6^20", "fib(30) fib(29)"}},
    {"egcd", egcd_agrees, .edges = {"fib(30) fib(29)", "2^40 6^20", "-15 -35"}},
    {0},
};
