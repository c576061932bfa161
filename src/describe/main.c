/* numtrace_describe TEMPLATE OUTPUT: fills in each @NAME@. It runs in the build, and is not
 * installed. */
#include <stdlib.h>
#include <string.h>

#include "describe.h"
#include "document/reading.h"
#include "files/xlsx_format.h"

typedef struct {
    const char *marker;
    void (*write)(Text *out);
} Filling;

static const Filling fillings[] = {
    {"@VERSION@", man_version},     {"@SYNOPSIS@\n", man_synopsis},
    {"@COMMANDS@\n", man_commands}, {"@SUBCOMMANDS@\n", man_subcommands},
    {"@OPTIONS@\n", man_options},   {"@FORMATS@\n", man_formats},
    {"@KEYS@\n", man_keys},         {"@PAD_KEYS@\n", man_pad_keys},
    {"@LESSONS@\n", man_lessons},   {"@TABLE@", completion_table},
};

static const Filling *filling_at(const char *text)
{
    for (size_t i = 0; i < COUNT_OF(fillings); i++)
        if (starts_with(text, fillings[i].marker))
            return &fillings[i];
    return NULL;
}

static void fill(Text *out, const char *template)
{
    while (*template) {
        const Filling *filling = filling_at(template);
        if (filling)
            filling->write(out);
        else
            text_add_char(out, *template);
        template += filling ? strlen(filling->marker) : 1;
    }
}

static bool describe(const char *template_path, const char *path, Problem *problem)
{
    Text template = {0};
    Output output;
    bool done =
        read_text_file(&template, template_path, problem) && output_open(&output, path, problem);
    if (done) {
        fill(&output.text, text_string(&template));
        done = output_close(&output, problem);
    }
    text_clear(&template);
    return done;
}

int main(int argc, char **argv)
{
    format_add(&xlsx_format);
    Problem problem = {0};
    if (argc != 3)
        problem_set(&problem, PROBLEM_INPUT, "Give a template and the file to write.");
    else if (describe(argv[1], argv[2], &problem))
        return EXIT_SUCCESS;
    fprintf(stderr, "numtrace_describe: %s\n", problem.message);
    return EXIT_FAILURE;
}
