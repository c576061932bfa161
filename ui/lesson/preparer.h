/* What the files that prepare a lesson's text share. Each `take_` function deals with what starts
 * at `at` and returns where that ends, or NULL if it is not its kind. */
#ifndef NUMTRACE_LESSON_PREPARER_H
#define NUMTRACE_LESSON_PREPARER_H

#include "lesson/source.h"

/* What to write in place of the bracket that ends an argument. */
typedef struct {
    const char *at, *text;
    const char *after; /* where to go on, if not just after the bracket */
} Closer;

typedef struct {
    Source *source;
    Text *out;
    const char *line_start, *paragraph_end;
    size_t line;     /* of the file, from 1 */
    size_t searched; /* bytes, in looking for where things end */
    size_t depth;    /* of environments and HTML's blocks, in which indenting makes no code */
    bool in_tabular, in_note, in_proof;
    bool starred;           /* a * of this paragraph has opened emphasis */
    VECTOR(Closer) closers; /* the nearest last */
    Words notes,
        cited; /* the names of footnotes: those defined, and in the order of their numbers */
    Words theorems, titles; /* of \newtheorem */
} Preparer;

/* prepare.c */
void preparer_add_inset(Preparer *preparer, Inset inset);
/* The first `wanted` before `end` that no backslash escapes, or NULL. */
const char *preparer_find(Preparer *preparer, const char *at, const char *end, const char *wanted);
/* After the marks of quotes and lists that a line starts with. */
const char *after_margin(const char *line);

/* delimiters.c */
const char *take_formula(Preparer *preparer, const char *at);
/* extensions.c */
const char *take_extension(Preparer *preparer, const char *at);
/* prose_commands.c */
const char *take_prose_command(Preparer *preparer, const char *at);
/* A line such as "::: theorem" or "> [!note]", which opens or closes a block. */
const char *take_division(Preparer *preparer, const char *at);

#endif
