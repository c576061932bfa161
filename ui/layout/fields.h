/* A line of equations cut at its & signs. */
#ifndef NUMTRACE_LAYOUT_FIELDS_H
#define NUMTRACE_LAYOUT_FIELDS_H

#include "trace/notation.h"

typedef struct {
    const Span *spans;
    size_t count;
} Field;

typedef struct {
    Spans spans;
    VECTOR(Field)
    fields; /* without the spaces at their ends; one alone stands outside the alignment */
} Fields;

/* Replaces what `fields` held, which may be zeroed. */
void fields_read(Fields *fields, const Trace *trace, const Row *row);
void fields_clear(Fields *fields);
/* Whether a panel sets this field flush left. */
bool field_is_left(const Panel *panel, size_t field);

#endif
