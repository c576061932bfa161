/* The units modulo M ≥ 1 and their inverses, a row for each residue but 0. A residue has an inverse
 * exactly when it is coprime to M. Modulo 1 the one residue is 0, which is 1 too, and a unit. */
#include "algorithms/units/modtable.h"

enum { LOOP, GCD, NONE, INVERT, RETURN };
enum { A, COMMON, INVERSE };
enum { GCDS };

static const Column columns[] = {
    [A] = {"a", "a"}, [COMMON] = {"gcd", "gcd(a, M)"}, [INVERSE] = {"inverse", "`inverse`"}};

static const Cue cues[] = {
    {"a^(-1) mod M", .ask = "the inverse of {0} modulo {1}",
     .hint = "Look for a number whose product with {0} is 1 more than a multiple of {1}."},
    {0},
};

/* Returns the inverse, or NO_CELL. */
static CellId fill_row(Recorder *rec, RowRef row, CellId a, CellId m)
{
    rec_cues(rec, cues);
    const CellId g = rec_set(rec, row, COMMON, "gcd(a, M)", a, m);
    rec_count(rec, GCDS, m, a);
    rec_opens(rec, "gcd {0} {1}", a, m);
    if (!rec_equals(rec, g, 1)) {
        rec_step(
            rec, NONE,
            "{0} divides both {1} and {2}, so it divides the remainder of any multiple of {1}. "
            "That is never 1, so {1} has no inverse.",
            g, a, m);
        return NO_CELL;
    }
    rec_mark(rec, a, MARK_ANSWER);
    rec_step(rec, GCD, "{0} is coprime to {1}, so some multiple of it leaves 1: it is a unit.", a,
             m);
    const CellId inverse = rec_any_residue(rec, rec_set(rec, row, INVERSE, "a^(-1) mod M", a, m));
    const int order = rec_compare(rec, inverse, a);
    rec_opens(rec, "inverse {0} {1}", a, m);
    rec_step(rec, INVERT,
             order == 0  ? "${0}*{1} ≡ 1 (mod {2})$, so {0} is its own inverse."
             : order > 0 ? "${0}*{1} ≡ 1 (mod {2})$, so {0} and {1} are each other's inverses."
                         : "Inverses come in pairs, and the row of {1} has already shown that "
                           "${1}*{0} ≡ 1 (mod {2})$.",
             a, inverse, m);
    return inverse;
}

static void run(Recorder *rec, const Input *input)
{
    const CellId m = modtable_modulus(rec, input, MODTABLE_LONGEST,
                                      "Use phi to count the units, or inverse for one of them.");
    const PanelRef table = rec_table(rec, columns, "Units modulo $M = {0}$", m);
    CellList units = {0}, inverses = {0};
    for (int64_t value = 1 % rec_small(rec, m); value < rec_small(rec, m); value++) {
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        const CellId a = rec_put(rec, row, A, rec_given_small(rec, "a: each in turn", value));
        const CellId inverse = fill_row(rec, row, a, m);
        if (inverse != NO_CELL) {
            rec_append(rec, &units, a);
            rec_append(rec, &inverses, inverse);
        }
    }
    const CellId count =
        rec_found_small(rec, (int64_t)units.count, "count: the rows with an inverse");
    rec_result_list(rec, "units", units.items, units.count, 0);
    rec_result_list(rec, "inverses", inverses.items, inverses.count, 0);
    rec_bound(rec, GCDS, m, "at most one for each of the {0} residues", m);
    modtable_check_units(rec, m, count);
    Draft answer = {0};
    rec_draft(rec, &answer, "There {0|is|are} {0} {0|unit|units} modulo {1}: ", count, m);
    residues_draft(rec, &answer, units, MOST_NAMED);
    rec_answer_phrase(rec, RETURN, answer.phrase);
}

const Method modtable_units = {
    .command = &modtable_command,
    .name = "units",
    .question = "Find the units modulo @1",
    .names = "table multiplicative inverses.; "
             "units.; invertible; inverses.; table units.|inverses.; unit group; each|every unit; "
             "inverse each|every|all; has|have inverse; has|have multiplicative inverse; reduced "
             "residue system; reduced residues.",
    .title = "Units and their inverses",
    .summary = "which residues have an inverse, and what it is",
    .about = "A unit is a residue $a$ with an inverse: a number whose product with $a$ leaves 1 "
             "modulo $M$. There is one exactly when $gcd(a, M) = 1$.",
    .pseudocode =
        {
            [LOOP] = "for $a$ from 1 to $M - 1$",
            [GCD] = "  find $gcd(a, M)$",
            [NONE] = "  if above 1, no inverse",
            [INVERT] = "  else solve $a*x ≡ 1$",
            [RETURN] = "return the units",
        },
    .counters = {{"gcds", COST_PRODUCT}},
    .run = run,
};
