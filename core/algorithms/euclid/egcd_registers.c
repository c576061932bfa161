/* The extended Euclidean algorithm as a program runs it: a row holds the loop's variables at the
 * start and after each pass. Invariant: a·s' + b·t' = r' and a·s + b·t = r. */
#include "algorithms/euclid/egcd.h"

enum { START_R, START_S, START_T, LOOP, QUOTIENT, PASS_R, PASS_S, PASS_T, RETURN };
enum { OLD_R, R, Q, OLD_S, S, OLD_T, T };

static const Column columns[] = {
    [OLD_R] = {"r'", "r'"}, [R] = {"r", "r"},       [Q] = {"q", "q"}, [OLD_S] = {"s'", "s'"},
    [S] = {"s", "s"},       [OLD_T] = {"t'", "t'"}, [T] = {"t", "t"},
};

/* Each pair of registers, the old value in one column and the current one in the next, moves the
 * same way. */
static CellId pass(Recorder *rec, RowRef above, RowRef row, size_t old, const char *keep,
                   const char *update)
{
    const CellId previous = rec_get(rec, above, old), current = rec_get(rec, above, old + 1);
    rec_set(rec, row, old, keep, current);
    return rec_set(rec, row, old + 1, update, previous, rec_get(rec, row, Q), current);
}

static RowRef start(Recorder *rec, PanelRef table, CellId a, CellId b)
{
    const RowRef row = rec_row(rec, table);
    rec_set(rec, row, OLD_R, "r' ← a", a);
    rec_set(rec, row, R, "r ← b", b);
    rec_step(
        rec, START_R,
        "$r'$ and $r$ will hold the last two remainders. They start as $a = {0}$ and $b = {1}$.", a,
        b);
    rec_set(rec, row, OLD_S, "s' ← 1");
    rec_set(rec, row, S, "s ← 0");
    rec_step(rec, START_S, "$s'$ and $s$ say how many times $a = {0}$ is in $r'$ and in $r$.", a);
    rec_set(rec, row, OLD_T, "t' ← 0");
    rec_set(rec, row, T, "t ← 1");
    rec_step(rec, START_T,
             "$t'$ and $t$ do that for $b = {0}$. So $r' = a*s' + b*t'$ and $r = a*s + b*t$.", b);
    return row;
}

static void run(Recorder *rec, const Input *input)
{
    const Operands operands = euclid_operands(rec, input, START_R);
    const CellId a = operands.sizes[0], b = operands.sizes[1];
    const PanelRef table = rec_table(rec, columns, "");
    RowRef row = start(rec, table, a, b);

    while (rec_sign(rec, rec_get(rec, row, R)) != 0) {
        const RowRef above = row;
        const CellId dividend = rec_get(rec, above, OLD_R), divisor = rec_get(rec, above, R);
        rec_iteration(rec);
        row = rec_row(rec, table);
        const CellId q = rec_set(rec, row, Q, "q ← floor(r' / r)", dividend, divisor);
        euclid_quotient_step(rec, QUOTIENT, dividend, divisor, q);
        const CellId r = pass(rec, above, row, OLD_R, "r' ← r", "r ← r' - q*r");
        rec_step(rec, PASS_R, "The divisor {0} moves into $r'$, and the remainder {1} becomes $r$.",
                 divisor, r);
        const CellId s = pass(rec, above, row, OLD_S, "s' ← s", "s ← s' - q*s");
        rec_step(rec, PASS_S,
                 "$s'$ and $s$ move just as $r'$ and $r$ did, with the same $q = {0}$.", q);
        const CellId t = pass(rec, above, row, OLD_T, "t' ← t", "t ← t' - q*t");
        rec_step(rec, PASS_T,
                 "So do $t'$ and $t$. Now $a*s + b*t$ is $r$ again: ${0}*{1} + {2}*{3} = {4}$.", a,
                 s, b, t, r);
    }
    const Bezout bezout = {rec_get(rec, row, OLD_R), rec_get(rec, row, OLD_S),
                           rec_get(rec, row, OLD_T)};
    rec_iteration(rec);
    egcd_mark(rec, bezout);
    rec_step(
        rec, LOOP,
        "$r = 0$ ends the loop. The gcd is $r' = {0}$, with $x = s' = {1}$ and $y = t' = {2}$.",
        bezout.gcd, bezout.x, bezout.y);
    euclid_bounds(rec, a, b);
    egcd_finish(rec, operands, bezout, RETURN);
}

const Method egcd_registers = {
    .command = &egcd_command,
    .name = "registers",
    .title = "Extended Euclid",
    .summary = "the loop's variables r', r, q, s', s, t', t after each pass",
    .about = "A program needs only the last two rows of the lecture table, and keeps them in pairs "
             "of variables; the prime marks the older of a pair. Each row shows them after one "
             "pass of the loop. When $r = 0$, the primed variables hold the answer.",
    .example = "19 11",
    .pseudocode =
        {
            [START_R] = "$r', r ← a, b$",
            [START_S] = "$s', s ← 1, 0$",
            [START_T] = "$t', t ← 0, 1$",
            [LOOP] = "while $r ≠ 0$",
            [QUOTIENT] = "  $q ← floor(r' / r)$",
            [PASS_R] = "  $r', r ← r, r' - q*r$",
            [PASS_S] = "  $s', s ← s, s' - q*s$",
            [PASS_T] = "  $t', t ← t, t' - q*t$",
            [RETURN] = "return $r', s', t'$",
        },
    .counters = {EUCLID_COUNTER},
    .law = LAME_LAW,
    .run = run,
};
