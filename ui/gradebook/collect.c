#include "gradebook/collect.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "document/reading.h"
#include "export/output.h"
#include "files/kinds.h"
#include "files/zip.h"
#include "gradebook/results.h"
#include "gradebook/typed.h"
#include "homework/forms.h"
#include "support/bounds.h"

/* A zip within a zip has limits of its own, so that one student's cannot hold up the class. */
enum { MOST_FOLDERS = 32, MOST_ZIPS = 3, INNER_BYTES = 64 << 20, INNER_FILES = 10000 };

enum { LARGEST_ZIP = 1 << 30 };

typedef struct {
    const Collector *collector;
    Text path;
    const struct stat *file;
    size_t from, folders, zips;
    size_t inner_bytes, inner_files;
} Walk;

static void take_bytes(Walk *walk, const Text *bytes);

bool is_same_file(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool ends_with(const char *name, const char *end)
{
    return strlen(name) >= strlen(end) &&
           same_ignoring_case(name + strlen(name) - strlen(end), end);
}

static const char *last_part(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static bool is_litter(const char *path)
{
    static const char *const starts[] = {"__MACOSX", ".DS_Store",  "._",        ".~lock.",    "~$",
                                         ".git",     ".numtrace-", "Thumbs.db", "desktop.ini"};
    for (const char *part = path; part; part = strchr(part, '/') ? strchr(part, '/') + 1 : NULL)
        for (size_t i = 0; i < COUNT_OF(starts); i++)
            if (starts_with(part, starts[i]))
                return true;
    return *last_part(path) == '.' && ends_with(path, ".swp");
}

static bool is_asked(const Walk *walk)
{
    return !walk->folders && !walk->zips;
}

/* A report gives the path beside the message, so what was found within is called by its name. */
static const char *name_of(const Walk *walk)
{
    return is_asked(walk) ? text_string(&walk->path) : last_part(text_string(&walk->path));
}

static void hand_over(const Walk *walk, Found found)
{
    found.path = text_string(&walk->path);
    found.file = walk->file;
    found.from = walk->from;
    found.asked = is_asked(walk);
    walk->collector->take(walk->collector->context, &found);
}

static void refuse(const Walk *walk, const char *why)
{
    Problem problem = {0};
    problem_set(&problem, PROBLEM_INPUT, "%.200s %s", name_of(walk), why);
    hand_over(walk, (Found){.problem = &problem});
}

/* Photographs are most of the bytes of a class's zip, and are not worth unpacking. */
static bool is_large_picture(const char *name, size_t size)
{
    enum { LARGE = 1 << 18 };
    static const char *const ends[] = {".jpg", ".jpeg", ".png", ".heic", ".pdf"};
    for (size_t i = 0; size > LARGE && i < COUNT_OF(ends); i++)
        if (ends_with(name, ends[i]))
            return true;
    return false;
}

static void take_entry(Walk *walk, Zip *zip, const ZipEntry *entry)
{
    Text bytes = {0};
    Problem problem = {0};
    if (is_large_picture(entry->name, entry->size))
        refuse(walk, "is a photograph or a PDF, which only a person can mark.");
    else if (zip_read(zip, &bytes, &problem))
        take_bytes(walk, &bytes);
    else
        hand_over(walk, (Found){.problem = &problem});
    walk->inner_bytes += bytes.length;
    text_clear(&bytes);
}

static void take_zip(Walk *walk, const Text *bytes)
{
    Problem problem = {0};
    if (walk->zips == MOST_ZIPS) {
        refuse(walk, "is a zip within three others. Unpack it first.");
        return;
    }
    Zip *zip = zip_open(bytes, name_of(walk), &problem);
    if (!zip) {
        hand_over(walk, (Found){.problem = &problem});
        return;
    }
    const size_t length = walk->path.length;
    bool any = false, within = true;
    for (ZipEntry entry; within && zip_next(zip, &entry);) {
        if (is_litter(entry.name))
            continue;
        any = true;
        if (!walk->zips)
            walk->inner_bytes = walk->inner_files = 0;
        within = walk->inner_bytes <= INNER_BYTES && walk->inner_files++ <= INNER_FILES;
        text_add_format(&walk->path, "/%s", entry.name);
        walk->zips++;
        if (within)
            take_entry(walk, zip, &entry);
        walk->zips--;
        text_truncate(&walk->path, length);
    }
    zip_free(zip);
    if (!any)
        refuse(walk, "is a zip with no files in it.");
    else if (!within)
        refuse(walk,
               "holds too much for a zip within a zip, so not all was read. Unpack it first.");
}

static bool read_workbook(Text *text, bool *partial, const Text *bytes, const char *name,
                          Problem *problem)
{
    Workbook workbook = {0};
    const bool read = workbook_read(&workbook, bytes, name, problem);
    if (read)
        form_read_workbook(text, &workbook);
    *partial = workbook.has_more;
    workbook_clear(&workbook);
    return read;
}

static bool is_page(const Walk *walk)
{
    const char *name = name_of(walk);
    return ends_with(name, "onlinetext.html") || ends_with(name, "_text.html") ||
           ((walk->collector->any_page || !is_asked(walk)) &&
            (ends_with(name, ".html") || ends_with(name, ".htm")));
}

static void take_bytes(Walk *walk, const Text *bytes)
{
    const char *name = name_of(walk);
    Problem problem = {0};
    Found found = {.problem = &problem};
    if (!file_kind_check(bytes, name, &problem)) {
        hand_over(walk, found);
        return;
    }
    const bool workbook = workbook_is(bytes);
    if (!workbook && zip_is(bytes)) {
        take_zip(walk, bytes);
        return;
    }
    if (bytes->length > LIMIT_FILE_BYTES) {
        refuse(walk, "is past the limit of 16 MiB for a file. Split it, or check that it is the "
                     "right one.");
        return;
    }
    Text text = {0}, typed = {0};
    if (workbook ? read_workbook(&text, &found.partial, bytes, name, &problem)
                 : decode_text(&text, (const unsigned char *)text_string(bytes), bytes->length,
                               name, &problem))
        found.text = text_string(&text);
    if (found.text && !workbook && is_page(walk) && !is_result(found.text)) {
        found.partial = !typed_to_text(&typed, found.text, ends_with(name, "_text.html"));
        found.text = text_string(&typed);
    }
    hand_over(walk, found);
    text_clear(&text);
    text_clear(&typed);
}

static void take_file(Walk *walk, const struct stat *file)
{
    Text bytes = {0};
    Problem problem = {0};
    walk->file = file;
    const char *path = text_string(&walk->path);
    if (read_file_bytes(&bytes, path, ends_with(path, ".zip") ? LARGEST_ZIP : LIMIT_FILE_BYTES,
                        &problem))
        take_bytes(walk, &bytes);
    else
        hand_over(walk, (Found){.problem = &problem});
    walk->file = NULL;
    text_clear(&bytes);
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static bool list_folder(Words *names, const char *path)
{
    DIR *folder = opendir(path);
    if (!folder)
        return false;
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0 &&
            !is_litter(entry->d_name))
            words_add(names, entry->d_name);
    closedir(folder);
    if (names->count)
        qsort((void *)names->items, names->count, sizeof *names->items, compare_names);
    return true;
}

static void take_folder(Walk *walk)
{
    const struct stat *left_out = walk->collector->left_out;
    const size_t length = walk->path.length;
    Words names = {0};
    if (walk->folders == MOST_FOLDERS)
        refuse(walk, "lies too many folders deep. Name it by itself.");
    else if (!list_folder(&names, walk->path.bytes))
        refuse(walk, "is a folder that cannot be opened. Check its permissions.");
    walk->folders++;
    for (size_t i = 0; i < names.count; i++) {
        struct stat file;
        text_add_format(&walk->path, "/%s", names.items[i]);
        if (lstat(walk->path.bytes, &file) != 0)
            refuse(walk, "cannot be opened. Check the permissions of its folder.");
        else if (S_ISLNK(file.st_mode))
            refuse(walk, "is a link, which is not followed. Name it by itself to have it marked.");
        else if (S_ISDIR(file.st_mode) && !(left_out && is_same_file(&file, left_out)))
            take_folder(walk);
        else if (S_ISREG(file.st_mode) && !output_is_standard(&file))
            take_file(walk, &file);
        else if (!S_ISDIR(file.st_mode) && !S_ISREG(file.st_mode))
            refuse(walk, "is not an ordinary file.");
        text_truncate(&walk->path, length);
    }
    walk->folders--;
    words_clear(&names);
}

void collect(const Collector *collector, const char *path)
{
    Walk walk = {.collector = collector};
    struct stat file;
    const bool exists = strcmp(path, "-") != 0 && stat(path, &file) == 0;
    const bool is_folder = exists && S_ISDIR(file.st_mode);
    text_add(&walk.path, path);
    while (is_folder && walk.path.length > 1 && walk.path.bytes[walk.path.length - 1] == '/')
        text_truncate(&walk.path, walk.path.length - 1);
    walk.from = (size_t)(last_part(text_string(&walk.path)) - text_string(&walk.path));
    if (is_folder)
        take_folder(&walk);
    else
        take_file(&walk, exists ? &file : NULL);
    text_clear(&walk.path);
}
