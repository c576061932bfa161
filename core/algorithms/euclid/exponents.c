#include "algorithms/euclid/exponents.h"

enum { P, IN_A, IN_B, CHOSEN };

static const struct {
    Column column;
    const char *formula, *sentence, *product, *conclusion;
} choices[] = {
    [EXPONENTS_MIN] = {{"min", "min"},
                       "k = min({0}, {1})",
                       "A common divisor cannot have more factors of {0} than either number has, "
                       "so take the smaller exponent, {1}.",
                       "gcd({0}, {1}) = ",
                       "Each prime has the highest power that divides both numbers, so {0} is the "
                       "greatest common divisor."},
    [EXPONENTS_MAX] = {{"max", "max"},
                       "k = max({0}, {1})",
                       "A common multiple needs as many factors of {0} as each number has, so take "
                       "the larger exponent, {1}.",
                       "lcm({0}, {1}) = ",
                       "Each prime has the lowest power that is enough for both numbers, so {0} is "
                       "the least common multiple."},
};

/* Primes ascend. `next` is the first that has no row yet. */
typedef struct {
    CellId n;
    CellList primes, exponents;
    size_t next;
} Factors;

static const Cue cues[] = {
    {"p: a prime factor",
     .hint = "Try the primes 2, 3, 5, 7, … in turn, past those that you have used.",
     .ours = "We take the primes in increasing order."},
    {"exponent: how many",
     .hint = "Divide {1} by {0} again and again, and count until it no longer goes exactly."},
    {"k = min", .ask = "the power of this prime in the gcd",
     .hint = "It must divide both numbers, so take the smaller exponent."},
    {"k = max", .ask = "the power of this prime in the lcm",
     .hint = "Both numbers must divide the lcm, so take the larger exponent."},
    {0},
};

static void add_factor(Recorder *rec, Factors *factors, mpz_srcptr prime, uint64_t exponent)
{
    rec_cues(rec, cues);
    const CellId p = rec_any_prime_factor(
        rec, rec_found(rec, prime, "p: a prime factor of {0}", factors->n), factors->n);
    rec_append(rec, &factors->primes, p);
    rec_append(rec, &factors->exponents,
               rec_found_small(rec, (int64_t)exponent, "exponent: how many times {0} divides {1}",
                               p, factors->n));
}

/* Tries 2 and then the odd numbers, up to the root of what is left. */
static Factors factorise(Recorder *rec, CellId n)
{
    Factors factors = {.n = n};
    mpz_ptr rest = rec_integer(rec), prime = rec_integer(rec);
    mpz_set(rest, rec_value(rec, n));
    for (uint64_t d = 2; mpz_cmp_ui(rest, d * d) >= 0; d += d == 2 ? 1 : 2) {
        if (d > LARGEST_TRIAL)
            trials_refuse(rec);
        rec_count_many(rec, TRIALS, 1, mpz_sizeinbase(rest, 2));
        if (mpz_divisible_ui_p(rest, d)) {
            mpz_set_ui(prime, d);
            add_factor(rec, &factors, prime, mpz_remove(rest, rest, prime));
        }
    }
    if (mpz_cmp_ui(rest, 1) > 0)
        add_factor(rec, &factors, rest, 1);
    return factors;
}

static Factors factor_step(Recorder *rec, PanelRef panel, const char *start, CellId n)
{
    const Factors factors = factorise(rec, n);
    Draft line = {0};
    rec_draft(rec, &line, start, n);
    for (size_t k = 0; k < factors.primes.count; k++) {
        rec_draft(rec, &line, k ? " * {0}" : " & = & {0}", factors.primes.items[k]);
        if (!rec_equals(rec, factors.exponents.items[k], 1))
            rec_draft(rec, &line, "^{0}", factors.exponents.items[k]);
    }
    rec_line_phrase(rec, panel, line.phrase);
    rec_opens(rec, "factor {0}", n);
    rec_step(
        rec, EXPONENTS_FACTOR,
        factors.primes.count
            ? "Write {0} as a product of primes. Apart from their order, there is only one way."
            : "{0} has no prime factors, so every prime has exponent 0 in it.",
        n);
    return factors;
}

static CellId next_prime(const Factors *factors)
{
    return factors->next < factors->primes.count ? factors->primes.items[factors->next] : NO_CELL;
}

/* NO_CELL once both numbers are used up. */
static CellId least_prime(const Recorder *rec, const Factors *a, const Factors *b)
{
    const CellId p = next_prime(a), q = next_prime(b);
    return p == NO_CELL || (q != NO_CELL && rec_compare(rec, q, p) < 0) ? q : p;
}

static CellId take_exponent(Recorder *rec, Factors *factors, CellId p)
{
    rec_cues(rec, cues);
    const CellId next = next_prime(factors);
    const bool divides = next != NO_CELL && rec_compare(rec, next, p) == 0;
    return rec_found_small(rec,
                           divides ? rec_small(rec, factors->exponents.items[factors->next++]) : 0,
                           "exponent: how many times {0} divides {1}", p, factors->n);
}

/* Both ways of choosing from the table, as products of prime powers. */
typedef struct {
    Draft chosen, least;
} Products;

static Products compare_exponents(Recorder *rec, Choice choice, Factors *a, Factors *b)
{
    const Column columns[] = {[P] = {"p", "p"},
                              [IN_A] = {"a", "`exponent in `a"},
                              [IN_B] = {"b", "`exponent in `b"},
                              [CHOSEN] = choices[choice].column};
    Products products = {0};
    if (least_prime(rec, a, b) == NO_CELL) {
        rec_draft(rec, &products.chosen, "1");
        rec_draft(rec, &products.least, "1");
        return products;
    }
    const PanelRef table = rec_table(rec, columns, "");
    while (least_prime(rec, a, b) != NO_CELL) {
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        const CellId p = rec_put(rec, row, P, least_prime(rec, a, b));
        const CellId in_a = rec_put(rec, row, IN_A, take_exponent(rec, a, p));
        const CellId in_b = rec_put(rec, row, IN_B, take_exponent(rec, b, p));
        rec_step(rec, EXPONENTS_READ,
                 "The prime {0} occurs {1} {1|time|times} in {2}, and {3} {3|time|times} in {4}.",
                 p, in_a, a->n, in_b, b->n);
        const CellId k = rec_set(rec, row, CHOSEN, choices[choice].formula, in_a, in_b);
        rec_step(rec, EXPONENTS_CHOOSE, choices[choice].sentence, p, k);
        const char *power = products.chosen.length ? " * {0}^{1}" : "{0}^{1}";
        rec_draft(rec, &products.chosen, power, p, k);
        rec_draft(rec, &products.least, power, p, rec_compare(rec, in_a, in_b) < 0 ? in_a : in_b);
    }
    return products;
}

static CellId product_line(Recorder *rec, PanelRef panel, Phrase start, Phrase product)
{
    const CellId value = rec_let_phrase(rec, product);
    Draft line = {0};
    rec_draft_phrase(rec, &line, start);
    if (product.count) {
        rec_draft_phrase(rec, &line, product);
        rec_draft(rec, &line, " = ");
    }
    rec_draft(rec, &line, "{0}", value);
    rec_line_phrase(rec, panel, line.phrase);
    return value;
}

/* min + max is the sum of the two exponents, so gcd·lcm = a·b. */
static void close_on_identity(Recorder *rec, PanelRef panel, Phrase least, CellId a, CellId b,
                              CellId lcm)
{
    rec_iteration(rec);
    const CellId gcd =
        product_line(rec, panel, PHRASE(choices[EXPONENTS_MIN].product, a, b), least);
    rec_step(rec, EXPONENTS_PRODUCT,
             "The smaller exponents, which were passed over, make the gcd, {0}.", gcd);
    rec_line(rec, panel, "`gcd` * `lcm` = {0} * {1} = {2} = {3} * {4}", gcd, lcm,
             rec_let(rec, "{0}*{1}", gcd, lcm), a, b);
    rec_step(rec, EXPONENTS_PRODUCT,
             "Between them, the gcd and the lcm use every exponent once. So their product is that "
             "of the two numbers, ${0}*{1}$.",
             a, b);
}

CellId exponents_run(Recorder *rec, Choice choice, Phrase title, CellId a, CellId b)
{
    const PanelRef factorisations = rec_panel(rec, PANEL_EQUATIONS, "lrll", title);
    Factors of_a = factor_step(rec, factorisations, "a = & {0}", a);
    Factors of_b = factor_step(rec, factorisations, "b = & {0}", b);
    const Products products = compare_exponents(rec, choice, &of_a, &of_b);

    rec_iteration(rec);
    const PanelRef panel = rec_equations(rec, "", "");
    const CellId value =
        product_line(rec, panel, PHRASE(choices[choice].product, a, b), products.chosen.phrase);
    rec_mark(rec, value, MARK_ANSWER);
    rec_step(rec, EXPONENTS_PRODUCT, choices[choice].conclusion, value);
    if (choice == EXPONENTS_MAX)
        close_on_identity(rec, panel, products.least.phrase, a, b, value);
    trials_bound(rec, title, a, b);
    return value;
}
