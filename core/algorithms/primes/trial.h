/* Trial division: the divisors to try and the reason to stop, shared by prime and factor. */
#ifndef NUMTRACE_PRIMES_TRIAL_H
#define NUMTRACE_PRIMES_TRIAL_H

#include "registry/registry.h"

enum { TRIAL_DIVISIONS };
#define TRIAL_COUNTER              \
    {                              \
        "divisions", COST_DIVISION \
    }

typedef enum { TRY_ALL, TRY_ODD } Candidates; /* both start at 2 */

CellId trial_first(Recorder *rec);
CellId trial_next(Recorder *rec, Candidates candidates, CellId d);
/* Whether d² ≤ n. */
bool trial_in_range(const Recorder *rec, CellId d, CellId n);
/* The step at which d² > n shows that n is prime. */
void trial_stop(Recorder *rec, unsigned line, CellId d, CellId n);

/* How many candidates there are up to √n. */
mpz_ptr trial_count(Recorder *rec, Candidates candidates, CellId n);

/* Looks ahead without recording: the first candidate from d on that divides n, or 0 if √n comes
 * first. Adds a step a division to *steps, and refuses the run if they pass the limit. */
uint64_t trial_foresee(Recorder *rec, Candidates candidates, mpz_srcptr n, uint64_t d,
                       uint64_t *steps);

#endif
