/* The Baillie–PSW test, as in GMP: no composite number is known to pass it, and none below 2^64
 * does. */
#include "limbs.h"

enum { COMPOSITE, PROBABLY_PRIME, PRIME };
enum { LAST_TRIAL_DIVISOR = 999, ROUNDS_OF_BAILLIE_PSW = 24 };

/* For odd n = 2^s·d + 1: a^d = 1, or one of its first s squares is −1. */
static bool passes_miller_rabin(mpz_srcptr n, uint64_t a)
{
    mpz_t minus_one, x;
    mpz_inits(minus_one, x, NULL);
    mpz_sub_ui(minus_one, n, 1);
    mp_bitcnt_t s = mpz_scan1(minus_one, 0);
    mpz_tdiv_q_2exp(x, minus_one, s);
    mpz_powm(x, UNSIGNED(a), x, n);
    bool passes = mpz_cmp_ui(x, 1) == 0;
    for (; s > 0 && !passes; s--) {
        passes = mpz_cmp(x, minus_one) == 0;
        mpz_powm_ui(x, x, 2, n);
    }
    mpz_clears(minus_one, x, NULL);
    return passes;
}

static void halve(mpz_ptr x, mpz_srcptr n)
{
    mpz_mod(x, x, n);
    if (mpz_odd_p(x))
        mpz_add(x, x, n);
    mpz_tdiv_q_2exp(x, x, 1);
}

/* Terms k of the Lucas sequences with P = 1 and discriminant D = 1 − 4Q, and Q^k, modulo n. */
typedef struct {
    mpz_t u, v, power;
    mpz_srcptr n;
    int64_t discriminant;
} Lucas;

static void double_index(Lucas *lucas)
{
    mpz_mul(lucas->u, lucas->u, lucas->v);
    mpz_mod(lucas->u, lucas->u, lucas->n);
    mpz_mul(lucas->v, lucas->v, lucas->v);
    mpz_submul_ui(lucas->v, lucas->power, 2);
    mpz_mod(lucas->v, lucas->v, lucas->n);
    mpz_powm_ui(lucas->power, lucas->power, 2, lucas->n);
}

static void raise_index(Lucas *lucas)
{
    mpz_t next_v;
    mpz_init_set(next_v, lucas->v);
    mpz_addmul(next_v, lucas->u, SIGNED(lucas->discriminant));
    mpz_add(lucas->u, lucas->u, lucas->v);
    limbs_move(lucas->v, next_v);
    halve(lucas->u, lucas->n);
    halve(lucas->v, lucas->n);
    mpz_mul_si(lucas->power, lucas->power, (1 - lucas->discriminant) / 4);
}

/* For odd n = 2^s·d − 1 that is no square: U_d = 0, or V is 0 at d times a power of two below 2^s.
 */
static bool passes_lucas(mpz_srcptr n)
{
    Lucas lucas = {.n = n, .discriminant = 5};
    while (mpz_jacobi(SIGNED(lucas.discriminant), n) != -1)
        lucas.discriminant = (lucas.discriminant < 0 ? 2 : -2) - lucas.discriminant;
    mpz_t index;
    mpz_inits(index, lucas.u, NULL);
    mpz_init_set_ui(lucas.v, 2);
    mpz_init_set_ui(lucas.power, 1);
    mpz_add_ui(index, n, 1);
    const mp_bitcnt_t s = mpz_scan1(index, 0);
    for (mp_bitcnt_t bit = bits_in(index); bit-- > s;) {
        double_index(&lucas);
        if (mpz_tstbit(index, bit))
            raise_index(&lucas);
    }
    bool passes = !lucas.u->size;
    for (mp_bitcnt_t r = 0; r < s && !passes; r++) {
        passes = !lucas.v->size;
        double_index(&lucas);
    }
    mpz_clears(index, lucas.u, lucas.v, lucas.power, NULL);
    return passes;
}

static int test_magnitude(mpz_srcptr n, int rounds)
{
    if (mpz_cmp_ui(n, 2) <= 0 || mpz_even_p(n))
        return mpz_cmp_ui(n, 2) == 0 ? PRIME : COMPOSITE;
    for (uint64_t d = 3; d <= LAST_TRIAL_DIVISOR; d += 2) {
        if (mpz_cmp_ui(n, d * d) < 0)
            return PRIME;
        if (mpz_divisible_ui_p(n, d))
            return COMPOSITE;
    }
    if (!passes_miller_rabin(n, 2) || mpz_perfect_square_p(n) || !passes_lucas(n))
        return COMPOSITE;
    if (mpz_size(n) == 1)
        return PRIME;
    for (int round = ROUNDS_OF_BAILLIE_PSW; round < rounds; round++)
        if (!passes_miller_rabin(n, 2 * (uint64_t)round + 1))
            return COMPOSITE;
    return PROBABLY_PRIME;
}

int mpz_probab_prime_p(mpz_srcptr n, int rounds)
{
    return test_magnitude(MAGNITUDE(n), rounds);
}

void mpz_nextprime(mpz_ptr r, mpz_srcptr n)
{
    mpz_set(r, n->size < 0 ? UNSIGNED(0) : n);
    do
        mpz_add_ui(r, r, 1);
    while (!mpz_probab_prime_p(r, 1));
}
