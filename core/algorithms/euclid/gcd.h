/* The gcd command: what its methods do before and after the work on a pair. */
#ifndef NUMTRACE_EUCLID_GCD_H
#define NUMTRACE_EUCLID_GCD_H

#include "algorithms/euclid/euclid.h"

extern const Command gcd_command;

/* Drops signs on line 0, folds the numbers pairwise, and answers on `last_line`. */
void gcd_run(Recorder *rec, const Input *input, OfPair *pair, unsigned last_line);

/* If a or b is 0, shows their gcd in a step on `line`. Otherwise gives NO_CELL. */
CellId gcd_with_zero(Recorder *rec, Phrase title, CellId a, CellId b, unsigned line);

/* For an OfPair: the bounds on its divisions, unless it is one pair of several. */
void gcd_bounds(Recorder *rec, Phrase title, CellId a, CellId b);
/* A whole OfPair, for the methods that differ only in how they write a division. */
CellId gcd_by_chain(Recorder *rec, const ChainStyle *style, Phrase title, CellId a, CellId b);

#endif
