/* Answers that have several values: x and y, or a quotient and a remainder. */
#include <string.h>

#include "marking/lines/working.h"
#include "numbers/rational.h"
#include "reader/number.h"
#include "reader/vocabulary.h"

static void keep_part(Working *working, size_t index, const Said *said)
{
    SaidPart *part = &working->answer.parts[index];
    mpq_set(part->value, said->values.items);
    if (said->step)
        mpz_set(part->step, said->step);
    else
        mpz_set_ui(part->step, 0);
    part->line = working->line;
}

/* NULL if the problem does not ask for it. */
static mpz_srcptr right_part(const Working *working, const AnswerPart *part)
{
    const Result *result = problem_result(working->problem, part->result);
    return result && (result->kind == RESULT_CELL || result->kind == RESULT_DIGITS)
               ? trace_cell(working->problem, result->cells[0])->value
               : NULL;
}

static bool is_given(const Trace *trace, const char *start)
{
    for (size_t i = 0; i < trace->inputs.count; i++)
        if (starts_with(trace->inputs.items[i], start) &&
            is_digit(trace->inputs.items[i][strlen(start)]))
            return true;
    return false;
}

static bool is_optional(const Working *working, const AnswerPart *part)
{
    return part->optional ||
           (part->unless_given && is_given(working->problem, part->unless_given)) ||
           (part->only_given && !is_given(working->problem, part->only_given));
}

static bool part_is_right(const Working *working, size_t index)
{
    const AnswerPart *part = &working->answer.answering->parts[index];
    mpq_srcptr said = working->answer.parts[index].value;
    mpz_t m;
    mpz_init(m);
    problem_number(m, working->problem, part->modulus);
    const bool right =
        rational_is_whole(said) && mpz_congruent_p(mpq_numref(said), right_part(working, part), m);
    mpz_clear(m);
    return right;
}

/* 14 = 5·2 + 4 gives both parts of a division at once. */
static bool read_division(Working *working, const Said *said, mpq_ptr quotient, mpq_ptr remainder)
{
    const Term *sum = said->last ? side_top(said->last) : NULL;
    mpz_t a, b;
    mpz_inits(a, b, NULL);
    bool read = sum && said->head && problem_number(a, working->problem, "@1") &&
                problem_number(b, working->problem, "@2") && term_is(sum, '+') &&
                side_value(quotient, said->head, NULL, &working->context) &&
                mpq_cmp_z(quotient, a) == 0 &&
                term_is(expression_term(said->last, sum->left), '*') &&
                expression_is_literal(said->last, sum->right) &&
                rational_of(remainder, said->last, sum->right, &working->effort, &(Problem){0}) &&
                rational_of(quotient, said->last, sum->left, &working->effort, &(Problem){0}) &&
                mpz_divisible_p(mpq_numref(quotient), b);
    if (read)
        mpz_divexact(mpq_numref(quotient), mpq_numref(quotient), b);
    mpz_clears(a, b, NULL);
    return read;
}

void answer_judge_parts(Working *working, const Said *said)
{
    Answer *answer = &working->answer;
    const AnswerPart *parts = answer->answering->parts;
    bool heard = answer->answering->as_division &&
                 read_division(working, said, answer->parts[MAX_PARTS].value,
                               answer->parts[MAX_PARTS + 1].value);
    for (size_t i = 0; heard && i < 2; i++) {
        mpq_swap(answer->parts[i].value, answer->parts[MAX_PARTS + i].value);
        answer->parts[i].line = working->line;
    }
    size_t wanted = 0, only = 0;
    for (size_t i = 0; i < MAX_PARTS && parts[i].result; i++) {
        if (!right_part(working, &parts[i]))
            continue;
        only = is_optional(working, &parts[i]) ? only : i;
        wanted += !is_optional(working, &parts[i]);
        if (said->values.count == 1 && word_is_among(said->name, parts[i].names)) {
            keep_part(working, i, said);
            if (part_is_right(working, i))
                marks_raise(working->marks, working->line, LINE_RIGHT);
            heard = true;
        }
    }
    /* "Answer: 27" names no part, so it is the last one wanted; a list gives them all in order. */
    for (size_t i = 0, k = 0;
         !heard && said->announced && said->values.count == wanted && i <= only; i++) {
        if (right_part(working, &parts[i]) && !is_optional(working, &parts[i])) {
            mpq_set(answer->parts[i].value, &said->values.items[k++]);
            answer->parts[i].line = working->line;
        }
    }
    bool complete = heard || (said->announced && said->values.count == wanted);
    size_t wrong = MAX_PARTS;
    for (size_t i = 0; i < MAX_PARTS && parts[i].result; i++) {
        if (!right_part(working, &parts[i]))
            continue;
        complete &= answer->parts[i].line || is_optional(working, &parts[i]);
        wrong =
            wrong == MAX_PARTS && answer->parts[i].line && !part_is_right(working, i) ? i : wrong;
    }
    if (!complete)
        return;
    answer_decide(working, wrong == MAX_PARTS, true, said);
    if (wrong == MAX_PARTS)
        return;
    answer->line = answer->parts[wrong].line;
    text_truncate(&answer->written, 0);
    value_quote(&answer->written, answer->parts[wrong].value);
    text_add_format(&answer->why, "%s%s is ", parts[wrong].result[1] ? "The " : "",
                    parts[wrong].result);
    integer_quote(&answer->why, right_part(working, &parts[wrong]));
    text_add_format(&answer->why, ", not %s", text_string(&answer->written));
    Side subject = {0};
    const bool has_subject =
        parts[wrong].subject && problem_fill(&subject, working->problem, parts[wrong].subject,
                                             strlen(parts[wrong].subject));
    answer->misconception = misconception_find(
        &(WrongValue){has_subject ? &subject : NULL, .written = answer->parts[wrong].value,
                      .problem = working->problem,
                      .cell = problem_result(working->problem, parts[wrong].result)->cells[0]},
        &working->effort);
    expression_clear(&subject);
}

typedef struct {
    Numbers coefficients;
    mpz_t target, common; /* what they must make, and their gcd */
} Combination;

static void combination_init(Combination *problem, const Working *working)
{
    const Trace *trace = working->problem;
    const bool last_is_target = starts_with(working->answer.answering->target, "@$");
    *problem = (Combination){0};
    mpz_inits(problem->target, problem->common, NULL);
    problem_number(problem->target, trace, working->answer.answering->target);
    for (size_t i = 0; i + last_is_target < trace->inputs.count && i < MOST_PARTS; i++) {
        mpz_ptr coefficient = numbers_add(&problem->coefficients);
        mpz_set_str(coefficient, trace->inputs.items[i], DECIMAL);
        mpz_gcd(problem->common, problem->common, coefficient);
    }
}

/* Whether a term has this number among its factors, whatever its sign; or is that number. */
static bool has_factor(const Side *side, size_t root, mpz_srcptr number)
{
    const Term *term = expression_term(side, root);
    if (term->kind == TERM_NUMBER)
        return rational_is_whole(term->number) && mpz_cmpabs(mpq_numref(term->number), number) == 0;
    return (term->kind == TERM_NEGATE && has_factor(side, term->right, number)) ||
           (term_is(term, '*') &&
            (has_factor(side, term->left, number) || has_factor(side, term->right, number)));
}

static bool combines(const Side *side, const Combination *problem)
{
    const Term *sum = side_top(side);
    mpz_srcptr a = problem->coefficients.items, b = a + 1;
    return problem->coefficients.count == 2 && (term_is(sum, '+') || term_is(sum, '-')) &&
           !expression_has(side, expression_last(side), TERM_NAME) &&
           ((has_factor(side, sum->left, a) && has_factor(side, sum->right, b)) ||
            (has_factor(side, sum->left, b) && has_factor(side, sum->right, a)));
}

/* Why a sum that should have made the target made something else. */
static void explain_sum(Working *working, const Side *sum, mpq_srcptr made,
                        const Combination *problem)
{
    Side target = {0};
    expression_add(&target, (Term){.kind = TERM_NUMBER});
    mpq_set_z(target.terms.items->number, problem->target);
    working->answer.misconception = misconception_find(
        &(WrongValue){&target, .written = made, .written_as = sum}, &working->effort);
    expression_clear(&target);
}

/* The same for x and y, of which the first goes with the first number. */
static void explain_pair(Working *working, mpq_srcptr made, const Combination *problem)
{
    Side sum = {0};
    size_t terms[2];
    for (size_t i = 0; i < COUNT_OF(terms); i++) {
        const size_t value = expression_add(&sum, (Term){.kind = TERM_NUMBER}),
                     number = expression_add(&sum, (Term){.kind = TERM_NUMBER});
        mpq_set(sum.terms.items[value].number, working->answer.parts[i].value);
        mpq_set_z(sum.terms.items[number].number, &problem->coefficients.items[i]);
        terms[i] = expression_add(&sum, (Term){TERM_BINARY, '*', .left = value, .right = number});
    }
    expression_add(&sum, (Term){TERM_BINARY, '+', .left = terms[0], .right = terms[1]});
    explain_sum(working, &sum, made, problem);
    expression_clear(&sum);
}

/* 2 = 47·46 − 9·240, either way round. On the way to it, the same sum makes other numbers. */
static void judge_identity(Working *working, const Said *said, const Combination *problem)
{
    const bool turned = said->head && combines(said->head, problem);
    const Side *sum = turned ? said->head : said->last, *other = turned ? said->last : said->head;
    mpq_t made, claimed;
    mpq_inits(made, claimed, NULL);
    mpq_set_z(claimed, problem->target);
    if (sum && combines(sum, problem) && side_value(made, sum, NULL, &working->context) &&
        (!other || side_value(claimed, other, NULL, &working->context)) &&
        (mpq_cmp_z(claimed, problem->target) == 0 || said->announced)) {
        answer_decide(working, mpq_cmp_z(made, problem->target) == 0, true, said);
        explain_sum(working, sum, made, problem);
        side_quote(&working->answer.why, sum);
        text_add(&working->answer.why, " is ");
        value_quote(&working->answer.why, made);
        text_add(&working->answer.why, ", not ");
        digits_write(&working->answer.why, problem->target, DECIMAL);
    }
    mpq_clears(made, claimed, NULL);
}

/* What the values make, and their steps; with `turned`, x goes with the second number. */
static void combine(mpq_ptr made, mpz_ptr drift, const Answer *answer, const Combination *problem,
                    bool turned)
{
    mpq_t term;
    mpq_init(term);
    mpq_set_ui(made, 0, 1);
    mpz_set_ui(drift, 0);
    for (size_t i = 0; i < problem->coefficients.count; i++) {
        mpz_srcptr coefficient = &problem->coefficients.items[turned ? 1 - i : i];
        mpq_set_z(term, coefficient);
        mpq_mul(term, term, answer->parts[i].value);
        mpq_add(made, made, term);
        mpz_addmul(drift, coefficient, answer->parts[i].step);
    }
    mpq_clear(term);
}

static void judge_values(Working *working, const Said *said, const Combination *problem)
{
    Answer *answer = &working->answer;
    const bool pair = problem->coefficients.count == 2;
    /* Half a family is not yet one. */
    for (size_t i = 0; i < problem->coefficients.count; i++)
        if (!answer->parts[i].line ||
            (pair && mpz_sgn(&problem->coefficients.items[1 - i]) &&
             !mpz_sgn(answer->parts[i].step) && mpz_sgn(answer->parts[1 - i].step)))
            return;
    mpq_t made;
    mpz_t drift, stride;
    mpq_init(made);
    mpz_inits(drift, stride, NULL);
    bool whole = true;
    for (size_t i = 0; i < problem->coefficients.count; i++) {
        whole &= rational_is_whole(answer->parts[i].value);
        mpz_gcd(stride, stride, answer->parts[i].step);
    }
    combine(made, drift, answer, problem, pair && !starts_with(answer->answering->target, "@$"));
    if (mpq_cmp_z(made, problem->target) != 0)
        combine(made, drift, answer, problem, false);
    const bool solves = whole && mpq_cmp_z(made, problem->target) == 0 && mpz_sgn(drift) == 0,
               all = !pair || mpz_cmp_ui(stride, 1) <= 0;
    /* The pair for the gcd comes on the way to the pair for a multiple of it. */
    if (solves || said->announced || mpz_cmpabs(mpq_numref(made), problem->common) != 0 ||
        mpz_cmp(problem->common, problem->target) == 0) {
        answer_decide(working, solves && all, true, said);
        answer->lasting =
            pair && (mpz_sgn(drift) != 0 || (!solves && whole && mpq_sgn(made) &&
                                             mpz_cmpabs(mpq_numref(made), problem->common) != 0 &&
                                             mpz_cmpabs(mpq_numref(made), problem->target) != 0 &&
                                             answer->parts[0].line == answer->parts[1].line));
        text_add(&answer->why, solves           ? "That family steps over some of the solutions"
                               : mpz_sgn(drift) ? "Not every member of that family is a solution"
                                                : "Those values make ");
        if (!solves && !mpz_sgn(drift)) {
            if (pair)
                explain_pair(working, made, problem);
            value_quote(&answer->why, made);
            text_add(&answer->why, ", not ");
            digits_write(&answer->why, problem->target, DECIMAL);
        }
    }
    mpq_clear(made);
    mpz_clears(drift, stride, NULL);
}

static bool announces_gcd(const Said *said)
{
    return word_is_among(said->name, " gcd hcf ");
}

/* "33 and 26 have gcd = 1" is about other numbers. */
static bool names_gcd_first(const char *line)
{
    const size_t number = strcspn(line, "0123456789");
    for (size_t at = 0; at < MIN(number, sizeof "Answer: the "); at++)
        if (starts_with(line + at, "gcd") || starts_with(line + at, "hcf"))
            return true;
    return false;
}

/* A letter that is given again starts a new solution, and so does one of another lettering. */
static bool hear_part(Working *working, const Said *said, size_t count)
{
    enum { LETTERS_NAMED = 4 };
    static const char *const letterings[][LETTERS_NAMED] = {{"x", "y", "z", "w"},
                                                            {"s", "t"},
                                                            {"u", "v"},
                                                            {"x_0", "y_0", "z_0"},
                                                            {"x_1", "y_1", "z_1"},
                                                            {"x_1", "x_2", "x_3", "x_4"}};
    Answer *answer = &working->answer;
    for (size_t turn = 0; turn < COUNT_OF(letterings); turn++) {
        const size_t lettering = (answer->lettering + turn) % COUNT_OF(letterings);
        for (size_t i = 0; i < MIN(count, (size_t)LETTERS_NAMED) && letterings[lettering][i]; i++) {
            if (strcmp(said->name, letterings[lettering][i]) != 0)
                continue;
            const bool anew = answer->parts[i].line || turn > 0;
            for (size_t k = 0; anew && k < count; k++)
                answer->parts[k].line = 0;
            answer->lettering = lettering;
            keep_part(working, i, said);
            return true;
        }
    }
    return false;
}

void answer_judge_combination(Working *working, const Said *said)
{
    Combination problem;
    combination_init(&problem, working);
    const size_t count = problem.coefficients.count;
    const bool heard = said->values.count == 1 && hear_part(working, said, count);
    for (size_t i = 0; !heard && said->announced && said->values.count == count && i < count; i++) {
        mpq_set(working->answer.parts[i].value, &said->values.items[i]);
        mpz_set_ui(working->answer.parts[i].step, 0);
        working->answer.parts[i].line = working->line;
    }
    Answer *answer = &working->answer;
    if (announces_gcd(said) && said->values.count == 1 &&
        mpq_cmp_z(said->values.items, problem.common) != 0) {
        answer_decide(working, false, true, said);
        /* Where the gcd is asked for, a right pair beside a wrong one does not mend it. */
        answer->lasting = answer->line == working->line &&
                          !starts_with(answer->answering->target, "@$") &&
                          names_gcd_first(working->marks->lines.items[working->line - 1].text);
        answer->false_gcd_line = answer->lasting ? working->line : 0;
    } else if (answer->false_gcd_line != working->line) {
        (heard || (said->announced && said->values.count == count) ? judge_values : judge_identity)(
            working, said, &problem);
    }
    numbers_clear(&problem.coefficients);
    mpz_clears(problem.target, problem.common, NULL);
}
