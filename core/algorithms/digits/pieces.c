#include "algorithms/digits/pieces.h"

/* Up to this many digits, a product is made by long multiplication. Beyond it, Toom-3's values
 * are shorter than its factors in every base, so the recursion ends. */
enum { SHORT_DIGITS = 8 };

static bool has_signs(const Recorder *rec, Numerals factors)
{
    return rec_sign(rec, factors.x) < 0 || rec_sign(rec, factors.y) < 0;
}

Pieces pieces_begin(Recorder *rec, const Input *input)
{
    const Numerals factors = numerals_read(rec, input);
    Pieces pieces = {
        .factors = factors, .plan = rec_equations(rec, "l", ""), .x = factors.x, .y = factors.y};
    if (has_signs(rec, factors)) {
        pieces.x = rec_let(rec, "abs(x)", factors.x);
        pieces.y = rec_let(rec, "abs(y)", factors.y);
        rec_line(rec, pieces.plan, "`without signs: `{0} × {1}", pieces.x, pieces.y);
        rec_step(rec, PIECES_SIGNS, "Multiply {0} by {1} first, and see to the sign afterwards.",
                 pieces.x, pieces.y);
        rec_iteration(rec);
    }
    const size_t m = digits_count(rec_value(rec, pieces.x), factors.base),
                 n = digits_count(rec_value(rec, pieces.y), factors.base);
    pieces.length = rec_given_small(rec, "L: the digits in the longer factor", (int64_t)MAX(m, n));
    return pieces;
}

void pieces_choose(Recorder *rec, Pieces *pieces, size_t count)
{
    const CellId b = pieces->factors.b;
    pieces->k =
        rec_let(rec, "k = ceil(L / pieces)", pieces->length,
                rec_given_small(rec, "pieces: how many each factor is cut into", (int64_t)count));
    pieces->B = rec_in_base(rec, rec_let(rec, "B = b^k", b, pieces->k), pieces->factors.base);
    rec_line(rec, pieces->plan, "k = {0}`,  `B = {1}^{0} = {2}", pieces->k, b, pieces->B);
}

static CellId index_cell(Recorder *rec, size_t i)
{
    rec_index(rec, (int64_t)i, NO_INDEX);
    return rec_given_small(rec, "i: the place of the piece", (int64_t)i);
}

static const Cue cues[] = {
    {"x[i] = floor", .ask = "$x[i]$, piece {2} of {0}, counted from 0 on the right",
     .hint = "The pieces are the digits of {0} in base {1}."},
    {"y[i] = floor", .ask = "$y[i]$, piece {2} of {0}, counted from 0 on the right",
     .hint = "The pieces are the digits of {0} in base {1}."},
    {0},
};

CellId pieces_of_x(Recorder *rec, const Pieces *pieces, size_t i)
{
    rec_cues(rec, cues);
    const CellId place = index_cell(rec, i);
    return rec_let(rec, "x[i] = floor(x / B^i) mod B", pieces->x, pieces->B, place);
}

CellId pieces_of_y(Recorder *rec, const Pieces *pieces, size_t i)
{
    rec_cues(rec, cues);
    const CellId place = index_cell(rec, i);
    return rec_let(rec, "y[i] = floor(y / B^i) mod B", pieces->y, pieces->B, place);
}

/* The values that Toom-3 multiplies, for the pieces of |x|. The caller clears them. */
static void toom_values(mpz_t values[POINTS], mpz_srcptr x, mpz_srcptr B)
{
    for (size_t t = 0; t < POINTS; t++)
        mpz_init(values[t]);
    mpz_ptr low = values[AT_0], high = values[AT_INFINITY];
    mpz_t middle;
    mpz_init(middle);
    mpz_abs(high, x);
    mpz_fdiv_qr(high, low, high, B);
    mpz_fdiv_qr(high, middle, high, B);
    mpz_add(values[AT_1], low, high);
    mpz_sub(values[AT_MINUS_1], values[AT_1], middle);
    mpz_add(values[AT_1], values[AT_1], middle);
    mpz_set(values[AT_MINUS_2], low);
    mpz_submul_ui(values[AT_MINUS_2], middle, 2);
    mpz_addmul_ui(values[AT_MINUS_2], high, 4);
    mpz_clear(middle);
}

static bool both_long(size_t m, size_t n)
{
    return MIN(m, n) > SHORT_DIGITS;
}

/* Follows the sub-computations down to their long multiplications, without recording them. */
static uint64_t digit_products(mpz_srcptr x, mpz_srcptr y, Base base)
{
    const size_t m = digits_count(x, base), n = digits_count(y, base);
    if (!both_long(m, n))
        return m * n;
    mpz_t B, of_x[POINTS], of_y[POINTS];
    mpz_init(B);
    mpz_ui_pow_ui(B, base, (MAX(m, n) + TOOM_PIECES - 1) / TOOM_PIECES);
    toom_values(of_x, x, B);
    toom_values(of_y, y, B);
    mpz_clear(B);
    uint64_t total = 0;
    for (size_t t = 0; t < POINTS; t++) {
        total += digit_products(of_x[t], of_y[t], base);
        mpz_clears(of_x[t], of_y[t], NULL);
    }
    return total;
}

void pieces_open_product(Recorder *rec, const Pieces *pieces, CellId u, CellId v)
{
    const Base base = pieces->factors.base;
    mpz_srcptr x = rec_value(rec, u), y = rec_value(rec, v);
    numerals_open(rec, pieces->factors,
                  both_long(digits_count(x, base), digits_count(y, base))
                      ? "multiply {0} {1} -m toom3"
                      : "multiply {0} {1} -m long",
                  u, v);
    rec_count_many(rec, DIGIT_PRODUCTS, digit_products(x, y, base), digit_bits(base));
}

enum { I, Z, TOTAL, PIECE, CARRY, SO_FAR };

static const Column carry_columns[] = {
    [I] = {"i", "i"},
    [Z] = {"z", "z[i]"},
    [TOTAL] = {"total", "total"},
    [PIECE] = {"piece", "piece"},
    [CARRY] = {"carry", "carry"},
    [SO_FAR] = {"product", "product"},
};

/* Invariant: product + carry·Bⁱ⁺¹ = z₀ + z₁B + … + zᵢBⁱ. The last total is written out whole. */
static CellId carry_along(Recorder *rec, const Pieces *pieces, const CellId *z, size_t count,
                          unsigned line)
{
    const PanelRef table = rec_table(rec, carry_columns, "Carries");
    const CellId B = pieces->B;
    CellId carry = NO_CELL, product = NO_CELL;
    for (size_t i = 0; i < count; i++) {
        const bool last = i + 1 == count;
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        const CellId place = rec_put(rec, row, I, index_cell(rec, i)),
                     coefficient = rec_put(rec, row, Z, z[i]);
        const CellId total =
            i ? rec_set(rec, row, TOTAL, "total = z[i] + carry", coefficient, carry)
              : rec_set(rec, row, TOTAL, "total = z[i]", coefficient);
        if (i)
            rec_step(rec, line,
                     "The {0} carried from the row above belongs in the same place as $z[i]$, so "
                     "add the two.",
                     carry);
        else
            rec_step(rec, line,
                     "The product is $z(B)$. A coefficient may be longer than a piece, so add up "
                     "from the right, carrying in base $B = {0}$.",
                     B);

        CellId piece = total;
        if (!last) {
            piece = rec_set(rec, row, PIECE, "piece = total mod B", total, B);
            carry = rec_set(rec, row, CARRY, "carry = floor(total / B)", total, B);
            rec_step(rec, line,
                     "A piece has room for {0} {0|digit|digits}, so of {1} keep {2} and carry {3}.",
                     pieces->k, total, piece, carry);
        }
        product =
            i ? rec_set(rec, row, SO_FAR, last ? "total*B^i + product" : "piece*B^i + product",
                        piece, B, place, product)
              : rec_set(rec, row, SO_FAR, "product = piece", piece);
        rec_step(rec, line,
                 last ? "No coefficient is left, so all of {0} goes in front. That makes {1}."
                 : !i ? "{0} is the right-hand end of the product."
                 : rec_sign(rec, piece)
                     ? "Write {0} in front of the pieces kept so far, each filling its full width."
                     : "A piece of 0 adds nothing, but it keeps its place: its zeros will show "
                       "once something stands in front.",
                 piece, product);
    }
    return product;
}

void pieces_finish(Recorder *rec, const Pieces *pieces, const CellId *z, size_t count,
                   unsigned line)
{
    const Numerals factors = pieces->factors;
    CellId product = carry_along(rec, pieces, z, count, line);
    if (has_signs(rec, factors)) {
        rec_iteration(rec);
        product = rec_let(rec, "sign(x)*sign(y)*product", factors.x, factors.y, product);
        rec_line(rec, rec_equations(rec, "l", ""), "`with signs: `{0} × {1} = {2}", factors.x,
                 factors.y, product);
        rec_step(rec, line + 1,
                 "Like signs give a plus and unlike signs a minus: ${0} × {1} = {2}$.", factors.x,
                 factors.y, product);
    }
    multiply_compare_with_school(rec, factors);
    multiply_finish(rec, factors, product, line + 1);
}
