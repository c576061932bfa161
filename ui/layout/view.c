#include "layout/view.h"

#include "support/bounds.h"
#include "trace/grid.h"

View view_of(const Trace *trace, bool ascii)
{
    return (View){.trace = trace, .step = trace->last_step, .ascii = ascii};
}

CellId view_original(const View *view, CellId id)
{
    while (!(id & GRID_NUMBER) && trace_cell(view->trace, id)->panel == NO_PANEL &&
           trace_cell_is_copy(view->trace, id))
        id = trace_cell(view->trace, id)->phrase.cells[0];
    return id;
}

static void add_source(View *view, CellId id)
{
    id = view_original(view, id);
    if (id != NO_CELL && view->source_count < MAX_SOURCES && !view_is_source(view, id))
        view->sources[view->source_count++] = id;
}

static void add_sources(View *view, const Phrase *phrase)
{
    for (size_t i = 0; i < MIN(phrase->count, MAX_SOURCES); i++)
        add_source(view, phrase->cells[i]);
}

static void add_run_sources(View *view, const Run *run)
{
    if (!run)
        return;
    add_source(view, run->by);
    add_source(view, GRID_NUMBER | run->stride);
}

void view_light(View *view, CellId cursor)
{
    const Trace *trace = view->trace;
    const Step *step = trace_step(trace, view->step);
    view->lit = true;
    view->cursor = cursor;
    view->source_count = 0;
    if (cursor & GRID_NUMBER) {
        const Run *run = view->asked ? &trace->grid.runs.items[step->run]
                                     : grid_first_run(&trace->grid, cursor & ~GRID_NUMBER);
        add_run_sources(view, run && run->step <= view->step ? run : NULL);
    } else if (cursor != NO_CELL) {
        add_sources(view, &trace_cell(trace, cursor)->phrase);
    } else if (step->run != NO_INDEX) {
        add_run_sources(view, &trace->grid.runs.items[step->run]);
    } else if (!view_is_finished(view)) {
        for (CellId id = step->first_cell; id < MIN(step->end_cell, step->first_cell + MAX_SOURCES);
             id++)
            if (trace_cell(trace, id)->kind != CELL_WORDS)
                add_sources(view, &trace_cell(trace, id)->phrase);
        if (view->source_count == 0)
            add_sources(view, &step->sentence);
    }
}

Visibility view_visibility(const View *view, CellId id)
{
    const Cell *cell = trace_cell(view->trace, id);
    if (view->asked != NO_CELL && cell->step == view->step &&
        (view->asked & GRID_NUMBER || id >= view->asked))
        return CELL_NOT_YET;
    if (view->blank && (cell->worked || cell->decides) &&
        (cell->step > view->step || view_is_finished(view)))
        return CELL_LEFT_BLANK;
    return cell->step > view->step && !view->blank ? CELL_NOT_YET : CELL_SHOWN;
}

bool view_shows_whole(const View *view, CellId id)
{
    const Cell *cell = trace_cell(view->trace, id);
    for (size_t i = 0; cell->kind == CELL_WORDS && i < cell->phrase.count; i++)
        if (!view_shows_whole(view, cell->phrase.cells[i]))
            return false;
    return view_visibility(view, id) == CELL_SHOWN;
}

bool view_is_source(const View *view, CellId id)
{
    for (size_t i = 0; i < view->source_count; i++)
        if (view->sources[i] == id)
            return true;
    return false;
}

Mark view_mark(const View *view, CellId id, RowRef place)
{
    const Cell *cell = trace_cell(view->trace, id);
    const bool home =
        cell->panel == place.panel && cell->row == place.row && place.panel != NO_PANEL;
    return home && view_has_passed(view, cell->marked_at) && !view->blank ? cell->mark : MARK_NONE;
}

Style view_style(const View *view, CellId id, RowRef place)
{
    const Cell *cell = trace_cell(view->trace, id);
    const Mark mark = view_mark(view, id, place);
    if (view->lit && place.panel != NO_PANEL) {
        if (id == view->cursor)
            return STYLE_CURSOR;
        if (view->cursor == NO_CELL && cell->step == view->step && cell->kind != CELL_GIVEN &&
            cell->kind != CELL_WORDS)
            return STYLE_NEW;
        if (view_is_source(view, id) &&
            !(mark && cell->marked_at == view->step && view->cursor == NO_CELL))
            return STYLE_SOURCE;
    }
    return mark == MARK_ANSWER ? STYLE_ANSWER : mark == MARK_CHOSEN ? STYLE_CHOSEN : STYLE_PLAIN;
}

bool view_has_passed(const View *view, StepNumber step)
{
    return step + (view->asked != NO_CELL) <= view->step;
}

bool view_is_finished(const View *view)
{
    return view->step == view->trace->last_step && view->asked == NO_CELL;
}

bool view_omits_row(const View *view, const Row *row)
{
    return view->blank && row->aside;
}

/* Of the rows that the asked cell's own step adds, an aside or a later one could give the answer
 * away. */
bool view_shows_row(const View *view, RowRef place)
{
    const Row *row = &view->trace->panels.items[place.panel].rows.items[place.row];
    if (view->blank || view_has_passed(view, row->step))
        return !view_omits_row(view, row);
    if (row->aside || row->step > view->step || view->asked & GRID_NUMBER)
        return false;
    const Cell *asked = trace_cell(view->trace, view->asked);
    return place.panel < asked->panel || (place.panel == asked->panel && place.row <= asked->row);
}

bool view_feigns_gap(const View *view, const Panel *panel, size_t slot)
{
    if (!view->blank || !view->hides_command || panel->rows.count != 1)
        return false;
    while (slot < panel->column_count && panel->rows.items[0].phrase.cells[slot] == NO_CELL)
        slot++;
    return slot == panel->column_count;
}

bool view_shows_note(const View *view, const Row *row)
{
    return row->note != NO_CELL && !view->blank &&
           view_has_passed(view, trace_cell(view->trace, row->note)->step);
}

StepNumber view_grid_step(const View *view)
{
    return view->blank && view_is_finished(view) ? 0 : view->step;
}

StepNumber next_listed_step(const Trace *trace, StepNumber step)
{
    return 1 + (trace->grid.last > LIMIT_EXPORTED_GRID
                    ? trace_step_end(trace, trace_step(trace, step))
                    : step);
}
