/* The number grid: (7) is kept, 12₂ was struck by 2, and 12₂₊ has been struck again since. */
#include <stdio.h>

#include "layout/block.h"
#include "layout/symbols.h"

enum {
    USUAL_COLUMNS = 10,
    FATES_AT_ONCE = 1200,
    LONG_STROKE = 0x0336,
    ROOM_FOR_PSEUDOCODE = 34,
    ROOMY_WINDOW = 92
};

static int width_of(uint32_t number)
{
    return snprintf(NULL, 0, "%u", number);
}

/* Room for the longest striker and the sign of a repeat. A first strike is by at most √last. */
static int suffix_width(const View *view)
{
    const Grid *grid = &view->trace->grid;
    uint32_t largest = 1;
    for (size_t i = 0; i < grid->runs.count &&
                       grid->runs.items[i].stride <= grid->last / grid->runs.items[i].stride;
         i++)
        largest = grid->runs.items[i].stride;
    return width_of(largest) + 1 + view->ascii;
}

/* In a narrow window a kept number moves one place right, so that its brackets take the columns
 * of a struck number's digits and marks, and need none of their own. */
static bool is_tight(const Block *block)
{
    return block->room && block->room < ROOMY_WINDOW;
}

static void set_columns(Block *block, const Grid *grid, uint32_t columns)
{
    block->widths.count = 0;
    block->width = block->room ? -1 : 0; /* no space follows the last column */
    for (uint32_t c = 0; c < columns; c++) {
        const uint32_t largest = grid->last > c ? grid->last - (grid->last - c - 1) % columns : 0;
        block_widen(block, c, !is_tight(block) + width_of(largest));
        block->width += block->widths.items[c] + block->gap;
    }
    block->height = (grid->last - 1) / columns + 1;
}

/* Rows end on multiples of the number of columns, so that patterns line up. */
static void measure(Block *block, const View *view)
{
    const Grid *grid = &view->trace->grid;
    block->head = 1;
    block->gap = suffix_width(view) + 1;
    const int each = !is_tight(block) + width_of(grid->last) + block->gap;
    const bool doubled = block->room >= 2 * USUAL_COLUMNS * each + ROOM_FOR_PSEUDOCODE &&
                         grid->last > 2 * USUAL_COLUMNS * USUAL_COLUMNS;
    set_columns(block, grid, doubled ? 2 * USUAL_COLUMNS : USUAL_COLUMNS);
    if (block->room ? block->width > block->room : USUAL_COLUMNS * (each - 1) > ROOMY_WINDOW)
        set_columns(block, grid, USUAL_COLUMNS / 2);
}

static const Fate *fate_of(Block *block, const Grid *grid, uint32_t number)
{
    if (number < block->fates_from || number >= block->fates_from + block->fates.count) {
        block->fates_from = number > FATES_AT_ONCE / 2 ? number - FATES_AT_ONCE / 2 : 0;
        block->fates.count = FATES_AT_ONCE;
        VECTOR_RESERVE(block->fates, FATES_AT_ONCE);
        grid_fates(grid, block->fates_from, FATES_AT_ONCE, block->fates.items);
    }
    return &block->fates.items[number - block->fates_from];
}

static bool by_now(const View *view, StepNumber step)
{
    const bool struck_before_asking = step == view->step && view->asked != NO_CELL &&
                                      !(view->asked & GRID_NUMBER) &&
                                      grid_struck_by_step(view->trace, step);
    return step && step <= view_grid_step(view) &&
           (view_has_passed(view, step) || struck_before_asking);
}

static void add_striker(Line *line, uint32_t by, bool again, Glyph like)
{
    char text[16];
    snprintf(text, sizeof text, "%s%u%s", line->ascii ? "/" : "", by, again ? "+" : "");
    for (const char *c = text; *c; c++)
        line_add_code(line, line->ascii ? (uint32_t)*c : symbol_lowered((uint32_t)*c), like);
}

/* The first strikers have a hue each, and later ones share them. */
static unsigned hue_of(uint32_t striker)
{
    static const uint32_t primes[HUES] = {2, 3, 5, 7, 11, 13, 17, 19};
    for (unsigned hue = 0; hue < HUES; hue++)
        if (primes[hue] == striker)
            return hue;
    return striker / 2 % HUES;
}

/* Whether a number is the first to strike some other, which takes at least its square. */
static bool strikes(const Grid *grid, uint32_t number)
{
    const Run *run =
        number > 1 && number <= grid->last / number ? grid_first_run(grid, number * number) : NULL;
    return run && run->stride == number;
}

static Style style_of(const View *view, uint32_t number, const Fate *fate)
{
    if (view->lit && view->cursor == (GRID_NUMBER | number) && view->asked == NO_CELL)
        return STYLE_CURSOR;
    if (view->lit && view->cursor == NO_CELL &&
        (grid_struck_by_step(view->trace, view->step) == number || fate->kept_at == view->step))
        return STYLE_NEW;
    if (view_is_source(view, GRID_NUMBER | number))
        return STYLE_SOURCE;
    if (by_now(view, fate->kept_at))
        return strikes(&view->trace->grid, number) ? STYLE_STRONG_HUE + hue_of(number)
                                                   : STYLE_HEADING;
    return by_now(view, fate->struck_at) ? STYLE_HUE + hue_of(fate->by) : STYLE_PLAIN;
}

static void draw_number(Line *line, const View *view, uint32_t number, const Fate *fate, int end,
                        bool tight)
{
    const bool kept = by_now(view, fate->kept_at), struck = by_now(view, fate->struck_at);
    const Glyph like = {.style = style_of(view, number, fate), .cell = GRID_NUMBER | number};
    Glyph digit = like;
    digit.accents = struck && view->lit && !view->ascii ? accents_with(0, LONG_STROKE) : 0;
    char digits[16];
    const int width = snprintf(digits, sizeof digits, "%u", number);
    line_pad(line, end - width - (kept && !tight));
    if (kept)
        line_add_code(line, '(', like);
    line_add_bytes(line, digits, (size_t)width, digit);
    if (kept)
        line_add_code(line, ')', like);
    else if (struck)
        add_striker(line, fate->by, by_now(view, fate->again_at), like);
}

static void draw_legend(const View *view, Line *line)
{
    const Glyph faint = {.style = STYLE_FAINT};
    line_add_format(line, STYLE_FAINT, "(n) %s   n", view->trace->grid.kept_word);
    add_striker(line, 2, false, faint);
    line_add(line, " struck by 2   n", STYLE_FAINT);
    add_striker(line, 2, true, faint);
    line_add(line, " and again", STYLE_FAINT);
}

static void draw(Block *block, const View *view, size_t at, Line *line)
{
    const Grid *grid = &view->trace->grid;
    if (at < block->head) {
        if (!view->blank)
            draw_legend(view, line);
        return;
    }
    int end = 0;
    for (size_t c = 0; c < block->widths.count; c++) {
        const uint32_t number = (uint32_t)((at - block->head) * block->widths.count + c + 1);
        end += block->widths.items[c];
        if (number >= grid->first && number <= grid->last)
            draw_number(line, view, number, fate_of(block, grid, number), end, is_tight(block));
        end += block->gap;
    }
}

static size_t locate(const Block *block, uint32_t number)
{
    return block->head + (number - 1) / block->widths.count;
}

const Painter grid_painter = {.measure = measure, .draw = draw, .locate = locate};
