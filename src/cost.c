/* numtrace compare and numtrace growth: how much work the methods of a command do. */
#include "commands.h"
#include "cost/growth_screen.h"
#include "cost/report.h"
#include "stepper/side_by_side.h"
#include "terminal/terminal.h"

typedef struct {
    const Format *format;
    ExportOptions options;
    MethodSet methods;
    Document document;
} Job;

static bool begin(Job *job, const Arguments *arguments, Problem *problem)
{
    Showing unused;
    *job = (Job){.format = arguments_format(arguments, problem)};
    return job->format && arguments_export_options(arguments, &unused, &job->options, problem) &&
           export_check_options(job->format, &job->options, problem) &&
           method_set_parse(&job->methods, &arguments->rest, problem);
}

static void add_heading(Job *job, Text *title)
{
    Part *heading = document_add_text(&job->document, PART_HEADING, text_string(title));
    heading->number = 2;
    job->document.title = heading->spans.items[0].text;
    text_clear(title);
}

static Status end(Job *job, bool done)
{
    method_set_clear(&job->methods);
    document_clear(&job->document);
    return done ? STATUS_DONE : STATUS_REFUSED;
}

/* One of `comparison` and `growth` is NULL. */
static bool write_out(const Job *job, const char *path, const Comparison *comparison,
                      const Growth *growth, Problem *problem)
{
    Output output;
    if (job->format->holds == HOLDS_DOCUMENT)
        return export_document(path, job->format, &job->document, &job->options, problem);
    if (!output_open(&output, path, problem))
        return false;
    if (job->format == &json_format && growth)
        growth_write_json(&output, growth, job->options.ascii);
    else if (job->format == &json_format)
        comparison_write_json(&output, comparison, job->options.ascii);
    else if (growth)
        growth_write_csv(&output, growth);
    else
        comparison_write_csv(&output, comparison);
    return output_close(&output, problem);
}

Status run_compare(const Arguments *arguments, Problem *problem)
{
    Job job;
    Comparison comparison;
    Progress progress;
    const bool compared =
        begin(&job, arguments, problem) &&
        method_set_compare(&job.methods, &comparison, progress_begin(&progress, "steps"), problem);
    if (!compared)
        return end(&job, false);
    progress_end(&progress);
    Text title = {0};
    comparison_title(&title, &comparison);
    text_add(&title, job.methods.request.is_example ? ", the standard example" : "");
    add_heading(&job, &title);
    comparison_describe(&job.document, &comparison);

    SideBySide pair;
    bool done = false;
    if (arguments_want_screen(arguments) && side_by_side_init(&pair, &job.methods)) {
        pair.summary = &job.document;
        done = terminal_run(&pair.scene, job.options.ascii, problem);
        side_by_side_clear(&pair);
    } else {
        done = write_out(&job, arguments->flags[FLAG_OUTPUT], &comparison, NULL, problem);
    }
    trace_free(comparison.example);
    return end(&job, done);
}

static bool present_growth(const Job *job, const Growth *growth, const char *title,
                           Problem *problem)
{
    GrowthScreen screen;
    growth_screen_init(&screen, growth, title);
    const bool ran = terminal_run(&screen.scene, job->options.ascii, problem);
    growth_screen_clear(&screen);
    return ran;
}

Status run_growth(const Arguments *arguments, Problem *problem)
{
    Job job;
    Growth growth;
    uint64_t seed = USUAL_GROWTH_SEED;
    if (!begin(&job, arguments, problem) ||
        !arguments_number(arguments, FLAG_SEED, 0, UINT64_MAX, &seed, problem) ||
        !growth_measure(&growth, &job.methods, arguments->flags[FLAG_WORST], seed, problem))
        return end(&job, false);
    Text title = {0};
    text_add_format(&title, "How the work of %s grows%s", growth.command->name,
                    growth.worst ? ", at worst" : "");
    if (arguments_want_screen(arguments)) {
        const bool ran = present_growth(&job, &growth, text_string(&title), problem);
        text_clear(&title);
        return end(&job, ran);
    }
    add_heading(&job, &title);
    growth_describe(&job.document, &growth);
    return end(&job, write_out(&job, arguments->flags[FLAG_OUTPUT], NULL, &growth, problem));
}
