/* Testing by trial division, shared by the methods that differ in the divisors they try. */
#ifndef NUMTRACE_PRIMES_PRIME_TRIAL_H
#define NUMTRACE_PRIMES_PRIME_TRIAL_H

#include "algorithms/primes/prime.h"
#include "algorithms/primes/trial.h"

/* Both methods lay out their pseudocode on these lines. */
enum { TRIAL_START, TRIAL_LOOP, TRIAL_DIVIDE, TRIAL_COMPOSITE, TRIAL_PRIME };
#define TRIAL_PSEUDOCODE(loop)                                                             \
    {                                                                                      \
        [TRIAL_START] = "if $N < 2$: neither", [TRIAL_LOOP] = (loop),                      \
        [TRIAL_DIVIDE] = "  if $N mod d = 0$", [TRIAL_COMPOSITE] = "    return composite", \
        [TRIAL_PRIME] = "return prime",                                                    \
    }
#define TRIAL_INSTEAD "Try -m miller-rabin, which needs no divisors."

void prime_by_trial(Recorder *rec, const Input *input, Candidates candidates);

#endif
