/* One line of a lesson's `numtrace` block. */
#include <stdlib.h>
#include <string.h>

#include "lesson/lesson.h"
#include "support/bounds.h"

static const char *const showing_options[] = {"step", "explain", "blank", "method"};

static bool is_long_option(const char *name)
{
    const size_t length = strcspn(name, "= ");
    for (size_t i = 0; i < COUNT_OF(showing_options) + OPTION_COUNT; i++) {
        const char *known =
            i < OPTION_COUNT ? option_info((Option)i)->name : showing_options[i - OPTION_COUNT];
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

static bool read_step(Showing *showing, const char *typed, Problem *problem)
{
    mpz_t step;
    mpz_init(step);
    const bool read =
        typed && integer_read(step, typed, problem) && mpz_sgn(step) > 0 && mpz_fits_uint_p(step);
    showing->step = (StepNumber)mpz_get_ui(step);
    mpz_clear(step);
    return read ||
           problem_set(problem, PROBLEM_INPUT, "--step needs the number of a step, from 1 up.");
}

/* Takes out what is not for the core: a comment, the program's own name, and how to show it. */
static bool sort_words(Words *rest, Showing *showing, const Words *words, Problem *problem)
{
    for (size_t at = 0; at < words->count && words->items[at][0] != '#'; at++) {
        const char *word = words->items[at], *value = NULL;
        if (strcmp(word, "--explain") == 0) {
            showing->explain = true;
        } else if (strcmp(word, "--blank") == 0) {
            showing->blank = true;
        } else if (option_match(words, &at, "step", 0, &value)) {
            if (!read_step(showing, value, problem))
                return false;
        } else if (rest->count || (strcmp(word, "$") != 0 && strcmp(word, "./run") != 0 &&
                                   !same_ignoring_case(word, "numtrace"))) {
            words_add(rest, word);
        }
    }
    return true;
}

static bool add_trace(Document *document, const Words *words, Showing showing, Problem *problem)
{
    Request request = {0};
    Trace *trace =
        request_parse(&request, words, NULL, problem) ? request_run(&request, NULL, problem) : NULL;
    request_clear(&request);
    if (!trace)
        return false;
    document_adopt(document, trace, showing);

    if (document->trace_bytes > LIMIT_TRACE_BYTES / 2)
        return problem_set(problem, PROBLEM_LIMIT,
                           "A lesson's traces may take 256 MiB together. Use smaller numbers, or "
                           "split the lesson.");
    return showing_fits(showing, trace, problem);
}

bool lesson_add_command(Document *document, const char *line, Problem *problem)
{
    Text plain = {0};
    Words words = {0}, rest = {0};
    Showing showing = {0};
    undo_typography(&plain, line);
    words_split(&words, text_string(&plain));
    const bool added = sort_words(&rest, &showing, &words, problem) &&
                       (rest.count == 0 || add_trace(document, &rest, showing, problem));
    text_clear(&plain);
    words_clear(&words);
    words_clear(&rest);
    return added;
}
