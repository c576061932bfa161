/* The gcd and the lcm from prime factorisations: the smaller or the larger exponent of each prime.
 */
#ifndef NUMTRACE_EUCLID_EXPONENTS_H
#define NUMTRACE_EUCLID_EXPONENTS_H

#include "algorithms/euclid/trials.h"

/* The lines of pseudocode that both methods start with. */
enum {
    EXPONENTS_START,
    EXPONENTS_ZERO,
    EXPONENTS_FACTOR,
    EXPONENTS_LOOP,
    EXPONENTS_READ,
    EXPONENTS_CHOOSE,
    EXPONENTS_PRODUCT
};
#define EXPONENTS_PSEUDOCODE                                                                     \
    [EXPONENTS_START] = "$a, b ← abs(A), abs(B)$", [EXPONENTS_FACTOR] = "factorise $a$ and $b$", \
    [EXPONENTS_LOOP] = "for each prime $p$ of either",                                           \
    [EXPONENTS_READ] = "  $α, β ←$ its exponents",                                               \
    [EXPONENTS_PRODUCT] = "return the product of $p^k$"

typedef enum { EXPONENTS_MIN, EXPONENTS_MAX } Choice;

/* For a, b > 0: both factorisations, a row to each prime, and the product, which it returns. */
CellId exponents_run(Recorder *rec, Choice choice, Phrase title, CellId a, CellId b);

#endif
