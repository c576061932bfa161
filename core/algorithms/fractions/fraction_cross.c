/* Arithmetic on fractions by the cross-multiplication formulas, cancelling after each operation.
 * Invariant: every result is in lowest terms with a positive bottom. Operands are used as typed. */
#include "algorithms/fractions/fraction.h"

enum { NEXT, SUM, PRODUCT, QUOTIENT, SIGN, GCD, CANCEL, RETURN };
enum { MULTIPLICATIONS, GCDS };
enum { MOST_PRODUCTS = 3 };

typedef struct {
    const Term *terms;
    Ratio *values; /* of each term; no top until it is worked out */
    PanelRef panel;
    RowRef row;      /* the last line */
    Phrase left;     /* what the next line starts with, if it is the first of its operation */
    Ratio unreduced; /* what was last cancelled */
} Work;

static const char *sign_of(char operation)
{
    return operation == '+' ? " + " : operation == '-' ? " - " : operation == '*' ? " × " : " ÷ ";
}

static bool is_sum(const Term *term)
{
    return term->kind == TERM_BINARY && is_one_of(term->operation, "+-");
}

/* After a sign, a negative fraction needs brackets; a whole number brings its own. */
static void draft_value(Recorder *rec, Draft *draft, Ratio value, bool after_sign)
{
    if (after_sign && rec_sign(rec, value.top) < 0)
        ratio_draft_base(rec, draft, value);
    else
        ratio_draft(rec, draft, value);
}

static void draft_term(Recorder *rec, Draft *draft, const Work *work, size_t at, bool after_sign);

static void draft_operand(Recorder *rec, Draft *draft, const Work *work, size_t at, bool after_sign,
                          bool looser)
{
    const bool bracketed = looser && work->values[at].top == NO_CELL;
    rec_draft(rec, draft, bracketed ? "(" : "");
    draft_term(rec, draft, work, at, after_sign && !bracketed);
    rec_draft(rec, draft, bracketed ? ")" : "");
}

/* A term, with values in place of the parts that have been worked out. */
static void draft_term(Recorder *rec, Draft *draft, const Work *work, size_t at, bool after_sign)
{
    const Term *term = &work->terms[at], *right = &work->terms[term->right];
    if (work->values[at].top != NO_CELL) {
        draft_value(rec, draft, work->values[at], after_sign);
    } else if (term->kind == TERM_NEGATE) {
        rec_draft(rec, draft, "-");
        draft_operand(rec, draft, work, term->right, true, true);
    } else {
        draft_operand(rec, draft, work, term->left, after_sign,
                      !is_sum(term) && is_sum(&work->terms[term->left]));
        rec_draft(rec, draft, sign_of(term->operation));
        draft_operand(rec, draft, work, term->right, true,
                      !is_sum(term) || is_sum(right) || right->kind == TERM_NEGATE);
    }
}

static Phrase written(Recorder *rec, const Work *work, size_t at)
{
    Draft draft = {0};
    draft_term(rec, &draft, work, at, false);
    return draft.phrase;
}

/* "left = right" for the first line of an operation, and "= right" after that. */
static RowRef add_line(Recorder *rec, Work *work, Phrase right)
{
    const bool first = work->left.text != NULL;
    Draft line = {0};
    if (first)
        rec_draft_phrase(rec, &line, work->left);
    rec_draft(rec, &line, first ? " & = & " : "& = & ");
    rec_draft_phrase(rec, &line, right);
    work->left = (Phrase){0};
    work->row = rec_line_phrase(rec, work->panel, line.phrase);
    if (first)
        rec_group(rec, work->row);
    return work->row;
}

#define work_line(rec, work, ...) add_line(rec, work, PHRASE(__VA_ARGS__))

static Ratio move_sign(Recorder *rec, Work *work, Ratio value)
{
    const CellId top = rec_let(rec, "p ← -p", value.top);
    const Ratio moved = {top, rec_let(rec, "q ← -q", value.bottom)};
    rec_note(rec, work_line(rec, work, "frac({0}, {1})", moved.top, moved.bottom),
             "change both signs");
    rec_step(rec, SIGN,
             "Multiplying top and bottom by $-1$ keeps the value, and makes the bottom positive.");
    return moved;
}

static const Cue cues[] = {
    {"a*d", .ask = "the first top, over a common denominator",
     .hint = "Take a number that both bottoms divide, and multiply the top {0} by whatever makes "
             "its bottom into that.",
     .ours = "Cross-multiplying uses the product of the bottoms, and cancels at the end."},
    {"b*c", .ask = "the second top, over the same denominator",
     .hint = "Multiply the top {1} by whatever makes its bottom into that denominator."},
    {"q = b*d", .ask = "the denominator", .hint = "The product of the two bottoms will do."},
    {"g = gcd", .ask = "the largest number that divides {0} and {1}"},
    {"p ← p / g", .ask = "the top after cancelling {1}"},
    {"q ← q / g", .ask = "the bottom after cancelling {1}"},
    {0},
};

static Ratio cancel(Recorder *rec, Work *work, Ratio value)
{
    rec_cues(rec, cues);
    work->unreduced = value;
    const bool negative = rec_sign(rec, value.bottom) < 0;
    if (negative)
        value = move_sign(rec, work, value);
    const CellId p = value.top, q = value.bottom, g = rec_let(rec, "g = gcd(p, q)", p, q);
    rec_count(rec, GCDS, p, q);
    rec_opens(rec, "gcd {0} {1}", p, q);
    if (rec_equals(rec, g, 1)) {
        const bool whole = ratio_is_whole(rec, value);
        if (whole || negative || work->left.text)
            work_line(rec, work, whole ? "{0}" : "frac({0}, {1})", p, q);
        rec_note(rec, work->row, "$gcd({0}, {1}) = {2}$", p, q, g);
        rec_step(rec, GCD,
                 whole ? "The bottom is {1}, so this is the whole number {0}."
                       : "{0} and {1} have no common factor, so nothing cancels.",
                 p, q);
        return value;
    }
    rec_note(rec, work_line(rec, work, "frac({0} ÷ {2}, {1} ÷ {2})", p, q, g),
             "$gcd({0}, {1}) = {2}$", p, q, g);
    rec_step(rec, GCD, "{2} is the largest number that divides both {0} and {1}, so cancel it.", p,
             q, g);
    value.top = rec_let(rec, "p ← p / g", p, g);
    value.bottom = rec_let(rec, "q ← q / g", q, g);
    const bool whole = ratio_is_whole(rec, value);
    work_line(rec, work, whole ? "frac({0}, {1}) = {0}" : "frac({0}, {1})", value.top,
              value.bottom);
    rec_step(rec, CANCEL,
             whole ? "The bottom has cancelled to {1}, which leaves the whole number {0}."
                   : "{0} and {1} have no common factor left: these are the lowest terms.",
             value.top, value.bottom);
    return value;
}

static CellId times(Recorder *rec, const char *formula, CellId a, CellId b)
{
    rec_count(rec, MULTIPLICATIONS, a, b);
    return rec_let(rec, formula, a, b);
}

/* The first top that is not 0 settles which common denominator it is. */
static void allow_any_denominator(Recorder *rec, Ratio x, Ratio y, CellId first, CellId second,
                                  CellId q)
{
    if (rec_sign(rec, x.top) != 0) {
        rec_any(rec, "{0} ≠ 0, {1} ∣ {0}*{2}, {1}*{4} ∣ {0}*{2}*{3}", first, x.top, x.bottom, y.top,
                y.bottom);
        rec_any(rec, "{0}*{1}*{4} = {5}*{2}*{3}", second, x.top, x.bottom, y.top, y.bottom, first);
    } else if (rec_sign(rec, y.top) != 0) {
        rec_any(rec, "{0} ≠ 0, {1} ∣ {0}*{2}", second, y.top, y.bottom);
    }
    rec_any(rec, "{0} ≠ 0, {0}*{1} = {5}*{2}, {0}*{3} = {6}*{4}", q, x.top, x.bottom, y.top,
            y.bottom, first, second);
}

static Ratio add(Recorder *rec, Work *work, Ratio x, Ratio y, bool plus)
{
    rec_cues(rec, cues);
    rec_note(
        rec,
        work_line(rec, work,
                  plus ? "frac({0}*{3} + {1}*{2}, {1}*{3})" : "frac({0}*{3} - {1}*{2}, {1}*{3})",
                  x.top, x.bottom, y.top, y.bottom),
        "cross-multiply");
    rec_step(rec, SUM,
             "To give both the same bottom, multiply the first by {1} above and below, and the "
             "second by {0}.",
             x.bottom, y.bottom);
    const CellId first = times(rec, "a*d", x.top, y.bottom),
                 second = times(rec, "b*c", x.bottom, y.top);
    const CellId q = times(rec, "q = b*d", x.bottom, y.bottom);
    allow_any_denominator(rec, x, y, first, second, q);
    work_line(rec, work, plus ? "frac({0} + {1}, {2})" : "frac({0} - {1}, {2})", first, second, q);
    rec_step(rec, SUM, "The two fractions are now $frac({0}, {2})$ and $frac({1}, {2})$.", first,
             second, q);
    const CellId p = rec_let(rec, plus ? "p = {0} + {1}" : "p = {0} - {1}", first, second);
    work_line(rec, work, "frac({0}, {1})", p, q);
    rec_step(rec, SUM,
             plus ? "Over the same bottom {0}, just add the tops."
                  : "Over the same bottom {0}, just subtract the tops.",
             q);
    return (Ratio){p, q};
}

static Ratio multiply(Recorder *rec, Work *work, Ratio x, Ratio y, bool divide)
{
    const unsigned line = divide ? QUOTIENT : PRODUCT;
    if (divide) {
        const CellId divisor = ratio_cell(rec, y);
        y = (Ratio){y.bottom, y.top};
        rec_note(rec,
                 work_line(rec, work, "frac({0}, {1}) × frac({2}, {3})", x.top, x.bottom, y.top,
                           y.bottom),
                 "turn the divisor over");
        rec_step(rec, line, "To divide by {0} is to multiply by its reciprocal, $frac({1}, {2})$.",
                 divisor, y.top, y.bottom);
    }
    work_line(rec, work, "frac({0}*{1}, {2}*{3})", x.top, y.top, x.bottom, y.bottom);
    rec_step(rec, line,
             "A product needs no common bottom: it is top times top, over bottom times bottom.");
    const CellId p = times(rec, divide ? "p = a*d" : "p = a*c", x.top, y.top);
    const CellId q = times(rec, divide ? "q = b*c" : "q = b*d", x.bottom, y.bottom);
    work_line(rec, work, "frac({0}, {1})", p, q);
    rec_step(rec, line, "Multiplied out, the top is {0} and the bottom {1}.", p, q);
    return (Ratio){p, q};
}

static Ratio negate(Recorder *rec, Work *work, Ratio x)
{
    const Ratio value = {rec_let(rec, "p = -a", x.top), x.bottom};
    work_line(rec, work, "frac({0}, {1})", value.top, value.bottom);
    rec_step(rec, NEXT, "A minus sign before a fraction changes the sign of its top, {0}.", x.top);
    return value;
}

static Ratio operate(Recorder *rec, Work *work, size_t at)
{
    const Term *term = &work->terms[at];
    const Ratio x = work->values[term->left], y = work->values[term->right];
    if (term->operation == '/' && rec_sign(rec, y.top) == 0)
        rec_refuse(rec, PROBLEM_INPUT,
                   "This has no value: it divides by a fraction that is 0. Change the divisor.");
    rec_iteration(rec);
    work->left = written(rec, work, at);
    return cancel(rec, work,
                  term->kind == TERM_NEGATE ? negate(rec, work, y)
                  : is_sum(term)            ? add(rec, work, x, y, term->operation == '+')
                                            : multiply(rec, work, x, y, term->operation == '/'));
}

/* A common factor of p and q would divide s·p + t·q, so making 1 of that shows there is none. */
static void check_lowest_terms(Recorder *rec, Ratio before, Ratio value)
{
    mpz_ptr s = rec_integer(rec), t = rec_integer(rec);
    mpz_gcdext(rec_integer(rec), s, t, rec_value(rec, value.top), rec_value(rec, value.bottom));
    const CellId of_top = rec_found(rec, s, "s: by extended Euclid on the top and the bottom");
    const CellId of_bottom = rec_found(rec, t, "t: by extended Euclid on the top and the bottom");
    Draft claim = {0};
    if (rec_compare(rec, before.bottom, value.bottom) != 0)
        rec_draft(rec, &claim, "the cross products agree, ${0}*{1} = {2}*{3}$; ", before.top,
                  value.bottom, before.bottom, value.top);
    rec_draft(rec, &claim, "a common factor would divide ${0}*{1} + {2}*{3} = 1$", value.top,
              of_top, value.bottom, of_bottom);
    rec_check_phrase(rec, claim.phrase);
}

/* The last operation is undone. Where there is none to undo, the cancelling is checked. */
static void check(Recorder *rec, const Work *work, size_t last)
{
    const Term *term = &work->terms[last];
    const Ratio value = work->values[last], y = work->values[term->right];
    const char operation = term->operation;
    if (term->kind != TERM_BINARY || (operation == '*' && rec_sign(rec, y.top) == 0)) {
        check_lowest_terms(rec, work->unreduced, value);
        return;
    }
    Draft claim = {0};
    rec_draft(rec, &claim, "working backwards, $");
    ratio_draft(rec, &claim, value);
    rec_draft(rec, &claim,
              operation == '+'   ? " - "
              : operation == '-' ? " + "
              : operation == '*' ? " ÷ "
                                 : " × ");
    draft_value(rec, &claim, y, true);
    rec_draft(rec, &claim, " = ");
    ratio_draft(rec, &claim, work->values[term->left]);
    rec_draft(rec, &claim, "$");
    rec_check_phrase(rec, claim.phrase);
}

/* With several operations, a panel above the working shows the whole expression shrink. */
static void work_through(Recorder *rec, Work *work, size_t last, bool several)
{
    const PanelRef outline = several ? rec_equations(rec, "", "") : (PanelRef){0};
    if (several) {
        rec_line_phrase(rec, outline, written(rec, work, last));
        rec_step(rec, NEXT,
                 "Take one operation at a time: brackets first, $×$ and $÷$ before $+$ and $-$, "
                 "and otherwise from the left.");
    }
    work->panel = rec_equations(rec, "rll", several ? "Working" : "");
    rec_main(rec, work->panel);
    if (last == 0) {
        work->left = written(rec, work, last);
        work->values[last] = cancel(rec, work, work->values[last]);
    }
    for (size_t at = 0; at <= last; at++) {
        if (work->terms[at].kind == TERM_NUMBER)
            continue;
        work->values[at] = operate(rec, work, at);
        if (!several)
            continue;
        Draft line = {0};
        rec_draft(rec, &line, "= ");
        draft_term(rec, &line, work, last, false);
        rec_line_phrase(rec, outline, line.phrase);
        rec_step(rec, NEXT,
                 at == last ? "That was the last operation, so {0} is the value of the whole."
                            : "Write {0} in place of the part that has been worked out.",
                 ratio_cell(rec, work->values[at]));
    }
}

static void run(Recorder *rec, const Input *input)
{
    const size_t last = input->expression.terms.count - 1;
    Work work = {.terms = input->expression.terms.items, .values = rec_array(rec, Ratio, last + 1)};
    int64_t operations = 0;
    for (size_t at = 0; at <= last; at++) {
        const Term *term = &work.terms[at];
        operations += term->kind != TERM_NUMBER;
        if (term->kind != TERM_NUMBER)
            continue;
        work.values[at].top = rec_given(rec, "top: as typed", mpq_numref(term->number));
        work.values[at].bottom =
            rec_given(rec, "bottom: as typed, or 1 for a whole number", mpq_denref(term->number));
    }
    Draft answer = {0};
    rec_draft(rec, &answer, "$");
    draft_term(rec, &answer, &work, last, false);
    work_through(rec, &work, last, operations > 1);

    const Ratio value = work.values[last];
    rec_mark(rec, value.top, MARK_ANSWER);
    if (!ratio_is_whole(rec, value))
        rec_mark(rec, value.bottom, MARK_ANSWER);
    rec_result(rec, "value", ratio_cell(rec, value));
    const CellId most = rec_given_small(rec, "bound", MOST_PRODUCTS * operations);
    rec_bound(rec, MULTIPLICATIONS, most, "three to add or subtract, two to multiply or divide");
    check(rec, &work, last);
    rec_draft(rec, &answer, " = ");
    ratio_draft(rec, &answer, value);
    rec_draft(rec, &answer, "$");
    rec_answer_phrase(rec, RETURN, answer.phrase);
}

const Method fraction_cross = {
    .command = &fraction_command,
    .name = "cross",
    .title = "Fractions",
    .summary = "the cross-multiplication formulas, then cancelling by the gcd",
    .about =
        "Each operation on $frac(a, b)$ and $frac(c, d)$ has a formula that gives one fraction "
        "$frac(p, q)$; a whole number has the bottom 1. Dividing $p$ and $q$ by their gcd then "
        "gives the lowest terms, and keeps the numbers small for the next operation.",
    .instead = "Try fewer fractions, or ones with shorter tops and bottoms.",
    .pseudocode =
        {
            [NEXT] = "for each $frac(a, b)$, $frac(c, d)$",
            [SUM] = "  $±$: $p, q ← a*d ± b*c, b*d$",
            [PRODUCT] = "  $×$: $p, q ← a*c, b*d$",
            [QUOTIENT] = "  $÷$: $p, q ← a*d, b*c$",
            [SIGN] = "  make $q > 0$",
            [GCD] = "  $g ← gcd(p, q)$",
            [CANCEL] = "  $p, q ← p / g, q / g$",
            [RETURN] = "return $frac(p, q)$",
        },
    .counters =
        {[MULTIPLICATIONS] = {"multiplications", COST_PRODUCT}, [GCDS] = {"gcds", COST_PRODUCT}},
    .run = run,
};
