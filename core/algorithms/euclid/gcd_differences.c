/* Euclid's algorithm as differences a − q · b = r, the larger number first.
 * Invariant: gcd(a, b) is the same on every line. */
#include "algorithms/euclid/gcd.h"

enum { START, LOOP, MULTIPLE, DIFFERENCE, SHIFT, RETURN };

static CellId pair(Recorder *rec, Phrase title, CellId a, CellId b)
{
    static const ChainStyle style = {"{0} & - & {1} & * & {2} & = & {3}",
                                     "rlrlrlr",
                                     .larger_first = true,
                                     .start = START,
                                     .quotient = MULTIPLE,
                                     .remainder = DIFFERENCE,
                                     .shift = SHIFT};
    return gcd_by_chain(rec, &style, title, a, b);
}

static void run(Recorder *rec, const Input *input)
{
    gcd_run(rec, input, pair, RETURN);
}

const Method gcd_differences = {
    .command = &gcd_command,
    .name = "differences",
    .title = "Euclid's algorithm",
    .summary = "a chain of subtractions, 7387 − 1 · 6497 = 890",
    .about = "Take the smaller number from the larger as many times as it will go, and repeat with "
             "the smaller number and what is left. Subtracting a multiple keeps the common "
             "divisors, so the last difference before 0 is the gcd.",
    .example = "7387 6497",
    .pseudocode =
        {
            [START] = "$a, b ← abs(A), abs(B)$, larger first",
            [LOOP] = "while $b ≠ 0$",
            [MULTIPLE] = "  $q ← floor(a / b)$",
            [DIFFERENCE] = "  $r ← a - q*b$",
            [SHIFT] = "  $a, b ← b, r$",
            [RETURN] = "return $a$",
        },
    .counters = {EUCLID_COUNTER},
    .law = LAME_LAW,
    .run = run,
};
