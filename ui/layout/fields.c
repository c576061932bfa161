#include "layout/fields.h"

#include <stdlib.h>
#include <string.h>

void fields_read(Fields *fields, const Trace *trace, const Row *row)
{
    fields->spans.count = fields->fields.count = 0;
    VECTOR_RESERVE(fields->spans, 1);
    spans_add_mathematics(&fields->spans, trace, &row->phrase);
    const Span *spans = fields->spans.items;
    for (size_t start = 0, end = 0; end <= fields->spans.count; end++) {
        if (end < fields->spans.count && spans[end].kind != SPAN_FIELD)
            continue;
        Field field = {.spans = spans + start, .count = end - start};
        if (field.count && field.spans[0].kind == SPAN_SPACE)
            field.spans++, field.count--;
        if (field.count && field.spans[field.count - 1].kind == SPAN_SPACE)
            field.count--;
        VECTOR_PUSH(fields->fields, field);
        start = end + 1;
    }
}

void fields_clear(Fields *fields)
{
    free(fields->spans.items);
    free(fields->fields.items);
    *fields = (Fields){0};
}

bool field_is_left(const Panel *panel, size_t field)
{
    return field >= strlen(panel->alignment) || panel->alignment[field] != 'r';
}
