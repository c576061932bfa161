/* A power by its definition: n factors, and so n − 1 multiplications.
 * Invariant: the value is x^e. */
#include <math.h>

#include "algorithms/forecast.h"
#include "algorithms/powers/power.h"
#include "support/bounds.h"

enum { START, FIRST, LOOP, MULTIPLY, RETURN };
enum { EXPONENT, VALUE };

enum { STRETCHES = 16, SAMPLES = 3, SHORTEST_STRETCH = 1000 };

static const Column columns[] = {[EXPONENT] = {"exponent", "e"}, [VALUE] = {"value", "v = x^e"}};

static uint64_t bits_of(const Recorder *rec, CellId cell)
{
    return mpz_sizeinbase(rec_value(rec, cell), 2);
}

/* x^e has more than e·log₂|x| bits. */
static void foresee_growth(Forecast *forecast, mpz_srcptr x, uint64_t rows)
{
    long twos = 0;
    const double front = fabs(mpz_get_d_2exp(&twos, x));
    const double limbs = mpz_sgn(x) ? (log2(front) + (double)twos) / GMP_NUMB_BITS : 0;
    if (limbs * (double)rows * GMP_NUMB_BITS > LIMIT_VALUE_BITS)
        recorder_refuse_limit(forecast->rec, "100,000 digits in a value");
    for (uint64_t e = 2; e <= rows; e++)
        forecast_values(forecast, 1, 2, (size_t)(limbs * (double)e));
}

/* Residues are nearly always as long as the modulus, but those of 1, -1 or 2 need not be, and to
 * find them all is the whole work. So each stretch of rows is reckoned by the shortest of a few. */
static void foresee_residues(Forecast *forecast, mpz_srcptr x, mpz_srcptr m, uint64_t rows)
{
    const uint64_t stretch = (rows - 1) / STRETCHES;
    if (stretch < SHORTEST_STRETCH)
        return;
    mpz_ptr residue = rec_integer(forecast->rec);
    Random random = {0};
    for (uint64_t first = 2; first < 2 + STRETCHES * stretch; first += stretch) {
        size_t limbs = mpz_size(m);
        for (int k = 0; k < SAMPLES; k++) {
            mpz_powm_ui(residue, x, random_between(&random, first, first + stretch - 1), m);
            limbs = MIN(limbs, mpz_size(residue));
        }
        forecast_values(forecast, stretch, 3, limbs - (limbs > 0));
    }
}

static int64_t foresee_rows(Recorder *rec, Power power)
{
    mpz_srcptr n = rec_value(rec, power.n), top = rec_value(rec, power.x.top);
    const uint64_t rows = mpz_fits_uint_p(n) ? mpz_get_ui(n) : UINT32_MAX;
    Forecast forecast = {.rec = rec};
    forecast_steps(&forecast, 2, 2);
    forecast_steps(&forecast, rows - 1, 3);
    forecast_rows(&forecast, rows, COUNT_OF(columns));
    forecast_values(&forecast, rows - 1, 1, 1);
    if (power.m != NO_CELL) {
        foresee_residues(&forecast, top, rec_value(rec, power.m), rows);
    } else {
        foresee_growth(&forecast, top, rows);
        if (power.x.bottom != NO_CELL)
            foresee_growth(&forecast, rec_value(rec, power.x.bottom), rows);
    }
    return (int64_t)rows;
}

static const Cue cues[] = {
    {"e ← e + 1", .when = ASK_NEVER},
    {0},
};

static Ratio raise_by_definition(Recorder *rec, Power power)
{
    rec_cues(rec, cues);
    const int64_t rows = foresee_rows(rec, power);
    const PanelRef table = power_table(rec, power, columns, COUNT_OF(columns));
    RowRef row = rec_row(rec, table);
    rec_set(rec, row, EXPONENT, "e = 1");
    Ratio value = power_put(rec, row, VALUE, power.x);
    const CellId base = rec_get(rec, row, VALUE);
    rec_step(rec, FIRST,
             "The power is a product of {1} {1|copy|copies} of {0}. Start with the first.", base,
             power.n);
    for (int64_t factors = 2; factors <= rows; factors++) {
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
              rec_given_small(rec, "bound", 2 * ((int64_t)bits_of(rec, power.n) - 1)));
    return value;
}

static void run(Recorder *rec, const Input *input)
{
    power_run(rec, input, raise_by_definition, RETURN);
}

const Method power_naive = {
    .command = &power_command,
    .name = "naive",
    .words = "repeated multiplication; naive*",
    .title = "Repeated multiplication",
    .summary = "multiply by the base again and again",
    .about =
        "Each row is the row above times $x$, so $x^n$ takes $n - 1$ multiplications. One more "
        "digit in $n$ makes that ten times as many, which is why the other methods square.",
    .example = "3 10",
    .instead = "Use -m right-to-left, which needs at most two multiplications for each bit of the "
               "exponent.",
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
    .law = {"n − 1"},
    .run = run,
};
