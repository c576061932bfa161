/* numtrace worksheet COMMAND[,COMMAND...]: sheets of blank tables, and their key. */
#include "worksheet.h"

#include <inttypes.h>
#include <string.h>

#include "homework/listing.h"

enum { USUAL_COUNT = 3, LARGEST_CHOSEN_SEED = 999999 /* short enough to copy from paper */ };

static const Flag outputs[] = {FLAG_OUTPUT, FLAG_KEY, FLAG_ANSWERS};

/* Each --problem counts, though the flags keep only the last. */
static bool read_kinds(Worksheet *worksheet, const Arguments *arguments, Problem *problem)
{
    Words words = {0};
    for (size_t i = 0; i < arguments->rest.count; i++)
        words_add(&words, arguments->rest.items[i]);
    const char *value = NULL;
    for (size_t at = 0; at < arguments->all.count; at++)
        if (option_match(&arguments->all, &at, flag_info(FLAG_PROBLEM)->name, 0, &value) && value)
            words_add(&words, value);
    bool read = worksheet_read_kinds(worksheet, &words, problem);
    for (size_t i = 0; i < words.count; i++)
        for (size_t k = 0; read && k < COUNT_OF(outputs); k++)
            read = check_not_overwriting(words.items[i], arguments->flags[outputs[k]], problem);
    words_clear(&words);
    return read;
}

static bool check_count(const Worksheet *worksheet, Problem *problem)
{
    const size_t given = worksheet_given_count(worksheet), kinds = worksheet->kinds.count;
    if (given && worksheet->count < kinds)
        return problem_set(problem, PROBLEM_INPUT,
                           "--count %zu would leave out some of the %zu problems that you named. "
                           "Raise it, or leave it out.",
                           worksheet->count, kinds);
    return given < kinds || worksheet->count == kinds ||
           problem_set(problem, PROBLEM_INPUT,
                       "--count %zu asks for more problems than you gave. Add a command to draw "
                       "the rest from, such as egcd, or leave it out.",
                       worksheet->count);
}

bool read_plan(Worksheet *worksheet, const Arguments *arguments, Problem *problem)
{
    const char *const *given = arguments->flags;
    if (!read_kinds(worksheet, arguments, problem))
        return false;
    if (given[FLAG_SHEET] && !given[FLAG_SEED])
        return problem_set(problem, PROBLEM_INPUT,
                           "--sheet makes a sheet again, so it needs the --seed printed on it.");
    uint64_t count =
        MAX(worksheet_given_count(worksheet) ? 1 : USUAL_COUNT, worksheet->kinds.count);
    uint64_t sheets = 1, only = 0;
    worksheet->seed = random_between(&(Random){fresh_seed()}, 1, LARGEST_CHOSEN_SEED);
    const bool read =
        arguments_number(arguments, FLAG_PROBLEMS, 1, MOST_ON_A_SHEET, &count, problem) &&
        arguments_number(arguments, FLAG_SHEETS, 1, MOST_PROBLEMS, &sheets, problem) &&
        arguments_number(arguments, FLAG_SHEET, 1, MOST_PROBLEMS, &only, problem) &&
        arguments_number(arguments, FLAG_SEED, 0, UINT64_MAX, &worksheet->seed, problem) &&
        (!given[FLAG_ROWS] || row_range_read(&worksheet->rows, given[FLAG_ROWS], problem));
    worksheet->count = count;
    worksheet->first = only ? only : 1;
    worksheet->last = only ? only : sheets;
    return read && check_count(worksheet, problem);
}

void tell_given(const Worksheet *worksheet)
{
    Text line = {0};
    for (size_t i = 0; i < worksheet->kinds.count; i++) {
        const Kind *kind = &worksheet->kinds.items[i];
        if (!kind->typed)
            continue;
        text_add_format(&line, "numtrace: Problem %zu, '", i + 1);
        text_add_clean(&line, kind->typed);
        text_add(&line, "', was read as: ");
        kind_write_command(&line, kind);
        text_add_char(&line, '\n');
    }
    fputs(text_string(&line), stderr);
    text_clear(&line);
}

bool check_sheet_format(const Format *format, Problem *problem)
{
    return format && (format->holds != HOLDS_PANEL ||
                      problem_set(problem, PROBLEM_INPUT,
                                  "%s holds one table, not a worksheet. Choose text, markdown, "
                                  "latex, pdf, html or json.",
                                  format->name));
}

/* The key's extension gives its format. With none, or the sheets' own, it is written as they are.
 */
static const Format *key_format(const char *path, const Format *sheets, Problem *problem)
{
    const Format *named = format_for_path(path, problem);
    const bool alike = named && (strcmp(named->extension, sheets->extension) == 0 ||
                                 (named == &text_format && !strstr(path, ".txt")));
    return alike ? sheets : named;
}

typedef struct {
    Printing items[COUNT_OF(outputs)];
    size_t count;
} Printings;

static bool read_printings(Printings *printings, const Arguments *arguments, Problem *problem)
{
    Showing showing;
    Printing *sheets = &printings->items[printings->count++];
    *sheets = (Printing){.path = arguments->flags[FLAG_OUTPUT],
                         .format = arguments_format(arguments, problem)};
    if (!check_sheet_format(sheets->format, problem) ||
        !arguments_export_options(arguments, &showing, &sheets->options, problem))
        return false;
    if (!arguments->flags[FLAG_KEY] && (showing.explain || showing.bare))
        return problem_set(problem, PROBLEM_INPUT,
                           "--%s is for the key. Add --key FILE, or leave it out.",
                           showing.bare ? "bare" : "explain");
    for (size_t i = 1; i < COUNT_OF(outputs); i++) {
        const char *path = arguments->flags[outputs[i]];
        if (!path)
            continue;
        Printing *key = &printings->items[printings->count++];
        *key = (Printing){.path = path,
                          .format = key_format(path, sheets->format, problem),
                          .options = sheets->options,
                          .is_key = true,
                          .explain = showing.explain,
                          .bare = showing.bare,
                          .answers_only = outputs[i] == FLAG_ANSWERS};
        if (!check_sheet_format(key->format, problem))
            return false;
    }
    return true;
}

bool print_as_asked(const Worksheet *worksheet, const Arguments *arguments, Problem *problem)
{
    Printings printings = {0};
    return read_printings(&printings, arguments, problem) &&
           worksheet_print(worksheet, printings.items, printings.count, problem);
}

static bool draw(Worksheet *worksheet, Problem *problem)
{
    Progress progress;
    worksheet->watcher = progress_begin(&progress, "problems");
    const bool drawn = worksheet_draw(worksheet, problem);
    worksheet->watcher = NULL;
    progress_end(&progress);
    return drawn;
}

static bool run_plain(const Arguments *arguments, Problem *problem)
{
    Text title = {0};
    text_add_clean(&title, arguments->flags[FLAG_TITLE] ? arguments->flags[FLAG_TITLE] : "");
    Worksheet worksheet = {.title = title.bytes};
    /* A wrong option is refused before the drawing, which may take a while. */
    const bool done = read_plan(&worksheet, arguments, problem) &&
                      read_printings(&(Printings){0}, arguments, problem) &&
                      draw(&worksheet, problem) && print_as_asked(&worksheet, arguments, problem);
    if (done)
        tell_given(&worksheet);
    if (done && !arguments->flags[FLAG_SEED] &&
        worksheet_given_count(&worksheet) < worksheet.kinds.count)
        fprintf(stderr, "numtrace: To make these sheets again, add --seed %" PRIu64 "\n",
                worksheet.seed);
    if (done && worksheet.is_uneven)
        fputs("numtrace: There are too few problems of the usual length, so later sheets have "
              "longer and shorter ones. A lower --count avoids that.\n",
              stderr);
    worksheet_clear(&worksheet);
    text_clear(&title);
    return done;
}

Status run_worksheet(const Arguments *arguments, Problem *problem)
{
    const char *const *given = arguments->flags;
    const bool for_class = given[FLAG_ROSTER] || given[FLAG_ASSIGNMENT] || given[FLAG_STUDENT];
    return (for_class ? run_setting : run_plain)(arguments, problem) ? STATUS_DONE : STATUS_REFUSED;
}
