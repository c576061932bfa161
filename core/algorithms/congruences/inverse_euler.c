/* The inverse as a power: A·A^(φ(M) − 1) = A^φ(M) ≡ 1, if A is coprime to M. */
#include "algorithms/congruences/inverse.h"
#include "algorithms/powers/euler.h"

enum { START, GCD, PHI, THEOREM, EXPONENT, RAISE, RETURN };
enum { MULTIPLICATIONS };

static void run(Recorder *rec, const Input *input)
{
    const Inversion problem = inverse_start(rec, input, START);
    const CellId a = problem.a, m = problem.m;
    Board board = {.rec = rec};
    board_turn(&board, PHRASE("The inverse of {0} modulo {1}", a, m));
    rec_main(rec, board.panel);
    const CellId g = rec_let(rec, "g = gcd(A, M)", a, m);
    const bool coprime = rec_equals(rec, g, 1);
    rec_line(rec, board.panel, "{0}`:` & gcd({1}, {2}) = {3}",
             rec_decision(rec, coprime ? "coprime" : "shared"), a, m, g);
    rec_opens(rec, "gcd {0} {1}", a, m);
    rec_step(rec, GCD,
             coprime ? "{0} and {1} have no common factor, so there is an inverse, and some power "
                       "of {0} leaves 1."
                     : "{0} and {1} have a common factor, so no power of {0} leaves 1.",
             a, m);
    rec_iteration(rec);
    if (!coprime) {
        inverse_answer_none(rec, problem, g, GCD);
        return;
    }
    const Modulus modulus = modulus_factorise(
        &board, m, "Use -m backward: Euclid's algorithm finds an inverse with no factors.");
    const CellId phi = euler_phi(&board, modulus, PHI);
    euler_theorem(&board, a, modulus, phi, THEOREM);

    rec_iteration(rec);
    const CellId r = rec_let(rec, "r = φ - 1", phi);
    board_line(&board, "regroup", "{0} * {0}^{1} ≡ 1 (mod {2})", a, r, m);
    rec_step(rec, EXPONENT,
             "Set one factor {0} apart. The rest, ${0}^{1}$, times {0} leaves 1, so it is the "
             "inverse.",
             a, r);
    euler_count_squaring(&board, a, r, m);
    const CellId y = rec_residue(rec, rec_let(rec, "v = A^r mod M", a, r, m));
    board_line(&board, "inverse", "{0}^{1} ≡ {2} (mod {3})", a, r, y, m);
    rec_step(rec, RAISE, "Work out ${0}^{1}$ by squaring, reducing as you go: it leaves {2}.", a, r,
             y);
    const CellId most = rec_given_small(rec, "bound", board.most);
    rec_bound(rec, MULTIPLICATIONS, most, "at most {0}, two for each bit of {1} after the first",
              most, r);
    inverse_answer(rec, problem, y, RETURN);
}

const Method inverse_euler = {
    .command = &inverse_command,
    .name = "euler",
    .words = EULER_WORDS,
    .title = "Modular inverse",
    .summary = "the power A^(φ(M) − 1), by Fermat's or Euler's theorem",
    .about =
        "If $A$ is coprime to $M$, then $A^(φ(M)) ≡ 1 (mod M)$ by Euler's theorem, which for a "
        "prime is Fermat's little theorem. So $A^(φ(M) - 1)$ is the inverse of $A$. Unlike "
        "Euclid's algorithm, this needs the primes of $M$.",
    .example = "5 13",
    .instead = "Use -m backward, which needs no powers.",
    .hand_bits = 5,
    .pseudocode =
        {
            [START] = "reduce $A$ mod $M$",
            [GCD] = "if $gcd ≠ 1$, no inverse",
            [PHI] = "find $φ(M)$",
            [THEOREM] = "then $A^(φ(M)) ≡ 1$",
            [EXPONENT] = "$r ← φ(M) - 1$",
            [RAISE] = "$v ← A^r mod M$",
            [RETURN] = "return $v$",
        },
    .counters = {{"multiplications", COST_PRODUCT}},
    .run = run,
};
