/* The report on one file, for the student. */
#include <ctype.h>
#include <string.h>

#include "report/describe.h"
#include "report/report.h"

enum { PAGE_WIDTH = 80, INDENT = 2, SHORT_TEXT = 200, MOST_MISSING_LISTED = 12 };

typedef struct {
    Output *output;
    Text text; /* the paragraph being put together */
    bool ascii;
    bool part; /* the marks are of one problem among others in the file */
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
    describe_finding(&page->text, finding);
    end_paragraph(page, false);
    write_labelled(page, "", finding->formula);
    write_labelled(page, "From your own values: ", finding->own_formula);
    if (finding->misconception) {
        text_add_format(&page->text, "Likely slip: %s. %s", finding->misconception->name,
                        finding->misconception->sentence);
        end_paragraph(page, true);
    }
    write_labelled(page, "Done rightly: ", finding->rightly);
    if (!finding->command)
        return;
    text_add_format(&page->text, "See numtrace %s", finding->command);
    if (finding->step)
        text_add_format(&page->text, " --step %u", finding->step);
    end_paragraph(page, true);
}

/* Cells of one row share a line. Returns the last finding that it took. */
static const Finding *write_entry(Page *page, const Finding *finding, const Finding *end)
{
    const Finding *last = finding;
    Finding row = *finding;
    row.column = NULL;
    if (finding->written || finding->why)
        describe_finding(&page->text, finding);
    else
        describe_place(&page->text, &row);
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
    /* A line that follows has its mark beside it, which says all. */
    if (!first || (kind == FINDING_FOLLOWS && first->why))
        return;
    if (finding_words[kind].heading)
        text_add_format(&page->output->text, "\n%s\n", finding_words[kind].heading);
    const Finding *end = marks->findings.items + marks->findings.count;
    const size_t most = kind == FINDING_MISSING_ROW ? MOST_MISSING_LISTED : MOST_FINDINGS;
    size_t listed = 0;
    for (const Finding *finding = first; finding < end && listed < most; finding++) {
        listed += finding->kind == kind;
        if (finding->kind == kind && kind == FINDING_MISTAKE)
            write_mistake(page, finding, finding == first);
        else if (finding->kind == kind)
            finding = write_entry(page, finding, end);
    }
    if (marks->counts[kind] > most)
        text_add_format(&page->output->text, "  and %zu more\n", marks->counts[kind] - most);
}

/* A table or a sheet that is all right needs no listing. */
static bool has_working(const Marks *marks)
{
    for (size_t i = 0; i < marks->lines.count; i++)
        if (marks->lines.items[i].taken ? marks->lines.items[i].mark >= LINE_UNREAD
                                        : marks->lines.items[i].mark != LINE_PASSED)
            return true;
    return false;
}

/* Of a long text, only the lines near the first few that need attention. */
static bool is_listed(const Marks *marks, size_t at, size_t listed)
{
    enum { AROUND = 2 };
    for (size_t i = at - MIN(at, AROUND);
         listed < SHORT_TEXT && i <= MIN(at + AROUND, marks->lines.count - 1); i++)
        if (marks->lines.items[i].mark >= LINE_UNREAD)
            return true;
    return false;
}

static void write_line(Page *page, const MarkedLine *marked, size_t number, int digits)
{
    enum { LONGEST_LINE = 600 };
    Lines lines = {0};
    Line *line = lines_add(&lines, page->ascii);
    line_add_format(line, STYLE_PLAIN, "%*zu %s ", digits, number,
                    line_mark_sign(marked->mark, page->ascii));
    const int margin = line_width(line);
    line_add(line, strlen(marked->text) > LONGEST_LINE ? excerpt(marked->text).text : marked->text,
             STYLE_PLAIN);
    const char *note = marked->note ? marked->note : marked->mark == LINE_UNREAD ? "" : NULL;
    if (note &&
        INDENT + line_width(line) + (int)strlen(note) + (int)strlen("   [unread: ]") > PAGE_WIDTH)
        line_pad(line = lines_add(&lines, page->ascii), margin);
    if (note)
        line_add_format(line, STYLE_PLAIN, "   [%s%s%s]",
                        marked->mark == LINE_UNREAD ? "unread" : "",
                        marked->mark == LINE_UNREAD && *note ? ": " : "", note);
    output_lines(page->output, &lines, "  ");
}

static bool is_blank(const MarkedLine *line)
{
    return !line->text || !line->text[strspn(line->text, " \t,")];
}

static void write_lines(Page *page, const Marks *marks)
{
    size_t written = marks->lines.count;
    for (size_t at = 0; page->part && at < marks->lines.count; at++)
        written -= is_blank(&marks->lines.items[at]);
    int digits = 1;
    for (size_t rest = marks->lines.count; rest >= DECIMAL; rest /= DECIMAL)
        digits++;
    for (size_t at = 0, listed = 0, last = SIZE_MAX - 1; at < marks->lines.count; at++) {
        if (page->part && is_blank(&marks->lines.items[at])) {
            last += last + 1 == at;
            continue;
        }
        if (written > SHORT_TEXT && !is_listed(marks, at, listed))
            continue;
        text_add(&page->output->text, last + 1 == at ? "" : "\n");
        write_line(page, &marks->lines.items[at], at + 1, digits);
        last = at;
        listed++;
    }
}

static void write_key(Page *page, const Marks *marks)
{
    static const char *const meanings[] = {[LINE_GIVEN] = "taken as given",
                                           [LINE_FOLLOWS] = "follows from a mistake",
                                           [LINE_UNREAD] =
                                               "neither right nor wrong: I could not read it",
                                           [LINE_MISTAKE] = NULL};
    bool seen[COUNT_OF(meanings)] = {false};
    for (size_t i = 0; i < marks->lines.count; i++)
        seen[marks->lines.items[i].mark] = true;
    for (LineMark mark = 0; mark < COUNT_OF(meanings); mark++)
        if (seen[mark] && meanings[mark])
            text_add_format(&page->text, "%s%s%s%s", page->text.length ? ";  " : "",
                            line_mark_sign(mark, page->ascii),
                            strchr(line_mark_sign(mark, page->ascii), ' ') ? "" : " ",
                            meanings[mark]);
    if (page->text.length) {
        text_add(&page->output->text, "\n");
        end_paragraph(page, true);
    }
}

static void write_work(Page *page, const Marks *marks)
{
    for (size_t i = 0; i < marks->notes.count; i++) {
        text_add(&page->text, marks->notes.items[i]);
        end_paragraph(page, false);
    }
    if (page->part || has_working(marks)) {
        write_lines(page, marks);
        write_key(page, marks);
    }
    for (FindingKind kind = 0; kind < FINDING_KINDS; kind++)
        write_findings(page, marks, kind);
}

void report_in_full(Output *output, const Submission *submission, bool ascii)
{
    const Marks *marks = &submission->marks;
    Page page = {.output = output, .ascii = ascii};
    text_add_format(&page.text, "%s: ", submission->name);
    describe_value(&page.text, marks->problem
                                   ? marks->problem
                                   : "no problem is named, so each line is judged by itself");
    end_paragraph(&page, false);
    if (marks->asked)
        text_add_format(&page.text, "%zu of %zu cells%s ", marks->right, marks->asked,
                        marks_outcome(marks) == WORK_RIGHT ? ":" : " right;");
    else if (marks->claims)
        text_add_format(&page.text, "%zu step%s checked: ", marks->claims,
                        marks->claims == 1 ? "" : "s");
    describe_counts(&page.text, marks);
    page.text.bytes[0] = (char)toupper((unsigned char)page.text.bytes[0]);
    text_add(&page.text, ".");
    end_paragraph(&page, false);
    write_work(&page, marks);
}

void report_work(Output *output, const Marks *marks, bool ascii)
{
    write_work(&(Page){.output = output, .ascii = ascii, .part = true}, marks);
}
