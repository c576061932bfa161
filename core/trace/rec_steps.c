/* Records steps, what they cost, and how the run ends. */
#include "trace/recording.h"

static void close_steps(Recorder *rec, unsigned line, Phrase sentence, uint32_t steps)
{
    Trace *trace = rec->trace;
    Step *step = &rec->step;
    rec_expect_steps(rec, trace->steps.count + 1);
    step->line = line;
    step->sentence = recorder_keep(rec, sentence);
    step->end_cell = (CellId)trace->cells.count;
    VECTOR_PUSH(trace->steps, *step);
    trace->last_step += steps;
    step->number += steps;
    step->first_cell = step->end_cell;
    step->opens = NULL;
    step->run = NO_INDEX;
    rec->bytes_watched = 0; /* a step may be slow and yet take little memory */
    recorder_check_size(rec);
}

void rec_step_phrase(Recorder *rec, unsigned line, Phrase sentence)
{
    close_steps(rec, line, sentence, 1);
}

void rec_strikes_phrase(Recorder *rec, unsigned line, Strikes strikes, Phrase sentence)
{
    Trace *trace = rec->trace;
    const Run run = {
        .first = (uint32_t)rec_small(rec, strikes.first),
        .stride = (uint32_t)rec_small(rec, strikes.stride),
        .count = (uint32_t)rec_small(rec, strikes.count),
        .step = rec->step.number,
        .by = strikes.stride,
        .counter = strikes.counter,
        .again = recorder_know(rec, strikes.again)->text,
    };
    rec_focus(rec, (RowRef){.panel = rec->grid_panel, .row = run.first});
    rec->step.run = (int32_t)trace->grid.runs.count;
    VECTOR_PUSH(trace->grid.runs, run);
    for (size_t id = rec->step.first_cell; id < trace->cells.count; id++)
        trace->cells.items[id].step += run.count - 1;
    rec_count_many(rec, run.counter, run.count, mpz_sizeinbase(rec_value(rec, strikes.first), 2));
    close_steps(rec, line, sentence, run.count);
}

void rec_iteration(Recorder *rec)
{
    const size_t count = rec->trace->steps.count;
    if (count)
        rec->step.iteration = rec->trace->steps.items[count - 1].iteration + 1;
}

void rec_opens_phrase(Recorder *rec, Phrase command)
{
    Phrase *kept = arena_new(&rec->trace->arena, 1, sizeof *kept);
    *kept = recorder_keep(rec, command);
    rec->step.opens = kept;
}

static void count(Recorder *rec, unsigned counter, uint64_t times, uint64_t m, uint64_t n)
{
    uint64_t cost = MAX(m, n);
    if (rec->trace->method->counters[counter].cost == COST_PRODUCT)
        cost = m * n;
    else if (rec->trace->method->counters[counter].cost == COST_DIVISION)
        cost = (m >= n ? m - n + 1 : 1) * n;
    rec->step.counts[counter] += times;
    rec->step.bit_cost += times * cost;
}

void rec_count(Recorder *rec, unsigned counter, CellId a, CellId b)
{
    count(rec, counter, 1, mpz_sizeinbase(rec_value(rec, a), 2),
          mpz_sizeinbase(rec_value(rec, b), 2));
}

void rec_count_many(Recorder *rec, unsigned counter, uint64_t times, size_t bits)
{
    count(rec, counter, times, bits, bits);
}

static void add_result(Recorder *rec, Result result, const CellId *cells)
{
    CellId *kept = arena_new(&rec->trace->arena, result.count, sizeof *kept);
    for (size_t i = 0; i < result.count; i++)
        kept[i] = cells[i];
    result.cells = kept;
    VECTOR_PUSH(rec->trace->results, result);
}

void rec_result(Recorder *rec, const char *name, CellId cell)
{
    add_result(
        rec,
        (Result){.name = name, .kind = cell == NO_CELL ? RESULT_NULL : RESULT_CELL, .count = 1},
        &cell);
}

void rec_result_digits(Recorder *rec, const char *name, CellId cell)
{
    add_result(rec, (Result){.name = name, .kind = RESULT_DIGITS, .count = 1}, &cell);
}

void rec_result_truth(Recorder *rec, const char *name, bool truth)
{
    VECTOR_PUSH(rec->trace->results, (Result){.name = name, .kind = RESULT_TRUTH, .truth = truth});
}

void rec_result_list(Recorder *rec, const char *name, const CellId *cells, size_t count,
                     size_t width)
{
    add_result(rec, (Result){.name = name, .kind = RESULT_LIST, .count = count, .width = width},
               cells);
}

void rec_result_kept(Recorder *rec, const char *name)
{
    VECTOR_PUSH(rec->trace->results, (Result){.name = name, .kind = RESULT_KEPT});
}

void rec_bound_phrase(Recorder *rec, unsigned counter, CellId most, Phrase phrase)
{
    const Bound bound = {.counter = counter, .most = most, .phrase = recorder_keep(rec, phrase)};
    VECTOR_PUSH(rec->trace->bounds, bound);
}

void rec_check_phrase(Recorder *rec, Phrase check)
{
    rec->trace->check = recorder_keep(rec, check);
}

void rec_answer_phrase(Recorder *rec, unsigned line, Phrase answer)
{
    rec_iteration(rec);
    rec->trace->answer = recorder_keep(rec, answer);
    close_steps(rec, line, answer, 1);
}
