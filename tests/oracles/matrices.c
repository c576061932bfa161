#include <stdlib.h>
#include <string.h>

#include "oracles/oracle.h"

/* The entries of "1 2; 3 4", and how many rows they make. */
static Numbers entries_of(const char *text, size_t *rows)
{
    Numbers entries = {0};
    for (*rows = 1; *text; text += strspn(text, "; ")) {
        const size_t length = strcspn(text, "; ");
        char *entry = mem_copy_string(text, length);
        assert_int_equal(mpz_set_str(numbers_add(&entries), entry, 10), 0);
        free(entry);
        text += length;
        *rows += *text == ';';
    }
    return entries;
}

/* Row times column, by the definition. */
static bool matmul_agrees(const Trace *trace, mpz_srcptr n, size_t count)
{
    (void)n;
    assert_int_equal(count, 2);
    size_t rows = 0, inner = 0;
    Numbers a = entries_of(trace->inputs.items[0], &rows),
            b = entries_of(trace->inputs.items[1], &inner);
    const size_t columns = b.count / inner;
    Text expected = {0};
    mpz_t sum;
    mpz_init(sum);
    for (size_t i = 0; i < rows; i++) {
        for (size_t j = 0; j < columns; j++) {
            mpz_set_ui(sum, 0);
            for (size_t k = 0; k < inner; k++)
                mpz_addmul(sum, &a.items[i * inner + k], &b.items[k * columns + j]);
            text_add(&expected, j ? " " : i ? "; " : "");
            digits_write(&expected, sum, DECIMAL);
        }
    }
    const bool right = result_reads(trace, "value", text_string(&expected));
    mpz_clear(sum);
    text_clear(&expected);
    numbers_clear(&a);
    numbers_clear(&b);
    return right;
}

const Oracle matrix_oracles[] = {
    {"matmul", matmul_agrees,
     .edges = {"3 -4", "'0 0; 0 0' '0 0; 0 0'", "'1 2 3' '4; 5; 6'", "'1; 2; 3' '4 5 6'",
               "'1 2' '3; 4'", "'1; 2' '3 4'", "'[[1,2,3],[4,5,6]]' '1; 0; -1'",
               "'-1 2^70; 3 -4' '5 -6; 3^50 8'", "'1 2 3 4 5' '1 0; 0 1; 1 1; 2 3; -1 -1'"}},
    {0},
};
