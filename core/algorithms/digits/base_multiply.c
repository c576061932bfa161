/* The digits after the point, by repeated multiplication. With the fraction r/q held exactly, the
 * remainder r decides all that follows, so the digits repeat from where a remainder returns.
 * Invariant: x = w + (the i digits found so far + r/q)/Bⁱ, and 0 ≤ r < q. */
#include <stdlib.h>
#include <string.h>

#include "algorithms/digits/base.h"
#include "reader/pointed.h"

enum { START, WHOLE, LOOP, PRODUCT, DIGIT, REMAINDER, RETURN };
enum { R, T, D, LEFT };
enum { MULTIPLICATIONS };
enum { MOST_PLACES = 2000, MOST_SPELT_OUT = 8 };

static const Column columns[] = {[R] = {"r", "r"},
                                 [T] = {"t", "t"},
                                 [D] = {"digit", "`digit`"},
                                 [LEFT] = {"remainder", "`remainder`"}};

typedef struct {
    CellId p, q; /* the magnitude, in lowest terms */
    CellId whole, base;
    Base to;
    CellList digits, remainders; /* each digit, and the remainder that it came from */
    Places places;
} Work;

/* Not whole and in lowest terms; one in three is a decimal with two places. */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    enum { FEWEST_BITS = 3, TWENTIETHS = 20, HUNDREDTHS = 5 };
    static const int bases[] = {2, 2, 2, 3, 5, 8, 16, DECIMAL};
    const int to = bases[random_between(random, 0, COUNT_OF(bases) - 1)];
    bits = MAX(bits, FEWEST_BITS);
    if (to != DECIMAL && random_between(random, 0, 2) == 0) {
        draw_number(random, bits, arguments);
        text_add_format(arguments, ".%02d",
                        HUNDREDTHS * (int)random_between(random, 1, TWENTIETHS - 1));
    } else {
        mpz_t top, bottom, inverse;
        mpz_inits(top, bottom, inverse, NULL);
        do {
            random_bits(random, top, (unsigned)random_between(random, bits - 1, bits + 2));
            random_bits(random, bottom, bits);
        } while (!mpz_invert(inverse, top, bottom));
        draw_value(top, arguments);
        text_add_char(arguments, '/');
        digits_write(arguments, bottom, DECIMAL);
        mpz_clears(top, bottom, inverse, NULL);
    }
    text_add_format(arguments, " --to %d", to);
}

static CellId place_count(Recorder *rec, size_t count)
{
    return rec_given_small(rec, "places: how many digits", (int64_t)count);
}

/* What digits are worth, given as one number: w + f/Bᵐ + g/(Bᵐ·(Bᵏ − 1)), where f is the m fixed
 * digits and g the k that repeat. */
static void draft_worth(Recorder *rec, Draft *draft, mpz_srcptr digits, Places places, Base base)
{
    const char *how = "digits: some of the digits, read as one number";
    mpz_ptr whole = rec_integer(rec), fixed = rec_integer(rec), period = rec_integer(rec);
    mpz_ui_pow_ui(period, base, places.period);
    mpz_fdiv_qr(whole, period, digits, period);
    mpz_ui_pow_ui(fixed, base, places.fixed);
    mpz_fdiv_qr(whole, fixed, whole, fixed);
    const CellId b = rec_given_small(rec, "base", (int64_t)base),
                 m = place_count(rec, places.fixed), k = place_count(rec, places.period);
    rec_draft(rec, draft, "{0}", rec_in_base(rec, rec_given(rec, how, whole), base));
    if (places.fixed)
        rec_draft(rec, draft, " + frac({0}, {1}^{2})",
                  rec_in_base(rec, rec_given(rec, how, fixed), base), b, m);
    if (places.period)
        rec_draft(rec, draft,
                  places.fixed ? " + frac({0}, {1}^{3}*({1}^{2} - 1))"
                               : " + frac({0}, {1}^{2} - 1)",
                  rec_in_base(rec, rec_given(rec, how, period), base), b, k, m);
}

/* Each digit times the value of its place. */
static void draft_places(Recorder *rec, Draft *draft, mpz_srcptr all, size_t fixed, Base base)
{
    const CellId b = rec_given_small(rec, "b: the old base", (int64_t)base);
    const Digits digits =
        digits_of(rec, rec_given(rec, "N: the digits, with no point", all), base, 'n');
    for (size_t i = MAX(digits.count, fixed); i-- > 0;) {
        const CellId digit = i < digits.count ? rec_in_base(rec, digits.at[i], DECIMAL)
                                              : rec_given_small(rec, "digit", 0);
        const CellId place =
            rec_given_small(rec, "i: the place", imaxabs((int64_t)i - (int64_t)fixed));
        rec_draft(rec, draft, i < fixed ? "frac({0}, {1}^{2})" : "{0}*{1}^{2}", digit, b, place);
        rec_draft(rec, draft, i ? " + " : "");
    }
}

/* A number with a point, or in another base, becomes a fraction in decimal. */
static void read_digits(Recorder *rec, Work *work, PanelRef lines, Base from)
{
    Places places;
    expansion_measure(&places, rec_value(rec, work->q), from, MOST_TYPED_PLACES);
    mpz_ptr digits = rec_integer(rec);
    mpz_ui_pow_ui(digits, from, places.fixed + places.period);
    mpz_mul(digits, digits, rec_value(rec, work->p));
    mpz_fdiv_q(digits, digits, rec_value(rec, work->q));
    const CellId written = base_marked(rec, base_pointed(rec, false, digits, places, from), from);
    Draft line = {0};
    rec_draft(rec, &line, "{0} = ", written);
    if (from != DECIMAL && !places.period &&
        MAX(digits_count(digits, from), places.fixed) <= MOST_SPELT_OUT)
        draft_places(rec, &line, digits, places.fixed, from);
    else
        draft_worth(rec, &line, digits, places, from);
    rec_draft(rec, &line, rec_equals(rec, work->q, 1) ? " = {0}" : " = frac({0}, {1})", work->p,
              work->q);
    rec_line_phrase(rec, lines, line.phrase);
    const CellId old = rec_given_small(rec, "b: the old base", (int64_t)from);
    rec_step(rec, START,
             places.period
                 ? "First write {0} as a fraction. Digits that repeat are a geometric "
                   "series, whose sum has a power of {1}, less 1, below it."
                 : "First write {0} as a fraction, so that nothing is rounded. Each place "
                   "is worth $frac(1, {1})$ of the one to its left.",
             written, old);
}

static const Cue cues[] = {
    {"p: the top", .ask = "the numerator of the number, in lowest terms",
     .hint = "Write the digits as a fraction over a power of their base, and cancel."},
    {"q: the bottom", .ask = "the denominator of the number, in lowest terms",
     .hint = "Write the digits as a fraction over a power of their base, and cancel."},
    {"w = floor", .ask = "the whole part of $frac({0}, {1})$"},
    {"w: {0} in base", .ask = "the whole part {0}",
     .hint = "Divide by {1} again and again. The remainders are the digits, from the right."},
    {"d[i] = floor(t", .ask = "the next digit: the whole part of $frac({0}, {1})$"},
    {0},
};

static CellId split(Recorder *rec, Work *work, PanelRef lines, bool negative)
{
    rec_cues(rec, cues);
    work->whole = rec_let(rec, "w = floor(p / q)", work->p, work->q);
    const CellId r = rec_let(rec, "r = p - w*q", work->p, work->whole, work->q);
    rec_line(rec, lines, "frac({0}, {1}) = {2} + frac({3}, {1})", work->p, work->q, work->whole, r);
    Draft sentence = {0};
    rec_draft(rec, &sentence, negative ? "The minus sign can wait until the end. " : "");
    rec_draft(rec, &sentence,
              rec_sign(rec, r) ? "The whole part {0} goes before the point, and $frac({1}, {2})$ "
                                 "gives the digits after it."
                               : "{0} is whole, so it needs no point and nothing is multiplied.",
              work->whole, r, work->q);
    rec_step_phrase(rec, START, sentence.phrase);
    if (work->to != DECIMAL &&
        mpz_cmp_ui(rec_value(rec, work->whole), MIN(work->to, DECIMAL)) >= 0) {
        const CellId converted =
            rec_found(rec, rec_value(rec, work->whole), "w: {0} in base {1}, by repeated division",
                      work->whole, work->base);
        rec_line(rec, lines, "{0} = {1}", work->whole, rec_in_base(rec, converted, work->to));
        rec_opens(rec, "base {0} --to {1}", work->whole, work->base);
        rec_step(rec, WHOLE, "Dividing {0} by {1} again and again gives its digits, {2}.",
                 work->whole, work->base, converted);
    }
    return r;
}

/* Records one digit, and returns the remainder. */
static CellId next_digit(Recorder *rec, Work *work, PanelRef table, CellId before)
{
    rec_cues(rec, cues);
    rec_iteration(rec);
    rec_index(rec, (int64_t)work->digits.count + 1, NO_INDEX);
    const RowRef row = rec_row(rec, table);
    const CellId r = rec_put(rec, row, R, before), q = work->q;
    const CellId t = rec_set(rec, row, T, "t = r*B", r, work->base);
    rec_count(rec, MULTIPLICATIONS, r, work->base);
    rec_step(
        rec, PRODUCT,
        "Multiplying $frac({0}, {1})$ by the base {2} moves its first digit in front of the point.",
        r, q, work->base);
    const CellId digit = rec_set(rec, row, D, "d[i] = floor(t / q)", t, q);
    if (work->to <= LARGEST_LETTER_BASE && rec_small(rec, digit) >= DECIMAL) {
        const char letter[] = {(char)('A' + rec_small(rec, digit) - DECIMAL), '\0'};
        rec_note(rec, row, "written {0}", rec_words(rec, letter));
    }
    rec_step(rec, DIGIT, "The whole part of $frac({0}, {1})$ is {2}, so that is the digit.", t, q,
             digit);
    rec_append(rec, &work->remainders, r);
    rec_append(rec, &work->digits, digit);
    return rec_set(rec, row, LEFT, "r ← t - d[i]*q", t, digit, q);
}

static void find_digits(Recorder *rec, Work *work, CellId r)
{
    const PanelRef table =
        rec_table(rec, columns, "Multiplying $frac(r, {0})$ by {1}", work->q, work->base);
    while (rec_sign(rec, r) && !work->places.period) {
        r = next_digit(rec, work, table, r);
        size_t first = 0;
        while (first < work->remainders.count &&
               rec_compare(rec, work->remainders.items[first], r) != 0)
            first++;
        work->places = (Places){first, work->remainders.count - first};
        if (work->places.period) {
            rec_mark(rec, work->remainders.items[first], MARK_CHOSEN);
            rec_mark(rec, r, MARK_CHOSEN);
        }
        rec_step(rec, REMAINDER,
                 work->places.period
                     ? "The remainder {0} has been here before. It must lead to the "
                       "same digits as it did then, again and again."
                 : rec_sign(rec, r) ? "Taking the digit away leaves $frac({0}, {1})$, which holds "
                                      "the digits still to come."
                                    : "Nothing is left, so the digits end here.",
                 r, work->q);
    }
}

static void finish(Recorder *rec, const Work *work, const Input *input)
{
    rec_index(rec, NO_INDEX, NO_INDEX);
    mpz_ptr digits = rec_integer(rec);
    mpz_set(digits, rec_value(rec, work->whole));
    for (size_t i = 0; i < work->digits.count; i++) {
        mpz_mul_ui(digits, digits, work->to);
        mpz_add(digits, digits, rec_value(rec, work->digits.items[i]));
    }
    Draft check = {0};
    rec_draft(rec, &check, "the digits are worth $");
    draft_worth(rec, &check, digits, work->places, work->to);
    rec_draft(rec, &check, " = frac({0}, {1})$", work->p, work->q);
    rec_check_phrase(rec, check.phrase);
    const CellId most = rec_let(rec, "q - 1", work->q);
    rec_bound(rec, MULTIPLICATIONS, most, "at most {0}, one for each remainder but 0", most);
    base_answer_pointed(rec, input, digits, work->places, RETURN);
}

static void run(Recorder *rec, const Input *input)
{
    rec_cues(rec, cues);
    const Base from = input_base(input, OPTION_FROM);
    const bool negative = mpz_sgn(input_number(input, 0)) < 0;
    const bool in_digits = from != DECIMAL || strchr(input->shown.items[0], '.');
    mpz_ptr p = rec_integer(rec), q = rec_integer(rec);
    mpz_abs(p, input_number(input, 0));
    mpz_set_ui(q, 1);
    if (input->fractional)
        mpz_set(q, input_number(input, 1));
    Work work = {.to = base_wanted(input)};
    if (!expansion_measure(&(Places){0}, q, work.to, MOST_PLACES))
        recorder_refuse_limit(rec, "2,000 digits after the point");
    work.base = rec_given_small(rec, "B: the new base", (int64_t)work.to);
    work.p = in_digits ? rec_found(rec, p, "p: the top of the digits' sum, in lowest terms")
                       : rec_given(rec, "p: the numerator", p);
    work.q = in_digits ? rec_found(rec, q, "q: the bottom of the digits' sum, in lowest terms")
                       : rec_given(rec, "q: the denominator", q);
    const PanelRef lines = rec_equations(rec, "", "");
    if (in_digits)
        read_digits(rec, &work, lines, from);
    const CellId r = split(rec, &work, lines, negative);
    if (rec_sign(rec, r))
        find_digits(rec, &work, r);
    finish(rec, &work, input);
}

const Method base_multiply = {
    .command = &base_command,
    .name = "multiply",
    .words = "repeated|successive multiplication",
    .stands_in = true,
    .title = "Digits after the point",
    .summary = "repeated multiplication, for fractions; a remainder that returns shows the repeat",
    .about =
        "Multiplying a fraction $frac(r, q)$ by $B$ moves its first digit in front of the "
        "point. Take that digit away and do the same with what is left, reading the digits from "
        "the top down. There are only $q$ remainders, so either 0 comes and the digits end, or "
        "one returns and they repeat.",
    .example = "5.1 --to 2",
    .instead = "Try a smaller denominator. If it is coprime to the base, 'order BASE DENOMINATOR' "
               "gives the length of the repeat.",
    .options = TAKES(OPTION_FROM) | TAKES(OPTION_TO),
    .draw = draw,
    .hand_bits = 4,
    .pseudocode =
        {
            [START] = "$abs(x) = frac(p, q) = w + frac(r, q)$",
            [WHOLE] = "write $w$ in base $B$",
            [LOOP] = "until $r$ is 0 or returns",
            [PRODUCT] = "  $t ← r*B$",
            [DIGIT] = "  $d[i] ← floor(t / q)$",
            [REMAINDER] = "  $r ← t - d[i]*q$",
            [RETURN] = "return $w . d[1] d[2] …$",
        },
    .counters = {{"multiplications", COST_PRODUCT}},
    .run = run,
};
