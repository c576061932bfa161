/* Greatest common divisors, inverses and Jacobi's symbol. */
#include "limbs.h"

/* Some steps of Euclid's algorithm at once: (x, y) ← (a·x + b·y, c·x + d·y). */
typedef struct {
    int64_t a, b, c, d;
} Steps;

/* Lehmer's method: the steps that the leading bits of x ≥ y decide. None if b is 0. */
static Steps foresee_steps(mpz_srcptr x, mpz_srcptr y, mpz_ptr scratch)
{
    enum { LEADING_BITS = 62 };
    const mp_bitcnt_t dropped = bits_in(x) > LEADING_BITS ? bits_in(x) - LEADING_BITS : 0;
    mpz_tdiv_q_2exp(scratch, x, dropped);
    int64_t u = mpz_get_si(scratch);
    mpz_tdiv_q_2exp(scratch, y, dropped);
    int64_t v = mpz_get_si(scratch);
    Steps s = {1, 0, 0, 1};
    while (v + s.c > 0 && v + s.d > 0) {
        const int64_t q = (u + s.a) / (v + s.c), rest = u - q * v;
        if (q != (u + s.b) / (v + s.d))
            break;
        s = (Steps){s.c, s.d, s.a - q * s.c, s.b - q * s.d};
        u = v;
        v = rest;
    }
    return s;
}

static void apply_steps(Steps s, mpz_ptr x, mpz_ptr y, mpz_ptr scratch)
{
    mpz_mul_si(scratch, x, s.a);
    mpz_addmul(scratch, y, SIGNED(s.b));
    mpz_mul_si(y, y, s.d);
    mpz_addmul(y, x, SIGNED(s.c));
    mpz_swap(x, scratch);
}

/* g = gcd(a, b), and unless `s` is NULL, the s of g = s·|a| + t·|b| that Euclid's table ends on. */
static void run_euclid(mpz_ptr g, mpz_ptr s, mpz_srcptr a, mpz_srcptr b)
{
    mpz_t x, y, of_x, of_y, q;
    mpz_inits(x, y, of_y, q, NULL);
    mpz_init_set_ui(of_x, s != NULL);
    mpz_abs(x, a);
    mpz_abs(y, b);
    while (y->size) {
        const Steps steps = y->size > 1 && mpz_cmp(x, y) >= 0 ? foresee_steps(x, y, q) : (Steps){0};
        if (steps.b) {
            apply_steps(steps, x, y, q);
            apply_steps(steps, of_x, of_y, q);
            continue;
        }
        mpz_tdiv_qr(q, x, x, y);
        mpz_swap(x, y);
        if (s) {
            mpz_submul(of_x, q, of_y);
            mpz_swap(of_x, of_y);
        }
    }
    mpz_clears(y, of_y, q, NULL);
    limbs_move(g, x);
    limbs_move(s, of_x);
}

void mpz_gcd(mpz_ptr r, mpz_srcptr a, mpz_srcptr b)
{
    if (mpz_size(a) > 1 || mpz_size(b) > 1) {
        run_euclid(r, NULL, a, b);
        return;
    }
    uint64_t x = mpz_get_ui(a), y = mpz_get_ui(b);
    while (y) {
        const uint64_t rest = x % y;
        x = y;
        y = rest;
    }
    mpz_set_ui(r, x);
}

uint64_t mpz_gcd_ui(mpz_ptr r, mpz_srcptr a, uint64_t b)
{
    mpz_t g;
    mpz_init(g);
    mpz_gcd(g, a, UNSIGNED(b));
    const uint64_t small = mpz_fits_ulong_p(g) ? mpz_get_ui(g) : 0;
    limbs_move(r, g);
    return small;
}

void mpz_gcdext(mpz_ptr g, mpz_ptr s, mpz_ptr t, mpz_srcptr a, mpz_srcptr b)
{
    mpz_t divisor, of_a, of_b;
    mpz_inits(divisor, of_a, of_b, NULL);
    run_euclid(divisor, of_a, a, b);
    of_a->size *= mpz_sgn(a);
    if (t && b->size) {
        mpz_set(of_b, divisor);
        mpz_submul(of_b, of_a, a);
        mpz_divexact(of_b, of_b, b);
    }
    limbs_move(g, divisor);
    limbs_move(s, of_a);
    limbs_move(t, of_b);
}

void mpz_lcm(mpz_ptr r, mpz_srcptr a, mpz_srcptr b)
{
    mpz_t multiple;
    mpz_init(multiple);
    if (a->size && b->size) {
        mpz_gcd(multiple, a, b);
        mpz_divexact(multiple, MAGNITUDE(a), multiple);
        mpz_mul(multiple, multiple, MAGNITUDE(b));
    }
    limbs_move(r, multiple);
}

int mpz_invert(mpz_ptr r, mpz_srcptr a, mpz_srcptr m)
{
    mpz_t g, s;
    mpz_inits(g, s, NULL);
    mpz_gcdext(g, s, NULL, a, m);
    const bool exists = mpz_cmp_ui(g, 1) == 0;
    if (exists)
        mpz_mod(r, s, m);
    mpz_clears(g, s, NULL);
    return exists;
}

/* Takes the twos out of n ≠ 0, and gives the symbol (2 / odd) to the power of their count. */
static int take_twos(mpz_ptr n, mpz_srcptr odd)
{
    const mp_bitcnt_t twos = mpz_scan1(n, 0);
    const uint64_t eighth = mpz_get_ui(odd) % 8;
    mpz_tdiv_q_2exp(n, n, twos);
    return twos % 2 && (eighth == 3 || eighth == 5) ? -1 : 1;
}

/* As in GMP, it is Kronecker's symbol where b is even or negative. */
int mpz_jacobi(mpz_srcptr a, mpz_srcptr b)
{
    if (!b->size)
        return mpz_cmpabs_ui(a, 1) == 0;
    if (mpz_even_p(a) && mpz_even_p(b))
        return 0;
    mpz_t top, bottom;
    mpz_init(top);
    mpz_init_set(bottom, MAGNITUDE(b));
    int symbol = take_twos(bottom, a) * (a->size < 0 && b->size < 0 ? -1 : 1);
    for (mpz_mod(top, a, bottom); top->size; mpz_mod(top, top, bottom)) {
        symbol *= take_twos(top, bottom);
        if (mpz_get_ui(top) % 4 == 3 && mpz_get_ui(bottom) % 4 == 3)
            symbol = -symbol;
        mpz_swap(top, bottom);
    }
    symbol *= mpz_cmp_ui(bottom, 1) == 0;
    mpz_clears(top, bottom, NULL);
    return symbol;
}
