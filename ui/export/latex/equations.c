/* Lines of equations, aligned at their fields. If that is too wide, each runs on by itself. */
#include <stdlib.h>

#include "export/latex/tabular.h"
#include "layout/fields.h"

#define FIELD_GAP 1.0 /* \quad */
#define NARROWEST_NOTES 12.0
#define LEADING 0.15

typedef struct {
    Layout *layout;
    const View *view;
    const Panel *panel;
    uint16_t index;
    Fields cut;
    VECTOR(double) widths;
    double width; /* without the notes */
} Equations;

static Pen pen_of(const Equations *equations, uint32_t r, Entry *entry)
{
    Pen pen = layout_row_pen(equations->layout, equations->view, (RowRef){equations->index, r},
                             &entry->pieces);
    pen.widest = MIN(entry->room, equations->layout->room) - HANG;
    return pen;
}

/* Two fields need a gap between them unless a sign there brings its own. */
static void set_fields(const Equations *equations, uint32_t r, Entry *entries)
{
    const Piece *last = NULL;
    for (size_t f = 0; f < equations->cut.fields.count; f++) {
        const Field field = equations->cut.fields.items[f];
        entries[f] = (Entry){.room = UNLIMITED};
        const Pen pen = pen_of(equations, r, &entries[f]);
        pen_spans(&pen, field.spans, field.count);
        const Piece *first = entries[f].pieces.list.items;
        if (first && last && !first->sign && !last->sign)
            entries[f].before = "\\quad ";
        last = first ? pieces_last(&entries[f].pieces) : last;
    }
}

static void measure(Equations *equations)
{
    for (uint32_t r = 0; r < equations->panel->rows.count; r++) {
        if (!row_is_shown(equations->view, &equations->panel->rows.items[r]))
            continue;
        fields_read(&equations->cut, equations->view->trace, &equations->panel->rows.items[r]);
        const size_t count = equations->cut.fields.count;
        Entry *entries = mem_new(count, sizeof *entries);
        set_fields(equations, r, entries);
        while (equations->widths.count < count)
            VECTOR_PUSH(equations->widths, 0);
        for (size_t f = 0; f < count; f++) {
            double *widest = count > 1 ? &equations->widths.items[f] : &equations->width;
            *widest = MAX(*widest, pieces_whole(&entries[f].pieces).width +
                                       (entries[f].before ? FIELD_GAP : 0));
            pieces_clear(&entries[f].pieces);
        }
        free(entries);
    }
    double aligned = 0;
    for (size_t f = 0; f < equations->widths.count; f++)
        aligned += equations->widths.items[f];
    equations->width = MAX(equations->width, aligned);
}

static Strip *add_aligned(const Equations *equations, uint32_t r, double note_room)
{
    const size_t fields = equations->widths.count,
                 count = equations->cut.fields.count > 1 ? fields : 1;
    Entry *entries = mem_new(count + 1, sizeof *entries);
    set_fields(equations, r, entries);
    entries[0].span = count == 1 ? fields : 1;
    entries[count].room = note_room - COLUMN_GAP;
    const Pen pen = pen_of(equations, r, &entries[count]);
    pen_note(&pen, &equations->panel->rows.items[r]);
    Strip *strip = layout_add_row(equations->layout, entries, count + (note_room > 0));
    pieces_clear(&entries[count].pieces);
    free(entries);
    return strip;
}

static Strip *add_running(const Equations *equations, uint32_t r)
{
    Entry entry = {.room = equations->layout->room, .again = "\\ntsep "};
    const Pen pen = pen_of(equations, r, &entry);
    for (size_t f = 0; f < equations->cut.fields.count; f++) {
        const Field field = equations->cut.fields.items[f];
        const size_t start = entry.pieces.list.count;
        pen_spans(&pen, field.spans, field.count);
        Piece *pieces = entry.pieces.list.items;
        if (start > 0 && start < entry.pieces.list.count && !pieces[start].sign &&
            !pieces[start - 1].sign)
            pieces[start].joint = JOINT_QUAD;
    }
    pieces_join(&entry.pieces, JOINT_QUAD);
    pen_note(&pen, &equations->panel->rows.items[r]);
    return layout_add_row(equations->layout, &entry, 1);
}

void layout_equations(Layout *layout, const View *view, uint16_t panel)
{
    const Panel *shown = &view->trace->panels.items[panel];
    Equations equations = {.layout = layout, .view = view, .panel = shown, .index = panel};
    measure(&equations);
    const double notes = panel_note_width(view, shown);
    const double note_room = notes > 0 ? layout->room - equations.width : 0;
    const bool aligned = equations.widths.count &&
                         equations.width + MIN(notes, NARROWEST_NOTES) <= layout->room - HANG;
    layout->cramped |= equations.width + notes > layout->room - HANG;

    Tabular *tabular = layout_add(layout);
    tabular->width = MIN(equations.width + notes, layout->room);
    tabular->leading = LEADING;
    for (size_t f = 0; f < (aligned ? equations.widths.count : 1); f++)
        text_add(&tabular->columns,
                 !aligned || equations.widths.count == 1 || field_is_left(shown, f) ? "@{}l"
                                                                                    : "@{}r");
    text_add(&tabular->columns, aligned && notes > 0 ? "@{\\ntsep}l@{}" : "@{}");
    for (uint32_t r = 0; r < shown->rows.count; r++) {
        if (!row_is_shown(view, &shown->rows.items[r]))
            continue;
        fields_read(&equations.cut, view->trace, &shown->rows.items[r]);
        Strip *strip = aligned ? add_aligned(&equations, r, note_room) : add_running(&equations, r);
        strip->ruled = r > 0 && shown->rows.items[r].starts_group && shown->kind == PANEL_EQUATIONS;
    }
    fields_clear(&equations.cut);
    free(equations.widths.items);
}
