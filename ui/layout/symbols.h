/* How each character beyond ASCII is written where it cannot be shown as itself. */
#ifndef NUMTRACE_LAYOUT_SYMBOLS_H
#define NUMTRACE_LAYOUT_SYMBOLS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *character;
    const char *ascii;
    const char *tex; /* for mathematics mode; NULL if it only ever decorates the screen */
} Symbol;

/* NULL for a character that is not in the table. */
const Symbol *symbol_find(uint32_t code);

/* The raised or lowered form of a character, or 0 if Unicode has none. */
uint32_t symbol_raised(uint32_t code);
uint32_t symbol_lowered(uint32_t code);
/* The reverse: the ordinary form of a raised or lowered character, or 0. */
uint32_t symbol_unraised(uint32_t code);
uint32_t symbol_unlowered(uint32_t code);

/* Columns on a terminal: 0 for a combining mark, 2 for a wide character, whatever the locale. */
int symbol_width(uint32_t code);

#endif
