/* Multiplying, and the sequences that are made of products. */
#include "host.h"

/* Up to this length of the shorter factor, the school method costs less than crossing to BigInt. */
enum { SHORT_LIMBS = 64 };

/* A limb of the shorter factor at a time, so the carry has two halves. */
static void multiply_by_rows(mpz_ptr r, mpz_srcptr longer, mpz_srcptr shorter)
{
    const size_t size = mpz_size(longer) + mpz_size(shorter), width = halves_in(longer);
    const Half *x = (const Half *)longer->limbs;
    Half *row = (Half *)limbs_zeroed(r, size);
    for (size_t k = 0; k < mpz_size(shorter); k++, row += 2) {
        const uint64_t low = (Half)shorter->limbs[k], high = shorter->limbs[k] >> HALF_BITS;
        uint64_t carry = 0;
        for (size_t i = 0; i < width; i++) {
            const uint64_t digit = x[i], sum = digit * low + row[i] + (Half)carry;
            row[i] = (Half)sum;
            carry = digit * high + (sum >> HALF_BITS) + (carry >> HALF_BITS);
        }
        row[width] = (Half)carry;
        row[width + 1] = (Half)(carry >> HALF_BITS);
    }
    limbs_finish(r, size, false);
}

void mpz_mul(mpz_ptr r, mpz_srcptr a, mpz_srcptr b)
{
    const bool negative = (a->size < 0) != (b->size < 0), overlaps = r == a || r == b;
    mpz_srcptr longer = mpz_size(a) < mpz_size(b) ? b : a, shorter = longer == a ? b : a;
    mpz_t apart;
    mpz_init(apart);
    mpz_ptr product = overlaps ? apart : r;
    if (halves_in(a) <= 1 && halves_in(b) <= 1)
        mpz_set_ui(product = r, mpz_get_ui(a) * mpz_get_ui(b));
    else if (mpz_size(shorter) <= SHORT_LIMBS)
        multiply_by_rows(product, longer, shorter);
    else
        host_multiply(product, a, b);
    if (product != r)
        limbs_move(r, apart);
    r->size = negative ? -r->size : r->size;
}

void mpz_mul_ui(mpz_ptr r, mpz_srcptr a, uint64_t b)
{
    mpz_mul(r, a, UNSIGNED(b));
}

void mpz_mul_si(mpz_ptr r, mpz_srcptr a, int64_t b)
{
    mpz_mul(r, a, SIGNED(b));
}

static void accumulate(mpz_ptr r, mpz_srcptr a, mpz_srcptr b,
                       void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr))
{
    mpz_t product;
    mpz_init(product);
    mpz_mul(product, a, b);
    operation(r, r, product);
    mpz_clear(product);
}

void mpz_addmul(mpz_ptr r, mpz_srcptr a, mpz_srcptr b)
{
    accumulate(r, a, b, mpz_add);
}

void mpz_submul(mpz_ptr r, mpz_srcptr a, mpz_srcptr b)
{
    accumulate(r, a, b, mpz_sub);
}

void mpz_addmul_ui(mpz_ptr r, mpz_srcptr a, uint64_t b)
{
    mpz_addmul(r, a, UNSIGNED(b));
}

void mpz_submul_ui(mpz_ptr r, mpz_srcptr a, uint64_t b)
{
    mpz_submul(r, a, UNSIGNED(b));
}

/* The product of first, first + 1, ..., last, by halves so that the factors are of like size. */
static void multiply_range(mpz_ptr r, uint64_t first, uint64_t last)
{
    if (first == last) {
        mpz_set_ui(r, first);
        return;
    }
    const uint64_t middle = first + (last - first) / 2;
    mpz_t upper;
    mpz_init(upper);
    multiply_range(r, first, middle);
    multiply_range(upper, middle + 1, last);
    mpz_mul(r, r, upper);
    mpz_clear(upper);
}

void mpz_fac_ui(mpz_ptr r, uint64_t n)
{
    multiply_range(r, 1, n ? n : 1);
}

/* Term n of the sequence that starts with `first` and 1, in which each is the sum of two. */
static void add_up(mpz_ptr r, uint64_t first, uint64_t n)
{
    mpz_t next;
    mpz_init_set_ui(next, 1);
    for (mpz_set_ui(r, first); n > 0; n--) {
        mpz_add(r, r, next);
        mpz_swap(r, next);
    }
    mpz_clear(next);
}

void mpz_fib_ui(mpz_ptr r, uint64_t n)
{
    add_up(r, 0, n);
}

void mpz_lucnum_ui(mpz_ptr r, uint64_t n)
{
    add_up(r, 2, n);
}
