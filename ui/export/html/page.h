/* What the writers of a web page share.
 *
 * A trace is written finished, so that it reads and prints with no script. Attributes say when each
 * thing came about, and stepper.js takes away what lies ahead:
 *
 *   data-at="12"       hidden before step 12
 *   data-marked="12"   its mark (answer, chosen, struck) shows from step 12
 *   data-cell="7"      shows cell 7; "n7" is the number 7 of the grid
 *   data-row="0.3"     row 3 of panel 0
 */
#ifndef NUMTRACE_EXPORT_HTML_PAGE_H
#define NUMTRACE_EXPORT_HTML_PAGE_H

#include "export/export.h"
#include "layout/typeset.h"

typedef struct {
    Output *output;
    const ExportOptions *options;
    size_t most_bytes; /* when only measuring, where to give up; otherwise 0 */
    bool in_display;   /* a formula is being written, and it stands by itself */
} Page;

/* How to set spans. With only a page, it sets those that hold no cells. */
typedef struct {
    Page *page;
    const View *view;
    RowRef place;
    StepNumber since; /* when what encloses them appears; 0 where nothing is revealed by steps */
} Pen;

/* markup.c */
void html_add(Page *page, const char *markup);
#define html_print(page, ...) text_add_format(&(page)->output->text, __VA_ARGS__)
/* Text, escaped for an element or a quoted attribute. */
void html_text(Page *page, const char *text);
void html_bytes(Page *page, const char *text, size_t length);
/* Words that only a screen reader says. */
void html_said(Page *page, const char *words);
/* The name of a cell or a GRID_NUMBER, as data-cell has it. */
void html_cell_name(Page *page, CellId id);
/* Adds data-at to an open tag if it is needed, and gives the pen for what is inside. */
Pen html_timed(Pen pen, StepNumber step);
/* False once there is no point in writing more, so that loops can stop. */
bool html_goes_on(Page *page);

/* spans.c */
void html_gap(Page *page, size_t size);
void html_spans(Pen pen, const Span *spans, size_t count);
/* Sets the spans, and empties them for the next use. */
void html_all(Pen pen, Spans *spans);
void html_prose(Pen pen, const Phrase *phrase);
void html_mathematics(Pen pen, const Phrase *phrase);
/* A cell in a slot of its own. `bare` leaves the base unsaid. */
void html_slot(Pen pen, CellId id, bool bare);

/* panels.c and grid.c. The view is of the last step, unless it is blank or bare. */
void html_panels(Page *page, const View *view);
void html_grid(Pen pen);

/* steps.c: what the script shows under the panels. */
void html_conclusion(Page *page, const View *view, Showing showing);
void html_steps(Page *page, const View *view, bool listed);
void html_derivations(Page *page, const View *view);

/* mathml.c */
void html_formula(Page *page, const MathNode *root, bool displayed);

/* plot.c */
void html_plot(Page *page, const Plot *plot);

/* trace.c and parts.c */
bool html_is_stepped(const Part *part);
void html_trace(Page *page, const Part *part, bool alone);
void html_parts(Page *page, const Document *document, size_t first, size_t end);

/* sheets.c: a worksheet's style element, and its parts. */
void html_sheets_style(Page *page, const Document *document);
void html_sheets(Page *page, const Document *document);

#endif
