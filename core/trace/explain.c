#include "trace/explain.h"

#include <string.h>

#include "trace/formula.h"
#include "trace/grid.h"
#include "trace/method.h"
#include "trace/token.h"

static const Reading as_mathematics = {.mathematics = true};

void explain_step(Spans *spans, const Trace *trace, StepNumber number)
{
    const Step *step = trace_step(trace, number);
    Phrase sentence = step->sentence;
    Reading reading = {.m = grid_struck_by_step(trace, number)};
    if (reading.m) {
        const Run *run = &trace->grid.runs.items[step->run];
        const Run *first = grid_first_run(&trace->grid, (uint32_t)reading.m);
        reading.k = reading.m / run->stride;
        reading.f = first->stride;
        if (first != run)
            sentence.text = run->again;
    }
    notation_read(spans, trace, &sentence, reading);
}

static size_t name_length(const Cell *cell)
{
    const char *text = cell->phrase.text;
    if (cell->kind != CELL_FORMULA)
        return cell->kind == CELL_WORDS ? 0 : strcspn(text, ":");
    const char *body = formula_body(text), *end = text;
    while (end < body && !starts_with(end, " =") && !starts_with(end, " ←"))
        end++;
    return (size_t)(end - text);
}

void explain_name(Spans *spans, const Trace *trace, CellId id)
{
    while (trace_cell_is_copy(trace, id) && !name_length(trace_cell(trace, id)))
        id = trace_cell(trace, id)->phrase.cells[0];
    const Cell *cell = trace_cell(trace, id);
    notation_read_part(spans, trace, &cell->phrase, name_length(cell), as_mathematics);
}

static void add_equals(Spans *spans, size_t start)
{
    const Phrase equals = phrase_of(" = ");
    if (spans->count > start)
        spans_add_mathematics(spans, NULL, &equals);
}

/* What follows the colon in "name: how", if there is one. */
static Phrase reason_of(const Cell *cell)
{
    Phrase reason = cell->phrase;
    const char *colon = strstr(reason.text, ": ");
    reason.text = colon ? colon + 2 : NULL;
    return reason;
}

void explain_rule(Spans *spans, const Trace *trace, CellId id)
{
    const Cell *cell = trace_cell(trace, id);
    if (cell->kind == CELL_FORMULA) {
        notation_read(spans, trace, &cell->phrase, (Reading){.mathematics = true, .general = true});
    } else if (cell->kind != CELL_WORDS) {
        const Phrase reason = reason_of(cell);
        spans_add_prose(spans, trace, &reason);
    }
}

void explain_working(Spans *spans, const Trace *trace, CellId id)
{
    Phrase body = trace_cell(trace, id)->phrase;
    body.text = formula_body(body.text);
    notation_read(spans, trace, &body, (Reading){.mathematics = true, .substitute = true});
}

static void explain_formula(Spans *spans, const Trace *trace, CellId id)
{
    const size_t start = spans->count;
    const Cell *cell = trace_cell(trace, id);
    const char *body = formula_body(cell->phrase.text);
    const bool copy = trace_cell_is_copy(trace, id), named = !strchr(body, '{');
    if (copy && !named)
        explain_name(spans, trace, id);
    else
        spans_add_mathematics(spans, trace, &cell->phrase);
    if (!body[strspn(body, "-0123456789")])
        return; /* a constant is its own value */
    const Token operand = token_at(body + 1);
    const bool only_a_sign =
        *body == '-' && !operand.text[operand.length] && mpz_sgn(cell->value) < 0;
    if (named && !copy && !only_a_sign && cell->phrase.count) {
        add_equals(spans, start);
        explain_working(spans, trace, id);
    }
    add_equals(spans, start);
    spans_add_cell(spans, trace, id);
}

static void explain_named_value(Spans *spans, const Trace *trace, CellId id)
{
    const size_t start = spans->count;
    explain_name(spans, trace, id);
    add_equals(spans, start);
    spans_add_cell(spans, trace, id);
}

void explain_source(Spans *spans, const Trace *trace, CellId id, size_t which)
{
    const Cell *cell = trace_cell(trace, id);
    const char *body = cell->kind == CELL_FORMULA ? formula_body(cell->phrase.text) : "";
    Token token = token_at(body);
    while (token.kind != TOKEN_END &&
           !(token_is_variable(token) && token_variable_number(body, token) == which))
        token = token_at(token.text + token.length);
    if (token.kind == TOKEN_END) {
        explain_named_value(spans, trace, cell->phrase.cells[which]);
        return;
    }
    const size_t start = spans->count;
    Phrase name = cell->phrase;
    name.text = token.text;
    notation_read_part(spans, trace, &name, token.length, as_mathematics);
    add_equals(spans, start);
    spans_add_cell(spans, trace, cell->phrase.cells[which]);
}

void explain_cell(Spans *spans, const Trace *trace, CellId id)
{
    const Cell *cell = trace_cell(trace, id);
    if (cell->kind == CELL_FORMULA) {
        explain_formula(spans, trace, id);
        return;
    }
    explain_named_value(spans, trace, id);
    if (cell->kind != CELL_WORDS && reason_of(cell).text) {
        spans_add_text(spans, ", ");
        explain_rule(spans, trace, id);
    }
}

bool explain_is_worthwhile(const Trace *trace, CellId id)
{
    const Cell *cell = trace_cell(trace, id);
    return cell->kind == CELL_FORMULA && cell->worked && !trace_cell_is_copy(trace, id);
}

static void add_count(Spans *spans, const Trace *trace, unsigned counter)
{
    spans_add_text(spans, trace->method->counters[counter].name);
    spans_add_text(spans, ": ");
    spans_add_integer(spans, (int64_t)trace_count(trace, trace->last_step, counter));
}

void explain_cost(Spans *spans, const Trace *trace, unsigned line, bool theory)
{
    const Counter *counters = trace->method->counters;
    for (unsigned c = 0; c < MAX_COUNTERS && counters[c].name; c++) {
        if (line != (theory ? c : 0))
            continue;
        if (c > line)
            spans_add_text(spans, ", ");
        add_count(spans, trace, c);
    }
    for (size_t i = 0; theory && i < trace->bounds.count; i++) {
        if (trace->bounds.items[i].counter == line) {
            spans_add_text(spans, "; ");
            spans_add_prose(spans, trace, &trace->bounds.items[i].phrase);
        }
    }
}

bool explain_has_general_rule(const Trace *trace, CellId id)
{
    const Cell *cell = trace_cell(trace, id);
    return cell->kind == CELL_FORMULA && cell->phrase.i != NO_INDEX &&
           strstr(cell->phrase.text, "[i");
}

void explain_check(Spans *spans, const Trace *trace)
{
    spans_add_text(spans, "check: ");
    spans_add_prose(spans, trace, &trace->check);
    spans_add_text(spans, explain_check_holds(trace) ? "\u00A0✓" : "\u00A0✗");
}

bool explain_check_holds(const Trace *trace)
{
    const Verdict verdict = phrase_verify(trace, &trace->check, false);
    return verdict.held > 0 && verdict.failed == 0;
}
