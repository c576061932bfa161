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
    VECTOR(unsigned long) date_formats;
    VECTOR(bool) style_is_date;
    Tab *tab;
    Box box; /* that is being read */
    Text value;
    char type[sizeof "inlineStr"];
    bool in_styles, in_reading_aid, is_date, has_formula, too_large;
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
    for (ZipEntry entry; zip && zip_next(zip, &entry);)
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

static void open_index(XmlReader *xml, const char *name, const char *const *attributes)
{
    Reader *reader = (Reader *)xml;
    if (is(name, "sheet")) {
        words_add(&reader->tab_names, xml_attribute(attributes, "name"));
        words_add(&reader->tab_ids, xml_attribute(attributes, "id"));
    } else if (is(name, "Relationship")) {
        words_add(&reader->link_ids, xml_attribute(attributes, "Id"));
        words_add(&reader->link_targets, xml_attribute(attributes, "Target"));
    }
    xml->stopped = reader->too_large = reader->tab_ids.count > MOST_TABS;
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
    static const unsigned long built_in[][2] = {{14, 22}, {27, 36}, {45, 47}, {50, 58}};
    bool date = false;
    for (size_t i = 0; i < COUNT_OF(built_in); i++)
        date |= id >= built_in[i][0] && id <= built_in[i][1];
    for (size_t i = 0; i < MIN(reader->date_formats.count, MOST_TABS); i++)
        date |= id == reader->date_formats.items[i];
    return date;
}

static void open_style(XmlReader *xml, const char *name, const char *const *attributes)
{
    Reader *reader = (Reader *)xml;
    if (is(name, "numFmt") && shows_date(xml_attribute(attributes, "formatCode")))
        VECTOR_PUSH(reader->date_formats, number_at(attributes, "numFmtId"));
    else if (is(name, "xf") && reader->in_styles)
        VECTOR_PUSH(reader->style_is_date,
                    is_date_format(reader, number_at(attributes, "numFmtId")));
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

static void open_cell(Reader *reader, const char *const *attributes)
{
    uint32_t column = 0;
    for (const char *c = xml_attribute(attributes, "r"); is_letter(*c) && column <= MOST_COLUMNS;
         c++)
        column = column * LETTERS + (uint32_t)(to_lower(*c) - 'a') + 1;
    reader->xml.stopped |= column && column <= reader->box.column;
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
        xml->stopped |= row > MOST_ROWS || (row && row <= reader->box.row);
        reader->box = (Box){.row = row ? (uint32_t)row : reader->box.row + 1};
    } else if (is(name, "vertAlign") && !is(xml_attribute(attributes, "val"), "baseline")) {
        text_add(&reader->value, is(xml_attribute(attributes, "val"), "superscript") ? "^" : "_");
    }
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
    const double value = strtod(text_string(&reader->value), NULL);
    if (reader->is_date)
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
    else if (is(type, "s") && index < reader->strings.count)
        text_add(&text, reader->strings.items[index]);
    else if (is(type, "s"))
        reader->xml.stopped = true;
    else if (is(type, "b"))
        text_add(&text, index ? "TRUE" : "FALSE");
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
    if ((is(name, "t") || is(name, "v")) && !reader->in_reading_aid) {
        add_unescaped(&reader->value, text_string(&xml->content));
    } else if (is(name, "si") && !reader->tab) {
        words_add(&reader->strings, text_string(&reader->value));
        text_truncate(&reader->value, 0);
    } else if (is(name, "c") && reader->tab && reader->box.column) {
        close_cell(reader);
    }
    reader->in_reading_aid &= !is(name, "rPh");
}

static bool read_tab(Reader *reader, size_t index)
{
    Text path = {0};
    for (size_t i = 0; i < reader->link_ids.count && !path.length; i++) {
        const char *target = reader->link_targets.items[i];
        if (is(reader->link_ids.items[i], reader->tab_ids.items[index]))
            text_add_format(&path, "%s%s", *target == '/' ? "" : "xl/", target + (*target == '/'));
    }
    reader->tab = workbook_add_tab(reader->workbook, reader->tab_names.items[index]);
    reader->box = (Box){0};
    reader->width = 0;
    const bool read =
        read_part(reader, text_string(&path), true, (XmlReader){open_content, close_content});
    text_clear(&path);
    return read;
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
    bool read =
        read_part(&reader, "xl/workbook.xml", true, (XmlReader){open_index}) &&
        read_part(&reader, "xl/_rels/workbook.xml.rels", true, (XmlReader){open_index}) &&
        read_part(&reader, "xl/styles.xml", false, (XmlReader){open_style}) &&
        read_part(&reader, "xl/sharedStrings.xml", false, (XmlReader){open_content, close_content});
    for (size_t i = 0; read && i < reader.tab_ids.count; i++)
        read = read_tab(&reader, i);
    Words *const lists[] = {&reader.tab_names, &reader.tab_ids, &reader.link_ids,
                            &reader.link_targets, &reader.strings};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        words_clear(lists[i]);
    free(reader.date_formats.items);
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
