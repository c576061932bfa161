/* Karatsuba's recursion, shared by the methods that differ in their third product. */
#ifndef NUMTRACE_DIGITS_KARATSUBA_H
#define NUMTRACE_DIGITS_KARATSUBA_H

#include "algorithms/digits/multiply.h"

/* Both methods lay out their pseudocode on these lines. */
enum {
    KARATSUBA_CALL,
    KARATSUBA_SHORT,
    KARATSUBA_HALF,
    KARATSUBA_SPLIT_X,
    KARATSUBA_SPLIT_Y,
    KARATSUBA_LOW,
    KARATSUBA_HIGH,
    KARATSUBA_THIRD,
    KARATSUBA_MIDDLE,
    KARATSUBA_JOIN
};

enum { KARATSUBA_ADDITIONS = DIGIT_PRODUCTS + 1 };
#define KARATSUBA_COUNTERS           \
    {                                \
        DIGIT_PRODUCT_COUNTER,       \
        {                            \
            "additions", COST_LINEAR \
        }                            \
    }

#define KARATSUBA_PSEUDOCODE(third, middle)                                                       \
    {                                                                                             \
        [KARATSUBA_CALL] = "$mul(x, y)$, of $n$ digits:",                                         \
        [KARATSUBA_SHORT] = "  if short, return $x*y$", [KARATSUBA_HALF] = "  $k ← ceil(n / 2)$", \
        [KARATSUBA_SPLIT_X] = "  split $x = x[0] + x[1]*b^k$",                                    \
        [KARATSUBA_SPLIT_Y] = "  split $y = y[0] + y[1]*b^k$",                                    \
        [KARATSUBA_LOW] = "  $z[0] ← mul(x[0], y[0])$",                                           \
        [KARATSUBA_HIGH] = "  $z[2] ← mul(x[1], y[1])$", [KARATSUBA_THIRD] = (third),             \
        [KARATSUBA_MIDDLE] = (middle),                                                            \
        [KARATSUBA_JOIN] = "  return $z[0] + z[1]*b^k + z[2]*b^(2k)$",                            \
    }

typedef struct {
    const char *of_x, *of_y; /* formulas for the third product's factors, from the halves */
    void (*combine)(mpz_ptr factor, mpz_srcptr low, mpz_srcptr high); /* as they do */
    const char *factors; /* the line that shows them: x₀, x₁, the first, y₀, y₁, the second */
    const char *why;     /* the sentence for that line */
    const char *name;    /* of the third product */
    const char *middle;      /* the formula for z₁ */
    const char *middle_line; /* with {0} to {2} in that formula's order, and {3} for z₁ */
    bool third_first;        /* the formula starts with the third product, not with z₀ */
    bool never_grows;        /* the third product's factors are no longer than the halves */
} KaratsubaStyle;

void karatsuba_run(Recorder *rec, const Input *input, const KaratsubaStyle *style);

#endif
