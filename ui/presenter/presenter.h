/* Presents a lesson: pages of text and live traces, one after another on PageDown. */
#ifndef NUMTRACE_PRESENTER_PRESENTER_H
#define NUMTRACE_PRESENTER_PRESENTER_H

#include "document/document.h"
#include "stepper/side_by_side.h"

/* A page of text, one trace, or two side by side. */
typedef struct {
    size_t first, end; /* parts of the document */
    bool is_side_by_side;
} Stop;

typedef struct {
    Scene scene;
    const Document *document;
    VECTOR(Stop) stops;
    size_t at;
    size_t top, next_top;         /* of a page that is longer than the screen; no next one is 0 */
    size_t screenful, screenfuls; /* which of them is at `top`, from 1, and how many there are */
    size_t room;                  /* with `width` and `ascii`, what the page was last drawn for */
    int width;
    int cue_height; /* as the trace was last drawn */
    bool ascii, stepping, comparing, blanked;
    Cover help;
    MethodSet methods;
    SideBySide pair;
    Stepper stepper;
    Text place; /* for the stepper to show */
    uint64_t seed;
    const char *leaving; /* where q leads, for the footer; NULL if it quits */
} Presenter;

/* The document must outlive the presenter. */
void presenter_init(Presenter *presenter, const Document *document, const char *leaving,
                    uint64_t seed);
void presenter_clear(Presenter *presenter);

#endif
