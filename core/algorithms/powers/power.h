/* The power command: what its methods do before and after raising x to a positive exponent. */
#ifndef NUMTRACE_POWERS_POWER_H
#define NUMTRACE_POWERS_POWER_H

#include "algorithms/fractions/ratio.h"

extern const Command power_command;

enum { MULTIPLICATIONS };
#define POWER_COUNTER                   \
    {                                   \
        "multiplications", COST_PRODUCT \
    }
#define POWER_INSTEAD "Add --mod M to keep the numbers small, or try a smaller exponent."

/* An exponent of more bits than this is not spelt out as a product. */
enum { SPELT_BITS = 20 };

typedef struct {
    Ratio x;
    CellId n;
    CellId m; /* NO_CELL without a modulus */
} Power;

/* Raises x to n ≥ 1 in panels of its own, and closes its steps. With a modulus, 0 ≤ x < m. */
typedef Ratio Raise(Recorder *rec, Power power);

/* Adjusts the input on line 0, raises, and answers on `last_line`. */
void power_run(Recorder *rec, const Input *input, Raise *raise, unsigned last_line);

/* One counted multiplication, reduced if there is a modulus. The formula has no "mod", and has
 * one variable if it is a square, when `b` is NULL. */
Ratio power_multiply(Recorder *rec, Power power, const char *formula, Ratio a, const Ratio *b);
/* Puts a value in a table, and returns it as it stands there. */
Ratio power_put(Recorder *rec, RowRef row, size_t slot, Ratio value);
/* A table whose title gives the modulus, if there is one. */
PanelRef power_table(Recorder *rec, Power power, const Column *columns, size_t count);

/* Appends a check that the power is `value`, with every number in it worked out. With a modulus,
 * x is whole, and has an inverse if n < 0. */
void power_draft_check(Recorder *rec, Draft *claim, Power power, Ratio value);

/* For the two binary methods. */

/* Writes n in binary as a step, and returns the place of its leading bit. */
int64_t power_write_binary(Recorder *rec, Power power, unsigned line, const char *direction);
/* The bit of n in place i. */
CellId power_bit(Recorder *rec, Power power, CellId i);
/* Writes the line "xⁿ = product". */
void power_write_product(Recorder *rec, Power power, Phrase product);
void power_binary_bound(Recorder *rec, Power power, int64_t leading);

#endif
