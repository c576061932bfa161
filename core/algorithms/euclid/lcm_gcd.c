/* The lcm as a·b / gcd(a, b), a row to each pair.
 * Invariant: a row's a is the lcm of the numbers before its b. */
#include "algorithms/euclid/lcm.h"

enum { START, ZERO, LOOP, FIND_GCD, MULTIPLY, DIVIDE, CARRY, RETURN };
enum { A, B, GCD, PRODUCT, LCM };
enum { GCDS };

static const Column columns[] = {[A] = {"a", "a"},
                                 [B] = {"b", "b"},
                                 [GCD] = {"gcd", "g = gcd(a, b)"},
                                 [PRODUCT] = {"product", "a*b"},
                                 [LCM] = {"lcm", "m = a*b / g"}};

static CellId fill_row(Recorder *rec, RowRef row)
{
    const CellId a = rec_get(rec, row, A), b = rec_get(rec, row, B);
    const CellId g = rec_set(rec, row, GCD, "g = gcd(a, b)", a, b);
    rec_count(rec, GCDS, a, b);
    rec_opens(rec, "gcd {0} {1}", a, b);
    rec_step(rec, FIND_GCD,
             "Euclid's algorithm finds {0}, the greatest factor that {1} and {2} share.", g, a, b);
    const CellId product = rec_set(rec, row, PRODUCT, "p = a*b", a, b);
    rec_step(rec, MULTIPLY, "{0} is a multiple of both {1} and {2}, but it may not be the least.",
             product, a, b);
    const CellId m = rec_set(rec, row, LCM, "m = p / g", product, g);
    rec_step(rec, DIVIDE,
             rec_equals(rec, g, 1)
                 ? "The gcd is {0}, so nothing is in the product twice over: it is the lcm itself."
                 : "The product has the shared factor {0} twice, once from each number. Once is "
                   "enough, so divide by it.",
             g);
    return m;
}

static CellId of_all(Recorder *rec, Operands operands)
{
    const PanelRef table = rec_table(rec, columns, "");
    CellId m = operands.sizes[0];
    for (size_t k = 1; k < operands.count; k++) {
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        const CellId a = rec_put(rec, row, A, rec_let(rec, k == 1 ? "a = {0}" : "a ← m", m));
        const CellId b = rec_put(rec, row, B, rec_let(rec, "b = {0}", operands.sizes[k]));
        if (k == 1)
            rec_step(rec, START, "Start with $a = {0}$ and $b = {1}$.", a, b);
        else
            rec_step(rec, CARRY,
                     "The common multiples so far are the multiples of {0}, so go on with that and "
                     "the next number, {1}.",
                     a, b);
        m = fill_row(rec, row);
    }
    rec_mark(rec, m, MARK_ANSWER);
    const CellId pairs = rec_given_small(rec, "bound", (int64_t)operands.count - 1);
    rec_bound(rec, GCDS, pairs, "one for each number after the first");
    return m;
}

static void run(Recorder *rec, const Input *input)
{
    lcm_run(rec, input, of_all, RETURN);
}

const Method lcm_gcd = {
    .command = &lcm_command,
    .name = "gcd",
    .title = "Lcm from the gcd",
    .summary = "the product divided by the gcd, a row to each pair",
    .about = "The product $a*b$ is a common multiple, but it holds what $a$ and $b$ share twice. "
             "Dividing by the gcd leaves the least common multiple, and nothing has to be "
             "factorised. With more numbers, each row's lcm is the next row's $a$.",
    .instead = "Try fewer or smaller numbers: the lcm itself, or a product on the way to it, is "
               "too long for any method.",
    .pseudocode =
        {
            [START] = "$a, b ← abs(A), abs(B)$",
            [ZERO] = "if any is 0, return 0",
            [LOOP] = "for each pair $a, b$",
            [FIND_GCD] = "  $g ← gcd(a, b)$",
            [MULTIPLY] = "  $p ← a*b$",
            [DIVIDE] = "  $m ← p / g$",
            [CARRY] = "  $a, b ← m$, next number",
            [RETURN] = "return $m$",
        },
    .counters = {[GCDS] = {"gcds", COST_PRODUCT}},
    .run = run,
};
