/* A displayed formula is set as boxes side by side: stretches of one line, and tables. */
#include <stdlib.h>
#include <string.h>

#include "layout/maths.h"

enum { COLUMN_GAP = 2, CASES_GAP = 3, PAIR_GAP = 4, TAG_GAP = 4, WRAP_INDENT = 4 };

typedef struct {
    Lines lines;
    size_t axis; /* the line that its neighbours stand on */
    int width;
} Box;

static Box box_of_row(const MathNode *row, bool ascii);

/* Puts `part` with its axis on line `axis`, from column x on, and clears it. */
static void place(Box *box, Box *part, size_t axis, int x, bool ascii)
{
    for (size_t i = 0; i < part->lines.count; i++) {
        const size_t y = axis - part->axis + i;
        while (box->lines.count <= y)
            lines_add(&box->lines, ascii);
        line_pad(&box->lines.items[y], x);
        line_add_line(&box->lines.items[y], &part->lines.items[i]);
    }
    box->width = MAX(box->width, x + part->width);
    lines_clear(&part->lines);
}

static void append(Box *box, Box part, int gap, bool ascii)
{
    Box both = {.axis = MAX(box->axis, part.axis)};
    const int x = box->width + gap;
    place(&both, box, both.axis, 0, ascii);
    place(&both, &part, both.axis, x, ascii);
    *box = both;
}

static Box box_of_items(const MathNode *first, const MathNode *end, bool ascii)
{
    Box box = {0};
    maths_typeset_items(lines_add(&box.lines, ascii), first, end, (Glyph){0});
    box.width = line_width(box.lines.items);
    return box;
}

static Box box_of_fence(const char *sign, const Box *beside, bool ascii)
{
    /* The sign, and its top, middle, axis and bottom. */
    static const char *const pieces[][5] = {{"(", "⎛", "⎜", "⎜", "⎝"}, {")", "⎞", "⎟", "⎟", "⎠"},
                                            {"[", "⎡", "⎢", "⎢", "⎣"}, {"]", "⎤", "⎥", "⎥", "⎦"},
                                            {"{", "⎧", "⎪", "⎨", "⎩"}, {"}", "⎫", "⎪", "⎬", "⎭"},
                                            {"|", "│", "│", "│", "│"}};
    const size_t height = beside->lines.count;
    size_t kind = 0;
    while (kind < COUNT_OF(pieces) && strcmp(pieces[kind][0], sign) != 0)
        kind++;
    Box box = {.axis = beside->axis};
    for (size_t y = 0; y < height; y++) {
        const size_t piece = y == 0 ? 1 : y + 1 == height ? 4 : y == beside->axis ? 3 : 2;
        Line *line = lines_add(&box.lines, ascii);
        line_add(line,
                 ascii || height == 1 || kind == COUNT_OF(pieces) ? sign : pieces[kind][piece],
                 STYLE_PLAIN);
        box.width = line_width(line);
    }
    return box;
}

/* Where each column starts; the one after the last is where tags do. */
static void find_columns(int *starts, const int *widths, size_t columns, const MathNode *table)
{
    for (size_t c = 0; c <= columns; c++) {
        bool ruled = false;
        const char letter = math_column(table, c, &ruled);
        const int gap = c == columns                           ? TAG_GAP
                        : ruled || table->style == TABLE_CASES ? CASES_GAP
                        : table->style != TABLE_ALIGNED        ? COLUMN_GAP
                        : letter == 'r'                        ? PAIR_GAP
                                                               : widths[c - (c > 0)] > 0;
        starts[c] = c ? starts[c - 1] + widths[c - 1] + gap : 0;
    }
}

/* Those between columns; the outer ones would only take room. */
static void add_rules(Box *box, const MathNode *table, const int *starts, size_t columns,
                      bool ascii)
{
    for (size_t c = 1; c < columns; c++) {
        bool ruled = false;
        math_column(table, c, &ruled);
        Line bar = {.ascii = ascii}, cross = bar;
        line_add(&bar, "│", STYLE_PLAIN);
        line_add(&cross, ascii ? "+" : "┼", STYLE_PLAIN);
        for (size_t y = 0; ruled && y < box->lines.count; y++) {
            line_pad(&box->lines.items[y], starts[c]);
            Glyph *glyph = &box->lines.items[y].glyphs.items[starts[c] - COLUMN_GAP];
            *glyph = *(glyph->code == ' ' ? bar : cross).glyphs.items;
        }
        line_clear(&bar);
        line_clear(&cross);
    }
}

/* `edges`, unless NULL, gets where each column ends. */
static Box box_of_table(const MathNode *table, bool ascii, int *edges)
{
    const size_t columns = math_columns(table);
    int *widths = mem_new(columns + 1, sizeof *widths),
        *starts = mem_new(columns + 1, sizeof *starts);
    VECTOR(Box) cells = {0};
    for (const MathNode *row = table->first; row; row = row->next) {
        size_t c = 0;
        for (const MathNode *cell = row->first; cell; cell = cell->next, c++) {
            const Box own =
                cell->kind == MATH_TAG ? box_of_items(cell, NULL, ascii) : box_of_row(cell, ascii);
            VECTOR_PUSH(cells, own);
            if (cell->kind != MATH_TAG)
                widths[c] = MAX(widths[c], own.width);
        }
    }
    find_columns(starts, widths, columns, table);
    Box box = {.width = starts[columns] - TAG_GAP};
    size_t next = 0;
    for (const MathNode *row = table->first; row; row = row->next) {
        if (row->ruled)
            line_fill(lines_add(&box.lines, ascii), starts[columns] - TAG_GAP, "─", STYLE_PLAIN);
        size_t axis = 0, c = 0;
        for (const MathNode *cell = row->first; cell; cell = cell->next, c++)
            axis = MAX(axis, cells.items[next + c].axis);
        axis += box.lines.count;
        c = 0;
        for (const MathNode *cell = row->first; cell; cell = cell->next, c++) {
            Box *own = &cells.items[next++];
            bool ruled = false;
            const char letter = math_column(table, c, &ruled);
            const int spare = widths[c] - own->width;
            place(&box, own, axis,
                  cell->kind == MATH_TAG ? starts[columns] - COLUMN_GAP
                                         : starts[c] + (letter == 'r'   ? spare
                                                        : letter == 'c' ? (spare + 1) / 2
                                                                        : 0),
                  ascii);
        }
    }
    add_rules(&box, table, starts, columns, ascii);
    box.axis = box.lines.count ? (box.lines.count - 1) / 2 : 0;
    for (size_t c = 0; edges && c < columns; c++)
        edges[c] = starts[c] + widths[c];
    free(cells.items);
    free(widths);
    free(starts);
    return box;
}

static bool is_tall(const MathNode *node)
{
    if (node->kind == MATH_TABLE)
        return node->style != TABLE_SMALL;
    if (node->kind == MATH_SCRIPTS)
        return !node->stacked && is_tall(node->first);
    for (const MathNode *item = node->kind == MATH_FENCED ? node->first->next->first : NULL; item;
         item = item->next)
        if (is_tall(item))
            return true;
    return false;
}

static Box box_of_tall(const MathNode *node, bool ascii)
{
    if (node->kind == MATH_TABLE)
        return box_of_table(node, ascii, NULL);
    if (node->kind == MATH_SCRIPTS) {
        Box box = box_of_tall(node->first, ascii);
        MathNode nothing = {.text = "", .next = node->first->next}, scripts = *node;
        scripts.first = &nothing;
        scripts.next = NULL;
        Box beside = box_of_items(&scripts, NULL, ascii);
        place(&box, &beside, 0, box.width, ascii);
        return box;
    }
    const MathNode *open = node->first, *close = open->next->next;
    Box body = box_of_row(open->next, ascii), box = box_of_fence(open->text, &body, ascii);
    const Box right = box_of_fence(close->text, &body, ascii);
    append(&box, body, *open->text != '\0', ascii);
    append(&box, right, *close->text != '\0', ascii);
    return box;
}

static Box box_of_row(const MathNode *row, bool ascii)
{
    Box box = box_of_items(NULL, NULL, ascii);
    for (const MathNode *item = row->first, *before = NULL; item;) {
        const MathNode *last = item;
        while (!is_tall(item) && last->next && !is_tall(last->next))
            last = last->next;
        append(&box,
               is_tall(item) ? box_of_tall(item, ascii) : box_of_items(item, last->next, ascii),
               before != NULL, ascii);
        before = last;
        item = last->next;
    }
    return box;
}

/* Too wide for columns, each line of an alignment wraps by itself. */
static void add_wrapped(Lines *lines, const MathNode *root, int width, bool ascii)
{
    const MathNode *table = math_sole(root);
    const bool by_rows = table->kind == MATH_TABLE;
    for (const MathNode *row = by_rows ? table->first : root; row;
         row = by_rows ? row->next : NULL) {
        MathNode alone = *row, holder = *table;
        alone.next = NULL;
        holder.first = &alone;
        Line line = {.ascii = ascii};
        maths_typeset(&line, by_rows ? &holder : root, (Glyph){0}, false);
        for (size_t x = 0; x + 1 < line.glyphs.count; x++)
            line.glyphs.items[x].glued &=
                !strchr("=+", (int)MIN(line.glyphs.items[x + 1].code, '~')) &&
                line.glyphs.items[x + 1].code != U'≡';
        lines_add_wrapped(lines, &line, width, WRAP_INDENT);
        line_clear(&line);
    }
}

/* A wide array is cut between its columns, and each part has the first again. False if one is too
 * wide for that. */
static bool add_in_parts(Lines *lines, const MathNode *table, int width, bool ascii)
{
    const size_t columns = math_columns(table);
    int *edges = mem_new(columns + 1, sizeof *edges);
    Box box = box_of_table(table, ascii, edges);
    bool fits = columns > 2;
    for (size_t c = 1; c < columns; c++)
        fits &= edges[0] + edges[c] - edges[c - 1] <= width;
    for (size_t first = 1, end = 1; fits && first < columns; first = end) {
        while (end < columns && edges[0] + edges[end] - edges[first - 1] <= width)
            end++;
        if (first > 1)
            lines_add(lines, ascii);
        for (size_t y = 0; y < box.lines.count; y++) {
            Line *line = lines_add(lines, ascii);
            line_add_part(line, &box.lines.items[y], 0, edges[0]);
            line_pad(line, edges[0]);
            line_add_part(line, &box.lines.items[y], edges[first - 1],
                          edges[end - 1] - edges[first - 1]);
        }
    }
    lines_clear(&box.lines);
    free(edges);
    return fits;
}

void maths_display(Lines *lines, const MathNode *root, int width, bool ascii)
{
    Box box = box_of_row(root, ascii);
    const MathNode *sole = math_sole(root);
    if (box.width > width && !(sole->kind == MATH_TABLE && sole->style == TABLE_ARRAY &&
                               add_in_parts(lines, sole, width, ascii)))
        add_wrapped(lines, root, width, ascii);
    for (size_t i = 0; box.width <= width && i < box.lines.count; i++)
        line_add_line(lines_add(lines, ascii), &box.lines.items[i]);
    lines_clear(&box.lines);
}
