/* How a method's count of operations grows: real runs on seeded numbers of growing size. */
#ifndef NUMTRACE_COST_GROWTH_H
#define NUMTRACE_COST_GROWTH_H

#include "cost/method_set.h"

enum { MOST_SIZES = 16, USUAL_GROWTH_SEED = 1 };

typedef struct {
    unsigned size;
    double count;  /* of the method's first counter: the mean of a few runs */
    double theory; /* negative where there is none */
} Sample;

typedef struct {
    const Method *method;
    Sample samples[MOST_SIZES];
    size_t count;
    bool is_polynomial; /* and there are samples enough to fit */
    double exponent;
    const char *theory; /* the name of the theoretical curve, or NULL */
} Series;

typedef struct {
    const Command *command;
    const char *size_name;
    bool worst;
    Series series[MOST_RIVALS];
    size_t count;
    size_t work; /* cells and steps, with an allowance for what they leave out */
} Growth;

/* The work is bounded by a count, not by the clock, so a seed gives the same figures everywhere. */
bool growth_measure(Growth *growth, const MethodSet *methods, bool worst, uint64_t seed,
                    Problem *problem);

#endif
