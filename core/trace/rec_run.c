/* Starts a run, holds it to the limits, and lends it memory. */
#include <stdlib.h>
#include <string.h>

#include "support/bounds.h"
#include "trace/recording.h"

enum { BYTES_BETWEEN_WATCHES = 1 << 20 };

void rec_refuse(Recorder *rec, ProblemKind kind, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    problem_set_list(rec->problem, kind, format, arguments);
    va_end(arguments);
    longjmp(rec->escape, 1);
}

void recorder_refuse_limit(Recorder *rec, const char *limit)
{
    const Method *method = rec->trace->method;
    rec_refuse(rec, PROBLEM_LIMIT, "With these numbers, %s -m %s would pass the limit of %s. %s",
               method->command->name, method->name, limit,
               method->instead ? method->instead : "Try smaller numbers.");
}

void rec_factorised(Recorder *rec, uint64_t effort)
{
    rec->trace->factorising += effort;
}

void rec_expect_steps(Recorder *rec, uint64_t steps)
{
    if (steps > LIMIT_STEPS)
        recorder_refuse_limit(rec, "1,000,000 steps");
}

void rec_expect_bytes(Recorder *rec, uint64_t bytes)
{
    if (bytes > LIMIT_TRACE_BYTES)
        recorder_refuse_limit(rec, LIMIT_TRACE_WORDS);
}

void recorder_check_size(Recorder *rec)
{
    const Trace *trace = rec->trace;
    const size_t bytes = trace_bytes(trace) + rec->scratch.bytes;
    rec_expect_bytes(rec, bytes);
    if (rec->watcher &&
        (rec->bytes_watched == 0 || bytes > rec->bytes_watched + BYTES_BETWEEN_WATCHES)) {
        rec->bytes_watched = bytes;
        if (!rec->watcher->keep_going(rec->watcher, trace->last_step))
            rec_refuse(rec, PROBLEM_CANCELLED, "Cancelled.");
    }
}

void *rec_memory(Recorder *rec, size_t count, size_t size)
{
    if (count > LIMIT_TRACE_BYTES / size)
        recorder_refuse_limit(rec, LIMIT_TRACE_WORDS);
    recorder_check_size(rec);
    return arena_new(&rec->scratch, count, size);
}

mpz_ptr rec_integer(Recorder *rec)
{
    mpz_ptr integer = rec_array(rec, __mpz_struct, 1);
    mpz_init(integer);
    VECTOR_PUSH(rec->integers, integer);
    return integer;
}

void rec_append(Recorder *rec, CellList *list, CellId cell)
{
    if (list->count == list->capacity) {
        list->capacity = 2 * list->capacity + 8;
        CellId *grown = rec_array(rec, CellId, list->capacity);
        list->items =
            list->count ? memcpy(grown, list->items, list->count * sizeof(CellId)) : grown;
    }
    list->items[list->count++] = cell;
}

/* With no table and no choice made, the main panel is the one where most is worked out. */
static void choose_main_panel(Recorder *rec)
{
    Trace *trace = rec->trace;
    trace->main_panel = MIN(trace->main_panel, trace->panels.count - 1);
    size_t *worked = rec_array(rec, size_t, trace->panels.count);
    for (const Cell *cell = trace->cells.items; cell < trace->cells.items + trace->cells.count;
         cell++)
        if (cell->worked && cell->panel != NO_PANEL &&
            ++worked[cell->panel] > worked[trace->main_panel])
            trace->main_panel = cell->panel;
}

static bool run_to_the_end(Recorder *rec, const Input *input)
{
    if (setjmp(rec->escape))
        return false;
    recorder_add_preface(rec, &input->preface);
    rec->trace->method->run(rec, input);
    if (!rec->trace->answer.text || !rec->trace->check.text)
        rec_refuse(rec, PROBLEM_BUG, "The method ended without an answer and a check.");
    if (!rec->main_chosen)
        choose_main_panel(rec);
    return true;
}

bool rec_is_searching(const Recorder *rec)
{
    return rec->watcher && rec->watcher->is_searching;
}

Trace *method_run(const Method *method, const Input *input, Watcher *watcher, Problem *problem)
{

    Trace *trace = mem_new(1, sizeof *trace);
    trace->method = method;
    trace->bases[0] = DECIMAL;
    /* NO_CELL reads as 0. */
    mpz_srcptr zero = mpz_roinit_n(arena_new(&trace->arena, 1, sizeof *zero),
                                   arena_new(&trace->arena, 1, sizeof(mp_limb_t)), 0);
    VECTOR_PUSH(trace->cells, (Cell){.value = zero, .phrase = phrase_of(""), .panel = NO_PANEL});

    Recorder rec = {
        .trace = trace,
        .problem = problem,
        .watcher = watcher,
        .i = NO_INDEX,
        .j = NO_INDEX,
        .step = {.number = 1, .first_cell = 1, .run = NO_INDEX, .focus = {.panel = NO_PANEL}}};
    const bool finished = run_to_the_end(&rec, input);

    for (size_t i = 0; i < rec.integers.count; i++)
        mpz_clear(rec.integers.items[i]);
    free(rec.integers.items);
    free(rec.arguments.items);
    free(rec.texts);
    calculator_clear(&rec.calculator);
    arena_clear(&rec.scratch);
    if (finished)
        return trace;
    trace_free(trace);
    return NULL;
}
