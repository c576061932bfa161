/* One level of Schönhage–Strassen. Each factor is K/2 pieces padded with K/2 zeros, so the cyclic
 * convolution of length K is the product polynomial. It is found modulo M = 2ⁿ + 1, with M above
 * every coefficient. As 2ⁿ ≡ −1, ω = 2^(2n/K) is a Kth root of unity whose powers are shifts.
 *
 * The forward transform (decimation in frequency) leaves its values in bit-reversed order, and the
 * inverse (decimation in time) undoes its stages last to first, so nothing is ever reordered. */
#include <stdio.h>

#include "algorithms/digits/pieces.h"

enum {
    LENGTH = PIECES_SIGNS + 1,
    MODULUS,
    ROOT,
    CUT,
    FORWARD,
    MULTIPLY,
    INVERSE,
    SCALE,
    CARRY,
    RETURN
};
enum { BUTTERFLIES = DIGIT_PRODUCTS + 1 };
/* A transform's table: the row's number, the input, and then a column for each stage. */
enum { I, INPUT, FIRST_STAGE };
enum { FEWEST_STAGES = 2, LONGEST_NAME = 32 };

typedef struct {
    Pieces pieces;
    size_t stages, size; /* size = K = 2^stages */
    CellId K, n, M;
} Ring;

/* A table of K rows, and the cell that each row has reached. */
typedef struct {
    RowRef *rows;
    CellId *values;
} Transform;

/* K is near the square root of the product's length in bits, unless the digits run out first. */
static void choose_size(Recorder *rec, Ring *ring)
{
    Pieces *pieces = &ring->pieces;
    const size_t bits = mpz_sizeinbase(rec_value(rec, pieces->x), 2) +
                        mpz_sizeinbase(rec_value(rec, pieces->y), 2),
                 length = (size_t)rec_small(rec, pieces->length);
    ring->stages = FEWEST_STAGES;
    ring->size = 1U << FEWEST_STAGES;
    for (; ring->size * ring->size < bits && ring->size / 2 < length; ring->size *= 2)
        ring->stages++;
    const CellId total = rec_found_small(rec, (int64_t)bits, "bits: those of {0} and {1} together",
                                         pieces->x, pieces->y);
    ring->K = rec_found_small(
        rec, (int64_t)ring->size,
        "K: the first of 4, 8, 16, … with $K^2 ≥ {0}$, or with $K/2$ at least the length {1}",
        total, pieces->length);
    pieces_choose(rec, pieces, ring->size / 2);
    rec_step(rec, LENGTH,
             ring->size * ring->size >= bits
                 ? "The numbers have {3} bits in all, and $K = {2}$ is the first of 4, 8, 16, … "
                   "with $K^2 ≥ {3}$. Cut each into $K/2 = {0}$ pieces of {1} {1|digit|digits}, so "
                   "the product fits $K$ places."
                 : "$K = {2}$ is the first of 4, 8, 16, … with two places for each digit. Cut each "
                   "number into $K/2 = {0}$ pieces of {1} {1|digit|digits}, so the product fits "
                   "$K$ places.",
             rec_let(rec, "K/2", ring->K), pieces->k, ring->K, total);
}

static void choose_modulus(Recorder *rec, Ring *ring)
{
    const Pieces *pieces = &ring->pieces;
    const Base base = pieces->factors.base;
    const size_t half = ring->size / 2;
    const CellId halved = rec_given_small(rec, "K/2", (int64_t)half);
    const CellId most = rec_let(rec, "(B - 1)^2*K/2", pieces->B, ring->K);
    rec_line(rec, pieces->plan, "K = {0}`,  coefficients `z[i] ≤ {1}", ring->K, most);
    rec_step(rec, MODULUS,
             "A coefficient of the product is a sum of at most {0} products of two pieces, so none "
             "is more than {1}.",
             halved, most);

    mpz_ptr below = rec_integer(rec);
    mpz_sub_ui(below, rec_value(rec, most), 1);
    const size_t n = (mpz_sizeinbase(below, 2) + half - 1) / half * half;
    ring->n = rec_found_small(rec, (int64_t)n, "n: the least multiple of {0} with $2^n ≥ {1}$",
                              halved, most);
    ring->M = rec_in_base(rec, rec_let(rec, "M = 2^n + 1", ring->n), base);
    rec_line(rec, pieces->plan, "M = 2^{0} + 1 = {1}", ring->n, ring->M);
    rec_step(rec, MODULUS,
             "Take the least $n$ that is a multiple of {0} and puts $M$ above {1}. Then working "
             "modulo $M$ loses nothing, and $2*n/K$ is whole.",
             halved, most);

    const CellId shift = rec_let(rec, "e = 2*n/K", ring->n, ring->K),
                 root = rec_in_base(rec, rec_let(rec, "2^e", shift), base);
    rec_line(rec, pieces->plan, "ω = 2^{0} = {1}", shift, root);
    rec_step(rec, ROOT,
             "$2^{0} ≡ -1 (mod {1})$, so $ω$ has order {2}. It is a power of 2, so in binary to "
             "multiply by it is only to shift.",
             ring->n, ring->M, ring->K);
}

static const char *numbered(Recorder *rec, const char *prefix, size_t number)
{
    char *name = rec_array(rec, char, LONGEST_NAME);
    snprintf(name, LONGEST_NAME, "%s%zu", prefix, number);
    return name;
}

/* How many rows apart the two ends of a butterfly are. */
static size_t gap_at(const Ring *ring, size_t stage, bool inverse)
{
    return inverse ? (size_t)1 << stage : ring->size >> (stage + 1);
}

static Transform new_transform(Recorder *rec, const Ring *ring, Column input, bool inverse,
                               const char *title)
{
    const size_t count = FIRST_STAGE + ring->stages;
    Column *columns = rec_array(rec, Column, count + 1);
    columns[I] = (Column){.key = "i", .heading = "i"};
    columns[INPUT] = input;
    for (size_t stage = 0; stage < ring->stages; stage++) {
        const size_t gap = gap_at(ring, stage, inverse);
        columns[FIRST_STAGE + stage] =
            (Column){.key = numbered(rec, "gap", gap), .heading = numbered(rec, "`gap `", gap)};
    }
    columns[count] = (Column){.key = "z", .heading = "z[i]"};
    const PanelRef table = rec_table_phrase(rec, columns, count + inverse, PHRASE(title));
    const Transform transform = {.rows = rec_array(rec, RowRef, ring->size),
                                 .values = rec_array(rec, CellId, ring->size)};
    for (size_t i = 0; i < ring->size; i++) {
        transform.rows[i] = rec_row(rec, table);
        rec_put(rec, transform.rows[i], I,
                rec_given_small(rec, "i: the number of the row", (int64_t)i));
    }
    return transform;
}

/* Forward, (u, v) becomes (u + v, (u − v)·ωʲ). The inverse gives (u + v·ω⁻ʲ, u − v·ω⁻ʲ), which
 * undoes that but for a factor of 2. */
static void butterfly(Recorder *rec, const Ring *ring, Transform transform, size_t stage,
                      size_t top, bool inverse)
{
    const size_t gap = gap_at(ring, stage, inverse), bottom = top + gap,
                 column = FIRST_STAGE + stage, turn = top % gap * (ring->size / 2 / gap),
                 power = inverse ? (ring->size - turn) % ring->size : turn;
    const CellId u = transform.values[top], v = transform.values[bottom], M = ring->M;
    const CellId j = rec_given_small(rec, "j: the power of the root", (int64_t)turn),
                 e = rec_given_small(
                     rec, "e: the length of the shift",
                     (int64_t)(power * 2 * (size_t)rec_small(rec, ring->n) / ring->size));
    const RowRef upper = transform.rows[top], lower = transform.rows[bottom];
    const bool shifts_first = inverse && turn;
    transform.values[top] =
        shifts_first
            ? rec_residue(rec, rec_set(rec, upper, column, "(u + v*2^e) mod M", u, v, e, M))
            : rec_residue(rec, rec_set(rec, upper, column, "(u + v) mod M", u, v, M));
    transform.values[bottom] =
        turn ? rec_residue(rec,
                           rec_set(rec, lower, column,
                                   inverse ? "(u - v*2^e) mod M" : "(u - v)*2^e mod M", u, v, e, M))
             : rec_residue(rec, rec_set(rec, lower, column, "(u - v) mod M", u, v, M));
    rec_count(rec, BUTTERFLIES, M, NO_CELL);
    rec_step(rec, inverse ? INVERSE : FORWARD,
             !turn ? "Rows {0} and {1} become their sum and their difference. The first pair of a "
                     "block needs no shift, as $ω^0 = 1$."
             : inverse ? "Undo the shift of row {1} with $ω^(-{2}) ≡ 2^{3}$. Then rows {0} and {1} "
                         "become their sum and their difference."
                       : "Rows {0} and {1} become their sum and their difference, and the "
                         "difference is shifted by $ω^{2} = 2^{3}$.",
             rec_get(rec, upper, I), rec_get(rec, lower, I), j, e);
}

static void run_stages(Recorder *rec, const Ring *ring, Transform transform, bool inverse)
{
    for (size_t stage = 0; stage < ring->stages; stage++) {
        rec_iteration(rec);
        for (size_t top = 0; top < ring->size; top++)
            if (!(top & gap_at(ring, stage, inverse)))
                butterfly(rec, ring, transform, stage, top, inverse);
    }
}

typedef struct {
    Column column;
    const char *title, *padding;
    CellId (*piece)(Recorder *rec, const Pieces *pieces, size_t i);
} Side;

static const CellId *transform_factor(Recorder *rec, const Ring *ring, const Side *side,
                                      CellId factor)
{
    rec_iteration(rec);
    const Transform transform = new_transform(rec, ring, side->column, false, side->title);
    for (size_t i = 0; i < ring->size / 2; i++) {
        const RowRef row = transform.rows[i];
        transform.values[i] = rec_put(rec, row, INPUT, side->piece(rec, &ring->pieces, i));
        rec_step(rec, CUT, "Counting from 0 at the right, piece {0} of {1} is {2}.",
                 rec_get(rec, row, I), factor, transform.values[i]);
    }
    for (size_t i = ring->size / 2; i < ring->size; i++) {
        rec_index(rec, (int64_t)i, NO_INDEX);
        transform.values[i] = rec_in_base(
            rec, rec_set(rec, transform.rows[i], INPUT, side->padding), ring->pieces.factors.base);
    }
    rec_step(rec, CUT,
             "Pad with zeros, to leave room for the product. The transform will evaluate this "
             "polynomial at all {0} powers of $ω$.",
             ring->K);
    run_stages(rec, ring, transform, false);
    return transform.values;
}

static int64_t reversed(size_t i, size_t bits)
{
    size_t result = 0;
    for (; bits; bits--, i /= 2)
        result = 2 * result + i % 2;
    return (int64_t)result;
}

static const CellId *multiply_pointwise(Recorder *rec, const Ring *ring, const CellId *x,
                                        const CellId *y)
{
    enum { POINT = I + 1, X, Y, PRODUCT, Z };
    static const Column columns[] = {
        [I] = {"i", "i"},    [POINT] = {"point", "`at`"},          [X] = {"X", "X[i]"},
        [Y] = {"Y", "Y[i]"}, [PRODUCT] = {"product", "X[i]*Y[i]"}, [Z] = {"Z", "Z[i]"}};
    const PanelRef table = rec_table(rec, columns, "Pointwise products");
    rec_main(rec, table);
    CellId *z = rec_array(rec, CellId, ring->size);
    for (size_t i = 0; i < ring->size; i++) {
        rec_iteration(rec);
        rec_index(rec, (int64_t)i, NO_INDEX);
        const RowRef row = rec_row(rec, table);
        const CellId place = rec_put(rec, row, I,
                                     rec_given_small(rec, "i: the number of the row", (int64_t)i)),
                     j = rec_found_small(rec, reversed(i, ring->stages),
                                         "j: the row number {0} with its bits reversed", place);
        rec_put(rec, row, POINT, rec_words(rec, "$ω^{0}$", j));
        const CellId u = rec_put(rec, row, X, x[i]), v = rec_put(rec, row, Y, y[i]),
                     product = rec_set(rec, row, PRODUCT, "X[i]*Y[i]", u, v);
        pieces_open_product(rec, &ring->pieces, u, v);
        rec_step(rec, MULTIPLY,
                 "Row {0} of each transform ends with its polynomial's value at $ω^{1}$. The value "
                 "of their product is the product of the values.",
                 place, j);
        z[i] = rec_residue(rec, rec_set(rec, row, Z, "Z[i] = product mod M", product, ring->M));
        rec_step(rec, MULTIPLY,
                 "Reduce modulo $M$. In binary that needs no division: $2^{0} ≡ -1$, so take the "
                 "high bits from the low {0}.",
                 ring->n);
    }
    return z;
}

static const CellId *transform_back(Recorder *rec, const Ring *ring, const CellId *values)
{
    rec_iteration(rec);
    const Transform transform = new_transform(rec, ring, (Column){.key = "Z", .heading = "Z[i]"},
                                              true, "Inverse transform");
    for (size_t i = 0; i < ring->size; i++)
        transform.values[i] = rec_put(rec, transform.rows[i], INPUT, values[i]);
    rec_step(rec, INVERSE,
             "These are the {0} values of the product $z(t)$. To get its coefficients, undo the "
             "stages of the transform, last first.",
             ring->K);
    run_stages(rec, ring, transform, true);

    rec_iteration(rec);
    const CellId stages = rec_given_small(rec, "stages", (int64_t)ring->stages),
                 e = rec_let(rec, "e = 2*n - stages", ring->n, stages);
    rec_step(rec, SCALE,
             "Each of the {0} stages has doubled the values. As $2^(2*{1}) ≡ 1$, to divide by {2} "
             "is to multiply by $2^{3}$: one more shift.",
             stages, ring->n, ring->K, e);
    for (size_t i = 0; i < ring->size; i++) {
        rec_index(rec, (int64_t)i, NO_INDEX);
        transform.values[i] = rec_set(rec, transform.rows[i], FIRST_STAGE + ring->stages,
                                      "z[i] = u*2^e mod M", transform.values[i], e, ring->M);
        rec_step(rec, SCALE,
                 "Dividing by {0} modulo $M$ gives {1}. No coefficient reaches $M$, so this is "
                 "$z[i]$ exactly.",
                 ring->K, transform.values[i]);
    }
    return transform.values;
}

static void run(Recorder *rec, const Input *input)
{
    static const Side first = {{.key = "x", .heading = "x[i]"},
                               "Transform $X$ of the pieces of $x$",
                               "x[i] = 0",
                               pieces_of_x},
                      second = {{.key = "y", .heading = "y[i]"},
                                "Transform $Y$ of the pieces of $y$",
                                "y[i] = 0",
                                pieces_of_y};
    Ring ring = {.pieces = pieces_begin(rec, input)};
    choose_size(rec, &ring);
    choose_modulus(rec, &ring);
    const CellId *x = transform_factor(rec, &ring, &first, ring.pieces.x);
    const CellId *y = transform_factor(rec, &ring, &second, ring.pieces.y);
    const CellId *z = transform_back(rec, &ring, multiply_pointwise(rec, &ring, x, y));

    const CellId stages = rec_given_small(rec, "stages", (int64_t)ring.stages),
                 most = rec_given_small(rec, "butterflies",
                                        (int64_t)(3 * ring.stages * ring.size / 2));
    rec_bound(rec, BUTTERFLIES, most, "three transforms of {0} stages take $3*{0}*{1}/2 = {2}$",
              stages, ring.K, most);
    /* Two polynomials of K/2 coefficients have a product of K − 1, so the last row holds 0. */
    pieces_finish(rec, &ring.pieces, z, ring.size - 1, CARRY);
}

const Method multiply_schonhage_strassen = {
    .command = &multiply_command,
    .name = "schonhage-strassen",
    .names = "schonhage strassen",
    .words = "fft",
    .title = "Schönhage–Strassen multiplication",
    .summary = "pieces, transforms modulo 2^n + 1, pointwise products, carries",
    .about =
        "The pieces of each number are the coefficients of a polynomial. A transform evaluates it "
        "at the $K$ powers of a root of unity $ω$ modulo $2^n + 1$; each column is one stage, "
        "which pairs rows a gap apart into a sum and a difference, a butterfly. $ω$ is a power of "
        "2, so in binary the transforms need only shifts and additions. The $K$ products of values "
        "are the only real multiplications. The inverse transform gives the coefficients of the "
        "product, and carrying gives its digits. It pays only for very long numbers.",
    .options = TAKES_BASES,
    .hand_bits = 8,
    .pseudocode =
        {
            PIECES_SIGNS_LINE,
            [LENGTH] = "choose $K$ and $B = b^k$",
            [MODULUS] = "choose $M = 2^n + 1$",
            [ROOT] = "$ω ← 2^(2*n/K)$",
            [CUT] = "cut $x$, $y$ and pad to $K$",
            [FORWARD] = "transform to $X$, $Y$",
            [MULTIPLY] = "$Z[i] ← X[i]*Y[i] mod M$",
            [INVERSE] = "transform $Z$ back",
            [SCALE] = "divide by $K$ to get $z[i]$",
            [CARRY] = "carry to get $z(B)$",
            [RETURN] = "return it, signed",
        },
    .counters = {DIGIT_PRODUCT_COUNTER, {"butterflies", COST_LINEAR}},
    .run = run,
};
