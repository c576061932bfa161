/* Names for students' files: safe on any system, and unlike each other and the folder's own. */
#ifndef NUMTRACE_HOMEWORK_STEMS_H
#define NUMTRACE_HOMEWORK_STEMS_H

#include "support/text.h"

typedef struct Stems Stems;

Stems *stems_new(void);
/* False if it, or one that a file system might take for it, was there already. */
bool stems_add(Stems *stems, const char *stem);
/* Makes one that is as like the id as it can be, and adds it. */
const char *stems_make(Stems *stems, const char *id, Arena *arena);
void stems_free(Stems *stems);

/* Whether stems_make could have made it. */
bool stem_is_safe(const char *stem);

#endif
