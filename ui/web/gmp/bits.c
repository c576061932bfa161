/* Shifts and single bits. A negative number has the bits of its two's complement. */
#include "limbs.h"

#define NO_BIT UINT64_MAX

mp_bitcnt_t bits_in(mpz_srcptr a)
{
    const size_t size = mpz_size(a);
    return size ? (mp_bitcnt_t)size * GMP_NUMB_BITS - __builtin_clzll(a->limbs[size - 1]) : 0;
}

void mpz_mul_2exp(mpz_ptr r, mpz_srcptr a, mp_bitcnt_t bits)
{
    const size_t size = mpz_size(a), whole = size ? (size_t)(bits / GMP_NUMB_BITS) : 0;
    const unsigned part = bits % GMP_NUMB_BITS;
    mp_limb_t *limbs = limbs_reserve(r, size + whole + 1);
    for (mp_size_t i = (mp_size_t)size; i >= 0; i--)
        limbs[i + whole] = mpz_getlimbn(a, i) << part |
                           (part ? mpz_getlimbn(a, i - 1) >> (GMP_NUMB_BITS - part) : 0);
    for (size_t i = 0; i < whole; i++)
        limbs[i] = 0;
    limbs_finish(r, size + whole + 1, a->size < 0);
}

void mpz_tdiv_q_2exp(mpz_ptr r, mpz_srcptr a, mp_bitcnt_t bits)
{
    if (bits >= bits_in(a)) {
        r->size = 0;
        return;
    }
    const size_t whole = (size_t)(bits / GMP_NUMB_BITS), size = mpz_size(a) - whole;
    const unsigned part = bits % GMP_NUMB_BITS;
    mp_limb_t *limbs = limbs_reserve(r, size);
    for (size_t i = 0; i < size; i++)
        limbs[i] =
            a->limbs[i + whole] >> part |
            (part ? mpz_getlimbn(a, (mp_size_t)(i + whole + 1)) << (GMP_NUMB_BITS - part) : 0);
    limbs_finish(r, size, a->size < 0);
}

static mp_bitcnt_t lowest_bit(mpz_srcptr a)
{
    for (size_t i = 0; i < mpz_size(a); i++)
        if (a->limbs[i])
            return (mp_bitcnt_t)i * GMP_NUMB_BITS + __builtin_ctzll(a->limbs[i]);
    return NO_BIT;
}

static void shift_towards(mpz_ptr r, mpz_srcptr a, mp_bitcnt_t bits, int direction)
{
    const bool rounds = mpz_sgn(a) == direction && lowest_bit(a) < bits;
    mpz_tdiv_q_2exp(r, a, bits);
    if (rounds)
        mpz_add(r, r, SIGNED(direction));
}

void mpz_fdiv_q_2exp(mpz_ptr r, mpz_srcptr a, mp_bitcnt_t bits)
{
    shift_towards(r, a, bits, -1);
}

void mpz_cdiv_q_2exp(mpz_ptr r, mpz_srcptr a, mp_bitcnt_t bits)
{
    shift_towards(r, a, bits, 1);
}

int mpz_tstbit(mpz_srcptr a, mp_bitcnt_t bit)
{
    const bool set = bit < bits_in(a) && a->limbs[bit / GMP_NUMB_BITS] >> bit % GMP_NUMB_BITS & 1;
    return set != (a->size < 0 && bit > lowest_bit(a));
}

void mpz_setbit(mpz_ptr r, mp_bitcnt_t bit)
{
    if (mpz_tstbit(r, bit))
        return;
    mpz_t power;
    mpz_init(power);
    mpz_mul_2exp(power, UNSIGNED(1), bit);
    mpz_add(r, r, power);
    mpz_clear(power);
}

mp_bitcnt_t mpz_scan1(mpz_srcptr a, mp_bitcnt_t from)
{
    if (from <= lowest_bit(a))
        return lowest_bit(a);
    for (; a->size < 0 || from < bits_in(a); from++)
        if (mpz_tstbit(a, from))
            return from;
    return NO_BIT;
}

mp_bitcnt_t mpz_popcount(mpz_srcptr a)
{
    mp_bitcnt_t count = 0;
    for (size_t i = 0; i < mpz_size(a); i++)
        count += __builtin_popcountll(a->limbs[i]);
    return a->size < 0 ? NO_BIT : count;
}
