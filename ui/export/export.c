#include "export/export.h"

#include <string.h>

#include "export/replacing.h"
#include "trace/tabulate.h"

enum { BUILT_IN_FORMATS = 8, MOST_FORMATS = 12 };

static const Format *formats[MOST_FORMATS] = {&text_format,   &markdown_format, &latex_format,
                                              &beamer_format, &pdf_format,      &html_format,
                                              &csv_format,    &json_format};
static size_t formats_used = BUILT_IN_FORMATS;

void format_add(const Format *format)
{
    if (formats_used < MOST_FORMATS)
        formats[formats_used++] = format;
}

size_t format_count(void)
{
    return formats_used;
}

const Format *format_at(size_t index)
{
    return formats[index];
}

const Format *format_find(const char *name, Problem *problem)
{
    for (size_t i = 0; i < formats_used; i++)
        if (same_ignoring_case(name, formats[i]->name) ||
            same_ignoring_case(name, formats[i]->extension))
            return formats[i];
    Text names = {0};
    for (size_t i = 0; i < formats_used; i++)
        text_add_format(&names, "%s%s (.%s)", i ? ", " : "", formats[i]->name,
                        formats[i]->extension);
    problem_set(problem, PROBLEM_INPUT, "There is no format '%s'. The formats are: %s.",
                excerpt(name).text, text_string(&names));
    text_clear(&names);
    return NULL;
}

const Format *format_for_path(const char *path, Problem *problem)
{
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path,
               *dot = strrchr(name, '.');
    return dot && dot > name && dot[1] ? format_find(dot + 1, problem) : formats[0];
}

static bool check_trace(const Format *format, const Part *part, const ExportOptions *options,
                        Problem *problem)
{
    const size_t panels = part->trace->panels.count;
    if (part->showing.bare && format->holds != HOLDS_DOCUMENT)
        return problem_set(problem, PROBLEM_INPUT,
                           "--bare makes a handout, and %s is data for a program. Leave it out, or "
                           "choose text, markdown, latex, beamer or html.",
                           format->name);
    if (options->panel > panels)
        return problem_set(
            problem, PROBLEM_INPUT,
            "There is no such panel: this trace has %zu. Give --panel a number from 1 to %zu.",
            panels, panels);
    if (format->holds == HOLDS_PANEL &&
        !tabulate_fits(part->trace, options->panel ? options->panel - 1 : part->trace->main_panel,
                       problem))
        return false;
    return showing_fits(part->showing, part->trace, problem) &&
           (!format->accepts || format->accepts(part, problem));
}

bool export_check_options(const Format *format, const ExportOptions *options, Problem *problem)
{
    if (options->fragment && !format->has_fragment)
        return problem_set(
            problem, PROBLEM_INPUT,
            "--fragment is for latex and beamer, not %s. Leave it out, or add --format latex.",
            format->name);
    if (options->panel && format->holds != HOLDS_PANEL)
        return problem_set(
            problem, PROBLEM_INPUT,
            "--panel is for csv and xlsx; %s holds every panel. Leave it out, or add --format csv.",
            format->name);
    return true;
}

bool export_check(const Format *format, const Document *document, const ExportOptions *options,
                  Problem *problem)
{
    if (format->holds != HOLDS_DOCUMENT && !document_is_one_trace(document))
        return problem_set(
            problem, PROBLEM_INPUT,
            "%s holds one trace and no text. Choose text, markdown, latex, beamer or html.",
            format->name);
    if (!export_check_options(format, options, problem))
        return false;
    for (size_t i = 0; i < document->parts.count; i++)
        if (document->parts.items[i].kind == PART_TRACE &&
            !check_trace(format, &document->parts.items[i], options, problem))
            return false;
    return true;
}

bool export_document(const char *path, const Format *format, const Document *document,
                     const ExportOptions *options, Problem *problem)
{
    Output output;
    if (!export_check(format, document, options, problem) || !output_open(&output, path, problem))
        return false;
    output.watcher = options->watcher;
    format->write(&output, document, options);
    return output_close(&output, problem);
}

bool export_trace(const char *path, const Format *format, const Trace *trace, Showing showing,
                  const ExportOptions *options, Problem *problem)
{
    Part part = {.kind = PART_TRACE, .trace = trace, .showing = showing};
    const Document document = {.parts = {.items = &part, .count = 1}};
    return export_check(format, &document, options, problem) &&
           (!showing.blank || blank_may_replace(path, format, &document, options, problem)) &&
           export_document(path, format, &document, options, problem);
}

View export_view(const Part *part, const ExportOptions *options)
{
    View view = view_of(part->trace, options->ascii);
    view.step = part->showing.step ? part->showing.step : part->trace->last_step;
    view.blank = part->showing.blank;
    view.hides_command = part->showing.hides_command;
    return view;
}

void export_title(Text *out, const View *view)
{
    text_add(out, view->trace->method->title);
    if (view->hides_command)
        return;
    text_add(out, ": ");
    trace_write_command(view->trace, true, out);
    if (!view_is_finished(view))
        text_add_format(out, ", at step %u of %u", view->step, view->trace->last_step);
}
