/* Lines within their margins, escaped text, and fences. */
#include "export/markdown/writer.h"

#include <string.h>

void markdown_begin_line(Writer *w)
{
    text_add(w->out, text_string(w->bullet.length ? &w->bullet : &w->margin));
    text_truncate(&w->bullet, 0);
}

void markdown_end_line(Writer *w)
{
    while (w->out->length && w->out->bytes[w->out->length - 1] == ' ')
        text_truncate(w->out, w->out->length - 1);
    text_add_char(w->out, '\n');
    output_spill(w->output);
}

void markdown_leave_gap(Writer *w)
{
    if (w->gap_due) {
        text_add(w->out, text_string(&w->margin));
        markdown_end_line(w);
    }
    w->gap_due = false;
}

void markdown_begin_block(Writer *w)
{
    markdown_leave_gap(w);
    markdown_begin_line(w);
    w->gap_due = true;
}

void markdown_add_escaped(Text *out, const char *text, bool leading)
{
    text += leading ? strspn(text, " ") : 0;
    const char *marker = leading ? text + strspn(text, "0123456789") : NULL;
    for (const char *c = text; *c; c++) {
        if (*c == '<' || *c == '>' || *c == '&') {
            text_add(out, *c == '<' ? "&lt;" : *c == '>' ? "&gt;" : "&amp;");
            continue;
        }
        if (is_one_of(*c, "\\`*_[]|$~#") ||
            (c == marker && is_one_of(*c, c == text ? "-+=" : ".)") && !is_digit(c[1])))
            text_add_char(out, '\\');
        text_add_char(out, *c);
    }
}

void markdown_add_line(Text *out, const Line *line, bool leading)
{
    Text text = {0};
    line_write(line, &text);
    markdown_add_escaped(out, text_string(&text), leading);
    text_clear(&text);
}

static void add_fence(Text *out, const char *text, size_t least)
{
    for (const char *tick = strchr(text, '`'); tick; tick = strchr(tick + strspn(tick, "`"), '`'))
        least = MAX(least, strspn(tick, "`") + 1);
    while (least--)
        text_add_char(out, '`');
}

void markdown_write_fenced(Writer *w, Lines *lines)
{
    Text text = {0}, fence = {0};
    for (size_t i = 0; i < lines->count; i++) {
        line_write(&lines->items[i], &text);
        text_add_char(&text, '\n');
    }
    add_fence(&fence, text_string(&text), 3);
    markdown_begin_block(w);
    text_add_format(w->out, "%stext\n", text_string(&fence));
    for (const char *line = text_string(&text); *line; line += strcspn(line, "\n") + 1) {
        markdown_begin_line(w);
        text_add_bytes(w->out, line, strcspn(line, "\n"));
        markdown_end_line(w);
    }
    markdown_begin_line(w);
    text_add_format(w->out, "%s\n", text_string(&fence));
    text_clear(&text);
    text_clear(&fence);
    lines_clear(lines);
}

void markdown_write_paragraphs(Writer *w, Lines *lines, const char *mark)
{
    for (size_t i = 0; i < lines->count; i++) {
        markdown_begin_block(w);
        text_add(w->out, mark);
        markdown_add_line(w->out, &lines->items[i], true);
        text_add(w->out, mark);
        markdown_end_line(w);
    }
    lines_clear(lines);
}
