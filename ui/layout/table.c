/* Tables: a heading and a rule, then numbers flush right in columns of their final width. */
#include "layout/labelled.h"

enum { ROOMY_GAP = 3, TIGHT_GAP = 2, ROOMY_WIDTH = 44 };

static int total_width(const Block *block, int gap)
{
    int width = -gap;
    for (size_t c = 0; c < block->widths.count; c++)
        width += block->widths.items[c] + gap;
    return width;
}

static void set_entry(Line *entry, const Block *block, const View *view, const Row *row,
                      RowRef place, size_t c)
{
    const Column *column = &block->panel->columns[c];
    line_truncate(entry, 0);
    if (row) {
        typeset_slot(entry, view, row->phrase.cells[c], place, column->digits);
        line_add(entry, view_feigns_gap(view, block->panel, c) ? "___" : "", STYLE_PLAIN);
    } else {
        const Phrase heading = phrase_of(column->heading);
        typeset_mathematics(entry, view, &heading);
        line_restyle(entry, 0, STYLE_HEADING);
    }
    /* The bracket after a chosen number hangs outside the column, so that digits still line up. */
    if (block->hanging.items[c] &&
        !(row && view_mark(view, row->phrase.cells[c], place) == MARK_CHOSEN))
        line_pad(entry, line_width(entry) + 1);
}

static void find_chosen_columns(Block *block, const View *view)
{
    const Panel *panel = block->panel;
    for (size_t c = 0; c < panel->column_count; c++)
        VECTOR_PUSH(block->hanging, false);
    for (size_t r = 0; r < panel->rows.count && !view->blank; r++)
        for (size_t c = 0; c < panel->column_count; c++)
            block->hanging.items[c] |=
                trace_cell(view->trace, panel->rows.items[r].phrase.cells[c])->mark == MARK_CHOSEN;
}

static void measure(Block *block, const View *view)
{
    if (is_labelled(block)) {
        labelled_measure(block, view);
        return;
    }
    const Panel *panel = block->panel;
    Line entry = {.ascii = view->ascii};
    find_chosen_columns(block, view);
    for (size_t r = 0; r <= panel->rows.count && !block->cancelled; r++) {
        const Row *row = r < panel->rows.count ? &panel->rows.items[r] : NULL;
        for (size_t c = 0; c < panel->column_count && !(row && view_omits_row(view, row)); c++) {
            set_entry(&entry, block, view, row, (RowRef){block->index, (uint32_t)r}, c);
            block_widen(block, c, line_width(&entry));
        }
        if (row)
            block_add_row(block, view, 1);
    }
    line_clear(&entry);
    block->head = 2;
    block->gap = block->room && total_width(block, ROOMY_GAP) + block->note_width > ROOMY_WIDTH &&
                         block->room < 2 * ROOMY_WIDTH
                     ? TIGHT_GAP
                     : ROOMY_GAP;
    block->width = total_width(block, block->gap);
}

static void draw(Block *block, const View *view, size_t at, Line *line)
{
    if (is_labelled(block)) {
        labelled_draw(block, view, at, line);
        return;
    }
    RowRef place = NOWHERE;
    int part = 0;
    const Row *row = at < block->head ? NULL : block_row_at(block, view, at, &place, &part);
    if (at == 1 || (row && part < 0)) {
        line_fill(line, block->width, "─", STYLE_FAINT);
        return;
    }
    if (at > 0 && !row)
        return;
    Line entry = {.ascii = view->ascii};
    for (size_t c = 0; c < block->panel->column_count; c++) {
        const int width = block->widths.items[c];
        set_entry(&entry, block, view, row, place, c);
        if (row && row->phrase.cells[c] != NO_CELL &&
            view_visibility(view, row->phrase.cells[c]) == CELL_LEFT_BLANK)
            line_fill(&entry, width, "_", STYLE_PLAIN);
        line_pad(line, line_width(line) + (c ? block->gap : 0));
        line_add_aligned(line, &entry, width, block->panel->columns[c].left);
    }
    line_clear(&entry);
    if (row)
        block_draw_note(block, view, row, line);
}

const Painter table_painter = {
    .measure = measure, .draw = draw, .locate = block_locate_row, .column = block_column};
