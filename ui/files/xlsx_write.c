/* Writes an .xlsx. Every column has the format of text, so what is typed stays as it was typed. */
#include <minizip/zip.h>
#include <stdlib.h>
#include <string.h>

#include "files/memory_file.h"
#include "files/workbook.h"

enum {
    LETTERS = 26,
    MOST_COLUMNS = 1 << 14,
    LONGEST_CELL = 32767,
    NARROWEST = 9,
    WIDEST = 60,
    PADDING = 3,
    FIRST_YEAR = 1980,
    NOT_A_CHARACTER = 0xFFFE,
    ZIP_MEMORY = 4,
    ZIP_WINDOW = 13
};

#define SCHEMAS "http://schemas.openxmlformats.org/"
#define MAIN "xmlns=\"" SCHEMAS "spreadsheetml/2006/main\""
#define LINKS SCHEMAS "officeDocument/2006/relationships"
#define LINK_LIST "<Relationships xmlns=\"" SCHEMAS "package/2006/relationships\">"
#define TYPE "application/vnd.openxmlformats-officedocument.spreadsheetml."
#define FONT(look, size) "<font>" look "<sz val=\"" size "\"/><name val=\"Calibri\"/></font>"
#define EDGE(side) "<" side " style=\"thin\"><color rgb=\"FF999999\"/></" side ">"
#define STYLE(format, font, fill, border, side)                                                  \
    "<xf numFmtId=\"" #format "\" fontId=\"" #font "\" fillId=\"" #fill "\" borderId=\"" #border \
    "\" xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\" applyBorder=\"1\" "   \
    "applyAlignment=\"1\"><alignment horizontal=\"" #side "\"/></xf>"

/* After the default, a style for each BoxKind in order. Format 49 is text. */
/* clang-format off */
static const char styles[] =
    "<styleSheet " MAIN "><fonts count=\"3\">" FONT("", "11") FONT("<b/>", "13") FONT("<b/>", "11")
    "</fonts><fills count=\"3\"><fill><patternFill patternType=\"none\"/></fill>"
    "<fill><patternFill patternType=\"gray125\"/></fill>"
    "<fill><patternFill patternType=\"solid\"><fgColor rgb=\"FFFFF8D6\"/></patternFill></fill></fills>"
    "<borders count=\"2\"><border/><border>" EDGE("left") EDGE("right") EDGE("top") EDGE("bottom")
    "</border></borders><cellStyleXfs count=\"1\"><xf/></cellStyleXfs><cellXfs count=\"8\">"
    STYLE(0, 0, 0, 0, general) STYLE(49, 0, 0, 0, left) STYLE(49, 1, 0, 0, left)
    STYLE(49, 0, 0, 0, left) STYLE(49, 2, 0, 1, right) STYLE(49, 0, 0, 1, right)
    STYLE(49, 0, 2, 1, right) STYLE(0, 0, 0, 0, right)
    "</cellXfs></styleSheet>";
static const char types[] =
    "<Types xmlns=\"" SCHEMAS "package/2006/content-types\"><Default Extension=\"rels\" "
    "ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
    "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
    "<Override PartName=\"/xl/workbook.xml\" ContentType=\"" TYPE "sheet.main+xml\"/>"
    "<Override PartName=\"/xl/styles.xml\" ContentType=\"" TYPE "styles+xml\"/>";
/* clang-format on */

typedef struct {
    zipFile zip;
    Text part;
    bool failed;
} Writer;

static void add_escaped(Text *out, const char *text)
{
    while (*text) {
        const bool looks_escaped = starts_with(text, "_x");
        const uint32_t code = utf8_next(&text);
        if (code < 0x80 && is_one_of((char)code, "&<>\""))
            text_add_format(out, "&#%u;", code);
        else if (looks_escaped)
            text_add(out, "_x005F_");
        else
            text_add_code(out, code < ' ' || (code | 1) == (NOT_A_CHARACTER | 1) ? ' ' : code);
    }
}

static void add_column_name(Text *out, uint32_t column)
{
    if (column >= LETTERS)
        add_column_name(out, column / LETTERS - 1);
    text_add_char(out, (char)('A' + column % LETTERS));
}

/* Packs what has been written of a part, and empties it. */
static void end_part(Writer *writer, const char *path)
{
    static const char prologue[] =
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    const zip_fileinfo info = {.tmz_date = {.tm_mday = 1, .tm_year = FIRST_YEAR}};
    writer->failed = writer->failed ||
                     zipOpenNewFileInZip3(writer->zip, path, &info, NULL, 0, NULL, 0, NULL,
                                          Z_DEFLATED, Z_BEST_SPEED, 0, -ZIP_WINDOW, ZIP_MEMORY,
                                          Z_DEFAULT_STRATEGY, NULL, 0) != ZIP_OK ||
                     zipWriteInFileInZip(writer->zip, prologue, sizeof prologue - 1) != ZIP_OK ||
                     zipWriteInFileInZip(writer->zip, writer->part.bytes,
                                         (unsigned)writer->part.length) != ZIP_OK ||
                     zipCloseFileInZip(writer->zip) != ZIP_OK;
    text_truncate(&writer->part, 0);
}

static void write_columns(Text *out, const Tab *tab)
{
    uint32_t count = 0;
    for (size_t i = 0; i < tab->boxes.count; i++)
        count = MAX(count, tab->boxes.items[i].column + 1);
    size_t *widths = mem_new(count, sizeof *widths);
    for (size_t i = 0; i < tab->boxes.count; i++) {
        const Box *box = &tab->boxes.items[i];
        if (box->kind != BOX_TITLE && box->kind != BOX_PROSE)
            widths[box->column] = MAX(widths[box->column], strlen(box->text) + PADDING);
    }
    text_add(out, "<cols>");
    for (uint32_t c = 0; c <= count; c++)
        text_add_format(out,
                        "<col min=\"%u\" max=\"%u\" width=\"%zu\" customWidth=\"1\" style=\"1\"/>",
                        c + 1, c < count ? c + 1 : MIN(count + LETTERS, MOST_COLUMNS),
                        MIN(MAX(c < count ? widths[c] : 0, NARROWEST), WIDEST));
    text_add(out, "</cols>");
    free(widths);
}

static void write_box(Text *out, const Box *box)
{
    const bool number =
        box->kind == BOX_NUMBER && strspn(box->text, "0123456789.") == strlen(box->text);
    text_add(out, "<c r=\"");
    add_column_name(out, box->column);
    text_add_format(out, "%u\" s=\"%d\"%s", box->row + 1, (int)box->kind + 1,
                    !*box->text ? "/>"
                    : number    ? "><v>"
                                : " t=\"inlineStr\"><is><t xml:space=\"preserve\">");
    add_escaped(out, box->text);
    text_add(out, !*box->text ? "" : number ? "</v></c>" : "</t></is></c>");
}

static void write_tab(Text *out, const Tab *tab)
{
    text_add(out, "<worksheet " MAIN "><sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr>");
    write_columns(out, tab);
    text_add(out, "<sheetData>");
    for (size_t i = 0; i < tab->boxes.count; i++) {
        const Box *box = &tab->boxes.items[i];
        if (i == 0 || box[-1].row != box->row)
            text_add_format(out, "%s<row r=\"%u\">", i ? "</row>" : "", box->row + 1);
        write_box(out, box);
    }
    text_add(out, tab->boxes.count ? "</row>" : "");
    text_add(out, "</sheetData><pageSetup fitToHeight=\"0\"/><ignoredErrors><ignoredError "
                  "sqref=\"A1:XFD1048576\" numberStoredAsText=\"1\" "
                  "twoDigitTextYear=\"1\"/></ignoredErrors></worksheet>");
}

static void write_index(Writer *writer, const Workbook *workbook)
{
    Text *out = &writer->part;
    const size_t count = workbook->tabs.count;
    text_add(out, types);
    for (size_t i = 1; i <= count; i++)
        text_add_format(out,
                        "<Override PartName=\"/xl/worksheets/sheet%zu.xml\" ContentType=\"" TYPE
                        "worksheet+xml\"/>",
                        i);
    text_add(out, "</Types>");
    end_part(writer, "[Content_Types].xml");

    text_add(out, LINK_LIST "<Relationship Id=\"rId1\" Type=\"" LINKS
                            "/officeDocument\" Target=\"xl/workbook.xml\"/></Relationships>");
    end_part(writer, "_rels/.rels");

    text_add(out, "<workbook " MAIN " xmlns:r=\"" LINKS "\"><sheets>");
    for (size_t i = 1; i <= count; i++) {
        text_add(out, "<sheet name=\"");
        add_escaped(out, workbook->tabs.items[i - 1].name);
        text_add_format(out, "\" sheetId=\"%zu\" r:id=\"rId%zu\"/>", i, i);
    }
    text_add(out, "</sheets></workbook>");
    end_part(writer, "xl/workbook.xml");

    text_add(out, LINK_LIST);
    for (size_t i = 1; i <= count; i++)
        text_add_format(out,
                        "<Relationship Id=\"rId%zu\" Type=\"" LINKS
                        "/worksheet\" Target=\"worksheets/sheet%zu.xml\"/>",
                        i, i);
    text_add_format(out,
                    "<Relationship Id=\"rId%zu\" Type=\"" LINKS
                    "/styles\" Target=\"styles.xml\"/></Relationships>",
                    count + 1);
    end_part(writer, "xl/_rels/workbook.xml.rels");
}

static bool fits(const Workbook *workbook)
{
    for (size_t t = 0; t < workbook->tabs.count; t++) {
        const Tab *tab = &workbook->tabs.items[t];
        for (size_t i = 0; i < tab->boxes.count; i++)
            if (tab->boxes.items[i].column + 1 >= MOST_COLUMNS ||
                strlen(tab->boxes.items[i].text) > LONGEST_CELL)
                return false;
    }
    return true;
}

bool workbook_write(const Workbook *workbook, Text *bytes, Problem *problem)
{
    if (!fits(workbook))
        return problem_set(problem, PROBLEM_LIMIT,
                           "A spreadsheet has at most 16,383 columns, and 32,767 characters in a "
                           "cell. Use smaller numbers, or choose csv.");
    Text file = {0}, path = {0};
    MemoryFile memory = {&file, &file};
    zlib_filefunc64_def functions = memory_file_functions(&memory);
    Writer writer = {.zip = zipOpen2_64("", APPEND_STATUS_CREATE, NULL, &functions)};
    write_index(&writer, workbook);
    text_add(&writer.part, styles);
    end_part(&writer, "xl/styles.xml");
    for (size_t i = 0; i < workbook->tabs.count; i++) {
        write_tab(&writer.part, &workbook->tabs.items[i]);
        text_truncate(&path, 0);
        text_add_format(&path, "xl/worksheets/sheet%zu.xml", i + 1);
        end_part(&writer, path.bytes);
    }
    const bool written = zipClose(writer.zip, NULL) == ZIP_OK && !writer.failed;
    text_add_bytes(bytes, text_string(&file), written ? file.length : 0);
    text_clear(&file);
    text_clear(&path);
    text_clear(&writer.part);
    return written ||
           problem_set(problem, PROBLEM_IO, "The spreadsheet could not be packed. Choose csv.");
}
