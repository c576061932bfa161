/* Square and multiply, from the lowest bit of the exponent up.
 * Invariant: in row i the square is x^(2^i), and the value is x to the power n mod 2^(i+1).
 * The first square that is used is copied, so no multiplication by 1 is counted. */
#include "algorithms/powers/power.h"

enum { START, BINARY, LOOP, SQUARE, TEST, MULTIPLY, RETURN };
enum { I, BIT, S, VALUE };

static const Column columns[] = {[I] = {"i", "i"},
                                 [BIT] = {"bit", "bit"},
                                 [S] = {"square", "`square `s"},
                                 [VALUE] = {"value", "`value `v"}};

static const Cue cues[] = {
    {"weight =", .when = ASK_NEVER},
    {0},
};

static void draft_factor(Recorder *rec, Draft *draft, Power power, int64_t place)
{
    rec_cues(rec, cues);
    ratio_draft_base(rec, draft, power.x);
    rec_draft(rec, draft, "^{0}",
              rec_let(rec, "weight = 2^i", rec_given_small(rec, "i: the place of the bit", place)));
}

static void write_product(Recorder *rec, Power power, int64_t leading)
{
    Draft product = {0}, sentence = {0};
    rec_draft(rec, &sentence,
              "Exponents add when powers multiply, and the 1 bits say ${0} = ", power.n);
    for (int64_t place = leading; place >= 0; place--) {
        if (!mpz_tstbit(rec_value(rec, power.n), (mp_bitcnt_t)place))
            continue;
        rec_draft(rec, &product, place < leading ? " * " : "");
        draft_factor(rec, &product, power, place);
        rec_draft(rec, &sentence, place < leading ? " + {0}" : "{0}",
                  product.phrase.cells[product.phrase.count - 1]);
    }
    rec_draft(rec, &sentence, "$.");
    power_write_product(rec, power, product.phrase);
    rec_step_phrase(rec, RETURN, sentence.phrase);
}

/* Says which power of x a row's square is. */
static void note_square(Recorder *rec, RowRef row, Power power, int64_t place)
{
    Draft note = {0};
    rec_draft(rec, &note, power.m == NO_CELL ? "$s = " : "$s ≡ ");
    draft_factor(rec, &note, power, place);
    rec_draft(rec, &note, "$");
    rec_note_phrase(rec, row, note.phrase);
}

/* `value` has no top until a square has been used. */
static Ratio use_bit(Recorder *rec, RowRef row, Power power, Ratio square, Ratio value)
{
    const CellId i = rec_get(rec, row, I), bit = rec_put(rec, row, BIT, power_bit(rec, power, i));
    const bool empty = value.top == NO_CELL;
    if (rec_sign(rec, bit) == 0) {
        if (empty)
            rec_set(rec, row, VALUE, "v = 1");
        else
            value = power_put(rec, row, VALUE, value);
        rec_step(rec, TEST, "Bit {0} is 0, so this square is not a factor. The value stays {1}.", i,
                 rec_get(rec, row, VALUE));
        return value;
    }
    value = power_put(rec, row, VALUE,
                      empty ? square : power_multiply(rec, power, "v ← v*s", value, &square));
    rec_step(
        rec, MULTIPLY,
        empty
            ? "Bit {0} is 1, so this square is a factor. It is the first, so the value is just {1}."
            : "Bit {0} is 1, so this square is a factor: multiply the value by {1}.",
        i, rec_get(rec, row, S));
    return value;
}

static Ratio raise_by_squares(Recorder *rec, Power power)
{
    const int64_t leading = power_write_binary(rec, power, BINARY, "right");
    const PanelRef table = power_table(rec, power, columns, COUNT_OF(columns));
    Ratio square = power.x, value = {0};
    RowRef row = {0};
    for (int64_t place = 0; place <= leading; place++) {
        const RowRef above = row;
        rec_iteration(rec);
        row = rec_row(rec, table);
        const CellId i =
            rec_put(rec, row, I, rec_given_small(rec, "i: the place of the bit", place));
        if (place > 0)
            square = power_multiply(rec, power, "s ← s^2", square, NULL);
        square = power_put(rec, row, S, square);
        if (leading < SPELT_BITS)
            note_square(rec, row, power, place);
        if (place == 0)
            rec_step(rec, LOOP, "Bit 0 is worth 1, so the squares start from the base itself, {0}.",
                     rec_get(rec, row, S));
        else
            rec_step(
                rec, SQUARE,
                "Bit {0} is worth twice the one before, and squaring {1} doubles its exponent.", i,
                rec_get(rec, above, S));
        value = use_bit(rec, row, power, square, value);
    }
    rec_mark(rec, rec_get(rec, row, VALUE), MARK_ANSWER);
    /* With a single 1 bit the line would only repeat the question. */
    if (mpz_popcount(rec_value(rec, power.n)) > 1 && leading < SPELT_BITS)
        write_product(rec, power, leading);
    power_binary_bound(rec, power, leading);
    return value;
}

static void run(Recorder *rec, const Input *input)
{
    power_run(rec, input, raise_by_squares, RETURN);
}

const Method power_right_to_left = {
    .command = &power_command,
    .name = "right-to-left",
    .names = "repeated squaring; successive squaring",
    .words = "right to left; by squaring",
    .title = "Repeated squaring",
    .summary = "square again and again, and multiply the squares whose bits are 1",
    .about =
        "Squaring again and again gives $x$, $x^2$, $x^4$, $x^8$ and so on, one to a row. The "
        "exponent is a sum of powers of 2, which its 1 bits name, so $x^n$ is the product of the "
        "squares in those rows. The value is that product so far. With a modulus, every "
        "product is reduced at once.",
    .instead = POWER_INSTEAD,
    .options = TAKES(OPTION_MOD),
    .pseudocode =
        {
            [START] = "make $n ≥ 0$",
            [BINARY] = "$s, v ← x, 1$",
            [LOOP] = "for bit $i = 0, 1, …$",
            [SQUARE] = "  if $i > 0$: $s ← s^2$",
            [TEST] = "  if $bit = 1$",
            [MULTIPLY] = "    $v ← v*s$",
            [RETURN] = "return $v$",
        },
    .counters = {POWER_COUNTER},
    .law = {"2·log₂ n"},
    .run = run,
};
