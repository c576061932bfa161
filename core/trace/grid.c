#include "trace/grid.h"

#include <string.h>

/* Kept numbers ascend by step as well as by value, so either can be searched for. */
static size_t first_kept_from(const Grid *grid, Kept least)
{
    size_t low = 0, high = grid->kept.count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (grid->kept.items[middle].number < least.number ||
            grid->kept.items[middle].step < least.step)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void grid_fates(const Grid *grid, uint32_t first, size_t count, Fate *fates)
{
    const size_t end = first + count;
    memset(fates, 0, count * sizeof *fates);
    for (size_t i = first_kept_from(grid, (Kept){.number = first});
         i < grid->kept.count && grid->kept.items[i].number < end; i++)
        fates[grid->kept.items[i].number - first].kept_at = grid->kept.items[i].step;

    for (size_t i = 0; i < grid->runs.count; i++) {
        const Run *run = &grid->runs.items[i];
        uint32_t k = run->first >= first ? 0 : (first - run->first + run->stride - 1) / run->stride;
        for (size_t n = run->first + (size_t)k * run->stride; k < run->count && n < end;
             k++, n += run->stride) {
            Fate *fate = &fates[n - first];
            if (!fate->struck_at) {
                fate->struck_at = run->step + k;
                fate->by = run->stride;
            } else if (!fate->again_at) {
                fate->again_at = run->step + k;
            }
        }
    }
}

uint32_t grid_struck_by_step(const Trace *trace, StepNumber number)
{
    const Step *step = trace_step(trace, number);
    if (step->run == NO_INDEX)
        return 0;
    const Run *run = &trace->grid.runs.items[step->run];
    return run->first + (number - run->step) * run->stride;
}

uint32_t grid_kept_by_step(const Grid *grid, StepNumber number)
{
    const size_t i = first_kept_from(grid, (Kept){.step = number});
    return i < grid->kept.count && grid->kept.items[i].step == number ? grid->kept.items[i].number
                                                                      : 0;
}

const Run *grid_first_run(const Grid *grid, uint32_t number)
{
    for (size_t i = 0; i < grid->runs.count; i++) {
        const Run *run = &grid->runs.items[i];
        if (number >= run->first && (number - run->first) % run->stride == 0 &&
            (number - run->first) / run->stride < run->count)
            return run;
    }
    return NULL;
}
