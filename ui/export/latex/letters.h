/* Letters beyond ASCII, made of what the Computer Modern and AMS fonts have: Latin ones with any
 * accents, and Cyrillic. */
#ifndef NUMTRACE_LATEX_LETTERS_H
#define NUMTRACE_LATEX_LETTERS_H

#include "support/text.h"

/* If the character at the cursor is such a letter, or becomes one by the combining marks after it,
 * appends it for text mode, moves past it all, and returns an ASCII letter at least as wide.
 * Otherwise it returns 0. */
char letter_as_text(Text *out, const char **cursor, const char *end, bool code);
/* Whether it is such a letter or such a mark. */
bool letter_is_known(uint32_t code);

#endif
