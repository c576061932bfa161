/* A question's trace: on the page, in another notation, with other numbers, or exported. */
#include <string.h>

#include "export/html/page.h"
#include "learning/random_problems.h"
#include "trace/progress.h"
#include "web/engine/call.h"

enum { FIRST_FLAG = 2, LARGEST_MARKUP = 8 << 20, LARGEST_EXPORT_MEGABYTES = 64 };

static const Format *const formats[] = {&text_format, &markdown_format, &latex_format, &csv_format,
                                        &json_format};

static bool has_flag(const Call *call, const char *flag)
{
    for (size_t i = FIRST_FLAG; i < call->arguments.count; i++)
        if (strcmp(call->arguments.items[i], flag) == 0)
            return true;
    return false;
}

static Part part_of(const Call *call, const Trace *trace)
{
    return (Part){.kind = PART_TRACE,
                  .trace = trace,
                  .showing = {.explain = has_flag(call, "explain"),
                              .blank = has_flag(call, "blank"),
                              .bare = has_flag(call, "bare")}};
}

static StepNumber step_argument(const Call *call)
{
    return (StepNumber)MIN(call_number(call, 1), UINT32_MAX);
}

static void add_methods(Json *json, const Method *shown)
{
    const Method *const first = registry_default(shown->command), *method = first;
    json_open(json, "methods", '[');
    do {
        json_open(json, NULL, '{');
        json_string(json, "name", method->name);
        json_string(json, "summary", method->summary);
        json_truth(json, "shown", method == shown);
        json_close(json, '}');
    } while ((method = registry_next(method)) != first);
    json_close(json, ']');
}

static void add_formats(Json *json)
{
    json_open(json, "formats", '[');
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        json_open(json, NULL, '{');
        json_string(json, "name", formats[i]->name);
        json_string(json, "extension", formats[i]->extension);
        json_close(json, '}');
    }
    json_close(json, ']');
}

/* False if a browser could not bear it; the body is then only the answer. */
static bool write_markup(Call *call, const Part *part)
{
    Page page = {
        .output = &call->body, .options = &(ExportOptions){0}, .most_bytes = LARGEST_MARKUP};
    html_trace(&page, part, !has_flag(call, "within"));
    if (html_goes_on(&page))
        return true;
    const View view = view_of(part->trace, false);
    text_clear(&call->body.text);
    page.most_bytes = 0;
    html_prose((Pen){&page, &view, .place = NOWHERE}, &part->trace->answer);
    return false;
}

bool serve_trace(Call *call)
{
    const Solved *solved = call_solve(call);
    if (!solved)
        return false;
    Part part = part_of(call, solved->trace);
    part.showing.step = step_argument(call);
    if (!showing_fits(part.showing, part.trace, &call->problem))
        return false;
    const Method *method = part.trace->method;
    call_add_command(call, "command", part.trace);
    json_string(&call->json, "title", method->title);
    json_string(&call->json, "summary", method->command->summary);
    json_truth(&call->json, "isExample", solved->request.is_example);
    json_count(&call->json, "steps", part.trace->last_step);
    json_truth(&call->json, "fits", write_markup(call, &part));
    add_methods(&call->json, method);
    add_formats(&call->json);
    return true;
}

bool serve_switch(Call *call)
{
    const Solved *solved = call_solve(call);
    if (!solved)
        return false;
    Request request = request_copy(&solved->request);
    request.method =
        request_find_method(request.method->command, call_argument(call, 2), &call->problem);
    request.method_chosen = true;
    preface_clear(&request.preface); /* the reply's command will not have it */
    Trace *other = request.method ? request_run(&request, call->watcher, &call->problem) : NULL;
    request_clear(&request);
    if (!other)
        return false;
    Progress progress =
        progress_at(solved->trace, MAX(MIN(step_argument(call), solved->trace->last_step), 1));
    call_add_command(call, "command", other);
    json_count(&call->json, "step", progress_find(&progress, other));
    progress_clear(&progress);
    trace_free(other);
    return true;
}

bool serve_draw(Call *call)
{
    const Solved *solved = call_solve(call);
    if (!solved)
        return false;
    Request usual = request_copy(&solved->request);
    request_drop_example(&usual);
    Drawer *drawer = drawer_new(&usual, (RowRange){0}, call_number(call, 1));
    Trace *drawn = drawer_next(drawer, &call->problem);
    const bool found = drawn != NULL;
    if (found)
        call_add_command(call, "command", drawn);
    trace_free(drawn);
    drawer_free(drawer);
    request_clear(&usual);
    return found;
}

static bool write_export(Call *call, const Format *format, Part part)
{
    const Document document = {.parts = {.items = &part, .count = 1}};
    const ExportOptions options = {.watcher = call->watcher};
    if (!export_check(format, &document, &options, &call->problem))
        return false;
    call->body.most = (size_t)LARGEST_EXPORT_MEGABYTES << 20;
    format->write(&call->body, &document, &options);
    if (output_spill(&call->body))
        return true;
    text_clear(&call->body.text);
    return problem_set(&call->problem, PROBLEM_LIMIT,
                       "This export would be over %d MB, which is too much for a browser. Use "
                       "smaller numbers, or numtrace in a terminal.",
                       LARGEST_EXPORT_MEGABYTES);
}

bool serve_export(Call *call)
{
    const Solved *solved = call_solve(call);
    if (!solved)
        return false;
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (strcmp(formats[i]->name, call_argument(call, 1)) == 0)
            return write_export(call, formats[i], part_of(call, solved->trace));
    return problem_set(&call->problem, PROBLEM_BUG, "The page has no such format.");
}
