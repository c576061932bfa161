#include "export/export.h"

#include <string.h>

#include "support/bounds.h"

static const Format formats[] = {
    {"text", "txt", "aligned text, to read or to paste in an email", text_export},
    {"json", "json", "the whole trace, for programs", json_export},
};

size_t format_count(void)
{
    return COUNT_OF(formats);
}

const Format *format_at(size_t index)
{
    return &formats[index];
}

const Format *format_find(const char *name, Problem *problem)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (same_ignoring_case(name, formats[i].name) ||
            same_ignoring_case(name, formats[i].extension))
            return &formats[i];
    Text names = {0};
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        text_add_format(&names, "%s%s (.%s)", i ? ", " : "", formats[i].name, formats[i].extension);
    problem_set(problem, PROBLEM_INPUT, "There is no format '%s'. The formats are: %s.",
                excerpt(name).text, text_string(&names));
    text_clear(&names);
    return NULL;
}

const Format *format_for_path(const char *path, Problem *problem)
{
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path,
               *dot = strrchr(name, '.');
    return dot && dot > name && dot[1] ? format_find(dot + 1, problem) : &formats[0];
}

bool export_check(const Trace *trace, const ExportOptions *options, Problem *problem)
{
    if (options->step > trace->last_step)
        return problem_set(
            problem, PROBLEM_INPUT,
            "There is no such step: this trace has %u. Give --step a number from 1 to %u.",
            trace->last_step, trace->last_step);
    return true;
}

bool export_to(const char *path, const Format *format, const Trace *trace,
               const ExportOptions *options, Problem *problem)
{
    Output output;
    if (!export_check(trace, options, problem) || !output_open(&output, path, problem))
        return false;
    format->write(&output, trace, options);
    return output_close(&output, problem);
}

View export_view(const Trace *trace, const ExportOptions *options)
{
    View view = view_of(trace, options->ascii);
    view.step = options->step ? options->step : trace->last_step;
    view.blank = options->blank;
    return view;
}

StepNumber export_next_step(const Trace *trace, StepNumber step)
{
    return 1 + (trace->grid.last > LIMIT_EXPORTED_GRID
                    ? trace_step_end(trace, trace_step(trace, step))
                    : step);
}
