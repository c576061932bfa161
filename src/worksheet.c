/* numtrace worksheet COMMAND[,COMMAND...]: sheets of blank tables, and their key. */
#include "worksheet/worksheet.h"

#include <inttypes.h>
#include <string.h>

#include "commands.h"

enum { USUAL_COUNT = 3, LARGEST_CHOSEN_SEED = 999999 /* short enough to copy from paper */ };

static bool read_plan(Worksheet *worksheet, const Arguments *arguments, Problem *problem)
{
    const char *const *given = arguments->flags;
    if (!worksheet_read_kinds(worksheet, &arguments->rest, problem))
        return false;
    if (given[FLAG_SHEET] && !given[FLAG_SEED])
        return problem_set(problem, PROBLEM_INPUT,
                           "--sheet makes a sheet again, so it needs the --seed printed on it.");
    uint64_t count = MAX(USUAL_COUNT, worksheet->kinds.count), sheets = 1, only = 0;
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
    return read;
}

static bool check_format(const Printing *printing, Problem *problem)
{
    const Format *format = printing->format;
    return format && (format->holds != HOLDS_PANEL ||
                      problem_set(problem, PROBLEM_INPUT,
                                  "%s holds one table, not a worksheet. Choose text, markdown, "
                                  "latex, html or json.",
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

static bool read_printings(Printing *sheets, Printing *key, const Arguments *arguments,
                           Problem *problem)
{
    Showing showing;
    *sheets = (Printing){.path = arguments->flags[FLAG_OUTPUT],
                         .format = arguments_format(arguments, problem)};
    if (!check_format(sheets, problem) ||
        !arguments_export_options(arguments, &showing, &sheets->options, problem))
        return false;
    const char *path = arguments->flags[FLAG_KEY];
    if (!path)
        return !(showing.explain || showing.bare) ||
               problem_set(problem, PROBLEM_INPUT,
                           "--%s is for the key. Add --key FILE, or leave it out.",
                           showing.bare ? "bare" : "explain");
    *key = (Printing){.path = path,
                      .format = key_format(path, sheets->format, problem),
                      .options = sheets->options,
                      .is_key = true,
                      .explain = showing.explain,
                      .bare = showing.bare};
    return check_format(key, problem);
}

Status run_worksheet(const Arguments *arguments, Problem *problem)
{
    Worksheet worksheet = {0};
    Printing sheets, key = {0};
    const bool done =
        read_plan(&worksheet, arguments, problem) &&
        read_printings(&sheets, &key, arguments, problem) && worksheet_draw(&worksheet, problem) &&
        worksheet_print(&worksheet, (Printing[]){sheets, key}, key.path ? 2 : 1, problem);
    if (done && !arguments->flags[FLAG_SEED])
        fprintf(stderr, "numtrace: To make these sheets again, add --seed %" PRIu64 "\n",
                worksheet.seed);
    if (done && worksheet.is_uneven)
        fputs("numtrace: There are too few problems of the usual length, so later sheets have "
              "longer and shorter ones. A lower --count avoids that.\n",
              stderr);
    worksheet_clear(&worksheet);
    return done ? STATUS_DONE : STATUS_REFUSED;
}
