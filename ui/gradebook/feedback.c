/* What a student gets back. */
#include <string.h>

#include "gradebook/results.h"
#include "report/report.h"

/* The folders of a path are the lecturer's. */
static const char *file_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static void write_problem(Output *output, const Gradebook *book, size_t student, size_t index,
                          const ScoredProblem *scored)
{
    enum { RULE_WIDTH = 78 };
    const Standing *standing = &book->standings[student];
    Lines lines = {0};
    Text text = {0};
    lines_add(&lines, book->ascii);
    line_fill(lines_add(&lines, book->ascii), RULE_WIDTH, "─", STYLE_PLAIN);
    output_lines(output, &lines, "");
    text_add_format(&text, "Problem %zu: %s", index + 1,
                    homework_problem(book->homework, student, index));
    results_paragraph(output, &text, "", book->ascii);
    text_add_format(&text, "%u out of %d. %s", scored->score, FULL_SCORE,
                    scored->basis ? scored->basis : "");
    results_paragraph(output, &text, "", book->ascii);
    if (!scored->attempted)
        return;
    if (standing->paths.count > 1 && scored->file < standing->paths.count) {
        text_add_format(&text, "It is in %s.", file_name(standing->paths.items[scored->file]));
        results_paragraph(output, &text, "", book->ascii);
    }
    report_work(output, &scored->marks, book->ascii);
}

void feedback_write(Output *output, const Gradebook *book, size_t student, const Script *script)
{
    const Standing *standing = &book->standings[student];
    Text text = {0};
    text_add_format(&text, FEEDBACK_START "%s", book->title);
    results_paragraph(output, &text, "", book->ascii);
    text_add(&text, "For ");
    gradebook_name(&text, book, student);
    results_paragraph(output, &text, "", book->ascii);
    text_add(&output->text, "\n");
    if (standing->status == STANDING_MARKED)
        text_add_format(&text, "Score: %u out of %u.%s", standing->score, gradebook_out_of(book),
                        book->answers_only ? " Only the answers were marked." : "");
    else if (standing->status == STANDING_MISSING)
        text_add(&text, "No work of yours was found. If you handed some in, tell your lecturer.");
    else
        text_add(&text, "There is no score yet: your work could not be marked automatically.");
    results_paragraph(output, &text, "", book->ascii);
    if (standing->concerns.count)
        text_add(&output->text, "\nThis needs a person to look at it, so the score may change:\n");
    for (size_t i = 0; i < standing->concerns.count; i++) {
        const Concern *concern = &standing->concerns.items[i];
        const char *name = concern->path ? file_name(concern->path) : NULL;
        if (name && !strstr(concern->why, name))
            text_add_format(&text, "%s: ", name);
        text_add(&text, concern->why);
        results_paragraph(output, &text, "  ", book->ascii);
    }
    for (size_t i = 0; standing->status == STANDING_MARKED && i < script->problems.count; i++)
        write_problem(output, book, student, i, &script->problems.items[i]);
}
