/* numtrace lesson [NAME | FILE.md]: lists the lessons, presents one, or makes a handout of it. */
#include "lesson/lesson.h"

#include "commands.h"
#include "export/json_writer.h"
#include "export/replacing.h"
#include "presenter/presenter.h"
#include "terminal/terminal.h"

enum { TITLE_COLUMN = 20 };

static void list_lessons(Output *output, bool as_json, bool ascii)
{
    Json json = json_on(output, ascii);
    Lines lines = {0};
    ShippedLesson lesson;
    if (as_json)
        json_open(&json, NULL, '[');
    for (size_t i = 0; shipped_lesson(i, &lesson); i++) {
        if (!as_json) {
            line_add_format(lines_add(&lines, ascii), STYLE_PLAIN, "%-*s %s", TITLE_COLUMN - 1,
                            lesson.name, lesson.title);
            continue;
        }
        json_break(&json);
        json_open(&json, NULL, '{');
        json_string(&json, "name", lesson.name);
        json_string(&json, "title", lesson.title);
        json_close(&json, '}');
    }
    if (as_json)
        json_close(&json, ']');
    output_lines(output, &lines, "");
}

static bool list(const Arguments *arguments, const Format *format, Problem *problem)
{
    Output output;
    if (format != &text_format && format != &json_format)
        return problem_set(problem, PROBLEM_INPUT,
                           "Name the lesson to make a handout of. 'numtrace lesson' lists them.");
    if (!output_open(&output, arguments->flags[FLAG_OUTPUT], problem))
        return false;
    list_lessons(&output, format == &json_format, arguments->flags[FLAG_ASCII]);
    return output_close(&output, problem);
}

static bool show(const Arguments *arguments, const Format *format, Document *document,
                 Problem *problem)
{
    Showing all;
    ExportOptions options;
    if (!arguments_export_options(arguments, &all, &options, problem))
        return false;
    for (size_t i = 0; i < document->warnings.count; i++)
        fprintf(stderr, "numtrace: %s\n", document->warnings.items[i]);
    if (arguments_want_screen(arguments)) {
        Presenter presenter;
        presenter_init(&presenter, document, NULL, fresh_seed());
        Course course = {0};
        course_begin(&course);
        course_attach(&course, &presenter.scene, NULL);
        const bool ran = terminal_run(&presenter.scene, options.ascii, problem);
        presenter_clear(&presenter);
        course_clear(&course);
        return ran;
    }
    for (size_t i = 0; i < document->parts.count; i++) {
        Showing *showing = &document->parts.items[i].showing;
        showing->explain = (showing->explain || all.explain) && !all.bare;
        showing->blank |= all.blank;
        showing->bare = all.bare;
    }
    const char *path = arguments->flags[FLAG_OUTPUT];
    return export_check(format, document, &options, problem) &&
           (!all.blank || blank_may_replace(path, format, document, &options, problem)) &&
           export_document(path, format, document, &options, problem);
}

Status run_lesson(const Arguments *arguments, Problem *problem)
{
    const Format *format = arguments_format(arguments, problem);
    Document document = {0};
    bool done = false;
    if (format && arguments->rest.count > 1)
        problem_set(problem, PROBLEM_INPUT,
                    "lesson takes one name or file, and '%s' is one too many. Quote a name that "
                    "has spaces.",
                    excerpt(arguments->rest.items[1]).text);
    else if (format && arguments->rest.count == 0)
        done = list(arguments, format, problem);
    else if (format)
        done = check_not_overwriting(arguments->rest.items[0], arguments->flags[FLAG_OUTPUT],
                                     problem) &&
               lesson_open(&document, arguments->rest.items[0], problem) &&
               show(arguments, format, &document, problem);
    document_clear(&document);
    return done ? STATUS_DONE : STATUS_REFUSED;
}
