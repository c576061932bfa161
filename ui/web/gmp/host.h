/* The work that is handed to the browser's BigInt, which has fast methods for long numbers. These
 * take and give magnitudes. ui/web/worker/bigint.js is the other side. */
#ifndef NUMTRACE_WEB_GMP_HOST_H
#define NUMTRACE_WEB_GMP_HOST_H

#include "limbs.h"

/* The results must be other numbers than the operands. */
void host_multiply(mpz_ptr r, mpz_srcptr a, mpz_srcptr b);
void host_divide(mpz_ptr q, mpz_srcptr n, mpz_srcptr d);
/* Writes lower-case digits with no terminator, and gives their count. */
size_t host_write(char *room, int base, mpz_srcptr a);

#endif
