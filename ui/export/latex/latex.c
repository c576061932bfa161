/* LaTeX: an article, or the part of one to paste. */
#include "export/latex/file.h"
#include "export/latex/flow.h"
#include "export/latex/sheets.h"
#include "layout/sheet.h"

/* In ems: the lines of the page set below, and of the narrowest standard article. */
#define PAGE_ROOM 42.5
#define FRAGMENT_ROOM 33.0
#define TALLEST_BLOCK 26.0

enum { MOST_ROWS = 20000, MOST_DIGITS = 2000000, BRIEF_TITLE_LINES = 3 };

static const FileKind article = {
    .packages = "mathtools,amssymb,array,booktabs,longtable,graphicx,xcolor",
    .style = "\\usepackage[margin=22mm]{geometry}\n",
    .settings = "\\raggedright\\parskip=.55em \\lineskiplimit=.15em \\lineskip=.15em\n"
                "\\LTleft=1.5em \\LTright=\\fill \\LTpre=.6em \\LTpost=.3em\n"};

/* A panel takes the first size at which nothing in it has to break, or else the last. */
static const struct {
    const char *declaration;
    double scale;
} sizes[] = {{"", 1}, {"\\small", 0.935}, {"\\footnotesize", 0.855}};

static const char *lay_out(Layout *layout, const Flow *flow, const View *view, uint16_t panel)
{
    size_t size = 0;
    do {
        layout_clear(layout);
        *layout = (Layout){.room = (flow->room - COLUMN_GAP) / sizes[size].scale,
                           .tallest = flow->tallest};
        layout_panel(layout, view, panel);
    } while (layout->cramped && ++size < COUNT_OF(sizes));
    return sizes[MIN(size, COUNT_OF(sizes) - 1)].declaration;
}

static void write_title(Flow *flow, const View *view, bool alone)
{
    Pieces pieces = {0};
    Pen pen = pen_for_prose(&pieces, view);
    pen.face = FACE_STRONG;
    pen_title(&pen);
    const bool brief = pieces_whole(&pieces).width < BRIEF_TITLE_LINES * flow->room;
    Text style = {0};
    text_add_format(&style, "%s%s\\leavevmode\\color{ntink}", brief && alone ? "\\large" : "",
                    brief ? "\\interlinepenalty=10000 " : "");
    flow_paragraph(flow, &pieces, text_string(&style));
    text_clear(&style);
    text_add(flow->out, "\\nobreak\n");
}

/* A page may always break before a longtable, so its titles ask for room in advance. */
static void write_panels(Flow *flow, const View *view, bool alone)
{
    bool titled = false;
    for (size_t p = 0; p < view->trace->panels.count; p++) {
        if (!sheet_exports_panel(view, p))
            continue;
        Layout layout = {0};
        const char *size = lay_out(&layout, flow, view, (uint16_t)p);
        text_add(flow->out, flow_starts_long(flow, &layout) ? "\n\\ntneed{12em}\n" : "\n");
        if (!titled)
            write_title(flow, view, alone);
        titled = true;
        Pieces title = {0};
        Pen pen = pen_for_prose(&title, view);
        pen.face = FACE_EMPHASIS;
        pen_phrase(&pen, &view->trace->panels.items[p].title, false);
        const bool has_title = title.list.count;
        flow_paragraph(flow, &title, "");
        text_add(flow->out, has_title ? "\\nobreak\\vskip-.4em\n" : "");
        /* A line or two at the start only introduce what follows. */
        const bool introduces =
            p == 0 && view->trace->panels.count > 1 && view->trace->panels.items[p].rows.count <= 2;
        flow_layout(flow, &layout, size, introduces);
    }
    if (!titled)
        write_title(flow, view, alone);
    text_add_char(flow->out, '\n');
}

static void write_step(Flow *flow, const View *view)
{
    const Step *step = trace_step(view->trace, view->step);
    Pieces pieces = {0};
    const Pen pen = pen_for_prose(&pieces, view);
    if (step->run == NO_INDEX)
        pen_formulas(&pen, step->first_cell, step->end_cell);
    flow_paragraph(flow, &pieces, "");
    pen_sentence(&pen, view->step);
    flow_paragraph(flow, &pieces, "");
}

static void write_steps(Flow *flow, const View *view)
{
    flow_method(flow, view);
    if (view->trace->last_step == 1)
        return;
    text_add(flow->out, "\\begin{list}{}{\\leftmargin=3em \\labelwidth=2.5em \\labelsep=.5em "
                        "\\parsep=0pt \\itemsep=.35em}\n");
    flow->depth++;
    View then = *view;
    for (then.step = 1; then.step <= view->step && !view_is_finished(&then);
         then.step = next_listed_step(view->trace, then.step)) {
        text_add_format(flow->out, "\\item[\\ntfaint{%u.}]\n", then.step);
        write_step(flow, &then);
    }
    flow->depth--;
    text_add(flow->out, "\\end{list}\n");
}

static void write_trace(Flow *flow, const Part *part, const ExportOptions *options, bool alone)
{
    const View view = export_view(part, options);
    write_panels(flow, &view, alone);
    if (!view.blank && part->showing.explain)
        write_steps(flow, &view);
    if (!view.blank && view_is_finished(&view))
        flow_conclusion(flow, &view, part->showing);
    else if (!view.blank && !part->showing.explain && !part->showing.bare)
        write_step(flow, &view);
    text_add(flow->out, "\\bigskip\n");
}

static bool is_kind(const Document *document, size_t at, PartKind kind)
{
    return at < document->parts.count && document->parts.items[at].kind == kind;
}

static void write_heading(Flow *flow, const Part *part, bool before_trace)
{
    static const char *const commands[] = {"section", "subsection", "subsubsection"};
    Pieces pieces = {0};
    const Pen pen = pen_for_prose(&pieces, NULL);
    pen_spans(&pen, part->spans.items, part->spans.count);
    text_add_format(flow->out, "\n%s\\%s*{\\boldmath ", before_trace ? "\\ntneed{20em}\n" : "",
                    commands[MIN(MAX(part->number, 1), COUNT_OF(commands)) - 1]);
    pieces_write(flow->out, &pieces, pieces_whole(&pieces));
    text_add(flow->out, "}\n");
    pieces_clear(&pieces);
}

static void write_latex(Output *output, const Document *document, const ExportOptions *options)
{
    Text body = {0};
    FileKind kind = article;
    kind.class_line = options->paper == PAPER_LETTER ? "\\documentclass[11pt,letterpaper]{article}"
                                                     : "\\documentclass[11pt,a4paper]{article}";
    if (document_has_sheets(document)) {
        sheets_write(output, kind, document, options);
        return;
    }
    Flow flow = {.out = &body,
                 .room = options->fragment ? FRAGMENT_ROOM : PAGE_ROOM,
                 .tallest = TALLEST_BLOCK,
                 .has_pages = true,
                 .has_copies = options->copies_images};
    for (size_t at = 0; at < document->parts.count; at++) {
        const Part *part = &document->parts.items[at];
        const size_t after_paragraph = at + 1 + is_kind(document, at + 1, PART_PARAGRAPH);
        if (part->kind == PART_HEADING)
            write_heading(&flow, part,
                          is_kind(document, after_paragraph, PART_TRACE) &&
                              !is_kind(document, at - 1, PART_HEADING));
        else if (part->kind == PART_PAGE_BREAK)
            text_add(&body, "\\newpage\n");
        else if (part->kind == PART_TRACE)
            write_trace(&flow, part, options, document_is_one_trace(document));
        else
            flow_part(&flow, part);
        if (part->kind == PART_PARAGRAPH && is_kind(document, at + 1, PART_TRACE))
            text_add(&body, "\\nobreak\\smallskip\n");
    }
    text_add(&body, body.length ? "" : "\\null\n");
    file_write(output, &kind, &body, options->fragment);
}

static bool accepts(const Part *part, Problem *problem)
{
    return part_is_within(part, MOST_ROWS, MOST_DIGITS) ||
           problem_set(
               problem, PROBLEM_LIMIT,
               "This trace is too large for LaTeX, which takes up to %d rows and %d digits. "
               "Stop it earlier with --step, use smaller numbers, or choose --format text.",
               MOST_ROWS, MOST_DIGITS);
}

const Format latex_format = {"latex",
                             "tex",
                             "an article with typeset mathematics, for pdflatex",
                             HOLDS_DOCUMENT,
                             .has_fragment = true,
                             .has_sheets = true,
                             .write = write_latex,
                             .accepts = accepts};
