#include "algorithms/digits/multiply.h"
#include "registry/answering.h"

static const Shape shapes[] = {
    {ASKS, "$A*B$; multiply|multiplying|multiplied"},
    {GIVES, "A and|by|with|times B; A multiplied by B; A B"},
    {ALLOWS, "divide and conquer; recursive*"},
    {0},
};

static const Asking asking = {
    .names = "product; multiplication",
    .slots = {{'A', SLOT_NUMERAL},
              {'B', SLOT_NUMERAL},
              OPTION_SLOT('W', "base"),
              OPTION_SLOT('F', "from")},
    .shapes = shapes,
    .shared = {numeral_shapes},
    .written_base = 'W',
};

static const Answering answering = {
    .ask = "the product", .words = " product ", .subjects = "@1*@2"};

const Command multiply_command = {
    .name = "multiply",
    .topic = "Digits",
    .summary = "Multiply two numbers, in any base",
    .question = "Multiply @1 by @2",
    .asking = &asking,
    .answering = &answering,
    .operands = "A B",
    .least = 2,
    .most = 2,
    .example = "1234 5678",
    .draw = numerals_draw,
    .scale = &numerals_scale,
    .hand_bits = 9,
};

void multiply_count_directly(Recorder *rec, Base base, CellId x, CellId y)
{
    rec_count_many(rec, DIGIT_PRODUCTS,
                   digits_count(rec_value(rec, x), base) * digits_count(rec_value(rec, y), base),
                   digit_bits(base));
}

void multiply_compare_with_school(Recorder *rec, Numerals factors)
{
    const CellId m =
        rec_given_small(rec, "m", (int64_t)digits_count(rec_value(rec, factors.x), factors.base));
    const CellId n =
        rec_given_small(rec, "n", (int64_t)digits_count(rec_value(rec, factors.y), factors.base));
    rec_bound(rec, DIGIT_PRODUCTS, NO_CELL, "the school method takes ${0}*{1} = {2}$", m, n,
              rec_let(rec, "m*n", m, n));
}

void multiply_finish(Recorder *rec, Numerals factors, CellId product, unsigned line)
{
    const CellId x = in_decimal(rec, factors.x), y = in_decimal(rec, factors.y),
                 value = in_decimal(rec, product);
    if (rec_sign(rec, y) != 0)
        rec_check(rec, "dividing back, ${0} ÷ {1} = {2}$", value, y, x);
    else
        rec_check(rec, "${0} = 0$, as any multiple of 0 is", value);
    numerals_answer(rec, factors, "×", product, line);
}
