/* The compiled form of a formula, between formula_parse.c and formula_evaluate.c. */
#ifndef NUMTRACE_TRACE_FORMULA_TREE_H
#define NUMTRACE_TRACE_FORMULA_TREE_H

#include "numbers/relation.h"
#include "trace/formula.h"

typedef enum {
    NODE_ARGUMENT,
    NODE_CONSTANT,
    NODE_CHAIN, /* operands, each joined to those before by its `operation` */
    NODE_POWER,
    NODE_MOD,
    NODE_NEGATE,
    NODE_ABS,
    NODE_SIGN,
    NODE_FLOOR,
    NODE_CEIL,
    NODE_SQRT,
    NODE_MIN,
    NODE_MAX,
    NODE_GCD,
    NODE_LCM
} NodeKind;

typedef struct Node Node;
struct Node {
    NodeKind kind;
    char operation;
    uint64_t number; /* a constant, or which argument */
    Node *operands, *next;
};

struct Formula {
    const Node *root;
    size_t arity;
};

typedef struct Claim Claim;
struct Claim {
    const Node *left, *right;
    const Node *modulus; /* of a congruence */
    Relation relation;
    Claim *next;
};

/* The claims that the text consists of, or NULL if it is anything else. */
const Claim *claims_compile(Arena *arena, const char *text);

#endif
