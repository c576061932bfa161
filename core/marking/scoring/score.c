#include "marking/scoring/score.h"

#include "marking/scoring/steps.h"
#include "registry/answering.h"
#include "registry/registry.h"

enum {
    FOR_ANSWER = 3,
    FOR_WORKING = FULL_SCORE - FOR_ANSWER,
    WHOLE = 840, /* shares are parts of this, which small counts divide */
    MOST_ROWS_NEEDED = 8,
    SHORT_CUT_STEPS = 2,
    ROWS_TO_A_STEP = 4,
    CELLS_TO_A_ROW = 4
};

/* Checks are no steps, nor is a 0 before the end, which is all that Euclid's swap of a and b finds.
 */
static size_t worked_rows(const Trace *trace, size_t panel)
{
    const Panel *rows = &trace->panels.items[panel];
    size_t count = 0;
    for (const Row *row = rows->rows.items; row < VECTOR_END(rows->rows); row++) {
        bool worked = false, zero = false;
        for (size_t i = 0; i < row->phrase.count; i++) {
            const CellId id = row->phrase.cells[i];
            if (id == NO_CELL || !trace_cell(trace, id)->worked ||
                trace_cue(trace, id).when == ASK_NEVER)
                continue;
            worked = true;
            zero |= trace_cell(trace, id)->value && mpz_sgn(trace_cell(trace, id)->value) == 0;
        }
        const bool swaps =
            zero && method_answering(trace->method)->row_by_row && row + 1 < VECTOR_END(rows->rows);
        count += worked && !row->aside && !swaps;
    }
    return MIN(count, (size_t)MOST_ROWS_NEEDED);
}

/* A right answer shows that short working was enough. Work that does not reach an answer of its own
 * is held against all of ours. */
static size_t steps_needed(const Trace *trace, bool right, bool concludes)
{
    const bool row_by_row = method_answering(trace->method)->row_by_row;
    const size_t first = worked_rows(trace, 0);
    size_t rows = 0, cells = 0;
    for (size_t p = 0; p < trace->panels.count; p++)
        rows += worked_rows(trace, p);
    for (size_t id = 1; id < trace->cells.count; id++)
        cells += trace->cells.items[id].worked && trace->cells.items[id].panel != NO_PANEL;
    rows = MIN(MAX(rows, cells / CELLS_TO_A_ROW), (size_t)MOST_ROWS_NEEDED);
    if (right && row_by_row)
        return first - MIN(first, 1);
    if (right)
        return MIN((rows + ROWS_TO_A_STEP - 1) / ROWS_TO_A_STEP, (size_t)SHORT_CUT_STEPS);
    if (concludes)
        return MAX(row_by_row ? first : MIN(rows, (size_t)2 * SHORT_CUT_STEPS), 1);
    return MAX(row_by_row ? 2 * first : rows + 1, 2);
}

static size_t share(size_t done, size_t needed)
{
    return done >= needed ? WHOLE : (size_t)((uint64_t)done * WHOLE / needed);
}

/* Steps that rest on a mistake count, but never make the working whole. The slip and the answer
 * that they lead to count with them. */
static size_t share_of_working(const Marks *marks, const Steps *steps, const Scoring *scoring)
{
    const Coverage coverage = marks->coverage;
    const bool ours = steps->on_topic || (!coverage.regiven && coverage.needed);
    const bool right = marks->answer == FINAL_RIGHT,
               row_by_row = method_answering(scoring->trace->method)->row_by_row;
    const size_t cells = ours && coverage.needed ? share(coverage.sound, coverage.needed) : 0;
    const size_t needed = steps_needed(scoring->trace, right, steps->concludes);
    const size_t clean = steps->clean + (right && row_by_row ? 0 : steps->closing) +
                         (right && steps->on_topic ? steps->told : 0);
    const size_t ends = !right && steps->concludes && steps->carried && !row_by_row ? 2 : 0;
    if (cells == WHOLE || share(clean, needed) == WHOLE)
        return WHOLE;
    return MIN(cells + share(clean + steps->carried + ends, needed), (size_t)WHOLE - 1);
}

/* A table that is handed in alone holds its answer, as the last row of Euclid's does. */
static bool ends_in_table(const Marks *marks, const Scoring *scoring)
{
    const bool is_answer = method_answering(scoring->trace->method)->form == FORM_TABLE;
    return marks->answer <= FINAL_MISSING && marks->coverage.needed &&
           (is_answer || (!marks->needs_answer && !scoring->on_form)) &&
           !marks->counts[FINDING_UNANSWERED] && !marks->counts[FINDING_MISSING_ROW];
}

/* Work that went on to a wrong end has the slip to pay for once, in the answer. */
static unsigned carried_through(size_t share)
{
    if (4 * share >= (size_t)3 * WHOLE)
        return FOR_WORKING;
    return (unsigned)MIN(share * 2 * (FOR_WORKING - 1) / WHOLE, (size_t)FOR_WORKING - 1);
}

static const char *doubt_of(const ScoredProblem *scored, const Steps *steps, const Scoring *scoring)
{
    const Marks *marks = &scored->marks;
    const size_t mistakes = marks->counts[FINDING_MISTAKE] + marks->counts[FINDING_EXTRA_ROW];
    if (scored->score == FULL_SCORE)
        return mistakes && !scoring->answers_only
                   ? "It has full marks for its right work, but a false line besides."
                   : NULL;
    if (marks->overruled)
        return "Its title names another problem. It was marked on the one that was set.";
    if (!steps->on_topic && (steps->strays || marks->coverage.regiven))
        return "The working seems to be for other numbers than those that were set.";
    if (scoring->answers_only)
        return marks->answer <= FINAL_MISSING ? "No final answer was found." : NULL;
    if (marks->unread)
        return "Some lines could not be read, and earned nothing.";
    const bool shown = steps->clean || steps->closing || marks->coverage.sound;
    if (marks->answer == FINAL_RIGHT)
        return !steps->shown ? NULL
               : mistakes    ? "The answer is right, though a line is marked wrong."
                             : "Nothing in it is wrong, but fewer steps were found than we take.";
    if (marks->answer == FINAL_WRONG)
        return mistakes == 1 && (shown || steps->carried) && 2 * scored->score <= FULL_SCORE
                   ? "It has one mistake, but far fewer steps than ours."
                   : NULL;
    if (marks->findings.count)
        return NULL;
    return marks->coverage.needed && !marks->needs_answer && !scoring->on_form
               ? "Nothing in the table is wrong, but it has fewer columns than ours."
               : "Nothing in it is wrong, but no final answer was found.";
}

static const char *basis_of(ScoredProblem *scored, bool right, bool ended, size_t share)
{
    Text text = {0};
    if (right)
        text_add_format(&text, "%d for the answer, and ", FOR_ANSWER);
    else
        text_add(&text, scored->marks.answer == FINAL_WRONG ? "The answer is wrong; "
                        : ended                             ? "The table is not all right; "
                                                            : "There is no final answer; ");
    text_add_format(&text, "%u of %d for the working", scored->score - (right ? FOR_ANSWER : 0),
                    FOR_WORKING);
    text_add(&text, !share ? ": no step with this problem's numbers was found right." : ".");
    return marks_keep(&scored->marks, &text);
}

static bool has_attempt(const Marks *marks)
{
    return marks->coverage.sound || marks->right || marks->claims || marks->unread ||
           marks->answer > FINAL_MISSING || marks->counts[FINDING_MISTAKE] ||
           marks->counts[FINDING_FOLLOWS] || marks->overruled;
}

void score_problem(ScoredProblem *scored, const Scoring *scoring)
{
    const Marks *marks = &scored->marks;
    scored->attempted = has_attempt(marks);
    if (!scored->attempted) {
        scored->basis = "No work was found for it.";
        return;
    }
    const Steps steps = steps_count(marks, scoring->trace);
    const size_t share = share_of_working(marks, &steps, scoring);
    const bool tabled = ends_in_table(marks, scoring);
    const bool right =
        marks->answer == FINAL_RIGHT ||
        (tabled && share == WHOLE && marks->coverage.sound == marks->coverage.needed &&
         !marks->counts[FINDING_FOLLOWS]);
    const bool ended =
        tabled || (marks->answer == FINAL_WRONG && (steps.concludes || marks->coverage.needed));
    if (scoring->answers_only) {
        scored->score = right ? FULL_SCORE : 0;
        scored->basis = right                                   ? "The answer is right."
                        : ended || marks->answer == FINAL_WRONG ? "The answer is wrong."
                                                                : "There is no final answer.";
    } else {
        scored->score = ended && !right
                            ? carried_through(share)
                            : (right ? FOR_ANSWER : 0) + (unsigned)(share * FOR_WORKING / WHOLE);
        scored->basis = basis_of(scored, right, ended, share);
    }
    scored->doubt = doubt_of(scored, &steps, scoring);
}
