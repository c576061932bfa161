/* The class's marks in the terminal, and what needs a person. */
#include <string.h>

#include "gradebook/results.h"

enum { PAGE_WIDTH = 80, WIDEST_NAME = 28, WIDEST_ID = 24, SCORE_WIDTH = 4, TOTAL_WIDTH = 7 };
enum { GAP = 2, REMARK_WIDTH = 12 };

typedef struct {
    int name, id;
    size_t problems; /* that have a column: all or none */
} Widths;

void results_paragraph(Output *output, Text *text, const char *indent, bool ascii)
{
    Lines lines = {0};
    lines_add_text(&lines, text_string(text), STYLE_PLAIN, PAGE_WIDTH - (int)strlen(indent), ascii);
    output_lines(output, &lines, indent);
    text_clear(text);
}

void results_describe_class(Text *out, const Gradebook *book)
{
    const size_t count = book->end - book->first, missing = gradebook_count(book, STANDING_MISSING),
                 unreadable = gradebook_count(book, STANDING_UNREADABLE);
    text_add_format(out, "%zu student%s: %zu marked", count, count == 1 ? "" : "s",
                    gradebook_count(book, STANDING_MARKED));
    if (missing)
        text_add_format(out, ", %zu handed in nothing", missing);
    if (unreadable)
        text_add_format(out, ", %zu could not be marked", unreadable);
    text_add(out, book->answers_only ? ". Only the answers were marked." : ".");
}

void results_describe_gaps(Text *out, const Gradebook *book)
{
    if (gradebook_count(book, STANDING_MISSING))
        text_add(out, book->unmatched.count
                          ? " Those who handed in nothing have an empty cell in the gradebook, "
                            "since an unmatched file may be theirs."
                          : " Those who handed in nothing have 0 in the gradebook.");
    if (gradebook_count(book, STANDING_UNREADABLE))
        text_add(out, " Those who could not be marked have an empty cell.");
}

static int width_of(const char *text, bool ascii)
{
    Line line = {.ascii = ascii};
    line_add(&line, text, STYLE_PLAIN);
    const int width = line_width(&line);
    line_clear(&line);
    return width;
}

static Widths measure(const Gradebook *book)
{
    Widths widths = {(int)strlen("Student"), (int)strlen("ID"), book->homework->count};
    for (size_t i = book->first; i < book->end; i++) {
        const Student *student = &book->homework->roster.students.items[i];
        const int name = width_of(student->name, book->ascii),
                  id = width_of(student->id, book->ascii);
        widths.name = MAX(widths.name, MIN(name, WIDEST_NAME));
        widths.id = MAX(widths.id, MIN(id, WIDEST_ID));
    }
    const int room = PAGE_WIDTH - widths.id - GAP - TOTAL_WIDTH - REMARK_WIDTH;
    const int left = room - (int)widths.problems * SCORE_WIDTH;
    if (left < MIN(widths.name, WIDEST_NAME / 2))
        widths.problems = 0;
    else
        widths.name = MIN(widths.name, left);
    return widths;
}

static Line *begin_row(Lines *lines, Widths widths, const char *name, const char *id, bool ascii)
{
    Line *line = lines_add(lines, ascii);
    line_add(line, name, STYLE_PLAIN);
    line_shorten(line, widths.name);
    line_pad(line, widths.name + GAP);
    line_add(line, id, STYLE_PLAIN);
    line_shorten(line, widths.name + GAP + widths.id);
    line_pad(line, widths.name + GAP + widths.id);
    return line;
}

static void write_row(Output *output, const Gradebook *book, Widths widths, size_t at)
{
    const Student *student = &book->homework->roster.students.items[at];
    const Standing *standing = &book->standings[at];
    Lines lines = {0};
    Line *line = begin_row(&lines, widths, student->name, student->id, book->ascii);
    const int scores_end = line_width(line) + (int)widths.problems * SCORE_WIDTH;
    for (size_t i = 0; standing->status == STANDING_MARKED && i < widths.problems; i++)
        line_add_format(line, STYLE_PLAIN, "%*u", SCORE_WIDTH, standing->scores[i]);
    line_pad(line, scores_end);
    if (gradebook_has_grade(book, at))
        line_add_format(line, STYLE_PLAIN, "%*u", TOTAL_WIDTH, standing->score);
    line_pad(line, scores_end + TOTAL_WIDTH + GAP);
    line_add(line,
             standing->status == STANDING_MISSING      ? "missing"
             : standing->status == STANDING_UNREADABLE ? "unreadable"
             : standing->concerns.count                ? "see below"
                                                       : "",
             STYLE_PLAIN);
    output_lines(output, &lines, "");
}

static void write_concerns(Output *output, const Concerns *concerns, bool ascii)
{
    Text text = {0};
    const char *last = NULL;
    for (size_t i = 0; i < concerns->count; i++) {
        const Concern *concern = &concerns->items[i];
        if (concern->path && !(last && strcmp(last, concern->path) == 0)) {
            text_add(&text, concern->path);
            results_paragraph(output, &text, "  ", ascii);
        }
        last = concern->path;
        text_add_format(&text, "%s %s", concern->why, concern->detail ? concern->detail : "");
        results_paragraph(output, &text, last ? "    " : "  ", ascii);
    }
}

void results_list_concerns(Output *output, const Gradebook *book)
{
    Text text = {0};
    const size_t count = gradebook_count_concerns(book);
    if (count)
        text_add_format(&output->text, "For a person to look at (%zu):\n", count);
    for (size_t i = book->first; i < book->end; i++) {
        if (!book->standings[i].concerns.count)
            continue;
        gradebook_name(&text, book, i);
        results_paragraph(output, &text, "", book->ascii);
        write_concerns(output, &book->standings[i].concerns, book->ascii);
    }
    if (book->unmatched.count)
        text_add(&output->text, "Unmatched files. To mark one, give it alone with --student ID.\n");
    write_concerns(output, &book->unmatched, book->ascii);
}

void results_as_table(Output *output, const Gradebook *book)
{
    const Widths widths = measure(book);
    Text text = {0};
    text_add_format(&text, TABLE_START "%s, out of %u", book->title, gradebook_out_of(book));
    results_paragraph(output, &text, "", book->ascii);
    Lines lines = {0};
    lines_add(&lines, book->ascii);
    Line *line = begin_row(&lines, widths, "Student", "ID", book->ascii);
    for (size_t i = 0; i < widths.problems; i++)
        line_add_format(line, STYLE_PLAIN, "%*zu", SCORE_WIDTH, i + 1);
    line_add_format(line, STYLE_PLAIN, "%*s", TOTAL_WIDTH, "Total");
    const int width = line_width(line);
    line_fill(lines_add(&lines, book->ascii), width, "─", STYLE_PLAIN);
    output_lines(output, &lines, "");
    for (size_t i = book->first; i < book->end; i++)
        write_row(output, book, widths, i);
    text_add(&output->text, "\n");
    results_describe_class(&text, book);
    results_describe_gaps(&text, book);
    results_paragraph(output, &text, "", book->ascii);
    text_add(&output->text, gradebook_count_concerns(book) ? "\n" : "Nothing needs a person.\n");
    results_list_concerns(output, book);
}
