/* numtrace check FILE... --assignment FOLDER: marks a class, and writes its results. */
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "files/xlsx_format.h"
#include "gradebook/results.h"

typedef struct {
    Gradebook book;
    const Format *format;
    const char *path, *feedback; /* or NULL */
    Output output;
} Job;

static bool check_options(const Arguments *arguments, Problem *problem)
{
    static const Flag barred[] = {FLAG_PROBLEM, FLAG_PANEL, FLAG_EDIT};
    for (size_t i = 0; i < COUNT_OF(barred); i++)
        if (arguments->flags[barred[i]])
            return problem_set(problem, PROBLEM_INPUT,
                               "--assignment says what each student was set, so leave out --%s.",
                               flag_info(barred[i])->name);
    if (!arguments->rest.count)
        return problem_set(problem, PROBLEM_INPUT,
                           "Name what was handed in: files, folders or zips. For example: numtrace "
                           "check handed-in.zip --assignment hw3");
    /* A misspelt name must not give a class of zeros. */
    for (size_t i = 0; i < arguments->rest.count; i++) {
        const char *path = arguments->rest.items[i];
        if (strcmp(path, "-") != 0 && access(path, R_OK) != 0)
            return problem_set(problem, PROBLEM_IO,
                               "Cannot read %.200s: %s. Check its name and place.", path,
                               strerror(errno));
    }
    return true;
}

static bool choose_format(Job *job, const Arguments *arguments, Problem *problem)
{
    const Format *format = job->format = arguments_format(arguments, problem);
    if (!format)
        return false;
    if (format == &xlsx_format && (!job->path || strcmp(job->path, "-") == 0) &&
        isatty(STDOUT_FILENO))
        return problem_set(problem, PROBLEM_INPUT,
                           "A spreadsheet needs a file: add -o marks.xlsx.");
    return format == &text_format || format == &csv_format || format == &json_format ||
           format == &xlsx_format ||
           problem_set(problem, PROBLEM_INPUT,
                       "check does not write %s. Use --format text, csv, xlsx or json; --feedback "
                       "FOLDER writes a web page.",
                       format->name);
}

/* Results with nobody's work in them would only replace better ones. */
static bool check_found(const Gradebook *book, Problem *problem)
{
    for (size_t i = book->first; i < book->end; i++)
        if (book->standings[i].handed_in)
            return true;
    return book->unmatched.count || book->alone ||
           problem_set(problem, PROBLEM_INPUT,
                       "There are no files to mark there. Name the zip or the folder of what was "
                       "handed in.");
}

static bool mark_student(Job *job, size_t student, Json *json, Problem *problem)
{
    Script script = {0};
    Output feedback = {0};
    bool done = gradebook_mark(&job->book, student, &script, problem);
    if (done && job->format == &json_format)
        standing_as_json(json, &job->book, student, &script);
    if (done && job->format == &text_format && job->book.alone)
        feedback_write(&job->output, &job->book, student, &script);
    if (done && job->feedback) {
        feedback_write(&feedback, &job->book, student, &script);
        done = feedback_save(&job->book, job->feedback, student, &feedback.text, problem);
    }
    text_clear(&feedback.text);
    script_clear(&script);
    return done;
}

static bool mark_all(Job *job, Problem *problem)
{
    Gradebook *book = &job->book;
    Json json = json_on(&job->output, book->ascii);
    if (job->format == &json_format)
        json_open(&json, NULL, '[');
    for (size_t i = book->first; i < book->end; i++)
        if (output_is_interrupted() || !mark_student(job, i, &json, problem))
            return false;
    gradebook_finish(book);
    if (job->format == &json_format)
        json_close(&json, ']');
    else if (job->format == &csv_format)
        grades_as_csv(&job->output, book);
    else if (job->format == &text_format && !book->alone)
        results_as_table(&job->output, book);
    return job->format != &xlsx_format || grades_as_workbook(&job->output, book, problem);
}

static bool write_summary(const Job *job, Problem *problem)
{
    if (!job->feedback || job->book.alone)
        return true;
    Output page = {0};
    summary_write(&page, &job->book);
    const bool saved = feedback_save(&job->book, job->feedback, NOBODY, &page.text, problem);
    text_clear(&page.text);
    return saved;
}

/* When the results go to a file, the terminal gets the table. What needs a person goes to standard
 * error too, unless it has just been shown there. */
static bool tell(const Job *job, bool to_file, Problem *problem)
{
    const Gradebook *book = &job->book;
    const bool shown = !book->alone && (to_file || job->format == &text_format);
    Output output;
    if (to_file && !book->alone) {
        output_open(&output, NULL, problem);
        results_as_table(&output, book);
        if (!output_close(&output, problem))
            return false;
    }
    const bool told = book->alone
                          ? !to_file && job->format == &text_format && !book->unmatched.count
                          : shown && isatty(STDOUT_FILENO) && isatty(STDERR_FILENO);
    if (!told) {
        output = (Output){0};
        results_list_concerns(&output, book);
        fputs(text_string(&output.text), stderr);
        text_clear(&output.text);
    }
    return true;
}

static Status status_of(const Gradebook *book)
{
    if (book->unmarked || gradebook_count(book, STANDING_UNREADABLE))
        return STATUS_REFUSED;
    for (size_t i = book->first; i < book->end; i++)
        if (book->standings[i].score < gradebook_out_of(book) || book->standings[i].concerns.count)
            return STATUS_MISTAKE;
    return STATUS_DONE;
}

static Status mark_class(Job *job, const Arguments *arguments, Problem *problem)
{
    Gradebook *book = &job->book;
    book->ascii = arguments->flags[FLAG_ASCII];
    book->answers_only = arguments->flags[FLAG_ANSWERS_ONLY];
    if (!results_may_replace(book, job->path, problem))
        return STATUS_REFUSED;
    gradebook_collect(book, &arguments->rest, arguments->flags[FLAG_ASSIGNMENT]);
    if (!check_found(book, problem) ||
        (job->feedback && !feedback_prepare(book, job->feedback, problem)) ||
        !output_open(&job->output, job->path, problem))
        return STATUS_REFUSED;
    const bool to_file = job->output.file != stdout;
    if (!mark_all(job, problem)) {
        output_abandon(&job->output);
        return STATUS_REFUSED;
    }
    return output_close(&job->output, problem) && write_summary(job, problem) &&
                   tell(job, to_file, problem)
               ? status_of(book)
               : STATUS_REFUSED;
}

Status run_check_class(const Arguments *arguments, Problem *problem)
{
    Homework homework = {0};
    Job job = {.path = arguments->flags[FLAG_OUTPUT], .feedback = arguments->flags[FLAG_FEEDBACK]};
    const bool ready =
        check_options(arguments, problem) && choose_format(&job, arguments, problem) &&
        homework_load(&homework, arguments->flags[FLAG_ASSIGNMENT], problem) &&
        gradebook_init(&job.book, &homework, arguments->flags[FLAG_STUDENT], problem);
    const Status status = ready ? mark_class(&job, arguments, problem) : STATUS_REFUSED;
    gradebook_clear(&job.book);
    homework_clear(&homework);
    return status;
}
