/* The multiply command: what its methods do before and after the work. */
#ifndef NUMTRACE_DIGITS_MULTIPLY_H
#define NUMTRACE_DIGITS_MULTIPLY_H

#include "algorithms/digits/numerals.h"

extern const Command multiply_command;

/* Methods keep their first counter for products of two digits. */
enum { DIGIT_PRODUCTS };
#define DIGIT_PRODUCT_COUNTER          \
    {                                  \
        "digit products", COST_PRODUCT \
    }

/* Counts the digit products that the school method needs for x·y. */
void multiply_count_directly(Recorder *rec, Base base, CellId x, CellId y);
/* Sets the school method's count beside the count of digit products. */
void multiply_compare_with_school(Recorder *rec, Numerals factors);
/* Records the result, checks it by dividing back, and answers. */
void multiply_finish(Recorder *rec, Numerals factors, CellId product, unsigned line);

#endif
