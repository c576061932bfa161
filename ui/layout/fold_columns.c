#include "layout/fold_columns.h"

typedef struct {
    Window *kept;
    const Block *block;
    int width, mark; /* of the window, and of the sign of a fold */
    int first_end;
    bool cells_alone; /* whole columns would crowd out a cell in use */
    bool crowded;
} Choice;

static int mark_width(bool ascii)
{
    return ascii ? 4 : 2;
}

static Extent column_at(const Block *block, int x)
{
    const Painter *painter = block_painter(block);
    if (x >= block->width)
        return (Extent){block->width, MAX(block_full_width(block), x + 1)};
    return painter->column ? painter->column(block, x) : (Extent){x, x + 1};
}

/* Joins a stretch to those kept, if all then fit. A fold that would save nothing is not made. */
static bool keep(Choice *choice, Extent added)
{
    Window joined = {0};
    size_t i = 0;
    const Window *kept = choice->kept;
    added.from = added.from <= choice->mark ? 0 : added.from;
    for (; i < kept->count && kept->items[i].to + choice->mark < added.from; i++)
        joined.items[joined.count++] = kept->items[i];
    for (; i < kept->count && kept->items[i].from <= added.to + choice->mark; i++)
        added = (Extent){MIN(added.from, kept->items[i].from), MAX(added.to, kept->items[i].to)};
    if (joined.count + 1 + kept->count - i > MOST_EXTENTS)
        return false;
    joined.items[joined.count++] = added;
    for (; i < kept->count; i++)
        joined.items[joined.count++] = kept->items[i];

    int taken = joined.items[joined.count - 1].to < choice->block->width ? choice->mark : 0;
    for (i = 0; i < joined.count; i++)
        taken +=
            joined.items[i].to - joined.items[i].from + (joined.items[i].from ? choice->mark : 0);
    if (taken <= choice->width)
        *choice->kept = joined;
    return taken <= choice->width;
}

/* Its whole columns if there is room, else the cell alone. */
static void keep_cell(Choice *choice, int from, int to)
{
    const Block *block = choice->block;
    const Extent whole = {column_at(block, MAX(from - 1, 0)).from, column_at(block, to - 1).to};
    if (!choice->first_end)
        choice->first_end = to;
    if ((!choice->cells_alone && keep(choice, whole)) ||
        keep(choice, (Extent){MAX(from - 1, 0), to}))
        return;
    choice->crowded = true;
    if (!choice->kept->count)
        choice->kept->items[choice->kept->count++] =
            (Extent){from, from + MAX(choice->width - 2 * choice->mark, 1)};
}

static void keep_use(Choice *choice, Drawn *drawn, Use use)
{
    const View *view = drawn->view;
    const Block *block = choice->block;
    const Painter *painter = block_painter(block);
    const Extent found = painter->find ? painter->find(block, use.row.row, use.cell) : (Extent){0};
    if (found.to) {
        keep_cell(choice, found.from + 1, found.to);
        return;
    }
    const LineRange range = sheet_row_lines(drawn->sheet, use.row);
    for (size_t at = range.first; at <= range.last; at++) {
        const Line *line = drawn_line(drawn, at);
        int from = 0, to = 0;
        while (from < line_width(line) && !glyph_is_of(&line->glyphs.items[from], view, use.cell))
            from++;
        for (to = from;
             to < line_width(line) && glyph_is_of(&line->glyphs.items[to], view, use.cell);)
            to++;
        if (to > from)
            keep_cell(choice, from, to);
        else if (!(use.cell & GRID_NUMBER) && line_width(line) > block->width &&
                 block->panel->rows.items[use.row.row].note == use.cell)
            keep(choice, (Extent){block->width, line_width(line)});
    }
}

static void keep_uses(Choice *choice, Drawn *drawn, const Uses *uses)
{
    for (size_t i = 0; i < uses->count; i++)
        if (uses->items[i].row.panel == choice->block->index && uses->items[i].cell != NO_CELL)
            keep_use(choice, drawn, uses->items[i]);
}

/* Every stretch takes a neighbour on each side in turn, until none fits. */
static void widen(Choice *choice)
{
    const Window *kept = choice->kept;
    for (bool grown = true; grown;) {
        grown = false;
        for (size_t i = 0; i < kept->count; i++)
            grown |= kept->items[i].from > 0 &&
                     keep(choice, column_at(choice->block, kept->items[i].from - 1));
        for (size_t i = 0; i < kept->count; i++)
            grown |= kept->items[i].to < block_full_width(choice->block) &&
                     keep(choice, column_at(choice->block, kept->items[i].to));
    }
}

int fold_columns_choose(Window *kept, Drawn *drawn, const Block *block, const Uses *uses, int width)
{
    Choice choice = {
        .kept = kept, .block = block, .width = width, .mark = mark_width(drawn->view->ascii)};
    kept->count = 0;
    keep_uses(&choice, drawn, uses);
    if (choice.crowded) {
        kept->count = 0;
        choice.cells_alone = true;
        keep_uses(&choice, drawn, uses);
        choice.cells_alone = false;
        keep_uses(&choice, drawn, uses);
    }

    /* The left of the block stays put for as long as what is in use lies within it. */
    if (!keep(&choice, (Extent){0, kept->count ? kept->items[kept->count - 1].to
                                               : column_at(block, 0).to}) &&
        block->panel->kind == PANEL_TABLE)
        keep(&choice, column_at(block, 0)); /* which names the rows */
    widen(&choice);
    return choice.first_end;
}

/* Part of a number would be read as another number. */
static void blank_cut_cell(Line *out, int at, int direction, int count, CellId cell)
{
    for (int i = 0; cell != NO_CELL && i < count && out->glyphs.items[at].cell == cell; i++) {
        out->glyphs.items[at] = (Glyph){.code = ' '};
        at += direction;
    }
}

static bool has_ink(const Glyph *glyphs, int from, int end)
{
    while (from < end && glyphs[from].code == ' ')
        from++;
    return from < end;
}

void fold_columns_apply(Line *out, const Line *line, const Window *kept)
{
    const Glyph *glyphs = line->glyphs.items;
    int x = 0;
    for (size_t i = 0; i <= kept->count && x < line_width(line); i++) {
        const Extent stretch =
            i < kept->count ? kept->items[i] : (Extent){line_width(line), line_width(line)};
        const int start = line_width(out) + (stretch.from ? mark_width(line->ascii) : 0);
        const int hidden_end = MIN(stretch.from, line_width(line));
        if (hidden_end > x && glyphs[hidden_end - 1].code == U'─')
            line_fill(out, start, "─", glyphs[hidden_end - 1].style);
        else if (has_ink(glyphs, x, hidden_end))
            line_add(out, " ⋯", STYLE_FAINT);
        line_pad(out, start);
        line_add_part(out, line, stretch.from, stretch.to - stretch.from);
        const int count = line_width(out) - start;
        if (count > 0 && stretch.from > 0)
            blank_cut_cell(out, start, +1, count, glyphs[stretch.from - 1].cell);
        if (count > 0 && stretch.to < line_width(line))
            blank_cut_cell(out, start + count - 1, -1, count, glyphs[stretch.to].cell);
        x = stretch.to;
    }
    line_trim(out);
}
