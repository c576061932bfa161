/* Column addition and subtraction. Either command may need the other, depending on the signs. */
#ifndef NUMTRACE_DIGITS_COLUMNS_H
#define NUMTRACE_DIGITS_COLUMNS_H

#include "algorithms/digits/numerals.h"

/* Both methods lay out their pseudocode on these lines. On COLUMNS_OTHER, the signs have turned
 * one operation into the other. */
enum {
    COLUMNS_SIGNS,
    COLUMNS_OTHER,
    COLUMNS_LOOP,
    COLUMNS_TOTAL,
    COLUMNS_DIGIT,
    COLUMNS_CARRY,
    COLUMNS_RETURN
};

typedef enum { COLUMNS_ADD, COLUMNS_SUBTRACT } ColumnOperation;

void columns_run(Recorder *rec, const Input *input, ColumnOperation operation);

#endif
