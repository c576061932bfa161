/* The start and the finish of a factorisation, whichever method finds the primes. */
#ifndef NUMTRACE_PRIMES_FACTOR_H
#define NUMTRACE_PRIMES_FACTOR_H

#include "registry/registry.h"

extern const Command factor_command;

/* A product of two odd primes of like size: what a method that splits numbers is for. */
void factor_draw_product(Random *random, unsigned bits, Text *arguments);

typedef struct {
    CellId typed, size; /* N and |N| */
    CellList primes;    /* the method appends each as often as it divides N, in any order */
} Factoring;

/* Refuses 0, and records a step for a negative N and for ±1. */
Factoring factor_start(Recorder *rec, const Input *input, unsigned line);
/* Collects equal primes into powers, then gives the results, the check and the answer. */
void factor_finish(Recorder *rec, const Factoring *factoring, unsigned line);

#endif
