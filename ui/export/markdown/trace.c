/* A trace: tables as tables, and fenced text where the layout is the content. Its mathematics is
 * Unicode text, which needs no renderer. */
#include "export/markdown/writer.h"
#include "layout/caption.h"
#include "layout/prose.h"
#include "layout/sheet.h"

enum { PRIMES_A_LINE = 12 };

static void write_cell(Writer *w, const View *view, CellId id, RowRef place, bool bare)
{
    Line line = {.ascii = view->ascii};
    if (id == NO_CELL || view_visibility(view, id) != CELL_LEFT_BLANK)
        typeset_slot(&line, view, id, place, bare);
    const char *mark = line_width(&line) && view_mark(view, id, place) == MARK_ANSWER ? "**" : "";
    text_add_format(w->out, " %s", mark);
    markdown_add_line(w->out, &line, false);
    text_add_format(w->out, "%s |", mark);
    line_clear(&line);
}

static void write_table(Writer *w, const View *view, uint16_t index)
{
    const Panel *panel = &view->trace->panels.items[index];
    bool notes = false;
    for (size_t r = 0; r < panel->rows.count; r++)
        notes |= view_shows_note(view, &panel->rows.items[r]);
    markdown_begin_block(w);
    for (size_t c = 0; c < panel->column_count; c++) {
        const Phrase heading = phrase_of(panel->columns[c].heading);
        Line line = {.ascii = view->ascii};
        typeset_mathematics(&line, view, &heading);
        text_add(w->out, c ? " | " : "| ");
        markdown_add_line(w->out, &line, false);
        line_clear(&line);
    }
    text_add(w->out, notes ? " | |\n|" : " |\n|");
    for (size_t c = 0; c < panel->column_count + notes; c++)
        text_add(w->out, c == panel->column_count || panel->columns[c].left ? ":---|" : "---:|");
    markdown_end_line(w);
    for (uint32_t r = 0; r < panel->rows.count && !w->output->error &&
                         (view->blank || panel->rows.items[r].step <= view->step);
         r++) {
        const Row *row = &panel->rows.items[r];
        if (view_omits_row(view, row))
            continue;
        text_add_char(w->out, '|');
        for (size_t c = 0; c < panel->column_count; c++)
            write_cell(w, view, row->phrase.cells[c], (RowRef){index, r}, panel->columns[c].digits);
        if (notes)
            write_cell(w, view, view_shows_note(view, row) ? row->note : NO_CELL, NOWHERE, false);
        markdown_end_line(w);
    }
}

/* Markdown counts a list's items for itself, so steps that skip cannot be its numbers. */
static bool skips_steps(const View *view)
{
    for (StepNumber step = 1; step < view->step; step++)
        if (next_listed_step(view->trace, step) != step + 1)
            return true;
    return false;
}

static void write_steps(Writer *w, const View *view)
{
    Lines lines = {0};
    caption_prose(&lines, view->trace->method->about, view->ascii, NEVER_WRAP);
    markdown_write_paragraphs(w, &lines, "");
    caption_pseudocode(&lines, view, NEVER_WRAP, NULL);
    markdown_write_fenced(w, &lines);
    markdown_leave_gap(w);
    const bool skips = skips_steps(view);
    View then = *view;
    for (then.step = 1; then.step <= view->step && !view_is_finished(&then);
         then.step = next_listed_step(view->trace, then.step)) {
        caption_step(&lines, &then, NEVER_WRAP);
        text_add_format(w->out, skips ? "- Step %u: " : "%u. ", then.step);
        for (size_t i = 0; i < lines.count; i++) {
            text_add(w->out, i ? ". " : "");
            markdown_add_line(w->out, &lines.items[i], i == 0);
        }
        markdown_end_line(w);
        lines_clear(&lines);
    }
    w->gap_due = true;
}

static void write_conclusion(Writer *w, const View *view, Showing showing)
{
    const Grid *grid = &view->trace->grid;
    Lines lines = {0};
    caption_answer(&lines, view, NEVER_WRAP);
    markdown_write_paragraphs(w, &lines, "**");
    for (size_t i = 0; i < grid->kept.count; i++) {
        if (i == 0)
            markdown_begin_block(w);
        text_add_format(w->out, i + 1 < grid->kept.count ? "%u, " : "%u",
                        grid->kept.items[i].number);
        if ((i + 1) % PRIMES_A_LINE == 0 || i + 1 == grid->kept.count)
            markdown_end_line(w);
    }
    if (showing.bare)
        return;
    caption_check(&lines, view, NEVER_WRAP);
    caption_cost(&lines, view, showing.explain, NEVER_WRAP);
    markdown_write_paragraphs(w, &lines, "");
}

void markdown_write_trace(Writer *w, const Part *part, bool alone)
{
    const View view = export_view(part, w->options);
    Lines lines = {0};
    Text title = {0};
    export_title(&title, &view);
    line_add(lines_add(&lines, view.ascii), text_string(&title), STYLE_PLAIN);
    markdown_begin_block(w);
    text_add(w->out, alone ? "## " : "**");
    markdown_add_line(w->out, lines.items, false);
    text_add(w->out, alone ? "\n" : "**\n");
    lines_clear(&lines);
    text_clear(&title);

    for (size_t p = 0; p < view.trace->panels.count; p++) {
        const Panel *panel = &view.trace->panels.items[p];
        if (!sheet_exports_panel(&view, p))
            continue;
        if (panel->title.text[0])
            typeset_prose(lines_add(&lines, view.ascii), &view, &panel->title);
        markdown_write_paragraphs(w, &lines, "*");
        if (panel->kind == PANEL_TABLE) {
            write_table(w, &view, (uint16_t)p);
        } else {
            sheet_panel_lines(&lines, &view, p);
            markdown_write_fenced(w, &lines);
        }
    }
    if (view.blank) {
        if (alone)
            caption_asking(&lines, &view);
        markdown_write_paragraphs(w, &lines, "");
        return;
    }
    if (part->showing.explain)
        write_steps(w, &view);
    if (view_is_finished(&view))
        write_conclusion(w, &view, part->showing);
    else if (!part->showing.explain && !part->showing.bare)
        caption_step(&lines, &view, NEVER_WRAP);
    markdown_write_paragraphs(w, &lines, "");
}
