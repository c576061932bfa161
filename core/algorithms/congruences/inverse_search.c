/* The inverse by trying y = 1, 2, 3, … until A·y leaves 1.
 * The remainders repeat after the first 0, at y = M / gcd(A, M), so the search may stop there. */
#include "algorithms/congruences/inverse.h"
#include "algorithms/forecast.h"
#include "support/bounds.h"

enum { REDUCE, LOOP, MULTIPLY, DIVIDE, FOUND, NONE };
enum { Y, PRODUCT, REMAINDER };
enum { TRIALS, STEPS_PER_TRIAL = 2 };

static const Column columns[] = {
    [Y] = {"y", "y"},
    [PRODUCT] = {"product", "A*y"},
    [REMAINDER] = {"remainder", "A*y mod M"},
};

static void expect_trials(Recorder *rec, Inversion problem)
{
    mpz_srcptr a = rec_value(rec, problem.a), m = rec_value(rec, problem.m);
    mpz_ptr last = rec_integer(rec);
    if (!mpz_invert(last, a, m)) {
        mpz_gcd(last, a, m);
        mpz_divexact(last, m, last);
    }
    const uint64_t trials = mpz_cmp_ui(last, LIMIT_STEPS) > 0 ? LIMIT_STEPS : mpz_get_ui(last);
    Forecast forecast = {.rec = rec};
    forecast_steps(&forecast, STEPS_PER_TRIAL * trials, 2);
    forecast_steps(&forecast, 1, 0);
    forecast_rows(&forecast, trials, COUNT_OF(columns));
    forecast_values(&forecast, trials, 0, 1);
    forecast_values(&forecast, trials, 2, mpz_size(a));
    mpz_ptr r = rec_integer(rec);
    for (uint64_t y = 1; y <= trials; y++) {
        mpz_add(r, r, a);
        mpz_mod(r, r, m);
        forecast_values(&forecast, 1, 2, mpz_size(r));
    }
}

/* Fills the row of one candidate, and leaves the step that finds its remainder open. */
static RowRef try_candidate(Recorder *rec, PanelRef table, Inversion problem, int64_t candidate)
{
    rec_iteration(rec);
    const RowRef row = rec_row(rec, table);
    const CellId y = rec_put(rec, row, Y, rec_given_small(rec, "y: the number to try", candidate));
    const CellId product = rec_set(rec, row, PRODUCT, "t = A*y", problem.a, y);
    rec_count(rec, TRIALS, problem.a, y);
    rec_step(rec, MULTIPLY, "Try {0}. It is the inverse if {1} is 1 more than a multiple of {2}.",
             y, product, problem.m);
    rec_set(rec, row, REMAINDER, "r = t mod M", product, problem.m);
    return row;
}

static void run(Recorder *rec, const Input *input)
{
    const Inversion problem = inverse_start(rec, input, REDUCE);
    const CellId m = problem.m;
    expect_trials(rec, problem);
    const PanelRef table = rec_table(rec, columns, "$A = {0}$, $M = {1}$", problem.a, m);
    rec_bound(rec, TRIALS, m, "at most $M = {0}$, one for each residue", m);
    for (int64_t candidate = 1;; candidate++) {
        const RowRef row = try_candidate(rec, table, problem, candidate);
        const CellId y = rec_get(rec, row, Y), product = rec_get(rec, row, PRODUCT),
                     r = rec_get(rec, row, REMAINDER);
        if (rec_equals(rec, m, 1)) {
            const CellId zero = rec_let(rec, "y ← y mod M", y, m);
            rec_step(rec, FOUND,
                     "Modulo 1 all numbers are congruent, so 0 counts as 1. The only residue, 0, "
                     "is the inverse.");
            inverse_answer(rec, problem, zero, FOUND);
            return;
        }
        if (rec_equals(rec, r, 1)) {
            rec_note(rec, row, "← inverse");
            rec_step(rec, FOUND, "{0} leaves 1 on division by {1}, so {2} is the inverse.", product,
                     m, y);
            inverse_answer(rec, problem, y, FOUND);
            return;
        }
        if (rec_sign(rec, r) == 0)
            break;
        rec_step(rec, DIVIDE, "{0} leaves {1} on division by {2}, not 1, so go on.", product, r, m);
    }
    rec_step(rec, NONE,
             "The remainder is 0, so from here the remainders repeat. None of them was 1.");
    rec_iteration(rec);
    rec_opens(rec, "gcd {0} {1}", problem.a, m);
    inverse_answer_none(rec, problem, rec_let(rec, "g = gcd(A, M)", problem.a, m), NONE);
}

const Method inverse_search = {
    .command = &inverse_command,
    .name = "search",
    .words = "trial and error; inspection; brute force; exhaustive search",
    .title = "Modular inverse",
    .summary = "try 1, 2, 3, … until the product leaves 1",
    .about = "Multiply $A$ by 1, 2, 3, … and take each remainder on division by $M$. The $y$ that "
             "leaves 1 is the inverse. If 0 comes first, the remainders repeat and 1 never comes. "
             "This is quick for a small modulus, and hopeless for a large one.",
    .example = "3 7",
    .instead = "Use -m backward or -m table, which need only Euclid's divisions.",
    .hand_bits = 4,
    .pseudocode =
        {
            [REDUCE] = "$A ← A mod M$",
            [LOOP] = "for $y = 1, 2, 3, …$",
            [MULTIPLY] = "  $t ← A*y$",
            [DIVIDE] = "  $r ← t mod M$",
            [FOUND] = "  if $r = 1$, return $y$",
            [NONE] = "  if $r = 0$, no inverse",
        },
    .counters = {{"trials", COST_PRODUCT}},
    .run = run,
};
