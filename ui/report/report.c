#include "report/report.h"

#include <string.h>

#include "export/csv.h"
#include "report/describe.h"

enum { GAP = 2 };

static bool was_marked(const Submission *submission)
{
    return submission->problem.kind == PROBLEM_NONE;
}

static const char *command_of(const Submission *submission)
{
    return submission->marks.problem ? submission->marks.problem : "";
}

static const char *verdict(const Submission *submission)
{
    static const char *const names[] = {
        [WORK_RIGHT] = "right", [WORK_INCOMPLETE] = "incomplete", [WORK_WRONG] = "wrong"};
    return was_marked(submission) ? names[marks_outcome(&submission->marks)] : "unreadable";
}

/* NULL if there is no problem. */
static const char *answer_name(const Marks *marks)
{
    static const char *const names[] = {
        [FINAL_MISSING] = "missing", [FINAL_RIGHT] = "right", [FINAL_WRONG] = "wrong"};
    return names[marks->answer];
}

static void add_first_mistake(Text *out, const Marks *marks)
{
    const Finding *first = marks_first(marks, FINDING_MISTAKE);
    if (first)
        describe_finding(out, first);
    if (first && first->misconception)
        text_add_format(out, " (%s)", first->misconception->name);
}

static void add_notes(Text *out, const Marks *marks)
{
    for (size_t i = 0; i < marks->notes.count; i++)
        text_add_format(out, "%s%s", out->length ? " " : "", marks->notes.items[i]);
}

static void add_summary(Text *out, const Submission *submission)
{
    if (!was_marked(submission)) {
        text_add_format(out, "unreadable. %s", submission->problem.message);
        return;
    }
    describe_counts(out, &submission->marks);
    text_add(out, submission->marks.counts[FINDING_MISTAKE] ? "; first at " : "");
    add_first_mistake(out, &submission->marks);
    text_add(out, ".");
    add_notes(out, &submission->marks);
}

static void pad_to_widest(Lines *lines)
{
    int widest = 0;
    for (size_t i = 0; i < lines->count; i++)
        widest = MAX(widest, line_width(&lines->items[i]));
    for (size_t i = 0; i < lines->count; i++)
        line_pad(&lines->items[i], widest + GAP);
}

void report_as_text(Output *output, const Submission *submissions, size_t count, bool ascii)
{
    Lines lines = {0};
    for (size_t i = 0; i < count; i++)
        line_add(lines_add(&lines, ascii), submissions[i].name, STYLE_PLAIN);
    pad_to_widest(&lines);
    for (size_t i = 0; i < count; i++)
        line_add(&lines.items[i], excerpt(command_of(&submissions[i])).text, STYLE_PLAIN);
    pad_to_widest(&lines);
    for (size_t i = 0; i < count; i++)
        if (was_marked(&submissions[i]) && submissions[i].marks.asked)
            line_add_format(&lines.items[i], STYLE_PLAIN, "%zu/%zu", submissions[i].marks.right,
                            submissions[i].marks.asked);
    pad_to_widest(&lines);
    for (size_t i = 0; i < count; i++) {
        Text summary = {0};
        add_summary(&summary, &submissions[i]);
        line_add(&lines.items[i], text_string(&summary), STYLE_PLAIN);
        text_clear(&summary);
    }
    output_lines(output, &lines, "");
}

void report_add_inert(Text *out, const char *field, const char *separators)
{
    bool starts = true;
    for (const char *c = field; *c; c++) {
        if (starts && is_one_of(*c, "=+-@"))
            text_add_char(out, '\'');
        starts = is_one_of(*c, separators) || is_one_of(*c, "\t\r\n") ||
                 (starts && is_one_of(*c, " \""));
        text_add_char(out, *c);
    }
}

static void add_inert_field(Text *out, const char *field, bool first, bool ascii)
{
    Line line = {.ascii = ascii};
    Text shown = {0}, inert = {0};
    line_add(&line, field, STYLE_PLAIN);
    line_write(&line, &shown);
    report_add_inert(&inert, text_string(&shown), ";");
    csv_add_field(out, text_string(&inert), first);
    line_clear(&line);
    text_clear(&shown);
    text_clear(&inert);
}

static void add_csv_count(Text *out, const Submission *submission, size_t count)
{
    text_add(out, ",");
    if (was_marked(submission))
        text_add_count(out, count);
}

void report_as_csv(Output *output, const Submission *submissions, size_t count, bool ascii)
{
    Text *out = &output->text;
    text_add(out, "file,problem,result,right,cells");
    for (FindingKind kind = 0; kind < FINDING_KINDS; kind++)
        csv_add_field(out, finding_words[kind].key, false);
    text_add(out, ",first_mistake,message,answer");
    csv_end_record(out);
    for (const Submission *submission = submissions; submission < submissions + count;
         submission++) {
        const Marks *marks = &submission->marks;
        Text first = {0}, message = {0};
        add_inert_field(out, submission->name, true, ascii);
        add_inert_field(out, command_of(submission), false, ascii);
        csv_add_field(out, verdict(submission), false);
        add_csv_count(out, submission, marks->right);
        add_csv_count(out, submission, marks->asked);
        for (FindingKind kind = 0; kind < FINDING_KINDS; kind++)
            add_csv_count(out, submission, marks->counts[kind]);
        text_add(&message, submission->problem.message);
        if (was_marked(submission)) {
            add_first_mistake(&first, marks);
            add_notes(&message, marks);
        }
        add_inert_field(out, text_string(&first), false, ascii);
        add_inert_field(out, text_string(&message), false, ascii);
        csv_add_field(out, was_marked(submission) && answer_name(marks) ? answer_name(marks) : "",
                      false);
        csv_end_record(out);
        text_clear(&first);
        text_clear(&message);
    }
}

static void json_position(Json *json, const char *key, size_t position)
{
    if (position)
        json_count(json, key, position);
    else
        json_string(json, key, NULL);
}

static void json_finding(Json *json, const Finding *finding)
{
    json_break(json);
    json_open(json, NULL, '{');
    json_string(json, "kind", finding_words[finding->kind].name);
    json_position(json, "line", finding->line);
    json_position(json, "row", finding->row);
    json_string(json, "column", finding->column);
    json_string(json, "written", finding->written);
    json_string(json, "right", finding->right);
    json_string(json, "formula", finding->formula);
    json_open(json, "slips", '[');
    if (finding->misconception)
        json_string(json, NULL, finding->misconception->name);
    json_close(json, ']');
    json_string(json, "why", finding->why);
    json_string(json, "command", finding->command);
    json_position(json, "step", finding->step);
    json_close(json, '}');
}

static void json_marks(Json *json, const Marks *marks)
{
    json_count(json, "right", marks->right);
    json_count(json, "cells", marks->asked);
    for (FindingKind kind = 0; kind < FINDING_KINDS; kind++)
        json_count(json, finding_words[kind].key, marks->counts[kind]);
    json_count(json, "claims", marks->claims);
    json_string(json, "answer", answer_name(marks));
    json_open(json, "unread", '[');
    for (size_t i = 0; i < marks->lines.count; i++)
        if (marks->lines.items[i].mark == LINE_UNREAD)
            json_count(json, NULL, i + 1);
    json_close(json, ']');
    json_open(json, "notes", '[');
    for (size_t i = 0; i < marks->notes.count; i++)
        json_string(json, NULL, marks->notes.items[i]);
    json_close(json, ']');
    json_open(json, "findings", '[');
    for (size_t i = 0; i < marks->findings.count; i++)
        json_finding(json, &marks->findings.items[i]);
    json_close(json, ']');
}

void report_json_fields(Json *json, const Submission *submission)
{
    json_string(json, "file", submission->name);
    json_string(json, "problem", submission->marks.problem);
    json_string(json, "result", verdict(submission));
    if (was_marked(submission))
        json_marks(json, &submission->marks);
    else
        json_string(json, "message", submission->problem.message);
}

void report_as_json(Output *output, const Submission *submissions, size_t count, bool ascii)
{
    Json json = json_on(output, ascii);
    json_open(&json, NULL, '[');
    for (const Submission *submission = submissions; submission < submissions + count;
         submission++) {
        json_break(&json);
        json_open(&json, NULL, '{');
        report_json_fields(&json, submission);
        json_close(&json, '}');
    }
    json_close(&json, ']');
}
