/* Comparing, adding and subtracting. */
#include "limbs.h"

int mpz_cmpabs(mpz_srcptr a, mpz_srcptr b)
{
    if (mpz_size(a) != mpz_size(b))
        return mpz_size(a) < mpz_size(b) ? -1 : 1;
    for (size_t i = mpz_size(a); i-- > 0;)
        if (a->limbs[i] != b->limbs[i])
            return a->limbs[i] < b->limbs[i] ? -1 : 1;
    return 0;
}

int mpz_cmp(mpz_srcptr a, mpz_srcptr b)
{
    if (a->size != b->size)
        return a->size < b->size ? -1 : 1;
    return mpz_sgn(a) * mpz_cmpabs(a, b);
}

int mpz_cmp_ui(mpz_srcptr a, uint64_t b)
{
    return a->size < 0 ? -1 : mpz_cmpabs_ui(a, b);
}

int mpz_cmp_si(mpz_srcptr a, int64_t b)
{
    return mpz_cmp(a, SIGNED(b));
}

int mpz_cmpabs_ui(mpz_srcptr a, uint64_t b)
{
    return mpz_size(a) > 1 ? 1 : (mpz_get_ui(a) > b) - (mpz_get_ui(a) < b);
}

void mpz_neg(mpz_ptr r, mpz_srcptr a)
{
    mpz_set(r, a);
    r->size = -r->size;
}

void mpz_abs(mpz_ptr r, mpz_srcptr a)
{
    mpz_set(r, a);
    r->size = (int)mpz_size(r);
}

/* ±(|a| + |b|) or ±(|a| − |b|), where |a| ≥ |b|. */
static void combine(mpz_ptr r, mpz_srcptr a, mpz_srcptr b, bool subtracts, bool negative)
{
    const size_t longer = mpz_size(a), shorter = mpz_size(b);
    mp_limb_t *sum = limbs_reserve(r, longer + 1), carry = 0;
    for (size_t i = 0; i < longer; i++) {
        const mp_limb_t x = a->limbs[i], y = (i < shorter ? b->limbs[i] : 0) + carry;
        sum[i] = subtracts ? x - y : x + y;
        carry = (y < carry) | (subtracts ? x < y : sum[i] < y);
    }
    sum[longer] = carry;
    limbs_finish(r, longer + 1, negative);
}

static void add_signed(mpz_ptr r, mpz_srcptr a, mpz_srcptr b, bool b_is_negative)
{
    const bool a_is_negative = a->size < 0, subtracts = a_is_negative != b_is_negative;
    if (mpz_cmpabs(a, b) >= 0)
        combine(r, a, b, subtracts, a_is_negative);
    else
        combine(r, b, a, subtracts, b_is_negative);
}

void mpz_add(mpz_ptr r, mpz_srcptr a, mpz_srcptr b)
{
    add_signed(r, a, b, b->size < 0);
}

void mpz_sub(mpz_ptr r, mpz_srcptr a, mpz_srcptr b)
{
    add_signed(r, a, b, b->size > 0);
}

void mpz_add_ui(mpz_ptr r, mpz_srcptr a, uint64_t b)
{
    mpz_add(r, a, UNSIGNED(b));
}

void mpz_sub_ui(mpz_ptr r, mpz_srcptr a, uint64_t b)
{
    mpz_sub(r, a, UNSIGNED(b));
}
