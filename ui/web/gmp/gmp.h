/* The part of GMP's interface that numtrace uses, for WebAssembly, where Debian has no GMP.
 *
 * Each function does what GMP's manual says, for any overlap of its arguments that GMP allows.
 * Limbs and the arguments of _ui and _si functions have 64 bits, as in the native program. Short or
 * linear work is done here, and the rest by the browser's BigInt (host.h). tests/web/arithmetic.c
 * holds every function against the real one: add it there when you add it here. */
#ifndef NUMTRACE_WEB_GMP_H
#define NUMTRACE_WEB_GMP_H

#include <stddef.h>
#include <stdint.h>

#define GMP_NUMB_BITS 64

typedef uint64_t mp_limb_t;
typedef uint64_t mp_bitcnt_t;
typedef long mp_size_t;

typedef struct {
    int room; /* 0 if the limbs are not its own */
    int size; /* of the limbs in use, with the number's sign */
    mp_limb_t *limbs;
} __mpz_struct; /* NOLINT(bugprone-reserved-identifier): GMP's name */
typedef __mpz_struct mpz_t[1], *mpz_ptr;
typedef const __mpz_struct *mpz_srcptr;

typedef struct {
    __mpz_struct top, bottom;
} __mpq_struct; /* NOLINT(bugprone-reserved-identifier) */
typedef __mpq_struct mpq_t[1], *mpq_ptr;
typedef const __mpq_struct *mpq_srcptr;

/* clang-format off */
#define MPZ_ROINIT_N(limbs, size) {{0, (size), (limbs)}}
/* clang-format on */
#define mpq_numref(q) (&(q)->top)
#define mpq_denref(q) (&(q)->bottom)

static inline int mpz_sgn(mpz_srcptr a)
{
    return (a->size > 0) - (a->size < 0);
}

static inline size_t mpz_size(mpz_srcptr a)
{
    return (size_t)(a->size < 0 ? -a->size : a->size);
}

static inline mp_limb_t mpz_getlimbn(mpz_srcptr a, mp_size_t n)
{
    return (size_t)n < mpz_size(a) ? a->limbs[n] : 0;
}

#define mpz_limbs_read(a) ((const mp_limb_t *)(a)->limbs)
#define mpz_get_ui(a) mpz_getlimbn(a, 0)
#define mpz_odd_p(a) ((int)(mpz_get_ui(a) & 1))
#define mpz_even_p(a) (!mpz_odd_p(a))
#define mpq_sgn(q) mpz_sgn(mpq_numref(q))

/* storage.c */
/* Only `resize` is used, and what it gives must suit free(). */
void mp_set_memory_functions(void *(*allocate)(size_t), void *(*resize)(void *, size_t, size_t),
                             void (*release)(void *, size_t));
void mpz_init(mpz_ptr r);
void mpz_inits(mpz_ptr r, ...);
void mpz_init_set(mpz_ptr r, mpz_srcptr a);
void mpz_init_set_ui(mpz_ptr r, uint64_t a);
void mpz_clear(mpz_ptr r);
void mpz_clears(mpz_ptr r, ...);
void mpz_realloc2(mpz_ptr r, mp_bitcnt_t bits);
mpz_srcptr mpz_roinit_n(mpz_ptr r, const mp_limb_t *limbs, mp_size_t size);
void mpn_copyi(mp_limb_t *to, const mp_limb_t *from, mp_size_t count);
void mpz_set(mpz_ptr r, mpz_srcptr a);
void mpz_set_ui(mpz_ptr r, uint64_t a);
void mpz_set_si(mpz_ptr r, int64_t a);
void mpz_swap(mpz_ptr a, mpz_ptr b);
int64_t mpz_get_si(mpz_srcptr a);
double mpz_get_d(mpz_srcptr a);
double mpz_get_d_2exp(long *exponent, mpz_srcptr a);
int mpz_fits_sint_p(mpz_srcptr a);
int mpz_fits_uint_p(mpz_srcptr a);
int mpz_fits_ulong_p(mpz_srcptr a);
/* These take only whole limbs, least first, and abort on anything else. */
void mpz_import(mpz_ptr r, size_t count, int order, size_t size, int endian, size_t nails,
                const void *words);
void *mpz_export(void *words, size_t *count, int order, size_t size, int endian, size_t nails,
                 mpz_srcptr a);

/* sums.c */
int mpz_cmp(mpz_srcptr a, mpz_srcptr b);
int mpz_cmp_ui(mpz_srcptr a, uint64_t b);
int mpz_cmp_si(mpz_srcptr a, int64_t b);
int mpz_cmpabs(mpz_srcptr a, mpz_srcptr b);
int mpz_cmpabs_ui(mpz_srcptr a, uint64_t b);
void mpz_neg(mpz_ptr r, mpz_srcptr a);
void mpz_abs(mpz_ptr r, mpz_srcptr a);
void mpz_add(mpz_ptr r, mpz_srcptr a, mpz_srcptr b);
void mpz_add_ui(mpz_ptr r, mpz_srcptr a, uint64_t b);
void mpz_sub(mpz_ptr r, mpz_srcptr a, mpz_srcptr b);
void mpz_sub_ui(mpz_ptr r, mpz_srcptr a, uint64_t b);

/* bits.c */
void mpz_mul_2exp(mpz_ptr r, mpz_srcptr a, mp_bitcnt_t bits);
void mpz_tdiv_q_2exp(mpz_ptr r, mpz_srcptr a, mp_bitcnt_t bits);
void mpz_fdiv_q_2exp(mpz_ptr r, mpz_srcptr a, mp_bitcnt_t bits);
void mpz_cdiv_q_2exp(mpz_ptr r, mpz_srcptr a, mp_bitcnt_t bits);
int mpz_tstbit(mpz_srcptr a, mp_bitcnt_t bit);
void mpz_setbit(mpz_ptr r, mp_bitcnt_t bit);
mp_bitcnt_t mpz_scan1(mpz_srcptr a, mp_bitcnt_t from);
mp_bitcnt_t mpz_popcount(mpz_srcptr a);

/* products.c */
void mpz_mul(mpz_ptr r, mpz_srcptr a, mpz_srcptr b);
void mpz_mul_ui(mpz_ptr r, mpz_srcptr a, uint64_t b);
void mpz_mul_si(mpz_ptr r, mpz_srcptr a, int64_t b);
void mpz_addmul(mpz_ptr r, mpz_srcptr a, mpz_srcptr b);
void mpz_addmul_ui(mpz_ptr r, mpz_srcptr a, uint64_t b);
void mpz_submul(mpz_ptr r, mpz_srcptr a, mpz_srcptr b);
void mpz_submul_ui(mpz_ptr r, mpz_srcptr a, uint64_t b);
void mpz_fac_ui(mpz_ptr r, uint64_t n);
void mpz_fib_ui(mpz_ptr r, uint64_t n);
void mpz_lucnum_ui(mpz_ptr r, uint64_t n);

/* quotients.c */
void mpz_tdiv_qr(mpz_ptr q, mpz_ptr r, mpz_srcptr n, mpz_srcptr d);
uint64_t mpz_tdiv_ui(mpz_srcptr n, uint64_t d);
void mpz_fdiv_qr(mpz_ptr q, mpz_ptr r, mpz_srcptr n, mpz_srcptr d);
void mpz_fdiv_q(mpz_ptr q, mpz_srcptr n, mpz_srcptr d);
uint64_t mpz_fdiv_q_ui(mpz_ptr q, mpz_srcptr n, uint64_t d);
uint64_t mpz_fdiv_ui(mpz_srcptr n, uint64_t d);
void mpz_cdiv_q(mpz_ptr q, mpz_srcptr n, mpz_srcptr d);
uint64_t mpz_cdiv_q_ui(mpz_ptr q, mpz_srcptr n, uint64_t d);
void mpz_mod(mpz_ptr r, mpz_srcptr n, mpz_srcptr d);
void mpz_divexact(mpz_ptr q, mpz_srcptr n, mpz_srcptr d);
void mpz_divexact_ui(mpz_ptr q, mpz_srcptr n, uint64_t d);
int mpz_divisible_p(mpz_srcptr n, mpz_srcptr d);
int mpz_divisible_ui_p(mpz_srcptr n, uint64_t d);
int mpz_congruent_p(mpz_srcptr a, mpz_srcptr b, mpz_srcptr d);
mp_bitcnt_t mpz_remove(mpz_ptr r, mpz_srcptr n, mpz_srcptr factor);

/* powers.c */
void mpz_pow_ui(mpz_ptr r, mpz_srcptr a, uint64_t exponent);
void mpz_ui_pow_ui(mpz_ptr r, uint64_t a, uint64_t exponent);
void mpz_powm(mpz_ptr r, mpz_srcptr a, mpz_srcptr exponent, mpz_srcptr m);
void mpz_powm_ui(mpz_ptr r, mpz_srcptr a, uint64_t exponent, mpz_srcptr m);
int mpz_root(mpz_ptr r, mpz_srcptr a, uint64_t n);
void mpz_sqrt(mpz_ptr r, mpz_srcptr a);
int mpz_perfect_square_p(mpz_srcptr a);
int mpz_perfect_power_p(mpz_srcptr a);

/* divisors.c */
void mpz_gcd(mpz_ptr r, mpz_srcptr a, mpz_srcptr b);
uint64_t mpz_gcd_ui(mpz_ptr r, mpz_srcptr a, uint64_t b);
void mpz_gcdext(mpz_ptr g, mpz_ptr s, mpz_ptr t, mpz_srcptr a, mpz_srcptr b);
void mpz_lcm(mpz_ptr r, mpz_srcptr a, mpz_srcptr b);
int mpz_invert(mpz_ptr r, mpz_srcptr a, mpz_srcptr m);
int mpz_jacobi(mpz_srcptr a, mpz_srcptr b);
#define mpz_legendre mpz_jacobi

/* primes.c */
int mpz_probab_prime_p(mpz_srcptr n, int rounds);
void mpz_nextprime(mpz_ptr r, mpz_srcptr n);

/* numerals.c, in bases from 2 to 36 */
size_t mpz_sizeinbase(mpz_srcptr a, int base);
char *mpz_get_str(char *room, int base, mpz_srcptr a);
int mpz_set_str(mpz_ptr r, const char *text, int base);

/* fractions.c */
void mpq_init(mpq_ptr r);
void mpq_inits(mpq_ptr r, ...);
void mpq_clear(mpq_ptr r);
void mpq_clears(mpq_ptr r, ...);
void mpq_canonicalize(mpq_ptr r);
void mpq_set(mpq_ptr r, mpq_srcptr a);
void mpq_set_z(mpq_ptr r, mpz_srcptr a);
void mpq_set_ui(mpq_ptr r, uint64_t top, uint64_t bottom);
void mpq_set_si(mpq_ptr r, int64_t top, uint64_t bottom);
int mpq_set_str(mpq_ptr r, const char *text, int base);
void mpq_swap(mpq_ptr a, mpq_ptr b);
void mpq_neg(mpq_ptr r, mpq_srcptr a);
void mpq_abs(mpq_ptr r, mpq_srcptr a);
void mpq_inv(mpq_ptr r, mpq_srcptr a);
void mpq_add(mpq_ptr r, mpq_srcptr a, mpq_srcptr b);
void mpq_sub(mpq_ptr r, mpq_srcptr a, mpq_srcptr b);
void mpq_mul(mpq_ptr r, mpq_srcptr a, mpq_srcptr b);
void mpq_div(mpq_ptr r, mpq_srcptr a, mpq_srcptr b);
int mpq_equal(mpq_srcptr a, mpq_srcptr b);
int mpq_cmp(mpq_srcptr a, mpq_srcptr b);
int mpq_cmp_z(mpq_srcptr a, mpz_srcptr b);
int mpq_cmp_ui(mpq_srcptr a, uint64_t top, uint64_t bottom);

#endif
