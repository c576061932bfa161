#include "numbers/factors.h"

#include <stdlib.h>

enum { LAST_TRIAL = 30000, PRIME_ROUNDS = 24, POWERS_IN_A_TEST = 4, STEPS_TO_A_GCD = 64 };

/* Divides every p out of `rest`, and keeps the list in order. */
static void take_out(Factors *factors, mpz_ptr rest, mpz_srcptr p)
{
    PrimePower found = {0};
    mpz_init_set(&found.prime, p);
    found.exponent = mpz_remove(rest, rest, &found.prime);
    VECTOR_PUSH(*factors, found);
    for (size_t i = factors->count - 1;
         i > 0 && mpz_cmp(&factors->items[i - 1].prime, &found.prime) > 0; i--) {
        factors->items[i] = factors->items[i - 1];
        factors->items[i - 1] = found;
    }
}

static void walk(mpz_ptr x, uint64_t shift, mpz_srcptr n)
{
    mpz_mul(x, x, x);
    mpz_add_ui(x, x, shift);
    mpz_mod(x, x, n);
}

/* Replaces a composite n by one of its proper factors. */
static bool split(mpz_ptr n, Effort *effort)
{
    const uint64_t cost = 3 * effort_of_product(mpz_size(n)) * STEPS_TO_A_GCD;
    mpz_t slow, fast, product, gap;
    mpz_inits(slow, fast, product, gap, NULL);
    bool found = false;
    for (uint64_t power = 2; !found && mpz_perfect_power_p(n); power++)
        found = mpz_root(product, n, power);
    for (uint64_t shift = 1; !found && effort_spend(effort, cost); shift++) {
        /* A batch that catches every factor at once is too coarse, so later tries do without. */
        const int batch = shift == 1 ? STEPS_TO_A_GCD : 1;
        mpz_set_ui(slow, 2);
        mpz_set_ui(fast, 2);
        mpz_set_ui(product, 1);
        while (mpz_cmp_ui(product, 1) == 0 &&
               effort_spend(effort, shift == 1 ? cost : 4 * cost / STEPS_TO_A_GCD)) {
            for (int i = 0; i < batch; i++) {
                walk(slow, shift, n);
                walk(fast, shift, n);
                walk(fast, shift, n);
                mpz_sub(gap, slow, fast);
                mpz_mul(product, product, gap);
                mpz_mod(product, product, n);
            }
            mpz_gcd(product, product, n);
        }
        found = mpz_cmp_ui(product, 1) != 0 && mpz_cmp(product, n) != 0;
    }
    if (found)
        mpz_set(n, product);
    mpz_clears(slow, fast, product, gap, NULL);
    return found;
}

/* Replaces n > 1 by one of its primes. */
static bool find_prime(mpz_ptr n, Effort *effort)
{
    while (effort_spend(effort, POWERS_IN_A_TEST * effort_of_power(n, n))) {
        if (mpz_probab_prime_p(n, PRIME_ROUNDS))
            return true;
        if (!split(n, effort))
            break;
    }
    return false;
}

bool factors_find(Factors *factors, mpz_srcptr n, Effort *effort)
{
    mpz_t rest, p;
    mpz_init_set(rest, n);
    mpz_init(p);
    bool found = true;
    for (uint64_t d = 2; found && d <= LAST_TRIAL && mpz_cmp_ui(rest, d * d) >= 0; d += 1 + d % 2) {
        mpz_set_ui(p, d);
        if (mpz_divisible_ui_p(rest, d))
            take_out(factors, rest, p);
        found = effort_spend(effort, 1 + mpz_size(rest) / STEPS_TO_A_GCD);
    }
    while (found && mpz_cmp_ui(rest, 1) > 0) {
        mpz_set(p, rest);
        found = find_prime(p, effort);
        if (found)
            take_out(factors, rest, p);
    }
    mpz_clears(rest, p, NULL);
    return found;
}

void factors_clear(Factors *factors)
{
    for (size_t i = 0; i < factors->count; i++)
        mpz_clear(&factors->items[i].prime);
    free(factors->items);
    *factors = (Factors){0};
}

void factors_phi(mpz_ptr value, const Factors *factors)
{
    mpz_t part;
    mpz_init(part);
    mpz_set_ui(value, 1);
    for (size_t i = 0; i < factors->count; i++) {
        mpz_pow_ui(part, &factors->items[i].prime, factors->items[i].exponent - 1);
        mpz_mul(value, value, part);
        mpz_sub_ui(part, &factors->items[i].prime, 1);
        mpz_mul(value, value, part);
    }
    mpz_clear(part);
}

void factors_sigma(mpz_ptr value, const Factors *factors)
{
    mpz_t part;
    mpz_init(part);
    mpz_set_ui(value, 1);
    for (size_t i = 0; i < factors->count; i++) {
        mpz_pow_ui(part, &factors->items[i].prime, factors->items[i].exponent + 1);
        mpz_sub_ui(part, part, 1);
        mpz_mul(value, value, part);
        mpz_sub_ui(part, &factors->items[i].prime, 1);
        mpz_divexact(value, value, part);
    }
    mpz_clear(part);
}

void factors_tau(mpz_ptr value, const Factors *factors)
{
    mpz_set_ui(value, 1);
    for (size_t i = 0; i < factors->count; i++)
        mpz_mul_ui(value, value, factors->items[i].exponent + 1);
}

/* The order divides φ(m): take out each prime for as long as the power stays 1. */
bool factors_order(mpz_ptr order, mpz_srcptr a, mpz_srcptr m, Effort *effort)
{
    Factors of_m = {0}, of_phi = {0};
    mpz_t k, smaller, power;
    mpz_inits(k, smaller, power, NULL);
    bool found = factors_find(&of_m, m, effort);
    factors_phi(k, &of_m);
    found = found && factors_find(&of_phi, k, effort);
    for (size_t i = 0; found && i < of_phi.count; i++) {
        for (uint64_t left = of_phi.items[i].exponent; found && left > 0; left--) {
            mpz_divexact(smaller, k, &of_phi.items[i].prime);
            mpz_powm(power, a, smaller, m);
            found = effort_spend(effort, effort_of_power(smaller, m));
            if (mpz_cmp_ui(power, 1) != 0)
                break;
            mpz_swap(k, smaller);
        }
    }
    mpz_swap(order, k);
    mpz_clears(k, smaller, power, NULL);
    factors_clear(&of_m);
    factors_clear(&of_phi);
    return found;
}
