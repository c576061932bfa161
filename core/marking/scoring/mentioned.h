/* The numbers that a line mentions, whatever it says of them. Signs are dropped, 0 and 1 say too
 * little to count, and a long number stands for its last 64 bits. */
#ifndef NUMTRACE_MARKING_SCORING_MENTIONED_H
#define NUMTRACE_MARKING_SCORING_MENTIONED_H

#include "support/hashes.h"
#include "trace/trace.h"

enum { MOST_MENTIONED = 64 };

typedef struct {
    uint64_t items[MOST_MENTIONED]; /* each once */
    size_t count;
    bool ends_in_zero;
} Mentioned;

/* Adds those of a text. A comma may group digits or part them, so both readings are added. */
void mentioned_add(Mentioned *mentioned, const char *text);
/* Those of a problem's operands and options. */
Mentioned mentioned_by_problem(const Trace *trace);
bool mentioned_has(const Mentioned *mentioned, uint64_t number);
/* How many of them the set has. */
size_t mentioned_among(const Mentioned *mentioned, const Hashes *set);
void mentioned_join(const Mentioned *mentioned, Hashes *set);

#endif
