/* Stein's algorithm on bare numbers, to reckon the size of the trace that stein.c would record.
 * Every row holds new numbers as long as the inputs, so long inputs soon pass the limit. */
#include "algorithms/euclid/stein.h"
#include "algorithms/forecast.h"

enum { PLAIN_SLOTS = 6, EXTENDED_SLOTS = 8 };

typedef struct {
    mpz_ptr value, x, y;
} Side;

typedef struct {
    Forecast forecast;
    bool extended;
    Side l, s;
    mpz_ptr first_l, first_s; /* L and S */
} Rehearsal;

static Side side_new(Recorder *rec)
{
    return (Side){rec_integer(rec), rec_integer(rec), rec_integer(rec)};
}

/* A row, its action and its step. The plain table repeats l and s in binary. */
static void add_row(Rehearsal *run, unsigned copies)
{
    forecast_rows(&run->forecast, 1, run->extended ? EXTENDED_SLOTS : PLAIN_SLOTS);
    forecast_cells(&run->forecast, 1, 0);
    forecast_cells(&run->forecast, run->extended ? copies : copies + 2, 1);
    forecast_steps(&run->forecast, 1, 2);
}

static void add_value(Rehearsal *run, mpz_srcptr value)
{
    forecast_values(&run->forecast, 1, 1, mpz_size(value));
}

/* A row in which one side is new, and the other is copied. */
static void add_change(Rehearsal *run, Side side)
{
    add_row(run, run->extended ? 3 : 1);
    add_value(run, side.value);
    if (!run->extended)
        return;
    add_value(run, side.x);
    add_value(run, side.y);
    forecast_steps(&run->forecast, 1, 2);
}

static void halve(mpz_ptr value)
{
    mpz_tdiv_q_2exp(value, value, 1);
}

static void halve_while_even(Rehearsal *run, Side side)
{
    while (mpz_even_p(side.value)) {
        halve(side.value);
        if (run->extended) {
            if (mpz_odd_p(side.x) || mpz_odd_p(side.y)) {
                mpz_add(side.x, side.x, run->first_s);
                mpz_sub(side.y, side.y, run->first_l);
            }
            halve(side.x);
            halve(side.y);
        }
        add_change(run, side);
    }
}

static void swap_if_smaller(Rehearsal *run)
{
    if (mpz_cmp(run->s.value, run->l.value) >= 0)
        return;
    const Side l = run->l;
    run->l = run->s;
    run->s = l;
    add_row(run, run->extended ? 6 : 2);
}

static void subtract(Rehearsal *run)
{
    mpz_sub(run->s.value, run->s.value, run->l.value);
    mpz_sub(run->s.x, run->s.x, run->l.x);
    mpz_sub(run->s.y, run->s.y, run->l.y);
    add_change(run, run->s);
}

/* For l, s > 0. Leaves their gcd in l. */
static void rehearse(Rehearsal *run)
{
    mp_bitcnt_t twos = 0;
    for (; mpz_even_p(run->l.value) && mpz_even_p(run->s.value); twos++) {
        halve(run->l.value);
        halve(run->s.value);
        add_row(run, 0);
        add_value(run, run->l.value);
        add_value(run, run->s.value);
        forecast_values(&run->forecast, 1, 1, 1);
    }
    if (run->extended) {
        mpz_set(run->first_l, run->l.value);
        mpz_set(run->first_s, run->s.value);
        mpz_set_ui(run->l.x, 1);
        mpz_set_ui(run->s.y, 1);
    }
    do {
        halve_while_even(run, run->l);
        halve_while_even(run, run->s);
        swap_if_smaller(run);
        subtract(run);
    } while (mpz_sgn(run->s.value) != 0);
    mpz_mul_2exp(run->l.value, run->l.value, twos);
    /* The first row, and the step that puts the twos back. */
    add_row(run, 2);
    forecast_steps(&run->forecast, 1, 2);
}

void stein_foresee(Recorder *rec, const Input *input, bool extended)
{
    Rehearsal run = {{.rec = rec},  extended,         side_new(rec),
                     side_new(rec), rec_integer(rec), rec_integer(rec)};
    for (size_t k = 0; k < input->numbers.count; k++) {
        mpz_abs(run.s.value, input_number(input, k));
        if (mpz_sgn(run.l.value) == 0)
            mpz_set(run.l.value, run.s.value);
        else if (mpz_sgn(run.s.value) != 0)
            rehearse(&run);
    }
}
