/* Drives a scene without a terminal. */
#ifndef NUMTRACE_SUPPORT_DRIVING_H
#define NUMTRACE_SUPPORT_DRIVING_H

#include "stepper/stepper.h"
#include "support/testing.h"

void stepper_open(Stepper *stepper, const char *line);
void press(Scene *scene, uint32_t key);
/* Presses each character; a newline is Enter. */
void type(Scene *scene, const char *keys);
/* Draws a frame, and fails if it does not fit its canvas. The canvas may be zeroed. */
void draw_at(Scene *scene, Canvas *canvas, int width, int height);
/* The 80×24 frame as text, which holds until the next call. */
const char *screen_of(Scene *scene);
/* The runs of characters in one style on the 80×24 frame, joined by |. Holds until the next call.
 */
const char *styled(Scene *scene, Style style);
/* Compares a frame with a file in tests/ui/screens. */
void assert_screen(Scene *scene, int width, int height, bool ascii, const char *name);

#endif
