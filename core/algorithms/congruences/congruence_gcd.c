/* The linear congruence A·x ≡ B (mod M), for M ≥ 1. With d = gcd(A, M) it can be solved exactly
 * when d divides B, and dividing through by d then leaves a coefficient that has an inverse. The
 * result is the least x ≥ 0, which is unique modulo M/d. */
#include "registry/answering.h"
#include "registry/registry.h"

enum { GCD, TEST, DIVIDE, INVERT, SOLVE, RETURN };
enum { D, REMAINDER, A, B, M, INVERSE, X };
enum { INVERSES, MOST_LISTED = 8 };

static const Column columns[] = {[D] = {"d", "d"}, [REMAINDER] = {"remainder", "r = B mod d"},
                                 [A] = {"a", "a"}, [B] = {"b", "b"},
                                 [M] = {"m", "m"}, [INVERSE] = {"inverse", "y = a^(-1)"},
                                 [X] = {"x", "x"}};

/* A small common factor is planted, and now and then B misses it. */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    enum { FEWEST_BITS = 3, LARGEST_FACTOR = 6, ONE_IN = 6 };
    mpz_t a, b, m, g;
    mpz_inits(a, b, m, g, NULL);
    bits = MAX(bits, FEWEST_BITS);
    do {
        random_bits(random, m, bits);
        random_bits(random, a, bits - (unsigned)random_between(random, 0, 1));
        random_bits(random, b, bits - (unsigned)random_between(random, 0, 2));
    } while (mpz_cmp(a, m) >= 0 || mpz_cmp(b, m) >= 0 || !mpz_cmp(a, b) || !mpz_invert(g, a, m));
    const uint64_t d = random_between(random, 1, LARGEST_FACTOR);
    mpz_mul_ui(a, a, d);
    mpz_mul_ui(b, b, d);
    mpz_mul_ui(m, m, d);
    mpz_sub_ui(b, b, random_between(random, 1, ONE_IN) == 1 && d > 1);
    draw_value(a, arguments);
    draw_value(b, arguments);
    draw_value(m, arguments);
    mpz_clears(a, b, m, g, NULL);
}

static const Shape shapes[] = {
    {ASKS, "$A*x ≡ B$"},
    {ALLOWS, "congruence; linear; count solution|incongruent|distinct; "
             "incongruent|distinct|different; mutually; solvable; using|use|find|finding inverse; "
             "multiplicative|modular inverse; gcd; indices"},
    {0},
};

static const Asking asking = {
    .names = "linear congruence",
    .slots = {{'A'}, {'B'}, {'M'}},
    .shapes = shapes,
    .shared = {modulus_shapes, named_modulus_shapes, least_shapes, euclid_shapes},
};

static const Answering answering = {.form = FORM_CLASSES, .ask = "every solution", .modulus = "@3"};

static const Command command = {
    .name = "congruence",
    .topic = "Congruences",
    .summary = "Solve A·x ≡ B (mod M)",
    .question = "Solve $@1*x ≡ @2 (mod @3)$",
    .asking = &asking,
    .answering = &answering,
    .operands = "A B M",
    .least = 3,
    .most = 3,
    .ends_in_modulus = true,
    .example = "6 9 21",
    .side_work = "Euclid's algorithm",
    .draw = draw,
    .hand_bits = 5,
};

static const Cue cues[] = {
    {"d = gcd", .ask = "$d$, the gcd of {0} and {1}"},
    {"r = B mod d", .ask = "$r$, the remainder of {0} on division by {1}"},
    {"a = A / d", .ask = "$a$, the factor of $x$ after dividing through by {1}"},
    {"b = B / d", .ask = "$b$, the right side after dividing through by {1}"},
    {"m = M / d", .ask = "$m$, the modulus after dividing through by {1}"},
    {"y = a^(-1)", .ask = "$y$, the inverse of {0} modulo {1}",
     .hint = "Look for a number whose product with {0} is 1 more than a multiple of {1}."},
    {"x = y*b", .ask = "$x$ modulo {2}",
     .hint = "Multiply both sides by the inverse, {0}, and reduce."},
    {"x ← x + m", .ask = "the next solution after {0}", .hint = "The solutions are {1} apart."},
    {0},
};

/* The d solutions modulo M; of many, the first few and the last. */
static void list_solutions(Recorder *rec, PanelRef lines, RowRef row, CellId modulus)
{
    rec_cues(rec, cues);
    const CellId d = rec_get(rec, row, D), m = rec_get(rec, row, M);
    const bool all = mpz_cmp_ui(rec_value(rec, d), MOST_LISTED) <= 0;
    CellId x = rec_get(rec, row, X);
    Draft line = {0};
    rec_draft(rec, &line, "x & ≡ & {0}", x);
    for (int64_t k = 1; k < (all ? rec_small(rec, d) : 2); k++) {
        x = rec_let(rec, "x ← x + m", x, m);
        rec_draft(rec, &line, ", {0}", x);
    }
    if (!all)
        rec_draft(rec, &line, ", …, {0}",
                  rec_let(rec, "x + (d - 1)*m", rec_get(rec, row, X), d, m));
    rec_draft(rec, &line, " (mod {0})", modulus);
    rec_line_phrase(rec, lines, line.phrase);
    rec_step(rec, RETURN,
             "Adding {0} to a solution gives another, so modulo {1} there are {2} of them.", m,
             modulus, d);
}

/* Fills the row from a to x. */
static void solve(Recorder *rec, RowRef row, CellId typed_a, CellId typed_b, CellId typed_m)
{
    rec_cues(rec, cues);
    rec_iteration(rec);
    const PanelRef lines = rec_conclusion(rec, rec_equations(rec, "rll", ""));
    const CellId d = rec_get(rec, row, D);
    const CellId a = rec_set(rec, row, A, "a = A / d", typed_a, d);
    const CellId b = rec_set(rec, row, B, "b = B / d", typed_b, d);
    const CellId m = rec_set(rec, row, M, "m = M / d", typed_m, d);
    const bool coprime = rec_equals(rec, d, 1);
    rec_line(rec, lines, "{0}*x & ≡ & {1} (mod {2})", a, b, m);
    rec_step(rec, DIVIDE,
             coprime ? "The gcd is {0}, so there is nothing to cancel: $a$, $b$ and $m$ are just "
                       "$A$, $B$ and $M$."
                     : "Divide through by {0}, and that includes the modulus. What is left is $a*x "
                       "≡ b (mod m)$, with the same solutions.",
             d);

    rec_iteration(rec);
    const CellId y = rec_any_residue(rec, rec_set(rec, row, INVERSE, "y = a^(-1) mod m", a, m));
    rec_count(rec, INVERSES, a, m);
    rec_opens(rec, "inverse {0} {1}", a, m);
    rec_step(rec, INVERT,
             rec_equals(rec, m, 1)
                 ? "Modulo 1 all numbers are congruent, so {1} serves as the inverse of {0}."
                 : "$a = {0}$ is coprime to $m = {2}$, so it has an inverse, $y = {1}$: ${0}*{1} ≡ "
                   "1 (mod {2})$.",
             a, y, m);
    const CellId x = rec_residue(rec, rec_set(rec, row, X, "x = y*b mod m", y, b, m));
    rec_mark(rec, x, MARK_ANSWER);
    rec_line(rec, lines, "x & ≡ & {0}*{1} ≡ {2} (mod {3})", y, b, x, m);
    rec_step(rec, SOLVE,
             "Multiply both sides by $y = {0}$. That undoes the {1}, and leaves $x$ by itself.", y,
             a);
    if (!coprime)
        list_solutions(rec, lines, row, typed_m);
}

static void run(Recorder *rec, const Input *input)
{
    rec_cues(rec, cues);
    if (mpz_sgn(input_number(input, 2)) <= 0)
        rec_refuse(
            rec, PROBLEM_INPUT,
            "A modulus must be 1 or more, and %s is not. Give it last, as in: congruence 6 9 21",
            excerpt(input->shown.items[2]).text);
    const CellId a = rec_given(rec, "A: the coefficient of x", input_number(input, 0));
    const CellId b = rec_given(rec, "B: the right-hand side", input_number(input, 1));
    const CellId m = rec_given(rec, "M: the modulus", input_number(input, 2));
    const RowRef row = rec_row(rec, rec_table(rec, columns, "${0}*x ≡ {1} (mod {2})$", a, b, m));
    const CellId d = rec_set(rec, row, D, "d = gcd(A, M)", a, m);
    rec_opens(rec, "gcd {0} {1}", a, m);
    rec_step(rec, GCD,
             rec_equals(rec, d, 1)
                 ? "$A = {0}$ and $M = {2}$ are coprime: their gcd $d$ is 1. So ${0}*x$ can leave "
                   "any remainder on division by {2}."
                 : "The gcd $d = {1}$ divides both $A = {0}$ and $M = {2}$. So whatever $x$ is, "
                   "${0}*x$ leaves a multiple of {1} on division by {2}.",
             a, d, m);
    rec_bound(rec, INVERSES, rec_given_small(rec, "bound", 1),
              "at most 1, in $O(log M)$ divisions");
    if (rec_sign(rec, rec_set(rec, row, REMAINDER, "r = B mod d", b, d)) != 0) {
        rec_note(rec, row, "${0} ∤ {1}$", d, b);
        rec_step(rec, TEST,
                 "The remainder $r$ is not 0: the right side, $B = {0}$, is not a multiple of {1}, "
                 "so no $x$ can give it.",
                 b, d);
        rec_result(rec, "x", NO_CELL);
        rec_result(rec, "modulus", NO_CELL);
        rec_check(rec, "${0} ∣ {1}$ and ${0} ∣ {2}$ but ${0} ∤ {3}$", d, a, m, b);
        rec_answer(rec, TEST, "${0}*x ≡ {1} (mod {2})$ has no solution", a, b, m);
        return;
    }
    rec_step(rec, TEST,
             "The remainder $r$ is 0: the right side, $B = {0}$, is a multiple of {1}, so there is "
             "a solution.",
             b, d);
    solve(rec, row, a, b, m);
    const CellId x = rec_get(rec, row, X), modulus = rec_get(rec, row, M);
    rec_result(rec, "x", x);
    rec_result(rec, "modulus", modulus);
    rec_check(rec, "${0}*{1} ≡ {2} (mod {3})$", a, x, b, m);
    rec_answer(rec, RETURN,
               rec_equals(rec, modulus, 1) ? "Every $x$ is a solution: $x ≡ {0} (mod {1})$"
                                           : "$x ≡ {0} (mod {1})$",
               x, modulus);
}

const Method congruence_gcd = {
    .command = &command,
    .name = "gcd",
    .title = "Linear congruence",
    .summary = "divide through by the gcd, then multiply by an inverse",
    .about =
        "There is a solution only if $d = gcd(A, M)$ divides $B$. Dividing $A$, $B$ and $M$ by $d$ "
        "gives $a*x ≡ b (mod m)$, where $a$ has an inverse $y$. Then $x ≡ y*b$ modulo $m$, which "
        "is "
        "$d$ solutions modulo $M$.",
    .pseudocode =
        {
            [GCD] = "$d ← gcd(A, M)$",
            [TEST] = "if $d ∤ B$, no solution",
            [DIVIDE] = "$a, b, m ← A/d, B/d, M/d$",
            [INVERT] = "$y ← a^(-1) mod m$",
            [SOLVE] = "$x ← y*b mod m$",
            [RETURN] = "return $x$ modulo $m$",
        },
    .counters = {{"inverses", COST_PRODUCT}},
    .run = run,
};
