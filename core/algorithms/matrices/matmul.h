/* The matmul command. A method is a scheme: some products of sums of blocks, and the sums of those
 * products that are the four blocks of C. */
#ifndef NUMTRACE_MATRICES_MATMUL_H
#define NUMTRACE_MATRICES_MATMUL_H

#include "registry/registry.h"

extern const Command matmul_command;

/* Input.shape. The numbers are the entries of A and then of B, row by row. */
enum { A_ROWS, A_COLUMNS, B_ROWS, B_COLUMNS };
enum { LARGEST_SIDE = 16 };

enum { QUARTERS = 4, MOST_PRODUCTS = 8, MOST_SUMMANDS = 4 };
enum { A11 = 1, A12, A21, A22, B11, B12, B21, B22 };

/* Blocks or products, numbered from 1 and negated to subtract. The first is added; 0 ends it. */
typedef struct {
    int terms[MOST_SUMMANDS + 1];
} Sum;

typedef struct {
    const char *const *names; /* of the products */
    size_t count;
    struct {
        Sum left, right;
    } products[MOST_PRODUCTS];
    Sum quarters[QUARTERS];
    const char *reasons[QUARTERS]; /* why each sum is right: a sentence */
    const char *bound;             /* a phrase over k, 7^k and 8^k */
    const char *option;            /* what makes a sub-computation use this scheme */
} Scheme;

enum { MATMUL_PAD, MATMUL_SPLIT, MATMUL_PRODUCT, MATMUL_RECURSE, MATMUL_COMBINE, MATMUL_RETURN };
#define MATMUL_PSEUDOCODE                                                             \
    [MATMUL_PAD] = "pad to a side of $2^k$", [MATMUL_SPLIT] = "cut $A$, $B$ in four", \
    [MATMUL_RECURSE] = "  multiply (recurse)", [MATMUL_RETURN] = "return $C$, unpadded"

enum { MULTIPLICATIONS, ADDITIONS };
#define MATMUL_COUNTERS \
    [MULTIPLICATIONS] = {"multiplications", COST_PRODUCT}, [ADDITIONS] = {"additions", COST_LINEAR}

void matmul_run(Recorder *rec, const Input *input, const Scheme *scheme);

/* The recursion below the top level: counted, but not shown. Squares are held row by row, and
 * their side is a power of 2. */
mpz_srcptr *matmul_recurse(Recorder *rec, const Scheme *scheme, const mpz_srcptr *a,
                           const mpz_srcptr *b, size_t side);
/* Where entry `at` of a quarter, whose side is `half`, stands in the whole square. */
size_t matmul_place(size_t quarter, size_t at, size_t half);

#endif
