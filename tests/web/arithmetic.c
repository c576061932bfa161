/* Prints what GMP's functions give for edge and seeded operands. It is built against GMP and
 * against ui/web/gmp, and the two must print the same. */
#include <gmp.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { SMALL = 6, ROUNDS = 1500, LONG_ROUNDS = 12, MOST_LIMBS = 260 };

static uint64_t next_random(void)
{
    static uint64_t state = 2024;
    state ^= state << 13;
    state ^= state >> 7;
    return state ^= state << 17;
}

/* Halves that are all zeros or all ones are what reach the rare carries and corrections. */
static uint64_t draw_limb(void)
{
    static const uint64_t halves[] = {0, 1, 0x7FFFFFFF, 0x80000000, 0xFFFFFFFE, 0xFFFFFFFF};
    uint64_t limb = 0;
    for (int half = 0; half < 2; half++)
        limb = limb << 32 | (next_random() % 3 ? halves[next_random() % 6] : next_random() >> 32);
    return limb;
}

static void draw(mpz_ptr r, size_t count)
{
    uint64_t limbs[MOST_LIMBS];
    for (size_t i = 0; i < count; i++)
        limbs[i] = draw_limb();
    mpz_import(r, count, -1, sizeof *limbs, 0, 0, limbs);
    if (next_random() % 3 == 0)
        mpz_neg(r, r);
}

/* By its limbs, so that writing digits is tested apart. */
static void show(const char *what, mpz_srcptr value)
{
    printf("%s: %d", what, mpz_sgn(value));
    for (size_t i = mpz_size(value); i-- > 0;)
        printf(" %" PRIx64, (uint64_t)mpz_getlimbn(value, (mp_size_t)i));
    printf("\n");
}

static int sign_of(int order)
{
    return (order > 0) - (order < 0);
}

/* Each runs with `r` as a copy of `a`, so a call that reads `r` tests an overlap. */
#define GIVES(call) (mpz_set(r, a), (void)(call), show(#call, r))
#define GIVES_TWO(call) (mpz_set(r, a), (void)(call), show(#call, r), show("and", s))
#define RETURNS(call) (mpz_set(r, a), printf("%s = %" PRId64 "\n", #call, (int64_t)(call)))
#define GIVES_FRACTION(call) \
    (mpq_set(r, p), (void)(call), show(#call, mpq_numref(r)), show("over", mpq_denref(r)))

static void try_sums(mpz_ptr r, mpz_srcptr a, mpz_srcptr b, uint64_t u)
{
    RETURNS(sign_of(mpz_cmp(a, b)));
    RETURNS(sign_of(mpz_cmpabs(a, b)));
    RETURNS(sign_of(mpz_cmp_ui(a, u)));
    RETURNS(sign_of(mpz_cmp_si(a, (int64_t)u)));
    RETURNS(sign_of(mpz_cmpabs_ui(a, u)));
    RETURNS(mpz_get_si(a));
    RETURNS(mpz_get_ui(a));
    RETURNS(!mpz_fits_sint_p(a) + 2 * !mpz_fits_uint_p(a) + 4 * !mpz_fits_ulong_p(a));
    GIVES(mpz_set_si(r, (int64_t)u));
    GIVES(mpz_abs(r, b));
    GIVES(mpz_realloc2(r, 100));
    GIVES(mpz_add(r, r, b));
    GIVES(mpz_add(r, r, r));
    GIVES(mpz_sub(r, b, r));
    GIVES(mpz_add_ui(r, r, u));
    GIVES(mpz_sub_ui(r, b, u));
    GIVES(mpz_mul(r, a, b));
    GIVES(mpz_mul(r, r, r));
    GIVES(mpz_mul_ui(r, r, u));
    GIVES(mpz_mul_si(r, b, (int64_t)u));
    GIVES(mpz_addmul(r, r, b));
    GIVES(mpz_submul(r, a, b));
    GIVES(mpz_addmul_ui(r, b, u));
    GIVES(mpz_submul_ui(r, b, u));
}

static void try_bits(mpz_ptr r, mpz_srcptr a, uint64_t bit)
{
    long exponent = 0;
    GIVES(mpz_mul_2exp(r, r, bit));
    GIVES(mpz_tdiv_q_2exp(r, r, bit));
    GIVES(mpz_fdiv_q_2exp(r, r, bit));
    GIVES(mpz_cdiv_q_2exp(r, a, bit));
    GIVES(mpz_setbit(r, bit));
    RETURNS(mpz_tstbit(a, bit));
    RETURNS(mpz_scan1(a, 0));
    RETURNS(mpz_scan1(a, bit));
    RETURNS(mpz_popcount(a));
    RETURNS(mpz_get_d_2exp(&exponent, a) * 0x1p53);
    RETURNS(exponent);
    if (mpz_size(a) < 10)
        printf("%.17g\n", mpz_get_d(a));
}

static void try_quotients(mpz_ptr r, mpz_ptr s, mpz_srcptr a, mpz_srcptr b, uint64_t u)
{
    RETURNS(!mpz_divisible_p(a, b));
    RETURNS(!mpz_divisible_ui_p(a, u));
    RETURNS(!mpz_congruent_p(a, b, b));
    if (u) {
        RETURNS(mpz_tdiv_ui(a, u));
        RETURNS(mpz_fdiv_ui(a, u));
        RETURNS(mpz_fdiv_q_ui(s, r, u));
        GIVES(mpz_fdiv_q_ui(r, r, u));
        RETURNS(mpz_cdiv_q_ui(s, r, u));
        GIVES((mpz_mul_ui(r, r, u), mpz_divexact_ui(r, r, u)));
    }
    if (!mpz_sgn(b))
        return;
    GIVES_TWO(mpz_tdiv_qr(r, s, r, b));
    GIVES_TWO((mpz_set(s, b), mpz_fdiv_qr(s, r, r, s)));
    GIVES(mpz_fdiv_q(r, a, b));
    GIVES(mpz_cdiv_q(r, r, b));
    GIVES((mpz_set(r, b), mpz_mod(r, a, r)));
    GIVES((mpz_mul(r, r, b), mpz_divexact(r, r, b)));
    if (mpz_cmp_ui(b, 1) > 0) {
        mpz_pow_ui(s, b, u % 7);
        mpz_mul(s, s, a);
        RETURNS(mpz_remove(s, s, b));
        show("leaving", s);
    }
}

static void try_divisors(mpz_ptr r, mpz_ptr s, mpz_srcptr a, mpz_srcptr b, uint64_t u)
{
    mpz_t g;
    mpz_init(g);
    GIVES(mpz_gcd(r, r, b));
    GIVES((mpz_mul_ui(r, a, u), mpz_mul_ui(s, b, u), mpz_gcd(r, r, s)));
    RETURNS(mpz_gcd_ui(NULL, a, u));
    GIVES(mpz_lcm(r, r, b));
    GIVES_TWO(mpz_gcdext(g, r, s, a, b));
    show("making", g);
    RETURNS(mpz_jacobi(a, b));
    if (mpz_sgn(b)) {
        if (mpz_invert(g, a, b))
            GIVES((mpz_set_si(s, -3), mpz_powm(r, r, s, b), show("inverse", g)));
        GIVES(mpz_powm_ui(r, r, u, b));
    }
    mpz_clear(g);
}

static void try_powers(mpz_ptr r, mpz_ptr s, mpz_srcptr a, uint64_t n)
{
    GIVES(mpz_pow_ui(r, r, n - 1));
    GIVES(mpz_ui_pow_ui(r, mpz_get_ui(a), n));
    RETURNS(!mpz_perfect_square_p(a));
    RETURNS(!mpz_perfect_power_p(a));
    GIVES((mpz_abs(r, r), mpz_sqrt(r, r)));
    GIVES(mpz_root(r, r, 2 * n + 1));
    for (uint64_t below = 0; below < 2 && mpz_sgn(a) > 0 && mpz_size(a) < 10; below++) {
        mpz_pow_ui(s, a, n);
        mpz_sub_ui(s, s, below);
        RETURNS(!mpz_perfect_power_p(s));
        RETURNS(!mpz_root(s, s, n));
        show("root", s);
    }
}

static void try_numerals(mpz_ptr r, mpz_srcptr a, int base)
{
    RETURNS(mpz_sizeinbase(a, base));
    char *digits = mpz_get_str(NULL, -base, a);
    puts(digits);
    GIVES((mpz_set_ui(r, 1), mpz_set_str(r, digits, base)));
    free(digits);
}

static void try_fractions(mpz_srcptr a, mpz_srcptr b, uint64_t u)
{
    mpq_t p, q, r;
    mpq_inits(p, q, r, NULL);
    mpz_set(mpq_numref(p), a);
    mpz_set(mpq_denref(p), b);
    mpq_canonicalize(p);
    mpq_set_si(q, (int64_t)u, u % 12 + 1);
    mpq_canonicalize(q);
    GIVES_FRACTION(mpq_add(r, r, q));
    GIVES_FRACTION(mpq_sub(r, q, r));
    GIVES_FRACTION(mpq_mul(r, r, r));
    GIVES_FRACTION(mpq_neg(r, q));
    GIVES_FRACTION(mpq_abs(r, r));
    GIVES_FRACTION(mpq_set_z(r, b));
    if (mpq_sgn(p)) {
        GIVES_FRACTION(mpq_div(r, q, r));
        GIVES_FRACTION(mpq_inv(r, r));
    }
    printf("%d %d %d %d\n", sign_of(mpq_cmp(p, q)), sign_of(mpq_cmp_z(p, a)),
           sign_of(mpq_cmp_ui(p, u, 3)), !mpq_equal(p, q));
    mpq_clears(p, q, r, NULL);
}

static void try_all(mpz_srcptr a, mpz_srcptr b, uint64_t u)
{
    mpz_t r, s;
    mpz_inits(r, s, NULL);
    show("a", a);
    show("b", b);
    try_sums(r, a, b, u);
    try_bits(r, a, next_random() % 200);
    try_quotients(r, s, a, b, u);
    try_divisors(r, s, a, b, u);
    try_powers(r, s, a, next_random() % 7 + 1);
    try_numerals(r, a, 10);
    try_numerals(r, b, 10);
    try_numerals(r, a, (int)(next_random() % 35) + 2);
    if (mpz_sgn(b))
        try_fractions(a, b, u);
    if (mpz_size(a) <= 3) {
        RETURNS(!mpz_probab_prime_p(a, 25));
        GIVES(mpz_nextprime(r, r));
    }
    mpz_clears(r, s, NULL);
}

/* The long numbers are strong pseudoprimes to base 2 or to Lucas's test, the square of a Wieferich
 * prime, and a Mersenne prime. */
static void try_texts_and_sequences(mpz_ptr r, mpz_srcptr a)
{
    static const char *const texts[] = {"",
                                        "-",
                                        "+5",
                                        " 12",
                                        "- 12",
                                        "1 2 ",
                                        "12a",
                                        "-0",
                                        "007",
                                        "1/2",
                                        "1194649",
                                        "25326001",
                                        "3215031751",
                                        "2152302898747",
                                        "3825123056546413051",
                                        "318665857834031151167461",
                                        "1711469",
                                        "2263127",
                                        "170141183460469231731687303715884105727"};
    char digits[4000];
    mpq_t q;
    mpq_init(q);
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        printf("'%s' %d\n", texts[i], mpq_set_str(q, texts[i], 10));
        if (mpz_set_str(r, texts[i], 10) == 0)
            show(mpz_probab_prime_p(r, 1) ? "prime" : "not prime", r);
    }
    mpq_clear(q);
    for (uint64_t bits = 0; bits < 11000; bits += 32) {
        mpz_ui_pow_ui(r, 2, bits);
        mpz_sub_ui(r, r, 1);
        mpz_get_str(digits, 10, r);
        puts(digits);
    }
    for (uint64_t n = 0; n < 3000; n = n * 3 / 2 + 1) {
        GIVES(mpz_fac_ui(r, n));
        GIVES(mpz_fib_ui(r, n));
        GIVES(mpz_lucnum_ui(r, n));
    }
}

int main(void)
{
    mpz_t a, b;
    mpz_inits(a, b, NULL);
    try_texts_and_sequences(a, b);
    for (int x = -SMALL; x <= SMALL; x++) {
        for (int y = -SMALL; y <= SMALL; y++) {
            mpz_set_si(a, x);
            mpz_set_si(b, y);
            try_all(a, b, next_random() % SMALL);
        }
    }
    for (int round = 0; round < ROUNDS + LONG_ROUNDS; round++) {
        draw(a, round < ROUNDS ? next_random() % 9 : MOST_LIMBS - next_random() % 60);
        draw(b, round < ROUNDS ? next_random() % 5 : 40 + next_random() % 120);
        try_all(a, b, draw_limb());
    }
    mpz_clears(a, b, NULL);
    puts("That is all.");
    return 0;
}
