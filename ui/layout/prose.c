#include "layout/prose.h"

#include <stdlib.h>
#include <string.h>

#include "layout/maths.h"
#include "layout/plot.h"
#include "layout/typeset.h"

enum {
    DISPLAY_INDENT = 4,
    COLUMN_GAP = 3,
    NARROWEST_COLUMN = 8,
    PLOT_WIDTH = 76,
    PLOT_HEIGHT = 18
};

typedef struct {
    Lines *lines;
    View view;
    int width;
    Line margin, first_margin; /* the first line of an item has its bullet */
    int margins[2 * DEEPEST_NESTING + 1];
    size_t depth;
    bool gap_due;
} Filler;

static void emit(Filler *filler, Lines *lines)
{
    if (filler->gap_due && lines->count) {
        Line *gap = lines_add(filler->lines, filler->view.ascii);
        line_add_part(gap, &filler->margin, 0,
                      line_width(&filler->first_margin) ? 0 : line_width(&filler->margin));
    }
    for (size_t i = 0; i < lines->count; i++) {
        Line *line = lines_add(filler->lines, filler->view.ascii);
        line_add_line(line,
                      line_width(&filler->first_margin) ? &filler->first_margin : &filler->margin);
        line_add_line(line, &lines->items[i]);
        line_truncate(&filler->first_margin, 0);
    }
    filler->gap_due |= lines->count > 0;
    lines_clear(lines);
}

static void set_spans(Lines *lines, const Filler *filler, const Spans *spans, Style style,
                      int width)
{
    Line line = {.ascii = filler->view.ascii}, trimmed = line;
    typeset(&line, &filler->view, spans->items, spans->count, NOWHERE);
    int from = 0;
    while (from < line_width(&line) && line.glyphs.items[from].code == ' ')
        from++;
    line_add_part(&trimmed, &line, from, line_width(&line));
    line_restyle(&trimmed, 0, style);
    lines_add_wrapped(lines, &trimmed, width, 0);
    line_clear(&line);
    line_clear(&trimmed);
}

static void set_heading(Lines *lines, const Filler *filler, const Part *part, int width)
{
    set_spans(lines, filler, &part->spans, STYLE_CURRENT, width);
    const int underlined = lines->count == 1 ? line_width(&lines->items[0]) : width;
    if (part->number <= 2)
        line_fill(lines_add(lines, filler->view.ascii), underlined, part->number == 1 ? "━" : "─",
                  STYLE_CURRENT);
}

static void set_display(Lines *lines, const Filler *filler, const MathNode *tree, int width)
{
    const int indent = MIN(DISPLAY_INDENT, width / 4);
    Lines own = {0};
    maths_display(&own, tree, width - indent, filler->view.ascii);
    for (size_t i = 0; i < own.count; i++) {
        Line *line = lines_add(lines, filler->view.ascii);
        line_pad(line, indent);
        line_add_line(line, &own.items[i]);
        line_restyle(line, 0, STYLE_HEADING);
        line_trim(line);
    }
    lines_clear(&own);
}

static void set_code(Lines *lines, const Filler *filler, const char *code, int width)
{
    while (*code) {
        const size_t length = strcspn(code, "\n");
        Line line = {.ascii = filler->view.ascii};
        line_pad(&line, MIN(DISPLAY_INDENT, width / 4));
        line_add_bytes(&line, code, length, (Glyph){0});
        lines_add_wrapped(lines, &line, width, 2 * DISPLAY_INDENT);
        line_clear(&line);
        code += length + (code[length] != '\0');
    }
}

static int longest_word(const Line *line)
{
    int longest = 0;
    for (int x = 0, length = 0; x < line_width(line); x++) {
        length = line->glyphs.items[x].code == ' ' ? 0 : length + 1;
        longest = MAX(longest, length);
    }
    return longest;
}

/* Narrows the widest columns, none below its `least`. Returns the excess that is left. */
static int narrow(int *widths, const int *least, size_t columns, int excess)
{
    for (; excess > 0; excess--) {
        size_t widest = columns;
        for (size_t c = 0; c < columns; c++)
            if (widths[c] > least[c] && (widest == columns || widths[c] > widths[widest]))
                widest = c;
        if (widest == columns)
            break;
        widths[widest]--;
    }
    return excess;
}

/* Natural widths, narrowed until the table fits: between words, and only then within them. */
static int *column_widths(const Filler *filler, const TextTable *table, int width)
{
    const size_t columns = table->columns.count;
    int *widths = mem_new(columns, sizeof *widths), *least = mem_new(columns, sizeof *least);
    int total = COLUMN_GAP * ((int)columns - 1);
    for (size_t i = 0; i < table->cells.count; i++) {
        Line cell = {.ascii = filler->view.ascii};
        typeset(&cell, &filler->view, table->cells.items[i].items, table->cells.items[i].count,
                NOWHERE);
        widths[i % columns] = MAX(widths[i % columns], MIN(line_width(&cell), width));
        least[i % columns] = MAX(least[i % columns], longest_word(&cell));
        line_clear(&cell);
    }
    for (size_t c = 0; c < columns; c++)
        total += widths[c];
    const int excess = narrow(widths, least, columns, total - width);
    for (size_t c = 0; c < columns; c++)
        least[c] = NARROWEST_COLUMN;
    narrow(widths, least, columns, excess);
    free(least);
    return widths;
}

static void set_table(Lines *lines, const Filler *filler, const TextTable *table, int width)
{
    const size_t columns = table->columns.count;
    int *widths = column_widths(filler, table, width);
    for (size_t first = 0; first < table->cells.count; first += columns) {
        const size_t top = lines->count;
        int x = 0;
        for (size_t c = 0; c < columns; x += widths[c++] + COLUMN_GAP) {
            Lines cell = {0};
            set_spans(&cell, filler, &table->cells.items[first + c],
                      first ? STYLE_PLAIN : STYLE_HEADING, widths[c]);
            for (size_t y = 0; y < cell.count; y++) {
                Line *line = top + y < lines->count ? &lines->items[top + y]
                                                    : lines_add(lines, filler->view.ascii);
                const int spare = widths[c] - line_width(&cell.items[y]);
                line_pad(line, x + (table->columns.items[c] == ALIGN_RIGHT    ? spare
                                    : table->columns.items[c] == ALIGN_CENTRE ? spare / 2
                                                                              : 0));
                line_add_line(line, &cell.items[y]);
            }
            lines_clear(&cell);
        }
        if (first == 0)
            line_fill(lines_add(lines, filler->view.ascii), x - COLUMN_GAP, "─", STYLE_FAINT);
    }
    free(widths);
}

static void open_nest(Filler *filler, const Part *part)
{
    filler->margins[filler->depth++] = line_width(&filler->margin);
    Line *first = &filler->first_margin;
    if (part->nest != NEST_QUOTE && part->nest != NEST_ITEM) {
        filler->gap_due &= filler->depth == 1;
        return;
    }
    if (!line_width(first))
        line_add_line(first, &filler->margin);
    if (part->nest == NEST_QUOTE) {
        line_add(first, "│ ", STYLE_CURRENT);
        line_add(&filler->margin, "│ ", STYLE_CURRENT);
    } else {
        line_add_format(first, STYLE_CURRENT, part->number || part->is_zeroth ? "%u. " : "• ",
                        part->number);
        line_pad(&filler->margin, line_width(first));
    }
}

static void close_nest(Filler *filler, const Part *part)
{
    line_truncate(&filler->margin, filler->margins[--filler->depth]);
    line_truncate(&filler->first_margin, 0);
    filler->gap_due = part->nest != NEST_ITEM;
}

void prose_lines(Lines *lines, const Document *document, size_t first, size_t end, int width,
                 bool ascii)
{
    prose_page_lines(lines, document, first, end, width, PLOT_HEIGHT, ascii);
}

void prose_page_lines(Lines *lines, const Document *document, size_t first, size_t end, int width,
                      int height, bool ascii)
{
    Filler filler = {.lines = lines,
                     .view = {.ascii = ascii},
                     .margin = {.ascii = ascii},
                     .first_margin = {.ascii = ascii}};
    for (const Part *part = document->parts.items + first; part < document->parts.items + end;
         part++) {
        const int room = MAX(width - line_width(&filler.margin), 1);
        Lines own = {0};
        switch (part->kind) {
        case PART_HEADING:
            set_heading(&own, &filler, part, room);
            break;
        case PART_PARAGRAPH:
            set_spans(&own, &filler, &part->spans, STYLE_PLAIN, room);
            break;
        case PART_MATHEMATICS:
            set_display(&own, &filler, part->spans.items->tree, room);
            break;
        case PART_CODE:
            set_code(&own, &filler, part->code, room);
            break;
        case PART_TABLE:
            set_table(&own, &filler, &part->table, room);
            break;
        case PART_PLOT:
            plot_lines(&own, &part->plot, MIN(room, PLOT_WIDTH), MIN(height, PLOT_HEIGHT), ascii);
            break;
        case PART_RULE:
            line_fill(lines_add(&own, ascii), room, "─", STYLE_FAINT);
            break;
        case PART_PAGE_BREAK:
            line_fill(lines_add(&own, ascii), room, "━", STYLE_FAINT);
            break;
        case PART_OPEN:
            open_nest(&filler, part);
            break;
        case PART_CLOSE:
            close_nest(&filler, part);
            break;
        case PART_TRACE:
            break;
        }
        emit(&filler, &own);
    }
    line_clear(&filler.margin);
    line_clear(&filler.first_margin);
}
