/* Reads TeX mathematics into a tree. docs/lessons.md lists what is understood. */
#ifndef NUMTRACE_LESSON_TEX_TEX_H
#define NUMTRACE_LESSON_TEX_TEX_H

#include "lesson/tex/macros.h"

/* What lasts from one formula of a lesson to the next. Zeroed but for the arena, it is new. */
typedef struct {
    Arena *arena; /* for the trees */
    Macros macros;
    Words labels, numbers; /* each \label, and what a reference to it says */
    size_t rows;           /* of all its tables, after the first of each */
    unsigned equations;    /* that have been numbered */
} TexState;

/* The root is a row. NULL, with the reason appended to `why`, if any of it is not understood. */
const MathNode *tex_read(TexState *state, Slice source, Text *why);
/* Whether \begin{name} starts mathematics by itself. */
bool tex_is_display(Slice environment);
void tex_clear(TexState *state);

#endif
