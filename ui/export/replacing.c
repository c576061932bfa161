#include "export/replacing.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "document/reading.h"
#include "marking/marking.h"
#include "marking/sheets/particles.h"
#include "support/bounds.h"

static const char spaces[] = " \t\r\n";

/* Whether `old` has nothing that the blank lacks. It may stop early, at the end of a line. */
static bool adds_nothing(const char *old, const char *blank)
{
    for (;; old++, blank++) {
        old += strspn(old, spaces);
        if (!*old)
            return is_one_of(blank[strspn(blank, " ")], "\r\n") || !*blank;
        blank += strspn(blank, spaces);
        if (*old != *blank)
            return false;
    }
}

/* False if the bytes are not text, and no format can make text of them. */
static bool make_text(Text *bytes)
{
    Text text = {0};
    bool read = false;
    for (size_t i = 0; !read && i < format_count(); i++)
        read = format_at(i)->read && format_at(i)->read(&text, bytes);
    read = read || decode_text(&text, (const unsigned char *)text_string(bytes), bytes->length, "",
                               &(Problem){0});
    text_clear(bytes);
    *bytes = text;
    return read;
}

static bool is_blank_of(const char *old, const Format *format, const Document *document,
                        ExportOptions options)
{
    bool same = false;
    for (unsigned way = 0; !same && way < (format->has_fragment ? 4U : 2U); way++) {
        Output output = {0};
        options.ascii = way % 2;
        options.fragment = way / 2;
        if (export_check(format, document, &options, &(Problem){0}))
            format->write(&output, document, &options);
        same = make_text(&output.text) && adds_nothing(old, text_string(&output.text));
        text_clear(&output.text);
    }
    return same;
}

/* Appends what stands between two texts, and a space. */
static void add_between(Text *out, const char *text, const char *opening, const char *closing)
{
    const char *start = strstr(text, opening);
    const char *end = start ? strstr(start += strlen(opening), closing) : NULL;
    if (end)
        text_add_format(out, "%.*s ", (int)(end - start), start);
}

/* The command in a page, a paper or a JSON file. A misreading does no harm: it is only used to
 * write a blank to compare with. */
static void find_command(Text *command, const char *old)
{
    static const char quote[] = "\\ntchar{13}";
    Text found = {0}, plain = {0};
    add_between(&found, old, "</h1> <code>", "</code>");
    add_between(&found, old, "\"command\": \"", "\"");
    add_between(&found, old, "\"arguments\": \"", "\"");
    if (found.length && old[0] == '{') {
        text_add(&found, "-m ");
        add_between(&found, old, "\"method\": \"", "\"");
    }
    if (!found.length)
        add_between(&found, old, " \\texttt{", "\n");
    for (const char *c = text_string(&found); *c && !starts_with(c, "\\par"); c++) {
        if (starts_with(c, quote)) {
            text_add_char(&plain, '\'');
            c += strlen(quote) - 1;
        } else if (!is_one_of(*c, "{}")) {
            text_add_char(&plain, *c);
        }
    }
    markdown_unescape(command, text_string(&plain));
    text_clear(&found);
    text_clear(&plain);
}

static bool is_blank_of_its_title(const char *old, const Format *format)
{
    Marks marks = {0};
    Assignment named = {0};
    Text command = {0};
    marking_split_lines(&marks, old);
    if (assignment_from_title(&named, &marks, old, 0, &(Problem){0}) && !named.trace) {
        find_command(&command, old);
        assignment_read_question(&named, text_string(&command), &(Problem){0});
    }
    Part part = {.kind = PART_TRACE,
                 .trace = named.trace,
                 .showing = {.blank = true, .step = named.title.step}};
    const bool blank =
        named.trace &&
        is_blank_of(old, format, &(Document){.parts = {.items = &part, .count = 1}},
                    (ExportOptions){.panel = format->holds == HOLDS_PANEL ? named.panel + 1 : 0});
    text_clear(&command);
    assignment_clear(&named);
    marks_clear(&marks);
    return blank;
}

bool blank_may_replace(const char *path, const Format *format, const Document *blank,
                       const ExportOptions *options, Problem *problem)
{
    struct stat file;
    if (!path || strcmp(path, "-") == 0 || stat(path, &file) != 0 || !S_ISREG(file.st_mode) ||
        file.st_size == 0 || output_is_standard(&file))
        return true;
    Text old = {0};
    bool untouched =
        read_file_bytes(&old, path, LIMIT_FILE_BYTES, &(Problem){0}) && make_text(&old);
    if (untouched && !is_blank_of(text_string(&old), format, blank, *options)) {
        untouched = false;
        for (size_t i = 0; !untouched && i < format_count(); i++)
            untouched =
                (format_at(i) == format || format_at(i) == format_for_path(path, &(Problem){0})) &&
                is_blank_of_its_title(text_string(&old), format_at(i));
    }
    text_clear(&old);
    return untouched ||
           problem_set(problem, PROBLEM_INPUT,
                       "%.300s holds more than a blank, and may be someone's work, so it was left "
                       "as it is. Give -o another name, or remove the file first.",
                       path);
}
