#include "reader/evaluate.h"

#include <stdlib.h>

#include "numbers/factors.h"
#include "numbers/rational.h"

enum {
    MOST_LIMBS = 250000,       /* in all the values of one expression: about 50 of the largest */
    LARGEST_FACTORIAL = 25205, /* the last with no more than LIMIT_VALUE_DIGITS digits */
    LARGEST_FIBONACCI = 478498
};

typedef struct {
    const Expression *expression;
    Effort *effort;
    Problem *problem;
    size_t limbs;
} Evaluation;

/* With a modulus the value is congruent to the true one, and whole. */
static bool evaluate(Evaluation *run, size_t root, mpz_srcptr modulus, mpq_ptr value);

static bool refuse_effort(Problem *problem)
{
    return problem_set(problem, PROBLEM_LIMIT,
                       "These numbers pass the limit on the working that one command may take to "
                       "read. Work part of it out first.");
}

static size_t limbs_of(mpq_srcptr value)
{
    return mpz_size(mpq_numref(value)) + mpz_size(mpq_denref(value));
}

bool effort_spend_on(Effort *effort, mpq_srcptr value, Problem *problem)
{
    return effort_spend(effort, effort_of_product(limbs_of(value))) || refuse_effort(problem);
}

static Excerpt source_of(const Evaluation *run)
{
    return excerpt(text_string(&run->expression->source));
}

static bool undefined(const Evaluation *run, const char *cause)
{
    return problem_set(run->problem, PROBLEM_INPUT, "'%s' has no value: %s.", source_of(run).text,
                       cause);
}

static bool too_large(const Evaluation *run)
{
    return problem_set(run->problem, PROBLEM_LIMIT,
                       "'%s' is too large: a number may have up to 10,000 digits, and a value on "
                       "the way to it 100,000. Try a smaller one.",
                       source_of(run).text);
}

static bool is_whole_from(mpq_srcptr value, int64_t least)
{
    return rational_is_whole(value) && mpz_cmp_si(mpq_numref(value), least) >= 0;
}

static bool apply_sequence(const Evaluation *run, mpq_ptr value, bool factorial)
{
    mpz_ptr n = mpq_numref(value);
    if (!is_whole_from(value, 0))
        return undefined(run, "! and fib need a whole number, 0 or more");
    if (mpz_cmp_ui(n, factorial ? LARGEST_FACTORIAL : LARGEST_FIBONACCI) > 0)
        return too_large(run);
    (factorial ? mpz_fac_ui : mpz_fib_ui)(n, mpz_get_ui(n));
    return true;
}

static bool refuse_factorising(const Evaluation *run)
{
    return problem_set(
        run->problem, PROBLEM_LIMIT,
        "A number in '%s' is too hard to factorise within the limit on working. Try a smaller one.",
        source_of(run).text);
}

static bool apply_by_factors(const Evaluation *run, Function function, mpq_ptr value)
{
    if (!is_whole_from(value, 1))
        return undefined(run, "φ, σ and τ need a whole number, 1 or more");
    Factors factors = {0};
    const bool found = factors_find(&factors, mpq_numref(value), run->effort);
    (function == FUNCTION_PHI     ? factors_phi
     : function == FUNCTION_SIGMA ? factors_sigma
                                  : factors_tau)(mpq_numref(value), &factors);
    factors_clear(&factors);
    return found || refuse_factorising(run);
}

static bool apply_to_one(const Evaluation *run, Function function, mpq_ptr value)
{
    mpz_ptr top = mpq_numref(value), bottom = mpq_denref(value);
    switch (function) {
    case FUNCTION_FIB:
        return apply_sequence(run, value, false);
    case FUNCTION_PHI:
    case FUNCTION_SIGMA:
    case FUNCTION_TAU:
        return apply_by_factors(run, function, value);
    case FUNCTION_FLOOR:
    case FUNCTION_CEILING:
        (function == FUNCTION_FLOOR ? mpz_fdiv_q : mpz_cdiv_q)(top, top, bottom);
        mpz_set_ui(bottom, 1);
        return true;
    case FUNCTION_ROOT:
        if (!mpz_perfect_square_p(top) || !mpz_perfect_square_p(bottom))
            return undefined(run, "a square root must come out exactly, or stand within floor( )");
        mpz_sqrt(top, top);
        mpz_sqrt(bottom, bottom);
        return true;
    default:
        return undefined(run, "ord and log need a modulus, as in ord_11(3)");
    }
}

static bool apply_to_two(const Evaluation *run, Function function, mpq_ptr value, mpq_srcptr next)
{
    mpz_ptr a = mpq_numref(value);
    if (function == FUNCTION_MIN || function == FUNCTION_MAX) {
        if ((mpq_cmp(next, value) < 0) == (function == FUNCTION_MIN))
            mpq_set(value, next);
        return true;
    }
    if (function == FUNCTION_LOG)
        return undefined(run, "a logarithm is a question of its own, as in dlog 2 9 13");
    if (!rational_is_whole(value) || !rational_is_whole(next))
        return undefined(run, "gcd, lcm and ord need whole numbers");
    if (!effort_spend(run->effort, effort_of_product(MIN(limbs_of(value), limbs_of(next)))))
        return refuse_effort(run->problem);
    if (function != FUNCTION_ORDER) {
        (function == FUNCTION_GCD ? mpz_gcd : mpz_lcm)(a, a, mpq_numref(next));
        return !digits_too_many(a) || too_large(run);
    }
    /* The inverse has the same order. */
    if (mpq_sgn(next) <= 0 || !mpz_invert(a, a, mpq_numref(next)))
        return undefined(run, "only a number that is coprime to the modulus has an order");
    return factors_order(a, a, mpq_numref(next), run->effort) || refuse_factorising(run);
}

/* ⌊√x⌋ is whole even where √x is not. */
static bool round_root(Evaluation *run, const Term *call, mpq_ptr value)
{
    if (!evaluate(run, expression_term(run->expression, call->right)->right, NULL, value))
        return false;
    if (mpq_sgn(value) < 0)
        return undefined(run, "a negative number has no square root");
    apply_to_one(run, call->function, value);
    const bool exact = mpz_root(mpq_numref(value), mpq_numref(value), 2);
    mpz_add_ui(mpq_numref(value), mpq_numref(value), !exact && call->function == FUNCTION_CEILING);
    return true;
}

static bool call(Evaluation *run, const Term *term, mpq_ptr value)
{
    const Term *inside = expression_term(run->expression, term->right);
    if ((term->function == FUNCTION_FLOOR || term->function == FUNCTION_CEILING) &&
        inside->kind == TERM_CALL && inside->function == FUNCTION_ROOT)
        return round_root(run, term, value);
    TermList arguments = {0};
    expression_members(run->expression, term->right, TERM_LIST, &arguments);
    mpq_t next;
    mpq_init(next);
    bool done = evaluate(run, arguments.items[0], NULL, value) &&
                (arguments.count > 1 || apply_to_one(run, term->function, value));
    for (size_t i = 1; done && i < arguments.count; i++)
        done = evaluate(run, arguments.items[i], NULL, next) &&
               apply_to_two(run, term->function, value, next);
    mpq_clear(next);
    free(arguments.items);
    return done;
}

/* n! is 0 from n = m on, and below that each factor costs one product. */
static bool factorial(Evaluation *run, const Term *term, mpz_srcptr modulus, mpq_ptr value)
{
    mpz_ptr n = mpq_numref(value);
    if (!evaluate(run, term->right, NULL, value))
        return false;
    if (!modulus || !is_whole_from(value, 0))
        return apply_sequence(run, value, true);
    if (mpz_cmp(n, modulus) >= 0) {
        mpz_set_ui(n, 0);
        return true;
    }
    if (mpz_cmp_ui(n, LIMIT_EFFORT) > 0 ||
        !effort_spend(run->effort, mpz_get_ui(n) * mpz_size(modulus)))
        return refuse_effort(run->problem);
    const uint64_t last = mpz_get_ui(n);
    mpz_set_ui(n, 1);
    for (uint64_t k = 2; k <= last; k++) {
        mpz_mul_ui(n, n, k);
        mpz_mod(n, n, modulus);
    }
    return true;
}

static bool modular_power(Evaluation *run, mpq_ptr value, mpq_srcptr exponent, mpz_srcptr modulus)
{
    mpz_ptr x = mpq_numref(value);
    if (!rational_is_whole(exponent))
        return undefined(run, "an exponent must be whole, and not negative on 0");
    if (!effort_spend(run->effort, effort_of_power(mpq_numref(exponent), modulus)))
        return refuse_effort(run->problem);
    if (mpq_sgn(exponent) < 0 && !mpz_invert(x, x, modulus))
        return undefined(run,
                         "it needs the inverse of a number that shares a factor with the modulus");
    mpz_t size;
    mpz_init(size);
    mpz_abs(size, mpq_numref(exponent));
    mpz_powm(x, x, size, modulus);
    mpz_clear(size);
    return true;
}

static bool binary(Evaluation *run, const Term *term, mpz_srcptr modulus, mpq_ptr value)
{
    mpq_t right;
    mpq_init(right);
    /* A quotient is taken exactly, unless the divisor has an inverse. */
    bool modular = modulus && term->operation != '/';
    bool done =
        evaluate(run, term->right, term->operation == '^' || !modular ? NULL : modulus, right);
    char operation = term->operation;
    if (done && modulus && !modular && rational_is_whole(right) && mpq_sgn(right) &&
        mpz_invert(mpq_numref(value), mpq_numref(right), modulus)) {
        mpq_set_z(right, mpq_numref(value));
        modular = true;
        operation = '*';
    }
    done = done && evaluate(run, term->left, modular ? modulus : NULL, value);
    if (done && modular && operation == '^') {
        done = modular_power(run, value, right, modulus);
    } else if (done) {
        const ValueStatus status = rational_apply(value, operation, right);
        done = status == VALUE_OK ||
               (status == VALUE_TOO_LARGE
                    ? too_large(run)
                    : undefined(run, operation == '/'
                                         ? "it divides by zero. Change the divisor"
                                         : "an exponent must be whole, and not negative on 0"));
    }
    mpq_clear(right);
    return done;
}

static bool remainder_of(Evaluation *run, const Term *term, mpq_ptr value)
{
    mpq_t m;
    mpq_init(m);
    const bool done =
        evaluate(run, term->right, NULL, m) &&
        (is_whole_from(m, 1) || undefined(run, "a modulus must be a whole number, 1 or more")) &&
        evaluate(run, term->left, mpq_numref(m), value);
    mpq_clear(m);
    return done;
}

static bool reduce(const Evaluation *run, mpq_ptr value, mpz_srcptr modulus)
{
    mpz_ptr top = mpq_numref(value), bottom = mpq_denref(value);
    if (!rational_is_whole(value) && !mpz_invert(bottom, bottom, modulus))
        return undefined(run, "it divides by a number that shares a factor with the modulus");
    mpz_mul(top, top, bottom);
    mpz_mod(top, top, modulus);
    mpz_set_ui(bottom, 1);
    return true;
}

static bool evaluate_term(Evaluation *run, const Term *term, mpz_srcptr modulus, mpq_ptr value)
{
    switch (term->kind) {
    case TERM_NUMBER:
        mpq_set(value, term->number);
        return true;
    case TERM_NEGATE: {
        const bool done = evaluate(run, term->right, modulus, value);
        mpq_neg(value, value);
        return done;
    }
    case TERM_FACTORIAL:
        return factorial(run, term, modulus, value);
    case TERM_CALL:
        return call(run, term, value);
    case TERM_BINARY:
        return binary(run, term, modulus, value);
    case TERM_MOD:
        return remainder_of(run, term, value);
    default:
        return undefined(run, "it has a name, a list or a relation where a number belongs");
    }
}

static bool evaluate(Evaluation *run, size_t root, mpz_srcptr modulus, mpq_ptr value)
{
    if (!evaluate_term(run, expression_term(run->expression, root), modulus, value))
        return false;
    run->limbs += limbs_of(value);
    if (run->limbs > MOST_LIMBS)
        return problem_set(run->problem, PROBLEM_LIMIT,
                           "'%s' passes the limit of about 5,000,000 digits of working in one "
                           "expression. Work part of it out first.",
                           source_of(run).text);
    return effort_spend_on(run->effort, value, run->problem) &&
           (!modulus || reduce(run, value, modulus));
}

bool expression_evaluate(const Expression *expression, size_t root, mpq_ptr value, Effort *effort,
                         Problem *problem)
{
    Evaluation run = {.expression = expression, .effort = effort, .problem = problem};
    return evaluate(&run, root, NULL, value);
}

bool expression_residue(const Expression *expression, size_t root, mpz_srcptr m, mpz_ptr residue,
                        Effort *effort, Problem *problem)
{
    Evaluation run = {.expression = expression, .effort = effort, .problem = problem};
    mpq_t value;
    mpq_init(value);
    const bool done = evaluate(&run, root, m, value);
    mpz_swap(residue, mpq_numref(value));
    mpq_clear(value);
    return done;
}
