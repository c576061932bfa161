/* The gcd command: what its methods do before and after the work on a pair. */
#ifndef NUMTRACE_EUCLID_GCD_H
#define NUMTRACE_EUCLID_GCD_H

#include "algorithms/euclid/euclid.h"

extern const Command gcd_command;

/* Finds the gcd of a, b ≥ 0 in panels of its own, the first with this title, and closes its steps.
 */
typedef CellId GcdOfPair(Recorder *rec, Phrase title, CellId a, CellId b);

/* Drops signs on line 0, folds the numbers pairwise, and answers on `last_line`. */
void gcd_run(Recorder *rec, const Input *input, GcdOfPair *pair, unsigned last_line);

/* For a GcdOfPair: the bounds on its divisions, unless it is one pair of several. */
void gcd_bounds(Recorder *rec, Phrase title, CellId a, CellId b);
/* A whole GcdOfPair, for the methods that differ only in how they write a division. */
CellId gcd_by_chain(Recorder *rec, const ChainStyle *style, Phrase title, CellId a, CellId b);

#endif
