/* Polynomials modulo X^r − 1 and n, for AKS. Needs r·n² < 2^64. */
#ifndef NUMTRACE_PRIMES_CYCLIC_H
#define NUMTRACE_PRIMES_CYCLIC_H

#include "trace/recorder.h"

typedef struct {
    size_t r;
    uint64_t n;
    uint64_t *coefficients; /* of X^0 to X^(r−1), and as many again for working */
    mpz_ptr packed, square;
} Cyclic;

Cyclic cyclic_new(Recorder *rec, size_t r, uint64_t n);
/* Makes it X^degree + a. */
void cyclic_set_binomial(Cyclic *f, uint64_t degree, uint64_t a);
void cyclic_square(Cyclic *f);
/* Multiplies it by X + a. */
void cyclic_times_linear(Cyclic *f, uint64_t a);
bool cyclic_equal(const Cyclic *f, const Cyclic *g);
/* A cell that writes it out, with the middle terms of a long one left as dots. */
CellId cyclic_words(Recorder *rec, const Cyclic *f);

#endif
