#include "algorithms/units/roots.h"

#include "algorithms/units/hensel.h"
#include "reader/operands.h"
#include "reader/parser.h"
#include "reader/polynomial.h"
#include "registry/answering.h"

static const char advice[] = "Write roots POLYNOMIAL M, for example: roots 'x^3 + x + 3' 25";

static void take_terms(Input *input, const Polynomial *polynomial)
{
    for (size_t i = 0; i < polynomial->count; i++) {
        mpz_set(numbers_add(&input->numbers), &polynomial->items[i].coefficient);
        mpz_set_ui(numbers_add(&input->numbers), polynomial->items[i].degrees[0]);
    }
    Text shown = {0};
    polynomial_write(&shown, polynomial, &(Unknowns){{"x"}, 1}, WRITE_TYPED);
    VECTOR_PUSH(input->shown, shown.bytes);
}

static bool read_polynomial(Input *input, const char *typed, Problem *problem)
{
    Expression expression = {0};
    Unknowns unknowns = {0};
    Polynomial polynomial = {0};
    bool read = expression_parse(&expression, typed, (Dialect){0}, &input->effort, problem);
    const size_t root = read ? expression_last(&expression) : NO_TERM;
    if (read && expression_is_doubtful(&expression, root))
        read = problem_set(problem, PROBLEM_INPUT,
                           "'%s' can be read in more than one way. Write a power as x^2.",
                           excerpt(typed).text);
    if (read && (!unknowns_gather(&unknowns, &expression, root) || unknowns.count > 1))
        read = problem_set(problem, PROBLEM_INPUT, "'%s' has more than one unknown. %s",
                           excerpt(typed).text, advice);
    read = read && polynomial_add_tree(&polynomial, &expression, root, false, &unknowns,
                                       &input->effort, problem);
    if (read && polynomial_degree(&polynomial) == 0)
        read = problem_set(problem, PROBLEM_INPUT,
                           "'%s' does not depend on an unknown. For square roots use sqrtmod. %s",
                           excerpt(typed).text, advice);
    if (read)
        take_terms(input, &polynomial);
    polynomial_clear(&polynomial);
    expression_clear(&expression);
    return read;
}

/* ax + b ≡ 0 is left to the command that solves it for any modulus without a search. */
static bool refuse_linear(const Input *input, Problem *problem)
{
    mpz_t right;
    mpz_init(right);
    if (input->numbers.count > 3)
        mpz_neg(right, input_number(input, 2));
    Text line = {0};
    text_add(&line, "congruence");
    draw_value(input_number(input, 0), &line);
    draw_value(right, &line);
    draw_value(input_number(input, input->numbers.count - 1), &line);
    problem_set(problem, PROBLEM_INPUT, "'%s' is linear. Solve it with: %s",
                excerpt(input->shown.items[0]).text, excerpt(text_string(&line)).text);
    text_clear(&line);
    mpz_clear(right);
    return false;
}

static bool read_operands(Input *input, const Words *typed, Problem *problem)
{
    Words operands = {0};
    const bool read =
        operands_split(&operands, typed, (Arity){2, 2, .ends_in_modulus = true}, problem) &&
        (operands.count == 2 ||
         problem_set(problem, PROBLEM_INPUT, "roots needs a polynomial and a modulus. %s",
                     advice)) &&
        read_polynomial(input, operands.items[0], problem) &&
        input_read_integer(input, operands.items[1], problem) &&
        (mpz_cmp_ui(input_number(input, 1), 1) > 0 || refuse_linear(input, problem));
    words_clear(&operands);
    return read;
}

/* x³ + bx + c with a root, modulo the square of a prime or the product of two. */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    enum { MOST_LINEAR = 9, MOST_PRIME_BITS = 12 };
    const unsigned prime_bits = MIN(bits / 2, MOST_PRIME_BITS);
    mpz_t m, other, root, c;
    mpz_inits(m, other, root, c, NULL);
    units_draw_prime(random, m, prime_bits);
    units_draw_prime(random, other, prime_bits);
    mpz_mul(m, m, other);
    const uint64_t b = random_between(random, 2, MOST_LINEAR);
    do {
        units_draw_residue(random, root, m);
        mpz_pow_ui(c, root, 3);
        mpz_addmul_ui(c, root, b);
        mpz_neg(c, c);
        mpz_mod(c, c, m);
    } while (mpz_sgn(c) == 0);
    text_add_format(arguments, "%s'x^3 + %" PRIu64 "x + %" PRIu64 "'", arguments->length ? " " : "",
                    b, mpz_get_ui(c));
    draw_value(m, arguments);
    mpz_clears(m, other, root, c, NULL);
}

static const Shape shapes[] = {
    {ASKS, "$P ≡ 0$; root|zero|zeroes P; root|zero|zeroes polynomial P; P has|have "
           "root|zero|zeroes; P has|have any|no root|zero|zeroes"},
    {ASKS, "root|zero|zeroes $f(x) = P$; root|zero|zeroes polynomial $f(x) = P$"},
    {ASKS, "count root|zero|zeroes P; count root|zero|zeroes does P"},
    {ASKS, "cube|cubic root A", "P = x^3 - (@A)", "A cube root of @A is a root of $x^3 - (@A)$."},
    {ALLOWS, "polynomial; quadratic|cubic|quartic; root; fermat*; fermat* little; " HENSEL_WORDS},
    {0},
};

static const Asking asking = {
    .names = "polynomial congruence; polyroots",
    .slots = {{'P', SLOT_POLYNOMIAL}, {'M'}},
    .shapes = shapes,
    .shared = {modulus_shapes, least_shapes, hensel_shapes},
};

static const Answering answering = {
    .form = FORM_CLASSES, .ask = "every root", .words = " roots ", .modulus = "@2"};

const Command roots_command = {
    .name = "roots",
    .topic = UNITS_TOPIC,
    .summary = "Roots of a polynomial modulo M",
    .question = "Find the roots of $@1$ modulo @2",
    .asking = &asking,
    .answering = &answering,
    .operands = "POLYNOMIAL M",
    .least = 2,
    .most = 2,
    .ends_in_modulus = true,
    .example = "x^3+x+3 25",
    .read = read_operands,
    .draw = draw,
    .hand_bits = 6,
};
