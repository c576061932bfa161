/* What happens to each number of a trace's grid, worked out from the runs of marks. */
#ifndef NUMTRACE_TRACE_GRID_H
#define NUMTRACE_TRACE_GRID_H

#include "trace/trace.h"

/* Steps are 0 for what never happens. */
typedef struct {
    StepNumber kept_at, struck_at, again_at;
    uint32_t by; /* the stride of the run that struck it first */
} Fate;

/* The fates of the `count` numbers from `first` on. */
void grid_fates(const Grid *grid, uint32_t first, size_t count, Fate *fates);
/* The number that a step strikes, or 0 if it strikes none. */
uint32_t grid_struck_by_step(const Trace *trace, StepNumber number);
/* The first number that a step keeps, or 0. */
uint32_t grid_kept_by_step(const Grid *grid, StepNumber number);
/* The first run that strikes a number, or NULL. */
const Run *grid_first_run(const Grid *grid, uint32_t number);

#endif
