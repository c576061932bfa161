/* An expression modulo M, from the inside out, a row for each part.
 * Invariant: each part is congruent to its residue, because congruences may be added, subtracted,
 * multiplied and raised to a power. Exponents are not residues, so they are worked out in full.
 * Division is multiplication by the inverse; where there is none, it must be exact, or there
 * is no value. */
#include "algorithms/congruences/inverse.h"
#include "algorithms/congruences/mod.h"
#include "algorithms/powers/power.h"
#include "numbers/rational.h"
#include "reader/evaluate.h"
#include "reader/number.h"

enum { START, NUMBER, SUM, DIFFERENCE, PRODUCT, QUOTIENT, POWER, REDUCE, RETURN };
enum { PART, WORKING, VALUE, RESIDUE, RULE };
enum { REDUCTIONS };

static const Column columns[] = {
    [PART] = {"part", "`part`", .left = true},
    [WORKING] = {"working", "`becomes`", .left = true},
    [VALUE] = {"value", "`value`"},
    [RESIDUE] = {"residue", "`residue`"},
    [RULE] = {"rule", "`rule`", .left = true},
};

enum {
    TERMS_IN_A_ROW = 9,    /* a longer operand is written "…" in the table */
    TERMS_IN_A_CLAIM = 40, /* so few cannot nest deeper than a claim may */
    DIGITS_IN_A_CHECK = 30,
    /* Work is reckoned in operations on limbs. */
    MOST_WORK = 2000000000,
    EXACT_TERM_WORK = 500000
};

typedef struct {
    Recorder *rec;
    const Expression *expression;
    PanelRef table;
    CellId m;
    CellId *exact, *residues; /* for each term, where known */
    CellId blocked;           /* a residue with no inverse where one was needed */
    unsigned blocked_line;
    int64_t exponent_bits;
    uint64_t work;
} Reduction;

/* The rule for a sum, a difference or a product. */
typedef struct {
    char operation;
    unsigned line;
    const char *name, *formula, *working, *sentence;
} Rule;

static const Rule rules[] = {
    {'+', SUM, "sum", "t = a + b", "${0} + {1}$",
     "Congruences may be added, so add the residues {0} and {1} in place of the numbers they stand "
     "for."},
    {'-', DIFFERENCE, "difference", "t = a - b", "${0} - {1}$",
     "Congruences may be subtracted, so take the residue {1} from the residue {0}."},
    {'*', PRODUCT, "product", "t = a*b", "${0}*{1}$",
     "Congruences may be multiplied, so multiply the residues {0} and {1} in place of the numbers "
     "they stand for."},
};

static CellId residue_of(Reduction *run, size_t last);

static const Term *term_at(const Reduction *run, size_t index)
{
    return &run->expression->terms.items[index];
}

static void spend(Reduction *run, uint64_t work)
{
    run->work += work;
    if (run->work > MOST_WORK)
        recorder_refuse_limit(run->rec, "2,000,000,000 operations on machine words");
}

/* A part's value in full, or NULL and the reason. */
static mpz_srcptr whole_value(Reduction *run, size_t last, Problem *problem)
{
    mpz_ptr whole = rec_integer(run->rec);
    mpq_t value;
    mpq_init(value);
    const bool known =
        expression_evaluate(run->expression, last, value, &(Effort){0}, problem) &&
        (rational_is_whole(value) ||
         problem_set(problem, PROBLEM_INPUT,
                     "Part of '%s' is not a whole number. Use integers, such as 12 or -7.",
                     excerpt(text_string(&run->expression->source)).text));
    mpz_swap(whole, mpq_numref(value));
    mpq_clear(value);
    return known ? whole : NULL;
}

static bool is_literal(const Reduction *run, size_t last)
{
    return expression_is_literal(run->expression, last);
}

/* Refuses a part that has no whole value within the limits. `why` says why one is needed. */
static CellId exact_cell(Reduction *run, size_t last, const char *why)
{
    Problem problem = {0};
    mpz_srcptr value = whole_value(run, last, &problem);
    if (!value || !input_fits(value, text_string(&run->expression->source), &problem))
        rec_refuse(run->rec, problem.kind, "%s%s", why, problem.message);
    run->exact[last] = is_literal(run, last)
                           ? rec_given(run->rec, "n: a number in the expression", value)
                           : rec_found(run->rec, value, "n: worked out in full");
    return run->exact[last];
}

static RowRef add_row(Reduction *run, size_t last, const char *rule)
{
    Recorder *rec = run->rec;
    Draft part = {0};
    rec_iteration(rec);
    rec_draft(rec, &part, "$");
    mod_write(rec, &part, (Writing){run->expression, NULL, TERMS_IN_A_ROW}, last);
    rec_draft(rec, &part, "$");
    const RowRef row = rec_row(rec, run->table);
    rec_put(rec, row, PART, rec_words_phrase(rec, part.phrase));
    rec_put(rec, row, RULE, rec_words(rec, rule));
    return row;
}

static bool is_residue(const Reduction *run, CellId value)
{
    return rec_sign(run->rec, value) >= 0 && rec_compare(run->rec, value, run->m) < 0;
}

static CellId reduce(Reduction *run, RowRef row, CellId t, unsigned line)
{
    Recorder *rec = run->rec;
    const CellId r = rec_residue(rec, rec_set(rec, row, RESIDUE, "r = t mod M", t, run->m));
    if (is_residue(run, t)) {
        rec_step(rec, line, "{0} is below {1} and not negative, so it is its own residue.", t,
                 run->m);
        return r;
    }
    mpz_ptr q = rec_integer(rec);
    mpz_fdiv_q(q, rec_value(rec, t), rec_value(rec, run->m));
    rec_count(rec, REDUCTIONS, t, run->m);
    rec_step(rec, line,
             "${0} = {1}*{2} + {3}$, and multiples of {2} count as 0. So {3} can stand for {0}.", t,
             rec_given(rec, "q: the quotient", q), run->m, r);
    return r;
}

/* A part that no rule takes apart. A small number inside an expression needs no row. */
static CellId reduce_number(Reduction *run, size_t last, const char *why)
{
    const CellId n = exact_cell(run, last, why);
    if (is_literal(run, last) && is_residue(run, n) && last + 1 < run->expression->terms.count)
        return n;
    const RowRef row = add_row(run, last, is_literal(run, last) ? "number" : "in full");
    const CellId t = rec_put(run->rec, row, VALUE, n);
    if (!is_literal(run, last))
        rec_step(run->rec, NUMBER,
                 "No rule gives this part from residues, so work it out in full: it is {0}.", t);
    return reduce(run, row, t, NUMBER);
}

static CellId negate(Reduction *run, size_t last, CellId a)
{
    Recorder *rec = run->rec;
    const RowRef row = add_row(run, last, "negative");
    const CellId t = rec_set(rec, row, VALUE, "t = -a", a);
    rec_step(rec, DIFFERENCE,
             "Congruent numbers have congruent negatives, so negate the residue {0}.", a);
    return reduce(run, row, t, REDUCE);
}

static CellId apply(Reduction *run, size_t last, CellId a, CellId b)
{
    Recorder *rec = run->rec;
    const Rule *rule = rules;
    while (rule->operation != term_at(run, last)->operation)
        rule++;
    const RowRef row = add_row(run, last, rule->name);
    rec_put(rec, row, WORKING, rec_words(rec, rule->working, a, b));
    const CellId t = rec_set(rec, row, VALUE, rule->formula, a, b);
    rec_step(rec, rule->line, rule->sentence, a, b);
    return reduce(run, row, t, REDUCE);
}

static bool has_inverse(Reduction *run, CellId a)
{
    return mpz_invert(rec_integer(run->rec), rec_value(run->rec, a), rec_value(run->rec, run->m));
}

static bool is_fraction(const Reduction *run, size_t last)
{
    Problem problem = {0};
    mpq_t value;
    mpq_init(value);
    const bool fraction =
        expression_evaluate(run->expression, last, value, &(Effort){0}, &problem) &&
        !rational_is_whole(value);
    mpq_clear(value);
    return fraction;
}

/* Ends the working at a residue that has no inverse. In `sentence` it is {0}, and M is {1}. */
static CellId block(Reduction *run, CellId a, unsigned line, const char *sentence)
{
    run->blocked = a;
    run->blocked_line = line;
    rec_opens(run->rec, "inverse {0} {1}", a, run->m);
    rec_step(run->rec, line, sentence, a, run->m);
    return NO_CELL;
}

static const Cue cues[] = {
    {"y = b^(-1)", .ask = "the inverse of {0} modulo {1}",
     .hint = "Look for a number whose product with {0} is 1 more than a multiple of {1}."},
    {0},
};

static CellId divide(Reduction *run, size_t last, CellId a, CellId b)
{
    Recorder *rec = run->rec;
    rec_cues(rec, cues);
    if (!has_inverse(run, b) || rec_equals(rec, run->m, 1)) {
        spend(run, EXACT_TERM_WORK * expression_size(run->expression, last));
        if (!is_fraction(run, last))
            return reduce_number(
                run, last, "A divisor that shares a factor with the modulus must divide exactly. ");
    }
    const RowRef row = add_row(run, last, "inverse");
    if (!has_inverse(run, b)) {
        rec_put(rec, row, WORKING, rec_words(rec, "${0}*{1}^(-1)$", a, b));
        return block(run, b, QUOTIENT,
                     "This division is not exact, so it needs the inverse of {0}. But {0} shares a "
                     "factor with {1}, so it has none.");
    }
    const CellId y = rec_any_residue(rec, rec_let(rec, "y = b^(-1) mod M", b, run->m));
    rec_put(rec, row, WORKING, rec_words(rec, "${0}*{1}$", a, y));
    const CellId t = rec_set(rec, row, VALUE, "t = a*y", a, y);
    rec_opens(rec, "inverse {0} {1}", b, run->m);
    rec_step(rec, QUOTIENT,
             "To divide by {0}, multiply by its inverse {1}, because ${0}*{1} ≡ 1 (mod {2})$.", b,
             y, run->m);
    return reduce(run, row, t, REDUCE);
}

/* One for each squaring, and one for each 1 bit after the first. */
static void count_power(Reduction *run, CellId e)
{
    mpz_ptr size = rec_integer(run->rec);
    mpz_abs(size, rec_value(run->rec, e));
    if (mpz_sgn(size) == 0)
        return;
    const size_t bits = mpz_sizeinbase(size, 2);
    run->exponent_bits += (int64_t)bits;
    rec_count_many(run->rec, REDUCTIONS, (bits - 1) + (mpz_popcount(size) - 1),
                   mpz_sizeinbase(rec_value(run->rec, run->m), 2));
}

static uint64_t power_work(const Reduction *run, mpz_srcptr e)
{
    const uint64_t limbs = mpz_size(rec_value(run->rec, run->m));
    return mpz_sizeinbase(e, 2) * limbs * limbs;
}

/* Spends the work of the powers in a part, in the order of residue_of. False at a division or a
 * negative power, where the working may stop short for want of an inverse. */
static bool foresee(Reduction *run, size_t last)
{
    const Term *term = term_at(run, last);
    if (term->kind != TERM_BINARY)
        return term->kind != TERM_NEGATE || foresee(run, term->right);
    if (!foresee(run, term->left))
        return false;
    if (term->operation != '^')
        return foresee(run, term->right) && term->operation != '/';
    Problem problem = {0};
    mpz_srcptr e = whole_value(run, term->right, &problem);
    if (!e || !input_fits(e, "", &problem))
        return false;
    spend(run, power_work(run, e));
    return mpz_sgn(e) >= 0;
}

static CellId raise_to_power(Reduction *run, size_t last, CellId a)
{
    Recorder *rec = run->rec;
    const CellId e =
        exact_cell(run, term_at(run, last)->right, "An exponent has to be worked out in full. ");
    spend(run, power_work(run, rec_value(rec, e)));
    const RowRef row = add_row(run, last, "power");
    Draft working = {0};
    rec_draft(rec, &working, "${0}^(", a);
    mod_write(rec, &working, (Writing){run->expression, NULL, TERMS_IN_A_ROW},
              term_at(run, last)->right);
    rec_draft(rec, &working, ")$");
    rec_put(rec, row, WORKING, rec_words_phrase(rec, working.phrase));
    rec_step(rec, POWER,
             "A power is a repeated product, so its base may be the residue {0}. The exponent "
             "counts factors, and must not be reduced modulo {1}.",
             a, run->m);
    if (rec_sign(rec, e) < 0 && !has_inverse(run, a))
        return block(run, a, POWER,
                     "A negative power is a power of the inverse. But {0} shares a factor with "
                     "{1}, so it has none.");
    count_power(run, e);
    const CellId r = rec_residue(rec, rec_set(rec, row, RESIDUE, "r = a^e mod M", a, e, run->m));
    rec_opens(rec, "power {0} {1} --mod {2}", a, e, run->m);
    rec_step(rec, POWER,
             rec_sign(rec, e) < 0 ? "A negative power is a power of the inverse. Squaring and "
                                    "multiplying, reduced modulo {0} each time, gives {1}."
                                  : "Squaring and multiplying, reduced modulo {0} each time, gives "
                                    "{1}. The whole power is never needed.",
             run->m, r);
    return r;
}

static CellId reduce_part(Reduction *run, size_t last)
{
    const Term *term = term_at(run, last);
    if (is_literal(run, last) || (term->kind != TERM_BINARY && term->kind != TERM_NEGATE))
        return reduce_number(run, last, "");
    const CellId a = residue_of(run, term->kind == TERM_NEGATE ? term->right : term->left);
    if (a == NO_CELL)
        return NO_CELL;
    if (term->kind == TERM_NEGATE)
        return negate(run, last, a);
    if (term->operation == '^')
        return raise_to_power(run, last, a);
    const CellId b = residue_of(run, term->right);
    if (b == NO_CELL)
        return NO_CELL;
    return term->operation == '/' ? divide(run, last, a, b) : apply(run, last, a, b);
}

/* NO_CELL if the part has no value modulo M. */
static CellId residue_of(Reduction *run, size_t last)
{
    run->residues[last] = reduce_part(run, last);
    return run->residues[last];
}

/* Whether a claim modulo M can be made of the whole expression, in which / would be exact. */
static bool fits_a_claim(const Reduction *run)
{
    const size_t count = run->expression->terms.count;
    for (size_t k = 0; k < count; k++)
        if (term_at(run, k)->operation == '/' && run->residues[k] != NO_CELL)
            return false;
    return count <= TERMS_IN_A_CLAIM;
}

/* Checks the last power that was reduced, if any, and lets its residue stand for it. */
static size_t check_last_power(Reduction *run, Draft *claim, size_t last)
{
    for (size_t k = last + 1; k-- > 0;) {
        const Term *term = term_at(run, k);
        if (term->operation != '^' || run->residues[k] == NO_CELL)
            continue;
        const Power power = {
            .x = {run->residues[term->left], NO_CELL}, .n = run->exact[term->right], .m = run->m};
        power_draft_check(run->rec, claim, power, (Ratio){run->residues[k], NO_CELL});
        run->exact[k] = run->residues[k];
        return k;
    }
    return SIZE_MAX;
}

/* The best check within reach: the value in full; the last power by another route, and the
 * expression with that put in; or, for a very long one or one that divides, its last operation. */
static void check(Reduction *run, size_t last, CellId value)
{
    Recorder *rec = run->rec;
    Problem problem = {0};
    mpz_srcptr whole = whole_value(run, last, &problem);
    const Term *term = term_at(run, last);
    if (whole && (!fits_a_claim(run) || mpz_sizeinbase(whole, DECIMAL) <= DIGITS_IN_A_CHECK)) {
        const CellId n = rec_found(rec, whole, "n: the whole expression, worked out in full");
        rec_check(rec, "in full, ${0} = {1}*{2} + {3}$", n,
                  rec_let(rec, "q = floor(n / M)", n, run->m), run->m, value);
        return;
    }
    if (term->operation == '/') {
        rec_check(rec, "${0}*{1} ≡ {2} (mod {3})$", value, run->residues[term->right],
                  run->residues[term->left], run->m);
        return;
    }
    Draft claim = {0};
    if (check_last_power(run, &claim, last) != last) {
        if (!fits_a_claim(run) && term->kind == TERM_BINARY)
            run->exact[term->left] = run->residues[term->left];
        if (!fits_a_claim(run))
            run->exact[term->right] = run->residues[term->right];
        rec_draft(rec, &claim, claim.length ? "; then $" : "$");
        mod_write(rec, &claim, (Writing){run->expression, run->exact, SIZE_MAX}, last);
        rec_draft(rec, &claim, " ≡ {0} (mod {1})$", value, run->m);
    }
    rec_check_phrase(rec, claim.phrase);
}

static void run(Recorder *rec, const Input *input)
{
    const Expression *expression = &input->expression;
    const size_t count = expression->terms.count;
    Reduction reduction = {.rec = rec,
                           .expression = expression,
                           .m = rec_given(rec, "M: the modulus", input_number(input, 0)),
                           .exact = rec_array(rec, CellId, count),
                           .residues = rec_array(rec, CellId, count)};
    Reduction rehearsal = reduction;
    foresee(&rehearsal, count - 1);
    const CellId m = reduction.m;
    Draft whole = {0}, title = {0}, answer = {0};
    rec_draft(rec, &whole, "$");
    mod_write(rec, &whole, (Writing){expression, NULL, TERMS_IN_A_CLAIM}, count - 1);
    rec_draft_phrase(rec, &title, whole.phrase);
    rec_draft(rec, &title, "$ modulo {0}", m);
    reduction.table = rec_table_phrase(rec, columns, COUNT_OF(columns), title.phrase);
    rec_step(rec, START,
             "Work from the inside out, and replace each part by its residue: its remainder on "
             "division by {0}. That keeps the numbers small.",
             m);

    const CellId value = residue_of(&reduction, count - 1);
    const CellId most = rec_given_small(rec, "bound", (int64_t)count + 2 * reduction.exponent_bits);
    rec_bound(rec, REDUCTIONS, most,
              reduction.exponent_bits
                  ? "at most {0}, one a number or operation and two a bit of an exponent"
                  : "at most {0}, one for each number and each operation",
              most);
    rec_result(rec, "value", value);
    if (value == NO_CELL) {
        check_no_inverse(rec, reduction.blocked, m);
        rec_answer(rec, reduction.blocked_line, "No value: {0} has no inverse modulo {1}",
                   reduction.blocked, m);
        return;
    }
    rec_mark(rec, value, MARK_ANSWER);
    check(&reduction, count - 1, value);
    rec_draft_phrase(rec, &answer, whole.phrase);
    rec_draft(rec, &answer, " ≡ {0} (mod {1})$", value, m);
    rec_answer_phrase(rec, RETURN, answer.phrase);
}

const Method mod_reduce = {
    .command = &mod_command,
    .name = "reduce",
    .title = "Modular arithmetic",
    .summary = "a row for each part, reduced as it goes, with the rule used",
    .about =
        "If $a ≡ a'$ and $b ≡ b'$, then $a + b ≡ a' + b'$, $a - b ≡ a' - b'$ and $a*b ≡ a'*b'$. So "
        "any part of an expression may be replaced by its residue, except an exponent. Each row "
        "takes one part, puts in the residues found above it, and reduces the value.",
    .instead = "Try smaller exponents, a smaller modulus or fewer divisions. For one large power, "
               "use power X N --mod M.",
    .pseudocode =
        {
            [START] = "for each part, inside out",
            [NUMBER] = "  number: $r ← t mod M$",
            [SUM] = "  sum: $t ← a + b$",
            [DIFFERENCE] = "  difference: $t ← a - b$",
            [PRODUCT] = "  product: $t ← a*b$",
            [QUOTIENT] = "  quotient: $t ← a*b^(-1)$",
            [POWER] = "  power: $r ← a^e mod M$",
            [REDUCE] = "  $r ← t mod M$",
            [RETURN] = "return the last $r$",
        },
    .counters = {{"reductions", COST_DIVISION}},
    .run = run,
};
