/* The panels that are made of rows: tables, equations, paper and trees. */
#include "export/html/page.h"
#include "layout/fields.h"
#include "layout/sheet.h"

enum { WIDEST_COLSPAN = 1000 }; /* browsers cut a larger one down to this */

static const Panel *panel_of(Pen pen)
{
    return &pen.view->trace->panels.items[pen.place.panel];
}

/* Writes a whole opening tag, and gives the pen for the row. */
static Pen open_row(Pen pen, const char *tag, uint32_t r)
{
    static const char *const kinds[] = {[ROW_PLAIN] = "row",
                                        [ROW_NODE] = "row node",
                                        [ROW_CARRIES] = "row carries",
                                        [ROW_RULE] = "row rule"};
    const Row *row = &panel_of(pen)->rows.items[r];
    html_print(pen.page, "<%s class=\"%s%s\"", tag, kinds[row->kind],
               row->starts_group ? " group" : "");
    if (!pen.view->blank)
        html_print(pen.page, " data-row=\"%u.%u\"", pen.place.panel, r);
    pen.place.row = r;
    pen = html_timed(pen, row->step);
    html_add(pen.page, ">");
    return pen;
}

static void write_note(Pen pen, const char *tag, const Row *row)
{
    if (!view_shows_note(pen.view, row))
        return;
    html_print(pen.page, "<%s class=\"note\">", tag);
    pen.place = NOWHERE;
    html_slot(pen, row->note, false);
    html_print(pen.page, "</%s>", tag);
}

static void close_row(Pen pen, const Row *row)
{
    write_note(pen, "td", row);
    html_add(pen.page, "</tr>\n");
}

static const char *column_class(const Column *column)
{
    return column->left ? " class=\"left\"" : "";
}

static void write_table(Pen pen)
{
    const Panel *panel = panel_of(pen);
    html_add(pen.page, "<table class=\"columns\"><thead><tr>");
    for (size_t c = 0; c < panel->column_count; c++) {
        const Phrase heading = phrase_of(panel->columns[c].heading);
        html_print(pen.page, "<th scope=\"col\"%s>", column_class(&panel->columns[c]));
        html_mathematics(pen, &heading);
        html_add(pen.page, "</th>");
    }
    html_add(pen.page, "</tr></thead><tbody>\n");
    for (uint32_t r = 0; r < panel->rows.count && html_goes_on(pen.page); r++) {
        const Row *row = &panel->rows.items[r];
        if (view_omits_row(pen.view, row))
            continue;
        const Pen inside = open_row(pen, "tr", r);
        for (size_t c = 0; c < panel->column_count; c++) {
            const bool heads = c == 0 && row->phrase.cells[c] != NO_CELL;
            html_print(pen.page, "<%s%s>", heads ? "th scope=\"row\"" : "td",
                       column_class(&panel->columns[c]));
            html_slot(inside, row->phrase.cells[c], panel->columns[c].digits);
            if (view_feigns_gap(pen.view, panel, c))
                html_gap(pen.page, 1);
            html_add(pen.page, heads ? "</th>" : "</td>");
        }
        close_row(inside, row);
    }
    html_add(pen.page, "</tbody></table>\n");
}

/* A spare column after the fields takes up the slack that a long unaligned line makes. */
static void write_equations(Pen pen)
{
    const Panel *panel = panel_of(pen);
    Fields cut = {0};
    size_t most = 1;
    for (size_t r = 0; r < panel->rows.count; r++) {
        fields_read(&cut, pen.view->trace, &panel->rows.items[r]);
        most = MAX(most, cut.fields.count);
    }
    html_print(pen.page, "<table class=\"equations%s\" role=\"presentation\">\n",
               panel->kind == PANEL_MATRICES ? " matrices" : "");
    for (uint32_t r = 0; r < panel->rows.count && html_goes_on(pen.page); r++) {
        const Row *row = &panel->rows.items[r];
        if (view_omits_row(pen.view, row))
            continue;
        const Pen inside = open_row(pen, "tr", r);
        fields_read(&cut, pen.view->trace, row);
        /* A last field that nothing lines up with takes the rest of the line, and may wrap. */
        const size_t last = cut.fields.count - 1;
        const bool runs_on =
            last == 0 || (panel->kind != PANEL_MATRICES && field_is_left(panel, last));
        for (size_t f = 0; f < cut.fields.count; f++) {
            if (f == last && runs_on)
                html_print(pen.page, "<td class=\"left%s\" colspan=\"%zu\">", f ? " rest" : "",
                           most + 1 - f);
            else
                html_print(pen.page, "<td class=\"field%s\">",
                           field_is_left(panel, f) ? " left" : "");
            html_spans(inside, cut.fields.items[f].spans, cut.fields.items[f].count);
            html_add(pen.page, "</td>");
        }
        if (!runs_on)
            html_print(pen.page, "<td colspan=\"%zu\"></td>", most + 1 - cut.fields.count);
        close_row(inside, row);
    }
    html_add(pen.page, "</table>\n");
    fields_clear(&cut);
}

static void skip_places(Page *page, size_t count)
{
    for (; count > 0; count -= MIN(count, WIDEST_COLSPAN))
        html_print(page, "<td colspan=\"%zu\"></td>", MIN(count, WIDEST_COLSPAN));
}

/* A row's lead stands in the empty places before its digits, and in one column more. */
static void write_paper(Pen pen)
{
    const Panel *panel = panel_of(pen);
    size_t places = 0;
    for (size_t r = 0; r < panel->rows.count; r++)
        places = MAX(places, panel->rows.items[r].shift + panel->rows.items[r].phrase.count);
    html_add(pen.page, "<table class=\"paper\">\n");
    for (uint32_t r = 0; r < panel->rows.count && html_goes_on(pen.page); r++) {
        const Row *row = &panel->rows.items[r];
        const Pen inside = open_row(pen, "tr", r);
        const size_t before = 1 + places - row->shift - row->phrase.count,
                     lead = MIN(before, WIDEST_COLSPAN);
        skip_places(pen.page, before - lead);
        html_print(pen.page, "<th scope=\"row\" colspan=\"%zu\">", lead);
        if (row->kind == ROW_CARRIES)
            html_said(pen.page, "small digits");
        html_slot(inside, row->lead, false);
        html_add(pen.page, "</th>");
        for (size_t slot = row->phrase.count; slot-- > 0;) {
            html_add(pen.page, "<td class=\"place\">");
            html_slot(inside, row->kind == ROW_RULE ? NO_CELL : row->phrase.cells[slot], true);
            html_add(pen.page, "</td>");
        }
        skip_places(pen.page, row->shift);
        close_row(inside, row);
    }
    html_add(pen.page, "</table>\n");
}

static void write_branches(Pen pen, uint32_t first, uint32_t end)
{
    html_add(pen.page, first ? "<ul>\n" : "<ul class=\"tree\">\n");
    for (uint32_t r = first, after = 0; r < end && html_goes_on(pen.page); r = after) {
        const Row *row = &panel_of(pen)->rows.items[r];
        after = tree_row_after(panel_of(pen)->rows.items, r);
        html_add(pen.page, row->kind == ROW_NODE ? "<li class=\"call\"" : "<li");
        const Pen branch = html_timed(pen, row->step);
        html_add(pen.page, ">");
        const Pen inside = open_row(branch, "div", r);
        html_add(pen.page, "<span class=\"line\">");
        html_mathematics(inside, &row->phrase);
        html_add(pen.page, "</span>");
        write_note(inside, "span", row);
        html_add(pen.page, "</div>");
        if (after > r + 1)
            write_branches(branch, r + 1, after);
        html_add(pen.page, "</li>\n");
    }
    html_add(pen.page, "</ul>");
}

static void write_tree(Pen pen)
{
    write_branches(pen, 0, (uint32_t)panel_of(pen)->rows.count);
}

void html_panels(Page *page, const View *view)
{
    static void (*const writers[])(Pen) = {
        [PANEL_TABLE] = write_table,        [PANEL_EQUATIONS] = write_equations,
        [PANEL_MATRICES] = write_equations, [PANEL_GRID] = html_grid,
        [PANEL_PAPER] = write_paper,        [PANEL_TREE] = write_tree};
    html_add(page, "<div class=\"panels\">\n");
    for (size_t p = 0; p < view->trace->panels.count; p++) {
        const Panel *panel = &view->trace->panels.items[p];
        if (!sheet_exports_panel(view, p))
            continue;
        html_add(page, "<figure");
        Pen pen = html_timed((Pen){page, view, NOWHERE, .since = view->blank ? 0 : 1}, panel->step);
        html_add(page, ">");
        if (panel->title.text[0]) {
            html_add(page, "<figcaption>");
            html_prose(pen, &panel->title);
            html_add(page, "</figcaption>");
        }
        pen.place.panel = (uint16_t)p;
        writers[panel->kind](pen);
        html_add(page, "</figure>\n");
    }
    html_add(page, "</div>\n");
}
