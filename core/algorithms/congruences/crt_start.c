/* Brings each congruence c·x ≡ a (mod m) to the form x ≡ r (mod n), with 0 ≤ r < n. With
 * d = gcd(c, m) that can be done exactly when d divides a, and then n = m/d. */
#include "algorithms/congruences/crt.h"

/* The step that shows a common factor d > 1. False if it ended the run. */
static bool admits(Recorder *rec, PanelRef panel, CellId c, Congruence typed, CellId d,
                   unsigned line)
{
    const bool divides = mpz_divisible_p(rec_value(rec, typed.a), rec_value(rec, d));
    if (divides)
        rec_line(rec, panel, "`shared:` & gcd({0}, {1}) = {2}", c, typed.m, d);
    else
        rec_line(rec, panel, "`shared:` & gcd({0}, {1}) = {2}` `{3}` `{4}", c, typed.m, d,
                 rec_decision(rec, "$∤$"), typed.a);
    rec_opens(rec, "gcd {0} {1}", c, typed.m);
    rec_step(rec, line,
             divides ? "${0}*x$ always leaves a multiple of {1} modulo {2}. {3} is one, so this "
                       "congruence has solutions."
                     : "${0}*x$ always leaves a multiple of {1} modulo {2}. {3} is not one, so no "
                       "$x$ satisfies this congruence, let alone them all.",
             c, d, typed.m, typed.a);
    if (divides)
        return true;
    rec_result(rec, "x", NO_CELL);
    rec_result(rec, "modulus", NO_CELL);
    rec_check(rec, "${0} ∣ {1}$ and ${0} ∣ {2}$ but ${0} ∤ {3}$", d, c, typed.m, typed.a);
    rec_answer(rec, line, "No solution: no $x$ has ${0}*x ≡ {1} (mod {2})$", c, typed.a, typed.m);
    return false;
}

static const Cue cues[] = {
    {"y = c^(-1)", .ask = "the inverse of {0} modulo {1}",
     .hint = "Look for a number whose product with {0} is 1 more than a multiple of {1}."},
    {0},
};

/* False if it ended the run. */
static bool remove_coefficient(Recorder *rec, CellId c, Congruence *now, unsigned line)
{
    rec_cues(rec, cues);
    const PanelRef panel = rec_equations(rec, "ll", "${0}*x ≡ {1} (mod {2})$", c, now->a, now->m);
    const CellId d = rec_let(rec, "d = gcd(c, m)", c, now->m);
    if (!rec_equals(rec, d, 1)) {
        if (!admits(rec, panel, c, *now, d, line))
            return false;
        c = rec_let(rec, "c ← c / d", c, d);
        now->a = rec_let(rec, "a ← a / d", now->a, d);
        now->m = rec_let(rec, "m ← m / d", now->m, d);
        rec_line(rec, panel, "`divide:` & {0}*x ≡ {1} (mod {2})", c, now->a, now->m);
        rec_step(rec, line, "Divide through by {0}, and that includes the modulus.", d);
    }
    const CellId b = now->a, y = rec_any_residue(rec, rec_let(rec, "y = c^(-1) mod m", c, now->m));
    now->a = rec_residue(rec, rec_let(rec, "a ← y*a mod m", y, b, now->m));
    rec_line(rec, panel, "`solve:` & x ≡ {0}*{1} ≡ {2} (mod {3})", y, b, now->a, now->m);
    rec_opens(rec, "inverse {0} {1}", c, now->m);
    rec_step(rec, line,
             rec_equals(rec, now->m, 1)
                 ? "Modulo 1 all numbers are congruent, so every $x$ satisfies this one."
                 : "First get $x$ alone. ${0}*{1} ≡ 1 (mod {2})$, so multiply both sides by {1}.",
             c, y, now->m);
    rec_iteration(rec);
    return true;
}

static void reduce(Recorder *rec, PanelRef *panel, Congruence *now, unsigned line)
{
    const CellId a = now->a, m = now->m;
    if (rec_sign(rec, a) >= 0 && rec_compare(rec, a, m) < 0)
        return;
    if (panel->panel == NO_PANEL)
        *panel = rec_equations(rec, "rlrlrl", "");
    now->a = rec_residue(rec, rec_let(rec, "a ← a mod m", a, m));
    rec_line(rec, *panel, "x & ≡ & {0} & ≡ & {1} & (mod {2})", a, now->a, m);
    rec_step(rec, line,
             "{0} leaves {1} on division by {2}, so the congruence says the same with {1}.", a,
             now->a, m);
    rec_iteration(rec);
}

bool crt_start(Recorder *rec, Crt *crt, const Input *input, unsigned line)
{
    const size_t count = input->numbers.count / CRT_NUMBERS;
    *crt = (Crt){{rec_array(rec, Congruence, count), count},
                 {rec_array(rec, Congruence, count), count},
                 rec_array(rec, CellId, count)};
    PanelRef panel = {NO_PANEL};
    for (size_t k = 0; k < count; k++) {
        const size_t at = CRT_NUMBERS * k;
        const CellId a = rec_given(rec, "a: the residue", input_number(input, at + CRT_RESIDUE));
        const CellId m = rec_given(rec, "m: the modulus", input_number(input, at + CRT_MODULUS));
        mpz_srcptr c = input_number(input, at + CRT_COEFFICIENT);
        crt->typed.items[k] = crt->now.items[k] = (Congruence){a, m};
        if (mpz_cmp_ui(c, 1) == 0) {
            reduce(rec, &panel, &crt->now.items[k], line);
            continue;
        }
        crt->coefficients[k] = rec_given(rec, "c: the coefficient of x", c);
        if (!remove_coefficient(rec, crt->coefficients[k], &crt->now.items[k], line))
            return false;
    }
    return true;
}
