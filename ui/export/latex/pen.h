/* Sets text, numbers and spans as pieces of TeX. */
#ifndef NUMTRACE_LATEX_PEN_H
#define NUMTRACE_LATEX_PEN_H

#include "export/latex/pieces.h"
#include "layout/typeset.h"

typedef VECTOR(StepNumber) StepList;

typedef struct {
    Pieces *pieces;
    const View *view; /* may be NULL for spans without cells */
    RowRef place;
    double widest, tallest; /* anything larger is taken apart, so that lines can break in it */
    double gap;             /* the least width of a gap to write in */
    unsigned face;
    bool display; /* fractions are full size */
    bool script;
    /* On slides, cells wait for their steps, and each step that changes something is listed. */
    StepList *changes;
    StepNumber from;
} Pen;

/* For running text, in which nothing may be wider than about half a line. */
Pen pen_for_prose(Pieces *pieces, const View *view);
/* The same pen, for what a slide shows from a step on. */
Pen pen_from(Pen pen, StepNumber step);
/* Notes a step at which a slide changes. False if this is not a slide. */
bool pen_times(const Pen *pen, StepNumber step);

void pen_add(const Pen *pen, Piece piece, const char *tex);
void pen_mathematics(const Pen *pen, const char *tex, double width);
void pen_sign(const Pen *pen, const char *tex, double width);
/* Raises or lowers `tex`, which is `size` at full size, after the last piece. */
void pen_script(const Pen *pen, const char *tex, Stretch size, bool raise);
void pen_text(const Pen *pen, const char *text, size_t length);
void pen_string(const Pen *pen, const char *text);

void pen_digits(const Pen *pen, const char *digits, size_t length);
void pen_integer(const Pen *pen, int64_t integer);
/* As many lines of gap as handwriting needs for what is `print` wide in print. */
void pen_gap(const Pen *pen, double print);
/* `bare` leaves the base unsaid. */
void pen_value(const Pen *pen, CellId id, SignForm form, bool bare);

void pen_spans(const Pen *pen, const Span *spans, size_t count);
/* Sets the spans, and empties them for the next use. */
void pen_all(const Pen *pen, Spans *spans);
void pen_phrase(const Pen *pen, const Phrase *phrase, bool mathematics);
/* A cell in a slot of its own: nothing before its time. */
void pen_slot(const Pen *pen, CellId id, bool bare);
/* A row's note, if it is there to be read. */
void pen_note(const Pen *pen, const Row *row);

#endif
