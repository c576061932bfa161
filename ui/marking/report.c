#include "marking/report.h"

#include <string.h>

#include "export/csv.h"
#include "export/json_writer.h"

enum { PAGE_WIDTH = 80, INDENT = 2, GAP = 2, LONGEST_VALUE = 120 };

static const struct {
    const char *name, *key; /* in data: of one finding, and of their count */
    const char *one, *many; /* after a count */
    const char *heading;    /* of their list */
} kinds[FINDING_KINDS] = {
    [FINDING_MISTAKE] = {"mistake", "mistakes", "mistake", "mistakes", NULL},
    [FINDING_FOLLOWS] = {"follows", "follow_through", "follows from an earlier mistake",
                         "follow from an earlier mistake",
                         "Worked correctly, but from an earlier mistake:"},
    [FINDING_UNANSWERED] = {"unanswered", "unanswered", "unanswered", "unanswered", "Unanswered:"},
    [FINDING_MISSING_ROW] = {"missing_row", "missing_rows", "row missing", "rows missing",
                             "Missing:"},
    [FINDING_EXTRA_ROW] = {"extra_row", "extra_rows", "extra row", "extra rows",
                           "Extra rows, which the table does not have:"}};

static bool was_marked(const Submission *submission)
{
    return submission->problem.kind == PROBLEM_NONE;
}

static const char *verdict(const Submission *submission)
{
    if (!was_marked(submission))
        return "unreadable";
    const Marks *marks = &submission->marks;
    return marks_all_right(marks)                                               ? "right"
           : marks->counts[FINDING_MISTAKE] || marks->counts[FINDING_EXTRA_ROW] ? "wrong"
                                                                                : "incomplete";
}

static void add_place(Text *out, const Finding *finding)
{
    if (finding->line)
        text_add_format(out, "line %zu%s", finding->line, finding->row ? ", " : "");
    if (finding->row)
        text_add_format(out, "row %s", finding->row_name);
    if (finding->column)
        text_add_format(out, ", column %s", finding->column);
}

static void add_value(Text *out, const char *value)
{
    text_add(out, strlen(value) > LONGEST_VALUE ? excerpt(value).text : value);
}

static void add_correction(Text *out, const Finding *finding)
{
    add_place(out, finding);
    text_add(out, ": ");
    add_value(out, finding->written);
    text_add(out, " should be ");
    add_value(out, *finding->right ? finding->right : "left empty");
}

static void add_counts(Text *out, const Marks *marks)
{
    const char *separator = "";
    for (FindingKind kind = 0; kind < FINDING_KINDS; kind++) {
        const size_t count = marks->counts[kind];
        if (count) {
            text_add_format(out, "%s%zu %s", separator, count,
                            count == 1 ? kinds[kind].one : kinds[kind].many);
            separator = ", ";
        }
    }
    text_add(out, marks_all_right(marks) ? "all right" : "");
}

static void add_first_mistake(Text *out, const Marks *marks)
{
    const Finding *first = marks_first(marks, FINDING_MISTAKE);
    if (first)
        add_correction(out, first);
    if (first && first->slips) {
        text_add(out, " (");
        slips_write(out, first->slips);
        text_add(out, ")");
    }
}

static void add_notes(Text *out, const Marks *marks)
{
    for (size_t i = 0; i < marks->notes.count; i++)
        text_add_format(out, "%s%s", out->length ? " " : "", marks->notes.items[i]);
}

typedef struct {
    Output *output;
    Text text; /* the paragraph being put together */
    bool ascii;
} Page;

/* Lines let no control character through. */
static void end_paragraph(Page *page, bool indented)
{
    Lines lines = {0};
    lines_add_text(&lines, text_string(&page->text), STYLE_PLAIN, PAGE_WIDTH - INDENT, page->ascii);
    output_lines(page->output, &lines, indented ? "  " : "");
    text_clear(&page->text);
}

static void write_labelled(Page *page, const char *label, const char *text)
{
    if (!text)
        return;
    text_add_format(&page->text, "%s%s", label, text);
    end_paragraph(page, true);
}

static void write_mistake(Page *page, const Finding *finding, bool first)
{
    text_add(&page->output->text, "\n");
    text_add(&page->text, first ? "First mistake at " : "New mistake at ");
    add_correction(&page->text, finding);
    end_paragraph(page, false);
    write_labelled(page, "", finding->formula);
    write_labelled(page, "From your own values: ", finding->own_formula);
    for (Slip slip = 0; slip < SLIP_COUNT; slip++) {
        if (finding->slips & SLIP_BIT(slip)) {
            text_add_format(&page->text, "%s: %s. %s",
                            finding->slips % SLIP_BIT(slip) ? "Or" : "Likely slip", slip_name(slip),
                            slip_advice(slip));
            end_paragraph(page, true);
        }
    }
}

/* Cells of one row share a line. Returns the last finding that it took. */
static const Finding *write_entry(Page *page, const Finding *finding, const Finding *end)
{
    const Finding *last = finding;
    Finding row = *finding;
    row.column = NULL;
    if (finding->written)
        add_correction(&page->text, finding);
    else
        add_place(&page->text, &row);
    if (finding->kind == FINDING_UNANSWERED)
        text_add_format(&page->text, ": %s", finding->column);
    while (finding->kind == FINDING_UNANSWERED && last + 1 < end && last[1].kind == finding->kind &&
           last[1].row == finding->row)
        text_add_format(&page->text, ", %s", (++last)->column);
    end_paragraph(page, true);
    return last;
}

static void write_findings(Page *page, const Marks *marks, FindingKind kind)
{
    const Finding *first = marks_first(marks, kind);
    if (!first)
        return;
    if (kinds[kind].heading)
        text_add_format(&page->output->text, "\n%s\n", kinds[kind].heading);
    const Finding *end = marks->findings.items + marks->findings.count;
    for (const Finding *finding = first; finding < end; finding++) {
        if (finding->kind == kind && kind == FINDING_MISTAKE)
            write_mistake(page, finding, finding == first);
        else if (finding->kind == kind)
            finding = write_entry(page, finding, end);
    }
    if (marks->counts[kind] > MOST_FINDINGS)
        text_add_format(&page->output->text, "  and %zu more\n",
                        marks->counts[kind] - MOST_FINDINGS);
}

void report_in_full(Output *output, const Submission *submission, bool ascii)
{
    const Marks *marks = &submission->marks;
    Page page = {.output = output, .ascii = ascii};
    text_add_format(&page.text, "%s: ", submission->name);
    add_value(&page.text, text_string(&submission->command));
    end_paragraph(&page, false);
    text_add_format(&page.text, "%zu of %zu cells%s ", marks->right, marks->asked,
                    marks_all_right(marks) ? ":" : " right;");
    add_counts(&page.text, marks);
    text_add(&page.text, ".");
    end_paragraph(&page, false);
    for (size_t i = 0; i < marks->notes.count; i++) {
        text_add(&page.text, marks->notes.items[i]);
        end_paragraph(&page, false);
    }
    for (FindingKind kind = 0; kind < FINDING_KINDS; kind++)
        write_findings(&page, marks, kind);
}

static void add_summary(Text *out, const Submission *submission)
{
    if (!was_marked(submission)) {
        text_add_format(out, "unreadable. %s", submission->problem.message);
        return;
    }
    add_counts(out, &submission->marks);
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
        line_add(&lines.items[i], excerpt(text_string(&submissions[i].command)).text, STYLE_PLAIN);
    pad_to_widest(&lines);
    for (size_t i = 0; i < count; i++)
        if (was_marked(&submissions[i]))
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

/* An apostrophe keeps a spreadsheet from taking the field for a formula. One that is set to split
 * at semicolons would start a field after each of those too. */
static void add_inert_field(Text *out, const char *field, bool first, bool ascii)
{
    Line line = {.ascii = ascii};
    Text shown = {0}, inert = {0};
    line_add(&line, field, STYLE_PLAIN);
    line_write(&line, &shown);
    bool starts = true;
    for (const char *c = text_string(&shown); *c; c++) {
        if (starts && is_one_of(*c, "=+-@"))
            text_add_char(&inert, '\'');
        starts = *c == ';' || (starts && is_one_of(*c, " \""));
        text_add_char(&inert, *c);
    }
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
        csv_add_field(out, kinds[kind].key, false);
    text_add(out, ",first_mistake,message");
    csv_end_record(out);
    for (const Submission *submission = submissions; submission < submissions + count;
         submission++) {
        const Marks *marks = &submission->marks;
        Text first = {0}, message = {0};
        add_inert_field(out, submission->name, true, ascii);
        add_inert_field(out, text_string(&submission->command), false, ascii);
        csv_add_field(out, verdict(submission), false);
        add_csv_count(out, submission, marks->right);
        add_csv_count(out, submission, marks->asked);
        for (FindingKind kind = 0; kind < FINDING_KINDS; kind++)
            add_csv_count(out, submission, marks->counts[kind]);
        add_first_mistake(&first, marks);
        text_add(&message, submission->problem.message);
        add_notes(&message, marks);
        add_inert_field(out, text_string(&first), false, ascii);
        add_inert_field(out, text_string(&message), false, ascii);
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
    json_string(json, "kind", kinds[finding->kind].name);
    json_position(json, "line", finding->line);
    json_position(json, "row", finding->row);
    json_string(json, "column", finding->column);
    json_string(json, "written", finding->written);
    json_string(json, "right", finding->right);
    json_string(json, "formula", finding->formula);
    json_open(json, "slips", '[');
    for (Slip slip = 0; slip < SLIP_COUNT; slip++)
        if (finding->slips & SLIP_BIT(slip))
            json_string(json, NULL, slip_name(slip));
    json_close(json, ']');
    json_close(json, '}');
}

static void json_marks(Json *json, const Marks *marks)
{
    json_count(json, "right", marks->right);
    json_count(json, "cells", marks->asked);
    for (FindingKind kind = 0; kind < FINDING_KINDS; kind++)
        json_count(json, kinds[kind].key, marks->counts[kind]);
    json_open(json, "notes", '[');
    for (size_t i = 0; i < marks->notes.count; i++)
        json_string(json, NULL, marks->notes.items[i]);
    json_close(json, ']');
    json_open(json, "findings", '[');
    for (size_t i = 0; i < marks->findings.count; i++)
        json_finding(json, &marks->findings.items[i]);
    json_close(json, ']');
}

void report_as_json(Output *output, const Submission *submissions, size_t count, bool ascii)
{
    Json json = json_on(output, ascii);
    json_open(&json, NULL, '[');
    for (const Submission *submission = submissions; submission < submissions + count;
         submission++) {
        json_break(&json);
        json_open(&json, NULL, '{');
        json_string(&json, "file", submission->name);
        json_string(&json, "problem", submission->command.bytes);
        json_string(&json, "result", verdict(submission));
        if (was_marked(submission))
            json_marks(&json, &submission->marks);
        else
            json_string(&json, "message", submission->problem.message);
        json_close(&json, '}');
    }
    json_close(&json, ']');
}
