/* Writes the sheets and the keys, so that an old key never lies beside new sheets. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "worksheet/worksheet.h"

typedef struct {
    const Printing *printing;
    Document document;
    Output output;
} Job;

static bool start(Job *job, const Worksheet *worksheet, Problem *problem)
{
    const Printing *printing = job->printing;
    if (!export_check_options(printing->format, &printing->options, problem))
        return false;
    if (printing->format != &json_format) {
        worksheet_compose(&job->document, worksheet, printing);
        if (!export_check(printing->format, &job->document, &printing->options, problem))
            return false;
    }
    return output_open(&job->output, printing->path, problem);
}

static void write_job(Job *job, const Worksheet *worksheet)
{
    if (job->printing->format == &json_format)
        worksheet_write_json(&job->output, worksheet, job->printing);
    else
        job->printing->format->write(&job->output, &job->document, &job->printing->options);
}

/* Finds the folder that a file would be in, and returns its name there. */
static const char *locate(const char *path, struct stat *folder)
{
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
    Text here = {0};
    text_add_format(&here, "%.*s.", (int)(name - path), path);
    if (stat(text_string(&here), folder) != 0)
        *folder = (struct stat){0};
    text_clear(&here);
    return name;
}

/* The file need not exist yet, and may be reached by two paths. */
static bool is_same_place(const Output *one, const Output *two)
{
    if (!one->target || !two->target)
        return one->file == two->file;
    struct stat first, second;
    return strcmp(locate(one->target, &first), locate(two->target, &second)) == 0 &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

/* Leaves only the renaming to be done. */
static bool flush(Output *output)
{
    Text *text = &output->text;
    if (output->failure.kind)
        return false;
    if (!output->error &&
        (fwrite(text_string(text), 1, text->length, output->file) < text->length ||
         fflush(output->file) != 0))
        output->error = errno;
    text_truncate(text, 0);
    return !output->error || output->error == EPIPE;
}

static bool are_apart(const Job *jobs, size_t count, Problem *problem)
{
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < i; j++)
            if (is_same_place(&jobs[i].output, &jobs[j].output))
                return problem_set(problem, PROBLEM_INPUT,
                                   "%s would go to the same file. Give %s and %s different names.",
                                   jobs[j].printing->is_key ? "The key and the answers"
                                                            : "The sheets and the key",
                                   jobs[j].printing->is_key ? "--key" : "-o",
                                   jobs[i].printing->answers_only ? "--answers" : "--key");
    return true;
}

/* The sheets come first and are written last, because they may go to standard output. */
static bool write_all(Job *jobs, size_t count, const Worksheet *worksheet, Problem *problem)
{
    for (size_t i = count; i-- > 0;) {
        write_job(&jobs[i], worksheet);
        if (!flush(&jobs[i].output))
            return output_close(&jobs[i].output, problem);
    }
    for (size_t i = 0; i < count; i++)
        if (!output_close(&jobs[i].output, problem))
            return false;
    return true;
}

bool worksheet_print(const Worksheet *worksheet, const Printing *printings, size_t count,
                     Problem *problem)
{
    Job *jobs = mem_new(count, sizeof *jobs);
    bool printed = true;
    for (size_t i = 0; i < count && printed; i++) {
        jobs[i].printing = &printings[i];
        printed = start(&jobs[i], worksheet, problem);
    }
    printed =
        printed && are_apart(jobs, count, problem) && write_all(jobs, count, worksheet, problem);
    for (size_t i = 0; i < count; i++) {
        output_abandon(&jobs[i].output);
        document_clear(&jobs[i].document);
    }
    free(jobs);
    return printed;
}
