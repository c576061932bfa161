/* What is said of working while it is being typed, in the scratchpad and in the browser. */
#ifndef NUMTRACE_REPORT_COMMENT_H
#define NUMTRACE_REPORT_COMMENT_H

#include "layout/line.h"
#include "marking/marks.h"

typedef struct {
    Lines *lines;
    Text text; /* the paragraph being put together */
    int width;
    bool ascii;
} Comment;

/* Moves the paragraph to the lines, unless it is empty. */
void comment_end_paragraph(Comment *comment, Style style);
/* Ends it with a label and a text, or with neither if the text is NULL. */
void comment_say(Comment *comment, const char *label, const char *text, Style style);

void comment_on_standing(Comment *comment, const Marks *marks);
void comment_on_finding(Comment *comment, const Marks *marks, const Finding *finding);
/* Says nothing of most lines. */
void comment_on_line(Comment *comment, const MarkedLine *marked, size_t line);
/* What is still to do, and the notes. */
void comment_in_closing(Comment *comment, const Marks *marks, bool after_finding);

#endif
