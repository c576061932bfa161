/* A modulus split into prime powers, and lists of residues: what the methods for any M share. */
#ifndef NUMTRACE_UNITS_MODULI_H
#define NUMTRACE_UNITS_MODULI_H

#include "algorithms/units/units.h"
#include "numbers/effort.h"

/* The most residues that are worked out one by one, and the most that a sentence names. */
enum { MOST_LISTED = 1000, MOST_NAMED = 16 };

typedef struct {
    CellId p, k, power; /* power = p^k */
} Part;

typedef struct {
    Part *items; /* ascending */
    size_t count;
} Parts;

/* The prime powers in n ≥ 1. Refuses, calling n by `name`, if it is too hard to factorise. */
Parts moduli_split(Recorder *rec, CellId n, const char *name, Effort *effort);
bool moduli_is_prime(const Recorder *rec, Parts parts);
/* Appends "2^3*5", or "1". */
void moduli_draft_product(Recorder *rec, Draft *draft, Parts parts);
/* φ(n), from the primes of n. `name` is that of the new cell. */
CellId moduli_phi(Recorder *rec, const char *name, CellId n, Parts parts);

void residues_sort(Recorder *rec, CellList *list);
/* Appends "1, 4, 7", as prose or as mathematics. Past `most`, dots stand for all but the last. */
void residues_draft(Recorder *rec, Draft *draft, CellList list, size_t most);
/* A column whose key and heading both end in a number. */
Column residues_column(Recorder *rec, const char *key, const char *heading, int64_t number);

#endif
