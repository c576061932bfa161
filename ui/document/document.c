#include "document/document.h"

#include <stdlib.h>
#include <string.h>

bool showing_fits(Showing showing, const Trace *trace, Problem *problem)
{
    return showing.step <= trace->last_step ||
           problem_set(
               problem, PROBLEM_INPUT,
               "There is no such step: this trace has %u. Give --step a number from 1 to %u.",
               trace->last_step, trace->last_step);
}

void image_name_copy(Text *out, const Image *image)
{
    text_add_format(out, "picture-%zu.%s", image->number, image->extension);
}

Part *document_add(Document *document, PartKind kind)
{
    VECTOR_PUSH(document->parts, (Part){.kind = kind});
    return &document->parts.items[document->parts.count - 1];
}

Part *document_add_text(Document *document, PartKind kind, const char *text)
{
    Part *part = document_add(document, kind);
    spans_add_text(&part->spans, arena_copy_string(&document->arena, text, strlen(text)));
    return part;
}

Part *document_adopt(Document *document, Trace *trace, Showing showing)
{
    VECTOR_PUSH(document->owned, trace);
    document->trace_bytes += trace_bytes(trace);
    Part *part = document_add(document, PART_TRACE);
    part->trace = trace;
    part->showing = showing;
    return part;
}

void document_add_cell(Document *document, TextTable *table, const char *text)
{
    Spans cell = {0};
    spans_add_text(&cell, arena_copy_string(&document->arena, text, strlen(text)));
    VECTOR_PUSH(table->cells, cell);
}

bool document_is_one_trace(const Document *document)
{
    return document->parts.count == 1 && document->parts.items[0].kind == PART_TRACE;
}

bool document_has_sheets(const Document *document)
{
    return document->parts.count && document->parts.items[0].role == ROLE_SHEET;
}

size_t document_block_end(const Document *document, size_t first)
{
    const Part *parts = document->parts.items;
    size_t end = first + 1;
    while (end < document->parts.count && parts[end].kind != PART_PAGE_BREAK &&
           parts[end].role != ROLE_PROBLEM && parts[end].role != ROLE_NOTE)
        end++;
    return end;
}

void document_clear(Document *document)
{
    for (size_t i = 0; i < document->parts.count; i++) {
        Part *part = &document->parts.items[i];
        for (size_t c = 0; c < part->table.cells.count; c++)
            free(part->table.cells.items[c].items);
        free(part->table.cells.items);
        free(part->table.columns.items);
        for (size_t s = 0; s < part->plot.series.count; s++)
            free(part->plot.series.items[s].points.items);
        free(part->plot.series.items);
        free(part->spans.items);
    }
    for (size_t i = 0; i < document->owned.count; i++)
        trace_free(document->owned.items[i]);
    free(document->parts.items);
    free(document->owned.items);
    words_clear(&document->warnings);
    arena_clear(&document->arena);
    *document = (Document){0};
}
