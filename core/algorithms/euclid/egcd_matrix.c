/* The extended Euclidean algorithm as a product of matrices, Mᵢ = [[0, 1], [1, −qᵢ]]·Mᵢ₋₁.
 * Invariant: Mᵢ·(a, b) = (rᵢ, rᵢ₊₁) and det Mᵢ = (−1)ⁱ. The rows of Mᵢ are (xᵢ, yᵢ) and
 * (xᵢ₊₁, yᵢ₊₁), rows i and i + 1 of the lecture table. */
#include "algorithms/euclid/egcd.h"

enum { START, START_R, LOOP, NEXT, QUOTIENT, MULTIPLY, DETERMINANT, APPLY, RETURN };
/* The slots of a line. That of M₀ has no quotient. */
enum { X, Y, NEXT_X, NEXT_Y, DET, R, NEXT_R, Q };

#define MATRIX_AND_PRODUCT \
    "= & matrix({0}, {1}; {2}, {3}) & ` det` & {4} & ` `M[i]*matrix(a; b) = & matrix({5}; {6})"
#define EMPTY_MATRIX_AND_PRODUCT NO_CELL, NO_CELL, NO_CELL, NO_CELL, NO_CELL, NO_CELL, NO_CELL

static const Cue cues[] = {
    {"q[i] = floor", .ask = "how many whole times {1} goes into {0}"},
    {"x[i+1] = x", .ask = "the first entry of the new row of the matrix",
     .hint = "It is the entry two rows back, minus the quotient times the entry one row back."},
    {"y[i+1] = y", .ask = "the second entry of the new row of the matrix",
     .hint = "It is the entry two rows back, minus the quotient times the entry one row back."},
    {"det =", .when = ASK_NEVER},
    {"r[i+1] = a", .ask = "the next remainder",
     .hint = "Multiply the two numbers that you began with by the new row, and add."},
    {0},
};

static CellId determinant(Recorder *rec, RowRef row)
{
    rec_cues(rec, cues);
    return rec_set(rec, row, DET, "det = x[i]*y[i+1] - y[i]*x[i+1]", rec_get(rec, row, X),
                   rec_get(rec, row, NEXT_Y), rec_get(rec, row, Y), rec_get(rec, row, NEXT_X));
}

static RowRef start(Recorder *rec, PanelRef panel, CellId a, CellId b)
{
    rec_index(rec, 0, NO_INDEX);
    const RowRef row =
        rec_line(rec, panel, "M[i] & & " MATRIX_AND_PRODUCT, EMPTY_MATRIX_AND_PRODUCT);
    rec_set(rec, row, X, "1");
    rec_set(rec, row, Y, "0");
    rec_set(rec, row, NEXT_X, "0");
    rec_set(rec, row, NEXT_Y, "1");
    rec_set(rec, row, DET, "1");
    rec_step(rec, START, "Start with the identity matrix, whose determinant is 1.");
    rec_set(rec, row, R, "r[0] = a", a);
    rec_set(rec, row, NEXT_R, "r[1] = b", b);
    rec_step(rec, START_R,
             "It leaves $a = {0}$ and $b = {1}$ as they are. Each later matrix will take them one "
             "division further.",
             a, b);
    return row;
}

static RowRef divide(Recorder *rec, RowRef above, CellId a, CellId b)
{
    rec_cues(rec, cues);
    const CellId dividend = rec_get(rec, above, R), divisor = rec_get(rec, above, NEXT_R);
    const RowRef row = rec_line(rec, (PanelRef){above.panel},
                                "M[i] & = matrix(0, 1; 1, -{7})*M[i-1] & " MATRIX_AND_PRODUCT,
                                EMPTY_MATRIX_AND_PRODUCT, NO_CELL);
    rec_group(rec, row);
    const CellId q = rec_set(rec, row, Q, "q[i] = floor(r[i-1] / r[i])", dividend, divisor);
    euclid_quotient_step(rec, QUOTIENT, dividend, divisor, q);

    const CellId x = rec_put(rec, row, X, rec_get(rec, above, NEXT_X));
    const CellId y = rec_put(rec, row, Y, rec_get(rec, above, NEXT_Y));
    rec_step(rec, MULTIPLY,
             "The new factor on the left is $Q[i]$. Its row $(0, 1)$ picks out the bottom row of "
             "$M[i-1]$, so $({0}, {1})$ moves up.",
             x, y);
    const CellId next_x =
        rec_set(rec, row, NEXT_X, "x[i+1] = x[i-1] - q[i]*x[i]", rec_get(rec, above, X), q, x);
    const CellId next_y =
        rec_set(rec, row, NEXT_Y, "y[i+1] = y[i-1] - q[i]*y[i]", rec_get(rec, above, Y), q, y);
    rec_step(rec, MULTIPLY,
             "The new bottom row is the top row of $M[i-1]$ minus {0} times its bottom row.", q);

    rec_step(rec, DETERMINANT,
             "Each new factor has determinant $-1$, so the sign changes every time. Now it is {0}.",
             determinant(rec, row));

    rec_put(rec, row, R, divisor);
    const CellId r =
        rec_set(rec, row, NEXT_R, "r[i+1] = a*x[i+1] + b*y[i+1]", a, next_x, b, next_y);
    rec_step(rec, APPLY,
             "$M[i]$ takes $a$ and $b$ to the divisor {2} and the remainder {3} of the division "
             "${0} = {1}*{2} + {3}$.",
             dividend, q, divisor, r);
    return row;
}

static void run(Recorder *rec, const Input *input)
{
    const Operands operands = euclid_operands(rec, input, START);
    const CellId a = operands.sizes[0], b = operands.sizes[1];
    const PanelRef panel = rec_matrices(rec, "lllllrll", "");
    rec_main(rec, panel);
    RowRef row = start(rec, panel, a, b);
    for (int64_t i = 1; rec_sign(rec, rec_get(rec, row, NEXT_R)) != 0; i++) {
        rec_iteration(rec);
        rec_index(rec, i, NO_INDEX);
        row = divide(rec, row, a, b);
    }
    const Bezout bezout = {rec_get(rec, row, R), rec_get(rec, row, X), rec_get(rec, row, Y)};
    rec_iteration(rec);
    egcd_mark(rec, bezout);
    rec_step(rec, LOOP,
             "$r[i+1] = 0$, so {0} is the gcd. The top row of $M[i]$ is what makes it from $a$ and "
             "$b$: $x = {1}$ and $y = {2}$.",
             bezout.gcd, bezout.x, bezout.y);
    euclid_bounds(rec, a, b);
    egcd_finish(rec, operands, bezout, RETURN);
}

const Method egcd_matrix = {
    .command = &egcd_command,
    .name = "matrix",
    .words = "matrix|matrices",
    .title = "Extended Euclid",
    .summary = "a product of 2 × 2 matrices, one for each division",
    .about = "A division takes the pair $(r[i-1], r[i])$ to $(r[i], r[i+1])$, and so does "
             "multiplying by the matrix $Q[i]$ with rows $(0, 1)$ and $(1, -q[i])$. The product "
             "$M[i]$ of these takes $(a, b)$ there in one move. Its rows are $(x[i], y[i])$ and "
             "$(x[i+1], y[i+1])$. When the remainder is 0, the top row holds $x$ and $y$.",
    .example = "19 11",
    .pseudocode =
        {
            [START] = "$M[0] ←$ identity",
            [START_R] = "$r[0], r[1], i ← a, b, 0$",
            [LOOP] = "while $r[i+1] ≠ 0$",
            [NEXT] = "  $i ← i + 1$",
            [QUOTIENT] = "  $q[i] ← floor(r[i-1] / r[i])$",
            [MULTIPLY] = "  $M[i] ← Q[i]*M[i-1]$",
            [DETERMINANT] = "  det $M[i] = (-1)^i$",
            [APPLY] = "  $r[i], r[i+1] ← M[i](a,b)$",
            [RETURN] = "return $r[i]$, top row",
        },
    .counters = {EUCLID_COUNTER},
    .law = LAME_LAW,
    .run = run,
};
