/* The sieve of Eratosthenes, shared by the methods that differ in where they start and stop. */
#ifndef NUMTRACE_PRIMES_SIEVE_H
#define NUMTRACE_PRIMES_SIEVE_H

#include "registry/registry.h"

extern const Command sieve_command;

/* Both methods lay out their pseudocode on these lines. */
enum { SIEVE_LIST, SIEVE_LOOP, SIEVE_PRIME, SIEVE_STRIKE, SIEVE_RETURN };
#define SIEVE_COUNTER          \
    {                          \
        "strikes", COST_LINEAR \
    }

typedef struct {
    const char *first; /* the formula for the first multiple of p to strike */
    const char *found; /* the sentence for a prime {0} whose first multiple is {1} */
    bool up_to_root;   /* stop at the first p with p² > N */
} SieveStyle;

void sieve_run(Recorder *rec, const Input *input, const SieveStyle *style);

#endif
