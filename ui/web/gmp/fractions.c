/* Fractions, in lowest terms with a positive denominator. */
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "limbs.h"

void mpq_init(mpq_ptr r)
{
    mpz_init(&r->top);
    mpz_init_set_ui(&r->bottom, 1);
}

void mpq_clear(mpq_ptr r)
{
    mpz_clear(&r->top);
    mpz_clear(&r->bottom);
}

void mpq_inits(mpq_ptr r, ...)
{
    va_list rest;
    for (va_start(rest, r); r; r = va_arg(rest, mpq_ptr))
        mpq_init(r);
    va_end(rest);
}

void mpq_clears(mpq_ptr r, ...)
{
    va_list rest;
    for (va_start(rest, r); r; r = va_arg(rest, mpq_ptr))
        mpq_clear(r);
    va_end(rest);
}

void mpq_canonicalize(mpq_ptr r)
{
    if (mpz_cmp_ui(&r->bottom, 1) == 0)
        return;
    mpz_t common;
    mpz_init(common);
    mpz_gcd(common, &r->top, &r->bottom);
    common->size *= mpz_sgn(&r->bottom);
    mpz_divexact(&r->top, &r->top, common);
    mpz_divexact(&r->bottom, &r->bottom, common);
    mpz_clear(common);
}

static void set_parts(mpq_ptr r, mpz_srcptr top, mpz_srcptr bottom)
{
    mpz_set(&r->top, top);
    mpz_set(&r->bottom, bottom);
}

void mpq_set(mpq_ptr r, mpq_srcptr a)
{
    set_parts(r, &a->top, &a->bottom);
}

void mpq_set_z(mpq_ptr r, mpz_srcptr a)
{
    set_parts(r, a, UNSIGNED(1));
}

void mpq_set_ui(mpq_ptr r, uint64_t top, uint64_t bottom)
{
    set_parts(r, UNSIGNED(top), UNSIGNED(top ? bottom : 1));
}

void mpq_set_si(mpq_ptr r, int64_t top, uint64_t bottom)
{
    set_parts(r, SIGNED(top), UNSIGNED(top ? bottom : 1));
}

int mpq_set_str(mpq_ptr r, const char *text, int base)
{
    const char *slash = strchr(text, '/');
    char *top = strndup(text, strcspn(text, "/"));
    if (!top)
        abort();
    const bool read = mpz_set_str(&r->top, top, base) == 0 &&
                      mpz_set_str(&r->bottom, slash ? slash + 1 : "1", base) == 0;
    free(top);
    return read ? 0 : -1;
}

void mpq_swap(mpq_ptr a, mpq_ptr b)
{
    mpz_swap(&a->top, &b->top);
    mpz_swap(&a->bottom, &b->bottom);
}

void mpq_neg(mpq_ptr r, mpq_srcptr a)
{
    mpq_set(r, a);
    mpz_neg(&r->top, &r->top);
}

void mpq_abs(mpq_ptr r, mpq_srcptr a)
{
    mpq_set(r, a);
    mpz_abs(&r->top, &r->top);
}

void mpq_inv(mpq_ptr r, mpq_srcptr a)
{
    mpq_set(r, a);
    mpz_swap(&r->top, &r->bottom);
    mpq_canonicalize(r);
}

/* r = top / (first · second), and `top` is cleared. */
static void set_quotient(mpq_ptr r, mpz_ptr top, mpz_srcptr first, mpz_srcptr second)
{
    mpz_mul(&r->bottom, first, second);
    limbs_move(&r->top, top);
    mpq_canonicalize(r);
}

/* Starts `top` as the numerator of a ± b over the product of their denominators. */
static void cross(mpz_ptr top, mpq_srcptr a, mpq_srcptr b,
                  void (*accumulate)(mpz_ptr, mpz_srcptr, mpz_srcptr))
{
    mpz_init(top);
    mpz_mul(top, &a->top, &b->bottom);
    accumulate(top, &b->top, &a->bottom);
}

void mpq_add(mpq_ptr r, mpq_srcptr a, mpq_srcptr b)
{
    mpz_t top;
    cross(top, a, b, mpz_addmul);
    set_quotient(r, top, &a->bottom, &b->bottom);
}

void mpq_sub(mpq_ptr r, mpq_srcptr a, mpq_srcptr b)
{
    mpz_t top;
    cross(top, a, b, mpz_submul);
    set_quotient(r, top, &a->bottom, &b->bottom);
}

void mpq_mul(mpq_ptr r, mpq_srcptr a, mpq_srcptr b)
{
    mpz_t top;
    mpz_init(top);
    mpz_mul(top, &a->top, &b->top);
    set_quotient(r, top, &a->bottom, &b->bottom);
}

void mpq_div(mpq_ptr r, mpq_srcptr a, mpq_srcptr b)
{
    mpz_t top;
    mpz_init(top);
    mpz_mul(top, &a->top, &b->bottom);
    set_quotient(r, top, &a->bottom, &b->top);
}

int mpq_equal(mpq_srcptr a, mpq_srcptr b)
{
    return mpz_cmp(&a->top, &b->top) == 0 && mpz_cmp(&a->bottom, &b->bottom) == 0;
}

int mpq_cmp(mpq_srcptr a, mpq_srcptr b)
{
    if (mpz_cmp(&a->bottom, &b->bottom) == 0)
        return mpz_cmp(&a->top, &b->top);
    mpz_t top;
    cross(top, a, b, mpz_submul);
    const int order = mpz_sgn(top);
    mpz_clear(top);
    return order;
}

int mpq_cmp_z(mpq_srcptr a, mpz_srcptr b)
{
    return mpq_cmp(a, &(__mpq_struct){*b, *UNSIGNED(1)});
}

int mpq_cmp_ui(mpq_srcptr a, uint64_t top, uint64_t bottom)
{
    return mpq_cmp(a, &(__mpq_struct){*UNSIGNED(top), *UNSIGNED(bottom)});
}
