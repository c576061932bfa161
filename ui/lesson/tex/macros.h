/* A lesson's own commands, and the usual abbreviations, replaced by what they stand for. */
#ifndef NUMTRACE_LESSON_TEX_MACROS_H
#define NUMTRACE_LESSON_TEX_MACROS_H

#include "lesson/tex/signs.h"

enum { LONGEST_FORMULA = 16000, MOST_EXPANSIONS = 1000, MOST_MACROS = 1000 };

typedef struct {
    char *name, *body;
    char *usual; /* the first argument if it is left out; NULL if it cannot be */
    unsigned arguments;
} Macro;

/* Zeroed, it has only the usual abbreviations. */
typedef struct {
    VECTOR(Macro) list;
    size_t work; /* bytes that expanding has moved, which is bounded for the whole lesson */
} Macros;

/* If a definition such as \newcommand starts at `at`, takes it and returns its end; else NULL. */
const char *macros_define(Macros *macros, const char *at);
/* Replaces the commands in a formula, and takes its definitions out. Returns NULL, or the reason
 * why it stopped. */
const char *macros_expand(Macros *macros, Text *formula);
/* The number of arguments of a command of the lesson's own, or -1. */
int macros_arity(const Macros *macros, Slice name);
void macros_clear(Macros *macros);

/* The end of the group whose { is at `at`, after its }; NULL if it is not closed soon enough. */
const char *group_end(const char *at);

#endif
