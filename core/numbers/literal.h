/* One written number: 12, 1,000, 12.0, 1e6, 0x1F, 0b101, 0o17. */
#ifndef NUMTRACE_NUMBERS_LITERAL_H
#define NUMTRACE_NUMBERS_LITERAL_H

#include <gmp.h>

#include "support/problem.h"

/* The length of the digits in groups of three, such as 1,234,567, that start at `text` and are
 * split by `separator`; 0 if there are no such groups. */
size_t literal_grouped_length(const char *text, char separator);

/* Reads the number at *cursor, which starts with a digit or a point, and moves past it. */
bool literal_read(mpq_ptr value, const char **cursor, Problem *problem);

#endif
