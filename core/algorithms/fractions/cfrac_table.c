/* The continued fraction of A/B: the quotients of Euclid's algorithm, with the convergents h/k.
 * Quotients are floors, so only the first can be 0 or negative. Invariant: each convergent is in
 * lowest terms, and they fall on either side of A/B in turn until the last, which equals it. */
#include "algorithms/fractions/cfrac.h"

enum { START, LOOP, QUOTIENT, REMAINDER, TOP, BOTTOM, SHIFT, RETURN };
enum { A, B, Q, R, H, K };
enum { DIVISIONS };

static const Column columns[] = {[A] = {"a", "a"}, [B] = {"b", "b"}, [Q] = {"q", "q"},
                                 [R] = {"r", "r"}, [H] = {"h", "h"}, [K] = {"k", "k"}};

/* The terms from `first` on as one fraction, worked from the last of them upwards. */
static Ratio fold(Recorder *rec, CellList terms, size_t first)
{
    mpz_ptr top = rec_integer(rec), bottom = rec_integer(rec);
    mpz_set_ui(top, 1);
    for (size_t k = terms.count; k-- > first;) {
        mpz_addmul(bottom, top, rec_value(rec, terms.items[k]));
        mpz_swap(top, bottom);
    }
    const CellId above = rec_found(rec, top, "top: of the later terms, folded up from the last");
    return (Ratio){above,
                   rec_found(rec, bottom, "bottom: of the later terms, folded up from the last")};
}

/* The table works from the first term down, so the check works from the last term up. */
static void check(Recorder *rec, Ratio typed, CellList terms)
{
    enum { MOST_NESTED = 4 };
    const size_t nested = MIN(terms.count - 1, MOST_NESTED);
    const Ratio rest =
        nested + 1 < terms.count ? fold(rec, terms, nested) : (Ratio){terms.items[nested], NO_CELL};
    Draft claim = {0};
    rec_draft(rec, &claim, "from the last term up, $");
    for (size_t k = 0; k < nested; k++)
        rec_draft(rec, &claim, k ? "({0} + 1/" : "{0} + 1/", terms.items[k]);
    ratio_draft_base(rec, &claim, rest);
    for (size_t k = 1; k < nested; k++)
        rec_draft(rec, &claim, ")");
    rec_draft(rec, &claim, " = frac({0}, {1})$", typed.top, typed.bottom);
    rec_check_phrase(rec, claim.phrase);
}

static void finish(Recorder *rec, Ratio typed, CellList terms)
{
    const CellId most =
        rec_given_small(rec, "bound", 2 * (int64_t)mpz_sizeinbase(rec_value(rec, typed.bottom), 2));
    rec_bound(rec, DIVISIONS, most, "at most {0}, two for each bit of $B$", most);
    rec_result_list(rec, "terms", terms.items, terms.count, 0);
    check(rec, typed, terms);
    Draft answer = {0};
    rec_draft(rec, &answer, "{0} = [", ratio_cell(rec, typed));
    for (size_t k = 0; k < terms.count; k++)
        rec_draft(rec, &answer, k == 0 ? "{0}" : k == 1 ? "; {0}" : ", {0}", terms.items[k]);
    rec_draft(rec, &answer, "]");
    rec_answer_phrase(rec, RETURN, answer.phrase);
}

static void run(Recorder *rec, const Input *input)
{
    if (cfrac_is_surd(input))
        rec_refuse(rec, PROBLEM_INPUT,
                   "'%s' is irrational, so Euclid's algorithm would never end. Use -m surd.",
                   excerpt(input->shown.items[0]).text);
    const CellId top = rec_given(rec, "A: the numerator", input_number(input, 0));
    const Ratio typed = {top, rec_given(rec, "B: the denominator", input_number(input, 1))};
    const PanelRef table = rec_table(rec, columns, "");
    Convergents convergents = convergents_start(rec, table, H);
    RowRef row = rec_row(rec, table);
    CellId a = rec_set(rec, row, A, "a = A", typed.top),
           b = rec_set(rec, row, B, "b = B", typed.bottom);
    rec_step(rec, START,
             "Start with $frac({0}, {1})$. The two rows above it are always the same. They start "
             "the convergents $frac(h, k)$, which are what the terms so far are worth.",
             a, b);
    CellList terms = {0};
    for (;;) {
        rec_index(rec, (int64_t)terms.count, NO_INDEX);
        const CellId q = rec_set(rec, row, Q, "q = floor(a / b)", a, b);
        rec_count(rec, DIVISIONS, a, b);
        rec_append(rec, &terms, q);
        rec_step(rec, QUOTIENT,
                 rec_sign(rec, a) < 0
                     ? "Round $frac({0}, {1})$ down, not towards 0, so that what is left is not "
                       "negative. The term is {2}."
                     : "The whole part of $frac({0}, {1})$ is {2}, so that is the next term.",
                 a, b, q);
        const CellId r = rec_set(rec, row, R, "r = a - q*b", a, q, b);
        const bool done = rec_sign(rec, r) == 0;
        rec_step(rec, REMAINDER,
                 done ? "Nothing is left over, so {2} is the last term."
                      : "Taking {2} away leaves $frac({0}, {1})$, which is less than 1.",
                 r, b, q);
        convergents_next(rec, &convergents, row, q, TOP);
        if (done)
            break;
        rec_iteration(rec);
        row = rec_row(rec, table);
        a = rec_set(rec, row, A, "a ← b", b);
        b = rec_set(rec, row, B, "b ← r", r);
        rec_step(rec, SHIFT,
                 "Turn what was left upside down: $frac({1}, {0})$ is 1 over $frac({0}, {1})$.", a,
                 b);
    }
    finish(rec, typed, terms);
}

const Method cfrac_table = {
    .command = &cfrac_command,
    .name = "table",
    .title = "Continued fraction",
    .summary = "Euclid's quotients, with a convergent in each row",
    .about = "Each row takes the whole part $q$ from $a/b$, and what is left, $r/b$, is turned "
             "upside down "
             "for the next row. The quotients are the terms. Stopping at a row gives the "
             "convergent $h/k$, "
             "which is built from the two rows above.",
    .pseudocode =
        {
            [START] = "$a, b ← A, B$",
            [LOOP] = "while $b ≠ 0$",
            [QUOTIENT] = "  $q ← floor(a / b)$",
            [REMAINDER] = "  $r ← a - q*b$",
            [TOP] = "  $h[i] ← q*h[i-1] + h[i-2]$",
            [BOTTOM] = "  $k[i] ← q*k[i-1] + k[i-2]$",
            [SHIFT] = "  $a, b ← b, r$",
            [RETURN] = "return every $q$",
        },
    .counters = {{"divisions", COST_DIVISION}},
    .run = run,
};
