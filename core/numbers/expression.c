/* sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom {"!"} [("^" | "**") signed]
 * atom    = literal | "(" sum ")" | "{" sum "}" | "fib(" sum ")"
 */
#include "numbers/expression.h"

#include <stdlib.h>
#include <string.h>

#include "numbers/digits.h"
#include "numbers/literal.h"
#include "numbers/normalise.h"
#include "numbers/rational.h"
#include "support/bounds.h"

enum {
    MOST_TERMS = 2000,
    MOST_LIMBS =
        250000, /* in all its values together, about 50 of the largest: this bounds the time */
    LARGEST_FACTORIAL = 25205, /* the last with no more than LIMIT_VALUE_DIGITS digits */
    LARGEST_FIBONACCI = 478498
};

typedef struct {
    Expression *expression;
    const char *next;
    int depth;
    Problem *problem;
} Parser;

static bool parse_sum(Parser *parser);

static char peek(Parser *parser)
{
    while (*parser->next == ' ')
        parser->next++;
    return *parser->next;
}

static bool take(Parser *parser, const char *word)
{
    peek(parser);
    size_t i = 0;
    while (word[i] && to_lower(parser->next[i]) == word[i])
        i++;
    if (!word[i])
        parser->next += i;
    return !word[i];
}

static bool unexpected(Parser *parser)
{
    const char *source = text_string(&parser->expression->source);
    const char *advice = "Write digits, such as 240, or an expression, such as 2^10-1 or fib(30).";
    if (!*source)
        return problem_set(parser->problem, PROBLEM_INPUT, "A number is empty. %s", advice);
    if (!peek(parser))
        return problem_set(
            parser->problem, PROBLEM_INPUT,
            "'%s' stops too soon: a number or a closing bracket is missing at its end.",
            excerpt(source).text);
    if (parser->next == source)
        return problem_set(parser->problem, PROBLEM_INPUT, "'%s' is not a number. %s",
                           excerpt(source).text, advice);
    return problem_set(parser->problem, PROBLEM_INPUT,
                       "'%s' is not a number: '%s' does not belong there. %s", excerpt(source).text,
                       excerpt(parser->next).text, advice);
}

static size_t last_term(const Parser *parser)
{
    return parser->expression->terms.count - 1;
}

static bool add_term(Parser *parser, Term term)
{
    Expression *expression = parser->expression;
    if (expression->terms.count >= MOST_TERMS)
        return problem_set(
            parser->problem, PROBLEM_LIMIT,
            "An expression may have up to %d numbers and signs. Work part of it out first.",
            MOST_TERMS);
    term.first = expression->terms.count;
    if (term.kind != TERM_NUMBER) {
        term.right = last_term(parser);
        term.first =
            expression->terms.items[term.kind == TERM_BINARY ? term.left : term.right].first;
    }
    VECTOR_PUSH(expression->terms, term);
    mpq_init(expression->terms.items[last_term(parser)].number);
    return true;
}

static bool parse_atom(Parser *parser)
{
    if (take(parser, "("))
        return parse_sum(parser) && (take(parser, ")") || unexpected(parser));
    if (take(parser, "{"))
        return parse_sum(parser) && (take(parser, "}") || unexpected(parser));
    if (take(parser, "fib("))
        return parse_sum(parser) && (take(parser, ")") || unexpected(parser)) &&
               add_term(parser, (Term){.kind = TERM_FIBONACCI});
    if (!is_digit(parser->next[*parser->next == '.']))
        return unexpected(parser);
    return add_term(parser, (Term){.kind = TERM_NUMBER}) &&
           literal_read(parser->expression->terms.items[last_term(parser)].number, &parser->next,
                        parser->problem);
}

static bool parse_signed(Parser *parser);

static bool parse_power(Parser *parser)
{
    if (!parse_atom(parser))
        return false;
    /* One only: 5!! is the double factorial to some readers and (5!)! to others. */
    if (take(parser, "!") && !add_term(parser, (Term){.kind = TERM_FACTORIAL}))
        return false;
    const Term power = {.kind = TERM_BINARY, .operation = '^', .left = last_term(parser)};
    if (take(parser, "^") || take(parser, "**"))
        return parse_signed(parser) && add_term(parser, power);
    return true;
}

static bool parse_signed(Parser *parser)
{
    if (parser->depth++ > LIMIT_NESTING)
        return problem_set(parser->problem, PROBLEM_LIMIT,
                           "An expression may be nested up to %d deep. Work part of it out first.",
                           LIMIT_NESTING);
    bool parsed = false;
    if (take(parser, "-"))
        parsed = parse_signed(parser) && add_term(parser, (Term){.kind = TERM_NEGATE});
    else
        parsed = take(parser, "+") ? parse_signed(parser) : parse_power(parser);
    parser->depth--;
    return parsed;
}

static bool parse_chain(Parser *parser, const char *operations, bool (*operand)(Parser *))
{
    bool parsed = operand(parser);
    while (parsed && is_one_of(peek(parser), operations)) {
        const Term term = {
            .kind = TERM_BINARY, .operation = *parser->next++, .left = last_term(parser)};
        parsed = operand(parser) && add_term(parser, term);
    }
    return parsed;
}

static bool parse_product(Parser *parser)
{
    return parse_chain(parser, "*/", parse_signed);
}

static bool parse_sum(Parser *parser)
{
    return parse_chain(parser, "+-", parse_product);
}

bool expression_parse(Expression *expression, const char *typed, Problem *problem)
{
    normalise(&expression->source, typed);
    Parser parser = {
        .expression = expression, .next = text_string(&expression->source), .problem = problem};
    return parse_sum(&parser) && (!peek(&parser) || unexpected(&parser));
}

static ValueStatus apply_function(mpq_ptr value, TermKind kind)
{
    mpz_ptr n = mpq_numref(value);
    if (!rational_is_whole(value) || mpz_sgn(n) < 0)
        return VALUE_UNDEFINED;
    if (mpz_cmp_ui(n, kind == TERM_FACTORIAL ? LARGEST_FACTORIAL : LARGEST_FIBONACCI) > 0)
        return VALUE_TOO_LARGE;
    (kind == TERM_FACTORIAL ? mpz_fac_ui : mpz_fib_ui)(n, mpz_get_ui(n));
    return VALUE_OK;
}

static bool refuse_term(const Expression *expression, const Term *term, ValueStatus status,
                        Problem *problem)
{
    const Excerpt source = excerpt(text_string(&expression->source));
    if (status == VALUE_TOO_LARGE)
        return problem_set(problem, PROBLEM_LIMIT,
                           "'%s' is too large: a number may have up to 10,000 digits, and a value "
                           "on the way to it 100,000. Try a smaller one.",
                           source.text);
    const char *cause = term->operation == '/' ? "it divides by zero. Change the divisor"
                        : term->operation == '^'
                            ? "an exponent must be whole, and not negative on 0"
                            : "! and fib need a whole number, 0 or more";
    return problem_set(problem, PROBLEM_INPUT, "'%s' has no value: %s.", source.text, cause);
}

bool expression_evaluate(const Expression *expression, size_t last, mpq_ptr value, Problem *problem)
{
    const Term *terms = expression->terms.items;
    const size_t first = terms[last].first, count = last - first + 1;
    mpq_ptr stack = mem_new(count, sizeof *stack), top = stack;
    for (size_t i = 0; i < count; i++)
        mpq_init(stack + i);
    bool ok = true;
    size_t limbs = 0;
    for (const Term *term = terms + first; ok && term <= terms + last; term++) {
        ValueStatus status = VALUE_OK;
        if (term->kind == TERM_NUMBER) {
            mpq_set(top++, term->number);
        } else if (term->kind == TERM_BINARY) {
            top--;
            status = rational_apply(top - 1, term->operation, top);
        } else if (term->kind == TERM_NEGATE) {
            mpq_neg(top - 1, top - 1);
        } else {
            status = apply_function(top - 1, term->kind);
        }
        ok = status == VALUE_OK || refuse_term(expression, term, status, problem);
        limbs += mpz_size(mpq_numref(top - 1)) + mpz_size(mpq_denref(top - 1));
        if (ok && limbs > MOST_LIMBS)
            ok = problem_set(problem, PROBLEM_LIMIT,
                             "'%s' passes the limit of about 5,000,000 digits of working in one "
                             "expression. Work part of it out first.",
                             excerpt(text_string(&expression->source)).text);
    }
    mpq_swap(value, stack);
    for (size_t i = 0; i < count; i++)
        mpq_clear(stack + i);
    free(stack);
    return ok;
}

void expression_clear(Expression *expression)
{
    for (size_t i = 0; i < expression->terms.count; i++)
        mpq_clear(expression->terms.items[i].number);
    free(expression->terms.items);
    text_clear(&expression->source);
    *expression = (Expression){0};
}

bool input_fits(mpz_srcptr value, const char *typed, Problem *problem)
{
    return mpz_sizeinbase(value, DECIMAL) <= LIMIT_INPUT_DIGITS ||
           digits_count(value, DECIMAL) <= LIMIT_INPUT_DIGITS ||
           problem_set(problem, PROBLEM_LIMIT,
                       "'%s' is too large: it has %zu digits, and a number may have up to 10,000. "
                       "Try a smaller one.",
                       excerpt(typed).text, digits_count(value, DECIMAL));
}

bool rational_read(mpq_ptr value, const char *typed, Problem *problem)
{
    Expression expression = {0};
    const bool read =
        expression_parse(&expression, typed, problem) &&
        expression_evaluate(&expression, expression.terms.count - 1, value, problem) &&
        input_fits(mpq_numref(value), typed, problem) &&
        input_fits(mpq_denref(value), typed, problem);
    expression_clear(&expression);
    return read;
}

bool integer_read(mpz_ptr value, const char *typed, Problem *problem)
{
    mpq_t exact;
    mpq_init(exact);
    const bool read = rational_read(exact, typed, problem) &&
                      (rational_is_whole(exact) ||
                       problem_set(problem, PROBLEM_INPUT,
                                   "'%s' is not a whole number. Give an integer, such as 12 or -7.",
                                   excerpt(typed).text));
    mpz_swap(value, mpq_numref(exact));
    mpq_clear(exact);
    return read;
}
