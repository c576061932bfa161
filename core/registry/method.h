/* What a method tells the rest of numtrace about itself. */
#ifndef NUMTRACE_REGISTRY_METHOD_H
#define NUMTRACE_REGISTRY_METHOD_H

#include "registry/input.h"
#include "support/random.h"
#include "trace/recorder.h"

/* A question that one or more methods answer. */
typedef struct {
    const char *name;
    const char *topic;
    const char *summary; /* plain text: "Greatest common divisor" */
    /* A phrase that sets it as a problem. @1, @2 and so on are the operands, and @: is all of them
     * as congruences. A number that may be in another base must stand in prose. */
    const char *question;
    const char *operands; /* for help: "A B [C...]" */
    size_t least, most;   /* how many whole numbers it reads, unless it has `read` */
    const char *example;  /* arguments, as typed */
    /* Reads operands that are not just whole numbers, filling input->shown too. Optional. */
    bool (*read)(Input *input, const Words *typed, Problem *problem);
    /* Appends arguments that make a good problem, with numbers of about `bits` bits (2 or more). */
    void (*draw)(Random *random, unsigned bits, Text *arguments);
    unsigned hand_bits; /* the size that suits working by hand */
} Command;

/* What one operation on numbers of m and n bits costs, in bit operations by the school methods. */
typedef enum {
    COST_LINEAR,  /* max(m, n): add, subtract, compare, shift */
    COST_PRODUCT, /* m·n */
    COST_DIVISION /* (m − n + 1)·n */
} Cost;

typedef struct {
    const char *name; /* plural: "divisions" */
    Cost cost;
} Counter;

enum { MAX_PSEUDOCODE = 16, MAX_ALIASES = 3 };

struct Method {
    const Command *command;
    const char *name;
    const char *aliases[MAX_ALIASES];       /* names for this command with this method */
    const char *title;                      /* plain text: "Extended Euclid" */
    const char *summary;                    /* plain text, one line: what it shows */
    const char *about;                      /* a phrase: the idea, and how to read the table */
    const char *example;                    /* if not the command's */
    const char *instead;                    /* what to try when a limit is reached */
    unsigned options;                       /* TAKES(...) */
    unsigned hand_bits;                     /* if not the command's */
    const char *pseudocode[MAX_PSEUDOCODE]; /* phrases, indented by their leading spaces */
    Counter counters[MAX_COUNTERS];
    void (*run)(Recorder *rec, const Input *input);
};

/* Is told of progress during long work, and may cancel it. An export reports 0 steps. */
typedef struct Watcher Watcher;
struct Watcher {
    bool (*keep_going)(Watcher *watcher, StepNumber steps);
};

/* The trace, or NULL and a problem. The watcher may be NULL. */
Trace *method_run(const Method *method, const Input *input, Watcher *watcher, Problem *problem);

#endif
