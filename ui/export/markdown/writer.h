/* What the writers of Markdown share. */
#ifndef NUMTRACE_EXPORT_MARKDOWN_WRITER_H
#define NUMTRACE_EXPORT_MARKDOWN_WRITER_H

#include "export/export.h"
#include "layout/line.h"

typedef struct {
    Output *output;
    Text *out;
    const ExportOptions *options;
    Text margin, bullet; /* the bullet takes the margin's place on an item's first line */
    size_t margins[2 * DEEPEST_NESTING + 1], depth;
    bool gap_due, in_table;
} Writer;

/* writer.c */
void markdown_begin_line(Writer *w);
void markdown_end_line(Writer *w);
void markdown_leave_gap(Writer *w);
void markdown_begin_block(Writer *w);
/* `leading` text could start a list or a heading. */
void markdown_add_escaped(Text *out, const char *text, bool leading);
void markdown_add_line(Text *out, const Line *line, bool leading);
/* Empties the list. */
void markdown_write_fenced(Writer *w, Lines *lines);
/* A paragraph to each line, between two `mark`s. Empties the list. */
void markdown_write_paragraphs(Writer *w, Lines *lines, const char *mark);

/* prose.c */
bool markdown_keeps_tex(const Writer *w, const Span *span);
void markdown_add_spans(Writer *w, const Span *spans, size_t count, bool leading);
void markdown_write_display(Writer *w, const char *tex);
void markdown_write_image(Writer *w, const Image *image);

/* trace.c */
void markdown_write_trace(Writer *w, const Part *part, bool alone);

#endif
