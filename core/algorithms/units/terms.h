/* A polynomial in x whose coefficients are cells, so that it can be shown and evaluated. */
#ifndef NUMTRACE_UNITS_TERMS_H
#define NUMTRACE_UNITS_TERMS_H

#include "trace/recorder.h"

/* The most terms that are evaluated in trying every residue. */
enum { MOST_TERMS_TRIED = 400000 };

/* ±size·x^degree */
typedef struct {
    CellId size;
    bool negative;
    uint64_t degree;
} Addend;

/* The highest degree first. With no terms it is 0. */
typedef struct {
    Addend *items;
    size_t count;
} Terms;

/* Appends a term to terms that have room for it, unless its coefficient is 0. */
void terms_add(Recorder *rec, Terms *f, mpz_srcptr coefficient, uint64_t degree);
Terms terms_derivative(Recorder *rec, Terms f);
/* Appends f with a cell in place of x, or with the letter itself for NO_CELL. */
void terms_draft(Recorder *rec, Draft *draft, Terms f, CellId x);
/* f(x) mod m, as a cell of that name. */
CellId terms_value(Recorder *rec, const char *name, Terms f, CellId x, CellId m);
/* How many of 0 to m − 1 are roots modulo m, by trying each; NO_CELL if that is too much work. */
CellId terms_count_roots(Recorder *rec, Terms f, CellId m);

#endif
