#include "algorithms/primes/cyclic.h"

#include <string.h>

enum { MOST_TERMS = 4, LEADING_TERMS = 2, LEAST_WORD_FIRST = -1, HALF_WORD = 32 };

Cyclic cyclic_new(Recorder *rec, size_t r, uint64_t n)
{
    return (Cyclic){r, n, rec_array(rec, uint64_t, 2 * r), rec_integer(rec), rec_integer(rec)};
}

void cyclic_set_binomial(Cyclic *f, uint64_t degree, uint64_t a)
{
    uint64_t *c = f->coefficients;
    memset(c, 0, f->r * sizeof *c);
    c[degree % f->r] = 1;
    c[0] = (c[0] + a) % f->n;
}

/* Kronecker substitution: at X = 2^64 the polynomial is one integer, and no coefficient of its
 * square overflows a word. Where none overflows half a word, X = 2^32 is three times as quick.
 * X^r = 1 then folds the upper half onto the lower. */
void cyclic_square(Cyclic *f)
{
    uint64_t *c = f->coefficients;
    const bool halves = f->n * f->n <= UINT32_MAX / f->r;
    const size_t words = halves ? (f->r + 1) / 2 : f->r;
    for (size_t k = 0; halves && k < words; k++)
        c[k] = c[2 * k] | (2 * k + 1 < f->r ? c[2 * k + 1] << HALF_WORD : 0);
    mpz_import(f->packed, words, LEAST_WORD_FIRST, sizeof *c, 0, 0, c);
    mpz_mul(f->square, f->packed, f->packed);
    memset(c, 0, 2 * f->r * sizeof *c);
    mpz_export(c, NULL, LEAST_WORD_FIRST, sizeof *c, 0, 0, f->square);
    for (size_t k = 2 * f->r; halves && k-- > 0;)
        c[k] = c[k / 2] >> (k % 2 * HALF_WORD) & UINT32_MAX;
    for (size_t k = 0; k < f->r; k++)
        c[k] = (c[k] + c[k + f->r]) % f->n;
}

void cyclic_times_linear(Cyclic *f, uint64_t a)
{
    uint64_t *c = f->coefficients, below = c[f->r - 1];
    for (size_t k = 0; k < f->r; k++) {
        const uint64_t old = c[k];
        c[k] = (a * old + below) % f->n;
        below = old;
    }
}

bool cyclic_equal(const Cyclic *f, const Cyclic *g)
{
    return memcmp(f->coefficients, g->coefficients, f->r * sizeof *f->coefficients) == 0;
}

static const Cue cues[] = {
    {"coefficient:", .ask = "the highlighted coefficient",
     .hint = "Multiply out the line above. A power of $X$ that reaches the degree of the modulus "
             "starts again from 1, and coefficients are reduced modulo the number being tested."},
    {0},
};

static void draft_term(Recorder *rec, Draft *draft, uint64_t coefficient, size_t degree)
{
    rec_cues(rec, cues);
    if (coefficient != 1 || degree == 0)
        rec_draft(rec, draft, "{0}",
                  rec_found_small(rec, (int64_t)coefficient,
                                  "coefficient: from multiplying out, with $X^r = 1$, modulo $N$"));
    if (degree == 1)
        rec_draft(rec, draft, "X");
    else if (degree > 1)
        rec_draft(rec, draft, "X^{0}", rec_given_small(rec, "degree", (int64_t)degree));
}

CellId cyclic_words(Recorder *rec, const Cyclic *f)
{
    size_t terms = 0;
    for (size_t k = 0; k < f->r; k++)
        terms += f->coefficients[k] != 0;
    const bool whole = terms <= MOST_TERMS;
    Draft draft = {0};
    rec_draft(rec, &draft, terms ? "$" : "$0");
    for (size_t k = f->r, seen = 0; k-- > 0;) {
        if (f->coefficients[k] == 0)
            continue;
        seen++;
        if (whole || seen <= LEADING_TERMS || seen == terms) {
            if (seen > 1)
                rec_draft(rec, &draft, !whole && seen == terms ? " + … + " : " + ");
            draft_term(rec, &draft, f->coefficients[k], k);
        }
    }
    rec_draft(rec, &draft, "$");
    return rec_words_phrase(rec, draft.phrase);
}
