/* Invariant: after column i, the digits written and the carry (or, negated, the borrow) make up
 * the sum (or difference) of the two numbers' places 0 to i. The table has a row a column. */
#include "algorithms/digits/columns.h"

enum { COLUMN_OPERATIONS };
enum { I, A, B, IN, T, DIGIT, OUT, COLUMN_COUNT };

typedef struct {
    const char *sign, *label, *opens;
    Column columns[COLUMN_COUNT];
    const char *start, *none, *take_over, *total;
    CellId (*passed)(Recorder *rec, CellId t, CellId base);
    const char *first_step, *total_step, *passes_step, *stays_step;
} Style;

static CellId carry_of(Recorder *rec, CellId t, CellId base)
{
    return rec_let(rec, "carry = floor(t / base)", t, base);
}

static CellId borrow_of(Recorder *rec, CellId t, CellId base)
{
    (void)base;
    return rec_found_small(rec, rec_sign(rec, t) < 0,
                           "borrow: 1 if $t < 0$, else 0; here $t = {0}$", t);
}

static const Style styles[] = {
    [COLUMNS_ADD] =
        {
            .sign = "$+$",
            .label = "carries",
            .opens = "add {0} {1}",
            .columns = {{"i", "i"},
                        {"a", "a[i]"},
                        {"b", "b[i]"},
                        {"in", "`in`"},
                        {"t", "t"},
                        {"digit", "c[i]"},
                        {"carry", "`carry`"}},
            .start = "Write {1} under {0}, lined up on the right, and add a column at a time from "
                     "there.",
            .none = "carry = 0",
            .take_over = "in = carry",
            .total = "t = a[i] + b[i] + carry",
            .passed = carry_of,
            .first_step =
                "Add the digits {0} and {1} of the first column. Nothing has been carried yet.",
            .total_step =
                "Add the digits {0} and {1} of this column, and the carry {2} that came into it.",
            .passes_step =
                "{0} is too large for one digit: write {1}, and carry {2} into the next column.",
            .stays_step = "{0} is a single digit: write it, with nothing to carry.",
        },
    [COLUMNS_SUBTRACT] =
        {
            .sign = "$-$",
            .label = "borrows",
            .opens = "subtract {0} {1}",
            .columns = {{"i", "i"},
                        {"a", "a[i]"},
                        {"b", "b[i]"},
                        {"in", "`in`"},
                        {"t", "t"},
                        {"digit", "c[i]"},
                        {"borrow", "`borrow`"}},
            .start = "Write {1} under {0}, lined up on the right, and subtract a column at a time "
                     "from there.",
            .none = "borrow = 0",
            .take_over = "in = borrow",
            .total = "t = a[i] - b[i] - borrow",
            .passed = borrow_of,
            .first_step = "From {0} take the digit {1} below it. Nothing has been borrowed yet.",
            .total_step =
                "From {0} take the digit {1} below it, and the {2} that the last column borrowed.",
            .passes_step = "{0} is negative, so borrow 1 from the next column. Here it is worth "
                           "{3}, which makes the digit {1}.",
            .stays_step = "{0} is not negative: write it, with nothing to borrow.",
        },
};

typedef struct {
    const Style *style;
    Numerals numerals;
    bool other; /* not the operation that was asked for */
    Digits a, b, c;
    RowRef carries, result;
    PanelRef table;
} Work;

static unsigned line_of(const Work *work, unsigned line)
{
    return work->other ? COLUMNS_OTHER : line;
}

static CellId put_digit(Recorder *rec, RowRef row, size_t slot, Digits digits, size_t i)
{
    const CellId digit = digit_in_place(digits, i);
    return rec_put(rec, row, slot,
                   digit != NO_CELL ? digit
                                    : rec_given_small(rec, "digit: an empty place counts as 0", 0));
}

static const Cue cues[] = {
    {"t = a[i] + b", .ask = "$t$, the total of this column",
     .hint = "Add its two digits, and the carry that came in."},
    {"t = a[i] - b", .ask = "$t$, what this column comes to",
     .hint = "Take the lower digit from the upper, and then what the last column borrowed.",
     .ours = "We write the column before borrowing, and borrow in the next step."},
    {"c[i] = t mod", .ask = "$c[i]$, the digit to write in this column",
     .hint = "It is {0}, with {1} added or taken away if that is needed to make it one digit."},
    {"carry = floor", .ask = "the carry into the next column",
     .hint = "It is 1 if {0} is too large for one digit."},
    {"borrow:", .ask = "how much is borrowed from the next column",
     .hint = "A column borrows 1 if it would be negative without it."},
    {0},
};

static CellId do_column(Recorder *rec, Work *work, size_t i, CellId carry)
{
    rec_cues(rec, cues);
    const Style *style = work->style;
    const CellId base = work->numerals.b;
    rec_iteration(rec);
    rec_index(rec, (int64_t)i, NO_INDEX);
    const RowRef row = rec_row(rec, work->table);
    rec_put(rec, row, I, rec_given_small(rec, "i: the place, counted from the right", (int64_t)i));
    const CellId a = put_digit(rec, row, A, work->a, i), b = put_digit(rec, row, B, work->b, i);
    const CellId in =
        i ? rec_set(rec, row, IN, style->take_over, carry) : rec_set(rec, row, IN, style->none);
    const CellId t = rec_set(rec, row, T, style->total, a, b, in);
    /* On paper the borrowing comes first, so 3 − 7 is worked as 13 − 7. */
    if (rec_sign(rec, t) < 0)
        rec_any(rec, "({0} - {1} + {2} + {3})*({0} - {1} - {4} + {2} + {3}) = 0", t, a, b, in,
                base);
    rec_count_many(rec, COLUMN_OPERATIONS, 1, digit_bits(work->numerals.base));
    rec_step(rec, line_of(work, COLUMNS_TOTAL), i ? style->total_step : style->first_step, a, b,
             in);

    work->c.at[i] = rec_set(rec, row, DIGIT, "c[i] = t mod base", t, base);
    carry = rec_put(rec, row, OUT, style->passed(rec, t, base));
    rec_put(rec, work->result, i, work->c.at[i]);
    paper_carry(rec, work->carries, i + 1, carry, phrase_of(style->label));
    rec_focus(rec, row);
    if (rec_sign(rec, carry))
        rec_step(rec, line_of(work, COLUMNS_CARRY), style->passes_step, t, work->c.at[i], carry,
                 base);
    else
        rec_step(rec, line_of(work, COLUMNS_DIGIT), style->stays_step, t);
    return carry;
}

/* top ± bottom for magnitudes, where a difference is not negative. */
static CellId work_columns(Recorder *rec, Work *work, CellId top, CellId bottom)
{
    const Base base = work->numerals.base;
    work->a = digits_of(rec, top, base, 'a');
    work->b = digits_of(rec, bottom, base, 'b');
    const size_t places = MAX(work->a.count, work->b.count),
                 width = places + (work->style == &styles[COLUMNS_ADD]);
    work->c = digits_new(rec, width, 0);

    const PanelRef paper = rec_paper(rec, "");
    work->carries = rec_places(rec, paper, ROW_CARRIES, 0, width);
    paper_digits(rec, paper, work->a, NULL, 0);
    paper_digits(rec, paper, work->b, work->style->sign, width);
    rec_places(rec, paper, ROW_RULE, 0, width);
    work->result = paper_digits(rec, paper, work->c, NULL, 0);
    work->table = rec_table(rec, work->style->columns, "");
    if (work->other)
        numerals_open(rec, work->numerals, work->style->opens, top, bottom);
    rec_step(rec, line_of(work, COLUMNS_LOOP), work->style->start, top, bottom);

    CellId carry = NO_CELL;
    for (size_t i = 0; i < places; i++)
        carry = do_column(rec, work, i, carry);
    if (rec_sign(rec, carry)) {
        rec_iteration(rec);
        work->c.at[places] = rec_put(rec, work->result, places, carry);
        rec_step(
            rec, line_of(work, COLUMNS_RETURN),
            "No digits are left to add it to, so the last carry, {0}, becomes the leading digit.",
            carry);
    }
    rec_bound(rec, COLUMN_OPERATIONS, rec_given_small(rec, "n", (int64_t)places),
              "one for each digit of the longer number, so the work is linear");
    return digits_value(rec, work->c, base);
}

static void signs_step(Recorder *rec, const Work *work, const char *asked, bool negative,
                       CellId top, CellId bottom)
{
    const bool adds = work->style == &styles[COLUMNS_ADD];
    Draft line = {0};
    rec_draft(rec, &line, asked, work->numerals.x, work->numerals.y);
    rec_draft(rec, &line, negative ? " = -(" : " = ");
    rec_draft(rec, &line, adds ? "{0} + {1}" : "{0} - {1}", top, bottom);
    rec_draft(rec, &line, negative ? ")" : "");
    rec_line_phrase(rec, rec_equations(rec, "", ""), line.phrase);
    rec_step(rec, COLUMNS_SIGNS,
             adds ? "Both terms pull the same way, so add their sizes, {0} and {1}, and keep that "
                    "direction."
             : negative ? "Columns need the larger size on top, so take {1} from {0}. The {0} has "
                          "a minus before it, so the result has one too."
                        : "The signs make this a difference of sizes: take {1} from {0}, with the "
                          "larger on top.",
             top, bottom);
    rec_iteration(rec);
}

void columns_run(Recorder *rec, const Input *input, ColumnOperation operation)
{
    const Numerals n = numerals_read(rec, input);
    const bool adding = operation == COLUMNS_ADD;
    const bool x_down = rec_sign(rec, n.x) < 0, y_down = (rec_sign(rec, n.y) < 0) == adding;
    const ColumnOperation needed = x_down == y_down ? COLUMNS_ADD : COLUMNS_SUBTRACT;
    const bool swaps =
        needed == COLUMNS_SUBTRACT && mpz_cmpabs(rec_value(rec, n.x), rec_value(rec, n.y)) < 0;
    const bool negative = swaps ? y_down : x_down;
    const CellId top = magnitude_of(rec, swaps ? n.y : n.x),
                 bottom = magnitude_of(rec, swaps ? n.x : n.y);

    Work work = {.style = &styles[needed], .numerals = n, .other = needed != operation};
    if (top != n.x || bottom != n.y)
        signs_step(rec, &work, adding ? "{0} + {1}" : "{0} - {1}", negative, top, bottom);
    CellId value = work_columns(rec, &work, top, bottom);
    if (negative)
        value = rec_let(rec, "-value", value);
    rec_check(rec,
              adding ? "subtracting again, ${0} - {1} = {2}$" : "adding back, ${0} + {1} = {2}$",
              in_decimal(rec, value), in_decimal(rec, n.y), in_decimal(rec, n.x));
    numerals_answer(rec, n, adding ? "+" : "-", value, COLUMNS_RETURN);
}
