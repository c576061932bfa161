#include "algorithms/digits/school.h"

static bool is_negative(const Recorder *rec, Numerals typed)
{
    return (rec_sign(rec, typed.x) < 0) != (rec_sign(rec, typed.y) < 0);
}

School school_begin(Recorder *rec, Numerals typed)
{
    School school = {
        .typed = typed, .x = magnitude_of(rec, typed.x), .y = magnitude_of(rec, typed.y)};
    if (school.x != typed.x || school.y != typed.y) {
        const bool negative = is_negative(rec, typed);
        rec_line(rec, rec_equations(rec, "", ""),
                 negative ? "{0} × {1} = -({2} × {3})" : "{0} × {1} = {2} × {3}", typed.x, typed.y,
                 school.x, school.y);
        rec_step(
            rec, 0,
            rec_sign(rec, typed.x) == 0 || rec_sign(rec, typed.y) == 0
                ? "A factor is 0, so the sign makes no difference. Multiply {0} by {1}."
            : negative
                ? "Unlike signs give a minus. Multiply {0} by {1}, and put the sign on at the end."
                : "Two minus signs cancel, so multiply {0} by {1}.",
            school.x, school.y);
        rec_iteration(rec);
    }
    school.a = digits_of(rec, school.x, typed.base, 'a');
    school.b = digits_of(rec, school.y, typed.base, 'b');
    return school;
}

void school_write_factors(Recorder *rec, PanelRef paper, const School *school, size_t width)
{
    paper_digits(rec, paper, school->a, NULL, 0);
    paper_digits(rec, paper, school->b, "$×$", width);
    rec_places(rec, paper, ROW_RULE, 0, width);
}

void school_count_product(Recorder *rec, const School *school)
{
    rec_count_many(rec, DIGIT_PRODUCTS, 1, digit_bits(school->typed.base));
}

void school_finish(Recorder *rec, const School *school, Digits product, unsigned line)
{
    CellId value = digits_value(rec, product, school->typed.base);
    if (is_negative(rec, school->typed))
        value = rec_let(rec, "-value", value);
    const CellId m = rec_given_small(rec, "m", (int64_t)school->a.count),
                 n = rec_given_small(rec, "n", (int64_t)school->b.count);
    const CellId pairs = rec_let(rec, "m*n", m, n);
    rec_bound(rec, DIGIT_PRODUCTS, pairs, "at most one for each pair of digits, ${0}*{1} = {2}$", m,
              n, pairs);
    multiply_finish(rec, school->typed, value, line);
}
