/* Several methods of one command, to be run on the same numbers. */
#ifndef NUMTRACE_COST_METHOD_SET_H
#define NUMTRACE_COST_METHOD_SET_H

#include "asking/request.h"

enum { MOST_RIVALS = 16 };

/* Zeroed, it is empty. */
typedef struct {
    Request request; /* its method is one that takes all the options given */
    const Method *methods[MOST_RIVALS];
    size_t count;
    bool named; /* by -m, so that their order is the user's */
} MethodSet;

/* Reads a command with its numbers and options, where -m takes a list: A,B. Without -m, every
 * method of the command takes part. Clear the methods whatever the outcome. */
bool method_set_parse(MethodSet *methods, const Words *words, Problem *problem);
/* The request for one of its methods. The caller clears it. */
Request method_set_request(const MethodSet *methods, size_t rival);
void method_set_clear(MethodSet *methods);

/* What one method made of it. */
typedef struct {
    const Method *method;
    Problem refusal; /* PROBLEM_NONE if it ran */
    StepNumber steps;
    uint64_t counts[MAX_COUNTERS], bit_operations;
} Tally;

typedef struct {
    Tally tallies[MOST_RIVALS];
    size_t count;
    size_t bytes;   /* that all their traces took */
    Trace *example; /* the first trace that was made, for the numbers and the answer */
} Comparison;

/* A method that refuses is tallied as such. It fails only if they all do. Free `example`
 * afterwards. */
bool method_set_compare(const MethodSet *methods, Comparison *comparison, Watcher *watcher,
                        Problem *problem);

#endif
