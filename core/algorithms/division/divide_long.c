/* Long division as on paper, in any base. It starts with the shortest front part of A that B fits
 * into; after that every digit is worked, zeros too.
 * Invariant: the part of A brought down so far is B times the quotient so far, plus the remainder.
 */
#include <math.h>

#include "algorithms/division/divide.h"
#include "algorithms/forecast.h"

enum { START, LOOP, DIGIT, PRODUCT, SUBTRACT, BRING_DOWN, SIGNS, RETURN };
enum { PART, Q, TAKEN, LEFT };
enum { DIGIT_PRODUCTS, QUOTIENT_DIGITS };

static const Column columns[] = {[PART] = {"part", "`part`"},
                                 [Q] = {"digit", "q[i]"},
                                 [TAKEN] = {"product", "q[i]*B"},
                                 [LEFT] = {"remainder", "r"}};

typedef struct {
    Numerals n;
    CellId divisor;
    Digits a, q;
    PanelRef paper, table;
    RowRef quotient, remainder; /* on the paper */
} Work;

static const Cue cues[] = {
    {"part: the fewest", .ask = "the first digits that {0} goes into",
     .hint = "Take digits from the left until they make {0} or more, or there are no more."},
    {0},
};

/* The place of the quotient's leading digit, and the front part of A that ends there. */
static size_t first_place(Recorder *rec, const Work *work, CellId *part)
{
    rec_cues(rec, cues);
    mpz_ptr front = rec_integer(rec);
    size_t place = work->a.count;
    do {
        mpz_mul_ui(front, front, work->n.base);
        mpz_add(front, front, rec_value(rec, work->a.at[--place]));
    } while (place > 0 && mpz_cmp(front, rec_value(rec, work->divisor)) < 0);
    *part = rec_in_base(
        rec,
        rec_found(rec, front, "part: the fewest leading digits that {0} fits into, or all of them",
                  work->divisor),
        work->n.base);
    return place;
}

static Digits digits_at(Recorder *rec, const Work *work, CellId number, size_t place)
{
    Digits digits = digits_of(rec, number, work->n.base, '\0');
    digits.shift = place;
    return digits;
}

/* Divides one part, and returns its remainder. */
static CellId divide_part(Recorder *rec, Work *work, RowRef row, size_t place)
{
    const Base base = work->n.base;
    const CellId part = rec_get(rec, row, PART), divisor = work->divisor;
    rec_index(rec, (int64_t)place, NO_INDEX);
    const CellId digit = work->q.at[place] =
        rec_in_base(rec, rec_set(rec, row, Q, "q[i] = floor(part / B)", part, divisor),
                    base <= LARGEST_LETTER_BASE ? base : DECIMAL);
    rec_put(rec, work->quotient, place, digit);
    rec_count_many(rec, QUOTIENT_DIGITS, 1, digit_bits(base));
    rec_focus(rec, work->remainder);
    rec_step(rec, DIGIT,
             rec_sign(rec, digit) ? "The digit {0} is how many whole times {1} fits into {2}. It "
                                    "goes above the last digit of {2}."
                                  : "{1} does not fit into {2}. The digit {0} must still be "
                                    "written, to keep the others in their places.",
             digit, divisor, part);

    const CellId product =
        rec_in_base(rec, rec_set(rec, row, TAKEN, "q[i]*B", digit, divisor), base);
    const size_t end = place + digits_count(rec_value(rec, part), base);
    paper_digits(rec, work->paper, digits_at(rec, work, product, place), "$-$", end);
    rec_count_many(rec, DIGIT_PRODUCTS, digits_count(rec_value(rec, divisor), base),
                   digit_bits(base));
    rec_step(rec, PRODUCT, "That accounts for {0} of the {1}. Write it underneath.", product, part);

    const CellId r = rec_set(rec, row, LEFT, "r = part - product", part, product);
    const Digits left = digits_at(rec, work, r, place);
    const size_t spare = place > 0; /* for the digit that comes down next */
    rec_places(rec, work->paper, ROW_RULE, place, end - place);
    work->remainder = rec_places(rec, work->paper, ROW_PLAIN, place - spare, left.count + spare);
    for (size_t i = 0; i < left.count; i++)
        rec_put(rec, work->remainder, i + spare, left.at[i]);
    rec_step(rec, SUBTRACT, "{0} is left. It is less than {1}, so the digit was not too small.", r,
             divisor);
    return r;
}

/* A number in the table, and again on the paper, where each of its digits is a cell. */
static void foresee_written(Forecast *forecast, mpz_srcptr number, Base base)
{
    const double digits = (double)(mpz_sizeinbase(number, 2) - 1) / log2((double)base);
    forecast_values(forecast, 1, 2, mpz_size(number));
    forecast_values(forecast, (uint64_t)digits, 1, 1);
    forecast_rows(forecast, 1, (size_t)digits);
    forecast_slots(forecast, (uint64_t)digits);
}

/* The division on bare numbers, from the part that ends in this place. */
static void foresee(Recorder *rec, const Work *work, CellId first, size_t place)
{
    const Base base = work->n.base;
    Forecast forecast = {.rec = rec};
    mpz_ptr part = rec_integer(rec), product = rec_integer(rec), r = rec_integer(rec);
    mpz_set(part, rec_value(rec, first));
    for (;;) {
        mpz_mod(r, part, rec_value(rec, work->divisor));
        mpz_sub(product, part, r);
        foresee_written(&forecast, product, base);
        foresee_written(&forecast, r, base);
        forecast_rows(&forecast, 1, (mpz_sizeinbase(part, 2) - 1) / digit_bits(base)); /* a rule */
        if (place-- == 0)
            return;
        mpz_mul_ui(part, r, base);
        mpz_add(part, part, rec_value(rec, work->a.at[place]));
        forecast_values(&forecast, 1, 3, mpz_size(part));
        forecast_steps(&forecast, 4, 2);
    }
}

/* For magnitudes; returns the remainder, and leaves the quotient's digits in `work`. */
static CellId divide_magnitudes(Recorder *rec, Work *work, CellId dividend)
{
    work->a = digits_of(rec, dividend, work->n.base, 'a');
    CellId part = NO_CELL;
    size_t place = first_place(rec, work, &part);
    foresee(rec, work, part, place);
    work->q = digits_new(rec, place + 1, 0);
    work->paper = rec_paper(rec, "");
    work->quotient = paper_digits(rec, work->paper, work->q, NULL, 0);
    rec_places(rec, work->paper, ROW_RULE, 0, work->a.count);
    work->remainder = paper_digits(rec, work->paper, work->a, NULL, 0);
    rec_lead(rec, work->remainder, rec_words(rec, "{0} )", work->divisor));
    work->table = rec_table(rec, columns, "");
    RowRef row = rec_row(rec, work->table);
    rec_put(rec, row, PART, part);
    rec_focus(rec, work->remainder);
    rec_step(
        rec, START,
        "Take digits from the left of {0} until {1} fits into them, or there are no more: {2}.",
        dividend, work->divisor, part);
    for (;;) {
        const CellId r = divide_part(rec, work, row, place);
        if (place-- == 0)
            return r;
        rec_iteration(rec);
        rec_index(rec, (int64_t)place, NO_INDEX);
        row = rec_row(rec, work->table);
        part = rec_set(rec, row, PART, "part = r*base + a[i]", r, work->n.b, work->a.at[place]);
        rec_put(rec, work->remainder, 0, work->a.at[place]);
        rec_step(rec, BRING_DOWN, "Bring down the next digit, {0}, beside the {1}. That makes {2}.",
                 work->a.at[place], r, part);
    }
}

static void restore_signs(Recorder *rec, const Work *work, CellId dividend, CellId *q, CellId *r)
{
    const Numerals n = work->n;
    const PanelRef panel = rec_equations(rec, "rll", "The signs go back");
    rec_iteration(rec);
    rec_line(rec, panel, "{0} & = & {1}*{2} + {3}", dividend, work->divisor, *q, *r);
    const bool overshoots = rec_sign(rec, n.x) < 0 && rec_sign(rec, *r) != 0;
    const bool opposite = (rec_sign(rec, n.x) < 0) != (rec_sign(rec, n.y) < 0);
    if (overshoots) {
        *q = rec_let(rec, opposite ? "q ← -(q + 1)" : "q ← q + 1", *q);
        *r = rec_let(rec, "r ← B - r", work->divisor, *r);
    } else if (opposite) {
        *q = rec_let(rec, "q ← -q", *q);
    }
    rec_line(rec, panel, "{0} & = & {1}*{2} + {3}", n.x, n.y, *q, *r);
    rec_step(rec, SIGNS,
             overshoots ? "Negating would make the remainder negative, so go one multiple of {0} "
                          "further down, and count up from there."
                        : "The quotient takes care of the signs, and the remainder stays as it is.",
             work->divisor);
}

static void run(Recorder *rec, const Input *input)
{
    Work work = {.n = divide_begin(rec, input)};
    const CellId dividend = magnitude_of(rec, work.n.x);
    work.divisor = magnitude_of(rec, work.n.y);
    const bool has_signs = dividend != work.n.x || work.divisor != work.n.y;
    if (has_signs)
        rec_step(rec, START, "Divide {0} by {1} first, and see to the signs afterwards.", dividend,
                 work.divisor);
    CellId r = divide_magnitudes(rec, &work, dividend), q = digits_value(rec, work.q, work.n.base);
    if (has_signs)
        restore_signs(rec, &work, dividend, &q, &r);

    const CellId m = rec_given_small(rec, "m", (int64_t)work.q.count),
                 n = rec_given_small(
                     rec, "n", (int64_t)digits_count(rec_value(rec, work.divisor), work.n.base));
    const CellId most = rec_let(rec, "m*n", m, n);
    rec_bound(rec, DIGIT_PRODUCTS, most, "the length of $q$ times that of $B$, ${0}*{1} = {2}$", m,
              n, most);
    divide_check(rec, work.n, q, r);
    if (!has_signs)
        rec_focus(rec, work.quotient);
    divide_finish(rec, work.n, q, r, RETURN);
}

const Method divide_long = {
    .command = &divide_command,
    .name = "long",
    .names = "long division",
    .title = "Long division",
    .summary = "as on paper, in any base, with zero digits worked too",
    .about = "Find the quotient a digit at a time from the left: see how often $B$ fits into the "
             "part in hand, take that much away, and bring down the next digit. The table has a "
             "row for each digit of the quotient.",
    .example = "5219 17",
    .instead = "Try -m theorem, or larger digits with --base 2^32.",
    .options = TAKES_BASES,
    .hand_bits = 12,
    .pseudocode =
        {
            [START] = "$part ←$ enough digits of $abs(A)$",
            [LOOP] = "repeat",
            [DIGIT] = "  $q[i] ← floor(part / B)$",
            [PRODUCT] = "  write $q[i]*B$ underneath",
            [SUBTRACT] = "  $r ← part - q[i]*B$",
            [BRING_DOWN] = "  $part ← r*base +$ next digit",
            [SIGNS] = "see to the signs",
            [RETURN] = "return $q, r$",
        },
    .counters = {[DIGIT_PRODUCTS] = {"digit products", COST_PRODUCT},
                 [QUOTIENT_DIGITS] = {"quotient digits", COST_PRODUCT}},
    .run = run,
};
