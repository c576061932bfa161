/* Draws problems that are equally hard, each from a seed of its own and from nothing else. */
#ifndef NUMTRACE_LEARNING_LIKE_PROBLEMS_H
#define NUMTRACE_LEARNING_LIKE_PROBLEMS_H

#include "learning/random_problems.h"
#include "support/hashes.h"

typedef struct Mould Mould;

/* For the method and options of `usual`, as drawer_new takes them. NULL and a problem if there is
 * nothing of that length. */
Mould *mould_new(const Request *usual, RowRange rows, Problem *problem);
/* A problem whose fingerprint is not in `had`, and is now. `turn` counts the problems of this
 * command that the sheet has already: all problems of one turn are alike, and so are all turns
 * unless such problems are too few. NULL and a problem if there are no more. */
Trace *mould_cast(Mould *mould, size_t turn, uint64_t seed, Hashes *had, Problem *problem);
void mould_free(Mould *mould);

#endif
