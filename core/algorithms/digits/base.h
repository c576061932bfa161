/* The base command: what its methods do before and after the conversion. */
#ifndef NUMTRACE_DIGITS_BASE_H
#define NUMTRACE_DIGITS_BASE_H

#include "algorithms/digits/numerals.h"

extern const Command base_command;

typedef struct {
    CellId typed, size; /* in the base they were written in */
    Base from, to;
} Conversion;

/* Takes any sign off as a step on line 0. Without --to, decimal becomes binary and all else
 * decimal. */
Conversion base_begin(Recorder *rec, const Input *input);
/* `converted` is the magnitude, in the new base. */
void base_finish(Recorder *rec, Conversion conversion, CellId converted, unsigned line);
/* The digits of the number as it was written, each in decimal. */
Digits base_written_digits(Recorder *rec, Conversion conversion);
/* Adds d₀ + d₁·b + …, highest power first, to a draft of mathematics. */
void base_draft_expansion(Recorder *rec, Draft *draft, Digits digits, CellId base);

#endif
