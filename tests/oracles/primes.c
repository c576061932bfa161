#include "oracles/oracle.h"

static bool sieve_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    (void)count;
    mpz_t prime, found;
    mpz_inits(prime, found, NULL);
    Text primes = {0};
    for (mpz_set_ui(prime, 2); mpz_cmp(prime, n) <= 0; mpz_nextprime(prime, prime)) {
        text_add_format(&primes, primes.length ? " %lu" : "%lu", mpz_get_ui(prime));
        mpz_add_ui(found, found, 1);
    }
    const bool right =
        result_is(trace, "count", found) && result_reads(trace, "primes", text_string(&primes));
    text_clear(&primes);
    mpz_clears(prime, found, NULL);
    return right;
}

const Oracle prime_oracles[] = {
    {"sieve", sieve_agrees, .edges = {"3", "4", "63", "64", "121", "127", "10001"}},
    {0},
};
