/* A recursion tree as an outline drawn with rules: a call, and hanging from it its work and its own
 * calls. The rules take the height of their rows, so they join up across any number of lines. */
#include "export/latex/tabular.h"

#define LEVEL_WIDTH 1.5 /* \nttrunk and its like */
#define NARROWEST_LINE 10.0

/* The trunks that pass below a row. Returns how many levels there are. */
static int add_trunks(Text *tex, const Row *rows, uint32_t r)
{
    if (r == 0)
        return 0;
    const int depth = add_trunks(tex, rows, rows[r].parent);
    text_add(tex, tree_row_is_last(rows, r) ? "\\ntsep" : "\\nttrunk");
    return depth + 1;
}

static int add_branches(Text *tex, const Pen *pen, const Row *rows, uint32_t r, bool first_line)
{
    if (pen->from)
        text_add_format(tex, "\\ntat{%u}", pen->from);
    text_add_char(tex, '{');
    const bool branches = first_line && r > 0;
    const int depth = add_trunks(tex, rows, branches ? rows[r].parent : r) + branches;
    if (branches && rows[r].kind == ROW_NODE)
        text_add(tex, tree_row_is_last(rows, r) ? "\\ntlastbranch" : "\\ntbranch");
    else if (branches)
        text_add(tex, tree_row_is_last(rows, r) ? "\\ntfoot" : "\\nttrunk");
    text_add(tex, first_line ? "}" : "\\ntsep}");
    return depth;
}

void layout_tree(Layout *layout, const View *view, uint16_t panel)
{
    const Panel *shown = &view->trace->panels.items[panel];
    const Row *rows = shown->rows.items;
    Tabular *tabular = layout_add(layout);
    text_add(&tabular->columns, "@{}l@{}");
    tabular->leading = -1;
    for (uint32_t r = 0; r < shown->rows.count; r++) {
        if (!row_is_shown(view, &rows[r]))
            continue;
        Entry entry = {0};
        Text before = {0}, again = {0};
        Pen pen = layout_row_pen(layout, view, (RowRef){panel, r}, &entry.pieces);
        const double indent = LEVEL_WIDTH * add_branches(&before, &pen, rows, r, true);
        add_branches(&again, &pen, rows, r, false);
        entry.before = text_string(&before);
        entry.again = text_string(&again);
        entry.room = MAX(layout->room - indent, NARROWEST_LINE);
        pen.widest = entry.room * 0.7;
        pen.face = rows[r].kind == ROW_NODE ? FACE_STRONG : 0;
        pen_phrase(&pen, &rows[r].phrase, true);
        pieces_join(&entry.pieces, JOINT_QUAD);
        pen_note(&pen, &rows[r]);
        const double width = indent + pieces_whole(&entry.pieces).width;
        layout->cramped |= width > layout->room;
        tabular->width = MAX(tabular->width, MIN(width, layout->room));
        layout_add_row(layout, &entry, 1)->joined |= tree_row_after(rows, r) > r + 1;
        text_clear(&before);
        text_clear(&again);
    }
}
