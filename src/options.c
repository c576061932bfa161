#include "options.h"

#include <inttypes.h>
#include <string.h>

#include "asking/request.h"
#include "reader/number.h"
#include "terminal/terminal.h"

static const FlagInfo flags[FLAG_COUNT] = {
    [FLAG_FORMAT] = {"format", 'f', "FORMAT", "print in this format, in place of the stepper"},
    [FLAG_OUTPUT] = {"output", 'o', "FILE", "write to a file; its extension gives the format"},
    [FLAG_EXPLAIN] = {"explain", 0, NULL,
                      "add each step's sentence, and theory; suits screen readers"},
    [FLAG_STEP] = {"step", 0, "N", "start, or export, at step N"},
    [FLAG_BLANK] = {"blank", 0, NULL, "leave the computed cells empty, to fill in by hand"},
    [FLAG_BARE] = {"bare", 0, NULL, "only the tables and the answer, for a handout"},
    [FLAG_PANEL] = {"panel", 0, "N", "which panel a CSV or .xlsx holds; the main one by default"},
    [FLAG_FRAGMENT] = {"fragment", 0, NULL, "LaTeX or Beamer to paste into your own document"},
    [FLAG_SEED] = {"seed", 0, "S", "draw the same numbers every time"},
    [FLAG_ROWS] = {"rows", 0, "A[..B]", "draw numbers whose main table has this many rows"},
    [FLAG_PROBLEM] = {"problem", 0, "COMMAND", "what the work answers, such as 'egcd 240 46'"},
    [FLAG_EDIT] = {"edit", 0, "FILE", "open a file in check's scratchpad, to go on with it"},
    [FLAG_PROBLEMS] = {"count", 0, "N", "problems on a sheet"},
    [FLAG_SHEETS] = {"sheets", 0, "N", "how many different sheets"},
    [FLAG_SHEET] = {"sheet", 0, "K", "make only sheet K"},
    [FLAG_KEY] = {"key", 0, "FILE", "write the worked answers there"},
    [FLAG_ANSWERS] = {"answers", 0, "FILE", "write a compact key there, of answers only"},
    [FLAG_PAPER] = {"paper", 0, "SIZE", "a4 or letter, for LaTeX and PDF"},
    [FLAG_SIDES] = {"sides", 0, "N",
                    "print sheets on 1 or 2 sides of the paper; by default 2 if any needs it"},
    [FLAG_TITLE] = {"title", 0, "TEXT", "what heads every page"},
    [FLAG_ROSTER] = {"roster", 0, "FILE", "set work for the class in this CSV or .xlsx"},
    [FLAG_ASSIGNMENT] = {"assignment", 0, "FOLDER", "the work that --roster set"},
    [FLAG_STUDENT] = {"student", 0, "ID", "only this student of the assignment"},
    [FLAG_FEEDBACK] = {"feedback", 0, "FOLDER",
                       "write a file there for each student, and a summary"},
    [FLAG_ANSWERS_ONLY] = {"answers-only", 0, NULL, "mark an assignment's answers, and no working"},
    [FLAG_WORST] = {"worst", 0, NULL,
                    "use the hardest inputs of each size, such as Fibonacci pairs"},
    [FLAG_ASCII] = {"ascii", 0, NULL, "use no characters beyond ASCII"},
    [FLAG_HELP] = {"help", 'h', NULL, "show this help, or a command's"},
    [FLAG_VERSION] = {"version", 0, NULL, "show the version"},
};

const FlagInfo method_flag = {"method", 'm', "NAME", "use another method or notation"};

const FlagInfo *flag_info(Flag flag)
{
    return &flags[flag];
}

static bool is_letter_form(const char *word, const FlagInfo *info)
{
    return info->letter && word[0] == '-' && word[1] == info->letter;
}

/* The flag that a word is, or FLAG_COUNT. -fjson is one, but -ff is a number in base 16. */
static Flag take_flag(Arguments *arguments, size_t *at)
{
    const char *word = arguments->all.items[*at];
    Problem ignored;
    if (!word_is_option(word) &&
        !(is_letter_form(word, &flags[FLAG_FORMAT]) && format_find(word + 2, &ignored)))
        return FLAG_COUNT;
    for (Flag flag = 0; flag < FLAG_COUNT; flag++) {
        const FlagInfo *info = &flags[flag];
        if (info->placeholder &&
            option_match(&arguments->all, at, info->name, info->letter, &arguments->flags[flag]))
            return flag;
        if (!info->placeholder &&
            (is_letter_form(word, info) || strcmp(word + 2, info->name) == 0)) {
            arguments->flags[flag] = "";
            return flag;
        }
    }
    return FLAG_COUNT;
}

static bool check_known(const char *word, Problem *problem)
{
    if (!starts_with(word, "--") || !word_is_option(word))
        return true;
    char name[EXCERPT_CHARACTERS];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(word + 2, "="), word + 2);
    Suggestion suggestion = {.typed = name};
    suggestion_offer(&suggestion, "method");
    for (Option option = 0; option < OPTION_COUNT; option++)
        suggestion_offer(&suggestion, option_info(option)->name);
    if (suggestion.best && strcmp(suggestion.best, name) == 0)
        return true;
    for (Flag flag = 0; flag < FLAG_COUNT; flag++)
        suggestion_offer(&suggestion, flags[flag].name);
    if (suggestion.best)
        return problem_set(problem, PROBLEM_INPUT, "There is no option '%s'. Did you mean --%s?",
                           excerpt(word).text, suggestion.best);
    return problem_set(problem, PROBLEM_INPUT,
                       "There is no option '%s'. 'numtrace --help' lists them.",
                       excerpt(word).text);
}

bool arguments_parse(Arguments *arguments, int count, char *const *words, Problem *problem)
{
    for (int i = 0; i < count; i++)
        words_add(&arguments->all, words[i]);
    for (size_t at = 0; at < arguments->all.count; at++) {
        const char *word = arguments->all.items[at];
        const Flag flag = take_flag(arguments, &at);
        if (flag < FLAG_COUNT && flags[flag].placeholder &&
            !(arguments->flags[flag] && *arguments->flags[flag]))
            return problem_set(problem, PROBLEM_INPUT, "%s needs a value: --%s %s.",
                               excerpt(word).text, flags[flag].name, flags[flag].placeholder);
        if (flag == FLAG_COUNT && !check_known(word, problem))
            return false;
        if (flag == FLAG_COUNT && strcmp(word, "--") != 0)
            words_add(&arguments->rest, word);
    }
    return true;
}

void arguments_clear(Arguments *arguments)
{
    words_clear(&arguments->all);
    words_clear(&arguments->rest);
}

bool arguments_allow(const Arguments *arguments, unsigned allowed, const char *command,
                     Problem *problem)
{
    for (Flag flag = 0; flag < FLAG_COUNT; flag++)
        if (arguments->flags[flag] && !((allowed | WITH(FLAG_ASCII)) & WITH(flag)))
            return problem_set(problem, PROBLEM_INPUT, "%s does not take --%s. Leave it out.",
                               command, flags[flag].name);
    return true;
}

const Format *arguments_format(const Arguments *arguments, Problem *problem)
{
    if (arguments->flags[FLAG_FORMAT])
        return format_at_path(format_find(arguments->flags[FLAG_FORMAT], problem),
                              arguments->flags[FLAG_OUTPUT]);
    const char *path = arguments->flags[FLAG_OUTPUT];
    const Format *format = format_for_path(path ? path : "", problem);
    if (!format) {
        const Problem unknown = *problem;
        problem_set(problem, PROBLEM_INPUT, "%s Change the extension, or add --format.",
                    unknown.message);
    }
    return format;
}

bool arguments_number(const Arguments *arguments, Flag flag, uint64_t least, uint64_t most,
                      uint64_t *value, Problem *problem)
{
    const char *typed = arguments->flags[flag];
    if (!typed)
        return true;
    mpz_t number;
    mpz_init(number);
    const bool read = integer_read(number, typed, NULL, problem) &&
                      mpz_cmp_ui(number, least) >= 0 && mpz_cmp_ui(number, most) <= 0;
    *value = mpz_get_ui(number);
    mpz_clear(number);
    return read || problem_set(problem, PROBLEM_INPUT,
                               "--%s takes a whole number from %" PRIu64 " to %" PRIu64
                               ", and '%s' is not one.",
                               flags[flag].name, least, most, excerpt(typed).text);
}

bool arguments_export_options(const Arguments *arguments, Showing *showing, ExportOptions *options,
                              Problem *problem)
{
    const char *const *given = arguments->flags;
    uint64_t step = 0, panel = 0, sides = 0;
    const bool read = arguments_number(arguments, FLAG_STEP, 1, UINT32_MAX, &step, problem) &&
                      arguments_number(arguments, FLAG_SIDES, 1, 2, &sides, problem) &&
                      arguments_number(arguments, FLAG_PANEL, 1, NO_PANEL, &panel, problem);
    *showing = (Showing){.step = (StepNumber)step,
                         .explain = given[FLAG_EXPLAIN],
                         .blank = given[FLAG_BLANK],
                         .bare = given[FLAG_BARE]};
    *options = (ExportOptions){.ascii = given[FLAG_ASCII],
                               .fragment = given[FLAG_FRAGMENT],
                               .panel = panel,
                               .sides = (unsigned)sides};
    if (given[FLAG_PAPER] && same_ignoring_case(given[FLAG_PAPER], "letter"))
        options->paper = PAPER_LETTER;
    else if (given[FLAG_PAPER] && !same_ignoring_case(given[FLAG_PAPER], "a4"))
        return problem_set(problem, PROBLEM_INPUT,
                           "There is no paper '%s'. Give --paper a4 or letter.",
                           excerpt(given[FLAG_PAPER]).text);
    if (showing->bare && showing->explain)
        return problem_set(
            problem, PROBLEM_INPUT,
            "--bare leaves out the words that --explain adds. Give one or the other.");
    return read;
}

bool arguments_want_screen(const Arguments *arguments)
{
    const char *const *given = arguments->flags;
    return !given[FLAG_FORMAT] && !given[FLAG_OUTPUT] && !given[FLAG_EXPLAIN] &&
           !given[FLAG_BLANK] && !given[FLAG_BARE] && !given[FLAG_PANEL] && !given[FLAG_FRAGMENT] &&
           !given[FLAG_PAPER] && terminal_is_usable();
}
