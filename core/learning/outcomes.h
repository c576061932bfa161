/* What came of the problems that have been run, so that none need be run twice to be turned down.
 */
#ifndef NUMTRACE_LEARNING_OUTCOMES_H
#define NUMTRACE_LEARNING_OUTCOMES_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t request; /* its hash; 0 in a free slot */
    uint64_t fingerprint, effort, work;
    size_t rows;
} Outcome;

/* Zeroed, it is empty; free(outcomes.slots) ends it. */
typedef struct {
    Outcome *slots;
    size_t count, capacity;
} Outcomes;

void outcomes_put(Outcomes *outcomes, Outcome outcome);
/* NULL if it is not there. */
const Outcome *outcomes_find(const Outcomes *outcomes, uint64_t request);

#endif
