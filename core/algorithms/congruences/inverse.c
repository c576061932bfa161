/* The inverse of A modulo M ≥ 1 is the y in 0..M−1 with A·y ≡ 1. It exists exactly when
 * gcd(A, M) = 1. Modulo 1 every number is 0 and 1 at once, so the inverse is 0. */
#include "algorithms/congruences/inverse.h"
#include "registry/answering.h"

/* A modulus of at least 5, and a number coprime to it other than ±1, which are their own inverses.
 */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    enum { FEWEST_BITS = 3 };
    mpz_t a, m, g;
    mpz_inits(a, m, g, NULL);
    bits = MAX(bits, FEWEST_BITS);
    do {
        random_bits(random, m, bits);
        random_bits(random, a, bits - (unsigned)random_between(random, 0, 2));
        mpz_sub(g, m, a);
    } while (mpz_cmp_ui(a, 1) <= 0 || mpz_cmp_ui(g, 1) <= 0 || !mpz_invert(g, a, m));
    draw_value(a, arguments);
    draw_value(m, arguments);
    mpz_clears(a, m, g, NULL);
}

static const Shape shapes[] = {
    {ASKS, "inverse|invertible|invert|reciprocal; $A^-1$; not invertible; no inverse; A unit."},
    {ASKS, "K is inverse A; is K inverse A; K is multiplicative inverse A", NULL,
     "Work out the inverse, and see whether @K is congruent to it."},
    {GIVES, "A; $A*x ≡ 1$"},
    {ALLOWS, "multiplicative|multiplication; $gcd(A, M)$; $gcd(M, A)$; $gcd(A, M) = 1$; $gcd(M, A) "
             "= 1$; gcd; coprime; relatively prime; congruence"},
    {0},
};

static const Asking asking = {
    .names = "modular inverse; multiplicative inverse; invmod; inv",
    .slots = {{'A'}, {'M'}},
    .shapes = shapes,
    .shared = {modulus_shapes, named_modulus_shapes, least_shapes, euclid_shapes},
};

static const Answering answering = {.ask = "the inverse",
                                    .row_by_row = true,
                                    .words = " inverse ",
                                    .subjects = "@1^-1; 1/@1",
                                    .modulus = "@2"};

const Command inverse_command = {
    .name = "inverse",
    .topic = "Congruences",
    .summary = "Modular inverse: y with A·y ≡ 1 (mod M)",
    .question = "Find the inverse of @1 modulo @2",
    .asking = &asking,
    .answering = &answering,
    .operands = "A M",
    .least = 2,
    .most = 2,
    .ends_in_modulus = true,
    .example = "11 19",
    .side_work = "Euclid's algorithm",
    .draw = draw,
    .hand_bits = 7,
};

static const Cue cues[] = {
    {"y ← y + M", .ask = "the inverse, as it is usually given",
     .hint = "Add the modulus {1} to {0}, to make it positive.",
     .ours = "They differ by a multiple of {1}, and it is usual to give the inverse between 0 and "
             "{1}."},
    {"A / g", .when = ASK_NEVER}, /* their panel tells the answer */
    {"M / g", .when = ASK_NEVER},
    {0},
};

Inversion inverse_start(Recorder *rec, const Input *input, unsigned line)
{
    rec_cues(rec, cues);
    if (mpz_sgn(input_number(input, 1)) <= 0)
        rec_refuse(rec, PROBLEM_INPUT,
                   "A modulus must be 1 or more, and %s is not. Give the number and then the "
                   "modulus, as in: inverse 11 19",
                   excerpt(input->shown.items[1]).text);
    const CellId a = rec_given(rec, "A: the number to invert", input_number(input, 0));
    const CellId m = rec_given(rec, "M: the modulus", input_number(input, 1));
    if (rec_sign(rec, a) >= 0 && rec_compare(rec, a, m) < 0)
        return (Inversion){a, a, m};

    const CellId residue = rec_residue(rec, rec_let(rec, "A ← A mod M", a, m));
    rec_line(rec, rec_equations(rec, "", ""), "{0} ≡ {1} (mod {2})", a, residue, m);
    rec_step(rec, line,
             "Congruent numbers have the same inverse, so work with {1}, the remainder of {0} on "
             "division by {2}.",
             a, residue, m);
    rec_iteration(rec);
    return (Inversion){a, residue, m};
}

void inverse_answer(Recorder *rec, Inversion problem, CellId inverse, unsigned line)
{
    const CellId product = rec_let(rec, "A*y", problem.typed, inverse);
    const CellId q = rec_let(rec, "q = (A*y - 1) / M", problem.typed, inverse, problem.m);
    rec_mark(rec, inverse, MARK_ANSWER);
    rec_result(rec, "inverse", inverse);
    rec_check(rec, "${0}*{1} = {2} = {3}*{4} + 1$", problem.typed, inverse, product, q, problem.m);
    rec_answer(rec, line, "${0}^(-1) ≡ {1} (mod {2})$", problem.typed, inverse, problem.m);
}

void inverse_answer_none(Recorder *rec, Inversion problem, CellId g, unsigned line)
{
    const CellId a = problem.a, m = problem.m;
    const PanelRef panel = rec_conclusion(rec, rec_equations(rec, "rll", "A common factor"));
    const CellId a_part = rec_let(rec, "A / g", a, g), m_part = rec_let(rec, "M / g", m, g);
    rec_line(rec, panel, "{0} & = & {1}*{2}", a, g, a_part);
    rec_line(rec, panel, "{0} & = & {1}*{2}", m, g, m_part);
    rec_step(rec, line,
             "{2} divides both {0} and {1}. So every multiple of {0} leaves a multiple of {2} on "
             "division by {1}, and never 1.",
             a, m, g);
    rec_result(rec, "inverse", NO_CELL);
    check_no_inverse(rec, problem.typed, m);
    rec_answer(rec, line, "{0} has no inverse modulo {1}: they have the common factor {2}",
               problem.typed, m, g);
}

static CellId least_residue(Recorder *rec, PanelRef panel, CellId y, CellId m, unsigned line)
{
    if (rec_sign(rec, y) >= 0)
        return y;
    /* Euclid's coefficient has |y| ≤ m/2, so one m is enough. */
    const CellId residue = rec_let(rec, "y ← y + M", y, m);
    rec_any(rec, "{0} ≡ {1} (mod {2})", residue, y, m);
    rec_line(rec, panel, "{0} + {1} & = & {2}", y, m, residue);
    rec_step(rec, line,
             "{0} is an inverse, but it is negative. Adding {1} changes nothing modulo {1}, and "
             "gives the usual answer, {2}.",
             y, m, residue);
    return residue;
}

void inverse_from_bezout(Recorder *rec, Inversion problem, Bezout bezout, unsigned first)
{
    const CellId a = problem.a, m = problem.m;
    rec_index(rec, NO_INDEX, NO_INDEX);
    rec_iteration(rec);
    if (!rec_equals(rec, bezout.gcd, 1)) {
        inverse_answer_none(rec, problem, bezout.gcd, first + INVERSE_NONE);
        return;
    }
    const PanelRef panel = rec_equations(rec, "rll", "");
    rec_line(rec, panel, "{0}*{1} + {2}*{3} & = & 1", m, bezout.x, a, bezout.y);
    rec_step(rec, first + INVERSE_NONE,
             "The gcd is 1, so there is an inverse: 1 is a multiple of {0} plus a multiple of {1}.",
             m, a);
    rec_line(rec, panel, "{0}*{1} & ≡ & 1 (mod {2})", a, bezout.y, m);
    rec_step(rec, first + INVERSE_READ,
             "The modulus $M$ is {0}, so a multiple of {0} counts as 0 and drops out. What is left "
             "says that {2} is an inverse of {1}.",
             m, a, bezout.y);
    inverse_answer(rec, problem, least_residue(rec, panel, bezout.y, m, first + INVERSE_RETURN),
                   first + INVERSE_RETURN);
}
