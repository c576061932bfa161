/* Whether what was said is the answer, for each form that an answer may have. */
#include <stdlib.h>
#include <string.h>

#include "learning/misconceptions/catalogue.h"
#include "marking/lines/working.h"
#include "numbers/rational.h"
#include "reader/literal.h"
#include "reader/number.h"
#include "reader/vocabulary.h"

static const Result *result_of(const Working *working)
{
    return problem_result(working->problem, working->answer.answering->result);
}

static mpz_srcptr answer_modulus(const Working *working)
{
    return working->answer.answering->modulus ? working->context.modulus : NULL;
}

static bool has_none(const Result *result)
{
    return result->kind == RESULT_NULL || (result->kind == RESULT_LIST && result->count == 0);
}

/* The same tree, with the arguments of gcd and the factors of a product in either order. */
static bool same_tree(const Side *a, size_t i, const Side *b, size_t k)
{
    const Term *x = expression_term(a, i), *y = expression_term(b, k);
    if (x->kind != y->kind || x->operation != y->operation || x->function != y->function ||
        !mpq_equal(x->number, y->number))
        return false;
    if (!term_has_left(x))
        return !term_has_right(x) || same_tree(a, x->right, b, y->right);
    enum { LARGEST_TURNED = 9 };
    return (same_tree(a, x->left, b, y->left) && same_tree(a, x->right, b, y->right)) ||
           (is_one_of(x->operation, ",*+") && expression_size(a, i) <= LARGEST_TURNED &&
            same_tree(a, x->left, b, y->right) && same_tree(a, x->right, b, y->left));
}

/* Whether the head is what the problem asks for: gcd(240, 46), 3¹⁰⁰. */
static bool is_subject(Working *working, const Said *said)
{
    const char *next = working->answer.answering->subjects;
    Side head = {0};
    if (!said->head || !next)
        return false;
    side_resolve(&head, said->head, &working->names, (Sense){0}, &working->effort);
    bool found = false;
    for (; !found && *(next += strspn(next, " ;")); next += strcspn(next, ";")) {
        Side subject = {0};
        found = problem_fill(&subject, working->problem, next, strcspn(next, ";")) &&
                same_tree(&head, expression_last(&head), &subject, expression_last(&subject));
        expression_clear(&subject);
    }
    expression_clear(&head);
    return found &&
           (!said->modulus ||
            (!working->context.modulus ? working->context.symbols
                                       : 0 == mpz_cmp(said->modulus, working->context.modulus)));
}

static bool same_letters(const char *a, const char *b)
{
    for (;; a++, b++) {
        a += strspn(a, " \"'");
        b += strspn(b, " \"'");
        if (!*b)
            return !*a || *a == '_';
        if (to_lower(*a) != to_lower(*b))
            return false;
    }
}

static const Misconception *misconception_of_value(Working *working, const Said *said,
                                                   const Side *subject)
{
    const Result *result = result_of(working);
    const Base base = trace_cell_base(working->problem, result->cells[0]);
    Text digits = {0};
    mpq_t written;
    mpq_init(written);
    mpq_set(written, said->values.items);
    digits_write(&digits, mpq_numref(written), DECIMAL);
    WrongValue wrong = {subject, answer_modulus(working), working->answer.answering->symbols,
                        written};
    if (result->kind == RESULT_DIGITS)
        wrong.base = base != DECIMAL ? base : working->context.bases[0];
    const bool read = base == DECIMAL || expression_term(said->last, 0)->base ||
                      literal_read_in_base(written, text_string(&digits), base, &(Problem){0});
    const Misconception *found = read ? misconception_find(&wrong, &working->effort) : NULL;
    mpq_clear(written);
    text_clear(&digits);
    return found;
}

/* 3⁻¹ modulo 22 is 15, not 7 */
static void explain_value(Working *working, const Said *said, const char *right)
{
    Answer *answer = &working->answer;
    const char *subjects = answer->answering->subjects;
    Side subject = {0};
    if (subjects && problem_fill(&subject, working->problem, subjects, strcspn(subjects, ";"))) {
        answer->misconception = misconception_of_value(working, said, &subject);
        side_quote(&answer->why, &subject);
    }
    if (answer->why.length && answer_modulus(working)) {
        text_add(&answer->why, " modulo ");
        digits_write(&answer->why, working->context.modulus, DECIMAL);
    }
    text_add_format(&answer->why, "%s is %s, not %s", answer->why.length ? "" : "The answer",
                    excerpt(right).text, text_string(&answer->written));
    expression_clear(&subject);
}

static bool in_lowest_terms(const Said *said)
{
    const Term *top = side_top(said->last);
    top = top->kind == TERM_NEGATE ? expression_term(said->last, top->right) : top;
    const Term *bottom = term_is(top, '/') ? expression_term(said->last, top->right) : NULL;
    return !bottom || (bottom->kind == TERM_NUMBER &&
                       mpz_cmp(mpq_numref(bottom->number), mpq_denref(said->values.items)) == 0);
}

/* Digits in the base of the answer need no mark. */
static bool equals_in_base(const Said *said, mpq_srcptr right, Base base)
{
    Text digits = {0};
    mpq_t value;
    mpq_init(value);
    digits_write(&digits, mpq_numref(said->values.items), DECIMAL);
    const bool equal =
        expression_term(said->last, 0)->base
            ? expression_term(said->last, 0)->base == base && mpq_equal(said->values.items, right)
            : literal_read_in_base(value, text_string(&digits), base, &(Problem){0}) &&
                  mpq_equal(value, right);
    mpq_clear(value);
    text_clear(&digits);
    return equal;
}

/* A text of about the same length that is no remark. Digits that repeat can be written in many
 * ways. */
static bool is_another_text(const char *text, const char *right)
{
    return strlen(text) + 1 >= strlen(right) && strlen(text) <= strlen(right) + 2 &&
           !strchr(right, '(') && (!strchr(text, ' ') || strchr(right, ' '));
}

/* The problem may have been read without a modulus that the working has. */
static bool fits_a_modulus(const Working *working, mpq_srcptr written, mpq_srcptr right)
{
    for (size_t i = 0; i < working->moduli.count; i++)
        if (mpz_cmp(mpq_numref(right), &working->moduli.items[i]) > 0 &&
            mpz_congruent_p(mpq_numref(written), mpq_numref(right), &working->moduli.items[i]))
            return true;
    return false;
}

static void judge_value(Working *working, const Said *said)
{
    const Trace *trace = working->problem;
    const Result *result = result_of(working);
    const bool sure = said->announced || is_subject(working, said);
    const bool number =
        said->values.count == 1 && !said->step && side_top(said->last)->kind != TERM_LIST;
    if (has_none(result)) {
        if (number)
            answer_decide(working, false, sure, said);
        return;
    }
    const Cell *cell = trace_cell(trace, result->cells[0]);
    const Base base = trace_cell_base(trace, result->cells[0]);
    mpz_srcptr modulus = answer_modulus(working);
    Text right = {0};
    mpq_t value;
    mpq_init(value);
    problem_write_cell(&right, trace, result->cells[0]);
    if (cell->value)
        mpq_set_z(value, cell->value);
    const bool numeric =
        cell->value || (result->kind != RESULT_DIGITS && strchr(text_string(&right), '/') &&
                        rational_read(value, text_string(&right), NULL, &(Problem){0}));
    if (same_letters(said->text, text_string(&right))) {
        answer_decide(working, true, sure, said);
    } else if (!numeric) {

        if (said->announced && is_another_text(said->text, text_string(&right)))
            answer_decide(working, false, true, said);
    } else if (!number && base > DECIMAL) {
        if (said->announced && is_another_text(said->text, text_string(&right)) &&
            literal_read_in_base(value, said->text, base, &(Problem){0}))
            answer_decide(working, mpq_cmp_z(value, cell->value) == 0, true, said);
    } else if (number && !in_lowest_terms(said) && !working->context.symbols && !modulus) {
        answer_decide(working, false,
                      said->announced || (sure && !mpq_equal(said->values.items, value)), said);
        if (said->announced && mpq_equal(said->values.items, value))
            text_add(&working->answer.why, "That is its value, but it is not yet in lowest terms");
    } else if (number && in_lowest_terms(said) &&
               !(working->context.symbols && term_is(side_top(said->last), '/'))) {
        mpq_srcptr written = said->values.items;
        const bool whole = rational_is_whole(written) && rational_is_whole(value);
        const bool holds =
            base != DECIMAL ? equals_in_base(said, value, base) ||
                                  (result->kind != RESULT_DIGITS && mpq_equal(written, value))
            : modulus && whole ? mpz_congruent_p(mpq_numref(written), mpq_numref(value), modulus)
                               : mpq_equal(written, value);
        const bool on_the_way =
            !holds && ((base != DECIMAL && mpq_equal(written, value)) || (modulus && !whole) ||
                       (!modulus && whole && fits_a_modulus(working, written, value)));
        answer_decide(working, holds, sure && !on_the_way, said);
        if (!holds && sure && !on_the_way)
            explain_value(working, said, text_string(&right));
    }
    mpq_clear(value);
    text_clear(&right);
}

/* Values said for one name on one line after another are one list. */
static void gather(Working *working, const Said *said, mpz_srcptr modulus)
{
    Answer *answer = &working->answer;
    if (answer->listed_line + 1 < working->line ||
        (modulus && mpz_cmp(modulus, answer->listed_modulus) != 0) ||
        (said->announced && answer->listed_line < working->line) ||
        answer->listed.count > MOST_CLASSES)
        values_clear(&answer->listed);
    answer->listed_line = working->line;
    if (modulus)
        mpz_set(answer->listed_modulus, modulus);
    for (size_t i = 0; i < said->values.count; i++)
        mpq_set(values_add(&answer->listed), &said->values.items[i]);
}

static bool all_whole(const Values *values)
{
    for (size_t i = 0; i < values->count; i++)
        if (!rational_is_whole(&values->items[i]))
            return false;
    return values->count > 0;
}

/* Each operand of a system ends in its modulus. */
static bool is_product_of_moduli(const Trace *trace, mpz_srcptr modulus)
{
    mpz_t product, each;
    mpz_init(each);
    mpz_init_set_ui(product, 1);
    for (size_t i = 0; i < trace->inputs.count; i++) {
        const char *operand = trace->inputs.items[i],
                   *last = strrchr(operand, strchr(operand, ':') ? ':' : ' ');
        Text digits = {0};
        if (last)
            text_add_bytes(&digits, last + 1, strspn(last + 1, " -0123456789"));
        if (mpz_set_str(each, text_string(&digits), DECIMAL) == 0)
            mpz_mul(product, product, each);
        text_clear(&digits);
    }
    const bool equal = mpz_cmp(product, modulus) == 0;
    mpz_clears(product, each, NULL);
    return equal;
}

static void explain_classes(Working *working, const Classes *right, const Classes *given)
{
    Answer *answer = &working->answer;
    mpz_t member;
    mpz_init(member);
    const bool foreign = classes_exceed(given, right, member);
    if (!foreign) {
        classes_exceed(right, given, member);
        answer->misconception = working->context.modulus ? &misconception_one_of_several
                                : is_product_of_moduli(working->problem, &given->modulus)
                                    ? &misconception_moduli_multiplied
                                    : NULL;
    } else if (given->residues.count == 1 && right->residues.count == 1) {
        mpq_t written;
        mpq_init(written);
        mpq_set_z(written, given->residues.items);
        answer->misconception =
            misconception_find(&(WrongValue){.modulus = &right->modulus,
                                             .written = written,
                                             .problem = working->problem,
                                             .cell = result_of(working)->cells[0]},
                               &working->effort);
        mpq_clear(written);
    }
    text_add_format(&answer->why, "%s = ", answer->unknown);
    digits_write(&answer->why, member, DECIMAL);
    text_add(&answer->why,
             foreign ? " does not solve the problem" : " solves the problem too, and is left out");
    mpz_clear(member);
}

static void judge_classes(Working *working, const Said *said)
{
    const bool named = same_ignoring_case(said->name, working->answer.unknown),
               ours = said->announced || named;
    /* In "x = 40 + 167k and y = −4 − 17k", y is no further value of x. */
    if (said->head && !named && working->answer.line == working->line)
        return;
    if (!all_whole(&said->values) || (said->head && !*said->name))
        return;
    /* Of a system, "8, 15" may be x and its modulus. */
    if (!working->context.modulus && said->values.count > 1 && !said->modulus && !said->head)
        return;
    Classes right, given;
    mpz_t m;
    mpz_init(m);
    problem_classes(&right, working);
    mpz_abs(m, said->step ? said->step : said->modulus ? said->modulus : &right.modulus);
    const bool final = mpz_divisible_p(m, &right.modulus);
    /* A value that has been marked right for another equation is no answer to this one. */
    const bool bare = !said->step && !said->modulus,
               excused = bare && !said->announced &&
                         working->marks->lines.items[working->line - 1].mark == LINE_RIGHT;
    Answer *answer = &working->answer;
    if (final || ours)
        gather(working, said, m);
    classes_init(&given, m);
    for (size_t i = 0; i < answer->listed.count && (final || ours); i++)
        classes_add(&given, mpq_numref(&answer->listed.items[i]));
    const bool lost = classes_exceed(&right, &given, NULL),
               foreign = classes_exceed(&given, &right, NULL);
    /* x ≡ 2 (mod 3) is true of the solutions of a system, and not yet its answer. */
    if (given.residues.count && (final || said->announced) && !(foreign && excused) &&
        !(lost && answer->doubted_line == working->line) && right.residues.count <= MOST_CLASSES) {
        const bool sure = ours || (!bare && mpz_cmp_ui(m, 1) > 0 && !foreign);
        answer_decide(working, !lost && !foreign, sure, said);
        if (sure && (lost || foreign))
            explain_classes(working, &right, &given);
    }
    if (foreign)
        values_clear(&answer->listed);
    classes_clear(&right);
    classes_clear(&given);
    mpz_clear(m);
}

static void result_values(Numbers *values, const Trace *trace, const Result *result)
{
    for (size_t i = 0; result && result->kind == RESULT_KEPT && i < trace->grid.kept.count; i++)
        mpz_set_ui(numbers_add(values), trace->grid.kept.items[i].number);
    for (size_t i = 0; result && result->kind == RESULT_LIST && i < result->count; i++)
        mpz_set(numbers_add(values), trace_cell(trace, result->cells[i])->value);
}

static int by_value(const void *a, const void *b)
{
    return mpz_cmp(a, b);
}

/* The first of `a` that is not in `b`, which is in order; or NULL. */
static mpz_srcptr first_outside(const Numbers *a, const Numbers *b)
{
    for (size_t i = 0; i < a->count; i++)
        if (!b->count || !bsearch(&a->items[i], b->items, b->count, sizeof *b->items, by_value))
            return &a->items[i];
    return NULL;
}

static void judge_set(Working *working, const Said *said)
{
    if (!all_whole(&said->values) || said->step)
        return;
    Numbers right = {0}, given = {0};
    result_values(&right, working->problem, result_of(working));
    for (size_t i = 0; i < said->values.count; i++) {
        mpz_ptr value = numbers_add(&given);
        mpz_set(value, mpq_numref(&said->values.items[i]));
        if (working->context.modulus)
            mpz_mod(value, value, working->context.modulus);
    }
    if (given.count)
        qsort(given.items, given.count, sizeof *given.items, by_value);
    if (right.count)
        qsort(right.items, right.count, sizeof *right.items, by_value);
    mpz_srcptr foreign = first_outside(&given, &right),
               lost = working->answer.answering->any ? NULL : first_outside(&right, &given);
    if (said->announced || given.count > 1)
        answer_decide(working, !foreign && !lost, said->announced, said);
    if (said->announced && (foreign || lost)) {
        digits_write(&working->answer.why, foreign ? foreign : lost, DECIMAL);
        text_add(&working->answer.why,
                 foreign ? " does not belong in the answer" : " is left out of the answer");
    }
    numbers_clear(&right);
    numbers_clear(&given);
}

/* A continued fraction may end in n, or in n − 1 and 1. */
static void judge_sequence(Working *working, const Said *said)
{
    if (!all_whole(&said->values) || (!said->announced && side_top(said->last)->bracket != '['))
        return;
    Numbers right = {0};
    result_values(&right, working->problem, result_of(working));
    result_values(&right, working->problem, problem_result(working->problem, "period"));
    const size_t count = said->values.count;
    const bool longer = count == right.count + 1 && right.count > 0 &&
                        mpq_cmp_ui(&said->values.items[count - 1], 1, 1) == 0;
    if (longer)
        mpz_sub_ui(&right.items[count - 2], &right.items[count - 2], 1);
    size_t same = 0;
    while (same < MIN(count, right.count) &&
           mpz_cmp(mpq_numref(&said->values.items[same]), &right.items[same]) == 0)
        same++;
    const bool holds = same == right.count && (count == right.count || longer),
               sure = said->announced || is_subject(working, said);
    answer_decide(working, holds, sure, said);
    if (!holds && sure)
        text_add_format(&working->answer.why, "Number %zu of the answer is wrong or missing",
                        same + 1);
    numbers_clear(&right);
}

static bool is_product_of_primes(const Side *side, size_t root)
{
    enum { ROUNDS = 24, LONGEST_TESTED = 64 };
    const Term *term = expression_term(side, root);
    if (term->kind == TERM_NUMBER)
        return rational_is_whole(term->number) &&
               mpz_size(mpq_numref(term->number)) <= LONGEST_TESTED &&
               (mpq_cmp_ui(term->number, 1, 1) == 0 ||
                mpz_probab_prime_p(mpq_numref(term->number), ROUNDS));
    if (term_is(term, '^'))
        return expression_term(side, term->right)->kind == TERM_NUMBER &&
               is_product_of_primes(side, term->left);
    return (term->kind == TERM_NEGATE ||
            (term_is(term, '*') && is_product_of_primes(side, term->left))) &&
           is_product_of_primes(side, term->right);
}

static void judge_product(Working *working, const Said *said)
{
    mpq_t n, product;
    mpq_inits(n, product, NULL);
    const bool sure = said->announced || is_subject(working, said);
    bool known =
        said->last && problem_number(mpq_numref(n), working->problem, "@1") &&
        (said->values.count > 1 || side_value(product, said->last, NULL, &working->context));
    bool primes = known && is_product_of_primes(said->last, expression_last(said->last));
    /* A list of the primes will do, with or without their repeats. */
    if (known && said->values.count > 1 && all_whole(&said->values)) {
        mpq_set(product, n);
        for (size_t i = 0; primes && i < said->values.count; i++) {
            mpz_srcptr p = mpq_numref(&said->values.items[i]);
            primes = mpz_cmp_ui(p, 1) > 0 && mpz_divisible_p(mpq_numref(n), p) &&
                     mpz_probab_prime_p(p, 1);
            if (primes)
                mpz_remove(mpq_numref(product), mpq_numref(product), p);
        }
        known = primes = primes && mpz_cmpabs_ui(mpq_numref(product), 1) == 0;
        mpq_set(product, n);
    }
    if (!said->last && word_is_among(said->text, " prime Prime ") &&
        problem_number(mpq_numref(n), working->problem, "@1"))
        answer_decide(working, mpz_probab_prime_p(mpq_numref(n), 1), true, said);
    if (known && (primes || said->announced))
        answer_decide(working, primes && mpq_equal(n, product), sure, said);
    if (known && !primes && said->announced)
        text_add(&working->answer.why, "Not every factor of the answer is prime");
    mpq_clears(n, product, NULL);
}

void answer_judge(Working *working, const Said *said)
{
    const Result *result = result_of(working);
    const AnswerForm form = working->answer.answering->form;
    if (!result || form == FORM_TABLE)
        return;
    if (form == FORM_TRUTH) {
        if (!said->last)
            answer_decide(working, result->truth != said->none, true, said);
        if (!said->last && result->truth == said->none)
            text_add(&working->answer.why, "It is the other way round");
    } else if (said->none) {
        answer_decide(working, has_none(result), true, said);
        text_add(&working->answer.why, has_none(result) ? "" : "This problem does have an answer");
    } else {
        static void (*const judges[])(Working *, const Said *) = {
            [FORM_VALUE] = judge_value,
            [FORM_CLASSES] = judge_classes,
            [FORM_SET] = judge_set,
            [FORM_SEQUENCE] = judge_sequence,
            [FORM_COMBINATION] = answer_judge_combination,
            [FORM_PRODUCT] = judge_product,
            [FORM_PARTS] = answer_judge_parts};
        judges[form](working, said);
    }
}
