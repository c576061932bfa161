/* Pell's equation x² − D·y² = 1. A solution makes x/y so near √D that it must be a convergent
 * (Legendre), and convergents grow, so the first with h² − D·k² = 1 is the least solution. */
#include "algorithms/fractions/cfrac.h"
#include "algorithms/fractions/period.h"
#include "registry/answering.h"

enum { EXPAND, LOOP, TOP, BOTTOM, TEST, RETURN };
enum { Q, H, K, NORM };
enum { CONVERGENTS };

static const Column columns[] = {
    [Q] = {"q", "q"}, [H] = {"h", "h"}, [K] = {"k", "k"}, [NORM] = {"norm", "h^2 - D*k^2"}};

static void draw(Random *random, unsigned bits, Text *arguments)
{
    mpz_t d;
    mpz_init(d);
    period_draw_radicand(random, bits, d);
    draw_value(d, arguments);
    mpz_clear(d);
}

static const Shape shapes[] = {
    /* As a polynomial it matches in any arrangement. Written in the usual one, it would also match
     * y² − D·x² = 1 sign for sign, and the answer would have x and y the wrong way round. */
    {ASKS, "$x^2 - 1 = y^2*D$"},
    {GIVES, "$D = D$; $d = D$; $n = D$"},
    {ALLOWS, "least|smallest|minimal|fundamental; positive; nontrivial; non trivial; nonzero; "
             "integral|diophantine; continued fraction; convergent; $sqrt(D)$"},
    {ALLOWS, "$x > 0$; $y > 0$; $x ≥ 1$; $y ≥ 1$; $x > 1$; $y ≠ 0$"},
    {BARS, "find|determine|list|describe|give all|every; all|every|general solution; pell number; "
           "two|three integer solution"},
    {0},
};

static const Asking asking = {
    .names = "pell; pell equation; pells equation",
    .slots = {{'D', SLOT_NUMBER}},
    .shapes = shapes,
};

static const Answering answering = {.form = FORM_PARTS,
                                    .ask = "the least x and y",
                                    .parts = {{"x", " x x_1 x_0 "}, {"y", " y y_1 y_0 "}}};

static const Command command = {
    .name = "pell",
    .topic = FRACTIONS_TOPIC,
    .summary = "Least solution of Pell's equation",
    .question = "Find the least positive solution of $x^2 - @1y^2 = 1$",
    .asking = &asking,
    .answering = &answering,
    .operands = "D",
    .least = 1,
    .most = 1,
    .example = "14",
    .draw = draw,
    .hand_bits = 6,
};

static void refuse_outside_domain(Recorder *rec, mpz_srcptr d)
{
    if (mpz_sgn(d) <= 0)
        rec_refuse(
            rec, PROBLEM_INPUT,
            "Pell's equation is x^2 - D*y^2 = 1 with D positive and not a square. Try such a "
            "D, as in: pell 13");
    if (mpz_perfect_square_p(d))
        rec_refuse(rec, PROBLEM_INPUT,
                   "D is a square, so x^2 - D*y^2 = 1 has no solution but y = 0: no two positive "
                   "squares differ by 1. Try a D that is not a square, as in: pell 13");
}

static const Cue cues[] = {
    {"q: a term", .ask = "the next term of the continued fraction of $sqrt({0})$",
     .hint =
         "Take the whole part, subtract it, and turn what is left upside down for the next term."},
    {0},
};

static CellId *expand(Recorder *rec, CellId d, Period period)
{
    rec_cues(rec, cues);
    CellId *terms = rec_array(rec, CellId, period.count);
    for (size_t i = 0; i < period.count; i++)
        terms[i] = rec_found(rec, period.terms[i],
                             "q: a term of the continued fraction of $sqrt({0})$", d);
    Draft line = {0};
    rec_draft(rec, &line, "sqrt({0}) = `", d);
    period_draft(rec, &line, terms, period);
    rec_draft(rec, &line, "`");
    rec_line_phrase(rec, rec_conclusion(rec, rec_equations(rec, "", "")), line.phrase);
    rec_opens(rec, "cfrac 'sqrt({0})'", d);
    rec_step(rec, EXPAND,
             "If $x^2 - {0}*y^2 = 1$, then $frac(x, y)$ is so near $sqrt({0})$ that it is a "
             "convergent. The terms in round brackets repeat.",
             d);
    return terms;
}

static bool solves(Recorder *rec, RowRef row, Ratio convergent, CellId d)
{
    const CellId norm =
        rec_set(rec, row, NORM, "h^2 - D*k^2", convergent.top, d, convergent.bottom);
    rec_count(rec, CONVERGENTS, convergent.top, convergent.top);
    rec_step(rec, TEST,
             rec_equals(rec, norm, 1)
                 ? "This is 1, so {0} and {1} are a solution. Convergents grow, so it is the least."
             : rec_equals(rec, norm, -1)
                 ? "{0} and {1} give $-1$, the wrong sign. Going through the repeat once more "
                   "gives $+1$."
                 : "{0} and {1} give {2} and not 1, so go on to the next convergent.",
             convergent.top, convergent.bottom, norm);
    return rec_equals(rec, norm, 1);
}

/* The value ±1 comes just before the end of each period, with the sign (−1)^rows. So the length of
 * the period says, with no arithmetic on h and k, in which row the least solution must be. */
static void finish(Recorder *rec, CellId d, Ratio solution, size_t length, size_t rows)
{
    rec_index(rec, NO_INDEX, NO_INDEX);
    const CellId x = solution.top, y = solution.bottom;
    const CellId period = rec_given_small(rec, "period: how many terms repeat", (int64_t)length),
                 found =
                     rec_given_small(rec, "rows: the convergents that were tried", (int64_t)rows);
    rec_mark(rec, x, MARK_ANSWER);
    rec_mark(rec, y, MARK_ANSWER);
    rec_result(rec, "x", x);
    rec_result(rec, "y", y);
    rec_check(rec,
              "${0}^2 = {1}*{2}^2 + 1$, and a period of {3} puts the least at convergent $lcm({3}, "
              "2) = {4}$",
              x, d, y, period, found);
    rec_bound(rec, CONVERGENTS, rec_let(rec, "2*period", period),
              "one period if its length is even, and two if it is odd");
    rec_answer(rec, RETURN,
               "$x = {0}$, $y = {1}$ is the least positive solution of $x^2 - {2}*y^2 = 1$", x, y,
               d);
}

static void run(Recorder *rec, const Input *input)
{
    refuse_outside_domain(rec, input_number(input, 0));
    const CellId d = rec_given(rec, "D: the coefficient", input_number(input, 0));
    mpz_ptr zero = rec_integer(rec), one = rec_integer(rec);
    mpz_set_ui(one, 1);
    const Period period = period_find(rec, zero, rec_value(rec, d), one);
    const CellId *terms = expand(rec, d, period);
    const PanelRef table = rec_table(rec, columns, "");
    Convergents convergents = convergents_start(rec, table, H);
    rec_step(rec, LOOP,
             "These two rows are always the same: they set the convergents $frac(h, k)$ going.");
    size_t rows = 0;
    for (size_t at = 0;; at = at + 1 < period.count ? at + 1 : period.fixed) {
        rec_iteration(rec);
        rec_index(rec, (int64_t)rows++, NO_INDEX);
        const RowRef row = rec_row(rec, table);
        convergents_next(rec, &convergents, row, rec_put(rec, row, Q, terms[at]), TOP);
        if (solves(rec, row, convergents.last, d))
            break;
    }
    finish(rec, d, convergents.last, period.count - period.fixed, rows);
}

const Method pell_convergents = {
    .command = &command,
    .name = "convergents",
    .title = "Pell's equation",
    .summary = "try the convergents of the square root of D in turn",
    .about =
        "Every positive solution of $x^2 - D*y^2 = 1$ is a convergent $h/k$ of $sqrt(D)$. Each "
        "row builds one from its term $q$ and the two rows above, and tries it. The first that "
        "gives 1 is the least solution, and the powers of $x + y*sqrt(D)$ give all the others.",
    .instead = "Try a smaller D.",
    .pseudocode =
        {
            [EXPAND] = "expand $sqrt(D)$",
            [LOOP] = "for each term $q$",
            [TOP] = "  $h[i] ← q*h[i-1] + h[i-2]$",
            [BOTTOM] = "  $k[i] ← q*k[i-1] + k[i-2]$",
            [TEST] = "  stop if $h^2 - D*k^2 = 1$",
            [RETURN] = "return $h, k$",
        },
    .counters = {{"convergents", COST_PRODUCT}},
    .run = run,
};
