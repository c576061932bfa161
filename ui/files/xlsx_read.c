/* Reads an .xlsx: a zip whose workbook.xml names the tabs, and whose cells may point into a list of
 * shared strings and a list of styles. */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "files/workbook.h"
#include "files/xml.h"
#include "files/zip.h"
#include "numbers/digits.h"
#include "support/bounds.h"

enum {
    MOST_TABS = 256,
    MOST_PARTS = 4096,
    MOST_FORMATS = 1 << 12,
    MOST_ROWS = 1 << 20,
    MOST_COLUMNS = 1 << 14,
    MOST_PLACES = 1 << 22,
    LETTERS = 26,
    HEX = 16
};

typedef struct {
    XmlReader xml;
    const Text *bytes;
    Workbook *workbook;
    Words tab_names, tab_ids, link_ids, link_targets, strings;
    Text strings_path, styles_path;
    bool date_formats[MOST_FORMATS];
    VECTOR(bool) style_is_date;
    Tab *tab;
    Box box; /* that is being read */
    Text value;
    char script;   /* ^ or _ if the run that is being read is raised or lowered */
    Text scripted; /* the runs so far of one exponent or index */
    char scripted_as;
    char type[sizeof "inlineStr"];
    bool in_styles, in_reading_aid, in_cell, in_run, struck, is_date, has_formula, too_large;
    uint32_t width;
    size_t unpacked, kept;
} Reader;

static bool is(const char *name, const char *wanted)
{
    return strcmp(name, wanted) == 0;
}

static unsigned long number_at(const char *const *attributes, const char *name)
{
    return strtoul(xml_attribute(attributes, name), NULL, DECIMAL);
}

static bool find_part(Zip *zip, const char *path)
{
    ZipEntry entry;
    for (size_t i = 0; zip && i < MOST_PARTS && zip_next(zip, &entry); i++)
        if (same_ignoring_case(entry.name + (*entry.name == '/'), path))
            return true;
    return false;
}

static bool read_part(Reader *reader, const char *path, bool needed, XmlReader handlers)
{
    Problem problem = {0};
    Text part = {0};
    Zip *zip = zip_open(reader->bytes, path, &problem);
    reader->xml = handlers;
    const bool read = !find_part(zip, path)
                          ? !needed
                          : zip_read(zip, &part, &problem) && xml_read(&reader->xml, &part);
    reader->unpacked += part.length;
    reader->too_large |=
        problem.kind == PROBLEM_LIMIT || reader->unpacked > 4 * (size_t)LIMIT_FILE_BYTES;
    zip_free(zip);
    text_clear(&part);
    return read && !reader->too_large;
}

/* A link is from the folder xl, or from the top. */
static void set_path(Text *path, const char *target)
{
    const size_t top = *target == '/' ? 1 : starts_with(target, "../") ? strlen("../") : 0;
    text_truncate(path, 0);
    text_add(path, top ? "" : "xl/");
    text_add(path, target + (starts_with(target, "./") ? 2 : top));
}

static void open_index(XmlReader *xml, const char *name, const char *const *attributes)
{
    Reader *reader = (Reader *)xml;
    if (is(name, "sheet")) {
        words_add(&reader->tab_names, xml_attribute(attributes, "name"));
        words_add(&reader->tab_ids, xml_attribute(attributes, "id"));
    } else if (is(name, "Relationship")) {
        words_add(&reader->link_ids, xml_attribute(attributes, "Id"));
        words_add(&reader->link_targets, xml_attribute(attributes, "Target"));
        const char *type = strrchr(xml_attribute(attributes, "Type"), '/');
        if (type && (is(type, "/styles") || is(type, "/sharedStrings")))
            set_path(is(type, "/styles") ? &reader->styles_path : &reader->strings_path,
                     xml_attribute(attributes, "Target"));
    }
    xml->stopped = reader->too_large =
        reader->tab_ids.count > MOST_TABS || reader->link_ids.count > MOST_PARTS;
}

/* Whether a format shows a day or a time. What is quoted, bracketed or escaped does not count. */
static bool shows_date(const char *code)
{
    for (; *code; code += *code != '\0') {
        if (is_one_of(to_lower(*code), "dmyhs"))
            return true;
        code += *code == '"'   ? 1 + strcspn(code + 1, "\"")
                : *code == '[' ? strcspn(code, "]")
                               : is_one_of(*code, "\\_*");
    }
    return false;
}

static bool is_date_format(const Reader *reader, unsigned long id)
{
    static const unsigned long built_in[][2] = {{14, 22}, {27, 36}, {45, 47}, {50, 58}, {71, 81}};
    bool date = id < MOST_FORMATS && reader->date_formats[id];
    for (size_t i = 0; i < COUNT_OF(built_in); i++)
        date |= id >= built_in[i][0] && id <= built_in[i][1];
    return date;
}

static void open_style(XmlReader *xml, const char *name, const char *const *attributes)
{
    Reader *reader = (Reader *)xml;
    const unsigned long id = number_at(attributes, "numFmtId");
    if (is(name, "numFmt") && id < MOST_FORMATS)
        reader->date_formats[id] = shows_date(xml_attribute(attributes, "formatCode"));
    else if (is(name, "xf") && reader->in_styles)
        VECTOR_PUSH(reader->style_is_date, is_date_format(reader, id));
    else if (is(name, "cellXfs") || is(name, "cellStyleXfs"))
        reader->in_styles = is(name, "cellXfs");
}

/* _x000D_ stands for a character that XML cannot hold. */
static void add_unescaped(Text *out, const char *text)
{
    enum { ESCAPE = sizeof "_x0000_" - 1, DIGITS = 4, FIRST_SURROGATE = 0xD800 };
    for (; *text; text++) {
        const bool escape = starts_with(text, "_x") &&
                            strspn(text + 2, "0123456789abcdefABCDEF") == DIGITS &&
                            text[ESCAPE - 1] == '_';
        const uint32_t code = escape ? (uint32_t)strtoul(text + 2, NULL, HEX) : 0;
        if (escape)
            text_add_code(out, code < ' '               ? ' '
                               : code < FIRST_SURROGATE ? code
                                                        : REPLACEMENT_CHARACTER);
        else
            text_add_char(out, *text);
        text += escape ? ESCAPE - 1 : 0;
    }
}

/* An exponent may come in several runs, and needs brackets unless it is one number or letter. */
static void end_script(Reader *reader)
{
    const char *text = text_string(&reader->scripted);
    text += strspn(text, " ");
    size_t length = strlen(text);
    while (length && text[length - 1] == ' ')
        length--;
    const bool plain = length == 1 || strspn(text, "0123456789") == length;
    if (length)
        text_add_format(&reader->value, plain ? "%c%.*s" : "%c(%.*s)", reader->scripted_as,
                        (int)length, text);
    if (reader->scripted.length > length)
        text_add_char(&reader->value, ' ');
    text_truncate(&reader->scripted, 0);
}

/* What is struck out is not part of the work, and a digit after an exponent is not part of that. */
static void add_run(Reader *reader, const char *text)
{
    if (reader->in_reading_aid || reader->struck || !*text)
        return;
    if (reader->scripted.length && reader->script != reader->scripted_as) {
        end_script(reader);
        text_add(&reader->value, !reader->script && is_digit(*text) ? " " : "");
    }
    reader->scripted_as = reader->script;
    add_unescaped(reader->script ? &reader->scripted : &reader->value, text);
}

static void open_cell(Reader *reader, const char *const *attributes)
{
    uint32_t column = 0;
    for (const char *c = xml_attribute(attributes, "r"); is_letter(*c) && column <= MOST_COLUMNS;
         c++)
        column = column * LETTERS + (uint32_t)(to_lower(*c) - 'a') + 1;
    reader->xml.stopped |= reader->in_cell || (column && column <= reader->box.column);
    reader->in_cell = true;
    reader->box.column = column ? column : reader->box.column + 1;
    const size_t style = number_at(attributes, "s");
    reader->is_date = style < reader->style_is_date.count && reader->style_is_date.items[style];
    reader->has_formula = false;
    memset(reader->type, 0, sizeof reader->type);
    strncpy(reader->type, xml_attribute(attributes, "t"), sizeof reader->type - 1);
    text_truncate(&reader->value, 0);
}

/* While a tab is read, the box's row and column count from 1. */
static void open_content(XmlReader *xml, const char *name, const char *const *attributes)
{
    Reader *reader = (Reader *)xml;
    if (is(name, "c") && reader->box.row) {
        open_cell(reader, attributes);
    } else if (is(name, "row")) {
        const unsigned long row = number_at(attributes, "r");
        xml->stopped |= reader->in_cell || row > MOST_ROWS || (row && row <= reader->box.row);
        reader->box = (Box){.row = row ? (uint32_t)row : reader->box.row + 1};
    } else if (reader->in_run) {
        const char *value = xml_attribute(attributes, "val");
        if (is(name, "vertAlign") && !is(value, "baseline"))
            reader->script = is(value, "superscript") ? '^' : '_';
        reader->struck |= is(name, "strike") && !is(value, "0") && !is(value, "false");
    }
    reader->in_run |= is(name, "r");
    reader->in_reading_aid |= is(name, "rPh");
    reader->has_formula |= is(name, "f");
}

/* Days count from the end of 1899. */
static void write_date(Text *out, double days)
{
    enum { DAYS_TO_1970 = 25569, SECONDS_A_DAY = 86400, LAST_DAY = 2958465 };
    const time_t seconds =
        (time_t)((days >= 0 && days <= LAST_DAY ? days - DAYS_TO_1970 : 0) * SECONDS_A_DAY);
    struct tm day = {0};
    gmtime_r(&seconds, &day);
    out->length +=
        strftime(text_room(out, sizeof "2000-01-01"), sizeof "2000-01-01", "%Y-%m-%d", &day);
}

/* A spreadsheet keeps 15 digits, so a longer number is written as it shows one: as rounded. */
static void write_number(Text *out, const Reader *reader)
{
    const char *text = text_string(&reader->value);
    char *end = NULL;
    const double value = strtod(text, &end);
    if (end == text || end[strspn(end, " \t\r\n")] || !isfinite(value))
        text_add(out, text);
    else if (reader->is_date)
        write_date(out, value);
    else
        text_add_format(out, fabs(value) < 1e15 ? "%.15g" : "%.14E", value == 0 ? 0 : value);
}

static void close_cell(Reader *reader)
{
    const char *value = text_string(&reader->value), *type = reader->type;
    const size_t index = strtoul(value, NULL, DECIMAL);
    Text text = {0};
    if (!*value)
        text_add(&text, reader->has_formula && !is(type, "str") ? "#FORMULA" : "");
    else if (is(type, "s") && is_digit(value[strspn(value, " \t\r\n")]) &&
             index < reader->strings.count)
        text_add(&text, reader->strings.items[index]);
    else if (is(type, "s"))
        reader->xml.stopped = true;
    else if (is(type, "b"))
        text_add(&text, index || is(value, "true") ? "TRUE" : "FALSE");
    else if (!*type || is(type, "n"))
        write_number(&text, reader);
    else
        text_add(&text, value);
    if (text.length) {
        workbook_put(reader->workbook, reader->tab,
                     (Box){reader->box.row - 1, reader->box.column - 1, BOX_TEXT, text.bytes});
        reader->width = MAX(reader->width, reader->box.column);
        reader->kept += text.length + sizeof(Box);
        reader->too_large |= reader->kept > LIMIT_FILE_BYTES ||
                             (uint64_t)reader->width * reader->box.row > MOST_PLACES;
        reader->xml.stopped |= reader->too_large;
    }
    text_clear(&text);
}

static void close_content(XmlReader *xml, const char *name)
{
    Reader *reader = (Reader *)xml;
    if (is(name, "t") || is(name, "v")) {
        add_run(reader, text_string(&xml->content));
    } else if (is(name, "r")) {
        reader->in_run = reader->struck = false;
        reader->script = '\0';
    } else if (is(name, "si") && !reader->tab) {
        end_script(reader);
        words_add(&reader->strings, text_string(&reader->value));
        text_truncate(&reader->value, 0);
    } else if (is(name, "c") && reader->tab && reader->in_cell) {
        reader->in_cell = false;
        end_script(reader);
        close_cell(reader);
    }
    reader->in_reading_aid &= !is(name, "rPh");
}

static bool read_tab(Reader *reader, size_t index)
{
    Text path = {0};
    for (size_t i = 0; i < reader->link_ids.count && !path.length; i++)
        if (is(reader->link_ids.items[i], reader->tab_ids.items[index]))
            set_path(&path, reader->link_targets.items[i]);
    reader->tab = workbook_add_tab(reader->workbook, reader->tab_names.items[index]);
    reader->box = (Box){0};
    reader->width = 0;
    const bool read =
        read_part(reader, text_string(&path), true, (XmlReader){open_content, close_content});
    text_clear(&path);
    return read;
}

static void stop_at_shape(XmlReader *xml, const char *name, const char *const *attributes)
{
    (void)attributes;
    xml->stopped = strstr(name, "Anchor");
}

/* Google Sheets gives every tab a drawing, so one counts only if something is anchored in it. */
static bool has_more_than_cells(const Text *bytes)
{
    Zip *zip = zip_open(bytes, "", &(Problem){0});
    bool more = false;
    for (ZipEntry entry; zip && !more && zip_next(zip, &entry);) {
        Text part = {0};
        more = starts_with(entry.name, "xl/media/") || starts_with(entry.name, "xl/comments") ||
               (starts_with(entry.name, "xl/drawings/drawing") &&
                !(zip_read(zip, &part, &(Problem){0}) &&
                  xml_read(&(XmlReader){stop_at_shape}, &part)));
        text_clear(&part);
    }
    zip_free(zip);
    return more;
}

bool workbook_is(const Text *bytes)
{
    Zip *zip = zip_is(bytes) ? zip_open(bytes, "", &(Problem){0}) : NULL;
    const bool found = find_part(zip, "xl/workbook.xml");
    zip_free(zip);
    return found;
}

bool workbook_read(Workbook *workbook, const Text *bytes, const char *name, Problem *problem)
{
    Reader reader = {.bytes = bytes, .workbook = workbook};
    set_path(&reader.styles_path, "styles.xml");
    set_path(&reader.strings_path, "sharedStrings.xml");
    bool read = read_part(&reader, "xl/workbook.xml", true, (XmlReader){open_index}) &&
                read_part(&reader, "xl/_rels/workbook.xml.rels", true, (XmlReader){open_index}) &&
                read_part(&reader, reader.styles_path.bytes, false, (XmlReader){open_style}) &&
                read_part(&reader, reader.strings_path.bytes, false,
                          (XmlReader){open_content, close_content});
    for (size_t i = 0; read && i < reader.tab_ids.count; i++)
        read = read_tab(&reader, i);
    workbook->has_more = read && has_more_than_cells(bytes);
    Words *const lists[] = {&reader.tab_names, &reader.tab_ids, &reader.link_ids,
                            &reader.link_targets, &reader.strings};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        words_clear(lists[i]);
    text_clear(&reader.styles_path);
    text_clear(&reader.strings_path);
    text_clear(&reader.scripted);
    free(reader.style_is_date.items);
    text_clear(&reader.value);
    if (reader.too_large)
        return problem_set(
            problem, PROBLEM_LIMIT,
            "%.200s is past the limits of a spreadsheet: 256 tabs, 16 MiB of text, and 4 million "
            "cells in the rectangle that a tab fills. Copy the work into a new one.",
            name);
    return read ||
           problem_set(
               problem, PROBLEM_INPUT,
               "%.200s is a damaged spreadsheet. Open it, and save it again as .xlsx or CSV.",
               name);
}
