#include "algorithms/primes/factor.h"

#include "algorithms/primes/prime.h"
#include "reader/number.h"
#include "registry/answering.h"
#include "registry/reading.h"

#include <stdlib.h>

enum { P, EXPONENT };
enum { LEAST_COMPOSITE_BITS = 3, PRIME_TEST_ROUNDS = 25 };

static const Column columns[] = {[P] = {"p", "p"}, [EXPONENT] = {"exponent", "ν[p]"}};

static void draw(Random *random, unsigned bits, Text *arguments)
{
    mpz_t n;
    mpz_init(n);
    do
        random_bits(random, n, MAX(bits, LEAST_COMPOSITE_BITS));
    while (mpz_probab_prime_p(n, PRIME_TEST_ROUNDS));
    draw_value(n, arguments);
    mpz_clear(n);
}

void factor_draw_product(Random *random, unsigned bits, Text *arguments)
{
    const unsigned less = (unsigned)random_between(random, 0, 1);
    const unsigned smaller = MAX(bits / 2 - less, 2U);
    mpz_t p, q;
    mpz_inits(p, q, NULL);
    draw_prime(random, p, smaller);
    draw_prime(random, q, MAX(bits, 2 * smaller) - smaller + 1);
    mpz_mul(p, p, q);
    draw_value(p, arguments);
    mpz_clears(p, q, NULL);
}

static const Scale scale = {"bits of a product of two primes", .smallest = 8, .largest = 48,
                            .draw = factor_draw_product};

static const Shape shapes[] = {
    {ASKS, "factor.|factorise*|factorisation|factorising|decompose|resolve; product power prime; "
           "product prime; prime factor|divisor|factorisation|decomposition; prime power "
           "factorisation|decomposition; canonical "
           "form|representation|decomposition|factorisation; prime divid*; into prime"},
    {GIVES, "N; N prime."},
    {GIVES, "N to|through T; N to|through T inclusive"},
    {BARS, "product the; factor pair"},
    {ALLOWS, "product prime factor|power; distinct; prime. or composite; into product; as product; "
             "nontrivial|proper; non trivial; two prime factor; positive; composite; "
             "index|exponent*|power form|notation; using|with exponent|power|indices; factor tree; "
             "increasing|ascending order; non decreasing order; "
             "fundamental theorem arithmetic"},
    {0},
};

static const Asking asking = {
    .names = "factorise; factorisation; factoring; factorint; prime factors; prime factorisation; "
             "prime decomposition",
    .slots = {{'N'}, {'T', .optional = true, .before = "to "}},
    .shapes = shapes,
};

/* The first lexeme that stands between the ends of a range, or NULL. */
static const Lexeme *find_range_mark(const Lexemes *lexemes)
{
    for (const Lexeme *at = lexemes->list.items; at->kind != LEXEME_END; at++)
        if (lexeme_is_sign(at, "…") || lexeme_is_word(at, " to "))
            return at;
    return NULL;
}

static bool read_range(Input *input, const Lexemes *lexemes, const Lexeme *mark, Problem *problem)
{
    const char *plain = text_string(&lexemes->plain);
    const bool dotted = mark->kind == LEXEME_SIGN;
    if (mark == lexemes->list.items || mark[1].kind == LEXEME_END)
        return problem_set(problem, PROBLEM_INPUT, "A range needs both its ends: factor 2..21");
    char *first = mem_copy_string(plain, mark[-1].end);
    const bool read =
        integer_read(numbers_add(&input->numbers), first, &input->effort, problem) &&
        integer_read(numbers_add(&input->numbers), plain + mark[1].start, &input->effort, problem);
    free(first);
    if (!read)
        return false;
    if (mpz_sgn(input_number(input, 0)) <= 0 ||
        mpz_cmp(input_number(input, 0), input_number(input, 1)) > 0)
        return problem_set(problem, PROBLEM_INPUT,
                           "A range starts at 1 or more, and goes up, as in: factor 2..21");
    Text shown = {0};
    digits_write(&shown, input_number(input, 0), DECIMAL);
    text_add(&shown, dotted ? ".." : " to ");
    digits_write(&shown, input_number(input, 1), DECIMAL);
    VECTOR_PUSH(input->shown, shown.bytes);
    return true;
}

/* One number, or the two ends of 2..21 or "2 to 21". */
static bool read_operands(Input *input, const Words *typed, Problem *problem)
{
    Text text = {0};
    Lexemes lexemes = {0};
    lexemes_join_arguments(&text, typed);
    const Lexeme *mark = lexemes_read(&lexemes, text_string(&text), (Dialect){0}, &(Problem){0})
                             ? find_range_mark(&lexemes)
                             : NULL;
    const bool read = mark ? read_range(input, &lexemes, mark, problem)
                           : read_whole_numbers(input, &factor_command, typed, problem);
    lexemes_clear(&lexemes);
    text_clear(&text);
    return read;
}

static const Answering answering = {.form = FORM_PRODUCT,
                                    .ask = "the factorisation",
                                    .result = "factors",
                                    .words = " factorisation factorization factors ",
                                    .subjects = "@1"};

const Command factor_command = {
    .name = "factor",
    .topic = "Primes",
    .summary = "Prime factorisation",
    .question = "Write @1 as a product of primes",
    .asking = &asking,
    .answering = &answering,
    .operands = "N",
    .least = 1,
    .most = 1,
    .example = "153",
    .read = read_operands,
    .draw = draw,
    .scale = &scale,
    .hand_bits = 10,
};

Factoring factor_start(Recorder *rec, const Input *input, unsigned line)
{
    if (input->numbers.count > 1)
        rec_refuse(rec, PROBLEM_INPUT, "This method takes one number. For a range, use -m list.");
    const CellId typed = rec_given(rec, "N: the number to factorise", input_number(input, 0));
    Factoring factoring = {.typed = typed, .size = typed};
    if (rec_sign(rec, typed) == 0)
        rec_refuse(rec, PROBLEM_INPUT,
                   "Every prime divides 0, so it has no factorisation. Choose an N other than 0.");
    if (rec_sign(rec, typed) < 0) {
        factoring.size = rec_let(rec, "n = abs(N)", typed);
        rec_line(rec, rec_equations(rec, "", ""), "{0} = -1*{1}", typed, factoring.size);
        rec_step(rec, line, "Primes are positive, so set the sign aside and factorise {0}.",
                 factoring.size);
    }
    if (rec_equals(rec, factoring.size, 1)) {
        rec_line(rec, rec_conclusion(rec, rec_equations(rec, "", "")), "{0}` has no prime factors`",
                 factoring.size);
        rec_step(rec, line, "No prime divides 1. It is the product of no primes at all.");
    }
    return factoring;
}

typedef struct {
    mpz_srcptr value;
    CellId cell;
} Prime;

static int by_value(const void *left, const void *right)
{
    const Prime *a = left, *b = right;
    const int order = mpz_cmp(a->value, b->value);
    return order ? order : (a->cell > b->cell) - (a->cell < b->cell);
}

/* The table of exponents. Returns its cells: p, ν, p, ν, … with p increasing. */
static CellList collect(Recorder *rec, const Factoring *factoring, unsigned line)
{
    CellList pairs = {0};
    const size_t count = factoring->primes.count;
    if (count == 0)
        return pairs;
    Prime *primes = rec_array(rec, Prime, count);
    for (size_t k = 0; k < count; k++) {
        const CellId cell = factoring->primes.items[k];
        primes[k] = (Prime){rec_value(rec, cell), cell};
    }
    qsort(primes, count, sizeof *primes, by_value);

    rec_iteration(rec);
    const PanelRef table = rec_table(rec, columns, "");
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && mpz_cmp(primes[end].value, primes[first].value) == 0)
            end++;
        const RowRef row = rec_row(rec, table);
        const CellId p = rec_set(rec, row, P, "p = {0}", primes[first].cell);
        const CellId exponent =
            rec_put(rec, row, EXPONENT,
                    rec_found_small(rec, (int64_t)(end - first),
                                    "ν: how many times the factor {0} was found", p));
        rec_step(rec, line,
                 end - first == 1
                     ? "The prime {0} was found once, so its exponent is $ν[{0}]({2}) = {1}$."
                     : "The prime {0} was found {1} times, so its exponent is $ν[{0}]({2}) = {1}$.",
                 p, exponent, factoring->typed);
        rec_append(rec, &pairs, p);
        rec_append(rec, &pairs, exponent);
    }
    return pairs;
}

static void draft_product(Recorder *rec, Draft *draft, CellId sign, CellList pairs)
{
    if (pairs.count == 0)
        rec_draft(rec, draft, "{0}", sign);
    else if (rec_sign(rec, sign) < 0)
        rec_draft(rec, draft, "-1 * ");
    for (size_t k = 0; k < pairs.count; k += 2) {
        rec_draft(rec, draft, k ? " * {0}" : "{0}", pairs.items[k]);
        if (!rec_equals(rec, pairs.items[k + 1], 1))
            rec_draft(rec, draft, "^{0}", pairs.items[k + 1]);
    }
}

void factor_finish(Recorder *rec, const Factoring *factoring, unsigned line)
{
    const CellList pairs = collect(rec, factoring, line);
    const CellId sign = rec_let(rec, "sign(N)", factoring->typed);
    rec_result(rec, "sign", sign);
    rec_result_list(rec, "factors", pairs.items, pairs.count, COUNT_OF(columns));

    Draft check = {0}, answer = {0};
    rec_draft(rec, &check, "multiplying back, $");
    draft_product(rec, &check, sign, pairs);
    rec_draft(rec, &check, " = {0}$", factoring->typed);
    rec_check_phrase(rec, check.phrase);

    if (pairs.count == 0) {
        rec_draft(rec, &answer, "{0} has no prime factors", factoring->typed);
    } else if (factoring->primes.count == 1 && rec_sign(rec, sign) > 0) {
        rec_draft(rec, &answer, "{0} is prime: it is its own factorisation", factoring->typed);
    } else {
        rec_draft(rec, &answer, "${0} = ", factoring->typed);
        draft_product(rec, &answer, sign, pairs);
        rec_draft(rec, &answer, "$");
    }
    rec_answer_phrase(rec, line, answer.phrase);
}
