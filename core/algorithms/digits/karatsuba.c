/* With x = x₀ + x₁·bᵏ and y = y₀ + y₁·bᵏ, the product is z₀ + z₁·bᵏ + z₂·b²ᵏ, where z₀ = x₀y₀,
 * z₂ = x₁y₁ and z₁ = x₀y₁ + x₁y₀. One more product, not two, is enough to get z₁.
 * n is the length of the longer factor, and k = ⌈n/2⌉. */
#include "algorithms/digits/karatsuba.h"

#include <stdio.h>

#include "support/bounds.h"

enum { PRODUCT_SLOT = 2, Y_LOW_SLOT = 6, Y_HIGH_SLOT = 7, LONGEST_LINE = 48 };

typedef struct {
    const KaratsubaStyle *style;
    Numerals factors;
    PanelRef tree;
    uint64_t cutoff;
} Work;

/* What a product is to the call that asked for it. */
typedef struct {
    const char *name; /* NULL at the root */
    unsigned line;
    const char *sentence; /* with the factors {0} and {1} */
} Role;

typedef struct {
    CellId k, x0, x1, y0, y1;
} Halves;

static CellId multiply(Recorder *rec, const Work *work, Role role, CellId x, CellId y);

static size_t length_of(const Recorder *rec, const Work *work, CellId x, CellId y)
{
    const size_t m = digits_count(rec_value(rec, x), work->factors.base),
                 n = digits_count(rec_value(rec, y), work->factors.base);
    return MAX(m, n);
}

static const Cue cues[] = {
    {"x[0] = x mod", .ask = "the low part of {0}", .hint = "It is the last {2} {2|digit|digits}."},
    {"x[1] = floor", .ask = "the high part of {0}",
     .hint = "It is what stands before the last {2} {2|digit|digits}."},
    {"y[0] = y mod", .ask = "the low part of {0}", .hint = "It is the last {2} {2|digit|digits}."},
    {"y[1] = floor", .ask = "the high part of {0}",
     .hint = "It is what stands before the last {2} {2|digit|digits}."},
    {0},
};

static Halves split(Recorder *rec, const Work *work, CellId x, CellId y)
{
    rec_cues(rec, cues);
    const CellId b = work->factors.b;
    const CellId n = rec_found_small(rec, (int64_t)length_of(rec, work, x, y),
                                     "n: the digits in the longer of {0} and {1}", x, y);
    Halves h = {.k = rec_let(rec, "k = ceil(n / 2)", n)};
    rec_step(
        rec, KARATSUBA_HALF,
        rec_equals(rec, h.k, 1)
            ? "The numbers have up to {0} digits, so the low half of each is its last digit."
            : "The numbers have up to {0} digits, so the low half of each is its last {1} digits.",
        n, h.k);

    h.x0 = rec_let(rec, "x[0] = x mod b^k", x, b, h.k);
    h.x1 = rec_let(rec, "x[1] = floor(x / b^k)", x, b, h.k);
    const RowRef row =
        rec_line(rec, work->tree, "{0} = {1} + {2}*{3}^{4}`,  `{5} = {6} + {7}*{3}^{4}", x, h.x0,
                 h.x1, b, h.k, y, NO_CELL, NO_CELL);
    rec_step(rec, KARATSUBA_SPLIT_X,
             "{0} has the low half {1} and the high half {2}. Cutting digits takes no arithmetic.",
             x, h.x0, h.x1);

    h.y0 = rec_set(rec, row, Y_LOW_SLOT, "y[0] = y mod b^k", y, b, h.k);
    h.y1 = rec_set(rec, row, Y_HIGH_SLOT, "y[1] = floor(y / b^k)", y, b, h.k);
    rec_step(rec, KARATSUBA_SPLIT_Y,
             "Cut at the same place, {0} has the low half {1} and the high half {2}.", y, h.y0,
             h.y1);
    return h;
}

static CellId middle_term(Recorder *rec, const Work *work, Halves h, CellId z0, CellId z2)
{
    const KaratsubaStyle *style = work->style;
    rec_iteration(rec);
    const CellId u = rec_let(rec, style->of_x, h.x0, h.x1),
                 v = rec_let(rec, style->of_y, h.y0, h.y1);
    rec_line(rec, work->tree, style->factors, h.x0, h.x1, u, h.y0, h.y1, v);
    rec_step(rec, KARATSUBA_THIRD, style->why);
    const CellId third = multiply(
        rec, work, (Role){style->name, KARATSUBA_THIRD, "The third product is ${0} × {1}$."}, u, v);

    rec_iteration(rec);
    const Phrase formula = style->third_first ? PHRASE(style->middle, third, z0, z2)
                                              : PHRASE(style->middle, z0, z2, third);
    const CellId z1 = rec_let_phrase(rec, formula);
    rec_line(rec, work->tree, style->middle_line, formula.cells[0], formula.cells[1],
             formula.cells[2], z1);
    rec_count_many(rec, KARATSUBA_ADDITIONS, 4, mpz_sizeinbase(rec_value(rec, z1), 2));
    rec_step(rec, KARATSUBA_MIDDLE,
             "This is the middle term ${0}*{1} + {2}*{3} = {4}$, found with one product in place "
             "of those two.",
             h.x0, h.y1, h.x1, h.y0, z1);
    return z1;
}

/* For x, y ≥ 0. Leaves its last step open, for the caller to put the product in its place. */
static CellId three_products(Recorder *rec, const Work *work, CellId x, CellId y)
{
    const CellId b = work->factors.b;
    const Halves h = split(rec, work, x, y);
    const CellId z0 = multiply(
        rec, work,
        (Role){"z[0]", KARATSUBA_LOW, "The first product is of the low halves, ${0} × {1}$."}, h.x0,
        h.y0);
    const CellId z2 = multiply(
        rec, work,
        (Role){"z[2]", KARATSUBA_HIGH, "The second product is of the high halves, ${0} × {1}$."},
        h.x1, h.y1);
    const CellId z1 = middle_term(rec, work, h, z0, z2);
    const CellId twice =
        rec_given_small(rec, "2k: twice the length of a low half", 2 * rec_small(rec, h.k));
    const CellId sum = rec_let(rec, "z[0] + z[1]*b^k + z[2]*b^(2k)", z0, z1, b, h.k, z2);
    rec_line(rec, work->tree, "{0} + {1}*{2}^{3} + {4}*{2}^{5} = {6}", z0, z1, b, h.k, z2, twice,
             sum);
    rec_count_many(rec, KARATSUBA_ADDITIONS, 2, mpz_sizeinbase(rec_value(rec, sum), 2));
    return sum;
}

static CellId signed_product(Recorder *rec, const Work *work, CellId x, CellId y)
{
    const CellId size_x = rec_let(rec, "abs(x)", x), size_y = rec_let(rec, "abs(y)", y);
    rec_line(rec, work->tree, "`without signs: `{0} × {1}", size_x, size_y);
    rec_step(rec, KARATSUBA_CALL, "Multiply {0} by {1} first, and see to the sign afterwards.",
             size_x, size_y);
    const CellId size = three_products(rec, work, size_x, size_y);
    rec_step(rec, KARATSUBA_JOIN,
             "Shift the three terms into place and add them: ${0} × {1} = {2}$.", size_x, size_y,
             size);
    return rec_let(rec, "sign(x)*sign(y)*z", x, y, size);
}

static CellId multiply(Recorder *rec, const Work *work, Role role, CellId x, CellId y)
{
    char line[LONGEST_LINE];
    snprintf(line, sizeof line, "%s%s{0} × {1} = {2}", role.name ? role.name : "",
             role.name ? " = " : "");
    rec_iteration(rec);
    const RowRef node = rec_node(rec, work->tree, line, x, y, NO_CELL);
    rec_step(rec, role.line, role.sentence, x, y);
    CellId product = NO_CELL;
    if (length_of(rec, work, x, y) <= work->cutoff) {
        product = rec_set(rec, node, PRODUCT_SLOT, "x*y", x, y);
        multiply_count_directly(rec, work->factors.base, x, y);
        rec_step(rec, KARATSUBA_SHORT, "{0} and {1} are short enough to multiply directly.", x, y);
    } else if (rec_sign(rec, x) < 0 || rec_sign(rec, y) < 0) {
        product = rec_put(rec, node, PRODUCT_SLOT, signed_product(rec, work, x, y));
        rec_step(rec, KARATSUBA_JOIN,
                 "Like signs give a plus and unlike signs a minus: ${0} × {1} = {2}$.", x, y,
                 product);
    } else {
        const CellId sum = three_products(rec, work, x, y);
        product = rec_put(rec, node, PRODUCT_SLOT, sum);
        rec_focus(rec, rec_home(rec, sum));
        rec_step(rec, KARATSUBA_JOIN,
                 "Shift the three terms into place and add them: ${0} × {1} = {2}$.", x, y,
                 product);
    }
    rec_close_node(rec, node);
    return product;
}

/* Adds the steps that `multiply` would record, until they pass the limit. */
static void count_steps(const Work *work, mpz_srcptr x, mpz_srcptr y, uint64_t *steps)
{
    enum { DIRECT_STEPS = 2, SPLIT_STEPS = 7, SIGN_STEPS = 2 };
    const Base base = work->factors.base;
    const size_t m = digits_count(x, base), n = digits_count(y, base), length = MAX(m, n);
    if (length <= work->cutoff || *steps > LIMIT_STEPS) {
        *steps += DIRECT_STEPS;
        return;
    }
    *steps += SPLIT_STEPS + (mpz_sgn(x) < 0 || mpz_sgn(y) < 0 ? SIGN_STEPS : 0);
    mpz_t unit, x0, x1, y0, y1;
    mpz_inits(unit, x0, x1, y0, y1, NULL);
    mpz_ui_pow_ui(unit, base, (length + 1) / 2);
    mpz_abs(x1, x);
    mpz_abs(y1, y);
    mpz_fdiv_qr(x1, x0, x1, unit);
    mpz_fdiv_qr(y1, y0, y1, unit);
    count_steps(work, x0, y0, steps);
    count_steps(work, x1, y1, steps);
    work->style->combine(x0, x0, x1);
    work->style->combine(y0, y0, y1);
    count_steps(work, x0, y0, steps);
    mpz_clears(unit, x0, x1, y0, y1, NULL);
}

static void bounds(Recorder *rec, const Work *work)
{
    multiply_compare_with_school(rec, work->factors);
    if (work->cutoff > 1 || !work->style->never_grows)
        return;
    int64_t levels = 0;
    for (size_t n = length_of(rec, work, work->factors.x, work->factors.y); n > 1; n = (n + 1) / 2)
        levels++;
    const CellId depth = rec_given_small(rec, "levels", levels),
                 most = rec_let(rec, "3^levels", depth);
    rec_bound(rec, DIGIT_PRODUCTS, most,
              "{0} {0|halving takes|halvings take} at most $3^{0} = {1}$", depth, most);
}

void karatsuba_run(Recorder *rec, const Input *input, const KaratsubaStyle *style)
{
    mpz_srcptr cutoff = input_option(input, OPTION_CUTOFF);
    Work work = {.style = style,
                 .factors = numerals_read(rec, input),
                 .tree = rec_tree(rec, ""),
                 .cutoff = 1};
    if (cutoff)
        work.cutoff = mpz_fits_ulong_p(cutoff) ? mpz_get_ui(cutoff) : UINT64_MAX;
    uint64_t steps = 1; /* the answer */
    count_steps(&work, rec_value(rec, work.factors.x), rec_value(rec, work.factors.y), &steps);
    rec_expect_steps(rec, steps);
    const bool splits = length_of(rec, &work, work.factors.x, work.factors.y) > work.cutoff;
    const Role root = {
        .line = KARATSUBA_CALL,
        .sentence = !splits ? "Multiply {0} by {1}."
                            : "To multiply {0} by {1}, cut both in half and make three products of "
                              "half the length, where the school method makes four."};
    const CellId product = multiply(rec, &work, root, work.factors.x, work.factors.y);
    bounds(rec, &work);
    multiply_finish(rec, work.factors, product, KARATSUBA_JOIN);
}
