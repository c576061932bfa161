/* What the methods that try one divisor after another share. */
#ifndef NUMTRACE_EUCLID_TRIALS_H
#define NUMTRACE_EUCLID_TRIALS_H

#include "algorithms/euclid/euclid.h"

enum { TRIALS };
#define TRIALS_COUNTER                 \
    {                                  \
        "trial divisions", COST_LINEAR \
    }

enum { LARGEST_TRIAL = 1000000 };

/* Refuses a run that would have to try a divisor past LARGEST_TRIAL. */
_Noreturn void trials_refuse(Recorder *rec);
/* Refuses at once if there are so many large numbers that the trials would add up to too many. */
void trials_expect(Recorder *rec, const Input *input);
/* Sets ⌊√a⌋ + ⌊√b⌋ beside the count, if this pair is the whole problem. */
void trials_bound(Recorder *rec, Phrase title, CellId a, CellId b);

#endif
