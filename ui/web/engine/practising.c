/* Practice. The page sends every line typed so far, and is told what the last one led to. */
#include <string.h>

#include "export/html/page.h"
#include "layout/caption.h"
#include "layout/prose.h"
#include "layout/questions.h"
#include "reader/normalise.h"
#include "web/engine/call.h"

/* Empties `said` and puts the response there. False if the line is no answer at all. */
static bool respond(Lines *said, Quiz *quiz, const char *typed)
{
    const Question question = quiz->question;
    const View view = question_view(quiz, false);
    Problem problem = {0};
    Marked marked = {0};
    lines_clear(said);
    if (strcmp(typed, "?") == 0) {
        if (quiz_hint(quiz) == HINT_VALUE)
            question_solution(said, &view, question, "It is ", NEVER_WRAP);
    } else if (quiz_means_stop(quiz, typed)) {
        quiz_stop(quiz);
    } else if (quiz_answer(quiz, typed, &marked, &problem)) {
        question_verdict(said, &view, question, typed, &marked, NEVER_WRAP);
        if (marked.right && said->count)
            said->items[0].glyphs.items[0].style = STYLE_CHOSEN;
    } else {
        lines_add_text(said, problem.message, STYLE_ERROR, NEVER_WRAP, false);
        return false;
    }
    return true;
}

static void add_name(Json *json, const char *key, CellId id)
{
    Output name = {0};
    html_cell_name(&(Page){.output = &name}, id);
    json_text(json, key, &name.text);
}

/* What the view leaves out of its own step. The markup's data-at tells the rest. */
static void add_withheld(Json *json, const View *view)
{
    const Trace *trace = view->trace;
    const Step *step = trace_step(trace, view->step);
    json_open(json, "withheldCells", '[');
    for (CellId id = step->first_cell; id < step->end_cell; id++)
        if (view_visibility(view, id) != CELL_SHOWN)
            add_name(json, NULL, id);
    json_close(json, ']');
    json_open(json, "withheldRows", '[');
    for (size_t p = 0; p < trace->panels.count; p++) {
        const Panel *panel = &trace->panels.items[p];
        for (uint32_t r = 0; r < panel->rows.count; r++) {
            if (panel->rows.items[r].step != view->step ||
                view_shows_row(view, (RowRef){(uint16_t)p, r}))
                continue;
            Text name = {0};
            text_add_format(&name, "%zu.%u", p, r);
            json_text(json, NULL, &name);
        }
    }
    json_close(json, ']');
}

static void add_view(Json *json, const View *view)
{
    json_count(json, "step", view->step);
    json_count(json, "passed", view->step - !view_has_passed(view, view->step));
    add_withheld(json, view);
    json_open(json, "sources", '[');
    for (size_t i = 0; i < view->source_count; i++)
        add_name(json, NULL, view->sources[i]);
    json_close(json, ']');
}

/* Its words are the body. */
static void add_question(Call *call, const Quiz *quiz)
{
    Json *json = &call->json;
    const View whole = view_of(quiz->trace, false);
    Page page = {.output = &call->body, .options = &(ExportOptions){0}};
    Spans spans = {0};
    Text text = {0};
    json_open(json, "question", '{');
    json_count(json, "number", quiz->asked + 1);
    json_count(json, "total", quiz->total);
    json_truth(json, "isMathematics", pose_question(&spans, quiz->trace, quiz->question));
    html_all((Pen){&page, &whole, .place = NOWHERE}, &spans);
    if (quiz->question.cell != NO_CELL)
        add_name(json, "cell", quiz->question.cell);
    if (quiz->question.final) {
        quiz_write_form(&text, quiz);
        json_text(json, "form", &text);
    }
    const Step *opening = quiz_opening(quiz);
    if (opening && trace_sub_command(quiz->trace, opening, &text))
        json_text(json, "opens", &text);
    json_close(json, '}');
}

bool serve_practice(Call *call)
{
    const Solved *solved = call_solve(call);
    if (!solved)
        return false;
    Quiz quiz;
    Lines said = {0};
    bool counted = true, was_final = false;
    quiz_init(&quiz, solved->trace, 1);
    for (size_t i = 1; i < call->arguments.count && quiz.question.step; i++) {
        Text typed = {0};
        normalise(&typed, call->arguments.items[i]);
        was_final = quiz.question.final;
        counted = respond(&said, &quiz, text_string(&typed));
        text_clear(&typed);
    }
    const View view = question_view(&quiz, false);
    if (quiz.question.step) {
        for (Hint hint = HINT_FORMULA; hint <= quiz.hint; hint++)
            question_hint(&said, &view, quiz.question, hint, NEVER_WRAP);
        add_question(call, &quiz);
    } else {
        if (!was_final || !said.count)
            caption_answer(&said, &view, NEVER_WRAP);
        quiz_score(&said, &quiz, false, NEVER_WRAP);
    }
    json_truth(&call->json, "counted", counted);
    call_add_paragraphs(call, "said", &said);
    add_view(&call->json, &view);
    quiz_clear(&quiz);
    return true;
}
