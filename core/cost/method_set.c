#include "cost/method_set.h"

#include <stdlib.h>
#include <string.h>

static void add_method(MethodSet *methods, const Method *method)
{
    for (size_t i = 0; i < methods->count; i++)
        if (methods->methods[i] == method)
            return;
    if (methods->count < MOST_RIVALS)
        methods->methods[methods->count++] = method;
}

static bool parse_with(Request *request, const Words *words, const char *method, Problem *problem)
{
    Words all = {0};
    for (size_t i = 0; i < words->count; i++)
        words_add(&all, words->items[i]);
    words_add(&all, "--method");
    words_add(&all, method);
    request_clear(request);
    const bool parsed = request_parse(request, &all, NULL, problem);
    words_clear(&all);
    return parsed;
}

static bool add_named(MethodSet *methods, const char *list, Problem *problem)
{
    const Command *command = methods->request.method->command;
    for (list += strspn(list, ", "); *list; list += strspn(list, ", ")) {
        char *name = mem_copy_string(list, strcspn(list, ", "));
        const Method *method = request_find_method(command, name, problem);
        list += strlen(name);
        free(name);
        if (!method)
            return false;
        add_method(methods, method);
    }
    return true;
}

bool method_set_parse(MethodSet *methods, const Words *words, Problem *problem)
{
    Words rest = {0};
    Text list = {0};
    bool parsed = true;
    for (size_t at = 0; parsed && at < words->count; at++) {
        const char *names = NULL;
        if (!word_is_option(words->items[at]) || !option_match(words, &at, "method", 'm', &names))
            words_add(&rest, words->items[at]);
        else if (names)
            text_add_format(&list, "%s,", names);
        else
            parsed =
                problem_set(problem, PROBLEM_INPUT,
                            "-m needs the names of methods after it, such as -m long,karatsuba.");
    }
    /* An option that the default method lacks fails here, but still tells which command it is. */
    if (parsed)
        request_parse(&methods->request, &rest, NULL, problem);
    parsed = parsed && methods->request.method && add_named(methods, text_string(&list), problem);
    methods->named = methods->count > 0;
    if (parsed && methods->count == 0) {
        const Method *first = registry_default(methods->request.method->command);
        add_method(methods, first);
        for (const Method *method = registry_next(first); method != first;
             method = registry_next(method))
            add_method(methods, method);
    }
    size_t tried = 0;
    while (parsed && tried < methods->count &&
           !parse_with(&methods->request, &rest, methods->methods[tried]->name, problem))
        tried++;
    words_clear(&rest);
    text_clear(&list);
    return parsed && tried < methods->count;
}

Request method_set_request(const MethodSet *methods, size_t rival)
{
    Request request = request_copy(&methods->request);
    request.method = methods->methods[rival];
    return request;
}

void method_set_clear(MethodSet *methods)
{
    request_clear(&methods->request);
    methods->count = 0;
}

bool method_set_compare(const MethodSet *methods, Comparison *comparison, Watcher *watcher,
                        Problem *problem)
{
    *comparison = (Comparison){.count = methods->count};
    for (size_t i = 0; i < methods->count; i++) {
        Tally *tally = &comparison->tallies[i];
        Request request = method_set_request(methods, i);
        Trace *trace = request_run(&request, watcher, &tally->refusal);
        request_clear(&request);
        tally->method = methods->methods[i];
        if (!trace)
            continue;
        comparison->bytes += trace_bytes(trace);
        tally->steps = trace->last_step;
        tally->bit_operations = trace_bit_cost(trace, trace->last_step);
        for (unsigned counter = 0; counter < MAX_COUNTERS; counter++)
            tally->counts[counter] = trace_count(trace, trace->last_step, counter);
        if (comparison->example)
            trace_free(trace);
        else
            comparison->example = trace;
    }
    if (!comparison->example)
        *problem = comparison->tallies[0].refusal;
    return comparison->example != NULL;
}
