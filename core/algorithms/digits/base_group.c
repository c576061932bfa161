/* Conversion between two powers of one base g. A digit in base gᵃ is a digits in base g, whatever
 * its neighbours are, so the digits are spread out in base g and gathered again in other groups,
 * counting from the point. */
#include "algorithms/digits/base.h"
#include "reader/pointed.h"

enum { START, SPREAD, GROUP, GATHER, RETURN };
enum { GROUPS };
enum { LINE_WIDTH = 40, MOST_IN_LINE = 8 };

/* For the label, the groups and the point. */
static const char alignment[] = "lrrrrrrrrr";

/* The number in a base gˢⁱᶻᵉ. Both lists run from the right. */
typedef struct {
    Base base;
    size_t size, count, places; /* `places` of the `count` digits follow the point */
    CellId *digits;
    CellId *small; /* `size` digits in base g for each */
} Side;

typedef struct {
    Base common;
    CellId g;
    PanelRef panel;
} Board;

static void draw(Random *random, unsigned bits, Text *arguments)
{
    static const int pairs[][2] = {{2, 16}, {2, 16}, {2, 8},  {16, 2},
                                   {8, 2},  {16, 8}, {8, 16}, {3, 9}};
    const int *pair = pairs[random_between(random, 0, COUNT_OF(pairs) - 1)];
    mpz_t value;
    mpz_init(value);
    random_bits(random, value, bits);
    digits_write(arguments, value, (Base)pair[0]);
    mpz_clear(value);
    text_add_format(arguments, " --from %d --to %d", pair[0], pair[1]);
}

/* Euclid's algorithm on the exponents: the largest base that both are powers of, or 0. */
static Base common_base(Base a, Base b)
{
    if (a == b)
        return a;
    return MAX(a, b) % MIN(a, b) ? 0 : common_base(MAX(a, b) / MIN(a, b), MIN(a, b));
}

static Side side_of(Base base, Base common)
{
    Side side = {.base = base, .size = 1};
    for (; base > common; base /= common)
        side.size++;
    return side;
}

static CellId as_digit(Recorder *rec, CellId cell, Base base)
{
    return rec_in_base(rec, cell, base <= LARGEST_LETTER_BASE ? base : DECIMAL);
}

/* A line for the digits from `high` − 1 down to `low`, each in `width` slots. Where `cells` is
 * NULL, they are filled later. */
static RowRef add_line(Recorder *rec, const Board *board, const Side *side, size_t high, size_t low,
                       bool small, const CellId *cells)
{
    const size_t width = small ? side->size : 1;
    Draft line = {0};
    rec_draft(rec, &line, "`base {0}`",
              rec_given_small(rec, "base", (int64_t)(small ? board->common : side->base)));
    for (size_t i = high; i-- > low;) {
        rec_draft(rec, &line, i + 1 == side->places ? " &  . &  " : " &  ");
        for (size_t k = width; k-- > 0;)
            rec_draft(rec, &line, k && board->common > DECIMAL ? "{0}:" : "{0}",
                      cells ? cells[i * width + k] : NO_CELL);
    }
    return rec_line_phrase(rec, board->panel, line.phrase);
}

static size_t line_end(const Side *side, size_t high)
{
    const size_t fit = MAX(1, MIN(MOST_IN_LINE, LINE_WIDTH / (side->size + 2)));
    return high - MIN(high, fit);
}

static void spread(Recorder *rec, const Board *board, const Side *old)
{
    const CellId size = rec_given_small(rec, "a: digits in a group", (int64_t)old->size);
    for (size_t high = old->count, low = 0; high > 0; high = low) {
        low = line_end(old, high);
        rec_group(rec, add_line(rec, board, old, high, low, false, old->digits));
        const RowRef row = add_line(rec, board, old, high, low, true, NULL);
        for (size_t i = high, slot = 1; i-- > low;) {
            rec_iteration(rec);
            const CellId value = in_decimal(rec, old->digits[i]);
            for (size_t k = old->size; k-- > 0;) {
                const CellId place = rec_given_small(rec, "k: the place in the group", (int64_t)k);
                const CellId digit =
                    rec_let(rec, "digit = floor(n / g^k) mod g", value, board->g, place);
                old->small[i * old->size + k] =
                    rec_put(rec, row, slot++, as_digit(rec, digit, board->common));
            }
            rec_count(rec, GROUPS, value, NO_CELL);
            rec_step(rec, SPREAD,
                     "Write {0} with exactly {1} digits in base {2}. Any zeros in front hold the "
                     "other digits in their places.",
                     old->digits[i], size, board->g);
        }
    }
}

static CellId group_value(Recorder *rec, const Board *board, const Side *fresh, size_t i)
{
    Draft sum = {0};
    rec_draft(rec, &sum, "digit = ");
    const Digits group = digits_new(rec, fresh->size, 0);
    for (size_t k = 0; k < fresh->size; k++)
        group.at[k] = fresh->small[i * fresh->size + k];
    base_draft_expansion(rec, &sum, group, board->g);
    return as_digit(rec, rec_let_phrase(rec, sum.phrase), fresh->base);
}

static void gather(Recorder *rec, const Board *board, const Side *fresh)
{
    const CellId size = rec_given_small(rec, "b: digits in a group", (int64_t)fresh->size),
                 base = rec_given_small(rec, "B: the new base", (int64_t)fresh->base);
    for (size_t high = fresh->count, low = 0; high > 0; high = low) {
        low = line_end(fresh, high);
        rec_iteration(rec);
        rec_group(rec, add_line(rec, board, fresh, high, low, true, fresh->small));
        const RowRef row = add_line(rec, board, fresh, high, low, false, NULL);
        rec_step(rec, GROUP,
                 high < fresh->count ? "The groups of {0} go on in a new line."
                 : fresh->places ? "Cut the digits into groups of {0}, outwards from the point. "
                                   "Zeros at the two ends change nothing."
                                 : "Cut the digits into groups of {0}, from the right, where the "
                                   "units are. Zeros in front change nothing.",
                 size);
        for (size_t i = high, slot = 1; i-- > low;) {
            fresh->digits[i] = rec_put(rec, row, slot++, group_value(rec, board, fresh, i));
            rec_count(rec, GROUPS, fresh->digits[i], NO_CELL);
            rec_step(rec, GATHER,
                     "This group is worth {0}. That is less than {1}, so it is one digit, {2}.",
                     in_decimal(rec, fresh->digits[i]), base, fresh->digits[i]);
        }
    }
}

static void read_digits(Recorder *rec, const Input *input, Side *old)
{
    Places places = {0};
    mpz_ptr all = rec_integer(rec);
    if (input->fractional &&
        (!expansion_measure(&places, input_number(input, 1), old->base, MOST_TYPED_PLACES) ||
         places.period))
        rec_refuse(rec, PROBLEM_INPUT,
                   "The digits of '%s' never end, so they cannot all be grouped. Use -m multiply.",
                   excerpt(input->shown.items[0]).text);
    mpz_ui_pow_ui(all, old->base, places.fixed);
    mpz_mul(all, all, input_number(input, 0));
    if (input->fractional)
        mpz_divexact(all, all, input_number(input, 1));
    const Digits digits =
        digits_of(rec, rec_given(rec, "N: the digits, with no point", all), old->base, 'n');
    old->places = places.fixed;
    old->count = MAX(digits.count, old->places + 1);
    old->digits = rec_array(rec, CellId, old->count);
    for (size_t i = 0; i < old->count; i++)
        old->digits[i] = i < digits.count ? digits.at[i] : rec_given_small(rec, "digit", 0);
    old->small = old->size == 1 ? old->digits : rec_array(rec, CellId, old->count * old->size);
}

/* Moves the digits in base g to the new groups. Zeros fill the ends, and none stays in front. */
static void regroup(Recorder *rec, const Side *old, Side *fresh)
{
    const size_t after_point = old->places * old->size;
    fresh->places = (after_point + fresh->size - 1) / fresh->size;
    const size_t padding = fresh->places * fresh->size - after_point;
    size_t used = old->count * old->size;
    while (used > after_point + 1 && rec_sign(rec, old->small[used - 1]) == 0)
        used--;
    fresh->count = (padding + used + fresh->size - 1) / fresh->size;
    fresh->small = rec_array(rec, CellId, fresh->count * fresh->size);
    for (size_t k = 0; k < fresh->count * fresh->size; k++)
        fresh->small[k] = k >= padding && k < padding + used
                              ? old->small[k - padding]
                              : rec_given_small(rec, "zero: it fills a group", 0);
    fresh->digits = fresh->size == 1 ? fresh->small : rec_array(rec, CellId, fresh->count);
}

/* The digits as one number, less the zeros at the end of a fraction. */
static mpz_srcptr read_off(Recorder *rec, const Side *side, Places *places)
{
    size_t zeros = 0;
    while (zeros < side->places && rec_sign(rec, side->digits[zeros]) == 0)
        zeros++;
    *places = (Places){side->places - zeros, 0};
    return rec_value(
        rec, digits_value(rec, (Digits){side->digits + zeros, side->count - zeros}, side->base));
}

/* The two numerals are evaluated whole, each in its own base. */
static void draft_worth(Recorder *rec, Draft *draft, const Side *side, bool by_digits)
{
    const CellId base = rec_given_small(rec, "base", (int64_t)side->base);
    const Digits digits = digits_new(rec, side->count, 0);
    for (size_t i = 0; i < side->count; i++)
        digits.at[i] = by_digits ? in_decimal(rec, side->digits[i]) : side->digits[i];
    rec_draft(rec, draft, side->places ? "frac(" : "");
    if (by_digits)
        base_draft_expansion(rec, draft, digits, base);
    else
        rec_draft(rec, draft, "{0}", in_decimal(rec, digits_value(rec, digits, side->base)));
    if (side->places)
        rec_draft(rec, draft, ", {0}^{1})", base,
                  rec_given_small(rec, "places", (int64_t)side->places));
}

static void finish(Recorder *rec, const Input *input, const Side *old, const Side *fresh)
{
    Draft check = {0};
    rec_draft(rec, &check, "in decimal, $");
    draft_worth(rec, &check, fresh, fresh->size > 1);
    rec_draft(rec, &check, " = ");
    draft_worth(rec, &check, old, fresh->size == 1);
    rec_draft(rec, &check, "$");
    rec_check_phrase(rec, check.phrase);
    const size_t most = (old->size > 1 ? old->count : 0) + (fresh->size > 1 ? fresh->count : 0);
    rec_bound(rec, GROUPS, rec_given_small(rec, "most", (int64_t)most),
              "one for each digit that is spread out or gathered");
    Places places;
    mpz_srcptr digits = read_off(rec, fresh, &places);
    base_answer_pointed(rec, input, digits, places, RETURN);
}

static void start(Recorder *rec, const Board *board, const Side *old, const Side *fresh,
                  bool negative)
{
    Draft line = {0}, sentence = {0};
    for (const Side *side = old; side; side = side == old ? fresh : NULL) {
        if (side->size == 1 && (side == old || old->size > 1))
            continue;
        const CellId base = rec_given_small(rec, "base", (int64_t)side->base),
                     size = rec_given_small(rec, "exponent", (int64_t)side->size);
        rec_draft(rec, &line, line.length ? ",  {0} = {1}^{2}" : "{0} = {1}^{2}", base, board->g,
                  size);
        rec_draft(rec, &sentence,
                  sentence.length
                      ? ", and one in base {0} for {2}"
                      : "One digit in base {0} stands for {2} {2|digit|digits} in base {1}",
                  base, board->g, size);
    }
    rec_draft(rec, &sentence, ", so each group can be converted by itself.");
    rec_draft(rec, &sentence, negative ? " The minus sign can wait." : "");
    rec_line_phrase(rec, board->panel, line.phrase);
    rec_step_phrase(rec, START, sentence.phrase);
}

static void run(Recorder *rec, const Input *input)
{
    const Base from = input_base(input, OPTION_FROM), to = base_wanted(input);
    Board board = {.common = common_base(from, to)};
    if (!board.common)
        rec_refuse(
            rec, PROBLEM_INPUT,
            "Digits can be grouped only between powers of one base, such as 2, 8 and 16, and "
            "%" PRIu64 " and %" PRIu64 " are not. Use -m %s.",
            from, to, input->fractional ? "multiply" : "divide");
    Side old = side_of(from, board.common), fresh = side_of(to, board.common);
    read_digits(rec, input, &old);
    board.g = rec_given_small(rec, "g: the base that both are powers of", (int64_t)board.common);
    board.panel = rec_equations(rec, "", "");
    start(rec, &board, &old, &fresh, mpz_sgn(input_number(input, 0)) < 0);
    if (old.size > 1) {
        board.panel = rec_equations(rec, alignment, "");
        rec_main(rec, board.panel);
        spread(rec, &board, &old);
    }
    regroup(rec, &old, &fresh);
    if (fresh.size > 1) {
        board.panel = rec_equations(rec, alignment, "");
        rec_main(rec, board.panel);
        gather(rec, &board, &fresh);
    }
    finish(rec, input, &old, &fresh);
}

const Method base_group = {
    .command = &base_command,
    .name = "group",
    .words = "grouping|regrouping; grouping|regrouping digit|bit",
    .title = "Grouping digits",
    .summary = "between powers of one base, a group of digits at a time",
    .about = "If the old base is $g^a$ and the new one $g^b$, each old digit is $a$ digits in base "
             "$g$, and each $b$ of those are one new digit. Groups are counted from the point, or "
             "from the right of a whole number. No group affects another.",
    .example = "11010110 --from 2 --to 16",
    .options = TAKES(OPTION_FROM) | TAKES(OPTION_TO),
    .draw = draw,
    .hand_bits = 11,
    .pseudocode =
        {
            [START] = "the bases are $g^a$, $g^b$",
            [SPREAD] = "spread each digit into $a$",
            [GROUP] = "cut into groups of $b$",
            [GATHER] = "write each group as a digit",
            [RETURN] = "return the digits",
        },
    .counters = {{"groups", COST_LINEAR}},
    .run = run,
};
