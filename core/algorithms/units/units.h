/* What the methods on units and residues share: their domains, and small factorisations. */
#ifndef NUMTRACE_UNITS_UNITS_H
#define NUMTRACE_UNITS_UNITS_H

#include "registry/registry.h"

#define UNITS_TOPIC "Units and residues"

/* A longer number takes too long to test. */
enum { UNITS_PRIME_BITS = 4096 };

bool units_is_prime(mpz_srcptr n);
/* An odd prime of `bits` bits, or of 3 if that is more. */
void units_draw_prime(Random *random, mpz_ptr p, unsigned bits);
/* A number from 2 to m − 2, for m ≥ 4. */
void units_draw_residue(Random *random, mpz_ptr a, mpz_srcptr m);

/* Refuses a modulus below 1, quoting it as `shown`. */
void units_expect_modulus(Recorder *rec, mpz_srcptr m, const char *shown);
/* The operand at `index`, refused unless it is 1 or more. */
CellId units_modulus(Recorder *rec, const Input *input, size_t index);
/* The operand at `index`, refused unless it is prime. */
CellId units_prime(Recorder *rec, const Input *input, size_t index, const char *name);
/* a mod m, with a step if that is not a. */
CellId units_reduce(Recorder *rec, CellId a, CellId m, unsigned line);

typedef struct {
    mpz_srcptr p;
    uint64_t exponent;
} UnitsFactor;

typedef struct {
    UnitsFactor *items; /* ascending */
    size_t count;
    bool tested; /* the last is too large for trial division, and Miller–Rabin proves it prime */
} UnitsFactors;

/* Factorises n ≥ 1 by trial division without recording it, until what is left is known to be
 * prime. Refuses if that takes more trials than `factor` allows. */
UnitsFactors units_factorise(Recorder *rec, mpz_srcptr n);

#endif
