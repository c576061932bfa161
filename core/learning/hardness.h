/* How hard a problem is, measured from its trace alone. */
#ifndef NUMTRACE_LEARNING_HARDNESS_H
#define NUMTRACE_LEARNING_HARDNESS_H

#include "asking/request.h"

typedef enum {
    AMOUNT_DIGITS,    /* of the numbers that are given */
    AMOUNT_CELLS,     /* that a student works out */
    AMOUNT_SIDE_ROWS, /* of the work that steps only open, such as an inverse */
    AMOUNT_COUNT
} Amount;

typedef struct {
    /* Two problems have one form if they are worded alike but for their numbers, the longest of
     * which are equally long, and they have as many rows, take the same branches of the method and
     * have the same sort of answer, with as many parts. */
    uint64_t form;
    size_t rows; /* of the main panel */
    size_t amounts[AMOUNT_COUNT];
} Hardness;

/* What can be told without running a request: requests of one form have the same outline. */
uint64_t request_outline(const Request *request);
/* All but the side work, which takes further runs to count. */
Hardness hardness_of(const Request *request, const Trace *trace);
size_t trace_side_rows(const Trace *trace);
/* Whether an amount is as good as the same as the model's. */
bool amount_is_near(size_t amount, size_t model);

#endif
