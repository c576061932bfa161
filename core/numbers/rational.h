/* Exact arithmetic on fractions that refuses, instead of crashing, where GMP would. */
#ifndef NUMTRACE_NUMBERS_RATIONAL_H
#define NUMTRACE_NUMBERS_RATIONAL_H

#include <gmp.h>
#include <stdbool.h>

typedef enum { VALUE_OK, VALUE_UNDEFINED, VALUE_TOO_LARGE } ValueStatus;

bool rational_is_whole(mpq_srcptr value);
/* left ← left ∘ right, where ∘ is one of + - * / ^. Whole numbers skip the cancelling. */
ValueStatus rational_apply(mpq_ptr left, char operation, mpq_srcptr right);

#endif
