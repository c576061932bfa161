/* Reads two matrices, as '1 2; 3 4' or [[1,2],[3,4]]. Commas and spaces always separate entries. */
#include <string.h>

#include "algorithms/matrices/matmul.h"
#include "numbers/normalise.h"

enum { MATRICES = 2, LARGEST_DRAWN = 9, LEAST_DRAWN = -4 };

#define ADVICE "for example: matmul '1 2; 3 4' '5 6; 7 8'"

/* Unless they come as two words, the matrices end where their outer brackets close. */
static void find_matrices(Words *matrices, const Words *typed)
{
    Text matrix = {0};
    int depth = 0;
    for (size_t i = 0; i < typed->count; i++) {
        for (const char *next = typed->items[i]; *next; next++) {
            if (matrix.length || !is_one_of(*next, " ,*"))
                text_add_char(&matrix, (char)(*next == '\n' ? ';' : *next));
            depth += (*next == '[') - (*next == ']');
            const bool ends =
                typed->count == MATRICES ? !next[1] : depth <= 0 && (*next == ']' || !next[1]);
            if (ends && matrix.length) {
                words_add(matrices, text_string(&matrix));
                text_truncate(&matrix, 0);
            }
        }
        if (matrix.length)
            text_add_char(&matrix, ' ');
    }
    if (matrix.length)
        words_add(matrices, text_string(&matrix));
    text_clear(&matrix);
}

static bool brackets_match(const char *text)
{
    int depth = 0;
    for (; *text && depth >= 0; text++)
        depth += (*text == '[') - (*text == ']');
    return depth == 0;
}

/* Reads the entries up to the end of a row, and counts them. */
static bool read_row(Input *input, const char **next, size_t *count, Problem *problem)
{
    Text entry = {0};
    bool read = true;
    for (*next += strspn(*next, " ,["); read && **next && !is_one_of(**next, ";]");
         *next += strspn(*next, " ,[")) {
        const size_t length = strcspn(*next, " ,;[]");
        text_truncate(&entry, 0);
        text_add_bytes(&entry, *next, length);
        *next += length;
        read = integer_read(numbers_add(&input->numbers), text_string(&entry), problem);
        if (++*count > LARGEST_SIDE)
            break;
    }
    text_clear(&entry);
    return read;
}

static bool read_rows(Input *input, const char *text, size_t *rows, size_t *columns,
                      Problem *problem)
{
    if (!brackets_match(text))
        return problem_set(problem, PROBLEM_INPUT,
                           "The brackets of '%s' do not match. Write a matrix as [[1,2],[3,4]].",
                           excerpt(text).text);
    for (const char *next = text; *next; next += *next != '\0') {
        size_t count = 0;
        if (!read_row(input, &next, &count, problem))
            return false;
        if (count == 0)
            continue;
        if (++*rows > LARGEST_SIDE || count > LARGEST_SIDE)
            return problem_set(problem, PROBLEM_LIMIT,
                               "A matrix may have up to %d rows and %d columns. Try a smaller one.",
                               LARGEST_SIDE, LARGEST_SIDE);
        if (*rows > 1 && count != *columns)
            return problem_set(problem, PROBLEM_INPUT,
                               "The rows of '%s' differ in length: row 1 has %zu, and row %zu has "
                               "%zu. Give every row as many entries.",
                               excerpt(text).text, *columns, *rows, count);
        *columns = count;
    }
    return *rows > 0 ||
           problem_set(problem, PROBLEM_INPUT, "A matrix is empty. Give it entries, " ADVICE);
}

static const char *separator(size_t at, size_t columns)
{
    return at == 0 ? "" : at % columns ? " " : "; ";
}

static bool read_matrix(Input *input, const char *typed, size_t *rows, size_t *columns,
                        Problem *problem)
{
    const size_t first = input->numbers.count;
    Text plain = {0}, shown = {0};
    normalise(&plain, typed);
    const bool read = read_rows(input, text_string(&plain), rows, columns, problem);
    for (size_t at = 0; read && at < *rows * *columns; at++) {
        text_add(&shown, separator(at, *columns));
        digits_write(&shown, input_number(input, first + at), DECIMAL);
    }
    words_add(&input->shown, text_string(&shown));
    text_clear(&plain);
    text_clear(&shown);
    return read;
}

static bool read_matrices(Input *input, const Words *typed, Problem *problem)
{
    size_t *shape = input->shape;
    Words matrices = {0};
    find_matrices(&matrices, typed);
    const bool read =
        matrices.count == MATRICES
            ? read_matrix(input, matrices.items[0], &shape[A_ROWS], &shape[A_COLUMNS], problem) &&
                  read_matrix(input, matrices.items[1], &shape[B_ROWS], &shape[B_COLUMNS], problem)
            : problem_set(problem, PROBLEM_INPUT,
                          "matmul needs 2 matrices but got %zu. Put each in quotes, with ; between "
                          "its rows, " ADVICE,
                          matrices.count);
    words_clear(&matrices);
    return read &&
           (shape[A_COLUMNS] == shape[B_ROWS] ||
            problem_set(problem, PROBLEM_INPUT,
                        "A %zu×%zu matrix cannot multiply a %zu×%zu one. The first needs as many "
                        "columns as the second has rows. A semicolon starts a new row.",
                        shape[A_ROWS], shape[A_COLUMNS], shape[B_ROWS], shape[B_COLUMNS]));
}

/* `bits` is the side. No entry is 0, which would hide a mistake. */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    const size_t side = MIN(bits, LARGEST_SIDE);
    for (int matrix = 0; matrix < MATRICES; matrix++) {
        text_add(arguments, matrix ? " '" : "'");
        for (size_t at = 0; at < side * side; at++) {
            const int entry =
                LEAST_DRAWN + (int)random_between(random, 0, LARGEST_DRAWN - LEAST_DRAWN - 1);
            text_add_format(arguments, "%s%d", separator(at, side), entry + (entry >= 0));
        }
        text_add_char(arguments, '\'');
    }
}

const Command matmul_command = {
    .name = "matmul",
    .topic = "Matrices",
    .summary = "The product of two matrices",
    .question = "Find the product $C = A*B$ of the matrices below",
    .operands = "A B",
    .example = "'1 2; 3 4' '5 6; 7 8'",
    .read = read_matrices,
    .draw = draw,
    .scale = &(const Scale){"rows and columns n", .smallest = 2, .largest = LARGEST_SIDE,
                            .doubling = true},
    .hand_bits = 2,
};
