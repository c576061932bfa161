/* The square roots of A modulo any M ≥ 1, ascending: the roots of f(x) = x² − A. Those modulo each
 * prime are taken as found, and hensel.c does the rest. f′(r) = 2r, so a root lifts in exactly one
 * way unless p is 2 or divides A. */
#include "algorithms/units/hensel.h"
#include "algorithms/units/sqrtmod.h"

/* A square unit modulo p²·q, for different primes with p odd. */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    mpz_t a, m, p, q;
    mpz_inits(a, m, p, q, NULL);
    do {
        random_bits(random, p, (unsigned)random_between(random, 2, MAX(bits / 3, 3)));
        random_bits(random, q, (unsigned)random_between(random, 2, MAX(bits / 2, 3)));
    } while (mpz_even_p(p) || !units_is_prime(p) || !units_is_prime(q) || mpz_cmp(p, q) == 0);
    mpz_mul(m, p, p);
    mpz_mul(m, m, q);
    do {
        units_draw_residue(random, a, m);
        mpz_powm_ui(a, a, 2, m);
    } while (mpz_divisible_p(a, p) || mpz_divisible_p(a, q) || mpz_cmp_ui(a, 1) == 0);
    draw_value(a, arguments);
    draw_value(m, arguments);
    mpz_clears(a, m, p, q, NULL);
}

/* The lesser root of a square unit a modulo an odd prime, by Cipolla's method, whose work does not
 * depend on the 2s in p − 1: if w = u² − a is no square, (u + √w)^((p + 1)/2) is a root. */
static mpz_srcptr lesser_root(Recorder *rec, mpz_srcptr a, mpz_srcptr p)
{
    mpz_ptr w = rec_integer(rec), x = rec_integer(rec), y = rec_integer(rec),
            spare = rec_integer(rec), exponent = rec_integer(rec);
    uint64_t u = 0;
    for (mpz_neg(w, a); mpz_legendre(w, p) != -1; u++)
        mpz_add_ui(w, w, 2 * u + 1);
    mpz_cdiv_q_2exp(exponent, p, 1);
    mpz_set_ui(x, 1); /* the power so far is x + y·√w */
    mpz_set_ui(y, 0);
    for (size_t bit = mpz_sizeinbase(exponent, 2); bit-- > 0;) {
        mpz_mul(spare, y, y);
        mpz_mul(y, y, x);
        mpz_mul_2exp(y, y, 1);
        mpz_mul(x, x, x);
        mpz_addmul(x, spare, w);
        if (mpz_tstbit(exponent, bit)) {
            mpz_mul(spare, y, w);
            mpz_mul_ui(y, y, u);
            mpz_add(y, y, x);
            mpz_mul_ui(x, x, u);
            mpz_add(x, x, spare);
        }
        mpz_mod(x, x, p);
        mpz_mod(y, y, p);
    }
    mpz_sub(y, p, x);
    return mpz_cmp(x, y) < 0 ? x : y;
}

static const Cue cues[] = {
    {"r: the least square", .ask = "a square root of {0} modulo {1}",
     .hint = "Square 1, 2, 3, … modulo {1} until you reach {0}.",
     .ours = "We write the smaller root first."},
    {0},
};

static CellList solve_prime(Recorder *rec, const Hensel *hensel, CellId p)
{
    rec_cues(rec, cues);
    const CellId a = rec_residue(rec, rec_let(rec, "a = A mod p", hensel->a, p));
    const RowRef row = rec_line(rec, hensel->facts, "x^2 & ≡ {0} (mod {1})", a, p);
    rec_step(rec, HENSEL_PREPARE, "Modulo {0}, only the remainder of {1} matters, which is {2}.", p,
             hensel->a, a);
    rec_count(rec, HENSEL_TRIALS, a, p);
    rec_opens(rec, "sqrtmod {0} {1}", a, p);
    CellList roots = {0};
    if (rec_sign(rec, a) == 0 || rec_equals(rec, p, 2)) {
        const CellId r =
            rec_found(rec, rec_value(rec, a), "r: the only square root of {0} modulo {1}", a, p);
        rec_append(rec, &roots, r);
        rec_line(rec, hensel->facts, "x & ≡ {0} (mod {1})", r, p);
        rec_step(rec, HENSEL_PRIME,
                 rec_sign(rec, a)
                     ? "Only an odd number has an odd square, so 1 is the only root modulo {0}."
                     : "The prime {0} divides $x^2$ only if it divides $x$, so 0 is the only root.",
                 p);
    } else if (mpz_legendre(rec_value(rec, a), rec_value(rec, p)) == 1) {
        const CellId r = rec_found(rec, lesser_root(rec, rec_value(rec, a), rec_value(rec, p)),
                                   "r: the least square root of {0} modulo {1}", a, p);
        rec_any(rec, "{0}^2 ≡ {1} (mod {2})", r, a, p);
        rec_append(rec, &roots, r);
        rec_append(rec, &roots, rec_let(rec, "p - r", p, r));
        rec_line(rec, hensel->facts, "x & ≡ {0}, {1} (mod {2})", r, roots.items[1], p);
        rec_step(
            rec, HENSEL_PRIME,
            "${0}^2 ≡ {1} (mod {2})$. Modulo a prime the only other root is its negative, {3}.", r,
            a, p, roots.items[1]);
    } else {
        rec_focus(rec, row);
        rec_step(rec, HENSEL_PRIME,
                 "By Euler's criterion a square would give 1, but ${0}^{1} ≡ -1 (mod {2})$. So {0} "
                 "is not a square modulo {2}.",
                 a, rec_let(rec, "exponent = (p - 1)/2", p), p);
    }
    return roots;
}

static void check_prime(Recorder *rec, const Hensel *hensel, CellId p)
{
    rec_check(rec, "${0}^{1} ≢ 1 (mod {2})$, as it would be for a square", hensel->a,
              rec_let(rec, "(p - 1)/2", p), p);
}

static void run(Recorder *rec, const Input *input)
{
    Hensel hensel = {.m = units_modulus(rec, input, 1),
                     .f = {.items = rec_array(rec, Addend, 2)},
                     .solve_prime = solve_prime,
                     .check_prime = check_prime};
    hensel.a = rec_given(rec, "A: the number whose roots are wanted", input_number(input, 0));
    mpz_ptr coefficient = rec_integer(rec);
    mpz_set_ui(coefficient, 1);
    terms_add(rec, &hensel.f, coefficient, 2);
    mpz_neg(coefficient, input_number(input, 0));
    terms_add(rec, &hensel.f, coefficient, 0);

    const CellList roots = hensel_solve(rec, &hensel);
    Draft answer = {0};
    rec_draft(rec, &answer,
              roots.count == 0            ? "{0} has no square root modulo {1}"
              : roots.count == 1          ? "The only square root of {0} modulo {1} is "
              : roots.count <= MOST_NAMED ? "The square roots of {0} modulo {1} are "
                                          : "The {2} square roots of {0} modulo {1} are ",
              hensel.a, hensel.m,
              rec_found_small(rec, (int64_t)roots.count, "roots: how many were found"));
    residues_draft(rec, &answer, roots, MOST_NAMED);
    rec_answer_phrase(rec, HENSEL_RETURN, answer.phrase);
}

const Method sqrtmod_lift = {
    .command = &sqrtmod_command,
    .name = "lift",
    .words = HENSEL_WORDS,
    .stands_in = true,
    .title = "Square roots by lifting",
    .summary = "any modulus: each prime, Hensel's lifting, then Chinese remainders",
    .about =
        "The square roots of $A$ are the roots of $f(x) = x^2 - A$. A row of the lifting takes "
        "a root $r$ modulo $m$, a power of the prime $p$, to the roots $r + t*m$ modulo $m*p$. "
        "In it $v$ is $f(r)$ modulo $m*p$, and $d$ is $f′(r) = 2*r$ modulo $p$. Each choice "
        "of one root for every prime power gives one root modulo $M$.",
    .example = "2 343",
    .instead = "Try a factor of M as the modulus.",
    .draw = draw,
    .hand_bits = 9,
    .pseudocode =
        {
            HENSEL_PSEUDOCODE,
            [HENSEL_PREPARE] = "$a ← A mod p$, for each $p$",
            [HENSEL_PRIME] = "solve $x^2 ≡ a (mod p)$",
        },
    .counters = {HENSEL_COUNTER},
    .run = run,
};
