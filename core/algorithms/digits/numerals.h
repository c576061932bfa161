/* Numbers as arrays of digits, and putting them on paper. */
#ifndef NUMTRACE_DIGITS_NUMERALS_H
#define NUMTRACE_DIGITS_NUMERALS_H

#include "registry/registry.h"

#define TAKES_BASES (TAKES(OPTION_BASE) | TAKES(OPTION_FROM))

/* The two numbers of a digit method as typed, written in the working base. */
typedef struct {
    CellId x, y;
    CellId b; /* the base, in decimal */
    Base base;
} Numerals;

Numerals numerals_read(Recorder *rec, const Input *input);
/* A `draw` for two numbers of the same size. */
void numerals_draw(Random *random, unsigned bits, Text *arguments);
/* By the decimal digits of each. */
extern const Scale numerals_scale;
/* Opens a command on {0} = x and {1} = y as a sub-computation in the same base. */
void numerals_open(Recorder *rec, Numerals numerals, const char *command, CellId x, CellId y);
/* Records `value` as the result of x ∘ y and answers, in decimal too if the base is another. */
void numerals_answer(Recorder *rec, Numerals numerals, const char *sign, CellId value,
                     unsigned line);
CellId in_decimal(Recorder *rec, CellId cell);
/* The cell itself, or for a negative one its magnitude. */
CellId magnitude_of(Recorder *rec, CellId cell);
size_t digit_bits(Base base);

/* Digits from the right, the first of them in place `shift`. */
typedef struct {
    CellId *at;
    size_t count, shift;
} Digits;

/* The digits of |number|, named `letter` with their place as subscript; with no letter, they are
 * those of a number that was worked out, and count as worked out too. Above base 36, a digit is
 * written in decimal. */
Digits digits_of(Recorder *rec, CellId number, Base base, char letter);
Digits digits_new(Recorder *rec, size_t count, size_t shift);
/* NO_CELL outside the digits. */
CellId digit_in_place(Digits digits, size_t place);
/* The number that the digits spell, in their base. */
CellId digits_value(Recorder *rec, Digits digits, Base base);

/* A row of digits. With `width`, any `sign` stands left of that many places; else next to them. */
RowRef paper_digits(Recorder *rec, PanelRef paper, Digits digits, const char *sign, size_t width);
/* Writes a carry unless it is 0, and labels the row when it gets its first. */
void paper_carry(Recorder *rec, RowRef carries, size_t place, CellId carry, Phrase label);

/* Rules off rows that are on the paper already and adds them, a step to a column, on `line`.
 * Counts each addition of two digits. */
Digits paper_sum(Recorder *rec, PanelRef paper, const Digits *rows, size_t count, Numerals numerals,
                 size_t width, unsigned line, unsigned counter);

#endif
