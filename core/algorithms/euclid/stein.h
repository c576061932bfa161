/* Stein's binary algorithm, with or without Bézout's coefficients. */
#ifndef NUMTRACE_EUCLID_STEIN_H
#define NUMTRACE_EUCLID_STEIN_H

#include "algorithms/euclid/egcd.h"

enum { STEIN_SUBTRACTIONS, STEIN_HALVINGS };
#define STEIN_COUNTERS                                                                    \
    [STEIN_SUBTRACTIONS] = {"subtractions", COST_LINEAR}, [STEIN_HALVINGS] = {"halvings", \
                                                                              COST_LINEAR}

/* Whether each number carries a pair (x, y), and the lines of pseudocode for each action. */
typedef struct {
    bool extended;
    unsigned start, halve_both, halve_l, halve_s, swap, subtract, result;
    unsigned start_pairs, halve_pair, adjust_pair; /* if extended */
} SteinStyle;

/* Refuses at once if the gcd of the input's numbers, taken in turn, would pass a limit. */
void stein_foresee(Recorder *rec, const Input *input, bool extended);
/* Runs on a, b > 0, a row to each action. x and y are NO_CELL unless the style is extended. */
Bezout stein_run(Recorder *rec, const SteinStyle *style, Phrase title, CellId a, CellId b);

#endif
