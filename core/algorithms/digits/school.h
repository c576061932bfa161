/* What the school methods of multiplication share: they work on the digits of the magnitudes. */
#ifndef NUMTRACE_DIGITS_SCHOOL_H
#define NUMTRACE_DIGITS_SCHOOL_H

#include "algorithms/digits/multiply.h"

enum { DIGIT_ADDITIONS = DIGIT_PRODUCTS + 1 };
/* Every method has a step to set the work out, and one to answer. */
enum { SCHOOL_OUTER_STEPS = 2 };
#define SCHOOL_COUNTERS                    \
    {                                      \
        DIGIT_PRODUCT_COUNTER,             \
        {                                  \
            "digit additions", COST_LINEAR \
        }                                  \
    }
#define SCHOOL_INSTEAD "Try -m karatsuba --cutoff 100, or larger digits with --base 2^32."

typedef struct {
    Numerals typed;
    CellId x, y; /* the magnitudes */
    Digits a, b;
} School;

/* Takes the signs off, as a step on line 0 if there are any. */
School school_begin(Recorder *rec, Numerals typed);
/* Writes one factor under the other, and rules them off across `width` places. */
void school_write_factors(Recorder *rec, PanelRef paper, const School *school, size_t width);
void school_count_product(Recorder *rec, const School *school);
/* Reads the product off its digits, gives it its sign, and answers. */
void school_finish(Recorder *rec, const School *school, Digits product, unsigned line);

#endif
