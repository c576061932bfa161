/* The grid method: all products aᵢ·bⱼ, then the sums along the diagonals i + j = k, with carries.
 * Both numbers are written from their leading digit, so place 0 is the bottom right corner. */
#include <stdio.h>

#include "algorithms/digits/school.h"

enum { START, EACH_PAIR, PRODUCT, EACH_PLACE, DIAGONAL, DIGIT, CARRY, RETURN };
enum { K, TERMS, IN, T, WRITTEN, OUT };
enum { LONGEST_LABEL = 24 };

static const Column sum_columns[] = {
    [K] = {"k", "k"}, [TERMS] = {"diagonal", "`diagonal`"}, [IN] = {"in", "`in`"},
    [T] = {"t", "t"}, [WRITTEN] = {"digit", "c[k]"},        [OUT] = {"carry", "`carry`"},
};

/* The first column holds A's digits, and each of the others is headed by a digit of B. */
static PanelRef grid_table(Recorder *rec, const School *school)
{
    const size_t m = school->b.count;
    const Base base = school->typed.base;
    Column *columns = rec_array(rec, Column, m + 1);
    columns[0] = (Column){.key = "a", .heading = "×"};
    for (size_t j = 0; j < m; j++) {
        char *key = rec_array(rec, char, LONGEST_LABEL),
             *heading = rec_array(rec, char, LONGEST_LABEL);
        snprintf(key, LONGEST_LABEL, "b%zu", j);
        mpz_get_str(heading, base <= LARGEST_LETTER_BASE ? -(int)base : DECIMAL,
                    rec_value(rec, school->b.at[j]));
        columns[m - j] = (Column){.key = key, .heading = heading};
    }
    return rec_table_phrase(rec, columns, m + 1, PHRASE(""));
}

/* Returns the rows, by the place of their digit of A. */
static const RowRef *fill_grid(Recorder *rec, const School *school)
{
    const size_t n = school->a.count, m = school->b.count;
    const PanelRef grid = grid_table(rec, school);
    RowRef *rows = rec_array(rec, RowRef, n);
    for (size_t i = n; i-- > 0;) {
        rows[i] = rec_row(rec, grid);
        school->a.at[i] = rec_put(rec, rows[i], 0, school->a.at[i]);
    }
    rec_step(rec, START, "Write the digits of {0} down the side, and those of {1} along the top.",
             school->x, school->y);
    for (size_t i = n; i-- > 0;) {
        rec_iteration(rec);
        for (size_t j = m; j-- > 0;) {
            rec_index(rec, (int64_t)i, (int64_t)j);
            rec_set(rec, rows[i], m - j, "a[i]*b[j]", school->a.at[i], school->b.at[j]);
            school_count_product(rec, school);
            rec_step(
                rec, PRODUCT,
                "Multiply {0} by {1}. Their places add up, so this product belongs in place {2}.",
                school->a.at[i], school->b.at[j], rec_given_small(rec, "i + j", (int64_t)(i + j)));
        }
    }
    return rows;
}

static CellId add_diagonal(Recorder *rec, const School *school, const RowRef *grid, RowRef row,
                           size_t k, CellId carry)
{
    const size_t m = school->b.count;
    Draft terms = {0}, total = {0};
    rec_draft(rec, &total, "t = ");
    for (size_t i = k >= m ? k - m + 1 : 0; i <= k && i < school->a.count; i++) {
        const CellId product = rec_get(rec, grid[i], m - (k - i));
        rec_draft(rec, &terms, terms.length ? " + {0}" : "${0}", product);
        rec_draft(rec, &total, "{0} + ", product);
    }
    rec_count_many(rec, DIGIT_ADDITIONS, terms.phrase.count, 2 * digit_bits(school->typed.base));
    rec_draft(rec, &terms, "$");
    const CellId place = rec_put(
        rec, row, K, rec_given_small(rec, "k: the place, counted from the right", (int64_t)k));
    rec_put(rec, row, TERMS, rec_words_phrase(rec, terms.phrase));
    const CellId in =
        k ? rec_set(rec, row, IN, "in = carry", carry) : rec_set(rec, row, IN, "carry = 0");
    rec_draft(rec, &total, "{0}", in);
    const CellId t = rec_put(rec, row, T, rec_let_phrase(rec, total.phrase));
    rec_step(rec, DIAGONAL,
             "The products for place {0} lie on one rising diagonal. Add them, and the carry {1}.",
             place, in);
    return t;
}

static void run(Recorder *rec, const Input *input)
{
    const School school = school_begin(rec, numerals_read(rec, input));
    const size_t diagonals = school.a.count + school.b.count - 1;
    rec_expect_steps(rec, SCHOOL_OUTER_STEPS + school.a.count * school.b.count + 2 * diagonals);
    const RowRef *grid = fill_grid(rec, &school);
    const Digits c = digits_new(rec, diagonals + 1, 0);
    const PanelRef sums = rec_table(rec, sum_columns, "");
    CellId carry = NO_CELL;
    for (size_t k = 0; k < diagonals; k++) {
        rec_iteration(rec);
        rec_index(rec, (int64_t)k, NO_INDEX);
        const RowRef row = rec_row(rec, sums);
        const CellId t = add_diagonal(rec, &school, grid, row, k, carry);
        c.at[k] = rec_set(rec, row, WRITTEN, "c[i] = t mod base", t, school.typed.b);
        carry = rec_set(rec, row, OUT, "carry = floor(t / base)", t, school.typed.b);
        rec_step(rec, DIGIT, "Keep the last digit of {0}, which is {1}, and carry {2}.", t, c.at[k],
                 carry);
    }
    if (rec_sign(rec, carry)) {
        const RowRef row = rec_row(rec, sums);
        rec_put(rec, row, K,
                rec_given_small(rec, "k: the place, counted from the right", (int64_t)diagonals));
        c.at[diagonals] = rec_set(rec, row, WRITTEN, "c[i+1] = carry", carry);
        rec_step(rec, RETURN,
                 "The last carry, {0}, is the leading digit. Read the digits $c[k]$ upwards.",
                 carry);
    }
    school_finish(rec, &school, c, RETURN);
}

const Method multiply_grid = {
    .command = &multiply_command,
    .name = "grid",
    .words = "grid|lattice|box",
    .title = "Grid multiplication",
    .summary = "the grid of digit products, and sums along its diagonals",
    .about = "Multiply every digit by every other, with no carrying. Products on one rising "
             "diagonal have the same place value, so add each diagonal, starting at the bottom "
             "right, and carry only then. The digits $c[k]$, read upwards, are the product.",
    .example = "478 653",
    .instead = SCHOOL_INSTEAD,
    .options = TAKES_BASES,
    .pseudocode =
        {
            [START] = "draw a grid for $abs(A)$ and $abs(B)$",
            [EACH_PAIR] = "for each $a[i]$ and $b[j]$",
            [PRODUCT] = "  write $a[i]*b[j]$",
            [EACH_PLACE] = "for $k = 0, 1, …$",
            [DIAGONAL] = "  $t ←$ diagonal $k + carry$",
            [DIGIT] = "  $c[k] ← t mod base$",
            [CARRY] = "  $carry ← floor(t / base)$",
            [RETURN] = "put any carry in front",
        },
    .counters = SCHOOL_COUNTERS,
    .law = {"n²", .exponent = 2, .factor = 1},
    .run = run,
};
