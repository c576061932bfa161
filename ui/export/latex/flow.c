#include "export/latex/flow.h"

#include <stdlib.h>
#include <string.h>

#include "export/latex/formulas.h"
#include "export/latex/plot.h"
#include "registry/registry.h"

#define NEST_WIDTH 3.0 /* the indent of a list or a quote */

/* TeX holds a whole paragraph in memory, so one of more pieces than this is given to it by lines.
 */
enum { MOST_PIECES = 4000 };

static double room_of(const Flow *flow)
{
    return flow->room - NEST_WIDTH * flow->depth;
}

static Pen pen_of(const Flow *flow, Pieces *pieces, const View *view)
{
    Pen pen = pen_for_prose(pieces, view);
    pen.widest = 0.75 * room_of(flow);
    pen.tallest = flow->tallest;
    return pen;
}

void flow_paragraph(Flow *flow, Pieces *pieces, const char *style)
{
    Stretches lines = pieces_break(
        pieces, pieces->list.count > MOST_PIECES ? room_of(flow) - HANG : UNLIMITED, 0);
    if (pieces->list.count) {
        text_add_format(flow->out, "%s%s%s", *style ? "{" : "", style,
                        *style ? "\\ignorespaces " : "");
        for (size_t i = 0; i < lines.count; i++) {
            text_add(flow->out, i ? "\\par\\parskip=0pt\n" : lines.count > 1 ? "{" : "");
            pieces_write(flow->out, pieces, lines.items[i]);
        }
        text_add_format(flow->out, "\\par%s%s\n", lines.count > 1 ? "}" : "", *style ? "}" : "");
    }
    free(lines.items);
    pieces_clear(pieces);
}

static bool is_long(const Flow *flow, const Tabular *tabular)
{
    return flow->has_pages && flow->depth == 0 &&
           tabular_height(tabular, tabular->head, tabular->strips.count) > flow->tallest;
}

bool flow_starts_long(const Flow *flow, const Layout *layout)
{
    return layout->tabulars.count && is_long(flow, layout->tabulars.items);
}

void flow_layout(Flow *flow, Layout *layout, const char *size, bool tied)
{
    text_add_format(flow->out, *size ? "{%s\n" : "%s", size);
    for (size_t t = 0; t < layout->tabulars.count; t++) {
        const Tabular *tabular = &layout->tabulars.items[t];
        if (is_long(flow, tabular)) {
            tabular_write_long(flow->out, tabular);
            continue;
        }
        for (size_t first = tabular->head; tabular->strips.count;) {
            const size_t end = tabular_fill(tabular, first, flow->tallest);
            text_add(
                flow->out,
                "\\smallskip\\ntsep\\ntfit{\\dimexpr\\linewidth-2em\\relax}{.8\\textheight}{%\n");
            tabular_write(flow->out, tabular, first, end);
            text_add(flow->out, tied ? "}\\par\\nobreak\n" : "}\\par\\smallskip\n");
            first = end;
            if (end == tabular->strips.count)
                break;
        }
    }
    text_add(flow->out, *size ? "}\n" : "");
    layout_clear(layout);
}

static void write_code(Flow *flow, const char *code)
{
    text_add(flow->out,
             "{\\smallskip\\parskip=0pt \\advance\\leftskip1.5em \\small\\frenchspacing\n");
    for (const char *line = code; *line; line += *line == '\n') {
        Pieces pieces = {0};
        Pen pen = pen_of(flow, &pieces, NULL);
        pen.face = FACE_CODE;
        pen_text(&pen, line, strcspn(line, "\n"));
        pen_add(&pen, (Piece){0}, "\\strut");
        flow_paragraph(flow, &pieces, "");
        line += strcspn(line, "\n");
    }
    text_add(flow->out, "}\n");
}

/* Items bring their own labels: LaTeX's bullet is a bitmap unless more fonts are installed. */
static void write_nest(Flow *flow, const Part *part)
{
    /* Beamer's own quote is justified, and so can overflow. */
    static const char quote[] =
        "\\begin{list}{}{\\leftmargin=1.5em \\rightmargin=1.5em \\topsep=.3em \\partopsep=0pt "
        "\\parsep=.4em}\n\\item\\relax\\raggedright\n";
    const bool opens = part->kind == PART_OPEN;
    if (opens)
        flow->nests[flow->nest_count++] = part->nest;
    const Nest nest = opens ? part->nest : flow->nests[--flow->nest_count];
    if (nest != NEST_ITEM) {
        flow->depth += opens ? 1 : -1;
        if (nest == NEST_QUOTE)
            text_add(flow->out, opens ? quote : "\\end{list}\n");
        else
            text_add(flow->out, opens ? "\\begin{itemize}\n" : "\\end{itemize}\n");
    } else if (opens && (part->number || part->is_zeroth)) {
        text_add_format(flow->out, "\\item[%u.]\n", part->number);
    } else if (opens) {
        text_add(flow->out, "\\item[$\\bullet$]\n");
    }
}

/* Whether TeX takes a path as it is, and graphicx knows the picture by its ending. */
static bool is_plain_path(const char *path, const char *extension)
{
    const char *dot = strrchr(path, '.');
    for (const char *c = path; *c; c++)
        if (!is_letter(*c) && !is_digit(*c) && !is_one_of(*c, "/._-+ "))
            return false;
    return dot && !strstr(path, "  ") && *path != ' ' &&
           (same_ignoring_case(dot + 1, extension) ||
            (*extension == 'j' && same_ignoring_case(dot + 1, "jpeg")));
}

/* The file is looked for beside the LaTeX and then where it is now, and else its words stand in. */
static void write_image(Flow *flow, const Part *part)
{
    const Image *image = part->image;
    Text copy = {0};
    image_name_copy(&copy, image);
    const char *paths[] = {flow->has_copies ? copy.bytes : image->path,
                           flow->has_copies ? "" : image->real_path};
    size_t open = 0;
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        if (!is_plain_path(paths[i], image->extension))
            continue;
        text_add_format(flow->out, "\\IfFileExists{%s}{\\ntpicture{\\includegraphics{%s}}}{%%\n",
                        paths[i], paths[i]);
        open++;
    }
    Pieces pieces = {0};
    const Pen pen = pen_of(flow, &pieces, NULL);
    pen_spans(&pen, part->spans.items, part->spans.count);
    pieces_write(flow->out, &pieces, pieces_whole(&pieces));
    text_add_format(flow->out, "%.*s\\par\n", (int)open, "}}");
    pieces_clear(&pieces);
    text_clear(&copy);
}

void flow_part(Flow *flow, const Part *part)
{
    Pieces pieces = {0};
    Pen pen = pen_of(flow, &pieces, NULL);
    Layout layout = {.room = room_of(flow) - COLUMN_GAP, .tallest = flow->tallest / 2};
    pen.display = part->kind == PART_MATHEMATICS;
    if (pen.display && formula_has_table(part->spans.items->tree)) {
        formula_display(flow->out, part->spans.items->tree, flow->tallest);
        return;
    }
    if (part->image && part->image->extension) {
        write_image(flow, part);
        return;
    }
    switch (part->kind) {
    case PART_PARAGRAPH:
    case PART_MATHEMATICS:
        pen_spans(&pen, part->spans.items, part->spans.count);
        flow_paragraph(flow, &pieces, pen.display ? "\\centering\\everymath{\\displaystyle}" : "");
        break;
    case PART_CODE:
        write_code(flow, part->code);
        break;
    case PART_TABLE:
        layout_text_table(&layout, &part->table);
        flow_layout(flow, &layout, "", false);
        break;
    case PART_PLOT:
        flow_plot(flow, &part->plot);
        break;
    case PART_RULE:
        text_add(flow->out, "\\ntfaint{\\rule[.5ex]{\\linewidth}{.4pt}}\\par\n");
        break;
    case PART_OPEN:
    case PART_CLOSE:
        write_nest(flow, part);
        break;
    case PART_HEADING:
    case PART_PAGE_BREAK:
    case PART_TRACE:
        break;
    }
}

void flow_method(Flow *flow, const View *view)
{
    const Method *method = view->trace->method;
    const Phrase about = phrase_of(method->about);
    Pieces pieces = {0};
    const Pen pen = pen_of(flow, &pieces, view);
    pen_phrase(&pen, &about, false);
    flow_paragraph(flow, &pieces, "");
    Text style = {0};
    text_add(flow->out, "\\smallskip\n");
    for (size_t line = 0; line < method_line_count(method); line++) {
        text_truncate(&style, 0);
        text_add_format(&style, "\\parskip=0pt \\leftskip=%.1fem",
                        COLUMN_GAP + pen_statement(&pen, line));
        flow_paragraph(flow, &pieces, text_string(&style));
    }
    text_clear(&style);
}

void flow_conclusion(Flow *flow, const View *view, Showing showing)
{
    for (size_t line = 0; line < conclusion_lines(showing); line++) {
        Pieces pieces = {0};
        const Pen pen = pen_of(flow, &pieces, view);
        pen_conclusion(&pen, line, showing);
        text_add(flow->out, line && pieces.list.count ? "\\nobreak\n" : "");
        flow_paragraph(flow, &pieces, line ? "\\parskip=.15em" : "");
    }
}
