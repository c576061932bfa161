/* A trace as it looks at one step: which cells show, and which stand out. */
#ifndef NUMTRACE_LAYOUT_VIEW_H
#define NUMTRACE_LAYOUT_VIEW_H

#include "layout/line.h"
#include "trace/method.h"

enum { MAX_SOURCES = 64, MOST_EXTENTS = 16 };

/* Columns of a line, from `from` up to `to`. */
typedef struct {
    int from, to;
} Extent;

typedef struct {
    Extent items[MOST_EXTENTS]; /* ascending */
    size_t count;
} Window;

typedef struct {
    const Trace *trace;
    StepNumber step;
    bool ascii;
    bool blank; /* what a student would work out is left empty, words that are answers too */
    bool hides_command; /* on a sheet that is set: the title does not say how to solve it */
    bool lit;           /* on a screen: the step's cells and their sources are highlighted */
    bool measuring;     /* only widths matter, so long numbers need not be converted */
    int longest;        /* a longer number shows its two ends; 0 for no limit */
    Watcher *watcher;   /* may cancel the measuring of a large sheet; or NULL */
    /* The columns that will be looked at, or NULL for all. A painter may leave out what is
     * elsewhere, but for the two ends of a line and what borders on them. */
    const Window *window;
    CellId cursor; /* highlighted in place of the step's cells */
    CellId asked;  /* in practice: this cell or GRID_NUMBER, and all after it, are still to come */
    const char *typed; /* shown in the asked cell's place; may be NULL */
    CellId sources[MAX_SOURCES];
    size_t source_count;
} View;

typedef enum { CELL_SHOWN, CELL_NOT_YET, CELL_LEFT_BLANK } Visibility;

/* The whole trace, with nothing highlighted. */
View view_of(const Trace *trace, bool ascii);
/* Highlights the current step, or the cursor's cell if there is one. */
void view_light(View *view, CellId cursor);

/* A copy that stands nowhere is seen where its original stands. */
CellId view_original(const View *view, CellId id);
Visibility view_visibility(const View *view, CellId id);
/* Whether a cell shows, and so does every cell in its words. */
bool view_shows_whole(const View *view, CellId id);
bool view_is_source(const View *view, CellId id);
/* A cell's mark shows only at its home, from the step that made it. */
Mark view_mark(const View *view, CellId id, RowRef place);
Style view_style(const View *view, CellId id, RowRef place);
/* Whether what a step does has happened. While a value is asked for, its step has not. */
bool view_has_passed(const View *view, StepNumber step);
bool view_is_finished(const View *view);
/* The last step whose marks show on the grid. A blank sheet of the whole trace shows none. */
StepNumber view_grid_step(const View *view);
/* The step to list after this one. Above LIMIT_EXPORTED_GRID a run is listed by its first mark. */
StepNumber next_listed_step(const Trace *trace, StepNumber step);
/* Whether a row has no place at any step, as an aside has none on a blank sheet. */
bool view_omits_row(const View *view, const Row *row);
bool view_shows_row(const View *view, RowRef place);
/* Whether an empty slot looks like one to fill. On a sheet that is set, a table of one row must not
 * show that the work stops early. */
bool view_feigns_gap(const View *view, const Panel *panel, size_t slot);
/* Whether a row's note is there to be read. */
bool view_shows_note(const View *view, const Row *row);

#endif
