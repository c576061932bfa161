/* Decides where one number ends and the next begins in 285,165 or 40,902 24,140 or (12, 18). */
#ifndef NUMTRACE_NUMBERS_OPERANDS_H
#define NUMTRACE_NUMBERS_OPERANDS_H

#include "support/text.h"

/* Cuts the typed words into normalised operands. Commas and spaces before groups of three mark
 * thousands if that leaves from `least` to `most` operands, and separate otherwise. When no
 * reading fits, the count is outside that range and the caller reports it. */
void operands_split(Words *operands, const Words *typed, size_t least, size_t most);

#endif
