/* Chinese remainders by substitution: x = a + m·k is put into the next congruence, which is solved
 * for k. Invariant: the numbers a + m·k are the solutions of the congruences so far, and 0 ≤ a < m.
 */
#include "algorithms/congruences/crt.h"

enum { START, WRITE, LOOP, COLLECT, TEST, DIVIDE, SOLVE, BACK, RETURN };
enum { SUBSTITUTIONS };

/* c·k ≡ b (mod n) */
typedef struct {
    CellId c, b, n;
} Linear;

static const Cue cues[] = {
    {"c = m mod n", .ask = "{0} reduced modulo {1}"},
    {"d = (b - a)", .ask = "the right side, once {1} is taken from both sides",
     .hint = "Take {1} from {0}, and reduce modulo {2}."},
    {"y = c^(-1)", .ask = "the inverse of {0} modulo {1}",
     .hint = "Look for a number whose product with {0} is 1 more than a multiple of {1}."},
    {"k = y*d", .ask = "$k[i]$ modulo {2}",
     .hint = "Multiply the right side by the inverse, and reduce."},
    {"a ← a + m*k", .ask = "the constant term, with the bracket multiplied out"},
    {"m ← m*n", .ask = "the factor of $k[i+1]$, with the bracket multiplied out"},
    {0},
};

static Linear substitute(Recorder *rec, PanelRef panel, Congruence known, Congruence next)
{
    rec_cues(rec, cues);
    rec_line(rec, panel, "`substitute:` & {0} + {1}*k[i] ≡ {2} (mod {3})", known.a, known.m, next.a,
             next.m);
    rec_count(rec, SUBSTITUTIONS, known.m, next.m);
    rec_step(rec, LOOP,
             "Put ${0} + {1}*k[i]$ for $x$ in the next congruence, to see which $k[i]$ suit that "
             "one too.",
             known.a, known.m);
    const bool large = rec_compare(rec, known.m, next.m) >= 0;
    const CellId c =
        large ? rec_residue(rec, rec_let(rec, "c = m mod n", known.m, next.m)) : known.m;
    const CellId b = rec_residue(rec, rec_let(rec, "d = (b - a) mod n", next.a, known.a, next.m));
    rec_line(rec, panel, "`collect:` & {0}*k[i] ≡ {1} (mod {2})", c, b, next.m);
    rec_step(rec, COLLECT,
             large ? "Take {0} from both sides, and reduce modulo {1}, where {2} counts as {3}."
                   : "Take {0} from both sides, and reduce modulo {1}.",
             known.a, next.m, known.m, c);
    return (Linear){c, b, next.m};
}

/* Leaves a coefficient that is coprime to the modulus. False if there is no solution. */
static bool cancel(Recorder *rec, PanelRef panel, Linear *linear)
{
    const Linear old = *linear;
    mpz_ptr common = rec_integer(rec);
    mpz_gcd(common, rec_value(rec, old.c), rec_value(rec, old.n));
    if (mpz_cmp_ui(common, 1) == 0)
        return true;
    const CellId g = rec_let(rec, "g = gcd(c, n)", old.c, old.n);
    const bool divides = mpz_divisible_p(rec_value(rec, old.b), common);
    if (divides)
        rec_line(rec, panel, "`shared:` & gcd({0}, {1}) = {2}", old.c, old.n, g);
    else
        rec_line(rec, panel, "`shared:` & gcd({0}, {1}) = {2}` `{3}` `{4}", old.c, old.n, g,
                 rec_decision(rec, "$∤$"), old.b);
    rec_opens(rec, "gcd {0} {1}", old.c, old.n);
    rec_step(rec, TEST,
             divides
                 ? "${0}*k[i]$ always leaves a multiple of {1} modulo {2}. {3} is one, so there "
                   "are solutions."
                 : "${0}*k[i]$ always leaves a multiple of {1} modulo {2}. {3} is not one, so "
                   "no $k[i]$ will do.",
             old.c, g, old.n, old.b);
    if (!divides)
        return false;
    linear->c = rec_let(rec, "c ← c / g", old.c, g);
    linear->b = rec_let(rec, "d ← d / g", old.b, g);
    linear->n = rec_let(rec, "n ← n / g", old.n, g);
    rec_line(rec, panel, "`divide:` & {0}*k[i] ≡ {1} (mod {2})", linear->c, linear->b, linear->n);
    rec_step(rec, DIVIDE, "Divide through by {0}, and that includes the modulus.", g);
    return true;
}

static CellId solve(Recorder *rec, PanelRef panel, Linear linear)
{
    rec_cues(rec, cues);
    if (rec_equals(rec, linear.c, 1))
        return linear.b;
    const CellId y = rec_any_residue(rec, rec_let(rec, "y = c^(-1) mod n", linear.c, linear.n));
    const CellId k = rec_residue(rec, rec_let(rec, "k = y*d mod n", y, linear.b, linear.n));
    rec_line(rec, panel, "`solve:` & k[i] ≡ {0}*{1} ≡ {2} (mod {3})", y, linear.b, k, linear.n);
    rec_opens(rec, "inverse {0} {1}", linear.c, linear.n);
    rec_step(rec, SOLVE,
             rec_equals(rec, linear.n, 1)
                 ? "Modulo 1 all numbers are congruent, so every $k[i]$ will do."
                 : "${0}*{1} ≡ 1 (mod {2})$, so multiplying both sides by {1} leaves $k[i]$ alone.",
             linear.c, y, linear.n);
    return k;
}

static Congruence put_back(Recorder *rec, PanelRef panel, Congruence known, CellId k, CellId n)
{
    rec_cues(rec, cues);
    const CellId a = rec_let(rec, "a ← a + m*k", known.a, known.m, k);
    const CellId m = rec_let(rec, "m ← m*n", known.m, n);
    rec_line(rec, panel, "`put back:` & x = {0} + {1}*({2} + {3}*k[i+1]) = {4} + {5}*k[i+1]",
             known.a, known.m, k, n, a, m);
    rec_step(
        rec, BACK,
        "So $k[i] = {0} + {1}*k[i+1]$ for some integer $k[i+1]$. Putting that back gives every "
        "$x$ that fits the congruences so far.",
        k, n);
    return (Congruence){a, m};
}

static void run(Recorder *rec, const Input *input)
{
    Crt crt;
    if (!crt_start(rec, &crt, input, START))
        return;
    const System system = crt.now;
    const CellId most = rec_given_small(rec, "bound", (int64_t)system.count - 1);
    rec_bound(rec, SUBSTITUTIONS, most, "at most {0}, one for each congruence after the first",
              most);
    Congruence known = system.items[0];
    rec_index(rec, 1, NO_INDEX);
    PanelRef panel = rec_equations(rec, "ll", "$x ≡ {0} (mod {1})$", known.a, known.m);
    rec_line(rec, panel, "`write:` & x = {0} + {1}*k[i]", known.a, known.m);
    rec_step(
        rec, WRITE,
        "The first congruence says that $x$ is {0} plus a multiple of {1}. Call the multiplier "
        "$k[i]$.",
        known.a, known.m);
    for (size_t i = 1; i < system.count; i++) {
        const Congruence next = system.items[i];
        rec_iteration(rec);
        rec_index(rec, (int64_t)i, NO_INDEX);
        panel = rec_equations(rec, "ll", "$x ≡ {0} (mod {1})$", next.a, next.m);
        Linear linear = substitute(rec, panel, known, next);
        if (!cancel(rec, panel, &linear)) {
            crt_answer_clash(rec, crt_first_to_clash(rec, system.items, next), next, TEST);
            return;
        }
        known = put_back(rec, panel, known, solve(rec, panel, linear), linear.n);
    }
    crt_answer(rec, &crt, known, RETURN);
}

const Method crt_substitute = {
    .command = &crt_command,
    .name = "substitute",
    .words = "substitut*; successive|repeated|iterated|iterative substitut*; method|using|use|by "
             "back|backward substitut*",
    .title = "Chinese remainders",
    .summary = "write x = a + m·k, and put that into the next congruence",
    .about =
        "The first congruence says that $x = a + m*k$. Putting that into the next, $x ≡ b (mod "
        "n)$, gives $c*k ≡ d (mod n)$, which is solved for $k$. Putting $k$ back gives a new "
        "$a$ and $m$ that serve for both. The moduli need not be coprime.",
    .instead = "Try fewer or smaller congruences: the numbers grow with the lcm of the moduli.",
    .pseudocode =
        {
            [START] = "make each $x ≡ b (mod n)$",
            [WRITE] = "write $x = a + m*k$",
            [LOOP] = "put it in each next one",
            [COLLECT] = "  get $c*k ≡ d (mod n)$",
            [TEST] = "  fail if $gcd(c, n) ∤ d$",
            [DIVIDE] = "  divide by the gcd",
            [SOLVE] = "  $k ← c^(-1)*d mod n$",
            [BACK] = "  $a, m ← a + m*k, m*n$",
            [RETURN] = "return $a$ modulo $m$",
        },
    .counters = {{"substitutions", COST_PRODUCT}},
    .run = run,
};
