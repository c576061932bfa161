/* Writes the sheets and the key, so that an old key never lies beside new sheets. */
#include <errno.h>
#include <signal.h>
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
    if (!output->error &&
        (fwrite(text_string(text), 1, text->length, output->file) < text->length ||
         fflush(output->file) != 0))
        output->error = errno;
    text_truncate(text, 0);
    return !output->error || output->error == EPIPE;
}

static bool write_both(Job *sheets, Job *key, const Worksheet *worksheet, Problem *problem)
{
    if (is_same_place(&sheets->output, &key->output))
        return problem_set(problem, PROBLEM_INPUT,
                           "The sheets and the key would go to the same file. Give -o and --key "
                           "different names.");
    signal(SIGPIPE, SIG_IGN); /* a reader that stops early must not cost the other file */
    write_job(key, worksheet);
    if (!flush(&key->output))
        return output_close(&key->output, problem);
    write_job(sheets, worksheet);
    return output_close(&sheets->output, problem) && output_close(&key->output, problem);
}

static void end(Job *job)
{
    output_abandon(&job->output);
    document_clear(&job->document);
}

bool worksheet_print(const Worksheet *worksheet, const Printing *sheets, const Printing *key,
                     Problem *problem)
{
    Job sheets_job = {.printing = sheets}, key_job = {.printing = key};
    bool printed = start(&sheets_job, worksheet, problem);
    if (printed && key) {
        printed = start(&key_job, worksheet, problem) &&
                  write_both(&sheets_job, &key_job, worksheet, problem);
    } else if (printed) {
        write_job(&sheets_job, worksheet);
        printed = output_close(&sheets_job.output, problem);
    }
    end(&key_job);
    end(&sheets_job);
    return printed;
}
