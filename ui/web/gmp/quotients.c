/* Dividing, with each of GMP's roundings. */
#include <stdlib.h>

#include "host.h"

/* Up to this length of the divisor or the quotient, long division costs less than BigInt. */
enum { SHORT_LIMBS = 96 };

typedef enum { DOWN = -1, TO_ZERO, UP } Rounding;

/* The quotient, unless `q` is NULL, and the remainder of magnitudes. */
static uint64_t divide_by_half(mpz_ptr q, mpz_srcptr n, uint64_t d)
{
    const size_t size = mpz_size(n);
    Half *quotient = q ? (Half *)limbs_reserve(q, size) : NULL;
    uint64_t rest = 0;
    for (size_t i = 2 * size; i-- > 0;) {
        const uint64_t part = rest << HALF_BITS | ((const Half *)n->limbs)[i], digit = part / d;
        rest = part - digit * d;
        if (quotient)
            quotient[i] = (Half)digit;
    }
    if (q)
        limbs_finish(q, size, false);
    return rest;
}

/* Takes as many times v as will go from the `width` + 1 halves at u, and gives how many. The guess
 * from the leading halves is at most 1 too large, because v's top bit is set. */
static Half take_multiple(Half *u, const Half *v, size_t width)
{
    const uint64_t top = (uint64_t)u[width] << HALF_BITS | u[width - 1];
    uint64_t digit = top / v[width - 1], rest = top % v[width - 1], borrow = 0;
    while (rest <= UINT32_MAX &&
           (digit > UINT32_MAX || digit * v[width - 2] > (rest << HALF_BITS | u[width - 2]))) {
        digit--;
        rest += v[width - 1];
    }
    for (size_t i = 0; i < width; i++) {
        const uint64_t taken = digit * v[i] + borrow;
        borrow = (taken >> HALF_BITS) + (u[i] < (Half)taken);
        u[i] -= (Half)taken;
    }
    if (u[width] < borrow) {
        uint64_t carry = 0;
        for (size_t i = 0; i < width; i++, carry >>= HALF_BITS) {
            carry += (uint64_t)u[i] + v[i];
            u[i] = (Half)carry;
        }
        digit--;
    }
    u[width] = 0;
    return (Half)digit;
}

/* Knuth's Algorithm D, for |n| ≥ |d| ≥ 2^32. */
static void divide_long(mpz_ptr q, mpz_ptr r, mpz_srcptr n, mpz_srcptr d)
{
    const size_t width = halves_in(d), places = halves_in(n) - width + 1;
    const mp_bitcnt_t shift = width * HALF_BITS - bits_in(d);
    mpz_t divisor;
    mpz_init(divisor);
    mpz_mul_2exp(divisor, d, shift);
    mpz_mul_2exp(r, n, shift); /* which writes one limb more than n has, even if that is 0 */
    Half *quotient = (Half *)limbs_zeroed(q, places / 2 + 1);
    for (size_t place = places; place-- > 0;)
        quotient[place] = take_multiple((Half *)r->limbs + place, (Half *)divisor->limbs, width);
    limbs_finish(q, places / 2 + 1, false);
    limbs_finish(r, mpz_size(d), false);
    mpz_tdiv_q_2exp(r, r, shift);
    mpz_clear(divisor);
}

/* The results are new numbers. */
static void divide_magnitudes(mpz_ptr q, mpz_ptr r, mpz_srcptr n, mpz_srcptr d)
{
    if (mpz_cmpabs(n, d) < 0) {
        mpz_abs(r, n);
    } else if (halves_in(d) == 1) {
        mpz_set_ui(r, divide_by_half(q, n, *d->limbs));
    } else if (mpz_size(d) <= SHORT_LIMBS || mpz_size(n) - mpz_size(d) <= SHORT_LIMBS) {
        divide_long(q, r, n, d);
    } else {
        host_divide(q, n, d);
        mpz_abs(r, n);
        mpz_submul(r, q, MAGNITUDE(d));
    }
}

/* Either result may be NULL. Gives the lowest limb of the remainder. */
static uint64_t divide(mpz_ptr q, mpz_ptr r, mpz_srcptr n, mpz_srcptr d, Rounding rounding)
{
    if (!d->size)
        abort();
    if (n->size == 1 && d->size == 1 && rounding != UP) {
        const uint64_t whole = *n->limbs / *d->limbs, rest = *n->limbs - whole * *d->limbs;
        if (q)
            mpz_set_ui(q, whole);
        if (r)
            mpz_set_ui(r, rest);
        return rest;
    }
    const int sign = mpz_sgn(n) * mpz_sgn(d);
    mpz_t whole, rest;
    mpz_init(whole);
    mpz_init(rest);
    divide_magnitudes(whole, rest, n, d);
    whole->size *= sign;
    rest->size *= mpz_sgn(n);
    if (rest->size && sign == (int)rounding) {
        mpz_add(whole, whole, SIGNED(sign));
        (rounding == UP ? mpz_sub : mpz_add)(rest, rest, d);
    }
    const uint64_t lowest = mpz_get_ui(rest);
    limbs_move(q, whole);
    limbs_move(r, rest);
    return lowest;
}

void mpz_tdiv_qr(mpz_ptr q, mpz_ptr r, mpz_srcptr n, mpz_srcptr d)
{
    divide(q, r, n, d, TO_ZERO);
}

uint64_t mpz_tdiv_ui(mpz_srcptr n, uint64_t d)
{
    return d && d <= UINT32_MAX ? divide_by_half(NULL, n, d)
                                : divide(NULL, NULL, n, UNSIGNED(d), TO_ZERO);
}

void mpz_fdiv_qr(mpz_ptr q, mpz_ptr r, mpz_srcptr n, mpz_srcptr d)
{
    divide(q, r, n, d, DOWN);
}

void mpz_fdiv_q(mpz_ptr q, mpz_srcptr n, mpz_srcptr d)
{
    divide(q, NULL, n, d, DOWN);
}

uint64_t mpz_fdiv_q_ui(mpz_ptr q, mpz_srcptr n, uint64_t d)
{
    return divide(q, NULL, n, UNSIGNED(d), DOWN);
}

uint64_t mpz_fdiv_ui(mpz_srcptr n, uint64_t d)
{
    const uint64_t rest = mpz_tdiv_ui(n, d);
    return rest && n->size < 0 ? d - rest : rest;
}

void mpz_cdiv_q(mpz_ptr q, mpz_srcptr n, mpz_srcptr d)
{
    divide(q, NULL, n, d, UP);
}

uint64_t mpz_cdiv_q_ui(mpz_ptr q, mpz_srcptr n, uint64_t d)
{
    return divide(q, NULL, n, UNSIGNED(d), UP);
}

void mpz_mod(mpz_ptr r, mpz_srcptr n, mpz_srcptr d)
{
    divide(NULL, r, n, MAGNITUDE(d), DOWN);
}

void mpz_divexact(mpz_ptr q, mpz_srcptr n, mpz_srcptr d)
{
    divide(q, NULL, n, d, TO_ZERO);
}

void mpz_divexact_ui(mpz_ptr q, mpz_srcptr n, uint64_t d)
{
    mpz_divexact(q, n, UNSIGNED(d));
}

int mpz_divisible_ui_p(mpz_srcptr n, uint64_t d)
{
    return d ? mpz_tdiv_ui(n, d) == 0 : !n->size;
}

int mpz_divisible_p(mpz_srcptr n, mpz_srcptr d)
{
    if (mpz_size(d) <= 1)
        return mpz_divisible_ui_p(n, mpz_get_ui(d));
    mpz_t rest;
    mpz_init(rest);
    divide(NULL, rest, n, d, TO_ZERO);
    const bool divides = !rest->size;
    mpz_clear(rest);
    return divides;
}

int mpz_congruent_p(mpz_srcptr a, mpz_srcptr b, mpz_srcptr d)
{
    mpz_t difference;
    mpz_init(difference);
    mpz_sub(difference, a, b);
    const int congruent = mpz_divisible_p(difference, d);
    mpz_clear(difference);
    return congruent;
}

/* Removes the factor's square in the same way, and then the factor if it is left over. */
static mp_bitcnt_t remove_all(mpz_ptr n, mpz_srcptr factor)
{
    if (!mpz_divisible_p(n, factor))
        return 0;
    mpz_t square;
    mpz_init(square);
    mpz_mul(square, factor, factor);
    mp_bitcnt_t count = 2 * remove_all(n, square);
    mpz_clear(square);
    if (mpz_divisible_p(n, factor)) {
        mpz_divexact(n, n, factor);
        count++;
    }
    return count;
}

mp_bitcnt_t mpz_remove(mpz_ptr r, mpz_srcptr n, mpz_srcptr factor)
{
    mpz_t rest;
    mpz_init_set(rest, n);
    const mp_bitcnt_t count =
        n->size && mpz_cmpabs_ui(factor, 1) > 0 ? remove_all(rest, factor) : 0;
    limbs_move(r, rest);
    return count;
}
