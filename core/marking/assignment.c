#include "marking/assignment.h"

#include <stdlib.h>
#include <string.h>

#include "asking/request.h"
#include "marking/tables/records.h"

static const char program[] = "numtrace";

/* Parses a command line, apart from the program's name and --panel. */
static bool parse(Request *request, const char *command, size_t *panel, Problem *problem)
{
    Words words = {0}, rest = {0};
    words_split(&words, command);
    bool parsed = true;
    for (size_t at = words.count && same_ignoring_case(words.items[0], program);
         parsed && at < words.count; at++) {
        const char *value = NULL;
        if (!option_match(&words, &at, "panel", 0, &value)) {
            words_add(&rest, words.items[at]);
            continue;
        }
        char *end = NULL;
        const uint64_t typed = value ? strtoull(value, &end, DECIMAL) : 0;
        const size_t named = (size_t)MIN(typed, SIZE_MAX);
        if (named == 0 || *end)
            parsed = problem_set(problem, PROBLEM_INPUT, "--panel takes a whole number from 1.");
        else if (*panel && *panel != named)
            parsed = problem_set(problem, PROBLEM_INPUT,
                                 "It names panel %zu, but --panel says %zu. Leave --panel out.",
                                 named, *panel);
        *panel = named;
    }
    parsed = parsed && request_parse(request, &rest, NULL, problem);
    words_clear(&words);
    words_clear(&rest);
    return parsed &&
           (!request->is_example || problem_set(problem, PROBLEM_INPUT,
                                                "The problem has no numbers. Give it whole and in "
                                                "quotes: --problem 'egcd 240 46'."));
}

bool assignment_read(Assignment *assignment, const char *command, size_t panel, Problem *problem)
{
    Request request = {0};
    if (parse(&request, command, &panel, problem))
        assignment->trace = request_run(&request, NULL, problem);
    request_clear(&request);
    const Trace *trace = assignment->trace;
    if (!trace)
        return false;
    if (panel > trace->panels.count)
        return problem_set(problem, PROBLEM_INPUT,
                           "There is no such panel. Give --panel a number from 1 to %zu.",
                           trace->panels.count);
    assignment->panel = panel ? panel - 1 : trace->main_panel;
    trace_write_command(trace, true, &assignment->command);
    if (assignment->panel != trace->main_panel)
        text_add_format(&assignment->command, " --panel %zu", panel);
    return true;
}

static bool is_short(Watcher *watcher, StepNumber steps)
{
    enum { MOST_STEPS = 50000 };
    (void)watcher;
    return steps < MOST_STEPS;
}

bool assignment_read_question(Assignment *assignment, const char *question, Problem *problem)
{
    Request request = {0};
    if (request_parse_line(&request, question, NULL, problem) && !request.is_example)
        assignment->trace = request_run(&request, &(Watcher){is_short}, problem);
    request_clear(&request);
    if (assignment->trace) {
        assignment->panel = assignment->trace->main_panel;
        trace_write_command(assignment->trace, true, &assignment->command);
    }
    return assignment->trace;
}

bool assignment_is_title(const char *title)
{
    Words words = {0};
    words_split(&words, title);
    const bool names = words.count > 2 && same_ignoring_case(words.items[0], program) &&
                       registry_find(words.items[1]);
    words_clear(&words);
    return names;
}

static bool refuse_title(size_t line, const Problem *cause, Problem *problem)
{
    return problem_set(problem, cause->kind, "The title on line %zu cannot be used. %s", line,
                       cause->message);
}

static bool from_title_row(Assignment *assignment, Marks *marks, const char *text, size_t panel,
                           Problem *problem)
{
    Records records = {0};
    bool read = true;
    const bool parsed = records_parse(&records, text, &(Problem){0});
    for (size_t i = 0;
         parsed && read && !assignment->trace && i < MIN(records.list.count, OPENING_RECORDS);
         i++) {
        const Record *record = &records.list.items[i];
        const char *title = field_text(&records, record_fields(&records, record));
        Problem cause;
        if (!assignment_is_title(title))
            continue;
        /* A semicolon between a shell's quotes, as in a matrix, parts no fields. */
        bool quoted = false;
        for (const char *at = title; record->count > 1 && *at; at++)
            quoted ^= *at == '\'';
        title = quoted ? marks->lines.items[record->line - 1].text : title;
        marks->lines.items[record->line - 1].taken = true;
        assignment->title.line = record->width > 1 && !quoted ? 0 : record->line;
        read = assignment_read(assignment, title, panel, &cause) ||
               refuse_title(record->line, &cause, problem);
    }
    records_clear(&records);
    return read;
}

/* Under a name that no method has today, only a command exactly as we write it makes a title. */
static bool is_our_command(const char *command)
{
    Assignment tried = {0};
    const bool ours = assignment_read_question(&tried, command, &(Problem){0}) &&
                      strcmp(text_string(&tried.command), command) == 0;
    assignment_clear(&tried);
    return ours;
}

static bool from_exported_title(Assignment *assignment, Marks *marks, size_t panel,
                                Problem *problem)
{
    Text command = {0};
    bool read = true;
    const size_t first = marks_opening(marks);
    for (size_t at = first;
         read && !assignment->trace && at < MIN(marks->lines.count, first + OPENING_RECORDS);
         at++) {
        Title title = {.line = at + 1};
        if (!title_read(&title, &command, marks->lines.items[at].text) ||
            (!title.exported && !is_our_command(text_string(&command))))
            continue;
        Problem cause;
        marks->lines.items[at].taken = true;
        assignment->title = title;
        read = assignment_read(assignment, text_string(&command), panel, &cause) ||
               refuse_title(title.line, &cause, problem);
    }
    text_clear(&command);
    return read;
}

bool assignment_from_title(Assignment *assignment, Marks *marks, const char *text, size_t panel,
                           Problem *problem)
{
    Assignment row = {0};
    /* A session pasted from a terminal has the command, and then the export with its own title. */
    const bool read =
        from_title_row(&row, marks, text, panel, problem) &&
        ((row.trace && !row.title.line) || from_exported_title(assignment, marks, panel, problem));
    if (assignment->trace || !read)
        assignment_clear(&row);
    else
        *assignment = row;
    return read;
}

bool assignment_agrees(const Assignment *given, const Assignment *titled, bool any_method,
                       Problem *problem)
{
    const char *asked = text_string(&given->command), *title = text_string(&titled->command);
    return !given->trace || !titled->trace || strcmp(asked, title) == 0 ||
           (any_method && given->trace->method->command == titled->trace->method->command &&
            strcmp(text_string(&given->trace->arguments), text_string(&titled->trace->arguments)) ==
                0) ||
           problem_set(problem, PROBLEM_INPUT,
                       "The title says '%.200s', but --problem says '%.200s'. Correct one of them, "
                       "or leave --problem out.",
                       title, asked);
}

void assignment_clear(Assignment *assignment)
{
    trace_free(assignment->trace);
    text_clear(&assignment->command);
    *assignment = (Assignment){0};
}
