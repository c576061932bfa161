#include "oracles/oracle.h"

static bool multiply_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    (void)count;
    mpz_t product;
    mpz_init(product);
    mpz_mul(product, n, n + 1);
    const bool right = result_is(trace, "value", product);
    mpz_clear(product);
    return right;
}

const Oracle digit_oracles[] = {
    {"multiply", multiply_agrees,
     .edges = {"999 99999", "1000 1000", "1101 1011 --base 2", "-ff 1C --base 16",
               "2^64-1 2^64-1 --base 2^32", "12345678 87654321 --base 10^4", "3725 59 --base 60",
               "1:2:5 59 --base 60 --from 60", "123456 654321 --cutoff 2",
               "200 100 --base 3 --from 10"}},
    {0},
};
