/* numtrace list: every command and method, from the registry. */
#include <string.h>

#include "commands.h"
#include "export/json_writer.h"
#include "registry/registry.h"

enum { SUMMARY_COLUMN = 24, LIST_WIDTH = 80 };

static void add_entry(Lines *lines, const char *name, const char *summary, bool ascii)
{
    Line line = {.ascii = ascii};
    line_add(&line, name, STYLE_PLAIN);
    line_pad(&line, MAX(SUMMARY_COLUMN, line_width(&line) + 2));
    line_add(&line, summary, STYLE_PLAIN);
    lines_add_wrapped(lines, &line, LIST_WIDTH, SUMMARY_COLUMN);
    line_clear(&line);
}

static void list_text(Output *output, bool ascii)
{
    Lines lines = {0};
    Text name = {0};
    const Command *previous = NULL;
    for (size_t i = 0; i < registry_count(); i++) {
        const Method *method = registry_method(i);
        const Command *command = method->command;
        if (!previous || strcmp(previous->topic, command->topic) != 0) {
            if (previous)
                lines_add(&lines, ascii);
            line_add(lines_add(&lines, ascii), command->topic, STYLE_HEADING);
        }
        if (command != previous) {
            text_add_format(&name, "  %s %s", command->name, command->operands);
            add_entry(&lines, text_string(&name), command->summary, ascii);
            text_truncate(&name, 0);
        }
        text_add_format(&name, "    %s", method->name);
        add_entry(&lines, text_string(&name), method->summary, ascii);
        text_truncate(&name, 0);
        previous = command;
    }
    lines_add(&lines, ascii);
    lines_add_text(&lines,
                   "The first method is the default, and -m picks another. 'numtrace help COMMAND' "
                   "explains them.",
                   STYLE_PLAIN, LIST_WIDTH, ascii);
    output_lines(output, &lines, "");
    text_clear(&name);
}

static void list_json(Output *output, bool ascii)
{
    Json json = json_on(output, ascii);
    json_open(&json, NULL, '[');
    for (size_t i = 0; i < registry_count(); i++) {
        const Method *method = registry_method(i);
        json_break(&json);
        json_open(&json, NULL, '{');
        json_string(&json, "command", method->command->name);
        json_string(&json, "method", method->name);
        Words example = {0};
        words_split(&example, method_example(method));
        json_open(&json, "example", '[');
        for (size_t k = 0; k < example.count; k++)
            json_string(&json, NULL, example.items[k]);
        json_close(&json, ']');
        words_clear(&example);
        json_truth(&json, "default", method == registry_default(method->command));
        json_open(&json, "aliases", '[');
        for (size_t k = 0; k < MAX_ALIASES && method->aliases[k]; k++)
            json_string(&json, NULL, method->aliases[k]);
        json_close(&json, ']');
        json_open(&json, "options", '[');
        for (Option option = 0; option < OPTION_COUNT; option++)
            if (method->options & TAKES(option))
                json_string(&json, NULL, option_info(option)->name);
        json_close(&json, ']');
        json_string(&json, "topic", method->command->topic);
        json_string(&json, "operands", method->command->operands);
        json_string(&json, "title", method->title);
        json_string(&json, "summary", method->summary);
        json_close(&json, '}');
    }
    json_close(&json, ']');
}

Status run_list(const Arguments *arguments, Problem *problem)
{
    const Format *format = arguments_format(arguments, problem);
    if (!format)
        return STATUS_REFUSED;
    if (arguments->rest.count || (format != &text_format && format != &json_format)) {
        problem_set(problem, PROBLEM_INPUT,
                    "list takes only --format text or --format json. For one command, use "
                    "'numtrace help COMMAND'.");
        return STATUS_REFUSED;
    }
    Output output;
    if (!output_open(&output, arguments->flags[FLAG_OUTPUT], problem))
        return STATUS_REFUSED;
    (format == &json_format ? list_json : list_text)(&output, arguments->flags[FLAG_ASCII]);
    return output_close(&output, problem) ? STATUS_DONE : STATUS_REFUSED;
}
