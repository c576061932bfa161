#include "algorithms/units/units.h"

#include "algorithms/primes/prime.h"
#include "algorithms/primes/trial.h"

enum { PRIME_TEST_ROUNDS = 25, FEWEST_PRIME_BITS = 3 };

bool units_is_prime(mpz_srcptr n)
{
    return mpz_sgn(n) > 0 && mpz_probab_prime_p(n, PRIME_TEST_ROUNDS);
}

void units_draw_prime(Random *random, mpz_ptr p, unsigned bits)
{
    do
        random_bits(random, p, MAX(bits, FEWEST_PRIME_BITS));
    while (!units_is_prime(p));
}

void units_draw_residue(Random *random, mpz_ptr a, mpz_srcptr m)
{
    enum { SPARE_BITS = 8, LEFT_OUT = 3 }; /* 0, 1 and −1 */
    mpz_t choices;
    mpz_init(choices);
    mpz_sub_ui(choices, m, LEFT_OUT);
    random_bits(random, a, (unsigned)mpz_sizeinbase(m, 2) + SPARE_BITS);
    mpz_mod(a, a, choices);
    mpz_add_ui(a, a, 2);
    mpz_clear(choices);
}

void units_expect_modulus(Recorder *rec, mpz_srcptr m, const char *shown)
{
    if (mpz_sgn(m) <= 0)
        rec_refuse(rec, PROBLEM_INPUT,
                   "A modulus must be 1 or more, and %s is not. Give the modulus last.",
                   excerpt(shown).text);
}

CellId units_modulus(Recorder *rec, const Input *input, size_t index)
{
    units_expect_modulus(rec, input_number(input, index), input->shown.items[index]);
    return rec_given(rec, "M: the modulus", input_number(input, index));
}

CellId units_prime(Recorder *rec, const Input *input, size_t index, const char *name)
{
    mpz_srcptr p = input_number(input, index);
    if (mpz_sizeinbase(p, 2) > UNITS_PRIME_BITS)
        rec_refuse(rec, PROBLEM_LIMIT,
                   "A prime here may have at most %d bits, and %s has more. Choose a smaller one.",
                   UNITS_PRIME_BITS, excerpt(input->shown.items[index]).text);
    if (!units_is_prime(p))
        rec_refuse(rec, PROBLEM_INPUT,
                   "%c must be prime, and %s is not. Choose a prime: sieve 100 lists some.",
                   name[0], excerpt(input->shown.items[index]).text);
    return rec_given(rec, name, p);
}

CellId units_reduce(Recorder *rec, CellId a, CellId m, unsigned line)
{
    if (rec_sign(rec, a) >= 0 && rec_compare(rec, a, m) < 0)
        return a;
    const CellId residue = rec_residue(rec, rec_let(rec, "{0} mod {1}", a, m));
    rec_line(rec, rec_equations(rec, "", ""), "{0} ≡ {1} (mod {2})", a, residue, m);
    rec_step(rec, line, "Only the remainder on division by {0} matters, so use {1} for {2}.", m,
             residue, a);
    rec_iteration(rec);
    return residue;
}

static bool is_large_proven_prime(Recorder *rec, mpz_srcptr n)
{
    enum { MOST_TRIAL_BITS = 40 };
    return mpz_sizeinbase(n, 2) > MOST_TRIAL_BITS && miller_rabin_proves(rec, n) &&
           units_is_prime(n);
}

UnitsFactors units_factorise(Recorder *rec, mpz_srcptr n)
{
    UnitsFactors factors = {.items = rec_array(rec, UnitsFactor, mpz_sizeinbase(n, 2)),
                            .tested = is_large_proven_prime(rec, n)};
    mpz_ptr rest = rec_integer(rec);
    mpz_set(rest, n);
    uint64_t steps = 0;
    for (uint64_t d = 2;
         !factors.tested && (d = trial_foresee(rec, TRY_ODD, rest, d, &steps)) != 0;) {
        mpz_ptr p = rec_integer(rec);
        mpz_set_ui(p, d);
        factors.items[factors.count++] = (UnitsFactor){p, mpz_remove(rest, rest, p)};
        factors.tested = is_large_proven_prime(rec, rest);
    }
    if (mpz_cmp_ui(rest, 1) > 0)
        factors.items[factors.count++] = (UnitsFactor){rest, 1};
    return factors;
}
