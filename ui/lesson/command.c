/* One line of a lesson's `numtrace` block. */
#include <stdlib.h>
#include <string.h>

#include "cost/report.h"
#include "learning/random_problems.h"
#include "lesson/lesson.h"
#include "reader/number.h"
#include "support/bounds.h"

static const char *const own_options[] = {"step", "start", "explain", "blank",
                                          "seed", "rows",  "worst",   "method"};

static bool is_long_option(const char *name)
{
    const size_t length = strcspn(name, "= ");
    for (size_t i = 0; i < COUNT_OF(own_options) + OPTION_COUNT; i++) {
        const char *known =
            i < OPTION_COUNT ? option_info((Option)i)->name : own_options[i - OPTION_COUNT];
        if (strlen(known) == length && starts_with(name, known))
            return true;
    }
    return false;
}

/* A word processor turns - and -- into one long dash, and some spaces into fixed ones. */
static void undo_typography(Text *plain, const char *line)
{
    while (*line) {
        const uint32_t code = utf8_next(&line);
        const bool starts_word = plain->length == 0 || plain->bytes[plain->length - 1] == ' ';
        if ((code >= 0x2010 && code <= 0x2015) || code == 0x2212)
            text_add(plain, starts_word && is_long_option(line) ? "--" : "-");
        else
            text_add_code(plain, code == NO_BREAK_SPACE ? ' ' : code);
    }
}

/* What a line says besides the command itself. */
typedef struct {
    Showing showing;
    bool is_practice, is_comparison, is_growth, worst;
    StepNumber start;
    uint64_t seed;
    RowRange rows;
} Extras;

static bool read_count(uint64_t *count, const char *option, const char *typed, uint64_t least,
                       uint64_t most, Problem *problem)
{
    mpz_t value;
    mpz_init(value);
    const bool read = typed && integer_read(value, typed, NULL, problem) &&
                      mpz_cmp_ui(value, least) >= 0 && mpz_cmp_ui(value, most) <= 0;
    *count = mpz_get_ui(value);
    mpz_clear(value);
    return read || problem_set(problem, PROBLEM_INPUT, "--%s needs a whole number, from %d up.",
                               option, (int)least);
}

/* Takes out what is not for the core: a comment, the program's own name, and the extras. */
static bool sort_words(Words *rest, Extras *extras, const Words *words, Problem *problem)
{
    bool read = true;
    for (size_t at = 0; read && at < words->count && words->items[at][0] != '#'; at++) {
        const char *word = words->items[at], *value = NULL;
        uint64_t step = 0;
        if (strcmp(word, "--explain") == 0) {
            extras->showing.explain = true;
        } else if (strcmp(word, "--blank") == 0) {
            extras->showing.blank = true;
        } else if (option_match(words, &at, "step", 0, &value)) {
            read = read_count(&step, "step", value, 1, UINT32_MAX, problem);
            extras->showing.step = (StepNumber)step;
        } else if (option_match(words, &at, "start", 0, &value)) {
            read = read_count(&step, "start", value, 1, UINT32_MAX, problem);
            extras->start = (StepNumber)step;
        } else if ((extras->is_practice || extras->is_growth) &&
                   option_match(words, &at, "seed", 0, &value)) {
            read = read_count(&extras->seed, "seed", value, 0, UINT64_MAX, problem);
        } else if (extras->is_practice && option_match(words, &at, "rows", 0, &value)) {
            read = row_range_read(&extras->rows, value ? value : "", problem);
        } else if (extras->is_growth && strcmp(word, "--worst") == 0) {
            extras->worst = true;
        } else if (rest->count == 0 && same_ignoring_case(word, "growth")) {
            extras->is_growth = true;
        } else if (rest->count == 0 && same_ignoring_case(word, "compare")) {
            extras->is_comparison = true;
        } else if (rest->count == 0 && same_ignoring_case(word, "practice")) {
            extras->is_practice = extras->showing.blank = true;
        } else if (rest->count || (strcmp(word, "$") != 0 && strcmp(word, "./run") != 0 &&
                                   !same_ignoring_case(word, "numtrace"))) {
            words_add(rest, word);
        }
    }
    return read;
}

/* Drawn numbers come from a fixed seed, so that the handout and the lecture agree. */
static Trace *make_trace(const Request *request, const Extras *extras, Problem *problem)
{
    if (!extras->is_practice || !request->is_example)
        return request_run(request, NULL, problem);
    Drawer *drawer = drawer_new(request, extras->rows, extras->seed);
    Trace *trace = drawer_next(drawer, problem);
    drawer_free(drawer);
    return trace;
}

static bool traces_fit(const Document *document, Problem *problem)
{
    return document->trace_bytes <= LIMIT_TRACE_BYTES / 2 ||
           problem_set(problem, PROBLEM_LIMIT,
                       "A lesson's traces may take 256 MiB together. Use smaller numbers, or "
                       "split the lesson.");
}

static bool add_trace(Document *document, const Words *words, const Extras *extras,
                      Problem *problem)
{
    Request request = {0};
    Trace *trace = request_parse(&request, words, NULL, problem)
                       ? make_trace(&request, extras, problem)
                       : NULL;
    request_clear(&request);
    if (!trace)
        return false;
    Part *part = document_adopt(document, trace, extras->showing);
    part->is_practice = extras->is_practice;
    part->start = extras->start;
    return traces_fit(document, problem) && showing_fits(extras->showing, trace, problem) &&
           (extras->start <= trace->last_step ||
            problem_set(problem, PROBLEM_INPUT,
                        "There is no such step. Give --start a number from 1 to %u.",
                        trace->last_step));
}

static bool add_comparison(Document *document, const MethodSet *methods, const Words *words,
                           Problem *problem)
{
    Comparison comparison;
    if (!method_set_compare(methods, &comparison, NULL, problem))
        return false;
    Text title = {0}, command = {0};
    comparison_title(&title, &comparison);
    for (size_t i = 0; i < words->count; i++) {
        text_add_quoted(&command, words->items[i]);
        text_add_char(&command, ' ');
    }
    document_add_text(document, PART_PARAGRAPH, text_string(&title))->pair =
        arena_copy_string(&document->arena, text_string(&command), command.length);
    comparison_describe(document, &comparison);
    trace_free(comparison.example);
    text_clear(&title);
    text_clear(&command);
    document->trace_bytes += comparison.bytes;
    return traces_fit(document, problem);
}

/* The work is counted, and not timed, so that a lesson opens on every machine or on none. */
static bool add_growth(Document *document, const MethodSet *methods, const Extras *extras,
                       Problem *problem)
{
    Growth growth;
    if (!growth_measure(&growth, methods, extras->worst, extras->seed, problem))
        return false;
    growth_describe(document, &growth);
    document->measuring += growth.work;
    return document->measuring <= LIMIT_LESSON_MEASURING ||
           problem_set(problem, PROBLEM_LIMIT,
                       "A lesson's growth lines may compute %d million values and steps together. "
                       "Name fewer "
                       "methods with -m, or split the lesson.",
                       LIMIT_LESSON_MEASURING / 1000000);
}

static bool add_cost(Document *document, const Words *words, const Extras *extras, Problem *problem)
{
    MethodSet methods = {0};
    const bool added = method_set_parse(&methods, words, problem) &&
                       (extras->is_growth ? add_growth(document, &methods, extras, problem)
                                          : add_comparison(document, &methods, words, problem));
    method_set_clear(&methods);
    return added;
}

static bool add_line(Document *document, const Words *words, const Extras *extras, Problem *problem)
{
    if (extras->is_growth || extras->is_comparison)
        return add_cost(document, words, extras, problem);
    return (words->count == 0 && !extras->is_practice) ||
           add_trace(document, words, extras, problem);
}

bool lesson_add_command(Document *document, const char *line, Problem *problem)
{
    Text plain = {0};
    Words words = {0}, rest = {0};
    Extras extras = {.seed = 1};
    undo_typography(&plain, line);
    words_split(&words, text_string(&plain));
    const bool added =
        sort_words(&rest, &extras, &words, problem) && add_line(document, &rest, &extras, problem);
    text_clear(&plain);
    words_clear(&words);
    words_clear(&rest);
    return added;
}
