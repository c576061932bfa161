#include "layout/matrix.h"

#include <stdlib.h>

static bool opens_matrix(const Span *span)
{
    return span->kind == SPAN_OPEN && span->group == GROUP_MATRIX;
}

int matrix_height(const Span *spans, size_t count)
{
    int tallest = 1, rows = 1;
    for (size_t i = 0; i < count; i++) {
        rows = opens_matrix(&spans[i]) ? 1 : rows + (spans[i].kind == SPAN_BREAK);
        tallest = MAX(tallest, rows);
    }
    return tallest;
}

static const char *bracket(int row, int rows, bool left)
{
    if (rows == 1)
        return left ? "[" : "]";
    if (row == 0)
        return left ? "⎡" : "⎤";
    if (row == rows - 1)
        return left ? "⎣" : "⎦";
    return left ? "⎢" : "⎥";
}

/* The spans are those between the matrix's opening and its close. */
static void set_matrix(Line *line, const View *view, Field inside, RowRef place, int part,
                       int height)
{
    const int rows = matrix_height(inside.spans, inside.count),
              wanted = part - (height - rows + 1) / 2;
    VECTOR(int) widths = {0};
    Lines entries = {0};
    size_t column = 0;
    int row = 0;
    for (size_t start = 0, end = 0; start <= inside.count; start = ++end) {
        end = spans_part_end(inside.spans, start, inside.count);
        Line *entry = lines_add(&entries, view->ascii);
        typeset(entry, view, inside.spans + start, end - start, place);
        if (column == widths.count)
            VECTOR_PUSH(widths, 0);
        widths.items[column] = MAX(widths.items[column], line_width(entry));
        line_trim(entry);
        lines_truncate(&entries, entries.count - (row != wanted));
        const bool row_ends = end < inside.count && inside.spans[end].kind == SPAN_BREAK;
        column = row_ends ? 0 : column + 1;
        row += row_ends;
    }
    const Line nothing = {0};
    line_add(line, entries.count ? bracket(wanted, rows, true) : " ", STYLE_PLAIN);
    for (size_t c = 0; c < widths.count; c++)
        line_add_aligned(line, c < entries.count ? &entries.items[c] : &nothing,
                         widths.items[c] + (c ? 2 : 0), false);
    line_add(line, entries.count ? bracket(wanted, rows, false) : " ", STYLE_PLAIN);
    lines_clear(&entries);
    free(widths.items);
}

void matrix_typeset(Line *line, const View *view, Field field, RowRef place, int part, int height)
{
    for (size_t start = 0, end = 0; start < field.count; start = end) {
        if (opens_matrix(&field.spans[start])) {
            end = spans_group_end(field.spans, start) + 1;
            set_matrix(line, view, (Field){field.spans + start + 1, end - start - 2}, place, part,
                       height);
            continue;
        }
        while (end < field.count && !opens_matrix(&field.spans[end]))
            end = spans_after(field.spans, end);
        const int from = line_width(line);
        typeset(line, view, field.spans + start, end - start, place);
        for (int x = from; part != height / 2 && x < line_width(line); x++)
            line->glyphs.items[x] = (Glyph){.code = ' '};
    }
}
