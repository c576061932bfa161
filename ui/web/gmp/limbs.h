/* What the files of this folder share. */
#ifndef NUMTRACE_WEB_GMP_LIMBS_H
#define NUMTRACE_WEB_GMP_LIMBS_H

#include <stdbool.h>

#include "gmp.h"

/* WebAssembly has no 128-bit product, so products and quotients see a limb as two halves, the lower
 * first. */
typedef uint32_t __attribute__((may_alias)) Half;

enum { HALF_BITS = 32 };

/* A read-only number that lasts to the end of its block. */
#define UNSIGNED(value) mpz_roinit_n(&(__mpz_struct){0}, &(mp_limb_t){value}, 1)
#define SIGNED(value) \
    mpz_roinit_n(&(__mpz_struct){0}, &(mp_limb_t){magnitude_of(value)}, (value) < 0 ? -1 : 1)
#define MAGNITUDE(a) (&(const __mpz_struct){0, (int)mpz_size(a), (a)->limbs})

static inline uint64_t magnitude_of(int64_t value)
{
    return value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
}

/* How many halves a number has, without a leading zero. */
static inline size_t halves_in(mpz_srcptr a)
{
    const size_t size = mpz_size(a);
    return size ? 2 * size - (a->limbs[size - 1] >> HALF_BITS == 0) : 0;
}

/* Makes room for so many limbs, keeping the value. Other pointers to its limbs go stale. */
mp_limb_t *limbs_reserve(mpz_ptr r, size_t count);
/* The same, but the limbs are all 0. */
mp_limb_t *limbs_zeroed(mpz_ptr r, size_t count);
/* Gives the number its first `count` limbs, less any leading zeros. */
void limbs_finish(mpz_ptr r, size_t count, bool negative);
/* Gives `r`, unless it is NULL, the value of `from`, and clears that. */
void limbs_move(mpz_ptr r, mpz_ptr from);
/* 0 for 0. */
mp_bitcnt_t bits_in(mpz_srcptr a);

/* decimal.c: writes the magnitude of a number of up to so many limbs, with no terminator, and gives
 * the count of digits. */
enum { DECIMAL_LIMBS = 160 };
size_t decimal_write(char *room, mpz_srcptr a);

#endif
