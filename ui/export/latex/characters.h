/* Any character as TeX that is pure ASCII, does nothing but show it, and needs only the Computer
 * Modern and AMS fonts that every installation has as outlines. */
#ifndef NUMTRACE_LATEX_CHARACTERS_H
#define NUMTRACE_LATEX_CHARACTERS_H

#include "support/problem.h"
#include "support/text.h"

typedef enum { SIGN_NONE, SIGN_OPERATOR, SIGN_RELATION } SignKind;

/* Appends the character at the cursor, with any accent that follows it, for text mode. Moves past
 * it and returns its width in ems. */
double character_as_text(Text *out, const char **cursor, const char *end, bool code);
/* Appends it for mathematics mode and returns its width, or returns 0 if it has no such form. */
double character_as_mathematics(Text *out, uint32_t code);
SignKind character_sign(uint32_t code);
/* False for one that is set as its number, [U+674E]. */
bool character_is_known(uint32_t code);
/* Names those that were so set in `tex`, if there are any. */
void characters_warn_of_lost(Problem *warning, const char *tex);

#endif
