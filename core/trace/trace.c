#include "trace/trace.h"

#include <stdlib.h>
#include <string.h>

void trace_free(Trace *trace)
{
    if (!trace)
        return;
    for (size_t i = 0; i < trace->panels.count; i++)
        free(trace->panels.items[i].rows.items);
    free(trace->panels.items);
    free(trace->cells.items);
    free(trace->conditions.items);
    free(trace->cues.items);
    free(trace->grid.runs.items);
    free(trace->grid.kept.items);
    free(trace->steps.items);
    free(trace->results.items);
    free(trace->bounds.items);
    words_clear(&trace->inputs);
    preface_clear(&trace->preface);
    text_clear(&trace->arguments);
    arena_clear(&trace->arena);
    free(trace);
}

size_t trace_bytes(const Trace *trace)
{
    return trace->arena.bytes + trace->cells.count * sizeof(Cell) +
           trace->conditions.count * sizeof(Condition) + trace->steps.count * sizeof(Step) +
           trace->row_count * sizeof(Row);
}

Phrase phrase_of(const char *text)
{
    return (Phrase){.text = text, .i = NO_INDEX, .j = NO_INDEX};
}

size_t panel_rows_before(const Panel *panel, size_t r)
{
    size_t count = 0;
    while (r-- > 0)
        count += !panel->rows.items[r].aside;
    return count;
}

uint32_t tree_row_after(const Row *rows, uint32_t r)
{
    return rows[r].kind == ROW_NODE ? rows[r].end : r + 1;
}

bool tree_row_is_last(const Row *rows, uint32_t r)
{
    return tree_row_after(rows, r) == rows[rows[r].parent].end;
}

static int compare_to_condition(const void *id, const void *condition)
{
    const CellId one = *(const CellId *)id, other = ((const Condition *)condition)->claims.cells[0];
    return (one > other) - (one < other);
}

const Condition *trace_condition(const Trace *trace, CellId id)
{
    return trace->conditions.count ? bsearch(&id, trace->conditions.items, trace->conditions.count,
                                             sizeof(Condition), compare_to_condition)
                                   : NULL;
}

Cue trace_cue(const Trace *trace, CellId id)
{
    const char *text = id == NO_CELL ? "" : trace_cell(trace, id)->phrase.text;
    for (size_t i = 0; i < trace->cues.count; i++)
        for (const Cue *cue = trace->cues.items[i]; cue->formula; cue++)
            if (starts_with(text, cue->formula))
                return *cue;
    return (Cue){0};
}

const Cell *trace_cell(const Trace *trace, CellId id)
{
    return &trace->cells.items[id];
}

Base trace_cell_base(const Trace *trace, CellId id)
{
    return trace->bases[trace_cell(trace, id)->base];
}

bool trace_cell_is_copy(const Trace *trace, CellId id)
{
    const Cell *cell = trace_cell(trace, id);
    return cell->kind == CELL_FORMULA && cell->phrase.count == 1 &&
           trace_cell(trace, cell->phrase.cells[0])->value == cell->value;
}

const Step *trace_step(const Trace *trace, StepNumber number)
{
    const Step *steps = trace->steps.items;
    if (trace->steps.count == trace->last_step)
        return &steps[number - 1];
    size_t low = 0, high = trace->steps.count;
    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        *(steps[middle].number <= number ? &low : &high) = middle;
    }
    return &steps[low];
}

StepNumber trace_step_end(const Trace *trace, const Step *step)
{
    return step->run == NO_INDEX ? step->number
                                 : step->number + trace->grid.runs.items[step->run].count - 1;
}

/* How many steps belong to the iterations before this one. */
static StepNumber steps_before(const Trace *trace, uint32_t iteration)
{
    size_t low = 0, high = trace->steps.count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (trace->steps.items[middle].iteration < iteration)
            low = middle + 1;
        else
            high = middle;
    }
    return low < trace->steps.count ? trace->steps.items[low].number - 1 : trace->last_step;
}

StepNumber trace_next_iteration(const Trace *trace, StepNumber number)
{
    return steps_before(trace, trace_step(trace, MIN(number + 1, trace->last_step))->iteration + 1);
}

StepNumber trace_previous_iteration(const Trace *trace, StepNumber number)
{
    const StepNumber before = steps_before(trace, trace_step(trace, number)->iteration);
    return MAX(before, 1);
}

uint64_t trace_count(const Trace *trace, StepNumber number, unsigned counter)
{
    const Step *step = trace_step(trace, number);
    if (step->run != NO_INDEX && trace->grid.runs.items[step->run].counter == counter)
        return step->counts[counter] - (trace_step_end(trace, step) - number);
    return step->counts[counter];
}

uint64_t trace_bit_cost(const Trace *trace, StepNumber number)
{
    const Step *step = trace_step(trace, number);
    const uint64_t before = step > trace->steps.items ? step[-1].bit_cost : 0;
    const uint64_t done = number - step->number + 1,
                   all = trace_step_end(trace, step) - step->number + 1;
    return before + (step->bit_cost - before) * done / all;
}

bool trace_sub_command(const Trace *trace, const Step *step, Text *command)
{
    return trace_sub_command_briefly(trace, step, SIZE_MAX, command);
}

bool trace_sub_command_briefly(const Trace *trace, const Step *step, size_t longest, Text *command)
{
    if (!step->opens)
        return false;
    for (const char *next = step->opens->text; *next; next++) {
        if (*next != '{') {
            text_add_char(command, *next);
            continue;
        }
        const CellId cell = step->opens->cells[strtoull(next + 1, NULL, DECIMAL)];
        mpz_srcptr value = trace_cell(trace, cell)->value;
        if (mpz_sizeinbase(value, DECIMAL) <= longest) {
            digits_write(command, value, DECIMAL);
        } else {
            text_add(command, mpz_sgn(value) < 0 ? "-" : "");
            digits_write_ends(command, value, DECIMAL, longest / 3, "…", longest / 3);
        }
        next += strcspn(next, "}");
    }
    return true;
}
