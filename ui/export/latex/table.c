/* Tables with rules. The widest columns are narrowed until all fit; if there are too many for
 * that, they go in bands, one under another, that each repeat the first column. */
#include <stdlib.h>

#include "export/latex/tabular.h"

#define NARROWEST_COLUMN 5.5
#define TIGHT_GAP 0.5 /* \enspace */
#define WIDEST_FILLED 9.0
#define TALLEST_HEAD 6.0

typedef struct {
    Layout *layout;
    const View *view;
    const Panel *panel; /* or else `text` */
    const TextTable *text;
    uint16_t index;
    size_t rows, columns; /* with the headings and the notes */
    bool notes;
    double *widths, *gaps;
} Table;

static const Row *row_of(const Table *table, size_t r)
{
    return table->panel && r > 0 ? &table->panel->rows.items[r - 1] : NULL;
}

static bool is_notes(const Table *table, size_t c)
{
    return table->notes && c + 1 == table->columns;
}

static void set_entry(const Table *table, size_t r, size_t c, Entry *entry)
{
    const Row *row = row_of(table, r);
    Pen pen = row ? layout_row_pen(table->layout, table->view,
                                   (RowRef){table->index, (uint32_t)r - 1}, NULL)
                  : layout_pen(table->layout, table->view);
    pen.pieces = &entry->pieces;
    pen.widest = entry->room;
    pen.gap = MIN(table->gaps[c], entry->room);
    if (table->text) {
        const Spans *spans = &table->text->cells.items[r * table->columns + c];
        pen.face = r == 0 ? FACE_STRONG : 0;
        pen.display = false;
        pen_spans(&pen, spans->items, spans->count);
    } else if (row && is_notes(table, c)) {
        pen_note(&pen, row);
    } else if (row && view_feigns_gap(table->view, table->panel, c)) {
        pen_gap(&pen, DIGIT_WIDTH);
    } else if (row) {
        pen_slot(&pen, row->phrase.cells[c], table->panel->columns[c].digits);
    } else if (!is_notes(table, c)) {
        const Phrase heading = phrase_of(table->panel->columns[c].heading);
        pen_phrase(&pen, &heading, true);
    }
}

static bool is_shown(const Table *table, size_t r)
{
    return !row_of(table, r) || row_is_shown(table->view, row_of(table, r));
}

/* The gaps of a column are all as wide as its widest entry, so that they give nothing away. */
static void measure(const Table *table)
{
    for (size_t c = 0; c < table->columns; c++) {
        double gap = 0, heading = 0;
        bool gaps = false;
        for (size_t r = 0; r < table->rows; r++) {
            Entry entry = {.room = table->layout->room};
            if (is_shown(table, r))
                set_entry(table, r, c, &entry);
            const double width = pieces_whole(&entry.pieces).width;
            table->widths[c] = MAX(table->widths[c], width);
            gap = r ? MAX(gap, width) : 0;
            heading = r ? heading : width;
            gaps |= r && width > 0;
            pieces_clear(&entry.pieces);
        }
        /* Close columns are told apart by their gaps, which overhang the headings. */
        if (table->layout->tight && gaps && table->widths[c] < WIDEST_FILLED)
            table->widths[c] = gap = MAX(gap, heading + TIGHT_GAP);
        table->gaps[c] = gap < table->layout->room / 2 ? gap : 0;
    }
}

/* A band is the first column and those from `first` up to `end`. */
static size_t column_at(size_t first, size_t i)
{
    return i ? first + i - 1 : 0;
}

static double band_width(const Table *table, size_t first, size_t end, double cap)
{
    double width = MIN(table->widths[0], cap);
    for (size_t c = first; c < end; c++)
        width += (table->layout->tight && !is_notes(table, c) ? TIGHT_GAP : COLUMN_GAP) +
                 MIN(table->widths[c], cap);
    return width;
}

static double widest_cap(const Table *table, size_t first, size_t end)
{
    const double precision = 0.05;
    double low = NARROWEST_COLUMN, high = table->layout->room;
    while (high - low > precision) {
        const double middle = (low + high) / 2;
        *(band_width(table, first, end, middle) <= table->layout->room ? &low : &high) = middle;
    }
    return low;
}

static char alignment_of(const Table *table, size_t c)
{
    if (table->text)
        return "lcr"[table->text->columns.items[c]];
    return is_notes(table, c) || table->panel->columns[c].left ? 'l' : 'r';
}

static void add_band(const Table *table, size_t first, size_t end)
{
    const size_t count = 1 + end - first;
    const double cap = widest_cap(table, first, end);
    Tabular *tabular = layout_add(table->layout);
    tabular->width = band_width(table, first, end, cap);
    tabular->ruled_columns = count - (count > 1 && is_notes(table, end - 1));
    for (size_t i = 0; i < count; i++) {
        const size_t c = column_at(first, i);
        /* Space between columns belongs to the left one, whose rules would run on through it. */
        text_add(&tabular->columns, i == 0                 ? "@{}"
                                    : is_notes(table, c)   ? "@{}>{\\ntsep}"
                                    : table->layout->tight ? "@{\\enspace}"
                                                           : "@{\\ntsep}");
        text_add_char(&tabular->columns, alignment_of(table, c));
    }
    text_add(&tabular->columns, "@{}");
    Entry *entries = mem_new(count, sizeof *entries);
    for (size_t r = 0; r < table->rows; r++) {
        if (!is_shown(table, r))
            continue;
        for (size_t i = 0; i < count; i++) {
            entries[i].room = cap;
            set_entry(table, r, column_at(first, i), &entries[i]);
        }
        layout_add_row(table->layout, entries, count)->ruled =
            r > 1 && table->panel && row_of(table, r)->starts_group;
        if (r == 0 &&
            tabular_height(tabular, 0, tabular->strips.count) <= TALLEST_HEAD + RULES_HEIGHT)
            tabular->head = tabular->strips.count;
    }
    free(entries);
}

static void lay_out(Table *table)
{
    const double room = table->layout->room;
    table->widths = mem_new(table->columns, sizeof *table->widths);
    table->gaps = mem_new(table->columns, sizeof *table->gaps);
    measure(table);
    table->layout->cramped |= band_width(table, 1, table->columns, UNLIMITED) > room;
    /* Once there are bands, they may as well be wide enough to keep most numbers whole. */
    const double least = band_width(table, 1, table->columns, NARROWEST_COLUMN) <= room
                             ? NARROWEST_COLUMN
                             : room / 4;
    size_t first = 1;
    do {
        size_t end = MIN(first + 1, table->columns);
        while (end < table->columns && band_width(table, first, end + 1, least) <= room)
            end++;
        add_band(table, first, end);
        first = end;
    } while (first < table->columns);
    free(table->widths);
    free(table->gaps);
}

void layout_table(Layout *layout, const View *view, uint16_t panel)
{
    const Panel *shown = &view->trace->panels.items[panel];
    const bool notes = panel_note_width(view, shown) > 0;
    lay_out(&(Table){.layout = layout,
                     .view = view,
                     .panel = shown,
                     .index = panel,
                     .rows = 1 + shown->rows.count,
                     .columns = shown->column_count + notes,
                     .notes = notes});
}

void layout_text_table(Layout *layout, const TextTable *table)
{
    if (table->columns.count)
        lay_out(&(Table){.layout = layout,
                         .text = table,
                         .columns = table->columns.count,
                         .rows = table->cells.count / table->columns.count});
}
