/* Builds a document from what Markdown and HTML's tags say. Tags may come in any order, or never
 * close; what comes out is always well nested. */
#ifndef NUMTRACE_LESSON_BUILDER_H
#define NUMTRACE_LESSON_BUILDER_H

#include "lesson/source.h"

enum { DEEPEST_STYLE = 8 };

typedef struct {
    Nest nest;
    bool by_tag;
    bool is_shown; /* what is nested too deep stays at the deepest level */
    unsigned next; /* the number of a list's next item */
} OpenNest;

typedef struct {
    Source *source;
    size_t line;
    Spans spans; /* of the paragraph, heading or cell being read */
    Span styles[DEEPEST_STYLE];
    size_t style_count, link_start;
    VECTOR(OpenNest) nests;
    size_t depth;     /* of quotes and lists */
    unsigned heading; /* its level, while one is being read */
    bool in_table, in_cell, table_by_tag;
    TextTable table;
    VECTOR(size_t) row_lengths;
    size_t blocks, pieces; /* so far, for the limits */
} Builder;

/* Tokens in it become their formulas. */
void builder_text(Builder *builder, Slice text);
void builder_inset(Builder *builder, const Inset *inset);
void builder_open(Builder *builder, Group group);
void builder_close(Builder *builder, Group group);
/* Only http, https and mailto addresses become links; others are only shown. */
void builder_open_link(Builder *builder, const char *address);
void builder_picture(Builder *builder, const char *address, const char *words);

/* Ends the paragraph, with its styles going on in the next. In a heading or a cell, adds `instead`.
 */
void builder_break(Builder *builder, const char *instead);
/* Ends the paragraph or the heading, and its styles. */
void builder_end_block(Builder *builder);
Part *builder_add(Builder *builder, PartKind kind);
void builder_code(Builder *builder, Slice code);
void builder_begin_heading(Builder *builder, unsigned level);

void builder_open_nest(Builder *builder, Nest nest, unsigned first, bool by_tag);
/* Closes the innermost of its kind, and what tags have left open in it. */
void builder_close_nest(Builder *builder, Nest nest, bool by_tag);
/* Closes all that tags have left open at the top. */
void builder_close_tags(Builder *builder);

/* builder_tables.c */
void builder_begin_table(Builder *builder, bool by_tag);
void builder_begin_row(Builder *builder);
void builder_begin_cell(Builder *builder, Alignment alignment);
void builder_end_cell(Builder *builder);
void builder_end_table(Builder *builder);
/* For it: the spans so far, with their styles closed. */
Spans builder_take_spans(Builder *builder);
void builder_count(Builder *builder, size_t blocks);

/* tags.c: `after` is the text that follows the tag. False if it is none that we know. */
bool builder_tag(Builder *builder, const char *tag, const char *after);

#endif
