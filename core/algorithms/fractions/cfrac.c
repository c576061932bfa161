#include "algorithms/fractions/cfrac.h"

#include "reader/operands.h"
#include "reader/surd.h"
#include "registry/answering.h"

bool cfrac_is_surd(const Input *input)
{
    return input->numbers.count == SURD_NUMBERS;
}

/* Where the roots cancel or come out exactly, what is left is a fraction like any other. */
static bool read_surd(Input *input, const char *typed, Problem *problem)
{
    Text shown = {0};
    Numbers surd = {0};
    bool read = surd_read(&surd, typed, &input->effort, problem);
    if (read)
        surd_write(&shown, surd.items);
    if (read && mpz_sgn(&surd.items[SURD_D]) == 0) {
        read = input_read_rational(input, text_string(&shown), problem);
    } else if (read) {
        for (size_t i = 0; i < surd.count; i++)
            mpz_set(numbers_add(&input->numbers), &surd.items[i]);
        words_add(&input->shown, text_string(&shown));
    }
    numbers_clear(&surd);
    text_clear(&shown);
    return read;
}

static bool read_number(Input *input, const Words *typed, Problem *problem)
{
    Text text = {0};
    lexemes_join_arguments(&text, typed);
    /* Only a mixed number has a gap in it: 3 -4 is not a difference. */
    Words operands = {0};
    const bool read =
        operands_split(&operands, typed, (Arity){1, 1}, problem) &&
        (operands.count == 1 || (operands.count == 2 && is_digit(*operands.items[1])) ||
         problem_set(problem, PROBLEM_INPUT, "cfrac needs one fraction, as in: cfrac 415/93")) &&
        (surd_is_typed(text_string(&text)) ? read_surd : input_read_rational)(
            input, text_string(&text), problem);
    words_clear(&operands);
    text_clear(&text);
    return read;
}

/* In lowest terms, and not whole. */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    enum { FEWEST_BITS = 3 };
    mpz_t top, bottom, inverse;
    mpz_inits(top, bottom, inverse, NULL);
    bits = MAX(bits, FEWEST_BITS);
    do {
        random_bits(random, top, bits);
        random_bits(random, bottom, bits - (unsigned)random_between(random, 0, 1));
    } while (!mpz_invert(inverse, top, bottom));
    draw_value(top, arguments);
    text_add_char(arguments, '/');
    digits_write(arguments, bottom, DECIMAL);
    mpz_clears(top, bottom, inverse, NULL);
}

static const Shape shapes[] = {
    {GIVES, "X; fraction X"},
    {ALLOWS, "finite|regular; expansion|expand|representation|represent|convert; rational; partial "
             "quotient"},
    {GIVES, "square root of D", "X = sqrt(@D)"},
    {ALLOWS, "infinite|periodic continued; period; quadratic irrational|surd; irrational|surd"},
    {0},
};

static const Asking asking = {
    .names = "continued fraction; contfrac; convergents",
    .slots = {{'X', SLOT_EXPRESSION}},
    .shapes = shapes,
    .shared = {euclid_shapes},
};

static const Answering answering = {
    .form = FORM_SEQUENCE, .ask = "the terms", .words = " terms ", .subjects = "@1"};

const Command cfrac_command = {
    .name = "cfrac",
    .topic = FRACTIONS_TOPIC,
    .summary = "Continued fraction and convergents",
    .question = "Find the continued fraction of $@1$, and its convergents",
    .asking = &asking,
    .answering = &answering,
    .operands = "A/B",
    .example = "415/93",
    .read = read_number,
    .draw = draw,
    .hand_bits = 8,
};

static Ratio starting_row(Recorder *rec, PanelRef table, size_t column, int64_t h, int64_t k)
{
    const RowRef row = rec_row(rec, table);
    const CellId top = rec_put(rec, row, column, rec_given_small(rec, "h: a starting value", h));
    return (Ratio){top,
                   rec_put(rec, row, column + 1, rec_given_small(rec, "k: a starting value", k))};
}

Convergents convergents_start(Recorder *rec, PanelRef table, size_t column)
{
    const Ratio older = starting_row(rec, table, column, 0, 1);
    return (Convergents){starting_row(rec, table, column, 1, 0), older, column};
}

void convergents_next(Recorder *rec, Convergents *convergents, RowRef row, CellId q, unsigned line)
{
    const Ratio last = convergents->last, older = convergents->older;
    const CellId h = rec_set(rec, row, convergents->column, "h[i] = q[i]*h[i-1] + h[i-2]", q,
                             last.top, older.top);
    rec_step(rec, line, "The numerator is {0} times the one above, plus the one above that.", q);
    const CellId k = rec_set(rec, row, convergents->column + 1, "k[i] = q[i]*k[i-1] + k[i-2]", q,
                             last.bottom, older.bottom);
    rec_note(rec, row, "$frac({0}, {1})$", h, k);
    rec_step(rec, line + 1,
             "The denominator follows the same rule. The terms so far are worth $frac({0}, {1})$.",
             h, k);
    convergents->older = last;
    convergents->last = (Ratio){h, k};
}
