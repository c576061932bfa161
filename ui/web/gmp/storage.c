/* An integer's memory, and its value as C's own types. */
#include <limits.h>
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "limbs.h"

static void *(*chosen_resize)(void *, size_t, size_t);

void mp_set_memory_functions(void *(*allocate)(size_t), void *(*resize)(void *, size_t, size_t),
                             void (*release)(void *, size_t))
{
    (void)allocate, (void)release;
    chosen_resize = resize;
}

mp_limb_t *limbs_reserve(mpz_ptr r, size_t count)
{
    if (count > (size_t)r->room || !r->limbs) {
        const size_t room = count + 1;
        const size_t each = sizeof *r->limbs,
                     bytes = room < SIZE_MAX / each ? room * each : SIZE_MAX;
        mp_limb_t *grown = chosen_resize ? chosen_resize(r->limbs, r->room * each, bytes)
                                         : realloc(r->limbs, bytes);
        if (!grown)
            abort();
        r->limbs = grown;
        r->room = (int)room;
    }
    return r->limbs;
}

mp_limb_t *limbs_zeroed(mpz_ptr r, size_t count)
{
    return memset(limbs_reserve(r, count), 0, count * sizeof *r->limbs);
}

void limbs_finish(mpz_ptr r, size_t count, bool negative)
{
    while (count && !r->limbs[count - 1])
        count--;
    r->size = negative ? -(int)count : (int)count;
}

void limbs_move(mpz_ptr r, mpz_ptr from)
{
    if (r)
        mpz_swap(r, from);
    mpz_clear(from);
}

void mpz_init(mpz_ptr r)
{
    *r = (__mpz_struct){0};
}

void mpz_clear(mpz_ptr r)
{
    if (r->room)
        free(r->limbs);
}

void mpz_inits(mpz_ptr r, ...)
{
    va_list rest;
    for (va_start(rest, r); r; r = va_arg(rest, mpz_ptr))
        mpz_init(r);
    va_end(rest);
}

void mpz_clears(mpz_ptr r, ...)
{
    va_list rest;
    for (va_start(rest, r); r; r = va_arg(rest, mpz_ptr))
        mpz_clear(r);
    va_end(rest);
}

void mpz_init_set(mpz_ptr r, mpz_srcptr a)
{
    mpz_init(r);
    mpz_set(r, a);
}

void mpz_init_set_ui(mpz_ptr r, uint64_t a)
{
    mpz_init(r);
    mpz_set_ui(r, a);
}

void mpz_realloc2(mpz_ptr r, mp_bitcnt_t bits)
{
    mpz_t fitted;
    mpz_init(fitted);
    if (mpz_size(r) <= (bits + GMP_NUMB_BITS - 1) / GMP_NUMB_BITS)
        mpz_set(fitted, r);
    limbs_move(r, fitted);
}

mpz_srcptr mpz_roinit_n(mpz_ptr r, const mp_limb_t *limbs, mp_size_t size)
{
    const union {
        const mp_limb_t *given;
        mp_limb_t *held;
    } pointer = {limbs};
    *r = (__mpz_struct){.limbs = pointer.held};
    limbs_finish(r, (size_t)labs(size), size < 0);
    return r;
}

void mpn_copyi(mp_limb_t *to, const mp_limb_t *from, mp_size_t count)
{
    for (mp_size_t i = 0; i < count; i++)
        to[i] = from[i];
}

void mpz_set(mpz_ptr r, mpz_srcptr a)
{
    if (r != a && a->size)
        mpn_copyi(limbs_reserve(r, mpz_size(a)), a->limbs, (mp_size_t)mpz_size(a));
    r->size = a->size;
}

void mpz_set_ui(mpz_ptr r, uint64_t a)
{
    if (a)
        *limbs_reserve(r, 1) = a;
    r->size = a != 0;
}

void mpz_set_si(mpz_ptr r, int64_t a)
{
    mpz_set(r, SIGNED(a));
}

void mpz_swap(mpz_ptr a, mpz_ptr b)
{
    const __mpz_struct held = *a;
    *a = *b;
    *b = held;
}

int64_t mpz_get_si(mpz_srcptr a)
{
    const uint64_t low = mpz_get_ui(a);
    return a->size < 0 ? -1 - (int64_t)((low - 1) & INT64_MAX) : (int64_t)(low & INT64_MAX);
}

/* It is cut short, not rounded. */
double mpz_get_d_2exp(long *exponent, mpz_srcptr a)
{
    enum { MANTISSA = 53 };
    const mp_bitcnt_t bits = bits_in(a), dropped = bits > MANTISSA ? bits - MANTISSA : 0;
    mpz_t top;
    mpz_init(top);
    mpz_tdiv_q_2exp(top, a, dropped);
    const double fraction = ldexp((double)mpz_get_si(top), -(int)(bits - dropped));
    mpz_clear(top);
    *exponent = (long)bits;
    return fraction;
}

double mpz_get_d(mpz_srcptr a)
{
    long exponent = 0;
    const double fraction = mpz_get_d_2exp(&exponent, a);
    return ldexp(fraction, (int)exponent);
}

int mpz_fits_sint_p(mpz_srcptr a)
{
    return mpz_cmp_si(a, INT_MIN) >= 0 && mpz_cmp_si(a, INT_MAX) <= 0;
}

int mpz_fits_uint_p(mpz_srcptr a)
{
    return mpz_fits_ulong_p(a) && mpz_get_ui(a) <= UINT_MAX;
}

int mpz_fits_ulong_p(mpz_srcptr a)
{
    return a->size == 0 || a->size == 1;
}

static void require_limbs(int order, size_t size, int endian, size_t nails)
{
    if (order != -1 || size != sizeof(mp_limb_t) || endian || nails)
        abort();
}

void mpz_import(mpz_ptr r, size_t count, int order, size_t size, int endian, size_t nails,
                const void *words)
{
    require_limbs(order, size, endian, nails);
    mpn_copyi(limbs_reserve(r, count), words, (mp_size_t)count);
    limbs_finish(r, count, false);
}

void *mpz_export(void *words, size_t *count, int order, size_t size, int endian, size_t nails,
                 mpz_srcptr a)
{
    require_limbs(order, size, endian, nails);
    mpn_copyi(words, a->limbs, (mp_size_t)mpz_size(a));
    if (count)
        *count = mpz_size(a);
    return words;
}
