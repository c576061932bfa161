/* Finds the step of one of our traces that does rightly what a line does wrongly. */
#include <stdlib.h>

#include "asking/request.h"
#include "marking/lines/working.h"

#include "numbers/rational.h"
#include "trace/explain.h"

enum { MOST_NUMBERS = 16, MOST_POINTED = 3, MOST_STEPS_TRIED = 5000, LONGEST_SHOWN = 60 };

typedef struct {
    mpz_srcptr items[MOST_NUMBERS];
    size_t count;
    /* If the right value is known, the step must come to it: as a line, or as a cell if only a
     * number was written. */
    mpq_srcptr made;
    mpz_srcptr modulus;
    bool as_cell;
    size_t size; /* of the side that was written, in terms */
} Written;

typedef struct {
    StepNumber step;
    const Phrase *equation; /* or NULL */
    CellId cell;            /* that has the value, or NO_CELL */
} Likeliest;

static bool keep_going(Watcher *watcher, StepNumber steps)
{
    (void)watcher;
    return steps < MOST_STEPS_TRIED;
}

static void gather(Written *written, const Side *side)
{
    for (size_t i = 0; side && i < side->terms.count && written->count < MOST_NUMBERS; i++)
        if (expression_term(side, i)->kind == TERM_NUMBER)
            written->items[written->count++] = mpq_numref(expression_term(side, i)->number);
}

/* How like the written numbers a row is: each that it shares counts for, and each other against. */
static int64_t likeness(const Trace *trace, const Row *row, const Written *written)
{
    enum { SHARED = 3, LONGEST_ROW = 32 };
    bool used[MOST_NUMBERS] = {false};
    int64_t score = 0;
    for (size_t c = 0; c < MIN(row->phrase.count, (uint32_t)LONGEST_ROW); c++) {
        mpz_srcptr value =
            row->phrase.cells[c] == NO_CELL ? NULL : trace_cell(trace, row->phrase.cells[c])->value;
        size_t i = 0;
        while (value && i < written->count &&
               (used[i] || mpz_cmpabs(value, written->items[i]) != 0))
            i++;
        if (value && i < written->count)
            used[i] = true;
        score += !value ? 0 : i < written->count ? SHARED - (mpz_cmpabs_ui(value, 1) <= 0) : -1;
    }
    return score;
}

static StepNumber completed_at(const Trace *trace, const Row *row)
{
    StepNumber step = row->step;
    for (size_t c = 0; c < row->phrase.count; c++)
        step = MAX(step, trace_cell(trace, row->phrase.cells[c])->step);
    return step;
}

static CellId cell_with(const Trace *trace, const Row *row, mpz_srcptr value)
{
    for (size_t c = 0; c < row->phrase.count; c++) {
        const Cell *cell = trace_cell(trace, row->phrase.cells[c]);
        if (row->phrase.cells[c] != NO_CELL && cell->worked && cell->value &&
            mpz_cmp(cell->value, value) == 0)
            return row->phrase.cells[c];
    }
    return NO_CELL;
}

/* Reads one of our own equations as a student's would be read. Returns the number of terms in its
 * last side if that has the value, and otherwise 0. */
static size_t comes_to(Working *working, const Trace *trace, const Row *row, const Written *written)
{
    Text text = {0};
    Statement statement = {0};
    Side last = {0};
    mpq_t value;
    mpq_init(value);
    setter_set_phrase(working->setter, &text, trace, &row->phrase, true);
    if (statement_read(&statement, text_string(&text), 0, &working->effort, &(Problem){0}) &&
        statement.claims.count) {
        const Claim *claim = statement.claims.items;
        side_take(&last, &statement.passage.expression,
                  claim->members.items[claim->members.count - 1].root);
    }
    const size_t size = side_exists(&last) &&
                                side_value(value, &last, written->modulus, &working->context) &&
                                mpq_equal(value, written->made)
                            ? last.terms.count
                            : 0;
    mpq_clear(value);
    expression_clear(&last);
    statement_clear(&statement);
    text_clear(&text);
    return size;
}

/* The first of the rows that are most like them. */
static int64_t best_row(Working *working, const Trace *trace, const Written *written,
                        Likeliest *found)
{
    enum { SAME_VALUE = 8, MOST_READ = 200 };
    int64_t best = 0;
    size_t read = 0;
    for (const Panel *panel = trace->panels.items; panel < VECTOR_END(trace->panels); panel++) {
        for (size_t r = 0; r < MIN(panel->rows.count, (size_t)MOST_STEPS_TRIED); r++) {
            const Row *row = &panel->rows.items[r];
            const bool equation = panel->kind == PANEL_EQUATIONS;
            int64_t score = likeness(trace, row, written) + (written->made ? SAME_VALUE : 0);
            const CellId cell =
                written->as_cell ? cell_with(trace, row, mpq_numref(written->made)) : NO_CELL;
            if (score > best && written->made && cell == NO_CELL) {
                const size_t size = equation && working->setter && read++ < MOST_READ
                                        ? comes_to(working, trace, row, written)
                                        : 0;
                score = size ? score - 2 * imaxabs((int64_t)size - (int64_t)written->size) : 0;
            }
            if (score > best) {
                *found =
                    (Likeliest){completed_at(trace, row), equation ? &row->phrase : NULL, cell};
                best = score;
            }
        }
    }
    return best;
}

/* The plain command has no preface, so its steps are counted from after that. */
static void point_at(Working *working, Finding *finding, const Trace *trace, Likeliest found)
{
    Text text = {0};
    trace_write_command(trace, true, &text);
    finding->command = marks_keep(working->marks, &text);
    finding->step = found.step - (StepNumber)MIN(trace->preface.count, found.step);
    finding->rightly = NULL;
    /* Other sentences make no sense by themselves. */
    if (!finding->step || !working->setter ||
        (!found.equation && found.cell == NO_CELL && found.step != trace->last_step))
        return;
    Setter setter = *working->setter;
    setter.longest = LONGEST_SHOWN;
    Spans spans = {0};
    if (found.equation)
        spans_add_mathematics(&spans, trace, found.equation);
    else if (found.cell != NO_CELL)
        explain_cell(&spans, trace, found.cell);
    else
        spans_add_prose(&spans, trace, &trace_step(trace, found.step)->sentence);
    setter.set(&setter, &text, trace, &spans);
    finding->rightly = marks_keep(working->marks, &text);
}

void finding_point_to_end(Working *working, Finding *finding)
{
    point_at(working, finding, working->problem, (Likeliest){working->problem->last_step});
}

/* Tries the other methods of the command too, since the student may have used any. */
static void point_into(Working *working, Finding *finding, Request *request, const Written *written)
{
    enum { FEWEST_ALIKE = 7, MARGIN = 4 };
    const Method *first = request->method;
    int64_t best = -1;
    do {
        Trace *trace = request_run(request, &(Watcher){keep_going}, &(Problem){0});
        Likeliest found = {0};
        const int64_t score = trace ? best_row(working, trace, written, &found) : -1;
        if (trace && (best < 0 ||
                      (score >= FEWEST_ALIKE && (best < FEWEST_ALIKE || score > best + MARGIN)))) {
            point_at(working, finding, trace, score >= FEWEST_ALIKE ? found : (Likeliest){0});
            best = score;
        }
        trace_free(trace);
        request->method = registry_next(request->method);
        request->method_chosen = true;
    } while (request->method != first && written->count && request->operands.count < MOST_NUMBERS);
}

/* Working that opens 26 = …, 11 = … is Euclid's algorithm on 26 and 11. */
static bool guess_problem(Request *request, const Working *working)
{
    if (working->openings.count < 2 || working->moduli.count || working->context.symbols)
        return false;
    for (size_t i = 0; i < registry_count(); i++) {
        if (!registry_method(i)->command->answering->from_division)
            continue;
        Text numbers = {0};
        draw_value(&working->openings.items[0], &numbers);
        draw_value(&working->openings.items[1], &numbers);
        const bool made = request_with_numbers(request, &(Request){.method = registry_method(i)},
                                               text_string(&numbers), &(Problem){0});
        text_clear(&numbers);
        return made;
    }
    return false;
}

static void point(Working *working, Finding *finding, const Written *written, const char *question)
{
    if (working->marks->counts[FINDING_MISTAKE] > MOST_POINTED)
        return;
    Request request = {0};
    if (working->problem ? request_from_trace(&request, working->problem, &(Problem){0})
                         : written->count && guess_problem(&request, working))
        point_into(working, finding, &request, written);
    request_clear(&request);
    if (finding->step || !question) {
        finding->command = finding->step || working->problem ? finding->command : NULL;
        return;
    }
    /* The side that went wrong may be a question of its own. */
    Words words = {0};
    words_add(&words, question);
    if (request_parse(&request, &words, NULL, &(Problem){0}) &&
        !request.method->command->asking->general)
        point_into(working, finding, &request, &(Written){0});
    else if (!working->problem)
        finding->command = NULL;
    words_clear(&words);
    request_clear(&request);
}

void finding_point_to_trace(Working *working, Finding *finding, const Side *left, const Side *right,
                            const char *question)
{
    Written written = {0};
    gather(&written, left);
    gather(&written, right);
    point(working, finding, &written, question);
}

void finding_point_to_value(Working *working, Finding *finding, const Link *link,
                            const Judgement *judgement, const char *question)
{
    Written written = {.made = judgement->left,
                       .modulus = judgement->modulus,
                       .size = link->right->terms.count,
                       .as_cell =
                           side_is_literal(link->right) && rational_is_whole(judgement->left)};
    gather(&written, written.as_cell ? link->left : link->right);
    if (link->left_modulus && written.count < MOST_NUMBERS)
        written.items[written.count++] = link->left_modulus;
    if (written.count < MOST_NUMBERS)
        written.items[written.count++] = mpq_numref(judgement->left);
    point(working, finding, &written, question);
}
