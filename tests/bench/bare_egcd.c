/* The baseline: the rows of the extended Euclid table as CSV, with nothing recorded or laid out. */
#include <stdio.h>

#include <gmp.h>

typedef struct {
    mpz_t r, x, y;
} Row;

static void row_init(Row *row, const char *r, unsigned x, unsigned y)
{
    mpz_init_set_str(row->r, r, 10);
    mpz_init_set_ui(row->x, x);
    mpz_init_set_ui(row->y, y);
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return 2;
    Row rows[2];
    row_init(&rows[0], argv[1], 1, 0);
    row_init(&rows[1], argv[2], 0, 1);
    mpz_t a, b, q, check;
    mpz_init_set(a, rows[0].r);
    mpz_init_set(b, rows[1].r);
    mpz_inits(q, check, NULL);
    gmp_printf("0,%Zd,,1,0,%Zd\n", a, a);
    for (long i = 1; mpz_sgn(rows[i % 2].r); i++) {
        Row *above = &rows[(i + 1) % 2];
        const Row *now = &rows[i % 2];
        mpz_fdiv_qr(q, above->r, above->r, now->r);
        mpz_mul(check, a, now->x);
        mpz_addmul(check, b, now->y);
        gmp_printf("%ld,%Zd,%Zd,%Zd,%Zd,%Zd\n", i, now->r, q, now->x, now->y, check);
        mpz_submul(above->x, q, now->x);
        mpz_submul(above->y, q, now->y);
    }
    return 0;
}
