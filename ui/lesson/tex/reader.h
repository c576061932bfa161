/* What the files that read TeX share.
 *
 *   rows     = cells { "\\" cells }          in tables.c, with the environments
 *   cells    = list { "&" list }
 *   list     = { item } [ ("\over" | "\choose" | "\atop") list ]
 *   item     = atom { ("^" | "_") argument | "'" }
 *   atom     = character | "{" list "}" | command { argument }     commands.c
 *   argument = one character, one command or a group
 *   words    = the argument of \text, in which $ starts a list     words.c */
#ifndef NUMTRACE_LESSON_TEX_READER_H
#define NUMTRACE_LESSON_TEX_READER_H

#include "lesson/tex/tex.h"

typedef struct {
    TexState *state;
    const char *start, *next;
    Text *why; /* empty until something fails */
    int depth;
    MathFont font;
    MathNode *tag; /* of the line being read */
    Slice label;
    int numbered;    /* the depth of the environment whose rows LaTeX would number, or 0 */
    bool unnumbered; /* this row says \nonumber */
} TexReader;

/* Children as they are gathered. */
typedef struct {
    MathNode *first, *last;
    MathSort sort; /* of the last that is no space */
} Siblings;

/* tex.c */
bool tex_failed(const TexReader *reader);
/* Keeps the first reason. It is made of the three parts. */
void tex_fail(TexReader *reader, const char *before, Slice what, const char *after);
void tex_fail_plainly(TexReader *reader, const char *reason);
/* These pass over spaces first. */
bool tex_take(TexReader *reader, const char *text);
bool tex_take_command(TexReader *reader, const char *names);
/* The text of a group, or of a [...] if there is one, unread. */
Slice tex_take_group(TexReader *reader);
Slice tex_take_option(TexReader *reader);

MathNode *tex_leaf(TexReader *reader, MathKind kind, MathSort sort, Slice text);
MathNode *tex_sign(TexReader *reader, const KnownSign *sign);
MathNode *tex_gap(TexReader *reader, MathGap size);
/* The later children may be NULL. */
MathNode *tex_parent(TexReader *reader, MathKind kind, MathNode *first, MathNode *second,
                     MathNode *third);
void siblings_add(Siblings *siblings, MathNode *node);
/* Each gives a row. A list ends before }, &, \\, \right, \end, or one of `ends`. */
MathNode *tex_list(TexReader *reader, const char *ends);
MathNode *tex_argument(TexReader *reader);
/* A character, or NULL if it fails. */
MathNode *tex_character(TexReader *reader, bool single);

/* commands.c: NULL for one that shows nothing. */
MathNode *tex_command(TexReader *reader);
/* A bracket by its character, or none for "". */
MathNode *tex_fence(TexReader *reader, const char *character);

/* words.c */
MathNode *tex_words(TexReader *reader, MathFont font);

/* tables.c */
MathNode *tex_environment(TexReader *reader);
/* A table. With no `columns`, it is aligned if it has an &, and centred if not. */
MathNode *tex_rows(TexReader *reader, MathTable style, const char *columns);

#endif
