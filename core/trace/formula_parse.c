#include <stdlib.h>

#include "trace/formula_tree.h"
#include "trace/token.h"

enum { LONGEST_CONSTANT = 18 };

typedef struct {
    Arena *arena;
    const char *body; /* where variables are numbered from; NULL if none are allowed */
    Token token;
    size_t arity;
    bool failed;
} Parser;

static const struct {
    const char *name;
    NodeKind kind;
} functions[] = {
    {"abs", NODE_ABS},   {"sign", NODE_SIGN},  {"floor", NODE_FLOOR}, {"ceil", NODE_CEIL},
    {"sqrt", NODE_SQRT}, {"min", NODE_MIN},    {"max", NODE_MAX},     {"gcd", NODE_GCD},
    {"lcm", NODE_LCM},   {"frac", NODE_CHAIN},
};

static Node *parse_value(Parser *parser);

static void advance(Parser *parser)
{
    do
        parser->token = token_after_spaces(parser->token.text + parser->token.length);
    while (token_is(parser->token, "&"));
}

static bool take(Parser *parser, const char *text)
{
    if (parser->failed || !token_is(parser->token, text))
        return false;
    advance(parser);
    return true;
}

static void expect(Parser *parser, const char *text)
{
    if (!take(parser, text))
        parser->failed = true;
}

static Node *node_new(Parser *parser, NodeKind kind, Node *first, Node *second)
{
    Node *node = arena_new(parser->arena, 1, sizeof *node);
    *node = (Node){.kind = kind, .operands = first};
    if (first)
        first->next = second;
    return node;
}

static Node *parse_call(Parser *parser, NodeKind kind)
{
    expect(parser, "(");
    Node *call = node_new(parser, kind, parse_value(parser), NULL);
    for (Node *last = call->operands; take(parser, ","); last = last->next) {
        last->next = parse_value(parser);
        last->next->operation = '/'; /* for frac */
    }
    expect(parser, ")");
    return call;
}

static Node *parse_atom(Parser *parser)
{
    if (take(parser, "(")) {
        Node *inside = node_new(parser, NODE_CHAIN, parse_value(parser), NULL);
        expect(parser, ")");
        return inside;
    }
    for (size_t i = 0; i < COUNT_OF(functions); i++)
        if (!token_is_variable(parser->token) && take(parser, functions[i].name))
            return parse_call(parser, functions[i].kind);

    const Token token = parser->token;
    Node *leaf = node_new(parser, NODE_ARGUMENT, NULL, NULL);
    if (token.kind == TOKEN_NUMBER && token.length <= LONGEST_CONSTANT)
        *leaf = (Node){.kind = NODE_CONSTANT, .number = strtoull(token.text, NULL, DECIMAL)};
    else if (token.kind == TOKEN_SLOT && token_slot(token) >= 0)
        leaf->number = (uint64_t)token_slot(token);
    else if (parser->body && token_is_variable(token))
        leaf->number = token_variable_number(parser->body, token);
    else
        parser->failed = true;
    if (leaf->kind == NODE_ARGUMENT)
        parser->arity = MAX(parser->arity, (size_t)leaf->number + 1);
    advance(parser);
    return leaf;
}

static Node *parse_signed(Parser *parser)
{
    if (take(parser, "-"))
        return node_new(parser, NODE_NEGATE, parse_signed(parser), NULL);
    Node *base = parse_atom(parser);
    return take(parser, "^") ? node_new(parser, NODE_POWER, base, parse_signed(parser)) : base;
}

static char take_product_sign(Parser *parser)
{
    if (!parser->failed && token_is_variable(parser->token) && is_digit(parser->token.text[-1]))
        return '*'; /* 2k */
    if (take(parser, "*") || take(parser, "×"))
        return '*';
    return take(parser, "/") || take(parser, "÷") ? '/' : '\0';
}

static char take_sum_sign(Parser *parser)
{
    const bool own_sign = parser->token.kind == TOKEN_SLOT && parser->token.text[1] == '+';
    if (take(parser, "+") || (own_sign && !parser->failed))
        return '+';
    return take(parser, "-") ? '-' : '\0';
}

static Node *parse_chain(Parser *parser, char (*take_sign)(Parser *), Node *(*operand)(Parser *))
{
    Node *first = operand(parser), *last = first;
    for (char sign = take_sign(parser); sign; sign = take_sign(parser)) {
        last->next = operand(parser);
        last = last->next;
        last->operation = sign;
    }
    return last == first ? first : node_new(parser, NODE_CHAIN, first, first->next);
}

static Node *parse_product(Parser *parser)
{
    return parse_chain(parser, take_product_sign, parse_signed);
}

static Node *parse_value(Parser *parser)
{
    Node *value = parse_chain(parser, take_sum_sign, parse_product);
    while (take(parser, "mod"))
        value =
            node_new(parser, NODE_MOD, value, parse_chain(parser, take_sum_sign, parse_product));
    return value;
}

static Parser parser_on(Arena *arena, const char *text, const char *body)
{
    Parser parser = {.arena = arena, .body = body, .token = {.text = text}};
    advance(&parser);
    return parser;
}

const Formula *formula_compile(Arena *arena, const char *text)
{
    Parser parser = parser_on(arena, formula_body(text), formula_body(text));
    Formula *formula = arena_new(arena, 1, sizeof *formula);
    formula->root = parse_value(&parser);
    formula->arity = parser.arity;
    return parser.failed || parser.token.kind != TOKEN_END ? NULL : formula;
}

size_t formula_arity(const Formula *formula)
{
    return formula->arity;
}

bool formula_is_copy(const Formula *formula)
{
    return formula->root->kind == NODE_ARGUMENT;
}

static bool take_relation(Parser *parser, Relation *relation)
{
    for (Relation each = RELATION_EQUAL; each <= RELATION_INCONGRUENT; each++) {
        if (take(parser, relation_sign(each))) {
            *relation = each;
            return true;
        }
    }
    return false;
}

/* One chain such as a = b ≡ c (mod m), put in front of `claims`. */
static Claim *parse_relations(Parser *parser, Claim *claims)
{
    const Claim *older = claims;
    const Node *left = parse_value(parser), *modulus = NULL;
    for (Relation relation = RELATION_EQUAL; take_relation(parser, &relation);) {
        Claim *claim = arena_new(parser->arena, 1, sizeof *claim);
        *claim = (Claim){
            .left = left, .relation = relation, .right = parse_value(parser), .next = claims};
        left = claim->right;
        claims = claim;
    }
    if (take(parser, "(")) {
        expect(parser, "mod");
        modulus = parse_value(parser);
        expect(parser, ")");
    }
    parser->failed |= claims == older;
    for (Claim *claim = claims; claim != older; claim = claim->next) {
        const bool congruence = claim->relation >= RELATION_CONGRUENT;
        claim->modulus = congruence ? modulus : NULL;
        parser->failed |= congruence && !modulus;
    }
    return claims;
}

const Claim *claims_compile(Arena *arena, const char *text)
{
    Parser parser = parser_on(arena, text, NULL);
    Claim *claims = NULL;
    do
        claims = parse_relations(&parser, claims);
    while (take(&parser, ","));
    return parser.failed || parser.token.kind != TOKEN_END ? NULL : claims;
}
