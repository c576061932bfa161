/* The stepper's whole screen: title, sheet, pseudocode, caption, status and a last line. */
#ifndef NUMTRACE_LAYOUT_SCREEN_H
#define NUMTRACE_LAYOUT_SCREEN_H

#include "layout/sheet.h"

/* Which part of the sheet shows. The screen works it out from the step unless `held`. */
typedef struct {
    long top;
    int left;
    bool held;
    int x, y, width, height; /* where the sheet was last drawn, for clicks */
    int pinned;              /* lines at the top that headings covered */
} Scroll;

typedef struct {
    size_t line;
    int x;
} Spot;

typedef struct {
    Sheet *sheet;
    Scroll *scroll;
    View view;           /* its `longest` is set by the screen */
    const Spot *cursor;  /* followed in place of the step; trees are then fully open. Or NULL */
    const char *context; /* the way back from this trace, or its place in a lesson; or NULL */
    const char *state;   /* beside the step count, such as "playing"; or NULL */
    const Lines *caption;
    size_t caption_from; /* the first line shown of a caption that is too long */
    const Line *footer;
    bool hide_pseudocode;
    bool is_inset; /* one of two side by side: a short title, no counts, nothing to open */
} Screen;

enum { SCREEN_MARGIN = 1, CAPTION_NUMBER_WIDTH = 24 };

/* The width that captions and the footer may use, and the lines that a caption may. */
int screen_text_width(const Canvas *canvas);
int screen_caption_room(const Canvas *canvas);
/* Measures the sheet for this canvas, and sets the view's `longest` to match. */
void screen_prepare(Sheet *sheet, View *view, const Canvas *canvas);
void screen_draw(Canvas *canvas, const Screen *screen);

/* Row 0: a heading, and at the right a remark as far as there is room. */
void screen_draw_title(Canvas *canvas, const char *heading, const char *remark);
void screen_draw_rule(Canvas *canvas, int y);

#endif
