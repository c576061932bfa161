/* The fraction command: its operands are the numbers and the plain fractions of the expression. */
#include "algorithms/fractions/fraction.h"

#include <string.h>

#include "reader/number.h"
#include "reader/parser.h"
#include "reader/writer.h"
#include "registry/answering.h"

enum { MOST_FRACTION_TERMS = 200, MOST_BRACKETS = 16 };

typedef struct {
    const Expression *typed;
    Input *input;
    Problem *problem;
} Folding;

static bool refuse(const Folding *folding, const char *cause)
{
    return problem_set(folding->problem, PROBLEM_INPUT, "'%s' %s",
                       excerpt(text_string(&folding->typed->source)).text, cause);
}

/* One that has none of the four operations, but for its own sign: -3, 0.75, 2^10, fib(9). */
static bool is_number(const Expression *typed, size_t root)
{
    const Term *term = expression_term(typed, root);
    if (term->kind == TERM_NEGATE)
        return !term_is_bracketed(expression_term(typed, term->right)) &&
               is_number(typed, term->right);
    return term->kind != TERM_BINARY || term->operation == '^';
}

static bool read_number(const Folding *folding, mpq_ptr value, size_t root)
{
    const Term *term = expression_term(folding->typed, root);
    if (term_is(term, '^') && !is_number(folding->typed, term->left))
        return refuse(folding, "has a power that fraction cannot take. Raise the top and the "
                               "bottom, as in 2^2/3^2, or use power, as in: power 2/3 2");
    return rational_of(value, folding->typed, root, &folding->input->effort, folding->problem);
}

static bool add_term(const Folding *folding, Term term)
{
    expression_add(&folding->input->expression, term);
    return folding->input->expression.terms.count <= MOST_FRACTION_TERMS ||
           problem_set(folding->problem, PROBLEM_LIMIT,
                       "fraction takes up to %d fractions and signs. Work part of it out first.",
                       MOST_FRACTION_TERMS);
}

/* With NO_TERM below, a number by itself. */
static bool add_fraction(const Folding *folding, size_t top, size_t bottom)
{
    Expression *expression = &folding->input->expression;
    if (!add_term(folding, (Term){.kind = TERM_NUMBER}))
        return false;
    mpq_ptr value = expression->terms.items[expression_last(expression)].number;
    mpq_t below;
    mpq_init(below);
    mpq_set_ui(below, 1, 1);
    const bool read = read_number(folding, value, top) &&
                      (bottom == NO_TERM || read_number(folding, below, bottom));
    mpz_mul(mpq_numref(value), mpq_numref(value), mpq_denref(below));
    mpz_mul(mpq_denref(value), mpq_denref(value), mpq_numref(below));
    mpq_clear(below);
    return read && (mpz_sgn(mpq_denref(value)) != 0 ||
                    refuse(folding, "has no value: a denominator is 0. Change that denominator."));
}

static bool fold(const Folding *folding, size_t root, int depth)
{
    const Expression *typed = folding->typed;
    const Term *term = expression_term(typed, root);
    depth += term_is_bracketed(term);
    if (depth > MOST_BRACKETS)
        return problem_set(folding->problem, PROBLEM_LIMIT,
                           "fraction takes brackets up to %d deep. Work part of it out first.",
                           MOST_BRACKETS);
    if (is_number(typed, root))
        return add_fraction(folding, root, NO_TERM);
    if (term->bar && !term_is_bracketed(expression_term(typed, term->left)) &&
        is_number(typed, term->left) && is_number(typed, term->right))
        return add_fraction(folding, term->left, term->right);
    const Expression *folded = &folding->input->expression;
    if (term_has_left(term) && !fold(folding, term->left, depth))
        return false;
    const size_t left = term_has_left(term) ? expression_last(folded) : 0;
    return fold(folding, term->right, depth) &&
           add_term(folding, (Term){term->kind, term->operation, .left = left,
                                    .right = expression_last(folded)});
}

static bool read_fractions(Input *input, const Words *typed, Problem *problem)
{
    Text line = {0};
    Expression expression = {0};
    lexemes_join_arguments(&line, typed);
    bool read = expression_parse_constant(&expression, text_string(&line),
                                          (Dialect){.fractions = true, .mixed = true},
                                          &input->effort, problem);
    const Folding folding = {&expression, input, problem};
    read = read &&
           (!expression_has(&expression, expression_last(&expression), TERM_MOD) ||
            refuse(&folding, "has a modulus. For a residue, use mod, as in: mod 3/4 7")) &&
           fold(&folding, expression_last(&expression), 0);
    if (read)
        expression_write_source(&input->expression.source, &expression);
    words_add(&input->shown, text_string(&input->expression.source));
    expression_clear(&expression);
    text_clear(&line);
    return read;
}

/* In lowest terms and not whole, with a bottom that is a multiple of `shared`. */
static void draw_fraction(Random *random, unsigned bits, uint64_t shared, Text *arguments)
{
    mpz_t top, bottom, common;
    mpz_inits(top, bottom, common, NULL);
    do {
        random_bits(random, top, (unsigned)random_between(random, bits - 1, bits));
        random_bits(random, bottom,
                    (unsigned)random_between(random, MAX(bits, 3) - 2, MAX(bits, 3) - 1));
        mpz_mul_ui(bottom, bottom, shared);
        mpz_gcd(common, top, bottom);
    } while (mpz_cmp_ui(common, 1) != 0 || mpz_cmp_ui(bottom, 1) == 0);
    digits_write(arguments, top, DECIMAL);
    text_add_char(arguments, '/');
    digits_write(arguments, bottom, DECIMAL);
    mpz_clears(top, bottom, common, NULL);
}

/* Bottoms with a common factor leave something to cancel, except in a product, where it is left
 * to chance. One problem in three has two operations. */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    enum { FEWEST_BITS = 3 };
    static const char *const signs[] = {" + ", " - ", " * ", " / "};
    const uint64_t shared = random_between(random, 2, 3);
    const int operations = random_between(random, 0, 2) ? 1 : 2;
    text_add_char(arguments, '\'');
    for (int k = 0; k <= operations; k++) {
        text_add(arguments, k ? signs[random_between(random, 0, COUNT_OF(signs) - 1)] : "");
        Text fraction = {0};
        do { /* a fraction that is there already would cancel, or leave nothing to do */
            text_truncate(&fraction, 0);
            draw_fraction(random, MAX(bits, FEWEST_BITS), shared, &fraction);
        } while (strstr(text_string(arguments), text_string(&fraction)));
        text_add(arguments, text_string(&fraction));
        text_clear(&fraction);
    }
    text_add_char(arguments, '\'');
}

static const Shape shapes[] = {
    {ASKS, "E; decimal E as|to|into fraction"},
    {ASKS, "add|sum A and|to B; add $A + B$", "E = @A + @B"},
    {ASKS, "subtract B from A; subtract $A - B$", "E = @A - @B"},
    {ASKS, "multiply|product A and|by B; multiply $A*B$", "E = @A * @B"},
    {ASKS, "divide A by B; divide $A / B$; A divided by B", "E = @A / @B"},
    {ALLOWS, "fraction; lowest|simplest|reduced|irreducible; term; reduce|cancel; convert; "
             "single|improper|rational;  operation; using|use gcd"},
    {0},
};

static const Asking asking = {
    .names = "fractions; lowest terms",
    .slots = {{'E', SLOT_FRACTIONS},
              HIDDEN_SLOT('A', SLOT_RATIONAL),
              HIDDEN_SLOT('B', SLOT_RATIONAL)},
    .shapes = shapes,
    .shared = {euclid_shapes},
    .general = true,
};

static const Answering answering = {.ask = "the value, in lowest terms", .subjects = "@1"};

const Command fraction_command = {
    .name = "fraction",
    .topic = FRACTIONS_TOPIC,
    .summary = "Add, subtract, multiply, divide and cancel fractions",
    .question = "Write $@/$ as a fraction in its lowest terms",
    .asking = &asking,
    .answering = &answering,
    .operands = "EXPRESSION",
    .example = "'3/4 + 5/6'",
    .read = read_fractions,
    .draw = draw,
    .hand_bits = 4,
};
