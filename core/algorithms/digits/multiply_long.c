/* Long multiplication: a partial product for each digit of B, shifted to that digit's place, and
 * then their sum. The carries of each partial product stand above A, the first one nearest. */
#include "algorithms/digits/school.h"

enum { SIGNS, EACH_B, EACH_A, PRODUCT, DIGIT, LAST_CARRY, SUM };

/* Row j is for bⱼ, and exists only if that partial product carries at all. */
static RowRef *carry_rows(Recorder *rec, PanelRef paper, const School *school)
{
    Base largest = 0;
    for (size_t i = 0; i < school->a.count; i++)
        largest = MAX(largest, (Base)rec_small(rec, school->a.at[i]));
    RowRef *rows = rec_array(rec, RowRef, school->b.count);
    for (size_t j = school->b.count; j-- > 0;)
        if (largest * (Base)rec_small(rec, school->b.at[j]) >= school->typed.base)
            rows[j] = rec_places(rec, paper, ROW_CARRIES, 0, school->a.count + 1);
    return rows;
}

static const Cue cues[] = {
    {"digit = t mod", .ask = "the next digit of this row",
     .hint = "Multiply the two digits, add any carry, and write the last digit of that."},
    {"carry = floor", .ask = "the carry out of {0}",
     .hint = "It is what is left of {0} without its last digit."},
    {0},
};

static Digits partial_product(Recorder *rec, PanelRef paper, const School *school, size_t j,
                              RowRef carries)
{
    rec_cues(rec, cues);
    const CellId b = school->b.at[j], base = school->typed.b;
    Digits p = digits_new(rec, school->a.count + 1, j);
    const RowRef row = paper_digits(rec, paper, p, NULL, 0);
    rec_iteration(rec);
    rec_note(rec, row, "$× {0}$", b);
    rec_step(rec, EACH_B,
             j ? "Now multiply {0} by the digit {1}. The row starts under that digit, since it "
                 "stands for that place."
               : "Multiply {0} by the last digit, {1}, working from the right.",
             school->x, b);

    CellId carry = NO_CELL;
    for (size_t i = 0; i < school->a.count; i++) {
        const CellId a = school->a.at[i];
        rec_index(rec, (int64_t)i, (int64_t)j);
        const CellId t = rec_sign(rec, carry) ? rec_let(rec, "t = a[i]*b[j] + carry", a, b, carry)
                                              : rec_let(rec, "t = a[i]*b[j]", a, b);
        school_count_product(rec, school);
        rec_count_many(rec, DIGIT_ADDITIONS, rec_sign(rec, carry) != 0,
                       digit_bits(school->typed.base));
        if (rec_compare(rec, t, base) < 0) {
            carry = NO_CELL;
            p.at[i] = rec_put(rec, row, i, t);
            rec_step(rec, PRODUCT, "{0} is a single digit: write it, with nothing to carry.", t);
            continue;
        }
        p.at[i] = rec_set(rec, row, i, "digit = t mod base", t, base);
        carry = rec_let(rec, "carry = floor(t / base)", t, base);
        paper_carry(rec, carries, i + 1, carry, PHRASE("carries of $× {0}$", b));
        rec_focus(rec, row);
        rec_step(rec, DIGIT, "{0} has two digits: write {1} and carry {2}.", t, p.at[i], carry);
    }
    if (carry == NO_CELL) {
        p.count--;
        return p;
    }
    p.at[p.count - 1] = rec_put(rec, row, p.count - 1, carry);
    rec_step(rec, LAST_CARRY, "{0} has no digits left, so the carry {1} goes in front.", school->x,
             carry);
    return p;
}

/* A row takes a step to start, one for each digit of A, and perhaps one for its last carry. */
static void foresee(Recorder *rec, const School *school)
{
    const uint64_t n = school->a.count, m = school->b.count, columns = m > 1 ? n + m - 1 : 0;
    uint64_t steps = SCHOOL_OUTER_STEPS + m * (1 + n) + columns;
    rec_expect_steps(rec, steps);
    mpz_ptr row = rec_integer(rec), overflow = rec_integer(rec);
    mpz_ui_pow_ui(overflow, school->typed.base, n);
    for (size_t j = 0; j < m; j++) {
        mpz_mul(row, rec_value(rec, school->x), rec_value(rec, school->b.at[j]));
        steps += mpz_cmp(row, overflow) >= 0;
    }
    rec_expect_steps(rec, steps);
}

static void run(Recorder *rec, const Input *input)
{
    const School school = school_begin(rec, numerals_read(rec, input));
    foresee(rec, &school);
    const size_t rows = school.b.count, width = school.a.count + rows;
    const PanelRef paper = rec_paper(rec, "");
    const RowRef *carries = carry_rows(rec, paper, &school);
    school_write_factors(rec, paper, &school, width);
    rec_step(rec, SIGNS, "Write {1} under {0}. Each digit of {1} will make one row.", school.x,
             school.y);

    Digits *partial = rec_array(rec, Digits, rows);
    for (size_t j = 0; j < rows; j++)
        partial[j] = partial_product(rec, paper, &school, j, carries[j]);
    rec_iteration(rec);
    school_finish(
        rec, &school,
        rows > 1 ? paper_sum(rec, paper, partial, rows, school.typed, width, SUM, DIGIT_ADDITIONS)
                 : partial[0],
        SUM);
}

const Method multiply_long = {
    .command = &multiply_command,
    .name = "long",
    .names = "long multiplication",
    .words = "school|schoolbook|grade|pencil",
    .title = "Long multiplication",
    .summary = "partial products, shifted, then summed",
    .about = "Multiply the top number by each digit of the bottom one, starting each row under its "
             "digit, and add the rows. Every digit meets every other, so two numbers of $n$ digits "
             "take $n^2$ digit products.",
    .example = "4786 53",
    .instead = SCHOOL_INSTEAD,
    .options = TAKES_BASES,
    .pseudocode =
        {
            [SIGNS] = "write $abs(B)$ under $abs(A)$",
            [EACH_B] = "for each $b[j]$, shifted by $j$",
            [EACH_A] = "  for each $a[i]$",
            [PRODUCT] = "    $t ← a[i]*b[j] + carry$",
            [DIGIT] = "    write $t mod base$, carry on",
            [LAST_CARRY] = "  put any carry in front",
            [SUM] = "add the rows",
        },
    .counters = SCHOOL_COUNTERS,
    .law = {"n²", .exponent = 2, .factor = 1},
    .run = run,
};
