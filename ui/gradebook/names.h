/* People's names, reduced to what every platform and file system keeps of them. */
#ifndef NUMTRACE_GRADEBOOK_NAMES_H
#define NUMTRACE_GRADEBOOK_NAMES_H

#include "support/text.h"

/* Adds the words of a name, in lower case and without accents, whether those are composed or not.
 * With `ascii_only`, letters beyond ASCII are left out instead, as Canvas may leave them. */
void name_split(Words *words, const char *name, bool ascii_only);
/* Appends those words with nothing between them. */
void name_squeeze(Text *out, const char *name);
/* Whether `other`, which may be squeezed, holds a word of the name. */
bool name_resembles(const char *name, const char *other);

#endif
