/* One trace on a page: its heading, panels, pseudocode and words. The script adds the controls. */
#include <string.h>

#include "export/html/page.h"
#include "registry/registry.h"
#include "support/bounds.h"

static void write_heading(Page *page, const Part *part, bool alone)
{
    const Trace *trace = part->trace;
    Text command = {0};
    if (!part->showing.hides_command)
        trace_write_command(trace, true, &command);
    html_add(page, alone ? "<header><h1>" : "<header><strong>");
    html_text(page, trace->method->title);
    html_add(page, alone ? "</h1> <code>" : "</strong> <code>");
    html_text(page, text_string(&command));
    html_add(page, "</code></header>\n");
    text_clear(&command);
}

static void write_pseudocode(Pen pen)
{
    const Method *method = pen.view->trace->method;
    html_add(pen.page, "<ol class=\"pseudocode\" aria-label=\"Pseudocode\">\n");
    for (size_t i = 0; i < method_line_count(method); i++) {
        const size_t indent = strspn(method->pseudocode[i], " ");
        const Phrase statement = phrase_of(method->pseudocode[i] + indent);
        html_print(pen.page, "<li style=\"--indent:%zu\">", indent);
        html_prose(pen, &statement);
        html_add(pen.page, "</li>\n");
    }
    html_add(pen.page, "</ol>\n");
}

static void write_counters(Page *page, const Method *method)
{
    html_add(page, "<p class=\"counters\" hidden>");
    for (unsigned counter = 0; counter < method_counter_count(method); counter++) {
        html_add(page, "<span>");
        html_text(page, method->counters[counter].name);
        html_add(page, " <b></b></span> ");
    }
    html_add(page, "</p>\n");
}

bool html_is_stepped(const Part *part)
{
    return part->kind == PART_TRACE && !part->showing.blank && !part->showing.bare;
}

void html_trace(Page *page, const Part *part, bool alone)
{
    const Trace *trace = part->trace;
    const bool still = !html_is_stepped(part);
    const View view =
        still ? export_view(part, page->options) : view_of(trace, page->options->ascii);
    const Pen pen = {page, &view, .place = NOWHERE};
    html_add(page, "<section aria-label=\"");
    html_text(page, trace->method->title);
    if (view.blank)
        html_add(page, "\" class=\"trace blank\">\n");
    else if (still)
        html_add(page, "\" class=\"trace\">\n");
    else
        html_print(page, "\" class=\"trace\" data-start=\"%u\">\n", MAX(part->showing.step, 1));
    write_heading(page, part, alone);
    if (part->showing.explain && !view.blank) {
        const Phrase about = phrase_of(trace->method->about);
        html_add(page, "<p class=\"idea\">");
        html_prose(pen, &about);
        html_add(page, "</p>\n");
    }
    if (trace->grid.last > LIMIT_EXPORTED_GRID)
        html_print(page, "<p class=\"aside\">The grid is left out, as it goes past %d.</p>\n",
                   LIMIT_EXPORTED_GRID);
    html_add(page, "<div class=\"stage\">\n");
    html_panels(page, &view);
    if (still) {
        html_add(page, "</div>");
        if (!view.blank && view_is_finished(&view))
            html_conclusion(page, &view, part->showing);
        html_add(page, "</section>\n");
        return;
    }
    write_pseudocode(pen);
    html_add(page, "</div>\n");
    write_counters(page, trace->method);
    html_steps(page, &view, part->showing.explain);
    html_conclusion(page, &view, part->showing);
    html_derivations(page, &view);
    html_add(page, "</section>\n");
}
