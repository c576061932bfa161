#include "registry/request.h"

#include <stdlib.h>
#include <string.h>

#include "numbers/operands.h"
#include "support/bounds.h"

typedef struct {
    Words plain; /* the command and its operands */
    const char *method_name;
    bool carries_over; /* no command was named */
} Sorted;

bool word_is_option(const char *word)
{
    if (starts_with(word, "--"))
        return is_letter(word[2]);
    /* -FF is a number in base 16, and -fib(9) an expression. */
    return word[0] == '-' && is_letter(word[1]) && (!word[2] || word[1] == 'm');
}

bool option_match(const Words *words, size_t *at, const char *name, char letter, const char **value)
{
    const char *word = words->items[*at], *rest = NULL;
    if (starts_with(word, "--") && starts_with(word + 2, name) &&
        !is_letter(word[2 + strlen(name)]))
        rest = word + 2 + strlen(name);
    else if (letter && word[0] == '-' && word[1] == letter)
        rest = word + 2;
    if (!rest)
        return false;
    if (*rest)
        *value = rest + (*rest == '=');
    else
        *value = *at + 1 < words->count && !word_is_option(words->items[*at + 1])
                     ? words->items[++*at]
                     : NULL;
    return true;
}

static void set_option(Request *request, Option option, const char *value)
{
    free(request->options[option]);
    request->options[option] = mem_copy_string(value, strlen(value));
}

static bool take_option(Request *request, Sorted *sorted, const Words *words, size_t *at,
                        Problem *problem)
{
    const char *word = words->items[*at], *value = NULL;
    if (option_match(words, at, "method", 'm', &sorted->method_name))
        return sorted->method_name ||
               problem_set(problem, PROBLEM_INPUT,
                           "%s needs the name of a method after it. 'numtrace list' shows them.",
                           word);
    for (Option option = 0; option < OPTION_COUNT; option++) {
        const OptionInfo *info = option_info(option);
        if (!option_match(words, at, info->name, 0, &value))
            continue;
        if (!value)
            return problem_set(problem, PROBLEM_INPUT, "%s needs a value: %s %s.", word, word,
                               info->placeholder);
        set_option(request, option, value);
        return true;
    }
    return problem_set(problem, PROBLEM_INPUT,
                       "'%s' is not an option here. 'numtrace --help' lists the options.",
                       excerpt(word).text);
}

static bool sort_words(Request *request, Sorted *sorted, const Words *words, Problem *problem)
{
    for (size_t at = 0; at < words->count; at++) {
        if (!word_is_option(words->items[at]))
            words_add(&sorted->plain, words->items[at]);
        else if (!take_option(request, sorted, words, &at, problem))
            return false;
    }
    return true;
}

static bool refuse_command(const char *name, Problem *problem)
{
    Suggestion suggestion = {.typed = name};
    registry_suggest(&suggestion);
    if (suggestion.best)
        return problem_set(problem, PROBLEM_INPUT, "There is no command '%s'. Did you mean '%s'?",
                           excerpt(name).text, suggestion.best);
    return problem_set(problem, PROBLEM_INPUT,
                       "There is no command '%s'. 'numtrace list' shows them all.",
                       excerpt(name).text);
}

/* The first word names the command, and may run on into a pasted call: gcd(285, 165). */
static bool take_command(Request *request, Sorted *sorted, const Request *usual, Problem *problem)
{
    const Words *plain = &sorted->plain;
    const char *first = plain->count ? plain->items[0] : "";
    first += strspn(first, " ");
    const size_t length = strcspn(first, "( ");
    char *name = mem_copy_string(first, length);
    const Method *named = registry_find(name);
    request->method = named || !usual ? named : usual->method;
    sorted->carries_over = !named;
    if (!request->method && plain->count)
        refuse_command(*name ? name : first, problem);
    else if (!request->method)
        problem_set(problem, PROBLEM_INPUT,
                    "A command is missing, such as 'egcd 240 46'. 'numtrace list' shows them all.");
    free(name);
    if (named && first[length + strspn(first + length, " ")])
        words_add(&request->operands, first + length);
    for (size_t i = named ? 1 : 0; i < plain->count; i++)
        words_add(&request->operands, plain->items[i]);
    return request->method != NULL;
}

const Method *request_find_method(const Command *command, const char *name, Problem *problem)
{
    const Method *named = registry_find_method(command, name);
    if (named)
        return named;
    Suggestion suggestion = {.typed = name};
    Text advice = {0};
    const Method *first = registry_default(command), *method = first;
    do {
        suggestion_offer(&suggestion, method->name);
        text_add_format(&advice, "%s%s", method == first ? "Its methods are: " : ", ",
                        method->name);
        method = registry_next(method);
    } while (method != first);
    text_add_char(&advice, '.');
    if (suggestion.best)
        text_add_format(&advice, " Did you mean '%s'?", suggestion.best);
    problem_set(problem, PROBLEM_INPUT, "%s has no method '%s'. %s", command->name,
                excerpt(name).text, text_string(&advice));
    text_clear(&advice);
    return NULL;
}

static bool take_method(Request *request, const char *name, Problem *problem)
{
    request->method = request_find_method(request->method->command, name, problem);
    return request->method != NULL;
}

static bool check_options(const Request *request, Problem *problem)
{
    const Method *method = request->method;
    for (Option option = 0; option < OPTION_COUNT; option++) {
        if (!request->options[option] || method->options & TAKES(option))
            continue;
        const Method *other = registry_next(method);
        while (other != method && !(other->options & TAKES(option)))
            other = registry_next(other);
        if (other != method)
            return problem_set(
                problem, PROBLEM_INPUT, "%s -m %s does not take --%s. Leave it out, or use -m %s.",
                method->command->name, method->name, option_info(option)->name, other->name);
        return problem_set(
            problem, PROBLEM_INPUT,
            "%s does not take --%s. Leave it out; 'numtrace help %s' shows what it takes.",
            method->command->name, option_info(option)->name, method->command->name);
    }
    return true;
}

/* Options that were given stay; the example's numbers keep the base they are written in. */
static bool take_example(Request *request, Problem *problem)
{
    Request example = {0};
    const bool parsed = request_parse_line(&example, method_example(request->method),
                                           &(Request){.method = request->method}, problem);
    if (request->options[OPTION_BASE] && !example.options[OPTION_FROM]) {
        const char *written = example.options[OPTION_BASE] ? example.options[OPTION_BASE] : "10";
        if (request->method->options & TAKES(OPTION_FROM))
            set_option(&example, OPTION_FROM, written);
    }
    for (Option option = 0; option < OPTION_COUNT; option++) {
        if (request->options[option]) {
            free(example.options[option]);
            example.options[option] = request->options[option];
        } else if (example.options[option]) {
            example.example_options |= TAKES(option);
        }
    }
    *request = example;
    request->is_example = true;
    return parsed;
}

bool request_parse(Request *request, const Words *words, const Request *usual, Problem *problem)
{
    Sorted sorted = {0};
    const bool parsed =
        sort_words(request, &sorted, words, problem) &&
        take_command(request, &sorted, usual, problem) &&
        (!sorted.method_name || take_method(request, sorted.method_name, problem)) &&
        check_options(request, problem);
    for (Option option = 0; parsed && usual && sorted.carries_over && option < OPTION_COUNT;
         option++)
        if (usual->options[option] && !request->options[option])
            set_option(request, option, usual->options[option]);
    words_clear(&sorted.plain);
    return parsed && (request->operands.count || take_example(request, problem));
}

bool request_parse_line(Request *request, const char *line, const Request *usual, Problem *problem)
{
    Words words = {0};
    words_split(&words, line);
    const bool parsed = request_parse(request, &words, usual, problem);
    words_clear(&words);
    return parsed;
}

static bool read_options(Input *input, const Request *request, Problem *problem)
{
    bool read = true;
    for (Option option = 0; read && option < OPTION_COUNT; option++)
        if (request->options[option] && request->method->options & TAKES(option))
            read = input_read_option(input, option, request->options[option], problem);
    return read;
}

/* Numbers are drawn in decimal, but the options may say that they are written otherwise. */
static bool rewrite_in_written_base(Request *request, Problem *problem)
{
    Input input = {0};
    bool read = read_options(&input, request, problem);
    for (size_t i = 0; read && input_written_base(&input) != DECIMAL && i < request->operands.count;
         i++) {
        Text digits = {0};
        read = integer_read(numbers_add(&input.numbers), request->operands.items[i], problem);
        digits_write(&digits, input_number(&input, i), input_written_base(&input));
        free(request->operands.items[i]);
        request->operands.items[i] = digits.bytes;
    }
    input_clear(&input);
    return read;
}

bool request_draw(Request *request, const Request *usual, Random *random, unsigned bits,
                  Problem *problem)
{
    Text arguments = {0};
    method_draw(usual->method, random, bits, &arguments);
    const bool parsed = request_with_numbers(request, usual, text_string(&arguments), problem);
    text_clear(&arguments);
    return parsed;
}

bool request_with_numbers(Request *request, const Request *usual, const char *arguments,
                          Problem *problem)
{
    return request_parse_line(request, arguments, usual, problem) &&
           rewrite_in_written_base(request, problem);
}

void request_drop_example(Request *request)
{
    if (request->is_example)
        words_clear(&request->operands);
    for (Option option = 0; option < OPTION_COUNT; option++) {
        if (request->example_options & TAKES(option)) {
            free(request->options[option]);
            request->options[option] = NULL;
        }
    }
}

static bool read_integers(Input *input, const Method *method, const Words *typed, Problem *problem)
{
    const Command *command = method->command;
    Words operands = {0};
    operands_split(&operands, typed, command->least, command->most);
    bool read = true;
    for (size_t i = 0; read && i < MIN(operands.count, LIMIT_OPERANDS); i++)
        read = input_read_integer(input, operands.items[i], problem);
    if (read && (operands.count < command->least || operands.count > command->most)) {
        const bool few = operands.count < command->least;
        const size_t wanted = few ? command->least : command->most;
        read = problem_set(problem, PROBLEM_INPUT,
                           "%s %s %s%zu number%s but got %zu. Write %s %s, for example: %s %s",
                           command->name, few ? "needs" : "takes",
                           command->least == command->most ? ""
                           : few                           ? "at least "
                                                           : "at most ",
                           wanted, wanted == 1 ? "" : "s", operands.count, command->name,
                           command->operands, command->name, command->example);
    }
    words_clear(&operands);
    return read;
}

static void describe_input(Trace *trace, const Input *input)
{
    for (size_t i = 0; i < input->shown.count; i++) {
        text_add(&trace->arguments, i ? " " : "");
        text_add_quoted(&trace->arguments, input->shown.items[i]);
        Text decimal = {0};
        if (input_written_base(input) == DECIMAL)
            text_add(&decimal, input->shown.items[i]);
        else
            digits_write(&decimal, input_number(input, i), DECIMAL);
        VECTOR_PUSH(trace->inputs, decimal.bytes);
    }
    input_write_options(input, &trace->arguments);
}

Trace *request_run(const Request *request, Watcher *watcher, Problem *problem)
{
    const Method *method = request->method;
    Input input = {0};
    bool read = read_options(&input, request, problem);
    if (read && method->command->read)
        read = method->command->read(&input, &request->operands, problem);
    else if (read)
        read = read_integers(&input, method, &request->operands, problem);
    Trace *trace = read ? method_run(method, &input, watcher, problem) : NULL;
    if (trace)
        describe_input(trace, &input);
    input_clear(&input);
    return trace;
}

bool request_from_trace(Request *request, const Trace *trace, Problem *problem)
{
    return request_parse_line(request, text_string(&trace->arguments),
                              &(Request){.method = trace->method}, problem);
}

Request request_copy(const Request *request)
{
    Request copy = {.method = request->method,
                    .is_example = request->is_example,
                    .example_options = request->example_options};
    for (size_t i = 0; i < request->operands.count; i++)
        words_add(&copy.operands, request->operands.items[i]);
    for (Option option = 0; option < OPTION_COUNT; option++)
        if (request->options[option])
            set_option(&copy, option, request->options[option]);
    return copy;
}

void request_clear(Request *request)
{
    words_clear(&request->operands);
    for (Option option = 0; option < OPTION_COUNT; option++)
        free(request->options[option]);
    *request = (Request){0};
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
    text_add_format(out, "%s %s", method->command->name, text_string(&trace->arguments));
    if (with_method && method != registry_default(method->command))
        text_add_format(out, " -m %s", method->name);
}
