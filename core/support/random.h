/* A seeded generator (SplitMix64) that gives the same numbers on every machine. */
#ifndef NUMTRACE_SUPPORT_RANDOM_H
#define NUMTRACE_SUPPORT_RANDOM_H

#include <gmp.h>
#include <stdint.h>

typedef struct {
    uint64_t state; /* the seed, to begin with */
} Random;

uint64_t random_next(Random *random);
/* From low to high, both included. */
uint64_t random_between(Random *random, uint64_t low, uint64_t high);
/* A number whose binary form has exactly `bits` digits, for bits ≥ 1. */
void random_bits(Random *random, mpz_ptr value, unsigned bits);

#endif
