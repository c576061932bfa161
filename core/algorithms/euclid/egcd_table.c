/* The extended Euclidean algorithm as the lecture table.
 * Invariant: a·xᵢ + b·yᵢ = rᵢ in every row. qᵢ = ⌊rᵢ₋₁/rᵢ⌋ stands in row i, so row 0 has none,
 * and the zero remainder is only an aside: the last full row is the gcd's. */
#include "algorithms/euclid/egcd.h"

enum { I, R, Q, X, Y, CHECK };

static const Column columns[] = {
    [I] = {"i", "i"},    [R] = {"r", "r[i]", .ends_at_zero = true},
    [Q] = {"q", "q[i]"}, [X] = {"x", "x[i]"},
    [Y] = {"y", "y[i]"}, [CHECK] = {"check", "a*x[i] + b*y[i]"},
};

typedef struct {
    RowRef row;
    CellId r, x, y;
} Entry;

static Entry add_row(Recorder *rec, PanelRef table, int64_t i, CellId r)
{
    const RowRef row = rec_row(rec, table);
    rec_put(rec, row, I, rec_given_small(rec, "i: the number of the row", i));
    return (Entry){.row = row, .r = rec_put(rec, row, R, r)};
}

static const Cue cues[] = {
    {"a*x[i] + b*y[i]", .when = ASK_NEVER},
    {0},
};

static CellId fill_check(Recorder *rec, int64_t i, Entry entry, CellId a, CellId b)
{
    rec_cues(rec, cues);
    rec_index(rec, i, NO_INDEX);
    return rec_set(rec, entry.row, CHECK, "a*x[i] + b*y[i]", a, entry.x, b, entry.y);
}

static Bezout stop_at(Recorder *rec, Entry last)
{
    rec_mark(rec, last.r, MARK_ANSWER);
    rec_mark(rec, last.x, MARK_ANSWER);
    rec_mark(rec, last.y, MARK_ANSWER);
    return (Bezout){.gcd = last.r, .x = last.x, .y = last.y};
}

Bezout egcd_by_table(Recorder *rec, CellId a, CellId b)
{
    const PanelRef table = rec_table(rec, columns, "");
    Entry above = add_row(rec, table, 0, rec_let(rec, "r[0] = a", a));
    above.x = rec_set(rec, above.row, X, "x[0] = 1");
    above.y = rec_set(rec, above.row, Y, "y[0] = 0");
    fill_check(rec, 0, above, a, b);
    rec_step(rec, TABLE_ROW_0,
             "Each row will write its $r$ as $a*x + b*y$, where $a = {0}$ and $b = {1}$. Row 0 is "
             "$a$ itself: one $a$ and no $b$.",
             a, b);
    if (rec_sign(rec, b) == 0) {
        const Bezout bezout = stop_at(rec, above);
        rec_step(rec, TABLE_STOP,
                 "$b$ is 0 already, so there is nothing to divide by. Row 0 holds the answer.");
        return bezout;
    }
    Entry now = add_row(rec, table, 1, rec_let(rec, "r[1] = b", b));
    now.x = rec_set(rec, now.row, X, "x[1] = 0");
    now.y = rec_set(rec, now.row, Y, "y[1] = 1");
    fill_check(rec, 1, now, a, b);
    rec_step(rec, TABLE_ROW_1, "Row 1 is $b = {0}$ itself: no $a$ and one $b$.", b);

    for (int64_t i = 1;; i++) {
        rec_iteration(rec);
        const CellId q = rec_set(rec, now.row, Q, "q[i] = floor(r[i-1] / r[i])", above.r, now.r);
        euclid_quotient_step(rec, TABLE_Q, above.r, now.r, q);

        const CellId r = rec_let(rec, "r[i+1] = r[i-1] - q[i]*r[i]", above.r, q, now.r);
        if (rec_sign(rec, r) == 0) {
            rec_aside(rec, add_row(rec, table, i + 1, rec_let(rec, "{0}", r)).row);
            break;
        }
        Entry next = add_row(rec, table, i + 1, r);
        euclid_remainder_step(rec, TABLE_R, above.r, now.r, r);

        next.x = rec_set(rec, next.row, X, "x[i+1] = x[i-1] - q[i]*x[i]", above.x, q, now.x);
        rec_step(rec, TABLE_X,
                 "The step that made $r[i+1]$ also makes $x[i+1]$: two rows up, minus {0} times "
                 "one row up.",
                 q);
        next.y = rec_set(rec, next.row, Y, "y[i+1] = y[i-1] - q[i]*y[i]", above.y, q, now.y);
        rec_step(rec, TABLE_Y, "The same step again, with the same quotient {0}, makes $y[i+1]$.",
                 q);
        const CellId check = fill_check(rec, i + 1, next, a, b);
        rec_step(rec, TABLE_Y,
                 "This gives {0}, which is $r[i]$. So $a*x + b*y = r$ is still true in this row.",
                 check);
        above = now;
        now = next;
    }
    const Bezout bezout = stop_at(rec, now);
    rec_step(rec, TABLE_STOP,
             "The remainder is 0, so stop. The row above the 0 holds the gcd, {0}, with its $x$ "
             "and $y$.",
             now.r);
    return bezout;
}

static void run(Recorder *rec, const Input *input)
{
    const Operands operands = euclid_operands(rec, input, TABLE_ROW_0);
    const Bezout bezout = egcd_by_table(rec, operands.sizes[0], operands.sizes[1]);
    euclid_bounds(rec, operands.sizes[0], operands.sizes[1]);
    egcd_finish(rec, operands, bezout, TABLE_LINES);
}

const Method egcd_table = {
    .command = &egcd_command,
    .name = "table",
    .aliases = {"xgcd", "bezout"},
    .title = "Extended Euclid",
    .summary = "the lecture table, with columns i, r, q, x, y and a check",
    .about =
        "Column $r$ holds Euclid's remainders. Columns $x$ and $y$ follow the same rule as "
        "$r$ does, two rows up minus $q$ times one row up, so $a*x + b*y = r$ in every row. "
        "The row above the 0 has the gcd and its coefficients. Some courses write $s$, $t$ or $u$, "
        "$v$ for $x$, $y$.",
    .pseudocode = {TABLE_PSEUDOCODE, [TABLE_LINES] = "return $r[i], x[i], y[i]$"},
    .counters = {EUCLID_COUNTER},
    .law = LAME_LAW,
    .run = run,
};
