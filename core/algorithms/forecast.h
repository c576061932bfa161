/* Reckons what a run will record, so that one that cannot fit is refused before the work is done.
 * A forecast may leave things out, but must never count too much: that would refuse what fits. */
#ifndef NUMTRACE_ALGORITHMS_FORECAST_H
#define NUMTRACE_ALGORITHMS_FORECAST_H

#include "trace/recorder.h"

/* Starts as {.rec = rec}. Each call below adds to it, and ends the run if it passes a limit. */
typedef struct {
    Recorder *rec;
    uint64_t steps, bytes;
} Forecast;

/* Here and below, `reads` is how many cells each sentence or formula is given. */
void forecast_steps(Forecast *forecast, uint64_t count, size_t reads);
void forecast_rows(Forecast *forecast, uint64_t count, size_t slots);
/* Places for cells, in rows or in arrays, that forecast_rows has not counted. */
void forecast_slots(Forecast *forecast, uint64_t count);
/* Cells with no value of their own: words, and copies, which read one cell. */
void forecast_cells(Forecast *forecast, uint64_t count, size_t reads);
/* Cells with a value of at least `limbs` limbs, as mpz_size counts them. */
void forecast_values(Forecast *forecast, uint64_t count, size_t reads, size_t limbs);

#endif
