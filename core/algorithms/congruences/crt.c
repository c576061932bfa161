/* Systems x ≡ aᵢ (mod mᵢ), for any moduli mᵢ ≥ 1. There is a solution exactly when every two of the
 * congruences agree modulo the gcd of their moduli, and it is then unique modulo the lcm.
 * Invariant of merging: the merged congruence has the solutions of all those that went into it. */
#include "algorithms/congruences/crt.h"
#include "registry/answering.h"

/* Two or three coprime moduli, with residues that are not 0. */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    enum { FEWEST_BITS = 3 };
    mpz_t a, m, product;
    mpz_inits(a, m, NULL);
    mpz_init_set_ui(product, 1);
    bits = MAX(bits, FEWEST_BITS);
    for (uint64_t left = random_between(random, 2, 3); left > 0; left--) {
        do {
            random_bits(random, m, bits - (unsigned)random_between(random, 0, 1));
            mpz_gcd(a, m, product);
        } while (mpz_cmp_ui(a, 1) != 0 || mpz_cmp_ui(m, 2) == 0);
        mpz_mul(product, product, m);
        do {
            random_bits(random, a, 2 * bits);
            mpz_mod(a, a, m);
        } while (mpz_sgn(a) == 0);
        draw_value(a, arguments);
        text_add_char(arguments, ':');
        digits_write(arguments, m, DECIMAL);
    }
    mpz_clears(a, m, product, NULL);
}

static const Shape shapes[] = {
    {ASKS,
     "$x ≡ R$ mod M; congruent to R mod M; leave|leaving|give|giving|has|have|with|yield remainder "
     "#R when|on|upon|if divid*|division by #M; divid*|division by #M leave|give|has|yield "
     "remainder #R; divid*|division by #M it leave|give|has|yield remainder #R; divid*|division by "
     "#M remainder is #R; divid*|division by #M leave|give #R",
     "S += @R:@M; P *= @M"},
    /* Z can be both only if A ≠ 1, which leaves x ≡ R to the shape above. */
    {ASKS, "$A*x ≡ R$ mod M",
     "Z = 1; Z = min(1, (@A - 1)^2); S += @Ax ≡ @R (mod @M); P *= @M; C = 1"},
    /* With coefficients, "solve the congruences" may set each as a problem of its own. */
    {GIVES, "congruences.", "C = 0"},
    {ALLOWS, "congruences.", "Y ?= 1"},
    {ALLOWS, "both|pair|satisf* congruences.; both|pair|satisf* linear congruences.; common "
             "solution to congruences.; common solution congruences."},
    {GIVES,
     "R mod M; remainder #R when|on|upon|if divid*|division by #M; R when|on|upon divid*|division "
     "by M",
     "S += @R:@M; P *= @M"},
    {GIVES, "divisible by #M; multiple #M", "S += 0:@M; P *= @M"},
    {GIVES, "system|simultaneous*|crt|chinese", "Y = 1"},
    {BARS, "each|nextpart"},
    {ALLOWS, "each|nextpart", "Y ?= 1"},
    {ALLOWS,
     "congruence.; linear; modular; common; mod; moduli|modulus; mod P; $0 ≤ x < P$; $0 < x "
     "< P$; $x < P$; less than P; between $0$ and P; residue class; solvable"},
    {0},
};

static const Asking asking = {
    .names = "chinese remainder; chinese remainders; chinese remainder theorem",
    .slots = {{'S', SLOT_EACH},
              HIDDEN_SLOT('P', SLOT_NUMBER),
              HIDDEN_SLOT('Y', SLOT_NUMBER),
              HIDDEN_SLOT('C', SLOT_NUMBER)},
    .shapes = shapes,
    .shared = {least_shapes, euclid_shapes},
};

static const Answering answering = {.form = FORM_CLASSES, .ask = "every solution"};

const Command crt_command = {
    .name = "crt",
    .topic = "Congruences",
    .summary = "Chinese remainders: x with x ≡ A (mod M) for each A:M",
    .question = "Find every $x$ with @:",
    .asking = &asking,
    .answering = &answering,
    .operands = "A:M [A:M...]",
    .example = "2:3 3:5 2:7",
    .read = crt_read,
    .side_work = "Euclid's algorithm",
    .draw = draw,
    .hand_bits = 4,
};

void crt_answer(Recorder *rec, const Crt *crt, Congruence solution, unsigned line)
{
    Draft check = {0};
    for (size_t k = 0; k < crt->typed.count; k++) {
        rec_draft(rec, &check, k ? ", $" : "$");
        if (crt->coefficients[k] != NO_CELL)
            rec_draft(rec, &check, "{0}*", crt->coefficients[k]);
        rec_draft(rec, &check, "{0} ≡ {1} (mod {2})$", solution.a, crt->typed.items[k].a,
                  crt->typed.items[k].m);
    }
    rec_mark(rec, solution.a, MARK_ANSWER);
    rec_result(rec, "x", solution.a);
    rec_result(rec, "modulus", solution.m);
    rec_check_phrase(rec, check.phrase);
    rec_answer(rec, line, "$x ≡ {0} (mod {1})$", solution.a, solution.m);
}

void crt_answer_clash(Recorder *rec, Congruence one, Congruence other, unsigned line)
{
    const CellId g = rec_let(rec, "g = gcd({0}, {1})", one.m, other.m);
    rec_result(rec, "x", NO_CELL);
    rec_result(rec, "modulus", NO_CELL);
    rec_check(rec, "${0} ∣ {1}$ and ${0} ∣ {2}$, but ${3} ≢ {4} (mod {0})$", g, one.m, other.m,
              one.a, other.a);
    rec_answer(rec, line, "No solution: $x ≡ {0} (mod {1})$ clashes with $x ≡ {2} (mod {3})$",
               one.a, one.m, other.a, other.m);
}

/* The step that finds g = gcd(m₁, m₂). NO_CELL if the two congruences clash modulo g. */
static CellId common_factor(Recorder *rec, PanelRef panel, Congruence one, Congruence two,
                            MergeLines lines)
{
    const CellId g = rec_let(rec, "g = gcd(m[1], m[2])", one.m, two.m);
    rec_line(rec, panel, "gcd({0}, {1}) & = & {2}", one.m, two.m, g);
    rec_opens(rec, "gcd {0} {1}", one.m, two.m);
    if (rec_equals(rec, g, 1)) {
        rec_step(rec, lines.gcd, "{0} and {1} are coprime, so the two congruences cannot clash.",
                 one.m, two.m);
        return g;
    }
    rec_step(rec, lines.gcd,
             "{0} and {1} share the factor {2}, so both congruences say what $x$ is modulo {2}. "
             "They have to agree.",
             one.m, two.m, g);
    const bool agree =
        mpz_congruent_p(rec_value(rec, one.a), rec_value(rec, two.a), rec_value(rec, g));
    rec_line(rec, panel, "{0} & {1} & {2} (mod {3})", one.a,
             rec_decision(rec, agree ? "$≡$" : "$≢$"), two.a, g);
    rec_step(rec, lines.agree,
             agree ? "{0} and {1} leave the same remainder on division by {2}, so they do agree."
                   : "{0} and {1} leave different remainders on division by {2}, and no $x$ can "
                     "leave both.",
             one.a, two.a, g);
    return agree ? g : NO_CELL;
}

static const Cue cues[] = {
    {"n[1]:", .ask = "$n[1]$ in ${1}*n[1] + {2}*n[2] = {0}$",
     .hint = "Look for a multiple of {1} that differs from {0} by a multiple of {2}.",
     .ours = "Bézout coefficients are not unique.", .of_step = true},
    {"n[2]:", .ask = "$n[2]$ in ${1}*{3} + {2}*n[2] = {0}$",
     .hint = "Take ${1}*{3}$ from {0}, and divide by {2}.", .of_step = true},
    {"m = m[1]*m[2]", .ask = "the modulus of the merged congruence",
     .hint = "It is the lcm of {0} and {1}."},
    {"a = x mod m", .ask = "{0} reduced modulo {1}"},
    {0},
};

/* m₂n₂/g is 1 modulo m₁/g, and a₁ − a₂ is a multiple of g, which makes x ≡ a₁ (mod m₁). */
static CellId combine(Recorder *rec, PanelRef panel, Congruence one, Congruence two, CellId g,
                      MergeLines lines)
{
    rec_cues(rec, cues);
    mpz_ptr first = rec_integer(rec), second = rec_integer(rec);
    mpz_gcdext(rec_integer(rec), first, second, rec_value(rec, one.m), rec_value(rec, two.m));
    const CellId n1 =
        rec_found(rec, first, "n[1]: the coefficient of {0}, by extended Euclid on {0} and {1}",
                  one.m, two.m);
    const CellId n2 =
        rec_found(rec, second, "n[2]: the coefficient of {1}, by extended Euclid on {0} and {1}",
                  one.m, two.m);
    rec_any_bezout(rec, one.m, n1, two.m, n2, g);
    rec_line(rec, panel, "{0}*{1} + {2}*{3} & = & {4}", one.m, n1, two.m, n2, g);
    rec_opens(rec, "egcd {0} {1}", one.m, two.m);
    rec_step(rec, lines.bezout,
             "Extended Euclid writes {0} as a multiple of {1} plus a multiple of {2}, with $n[1] = "
             "{3}$ and $n[2] = {4}$.",
             g, one.m, two.m, n1, n2);

    const bool coprime = rec_equals(rec, g, 1);
    const CellId x = coprime ? rec_let(rec, "x = a[1]*m[2]*n[2] + a[2]*m[1]*n[1]", one.a, two.m, n2,
                                       two.a, one.m, n1)
                             : rec_let(rec, "x = (a[1]*m[2]*n[2] + a[2]*m[1]*n[1]) / g", one.a,
                                       two.m, n2, two.a, one.m, n1, g);
    rec_line(rec, panel,
             coprime ? "x & = & {0}*{1}*{2} + {3}*{4}*{5} = {6}"
                     : "x & = & ({0}*{1}*{2} + {3}*{4}*{5}) / {7} = {6}",
             one.a, two.m, n2, two.a, one.m, n1, x, g);
    rec_count(rec, MERGES, one.m, two.m);
    rec_step(rec, lines.combine,
             coprime ? "${0}*{1}$ is 1 modulo {2} and 0 modulo {0}, and ${2}*{3}$ is the other way "
                       "round. So {4} leaves {5} modulo {2}, and {6} modulo {0}."
                     : "The two multiples add up to {7}, not 1, so divide by {7}. Then {4} leaves "
                       "{5} modulo {2}, and {6} modulo {0}.",
             two.m, n2, one.m, n1, x, one.a, two.a, g);
    return x;
}

/* False if the two clash. */
static bool merge(Recorder *rec, Congruence *merged, Congruence two, bool first, MergeLines lines)
{
    rec_cues(rec, cues);
    const Congruence one = *merged;
    rec_iteration(rec);
    const PanelRef panel = rec_equations(rec, "rll", "$x ≡ {0} (mod {1})$ and $x ≡ {2} (mod {3})$",
                                         one.a, one.m, two.a, two.m);
    rec_step(
        rec, lines.start,
        first
            ? "Start with the first two congruences, modulo {0} and modulo {1}, and make them one."
            : "The congruence modulo {0} stands for all those so far. Merge it with the next, "
              "modulo {1}.",
        one.m, two.m);
    const CellId g = common_factor(rec, panel, one, two, lines);
    if (g == NO_CELL)
        return false;
    const CellId x = combine(rec, panel, one, two, g, lines);

    const RowRef row = rec_line(rec, panel, "x & ≡ & {0} (mod {1})", NO_CELL, NO_CELL);
    enum { RESIDUE, MODULUS };
    merged->m = rec_equals(rec, g, 1)
                    ? rec_set(rec, row, MODULUS, "m = m[1]*m[2]", one.m, two.m)
                    : rec_set(rec, row, MODULUS, "m = m[1]*m[2] / g", one.m, two.m, g);
    merged->a = rec_residue(rec, rec_set(rec, row, RESIDUE, "a = x mod m", x, merged->m));
    rec_step(rec, lines.reduce,
             "The solutions repeat every {0}, the lcm of {1} and {2}. The least that is not "
             "negative is {3}.",
             merged->m, one.m, two.m, merged->a);
    return true;
}

Congruence crt_first_to_clash(Recorder *rec, const Congruence *earlier, Congruence with)
{
    mpz_ptr g = rec_integer(rec);
    for (;; earlier++) {
        mpz_gcd(g, rec_value(rec, earlier->m), rec_value(rec, with.m));
        if (!mpz_congruent_p(rec_value(rec, earlier->a), rec_value(rec, with.a), g))
            return *earlier;
    }
}

void crt_merge_all(Recorder *rec, const Crt *crt, MergeLines lines)
{
    const System system = crt->now;
    Congruence merged = system.items[0];
    if (system.count == 1) {
        rec_iteration(rec);
        rec_line(rec, rec_equations(rec, "", ""), "x ≡ {0} (mod {1})", merged.a, merged.m);
        rec_step(rec, lines.start, "That is the only congruence, so there is nothing to merge.");
    }
    const CellId most = rec_given_small(rec, "bound", (int64_t)system.count - 1);
    rec_bound(rec, MERGES, most, "at most {0}, one fewer than the congruences to merge", most);
    for (size_t k = 1; k < system.count; k++) {
        const Congruence next = system.items[k];
        if (!merge(rec, &merged, next, k == 1, lines)) {
            crt_answer_clash(rec, crt_first_to_clash(rec, system.items, next), next, lines.agree);
            return;
        }
    }
    crt_answer(rec, crt, merged, lines.answer);
}
