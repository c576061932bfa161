/* The combining marks on one character, held as a number so that a glyph stays small. */
#ifndef NUMTRACE_LAYOUT_ACCENTS_H
#define NUMTRACE_LAYOUT_ACCENTS_H

#include <stddef.h>
#include <stdint.h>

enum { MOST_ACCENTS = 30 }; /* on one character: the limit of Unicode's stream-safe text */

typedef uint16_t Accents; /* 0 for none */

/* The same marks, and one more after them. */
Accents accents_with(Accents accents, uint32_t mark);
/* Lists them in order, and returns how many there are. */
size_t accents_list(Accents accents, uint32_t marks[MOST_ACCENTS]);

#endif
