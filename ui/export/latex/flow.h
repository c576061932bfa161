/* Running text, which TeX breaks into lines and into pages or frames. */
#ifndef NUMTRACE_LATEX_FLOW_H
#define NUMTRACE_LATEX_FLOW_H

#include "export/export.h"
#include "export/latex/tabular.h"

typedef struct {
    Text *out;
    double room, tallest; /* the width of a line, and the height of a block that cannot break */
    bool has_pages;       /* so longtable works */
    int depth;            /* of lists and quotes */
    Nest nests[2 * DEEPEST_NESTING];
    size_t nest_count;
    bool has_copies; /* of the pictures, beside the LaTeX */
} Flow;

/* A paragraph, after the declarations in `style`. Empties the pieces. */
void flow_paragraph(Flow *flow, Pieces *pieces, const char *style);
/* `size` is a declaration such as \small, or empty. A `tied` one stays on the page of what follows.
 * Empties the layout. */
void flow_layout(Flow *flow, Layout *layout, const char *size, bool tied);
/* Whether a layout starts with a table that breaks over pages, and so cannot be tied to a title. */
bool flow_starts_long(const Flow *flow, const Layout *layout);
/* Any part but a heading, a page break or a trace. */
void flow_part(Flow *flow, const Part *part);
/* The idea of the method, and its pseudocode. */
void flow_method(Flow *flow, const View *view);
void flow_conclusion(Flow *flow, const View *view, Showing showing);

/* The title of export_title, with the command set as code. */
void pen_title(const Pen *pen);
/* A line of pseudocode. Returns its indent in ems. */
double pen_statement(const Pen *pen, size_t line);
void pen_sentence(const Pen *pen, StepNumber step);
/* The derivations that are worth showing of the cells from `first` up to `end`. */
void pen_formulas(const Pen *pen, CellId first, CellId end);
/* The answer, the kept numbers, the check and each line of the cost are a line each, which may be
 * empty. */
size_t conclusion_lines(Showing showing);
void pen_conclusion(const Pen *pen, size_t line, Showing showing);

#endif
