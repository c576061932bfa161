/* Sets a lesson's formulas as characters, with the brackets that keep their meaning on one line. */
#ifndef NUMTRACE_LAYOUT_MATHS_H
#define NUMTRACE_LAYOUT_MATHS_H

#include "document/maths.h"
#include "layout/line.h"

/* Appends it to a line, in the style of `like`. With `runs_on`, a letter or a formula follows at
 * once. */
void maths_typeset(Line *line, const MathNode *node, Glyph like, bool runs_on);
/* The same for the items of a row from `first` up to `end`, which may be NULL. */
void maths_typeset_items(Line *line, const MathNode *first, const MathNode *end, Glyph like);
/* Whether a space stands between two neighbours. */
bool maths_are_spaced(const MathNode *left, const MathNode *right);

/* maths_display.c: appends its lines, with its tables in rows and columns if they fit the width. */
void maths_display(Lines *lines, const MathNode *root, int width, bool ascii);

#endif
