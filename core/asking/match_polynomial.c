/* Matches an equation such as 3x + 1 ≡ 5 to a pattern such as A·x ≡ B, by collecting both. */
#include <stdlib.h>
#include <string.h>

#include "asking/match.h"

enum { MOST_WANTED = 6 };

/* A term of a pattern: sign·coefficient·unknown^degree. */
typedef struct {
    int sign;
    char letter;         /* the coefficient's slot, or 0 */
    int64_t number;      /* the coefficient otherwise */
    const char *unknown; /* or NULL */
    uint32_t degree;
} Wanted;

typedef struct {
    Wanted terms[MOST_WANTED];
    size_t count;
    Unknowns unknowns;
    const Slot *whole; /* one that takes all the terms with unknowns, or NULL */
} Form;

static bool read_factor(Wanted *wanted, const Expression *patterns, size_t root)
{
    const Term *term = expression_term(patterns, root);
    if (term_is(term, '*'))
        return read_factor(wanted, patterns, term->left) &&
               read_factor(wanted, patterns, term->right);
    if (term->kind == TERM_NUMBER) {
        wanted->number = mpz_get_si(mpq_numref(term->number));
        return true;
    }
    if (pattern_letter(term)) {
        const bool first = !wanted->letter;
        wanted->letter = pattern_letter(term);
        return first;
    }
    const bool power =
        term_is(term, '^') && expression_term(patterns, term->right)->kind == TERM_NUMBER;
    const Term *name = power ? expression_term(patterns, term->left) : term;
    const bool first = !wanted->unknown;
    wanted->unknown = name->name;
    wanted->degree =
        power ? (uint32_t)mpz_get_ui(mpq_numref(expression_term(patterns, term->right)->number))
              : 1;
    return first && name->kind == TERM_NAME && is_one_of(*name->name, "xyz");
}

/* False if the pattern is no polynomial. */
static bool read_form(Form *form, const Matching *matching, size_t root, int sign)
{
    const Expression *patterns = &matching->matcher->catalogue->expression;
    const Term *term = expression_term(patterns, root);
    if (term_is(term, '+') || term_is(term, '-'))
        return read_form(form, matching, term->left, sign) &&
               read_form(form, matching, term->right, term_is(term, '-') ? -sign : sign);
    const Slot *slot = asking_slot(matching->matcher->asking, pattern_letter(term));
    if (slot && (slot->kind == SLOT_POLYNOMIAL || slot->kind == SLOT_COEFFICIENTS)) {
        form->whole = slot;
        return true;
    }
    Wanted *wanted = &form->terms[form->count++];
    *wanted = (Wanted){.sign = sign, .number = 1};
    if (form->count == MOST_WANTED || !read_factor(wanted, patterns, root))
        return false;
    for (size_t k = 0; wanted->unknown && k <= (size_t)(*wanted->unknown - 'x'); k++)
        form->unknowns.names[k][0] = (char)('x' + k);
    form->unknowns.count =
        MAX(form->unknowns.count, wanted->unknown ? (size_t)(*wanted->unknown - 'x') + 1 : 0);
    return true;
}

static bool fill_coefficient(const Matching *matching, const Wanted *wanted, mpz_srcptr found)
{
    mpz_t value;
    mpz_init(value);
    if (found)
        mpz_mul_si(value, found, wanted->sign);
    matching->findings->score += !wanted->letter && !matching->claims;
    const bool filled = wanted->letter ? fill_with_integer(matching, wanted->letter, value)
                                       : mpz_cmp_si(value, wanted->number) == 0;
    mpz_clear(value);
    return filled;
}

static bool fill_whole(const Matching *matching, const Slot *slot, const Polynomial *polynomial,
                       const Unknowns *unknowns)
{
    const bool linear = slot->kind == SLOT_COEFFICIENTS;
    if (linear ? unknowns->count < 2 || polynomial_degree(polynomial) != 1
               : unknowns->count != 1 || polynomial_degree(polynomial) == 0)
        return false;
    Text text = {0}, typed = {0};
    for (size_t k = 0; linear && k < unknowns->count; k++) {
        mpz_srcptr coefficient = polynomial_coefficient(polynomial, k, 1);
        text_add(&typed, k ? " " : "");
        if (coefficient)
            digits_write(&typed, coefficient, DECIMAL);
        text_add(&typed, coefficient ? "" : "0");
    }
    if (!linear) {
        polynomial_write(&text, polynomial, &(Unknowns){{"x"}, 1}, WRITE_TYPED);
        text_add_quoted(&typed, text_string(&text));
        matching->findings->score--; /* any pattern that spells the polynomial out is nearer */
    }
    text_clear(&text);
    const char *kept = matching_keep(matching, &typed);
    return (linear || match_unknown(matching, "x", unknowns->names[0])) &&
           fill_with(matching, slot->letter, (Filling){kept, kept, linear ? unknowns->count : 1});
}

static bool fill_form(const Matching *matching, const Form *form, const Polynomial *polynomial,
                      const Unknowns *unknowns)
{
    if (form->whole && !fill_whole(matching, form->whole, polynomial, unknowns))
        return false;
    if (form->whole && form->whole->kind == SLOT_POLYNOMIAL)
        return true;
    size_t taken = 0;
    for (size_t i = 0; i < form->count; i++) {
        const Wanted *wanted = &form->terms[i];
        const size_t unknown = wanted->unknown ? (size_t)(*wanted->unknown - 'x') : 0;
        mpz_srcptr found = polynomial_coefficient(polynomial, unknown, wanted->degree);
        taken += found != NULL;
        if (!fill_coefficient(matching, wanted, found) ||
            (wanted->unknown &&
             !match_unknown(matching, wanted->unknown, unknowns->names[unknown])))
            return false;
    }
    return form->whole || taken == polynomial->count;
}

/* Whether a sum is made of terms such as 3x² and numbers such as −7, and how many there are. */
static bool is_collected(const Expression *expression, size_t root, size_t *terms)
{
    const Term *term = expression_term(expression, root);
    if (term_is(term, '+') || term_is(term, '-'))
        return is_collected(expression, term->left, terms) &&
               is_collected(expression, term->right, terms);
    size_t numbers = 0;
    for (size_t i = term->first; i <= root; i++) {
        const Term *each = expression_term(expression, i);
        if (term_is(each, '+') || term_is(each, '-'))
            return false;
        numbers += each->kind == TERM_NUMBER;
        numbers -= term_is(each, '^') && expression_term(expression, each->left)->kind == TERM_NAME;
    }
    ++*terms;
    return numbers <= 1;
}

/* Shows the rearranging, if there was any. */
static void note_rearranging(const Matching *matching, const QueryPiece *piece,
                             Polynomial *collected, const Unknowns *unknowns, bool to_zero)
{
    const Expression *expression = &matching->matcher->query->passage.expression;
    const bool has_constant = !to_zero && polynomial_coefficient(collected, 0, 0);
    Polynomial left = {.items = collected->items, .count = collected->count - has_constant};
    Polynomial right = {.items = collected->items + left.count, .count = has_constant};
    size_t on_left = 0, on_right = 0;
    if (is_collected(expression, piece->chain.members[0], &on_left) &&
        on_left == MAX(left.count, 1) &&
        is_collected(expression, piece->chain.members[1], &on_right) &&
        expression_is_literal(expression, piece->chain.members[1]) &&
        (!to_zero || mpq_sgn(expression_term(expression, piece->chain.members[1])->number) == 0))
        return;
    Text lines = {0}, written = {0};
    polynomial_negate(&right);
    query_write_piece(&written, matching->matcher->query, piece);
    text_add_format(&lines, "%s\n", text_string(&written));
    polynomial_write(&lines, &left, unknowns, WRITE_NOTATION);
    text_add(&lines, strstr(text_string(&written), "≡") ? " ≡ " : " = ");
    polynomial_write(&lines, &right, unknowns, WRITE_NOTATION);
    query_write_modulus(&lines, matching->matcher->query, piece);
    text_clear(&written);
    matching_note(
        matching, matching_keep(matching, &lines),
        to_zero
            ? "Collect every term on the left. Doing the same to both sides keeps the solutions."
            : "Collect what is unknown on the left and the numbers on the right. Doing the same to "
              "both sides keeps the solutions.");
}

bool match_polynomial(const Matching *matching, const Chain *pattern, const Chain *chain,
                      const QueryPiece *piece)
{
    const Matcher *matcher = matching->matcher;
    const Expression *expression = &matcher->query->passage.expression;
    Form form = {0};
    Unknowns unknowns = {0};
    bool matched = true;
    for (size_t i = 0; matched && i < chain->count; i++)
        matched = read_form(&form, matching, pattern->members[i], i ? -1 : 1) &&
                  !expression_is_doubtful(expression, chain->members[i]) &&
                  unknowns_gather(&unknowns, expression, chain->members[i]);
    if (!matched || !unknowns.count || (!form.whole && form.unknowns.count != unknowns.count))
        return false;
    /* The side with the unknowns counts as the left. */
    const bool turned =
        chain->count == 2 && !expression_has(expression, chain->members[0], TERM_NAME);
    Polynomial collected = {0};
    Problem problem = {0};
    for (size_t i = 0; matched && i < chain->count; i++)
        matched = polynomial_add_tree(&collected, expression, chain->members[i], (i == 1) != turned,
                                      &unknowns, matcher->effort, &problem);
    if (problem.kind == PROBLEM_LIMIT)
        *matcher->trouble = problem;
    matched = matched && fill_form(matching, &form, &collected, &unknowns);
    if (matched && chain->count == 2 && !matching->claims)
        note_rearranging(matching, piece, &collected, &unknowns,
                         form.whole && form.whole->kind == SLOT_POLYNOMIAL);
    polynomial_clear(&collected);
    return matched;
}
