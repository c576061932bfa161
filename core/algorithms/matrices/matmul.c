/* The top level of a block scheme, shown in full. Both matrices are padded with zeros to the same
 * square, of side 2^k ≥ 2; that only adds zero rows and columns to the product. At side 2 the
 * blocks are numbers and the products make a table. Above it they are drawn as matrices. */
#include "algorithms/matrices/matmul.h"

#include <stdlib.h>

enum { NAME, RULE, LEFT, RIGHT, VALUE };
enum { STRASSEN_PRODUCTS = 7, LONGEST_ANSWER = 16 };

static const Column columns[] = {
    [NAME] = {"product", "", .left = true},
    [RULE] = {"rule", "`rule`", .left = true},
    [LEFT] = {"left", "`left`"},
    [RIGHT] = {"right", "`right`"},
    [VALUE] = {"value", "`product`"},
};

static const char *const block_names[2 * QUARTERS] = {"A[11]", "A[12]", "A[21]", "A[22]",
                                                      "B[11]", "B[12]", "B[21]", "B[22]"};
static const char *const quarter_names[QUARTERS] = {"C[11]", "C[12]", "C[21]", "C[22]"};

typedef struct {
    CellId *cells; /* row by row */
    size_t rows, columns;
} Matrix;

typedef struct {
    const Scheme *scheme;
    size_t half; /* the side of a block */
    Matrix blocks[2 * QUARTERS], products[MOST_PRODUCTS];
} Work;

static Matrix blank(Recorder *rec, size_t rows, size_t width)
{
    return (Matrix){rec_array(rec, CellId, rows * width), rows, width};
}

static size_t entries(Matrix matrix)
{
    return matrix.rows * matrix.columns;
}

static void draft_matrix(Recorder *rec, Draft *draft, const char *before, Matrix matrix)
{
    rec_draft(rec, draft, before);
    for (size_t at = 0; at < entries(matrix); at++)
        rec_draft(rec, draft,
                  at == 0               ? "matrix({0}"
                  : at % matrix.columns ? ", {0}"
                                        : "; {0}",
                  matrix.cells[at]);
    rec_draft(rec, draft, ")");
}

/* A block of side 1 is written as a number. */
static void draft_block(Recorder *rec, Draft *draft, const char *before, Matrix block)
{
    if (entries(block) > 1) {
        draft_matrix(rec, draft, before, block);
        return;
    }
    rec_draft(rec, draft, before);
    rec_draft(rec, draft, "{0}", block.cells[0]);
}

static RowRef add_line(Recorder *rec, PanelRef panel, const Draft *line, bool tall)
{
    const RowRef row = rec_line_phrase(rec, panel, line->phrase);
    if (tall)
        rec_group(rec, row);
    return row;
}

static const char *sign_before(const Sum *sum, const int *term)
{
    return term == sum->terms ? "" : *term > 0 ? " + " : " - ";
}

static void draft_names(Recorder *rec, Draft *draft, const Sum *sum, const char *const *names)
{
    for (const int *term = sum->terms; *term; term++) {
        rec_draft(rec, draft, sign_before(sum, term));
        rec_draft(rec, draft, names[abs(*term) - 1]);
    }
}

static void draft_rule(Recorder *rec, Draft *draft, const Scheme *scheme, size_t k)
{
    const Sum *factors[] = {&scheme->products[k].left, &scheme->products[k].right};
    for (size_t f = 0; f < COUNT_OF(factors); f++) {
        rec_draft(rec, draft, f ? "*" : "");
        rec_draft(rec, draft, factors[f]->terms[1] ? "(" : "");
        draft_names(rec, draft, factors[f], block_names);
        rec_draft(rec, draft, factors[f]->terms[1] ? ")" : "");
    }
}

/* Entry by entry. Only where blocks are numbers can the formula call them by their names. */
static Matrix add_up(Recorder *rec, const char *name, const Sum *sum, const Matrix *parts,
                     const char *const *names)
{
    const Matrix total = blank(rec, parts->rows, parts->columns);
    const bool named = entries(total) == 1;
    for (size_t at = 0; at < entries(total); at++) {
        Draft formula = {0};
        if (named) {
            rec_draft(rec, &formula, name);
            rec_draft(rec, &formula, " = ");
        }
        const CellId first = parts[sum->terms[0] - 1].cells[at];
        for (const int *term = sum->terms; *term; term++) {
            const CellId entry = parts[abs(*term) - 1].cells[at];
            rec_draft(rec, &formula, sign_before(sum, term));
            rec_draft(rec, &formula, named ? names[abs(*term) - 1] : "{0}", entry);
            if (term != sum->terms)
                rec_count(rec, ADDITIONS, first, entry);
        }
        total.cells[at] = rec_let_phrase(rec, formula.phrase);
    }
    return total;
}

static Matrix given(Recorder *rec, const char *name, mpz_srcptr numbers, size_t rows, size_t width)
{
    const Matrix matrix = blank(rec, rows, width);
    for (size_t at = 0; at < entries(matrix); at++) {
        rec_index(rec, (int64_t)(at / width) + 1, (int64_t)(at % width) + 1);
        matrix.cells[at] = rec_given(rec, name, numbers + at);
    }
    rec_index(rec, NO_INDEX, NO_INDEX);
    return matrix;
}

/* Cut down, or filled out with zeros, at the bottom and the right. */
static Matrix resized(Recorder *rec, Matrix matrix, size_t rows, size_t width)
{
    const Matrix result = blank(rec, rows, width);
    for (size_t row = 0; row < rows; row++)
        for (size_t column = 0; column < width; column++)
            result.cells[row * width + column] = row < matrix.rows && column < matrix.columns
                                                     ? matrix.cells[row * matrix.columns + column]
                                                     : rec_given_small(rec, "zero: padding", 0);
    return result;
}

static void write_pair(Recorder *rec, Phrase title, Matrix a, Matrix b)
{
    Draft line = {0};
    draft_matrix(rec, &line, "A = ", a);
    draft_matrix(rec, &line, "    B = ", b);
    rec_line_phrase(rec, rec_panel(rec, PANEL_MATRICES, "", title), line.phrase);
}

static CellId size_cell(Recorder *rec, size_t size)
{
    return rec_given_small(rec, "size", (int64_t)size);
}

static void split(Recorder *rec, Work *work, Matrix a, Matrix b)
{
    const size_t half = work->half;
    for (size_t k = 0; k < COUNT_OF(work->blocks); k++) {
        work->blocks[k] = blank(rec, half, half);
        for (size_t at = 0; at < half * half; at++)
            work->blocks[k].cells[at] =
                (k < QUARTERS ? a : b).cells[matmul_place(k % QUARTERS, at, half)];
    }
    if (half == 1) {
        rec_step(
            rec, MATMUL_SPLIT,
            "Each quarter is one number, named by row and column: $A[12] = {0}$ and $B[21] = {1}$.",
            work->blocks[A12 - 1].cells[0], work->blocks[B21 - 1].cells[0]);
        return;
    }
    const PanelRef panel = rec_matrices(rec, "llllllll", "Blocks");
    for (size_t row = 0; row < 2; row++) {
        Draft line = {0};
        for (size_t column = 0; column < QUARTERS; column++) {
            const size_t k = column / 2 * QUARTERS + row * 2 + column % 2;
            rec_draft(rec, &line, column ? " & `   `" : "");
            rec_draft(rec, &line, block_names[k]);
            draft_matrix(rec, &line, " = & ", work->blocks[k]);
        }
        add_line(rec, panel, &line, true);
    }
    rec_step(rec, MATMUL_SPLIT,
             "Cut each matrix into four blocks of side {0}. They multiply like the entries of a "
             "matrix of side 2, if their order is kept.",
             size_cell(rec, half));
}

static CellId name_cell(Recorder *rec, const char *name)
{
    Draft words = {0};
    rec_draft(rec, &words, "$");
    rec_draft(rec, &words, name);
    rec_draft(rec, &words, "$");
    return rec_words_phrase(rec, words.phrase);
}

static void factors_step(Recorder *rec, const Scheme *scheme, size_t k)
{
    const bool sums = scheme->products[k].left.terms[1] || scheme->products[k].right.terms[1];
    Draft sentence = {0};
    rec_draft(rec, &sentence, "The factors of {0} are $", name_cell(rec, scheme->names[k]));
    draft_names(rec, &sentence, &scheme->products[k].left, block_names);
    rec_draft(rec, &sentence, "$ and $");
    draft_names(rec, &sentence, &scheme->products[k].right, block_names);
    rec_draft(rec, &sentence,
              sums ? "$. Adding first costs no multiplication."
                   : "$: the column number of the first matches the row number of the second.");
    rec_step_phrase(rec, MATMUL_PRODUCT, sentence.phrase);
}

static Matrix multiply_numbers(Recorder *rec, const Scheme *scheme, size_t k, PanelRef table,
                               Matrix left, Matrix right)
{
    const RowRef row = rec_row(rec, table);
    Draft rule = {0}, formula = {0};
    draft_rule(rec, &rule, scheme, k);
    rec_put(rec, row, NAME, name_cell(rec, scheme->names[k]));
    rec_put(rec, row, RULE, name_cell(rec, rule.text));
    const CellId x = rec_put(rec, row, LEFT, left.cells[0]),
                 y = rec_put(rec, row, RIGHT, right.cells[0]);
    factors_step(rec, scheme, k);

    const Matrix product = blank(rec, 1, 1);
    rec_draft(rec, &formula, scheme->names[k]);
    rec_draft(rec, &formula, " = left*right", x, y);
    product.cells[0] = rec_put(rec, row, VALUE, rec_let_phrase(rec, formula.phrase));
    rec_count(rec, MULTIPLICATIONS, x, y);
    rec_step(rec, MATMUL_RECURSE,
             "{0} and {1} are single numbers, so multiply them directly. That is multiplication "
             "{2} of {3}.",
             x, y, size_cell(rec, k + 1), size_cell(rec, scheme->count));
    return product;
}

static const mpz_srcptr *values_of(Recorder *rec, Matrix matrix)
{
    mpz_srcptr *values = rec_array(rec, mpz_srcptr, entries(matrix));
    for (size_t at = 0; at < entries(matrix); at++)
        values[at] = rec_value(rec, matrix.cells[at]);
    return values;
}

static void draft_argument(Recorder *rec, Draft *command, Matrix matrix)
{
    for (size_t at = 0; at < entries(matrix); at++)
        rec_draft(rec, command,
                  at == 0               ? " '{0}"
                  : at % matrix.columns ? " {0}"
                                        : "; {0}",
                  matrix.cells[at]);
    rec_draft(rec, command, "'");
}

static Matrix multiply_blocks(Recorder *rec, const Scheme *scheme, size_t k, PanelRef panel,
                              Matrix left, Matrix right)
{
    const size_t side = left.rows;
    const Matrix product = blank(rec, side, side);
    Draft line = {0}, command = {0};
    rec_draft(rec, &line, scheme->names[k]);
    rec_draft(rec, &line, " = & ");
    draft_rule(rec, &line, scheme, k);
    draft_matrix(rec, &line, " & = & ", left);
    draft_matrix(rec, &line, " & * & ", right);
    const size_t first_slot = line.phrase.count;
    draft_matrix(rec, &line, " & = & ", product);
    const RowRef row = add_line(rec, panel, &line, true);
    factors_step(rec, scheme, k);

    const mpz_srcptr *values =
        matmul_recurse(rec, scheme, values_of(rec, left), values_of(rec, right), side);
    for (size_t at = 0; at < entries(product); at++)
        product.cells[at] = rec_put(
            rec, row, first_slot + at,
            rec_found(rec, values[at],
                      "entry: row {0}, column {1} of the product of the two blocks, by recursion",
                      size_cell(rec, at / side + 1), size_cell(rec, at % side + 1)));
    rec_draft(rec, &command, "matmul");
    draft_argument(rec, &command, left);
    draft_argument(rec, &command, right);
    rec_draft(rec, &command, scheme->option);
    rec_opens_phrase(rec, command.phrase);
    size_t cost = 1;
    for (size_t rest = side; rest > 1; rest /= 2)
        cost *= scheme->count;
    rec_step(
        rec, MATMUL_RECURSE,
        "The same method, on matrices of side {0}, finds {1} with {2} multiplications of numbers.",
        size_cell(rec, side), name_cell(rec, scheme->names[k]), size_cell(rec, cost));
    return product;
}

static void find_products(Recorder *rec, Work *work)
{
    const Scheme *scheme = work->scheme;
    const bool numbers = work->half == 1;
    const PanelRef panel =
        numbers ? rec_table(rec, columns, "") : rec_matrices(rec, "llllllll", "Products");
    rec_main(rec, panel);
    for (size_t k = 0; k < scheme->count; k++) {
        rec_iteration(rec);
        const Matrix left =
            add_up(rec, "left", &scheme->products[k].left, work->blocks, block_names);
        const Matrix right =
            add_up(rec, "right", &scheme->products[k].right, work->blocks, block_names);
        work->products[k] =
            (numbers ? multiply_numbers : multiply_blocks)(rec, scheme, k, panel, left, right);
    }
}

static Matrix combine(Recorder *rec, const Work *work)
{
    const Scheme *scheme = work->scheme;
    const size_t half = work->half;
    const Matrix c = blank(rec, 2 * half, 2 * half);
    const PanelRef panel = half == 1 ? rec_equations(rec, "lllllr", "")
                                     : rec_matrices(rec, "llllll", "Blocks of the product");
    for (size_t k = 0; k < QUARTERS; k++) {
        const Sum *sum = &scheme->quarters[k];
        rec_iteration(rec);
        const Matrix quarter = add_up(rec, quarter_names[k], sum, work->products, scheme->names);
        Draft line = {0};
        rec_draft(rec, &line, quarter_names[k]);
        rec_draft(rec, &line, " = & ");
        draft_names(rec, &line, sum, scheme->names);
        rec_draft(rec, &line, " & = & ");
        for (const int *term = sum->terms; *term; term++)
            draft_block(rec, &line, sign_before(sum, term), work->products[abs(*term) - 1]);
        draft_block(rec, &line, " & = & ", quarter);
        add_line(rec, panel, &line, half > 1);
        rec_step(rec, MATMUL_COMBINE, scheme->reasons[k]);
        for (size_t at = 0; at < entries(quarter); at++)
            c.cells[matmul_place(k, at, half)] = quarter.cells[at];
    }
    return c;
}

static Matrix assemble(Recorder *rec, Matrix padded, size_t rows, size_t width)
{
    const bool trimmed = rows * width < entries(padded);
    const Matrix c = resized(rec, padded, rows, width);
    const PanelRef panel = rec_matrices(rec, "", "");
    Draft line = {0}, cut = {0};
    rec_iteration(rec);
    draft_matrix(rec, &line, "C = matrix(C[11], C[12]; C[21], C[22]) = ", padded);
    add_line(rec, panel, &line, true);
    if (trimmed) {
        rec_step(rec, MATMUL_RETURN,
                 "Put the four quarters together. This is the product of the padded matrices.");
        draft_matrix(rec, &cut, "A*B = ", c);
        rec_note(rec, add_line(rec, panel, &cut, true), "padding removed");
    }
    for (size_t at = 0; at < entries(c); at++)
        rec_mark(rec, c.cells[at], MARK_ANSWER);
    if (trimmed)
        rec_step(rec, MATMUL_RETURN,
                 "Keep the {0} {0|row|rows} that $A$ had and the {1} {1|column|columns} that $B$ "
                 "had. The rest is zeros from the padding.",
                 size_cell(rec, rows), size_cell(rec, width));
    else
        rec_step(rec, MATMUL_RETURN, "Put the four quarters together.");
    return c;
}

static CellId total(Recorder *rec, const char *how, const CellId *cells, size_t count,
                    size_t stride)
{
    mpz_ptr sum = rec_integer(rec);
    for (size_t k = 0; k < count; k++)
        mpz_add(sum, sum, rec_value(rec, cells[k * stride]));
    return rec_found(rec, sum, how);
}

/* With u a column of ones, uᵀ(AB)u = (uᵀA)(Bu). */
static void check(Recorder *rec, Matrix a, Matrix b, Matrix c)
{
    Draft claim = {0};
    rec_draft(rec, &claim, "column sums of $A$ times row sums of $B$ total the entries, $");
    for (size_t k = 0; k < a.columns; k++) {
        const CellId column = total(rec, "sum: of a column of $A$", a.cells + k, a.rows, a.columns);
        rec_draft(rec, &claim, k ? " + {0}*{1}" : "{0}*{1}", column,
                  total(rec, "sum: of a row of $B$", b.cells + k * b.columns, b.columns, 1));
    }
    rec_draft(rec, &claim, " = {0}$",
              total(rec, "sum: of the product's entries", c.cells, entries(c), 1));
    rec_check_phrase(rec, claim.phrase);
}

static void bound(Recorder *rec, const Scheme *scheme, size_t side)
{
    size_t levels = 0, fast = 1, most = 1;
    for (size_t rest = side; rest > 1; rest /= 2) {
        levels++;
        fast *= STRASSEN_PRODUCTS;
        most *= scheme->count;
    }
    const CellId k = size_cell(rec, levels), sevens = size_cell(rec, fast),
                 eights = size_cell(rec, side * side * side);
    rec_bound(rec, MULTIPLICATIONS, size_cell(rec, most), scheme->bound, k, sevens, eights);
}

void matmul_run(Recorder *rec, const Input *input, const Scheme *scheme)
{
    const size_t *shape = input->shape;
    const Matrix a = given(rec, "a[i,j]: an entry of $A$", input_number(input, 0), shape[A_ROWS],
                           shape[A_COLUMNS]);
    const Matrix b = given(rec, "b[i,j]: an entry of $B$", input_number(input, entries(a)),
                           shape[B_ROWS], shape[B_COLUMNS]);
    size_t side = 2;
    while (side < MAX(a.rows, MAX(a.columns, b.columns)))
        side *= 2;
    write_pair(rec, PHRASE(""), a, b);
    Matrix square_a = a, square_b = b;
    if (entries(a) < side * side || entries(b) < side * side) {
        rec_step(rec, MATMUL_PAD,
                 "$A$ is {0} by {1} and $B$ is {1} by {2}, so the product will be {0} by {2}.",
                 size_cell(rec, a.rows), size_cell(rec, a.columns), size_cell(rec, b.columns));
        square_a = resized(rec, a, side, side);
        square_b = resized(rec, b, side, side);
        write_pair(rec, PHRASE("Padded"), square_a, square_b);
        rec_step(rec, MATMUL_PAD,
                 "Halving needs squares whose side is a power of 2, so pad both to side {0}. Zeros "
                 "add nothing to any entry of the product.",
                 size_cell(rec, side));
        rec_iteration(rec);
    }
    Work work = {.scheme = scheme, .half = side / 2};
    split(rec, &work, square_a, square_b);
    find_products(rec, &work);
    const Matrix c = assemble(rec, combine(rec, &work), a.rows, b.columns);

    rec_result_list(rec, "value", c.cells, entries(c), c.columns);
    bound(rec, scheme, side);
    check(rec, a, b, c);
    Draft answer = {0};
    if (entries(c) <= LONGEST_ANSWER) {
        draft_matrix(rec, &answer, "$A*B = ", c);
        rec_draft(rec, &answer, "$");
    } else {
        rec_draft(rec, &answer, "$A*B$ is the last matrix, {0} by {1}", size_cell(rec, c.rows),
                  size_cell(rec, c.columns));
    }
    rec_answer_phrase(rec, MATMUL_RETURN, answer.phrase);
}
