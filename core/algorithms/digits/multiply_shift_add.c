/* Shift and add, in binary whatever base the numbers were written in.
 * Invariant: after bit j, the sum is A times the number made of B's bits 0 to j. */
#include "algorithms/digits/school.h"
#include "algorithms/forecast.h"

enum { START, EACH_BIT, TEST, ADD, RETURN };

static Digits shifted(Recorder *rec, Digits a, size_t shift)
{
    const Digits copy = digits_new(rec, a.count, shift);
    for (size_t i = 0; i < a.count; i++)
        copy.at[i] = a.at[i];
    return copy;
}

/* Each 1 after the first brings a sum, with a step for each place up to the top of its row. */
static void foresee(Recorder *rec, const School *school, size_t width)
{
    const size_t n = school->a.count;
    Forecast forecast = {.rec = rec};
    forecast_steps(&forecast, SCHOOL_OUTER_STEPS + school->b.count, 1);
    bool first = true;
    for (size_t j = 0; j < school->b.count; j++) {
        if (rec_sign(rec, school->b.at[j]) == 0)
            continue;
        forecast_rows(&forecast, 1, width - j);
        forecast_cells(&forecast, n, 1);
        if (!first) {
            forecast_steps(&forecast, j + n, 1);
            forecast_cells(&forecast, j + n, 1);
            forecast_rows(&forecast, 2, width);
            forecast_slots(&forecast, width);
        }
        first = false;
    }
}

static void run(Recorder *rec, const Input *input)
{
    Numerals binary = numerals_read(rec, input);
    binary.base = 2;
    binary.b = rec_given_small(rec, "base", 2);
    rec_in_base(rec, binary.x, 2);
    rec_in_base(rec, binary.y, 2);
    const School school = school_begin(rec, binary);
    const size_t width = school.a.count + school.b.count;
    foresee(rec, &school, width);
    const CellId x = in_decimal(rec, school.x), y = in_decimal(rec, school.y);
    const PanelRef paper = rec_paper(rec, "");
    school_write_factors(rec, paper, &school, width);
    rec_note(rec, rec_home(rec, school.a.at[0]), "{0}", x);
    rec_note(rec, rec_home(rec, school.b.at[0]), "{0}", y);
    rec_step(rec, START,
             "In binary every digit is 0 or 1, so each partial product is either nothing or {0} "
             "itself, shifted.",
             school.x);

    Digits rows[2] = {{0}};
    for (size_t j = 0; j < school.b.count; j++) {
        const CellId bit = school.b.at[j],
                     place = rec_given_small(rec, "j: the place of the bit", (int64_t)j);
        rec_iteration(rec);
        if (rec_sign(rec, bit) == 0) {
            rec_step(rec, TEST, "Bit {0} is {1}, so there is nothing to add.", place, bit);
            continue;
        }
        const bool first = rows[0].count == 0;
        rows[!first] = shifted(rec, school.a, j);
        const RowRef row = paper_digits(rec, paper, rows[!first], first ? NULL : "$+$", width);
        rec_note(rec, row, "${0}*2^{1} = {2}$", x, place, rec_let(rec, "A*2^j", x, place));
        rec_count_many(rec, DIGIT_PRODUCTS, school.a.count, 1);
        rec_step(rec, TEST,
                 rec_equals(rec, place, 0)
                     ? "Bit {0} is {1}, so take {2} as it stands."
                     : "Bit {0} is {1}, so take {2}, shifted {0} {0|place|places} to the left.",
                 place, bit, school.x);
        if (!first)
            rows[0] = paper_sum(rec, paper, rows, 2, binary, width, ADD, DIGIT_ADDITIONS);
    }
    /* A lone row has not been added to anything, so its empty places are still to be filled. */
    const Digits product = digits_new(rec, width, 0);
    for (size_t place = 0; place < width; place++)
        product.at[place] = digit_in_place(rows[0], place);
    school_finish(rec, &school, product, RETURN);
}

const Method multiply_shift_add = {
    .command = &multiply_command,
    .name = "shift-add",
    .names = "russian peasant",
    .words = "shift and add; peasant",
    .title = "Shift and add",
    .summary = "in binary: add the shifted A for each bit of B that is 1",
    .about = "Long multiplication in binary needs no multiplication table. Each bit of $B$ that is "
             "1 adds a copy of $A$, shifted to that bit's place, to a running sum. Copying a bit "
             "counts as one digit product.",
    .example = "13 11",
    .instead = "Try -m karatsuba --cutoff 100, or -m long --base 2^32.",
    .options = TAKES_BASES,
    .hand_bits = 4,
    .pseudocode =
        {
            [START] = "$sum ← 0$",
            [EACH_BIT] = "for each bit $b[j]$ of $abs(B)$",
            [TEST] = "  if $b[j] = 1$, shift $abs(A)$ by $j$",
            [ADD] = "    and add it to $sum$",
            [RETURN] = "return $sum$",
        },
    .counters = {{"bits copied", COST_PRODUCT}, {"bit additions", COST_LINEAR}},
    .law = {"n²", .exponent = 2},
    .run = run,
};
