/* Conversion by Horner's rule: the old digits are evaluated from the left, in the new base's
 * arithmetic. Invariant: v is the number made of the digits read so far. */
#include "algorithms/digits/base.h"

enum { START, LOOP, NEXT, RETURN };
enum { DIGIT, VALUE, DECIMAL_VALUE };
enum { MULTIPLICATIONS };

static const Column columns[] = {[DIGIT] = {"digit", "`digit`"},
                                 [VALUE] = {"value", "v"},
                                 [DECIMAL_VALUE] = {"decimal", "`decimal`"}};

static CellId in_new_base(Recorder *rec, Conversion conversion, CellId cell)
{
    return rec_in_base(rec, rec_let(rec, "{0}", cell), conversion.to);
}

static void run(Recorder *rec, const Input *input)
{
    const Conversion conversion = base_begin(rec, input);
    const CellId base = rec_given_small(rec, "b: the old base", (int64_t)conversion.from);
    const CellId b = in_new_base(rec, conversion, base);
    const Digits digits = digits_of(rec, conversion.size, conversion.from, 'n');
    const bool to_decimal = conversion.to == DECIMAL;
    const PanelRef table =
        rec_table_phrase(rec, columns, COUNT_OF(columns) - to_decimal, PHRASE(""));
    CellId v = NO_CELL;
    for (size_t i = digits.count; i-- > 0;) {
        const CellId before = v;
        rec_iteration(rec);
        rec_index(rec, (int64_t)i, NO_INDEX);
        const RowRef row = rec_row(rec, table);
        const CellId written = rec_put(rec, row, DIGIT, digits.at[i]),
                     digit = in_new_base(rec, conversion, written);
        v = before ? rec_set(rec, row, VALUE, "v ← v*b + n[i]", before, b, digit)
                   : rec_set(rec, row, VALUE, "v ← n[i]", digit);
        rec_in_base(rec, v, conversion.to);
        if (!to_decimal)
            rec_put(rec, row, DECIMAL_VALUE, in_decimal(rec, v));
        if (before) {
            rec_count(rec, MULTIPLICATIONS, before, base);
            rec_step(rec, NEXT,
                     rec_small(rec, digit) < DECIMAL
                         ? "One more digit makes all that came before worth {0} times as much. "
                           "Then add the digit {2}."
                         : "One more digit makes all that came before worth {0} times as much. "
                           "Then add the digit {1}, which is worth {2}.",
                     b, written, digit);
        } else {
            rec_step(rec, START,
                     to_decimal ? "Start with the leading digit of {0}."
                                : "Start with the leading digit of {0}. All the arithmetic is in "
                                  "the new base, where the old base {1} is {2}.",
                     conversion.size, base, b);
        }
    }
    Draft check = {0};
    rec_draft(rec, &check, "$");
    base_draft_expansion(rec, &check, base_written_digits(rec, conversion), base);
    rec_draft(rec, &check, " = {0}$", in_decimal(rec, v));
    rec_check_phrase(rec, check.phrase);
    rec_bound(rec, MULTIPLICATIONS, rec_given_small(rec, "most", (int64_t)digits.count - 1),
              "one fewer than there are digits, and no power is ever worked out");
    base_finish(rec, conversion, v, RETURN);
}

const Method base_horner = {
    .command = &base_command,
    .name = "horner",
    .names = "horner",
    .words = "horner rule",
    .title = "Horner's rule",
    .summary = "evaluate the digits from the left: multiply by the base, add the next",
    .about = "Read the digits from the left, keeping the value $v$ of those read so far: multiply "
             "it by the old base $b$ and add the next digit. The arithmetic is done in the new "
             "base, so this is the easy way into decimal.",
    .example = "101101 --from 2 --to 10",
    .options = TAKES(OPTION_FROM) | TAKES(OPTION_TO),
    .pseudocode =
        {
            [START] = "$v ←$ the leading digit",
            [LOOP] = "for each further digit $n[i]$",
            [NEXT] = "  $v ← v*b + n[i]$",
            [RETURN] = "return $v$",
        },
    .counters = {{"multiplications", COST_PRODUCT}},
    .run = run,
};
