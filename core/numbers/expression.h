/* Numbers as people type them: the one parser behind arguments, prompts and files. */
#ifndef NUMTRACE_NUMBERS_EXPRESSION_H
#define NUMTRACE_NUMBERS_EXPRESSION_H

#include <gmp.h>

#include "support/problem.h"

typedef enum {
    TERM_NUMBER,
    TERM_BINARY, /* `operation` on the terms `left` and `right` */
    TERM_NEGATE, /* this and the next two work on `right` */
    TERM_FACTORIAL,
    TERM_FIBONACCI
} TermKind;

typedef struct {
    TermKind kind;
    char operation; /* one of + - * / ^ */
    size_t left, right;
    size_t first; /* the terms from `first` to this one are its whole subexpression */
    mpq_t number;
} Term;

/* Operands come before their operation, so the last term is the whole expression. */
typedef struct {
    VECTOR(Term) terms;
    Text source; /* normalised */
} Expression;

/* Starts from a zeroed expression, which must be cleared whatever the outcome. */
bool expression_parse(Expression *expression, const char *typed, Problem *problem);
/* The value of the subexpression that ends in term `last`. */
bool expression_evaluate(const Expression *expression, size_t last, mpq_ptr value,
                         Problem *problem);
void expression_clear(Expression *expression);

/* Parse, evaluate and hold to the limit on inputs. */
bool rational_read(mpq_ptr value, const char *typed, Problem *problem);
bool integer_read(mpz_ptr value, const char *typed, Problem *problem);
bool input_fits(mpz_srcptr value, const char *typed, Problem *problem);

#endif
