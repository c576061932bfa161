#include "trace/progress.h"

#include <stdlib.h>

#include "support/random.h"

static bool is_work(const Trace *trace, CellId id)
{
    const Cell *cell = trace_cell(trace, id);
    return cell->worked && cell->value && !trace_cell_is_copy(trace, id);
}

static bool is_idle(const Trace *trace, StepNumber number)
{
    const Step *step = trace_step(trace, number);
    for (CellId id = step->first_cell; id < step->end_cell; id++)
        if (is_work(trace, id))
            return false;
    return step->run == NO_INDEX;
}

static uint64_t mix(uint64_t key, uint64_t more)
{
    Random random = {key};
    random = (Random){random_next(&random) + more};
    return random_next(&random);
}

/* The ends of a long number tell it from others well enough, and at no cost. */
static uint64_t key_of_value(mpz_srcptr value)
{
    if (!value)
        return 0;
    const mp_size_t size = (mp_size_t)mpz_size(value);
    return mix(mix(mpz_getlimbn(value, 0), mpz_getlimbn(value, size - 1)),
               (uint64_t)(size * mpz_sgn(value)));
}

/* Methods write one formula in different orders, so the sources are only added up. */
static uint64_t key_of(const Trace *trace, CellId id)
{
    const Cell *cell = trace_cell(trace, id);
    uint64_t sources = 0;
    for (size_t i = 0; i < cell->phrase.count; i++)
        sources += key_of_value(trace_cell(trace, cell->phrase.cells[i])->value);
    return mix(key_of_value(cell->value), sources);
}

static int by_key(const void *first, const void *second)
{
    const Work *a = first, *b = second;
    return (a->key > b->key) - (a->key < b->key);
}

static void merge_repeats(Progress *progress)
{
    Work *pieces = progress->pieces.items;
    if (!pieces)
        return;
    qsort(pieces, progress->pieces.count, sizeof *pieces, by_key);
    size_t last = 0;
    for (size_t i = 1; i < progress->pieces.count; i++) {
        if (pieces[i].key != pieces[last].key) {
            pieces[++last] = pieces[i];
        } else {
            pieces[last].done += pieces[i].done;
            pieces[last].to_do += pieces[i].to_do;
        }
    }
    progress->pieces.count = last + 1;
}

Progress progress_at(const Trace *trace, StepNumber step)
{
    Progress progress = {.finished = step == trace->last_step};
    if (step == 1 || progress.finished)
        return progress;
    while (step - progress.idle > 1 && is_idle(trace, step - progress.idle))
        progress.idle++;
    for (CellId id = 1; id < trace->cells.count; id++) {
        const bool done = trace_cell(trace, id)->step <= step;
        if (is_work(trace, id))
            VECTOR_PUSH(progress.pieces, (Work){key_of(trace, id), done, !done});
    }
    merge_repeats(&progress);
    return progress;
}

/* 1 for work that was done, −1 for work that was still to come, and 0 if it is not shared. */
static int take(Progress *progress, uint64_t key)
{
    Work *work = bsearch(&(Work){.key = key}, progress->pieces.items, progress->pieces.count,
                         sizeof *work, by_key);
    if (work && work->done) {
        work->done--;
        return 1;
    }
    if (work && work->to_do) {
        work->to_do--;
        return -1;
    }
    return 0;
}

StepNumber progress_find(Progress *progress, const Trace *other)
{
    if (progress->finished)
        return other->last_step;
    /* The answer is held back for those who had reached it. */
    const StepNumber latest = MAX(other->last_step - 1, 1);
    StepNumber found = 1;
    int64_t score = 0, best = 0;
    for (CellId id = 1; id < other->cells.count && progress->pieces.count; id++) {
        score += is_work(other, id) ? take(progress, key_of(other, id)) : 0;
        if (score > best) {
            best = score;
            found = MIN(trace_cell(other, id)->step, latest);
        }
    }
    for (StepNumber idle = 0;
         best && idle < progress->idle && found < latest && is_idle(other, found + 1); idle++)
        found++;
    return found;
}

void progress_clear(Progress *progress)
{
    free(progress->pieces.items);
    *progress = (Progress){0};
}
