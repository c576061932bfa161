/* Draws the menu: the list at the left, and beside it a preview or the form. */
#include <string.h>

#include "layout/caption.h"
#include "layout/prose.h"
#include "menu/menu.h"

enum { DIVIDER = 31, NARROW_MENU = 60, NAME_COLUMN = 11, BODY_TOP = 2, CHROME = 5 };

static const char *topic_of(const MenuEntry *entry)
{
    return entry->method          ? entry->method->command->topic
           : entry->is_scratchpad ? "Find my mistake"
                                  : "Lessons";
}

/* Returns the line of the chosen entry. */
static size_t list_lines(Lines *lines, const Menu *menu, bool ascii)
{
    size_t chosen = 0;
    const MenuEntry *previous = NULL;
    for (size_t i = 0; i < menu->matches.count; i++) {
        const MenuEntry *entry = &menu->entries.items[menu->matches.items[i]];
        if (!previous || strcmp(topic_of(previous), topic_of(entry)) != 0)
            line_add(lines_add(lines, ascii), topic_of(entry), STYLE_HEADING);
        Line *line = lines_add(lines, ascii);
        line_add(line, i == menu->chosen ? "▸ " : "  ", STYLE_CURRENT);
        line_add(line, entry->method ? entry->method->command->name : entry->lesson.name,
                 STYLE_PLAIN);
        if (entry->method) {
            line_pad(line, MAX(NAME_COLUMN, line_width(line) + 1));
            line_add(line, entry->method->name, STYLE_PLAIN);
        }
        if (i == menu->chosen) {
            line_restyle(line, 2, STYLE_CURSOR);
            chosen = lines->count - 1;
        }
        previous = entry;
    }
    return chosen;
}

static void preview_lines(Lines *lines, const Menu *menu, int width, bool ascii)
{
    const MenuEntry *entry = menu_chosen(menu);
    const Document *preview = &menu->preview;
    if (!entry || preview->parts.count == 0) {
        lines_add_text(lines,
                       "Enter runs it, if it is a question such as 7^222 mod 11, or a command such "
                       "as egcd 240 46. Esc clears it.",
                       STYLE_PLAIN, width, ascii);
        return;
    }
    if (!entry->method) {
        size_t end = 1;
        while (end < preview->parts.count && preview->parts.items[end].kind != PART_TRACE)
            end++;
        prose_lines(lines, preview, 0, end, width, ascii);
        return;
    }
    const View view = view_of(preview->parts.items[0].trace, ascii);
    Sheet sheet = {0};
    lines_add_text(lines, entry->method->title, STYLE_CURRENT, width, ascii);
    lines_add_text(lines, entry->method->summary, STYLE_PLAIN, width, ascii);
    lines_add(lines, ascii);
    sheet_measure(&sheet, &view, width);
    for (size_t at = 0; at < sheet.height; at++)
        sheet_draw_line(&sheet, &view, at, lines_add(lines, ascii));
    sheet_clear(&sheet);
    lines_add(lines, ascii);
    caption_answer(lines, &view, width);
}

/* Returns the line of the field, and sets the column of its caret. */
static size_t form_lines(Lines *lines, const Menu *menu, int width, int height, bool ascii,
                         int *caret)
{
    const Method *method = menu_chosen(menu)->method;
    lines_add_text(lines, method->title, STYLE_CURRENT, width, ascii);
    lines_add_text(lines, method->command->summary, STYLE_PLAIN, width, ascii);
    lines_add(lines, ascii);
    line_add_format(lines_add(lines, ascii), STYLE_HEADING, "Your numbers: %s",
                    method->command->operands);
    const size_t field = lines->count;
    line_add(lines_add(lines, ascii), "› ", STYLE_CURRENT);
    *caret = prompt_draw(&menu->form, &lines->items[field], width);
    lines_add(lines, ascii);
    if (menu->notice.kind)
        lines_add_text(lines, menu->notice.message, STYLE_ERROR, width, ascii);
    if (choices_are_open(&menu->choices))
        choices_lines(lines, &menu->choices, width, height - (int)lines->count, ascii);
    if (menu->notice.kind || choices_are_open(&menu->choices))
        lines_add(lines, ascii);
    for (Option option = 0; option < OPTION_COUNT; option++) {
        const OptionInfo *info = option_info(option);
        Line line = {.ascii = ascii};
        line_add_format(&line, STYLE_FAINT, "--%s%s%s: %s", info->name,
                        info->placeholder ? " " : "", info->placeholder ? info->placeholder : "",
                        info->summary);
        if (method->options & TAKES(option))
            lines_add_wrapped(lines, &line, width, 2);
        line_clear(&line);
    }
    if (method->options)
        lines_add(lines, ascii);
    caption_prose(lines, method->about, ascii, width);
    return field;
}

static void draw_column(Canvas *canvas, Lines *lines, size_t top, int x, int width, int height)
{
    for (int y = 0; y < height && top + (size_t)y < lines->count; y++) {
        line_shorten(&lines->items[top + (size_t)y], width);
        canvas_put(canvas, x, BODY_TOP + y, &lines->items[top + (size_t)y]);
    }
    lines_clear(lines);
}

static void draw_foot(const Menu *menu, Canvas *canvas)
{
    const int width = screen_text_width(canvas);
    const bool form = menu->state == MENU_FORM, filtering = menu->filter.text.length > 0;
    Line line = {.ascii = canvas->ascii};
    if (!form) {
        line_add(&line, "Find or ask › ", STYLE_CURRENT);
        canvas->caret_x = SCREEN_MARGIN + prompt_draw(&menu->filter, &line, width);
        canvas->caret_y = MAX(canvas->height - 2, 0);
        canvas_put(canvas, SCREEN_MARGIN, canvas->height - 2, &line);
        line_truncate(&line, 0);
        footer_add(&line, "↑ ↓", "choose", width);
    }
    footer_add(&line, "Enter", form || !menu_chosen(menu) ? "start" : "open", width);
    if (form || filtering) {
        footer_add(&line, "Esc", form ? "back to the list" : "show everything", width);
        footer_add(&line, "F1", "help", width);
    } else {
        footer_add(&line, "Tab", "lessons", width);
        footer_add(&line, "?", "help", width);
        footer_add(&line, "Ctrl-D", "quit", width);
    }
    canvas_put(canvas, SCREEN_MARGIN, canvas->height - 1, &line);
    line_clear(&line);
}

/* A narrow window has room for the list or the form, but not both. */
void menu_draw(const Menu *menu, Canvas *canvas)
{
    const bool narrow = canvas->width < NARROW_MENU, form = menu->state == MENU_FORM;
    const int height = MAX(canvas->height - CHROME, 0), x = narrow ? SCREEN_MARGIN : DIVIDER + 2;
    const int width = MAX(canvas->width - x - SCREEN_MARGIN, 1);
    screen_draw_title(canvas, "numtrace", "number theory, step by step");
    screen_draw_rule(canvas, 1);
    Lines lines = {0};
    if (!narrow || !form) {
        const size_t chosen = list_lines(&lines, menu, canvas->ascii), half = (size_t)height / 2;
        const size_t top =
            MIN(chosen - MIN(chosen, half), lines.count - MIN(lines.count, (size_t)height));
        draw_column(canvas, &lines, top, SCREEN_MARGIN, narrow ? width : DIVIDER - SCREEN_MARGIN,
                    height);
    }
    for (int y = 0; !narrow && y < height; y++)
        canvas_put_text(canvas, DIVIDER, BODY_TOP + y, "│", STYLE_FAINT);
    if (form) {
        const size_t field =
            form_lines(&lines, menu, width, height, canvas->ascii, &canvas->caret_x);
        const size_t top = field < (size_t)height ? 0 : field;
        canvas->caret_x += x;
        canvas->caret_y = MIN(BODY_TOP + (int)(field - top), canvas->height - 1);
        draw_column(canvas, &lines, top, x, width, height);
    } else if (choices_are_open(&menu->choices)) {
        choices_lines(&lines, &menu->choices, width, height, canvas->ascii);
        draw_column(canvas, &lines, 0, x, width, height);
    } else if (menu->notice.kind) {
        lines_add_text(&lines, menu->notice.message, STYLE_ERROR, width, canvas->ascii);
        draw_column(canvas, &lines, 0, x, width, height);
    } else if (!narrow) {
        preview_lines(&lines, menu, width, canvas->ascii);
        draw_column(canvas, &lines, 0, x, width, height);
    }
    screen_draw_rule(canvas, BODY_TOP + height);
    draw_foot(menu, canvas);
}
