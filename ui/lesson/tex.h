/* Reads the common part of TeX mathematics into spans. Nothing of the source passes through: only
 * what is understood comes out, so no command can reach an export. */
#ifndef NUMTRACE_LESSON_TEX_H
#define NUMTRACE_LESSON_TEX_H

#include "trace/notation.h"

/* Appends spans that point into `source`, and false, with nothing appended, if any of it is not
 * understood. The lines of an alignment are split by a SPAN_BREAK outside every group. */
bool tex_read(Spans *spans, const char *source);

#endif
