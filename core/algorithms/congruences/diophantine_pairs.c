/* The integer solutions of a₁x₁ + … + aₙxₙ = C, two unknowns at a time. With g the gcd of the
 * coefficients so far, the terms so far make exactly the multiples g·w. So each equation
 * g·w + a·x = g′·w′ is one in two unknowns, and if g·u + a·v = g′ its solutions are
 * w = u·w′ + (a/g′)·t and x = v·w′ − (g/g′)·t. That change of unknowns has determinant ±1, so each
 * solution comes from exactly one choice of the parameters t. */
#include <stdio.h>

#include "algorithms/congruences/diophantine.h"

enum { GATHER, TEST, LOOP, BEZOUT, FAMILY, RETURN };
enum { GCDS };
enum { LETTERED = 3, NAME_LENGTH = 32 };

/* Unknowns are numbered from 0, and gcds[k] is that of the coefficients up to the kth. */
typedef struct {
    Recorder *rec;
    size_t count;
    CellId *coefficients, *gcds, c;
} Equation;

/* terms[0] + terms[1]·t₁ + …, with NO_CELL for a parameter that it lacks. */
typedef CellId *Form;

static void draw(Random *random, unsigned bits, Text *arguments)
{
    enum { FEWEST_BITS = 3, LARGEST_FACTOR = 6, LARGEST_SIDE = 20 };
    mpz_t a, b, scratch;
    mpz_inits(a, b, scratch, NULL);
    bits = MAX(bits, FEWEST_BITS);
    do {
        random_bits(random, a, bits - 1);
        random_bits(random, b, bits);
    } while (!mpz_invert(scratch, a, b));
    const uint64_t d = random_between(random, 2, LARGEST_FACTOR);
    mpz_mul_ui(a, a, d);
    mpz_mul_ui(b, b, d);
    draw_value(a, arguments);
    draw_value(b, arguments);
    draw_number(random, bits + 2, arguments);
    text_add_char(arguments, ' ');
    text_add_count(arguments, random_between(random, 1, LARGEST_SIDE));
    mpz_clears(a, b, scratch, NULL);
}

static void draft_indexed(Recorder *rec, Draft *draft, char letter, size_t index)
{
    char name[NAME_LENGTH];
    snprintf(name, sizeof name, "%c[%zu]", letter, index);
    rec_draft(rec, draft, name);
}

static void draft_unknown(const Equation *e, Draft *draft, size_t k)
{
    if (e->count <= LETTERED)
        rec_draft(e->rec, draft, k == 0 ? "x" : k == 1 ? "y" : "z");
    else
        draft_indexed(e->rec, draft, 'x', k + 1);
}

/* The w that stands for the unknowns up to the kth. */
static void draft_gathered(const Equation *e, Draft *draft, size_t k)
{
    if (k == 0)
        draft_unknown(e, draft, 0);
    else if (e->count <= LETTERED)
        rec_draft(e->rec, draft, "w");
    else
        draft_indexed(e->rec, draft, 'w', k);
}

static void draft_parameter(const Equation *e, Draft *draft, size_t j)
{
    if (e->count <= LETTERED)
        rec_draft(e->rec, draft, j + 1 < e->count ? "s" : "t");
    else
        draft_indexed(e->rec, draft, 't', j);
}

static void draft_form(const Equation *e, Draft *draft, const CellId *form)
{
    rec_draft(e->rec, draft, "{0}", form[0]);
    for (size_t j = 1; j < e->count; j++) {
        if (form[j] == NO_CELL || rec_sign(e->rec, form[j]) == 0)
            continue;
        rec_draft(e->rec, draft, " {+0}*", form[j]);
        draft_parameter(e, draft, j);
    }
}

static void draft_equation(const Equation *e, Draft *draft)
{
    for (size_t k = 0; k < e->count; k++) {
        rec_draft(e->rec, draft, k ? " {+0}*" : "${0}*", e->coefficients[k]);
        draft_unknown(e, draft, k);
    }
    rec_draft(e->rec, draft, " = {0}$", e->c);
}

/* Appends "g·w + a·x = g′·w′", which brings in the kth unknown. The last has C on the right. */
static void draft_pair(const Equation *e, Draft *draft, size_t k)
{
    rec_draft(e->rec, draft, "{0}*", e->gcds[k - 1]);
    draft_gathered(e, draft, k - 1);
    rec_draft(e->rec, draft, " {+0}*", e->coefficients[k]);
    draft_unknown(e, draft, k);
    if (k + 1 == e->count) {
        rec_draft(e->rec, draft, " = {0}", e->c);
        return;
    }
    rec_draft(e->rec, draft, " = {0}*", e->gcds[k]);
    draft_gathered(e, draft, k);
}

static void gather(const Equation *e, PanelRef panel, size_t k)
{
    Recorder *rec = e->rec;
    const CellId g = e->gcds[k - 1], a = e->coefficients[k];
    e->gcds[k] = rec_let(rec, "d = gcd({0}, {1})", g, a);
    rec_count(rec, GCDS, g, a);
    rec_opens(rec, "gcd {0} {1}", g, a);
    Draft line = {0}, sentence = {0};
    rec_draft(rec, &line, "`gather:` & gcd({0}, {1}) = {2}, & `so` ", g, a, e->gcds[k]);
    draft_pair(e, &line, k);
    rec_line_phrase(rec, panel, line.phrase);
    rec_draft(rec, &sentence,
              "Multiples of {0} and {1} add up to exactly the multiples of their gcd, {2}. ", g, a,
              e->gcds[k]);
    if (k + 1 < e->count) {
        rec_draft(rec, &sentence, "So call their sum ${0}*", e->gcds[k]);
        draft_gathered(e, &sentence, k);
        rec_draft(rec, &sentence, "$, which leaves one unknown fewer.");
    } else {
        rec_draft(rec, &sentence, "So those are the values that the left side can take.");
    }
    rec_step_phrase(rec, GATHER, sentence.phrase);
}

/* factor·form + stride·tⱼ */
static Form scale(const Equation *e, const CellId *form, CellId factor, size_t j, CellId stride)
{
    Form scaled = rec_array(e->rec, CellId, e->count);
    for (size_t i = 0; i < j; i++)
        scaled[i] = rec_let(e->rec, "term = {0}*{1}", factor, form[i]);
    scaled[j] = stride;
    return scaled;
}

/* One side of a pair: the kth unknown, or the w before it, is factor·w′ + stride·t. */
static Form write_family(const Equation *e, PanelRef panel, size_t k, bool gathered,
                         const CellId *outer, CellId factor, CellId stride)
{
    Recorder *rec = e->rec;
    const size_t j = e->count - k;
    Form form = scale(e, outer, factor, j, stride);
    Draft line = {0};
    rec_draft(rec, &line, gathered ? "`so:` & " : "`and:` & ");
    (gathered ? draft_gathered : draft_unknown)(e, &line, gathered ? k - 1 : k);
    rec_draft(rec, &line, " = ");
    if (j > 1) {
        rec_draft(rec, &line, "{0}*", factor);
        draft_gathered(e, &line, k);
        rec_draft(rec, &line, " {+0}*", stride);
        draft_parameter(e, &line, j);
        rec_draft(rec, &line, " = ");
    }
    draft_form(e, &line, form);
    rec_line_phrase(rec, panel, line.phrase);
    return form;
}

static const Cue cues[] = {
    {"u: the coef", .ask = "$u$ in ${0}*u + {1}*v = {2}$",
     .hint = "Look for a multiple of {0} that differs from {2} by a multiple of {1}.",
     .ours = "Bézout coefficients are not unique."},
    {"v: the coef", .ask = "$v$ in ${1}*{3} + {0}*v = {2}$",
     .hint = "Take ${1}*{3}$ from {2}, and divide by {0}."},
    {0},
};

/* Solves the pair that brings in the kth unknown, given its w′. Returns its w. */
static Form solve_pair(const Equation *e, size_t k, const CellId *outer, Form *unknown)
{
    Recorder *rec = e->rec;
    rec_cues(rec, cues);
    const CellId g = e->gcds[k - 1], a = e->coefficients[k], d = e->gcds[k];
    const bool idle = rec_sign(rec, d) == 0;
    Draft title = {0}, sentence = {0};
    rec_iteration(rec);
    rec_draft(rec, &title, "$");
    draft_pair(e, &title, k);
    rec_draft(rec, &title, "$");
    const PanelRef panel = rec_conclusion(rec, rec_panel(rec, PANEL_EQUATIONS, "ll", title.phrase));
    mpz_ptr of_g = rec_integer(rec), of_a = rec_integer(rec);
    mpz_gcdext(rec_integer(rec), of_g, of_a, rec_value(rec, g), rec_value(rec, a));
    mpz_add_ui(of_g, of_g, idle);
    const CellId u =
        rec_found(rec, of_g, "u: the coefficient of {0} from extended Euclid", g, a, d);
    const CellId v =
        rec_found(rec, of_a, "v: the coefficient of {0} from extended Euclid", a, g, d, u);
    rec_any_bezout(rec, g, u, a, v, d);
    rec_line(rec, panel, "`Bézout:` & {0}*{1} + {2}*{3} = {4}", g, u, a, v, d);
    rec_opens(rec, "egcd {0} {1}", g, a);
    rec_step(rec, BEZOUT,
             "This equation has two unknowns on the left. First solve it with the gcd, {0}, on the "
             "right, by extended Euclid.",
             d);

    const CellId forward = idle ? rec_let(rec, "0") : rec_let(rec, "step = {0} / {1}", a, d);
    const CellId back = idle ? rec_let(rec, "1") : rec_let(rec, "step = -{0} / {1}", g, d);
    Form inner = write_family(e, panel, k, true, outer, u, forward);
    *unknown = write_family(e, panel, k, false, outer, v, back);
    rec_draft(rec, &sentence, "Multiply by $");
    if (k + 1 == e->count)
        rec_draft(rec, &sentence, "{0}", outer[0]);
    else
        draft_gathered(e, &sentence, k);
    rec_draft(rec, &sentence,
              "$ for one solution. As ${0}*{1} + {2}*{3} = 0$, the others add {1} and {3} any "
              "number $",
              g, forward, a, back);
    draft_parameter(e, &sentence, e->count - k);
    rec_draft(rec, &sentence, "$ of times.");
    rec_step_phrase(rec, FAMILY, sentence.phrase);
    return inner;
}

static void answer_none(const Equation *e)
{
    Recorder *rec = e->rec;
    const CellId d = e->gcds[e->count - 1];
    Draft check = {0}, answer = {0};
    rec_result(rec, "values", NO_CELL);
    rec_result(rec, "directions", NO_CELL);
    for (size_t k = 0; k < e->count && rec_sign(rec, d); k++)
        rec_draft(rec, &check, "${0} ∣ {1}$, ", d, e->coefficients[k]);
    rec_draft(rec, &check,
              rec_sign(rec, d) ? "but ${0} ∤ {1}$" : "the left side is {0}, and ${0} ≠ {1}$", d,
              e->c);
    rec_check_phrase(rec, check.phrase);
    draft_equation(e, &answer);
    rec_draft(rec, &answer, " has no solution in integers");
    rec_answer_phrase(rec, TEST, answer.phrase);
}

static void answer(const Equation *e, const Form *forms)
{
    Recorder *rec = e->rec;
    const size_t n = e->count;
    CellId *cells = rec_array(rec, CellId, n * n);
    const CellId zero = rec_let(rec, "0");
    Draft check = {0}, family = {0};
    rec_draft(rec, &check, n > 2 ? "with each parameter 1, $" : "at $t = 1$, $");
    for (size_t k = 0; k < n; k++) {
        Draft sum = {0};
        for (size_t j = 0; j < n; j++) {
            cells[j * n + k] = forms[k][j] == NO_CELL ? zero : forms[k][j];
            rec_draft(rec, &sum, j ? " + {0}" : "{0}", cells[j * n + k]);
        }
        rec_mark(rec, forms[k][0], MARK_ANSWER);
        rec_draft(rec, &check, k ? " + {0}*{1}" : "{0}*{1}", e->coefficients[k],
                  rec_let_phrase(rec, sum.phrase));
        rec_draft(rec, &family, "$");
        draft_unknown(e, &family, k);
        rec_draft(rec, &family, " = ");
        draft_form(e, &family, forms[k]);
        rec_draft(rec, &family, "$, ");
    }
    rec_draft(rec, &check, " = {0}$", e->c);
    rec_draft(rec, &family, n > 2 ? "for any integers $" : "for any integer $");
    for (size_t j = 1; j < n; j++) {
        draft_parameter(e, &family, j);
        rec_draft(rec, &family, j + 1 < n ? ", " : "$");
    }
    rec_result_list(rec, "values", cells, n, 0);
    rec_result_list(rec, "directions", cells + n, n * (n - 1), n);
    rec_check_phrase(rec, check.phrase);
    rec_answer_phrase(rec, RETURN, family.phrase);
}

static void run(Recorder *rec, const Input *input)
{
    diophantine_refuse_empty(rec, input);
    const size_t n = input->numbers.count - 1;
    Equation e = {rec, n, rec_array(rec, CellId, n), rec_array(rec, CellId, n), NO_CELL};
    for (size_t k = 0; k < n; k++)
        e.coefficients[k] = rec_given(rec, "a: a coefficient", input_number(input, k));
    e.c = rec_given(rec, "C: the right-hand side", input_number(input, n));
    e.gcds[0] = e.coefficients[0];
    Draft title = {0};
    draft_equation(&e, &title);
    const PanelRef panel = rec_panel(rec, PANEL_EQUATIONS, "lll", title.phrase);
    for (size_t k = 1; k < n; k++)
        gather(&e, panel, k);
    const CellId most = rec_given_small(rec, "bound", (int64_t)n - 1), d = e.gcds[n - 1];
    rec_bound(rec, GCDS, most, "one fewer than the unknowns, so {0}", most);

    const PanelRef verdict = rec_conclusion(rec, rec_equations(rec, "ll", ""));
    if (!mpz_divisible_p(rec_value(rec, e.c), rec_value(rec, d))) {
        rec_line(rec, verdict, "`test:` & {0} ∤ {1}", d, e.c);
        rec_step(rec, TEST, "{0} is not a multiple of {1}, so the left side can never equal it.",
                 e.c, d);
        answer_none(&e);
        return;
    }
    Form *forms = rec_array(rec, Form, n);
    forms[0] = rec_array(rec, CellId, n);
    forms[0][0] = rec_let(rec, "k = C / d", e.c, d);
    rec_line(rec, verdict, "`test:` & {0} = {1}*{2}", e.c, d, forms[0][0]);
    rec_step(rec, TEST, "{0} is a multiple of {1}, so there are solutions.", e.c, d);
    for (size_t k = n - 1; k > 0; k--)
        forms[0] = solve_pair(&e, k, forms[0], &forms[k]);
    answer(&e, forms);
}

const Method diophantine_pairs = {
    .command = &diophantine_command,
    .name = "pairs",
    .stands_in = true,
    .title = "Linear Diophantine equation",
    .summary = "three or more unknowns, two at a time, and the whole family",
    .about = "The first two terms make exactly the multiples of the gcd of their coefficients, so "
             "they can be written as one term, with a new unknown $w$. That is repeated until two "
             "unknowns are left. Each equation in two unknowns is then solved by Bézout's "
             "identity, from the last to the first, and brings one free parameter.",
    /* Worksheets print only drawn problems, and those have three unknowns. */
    .question = "Find all integers $x$, $y$ and $z$ with $@1*x + @2*y + @3*z = @4$",
    .example = "6 9 20 1",
    .instead = "Try smaller coefficients, or fewer unknowns.",
    .draw = draw,
    .hand_bits = 3,
    .pseudocode =
        {
            [GATHER] = "gather by gcds $d$",
            [TEST] = "if $d ∤ C$, no solution",
            [LOOP] = "for each pair, last first",
            [BEZOUT] = "  solve it for its gcd",
            [FAMILY] = "  scale; add a parameter",
            [RETURN] = "return the family",
        },
    .counters = {{"gcds", COST_PRODUCT}},
    .run = run,
};
