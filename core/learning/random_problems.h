/* Draws problems that are fit to set: not degenerate, not repeated, and of the length asked for.
 * The same seed gives the same problems on every machine and in every release. */
#ifndef NUMTRACE_LEARNING_RANDOM_PROBLEMS_H
#define NUMTRACE_LEARNING_RANDOM_PROBLEMS_H

#include "asking/request.h"

/* Of the main panel. Both 0: about as long as the method's problems for working by hand. */
typedef struct {
    size_t least, most;
} RowRange;

/* Reads "5" or "5..7". */
bool row_range_read(RowRange *range, const char *typed, Problem *problem);
/* The length of a trace's main panel, as --rows counts it. */
size_t trace_main_rows(const Trace *trace);
/* Alike for two problems of one command that differ only in the order of their numbers. */
uint64_t trace_fingerprint(const Trace *trace);

typedef struct Drawer Drawer;

/* Draws for the method and options of `usual`, whose operands are ignored. An option that it has
 * is never drawn, so pass only those that the user gave. */
Drawer *drawer_new(const Request *usual, RowRange rows, uint64_t seed);
/* A problem that it has not given before; or NULL, soon, and a problem that says what is possible.
 */
Trace *drawer_next(Drawer *drawer, Problem *problem);
/* Whether it ran short of problems of the usual length, and so has given others. */
bool drawer_has_stretched(const Drawer *drawer);
/* The length that it looks for, and the size that suits it in bits, which is 0 if none does. */
RowRange drawer_rows(const Drawer *drawer);
unsigned drawer_bits(const Drawer *drawer);
/* One draw of that size, with no search and no memory: its parts, for other ways of choosing. */
bool drawer_draw(Drawer *drawer, Request *request, Random *random, unsigned bits);
/* NULL if it is not fit to set. Adds what it cost, in cells. */
Trace *drawer_run(Drawer *drawer, const Request *request, uint64_t *work);
/* Of its numbers and options. */
uint64_t request_hash(const Request *request);
void drawer_free(Drawer *drawer);

#endif
