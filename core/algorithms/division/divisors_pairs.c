/* The positive divisors of N, found in pairs d · (N/d). The smaller of a pair is at most √N, so
 * only those d are tried. */
#include "algorithms/digits/numerals.h"
#include "algorithms/primes/trial.h"
#include "registry/answering.h"

enum { START, LOOP, DIVIDE, PAIR, RETURN };
enum { D, REMAINDER, PARTNER };
enum { DIVISIONS };
enum { LARGEST_DRAWN_BITS = 34 };

static const Column columns[] = {
    [D] = {"d", "d"}, [REMAINDER] = {"remainder", "N mod d"}, [PARTNER] = {"partner", "N / d"}};

/* Multiples of small numbers, since a random number has few divisors. */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    static const unsigned factors[] = {2, 3, 4, 6};
    mpz_t n;
    mpz_init(n);
    random_bits(random, n, MAX(MIN(bits, LARGEST_DRAWN_BITS), 4) - 2);
    mpz_mul_ui(n, n, factors[random_between(random, 0, COUNT_OF(factors) - 1)]);
    draw_value(n, arguments);
    mpz_clear(n);
}

static const Shape shapes[] = {
    {ASKS, "divisors.|factors.; factor|divisor pair"},
    {ASKS, "positive integer divisors.|factors. N"},
    {BARS, "integer divisor|factor"},
    {GIVES, "N"},
    {ALLOWS, "positive; including $1$ and N; including $1$ and itself"},
    {0},
};

static const Asking asking = {
    .names = "factors",
    .slots = {{'N'}},
    .shapes = shapes,
};

static const Answering answering = {
    .form = FORM_SET, .ask = "the divisors", .words = " divisors factors "};

static const Command divisors_command = {
    .name = "divisors",
    .topic = "Division",
    .summary = "All positive divisors of N",
    .question = "List the positive divisors of @1",
    .asking = &asking,
    .answering = &answering,
    .operands = "N",
    .least = 1,
    .most = 1,
    .example = "36",
    .draw = draw,
    .hand_bits = 7,
};

/* A divisor takes each prime to any power from 0 up to that in N, which counts them another way. */
static void check_by_exponents(Recorder *rec, CellId n, CellId count)
{
    Draft primes = {0}, choices = {0};
    rec_draft(rec, &primes, "${0} = ", n);
    mpz_ptr rest = rec_integer(rec), p = rec_integer(rec);
    mpz_set(rest, rec_value(rec, n));
    uint64_t trials = 0;
    for (uint64_t d = 2; mpz_cmp_ui(rest, 1) > 0;) {
        d = trial_foresee(rec, TRY_ODD, rest, d, &trials);
        mpz_set_ui(p, d ? d : mpz_get_ui(rest));
        const CellId e = rec_given_small(rec, "e", (int64_t)mpz_remove(rest, rest, p));
        rec_draft(rec, &primes, choices.length ? "*{0}^{1}" : "{0}^{1}", rec_given(rec, "p", p), e);
        rec_draft(rec, &choices, choices.length ? "*({0} + 1)" : "({0} + 1)", e);
    }
    if (!choices.length) {
        rec_check(rec, "a divisor of 1 is at most 1, and $1 ∣ {0}$", n);
        return;
    }
    rec_draft(rec, &primes, "$ has $");
    rec_draft_phrase(rec, &primes, choices.phrase);
    rec_draft(rec, &primes, " = {0}$ divisors", count);
    rec_check_phrase(rec, primes.phrase);
}

static void finish(Recorder *rec, CellId typed, CellId n, CellList divisors, CellList partners)
{
    while (partners.count)
        rec_append(rec, &divisors, partners.items[--partners.count]);
    const CellId count =
        rec_found_small(rec, (int64_t)divisors.count, "count: how many divisors were found");
    Draft answer = {0};
    rec_draft(rec, &answer, "{0} has {1} positive {1|divisor|divisors}: ", typed, count);
    for (size_t i = 0; i < divisors.count; i++)
        rec_draft(rec, &answer, i ? ", {0}" : "{0}", divisors.items[i]);
    rec_result_list(rec, "divisors", divisors.items, divisors.count, 0);
    check_by_exponents(rec, n, count);
    rec_answer_phrase(rec, RETURN, answer.phrase);
}

/* A step for each trial, one more for each that succeeds, the first step and the answer. */
static void foresee(Recorder *rec, mpz_srcptr n, mpz_srcptr root)
{
    const uint64_t trials = mpz_fits_uint_p(root) ? mpz_get_ui(root) : UINT32_MAX;
    uint64_t steps = trials + 2;
    rec_expect_steps(rec, steps);
    for (uint64_t d = 1; d <= trials; d++)
        steps += mpz_divisible_ui_p(n, d) != 0;
    rec_expect_steps(rec, steps);
}

static void run(Recorder *rec, const Input *input)
{
    if (mpz_sgn(input_number(input, 0)) == 0)
        rec_refuse(
            rec, PROBLEM_INPUT,
            "Every number divides 0, so its divisors cannot be listed. Give an N other than 0.");
    const CellId typed = rec_given(rec, "N: the number", input_number(input, 0)),
                 n = magnitude_of(rec, typed);
    const CellId root = rec_let(rec, "floor(sqrt(N))", n);
    foresee(rec, rec_value(rec, n), rec_value(rec, root));
    const PanelRef table = rec_table(rec, columns, "");
    rec_step(rec, START,
             "Divisors come in pairs whose product is {0}. The smaller of a pair is at most {1}, "
             "so try only that far.",
             n, root);

    CellList divisors = {0}, partners = {0};
    for (int64_t k = 1; k <= rec_small(rec, root); k++) {
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        const CellId d = rec_put(rec, row, D, rec_given_small(rec, "d: the number being tried", k));
        const CellId r = rec_set(rec, row, REMAINDER, "N mod d", n, d);
        rec_count(rec, DIVISIONS, n, d);
        rec_step(rec, DIVIDE,
                 rec_sign(rec, r) ? "{2} is left over, so {0} does not divide {1}."
                                  : "Nothing is left over, so {0} divides {1}.",
                 d, n, r);
        if (rec_sign(rec, r))
            continue;
        const CellId partner = rec_set(rec, row, PARTNER, "N / d", n, d);
        rec_append(rec, &divisors, d);
        rec_mark(rec, d, MARK_ANSWER);
        if (rec_compare(rec, d, partner) != 0) {
            rec_append(rec, &partners, partner);
            rec_mark(rec, partner, MARK_ANSWER);
        }
        rec_step(rec, PAIR,
                 rec_compare(rec, d, partner)
                     ? "${0}*{1} = {2}$, so {1} is a divisor too."
                     : "${0}*{1} = {2}$: {0} is its own partner, and counts once.",
                 d, partner, n);
    }
    rec_bound(rec, DIVISIONS, root,
              "$floor(sqrt({0})) = {1}$, where trying every number would take {0}", n, root);
    finish(rec, typed, n, divisors, partners);
}

const Method divisors_pairs = {
    .command = &divisors_command,
    .name = "pairs",
    .title = "Divisors",
    .summary = "found in pairs, d and N/d, up to √N",
    .about = "If $d$ divides $N$ then so does $N/d$, and one of the two is at most $sqrt(N)$. Try "
             "each $d$ that far; every remainder of 0 gives a pair. Reading down the first column "
             "and back up the last lists them in order.",
    .instead = "Try 'factor' for the primes that the divisors are made of.",
    .pseudocode =
        {
            [START] = "$N ← abs(N)$",
            [LOOP] = "for $d = 1, …, floor(sqrt(N))$",
            [DIVIDE] = "  if $N mod d = 0$",
            [PAIR] = "    keep $d$ and $N / d$",
            [RETURN] = "return them in order",
        },
    .counters = {{"divisions", COST_DIVISION}},
    .run = run,
};
