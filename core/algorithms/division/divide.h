/* The divide command: what its methods do before and after the division. */
#ifndef NUMTRACE_DIVISION_DIVIDE_H
#define NUMTRACE_DIVISION_DIVIDE_H

#include "algorithms/digits/numerals.h"

extern const Command divide_command;

/* The numbers as typed. Refuses a divisor of 0. */
Numerals divide_begin(Recorder *rec, const Input *input);
/* Answers A = B·q + r, and says whether B divides A. The check is the caller's. */
void divide_finish(Recorder *rec, Numerals n, CellId q, CellId r, unsigned line);
void divide_check(Recorder *rec, Numerals n, CellId q, CellId r);

#endif
