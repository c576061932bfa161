#include "layout/sheet.h"

#include <stdlib.h>

#include "layout/bands.h"
#include "support/bounds.h"

enum { SHORTEST_NUMBER = 14 };

static bool is_too_large(const Trace *trace, size_t panel)
{
    return trace->panels.items[panel].kind == PANEL_GRID && trace->grid.last > LIMIT_EXPORTED_GRID;
}

static bool is_left_out(const View *view, const Panel *panel)
{
    return (panel->kind != PANEL_GRID && panel->rows.count == 0) ||
           (view->blank && panel->concludes);
}

bool sheet_exports_panel(const View *view, size_t panel)
{
    const Panel *shown = &view->trace->panels.items[panel];
    return (view->blank || shown->step <= view->step) && !is_left_out(view, shown) &&
           !is_too_large(view->trace, panel);
}

static Block measured_block(const View *view, size_t panel, int room)
{
    View whole = *view;
    whole.step = view->blank ? view->step : view->trace->last_step;
    whole.measuring = true;
    whole.lit = false;
    whole.asked = NO_CELL;
    Block block = {
        .panel = &view->trace->panels.items[panel], .index = (uint16_t)panel, .room = room};
    if (!is_left_out(view, block.panel) && (room || !is_too_large(view->trace, panel)))
        block_painter(&block)->measure(&block, &whole);
    return block;
}

static void measure_with(Sheet *sheet, const View *view, int room, int longest)
{
    Sheet fresh = {.trace = view->trace,
                   .room = room,
                   .longest = longest,
                   .ascii = view->ascii,
                   .blank = view->blank};
    View shortened = *view;
    shortened.longest = longest;
    for (size_t i = 0; i < view->trace->panels.count && !fresh.cancelled; i++) {
        Block block = measured_block(&shortened, i, room);
        fresh.has_tree |= block.panel->kind == PANEL_TREE;
        fresh.cancelled = block.cancelled;
        Line title = {.ascii = view->ascii};
        typeset_prose(&title, &shortened, &block.panel->title);
        block.span = MAX(block_full_width(&block), line_width(&title));
        VECTOR_PUSH(fresh.blocks, block);
        line_clear(&title);
    }
    bands_arrange(&fresh, 0);
    sheet_clear(sheet);
    *sheet = fresh;
}

/* An upper estimate of the longest number on any panel. */
static size_t most_digits(const Trace *trace)
{
    size_t most = 0;
    for (CellId id = 1; id < trace->cells.count; id++) {
        const Cell *cell = trace_cell(trace, id);
        const Base base = trace_cell_base(trace, id);
        if (cell->value && cell->panel != NO_PANEL)
            most =
                MAX(most, mpz_sizeinbase(cell->value, base <= LARGEST_LETTER_BASE ? (int)base : 4));
    }
    return most;
}

void sheet_measure(Sheet *sheet, const View *view, int room)
{
    if (sheet->trace == view->trace && sheet->room == room && sheet->ascii == view->ascii &&
        sheet->blank == view->blank)
        return;
    if (!room) {
        measure_with(sheet, view, 0, 0);
        return;
    }
    const size_t digits = most_digits(view->trace);

    for (int longest = MAX((int)MIN(digits, (size_t)room), SHORTEST_NUMBER);;) {
        measure_with(sheet, view, room, longest);
        if (sheet->cancelled || sheet->width <= room || longest == SHORTEST_NUMBER)
            return;
        const int in_proportion = (int)((int64_t)longest * room / sheet->width);
        longest = MAX(in_proportion - 2, SHORTEST_NUMBER);
    }
}

RowRef sheet_focus(const View *view)
{
    if (view->asked != NO_CELL && !(view->asked & GRID_NUMBER))
        return (RowRef){trace_cell(view->trace, view->asked)->panel,
                        trace_cell(view->trace, view->asked)->row};
    RowRef focus = trace_step(view->trace, view->step)->focus;
    const uint32_t struck = grid_struck_by_step(view->trace, view->step);
    const bool on_grid =
        focus.panel != NO_PANEL && view->trace->panels.items[focus.panel].kind == PANEL_GRID;
    const uint32_t kept = on_grid ? grid_kept_by_step(&view->trace->grid, view->step) : 0;
    if (struck || kept)
        focus.row = struck ? struck : kept;
    return focus;
}

void sheet_fold(Sheet *sheet, const View *view, const Uses *uses, size_t height)
{
    if (!sheet->has_tree)
        return;
    const RowRef focus = sheet_focus(view);
    for (size_t i = 0; i < sheet->blocks.count; i++) {
        Block *block = &sheet->blocks.items[i];
        if (block->panel->kind != PANEL_TREE || !block->height)
            continue;
        block->folded = false;
        block->height = block->panel->rows.count;
        if (height && block->height > height)
            tree_fold(block, view, focus.panel == i ? focus.row : 0, uses);
    }
    bands_stack(sheet);
}

Block *sheet_block_at(const Sheet *sheet, size_t at)
{
    const Band *band = band_at(sheet, at);
    return band ? &sheet->blocks.items[band->first] : NULL;
}

static void draw_block_line(Block *block, const View *view, size_t at, Line *line)
{
    if (!block->height || (block->panel->step > view->step && !view->blank))
        return;
    if (at >= block->top && at < block->top + block->head + block->height) {
        block_painter(block)->draw(block, view, at - block->top, line);
    } else if (at + 1 == block->top) {
        typeset_prose(line, view, &block->panel->title);
        line_restyle(line, 0, STYLE_HEADING);
    }
    line_trim(line);
}

void sheet_draw_line(Sheet *sheet, const View *view, size_t at, Line *line)
{
    const Band *band = band_at(sheet, at);
    line_truncate(line, 0);
    if (!band)
        return;
    draw_block_line(&sheet->blocks.items[band->first], view, at, line);
    View whole = *view;
    whole.window = NULL; /* blocks share a band only where they fit the window */
    for (size_t i = band->first + 1; i < band->end; i++) {
        Line part = {.ascii = line->ascii};
        draw_block_line(&sheet->blocks.items[i], &whole, at, &part);
        if (line_width(&part))
            line_pad(line, sheet->blocks.items[i].left);
        line_add_line(line, &part);
        line_clear(&part);
    }
}

size_t sheet_locate(const Sheet *sheet, RowRef row)
{
    if (row.panel == NO_PANEL)
        return 0;
    const Block *block = &sheet->blocks.items[row.panel];
    return block->top + (block->height ? block_painter(block)->locate(block, row.row) : 0);
}

LineRange sheet_row_lines(const Sheet *sheet, RowRef row)
{
    const Block *block = &sheet->blocks.items[row.panel];
    const size_t last = sheet_locate(sheet, row);
    if (block->folded || row.row >= block->starts.count)
        return (LineRange){last, last};
    const size_t first = block->top + block->head + block->starts.items[row.row] +
                         block->panel->rows.items[row.row].starts_group;
    return (LineRange){MIN(first, last), last};
}

RowRef sheet_row_at(const Sheet *sheet, const View *view, size_t at, int x)
{
    const Band *band = band_at(sheet, at);
    const Block *block = NULL;
    for (size_t i = band ? band->first : 0; band && i < band->end; i++)
        if (sheet->blocks.items[i].height && sheet->blocks.items[i].left <= x)
            block = &sheet->blocks.items[i];
    RowRef place = NOWHERE;
    int part = 0;
    if (block && block->starts.count && !block->folded && at >= block->top + block->head &&
        at < block->top + block->head + block->height)
        block_row_at(block, view, at - block->top, &place, &part);
    return place;
}

void sheet_clear(Sheet *sheet)
{
    for (size_t i = 0; i < sheet->blocks.count; i++)
        block_clear(&sheet->blocks.items[i]);
    free(sheet->blocks.items);
    free(sheet->bands.items);
    *sheet = (Sheet){0};
}

void sheet_panel_lines(Lines *lines, const View *view, size_t panel)
{
    Block block = measured_block(view, panel, 0);
    size_t end = lines->count;
    for (size_t at = 0; at < block.head + block.height; at++) {
        Line *line = lines_add(lines, view->ascii);
        block_painter(&block)->draw(&block, view, at, line);
        line_trim(line);
        end = line_width(line) ? lines->count : end;
    }
    lines_truncate(lines, end);
    block_clear(&block);
}
