/* Multiplication in place: each digit product goes straight into the result c.
 * Invariant: after row i, c is B times the number made of A's places 0 to i. B has m digits, and
 * a row's last carry goes to cᵢ₊ₘ, which is still 0 then; t ≤ base² − 1, so a carry is one digit.
 */
#include "algorithms/digits/school.h"
#include "algorithms/forecast.h"

enum { START, EACH_A, EACH_B, TOTAL, DIGIT, CARRY, LAST_CARRY, RETURN };
enum { I, J, A, B, C, IN, T, NEW, OUT };

static const Column columns[] = {
    [I] = {"i", "i"},    [J] = {"j", "j"},           [A] = {"a", "a[i]"},
    [B] = {"b", "b[j]"}, [C] = {"c", "c[i+j]"},      [IN] = {"in", "`in`"},
    [T] = {"t", "t"},    [NEW] = {"digit", "`new`"}, [OUT] = {"carry", "`carry`"},
};

typedef struct {
    School school;
    PanelRef paper, table;
    Digits c;
} Work;

static CellId add_product(Recorder *rec, const Work *work, RowRef on_paper, size_t i, size_t j,
                          CellId carry)
{
    const CellId base = work->school.typed.b;
    const RowRef row = rec_row(rec, work->table);
    rec_index(rec, (int64_t)i, (int64_t)j);
    if (j == 0)
        rec_group(rec, row);
    rec_put(rec, row, I, rec_given_small(rec, "i: the place in $A$", (int64_t)i));
    rec_put(rec, row, J, rec_given_small(rec, "j: the place in $B$", (int64_t)j));
    const CellId a = rec_put(rec, row, A, work->school.a.at[i]),
                 b = rec_put(rec, row, B, work->school.b.at[j]);
    const CellId c =
        i ? rec_put(rec, row, C, work->c.at[i + j]) : rec_set(rec, row, C, "c[i+j] = 0");
    const CellId in =
        j ? rec_set(rec, row, IN, "in = carry", carry) : rec_set(rec, row, IN, "carry = 0");
    const CellId t = rec_set(rec, row, T, "t = a[i]*b[j] + c[i+j] + carry", a, b, c, in);
    school_count_product(rec, &work->school);
    rec_count_many(rec, DIGIT_ADDITIONS, 2, digit_bits(work->school.typed.base));
    rec_step(rec, TOTAL,
             "${0}*{1}$ belongs in the place of $c[i+j]$. Add the {2} that is there already, and "
             "the carry {3}.",
             a, b, c, in);

    work->c.at[i + j] = rec_set(rec, row, NEW, "c[i+j] ← t mod base", t, base);
    carry = rec_set(rec, row, OUT, "carry = floor(t / base)", t, base);
    rec_put(rec, on_paper, j, work->c.at[i + j]);
    rec_focus(rec, row);
    rec_step(rec, DIGIT, "The last digit of {0} replaces $c[i+j]$, and {1} is carried.", t, carry);
    return carry;
}

/* What add_product records for each pair of digits, and the last carry of each row. */
static void foresee(Recorder *rec, uint64_t n, uint64_t m)
{
    enum { COPIES = 5 }; /* a, b, c, the carry in, and the new digit on the paper */
    const uint64_t pairs = n * m;
    Forecast forecast = {.rec = rec};
    forecast_steps(&forecast, pairs + n, 2);
    forecast_steps(&forecast, pairs, 4);
    forecast_rows(&forecast, pairs, COUNT_OF(columns));
    forecast_rows(&forecast, n, (size_t)m + 1);
    forecast_cells(&forecast, COPIES * pairs + 2 * n, 1);
    forecast_values(&forecast, 2 * pairs, 0, 1);
    forecast_values(&forecast, pairs, 4, 1);
    forecast_values(&forecast, 2 * pairs, 2, 1);
}

static void run(Recorder *rec, const Input *input)
{
    Work work = {.school = school_begin(rec, numerals_read(rec, input))};
    const size_t n = work.school.a.count, m = work.school.b.count;
    foresee(rec, n, m);
    work.c = digits_new(rec, n + m, 0);
    work.paper = rec_paper(rec, "");
    school_write_factors(rec, work.paper, &work.school, n + m);
    work.table = rec_table(rec, columns, "");
    rec_step(rec, START,
             "The result $c$ starts as all zeros. Each digit of {0} will add its multiple of {1} "
             "straight into it.",
             work.school.x, work.school.y);

    for (size_t i = 0; i < n; i++) {
        rec_iteration(rec);
        const RowRef on_paper = rec_places(rec, work.paper, ROW_PLAIN, i, m + 1);
        rec_index(rec, (int64_t)i, (int64_t)m);
        rec_note(rec, on_paper, "$c[i+j]$ to $c[i]$ after $a[i] = {0}$", work.school.a.at[i]);
        CellId carry = NO_CELL;
        for (size_t j = 0; j < m; j++)
            carry = add_product(rec, &work, on_paper, i, j, carry);
        rec_index(rec, (int64_t)i, (int64_t)m);
        work.c.at[i + m] = rec_set(rec, on_paper, m, "c[i+j] ← carry", carry);
        rec_focus(rec, rec_home(rec, carry));
        rec_step(rec, LAST_CARRY,
                 "The row is done. Its last carry, {0}, goes into the next place up, $c[i+j]$, "
                 "which was still 0.",
                 carry);
    }
    if (n > 1) {
        rec_iteration(rec);
        rec_places(rec, work.paper, ROW_RULE, 0, n + m);
        paper_digits(rec, work.paper, work.c, NULL, 0);
        rec_step(
            rec, RETURN,
            "Each place of $c$ holds what was last written there: the lowest digit of its column.");
    }
    school_finish(rec, &work.school, work.c, RETURN);
}

const Method multiply_accumulate = {
    .command = &multiply_command,
    .name = "accumulate",
    .title = "Multiplication in place",
    .summary = "as a computer does it: each digit product is added straight in",
    .about = "Long multiplication with no partial products to store. $a[i]*b[j]$ is added to the "
             "digit $c[i+j]$ of the result and to the carry; the total always fits in two digits, "
             "which is why it suits machine words.",
    .example = "47 386",
    .instead = SCHOOL_INSTEAD,
    .options = TAKES_BASES,
    .pseudocode =
        {
            [START] = "$c ← 0$; $B$ has $m$ digits",
            [EACH_A] = "for each $a[i]$: $carry ← 0$",
            [EACH_B] = "  for each $b[j]$",
            [TOTAL] = "    $t ← a[i]*b[j] + c[i+j] + carry$",
            [DIGIT] = "    $c[i+j] ← t mod base$",
            [CARRY] = "    $carry ← floor(t / base)$",
            [LAST_CARRY] = "  $c[i+m] ← carry$",
            [RETURN] = "return $c$",
        },
    .counters = SCHOOL_COUNTERS,
    .law = {"n²", .exponent = 2, .factor = 1},
    .run = run,
};
