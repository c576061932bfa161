/* Powers and roots. */
#include <math.h>
#include <stdlib.h>

#include "limbs.h"

/* a^|exponent|, reduced at every step unless `m` is NULL. */
static void raise_to(mpz_ptr r, mpz_srcptr a, mpz_srcptr exponent, mpz_srcptr m)
{
    mpz_t power;
    mpz_init_set_ui(power, !m || mpz_cmpabs_ui(m, 1) != 0);
    for (mp_bitcnt_t bit = bits_in(exponent); bit-- > 0;) {
        mpz_mul(power, power, power);
        if (m)
            mpz_mod(power, power, m);
        if (!mpz_tstbit(MAGNITUDE(exponent), bit))
            continue;
        mpz_mul(power, power, a);
        if (m)
            mpz_mod(power, power, m);
    }
    limbs_move(r, power);
}

void mpz_pow_ui(mpz_ptr r, mpz_srcptr a, uint64_t exponent)
{
    raise_to(r, a, UNSIGNED(exponent), NULL);
}

void mpz_ui_pow_ui(mpz_ptr r, uint64_t a, uint64_t exponent)
{
    mpz_pow_ui(r, UNSIGNED(a), exponent);
}

void mpz_powm(mpz_ptr r, mpz_srcptr a, mpz_srcptr exponent, mpz_srcptr m)
{
    mpz_t base;
    mpz_init(base);
    mpz_mod(base, a, m);
    if (exponent->size < 0 && !mpz_invert(base, base, m))
        abort();
    raise_to(r, base, exponent, m);
    mpz_clear(base);
}

void mpz_powm_ui(mpz_ptr r, mpz_srcptr a, uint64_t exponent, mpz_srcptr m)
{
    mpz_powm(r, a, UNSIGNED(exponent), m);
}

/* A number that is above the nth root of a ≥ 1, by about one part in a billion or by 1. */
static void overestimate_root(mpz_ptr x, mpz_srcptr a, uint64_t n)
{
    enum { KEPT_BITS = 40 };
    long exponent = 0;
    const double fraction = mpz_get_d_2exp(&exponent, a),
                 bits = (log2(fraction) + (double)exponent) / (double)n,
                 dropped = fmax(floor(bits) - KEPT_BITS, 0);
    mpz_set_ui(x, (uint64_t)(exp2(bits - dropped) * (1 + 1e-9)) + 1);
    mpz_mul_2exp(x, x, (mp_bitcnt_t)dropped);
}

/* Newton's method falls to the root from above: x ← ((n − 1)·x + a / x^(n − 1)) / n. */
static void find_root(mpz_ptr x, mpz_srcptr a, uint64_t n)
{
    mpz_t next;
    mpz_init(next);
    overestimate_root(next, a, n);
    do {
        mpz_swap(x, next);
        mpz_pow_ui(next, x, n - 1);
        mpz_fdiv_q(next, a, next);
        mpz_addmul_ui(next, x, n - 1);
        mpz_fdiv_q_ui(next, next, n);
    } while (mpz_cmp(next, x) < 0);
    mpz_clear(next);
}

int mpz_root(mpz_ptr r, mpz_srcptr a, uint64_t n)
{
    if (n == 0 || (a->size < 0 && n % 2 == 0))
        abort();
    mpz_t root, power;
    mpz_init(power);
    mpz_init_set_ui(root, a->size != 0);
    if (n < bits_in(a))
        find_root(root, MAGNITUDE(a), n);
    root->size *= mpz_sgn(a);
    mpz_pow_ui(power, root, n);
    const bool exact = mpz_cmp(power, a) == 0;
    mpz_clear(power);
    limbs_move(r, root);
    return exact;
}

void mpz_sqrt(mpz_ptr r, mpz_srcptr a)
{
    mpz_root(r, a, 2);
}

int mpz_perfect_square_p(mpz_srcptr a)
{
    const uint64_t squares_modulo_64 = 0x0202021202030213;
    return a->size >= 0 && squares_modulo_64 >> mpz_get_ui(a) % 64 & 1 && mpz_root(NULL, a, 2);
}

/* Modulo a prime p = kn + 1, an nth power a has a^k = 0 or 1. Few other numbers do. */
static bool may_be_power(mpz_srcptr a, uint64_t n)
{
    uint64_t k = 2;
    while (!mpz_probab_prime_p(UNSIGNED(k * n + 1), 1))
        k += 2;
    mpz_t residue;
    mpz_init_set_ui(residue, mpz_fdiv_ui(a, k * n + 1));
    mpz_powm_ui(residue, residue, k, UNSIGNED(k * n + 1));
    const bool may = mpz_cmp_ui(residue, 1) <= 0;
    mpz_clear(residue);
    return may;
}

int mpz_perfect_power_p(mpz_srcptr a)
{
    if (mpz_cmpabs_ui(a, 1) <= 0 || mpz_perfect_square_p(a))
        return true;
    for (uint64_t n = 3; n < bits_in(a); n += 2)
        if (mpz_probab_prime_p(UNSIGNED(n), 1) && may_be_power(a, n) && mpz_root(NULL, a, n))
            return true;
    return false;
}
