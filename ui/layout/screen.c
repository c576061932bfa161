#include "layout/screen.h"

#include "layout/bands.h"
#include "layout/chrome.h"
#include "layout/labelled.h"

enum { SHORT_SHEET = 6, GRID_SHARE_AHEAD = 3 };

int screen_text_width(const Canvas *canvas)
{
    return MAX(canvas->width - 2 * SCREEN_MARGIN, 1);
}

static void prepare(Sheet *sheet, View *view, const Canvas *canvas, int height)
{
    sheet_measure(sheet, view, MAX(canvas->width - GUTTER - SCREEN_MARGIN, 1));
    view->longest = sheet->longest;
    if (!sheet->cancelled)
        plan_panels(sheet, view, canvas, height);
}

void screen_prepare(Sheet *sheet, View *view, const Canvas *canvas)
{
    prepare(sheet, view, canvas, plan_usual_height(canvas));
}

/* A row of labelled lines is worked a line at a time. */
static size_t current_line(const Sheet *sheet, const View *view)
{
    const RowRef focus = sheet_focus(view);
    const Block *block = focus.panel == NO_PANEL ? NULL : &sheet->blocks.items[focus.panel];
    return block && is_labelled(block) ? block->top + labelled_current_line(block, view)
                                       : sheet_locate(sheet, focus);
}

/* At the last step, the end of the work, which may be in a neighbour of the block last written. */
static size_t line_followed(const Screen *screen, size_t current)
{
    const Band *band = band_at(screen->sheet, current);
    if (screen->cursor)
        return screen->cursor->line;
    return band && view_is_finished(&screen->view) && !screen->sheet->has_tree &&
                   !screen->view.trace->grid.last
               ? band->bottom - 1
               : current;
}

/* The lines to show below the focus. A cursor moves within the picture until it meets an edge. A
 * step's row keeps one spare line, which a longer caption can take without moving anything. */
static size_t lines_ahead(const Screen *screen, size_t focus, int height)
{
    const Block *block = sheet_block_at(screen->sheet, focus);
    const size_t last = (size_t)(screen->picture->top + height - 1);
    if (screen->cursor)
        return last > focus ? last - focus : 0;
    if (view_is_finished(&screen->view))
        return 0;
    if (block && block->panel->kind == PANEL_GRID)
        return (size_t)height / GRID_SHARE_AHEAD;
    return height > SHORT_SHEET && (!screen->caption || screen->caption->count <= USUAL_CAPTION);
}

/* The marker stands just left of the block that holds the step's row. */
static void mark_row(Canvas *canvas, const Screen *screen, int y)
{
    const RowRef focus = sheet_focus(&screen->view);
    const int left = focus.panel == NO_PANEL ? 0 : screen->sheet->blocks.items[focus.panel].left,
              x = SCREEN_MARGIN + (left ? MAX(left - screen->picture->left, 0) : 0);
    if (x >= canvas->width)
        return;
    Line marker = {.ascii = canvas->ascii};
    line_add(&marker, "▸", STYLE_CURRENT);
    line_pad(&canvas->rows.items[y], x + 1);
    canvas->rows.items[y].glyphs.items[x] = marker.glyphs.items[0];
    line_clear(&marker);
}

static void draw_picture(Canvas *canvas, const Screen *screen, const Plan *plan, const Fold *fold,
                         size_t current)
{
    Picture *picture = screen->picture;
    const View *view = &screen->view;
    bool marked = screen->cursor || view->asked & GRID_NUMBER || view_is_finished(view);
    picture->x = GUTTER;
    picture->y = plan->top;
    for (int i = 0; i < MIN((int)picture->lines.count, fold->height); i++) {
        PictureLine *shown = &picture->lines.items[i];
        const int y = plan->top + i;
        const bool is_marked = shown->at == current && !marked;
        /* It stands clear of the text, unless the row's marker is there. */
        if (shown->after_fold)
            canvas_put_text(canvas, is_marked ? GUTTER - 1 : GUTTER - 2, y, "⋮", STYLE_FAINT);
        if (picture->held && picture->left > 0 && line_width(&shown->line))
            canvas_put_text(canvas, GUTTER - 1, y, "‹", STYLE_CURRENT);
        line_truncate(&shown->line, fold->width);
        canvas_put(canvas, GUTTER, y, &shown->line);
        if (shown->cut)
            canvas_put_text(canvas, GUTTER + fold->width - 1, y, "›", STYLE_CURRENT);
        if (is_marked)
            mark_row(canvas, screen, y);
        marked |= shown->at == current;
    }
}

static void draw_code(Canvas *canvas, const Screen *screen, const Plan *plan)
{
    const bool beside = plan->divider < canvas->width;
    const int height = beside ? plan->height : MAX(plan->height - plan->sheet_height - 1, 0);
    for (int y = 0; beside && y < height; y++)
        canvas_put_text(canvas, plan->divider, plan->top + y, "│", STYLE_FAINT);
    pseudocode_draw(canvas, &plan->code, &screen->view, beside ? plan->divider + 2 : SCREEN_MARGIN,
                    plan->top + plan->height - height, height);
}

static void draw_caption(Canvas *canvas, const Screen *screen, const Plan *plan)
{
    const Lines *caption = screen->caption;
    for (int y = 0; y < plan->caption_height && plan->caption_from + (size_t)y < caption->count;
         y++) {
        const size_t at = plan->caption_from + (size_t)y;
        Line line = {.ascii = canvas->ascii};
        line_add_line(&line, &caption->items[at]);
        if (y + 1 == plan->caption_height && at + 1 < caption->count) {
            line_pad(&line, screen_text_width(canvas) + 1);
            line_shorten(&line, screen_text_width(canvas));
        }
        canvas_put(canvas, SCREEN_MARGIN, plan->caption_top + y, &line);
        line_clear(&line);
    }
}

/* Completes the plan, unless it is an inset's, which has nothing to share out. */
static void draw_sheet(Canvas *canvas, Screen *screen, Plan *plan, bool inset)
{
    Sheet *sheet = screen->sheet;
    const View *view = &screen->view;
    const int usual = inset ? MAX(canvas->height, 1) : plan_usual_height(canvas);
    prepare(sheet, &screen->view, canvas, usual);

    Uses uses = {0};
    if (screen->cursor && screen->cursor->row.panel != NO_PANEL)
        uses.items[uses.count++] = (Use){screen->cursor->row, screen->cursor->cell};
    uses_add_view(&uses, view);
    sheet_fold(sheet, view, &uses, screen->cursor ? 0 : (size_t)usual);

    Drawn drawn = {.sheet = sheet, .view = view};
    Fold fold = {.sheet = sheet, .view = view, .uses = &uses, .drawn = &drawn, .height = usual};
    fold.width = plan_across(plan, canvas, screen);
    if (!inset)
        plan_down(plan, canvas, screen, &fold);
    const size_t current = current_line(sheet, view), focus = line_followed(screen, current);
    if (screen->picture->held)
        picture_scroll(screen->picture, &fold);
    else
        picture_fold(screen->picture, &fold, focus, lines_ahead(screen, focus, fold.height),
                     !screen->cursor && view->asked == NO_CELL && !view_is_finished(view));
    draw_picture(canvas, screen, plan, &fold, current);
    fold_clear(&fold);
    drawn_clear(&drawn);
}

void screen_draw_inset(Canvas *canvas, const Screen *screen)
{
    Screen fitted = *screen;
    fitted.hide_pseudocode = true;
    draw_sheet(canvas, &fitted, &(Plan){0}, true);
}

void screen_draw(Canvas *canvas, const Screen *screen)
{
    Screen fitted = *screen;
    Plan plan = {0};
    chrome_draw_title(canvas, &fitted);
    draw_sheet(canvas, &fitted, &plan, false);
    if (!fitted.hide_pseudocode)
        draw_code(canvas, &fitted, &plan);
    if (plan.rule_below)
        chrome_draw_rules(canvas, &fitted, &plan);
    draw_caption(canvas, &fitted, &plan);
    canvas_put(canvas, SCREEN_MARGIN, canvas->height - 1, fitted.footer);
    chrome_draw_status(canvas, &fitted);
    lines_clear(&plan.code.lines);
}
