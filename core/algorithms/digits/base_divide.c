/* Conversion by repeated division, in decimal arithmetic. The remainders are the digits, last
 * first. Invariant: N = n·Bⁱ + (the number made of the i digits found so far). */
#include "algorithms/digits/base.h"

enum { START, LOOP, QUOTIENT, DIGIT, SHIFT, RETURN };
enum { N, Q, D };
enum { DIVISIONS };

static const Column columns[] = {[N] = {"n", "n", .ends_at_zero = true},
                                 [Q] = {"quotient", "`quotient`"},
                                 [D] = {"digit", "`digit`"}};

static void digit_step(Recorder *rec, RowRef row, CellId n, CellId digit, Base base)
{
    if (base <= LARGEST_LETTER_BASE && rec_small(rec, digit) >= DECIMAL) {
        const char letter[] = {(char)('A' + rec_small(rec, digit) - DECIMAL), '\0'};
        rec_note(rec, row, "written {0}", rec_words(rec, letter));
    }
    rec_step(rec, DIGIT,
             "The remainder {0} is the last digit of {1} in the new base. The quotient holds the "
             "other digits.",
             digit, n);
}

static void draft_written(Recorder *rec, Draft *draft, Conversion conversion)
{
    const CellId old = rec_given_small(rec, "b: the old base", (int64_t)conversion.from);
    base_draft_expansion(rec, draft, base_written_digits(rec, conversion), old);
}

/* The divisions are done in decimal, so a number written in another base is expanded first. */
static CellId expand(Recorder *rec, Conversion conversion, const char *written)
{
    const CellId old = rec_given_small(rec, "b: the old base", (int64_t)conversion.from),
                 n = rec_found(rec, rec_value(rec, conversion.size),
                               "N: each digit of {0} times its power of {1}, added up",
                               conversion.size, old);
    Draft line = {0}, command = {0};
    rec_draft(rec, &line, "{0} = ", conversion.size);
    draft_written(rec, &line, conversion);
    rec_draft(rec, &line, " = {0}", n);
    rec_line_phrase(rec, rec_equations(rec, "", ""), line.phrase);
    rec_draft(rec, &command, "base ");
    rec_draft(rec, &command, written + (*written == '-'));
    rec_draft(rec, &command, " --from {0} --to 10 -m horner", old);
    rec_opens_phrase(rec, command.phrase);
    rec_step(rec, START,
             "The dividing is done in decimal, so first multiply each digit by its power of {0} "
             "and add. That makes {1}.",
             old, n);
    return n;
}

static const Cue cues[] = {
    {"q = floor(n / B)", .ask = "how many whole times {1} goes into {0}"},
    {"d[i] = n", .ask = "the remainder of {0} on division by {2}"},
    {0},
};

static void run(Recorder *rec, const Input *input)
{
    rec_cues(rec, cues);
    const Conversion conversion = base_begin(rec, input);
    const CellId base = rec_given_small(rec, "B: the new base", (int64_t)conversion.to),
                 start = conversion.from == DECIMAL
                             ? conversion.size
                             : expand(rec, conversion, input->shown.items[0]);
    const PanelRef table = rec_table(rec, columns, "");
    CellList digits = {0};
    CellId q = NO_CELL;
    do {
        rec_iteration(rec);
        rec_index(rec, (int64_t)digits.count, NO_INDEX);
        const RowRef row = rec_row(rec, table);
        const CellId n =
            digits.count ? rec_set(rec, row, N, "n ← q", q) : rec_set(rec, row, N, "n = N", start);
        if (digits.count)
            rec_step(rec, SHIFT, "The digits still to be found are those of the quotient, {0}.", n);
        else
            rec_step(rec, START,
                     "Divide {0} by {1} again and again. The digits come out from the right.", n,
                     base);
        q = rec_set(rec, row, Q, "q = floor(n / B)", n, base);
        rec_count(rec, DIVISIONS, n, base);
        rec_step(rec, QUOTIENT, "Dividing by the base {0} drops the last digit.", base);
        rec_append(rec, &digits, rec_set(rec, row, D, "d[i] = n - q*B", n, q, base));
        digit_step(rec, row, n, digits.items[digits.count - 1], conversion.to);
    } while (rec_sign(rec, q) != 0);

    const Digits found = {.at = digits.items, .count = digits.count};
    rec_iteration(rec);
    const CellId converted = digits_value(rec, found, conversion.to);
    rec_line(rec, rec_equations(rec, "", ""), "{0} = {1}", start, converted);
    rec_step(rec, RETURN,
             "The quotient is 0, so there are no more digits. Read them from the bottom up.");

    Draft check = {0};
    rec_draft(rec, &check, "$");
    base_draft_expansion(rec, &check, found, base);
    rec_draft(rec, &check, " = ");
    if (conversion.from == DECIMAL)
        rec_draft(rec, &check, "{0}", start);
    else
        draft_written(rec, &check, conversion);
    rec_draft(rec, &check, "$");
    rec_check_phrase(rec, check.phrase);
    const CellId length =
        rec_given_small(rec, "length", (int64_t)digits_count(rec_value(rec, start), conversion.to));
    rec_bound(rec, DIVISIONS, length, "one for each digit, $floor(log[B] N) + 1$ for $N > 0$");
    base_finish(rec, conversion, converted, RETURN);
}

const Method base_divide = {
    .command = &base_command,
    .name = "divide",
    .words = "repeated|successive division; division",
    .title = "Change of base",
    .summary = "repeated division; the remainders are the digits",
    .about = "The remainder on division by $B$ is the last digit in base $B$, and the quotient is "
             "the number without that digit. Repeat until nothing is left, and read the remainders "
             "from the bottom up.",
    .options = TAKES(OPTION_FROM) | TAKES(OPTION_TO),
    .pseudocode =
        {
            [START] = "$n ← abs(N)$",
            [LOOP] = "for $i = 0, 1, …$",
            [QUOTIENT] = "  $q ← floor(n / B)$",
            [DIGIT] = "  $d[i] ← n - q*B$",
            [SHIFT] = "  $n ← q$; stop if it is 0",
            [RETURN] = "return $… d[2] d[1] d[0]$",
        },
    .counters = {{"divisions", COST_DIVISION}},
    .run = run,
};
