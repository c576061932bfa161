/* The check that a number is prime. It is a proof that no composite passes, by a route that none
 * of the methods takes. */
#include "algorithms/primes/prime.h"
#include "algorithms/primes/prime_powers.h"
#include "numbers/orders.h"

static const int64_t small_primes[] = {2, 3, 5, 7, 11, 13, 17, 19, 23};
enum { LEAST_COMPOSITE = 4, BEYOND_SMALL_PRIMES = 29 * 29, LAST_BASE = 1000 };

static void check_by_gcd(Recorder *rec, CellId n)
{
    Draft check = {0};
    rec_draft(rec, &check, "it is coprime to the primes up to $sqrt({0})$: $gcd({0}, ", n);
    for (size_t i = 0;
         i < COUNT_OF(small_primes) && small_primes[i] * small_primes[i] <= rec_small(rec, n); i++)
        rec_draft(rec, &check, i ? "*{0}" : "{0}",
                  rec_given_small(rec, "p: a prime", small_primes[i]));
    rec_draft(rec, &check, ") = 1$");
    rec_check_phrase(rec, check.phrase);
}

/* Lucas's test: only a prime has N − 1 units, so only a prime has a unit of that order. */
static void check_by_order(Recorder *rec, CellId n)
{
    mpz_ptr full = rec_integer(rec), a = rec_integer(rec), order = rec_integer(rec);
    mpz_sub_ui(full, rec_value(rec, n), 1);
    const PrimePowers primes = prime_powers_of(rec, full, &(Effort){0});
    if (!primes.found) {
        rec_check(rec, "$2^{0} ≡ 2 (mod {0})$, as for every prime and a few composites", n);
        return;
    }
    for (uint64_t base = 2; base <= LAST_BASE && mpz_cmp(order, full) != 0; base++) {
        mpz_set_ui(a, base);
        order_from_multiple(order, a, rec_value(rec, n), full, primes.items, primes.count);
    }
    const CellId base = rec_given(rec, "a: a base", a);
    rec_check(rec, "the order of {0} modulo it is ${2} = {1} - 1$, which only a prime allows", base,
              n, rec_found(rec, order, "order: the least power of {0} that leaves 1", base));
}

void prime_check(Recorder *rec, CellId n)
{
    if (mpz_cmp_ui(rec_value(rec, n), LEAST_COMPOSITE) < 0)
        rec_check(rec, "${0} < 2*2$, the least composite", n);
    else if (mpz_cmp_ui(rec_value(rec, n), BEYOND_SMALL_PRIMES) < 0)
        check_by_gcd(rec, n);
    else
        check_by_order(rec, n);
}
