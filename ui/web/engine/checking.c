/* Marks a student's working as it is typed, by the scratchpad's rules. */
#include <string.h>

#include "document/reading.h"
#include "layout/prose.h"
#include "layout/typeset.h"
#include "marking/marking.h"
#include "report/comment.h"
#include "report/describe.h"
#include "web/engine/call.h"

/* The same text, with one line left empty. Line 0 is none. */
static Text without_line(const char *text, size_t omitted)
{
    Text rest = {0};
    for (size_t line = 1; *text; text++) {
        if (line != omitted || *text == '\n')
            text_add_char(&rest, *text);
        line += *text == '\n';
    }
    return rest;
}

/* The line that is being typed counts only if it is right already; `draft` then becomes 0. */
static bool mark(Marks *marks, const char *text, size_t *draft, Problem *problem)
{
    const Marking marking = {.setter = text_setter, .unfinished = true};
    Text rest = without_line(text, *draft);
    bool marked = marking_run(marks, text_string(&rest), &marking, problem);
    Marks tried = {0};
    if (*draft && marking_run(&tried, text, &marking, &(Problem){0}) &&
        marks_bear_out(&tried, *draft, marks)) {
        marks_clear(marks);
        *marks = tried;
        *draft = 0;
        marked = true;
    } else {
        marks_clear(&tried);
    }
    text_clear(&rest);
    return marked;
}

static void add_lines(Call *call, const Marks *marks, Comment *comment)
{
    static const char *const names[] = {
        [LINE_PASSED] = "passed",   [LINE_GIVEN] = "given",           [LINE_RIGHT] = "right",
        [LINE_FOLLOWS] = "follows", [LINE_UNANSWERED] = "unanswered", [LINE_UNREAD] = "unread",
        [LINE_MISTAKE] = "mistake"};
    json_open(&call->json, "lines", '[');
    for (size_t i = 0; i < marks->lines.count; i++) {
        const MarkedLine *line = &marks->lines.items[i];
        json_open(&call->json, NULL, '{');
        json_string(&call->json, "mark", names[line->mark]);
        json_string(&call->json, "sign", line_mark_sign(line->mark, false));
        comment_on_line(comment, line, i + 1);
        call_add_paragraphs(call, "said", comment->lines);
        json_close(&call->json, '}');
    }
    json_close(&call->json, ']');
}

static void add_findings(Call *call, const Marks *marks, Comment *comment)
{
    json_open(&call->json, "findings", '[');
    for (size_t i = 0; i < marks->findings.count; i++) {
        const Finding *finding = &marks->findings.items[i];
        json_open(&call->json, NULL, '{');
        json_count(&call->json, "line", finding->line);
        json_truth(&call->json, "isMistake", finding->kind == FINDING_MISTAKE);
        json_string(&call->json, "command", finding->command);
        json_count(&call->json, "step", finding->step);
        comment_on_finding(comment, marks, finding);
        call_add_paragraphs(call, "said", comment->lines);
        json_close(&call->json, '}');
    }
    json_close(&call->json, ']');
}

static void add_marks(Call *call, const Marks *marks)
{
    Lines said = {0};
    Comment comment = {.lines = &said, .width = NEVER_WRAP};
    json_string(&call->json, "problem", marks->problem);
    comment_on_standing(&comment, marks);
    call_add_paragraphs(call, "standing", &said);
    add_lines(call, marks, &comment);
    add_findings(call, marks, &comment);
    comment_in_closing(&comment, marks, marks_first(marks, FINDING_MISTAKE) != NULL);
    call_add_paragraphs(call, "closing", &said);
}

bool serve_check(Call *call)
{
    const char *typed = call_argument(call, 0);
    size_t draft = (size_t)call_number(call, 1);
    Text text = {0};
    Marks marks = {0};
    const bool marked = decode_text(&text, (const unsigned char *)typed, strlen(typed),
                                    "What was pasted", &call->problem) &&
                        mark(&marks, text_string(&text), &draft, &call->problem);
    if (marked) {
        json_count(&call->json, "draft", draft);
        add_marks(call, &marks);
    }
    marks_clear(&marks);
    text_clear(&text);
    return marked;
}
