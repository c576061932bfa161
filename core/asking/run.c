/* From a request to its trace, and back to the command that makes it. */
#include "asking/plain.h"

static void describe_input(Trace *trace, const Input *input)
{
    for (size_t i = 0; i < input->shown.count; i++) {
        Text decimal = {0};
        input_write_decimal(input, i, &decimal);
        VECTOR_PUSH(trace->inputs, decimal.bytes);
    }
    input_write_arguments(input, &trace->arguments);
}

static Trace *run_method(const Request *request, Watcher *watcher, Problem *problem)
{
    Input input = {0};
    preface_append(&input.preface, &request->preface);
    Trace *trace = request_read(request, &input, problem)
                       ? method_run(request->method, &input, watcher, problem)
                       : NULL;
    if (trace)
        describe_input(trace, &input);
    input_clear(&input);
    return trace;
}

/* A method that stands in may have a domain of its own, so only its limits replace the first
 * refusal. */
Trace *request_run(const Request *request, Watcher *watcher, Problem *problem)
{
    const Problem before = *problem;
    Trace *trace = run_method(request, watcher, problem);
    Request other = *request;
    while (!trace && !request->method_chosen &&
           (problem->kind == PROBLEM_INPUT || problem->kind == PROBLEM_LIMIT) &&
           (other.method = registry_next(other.method)) != request->method) {
        if (!other.method->stands_in || !request_options_fit(&other, &(Problem){0}))
            continue;
        Problem refusal = {0};
        trace = run_method(&other, watcher, &refusal);
        if (trace || refusal.kind != PROBLEM_INPUT)
            *problem = trace ? before : refusal;
    }
    return trace;
}

Trace *trace_from_line(const char *line, Problem *problem)
{
    Request request = {0};
    Trace *trace = request_parse_line(&request, line, NULL, problem)
                       ? request_run(&request, NULL, problem)
                       : NULL;
    request_clear(&request);
    return trace;
}

void trace_write_command(const Trace *trace, bool with_method, Text *out)
{
    const Method *method = trace->method;
    text_add_format(out, "%s ", method->command->name);
    text_add(out, text_string(&trace->arguments));
    if (with_method && method != registry_default(method->command))
        text_add_format(out, " -m %s", method->name);
}
