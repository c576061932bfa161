/* Reads which kinds of problem a worksheet sets. */
#include <stdlib.h>
#include <string.h>

#include "document/reading.h"
#include "worksheet/worksheet.h"

typedef struct {
    Words names; /* and problems */
    const char *method, *options[OPTION_COUNT];
} Wishes;

/* Numbers alone are the operands of a command that was not put in quotes. */
static bool is_problem(const char *word)
{
    return strpbrk(word, "0123456789") && word[strspn(word, "0123456789-, ")];
}

static void add_names(Words *names, const char *list)
{
    if (is_problem(list)) {
        words_add(names, list);
        return;
    }
    while (*(list += strspn(list, ", "))) {
        const size_t length = strcspn(list, ", ");
        words_add_bytes(names, list, length);
        list += length;
    }
}

static bool add_file(Words *names, const char *path, Problem *problem)
{
    Text text = {0};
    const size_t before = names->count;
    const bool read = read_text_file(&text, path, problem);
    for (char *line = text.bytes, *next; read && line; line = next) {
        next = strchr(line, '\n');
        if (next)
            *next++ = '\0';
        line += strspn(line, " \t");
        if (*line != '#')
            add_names(names, line);
    }
    text_clear(&text);
    return read && (names->count > before ||
                    problem_set(problem, PROBLEM_INPUT,
                                "%.200s has no problems in it. Put one on each line.", path));
}

static bool take_option(Wishes *wishes, Option option, const Words *words, size_t *at)
{
    const OptionInfo *info = option_info(option);
    const char *word = words->items[*at], **value = &wishes->options[option];
    if (info->value != TAKES_NOTHING)
        return option_match(words, at, info->name, 0, value) && *value;
    const bool named = starts_with(word, "--") && strcmp(word + strlen("--"), info->name) == 0;
    *value = named ? "" : *value;
    return named;
}

static bool take_word(Wishes *wishes, const Words *words, size_t *at, Problem *problem)
{
    const char *word = words->items[*at];
    const char *dot = strrchr(word, '.');
    if (!word_is_option(word) && dot && same_ignoring_case(dot, ".txt"))
        return add_file(&wishes->names, word, problem);
    if (!word_is_option(word)) {
        add_names(&wishes->names, word);
        return true;
    }
    bool taken = option_match(words, at, "method", 'm', &wishes->method) && wishes->method;
    for (Option option = 0; !taken && option < OPTION_COUNT; option++)
        taken = take_option(wishes, option, words, at);
    return taken ||
           problem_set(problem, PROBLEM_INPUT,
                       "'%s' lacks its value, or is no option. 'numtrace --help' lists them.",
                       excerpt(word).text);
}

/* Goes through the usual parser, for its advice on what is wrong. `flag` may be NULL. */
static const Method *find_method(const char *name, const char *method, const OptionInfo *flag,
                                 Problem *problem)
{
    Words words = {0};
    Request request = {0};
    words_add(&words, name);
    if (method) {
        words_add(&words, "-m");
        words_add(&words, method);
    }
    if (flag) {
        Text option = {0};
        text_add_format(&option, flag->value == TAKES_NOTHING ? "--%s" : "--%s=2", flag->name);
        VECTOR_PUSH(words, option.bytes);
    }
    const Method *found = request_parse(&request, &words, NULL, problem) ? request.method : NULL;
    request_clear(&request);
    words_clear(&words);
    return found;
}

/* A method with an example of its own is meant for its options: Horner's rule converts to ten. */
static Request kind_of(const Method *method, const Wishes *wishes)
{
    Request kind = {.method = method};
    Problem ignored;
    if (method->example)
        request_parse_line(&kind, method->example, &(Request){.method = method}, &ignored);
    /* A modulus is one of the numbers, and each problem draws its own. */
    free(kind.options[OPTION_MOD]);
    kind.options[OPTION_MOD] = NULL;
    for (Option option = 0; option < OPTION_COUNT; option++) {
        const char *value = wishes->options[option];
        if (value && method->options & TAKES(option)) {
            free(kind.options[option]);
            kind.options[option] = mem_copy_string(value, strlen(value));
        }
    }
    return kind;
}

static bool is_given_twice(const Worksheet *worksheet, const Kind *last)
{
    Text ours = {0}, theirs = {0};
    bool twice = false;
    kind_write_command(&ours, last);
    for (const Kind *kind = worksheet->kinds.items; kind < last && !twice; kind++) {
        text_truncate(&theirs, 0);
        kind_write_command(&theirs, kind);
        twice = strcmp(text_string(&ours), text_string(&theirs)) == 0;
    }
    text_clear(&ours);
    text_clear(&theirs);
    return twice;
}

static bool add_given(Worksheet *worksheet, const char *typed, const Wishes *wishes,
                      Problem *problem)
{
    VECTOR_PUSH(worksheet->kinds, (Kind){.typed = mem_copy_string(typed, strlen(typed))});
    Kind *kind = &worksheet->kinds.items[worksheet->kinds.count - 1];
    Request asked = {0};
    Problem refusal = {0};
    Trace *trace = NULL;
    if (request_parse_line(&asked, typed, NULL, &refusal)) {
        const Method *named = wishes->method && !asked.method_chosen
                                  ? registry_find_method(asked.method->command, wishes->method)
                                  : NULL;
        asked.method = named ? named : asked.method;
        asked.method_chosen |= named != NULL;
        if (asked.is_example)
            problem_set(&refusal, PROBLEM_INPUT,
                        "It has no numbers. Add them, or give the command's name alone.");
        else
            trace = request_run(&asked, NULL, &refusal);
    }
    /* What is set is the plain command, which is all that an assignment keeps. */
    const bool read = trace && request_from_trace(&kind->request, trace, &refusal);
    trace_free(trace);
    request_clear(&asked);
    if (!read) {
        problem_set(problem, refusal.kind, "'%s' cannot be set. %s", excerpt(typed).text,
                    refusal.message);
        for (size_t i = 0; i < refusal.offer_count; i++)
            problem_offer(problem, refusal.offers[i]);
        return false;
    }
    return !is_given_twice(worksheet, kind) ||
           problem_set(problem, PROBLEM_INPUT, "'%s' is on the sheet twice. Leave one out.",
                       excerpt(typed).text);
}

static bool add_drawn(Worksheet *worksheet, const char *name, const Wishes *wishes,
                      Problem *problem)
{
    if (!is_letter(name[0]) || strchr(name, '('))
        return problem_set(problem, PROBLEM_INPUT,
                           "worksheet draws its own numbers, so leave out '%s'. To set a problem "
                           "of your own, put all of it in quotes: worksheet 'egcd 240 46'.",
                           excerpt(name).text);
    const Method *method = find_method(name, NULL, NULL, problem);
    if (!method)
        return false;
    const Method *named =
        wishes->method ? registry_find_method(method->command, wishes->method) : NULL;
    VECTOR_PUSH(worksheet->kinds, (Kind){.request = kind_of(named ? named : method, wishes)});
    return true;
}

static bool add_kinds(Worksheet *worksheet, const Wishes *wishes, Problem *problem)
{
    bool method_used = !wishes->method;
    unsigned taken = 0;
    const Method *drawn = NULL;
    for (size_t i = 0; i < wishes->names.count; i++) {
        const char *name = wishes->names.items[i];
        if (i == MOST_ON_A_SHEET && (is_problem(name) || worksheet_given_count(worksheet)))
            return problem_set(problem, PROBLEM_LIMIT,
                               "A sheet has at most %d problems. Give fewer.", MOST_ON_A_SHEET);
        if (!(is_problem(name) ? add_given : add_drawn)(worksheet, name, wishes, problem))
            return false;
        const Kind *kind = &worksheet->kinds.items[i];
        const Method *method = kind->request.method;
        method_used = method_used || registry_find_method(method->command, wishes->method);
        taken |= kind->typed ? 0 : method->options;
        drawn = drawn || kind->typed ? drawn : method;
    }
    if (!method_used)
        return find_method(worksheet->kinds.items[0].request.method->command->name, wishes->method,
                           NULL, problem);
    for (Option option = 0; option < OPTION_COUNT; option++) {
        if (!wishes->options[option] || taken & TAKES(option))
            continue;
        if (drawn)
            return find_method(drawn->command->name, drawn->name, option_info(option), problem);
        return problem_set(problem, PROBLEM_INPUT,
                           "--%s is for problems that are drawn. For one of your own, put it "
                           "inside the quotes.",
                           option_info(option)->name);
    }
    return true;
}

bool worksheet_read_kinds(Worksheet *worksheet, const Words *words, Problem *problem)
{
    Wishes wishes = {0};
    bool read = true;
    for (size_t at = 0; read && at < words->count; at++)
        read = take_word(&wishes, words, &at, problem);
    if (read && wishes.names.count)
        read = add_kinds(worksheet, &wishes, problem);
    else if (read)
        read = problem_set(problem, PROBLEM_INPUT,
                           "Name the commands to set, as in 'worksheet gcd,egcd'. 'numtrace list' "
                           "shows them all.");
    words_clear(&wishes.names);
    return read;
}

size_t worksheet_given_count(const Worksheet *worksheet)
{
    size_t count = 0;
    for (size_t i = 0; i < worksheet->kinds.count; i++)
        count += worksheet->kinds.items[i].typed != NULL;
    return count;
}

size_t worksheet_kind_at(const Worksheet *worksheet, size_t place)
{
    const size_t kinds = worksheet->kinds.count, drawn = kinds - worksheet_given_count(worksheet);
    if (place < kinds || !drawn)
        return place;
    size_t kind = 0;
    for (size_t left = (place - kinds) % drawn; worksheet->kinds.items[kind].typed || left--;)
        kind++;
    return kind;
}

/* The method is always named, so that the line outlasts a change of default. */
void worksheet_write_command(Text *out, const Trace *trace)
{
    trace_write_command(trace, false, out);
    text_add_format(out, " -m %s", trace->method->name);
}

void kind_write_command(Text *out, const Kind *kind)
{
    const Request *request = &kind->request;
    Trace *trace = kind->typed ? request_run(request, NULL, &(Problem){0}) : NULL;
    if (trace) {
        worksheet_write_command(out, trace);
        trace_free(trace);
        return;
    }
    text_add(out, request->method->command->name);
    for (Option option = 0; option < OPTION_COUNT; option++) {
        if (!request->options[option])
            continue;
        text_add_format(out, " --%s", option_info(option)->name);
        if (option_info(option)->value != TAKES_NOTHING) {
            text_add_char(out, ' ');
            text_add_quoted(out, request->options[option]);
        }
    }
    text_add_format(out, " -m %s", request->method->name);
}
