/* The words of the mathematical notation, shared by what shows it and what evaluates it. */
#ifndef NUMTRACE_TRACE_TOKEN_H
#define NUMTRACE_TRACE_TOKEN_H

#include "support/text.h"

typedef enum {
    TOKEN_END,
    TOKEN_SPACE,
    TOKEN_NAME,   /* x, gcd, s', r[i-1] */
    TOKEN_NUMBER, /* 10 */
    TOKEN_SLOT,   /* {0}, {+1}, {2|one|many}, {m} */
    TOKEN_SYMBOL  /* any other character */
} TokenKind;

typedef struct {
    TokenKind kind;
    const char *text;
    size_t length;
    size_t stem; /* of a name: its length without the subscript */
} Token;

Token token_at(const char *text);
/* The same, past any spaces. */
Token token_after_spaces(const char *text);
bool token_is(Token token, const char *text);
/* The number in {2} or {+2}; -1 for a slot named by a letter. */
int64_t token_slot(Token token);
/* Whether a name stands for a value: it is neither `mod` nor a function being called. */
bool token_is_variable(Token token);
/* The distinct variables of a formula are numbered in order of first appearance. */
size_t token_variable_number(const char *formula, Token variable);
/* What follows "name =" or "name ←" in a formula; the whole formula if it has no name. */
const char *formula_body(const char *formula);

#endif
