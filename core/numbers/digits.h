/* Integers written in a base: 0-9 and A-Z up to 36, and above that decimals joined by colons. */
#ifndef NUMTRACE_NUMBERS_DIGITS_H
#define NUMTRACE_NUMBERS_DIGITS_H

#include <gmp.h>

#include "support/problem.h"

typedef uint64_t Base;

enum { DECIMAL = 10, LARGEST_LETTER_BASE = 36 };
#define LARGEST_BASE (UINT64_C(1) << 32)
_Static_assert(sizeof(Base) >= 8, "numtrace needs a 64-bit machine: bases go up to 2^32");

typedef VECTOR(__mpz_struct) Numbers;

/* Appends a zero. The pointer holds until the list grows again. */
mpz_ptr numbers_add(Numbers *numbers);
void numbers_clear(Numbers *numbers);

/* The exact number of digits of |value|; 0 has one. */
size_t digits_count(mpz_srcptr value, Base base);
/* With an ASCII minus sign when negative. */
void digits_write(Text *out, mpz_srcptr value, Base base);
/* The first `head` and last `tail` digits of |value| around `gap`. It must have more than those.
 * In decimal this takes far less time than writing them all. */
void digits_write_ends(Text *out, mpz_srcptr value, Base base, size_t head, const char *gap,
                       size_t tail);
/* Reads an optionally signed number, already normalised, in a base other than ten. */
bool digits_read(mpz_ptr value, const char *text, Base base, Problem *problem);
/* Whether a computed value is past LIMIT_VALUE_DIGITS. */
bool digits_too_many(mpz_srcptr value);
/* Whether base^exponent would be, judged without computing anything much larger. */
bool power_too_large(mpz_srcptr base, mpz_srcptr exponent);

#endif
