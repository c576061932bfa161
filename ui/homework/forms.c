#include "homework/forms.h"

#include <stdlib.h>
#include <string.h>

#include "files/xlsx_format.h"
#include "layout/typeset.h"
#include "learning/wording.h"
#include "marking/scoring/parting.h"
#include "registry/answering.h"
#include "registry/registry.h"
#include "worksheet/worksheet.h"

enum { SPARE_LINES = 2, MOST_LINES = 24 };

void form_write_text(Text *out, const Copy *copy, bool ascii)
{
    Owner owner = {copy->name, copy->id};
    const Worksheet sheet = {
        .count = copy->problems.count,
        .first = 1,
        .last = 1,
        .title = copy->title,
        .owners = {.items = &owner, .count = 1},
        .problems = {.items = copy->problems.items, .count = copy->problems.count}};
    const Printing printing = {.format = &text_format, .options.ascii = ascii, .is_form = true};
    Document document = {0};
    Output output = {0};
    worksheet_compose(&document, &sheet, &printing);
    text_format.write(&output, &document, &printing.options);
    text_add(out, text_string(&output.text));
    text_clear(&output.text);
    document_clear(&document);
}

typedef struct {
    Workbook *workbook;
    Tab *tab;
    uint32_t row;
    Text text;
} Filler;

/* Puts the text on a row of its own, and empties it. */
static void put_line(Filler *filler, BoxKind kind)
{
    workbook_put(filler->workbook, filler->tab,
                 (Box){filler->row++, 0, kind, text_string(&filler->text)});
    text_truncate(&filler->text, 0);
}

static void put_room(Filler *filler, const char *purpose, size_t lines)
{
    text_add_format(&filler->text, FORM_ROOM "%s, a line to a row:", purpose);
    put_line(filler, BOX_PROSE);
    for (size_t i = 0; i < MIN(lines, (size_t)MOST_LINES); i++)
        put_line(filler, BOX_TO_FILL);
}

static void put_prose(Filler *filler, const Trace *trace, const char *notation)
{
    const Phrase phrase = phrase_of(notation);
    setter_set_phrase(&text_setter, &filler->text, trace, &phrase, false);
}

/* A table has its cells. Other working is typed as lines, since a cell for each of its numbers
 * would say nothing of what they are. */
static void put_problem(Filler *filler, const Trace *trace, size_t number)
{
    Text question = {0};
    question_write(&question, trace);
    text_add_format(&filler->text, "Problem %zu. ", number);
    put_prose(filler, trace, text_string(&question));
    text_clear(&question);
    put_line(filler, BOX_TITLE);
    text_add_format(&filler->text, FORM_METHOD " %s (%s).", trace->method->title,
                    trace->method->summary);
    put_line(filler, BOX_PROSE);
    if (trace->panels.items[trace->main_panel].kind == PANEL_TABLE &&
        xlsx_put_blank(filler->workbook, filler->tab, &filler->row, trace)) {
        const Rooms rooms = worksheet_rooms(trace);
        filler->row++;
        for (size_t i = 0; i < rooms.count; i++)
            put_room(filler, rooms.items[i].purpose, rooms.items[i].lines);
        free(rooms.items);
    } else {
        put_room(filler, "your working", trace->row_count + SPARE_LINES);
    }
    if (method_answering(trace->method)->form != FORM_TABLE) {
        workbook_put(filler->workbook, filler->tab,
                     (Box){filler->row, 0, BOX_HEADING, FORM_ANSWER});
        workbook_put(filler->workbook, filler->tab, (Box){filler->row++, 1, BOX_TO_FILL, ""});
    }
    filler->row++;
}

void form_fill_workbook(Workbook *workbook, const Copy *copy)
{
    Filler filler = {workbook, workbook_add_tab(workbook, "Homework")};
    text_add(&filler.text, copy->title);
    put_line(&filler, BOX_TITLE);
    text_add_format(&filler.text,
                    *copy->name && *copy->id ? FORM_STUDENT " %s (%s)" : FORM_STUDENT " %s%s",
                    copy->name, copy->id);
    put_line(&filler, BOX_PROSE);
    text_add(&filler.text, "Fill in the shaded cells. You may add rows. Hand in this file.");
    put_line(&filler, BOX_PROSE);
    filler.row++;
    for (size_t i = 0; i < copy->problems.count; i++)
        put_problem(&filler, copy->problems.items[i], i + 1);
    text_clear(&filler.text);
}

/* Tabs part the cells, so that commas stay as typed and a line of working needs no quotes. A cell
 * that has a row to itself may hold several lines. */
static void read_tab(Text *out, const Tab *tab)
{
    const Box *box = tab->boxes.items, *end = VECTOR_END(tab->boxes);
    uint32_t width = 0;
    for (size_t i = 0; i < tab->boxes.count; i++)
        width = MAX(width, *box[i].text ? box[i].column + 1 : 0);
    for (uint32_t row = 0; box != end; row++) {
        size_t filled = 0;
        for (const Box *other = box; other < end && other->row == row; other++)
            filled += *other->text != '\0';
        uint32_t column = 0;
        for (; box < end && box->row == row; box++) {
            for (; *box->text && column < box->column; column++)
                text_add_char(out, '\t');
            for (const char *c = box->text; *c; c++)
                text_add_bytes(out, *c == '\t' || (filled > 1 && is_one_of(*c, "\r\n")) ? " " : c,
                               1);
        }
        for (; column + 1 < width; column++)
            text_add_char(out, '\t');
        text_add_char(out, '\n');
    }
}

void form_read_workbook(Text *out, const Workbook *workbook)
{
    for (size_t i = 0; i < workbook->tabs.count; i++) {
        const Tab *tab = &workbook->tabs.items[i];
        size_t number = 0;
        text_add(out, i ? "\n" : "");
        if (workbook->tabs.count > 1 && heading_read(tab->name, &number))
            text_add_format(out, "Problem %zu\n", number);
        read_tab(out, tab);
    }
}

bool form_claimed_id(Text *id, const char *text)
{
    enum { OPENING_LINES = 12 };
    for (size_t line = 0; *text && line < OPENING_LINES && !starts_with(text, FORM_STUDENT);
         line++) {
        text += strcspn(text, "\r\n");
        text += strspn(text, "\r\n \t*#");
    }
    if (!starts_with(text, FORM_STUDENT))
        return false;
    text += strlen(FORM_STUDENT);
    text += strspn(text, " \t*");
    const char *end = text + strcspn(text, "\r\n");
    while (end > text && is_one_of(end[-1], " \t,;"))
        end--;
    const char *open = end;
    while (end > text && end[-1] == ')' && open > text && *open != '(')
        open--;
    const bool bracketed = open < end && *open == '(';
    text = bracketed ? open + 1 : text;
    text_add_bytes(id, text, (size_t)(end - text) - bracketed);
    return end - text > bracketed;
}
