/* The extended Euclidean algorithm as the table of many textbooks.
 * Invariant: a·xᵢ + b·yᵢ = rᵢ in every row. qᵢ = ⌊rᵢ₋₂/rᵢ₋₁⌋ stands in the row of the remainder
 * that it makes, so rows 0 and 1 have none, and the zero remainder has a full row. */
#include "algorithms/euclid/egcd.h"

enum { ROW_0, ROW_1, LOOP, QUOTIENT, REMAINDER, NEW_X, NEW_Y, STOP, RETURN };
enum { I, Q, R, X, Y };

static const Column columns[] = {[I] = {"i", "i"},
                                 [Q] = {"q", "q[i]"},
                                 [R] = {"r", "r[i]"},
                                 [X] = {"x", "x[i]"},
                                 [Y] = {"y", "y[i]"}};

static const Cue cues[] = {
    {"q[i] =",
     .hint =
         "Divide the two remainders above this row: how many whole times does {1} go into {0}?"},
    {"r[i] =", .hint = "It is what is left of {0} when ${1}*{2}$ is taken away."},
    {0},
};

typedef struct {
    CellId r, x, y;
} Entry;

static RowRef add_row(Recorder *rec, PanelRef table, int64_t i)
{
    const RowRef row = rec_row(rec, table);
    rec_index(rec, i, NO_INDEX);
    rec_put(rec, row, I, rec_given_small(rec, "i: the number of the row", i));
    return row;
}

static Entry next_row(Recorder *rec, RowRef row, Entry older, Entry old, CellId a, CellId b)
{
    const CellId q = rec_set(rec, row, Q, "q[i] = floor(r[i-2] / r[i-1])", older.r, old.r);
    euclid_quotient_step(rec, QUOTIENT, older.r, old.r, q);
    const CellId r = rec_set(rec, row, R, "r[i] = r[i-2] - q[i]*r[i-1]", older.r, q, old.r);
    euclid_remainder_step(rec, REMAINDER, older.r, old.r, r);
    const CellId x = rec_set(rec, row, X, "x[i] = x[i-2] - q[i]*x[i-1]", older.x, q, old.x);
    rec_step(rec, NEW_X,
             "The step that made $r[i]$ also makes $x[i]$: two rows up, minus this row's quotient "
             "{0} times one row up.",
             q);
    const CellId y = rec_set(rec, row, Y, "y[i] = y[i-2] - q[i]*y[i-1]", older.y, q, old.y);
    rec_step(rec, NEW_Y,
             "The same step makes $y[i]$. So $a*x + b*y$ is $r$ in this row too: ${0}*{1} + "
             "{2}*{3} = {4}$.",
             a, x, b, y, r);
    return (Entry){r, x, y};
}

static void run(Recorder *rec, const Input *input)
{
    const Operands operands = euclid_operands(rec, input, ROW_0);
    const CellId a = operands.sizes[0], b = operands.sizes[1];
    rec_cues(rec, cues);
    const PanelRef table = rec_table(rec, columns, "");
    RowRef row = add_row(rec, table, 0);
    Entry older = {.r = rec_set(rec, row, R, "r[0] = a", a)};
    older.x = rec_set(rec, row, X, "x[0] = 1");
    older.y = rec_set(rec, row, Y, "y[0] = 0");
    rec_step(rec, ROW_0,
             "Each row will write its $r$ as $a*x + b*y$, where $a = {0}$ and $b = {1}$. Row 0 is "
             "$a$ itself: one $a$ and no $b$.",
             a, b);
    row = add_row(rec, table, 1);
    Entry old = {.r = rec_set(rec, row, R, "r[1] = b", b)};
    old.x = rec_set(rec, row, X, "x[1] = 0");
    old.y = rec_set(rec, row, Y, "y[1] = 1");
    rec_step(rec, ROW_1, "Row 1 is $b = {0}$ itself: no $a$ and one $b$.", b);

    for (int64_t i = 2; rec_sign(rec, old.r) != 0; i++) {
        rec_iteration(rec);
        const Entry next = next_row(rec, add_row(rec, table, i), older, old, a, b);
        older = old;
        old = next;
    }
    const Bezout bezout = {.gcd = older.r, .x = older.x, .y = older.y};
    rec_iteration(rec);
    egcd_mark(rec, bezout);
    rec_step(rec, STOP,
             "$r[i]$ is {0}, so there is nothing to divide by. The row above it holds the gcd, "
             "{1}, with its $x$ and $y$.",
             old.r, older.r);
    euclid_bounds(rec, a, b);
    egcd_finish(rec, operands, bezout, RETURN);
}

const Method egcd_shifted = {
    .command = &egcd_command,
    .name = "shifted",
    .title = "Extended Euclid",
    .summary = "the table with each q beside its remainder, down to 0",
    .about = "Each row starts with the quotient $q$ of the two remainders above it. Then $r$, $x$ "
             "and $y$ all follow one rule, two rows up minus $q$ times one row up, so $a*x + b*y = "
             "r$ in every row. The table ends where $r$ is 0, and the row above that has the gcd "
             "and its coefficients.",
    .example = "240 46",
    .pseudocode =
        {
            [ROW_0] = "$r[0], x[0], y[0] ← a, 1, 0$",
            [ROW_1] = "$r[1], x[1], y[1] ← b, 0, 1$",
            [LOOP] = "for $i = 2, 3, …$",
            [QUOTIENT] = "  $q[i] ← floor(r[i-2] / r[i-1])$",
            [REMAINDER] = "  $r[i] ← r[i-2] - q[i]*r[i-1]$",
            [NEW_X] = "  $x[i] ← x[i-2] - q[i]*x[i-1]$",
            [NEW_Y] = "  $y[i] ← y[i-2] - q[i]*y[i-1]$",
            [STOP] = "stop at the first $r[i] = 0$",
            [RETURN] = "return the row above it",
        },
    .counters = {EUCLID_COUNTER},
    .law = LAME_LAW,
    .run = run,
};
