/* The roots of a polynomial modulo M ≥ 1, ascending. Modulo each prime p every residue is tried,
 * once Fermat's x^p ≡ x has brought the degree below p; hensel.c does the rest. The shorter
 * polynomial has the values of f but not its derivative, so lifting goes back to f. */
#include "algorithms/units/hensel.h"
#include "algorithms/units/roots.h"

enum { X, VALUE };
enum { LARGEST_PRIME = 10000 };

static const Column columns[] = {[X] = {"x", "x"}, [VALUE] = {"value", "f(x) mod p"}};

/* The degree below p that gives the same values. It is never lowered to 0, as x may be 0. */
static uint64_t lower_degree(Recorder *rec, PanelRef panel, uint64_t degree, CellId p)
{
    if (degree < (uint64_t)rec_small(rec, p))
        return degree;
    const CellId n = rec_given_small(rec, "n: the degree", (int64_t)degree);
    const CellId lower = rec_let(rec, "degree = ((n - 1) mod (p - 1)) + 1", n, p);
    rec_line(rec, panel,
             rec_equals(rec, lower, 1) ? "x^{0} & ≡ x^{1} = x (mod {2})"
                                       : "x^{0} & ≡ x^{1} (mod {2})",
             n, lower, p);
    rec_step(rec, HENSEL_PREPARE,
             "By Fermat, $x^{0} ≡ x (mod {0})$ for every $x$. So the exponent {1} may drop by {2} "
             "at a time, as long as it stays above 0.",
             p, n, rec_let(rec, "p - 1", p));
    return (uint64_t)rec_small(rec, lower);
}

/* The one term that all those of this new degree make. Its size may be 0. */
static Addend collect(Recorder *rec, Terms f, const uint64_t *degrees, uint64_t degree, CellId p)
{
    Terms like = {.items = rec_array(rec, Addend, f.count)};
    for (size_t i = 0; i < f.count; i++)
        if (degrees[i] == degree)
            like.items[like.count++] = (Addend){f.items[i].size, f.items[i].negative};
    if (like.count == 1 && rec_compare(rec, like.items[0].size, p) < 0)
        return (Addend){like.items[0].size, like.items[0].negative, degree};
    return (Addend){terms_value(rec, "coefficient", like, NO_CELL, p), .degree = degree};
}

/* f with its degrees and coefficients below p. */
static Terms shorten(Recorder *rec, const Hensel *hensel, CellId p)
{
    const Terms f = hensel->f;
    bool is_short = f.items[0].degree < (uint64_t)rec_small(rec, p);
    for (size_t i = 0; i < f.count; i++)
        is_short &= rec_compare(rec, f.items[i].size, p) < 0;
    if (is_short)
        return f;
    const PanelRef panel = rec_equations(rec, "rl", "");
    uint64_t *degrees = rec_array(rec, uint64_t, f.count);
    bool *occurs = rec_array(rec, bool, (size_t)rec_small(rec, p));
    for (size_t i = 0; i < f.count; i++) {
        degrees[i] = lower_degree(rec, panel, f.items[i].degree, p);
        occurs[degrees[i]] = true;
    }
    Terms shorter = {.items = rec_array(rec, Addend, f.count)};
    for (uint64_t degree = (uint64_t)rec_small(rec, p); degree-- > 0;) {
        if (!occurs[degree])
            continue;
        const Addend term = collect(rec, f, degrees, degree, p);
        if (rec_sign(rec, term.size))
            shorter.items[shorter.count++] = term;
    }
    Draft line = {0};
    rec_draft(rec, &line, "f(x) & ≡ ");
    terms_draft(rec, &line, shorter, NO_CELL);
    rec_draft(rec, &line, " (mod {0})", p);
    rec_line_phrase(rec, panel, line.phrase);
    rec_step(rec, HENSEL_PREPARE,
             "Collect like terms, and drop multiples of {0}. Modulo {0} this has the same values, "
             "and is easier to work out.",
             p);
    return shorter;
}

static CellList solve_prime(Recorder *rec, const Hensel *hensel, CellId p)
{
    if (mpz_cmp_ui(rec_value(rec, p), MIN(LARGEST_PRIME, MOST_TERMS_TRIED / hensel->f.count)) > 0)
        rec_refuse(
            rec, PROBLEM_LIMIT,
            "Every residue of each prime in M is tried, so a prime may be up to 10,000, or "
            "less with over 40 terms. For a quadratic, complete the square and use sqrtmod.");
    const Terms f = shorten(rec, hensel, p);
    const PanelRef table = rec_table(rec, columns, "Modulo $p = {0}$", p);
    CellList roots = {0};
    for (int64_t value = 0; value < rec_small(rec, p); value++) {
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        const CellId x = rec_put(rec, row, X, rec_given_small(rec, "x: each in turn", value));
        const CellId y = rec_put(rec, row, VALUE, terms_value(rec, "value", f, x, p));
        rec_count(rec, HENSEL_TRIALS, x, p);
        if (rec_sign(rec, y) == 0) {
            rec_mark(rec, x, MARK_CHOSEN);
            rec_append(rec, &roots, x);
        }
        rec_step(rec, HENSEL_PRIME,
                 rec_sign(rec, y) ? "$f({0})$ leaves {1}, not 0, so {0} is not a root modulo {2}."
                                  : "{2} divides $f({0})$, so {0} is a root modulo {2}.",
                 x, y, p);
    }
    if (roots.count > MOST_LISTED)
        hensel_refuse_roots(rec);
    return roots;
}

static void run(Recorder *rec, const Input *input)
{
    const size_t terms = input->numbers.count / 2;
    units_expect_modulus(rec, input_number(input, 2 * terms), input->shown.items[1]);
    Hensel hensel = {.m = rec_given(rec, "M: the modulus", input_number(input, 2 * terms)),
                     .f = {.items = rec_array(rec, Addend, terms)},
                     .solve_prime = solve_prime};
    for (size_t i = 0; i < terms; i++)
        terms_add(rec, &hensel.f, input_number(input, 2 * i),
                  mpz_get_ui(input_number(input, 2 * i + 1)));

    const CellList roots = hensel_solve(rec, &hensel);
    Draft answer = {0};
    rec_draft(rec, &answer, "$");
    terms_draft(rec, &answer, hensel.f, NO_CELL);
    rec_draft(rec, &answer,
              roots.count == 0 ? "$ has no root modulo {0}"
              : rec_equals(rec, hensel.m, (int64_t)roots.count)
                  ? "$ has every residue as a root modulo {0}: "
                  : "$ has {1} {1|root|roots} modulo {0}: ",
              hensel.m, rec_found_small(rec, (int64_t)roots.count, "roots: how many were found"));
    residues_draft(rec, &answer, roots, MOST_NAMED);
    rec_answer_phrase(rec, HENSEL_RETURN, answer.phrase);
}

const Method roots_lift = {
    .command = &roots_command,
    .name = "lift",
    .title = "Roots of a polynomial",
    .summary = "try each residue of each prime, lift, and combine",
    .about = "Modulo a prime $p$ there are only $p$ values to try. A row of the lifting takes a "
             "root $r$ modulo $m$, a power of $p$, to the roots $r + t*m$ modulo $m*p$. In it $v$ "
             "is $f(r)$ modulo $m*p$, and $d$ is the derivative $f′(r)$ modulo $p$. Each choice of "
             "one root for every prime power gives one root modulo $M$.",
    .instead = "Try a factor of M as the modulus.",
    .pseudocode =
        {
            HENSEL_PSEUDOCODE,
            [HENSEL_PREPARE] = "shorten $f$ by $x^p ≡ x$",
            [HENSEL_PRIME] = "try each $x$ mod each $p$",
        },
    .counters = {HENSEL_COUNTER},
    .run = run,
};
