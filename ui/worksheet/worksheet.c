/* Draws the problems. A sheet depends on those before it, which it must not repeat, and on none
 * after it. So the earlier sheets are always drawn, whether or not they are wanted. */
#include "worksheet/worksheet.h"

#include <stdlib.h>

#include "support/bounds.h"

typedef VECTOR(uint64_t) Fingerprints;

/* A drawer never repeats itself, but two of them may serve one command. */
static Trace *draw_unseen(Drawer *drawer, Fingerprints *seen, Problem *problem)
{
    for (;;) {
        Trace *trace = drawer_next(drawer, problem);
        if (!trace)
            return NULL;
        const uint64_t fingerprint = trace_fingerprint(trace);
        size_t at = 0;
        while (at < seen->count && seen->items[at] != fingerprint)
            at++;
        if (at == seen->count) {
            VECTOR_PUSH(*seen, fingerprint);
            return trace;
        }
        trace_free(trace);
    }
}

static void see_given(const Worksheet *worksheet, Fingerprints *seen)
{
    for (size_t i = 0; i < worksheet->kinds.count; i++) {
        const Kind *kind = &worksheet->kinds.items[i];
        Trace *trace = kind->typed ? request_run(&kind->request, NULL, &(Problem){0}) : NULL;
        if (trace)
            VECTOR_PUSH(*seen, trace_fingerprint(trace));
        trace_free(trace);
    }
}

static bool draw_sheets(Worksheet *worksheet, Drawer **drawers, Problem *problem)
{
    Fingerprints seen = {0};
    Random seeds = {worksheet->seed};
    size_t bytes = 0;
    bool drawn = true;
    see_given(worksheet, &seen);
    for (size_t at = 0; drawn && at < worksheet->last * worksheet->count; at++) {
        const size_t kind = worksheet_kind_at(worksheet, at % worksheet->count);
        /* Each surveys its command when its turn first comes, so a refusal waits for no later one.
         */
        if (!drawers[kind] && !worksheet->kinds.items[kind].typed)
            drawers[kind] = drawer_new(&worksheet->kinds.items[kind].request, worksheet->rows,
                                       random_next(&seeds));
        Drawer *drawer = drawers[kind];
        Trace *trace = drawer ? draw_unseen(drawer, &seen, problem)
                              : request_run(&worksheet->kinds.items[kind].request, NULL, problem);
        drawn = trace != NULL;
        if (worksheet->watcher)
            worksheet->watcher->keep_going(worksheet->watcher, (StepNumber)at);
        if (!drawn || at / worksheet->count + 1 < worksheet->first) {
            trace_free(trace);
            continue;
        }
        VECTOR_PUSH(worksheet->problems, trace);
        worksheet->is_uneven |= drawer && drawer_has_stretched(drawer);
        bytes += trace_bytes(trace);
        if (bytes > LIMIT_TRACE_BYTES)
            drawn = problem_set(problem, PROBLEM_LIMIT,
                                "These sheets would pass the limit of 512 MiB. Ask for fewer "
                                "problems, or for fewer rows.");
    }
    free(seen.items);
    return drawn;
}

bool worksheet_draw(Worksheet *worksheet, Problem *problem)
{
    const size_t kinds = MIN(worksheet->kinds.count, worksheet->count);
    if (worksheet->last * worksheet->count > MOST_PROBLEMS)
        return problem_set(problem, PROBLEM_LIMIT,
                           "A worksheet has at most %d problems, which is %zu sheets of %zu. Ask "
                           "for fewer.",
                           MOST_PROBLEMS, MOST_PROBLEMS / worksheet->count, worksheet->count);
    Drawer **drawers = mem_new(kinds, sizeof(Drawer *));
    const bool drawn = draw_sheets(worksheet, drawers, problem);
    for (size_t i = 0; i < kinds; i++)
        drawer_free(drawers[i]);
    free(drawers);
    return drawn;
}

void worksheet_clear(Worksheet *worksheet)
{
    for (size_t i = 0; i < worksheet->kinds.count; i++) {
        request_clear(&worksheet->kinds.items[i].request);
        free(worksheet->kinds.items[i].typed);
    }
    for (size_t i = 0; i < worksheet->problems.count; i++)
        trace_free(worksheet->problems.items[i]);
    free(worksheet->owners.items);
    free(worksheet->kinds.items);
    free(worksheet->problems.items);
    *worksheet = (Worksheet){0};
}
