/* Prime factors, and the functions that follow from them, where they are used and not taught. */
#ifndef NUMTRACE_NUMBERS_FACTORS_H
#define NUMTRACE_NUMBERS_FACTORS_H

#include "numbers/digits.h"
#include "numbers/effort.h"

typedef struct {
    __mpz_struct prime;
    uint64_t exponent;
} PrimePower;

/* Ascending. Zeroed, it is the factors of 1. */
typedef VECTOR(PrimePower) Factors;

/* For n ≥ 1, by trial division and Pollard's rho; a large factor is prime by Baillie–PSW. False if
 * the effort runs out. Clear the factors whatever the outcome. */
bool factors_find(Factors *factors, mpz_srcptr n, Effort *effort);
void factors_clear(Factors *factors);

void factors_phi(mpz_ptr value, const Factors *factors);
void factors_sigma(mpz_ptr value, const Factors *factors);
void factors_tau(mpz_ptr value, const Factors *factors);

/* The order of a unit a modulo m ≥ 1. False if the effort runs out. */
bool factors_order(mpz_ptr order, mpz_srcptr a, mpz_srcptr m, Effort *effort);

#endif
