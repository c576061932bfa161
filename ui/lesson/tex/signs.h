/* The signs, functions and accents of TeX that we know. Each is one that LaTeX has with amssymb. */
#ifndef NUMTRACE_LESSON_TEX_SIGNS_H
#define NUMTRACE_LESSON_TEX_SIGNS_H

#include "document/maths.h"

/* A stretch of some longer text. */
typedef struct {
    const char *text;
    size_t length;
} Slice;

bool slice_is(Slice slice, const char *text);
bool slice_holds(Slice slice, const char *text);
/* `list` has each word between spaces. */
bool slice_among(Slice slice, const char *list);
/* The name of the command whose backslash is at `at`: its letters, or one other character. */
Slice command_at(const char *at);

typedef struct {
    Slice name, character;
    MathSort sort;
} KnownSign;

bool sign_by_name(KnownSign *sign, Slice name);
bool sign_by_character(KnownSign *sign, Slice character);
/* The sign that is this one struck through, if it has a character of its own. */
bool sign_negated(KnownSign *sign, const char *character);
/* NULL if there is none. */
const Accent *accent_by_name(Slice name);

#endif
