/* Evaluates the working that a student would read, such as "-1 - 3*(-3)" or "floor(1101_2 / 2^2)".
 * It shares no code with the recorder, so it checks the display and the evaluator against each
 * other. */
#ifndef NUMTRACE_SUPPORT_ARITHMETIC_H
#define NUMTRACE_SUPPORT_ARITHMETIC_H

#include <gmp.h>
#include <stdbool.h>

bool arithmetic_evaluate(mpq_ptr value, const char *text);

#endif
