#include "learning/quiz.h"

#include <stdlib.h>
#include <string.h>

#include "learning/accepting.h"
#include "marking/marking.h"
#include "reader/number.h"
#include "registry/answering.h"
#include "registry/registry.h"
#include "trace/grid.h"

/* A value that is written down only in a later step has nowhere to be asked for. */
static bool has_place(const Trace *trace, CellId id)
{
    const Cell *cell = trace_cell(trace, id);
    return trace->panels.items[cell->panel].rows.items[cell->row].step <= cell->step;
}

static bool is_asked(const Trace *trace, CellId id)
{
    if (trace_cell(trace, id)->panel == NO_PANEL)
        return false;
    const AskWhen when = trace_cue(trace, id).when;
    return when != ASK_NEVER && (when == ASK_COPY || cell_is_question(trace, id)) &&
           has_place(trace, id);
}

/* Digits that are only copied down, such as a last carry, still belong to the work on paper. */
static StepNumber end_of_work(const Trace *trace, StepNumber shown)
{
    for (; shown + 1 < trace->last_step; shown++) {
        const uint16_t panel = trace_step(trace, shown + 1)->focus.panel;
        if (panel == NO_PANEL || trace->panels.items[panel].kind != PANEL_PAPER)
            break;
    }
    return shown;
}

/* A step's strike comes before its cells, which are written once the mark is made. `shown` is the
 * last step that the student has seen. */
static Question first_from(const Trace *trace, StepNumber step, CellId cell, StepNumber shown)
{
    for (; step <= trace->last_step; step++, cell = NO_CELL) {
        const Step *record = trace_step(trace, step);
        if (cell == NO_CELL && record->run != NO_INDEX)
            return (Question){.step = step};
        for (CellId id = MAX(cell, record->first_cell);
             id < record->end_cell && trace_cell(trace, id)->step == step; id++)
            if (is_asked(trace, id))
                return (Question){.step = step, .cell = id};
    }
    const bool has_answer = method_answering(trace->method)->ask != NULL;
    return has_answer ? (Question){.step = end_of_work(trace, shown), .final = true}
                      : (Question){0};
}

static Question after(const Trace *trace, Question question)
{
    return question.final ? (Question){0}
                          : first_from(trace, question.step, question.cell + 1, question.step);
}

void quiz_init(Quiz *quiz, const Trace *trace, StepNumber from)
{
    *quiz = (Quiz){.trace = trace, .own = {.trace = trace}};
    if (from <= trace->last_step)
        quiz->question = first_from(trace, MAX(from, 1), NO_CELL, MAX(from, 2) - 1);
    for (Question question = quiz->question; question.step; question = after(trace, question))
        quiz->total++;
}

static void forget_choices(Quiz *quiz)
{
    if (quiz->chose)
        beliefs_clear(&quiz->own);
    quiz->own = (Beliefs){.trace = quiz->trace};
    quiz->chose = false;
}

void quiz_clear(Quiz *quiz)
{
    forget_choices(quiz);
    *quiz = (Quiz){0};
}

Base quiz_base(const Quiz *quiz)
{
    return quiz->question.final ? LARGEST_LETTER_BASE
                                : trace_cell_base(quiz->trace, quiz->question.cell);
}

void quiz_right_answer(const Quiz *quiz, mpz_ptr value)
{
    if (quiz->question.cell == NO_CELL)
        mpz_set_ui(value, grid_struck_by_step(quiz->trace, quiz->question.step));
    else
        mpz_set(value, trace_cell(quiz->trace, quiz->question.cell)->value);
}

static void move_on(Quiz *quiz)
{
    quiz->asked++;
    ++*(quiz->hint == HINT_VALUE     ? &quiz->shown
        : quiz->hint || quiz->missed ? &quiz->helped
                                     : &quiz->unaided);
    const CellId answered = quiz->question.cell;
    quiz->question = after(quiz->trace, quiz->question);
    for (CellId id = answered + 1; quiz->chose && id < quiz->question.cell; id++)
        beliefs_follow(&quiz->own, id);
    if (!quiz->question.step)
        forget_choices(quiz);
    quiz->hint = HINT_NONE;
    quiz->missed = false;
}

static void count_slip(Quiz *quiz, const Misconception *misconception)
{
    quiz->missed = true;
    for (SlipCount *tally = quiz->slips; misconception && tally < quiz->slips + MOST_TALLIES;
         tally++) {
        if (!tally->count || strcmp(tally->misconception->name, misconception->name) == 0) {
            *tally = (SlipCount){misconception, tally->count + 1};
            return;
        }
    }
    quiz->unexplained++;
}

static bool read_value(const Quiz *quiz, mpz_ptr value, const char *typed, Problem *problem)
{
    const Base base = quiz_base(quiz);
    if (trace_cue(quiz->trace, quiz->question.cell).letter &&
        (to_lower(typed[0]) < 'a' || to_lower(typed[0]) > 'z' || typed[1]))
        return problem_set(problem, PROBLEM_INPUT, "'%s' is not a letter. Type one, from a to z.",
                           excerpt(typed).text);
    return integer_read_in_base(value, typed, base, NULL, problem) ||
           (base != DECIMAL &&
            problem_set(problem, PROBLEM_INPUT,
                        "'%s' is not a number in base %" PRIu64 ", which this cell is written in.",
                        excerpt(typed).text, base));
}

/* After a choice of their own, students may go on with it or with ours. Another prime factor only
 * changes the order of the rows, so nothing follows from that. */
static void judge_cell(Quiz *quiz, mpz_srcptr value, Marked *marked)
{
    const CellId id = quiz->question.cell;
    const Condition *condition = trace_condition(quiz->trace, id);
    Beliefs ours = {.trace = quiz->trace};
    const bool same = mpz_cmp(value, trace_cell(quiz->trace, id)->value) == 0;
    const bool follows = quiz->chose && cell_accepts(&quiz->own, id, value);
    marked->right = same || follows || cell_accepts(&ours, id, value);
    marked->other = marked->right && !same;
    if (!marked->right)
        marked->misconception = misconception_of_cell(&ours, id, value);
    else if (!follows)
        forget_choices(quiz);
    if (marked->other && !(condition && condition->prime)) {
        beliefs_set(&quiz->own, id, value);
        quiz->chose = true;
    }
    beliefs_clear(&ours);
}

/* The rows take primes in increasing order, so one below ours has been given already. */
static bool is_new(const Quiz *quiz, mpz_srcptr value, Problem *problem)
{
    const CellId id = quiz->question.cell;
    const Condition *condition = trace_condition(quiz->trace, id);
    Beliefs ours = {.trace = quiz->trace};
    const bool given = condition && condition->prime &&
                       mpz_cmp(value, trace_cell(quiz->trace, id)->value) < 0 &&
                       cell_accepts(&ours, id, value);
    beliefs_clear(&ours);
    return !given || problem_set(problem, PROBLEM_INPUT,
                                 "That is a prime factor, but we have it already. Give another.");
}

static bool judge_value(Quiz *quiz, const char *typed, Marked *marked, Problem *problem)
{
    mpz_t value;
    mpz_init(value);
    const bool read = read_value(quiz, value, typed, problem) && is_new(quiz, value, problem);
    if (read && quiz->question.cell != NO_CELL)
        judge_cell(quiz, value, marked);
    else if (read)
        marked->right =
            mpz_cmp_ui(value, grid_struck_by_step(quiz->trace, quiz->question.step)) == 0;
    mpz_clear(value);
    return read;
}

static bool judge_final(const Quiz *quiz, const char *typed, Marked *marked, Problem *problem)
{
    Marks marks = {0};
    marking_judge_answer(&marks, quiz->trace, typed);
    const Finding *finding = marks_first(&marks, FINDING_MISTAKE);
    const bool read = marks.answer > FINAL_MISSING;
    marked->right = marks.answer == FINAL_RIGHT;
    if (!read) {
        Text form = {0};
        quiz_write_form(&form, quiz);
        problem_set(problem, PROBLEM_INPUT,
                    "'%s' could not be read as the answer, so it does not count as wrong. %s",
                    excerpt(typed).text, text_string(&form));
        text_clear(&form);
    } else if (!marked->right && finding) {
        marked->misconception = finding->misconception;
        if (finding->why)
            problem_set(&marked->why, PROBLEM_NONE, "%s", finding->why);
    }
    marks_clear(&marks);
    return read;
}

bool quiz_answer(Quiz *quiz, const char *typed, Marked *marked, Problem *problem)
{
    *marked = (Marked){0};
    const bool read = quiz->question.final ? judge_final(quiz, typed, marked, problem)
                                           : judge_value(quiz, typed, marked, problem);
    if (marked->right)
        move_on(quiz);
    else if (read)
        count_slip(quiz, marked->misconception);
    return read;
}

static bool has_hint(const Quiz *quiz, Hint hint)
{
    Spans spans = {0};
    pose_hint(&spans, quiz->trace, quiz->question, hint);
    const bool any = spans.count > 0;
    free(spans.items);
    return any;
}

Hint quiz_hint(Quiz *quiz)
{
    while (++quiz->hint < HINT_VALUE)
        if (has_hint(quiz, quiz->hint))
            return quiz->hint;
    forget_choices(quiz);
    move_on(quiz);
    return HINT_VALUE;
}

bool quiz_means_stop(const Quiz *quiz, const char *typed)
{
    if (!same_ignoring_case(typed, "q") && !same_ignoring_case(typed, "quit"))
        return false;
    if (!quiz->question.final)
        return typed[1] || quiz_base(quiz) <= DECIMAL + 'q' - 'a';
    Marked marked = {0};
    Problem unread = {0};
    return !judge_final(quiz, typed, &marked, &unread) || !marked.right;
}

void quiz_stop(Quiz *quiz)
{
    forget_choices(quiz);
    quiz->question = (Question){0};
    quiz->hint = HINT_NONE;
}

const Step *quiz_opening(const Quiz *quiz)
{
    if (quiz->question.cell == NO_CELL && !quiz->question.final)
        return NULL;
    const Step *step = trace_step(quiz->trace, quiz->question.step);
    for (size_t i = 0; step->opens && !quiz->question.final && i < step->opens->count; i++)
        if (step->opens->cells[i] >= quiz->question.cell &&
            is_asked(quiz->trace, step->opens->cells[i]))
            return NULL;
    return step->opens ? step : NULL;
}

static void write_parts(Text *out, const AnswerPart *parts)
{
    size_t written = 0;
    for (const AnswerPart *part = parts; part < parts + MAX_PARTS && part->result; part++)
        if (!part->optional)
            text_add_format(out, "%s%.*s = …", written++ ? ", " : "Write it as ",
                            (int)strcspn(part->names + 1, " "), part->names + 1);
}

void quiz_write_form(Text *out, const Quiz *quiz)
{
    static const char *const forms[] = {
        [FORM_VALUE] = "",
        [FORM_CLASSES] = "Write it like x = 1, 4 (mod 9), or type: no solution",
        [FORM_SET] = "Put commas between numbers, or type: none",
        [FORM_SEQUENCE] = "Write it in square brackets, like [1, 2, 3].",
        [FORM_COMBINATION] = "Write it as x = …, y = …, or type: no solution",
        [FORM_PRODUCT] = "Write it like 2^3 * 5.",
        [FORM_TRUTH] = "One word will do.",
        [FORM_PARTS] = "",
        [FORM_TABLE] = ""};
    const Answering *answering = method_answering(quiz->trace->method);
    text_add(out, forms[answering->form]);
    if (answering->form == FORM_PARTS)
        write_parts(out, answering->parts);
    else if (answering->form == FORM_VALUE)
        text_add(out, answering->modulus || answering->works_modulo ? "If there is none, say so."
                                                                    : "Type it by itself.");
}
