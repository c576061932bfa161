/* Mathematics that holds matrices, set over as many lines as its tallest one needs. */
#ifndef NUMTRACE_LAYOUT_MATRIX_H
#define NUMTRACE_LAYOUT_MATRIX_H

#include "layout/fields.h"
#include "layout/typeset.h"

/* 1 if the spans hold no matrix. */
int matrix_height(const Span *spans, size_t count);
/* Adds line `part` of the field, set `height` lines tall. All its lines are equally wide. */
void matrix_typeset(Line *line, const View *view, Field field, RowRef place, int part, int height);

#endif
