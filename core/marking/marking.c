#include "marking/marking.h"

#include <string.h>

#include "marking/answers/respelling.h"
#include "marking/lines/working.h"
#include "marking/question.h"
#include "marking/sheets/sheet.h"
#include "marking/tables/table.h"

void marking_split_lines(Marks *marks, const char *text)
{
    while (*text) {
        const size_t length = strcspn(text, "\r\n");
        VECTOR_PUSH(marks->lines,
                    (MarkedLine){.text = arena_copy_string(&marks->arena, text, length)});
        text += length + (text[length] != '\0') + starts_with(text + length, "\r\n");
    }
}

static void name_problem(Marks *marks, const Assignment *assignment)
{
    if (assignment->trace)
        marks->problem =
            arena_copy_string(&marks->arena, assignment->command.bytes, assignment->command.length);
}

static bool has_anything(const Marks *marks)
{
    return marks->claims || marks->findings.count || marks->answer > FINAL_MISSING ||
           marks->understood;
}

/* `own` is what the text names. A sheet that is plainly ours is marked as one. Where it may be the
 * student's own table, the marker of tables is asked first. */
static bool mark_against(Marks *marks, const char *text, const Assignment *given,
                         const Assignment *own, FilledSheet *sheet, size_t question_lines,
                         const Marking *marking, Problem *problem)
{
    const Likeness likeness = filled_sheet_likeness(sheet);
    const Assignment *assignment = given->trace && likeness != SHEET_OURS ? given : own;
    name_problem(marks, assignment);
    Problem no_table = {0};
    /* The question is no table's heading. */
    for (size_t i = 0; i < question_lines; i++)
        marks->lines.items[i].taken = true;
    const TablesOutcome tables =
        assignment->trace && likeness != SHEET_OURS
            ? tables_mark(marks, text, assignment, &marking->setter, &no_table)
            : TABLES_NONE;
    for (size_t i = 0; i < question_lines; i++)
        marks->lines.items[i].taken = false;
    if (tables == TABLES_REFUSED) {
        *problem = no_table;
        return false;
    }
    const bool as_sheet = tables == TABLES_NONE && likeness != SHEET_OTHER;
    if (as_sheet)
        filled_sheet_mark(sheet);
    marks->needs_answer |= assignment->trace && tables == TABLES_NONE;
    working_mark(marks, assignment->trace, question_lines, &marking->setter);
    if (assignment->trace && marks->answer == FINAL_MISSING)
        answer_try_respellings(marks, assignment->trace);
    if (tables == TABLES_MARKED || as_sheet || has_anything(marks) || marking->unfinished)
        return true;
    if (!assignment->trace)
        return problem_set(problem, PROBLEM_INPUT,
                           "There is no line to mark, such as 26 = 2*11 + 4. If it is a table or "
                           "an answer, name its problem, for example: --problem 'egcd 240 46'.");
    return problem_set(
        problem, PROBLEM_INPUT, "%s%s",
        marks->notes.count ? "" : "There is no answer, and no line to mark such as 26 = 2*11 + 4. ",
        no_table.message);
}

static void overrule(Assignment *own, Marks *marks, const Assignment *given, bool readable)
{
    if (readable && assignment_agrees(given, own, true, &(Problem){0}))
        return;
    assignment_clear(own);
    marks->overruled = true;
}

bool marking_run(Marks *marks, const char *text, const Marking *marking, Problem *problem)
{
    static const Assignment none = {0};
    const Assignment *given = marking->given ? marking->given : &none;
    Assignment own = {0};
    marking_split_lines(marks, text);
    bool marked = assignment_from_title(&own, marks, text, marking->panel, problem);
    if (marking->overrules) {
        overrule(&own, marks, given, marked);
        marked = true;
        given = own.trace ? &own : given;
    }
    const Assignment *titled = marking->overrules ? given : &own;
    FilledSheet *sheet = marked && titled->title.line ? filled_sheet_read(marks, marks->lines.count,
                                                                          titled, &marking->setter)
                                                      : NULL;
    marked = marked &&
             assignment_agrees(given, &own, filled_sheet_likeness(sheet) == SHEET_OURS, problem);
    const size_t question_lines =
        marked && !own.trace && !sheet ? question_find(&own, marks, given) : 0;
    marked =
        marked && mark_against(marks, text, given, titled, sheet, question_lines, marking, problem);
    filled_sheet_free(sheet);
    assignment_clear(&own);
    return marked;
}

void marking_judge_answer(Marks *marks, const Trace *trace, const char *line)
{
    Text announced = {0};
    text_add_format(&announced, "Answer: %s", line);
    VECTOR_PUSH(marks->lines, (MarkedLine){.text = marks_keep(marks, &announced)});
    working_mark(marks, trace, 0, NULL);
}
