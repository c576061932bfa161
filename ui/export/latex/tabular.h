/* Every panel and table becomes tabulars of single lines, which a page or a slide may end between.
 */
#ifndef NUMTRACE_LATEX_TABULAR_H
#define NUMTRACE_LATEX_TABULAR_H

#include "document/document.h"
#include "export/latex/pen.h"

#define COLUMN_GAP 1.5 /* \ntsep */
#define HANG COLUMN_GAP
#define RULES_HEIGHT 1.6

typedef struct {
    char *tex;
    double height;         /* with what is above it, and less its overlap */
    double above, overlap; /* space before it; how far the next line is drawn up */
    bool ruled;            /* a rule above it */
    bool joined;           /* to the next line */
    size_t first_change, end_change;
} Strip;

typedef struct {
    char *tex;
    double width;
} Widest;

typedef struct {
    Text columns; /* the preamble */
    VECTOR(Strip) strips;
    VECTOR(Widest) widest; /* of each column */
    size_t head;           /* strips that each page repeats */
    size_t ruled_columns;
    double width;
    double leading; /* the least space between rows; below 0, they always touch */
    bool is_title;
    bool is_paper; /* its rows mean little apart from those above them */
    bool last_was_tall;
    StepNumber from;
} Tabular;

/* Zeroed, with the first three set, it is empty. */
typedef struct {
    double room, tallest;
    bool timed; /* for slides */
    bool tight; /* the columns of a table stand close */
    VECTOR(Tabular) tabulars;
    StepList changes;
    size_t changes_used;
    bool cramped; /* something had to be broken to fit the room */
} Layout;

/* One cell of a row that is being added. */
typedef struct {
    Pieces pieces;
    double room;
    size_t span;                /* of columns, if more than one */
    const char *before, *again; /* TeX for the start of its first line and of its others */
} Entry;

Pen layout_pen(Layout *layout, const View *view);
Tabular *layout_add(Layout *layout);
/* These add to the last tabular. An entry that is too wide takes several strips; all are emptied.
 * They return the first strip, until another is added. */
Strip *layout_add_row(Layout *layout, Entry *entries, size_t count);
Strip *layout_add_strip(Layout *layout, const char *tex, double height);
void layout_clear(Layout *layout);

/* Each adds the tabulars of one panel, as far as the view shows it. */
void layout_panel(Layout *layout, const View *view, uint16_t panel);
void layout_table(Layout *layout, const View *view, uint16_t panel);
void layout_equations(Layout *layout, const View *view, uint16_t panel);
void layout_tree(Layout *layout, const View *view, uint16_t panel);
void layout_paper(Layout *layout, const View *view, uint16_t panel);
void layout_grid(Layout *layout, const View *view);
void layout_text_table(Layout *layout, const TextTable *table);

bool row_is_shown(const View *view, const Row *row);
/* A pen for a row of a panel, that writes in `pieces`. */
Pen layout_row_pen(Layout *layout, const View *view, RowRef place, Pieces *pieces);
/* The width of a panel's widest note with the gap before it, or 0. */
double panel_note_width(const View *view, const Panel *panel);

/* Of its head and rules, and the strips from `first` up to `end`. */
double tabular_height(const Tabular *tabular, size_t first, size_t end);
/* The end of as many strips as fit in a height: at least one. */
size_t tabular_fill(const Tabular *tabular, size_t first, double height);
void tabular_write(Text *out, const Tabular *tabular, size_t first, size_t end);
/* All of it, for TeX to break over pages. */
void tabular_write_long(Text *out, const Tabular *tabular);

#endif
