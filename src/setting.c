/* numtrace worksheet with --roster, which sets an assignment, or with --assignment, which adds
 * students to one or writes its sheets again. */
#include "homework/setting.h"

#include <inttypes.h>
#include <string.h>

#include "homework/listing.h"
#include "worksheet.h"

enum {
    PRINTING_FLAGS = WITH(FLAG_FORMAT) | WITH(FLAG_PAPER) | WITH(FLAG_SIDES) | WITH(FLAG_FRAGMENT) |
                     WITH(FLAG_EXPLAIN) | WITH(FLAG_BARE),
    SETTING_FLAGS = PRINTING_FLAGS | WITH(FLAG_ROSTER) | WITH(FLAG_OUTPUT) | WITH(FLAG_SEED) |
                    WITH(FLAG_ROWS) | WITH(FLAG_PROBLEMS) | WITH(FLAG_PROBLEM) | WITH(FLAG_TITLE),
    ADDING_FLAGS = PRINTING_FLAGS | WITH(FLAG_ROSTER) | WITH(FLAG_ASSIGNMENT),
    FORM_FLAGS = WITH(FLAG_ASSIGNMENT) | WITH(FLAG_STUDENT) | WITH(FLAG_OUTPUT) | WITH(FLAG_FORMAT),
    AGAIN_FLAGS = PRINTING_FLAGS | FORM_FLAGS | WITH(FLAG_KEY) | WITH(FLAG_ANSWERS),
    MOST_NAMED = 10
};

typedef struct {
    Arguments arguments; /* borrowed, with the assignment's own format and paper filled in */
    Homework homework;
    Text folder;
    Words notes, printed;
} Setting;

static const char *keep_clean(Homework *homework, const char *text)
{
    Text clean = {0};
    text_add_clean(&clean, text);
    const char *kept = arena_copy_string(&homework->arena, text_string(&clean), clean.length);
    text_clear(&clean);
    return kept;
}

static bool read_printings(Printing *printings, const Setting *setting, Problem *problem)
{
    Arguments arguments = setting->arguments;
    const char **given = arguments.flags;
    if (!given[FLAG_PAPER] && *setting->homework.paper)
        given[FLAG_PAPER] = setting->homework.paper;
    Showing showing;
    Printing sheets = {
        .format = format_find(given[FLAG_FORMAT] ? given[FLAG_FORMAT] : setting->homework.format,
                              problem)};
    if (!check_sheet_format(sheets.format, problem) ||
        !arguments_export_options(&arguments, &showing, &sheets.options, problem))
        return false;
    for (Printed i = 0; i < PRINTED_COUNT; i++) {
        printings[i] = sheets;
        printings[i].is_key = i != PRINTED_SHEETS;
        printings[i].answers_only = i == PRINTED_ANSWERS;
        printings[i].explain = i == PRINTED_KEY && showing.explain;
        printings[i].bare = i == PRINTED_KEY && showing.bare;
    }
    return export_check_options(sheets.format, &sheets.options, problem);
}

static void tell_notes(const Setting *setting)
{
    for (size_t i = 0; i < setting->notes.count; i++)
        fprintf(stderr, "numtrace: %s\n", setting->notes.items[i]);
}

static void tell_written(const Setting *setting, size_t first)
{
    const Homework *homework = &setting->homework;
    const Student *students = homework->roster.students.items;
    const size_t count = homework->roster.students.count - first;
    char *const *printed = setting->printed.items;
    const char *folder = setting->folder.bytes;
    if (first) {
        printf("Added %zu student%s to %s/, and changed nobody else's work:\n", count,
               count == 1 ? "" : "s", folder);
        for (size_t i = first; i < first + MIN(count, MOST_NAMED); i++)
            printf("  %s (%s)\n", students[i].name, students[i].id);
        if (count > MOST_NAMED)
            printf("  and %zu more\n", count - MOST_NAMED);
        puts("Their files:");
    } else {
        printf("Set %zu problem%s for %s%zu student%s, with --seed %" PRIu64 ", in %s/:\n",
               homework->count, homework->count == 1 ? "" : "s", count == 1 ? "" : "each of ",
               count, count == 1 ? "" : "s", homework->seed, folder);
    }
    printf("  %-16s to print\n  %-16s worked solutions\n  %-16s answers only\n",
           printed[PRINTED_SHEETS], printed[PRINTED_KEY], printed[PRINTED_ANSWERS]);
    printf("  %-16s for each student to fill in, such as %s.txt\n", "ID.txt, ID.xlsx",
           students[first].stem);
    printf("  %-16s who has which problems; marking needs it\n", HOMEWORK_FILE);
    Text quoted = {0};
    text_add_quoted(&quoted, folder);
    printf("The folder holds the key, so hand out the students' files and not the folder.\n"
           "To mark what they hand in:\n"
           "  numtrace check handed-in.zip --assignment %s -o marks.csv --feedback feedback/\n",
           quoted.bytes);
    text_clear(&quoted);
}

static bool write_from(Setting *setting, size_t first, Problem *problem)
{
    Printing printings[PRINTED_COUNT];
    return read_printings(printings, setting, problem) &&
           homework_draw(&setting->homework, &setting->notes, problem) &&
           folder_write(setting->folder.bytes, &setting->homework, first, printings,
                        &setting->printed, problem);
}

static bool read_folder(Text *folder, const char *path, Problem *problem)
{
    if (!path || strcmp(path, "-") == 0)
        return problem_set(problem, PROBLEM_INPUT,
                           "--roster writes a folder. Name it with -o, as in -o hw3/.");
    text_add(folder, path);
    while (folder->length > 1 && folder->bytes[folder->length - 1] == '/')
        text_truncate(folder, folder->length - 1);
    const char *dot = strrchr(path, '.');
    if (dot && format_find(dot + 1, &(Problem){0}))
        return problem_set(problem, PROBLEM_INPUT,
                           "--roster writes a folder, and %.200s is the name of a file. Give -o a "
                           "name such as hw3/, and choose what is printed with --format.",
                           path);
    return folder_is_free(folder->bytes, problem);
}

static bool set_anew(Setting *setting, Problem *problem)
{
    const char *const *given = setting->arguments.flags;
    Homework *homework = &setting->homework;
    Worksheet plan = {0};
    bool done =
        arguments_allow(&setting->arguments, SETTING_FLAGS, "worksheet --roster", problem) &&
        read_plan(&plan, &setting->arguments, problem) &&
        read_folder(&setting->folder, given[FLAG_OUTPUT], problem) &&
        roster_read(&homework->roster, given[FLAG_ROSTER], &setting->notes, problem);
    if (done) {
        const char *slash = strrchr(setting->folder.bytes, '/');
        const char *name = slash ? slash + 1 : setting->folder.bytes;
        homework->title = keep_clean(homework, given[FLAG_TITLE] ? given[FLAG_TITLE] : "");
        if (!*homework->title)
            homework->title = keep_clean(homework, *name == '.' ? "Homework" : name);
        homework->rows = given[FLAG_ROWS] ? given[FLAG_ROWS] : "";
        homework->format = given[FLAG_FORMAT] ? given[FLAG_FORMAT] : latex_format.name;
        homework->paper = given[FLAG_PAPER] ? given[FLAG_PAPER] : "";
        homework_plan(homework, &plan);
        done = write_from(setting, 0, problem);
    }
    if (done) {
        tell_given(&plan);
        tell_notes(setting);
        tell_written(setting, 0);
    }
    worksheet_clear(&plan);
    return done;
}

static bool add_students(Setting *setting, Problem *problem)
{
    Roster later = {0}, *roster = &setting->homework.roster;
    const size_t known = roster->students.count;
    const bool done =
        arguments_allow(&setting->arguments, ADDING_FLAGS, "worksheet --assignment --roster",
                        problem) &&
        roster_read(&later, setting->arguments.flags[FLAG_ROSTER], &setting->notes, problem) &&
        roster_extend(roster, &later, &setting->notes, problem) &&
        (roster->students.count == known || write_from(setting, known, problem));
    roster_clear(&later);
    if (!done)
        return false;
    tell_notes(setting);
    if (roster->students.count == known)
        puts("Everyone on this roster has work already, so nothing was changed.");
    else
        tell_written(setting, known);
    return true;
}

/* The assignment's own files are never written over. */
static bool check_outside(const Setting *setting, const char *path, Problem *problem)
{
    if (!path)
        return true;
    const char *slash = strrchr(path, '/');
    Text own = {0}, list = {0};
    text_add_format(&own, "%s/%s", setting->folder.bytes, slash ? slash + 1 : path);
    text_add_format(&list, "%s/" HOMEWORK_FILE, setting->folder.bytes);
    const bool outside =
        check_not_overwriting(own.bytes, path, problem) &&
        check_not_overwriting(list.bytes, path, problem) &&
        check_not_overwriting(setting->arguments.flags[FLAG_ASSIGNMENT], path, problem);
    text_clear(&own);
    text_clear(&list);
    return outside;
}

static bool asks_for_workbook(const Arguments *arguments)
{
    const char *name = arguments->flags[FLAG_FORMAT], *path = arguments->flags[FLAG_OUTPUT];
    const char *dot = path ? strrchr(path, '.') : NULL;
    return name ? same_ignoring_case(name, "xlsx") : dot && same_ignoring_case(dot, ".xlsx");
}

static bool write_form(const Setting *setting, size_t student, Problem *problem)
{
    const Arguments *arguments = &setting->arguments;
    const bool as_workbook = asks_for_workbook(arguments);
    if (as_workbook && !arguments->flags[FLAG_OUTPUT])
        return problem_set(problem, PROBLEM_INPUT, "A workbook needs a file. Add -o mine.xlsx.");
    Copy copy = {0};
    const bool done = arguments_allow(arguments, FORM_FLAGS, "A file to fill in", problem) &&
                      homework_copy(&copy, &setting->homework, student, problem) &&
                      form_save(arguments->flags[FLAG_OUTPUT], &copy, as_workbook,
                                arguments->flags[FLAG_ASCII], problem);
    copy_clear(&copy);
    return done;
}

static bool write_again(Setting *setting, Problem *problem)
{
    const Homework *homework = &setting->homework;
    Arguments *arguments = &setting->arguments;
    const char **given = arguments->flags;
    size_t first = 0;
    if (!arguments_allow(arguments, AGAIN_FLAGS, "worksheet --assignment", problem) ||
        (given[FLAG_STUDENT] &&
         !roster_find(&homework->roster, given[FLAG_STUDENT], &first, problem)) ||
        !check_outside(setting, given[FLAG_OUTPUT], problem) ||
        !check_outside(setting, given[FLAG_KEY], problem) ||
        !check_outside(setting, given[FLAG_ANSWERS], problem))
        return false;
    if (asks_for_workbook(arguments) && !given[FLAG_STUDENT])
        return problem_set(problem, PROBLEM_INPUT,
                           "A workbook is one student's. Add --student ID.");
    if (given[FLAG_STUDENT] &&
        (asks_for_workbook(arguments) || arguments_format(arguments, problem) == &text_format))
        return write_form(setting, first, problem);
    if (!given[FLAG_PAPER] && *homework->paper)
        given[FLAG_PAPER] = homework->paper;
    Worksheet sheets = {0};
    const bool done =
        homework_sheets(&sheets, homework, first,
                        given[FLAG_STUDENT] ? 1 : homework->roster.students.count, problem) &&
        print_as_asked(&sheets, arguments, problem);
    worksheet_clear(&sheets);
    return done;
}

static bool open_assignment(Setting *setting, Problem *problem)
{
    const Arguments *arguments = &setting->arguments;
    if (arguments->rest.count)
        return problem_set(problem, PROBLEM_INPUT,
                           "An assignment has its problems already, so leave out '%s'. To set a "
                           "new one, give --roster and -o without --assignment.",
                           excerpt(arguments->rest.items[0]).text);
    homework_folder(&setting->folder, arguments->flags[FLAG_ASSIGNMENT]);
    return homework_load(&setting->homework, arguments->flags[FLAG_ASSIGNMENT], problem);
}

bool run_setting(const Arguments *arguments, Problem *problem)
{
    const char *const *given = arguments->flags;
    if (given[FLAG_STUDENT] && !given[FLAG_ASSIGNMENT])
        return problem_set(problem, PROBLEM_INPUT,
                           "--student picks one student of an assignment. Add --assignment FOLDER, "
                           "or leave it out.");
    Setting setting = {.arguments = *arguments};
    const bool done = given[FLAG_ASSIGNMENT]
                          ? open_assignment(&setting, problem) &&
                                (given[FLAG_ROSTER] ? add_students : write_again)(&setting, problem)
                          : set_anew(&setting, problem);
    homework_clear(&setting.homework);
    text_clear(&setting.folder);
    words_clear(&setting.notes);
    words_clear(&setting.printed);
    return done;
}
