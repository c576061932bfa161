#include "files/workbook.h"

#include <stdlib.h>
#include <string.h>

#include "export/csv.h"

Tab *workbook_add_tab(Workbook *workbook, const char *name)
{
    VECTOR_PUSH(workbook->tabs,
                (Tab){.name = arena_copy_string(&workbook->arena, name, strlen(name))});
    return &workbook->tabs.items[workbook->tabs.count - 1];
}

void workbook_put(Workbook *workbook, Tab *tab, Box box)
{
    box.text = box.text && *box.text
                   ? arena_copy_string(&workbook->arena, box.text, strlen(box.text))
                   : "";
    VECTOR_PUSH(tab->boxes, box);
}

/* A break within a cell becomes a space, so that lines stay rows. */
static void write_field(Text *out, const char *text, bool first)
{
    const size_t start = out->length;
    csv_add_field(out, text, first);
    for (size_t at = start; at < out->length; at++)
        if (is_one_of(out->bytes[at], "\r\n"))
            out->bytes[at] = ' ';
}

void tab_write_csv(const Tab *tab, Text *out)
{
    uint32_t width = 0;
    for (size_t i = 0; i < tab->boxes.count; i++)
        width = MAX(width, tab->boxes.items[i].column + 1);
    for (size_t i = 0, row = 0; i < tab->boxes.count; row++) {
        for (uint32_t column = 0; column < width; column++) {
            const Box *box = i < tab->boxes.count ? &tab->boxes.items[i] : NULL;
            const bool here = box && box->row == row && box->column == column;
            write_field(out, here ? box->text : "", column == 0);
            i += here;
        }
        text_add_char(out, '\n');
    }
}

void workbook_clear(Workbook *workbook)
{
    for (size_t i = 0; i < workbook->tabs.count; i++)
        free(workbook->tabs.items[i].boxes.items);
    free(workbook->tabs.items);
    arena_clear(&workbook->arena);
    *workbook = (Workbook){0};
}
