/* The lecturer's page: one file with no script, which reads on a phone and prints. */
#include <string.h>

#include "document/embedded.h"
#include "export/html/page.h"
#include "gradebook/results.h"

enum { BANDS = 10, MOST_MISCONCEPTIONS = 10, PERCENT = 100 };

static void add_element(Page *page, const char *tag, const char *text)
{
    html_print(page, "<%s>", tag);
    for (const char *next = text; *next;) {
        const char *start = next;
        if (code_is_control(utf8_next(&next)))
            html_add(page, "?");
        else
            html_bytes(page, start, (size_t)(next - start));
    }
    html_print(page, "</%.*s>", (int)strcspn(tag, " "), tag);
}

static void add_bar(Page *page, size_t part, size_t whole)
{
    html_print(page, "<td class=\"bar\"><span style=\"width:%zu%%\"></span></td></tr>\n",
               PERCENT * part / MAX(whole, 1));
}

static void add_concerns(Page *page, const char *whose, const Concerns *concerns)
{
    for (size_t i = 0; i < concerns->count; i++) {
        const Concern *concern = &concerns->items[i];
        html_add(page, "<tr>");
        add_element(page, "td", whose);
        html_add(page, "<td>");
        add_element(page, "span", concern->why);
        html_add(page, " ");
        if (concern->detail)
            add_element(page, "span", concern->detail);
        if (concern->path)
            add_element(page, "code", concern->path);
        html_add(page, "</td></tr>\n");
    }
}

static void write_concerns(Page *page, const Gradebook *book)
{
    html_add(page, "<h2>For a person to look at</h2>\n");
    if (!gradebook_count_concerns(book)) {
        html_add(page, "<p>Nothing.</p>\n");
        return;
    }
    html_add(page, "<table class=\"concerns\"><tr><th>Student</th><th>Why</th></tr>\n");
    add_concerns(page, "Unmatched", &book->unmatched);
    for (size_t i = book->first; i < book->end; i++) {
        Text name = {0};
        gradebook_name(&name, book, i);
        add_concerns(page, text_string(&name), &book->standings[i].concerns);
        text_clear(&name);
    }
    html_add(page, "</table>\n");
}

/* Appends the command of a problem, if all students have the same one. */
static void add_kind(Text *out, const Gradebook *book, size_t index)
{
    const char *first = homework_problem(book->homework, book->first, index);
    const size_t length = strcspn(first, " ");
    for (size_t i = book->first; i < book->end; i++)
        if (strncmp(first, homework_problem(book->homework, i, index), length + 1) != 0)
            return;
    text_add_bytes(out, first, length);
}

static void write_problems(Page *page, const Gradebook *book, size_t marked)
{
    html_print(page,
               "<h2>The problems</h2>\n<table><tr><th>Problem</th><th class=\"n\">Full marks</th>"
               "<th class=\"n\">No marks</th><th class=\"n\">Mean of %d</th><th></th></tr>\n",
               FULL_SCORE);
    for (size_t p = 0; p < book->homework->count; p++) {
        size_t sum = 0, full = 0, none = 0;
        for (size_t i = book->first; i < book->end; i++) {
            const Standing *standing = &book->standings[i];
            if (standing->status != STANDING_MARKED)
                continue;
            sum += standing->scores[p];
            full += standing->scores[p] == FULL_SCORE;
            none += standing->scores[p] == 0;
        }
        Text name = {0};
        text_add_format(&name, "%zu. ", p + 1);
        add_kind(&name, book, p);
        html_add(page, "<tr>");
        add_element(page, "td", name.bytes);
        html_print(page,
                   "<td class=\"n\">%zu</td><td class=\"n\">%zu</td><td class=\"n\">%.1f</td>",
                   full, none, (double)sum / (double)marked);
        add_bar(page, sum, marked * FULL_SCORE);
        text_clear(&name);
    }
    html_add(page, "</table>\n");
}

static void write_spread(Page *page, const Gradebook *book, size_t marked)
{
    const unsigned out_of = gradebook_out_of(book), width = MAX(out_of / BANDS, 1);
    size_t counts[BANDS + 1] = {0}, sum = 0, most = 0;
    unsigned lowest = out_of, highest = 0;
    for (size_t i = book->first; i < book->end; i++) {
        const unsigned score = book->standings[i].score;
        if (book->standings[i].status != STANDING_MARKED)
            continue;
        const size_t count = ++counts[MIN(score / width, BANDS)];
        most = MAX(most, count);
        sum += score;
        lowest = MIN(lowest, score);
        highest = MAX(highest, score);
    }
    html_print(page,
               "<h2>The spread</h2>\n<p>Of those marked, the mean is %.1f out of %u, the lowest %u "
               "and the highest %u.</p>\n<table class=\"tight\"><tr><th>Score</th>"
               "<th class=\"n\">Students</th><th></th></tr>\n",
               (double)sum / (double)marked, out_of, lowest, highest);
    for (unsigned band = BANDS + 1; band-- > 0;) {
        html_print(page, "<tr><td>%u", band * width);
        if (band < BANDS && width > 1)
            html_print(page, "&ndash;%u", (band + 1) * width - 1);
        html_print(page, "</td><td class=\"n\">%zu</td>", counts[band]);
        add_bar(page, counts[band], most);
    }
    html_add(page, "</table>\n");
}

static void write_misconceptions(Page *page, const Gradebook *book)
{
    html_add(page, "<h2>The commonest misconceptions</h2>\n");
    if (!book->tallies.count) {
        html_add(page, "<p>No mistake fits a known one.</p>\n");
        return;
    }
    html_add(page, "<table><tr><th class=\"n\">Students</th><th>Misconception</th></tr>\n");
    for (size_t i = 0; i < MIN(book->tallies.count, MOST_MISCONCEPTIONS); i++) {
        const Tally *tally = &book->tallies.items[i];
        html_print(page, "<tr><td class=\"n\">%zu</td><td>", tally->students);
        add_element(page, "b", tally->misconception->name);
        html_add(page, "<br>");
        html_text(page, tally->misconception->sentence);
        html_add(page, "</td></tr>\n");
    }
    html_add(page, "</table>\n");
}

static void add_link(Page *page, const Gradebook *book, size_t student)
{
    Text name = {0};
    feedback_name(&name, book, student);
    html_add(page, "<a href=\"");
    for (const char *c = text_string(&name); *c; c++)
        html_print(page, is_letter(*c) || is_digit(*c) || *c == '.' ? "%c" : "%%%02X",
                   (unsigned char)*c);
    html_add(page, "\">");
    text_truncate(&name, 0);
    gradebook_name(&name, book, student);
    add_element(page, "span", text_string(&name));
    html_add(page, "</a>");
    text_clear(&name);
}

static void write_students(Page *page, const Gradebook *book)
{
    const size_t count = book->homework->count;
    html_add(page, "<h2>The students</h2>\n<div class=\"wide\"><table class=\"tight\"><tr>"
                   "<th>Student</th>");
    for (size_t p = 0; p < count; p++)
        html_print(page, "<th class=\"n\">%zu</th>", p + 1);
    html_add(page, "<th class=\"n\">Total</th><th></th></tr>\n");
    for (size_t i = book->first; i < book->end; i++) {
        const Standing *standing = &book->standings[i];
        html_add(page, "<tr><td>");
        add_link(page, book, i);
        html_add(page, "</td>");
        for (size_t p = 0; standing->status == STANDING_MARKED && p < count; p++)
            html_print(page, "<td class=\"n\">%u</td>", standing->scores[p]);
        if (standing->status == STANDING_MARKED)
            html_print(page, "<td class=\"n\"><b>%u</b></td><td class=\"look\">%s</td></tr>\n",
                       standing->score, standing->concerns.count ? "to look at" : "");
        else
            html_print(page, "<td colspan=\"%zu\" class=\"look\">%s</td></tr>\n", count + 2,
                       standing->status == STANDING_MISSING ? "handed in nothing"
                                                            : "could not be marked");
    }
    html_add(page, "</table></div>\n");
}

void summary_write(Output *output, const Gradebook *book)
{
    const ExportOptions options = {.ascii = book->ascii};
    Page page = {.output = output, .options = &options};
    const size_t marked = gradebook_count(book, STANDING_MARKED);
    Text text = {0};
    html_add(&page,
             PAGE_START "<html lang=\"en\"><head><meta charset=\"utf-8\">\n<meta "
                        "name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    add_element(&page, "title", book->title);
    html_print(&page, "\n<style>\n%s</style></head><body>\n",
               embedded_text("ui/export/html/marks.css"));
    add_element(&page, "h1", book->title);
    results_describe_class(&text, book);
    results_describe_gaps(&text, book);
    add_element(&page, "p", text.bytes);
    text_clear(&text);
    write_concerns(&page, book);
    if (marked) {
        write_problems(&page, book, marked);
        write_misconceptions(&page, book);
        write_spread(&page, book, marked);
    }
    write_students(&page, book);
    html_add(&page, "</body></html>\n");
}
