#include "layout/line.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "layout/symbols.h"

enum { LONGEST_FORMATTED = 1024 };

int line_width(const Line *line)
{
    return (int)line->glyphs.count;
}

static void push(Line *line, uint32_t code, Glyph like)
{
    like.code = code;
    VECTOR_PUSH(line->glyphs, like);
}

static void spell_out(Line *line, uint32_t code, Glyph like)
{
    const Symbol *symbol = symbol_find(code);
    const uint32_t raised = symbol_unraised(code), lowered = symbol_unlowered(code);
    if (symbol) {
        line_add_bytes(line, symbol->ascii, strlen(symbol->ascii), like);
    } else if (raised || lowered) {
        push(line, raised ? '^' : '_', like);
        line_add_code(line, raised ? raised : lowered, like);
    } else if (symbol_width(code) > 0) {
        push(line, '?', like);
    }
}

static void add_beyond_ascii(Line *line, uint32_t code, Glyph like)
{
    const int width = symbol_width(code);
    if (width > 0)
        push(line, code, like);
    if (width > 1)
        push(line, 0, like);
    if (width == 0 && line->glyphs.count) {
        Glyph *base = &line->glyphs.items[line->glyphs.count - 1];
        base -= !base->code && line->glyphs.count > 1;
        base->accents = accents_with(base->accents, code);
    }
}

void line_add_code(Line *line, uint32_t code, Glyph like)
{
    if (code >= ' ' && code <= '~') {
        push(line, code, like);
    } else if (code == NO_BREAK_SPACE) {
        like.glued = true;
        push(line, ' ', like);
    } else if (code_is_control(code)) {
        push(line, code == '\t' || code == '\n' ? ' ' : '?', like);
    } else if (line->ascii) {
        spell_out(line, code, like);
    } else {
        add_beyond_ascii(line, code, like);
    }
}

void line_add_bytes(Line *line, const char *text, size_t length, Glyph like)
{
    for (const char *end = text + length; text < end;)
        line_add_code(line, utf8_next(&text), like);
}

void line_add(Line *line, const char *text, Style style)
{
    line_add_bytes(line, text, strlen(text), (Glyph){.style = style});
}

void line_add_format(Line *line, Style style, const char *format, ...)
{
    char text[LONGEST_FORMATTED];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    line_add(line, text, style);
}

/* Half of a wide character cannot be drawn, so a cut through one leaves a space. */
void line_add_part(Line *line, const Line *other, int from, int count)
{
    const int end = from + MIN(count, line_width(other) - from);
    for (int x = from; x < end; x++) {
        const Glyph glyph = other->glyphs.items[x];
        const bool cut = (x == from && !glyph.code) || (x + 1 == end && end < line_width(other) &&
                                                        !other->glyphs.items[end].code);
        push(line, cut ? ' ' : glyph.code, glyph);
    }
}

void line_add_line(Line *line, const Line *other)
{
    line_add_part(line, other, 0, line_width(other));
}

void line_add_aligned(Line *line, const Line *other, int width, bool left)
{
    const int end = line_width(line) + width;
    if (!left)
        line_pad(line, end - line_width(other));
    line_add_line(line, other);
    line_pad(line, end);
}

static void repeat(Line *line, int width, Glyph glyph)
{
    if (width <= line_width(line))
        return;
    VECTOR_RESERVE(line->glyphs, (size_t)width);
    Glyph *glyphs = line->glyphs.items;
    for (int x = line_width(line); x < width; x++)
        glyphs[x] = glyph;
    line->glyphs.count = (size_t)width;
}

void line_fill(Line *line, int width, const char *character, Style style)
{
    if (width <= line_width(line))
        return;
    line_add(line, character, style);
    repeat(line, width, line->glyphs.items[line->glyphs.count - 1]);
}

void line_pad(Line *line, int width)
{
    repeat(line, width, (Glyph){.code = ' '});
}

void line_truncate(Line *line, int width)
{
    if (width >= line_width(line))
        return;
    if (width > 0 && !line->glyphs.items[width].code)
        line->glyphs.items[width - 1].code = ' ';
    line->glyphs.count = (size_t)MAX(width, 0);
}

void line_shorten(Line *line, int width)
{
    if (line_width(line) <= width)
        return;
    line_truncate(line, width - (line->ascii ? 3 : 1));
    line_add(line, "…", STYLE_FAINT);
    line_truncate(line, width);
}

void line_trim(Line *line)
{
    while (line->glyphs.count && line->glyphs.items[line->glyphs.count - 1].code == ' ')
        line->glyphs.count--;
}

void line_restyle(Line *line, int from, Style style)
{
    for (int x = from; x < line_width(line); x++)
        if (line->glyphs.items[x].style == STYLE_PLAIN)
            line->glyphs.items[x].style = style;
}

void line_write(const Line *line, Text *out)
{
    Line trimmed = *line;
    line_trim(&trimmed);
    for (size_t x = 0; x < trimmed.glyphs.count; x++) {
        const Glyph *glyph = &trimmed.glyphs.items[x];
        if (glyph->code)
            text_add_code(out, glyph->code);
        uint32_t marks[MOST_ACCENTS];
        const size_t count = glyph->accents ? accents_list(glyph->accents, marks) : 0;
        for (size_t i = 0; i < count; i++)
            text_add_code(out, marks[i]);
    }
}

void line_clear(Line *line)
{
    free(line->glyphs.items);
    *line = (Line){.ascii = line->ascii};
}

Line *lines_add(Lines *lines, bool ascii)
{
    VECTOR_PUSH(*lines, (Line){.ascii = ascii});
    return &lines->items[lines->count - 1];
}

/* Where to end a piece that starts at `from`: at a free space, unless that wastes most of the
 * room, then at any space, then wherever the room ends. */
static int break_at(const Line *line, int from, int room)
{
    if (line_width(line) - from <= room)
        return line_width(line);
    int any = 0;
    for (int x = from + room; x > from; x--) {
        const Glyph *glyph = &line->glyphs.items[x];
        if (glyph->code == ' ' && !glyph->glued && (!any || x - from >= room / 3))
            return x;
        if (glyph->code == ' ' && !any)
            any = x;
    }
    if (any)
        return any;
    return from + room - (room > 1 && !line->glyphs.items[from + room].code);
}

void lines_add_wrapped(Lines *lines, const Line *line, int width, int indent)
{
    int from = 0, margin = 0;
    do {
        const int end = break_at(line, from, MAX(width - margin, 1));
        Line *piece = lines_add(lines, line->ascii);
        line_pad(piece, margin);
        line_add_part(piece, line, from, end - from);
        for (from = end; from < line_width(line) && line->glyphs.items[from].code == ' ';)
            from++;
        margin = MIN(indent, width / 2);
    } while (from < line_width(line));
}

void lines_add_text(Lines *lines, const char *text, Style style, int width, bool ascii)
{
    Line line = {.ascii = ascii};
    line_add(&line, text, style);
    lines_add_wrapped(lines, &line, width, 0);
    line_clear(&line);
}

void lines_truncate(Lines *lines, size_t count)
{
    while (lines->count > count)
        line_clear(&lines->items[--lines->count]);
}

void lines_clear(Lines *lines)
{
    lines_truncate(lines, 0);
    free(lines->items);
    *lines = (Lines){0};
}

void canvas_reset(Canvas *canvas, int width, int height)
{
    canvas->width = width;
    canvas->height = height;
    canvas->caret_y = -1;
    lines_truncate(&canvas->rows, 0);
    for (int y = 0; y < height; y++)
        lines_add(&canvas->rows, canvas->ascii);
}

void canvas_put(Canvas *canvas, int x, int y, const Line *line)
{
    if (y < 0 || y >= canvas->height || x < 0 || x >= canvas->width)
        return;
    Line *row = &canvas->rows.items[y];
    line_truncate(row, x);
    line_pad(row, x);
    line_add_part(row, line, 0, canvas->width - x);
}

void canvas_put_text(Canvas *canvas, int x, int y, const char *text, Style style)
{
    Line line = {.ascii = canvas->ascii};
    line_add(&line, text, style);
    canvas_put(canvas, x, y, &line);
    line_clear(&line);
}
