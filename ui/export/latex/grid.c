/* The number grid: kept numbers are circled, and struck ones carry the number that struck them. */
#include <stdio.h>

#include "export/latex/tabular.h"
#include "trace/grid.h"

#define ROW_HEIGHT 2.0 /* \ntspot */
#define STRIKER_ROOM 1.9
#define LEGEND_WIDTH 23.0

enum { USUAL_COLUMNS = 10, MOST_COLUMNS = 20, MANY_NUMBERS = 120, FEW_DIGITS = 2 };

static bool by_now(const View *view, StepNumber step)
{
    return step && step <= view_grid_step(view);
}

/* Puts `after` in the place of what stood before: on a slide, only from its step on. */
static void change(Text *look, Text *after, const Pen *pen, StepNumber step)
{
    Text both = {0};
    if (pen_times(pen, step))
        text_add_format(&both, "\\ntchange{%u}{%s}{%s}", step, text_string(after),
                        text_string(look));
    text_truncate(look, 0);
    text_add(look, text_string(both.length ? &both : after));
    text_clear(&both);
    text_clear(after);
}

static void add_number(Text *tex, const Pen *pen, uint32_t number, Fate fate)
{
    Text look = {0}, after = {0};
    text_add_format(&look, "$%u$", number);
    if (by_now(pen->view, fate.kept_at)) {
        text_add_format(&after, "\\ntkept{%u}", number);
        change(&look, &after, pen, fate.kept_at);
    }
    const StepNumber strikes[] = {fate.struck_at, fate.again_at};
    for (size_t i = 0; i < COUNT_OF(strikes) && by_now(pen->view, strikes[i]); i++) {
        text_add_format(&after, "\\ntstruck{%u}{%u%s}", number, fate.by, i ? "+" : "");
        change(&look, &after, pen, strikes[i]);
    }
    text_add(tex, text_string(&look));
    text_clear(&look);
}

static void add_legend(Layout *layout, const View *view, uint32_t columns)
{
    Pieces word = {0};
    const Pen pen = pen_for_prose(&word, view);
    pen_string(&pen, view->trace->grid.kept_word);
    Text tex = {0};
    text_add_format(&tex,
                    "\\multicolumn{%u}{@{}l@{}}{\\rlap{\\ntspot\\ntsep\\ntkept{n}\\ntsep\\ntfaint{",
                    columns);
    pieces_write(&tex, &word, pieces_whole(&word));
    text_add(&tex, "}\\ntsep\\ntstruck{n}{2}\\ntsep\\ntfaint{struck by 2}"
                   "\\ntsep\\ntstruck{n}{2+}\\ntsep\\ \\ntfaint{and again}}}");
    layout_add_strip(layout, text_string(&tex), ROW_HEIGHT)->ruled = true;
    text_clear(&tex);
    pieces_clear(&word);
}

/* Rows end on multiples of the number of columns, so that patterns line up. */
void layout_grid(Layout *layout, const View *view)
{
    const Grid *grid = &view->trace->grid;
    const int digits = MAX(snprintf(NULL, 0, "%u", grid->last), FEW_DIGITS);
    const double each = digits * DIGIT_WIDTH + STRIKER_ROOM;
    uint32_t columns = grid->last > MANY_NUMBERS && MOST_COLUMNS * each <= layout->room
                           ? MOST_COLUMNS
                           : USUAL_COLUMNS;
    if (columns * each > layout->room) {
        layout->cramped = true;
        columns /= 2;
    }
    const Pen pen = layout_pen(layout, view);
    Tabular *tabular = layout_add(layout);
    tabular->width = MAX(columns * each, LEGEND_WIDTH);
    text_add_format(&tabular->columns, "@{}*{%u}{>{\\ntspot}w{c}{%.1fem}@{}}", columns, each);
    Text tex = {0};
    for (uint32_t first = 1; first <= grid->last; first += columns) {
        Fate fates[MOST_COLUMNS];
        grid_fates(grid, first, columns, fates);
        text_truncate(&tex, 0);
        for (uint32_t c = 0; c < columns; c++) {
            text_add(&tex, c ? " & " : "");
            if (first + c >= grid->first && first + c <= grid->last)
                add_number(&tex, &pen, first + c, fates[c]);
        }
        layout_add_strip(layout, text_string(&tex), ROW_HEIGHT)->joined =
            first + columns > grid->last;
    }
    text_clear(&tex);
    if (!view->blank)
        add_legend(layout, view, columns);
}
