/* Steps through a trace, and through the sub-computations that it opens. */
#ifndef NUMTRACE_STEPPER_STEPPER_H
#define NUMTRACE_STEPPER_STEPPER_H

#include "layout/screen.h"
#include "learning/quiz.h"
#include "learning/random_problems.h"
#include "scene/choices.h"
#include "scene/prompt.h"
#include "stepper/cover.h"

/* One trace, and the place that the user has reached in it. */
typedef struct {
    Request request;
    Trace *trace;
    Sheet sheet;
    Picture picture;
    StepNumber step;
} Level;

typedef struct Stepper Stepper;

/* What the stepper is doing: stepping, asking why, taking numbers, and so on. */
typedef struct {
    void (*draw)(Stepper *stepper, Canvas *canvas);
    void (*handle)(Stepper *stepper, Event event);
} Mode;

typedef struct {
    CellId cell;
    Spot spot;
    size_t caption_from;
} Why;

typedef struct {
    Quiz quiz;
    VECTOR(Quiz) waiting; /* for the sub-computations that were opened from them */
    Drawer *drawer;       /* of further problems; the stepper frees it. May be NULL */
    Question last;        /* that was answered or shown; its step is 0 if there is none */
    Text typed;           /* for it; empty if it was shown */
    Marked marked;
} Practice;

struct Stepper {
    Scene scene;
    VECTOR(Level) levels; /* the last is on the screen */
    const Mode *mode;
    bool ascii;
    int last_width; /* of the window; a new trace is measured for it while that can be cancelled */
    bool playing, shows_speed, hide_pseudocode;
    size_t speed;
    StepNumber typed_step; /* digits typed before G */
    Problem
        notice; /* shown in place of the caption until the next key; PROBLEM_NONE is good news */
    Prompt prompt;
    Choices choices; /* for what was typed at it */
    size_t format;   /* the one that the export prompt offers */
    bool bare;       /* whether it offers only the tables and the answer */
    Why why;
    Practice practice;
    Cover help;
    Random random;
    const char *context; /* where it stands in a lesson; or NULL */
    const char *leaving; /* where q leads; NULL if it quits */
};

/* Takes over the request and the trace. `seed` starts the numbers that `r` draws. */
void stepper_init(Stepper *stepper, Request *request, Trace *trace, uint64_t seed);
void stepper_clear(Stepper *stepper);
Level *stepper_level(const Stepper *stepper);
void stepper_go_to(Stepper *stepper, StepNumber step);

/* For the modes. */

extern const Mode stepping_mode, why_mode, practice_mode, edit_mode, export_mode, help_mode,
    blank_mode;

void stepper_enter(Stepper *stepper, const Mode *mode);
void stepper_close_level(Stepper *stepper);
void stepper_change_speed(Stepper *stepper, bool faster);
View stepper_view(const Stepper *stepper, CellId cursor);
/* Runs a request, and shows its trace in place of the current one or, if `below`, as its
 * sub-computation. On failure the current trace stays and the notice says why. Takes the request
 * over. */
bool stepper_run(Stepper *stepper, Request *request, bool below);
/* Draws the screen with `caption`, or with the notice or the step's own if that is empty. */
void stepper_draw(Stepper *stepper, Canvas *canvas, Screen screen, Lines *caption);
/* Adds "key does" to a footer, if it fits. */
void footer_add(Line *footer, const char *key, const char *does, int width);

/* The help page: the lines about `keys`, which it clears, and how to read the method. */
void help_draw(Stepper *stepper, Canvas *canvas, Lines *keys, const char *back);
extern const char help_for_numbers[];
/* The help page of a line of typing: the editing keys, and `about` what to type. */
void help_draw_typing(Cover *help, Canvas *canvas, const char *about);
void why_begin(Stepper *stepper);
void why_begin_at_click(Stepper *stepper, Event click);
/* Asks for the values of step `from` and those after it. */
void practice_begin(Stepper *stepper, StepNumber from);
void practice_clear(Practice *practice);
void edit_begin(Stepper *stepper);
void export_begin(Stepper *stepper);

#endif
