#include "asking/plain.h"

#include <stdlib.h>
#include <string.h>

#include "numbers/expansion.h"
#include "reader/number.h"
#include "reader/operands.h"
#include "reader/pointed.h"
#include "registry/reading.h"
#include "support/bounds.h"

void request_set_option(Request *request, Option option, const char *value)
{
    free(request->options[option]);
    request->options[option] = mem_copy_string(value, strlen(value));
}

static bool take_option(Request *request, const Words *words, size_t *at, const char **method_name,
                        Problem *problem)
{
    const char *word = words->items[*at], *value = NULL;
    if (method_name && option_match(words, at, "method", 'm', method_name))
        return *method_name ||
               problem_set(problem, PROBLEM_INPUT,
                           "%s needs the name of a method after it. 'numtrace list' shows them.",
                           word);
    for (Option option = 0; option < OPTION_COUNT; option++) {
        const OptionInfo *info = option_info(option);
        size_t last = *at;
        if (!option_match(words, &last, info->name, 0, &value))
            continue;
        if (info->value == TAKES_NOTHING) {
            request_set_option(request, option, "");
            return strcmp(word + strlen("--"), info->name) == 0 ||
                   problem_set(problem, PROBLEM_INPUT, "--%s takes no value. Write it alone.",
                               info->name);
        }
        *at = last;
        if (!value)
            return problem_set(problem, PROBLEM_INPUT, "%s needs a value: %s %s.", word, word,
                               info->placeholder);
        request_set_option(request, option, value);
        return true;
    }
    return problem_set(problem, PROBLEM_INPUT,
                       "'%s' is not an option here. 'numtrace --help' lists the options.",
                       excerpt(word).text);
}

/* The -x of -x ≡ 3, which is no option. */
static bool is_negated_name(const Words *words, size_t at)
{
    const char *next = at + 1 < words->count ? words->items[at + 1] : "";
    return !words->items[at][2] && (is_one_of(*next, "+=") || strcmp(next, "-") == 0 ||
                                    starts_with(next, "≡") || starts_with(next, "\\equiv"));
}

bool request_take_arguments(Request *request, const Words *words, const char **method_name,
                            Problem *problem)
{
    for (size_t at = 0; at < words->count; at++) {
        if (!word_is_option(words->items[at]) || is_negated_name(words, at))
            words_add(&request->operands, words->items[at]);
        else if (!take_option(request, words, &at, method_name, problem))
            return false;
    }
    return true;
}

/* The same for a line that the program itself wrote. */
static bool take_line(Request *request, const char *line, Problem *problem)
{
    Words words = {0};
    words_split(&words, line);
    const bool taken = request_take_arguments(request, &words, NULL, problem);
    words_clear(&words);
    return taken;
}

void request_carry_options(Request *request, const Request *usual)
{
    for (Option option = 0; option < OPTION_COUNT; option++)
        if (usual->options[option] && !request->options[option])
            request_set_option(request, option, usual->options[option]);
}

bool request_options_fit(const Request *request, Problem *problem)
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
bool request_take_example(Request *request, Problem *problem)
{
    Request example = {.method = request->method, .method_chosen = request->method_chosen};
    const bool parsed = take_line(&example, method_example(request->method), problem);
    if (request->options[OPTION_BASE] && !example.options[OPTION_FROM]) {
        const char *written = example.options[OPTION_BASE] ? example.options[OPTION_BASE] : "10";
        if (request->method->options & TAKES(OPTION_FROM))
            request_set_option(&example, OPTION_FROM, written);
    }
    for (Option option = 0; option < OPTION_COUNT; option++) {
        if (request->options[option]) {
            free(example.options[option]);
            example.options[option] = request->options[option];
        } else if (example.options[option]) {
            example.example_options |= TAKES(option);
        }
    }
    words_clear(&request->operands);
    *request = example;
    request->is_example = true;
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

static bool rewrite_operand(char **operand, Base drawn, Base written, Problem *problem)
{
    Text digits = {0};
    mpq_t value;
    mpq_init(value);
    const bool read =
        (drawn == DECIMAL ? rational_read(value, *operand, NULL, problem)
                          : digits_read(mpq_numref(value), *operand, drawn, problem)) &&
        (expansion_write(&digits, value, written, MOST_TYPED_PLACES) ||
         problem_set(problem, PROBLEM_LIMIT,
                     "'%s' would have over 10,000 digits after its point in base %" PRIu64
                     ". Try smaller numbers.",
                     excerpt(*operand).text, written));
    if (read) {
        free(*operand);
        *operand = digits.bytes;
    }
    mpq_clear(value);
    return read;
}

/* The options may say that the numbers are written in another base than they were drawn in. */
static bool rewrite_in_written_base(Request *request, Base drawn, Problem *problem)
{
    Input input = {0};
    bool read = read_options(&input, request, problem);
    for (size_t i = 0; read && input_written_base(&input) != drawn && i < request->operands.count;
         i++)
        read = rewrite_operand(&request->operands.items[i], drawn, input_written_base(&input),
                               problem);
    input_clear(&input);
    return read;
}

/* The base of the drawn numbers. One that a draw names goes with its --to, so the two give way
 * together to any that are usual. */
static Base take_drawn_base(Request *request, const Request *usual)
{
    char **from = &request->options[OPTION_FROM], **to = &request->options[OPTION_TO];
    const Base drawn = *from ? strtoull(*from, NULL, DECIMAL) : DECIMAL;
    if (*from && (usual->options[OPTION_FROM] || usual->options[OPTION_TO])) {
        free(*from);
        free(*to);
        *from = *to = NULL;
    }
    return drawn;
}

bool request_draw(Request *request, const Request *usual, Random *random, unsigned bits,
                  Problem *problem)
{
    Text arguments = {0};
    method_draw(usual->method, random, bits, &arguments);
    const bool parsed = request_with_numbers(request, usual, text_string(&arguments), problem);
    text_clear(&arguments);
    const Command *command = usual->method->command;
    if (parsed && command->fit_draw) {
        unsigned options = 0;
        for (Option option = 0; option < OPTION_COUNT; option++)
            options |= request->options[option] ? TAKES(option) : 0;
        command->fit_draw(&request->operands, options);
    }
    return parsed;
}

bool request_with_numbers(Request *request, const Request *usual, const char *arguments,
                          Problem *problem)
{
    request->method = usual->method;
    request->method_chosen = true;
    const bool taken =
        take_line(request, arguments, problem) && request_options_fit(request, problem);
    const Base drawn = take_drawn_base(request, usual);
    request_carry_options(request, usual);
    return taken && rewrite_in_written_base(request, drawn, problem);
}

bool request_from_trace(Request *request, const Trace *trace, Problem *problem)
{
    request->method = trace->method;
    request->method_chosen = true;
    preface_append(&request->preface, &trace->preface);
    return take_line(request, text_string(&trace->arguments), problem);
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

bool request_read(const Request *request, Input *input, Problem *problem)
{
    const Method *method = request->method;
    return read_options(input, request, problem) &&
           (method->command->read
                ? method->command->read(input, &request->operands, problem)
                : read_whole_numbers(input, method->command, &request->operands, problem));
}

Request request_copy(const Request *request)
{
    Request copy = {.method = request->method,
                    .method_chosen = request->method_chosen,
                    .is_example = request->is_example,
                    .example_options = request->example_options};
    for (size_t i = 0; i < request->operands.count; i++)
        words_add(&copy.operands, request->operands.items[i]);
    for (Option option = 0; option < OPTION_COUNT; option++)
        if (request->options[option])
            request_set_option(&copy, option, request->options[option]);
    preface_append(&copy.preface, &request->preface);
    return copy;
}

void request_clear(Request *request)
{
    words_clear(&request->operands);
    for (Option option = 0; option < OPTION_COUNT; option++)
        free(request->options[option]);
    preface_clear(&request->preface);
    *request = (Request){0};
}
