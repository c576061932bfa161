#include "support/audit.h"

#include <string.h>

#include "layout/symbols.h"
#include "layout/typeset.h"
#include "support/arithmetic.h"
#include "support/testing.h"
#include "trace/explain.h"
#include "trace/formula.h"

/* Of a long trace, the start and the end are audited whole, and the middle by samples. */
enum { WHOLE = 400 };

static size_t next_sample(size_t at, size_t count)
{
    return at < WHOLE || at + WHOLE >= count ? at + 1 : MIN(at + 1 + count / WHOLE, count - WHOLE);
}

void audit_phrase(const Trace *trace, const Phrase *phrase, bool mathematics, const char *line)
{
    if (!phrase->text)
        return;
    size_t toggles = 0;
    for (const char *next = phrase->text; *next;) {
        const uint32_t code = utf8_next(&next);
        toggles += code == '$' || code == '`';
        if (code > '~' && !symbol_find(code) && !symbol_unraised(code) && !symbol_unlowered(code))
            fail_with("%s: U+%04X in \"%s\" is not in ui/layout/symbols.c", line, code,
                      phrase->text);
    }
    if (toggles % 2 || phrase_verify(trace, phrase, mathematics).failed) {
        Text text = {0};
        typeset_phrase_text(&text, &(View){.trace = trace, .step = UINT32_MAX}, phrase,
                            mathematics);
        fail_with("%s: \"%s\" is false, or has an odd $: %s", line, phrase->text,
                  text_string(&text));
    }
}

static void audit_order(const Trace *trace, const Phrase *phrase, StepNumber step, const char *line)
{
    for (size_t i = 0; i < phrase->count; i++)
        if (phrase->cells[i] == NO_CELL || trace_cell(trace, phrase->cells[i])->step > step)
            fail_with("%s: \"%s\" uses a cell that step %u does not have", line, phrase->text,
                      step);
}

static void audit_cell(const Trace *trace, CellId id, const char *line)
{
    const Cell *cell = trace_cell(trace, id);
    audit_order(trace, &cell->phrase, cell->step, line);
    if (cell->kind == CELL_WORDS)
        audit_phrase(trace, &cell->phrase, false, line);
    if (cell->kind == CELL_FOUND && !strstr(cell->phrase.text, ": "))
        fail_with("%s: \"%s\" does not say how it was found", line, cell->phrase.text);
    if (cell->kind != CELL_FORMULA)
        return;
    const View view = view_of(trace, true);
    Spans spans = {0};
    Text working = {0};
    explain_working(&spans, trace, id);
    typeset_text(&working, &view, &spans);
    mpq_t value;
    mpq_init(value);
    if (!arithmetic_evaluate(value, text_string(&working)) || mpq_cmp_z(value, cell->value) != 0)
        fail_with("%s: \"%s\" shows as %.300s, which is not its value", line, cell->phrase.text,
                  text_string(&working));
    mpq_clear(value);
    text_clear(&working);
}

static void audit_panel(const Trace *trace, const Panel *panel, const char *line)
{
    audit_phrase(trace, &panel->title, false, line);
    if (panel->kind != PANEL_GRID && panel->rows.count == 0 && panel->kind != PANEL_TABLE)
        fail_with("%s: a panel is empty", line);
    for (size_t c = 0; c < panel->column_count; c++) {
        const Phrase heading = phrase_of(panel->columns[c].heading);
        audit_phrase(trace, &heading, true, line);
    }
    for (size_t r = 0; r < panel->rows.count; r = next_sample(r, panel->rows.count)) {
        const Row *row = &panel->rows.items[r];
        audit_phrase(trace, &row->phrase, true, line);
        if (row->phrase.text)
            audit_order(trace, &row->phrase, trace->last_step, line);
        if (row->kind == ROW_NODE && row->end <= r)
            fail_with("%s: node %zu was never closed", line, r);
    }
}

static void audit_end(const Trace *trace, const char *line)
{
    audit_phrase(trace, &trace->check, false, line);
    if (!explain_check_holds(trace))
        fail_with("%s: the check \"%s\" makes no claim that can be evaluated", line,
                  trace->check.text);
    for (size_t i = 0; i < trace->bounds.count; i++) {
        const Bound *bound = &trace->bounds.items[i];
        const uint64_t count = trace_count(trace, trace->last_step, bound->counter);
        audit_phrase(trace, &bound->phrase, false, line);
        if (bound->most != NO_CELL && mpz_cmp_ui(trace_cell(trace, bound->most)->value, count) < 0)
            fail_with("%s: a count of %lu is past its bound \"%s\"", line, (unsigned long)count,
                      bound->phrase.text);
    }
    if (trace->cells.items[trace->cells.count - 1].step > trace->last_step ||
        trace->results.count == 0 || trace->panels.count == 0)
        fail_with("%s: it has no result or no panel, or recorded something after its answer", line);
}

void audit_trace(const Trace *trace, const char *line)
{
    for (size_t id = 1; id < trace->cells.count; id = next_sample(id, trace->cells.count))
        audit_cell(trace, (CellId)id, line);
    for (size_t p = 0; p < trace->panels.count; p++)
        audit_panel(trace, &trace->panels.items[p], line);
    for (size_t s = 0; s < trace->steps.count; s = next_sample(s, trace->steps.count)) {
        const Step *step = &trace->steps.items[s];
        if (step->line >= method_line_count(trace->method) || !step->sentence.text[0])
            fail_with("%s: step %u has no line of pseudocode or no sentence", line, step->number);
        audit_order(trace, &step->sentence, step->number, line);
        audit_phrase(trace, &step->sentence, false, line);
    }
    audit_end(trace, line);
}
