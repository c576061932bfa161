/* sum      = product {("+" | "-") product}
 * product  = factor {("*" | "x" | "/") factor}
 * factor   = ["+" | "-"] "(" sum ")" | number [bar number]
 *
 * A bar is a / that lacks a space on one side or both. It binds tightest, which is why the parser
 * of numbers will not do: there 3/4 / 9/8 is ((3/4)/9)/8. */
#include "algorithms/powers/fraction.h"

#include <stdlib.h>
#include <string.h>

#include "numbers/normalise.h"

enum { MOST_TERMS = 200, MOST_BRACKETS = 16 };

typedef struct {
    Expression *expression;
    const char *next;
    int depth;
    Problem *problem;
} Parser;

static bool parse_sum(Parser *parser);

static char peek(Parser *parser)
{
    parser->next += strspn(parser->next, " ");
    return *parser->next;
}

static bool refuse(Parser *parser, const char *cause)
{
    return problem_set(parser->problem, PROBLEM_INPUT, "'%s' %s",
                       excerpt(text_string(&parser->expression->source)).text, cause);
}

static bool unexpected(Parser *parser)
{
    if (peek(parser) == '^')
        return refuse(parser, "has a power that fraction cannot take. Raise the top and the "
                              "bottom, as in 2^2/3^2, or use power, as in: power 2/3 2");
    return refuse(parser, is_digit(peek(parser))
                              ? "has two numbers with no sign between them. Join them by +, -, * "
                                "or ÷; a mixed number is (1 + 1/2)."
                              : "has a number or a bracket missing or out of place. Write "
                                "fractions joined by +, -, * or ÷, such as 3/4 + 5/6.");
}

static Term *last_term(const Parser *parser)
{
    return &parser->expression->terms.items[parser->expression->terms.count - 1];
}

static bool add_term(Parser *parser, Term term)
{
    Expression *expression = parser->expression;
    if (expression->terms.count >= MOST_TERMS)
        return problem_set(
            parser->problem, PROBLEM_LIMIT,
            "fraction takes up to %d fractions and signs. Work part of it out first.", MOST_TERMS);
    term.first = expression->terms.count;
    if (term.kind != TERM_NUMBER) {
        term.right = term.first - 1;
        term.first =
            expression->terms.items[term.kind == TERM_BINARY ? term.left : term.right].first;
    }
    VECTOR_PUSH(expression->terms, term);
    mpq_init(last_term(parser)->number);
    return true;
}

/* A signed number in any form that has no sign of ours outside brackets: 0.75, 2^10, fib(9). */
static bool parse_number(Parser *parser, mpq_ptr value)
{
    const size_t sign = is_one_of(peek(parser), "+-");
    const char *start = parser->next, *end = start + sign;
    end += strspn(end, " ");
    const char *const digits = end;
    for (int depth = 0; *end; end++) {
        const bool inner = depth > 0 || (end > digits && end[-1] == '^');
        if (*end == '(' && (inner || (end > digits && is_letter(end[-1]))))
            depth++;
        else if (*end == ')' && depth > 0)
            depth--;
        else if (!inner && !is_digit(*end) && !is_letter(*end) && !is_one_of(*end, ".,_'^!"))
            break;
    }
    if (end == digits)
        return unexpected(parser);
    char *typed = mem_copy_string(start, (size_t)(end - start));
    const bool read = rational_read(value, typed, parser->problem);
    free(typed);
    parser->next = end;
    return read;
}

/* Before a bracket, a / can only divide. */
static bool at_bar(Parser *parser)
{
    if (peek(parser) != '/')
        return false;
    const char *after = parser->next + 1;
    return (parser->next[-1] != ' ' || *after != ' ') && after[strspn(after, " +-")] != '(';
}

static bool parse_fraction(Parser *parser)
{
    if (!add_term(parser, (Term){.kind = TERM_NUMBER}))
        return false;
    mpq_ptr value = last_term(parser)->number;
    if (!parse_number(parser, value))
        return false;
    if (!at_bar(parser))
        return true;
    parser->next++;
    mpq_t below;
    mpq_init(below);
    const bool read = parse_number(parser, below);
    mpz_mul(mpq_numref(value), mpq_numref(value), mpq_denref(below));
    mpz_mul(mpq_denref(value), mpq_denref(value), mpq_numref(below));
    mpq_clear(below);
    if (read && mpz_sgn(mpq_denref(value)) == 0)
        return refuse(parser, "has no value: a denominator is 0. Change that denominator.");
    return read && (!at_bar(parser) ||
                    refuse(parser, "can be read in two ways. Put spaces round the / that "
                                   "divides, as in 3/4 / 9/8, or use brackets."));
}

static bool parse_factor(Parser *parser)
{
    const char sign = peek(parser);
    const char *after = parser->next + is_one_of(sign, "+-");
    after += strspn(after, " ");
    if (*after != '(')
        return parse_fraction(parser);
    if (++parser->depth > MOST_BRACKETS)
        return problem_set(parser->problem, PROBLEM_LIMIT,
                           "fraction takes brackets up to %d deep. Work part of it out first.",
                           MOST_BRACKETS);
    parser->next = after + 1;
    if (!parse_sum(parser))
        return false;
    if (peek(parser) != ')')
        return unexpected(parser);
    parser->next++;
    parser->depth--;
    return sign != '-' || add_term(parser, (Term){.kind = TERM_NEGATE});
}

static bool parse_chain(Parser *parser, const char *operations, bool (*operand)(Parser *))
{
    bool parsed = operand(parser);
    while (parsed && is_one_of(peek(parser), operations)) {
        const char sign = *parser->next++;
        const Term term = {.kind = TERM_BINARY,
                           .operation = (char)(sign == 'x' ? '*' : sign),
                           .left = parser->expression->terms.count - 1};
        parsed = operand(parser) && add_term(parser, term);
    }
    return parsed;
}

static bool parse_product(Parser *parser)
{
    return parse_chain(parser, "*x/", parse_factor);
}

static bool parse_sum(Parser *parser)
{
    return parse_chain(parser, "+-", parse_product);
}

static bool read_fractions(Input *input, const Words *typed, Problem *problem)
{
    /* Normalising turns ÷ into /, so first give it the spaces that keep it from being a bar. */
    Text line = {0};
    for (size_t i = 0; i < typed->count; i++) {
        for (const char *next = typed->items[i]; *next;) {
            const uint32_t code = utf8_next(&next);
            if (code == U'÷')
                text_add(&line, " / ");
            else
                text_add_code(&line, code);
        }
        text_add_char(&line, ' ');
    }
    Text *source = &input->expression.source;
    normalise(source, text_string(&line));
    text_clear(&line);
    words_add(&input->shown, text_string(source));
    Parser parser = {
        .expression = &input->expression, .next = text_string(source), .problem = problem};
    return parse_sum(&parser) && (!peek(&parser) || unexpected(&parser));
}

/* In lowest terms and not whole, with a bottom that is a multiple of `shared`. */
static void draw_fraction(Random *random, unsigned bits, unsigned long shared, Text *arguments)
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
    const unsigned long shared = random_between(random, 2, 3);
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

const Command fraction_command = {
    .name = "fraction",
    .topic = POWERS_TOPIC,
    .summary = "Add, subtract, multiply, divide and cancel fractions",
    .question = "Write the value below as a fraction in its lowest terms",
    .operands = "EXPRESSION",
    .example = "'3/4 + 5/6'",
    .read = read_fractions,
    .draw = draw,
    .hand_bits = 4,
};
