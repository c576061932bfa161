/* A table that was handed in, marked and reported in every way. */
#include "document/reading.h"
#include "fuzzing.h"
#include "marking/assignment.h"
#include "marking/report.h"

static const char untitled_problem[] = "egcd 240 46";

static bool mark(Submission *submission, const Records *records, bool ascii)
{
    Problem *problem = &submission->problem;
    Assignment assignment = {0};
    const bool marked =
        assignment_from_title(&assignment, records, 0, problem) &&
        (assignment.trace || assignment_read(&assignment, untitled_problem, 0, problem)) &&
        marks_make(&submission->marks, records, assignment.trace, assignment.panel, ascii, problem);
    text_add(&submission->command, text_string(&assignment.command));
    assignment_clear(&assignment);
    return marked;
}

static void report(const Submission *submission, bool marked, bool ascii)
{
    Output output = {0};
    if (marked)
        report_in_full(&output, submission, ascii);
    report_as_text(&output, submission, 1, ascii);
    report_as_json(&output, submission, 1, ascii);
    require_printable(&output.text, "\n");
    text_truncate(&output.text, 0);
    report_as_csv(&output, submission, 1, ascii);
    require_printable(&output.text, "\r\n");
    text_clear(&output.text);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    /* The length chooses, so that an input stays a file that numtrace itself can be given. */
    const bool ascii = length % 2;
    Text text = {0};
    Records records = {0};
    Submission submission = {.name = "table.csv"};
    const bool marked = decode_text(&text, bytes, length, submission.name, &submission.problem) &&
                        records_parse(&records, text_string(&text), &submission.problem) &&
                        mark(&submission, &records, ascii);
    /* As in the program, the marks must outlive what they were made from. */
    records_clear(&records);
    text_clear(&text);
    if (marked) {
        require(submission.marks.right <= submission.marks.asked, "no score passes full marks",
                text_string(&submission.command));
    } else {
        require_fair_refusal(&submission.problem);
        marks_clear(&submission.marks);
    }
    report(&submission, marked, ascii);
    marks_clear(&submission.marks);
    text_clear(&submission.command);
    return 0;
}
