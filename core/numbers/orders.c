/* The order divides every exponent that gives 1, so it is what is left of one when no prime can be
 * taken out any more. */
#include "numbers/orders.h"

static bool gives_one(mpz_ptr work, mpz_srcptr a, mpz_srcptr exponent, mpz_srcptr m)
{
    mpz_powm(work, a, exponent, m);
    mpz_sub_ui(work, work, 1);
    return mpz_divisible_p(work, m);
}

void order_from_multiple(mpz_ptr order, mpz_srcptr a, mpz_srcptr m, mpz_srcptr multiple,
                         const PrimePower *primes, size_t count)
{
    mpz_t lower, work;
    mpz_inits(lower, work, NULL);
    mpz_set(order, multiple);
    if (!gives_one(work, a, order, m))
        mpz_set_ui(order, 0);
    for (size_t i = 0; i < count && mpz_sgn(order) != 0; i++)
        for (uint64_t k = 0; k < primes[i].exponent; k++) {
            mpz_divexact(lower, order, &primes[i].prime);
            if (!gives_one(work, a, lower, m))
                break;
            mpz_set(order, lower);
        }
    mpz_clears(lower, work, NULL);
}
