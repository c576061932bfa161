#include "layout/sheet.h"

#include <stdlib.h>

#include "support/bounds.h"

enum { SHORTEST_NUMBER = 14 };

static const Painter *painter_of(const Block *block)
{
    static const Painter *const painters[] = {
        [PANEL_TABLE] = &table_painter,        [PANEL_EQUATIONS] = &equations_painter,
        [PANEL_MATRICES] = &equations_painter, [PANEL_GRID] = &grid_painter,
        [PANEL_PAPER] = &paper_painter,        [PANEL_TREE] = &tree_painter,
    };
    return painters[block->panel->kind];
}

static bool has_title(const Block *block)
{
    return block->panel->title.text[0] != '\0';
}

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
        painter_of(&block)->measure(&block, &whole);
    return block;
}

static void stack_blocks(Sheet *sheet)
{
    sheet->height = 0;
    for (size_t i = 0; i < sheet->blocks.count; i++) {
        Block *block = &sheet->blocks.items[i];
        if (block->height)
            sheet->height += (size_t)(sheet->height > 0) + has_title(block);
        block->top = sheet->height;
        sheet->height += block->head + block->height;
    }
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
        const Block block = measured_block(&shortened, i, room);
        VECTOR_PUSH(fresh.blocks, block);
        fresh.cancelled = block.cancelled;
        Line title = {.ascii = view->ascii};
        typeset_prose(&title, &shortened, &block.panel->title);
        fresh.width = MAX(fresh.width, MAX(block_full_width(&block), line_width(&title)));
        line_clear(&title);
    }
    stack_blocks(&fresh);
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
        const int in_proportion = (int)((long)longest * room / sheet->width);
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

void sheet_fold(Sheet *sheet, const View *view, size_t height)
{
    const RowRef focus = sheet_focus(view);
    for (size_t i = 0; i < sheet->blocks.count; i++) {
        Block *block = &sheet->blocks.items[i];
        if (block->panel->kind != PANEL_TREE)
            continue;
        block->folded = false;
        block->height = block->panel->rows.count;
        if (height && block->height > height)
            tree_fold(block, view, focus.panel == i ? focus.row : 0);
    }
    stack_blocks(sheet);
}

Block *sheet_block_at(const Sheet *sheet, size_t at)
{
    for (size_t i = 0; i < sheet->blocks.count; i++) {
        Block *block = &sheet->blocks.items[i];
        if (at < block->top + block->head + block->height)
            return block;
    }
    return NULL;
}

void sheet_draw_line(Sheet *sheet, const View *view, size_t at, Line *line)
{
    Block *block = sheet_block_at(sheet, at);
    line_truncate(line, 0);
    if (!block || (block->panel->step > view->step && !view->blank))
        return;
    if (at >= block->top) {
        painter_of(block)->draw(block, view, at - block->top, line);
    } else if (at + 1 == block->top) {
        typeset_prose(line, view, &block->panel->title);
        line_restyle(line, 0, STYLE_HEADING);
    }
    line_trim(line);
}

size_t sheet_locate(const Sheet *sheet, RowRef row)
{
    if (row.panel == NO_PANEL)
        return 0;
    const Block *block = &sheet->blocks.items[row.panel];
    return block->top + (block->height ? painter_of(block)->locate(block, row.row) : 0);
}

void sheet_clear(Sheet *sheet)
{
    for (size_t i = 0; i < sheet->blocks.count; i++)
        block_clear(&sheet->blocks.items[i]);
    free(sheet->blocks.items);
    *sheet = (Sheet){0};
}

void sheet_panel_lines(Lines *lines, const View *view, size_t panel)
{
    Block block = measured_block(view, panel, 0);
    size_t end = lines->count;
    for (size_t at = 0; at < block.head + block.height; at++) {
        Line *line = lines_add(lines, view->ascii);
        painter_of(&block)->draw(&block, view, at, line);
        line_trim(line);
        end = line_width(line) ? lines->count : end;
    }
    lines_truncate(lines, end);
    block_clear(&block);
}
