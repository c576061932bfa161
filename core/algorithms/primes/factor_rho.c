/* Pollard's rho, with Floyd's search for a cycle: x takes one step of t ↦ t² + c from 2, and y two.
 * Modulo a prime p of n the walk repeats after about √p steps, and then p divides gcd(x − y, n).
 * Some c below n separates two different primes. A prime power may never split so, which is why
 * perfect powers are split by their root. */
#include "algorithms/primes/splitting.h"

enum { POWER = SPLITTING_LINES, START, SLOW, FAST, GCD, RETRY, SPLIT, RETURN };
enum { N, C, X, Y, G };
enum { GCDS, SQUARINGS, TESTS };

static const Column columns[] = {[N] = {"n", "n"},
                                 [C] = {"c", "c"},
                                 [X] = {"x", "x"},
                                 [Y] = {"y", "y"},
                                 [G] = {"gcd", "g = gcd(x - y, n)"}};

static void split_power(Recorder *rec, Splitting *splitting, CellId n)
{
    mpz_ptr value = rec_integer(rec);
    uint64_t e = 2;
    while (!mpz_root(value, rec_value(rec, n), e))
        e++;
    rec_iteration(rec);
    const CellId root = rec_found(rec, value, "r: a number of which {0} is a power", n);
    splitting_found(rec, splitting, n, root, rec_let(rec, "n / r", n, root));
    rec_step(rec, POWER,
             "${0} = {1}^{2}$. The walk may never split a power, but its root is a factor.", n,
             root, rec_given_small(rec, "e: the exponent", (int64_t)e));
}

/* Walks until the gcd is not 1, and returns that row with its last step still open. */
static RowRef walk(Recorder *rec, Splitting *splitting, CellId part, int64_t constant)
{
    RowRef row = splitting_row(rec, splitting);
    rec_group(rec, row);
    const CellId n = rec_set(rec, row, N, "n = {0}", part);
    const CellId c =
        rec_put(rec, row, C, rec_given_small(rec, "c: the constant of the walk", constant));
    CellId x = rec_put(rec, row, X, rec_given_small(rec, "x: the start of the walk", 2));
    CellId y = rec_put(rec, row, Y, rec_given_small(rec, "y: the start of the walk", 2));
    rec_step(
        rec, START,
        "{0} is composite. Start $x$ and $y$ at 2; a step is to square and add {1}, modulo {0}.", n,
        c);
    for (;;) {
        row = splitting_row(rec, splitting);
        rec_count(rec, SQUARINGS, x, x);
        x = rec_residue(rec, rec_set(rec, row, X, "x ← (x^2 + c) mod n", x, c, n));
        rec_step(rec, SLOW, "$x$ takes one step, to {0}.", x);
        rec_count_many(rec, SQUARINGS, 2, mpz_sizeinbase(rec_value(rec, n), 2));
        y = rec_residue(rec, rec_set(rec, row, Y, "y ← ((y^2 + c)^2 + c) mod n", y, c, n));
        rec_step(rec, FAST, "$y$ takes two steps, to {0}, so it gains one step on $x$.", y);
        const CellId g = rec_set(rec, row, G, "g = gcd(x - y, n)", x, y, n);
        rec_count(rec, GCDS, n, n);
        rec_opens(rec, "gcd {0} {1}", rec_let(rec, "abs(x - y)", x, y), n);
        if (!rec_equals(rec, g, 1))
            return row;
        rec_step(rec, GCD,
                 "No prime factor of {2} divides the gap between {0} and {1}, so walk on.", x, y,
                 n);
    }
}

static void split(Recorder *rec, Splitting *splitting, CellId n)
{
    if (mpz_perfect_power_p(rec_value(rec, n))) {
        split_power(rec, splitting, n);
        return;
    }
    for (int64_t c = 1;; c++) {
        const RowRef row = walk(rec, splitting, n, c);
        const CellId g = rec_get(rec, row, G);
        if (rec_compare(rec, g, n) < 0) {
            rec_mark(rec, g, MARK_CHOSEN);
            rec_step(rec, GCD,
                     "$x$ and $y$ have met modulo {0} but not modulo {1}, and that gives the "
                     "factor away.",
                     g, n);
            splitting_found(rec, splitting, n, g, rec_let(rec, "n / g", n, g));
            rec_step(rec, SPLIT, "Divide {0} out of {1}, and look at each part in turn.", g, n);
            return;
        }
        rec_note(rec, row, "retry");
        rec_step(rec, RETRY,
                 "$x$ and $y$ have met modulo all of {0} at once, which tells us nothing. Start "
                 "again with the next $c$.",
                 n);
    }
}

static void run(Recorder *rec, const Input *input)
{
    rec_bound(rec, GCDS, NO_CELL, "about $sqrt(p)$ are expected, to find a prime $p$");
    splitting_run(rec, input,
                  (Splitting){.columns = columns,
                              .column_count = COUNT_OF(columns),
                              .last_line = RETURN,
                              .test_counter = TESTS,
                              .split = split});
}

const Method factor_rho = {
    .command = &factor_command,
    .name = "rho",
    .names = "pollard rho; rho",
    .words = "pollard",
    .title = "Pollard's rho",
    .summary = "walk by x² + 1 at two speeds until a gcd gives a factor",
    .about =
        "A step squares and adds $c$, modulo $n$. In each row $x$ takes one step and $y$ two. "
        "Modulo an "
        "unknown prime $p$ of $n$ the walk soon runs in a circle, and $y$ catches $x$ up. Then $p$ "
        "divides $x - y$, and the gcd shows it.",
    .example = "8051",
    .instead = "To learn whether N has a factor at all, try prime -m miller-rabin.",
    .pseudocode =
        {
            SPLITTING_PSEUDOCODE,
            [POWER] = "  split a power; or else",
            [START] = "  $x, y ← 2$; until $g > 1$",
            [SLOW] = "    $x ← x^2 + c$",
            [FAST] = "    $y ← (y^2 + c)^2 + c$",
            [GCD] = "    $g ← gcd(x - y, n)$",
            [RETRY] = "  if $g = n$, next $c$",
            [SPLIT] = "  split into $g$, $n/g$",
            [RETURN] = "return the primes",
        },
    .counters = {{"gcds", COST_PRODUCT}, {"squarings", COST_PRODUCT}, SPLITTING_TEST_COUNTER},
    .draw = factor_draw_product,
    .run = run,
};
