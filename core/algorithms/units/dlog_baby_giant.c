/* The least x ≥ 0 with G^x ≡ H (mod M), by baby steps and giant steps.
 * Factors common to G and M are cancelled first, each using up one G.
 * Invariant: no x < k works, and x ≥ k works exactly when c·G^(x−k) ≡ h (mod m).
 * Once G is a unit, x − k = i·n + j with i, j < n = ⌈√m⌉; the least i and then j give the least x.
 */
#include <stdlib.h>

#include "algorithms/primes/prime_powers.h"
#include "algorithms/units/units.h"
#include "numbers/orders.h"
#include "registry/answering.h"

enum { REDUCE, SHARED, CANCEL, SIZE, BABY, STRIDE, GIANT, FOUND, NONE };
enum { INDEX, VALUE };
enum { K, C, H, M, D };
enum { MULTIPLICATIONS };

/* Both tables together stay within the limit on steps. */
static const uint64_t most_modulus = 100000000000;

static const Column baby_columns[] = {[INDEX] = {"j", "j"}, [VALUE] = {"baby", "G^j"}};
static const Column giant_columns[] = {[INDEX] = {"i", "i"}, [VALUE] = {"giant", "h*u^i"}};
static const Column cancel_columns[] = {[K] = {"k", "k"},
                                        [C] = {"c", "c"},
                                        [H] = {"h", "h"},
                                        [M] = {"m", "m"},
                                        [D] = {"d", "gcd(G, m)"}};

typedef struct {
    CellId typed_g, typed_h, typed_m;
    CellId g, h, m;
    CellId k; /* NO_CELL if nothing was cancelled */
} Logarithm;

typedef struct {
    int64_t value;
    CellId j, cell;
} Baby;

/* A prime modulus, and a power of G other than 1 and G. */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    mpz_t g, h, m;
    mpz_inits(g, h, m, NULL);
    units_draw_prime(random, m, bits);
    do {
        units_draw_residue(random, g, m);
        units_draw_residue(random, h, m);
        mpz_powm(h, g, h, m);
    } while (mpz_cmp_ui(h, 1) == 0 || mpz_cmp(h, g) == 0);
    draw_value(g, arguments);
    draw_value(h, arguments);
    draw_value(m, arguments);
    mpz_clears(g, h, m, NULL);
}

static const Shape shapes[] = {
    {ASKS, "$G^x ≡ H$; $log_G(H)$; log|logarithm|index H; $log(H)$; exponent takes G to H"},
    {BARS, "all|every"},
    {GIVES, "H; base G; to base G; primitive root G; generator G; $g = G$; $h = H$"},
    {ALLOWS, "discrete; dl|dlp; log|logarithm; with respect; relative; exponent|power; congruence"},
    {0},
};

static const Asking asking = {
    .names = "discrete log; discrete logarithm",
    .slots = {{'G'}, {'H'}, {'M'}},
    .shapes = shapes,
    .shared = {modulus_shapes, named_modulus_shapes, least_shapes},
};

static const Answering answering = {.form = FORM_PARTS,
                                    .ask = "the exponent",
                                    .words = " logarithm exponent index ",
                                    .works_modulo = "@3",
                                    .parts = {{"x", " x ", .modulus = "ord_@3(@1)"}}};

static const Command command = {
    .name = "dlog",
    .topic = UNITS_TOPIC,
    .summary = "Discrete logarithm: the least x with G^x ≡ H (mod M)",
    .question = "Find the least exponent that takes @1 to @2 modulo @3",
    .asking = &asking,
    .answering = &answering,
    .operands = "G H M",
    .least = 3,
    .most = 3,
    .ends_in_modulus = true,
    .example = "2 23 29",
    .draw = draw,
    .hand_bits = 6,
};

static void answer(Recorder *rec, const Logarithm *problem, CellId x, unsigned line)
{
    rec_mark(rec, x, MARK_ANSWER);
    rec_result(rec, "x", x);
    rec_check(rec, "by repeated squaring, ${0}^{1} ≡ {2} (mod {3})$", problem->typed_g, x,
              problem->typed_h, problem->typed_m);
    rec_answer(rec, line, "The least $x$ with ${0}^x ≡ {1} (mod {2})$ is {3}", problem->typed_g,
               problem->typed_h, problem->typed_m, x);
}

static void answer_none(Recorder *rec, const Logarithm *problem, unsigned line)
{
    rec_result(rec, "x", NO_CELL);
    rec_answer(rec, line, "No power of {0} is congruent to {1} modulo {2}", problem->typed_g,
               problem->typed_h, problem->typed_m);
}

/* Makes G a unit and c = 1. False if the answer turned up on the way. */
static bool cancel(Recorder *rec, Logarithm *problem)
{
    const PanelRef table =
        rec_table(rec, cancel_columns, "$c*{0}^(x - k) ≡ h (mod m)$", problem->g);
    CellId c = rec_given_small(rec, "c: the coefficient", 1), h = problem->h, m = problem->m;
    CellId d = NO_CELL;
    for (int64_t count = 0; count == 0 || !rec_equals(rec, d, 1); count++) {
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        problem->k = rec_put(rec, row, K, rec_given_small(rec, "k: the factors G used up", count));
        if (count > 0) {
            m = rec_let(rec, "m ← m / d", m, d);
            h = rec_let(rec, "h ← h / d", h, d);
            rec_count(rec, MULTIPLICATIONS, c, problem->g);
            c = rec_residue(rec, rec_let(rec, "c ← c*(G / d) mod m", c, problem->g, d, m));
        }
        c = rec_put(rec, row, C, c);
        h = rec_put(rec, row, H, h);
        m = rec_put(rec, row, M, m);
        if (count > 0)
            rec_step(rec, CANCEL,
                     "Move one $G$ from the power into $c$, and divide both sides and the modulus "
                     "by {0}.",
                     d);
        if (rec_compare(rec, c, h) == 0) {
            rec_step(rec, CANCEL, "Here $c = h$, so $x = k = {0}$ works, and no smaller $x$ did.",
                     problem->k);
            answer(rec, problem, problem->k, CANCEL);
            return false;
        }
        d = rec_set(rec, row, D, "d = gcd(G, m)", problem->g, m);
        rec_opens(rec, "gcd {0} {1}", problem->g, m);
        if (!mpz_divisible_p(rec_value(rec, h), rec_value(rec, d))) {
            rec_step(rec, CANCEL,
                     "$c ≠ h$, so $x$ is not {0}. For a larger $x$, {1} divides the left side and "
                     "the modulus, but not {2}.",
                     problem->k, d, h);
            rec_check(rec, "${0} ∣ {1}$ and ${0} ∣ {2}$ but ${0} ∤ {3}$", d, problem->g, m, h);
            answer_none(rec, problem, NONE);
            return false;
        }
        rec_step(rec, SHARED,
                 rec_equals(rec, d, 1)
                     ? "{0} is coprime to {1}, so there is nothing more to cancel."
                     : "{0} has no inverse modulo {1}, as they share the factor {2}. Since $c ≠ "
                       "h$, $x$ is more than {3}, and we can cancel the {2}.",
                 problem->g, m, d, problem->k);
    }
    problem->m = m;
    rec_count(rec, MULTIPLICATIONS, h, c);
    problem->h = rec_residue(rec, rec_let(rec, "h ← h*c^(-1) mod m", h, c, m));
    rec_line(rec, rec_equations(rec, "", ""), "{0}^(x - {1}) ≡ {2} (mod {3})", problem->g,
             problem->k, problem->h, m);
    rec_opens(rec, "inverse {0} {1}", c, m);
    rec_step(rec, CANCEL,
             rec_equals(rec, c, 1)
                 ? "As $c = {0}$, the power already stands by itself."
                 : "Multiply by the inverse of $c = {0}$, to leave the power by itself.",
             c);
    return true;
}

static int by_value(const void *left, const void *right)
{
    const Baby *a = left, *b = right;
    return (a->value > b->value) - (a->value < b->value);
}

static const Cue cues[] = {
    {"b ← b*G", .ask = "the next baby step", .hint = "Multiply the last one by {1}, modulo {2}."},
    {"u = G^(-n)", .ask = "$u$, the inverse of ${0}^{1}$ modulo {2}"},
    {"y ← y*u", .ask = "the next giant step", .hint = "Multiply the last one by $u$, modulo {2}."},
    {0},
};

/* Lists G^j for j < n, or until they repeat, so that no two are equal. Returns how many. */
static size_t baby_steps(Recorder *rec, const Logarithm *problem, int64_t n, Baby *babies)
{
    rec_cues(rec, cues);
    const PanelRef table = rec_table(rec, baby_columns, "Baby steps");
    CellId power = NO_CELL;
    for (int64_t count = 0; count < n; count++) {
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        const CellId j = rec_put(rec, row, INDEX, rec_given_small(rec, "j: the baby step", count));
        if (count == 0) {
            power = rec_put(rec, row, VALUE, rec_given_small(rec, "b: the empty product", 1));
            rec_step(rec, BABY, "List the first powers of $G = {0}$, starting from $G^0 = 1$.",
                     problem->g);
        } else {
            rec_count(rec, MULTIPLICATIONS, power, problem->g);
            power = rec_residue(
                rec, rec_set(rec, row, VALUE, "b ← b*G mod m", power, problem->g, problem->m));
            if (rec_equals(rec, power, 1)) {
                rec_step(rec, BABY,
                         "The powers are back at 1, so the list already holds them all.");
                return (size_t)count;
            }
            rec_step(rec, BABY, "One more factor {0} gives ${0}^{1} ≡ {2} (mod {3})$.", problem->g,
                     j, power, problem->m);
        }
        babies[count] = (Baby){rec_small(rec, power), j, power};
    }
    return (size_t)n;
}

static void meet(Recorder *rec, const Logarithm *problem, CellId i, CellId n, CellId j)
{
    rec_iteration(rec);
    const CellId x = problem->k ? rec_let(rec, "x = i*n + j + k", i, n, j, problem->k)
                                : rec_let(rec, "x = i*n + j", i, n, j);
    const PanelRef sum = rec_conclusion(rec, rec_equations(rec, "", ""));
    if (problem->k)
        rec_line(rec, sum, "x = i*n + j + k = {0}*{1} + {2} + {3} = {4}", i, n, j, problem->k, x);
    else
        rec_line(rec, sum, "x = i*n + j = {0}*{1} + {2} = {3}", i, n, j, x);
    rec_step(rec, FOUND,
             problem->k
                 ? "{0} giant {0|step|steps} back from $h$ reached $G^{2}$, so $h ≡ G^({0}*{1} + "
                   "{2})$. Add $k$, for the factors $G$ that cancelling used up."
                 : "{0} giant {0|step|steps} back from $h$ reached $G^{2}$, so $h ≡ G^({0}*{1} + "
                   "{2})$. The first match gives the least $x$.",
             i, n, j);
    answer(rec, problem, x, FOUND);
}

/* If G^e ≡ 1, the same is true of every power of G. Where there is a primitive root, the order of G
 * tells every other h apart in that way. */
static void check_no_power(Recorder *rec, const Logarithm *problem, CellId n)
{
    mpz_srcptr m = rec_value(rec, problem->m);
    mpz_ptr phi = rec_integer(rec), order = rec_integer(rec), work = rec_integer(rec);
    const UnitsFactors factors = units_factorise(rec, m);
    mpz_set(phi, m);
    for (size_t i = 0; i < factors.count; i++) {
        mpz_divexact(work, phi, factors.items[i].p);
        mpz_sub(phi, phi, work);
    }
    const PrimePowers primes = prime_powers_of(rec, phi, &(Effort){0});
    order_from_multiple(order, rec_value(rec, problem->g), m, phi, primes.items, primes.count);
    mpz_powm(work, rec_value(rec, problem->h), order, m);
    if (mpz_cmp_ui(work, 1) == 0)
        rec_check(rec, "the steps cover ${0}^2 ≥ {1}$ exponents, a whole cycle", n, problem->m);
    else
        rec_check(rec,
                  "${0}^{1} ≡ 1 (mod {2})$, and likewise for any power of {0}, but ${3}^{1} ≢ 1 "
                  "(mod {2})$",
                  problem->g,
                  rec_found(rec, order, "order: the least power of {0} that leaves 1", problem->g),
                  problem->m, problem->h);
}

static void search(Recorder *rec, const Logarithm *problem)
{
    rec_cues(rec, cues);
    const CellId g = problem->g, m = problem->m, n = rec_let(rec, "n = ceil(sqrt(m))", m);
    const int64_t size = rec_small(rec, n);
    const PanelRef facts = rec_equations(rec, "", "");
    const RowRef sizes =
        rec_line(rec, facts, "n = ceil(sqrt(m)) = {0}`, `u = G^(-n) mod m = {1}", n, NO_CELL);
    rec_step(rec, SIZE,
             "Modulo $m = {0}$ the powers repeat within {0} steps, so any exponent that we need is "
             "${1}*i + j$ with $i$ and $j$ below $n = {1}$.",
             m, n);
    const CellId most =
        rec_given_small(rec, "bound", 2 * size + (problem->k ? rec_small(rec, problem->k) : 0));
    rec_bound(rec, MULTIPLICATIONS, most,
              problem->k ? "fewer than $2*ceil(sqrt(m)) + k = {0}$"
                         : "fewer than $2*ceil(sqrt(m)) = {0}$",
              most);
    Baby *babies = rec_array(rec, Baby, (size_t)size);
    const size_t listed = baby_steps(rec, problem, size, babies);
    qsort(babies, listed, sizeof *babies, by_value);

    rec_iteration(rec);
    const CellId u = rec_any_residue(rec, rec_set(rec, sizes, 1, "u = G^(-n) mod m", g, n, m));
    rec_opens(rec, "mod {0}^-{1} {2}", g, n, m);
    rec_step(rec, STRIDE,
             "{0} is the inverse of ${1}^{2}$. Multiplying by it is a giant step: it takes {2} off "
             "the exponent.",
             u, g, n);
    const PanelRef table = rec_table(rec, giant_columns, "Giant steps");
    CellId value = problem->h;
    for (int64_t count = 0; count < size; count++) {
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        const CellId i = rec_put(rec, row, INDEX, rec_given_small(rec, "i: the giant step", count));
        if (count > 0)
            rec_count(rec, MULTIPLICATIONS, value, u);
        value = count == 0
                    ? rec_put(rec, row, VALUE, value)
                    : rec_residue(rec, rec_set(rec, row, VALUE, "y ← y*u mod m", value, u, m));
        const Baby *match = bsearch(&(Baby){.value = rec_small(rec, value)}, babies, listed,
                                    sizeof *babies, by_value);
        if (match) {
            rec_mark(rec, value, MARK_CHOSEN);
            rec_mark(rec, match->cell, MARK_CHOSEN);
            rec_step(rec, GIANT, "{0} is among the baby steps, at $j = {1}$.", value, match->j);
            meet(rec, problem, i, n, match->j);
            return;
        }
        rec_step(rec, GIANT,
                 count + 1 < size ? "{0} is not among the baby steps, so take a giant step."
                                  : "{0} is not among the baby steps either, and every exponent "
                                    "has now been covered.",
                 value);
    }
    check_no_power(rec, problem, n);
    answer_none(rec, problem, NONE);
}

static void run(Recorder *rec, const Input *input)
{
    Logarithm problem = {.typed_m = units_modulus(rec, input, 2)};
    problem.m = problem.typed_m;
    if (mpz_cmp_ui(rec_value(rec, problem.m), most_modulus) > 0)
        rec_refuse(rec, PROBLEM_LIMIT,
                   "The tables have about √M rows each, so M may be at most 10^11. Choose a "
                   "smaller M: no quick way is known for a large one.");
    problem.typed_g = rec_given(rec, "G: the base", input_number(input, 0));
    problem.typed_h = rec_given(rec, "H: the power to reach", input_number(input, 1));
    problem.g = units_reduce(rec, problem.typed_g, problem.m, REDUCE);
    problem.h = units_reduce(rec, problem.typed_h, problem.m, REDUCE);
    if (rec_equals(rec, problem.m, 1)) {
        const CellId x = rec_found_small(rec, 0, "x: the least exponent of all");
        rec_line(rec, rec_equations(rec, "", ""), "x = {0}", x);
        rec_step(rec, REDUCE, "Modulo 1 all numbers are congruent, so every exponent works.");
        answer(rec, &problem, x, REDUCE);
        return;
    }
    mpz_ptr common = rec_integer(rec);
    mpz_gcd(common, rec_value(rec, problem.g), rec_value(rec, problem.m));
    if (mpz_cmp_ui(common, 1) == 0 || cancel(rec, &problem))
        search(rec, &problem);
}

const Method dlog_baby_giant = {
    .command = &command,
    .name = "baby-giant",
    .names = "baby step giant step; bsgs",
    .words = "shanks; baby|babystep|giant|giantstep",
    .title = "Discrete logarithm",
    .summary = "baby steps up from 1 and giant steps back from H, until they meet",
    .about = "The baby steps are the first $n$ powers of $G$. Each giant step multiplies by $u$, "
             "the inverse of $G^n$. When giant step $i$ equals baby step $j$, $h ≡ G^(i*n + j)$. A "
             "factor common to $G$ and the modulus is cancelled first, which uses up $k$ factors "
             "$G$ and leaves a coefficient $c$.",
    .instead = "Choose a smaller M.",
    .pseudocode =
        {
            [REDUCE] = "$h, m, k ← H mod M, M, 0$",
            [SHARED] = "while $d = gcd(G, m) > 1$",
            [CANCEL] = "  try $x = k$; cancel $d$; $k ← k + 1$",
            [SIZE] = "$n ← ceil(sqrt(m))$",
            [BABY] = "list $b = G^j$ for $j < n$",
            [STRIDE] = "$u ← G^(-n) mod m$",
            [GIANT] = "for $i < n$, seek $y = h*u^i$",
            [FOUND] = "  if at $j$, return $i*n + j + k$",
            [NONE] = "there is no $x$",
        },
    .counters = {{"multiplications", COST_PRODUCT}},
    .run = run,
};
