/* A scheme applied all the way down to single numbers, each operation counted as it is done. */
#include <stdlib.h>

#include "algorithms/matrices/matmul.h"

size_t matmul_place(size_t quarter, size_t at, size_t half)
{
    return (quarter / 2 * half + at / half) * 2 * half + quarter % 2 * half + at % half;
}

static void count(Recorder *rec, unsigned counter, mpz_srcptr a, mpz_srcptr b)
{
    const size_t m = mpz_sizeinbase(a, 2), n = mpz_sizeinbase(b, 2);
    rec_count_many(rec, counter, 1, counter == ADDITIONS ? MAX(m, n) : (m + n) / 2);
}

static mpz_srcptr *add_up(Recorder *rec, const Sum *sum, mpz_srcptr *const *parts, size_t entries)
{
    mpz_srcptr *total = rec_array(rec, mpz_srcptr, entries);
    for (size_t at = 0; at < entries; at++) {
        total[at] = parts[sum->terms[0] - 1][at];
        mpz_ptr entry = sum->terms[1] ? rec_integer(rec) : NULL;
        for (const int *term = sum->terms + 1; *term; term++) {
            mpz_srcptr other = parts[abs(*term) - 1][at];
            count(rec, ADDITIONS, total[at], other);
            (*term > 0 ? mpz_add : mpz_sub)(entry, total[at], other);
            total[at] = entry;
        }
    }
    return total;
}

mpz_srcptr *matmul_recurse(Recorder *rec, const Scheme *scheme, const mpz_srcptr *a,
                           const mpz_srcptr *b, size_t side)
{
    mpz_srcptr *c = rec_array(rec, mpz_srcptr, side * side);
    if (side < 2) {
        mpz_ptr product = rec_integer(rec);
        mpz_mul(product, a[0], b[0]);
        count(rec, MULTIPLICATIONS, a[0], b[0]);
        c[0] = product;
        return c;
    }
    const size_t half = side / 2, entries = half * half;
    mpz_srcptr *blocks[2 * QUARTERS], *products[MOST_PRODUCTS];
    for (size_t k = 0; k < COUNT_OF(blocks); k++) {
        blocks[k] = rec_array(rec, mpz_srcptr, entries);
        for (size_t at = 0; at < entries; at++)
            blocks[k][at] = (k < QUARTERS ? a : b)[matmul_place(k % QUARTERS, at, half)];
    }
    for (size_t k = 0; k < scheme->count; k++)
        products[k] =
            matmul_recurse(rec, scheme, add_up(rec, &scheme->products[k].left, blocks, entries),
                           add_up(rec, &scheme->products[k].right, blocks, entries), half);
    for (size_t k = 0; k < QUARTERS; k++) {
        const mpz_srcptr *quarter = add_up(rec, &scheme->quarters[k], products, entries);
        for (size_t at = 0; at < entries; at++)
            c[matmul_place(k, at, half)] = quarter[at];
    }
    return c;
}
