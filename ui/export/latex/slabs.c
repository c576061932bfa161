#include "export/latex/slabs.h"

#include <stdlib.h>
#include <string.h>

#include "export/latex/characters.h"
#include "export/latex/flow.h"
#include "layout/sheet.h"
#include "registry/registry.h"

#define TALLEST_SLAB 24.0
#define LEADING 0.9      /* of a paragraph's lines, to their estimated heights */
#define SMALL_PRINT 0.83 /* \footnotesize */
#define SQUEEZE 0.85     /* what a panel may shrink to, rather than break */
#define PANEL_SKIP 0.5
#define SHELF_GAP 2.0
#define LOWEST_ON_A_SHELF 5.0
#define RULED_HEIGHT 1.9
#define WIDEST_RULING 30.0
#define ITEM_INDENT 1.6
#define NAME_LINE "____________"

enum { FEWEST_RULED = 3, MOST_LINES_IN_A_SLAB = 8 };

typedef struct {
    Pile pile;
    double room;
    Text shelf; /* panels that stand side by side, and are not yet a slab */
    double shelf_width, shelf_height;
} Piler;

static void push(Piler *piler, Text *tex, double height, bool tied)
{
    VECTOR_PUSH(piler->pile.slabs,
                (Slab){mem_copy_string(text_string(tex), tex->length), height, tied});
    piler->pile.height += height;
    text_clear(tex);
}

static void close_shelf(Piler *piler)
{
    if (!piler->shelf.length)
        return;
    Text tex = {0};
    text_add_format(&tex,
                    "\\vskip%.1fem\\nointerlineskip\\hbox{\\ntfit{\\linewidth}{\\textheight}{%%\n%"
                    "s}}\\prevdepth=0pt\n",
                    PANEL_SKIP, text_string(&piler->shelf));
    push(piler, &tex, piler->shelf_height + PANEL_SKIP, piler->shelf_height < LOWEST_ON_A_SHELF);
    text_clear(&piler->shelf);
    piler->shelf_width = piler->shelf_height = 0;
}

/* Empties the pieces. `scale` is that of the size in `style`. */
static void add_paragraph(Piler *piler, Pieces *pieces, const char *style, double scale, bool tied)
{
    if (!pieces->list.count)
        return;
    close_shelf(piler);
    const Stretches lines = pieces_break(pieces, piler->room / scale, 0);
    for (size_t first = 0, end = 0; first < lines.count; first = end) {
        double height = 0;
        for (; end < MIN(first + MOST_LINES_IN_A_SLAB, lines.count); end++)
            height += lines.items[end].height * LEADING * scale;
        Text tex = {0};
        text_add_format(&tex, "{%s\\noindent ", style);
        pieces_write(&tex, pieces,
                     (Stretch){.first = lines.items[first].first, .end = lines.items[end - 1].end});
        text_add(&tex, "\\par}\n");
        push(piler, &tex, height, tied && end == lines.count);
    }
    free(lines.items);
    pieces_clear(pieces);
}

static Pen prose_pen(const Piler *piler, Pieces *pieces, const View *view)
{
    Pen pen = pen_for_prose(pieces, view);
    pen.widest = 0.9 * piler->room;
    return pen;
}

/* Beside an id, a name in another script leaves a line on which its owner can write it. */
static void pen_name(const Pen *pen, const Span *span, bool has_id)
{
    Text name = {0};
    size_t lined = 0; /* where the last line ends */
    for (const char *at = span->text; at < span->text + span->length;) {
        const uint32_t code = utf8_next(&at);
        if (character_is_known(code) || !has_id) {
            text_add_code(&name, code);
        } else if (lined && name.length <= lined + 1) {
            text_truncate(&name, lined);
        } else {
            const bool within = name.length && is_letter(name.bytes[name.length - 1]);
            text_add(&name, within ? "?" : NAME_LINE);
            lined = within ? 0 : name.length;
        }
    }
    pen_string(pen, text_string(&name));
    text_clear(&name);
}

static void pen_part(Pen pen, const Part *part)
{
    const bool is_name = part->role == ROLE_OWNER || (part->role == ROLE_PROBLEM && !part->number);
    pen.face |= is_name && part->role == ROLE_PROBLEM ? FACE_STRONG : 0;
    if (!is_name)
        pen_spans(&pen, part->spans.items, part->spans.count);
    for (size_t i = 0; is_name && i < part->spans.count; i++)
        if (part->spans.items[i].text)
            pen_name(&pen, &part->spans.items[i], part->has_id);
}

void part_write_line(Text *out, const Part *part)
{
    Pieces pieces = {0};
    pen_part(pen_for_prose(&pieces, NULL), part);
    pieces_write(out, &pieces, pieces_whole(&pieces));
    pieces_clear(&pieces);
}

/* Some rows of a tabular, under a title if there are pieces, which it empties. */
static void add_card(Piler *piler, Pieces *title, const Tabular *tabular, size_t first, size_t end)
{
    const double height =
                     tabular_height(tabular, first, end) + (title->list.count ? LINE_HEIGHT : 0),
                 width = MAX(tabular->width, pieces_whole(title).width);
    /* The parts of a ruled table repeat its headings, so they too can stand side by side. */
    const bool whole =
        tabular->ruled_columns || (first == tabular->head && end == tabular->strips.count);
    if (!whole || MIN(height, piler->shelf_height) < LOWEST_ON_A_SHELF ||
        piler->shelf_width + SHELF_GAP + width > piler->room)
        close_shelf(piler);
    Text *tex = &piler->shelf;
    piler->shelf_width += width + (tex->length ? SHELF_GAP : 0);
    piler->shelf_height = MAX(piler->shelf_height, height);
    text_add(tex, tex->length ? "\\qquad\\vtop{\\kern0pt" : "\\vtop{\\kern0pt");
    if (title->list.count) {
        text_add(tex, "\\hbox{\\strut ");
        pieces_write(tex, title, pieces_whole(title));
        text_add(tex, "}");
    }
    text_add(tex, "\\hbox{");
    tabular_write(tex, tabular, first, end);
    text_add(tex, "}}");
    pieces_clear(title);
    if (!whole)
        close_shelf(piler);
}

/* The height of each of a tall tabular's equal parts. One that is too wide for them to stand side
 * by side stays whole while a page can hold it. */
static double share_of(const Piler *piler, const Tabular *tabular)
{
    const double height = tabular_height(tabular, tabular->head, tabular->strips.count),
                 head = tabular_height(tabular, 0, 0);
    if (2 * tabular->width + SHELF_GAP > piler->room && height < 2 * TALLEST_SLAB)
        return UNLIMITED;
    return head + (height - head) / (double)(1 + (size_t)(height / TALLEST_SLAB)) + RULED_HEIGHT;
}

static void add_panel(Piler *piler, const View *view, uint16_t panel)
{
    Layout layout = {.room = piler->room, .tallest = TALLEST_SLAB, .tight = view->blank};
    layout_panel(&layout, view, panel);
    if (layout.cramped) {
        layout_clear(&layout);
        layout = (Layout){
            .room = piler->room / SQUEEZE + HANG, .tallest = TALLEST_SLAB, .tight = view->blank};
        layout_panel(&layout, view, panel);
    }
    piler->pile.cramped |= layout.cramped;
    Pieces title = {0};
    Pen pen = prose_pen(piler, &title, view);
    pen.face = FACE_EMPHASIS;
    pen_phrase(&pen, &view->trace->panels.items[panel].title, false);
    if (pieces_whole(&title).width > piler->room)
        add_paragraph(piler, &title, "", 1, true);
    for (size_t t = 0; t < layout.tabulars.count; t++) {
        const Tabular *tabular = &layout.tabulars.items[t];
        piler->pile.cramped |= tabular->width > piler->room / SQUEEZE;
        const double share = share_of(piler, tabular);
        for (size_t first = tabular->head, end = 0; end < tabular->strips.count; first = end) {
            end = tabular_fill(tabular, first, share);
            add_card(piler, &title, tabular, first, end);
        }
    }
    pieces_clear(&title);
    layout_clear(&layout);
}

static void add_steps(Piler *piler, const View *view)
{
    const Method *method = view->trace->method;
    const Phrase about = phrase_of(method->about);
    Pieces pieces = {0};
    View then = *view;
    const Pen pen = prose_pen(piler, &pieces, &then);
    pen_phrase(&pen, &about, false);
    add_paragraph(piler, &pieces, "\\smallskip", 1, false);
    Text text = {0};
    for (size_t line = 0; line < method_line_count(method); line++) {
        text_add_format(&text, "\\leftskip=%.1fem", COLUMN_GAP + pen_statement(&pen, line));
        add_paragraph(piler, &pieces, text_string(&text), 1, true);
        text_truncate(&text, 0);
    }
    for (then.step = 1; !view_is_finished(&then);
         then.step = next_listed_step(view->trace, then.step)) {
        const Step *step = trace_step(view->trace, then.step);
        text_add_format(&text, "%u. ", then.step);
        pen_string(&pen, text_string(&text));
        text_truncate(&text, 0);
        pen_sentence(&pen, then.step);
        add_paragraph(piler, &pieces, "\\hangindent=1.5em", 1, false);
        if (step->run == NO_INDEX)
            pen_formulas(&pen, step->first_cell, step->end_cell);
        add_paragraph(piler, &pieces, "\\leftskip=1.5em", 1, false);
    }
    text_clear(&text);
}

static void add_trace(Piler *piler, const Part *part, const ExportOptions *options)
{
    const View view = export_view(part, options);
    Pieces pieces = {0};
    const Pen pen = prose_pen(piler, &pieces, &view);
    pen_title(&pen);
    add_paragraph(piler, &pieces, "\\leavevmode\\color{ntink}", 1, true);
    for (size_t p = 0; p < view.trace->panels.count; p++)
        if (sheet_exports_panel(&view, p))
            add_panel(piler, &view, (uint16_t)p);
    if (view.blank)
        return;
    if (part->showing.explain)
        add_steps(piler, &view);
    for (size_t line = 0; line < conclusion_lines(part->showing); line++) {
        pen_conclusion(&pen, line, part->showing);
        add_paragraph(piler, &pieces, "", 1, false);
    }
}

/* A wide problem has its lines in two columns. */
static void add_ruling(Piler *piler, unsigned lines)
{
    const unsigned columns = piler->room > WIDEST_RULING ? 2 : 1,
                   each = MAX((lines + columns - 1) / columns, FEWEST_RULED);
    Text tex = {0};
    text_add(&tex, "\\nointerlineskip\\hbox to\\linewidth{");
    for (unsigned c = 0; c < columns; c++) {
        text_add_format(&tex, "%s\\ntblock{%s\\linewidth}{", c ? "\\hss" : "",
                        columns > 1 ? ".48" : "");
        for (unsigned line = 0; line < each; line++)
            text_add(&tex, "\\ntruled");
        text_add(&tex, "}");
    }
    text_add(&tex, "}\n");
    push(piler, &tex, each * RULED_HEIGHT, true);
}

static void add_text(Piler *piler, const Part *part, unsigned item)
{
    Pieces pieces = {0};
    Text tex = {0};
    Pen pen = prose_pen(piler, &pieces, NULL);
    pen.face = part->role == ROLE_ROOM ? FACE_FAINT : 0;
    pen_part(pen, part);
    if (part->role == ROLE_ANSWER) {
        close_shelf(piler);
        if (piler->pile.slabs.count)
            piler->pile.slabs.items[piler->pile.slabs.count - 1].tied = true;
        pieces_write(&tex, &pieces, pieces_whole(&pieces));
        text_add(&tex, "\\ntwriteon\\par\n");
        push(piler, &tex, RULED_HEIGHT + PANEL_SKIP, false);
    } else if (part->role == ROLE_NOTE || part->role == ROLE_ROOM) {
        add_paragraph(piler, &pieces, "\\footnotesize", SMALL_PRINT, true);
    } else if (item) {
        text_add_format(&tex,
                        "\\small\\leftskip=%.1fem\\noindent\\llap{\\ntfaint{%u.}\\ }\\ignorespaces",
                        ITEM_INDENT, item);
        add_paragraph(piler, &pieces, text_string(&tex), 1, false);
    } else {
        add_paragraph(piler, &pieces, "", 1, true);
    }
    if (part->role == ROLE_ROOM)
        add_ruling(piler, part->number);
    pieces_clear(&pieces);
    text_clear(&tex);
}

Pile pile_of(const Document *document, size_t first, double room, const ExportOptions *options)
{
    Piler piler = {.room = room};
    const Part *parts = document->parts.items;
    for (size_t at = first, end = document_block_end(document, first); at < end; at++) {
        if (parts[at].kind == PART_TRACE)
            add_trace(&piler, &parts[at], options);
        else if (parts[at].kind == PART_PARAGRAPH)
            add_text(&piler, &parts[at],
                     at > first && parts[at - 1].kind == PART_OPEN ? parts[at - 1].number : 0);
    }
    close_shelf(&piler);
    return piler.pile;
}

void pile_clear(Pile *pile)
{
    for (size_t i = 0; i < pile->slabs.count; i++)
        free(pile->slabs.items[i].tex);
    free(pile->slabs.items);
    *pile = (Pile){0};
}
