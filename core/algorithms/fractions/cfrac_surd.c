/* The continued fraction of (P + √D)/Q, in whole numbers. Taking the whole part q away and turning
 * the rest over gives another number of that form, with the same D. Invariant: Q divides D − P².
 * Only finitely many pairs P, Q can come, so one returns and the terms repeat (Lagrange). */
#include "algorithms/fractions/cfrac.h"
#include "algorithms/fractions/period.h"
#include "reader/surd.h"

enum { START, LOOP, TERM, TOP, BOTTOM, NEXT_P, NEXT_Q, RETURN };
enum { P, Q, A, H, K };
enum { TERMS };

static const Column columns[] = {
    [P] = {"P", "P"}, [Q] = {"Q", "Q"}, [A] = {"term", "q"}, [H] = {"h", "h"}, [K] = {"k", "k"}};

typedef struct {
    CellId p, d, q;
} Surd;

/* Mostly a plain root. Otherwise P is 1 and Q is 2, which divides D − 1 if D is odd. */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    mpz_t d;
    mpz_init(d);
    period_draw_radicand(random, bits, d);
    const bool halved = mpz_odd_p(d) && random_between(random, 0, 2) == 0;
    text_add(arguments, halved ? "'(1+sqrt(" : "'sqrt(");
    digits_write(arguments, d, DECIMAL);
    text_add(arguments, halved ? "))/2'" : ")'");
    mpz_clear(d);
}

static CellId surd_cell(Recorder *rec, Surd x)
{
    const bool bare = rec_sign(rec, x.p) == 0;
    return rec_words(rec,
                     rec_equals(rec, x.q, 1) ? (bare ? "$sqrt({1})$" : "${0} + sqrt({1})$")
                     : bare                  ? "$frac(sqrt({1}), {2})$"
                                             : "$frac({0} + sqrt({1}), {2})$",
                     x.p, x.d, x.q);
}

static Surd make_divisible(Recorder *rec, PanelRef lines, Surd x)
{
    mpz_ptr norm = rec_integer(rec);
    mpz_set(norm, rec_value(rec, x.d));
    mpz_submul(norm, rec_value(rec, x.p), rec_value(rec, x.p));
    if (mpz_divisible_p(norm, rec_value(rec, x.q)))
        return x;
    const CellId m = rec_let(rec, "m = abs(Q)", x.q), p = rec_let(rec, "P ← P*m", x.p, m),
                 d = rec_let(rec, "D ← D*m^2", x.d, m);
    const Surd scaled = {p, d, rec_let(rec, "Q ← Q*m", x.q, m)};
    rec_line(rec, lines, "frac({0} + sqrt({1}), {2}) = frac({3} + sqrt({4}), {5})", x.p, x.d, x.q,
             scaled.p, scaled.d, scaled.q);
    rec_step(rec, START,
             "The divisions to come are exact if $Q$ divides $D - P^2$. As ${0} ∤ {1} - {2}^2$, "
             "multiply top and bottom by {3}.",
             x.q, x.d, x.p, m);
    return scaled;
}

static CellId take_term(Recorder *rec, RowRef row, Surd x, CellId s)
{
    const bool negative = rec_sign(rec, x.q) < 0;
    const CellId term =
        rec_set(rec, row, A, negative ? "q = floor((P + s + 1) / Q)" : "q = floor((P + s) / Q)",
                x.p, s, x.q);
    rec_count(rec, TERMS, x.p, x.q);
    rec_step(rec, TERM,
             negative
                 ? "The whole part of {0} is {1}. The bottom is negative, so the root is rounded "
                   "up, to ${2} + 1$."
                 : "The whole part of {0} is {1}. Putting {2} for the root does not change it.",
             surd_cell(rec, x), term, s);
    return term;
}

/* Leaves the step that finds Q open. */
static Surd turn_over(Recorder *rec, RowRef row, Surd x, CellId term)
{
    const CellId p = rec_set(rec, row, P, "P ← q*Q - P", term, x.q, x.p);
    rec_step(rec, NEXT_P,
             "Taking {0} away leaves $frac(sqrt({1}) - {2}, {3})$. Turn that over, and multiply "
             "top and bottom by ${2} + sqrt({1})$.",
             term, x.d, p, x.q);
    return (Surd){p, x.d, rec_set(rec, row, Q, "Q ← (D - P^2) / Q", x.d, p, x.q)};
}

/* The same tail y follows the terms before the repeat and the terms up to its end, so
 * x = (h·y + h′)/(k·y + k′) for both. Eliminating y leaves a·x² + b·x + c = 0. */
static void check(Recorder *rec, Surd x, Convergents before, Convergents after)
{
    const CellId h = before.last.top, k = before.last.bottom, h2 = before.older.top,
                 k2 = before.older.bottom;
    const CellId u = after.last.top, v = after.last.bottom, u2 = after.older.top,
                 v2 = after.older.bottom;
    CellId a = rec_let(rec, "a = {0}*{1} - {2}*{3}", v2, k, k2, v);
    CellId b =
        rec_let(rec, "b = {0}*{1} + {2}*{3} - {4}*{5} - {6}*{7}", h2, v, k2, u, u2, k, v2, h);
    CellId c = rec_let(rec, "c = {0}*{1} - {2}*{3}", u2, h, h2, u);
    if (rec_sign(rec, x.p) == 0 && rec_sign(rec, b) == 0 && rec_equals(rec, x.q, 1)) {
        a = rec_let(rec, "abs(a)", a);
        rec_check(rec,
                  "by its repeat, a number with these terms has the square $frac({0}, {1}) = {2}$",
                  rec_let(rec, "abs(c)", c), a, x.d);
        return;
    }
    const CellId g = rec_let(
        rec, rec_sign(rec, a) < 0 ? "g = -gcd(gcd(a, b), c)" : "g = gcd(gcd(a, b), c)", a, b, c);
    a = rec_let(rec, "a ← a / g", a, g);
    b = rec_let(rec, "b ← b / g", b, g);
    c = rec_let(rec, "c ← c / g", c, g);
    rec_check(rec,
              "these terms solve ${0}*x^2 {+1}*x {+2} = 0$, whose roots have the right sum, "
              "$frac({6}, {0}) = frac(2*{3}, {5})$, and product, $frac({2}, {0}) = frac({3}^2 - "
              "{4}, {5}^2)$",
              a, b, c, x.p, x.d, x.q, rec_let(rec, "-b", b));
}

static void finish(Recorder *rec, Surd typed, CellList terms, Period period)
{
    rec_result_list(rec, "terms", terms.items, period.fixed, 0);
    rec_result_list(rec, "period", terms.items + period.fixed, period.count - period.fixed, 0);
    Draft answer = {0};
    rec_draft(rec, &answer, "{0} = ", surd_cell(rec, typed));
    period_draft(rec, &answer, terms.items, period);
    rec_draft(rec, &answer, "; the terms in round brackets repeat, with period {0}",
              rec_given_small(rec, "period", (int64_t)(period.count - period.fixed)));
    rec_answer_phrase(rec, RETURN, answer.phrase);
}

static Surd read_surd(Recorder *rec, const Input *input)
{
    if (!cfrac_is_surd(input))
        rec_refuse(rec, PROBLEM_INPUT,
                   "'%s' is rational, so its terms end and do not repeat. Use -m table.",
                   excerpt(input->shown.items[0]).text);
    const CellId p = rec_given(rec, "P: what is added to the root", input_number(input, SURD_P)),
                 d = rec_given(rec, "D: what is under the root", input_number(input, SURD_D));
    return (Surd){p, d, rec_given(rec, "Q: the denominator", input_number(input, SURD_Q))};
}

static void run(Recorder *rec, const Input *input)
{
    const Surd typed = read_surd(rec, input);
    const PanelRef lines = rec_equations(rec, "", "");
    Surd x = make_divisible(rec, lines, typed);
    const Period period =
        period_find(rec, rec_value(rec, x.p), rec_value(rec, x.d), rec_value(rec, x.q));
    const CellId s = rec_let(rec, "s = floor(sqrt(D))", x.d);
    rec_line(rec, lines, "s = floor(sqrt({0})) = {1}", x.d, s);
    rec_step(rec, START,
             "As ${0}^2 < {1} < ({0} + 1)^2$, the root has the whole part {0}. No more of it is "
             "ever needed.",
             s, x.d);
    const PanelRef table = rec_table(rec, columns, "Each row is $frac(P + sqrt({0}), Q)$", x.d);
    Convergents convergents = convergents_start(rec, table, H), before = convergents;
    RowRef row = rec_row(rec, table);
    x.p = rec_put(rec, row, P, x.p);
    x.q = rec_put(rec, row, Q, x.q);
    rec_step(rec, START,
             "Start with $frac({0} + sqrt({1}), {2})$. The two rows above it are always the same: "
             "they set the convergents $frac(h, k)$ going.",
             x.p, x.d, x.q);
    CellList terms = {0};
    Surd first = x;
    while (terms.count < period.count) {
        if (terms.count == period.fixed) {
            first = x;
            before = convergents;
        }
        rec_index(rec, (int64_t)terms.count, NO_INDEX);
        const CellId term = take_term(rec, row, x, s);
        rec_append(rec, &terms, term);
        convergents_next(rec, &convergents, row, term, TOP);
        rec_iteration(rec);
        row = rec_row(rec, table);
        const CellId old = x.q;
        x = turn_over(rec, row, x, term);
        if (terms.count < period.count)
            rec_step(
                rec, NEXT_Q,
                "The bottom becomes ${0} - {1}^2$, with no root in it. Cancelling {2} leaves {3}.",
                x.d, x.p, old, surd_cell(rec, x));
    }
    const CellId twins[] = {first.p, first.q, x.p, x.q};
    for (size_t i = 0; i < COUNT_OF(twins); i++)
        rec_mark(rec, twins[i], MARK_CHOSEN);
    rec_step(rec, NEXT_Q,
             "This gives {0}, which has been here before. It must lead to the same terms as it did "
             "then, again and again.",
             surd_cell(rec, x));
    rec_index(rec, NO_INDEX, NO_INDEX);
    check(rec, typed, before, convergents);
    const CellId lead =
        rec_given_small(rec, "m: the terms before the repeat", (int64_t)period.fixed);
    const CellId most = rec_let(rec, "m + s*(s + 1)", lead, s);
    rec_bound(rec, TERMS, most, "at most {0}: in the repeat, $0 < P ≤ s$ and $s - P < Q ≤ s + P$",
              most);
    finish(rec, typed, terms, period);
}

const Method cfrac_surd = {
    .command = &cfrac_command,
    .name = "surd",
    .stands_in = true,
    .title = "Periodic continued fraction",
    .summary = "for a square root, or (P + sqrt(D))/Q: exactly, until the terms repeat",
    .about =
        "Each row stands for a number $frac(P + sqrt(D), Q)$. Its whole part $q$ is a term, and "
        "what is left is turned upside down for the next row, which has the same form. When a "
        "pair $P$, $Q$ returns, the terms repeat. Stopping at a row gives the convergent $h/k$.",
    .example = "'sqrt(14)'",
    .instead = "Try a smaller number under the root, or a smaller denominator.",
    .draw = draw,
    .hand_bits = 6,
    .pseudocode =
        {
            [START] = "$s ← floor(sqrt(D))$",
            [LOOP] = "until $P, Q$ return",
            [TERM] = "  $q ← floor((P + sqrt(D)) / Q)$",
            [TOP] = "  $h[i] ← q*h[i-1] + h[i-2]$",
            [BOTTOM] = "  $k[i] ← q*k[i-1] + k[i-2]$",
            [NEXT_P] = "  $P ← q*Q - P$",
            [NEXT_Q] = "  $Q ← (D - P^2) / Q$",
            [RETURN] = "return every $q$",
        },
    .counters = {{"terms", COST_DIVISION}},
    .run = run,
};
