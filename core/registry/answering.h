/* How a command declares what counts as its final answer. In the templates, @1 and @2 are the
 * operands, @$ is the last, @* all of them, and @{name} is a result or an option's value. Where a
 * number is wanted, the first of several with ; between that can be filled in counts. */
#ifndef NUMTRACE_REGISTRY_ANSWERING_H
#define NUMTRACE_REGISTRY_ANSWERING_H

#include "trace/method.h"

typedef enum {
    FORM_VALUE,       /* one number or text; with a modulus, any member of its class */
    FORM_CLASSES,     /* the solutions of a congruence, however they are written */
    FORM_SET,         /* numbers in any order */
    FORM_SEQUENCE,    /* numbers in square brackets, in order */
    FORM_COMBINATION, /* any x and y that make `target` from the first operands, or their family */
    FORM_PRODUCT,     /* the first operand as a product of primes */
    FORM_TRUTH,       /* whether the first of `words` holds of the first operand, or the second */
    FORM_PARTS,       /* several named values */
    FORM_TABLE        /* the table is all the answer that there is */
} AnswerForm;

typedef struct {
    const char *result; /* its name in the trace */
    const char *names;  /* the letters and words that students give it, each between spaces */
    bool optional;
    /* It is optional too if an operand starts so, or if none does; either may be NULL. */
    const char *unless_given, *only_given;
    const char *modulus; /* template: any member of its class will do; may be NULL */
    const char *subject; /* template: mathematics whose value it is; may be NULL */
} AnswerPart;

enum { MAX_PARTS = 5 };

struct Answering {
    AnswerForm form;
    const char *ask;      /* what practice asks at the end: "the inverse" */
    const char *result;   /* that holds it, if not the first */
    const char *words;    /* that announce it besides "answer", each between spaces */
    const char *subjects; /* templates with ; between: mathematics whose value it is */
    const char *modulus; /* template: what the work and the answer are modulo; it may not fill in */
    const char *works_modulo; /* template: the same, where the answer is not modulo it */
    const char *target;       /* template */
    AnswerPart parts[MAX_PARTS];
    bool as_division; /* its first two parts may be written a = b·q + r */
    bool row_by_row;  /* it has no short cut, so working needs a line for each row of ours */
    bool any;         /* one member of the set is an answer too */
    bool symbols;     /* (a/n) in the working is a Jacobi symbol */
    bool
        from_division; /* working with no problem that opens with Euclid's divisions is like this */
};

#endif
