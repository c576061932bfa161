/* The words of a trace, set in advance for the script to choose from: each step's formulas and
 * sentence, the conclusion, and where each cell came from. */

#include "export/html/page.h"
#include "registry/registry.h"
#include "support/bounds.h"
#include "trace/explain.h"
#include "trace/grid.h"

static void write_paragraph(Pen pen, const char *class_name, Spans *spans)
{
    html_print(pen.page, "<p class=\"%s\">", class_name);
    html_all(pen, spans);
    html_add(pen.page, "</p>");
}

void html_conclusion(Page *page, const View *view, Showing showing)
{
    const Trace *trace = view->trace;
    const Pen pen = {page, view, .place = NOWHERE};
    Spans spans = {0};
    html_add(page, "<div class=\"conclusion\">");
    spans_add_prose(&spans, trace, &trace->answer);
    write_paragraph(pen, "result", &spans);
    for (size_t i = 0; i < trace->grid.kept.count && html_goes_on(page); i++)
        html_print(page, "%s%u%s", i ? "" : "<p>", trace->grid.kept.items[i].number,
                   i + 1 < trace->grid.kept.count ? ", " : "</p>");
    if (!showing.bare) {
        explain_check(&spans, trace);
        write_paragraph(pen, "check", &spans);
    }
    for (unsigned line = 0; line < MAX_COUNTERS && !showing.bare; line++) {
        explain_cost(&spans, trace, line, showing.explain);
        if (spans.count)
            write_paragraph(pen, "aside", &spans);
    }
    html_add(page, "</div>\n");
}

static void add_name(Page *page, CellId id)
{
    html_cell_name(page, id);
    html_add(page, " ");
}

/* How a lit view shows a cell in a row: in its own row, if it has one. */
static Style style_at_home(const View *view, CellId id)
{
    const Cell *cell = trace_cell(view->trace, id);
    return view_style(view, id, (RowRef){cell->panel == NO_PANEL ? 0 : cell->panel, cell->row});
}

static void write_sources(Page *page, const View *view)
{
    html_add(page, " data-sources=\"");
    for (size_t i = 0; i < view->source_count; i++)
        if (view->sources[i] & GRID_NUMBER || style_at_home(view, view->sources[i]) == STYLE_SOURCE)
            add_name(page, view->sources[i]);
    html_add(page, "\"");
}

static void write_new(Page *page, const View *view, const Step *step)
{
    const Grid *grid = &view->trace->grid;
    html_add(page, " data-new=\"");
    for (CellId id = step->first_cell; id < step->end_cell; id++)
        if (style_at_home(view, id) == STYLE_NEW)
            add_name(page, id);
    if (grid_struck_by_step(view->trace, view->step))
        add_name(page, GRID_NUMBER | grid_struck_by_step(view->trace, view->step));
    if (grid->last <= LIMIT_EXPORTED_GRID && grid_kept_by_step(grid, view->step))
        for (size_t i = 0; i < grid->kept.count; i++)
            if (grid->kept.items[i].step == view->step)
                add_name(page, GRID_NUMBER | grid->kept.items[i].number);
    html_add(page, "\"");
}

static void write_state(Page *page, const View *view, const Step *step)
{
    const Trace *trace = view->trace;
    html_print(page, " value=\"%u\" data-line=\"%u\" data-counts=\"", view->step, step->line);
    for (unsigned counter = 0; counter < method_counter_count(trace->method); counter++)
        html_print(page, "%ju ", (uintmax_t)trace_count(trace, view->step, counter));
    html_add(page, "\"");
    if (step->focus.panel != NO_PANEL)
        html_print(page, " data-focus=\"%u.%u\"", step->focus.panel, step->focus.row);
    if (trace_next_iteration(trace, view->step - 1) < next_listed_step(trace, view->step))
        html_add(page, " data-ends-iteration");
    write_new(page, view, step);
    write_sources(page, view);
}

static void write_caption(Pen pen, const Step *step)
{
    const Trace *trace = pen.view->trace;
    Spans spans = {0};
    for (CellId id = step->first_cell;
         id < step->end_cell && step->run == NO_INDEX && html_goes_on(pen.page); id++) {
        if (explain_is_worthwhile(trace, id)) {
            explain_cell(&spans, trace, id);
            write_paragraph(pen, "formula", &spans);
        }
    }
    explain_step(&spans, trace, pen.view->step);
    write_paragraph(pen, "sentence", &spans);
    Text command = {0};
    if (trace_sub_command(trace, step, &command)) {
        html_add(pen.page, "<p class=\"aside\">Worked in full by <code class=\"opens\">numtrace ");
        html_text(pen.page, text_string(&command));
        html_add(pen.page, "</code></p>");
    }
    text_clear(&command);
}

void html_steps(Page *page, const View *view, bool listed)
{
    const Trace *trace = view->trace;
    View then = *view;
    html_print(page, "<ol class=\"steps\"%s>\n", listed ? "" : " hidden");
    for (then.step = 1; then.step <= trace->last_step && html_goes_on(page);
         then.step = next_listed_step(trace, then.step)) {
        const Step *step = trace_step(trace, then.step);
        view_light(&then, NO_CELL);
        html_add(page, "<li");
        write_state(page, &then, step);
        html_add(page, ">");
        write_caption((Pen){page, &then, .place = NOWHERE}, step);
        html_add(page, "</li>\n");
    }
    html_add(page, "</ol>\n");
}

static void write_rule_and_sources(Pen pen, CellId id)
{
    const Trace *trace = pen.view->trace;
    const Cell *cell = trace_cell(trace, id);
    Spans spans = {0};
    if (explain_has_general_rule(trace, id)) {
        spans_add_text(&spans, "by the rule ");
        explain_rule(&spans, trace, id);
        write_paragraph(pen, "rule-used", &spans);
    }
    const size_t count = MIN(cell->phrase.count, MAX_SOURCES);
    for (size_t i = 0; i < count; i++) {
        html_add(pen.page, i ? " " : "<p class=\"from\">from ");
        html_print(pen.page, "<button data-cell=\"%u\">", cell->phrase.cells[i]);
        explain_source(&spans, trace, id, i);
        html_all(pen, &spans);
        html_add(pen.page, i + 1 < count ? "</button>" : "</button></p>");
    }
}

/* data-steps lists the steps whose sentences tell the rest. */
static void open_derivation(Page *page, View *view, CellId id, const StepNumber *steps,
                            size_t count)
{
    view_light(view, id);
    html_add(page, "<div data-of=\"");
    html_cell_name(page, id);
    html_add(page, "\" data-steps=\"");
    for (size_t i = 0; i < count; i++)
        if (steps[i])
            html_print(page, "%u ", steps[i]);
    html_add(page, "\"");
    write_sources(page, view);
    html_add(page, ">");
}

void html_derivations(Page *page, const View *view)
{
    const Trace *trace = view->trace;
    View asking = *view;
    const Pen pen = {page, &asking, .place = NOWHERE};
    html_add(page, "<div class=\"derivations\" hidden>\n");
    for (CellId id = NO_CELL + 1; id < trace->cells.count && html_goes_on(page); id++) {
        const Cell *cell = trace_cell(trace, id);
        Spans spans = {0};
        asking.step = MAX(cell->step, 1);
        open_derivation(page, &asking, id, &cell->step, cell->kind != CELL_GIVEN);
        explain_cell(&spans, trace, id);
        write_paragraph(pen, "formula", &spans);
        write_rule_and_sources(pen, id);
        html_add(page, "</div>\n");
    }
    asking.step = trace->last_step;
    const uint32_t last = trace->grid.last <= LIMIT_EXPORTED_GRID ? trace->grid.last : 0;
    for (uint32_t number = MAX(trace->grid.first, 1); number <= last; number++) {
        Fate fate;
        grid_fates(&trace->grid, number, 1, &fate);
        const StepNumber events[] = {fate.kept_at, fate.struck_at, fate.again_at};
        open_derivation(page, &asking, GRID_NUMBER | number, events, COUNT_OF(events));
        html_add(page, "</div>\n");
    }
    html_add(page, "</div>\n");
}
