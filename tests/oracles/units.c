#include "oracles/oracle.h"

enum { ROUNDS = 25 };

static bool is_prime(mpz_srcptr n)
{
    return mpz_sgn(n) > 0 && mpz_probab_prime_p(n, ROUNDS);
}

static bool last_is_positive(mpz_srcptr n, size_t count)
{
    return mpz_sgn(n + count - 1) > 0;
}

/* By counting. */
static bool phi_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    (void)count;
    unsigned long units = 0;
    for (unsigned long k = 1; mpz_cmp_ui(n, k) >= 0 && mpz_fits_uint_p(n); k++)
        units += mpz_gcd_ui(NULL, n, k) == 1;
    mpz_srcptr value = result_value(trace, "value");
    if (units)
        return mpz_cmp_ui(value, units) == 0;
    /* Too many to count: Euler's theorem must hold. */
    mpz_t a;
    mpz_init_set_ui(a, 2);
    while (mpz_gcd_ui(NULL, n, mpz_get_ui(a)) != 1)
        mpz_add_ui(a, a, 1);
    mpz_powm(a, a, value, n);
    const bool right = mpz_cmp_ui(a, 1) == 0;
    mpz_clear(a);
    return right;
}

/* Whether `found` is the least x ≥ first with g^x ≡ h, or NULL if there is none up to m. */
static bool is_least_exponent(mpz_srcptr found, unsigned long first, mpz_srcptr g, mpz_srcptr h,
                              mpz_srcptr m)
{
    mpz_t power;
    mpz_init(power);
    mpz_powm_ui(power, g, first, m);
    unsigned long x = first;
    for (; mpz_cmp_ui(m, x) >= 0 && !mpz_congruent_p(power, h, m); x++) {
        mpz_mul(power, power, g);
        mpz_mod(power, power, m);
    }
    mpz_clear(power);
    return mpz_cmp_ui(m, x) < 0 ? !found : found && mpz_cmp_ui(found, x) == 0;
}

static bool order_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    (void)count;
    mpz_srcptr found = result_value(trace, "value");
    mpz_t g;
    mpz_init(g);
    mpz_gcd(g, n, n + 1);
    const bool right = mpz_cmp_ui(g, 1) == 0 ? is_least_exponent(found, 1, n, g, n + 1) : !found;
    mpz_clear(g);
    return right;
}

static bool jacobi_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    (void)count;
    return mpz_cmp_si(result_value(trace, "value"), mpz_jacobi(n, n + 1)) == 0;
}

static bool jacobi_accepts(mpz_srcptr n, size_t count)
{
    return last_is_positive(n, count) && mpz_odd_p(n + 1);
}

static bool sqrtmod_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    (void)count;
    const Result *roots = trace_result(trace, "roots");
    const int expected = mpz_cmp_ui(n + 1, 2) == 0 ? 1 : 1 + mpz_legendre(n, n + 1);
    bool right = roots->count == (size_t)expected;
    mpz_t square, previous;
    mpz_init(square);
    mpz_init_set_si(previous, -1);
    for (size_t i = 0; i < roots->count; i++) {
        mpz_srcptr root = trace_cell(trace, roots->cells[i])->value;
        mpz_mul(square, root, root);
        right = right && mpz_congruent_p(square, n, n + 1) && mpz_cmp(previous, root) < 0 &&
                mpz_cmp(root, n + 1) < 0;
        mpz_set(previous, root);
    }
    mpz_clears(square, previous, NULL);
    return right;
}

static bool sqrtmod_accepts(mpz_srcptr n, size_t count)
{
    return is_prime(n + count - 1);
}

static bool dlog_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    (void)count;
    return is_least_exponent(result_value(trace, "x"), 0, n, n + 1, n + 2);
}

/* Whether E·d ≡ 1 modulo p − 1. */
static bool undoes(mpz_srcptr e, mpz_srcptr d, mpz_srcptr p)
{
    mpz_t product, period;
    mpz_inits(product, period, NULL);
    mpz_mul(product, e, d);
    mpz_sub_ui(product, product, 1);
    mpz_sub_ui(period, p, 1);
    const bool right = mpz_divisible_p(product, period);
    mpz_clears(product, period, NULL);
    return right;
}

static bool rsa_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    (void)count;
    mpz_srcptr d = result_value(trace, "d");
    mpz_t modulus, c;
    mpz_inits(modulus, c, NULL);
    mpz_mul(modulus, n, n + 1);
    mpz_powm(c, n + 3, n + 2, modulus);
    const bool right = result_is(trace, "n", modulus) && result_is(trace, "ciphertext", c) &&
                       result_is(trace, "decrypted", n + 3) && undoes(n + 2, d, n) &&
                       undoes(n + 2, d, n + 1);
    mpz_clears(modulus, c, NULL);
    return right;
}

static bool rsa_accepts(mpz_srcptr n, size_t count)
{
    (void)count;
    mpz_t modulus, phi;
    mpz_inits(modulus, phi, NULL);
    mpz_mul(modulus, n, n + 1);
    mpz_sub(phi, modulus, n);
    mpz_sub(phi, phi, n + 1);
    mpz_add_ui(phi, phi, 1);
    const bool valid = is_prime(n) && is_prime(n + 1) && mpz_cmp(n, n + 1) != 0 &&
                       mpz_sgn(n + 2) > 0 && mpz_invert(phi, n + 2, phi) && mpz_sgn(n + 3) >= 0 &&
                       mpz_cmp(n + 3, modulus) < 0;
    mpz_clears(modulus, phi, NULL);
    return valid;
}

const Oracle unit_oracles[] = {
    {"phi", phi_agrees, last_is_positive, .edges = {"4", "97", "1024", "30030", "10^30"}},
    {"order", order_agrees, last_is_positive,
     .edges = {"2 8", "3 8", "2 7", "2 9", "10 49", "2 2^127-1", "5 18"}},
    {"jacobi", jacobi_agrees, jacobi_accepts,
     .edges = {"2 15", "6 15", "15 15", "1001 9907", "-1 9", "5 27", "fib(100) fib(101)"}},
    {"sqrtmod", sqrtmod_agrees, sqrtmod_accepts,
     .edges = {"10 13", "5 13", "13 13", "2 17", "-1 65537", "2 65537", "2 2^224-2^96+1",
               "4 2^255-19", "1 3"}},
    {"dlog", dlog_agrees, last_is_positive,
     .edges = {"6 16 20", "2 0 1024", "2 3 8", "2 3 7", "0 0 5", "0 1 5", "2 4 12", "2 8 28",
               "2 12 28", "6 8 20", "10 40 360", "1 2 9", "6 5 37", "5 3 1", "2 5 10007"}},
    {"rsa", rsa_agrees, rsa_accepts,
     .edges = {"2 3 1 5", "3 2 5 0", "11 17 7 11", "11 17 167 186", "61 53 17 65",
               "2^127-1 2^89-1 65537 10^50"}},
    {0},
};
