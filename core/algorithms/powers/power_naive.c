/* A power by its definition: n factors, and so n − 1 multiplications.
 * Invariant: the value is x^e. */
#include "algorithms/powers/power.h"
#include "support/bounds.h"

enum { START, FIRST, LOOP, MULTIPLY, RETURN };
enum { EXPONENT, VALUE };

/* What a row takes in the trace besides the digits of its value, generously. */
enum { ROW_BYTES = 1024, BYTE_BITS = 8 };

#define INSTEAD \
    "Use -m right-to-left, which needs at most two multiplications for each bit of the exponent."

static const Column columns[] = {[EXPONENT] = {"exponent", "e"}, [VALUE] = {"value", "v = x^e"}};

static uint64_t bits_of(const Recorder *rec, CellId cell)
{
    return mpz_sizeinbase(rec_value(rec, cell), 2);
}

static long foresee_rows(Recorder *rec, Power power)
{
    mpz_srcptr n = rec_value(rec, power.n);
    const uint64_t rows = mpz_fits_uint_p(n) ? mpz_get_ui(n) : UINT64_MAX;
    rec_expect_steps(rec, rows);
    /* Without a modulus the values grow evenly, so on average they are half the last. */
    const uint64_t bits =
        power.m != NO_CELL
            ? bits_of(rec, power.m)
            : (bits_of(rec, power.x.top) + bits_of(rec, power.x.bottom) - 2) * rows / 2;
    if ((bits / BYTE_BITS + ROW_BYTES) * rows > LIMIT_TRACE_BYTES)
        rec_refuse(rec, PROBLEM_LIMIT,
                   "With these numbers, power -m naive would pass the limit of 512 MiB for a "
                   "trace. " INSTEAD);
    return (long)rows;
}

static Ratio raise_by_definition(Recorder *rec, Power power)
{
    const long rows = foresee_rows(rec, power);
    const PanelRef table = power_table(rec, power, columns, COUNT_OF(columns));
    RowRef row = rec_row(rec, table);
    rec_set(rec, row, EXPONENT, "e = 1");
    Ratio value = power_put(rec, row, VALUE, power.x);
    const CellId base = rec_get(rec, row, VALUE);
    rec_step(rec, FIRST, "The power is a product of {1} {1|factor|factors} {0}. Start with one.",
             base, power.n);
    for (long factors = 2; factors <= rows; factors++) {
        rec_iteration(rec);
        const CellId before = rec_get(rec, row, EXPONENT);
        row = rec_row(rec, table);
        const CellId e = rec_set(rec, row, EXPONENT, "e ← e + 1", before);
        value = power_put(rec, row, VALUE, power_multiply(rec, power, "v ← v*x", value, &power.x));
        rec_step(rec, MULTIPLY,
                 "Multiply by {0} again. That makes {1} factors, and the power has {2}.", base, e,
                 power.n);
    }
    rec_mark(rec, rec_get(rec, row, VALUE), MARK_ANSWER);
    const CellId most = rec_given_small(rec, "bound", rows - 1);
    rec_bound(rec, MULTIPLICATIONS, most, "$n - 1$ = {0}, where squaring needs at most {1}", most,
              rec_given_small(rec, "bound", 2 * ((long)bits_of(rec, power.n) - 1)));
    return value;
}

static void run(Recorder *rec, const Input *input)
{
    power_run(rec, input, raise_by_definition, RETURN);
}

const Method power_naive = {
    .command = &power_command,
    .name = "naive",
    .title = "Repeated multiplication",
    .summary = "multiply by the base again and again",
    .about =
        "Each row is the row above times $x$, so $x^n$ takes $n - 1$ multiplications. One more "
        "digit in $n$ makes that ten times as many, which is why the other methods square.",
    .example = "3 10",
    .instead = INSTEAD,
    .options = TAKES(OPTION_MOD),
    .hand_bits = 4,
    .pseudocode =
        {
            [START] = "make $n ≥ 0$",
            [FIRST] = "$v ← x$",
            [LOOP] = "for $e = 2, …, n$",
            [MULTIPLY] = "  $v ← v*x$",
            [RETURN] = "return $v$",
        },
    .counters = {POWER_COUNTER},
    .run = run,
};
