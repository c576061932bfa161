/* Euclid's algorithm as a chain of equations a = q × b + r, the larger number first.
 * Invariant: gcd(a, b) is the same on every line. */
#include "algorithms/euclid/gcd.h"

enum { START, LOOP, QUOTIENT, REMAINDER, SHIFT, RETURN };

static CellId pair(Recorder *rec, Phrase title, CellId a, CellId b)
{
    static const ChainStyle style = {"{0} & = & {1} & × & {2} & + & {3}",
                                     "rlrlrlr",
                                     .larger_first = true,
                                     .start = START,
                                     .quotient = QUOTIENT,
                                     .remainder = REMAINDER,
                                     .shift = SHIFT};
    return gcd_by_chain(rec, &style, title, a, b);
}

static void run(Recorder *rec, const Input *input)
{
    gcd_run(rec, input, pair, RETURN);
}

const Method gcd_equations = {
    .command = &gcd_command,
    .name = "equations",
    .aliases = {"euclid"},
    .title = "Euclid's algorithm",
    .summary = "a chain of divisions, 285 = 1 × 165 + 120",
    .about = "Divide the larger number by the smaller, then the divisor by the remainder, and so "
             "on. Each line $a = q × b + r$ keeps the common divisors, and the remainders fall, so "
             "the last one before 0 is the gcd.",
    .pseudocode =
        {
            [START] = "$a, b ← abs(A), abs(B)$, larger first",
            [LOOP] = "while $b ≠ 0$",
            [QUOTIENT] = "  $q ← floor(a / b)$",
            [REMAINDER] = "  $r ← a - q*b$",
            [SHIFT] = "  $a, b ← b, r$",
            [RETURN] = "return $a$",
        },
    .counters = {EUCLID_COUNTER},
    .law = LAME_LAW,
    .run = run,
};
