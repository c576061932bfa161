/* The solutions of A·x + B·y = C that are positive, or not negative. Each unknown bounds the t of
 * the whole family on one side. */
#include "algorithms/congruences/diophantine.h"
#include "registry/answering.h"

enum { BOUND = FAMILY_END, LIST };
enum { T, X, Y };
enum { MOST_LISTED = 100, SHOWN_OF_MANY = 3 };

static const Column columns[] = {[T] = {"t", "t"}, [X] = {"x", "x"}, [Y] = {"y", "y"}};

/* Either end is NO_CELL while nothing bounds it. */
typedef struct {
    CellId low, high;
} Range;

/* Coprime coefficients, and a right side that a few solutions reach. */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    enum { FEWEST_BITS = 3, MOST_SOLUTIONS = 3 };
    mpz_t a, b, c;
    mpz_inits(a, b, c, NULL);
    bits = MAX(bits, FEWEST_BITS);
    do {
        random_bits(random, a, bits);
        random_bits(random, b, bits);
    } while (!mpz_invert(c, a, b));
    mpz_mul(c, a, b);
    mpz_mul_ui(c, c, random_between(random, 2, MOST_SOLUTIONS));
    mpz_addmul_ui(c, a, random_between(random, 1, MOST_SOLUTIONS));
    mpz_add(c, c, b);
    draw_value(a, arguments);
    draw_value(b, arguments);
    draw_value(c, arguments);
    mpz_clears(a, b, c, NULL);
}

static void bound(Recorder *rec, Range *range, PanelRef lines, CellId name, const CellId unknown[2],
                  CellId least)
{
    const CellId start = unknown[0], step = unknown[1];
    const bool rises = rec_sign(rec, step) > 0;
    const CellId t =
        rec_let(rec, rises ? "t = ceil(({0} - {1}) / {2})" : "t = floor(({0} - {1}) / {2})", least,
                start, step);
    rec_line(rec, lines,
             rises ? "{0} = {1} {+2}*t ≥ {3} & `  so ` & t ≥ {4}"
                   : "{0} = {1} {+2}*t ≥ {3} & `  so ` & t ≤ {4}",
             name, start, step, least, t);
    rec_step(
        rec, BOUND,
        rises ? "{0} grows with $t$, so $t$ must be large enough. It is whole, so round up, to {1}."
              : "{0} falls as $t$ grows, so $t$ must be small enough. It is whole, so round down, "
                "to {1}.",
        name, t);
    CellId *end = rises ? &range->low : &range->high;
    if (*end == NO_CELL || (rec_compare(rec, t, *end) > 0) == rises)
        *end = t;
}

static CellList list(Recorder *rec, const Family *f, CellId t, bool upwards, int64_t count)
{
    CellList pairs = {0};
    const PanelRef table = rec_table(rec, columns, "");
    for (int64_t k = 0; k < count; k++) {
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        t = rec_set(rec, row, T, k == 0 ? "t = {0}" : upwards ? "t ← t + 1" : "t ← t - 1", t);
        const CellId x = rec_set(rec, row, X, "x = x[0] + dx*t", f->x, f->dx, t);
        const CellId y = rec_set(rec, row, Y, "y = y[0] + dy*t", f->y, f->dy, t);
        rec_mark(rec, x, MARK_ANSWER);
        rec_mark(rec, y, MARK_ANSWER);
        rec_append(rec, &pairs, x);
        rec_append(rec, &pairs, y);
        rec_step(rec, LIST, "$t = {0}$ gives $x = {1}$ and $y = {2}$.", t, x, y);
    }
    return pairs;
}

static void finish_with_none(Recorder *rec, const Family *f, Range range, CellId least)
{
    const bool x_rises = rec_sign(rec, f->dx) > 0;
    rec_result(rec, "count", rec_let(rec, "0"));
    rec_result_list(rec, "solutions", NULL, 0, 2);
    rec_check(
        rec,
        x_rises ? "at $t = {0}$, $x$ is ${1} < {3}$, and at the next $t$, $y$ is ${2} < {3}$"
                : "at $t = {0}$, $y$ is ${1} < {3}$, and at the next $t$, $x$ is ${2} < {3}$",
        range.high,
        rec_let(rec, "{0} + {1}*{2}", x_rises ? f->x : f->y, x_rises ? f->dx : f->dy, range.high),
        rec_let(rec, "{0} + {1}*({2} + 1)", x_rises ? f->y : f->x, x_rises ? f->dy : f->dx,
                range.high),
        least);
    rec_answer(rec, LIST, "No $t$ has $t ≥ {0}$ and $t ≤ {1}$, so no solution has $x, y ≥ {2}$",
               range.low, range.high, least);
}

static void finish(Recorder *rec, const Family *f, Range range)
{
    const bool upwards = range.low != NO_CELL, finite = upwards && range.high != NO_CELL;
    const CellId count = finite ? rec_let(rec, "{0} - {1} + 1", range.high, range.low) : NO_CELL;
    const bool all = finite && mpz_cmp_ui(rec_value(rec, count), MOST_LISTED) <= 0;
    const CellList pairs = list(rec, f, upwards ? range.low : range.high, upwards,
                                all ? rec_small(rec, count) : SHOWN_OF_MANY);
    rec_result(rec, "count", count);
    rec_result_list(rec, "solutions", pairs.items, pairs.count, 2);
    Draft check = {0};
    for (size_t k = 0; k < MIN(pairs.count, 2 * (size_t)SHOWN_OF_MANY); k += 2)
        rec_draft(rec, &check, k ? ", ${0}*{1} + {2}*{3} = {4}$" : "${0}*{1} + {2}*{3} = {4}$",
                  f->a, pairs.items[k], f->b, pairs.items[k + 1], f->c);
    rec_check_phrase(rec, check.phrase);
    Draft answer = {0};
    for (size_t k = 0; all && k < pairs.count; k += 2)
        rec_draft(rec, &answer, k ? ", $({0}, {1})$" : "$(x, y) = ({0}, {1})$", pairs.items[k],
                  pairs.items[k + 1]);
    if (!all)
        rec_draft(rec, &answer, "$x = {0} {+1}*t$ and $y = {2} {+3}*t$", f->x, f->dx, f->y, f->dy);
    if (!all && finite)
        rec_draft(rec, &answer, " for ${0} ≤ t ≤ {1}$: {2} solutions", range.low, range.high,
                  count);
    else if (!all)
        rec_draft(rec, &answer, upwards ? " for every $t ≥ {0}$" : " for every $t ≤ {0}$",
                  upwards ? range.low : range.high);
    rec_answer_phrase(rec, LIST, answer.phrase);
}

static void solve(Recorder *rec, const Input *input, int64_t at_least)
{
    if (input->numbers.count > diophantine_command.least)
        rec_refuse(rec, PROBLEM_INPUT,
                   "Signs can be asked of two unknowns only. -m pairs gives every solution in "
                   "integers, from which to choose.");
    if (mpz_sgn(input_number(input, 0)) == 0 || mpz_sgn(input_number(input, 1)) == 0)
        rec_refuse(
            rec, PROBLEM_INPUT,
            "With a coefficient of 0, one unknown is free. Use -m bezout, which gives the other.");
    const Family f = diophantine_family(rec, input);
    if (f.x == NO_CELL)
        return;
    rec_iteration(rec);
    const CellId least = rec_given_small(rec, "L: the least that x and y may be", at_least);
    const PanelRef lines = rec_conclusion(rec, rec_equations(rec, "lll", ""));
    Range range = {0};
    bound(rec, &range, lines, rec_words(rec, "$x$"), (CellId[]){f.x, f.dx}, least);
    bound(rec, &range, lines, rec_words(rec, "$y$"), (CellId[]){f.y, f.dy}, least);
    if (range.low != NO_CELL && range.high != NO_CELL &&
        rec_compare(rec, range.low, range.high) > 0)
        finish_with_none(rec, &f, range, least);
    else
        finish(rec, &f, range);
}

static void run_positive(Recorder *rec, const Input *input)
{
    solve(rec, input, 1);
}

static void run_nonnegative(Recorder *rec, const Input *input)
{
    solve(rec, input, 0);
}

#define ABOUT                                                                                  \
    "First find every solution in integers, $x = x[0] + dx*t$ and $y = y[0] + dy*t$. The "     \
    "condition on $x$ bounds $t$ on one side, and so does that on $y$. Each whole $t$ within " \
    "both bounds gives a solution."

static const Answering answering = {.form = FORM_TABLE};

const Method diophantine_positive = {
    .command = &diophantine_command,
    .name = "positive",
    /* It must be said of both unknowns: "for positive x" leaves y free. */
    .words = "positive integers.|solution|integral|pair; in|are positive",
    .title = "Solutions in positive integers",
    .summary = "find the whole family, then keep what is positive",
    .about = ABOUT,
    .example = "7 11 200",
    .question = "Find all solutions of $@1*x + @2*y = @3$ in positive integers",
    .answering = &answering,
    .draw = draw,
    .hand_bits = 4,
    .pseudocode = {FAMILY_PSEUDOCODE, "bound $t$ so that $x, y ≥ 1$", "list the solutions"},
    .counters = {{"gcds", COST_PRODUCT}},
    .run = run_positive,
};

const Method diophantine_nonnegative = {
    .command = &diophantine_command,
    .name = "nonnegative",
    .words = "nonnegative integers.|solution|integral|pair; in|are nonnegative; non negative "
             "integers.|solution|integral|pair; in|are non negative",
    .title = "Solutions that are not negative",
    .summary = "the same, where 0 will do",
    .about = ABOUT,
    .example = "5 8 80",
    .question = "Find all solutions of $@1*x + @2*y = @3$ in nonnegative integers",
    .answering = &answering,
    .draw = draw,
    .hand_bits = 4,
    .pseudocode = {FAMILY_PSEUDOCODE, "bound $t$ so that $x, y ≥ 0$", "list the solutions"},
    .counters = {{"gcds", COST_PRODUCT}},
    .run = run_nonnegative,
};
