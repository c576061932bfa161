#include "algorithms/units/terms.h"

#include <stdio.h>

void terms_add(Recorder *rec, Terms *f, mpz_srcptr coefficient, uint64_t degree)
{
    if (mpz_sgn(coefficient) == 0)
        return;
    mpz_ptr size = rec_integer(rec);
    mpz_abs(size, coefficient);
    f->items[f->count++] =
        (Addend){rec_given(rec, "c: a coefficient", size), mpz_sgn(coefficient) < 0, degree};
}

Terms terms_derivative(Recorder *rec, Terms f)
{
    Terms slope = {.items = rec_array(rec, Addend, f.count)};
    mpz_ptr coefficient = rec_integer(rec);
    for (const Addend *term = f.items; term < f.items + f.count && term->degree; term++) {
        mpz_mul_ui(coefficient, rec_value(rec, term->size), term->degree);
        if (term->negative)
            mpz_neg(coefficient, coefficient);
        terms_add(rec, &slope, coefficient, term->degree - 1);
    }
    return slope;
}

void terms_draft(Recorder *rec, Draft *draft, Terms f, CellId x)
{
    enum { ROOM = 24 };
    if (f.count == 0)
        rec_draft(rec, draft, "0");
    for (size_t i = 0; i < f.count; i++) {
        const Addend term = f.items[i];
        rec_draft(rec, draft, term.negative ? (i ? " - " : "-") : (i ? " + " : ""));
        if (term.degree == 0 || !rec_equals(rec, term.size, 1))
            rec_draft(rec, draft, term.degree ? "{0}*" : "{0}", term.size);
        if (term.degree && x == NO_CELL)
            rec_draft(rec, draft, "x");
        else if (term.degree)
            rec_draft(rec, draft, "{0}", x);
        if (term.degree > 1) {
            char power[ROOM];
            snprintf(power, sizeof power, "^%" PRIu64, term.degree);
            rec_draft(rec, draft, power);
        }
    }
}

CellId terms_value(Recorder *rec, const char *name, Terms f, CellId x, CellId m)
{
    Draft formula = {0};
    rec_draft(rec, &formula, name);
    rec_draft(rec, &formula, f.count > 1 ? " = (" : " = ");
    terms_draft(rec, &formula, f, x);
    rec_draft(rec, &formula, f.count > 1 ? ") mod {0}" : " mod {0}", m);
    return rec_residue(rec, rec_let_phrase(rec, formula.phrase));
}

static uint64_t small_power(uint64_t x, uint64_t exponent, uint64_t m)
{
    uint64_t power = 1;
    for (; exponent; exponent /= 2, x = x * x % m)
        power = exponent % 2 ? power * x % m : power;
    return power;
}

CellId terms_count_roots(Recorder *rec, Terms f, CellId m)
{
    if (mpz_cmp_ui(rec_value(rec, m), MOST_TERMS_TRIED / MAX(f.count, 1)) > 0)
        return NO_CELL;
    const uint64_t modulus = (uint64_t)rec_small(rec, m);
    uint64_t *coefficients = rec_array(rec, uint64_t, f.count);
    for (size_t i = 0; i < f.count; i++) {
        const uint64_t size = mpz_fdiv_ui(rec_value(rec, f.items[i].size), modulus);
        coefficients[i] = f.items[i].negative ? modulus - size : size;
    }
    int64_t roots = 0;
    for (uint64_t x = 0; x < modulus; x++) {
        uint64_t sum = 0;
        for (size_t i = 0; i < f.count; i++)
            sum += coefficients[i] * small_power(x, f.items[i].degree, modulus);
        roots += sum % modulus == 0;
    }
    return rec_found_small(rec, roots, "roots: how many there are, trying every $x$ below {0}", m);
}
