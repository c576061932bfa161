/* How each command's problems are put to a student. */
#ifndef NUMTRACE_LEARNING_WORDING_H
#define NUMTRACE_LEARNING_WORDING_H

#include "trace/trace.h"

/* Appends "Find $gcd(285, 165)$.", in the notation of notation.h and with no cells. It is meant for
 * drawn problems: two operands at most, but for a system of congruences. */
void question_write(Text *out, const Trace *trace);

#endif
