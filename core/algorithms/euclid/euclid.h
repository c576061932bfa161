/* What the methods that rest on Euclid's divisions share. */
#ifndef NUMTRACE_EUCLID_EUCLID_H
#define NUMTRACE_EUCLID_EUCLID_H

#include "registry/registry.h"

/* Methods that divide as Euclid does keep their first counter for it. */
enum { DIVISIONS };
#define EUCLID_COUNTER             \
    {                              \
        "divisions", COST_DIVISION \
    }

/* The numbers as typed, and their magnitudes. */
typedef struct {
    CellId *typed, *sizes;
    size_t count;
} Operands;

/* If any number is negative, dropping the signs is a step of its own, on `line`. */
Operands euclid_operands(Recorder *rec, const Input *input, unsigned line);
/* The same, with the sentence for that step. */
Operands euclid_operands_because(Recorder *rec, const Input *input, unsigned line,
                                 const char *reason);

/* Works on a, b ≥ 0 in panels of its own, the first with this title, and closes its steps. */
typedef CellId OfPair(Recorder *rec, Phrase title, CellId a, CellId b);
/* Folds the magnitudes pairwise. `function` is "gcd" or "lcm", for the titles. */
CellId euclid_fold(Recorder *rec, Operands operands, const char *function, OfPair *pair);
/* Whether the pair with this title is the whole problem, so that a bound on it bounds the run. */
bool euclid_only_pair(Phrase title);
/* Appends "$function(cells) = value$". */
void euclid_draft_value(Recorder *rec, Draft *draft, const char *function, const CellId *cells,
                        size_t count, CellId value);

/* Two numbers, the larger first, that have a common factor more often than chance would give. */
void euclid_draw(Random *random, unsigned bits, Text *arguments);

/* By the decimal digits of the smaller number; the worst pairs are Fibonacci neighbours. */
extern const Scale euclid_scale;
#define LAME_LAW                                   \
    {                                              \
        "Lamé's bound", .exponent = 1, .factor = 5 \
    }

/* Counts the division of a by b, whose quotient is q, and closes its step. */
void euclid_quotient_step(Recorder *rec, unsigned line, CellId a, CellId b, CellId q);
/* Closes the step that found r, the remainder of a on division by b. */
void euclid_remainder_step(Recorder *rec, unsigned line, CellId a, CellId b, CellId r);

/* Sets the three classical bounds beside the count of divisions on a and b, taken in that order. */
void euclid_bounds(Recorder *rec, CellId a, CellId b);

/* How a chain of divisions is written, and the lines of pseudocode it stands for. */
typedef struct {
    const char *line; /* with {0} = {1}·{2} + {3} */
    const char *alignment;
    const char *last_line; /* for b = 0, with {0} and {1}; optional */
    bool larger_first;
    unsigned start, quotient, remainder, shift;
} ChainStyle;

/* Division k, on row k of the panel, is r[k] = q[k]·r[k+1] + r[k+2]. */
typedef struct {
    PanelRef panel;
    CellList r, q;
    CellId gcd;
    bool swapped;
} Chain;

/* Runs Euclid on a, b ≥ 0 in a panel of its own, and marks the last non-zero remainder. */
Chain euclid_chain(Recorder *rec, const ChainStyle *style, Phrase title, CellId a, CellId b);

#endif
