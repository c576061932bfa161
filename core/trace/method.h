/* What a method tells the rest of numtrace about itself. */
#ifndef NUMTRACE_TRACE_METHOD_H
#define NUMTRACE_TRACE_METHOD_H

#include "support/random.h"
#include "trace/input.h"
#include "trace/recorder.h"

/* Numbers of growing size, for showing how the work grows. */
typedef struct {
    const char *size_name; /* "decimal digits" */
    unsigned smallest, largest;
    bool doubling; /* only powers of two are sizes */
    /* These append arguments of a size. The first defaults to the command's own; both are optional.
     */
    void (*draw)(Random *random, unsigned size, Text *arguments);
    void (*draw_worst)(Random *random, unsigned size, Text *arguments);
} Scale;

/* How theory says a method's first count grows: as factor·size^exponent. With no factor, the curve
 * is drawn through the last point; with no exponent, it is the bound that each run records. */
typedef struct {
    const char *name; /* plain text: "n^1.585" */
    double exponent, factor;
} Law;

typedef struct Asking Asking; /* see registry/shape.h */

typedef struct Answering Answering; /* see registry/answering.h */

/* A question that one or more methods answer. */
typedef struct {
    const char *name;
    const char *topic;
    const char *summary; /* plain text: "Greatest common divisor" */
    /* A phrase that sets it as a problem, which the reader must read back. learning/wording.h
     * lists the forms of its operands: @1, @2 and so on. */
    const char *question;
    const Asking *asking;       /* the questions that it answers */
    const Answering *answering; /* what counts as its answer */
    const char *operands;       /* for help: "A B [C...]" */
    size_t least, most;         /* how many whole numbers it reads, unless it has `read` */
    bool ends_in_modulus;       /* so its last operand may come after "mod" or --mod */
    const char *example;        /* arguments, as typed */
    /* Reads operands that are not just whole numbers, filling input->shown too. Optional. */
    bool (*read)(Input *input, const Words *typed, Problem *problem);
    /* Appends arguments that make a good problem, with numbers of about `bits` bits (2 or more). */
    void (*draw)(Random *random, unsigned bits, Text *arguments);
    /* Optional: changes drawn operands to suit the options, TAKES(...), that they are set with. */
    void (*fit_draw)(Words *operands, unsigned options);
    unsigned hand_bits; /* the size that suits working by hand */
    /* Plain text, if a sheet should leave room for it where another method's step rests on it. */
    const char *side_work;
    const Scale *scale; /* optional: without it, sizes are the bits of `draw` */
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

enum { MAX_INVARIANT_COLUMNS = 3 };

/* What every row of the main table is worth. A student's table that keeps it is right, whatever
 * short cuts it takes. The functions get a row's values in the order of `columns`. */
typedef struct {
    size_t count, columns[MAX_INVARIANT_COLUMNS];
    const char *shown;                                   /* with @1, @2 and so on for the values */
    bool (*worth)(mpz_ptr worth, const mpz_srcptr *row); /* false if it has none */
    const char *needs;                                   /* in order to have one */
    bool (*is_last)(const mpz_srcptr *row);              /* the answer can be read off it */
} Invariant;

enum { MAX_PSEUDOCODE = 16, MAX_ALIASES = 3 };

struct Method {
    const Command *command;
    const char *name;
    const char *aliases[MAX_ALIASES]; /* names for this command with this method */
    /* Patterns of words (see registry/shape.h) that choose it. Names also ask for its command. */
    const char *names, *words;
    bool stands_in;             /* it is tried when the default refuses and no method was chosen */
    const char *title;          /* plain text: "Extended Euclid" */
    const char *summary;        /* plain text, one line: what it shows */
    const char *about;          /* a phrase: the idea, and how to read the table */
    const char *example;        /* if not the command's */
    const char *question;       /* likewise */
    const Answering *answering; /* likewise */
    const char *instead;        /* what to try when a limit is reached */
    unsigned options;           /* TAKES(...) */
    void (*draw)(Random *random, unsigned bits, Text *arguments); /* if not the command's */
    unsigned hand_bits;                                           /* likewise */
    const char *pseudocode[MAX_PSEUDOCODE]; /* phrases, indented by their leading spaces */
    Counter counters[MAX_COUNTERS];
    Law law;                    /* optional */
    const Invariant *invariant; /* optional */
    void (*run)(Recorder *rec, const Input *input);
};

/* Is told of progress during long work, and may cancel it. An export reports 0 steps. */
typedef struct Watcher Watcher;
struct Watcher {
    bool (*keep_going)(Watcher *watcher, StepNumber steps);
    bool is_searching; /* for problems to set, so that most runs are thrown away */
};

/* The trace, or NULL and a problem. The watcher may be NULL. */
Trace *method_run(const Method *method, const Input *input, Watcher *watcher, Problem *problem);

#endif
