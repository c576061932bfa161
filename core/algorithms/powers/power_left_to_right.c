/* Square and multiply, from the leading bit of the exponent down: Horner's rule in the exponent.
 * Invariant: the value is x^e, where e is the number that the bits read so far spell.
 * The leading bit is 1, so the first row is x itself and costs nothing. */
#include "algorithms/powers/power.h"

enum { START, FIRST, LOOP, SQUARE, MULTIPLY, RETURN };
enum { BIT, EXPONENT, SQUARED, VALUE };

static const Column columns[] = {[BIT] = {"bit", "bit"},
                                 [EXPONENT] = {"exponent", "e"},
                                 [SQUARED] = {"squared", "v^2"},
                                 [VALUE] = {"value", "v = x^e"}};

static void write_nest(Recorder *rec, Power power, int64_t leading)
{
    Draft nest = {0};
    for (int64_t place = leading - 1; place > 0; place--)
        rec_draft(rec, &nest, "(");
    ratio_draft_base(rec, &nest, power.x);
    for (int64_t place = leading - 1; place >= 0; place--) {
        rec_draft(rec, &nest, "^2");
        if (mpz_tstbit(rec_value(rec, power.n), (mp_bitcnt_t)place)) {
            rec_draft(rec, &nest, " * ");
            ratio_draft_base(rec, &nest, power.x);
        }
        rec_draft(rec, &nest, place > 0 ? ")" : "");
    }
    power_write_product(rec, power, nest.phrase);
    rec_step(rec, RETURN,
             "All the work in one line, from the inside out: a squaring for each bit after the "
             "first, and a factor {0} for each 1.",
             ratio_cell(rec, power.x));
}

static Ratio raise_by_horner(Recorder *rec, Power power)
{
    const int64_t leading = power_write_binary(rec, power, FIRST, "left");
    const PanelRef table = power_table(rec, power, columns, COUNT_OF(columns));
    rec_iteration(rec);
    RowRef row = rec_row(rec, table);
    rec_set(rec, row, BIT, "bit = 1");
    CellId e = rec_set(rec, row, EXPONENT, "e = 1");
    Ratio value = power_put(rec, row, VALUE, power.x);
    const CellId base = rec_get(rec, row, VALUE);
    rec_step(rec, FIRST, "The leading bit is 1, so start from the base itself, {0}.", base);

    for (int64_t place = leading - 1; place >= 0; place--) {
        const CellId before = e, above = rec_get(rec, row, VALUE);
        rec_iteration(rec);
        row = rec_row(rec, table);
        const CellId i = rec_given_small(rec, "i: the place of the bit", place);
        const CellId bit = rec_put(rec, row, BIT, power_bit(rec, power, i));
        e = rec_set(rec, row, EXPONENT, "e ← 2*e + bit", before, bit);
        rec_step(rec, LOOP,
                 "The next bit is {0}. The bits read so far spell {1}, the next exponent.", bit, e);

        value = power_put(rec, row, SQUARED, power_multiply(rec, power, "v ← v^2", value, NULL));
        if (rec_sign(rec, bit) == 0) {
            value = power_put(rec, row, VALUE, value);
            rec_step(
                rec, SQUARE,
                "Squaring {0} doubles the exponent from {1} to {2}. The bit is 0, so that is all.",
                above, before, e);
            continue;
        }
        rec_step(rec, SQUARE,
                 "Squaring {0} doubles the exponent {1}, which leaves it one short of {2}.", above,
                 before, e);
        value = power_put(rec, row, VALUE, power_multiply(rec, power, "v ← v*x", value, &power.x));
        rec_step(rec, MULTIPLY, "The bit is 1, so one more factor {0} brings the exponent to {1}.",
                 base, e);
    }
    rec_mark(rec, rec_get(rec, row, VALUE), MARK_ANSWER);
    /* For n = 1 or 2 the line would only repeat the question. */
    if (mpz_cmp_ui(rec_value(rec, power.n), 2) > 0 && leading < SPELT_BITS)
        write_nest(rec, power, leading);
    power_binary_bound(rec, power, leading);
    return value;
}

static void run(Recorder *rec, const Input *input)
{
    power_run(rec, input, raise_by_horner, RETURN);
}

const Method power_left_to_right = {
    .command = &power_command,
    .name = "left-to-right",
    .names = "square and multiply",
    .words = "left to right; square multiply",
    .title = "Square and multiply",
    .summary = "square for each bit from the left, and multiply by the base for each 1",
    .about =
        "Read the exponent's bits from the left. One more bit doubles the exponent $e$ read so "
        "far, and adds 1 if the bit is 1. So square the value $v$ of the row above, and for a 1 "
        "multiply by $x$ as well: $v = x^e$ in every row. With a modulus, every product is "
        "reduced at once.",
    .instead = POWER_INSTEAD,
    .options = TAKES(OPTION_MOD),
    .pseudocode =
        {
            [START] = "make $n ≥ 0$",
            [FIRST] = "$v ← x$",
            [LOOP] = "for each later bit",
            [SQUARE] = "  $v ← v^2$",
            [MULTIPLY] = "  if $bit = 1$: $v ← v*x$",
            [RETURN] = "return $v$",
        },
    .counters = {POWER_COUNTER},
    .law = {"2·log₂ n"},
    .run = run,
};
