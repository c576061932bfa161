/* numtrace check [FILE...]: marks what was worked by hand, in files or in the scratchpad. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "asking/request.h"
#include "commands.h"
#include "document/reading.h"
#include "gradebook/collect.h"
#include "layout/typeset.h"
#include "marking/marking.h"
#include "report/report.h"
#include "scratchpad/scratchpad.h"
#include "terminal/terminal.h"

/* What the options ask for, wherever the work comes from. */
typedef struct {
    const Format *format;
    Assignment given;
    Marking marking;
    bool ascii;
} Check;

static bool is_standard_input(const char *path)
{
    return strcmp(path, "-") == 0;
}

static bool refuse_nothing(Problem *problem)
{
    return problem_set(problem, PROBLEM_INPUT,
                       "check needs a file, or working on standard input; in a terminal it opens a "
                       "scratchpad. For example: numtrace check mine.csv --problem 'egcd 240 46'");
}

static Status mark_text(Submission *submission, const char *text, const Marking *marking)
{
    if (!marking_run(&submission->marks, text, marking, &submission->problem))
        return STATUS_REFUSED;
    return marks_outcome(&submission->marks) == WORK_RIGHT ? STATUS_DONE : STATUS_MISTAKE;
}

/* The files that have been marked so far. */
typedef struct {
    const Marking *marking;
    VECTOR(Submission) submissions;
    Words names;
    Status worst;
    size_t unreadable;
    const struct stat *output; /* the file that -o would replace, or NULL */
    bool output_is_input;
} Pile;

static bool is_report(const char *text)
{
    return starts_with(text, "file,problem,result,") || starts_with(text, "[\n {\"file\": ");
}

static void mark_found(void *context, const Found *found)
{
    Pile *pile = context;
    if (!found->asked && found->text && is_report(found->text))
        return;
    pile->output_is_input |= found->file && pile->output && is_same_file(found->file, pile->output);
    words_add(&pile->names, is_standard_input(found->path) ? "standard input" : found->path);
    Submission submission = {.name = pile->names.items[pile->names.count - 1]};
    Status status = STATUS_REFUSED;
    if (found->text)
        status = mark_text(&submission, found->text, pile->marking);
    else if (found->problem)
        submission.problem = *found->problem;
    if (found->partial && status != STATUS_REFUSED)
        VECTOR_PUSH(submission.marks.notes, "A picture, a formula or a link in it was not read.");
    pile->worst = MAX(pile->worst, status);
    pile->unreadable += status == STATUS_REFUSED;
    VECTOR_PUSH(pile->submissions, submission);
}

/* Nothing at all on standard input means that the file was forgotten. */
static bool mark_standard_input(Pile *pile, Problem *problem)
{
    Text text = {0};
    const bool read =
        read_text_file(&text, "-", problem) &&
        (text_string(&text)[strspn(text_string(&text), " \t\n")] || refuse_nothing(problem));
    if (read)
        mark_found(pile, &(Found){.path = "-", .asked = true, .text = text_string(&text)});
    text_clear(&text);
    return read;
}

static bool mark_paths(Pile *pile, const Words *paths, const char *output, Problem *problem)
{
    for (size_t i = 0; i < paths->count; i++)
        collect(&(Collector){mark_found, pile}, paths->items[i]);
    if (pile->output_is_input)
        return check_not_overwriting(output, output, problem);
    return pile->submissions.count ||
           problem_set(problem, PROBLEM_INPUT,
                       "There are no files to mark in %.200s. Check its name and place.",
                       paths->items[0]);
}

static bool check_paths(const Arguments *arguments, Problem *problem)
{
    const char *output = arguments->flags[FLAG_OUTPUT];
    if (arguments->rest.count == 0)
        return isatty(STDIN_FILENO) ? refuse_nothing(problem)
                                    : check_not_overwriting("/dev/stdin", output, problem);
    for (size_t i = 0; i < arguments->rest.count; i++) {
        const char *path = arguments->rest.items[i];
        if (word_is_option(path))
            return problem_set(problem, PROBLEM_INPUT,
                               "'%s' is not an option of check. A method and its options go inside "
                               "the problem: --problem 'egcd 240 46 -m backward'.",
                               excerpt(path).text);
        if (!check_not_overwriting(is_standard_input(path) ? "/dev/stdin" : path, output, problem))
            return false;
    }
    return true;
}

/* Starts from a zeroed check, whose assignment is to be cleared whatever the outcome. */
static bool read_options(Check *check, const Arguments *arguments, const Format *format,
                         Problem *problem)
{
    if (!format)
        return false;
    if (format != &text_format && format != &csv_format && format != &json_format)
        return problem_set(problem, PROBLEM_INPUT,
                           "check does not write %s. Use --format text, csv or json.",
                           format->name);
    const char *command = arguments->flags[FLAG_PROBLEM];
    uint64_t panel = 0;
    if (!arguments_number(arguments, FLAG_PANEL, 1, NO_PANEL, &panel, problem))
        return false;
    check->format = format;
    check->ascii = arguments->flags[FLAG_ASCII];
    check->marking = (Marking){
        .given = &check->given, .panel = panel, .setter = setter_in(&text_setter, check->ascii)};
    return !command || assignment_read(&check->given, command, panel, problem);
}

static bool report(const Check *check, const char *path, const Submission *submissions,
                   size_t count, Problem *problem)
{
    if (count == 1 && submissions->problem.kind != PROBLEM_NONE) {
        *problem = submissions->problem;
        return false;
    }
    Output output;
    if (!output_open(&output, path, problem))
        return false;
    if (check->format == &csv_format)
        report_as_csv(&output, submissions, count, check->ascii);
    else if (check->format == &json_format)
        report_as_json(&output, submissions, count, check->ascii);
    else if (count > 1)
        report_as_text(&output, submissions, count, check->ascii);
    else
        report_in_full(&output, submissions, check->ascii);
    return output_close(&output, problem);
}

static Status mark_files(const Check *check, const Arguments *arguments, Problem *problem)
{
    const char *output = arguments->flags[FLAG_OUTPUT];
    struct stat replaced;
    Pile pile = {.marking = &check->marking};
    if (output && stat(output, &replaced) == 0 && S_ISREG(replaced.st_mode))
        pile.output = &replaced;
    const bool marked = arguments->rest.count ? mark_paths(&pile, &arguments->rest, output, problem)
                                              : mark_standard_input(&pile, problem);
    const size_t count = pile.submissions.count;
    if (!marked || !report(check, output, pile.submissions.items, count, problem))
        pile.worst = STATUS_REFUSED;
    else if (pile.unreadable)
        problem_set(problem, PROBLEM_INPUT,
                    "%zu of %zu files could not be marked. The report says why.", pile.unreadable,
                    count);
    for (size_t i = 0; i < count; i++)
        marks_clear(&pile.submissions.items[i].marks);
    free(pile.submissions.items);
    words_clear(&pile.names);
    return pile.worst;
}

static Status report_pad(const Check *check, const Scratchpad *pad, Problem *problem)
{
    const bool is_file = pad->file.name.length && !scratchpad_is_unsaved(pad);
    Submission submission = {.name = is_file ? pad->file.name.bytes : "scratchpad"};
    const Status status = mark_text(&submission, text_string(&pad->editor.text), &check->marking);
    const bool reported = report(check, NULL, &submission, 1, problem);
    marks_clear(&submission.marks);
    return reported ? status : STATUS_REFUSED;
}

/* Here -o is a name for the working, so its extension says nothing of the report. */
Status run_scratchpad(const Arguments *arguments, bool *was_blank, Problem *problem)
{
    const char *path = arguments->flags[FLAG_EDIT], *format = arguments->flags[FLAG_FORMAT];
    Check check = {0};
    Status status = STATUS_REFUSED;
    *was_blank = false;
    if (read_options(&check, arguments, format ? format_find(format, problem) : &text_format,
                     problem)) {
        Scratchpad pad;
        scratchpad_init(&pad, &check.marking, arguments->flags[FLAG_OUTPUT], fresh_seed());
        Course course = {0};
        course_begin(&course);
        course_attach(&course, &pad.scene, &pad.notice);
        const bool opened = !path || scratchpad_open(&pad, path, problem);
        scratchpad_offer_recovery(&pad);
        if (opened && terminal_run(&pad.scene, check.ascii, problem) && pad.scene.done) {
            *was_blank = scratchpad_is_blank(&pad);
            status = *was_blank ? STATUS_DONE : report_pad(&check, &pad, problem);
        }
        scratchpad_clear(&pad);
        course_clear(&course);
    }
    assignment_clear(&check.given);
    return status;
}

static bool check_editing(const Arguments *arguments, Problem *problem)
{
    if (arguments->rest.count || arguments->flags[FLAG_OUTPUT])
        return problem_set(problem, PROBLEM_INPUT,
                           "--edit opens one file, and saves to it. Leave out '%s'.",
                           arguments->rest.count ? excerpt(arguments->rest.items[0]).text : "-o");
    return terminal_is_usable() ||
           problem_set(problem, PROBLEM_INPUT,
                       "--edit needs a terminal. Leave it out to print the file's marks.");
}

static bool check_no_class(const Arguments *arguments, Problem *problem)
{
    static const Flag flags[] = {FLAG_STUDENT, FLAG_FEEDBACK, FLAG_ANSWERS_ONLY};
    for (size_t i = 0; i < COUNT_OF(flags); i++)
        if (arguments->flags[flags[i]])
            return problem_set(problem, PROBLEM_INPUT,
                               "--%s is for work that was set from a roster. Add --assignment and "
                               "the folder that numtrace worksheet made.",
                               flag_info(flags[i])->name);
    return true;
}

Status run_check(const Arguments *arguments, Problem *problem)
{
    if (arguments->flags[FLAG_ASSIGNMENT])
        return !arguments->rest.count || check_paths(arguments, problem)
                   ? run_check_class(arguments, problem)
                   : STATUS_REFUSED;
    if (!check_no_class(arguments, problem))
        return STATUS_REFUSED;
    const bool editing = arguments->flags[FLAG_EDIT];
    if (editing && !check_editing(arguments, problem))
        return STATUS_REFUSED;
    if (editing || (arguments->rest.count == 0 && terminal_is_usable()))
        return run_scratchpad(arguments, &(bool){false}, problem);
    Check check = {0};
    const bool ready =
        check_paths(arguments, problem) &&
        read_options(&check, arguments, arguments_format(arguments, problem), problem);
    const Status status = ready ? mark_files(&check, arguments, problem) : STATUS_REFUSED;
    assignment_clear(&check.given);
    return status;
}
