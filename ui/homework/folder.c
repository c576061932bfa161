/* Everything is first written to a hidden folder. A new assignment is that folder, renamed. Late
 * students' files are moved out of it, and assignment.json last. */
#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "document/reading.h"
#include "homework/forms.h"
#include "homework/setting.h"
#include "support/bounds.h"

typedef struct {
    const char *folder;
    Text hidden;
    Words names; /* of the files that may be in it */
    Text paths[2];
} Stage;

/* Each of the two holds until it is asked for again. */
static const char *hidden_path(Stage *stage, const char *name)
{
    text_truncate(&stage->paths[0], 0);
    text_add_format(&stage->paths[0], "%s/%s", stage->hidden.bytes, name);
    return stage->paths[0].bytes;
}

static const char *final_path(Stage *stage, const char *name)
{
    text_truncate(&stage->paths[1], 0);
    text_add_format(&stage->paths[1], "%s/%s", stage->folder, name);
    return stage->paths[1].bytes;
}

static bool exists(const char *path)
{
    return lstat(path, &(struct stat){0}) == 0;
}

static bool refuse(const char *folder, Problem *problem)
{
    return problem_set(problem, PROBLEM_IO, "Cannot write %.300s: %s. Nothing was written. %s",
                       folder, strerror(errno),
                       errno == ENOENT ? "Make the folder above it first, or choose another place."
                                       : "Choose another place.");
}

bool folder_is_free(const char *folder, Problem *problem)
{
    Stage stage = {.folder = folder};
    const bool is_set = exists(final_path(&stage, HOMEWORK_FILE));
    text_clear(&stage.paths[1]);
    if (is_set)
        return problem_set(problem, PROBLEM_INPUT,
                           "%.150s holds an assignment already, and was left as it is. Give -o "
                           "another name; or, to add students who enrolled late, run 'numtrace "
                           "worksheet --assignment %.150s --roster FILE'.",
                           folder, folder);
    DIR *listing = opendir(folder);
    bool is_free = listing || !exists(folder);
    for (const struct dirent *entry; listing && is_free && (entry = readdir(listing));)
        is_free = strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0;
    if (listing)
        closedir(listing);
    return is_free ||
           problem_set(problem, PROBLEM_INPUT,
                       "%.200s is there already, and is not an empty folder. Give -o the name of a "
                       "new one.",
                       folder);
}

static bool write_form(Text *bytes, const Copy *copy, bool as_workbook, bool ascii,
                       Problem *problem)
{
    if (!as_workbook) {
        form_write_text(bytes, copy, ascii);
        return true;
    }
    Workbook workbook = {0};
    form_fill_workbook(&workbook, copy);
    const bool written = workbook_write(&workbook, bytes, problem);
    workbook_clear(&workbook);
    return written;
}

static bool may_replace(const char *path, const Text *bytes, Problem *problem)
{
    struct stat file;
    if (!path || stat(path, &file) != 0 || !S_ISREG(file.st_mode) || file.st_size == 0 ||
        output_is_standard(&file))
        return true;
    Text old = {0};
    const bool same = read_file_bytes(&old, path, LIMIT_FILE_BYTES, problem) &&
                      old.length == bytes->length &&
                      memcmp(text_string(&old), text_string(bytes), old.length) == 0;
    text_clear(&old);
    return same || problem_set(problem, PROBLEM_INPUT,
                               "%.300s holds something else, and may be someone's work, so it was "
                               "left as it is. Give -o another name, or remove the file first.",
                               path);
}

bool form_save(const char *path, const Copy *copy, bool as_workbook, bool ascii, Problem *problem)
{
    Text bytes = {0};
    Output output = {0};
    bool saved = write_form(&bytes, copy, as_workbook, ascii, problem) &&
                 may_replace(path, &bytes, problem) && output_open(&output, path, problem);
    if (saved) {
        text_add_bytes(&output.text, text_string(&bytes), bytes.length);
        saved = output_close(&output, problem);
    }
    text_clear(&bytes);
    return saved;
}

static const char *add_name(Stage *stage, const char *stem, const char *extension)
{
    Text name = {0};
    text_add_format(&name, "%s%s%s", stem, *extension ? "." : "", extension);
    VECTOR_PUSH(stage->names, name.bytes);
    return name.bytes;
}

/* Only what cannot be made again is worth waiting for the disk. */
static bool put(Stage *stage, const char *name, const Text *bytes, bool durable, Problem *problem)
{
    if (output_is_interrupted())
        return problem_set(problem, PROBLEM_CANCELLED, "Cancelled. Nothing was written.");
    FILE *file = fopen(hidden_path(stage, name), "wbx");
    bool written = file && fwrite(text_string(bytes), 1, bytes->length, file) == bytes->length &&
                   fflush(file) == 0 && (!durable || fsync(fileno(file)) == 0);
    if (!written)
        refuse(stage->folder, problem);
    if (file && fclose(file) != 0 && written)
        written = refuse(stage->folder, problem);
    return written;
}

static bool put_forms(Stage *stage, const Homework *homework, const Worksheet *sheets, bool ascii,
                      Problem *problem)
{
    static const char *const extensions[] = {"txt", "xlsx"};
    Text bytes = {0};
    bool written = true;
    for (size_t s = sheets->first; written && s <= sheets->last; s++) {
        const Student *student = &homework->roster.students.items[s - 1];
        const Copy copy = {
            homework->title, student->name, student->id,
            .problems = {sheets->problems.items + (s - sheets->first) * sheets->count,
                         sheets->count, 0}};
        for (size_t i = 0; written && i < COUNT_OF(extensions); i++) {
            text_truncate(&bytes, 0);
            written =
                write_form(&bytes, &copy, i == 1, ascii, problem) &&
                put(stage, add_name(stage, student->stem, extensions[i]), &bytes, false, problem);
        }
    }
    text_clear(&bytes);
    return written;
}

/* sheets.tex at first; for late students sheets-2.tex, and so on. */
static bool put_printed(Stage *stage, const Worksheet *sheets, const Printing *printings,
                        Problem *problem)
{
    static const char *const stems[PRINTED_COUNT] = {"sheets", "key", "answers"};
    bool taken = true;
    for (unsigned batch = sheets->first > 1 ? 2 : 1; taken; batch++) {
        taken = false;
        words_clear(&stage->names);
        for (size_t i = 0; i < PRINTED_COUNT; i++) {
            Text stem = {0};
            text_add(&stem, stems[i]);
            if (batch > 1)
                text_add_format(&stem, "-%u", batch);
            taken |= exists(
                final_path(stage, add_name(stage, stem.bytes, printings[i].format->extension)));
            text_clear(&stem);
        }
    }
    bool written = true;
    for (size_t i = 0; written && i < PRINTED_COUNT; i++) {
        Printing printing = printings[i];
        printing.path = hidden_path(stage, stage->names.items[i]);
        written = worksheet_print(sheets, &printing, 1, problem);
    }
    return written;
}

static bool stage_open(Stage *stage, bool within, Problem *problem)
{
    const char *slash = strrchr(stage->folder, '/');
    if (within)
        text_add_format(&stage->hidden, "%s/", stage->folder);
    else if (slash)
        text_add_bytes(&stage->hidden, stage->folder, (size_t)(slash + 1 - stage->folder));
    text_add(&stage->hidden, ".numtrace-XXXXXX");
    if (!mkdtemp(stage->hidden.bytes))
        return refuse(stage->folder, problem);
    const mode_t mask = umask(0);
    umask(mask);
    chmod(stage->hidden.bytes, 0777 & ~mask);
    return true;
}

/* The last of the names is assignment.json, which alone replaces a file. */
static bool move_in(Stage *stage, Problem *problem)
{
    char *const *names = stage->names.items;
    for (size_t i = 0; i + 1 < stage->names.count; i++)
        if (exists(final_path(stage, names[i])))
            return problem_set(problem, PROBLEM_INPUT,
                               "%.300s is in the way of a new student's file, so nothing was "
                               "added. Move it, and try again.",
                               final_path(stage, names[i]));
    for (size_t i = 0; i < stage->names.count; i++) {
        if (rename(hidden_path(stage, names[i]), final_path(stage, names[i])) == 0)
            continue;
        refuse(stage->folder, problem);
        while (i-- > 0)
            unlink(final_path(stage, names[i]));
        return false;
    }
    return true;
}

static void stage_clear(Stage *stage)
{
    for (size_t i = 0; i < stage->names.count; i++)
        unlink(hidden_path(stage, stage->names.items[i]));
    if (stage->hidden.length)
        rmdir(stage->hidden.bytes);
    words_clear(&stage->names);
    text_clear(&stage->hidden);
    text_clear(&stage->paths[0]);
    text_clear(&stage->paths[1]);
}

bool folder_write(const char *folder, const Homework *homework, size_t first,
                  const Printing printings[PRINTED_COUNT], Words *names, Problem *problem)
{
    Stage stage = {.folder = folder};
    Worksheet sheets = {0};
    Text json = {0};
    bool written =
        homework_write(homework, &json, problem) &&
        homework_sheets(&sheets, homework, first, homework->roster.students.count - first, problem);
    /* An empty folder that is there may be a link, or someone's working directory, so it stays. */
    const bool within = exists(folder);
    output_hold_endings(true);
    written = written && stage_open(&stage, within, problem) &&
              put_printed(&stage, &sheets, printings, problem) &&
              put_forms(&stage, homework, &sheets, printings->options.ascii, problem) &&
              put(&stage, add_name(&stage, HOMEWORK_FILE, ""), &json, true, problem) &&
              (within ? move_in(&stage, problem)
                      : rename(stage.hidden.bytes, folder) == 0 || refuse(folder, problem));
    for (size_t i = 0; written && i < PRINTED_COUNT; i++)
        words_add(names, stage.names.items[i]);
    stage_clear(&stage);
    output_hold_endings(false);
    worksheet_clear(&sheets);
    text_clear(&json);
    return written;
}
