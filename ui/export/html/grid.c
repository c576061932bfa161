/* The number grid. A kept number is ringed; a struck one carries its striker, and + for a repeat.
 */
#include "trace/grid.h"

#include "export/html/page.h"

enum { COLUMNS = 10 };

/* A blank sheet shows only what had happened by its step, and nothing if it has no step. */
static StepNumber if_shown(const View *view, StepNumber step)
{
    return view->blank && step > view_grid_step(view) ? 0 : step;
}

static void write_striker(Pen pen, Fate fate)
{
    html_add(pen.page, "<small");
    pen = html_timed(pen, fate.struck_at);
    html_add(pen.page, ">");
    html_said(pen.page, "struck by");
    html_print(pen.page, "%u", fate.by);
    if (if_shown(pen.view, fate.again_at)) {
        html_add(pen.page, "<span");
        html_timed(pen, fate.again_at);
        html_add(pen.page, ">+</span>");
    }
    html_add(pen.page, "</small>");
}

static void write_number(Pen pen, uint32_t number, Fate fate)
{
    const bool kept = if_shown(pen.view, fate.kept_at), struck = if_shown(pen.view, fate.struck_at);
    html_print(pen.page, "<span class=\"square%s\"", kept ? " kept" : struck ? " struck" : "");
    if (!pen.view->blank) {
        html_add(pen.page, " data-cell=\"");
        html_cell_name(pen.page, GRID_NUMBER | number);
        html_add(pen.page, "\"");
        if (kept || struck)
            html_print(pen.page, " data-marked=\"%u\"", kept ? fate.kept_at : fate.struck_at);
    }
    html_print(pen.page, "><b>%u</b>", number);
    if (kept) {
        html_add(pen.page, "<span class=\"said\"");
        html_timed(pen, fate.kept_at);
        html_add(pen.page, "> ");
        html_text(pen.page, pen.view->trace->grid.kept_word);
        html_add(pen.page, "</span>");
    } else if (struck) {
        write_striker(pen, fate);
    }
    html_add(pen.page, "</span>");
}

static void write_legend(Page *page, const Grid *grid)
{
    html_add(page, "<p class=\"legend\" aria-hidden=\"true\"><span><span class=\"square "
                   "kept\"><b><var>n</var></b></span> ");
    html_text(page, grid->kept_word);
    html_add(page, "</span> <span><span class=\"square "
                   "struck\"><b><var>n</var></b><small>2</small></span> struck by 2</span> "
                   "<span><span class=\"square "
                   "struck\"><b><var>n</var></b><small>2+</small></span> and again</span></p>\n");
}

/* Rows end on multiples of the number of columns, so that patterns line up. */
void html_grid(Pen pen)
{
    const Grid *grid = &pen.view->trace->grid;
    if (!pen.view->blank)
        write_legend(pen.page, grid);
    html_add(pen.page, "<table class=\"grid\">\n");
    for (uint32_t first = 1; first <= grid->last && html_goes_on(pen.page); first += COLUMNS) {
        Fate fates[COLUMNS];
        grid_fates(grid, first, COLUMNS, fates);
        html_print(pen.page, "<tr><th scope=\"row\"><span class=\"said\">from %u</span></th>",
                   MAX(first, grid->first));
        for (uint32_t number = first; number < first + COLUMNS; number++) {
            html_add(pen.page, "<td>");
            if (number >= grid->first && number <= grid->last)
                write_number(pen, number, fates[number - first]);
            html_add(pen.page, "</td>");
        }
        html_add(pen.page, "</tr>\n");
    }
    html_add(pen.page, "</table>\n");
}
