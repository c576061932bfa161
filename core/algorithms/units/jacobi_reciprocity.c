/* The Jacobi symbol (A/N) for odd N ≥ 1, by reciprocity, a row for each rule used.
 * Invariant: (A/N) = s·(a/n) in every row, with n odd and positive. (A/1) is 1. */
#include "algorithms/units/units.h"
#include "registry/answering.h"

enum { START, LOOP, REDUCE, HALVE, FLIP, RETURN };
enum { RULE, A, N, SIGN };
enum { RULES };
enum { FACTORED_BITS = 40, RULES_PER_BIT = 4 };

static const Column columns[] = {[RULE] = {"rule", "`rule`", .left = true},
                                 [A] = {"a", "a"},
                                 [N] = {"n", "n"},
                                 [SIGN] = {"sign", "s"}};

typedef struct {
    CellId a, n, sign;
} Symbol;

static bool row_worth(mpz_ptr worth, const mpz_srcptr *row)
{
    mpz_srcptr a = row[0], n = row[1], sign = row[2];
    const bool defined = mpz_sgn(n) > 0 && mpz_odd_p(n) && mpz_cmpabs_ui(sign, 1) <= 0;
    mpz_mul_si(worth, sign, defined ? mpz_jacobi(a, n) : 0);
    return defined;
}

static bool row_is_last(const mpz_srcptr *row)
{
    return mpz_sgn(row[0]) == 0 || mpz_cmp_ui(row[0], 1) == 0 || mpz_cmp_ui(row[1], 1) == 0;
}

static const Invariant invariant = {
    .count = 3,
    .columns = {A, N, SIGN},
    .shown = "@3*(@1/@2)",
    .worth = row_worth,
    .needs = "the bottom must be odd and positive, so take out the 2s before a flip; and the sign "
             "is 1 or -1",
    .is_last = row_is_last};

static void draw(Random *random, unsigned bits, Text *arguments)
{
    enum { FEWEST_BITS = 3 };
    mpz_t a, n;
    mpz_inits(a, n, NULL);
    random_bits(random, n, MAX(bits, FEWEST_BITS));
    mpz_setbit(n, 0);
    units_draw_residue(random, a, n);
    draw_value(a, arguments);
    draw_value(n, arguments);
    mpz_clears(a, n, NULL);
}

static const Shape shapes[] = {
    {ASKS, "jacobi; reciprocity; $(\\frac{A}{N})$; $(A|N)$"},
    {GIVES, "$A/N$; $(A, N)$; A over N; $a = A$; $p = N$; $n = N$"},
    {GIVES, "A quadratic residue mod N; A square. mod N; $x^2 ≡ A$ mod N", NULL,
     "A symbol of $-1$ rules a square root out. A symbol of 1 promises one only if @N is prime."},
    {ALLOWS,
     "symbol; quadratic reciprocity; law; N prime; prime N; solvable; congruence; euler criterion"},
    {0},
};

static const Asking asking = {
    .names = "legendre; legendre symbol; jacobi symbol",
    .slots = {{'A'}, {'N'}},
    .shapes = shapes,
};

static const Answering answering = {
    .ask = "the value of the symbol", .words = " symbol ", .subjects = "(@1/@2)", .symbols = true};

static const Command command = {
    .name = "jacobi",
    .topic = UNITS_TOPIC,
    .summary = "Jacobi symbol (A/N), for odd N",
    .question = "Find the Jacobi symbol of @1 over @2",
    .asking = &asking,
    .answering = &answering,
    .operands = "A N",
    .least = 2,
    .most = 2,
    .example = "19 45",
    .draw = draw,
    .hand_bits = 8,
};

static Symbol reduce(Recorder *rec, RowRef row, Symbol old)
{
    rec_put(rec, row, RULE, rec_decision(rec, "reduce"));
    Symbol next;
    next.a = rec_set(rec, row, A, "a ← a mod n", old.a, old.n);
    next.n = rec_put(rec, row, N, old.n);
    next.sign = rec_put(rec, row, SIGN, old.sign);
    rec_step(rec, REDUCE, "The symbol depends only on the top modulo {0}, so {1} may replace {2}.",
             old.n, next.a, old.a);
    return next;
}

static Symbol halve(Recorder *rec, RowRef row, Symbol old)
{
    rec_put(rec, row, RULE, rec_decision(rec, "take out 2"));
    Symbol next;
    next.a = rec_set(rec, row, A, "a ← a / 2", old.a);
    next.n = rec_put(rec, row, N, old.n);
    const CellId r = rec_let(rec, "n mod 8", old.n);
    const bool turns = rec_equals(rec, r, 3) || rec_equals(rec, r, 5);
    next.sign =
        rec_put(rec, row, SIGN,
                rec_found_small(rec, rec_small(rec, old.sign) * (turns ? -1 : 1),
                                "s: the sign above, {0}, changed if {1} leaves 3 or 5 modulo 8",
                                old.sign, old.n));
    rec_step(
        rec, HALVE,
        turns ? "${0} ≡ {1} (mod 8)$, so $(frac(2, {0}))$ is $-1$: taking out a 2 changes the sign."
              : "${0} ≡ {1} (mod 8)$, so $(frac(2, {0}))$ is 1: taking out a 2 keeps the sign.",
        old.n, r);
    return next;
}

static Symbol flip(Recorder *rec, RowRef row, Symbol old)
{
    rec_put(rec, row, RULE, rec_decision(rec, "flip"));
    Symbol next;
    next.a = rec_put(rec, row, A, old.n);
    next.n = rec_put(rec, row, N, old.a);
    const bool top = mpz_fdiv_ui(rec_value(rec, old.a), 4) == 3;
    const bool turns = top && mpz_fdiv_ui(rec_value(rec, old.n), 4) == 3;
    next.sign = rec_put(
        rec, row, SIGN,
        rec_found_small(rec, rec_small(rec, old.sign) * (turns ? -1 : 1),
                        "s: the sign above, {0}, changed if {1} and {2} both leave 3 modulo 4",
                        old.sign, old.a, old.n));
    if (turns)
        rec_step(rec, FLIP,
                 "By reciprocity, swap the two. ${0} ≡ {1} ≡ 3 (mod 4)$, so the sign changes.",
                 old.a, old.n);
    else
        rec_step(rec, FLIP, "By reciprocity, swap the two. ${0} ≡ 1 (mod 4)$, so the sign stays.",
                 top ? old.n : old.a);
    return next;
}

/* By the definition, where N can be factorised: Euler's criterion for each of its primes. */
static void check(Recorder *rec, CellId a, CellId n, CellId value)
{
    mpz_srcptr modulus = rec_value(rec, n);
    const size_t bits = mpz_sizeinbase(modulus, 2);
    if (bits <= UNITS_PRIME_BITS && units_is_prime(modulus)) {
        rec_check(rec, "by Euler's criterion, ${0}^{1} ≡ {2} (mod {3})$", a,
                  rec_let(rec, "(N - 1) / 2", n), value, n);
        return;
    }
    if (bits > FACTORED_BITS || rec_equals(rec, n, 1) || rec_sign(rec, value) == 0) {
        rec_check(rec,
                  rec_sign(rec, value) ? "$gcd({0}, {1}) = 1$, so the symbol is not 0"
                                       : "$gcd({0}, {1}) > 1$, so the symbol is 0",
                  a, n);
        return;
    }
    const UnitsFactors factors = units_factorise(rec, modulus);
    Draft text = {0}, product = {0};
    rec_draft(rec, &text, "by Euler's criterion, ");
    for (size_t i = 0; i < factors.count; i++) {
        const UnitsFactor factor = factors.items[i];
        const CellId p = rec_given(rec, "p: a prime factor of N", factor.p);
        const CellId symbol =
            rec_given_small(rec, "its symbol", mpz_legendre(rec_value(rec, a), factor.p));
        rec_draft(rec, &text, "${0}^{1} ≡ {2} (mod {3})$, ", a, rec_let(rec, "(p - 1) / 2", p),
                  symbol, p);
        rec_draft(rec, &product, i ? "*{0}" : "and ${0}", symbol);
        if (factor.exponent > 1)
            rec_draft(rec, &product, "^{0}", rec_given_small(rec, "k", (int64_t)factor.exponent));
    }
    rec_draft(rec, &product, " = {0}$", value);
    rec_draft_phrase(rec, &text, product.phrase);
    rec_check_phrase(rec, text.phrase);
}

static CellId conclude(Recorder *rec, Symbol last)
{
    rec_iteration(rec);
    if (rec_equals(rec, last.a, 1) || rec_equals(rec, last.n, 1)) {
        rec_mark(rec, last.sign, MARK_ANSWER);
        rec_step(rec, RETURN, "$(frac({0}, {1}))$ is 1, so only the sign is left.", last.a, last.n);
        return last.sign;
    }
    const CellId zero = rec_found_small(rec, 0, "symbol: 0, since {0} divides the top", last.n);
    rec_step(rec, RETURN,
             "The top is 0, so {0} is a common factor of $A$ and $N$. That makes the symbol 0, "
             "whatever the sign.",
             last.n);
    return zero;
}

static void run(Recorder *rec, const Input *input)
{
    if (mpz_sgn(input_number(input, 1)) <= 0 || mpz_even_p(input_number(input, 1)))
        rec_refuse(rec, PROBLEM_INPUT,
                   "The Jacobi symbol is defined only for an odd, positive N, and %s is not one. "
                   "Give the top and then an odd N, as in: jacobi 19 45",
                   excerpt(input->shown.items[1]).text);
    const CellId a = rec_given(rec, "A: the top", input_number(input, 0));
    const CellId n = rec_given(rec, "N: the bottom", input_number(input, 1));
    const PanelRef table = rec_table(rec, columns, "");
    RowRef row = rec_row(rec, table);
    Symbol now;
    rec_put(rec, row, RULE, rec_words(rec, "start"));
    now.a = rec_put(rec, row, A, a);
    now.n = rec_put(rec, row, N, n);
    now.sign = rec_put(rec, row, SIGN, rec_given_small(rec, "s: the sign so far", 1));
    rec_step(rec, START,
             "In every row, the answer is the sign $s$ times the symbol $(frac(a, n))$.");
    while (rec_sign(rec, now.a) != 0 && !rec_equals(rec, now.a, 1) && !rec_equals(rec, now.n, 1)) {
        rec_iteration(rec);
        row = rec_row(rec, table);
        rec_count(rec, RULES, now.a, now.n);
        if (rec_sign(rec, now.a) < 0 || rec_compare(rec, now.a, now.n) >= 0)
            now = reduce(rec, row, now);
        else
            now = mpz_even_p(rec_value(rec, now.a)) ? halve(rec, row, now) : flip(rec, row, now);
    }
    const CellId value = conclude(rec, now);
    /* After one reduction a·n < N², and a flip with its reduction halves it, as does taking out 2.
     */
    const CellId most = rec_given_small(
        rec, "bound", RULES_PER_BIT * (int64_t)mpz_sizeinbase(rec_value(rec, n), 2));
    rec_bound(rec, RULES, most, "at most {0}, four for each bit of $N$", most);
    rec_result(rec, "value", value);
    check(rec, a, n, value);
    rec_answer(rec, RETURN, "The Jacobi symbol $(frac({0}, {1}))$ is {2}", a, n, value);
}

const Method jacobi_reciprocity = {
    .command = &command,
    .name = "reciprocity",
    .title = "Jacobi symbol",
    .summary = "reduce, take out 2s and flip; a row a rule",
    .about = "Each row uses one rule to make $(frac(a, n))$ simpler, and $s$ keeps the sign. "
             "Taking out a 2 changes the sign if $n$ is 3 or 5 modulo 8. Flipping changes it if "
             "both numbers are 3 modulo 4. An answer of $-1$ shows that $A$ is not a square modulo "
             "$N$; 1 shows that it is one only when $N$ is prime.",
    .instead = "Choose a shorter N.",
    .pseudocode =
        {
            [START] = "$a, n, s ← A, N, 1$",
            [LOOP] = "until $a$ is 0 or 1, or $n = 1$",
            [REDUCE] = "  if $a ≥ n$ or $a < 0$, reduce",
            [HALVE] = "  else if $2 ∣ a$, take out 2",
            [FLIP] = "  else flip $a$ and $n$",
            [RETURN] = "return $s$; 0 if $a = 0$, $n > 1$",
        },
    .counters = {{"rules", COST_LINEAR}},
    .invariant = &invariant,
    .run = run,
};
