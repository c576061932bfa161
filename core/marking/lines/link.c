/* A link is tried as it stands, and then in each other way that people mean it. It fails only if
 * it holds in none. */
#include "marking/lines/link.h"

#include "numbers/rational.h"
#include "reader/evaluate.h"

typedef struct {
    const Link *link;
    const Context *context;
    Judgement *judgement;
    Side left, right; /* resolved */
    mpq_t a, b;
    Problem problem;
} Trial;

static bool value_of(mpq_ptr value, const Side *resolved, mpz_srcptr modulus, Effort *effort,
                     Problem *problem)
{
    mpq_set_ui(value, 0, 1);
    return modulus
               ? expression_residue(resolved, expression_last(resolved), modulus, mpq_numref(value),
                                    effort, problem)
               : expression_evaluate(resolved, expression_last(resolved), value, effort, problem);
}

bool side_value(mpq_ptr value, const Side *side, mpz_srcptr modulus, const Context *context)
{
    Side resolved = {0};
    const bool known =
        side_resolve(&resolved, side, context->names, (Sense){.symbols = context->symbols},
                     context->effort) != RESOLVED_UNDEFINED &&
        value_of(value, &resolved, modulus, context->effort, &(Problem){0});
    expression_clear(&resolved);
    return known;
}

static bool relates(Relation relation, mpq_srcptr a, mpq_srcptr b)
{
    const int order = mpq_cmp(a, b);
    switch (relation) {
    case RELATION_EQUAL:
    case RELATION_CONGRUENT:
        return order == 0;
    case RELATION_UNEQUAL:
    case RELATION_INCONGRUENT:
        return order != 0;
    case RELATION_LESS:
        return order < 0;
    case RELATION_AT_MOST:
        return order <= 0;
    case RELATION_GREATER:
        return order > 0;
    case RELATION_AT_LEAST:
        return order >= 0;
    default:
        return (rational_is_whole(a) && rational_is_whole(b) &&
                mpz_divisible_p(mpq_numref(b), mpq_numref(a))) == (relation == RELATION_DIVIDES);
    }
}

/* Leaves the values in a and b. */
static Truth try_modulo(Trial *trial, mpz_srcptr left, mpz_srcptr right)
{
    Effort *effort = trial->context->effort;
    if (!value_of(trial->a, &trial->left, left, effort, &trial->problem) ||
        !value_of(trial->b, &trial->right, right, effort, &trial->problem))
        return LINK_UNKNOWN;
    return relates(trial->link->relation, trial->a, trial->b) ? LINK_HOLDS : LINK_FAILS;
}

static void conclude(Trial *trial, Truth truth, mpz_srcptr modulus)
{
    Judgement *judgement = trial->judgement;
    judgement->truth = truth;
    judgement->modulus = modulus;
    mpq_set(judgement->left, trial->a);
    mpq_set(judgement->right, trial->b);
}

static bool holds_with_note(Trial *trial, const char *note, mpz_srcptr number)
{
    trial->judgement->truth = LINK_HOLDS;
    text_add(&trial->judgement->note, note);
    if (number)
        digits_write(&trial->judgement->note, number, DECIMAL);
    return true;
}

static Resolution resolve_both(Trial *trial, Sense sense)
{
    const Context *context = trial->context;
    const Resolution left =
        side_resolve(&trial->left, trial->link->left, context->names, sense, context->effort);
    const Resolution right =
        side_resolve(&trial->right, trial->link->right, context->names, sense, context->effort);
    return left == RESOLVED_UNDEFINED || right == RESOLVED_UNDEFINED ? RESOLVED_UNDEFINED
                                                                     : MIN(left, right);
}

static bool has_operation(const Side *side, const char *operations)
{
    for (size_t i = 0; i < side->terms.count; i++)
        if (expression_term(side, i)->kind == TERM_BINARY &&
            is_one_of(expression_term(side, i)->operation, operations))
            return true;
    return false;
}

static bool is_residue(const Side *side, mpz_srcptr m)
{
    return expression_is_literal(side, expression_last(side)) &&
           mpz_cmpabs(mpq_numref(expression_term(side, 0)->number), m) < 0;
}

/* An = that leaves its modulus unsaid. Besides the problem's, a modulus from elsewhere in the text
 * counts only where the link looks like a reduction, or a slip would often pass by chance. */
static bool holds_modulo_another(Trial *trial)
{
    const Context *context = trial->context;
    if (context->modulus && try_modulo(trial, context->modulus, context->modulus) == LINK_HOLDS)
        return holds_with_note(trial, "modulo ", context->modulus);
    const bool modular = trial->link->relation == RELATION_CONGRUENT ||
                         has_operation(&trial->left, "^/") || has_operation(&trial->right, "^/");
    for (size_t i = 0; i < context->moduli->count; i++) {
        mpz_srcptr m = &context->moduli->items[i];
        if ((modular || is_residue(&trial->right, m)) && try_modulo(trial, m, m) == LINK_HOLDS)
            return holds_with_note(trial, "modulo ", m);
    }
    return false;
}

/* 26 / 11 = 2, and 26 / 11 = 2.36, which may be cut short or rounded. */
static bool holds_roughly(Trial *trial)
{
    const Term *written = expression_term(trial->link->right, 0);
    if (!expression_is_literal(&trial->right, expression_last(&trial->right)) ||
        try_modulo(trial, NULL, NULL) == LINK_UNKNOWN || rational_is_whole(trial->a) ||
        written->mixed)
        return false;
    const bool whole = rational_is_whole(trial->b);
    mpq_t scale;
    mpq_init(scale);
    mpq_set_ui(scale, 1, 1);
    while (!mpz_divisible_p(mpq_numref(scale), mpq_denref(trial->b)) &&
           mpz_sizeinbase(mpq_numref(scale), 2) < 64)
        mpz_mul_ui(mpq_numref(scale), mpq_numref(scale), DECIMAL);
    mpq_sub(trial->b, trial->a, trial->b);
    mpq_mul(trial->b, trial->b, scale);
    const bool near = mpz_cmpabs(mpq_numref(trial->b), mpq_denref(trial->b)) < 0 &&
                      (!whole || (mpq_sgn(trial->b) > 0 && term_is(side_top(&trial->left), '/')));
    mpq_clear(scale);
    return near && holds_with_note(trial, whole ? "the whole part" : "to that many places", NULL);
}

static bool has_decimal(const Side *side)
{
    for (size_t i = 0; i < side->terms.count; i++)
        if (!rational_is_whole(expression_term(side, i)->number) &&
            !expression_term(side, i)->mixed)
            return true;
    return false;
}

/* 0.0357 · 56 = 2, as a calculator gives a remainder: right to within a fiftieth. */
static bool holds_from_decimals(Trial *trial)
{
    enum { PARTS = 50 };
    if (side_is_literal(&trial->left) || !has_decimal(trial->link->left) ||
        try_modulo(trial, NULL, NULL) == LINK_UNKNOWN || !side_is_literal(&trial->right))
        return false;
    mpq_sub(trial->a, trial->a, trial->b);
    mpq_abs(trial->a, trial->a);
    const bool small = mpq_cmp_ui(trial->a, 1, 2) < 0;
    mpz_mul_ui(mpq_numref(trial->a), mpq_numref(trial->a), PARTS);
    mpq_canonicalize(trial->a);
    return small && mpq_cmp(trial->a, trial->b) < 0 && holds_with_note(trial, "rounded", NULL);
}

/* 11 / 2 = 5 + 1 */
static bool holds_with_remainder(Trial *trial)
{
    const Term *division = side_top(&trial->left), *sum = side_top(&trial->right);
    const Term *a = trial->left.terms.items, *q = trial->right.terms.items;
    if (!term_is(division, '/') || !term_is(sum, '+') || trial->left.terms.count != 3 ||
        trial->right.terms.count != 3)
        return false;
    mpq_mul(trial->a, q->number, a[1].number);
    mpq_add(trial->a, trial->a, q[1].number);
    return mpq_equal(trial->a, a->number) &&
           holds_with_note(trial, "as a quotient and a remainder", NULL);
}

/* 45 = 101101, with the base left unsaid; or a sum worked in that base. */
static bool holds_in_base(Trial *trial, Base base)
{
    const Context *context = trial->context;
    for (int sides = 1; base && sides <= 3; sides++) {
        const Resolution left =
            side_resolve(&trial->left, trial->link->left, context->names,
                         (Sense){.base = sides & 1 ? base : 0}, context->effort);
        const Resolution right =
            side_resolve(&trial->right, trial->link->right, context->names,
                         (Sense){.base = sides & 2 ? base : 0}, context->effort);
        if (left != RESOLVED_UNDEFINED && right != RESOLVED_UNDEFINED &&
            try_modulo(trial, NULL, NULL) == LINK_HOLDS) {
            trial->judgement->truth = LINK_HOLDS;
            text_add_format(&trial->judgement->note, "in base %" PRIu64, base);
            return true;
        }
    }
    return false;
}

/* The same where nothing names a base. With few digits, a slip could fit one by chance. */
static bool holds_in_any_base(Trial *trial)
{
    enum { LARGEST_TRIED = 9, LEAST_BINARY = 100, LEAST_OTHER = 1000 };
    const Side *numeral =
        side_is_literal(trial->link->right) ? trial->link->right : trial->link->left;
    mpq_srcptr value = side_top(numeral)->number;
    for (Base base = 2; numeral->terms.count == 1 && base <= LARGEST_TRIED; base++)
        if (mpq_cmp_ui(value, base == 2 ? LEAST_BINARY : LEAST_OTHER, 1) >= 0 &&
            holds_in_base(trial, base))
            return true;
    return false;
}

/* Made only of (a/n), signs and powers, so that no one means fractions by it. */
static bool looks_like_symbols(const Side *side, size_t root)
{
    const Term *term = expression_term(side, root);
    if (term_is(term, '/') || term->kind == TERM_RELATION)
        return term_is_bracketed(term);
    if (term->kind == TERM_NUMBER)
        return mpq_cmp_ui(term->number, 1, 1) == 0 || mpq_sgn(term->number) == 0;
    if (term_is(term, '^'))
        return looks_like_symbols(side, term->left);
    return (term->kind == TERM_NEGATE ||
            (term_is(term, '*') && looks_like_symbols(side, term->left))) &&
           looks_like_symbols(side, term->right);
}

/* Returns whether that settles it. */
static bool judge_symbols(Trial *trial)
{
    const Link *link = trial->link;
    const Resolution resolution = resolve_both(trial, (Sense){.symbols = true});
    if (resolution == RESOLVED_NOTHING)
        return false;
    const Truth truth =
        resolution == RESOLVED ? try_modulo(trial, link->modulus, link->modulus) : LINK_FAILS;
    const bool meant = looks_like_symbols(link->left, expression_last(link->left)) &&
                       looks_like_symbols(link->right, expression_last(link->right));
    if (truth == LINK_HOLDS ||
        (truth == LINK_FAILS && meant && (trial->context->symbols || resolution == RESOLVED))) {
        conclude(trial, truth, link->modulus);
        trial->judgement->symbols = true;
        trial->judgement->undefined = resolution == RESOLVED_UNDEFINED;
        return true;
    }
    return false;
}

/* 26 / 11 = 2 remainder 4 */
static void judge_division(Trial *trial)
{
    const Term *division = side_top(&trial->left);
    Effort *effort = trial->context->effort;
    mpq_t divisor, remainder;
    mpq_inits(divisor, remainder, NULL);
    if (term_is(division, '/') &&
        expression_evaluate(&trial->left, division->left, trial->a, effort, &trial->problem) &&
        expression_evaluate(&trial->left, division->right, divisor, effort, &trial->problem) &&
        value_of(trial->b, &trial->right, NULL, effort, &trial->problem) &&
        side_value(remainder, trial->link->remainder, NULL, trial->context)) {
        mpq_mul(trial->b, trial->b, divisor);
        mpq_add(trial->b, trial->b, remainder);
        conclude(trial, mpq_equal(trial->a, trial->b) ? LINK_HOLDS : LINK_FAILS, NULL);
    }
    mpq_clears(divisor, remainder, NULL);
}

static void judge_modular(Trial *trial)
{
    const Link *link = trial->link;
    conclude(trial, try_modulo(trial, link->modulus, link->modulus), link->modulus);
    if (trial->judgement->truth == LINK_HOLDS || link->relation == RELATION_INCONGRUENT)
        return;
    /* mod as an operation, on each side that has one */
    if (try_modulo(trial, link->left_modulus, link->right_modulus) == LINK_HOLDS ||
        (link->left_modulus &&
         try_modulo(trial, link->left_modulus, link->left_modulus) == LINK_HOLDS))
        trial->judgement->truth = LINK_HOLDS;
}

/* With one modulus in the text, a bare ≡ or an inverse is modulo that. */
static void judge_by_the_only_modulus(Trial *trial)
{
    const Context *context = trial->context;
    const bool only = context->moduli->count == 1 &&
                      (!context->modulus || mpz_cmp(context->modulus, context->moduli->items) == 0);
    mpz_srcptr m = only                          ? context->moduli->items
                   : context->moduli->count == 0 ? context->modulus
                                                 : NULL;
    resolve_both(trial, (Sense){0});
    conclude(trial, m ? try_modulo(trial, m, m) : LINK_UNKNOWN, m);
    if (!m)
        text_add(&trial->judgement->note, "the modulus is not said");
}

static bool has_negative_power(const Side *side)
{
    for (size_t i = 0; i < side->terms.count; i++)
        if (term_is(expression_term(side, i), '^') &&
            expression_term(side, expression_term(side, i)->right)->kind == TERM_NEGATE)
            return true;
    return false;
}

static void judge_plain(Trial *trial)
{
    const Link *link = trial->link;
    const Context *context = trial->context;
    const bool equation = link->relation == RELATION_EQUAL || link->relation == RELATION_CONGRUENT;
    resolve_both(trial, (Sense){0});
    conclude(trial, try_modulo(trial, NULL, NULL), NULL);
    const Truth exactly = trial->judgement->truth;
    if (link->relation == RELATION_INCONGRUENT && exactly != LINK_FAILS)
        judge_by_the_only_modulus(trial);
    if (exactly == LINK_HOLDS || !equation || holds_modulo_another(trial) || holds_roughly(trial) ||
        holds_from_decimals(trial) || holds_with_remainder(trial) ||
        holds_in_base(trial, context->bases[0]) || holds_in_base(trial, context->bases[1]) ||
        holds_in_any_base(trial))
        return;
    const bool in_play = context->modulus || context->moduli->count;
    if (link->relation == RELATION_CONGRUENT || has_negative_power(link->left) ||
        has_negative_power(link->right) ||
        (in_play && (exactly == LINK_UNKNOWN ||
                     (has_operation(link->left, "^") && context->moduli->count <= 1))))
        judge_by_the_only_modulus(trial);
}

void link_judge(Judgement *judgement, const Link *link, const Context *context)
{
    *judgement = (Judgement){.truth = LINK_UNKNOWN};
    Trial trial = {.link = link, .context = context, .judgement = judgement};
    mpq_inits(judgement->left, judgement->right, trial.a, trial.b, NULL);
    if (!context->symbols || !judge_symbols(&trial)) {
        resolve_both(&trial, (Sense){0});
        const bool ordered =
            link->relation >= RELATION_LESS && link->relation <= RELATION_NOT_DIVIDES;
        if (link->remainder)
            judge_division(&trial);
        else if (ordered)
            conclude(&trial, try_modulo(&trial, link->left_modulus, NULL), NULL);
        else if (link->modulus)
            judge_modular(&trial);
        else if (context->symbols || try_modulo(&trial, NULL, NULL) == LINK_HOLDS ||
                 !judge_symbols(&trial))
            judge_plain(&trial);
        if (judgement->truth != LINK_HOLDS && !judgement->symbols && !context->symbols)
            judge_symbols(&trial);
    }
    if (judgement->truth == LINK_HOLDS && judgement->note.length && judgement->symbols)
        text_truncate(&judgement->note, 0);
    if (judgement->truth == LINK_UNKNOWN && !judgement->note.length)
        text_add(&judgement->note, trial.problem.kind == PROBLEM_LIMIT ? "too much to work out"
                                                                       : "it has no value here");
    mpq_clears(trial.a, trial.b, NULL);
    expression_clear(&trial.left);
    expression_clear(&trial.right);
}

bool link_may_be_flattened(const Link *link, const Judgement *judgement)
{
    /* Below that modulus, too many slips would fit by chance. */
    enum { LEAST_MODULUS = 30, LONGEST = 12 };
    const Term *top = side_top(link->left);
    if (!judgement->modulus || mpz_cmp_ui(judgement->modulus, LEAST_MODULUS) < 0 ||
        top->kind != TERM_NUMBER || mpz_sizeinbase(mpq_numref(top->number), DECIMAL) > LONGEST)
        return false;
    mpz_t base, exponent, cut;
    mpz_inits(base, exponent, cut, NULL);
    bool fits = false;
    for (mpz_set_ui(cut, DECIMAL); !fits && mpz_cmp(cut, mpq_numref(top->number)) < 0;
         mpz_mul_ui(cut, cut, DECIMAL)) {
        mpz_fdiv_qr(base, exponent, mpq_numref(top->number), cut);
        const bool telling = mpz_cmp_ui(exponent, 1) > 0 && mpz_cmp_ui(base, 1) > 0;
        mpz_powm(base, base, exponent, judgement->modulus);
        fits = telling && mpq_cmp_z(judgement->right, base) == 0;
    }
    mpz_clears(base, exponent, cut, NULL);
    return fits;
}

void judgement_clear(Judgement *judgement)
{
    mpq_clears(judgement->left, judgement->right, NULL);
    text_clear(&judgement->note);
}
