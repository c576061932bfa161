/* A full factorisation by a method that only splits an odd composite in two. */
#ifndef NUMTRACE_PRIMES_SPLITTING_H
#define NUMTRACE_PRIMES_SPLITTING_H

#include "algorithms/primes/factor.h"

/* The first lines of pseudocode. A method's own follow, from SPLITTING_LINES. */
enum { SPLITTING_TWOS, SPLITTING_PRIME, SPLITTING_LINES };
#define SPLITTING_PSEUDOCODE \
    [SPLITTING_TWOS] = "take out the twos", [SPLITTING_PRIME] = "for each part $n$ not prime"

#define SPLITTING_TEST_COUNTER                    \
    {                                             \
        "primality multiplications", COST_PRODUCT \
    }

typedef struct Splitting Splitting;
struct Splitting {
    const Column *columns;
    size_t column_count;
    unsigned last_line;
    unsigned test_counter; /* where the method lists SPLITTING_TEST_COUNTER */
    /* Records how the odd composite n splits, and ends by calling splitting_found. */
    void (*split)(Recorder *rec, Splitting *splitting, CellId n);

    PanelRef table, products;
    int64_t rows;
    CellList parts;
};

void splitting_run(Recorder *rec, const Input *input, Splitting splitting);
/* The next row of the table, which starts an iteration. Ends the run if there are too many. */
RowRef splitting_row(Recorder *rec, Splitting *splitting);
/* Writes n = p·q in the step being recorded. Both are then factorised in their turn. */
void splitting_found(Recorder *rec, Splitting *splitting, CellId n, CellId p, CellId q);

#endif
