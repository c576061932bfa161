#include "oracles/oracle.h"

static bool inverse_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    (void)count;
    mpz_t inverse;
    mpz_init(inverse);
    const bool right = mpz_invert(inverse, n, n + 1) ? result_is(trace, "inverse", inverse)
                                                     : result_reads(trace, "inverse", "null");
    mpz_clear(inverse);
    return right;
}

static bool inverse_accepts(mpz_srcptr n, size_t count)
{
    return mpz_sgn(n + count - 1) > 0;
}

const Oracle congruence_oracles[] = {
    {"inverse", inverse_agrees, inverse_accepts,
     .edges = {"4 10", "101 87", "-3 10", "9 10", "10 10", "fib(30) fib(31)", "3 2^64", "6 2^64"}},
    {0},
};
