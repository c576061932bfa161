#include "algorithms/digits/multiply.h"

static void draw(Random *random, unsigned bits, Text *arguments)
{
    draw_number(random, bits, arguments);
    draw_number(random, bits, arguments);
}

const Command multiply_command = {
    .name = "multiply",
    .topic = "Digits",
    .summary = "Multiply two numbers, in any base",
    .operands = "A B",
    .least = 2,
    .most = 2,
    .example = "1234 5678",
    .draw = draw,
    .hand_bits = 9,
};

Factors multiply_factors(Recorder *rec, const Input *input)
{
    Factors factors = {.base = input_base(input, OPTION_BASE)};
    factors.x = rec_in_base(rec, rec_given(rec, "A: the first number", input_number(input, 0)),
                            factors.base);
    factors.y = rec_in_base(rec, rec_given(rec, "B: the second number", input_number(input, 1)),
                            factors.base);
    factors.b = rec_given_small(rec, "b: the base", (long)factors.base);
    return factors;
}

void multiply_count_directly(Recorder *rec, Base base, CellId x, CellId y)
{
    size_t digit_bits = 0;
    while ((base - 1) >> digit_bits)
        digit_bits++;
    rec_count_many(rec, DIGIT_PRODUCTS,
                   digits_count(rec_value(rec, x), base) * digits_count(rec_value(rec, y), base),
                   digit_bits);
}

void multiply_compare_with_school(Recorder *rec, Factors factors)
{
    const CellId m =
        rec_given_small(rec, "m", (long)digits_count(rec_value(rec, factors.x), factors.base));
    const CellId n =
        rec_given_small(rec, "n", (long)digits_count(rec_value(rec, factors.y), factors.base));
    rec_bound(rec, DIGIT_PRODUCTS, NO_CELL, "the school method takes ${0}*{1} = {2}$", m, n,
              rec_let(rec, "m*n", m, n));
}

static CellId in_decimal(Recorder *rec, CellId cell)
{
    return rec_in_base(rec, rec_let(rec, "{0}", cell), DECIMAL);
}

void multiply_finish(Recorder *rec, Factors factors, CellId product, unsigned line)
{
    rec_index(rec, NO_INDEX, NO_INDEX);
    rec_mark(rec, product, MARK_ANSWER);
    rec_result(rec, "value", product);
    const CellId x = in_decimal(rec, factors.x), y = in_decimal(rec, factors.y),
                 value = in_decimal(rec, product);
    if (rec_sign(rec, y) != 0)
        rec_check(rec, "dividing back, ${0} ÷ {1} = {2}$", value, y, x);
    else
        rec_check(rec, "${0} = 0$, as any multiple of 0 is", value);
    if (factors.base == DECIMAL)
        rec_answer(rec, line, "${0} × {1} = {2}$", factors.x, factors.y, product);
    else
        rec_answer(rec, line, "${0} × {1} = {2}$, in decimal ${3} × {4} = {5}$", factors.x,
                   factors.y, product, x, y, value);
}
