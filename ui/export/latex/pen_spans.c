/* Spans as mathematics. A group that is too large for the pen is written out in a line, with
 * brackets, so that it can break. */
#include <stdlib.h>
#include <string.h>

#include "export/latex/characters.h"
#include "export/latex/formulas.h"

#define RELATION_SPACE 0.56
#define OPERATOR_SPACE 0.45
#define FENCE_WIDTH 0.7
#define ENTRY_GAP 1.2
#define SMALLEST_MATRIX 0.45 /* of its full size */
#define SCRIPT_PART 2.5

enum { MOST_MATRIX_COLUMNS = 16 };

/* Mathematics in one piece. */
typedef struct {
    Text tex;
    Stretch size;
} Whole;

static const struct {
    const char *open, *close;
} fences[] = {
    [GROUP_FLOOR] = {"\\lfloor ", "\\rfloor "},
    [GROUP_CEILING] = {"\\lceil ", "\\rceil "},
    [GROUP_ABSOLUTE] = {"\\lvert ", "\\rvert "},
    [GROUP_ROOT] = {"\\surd(", ")"},
};

/* Face and step are left to the piece that it will be part of. */
static Stretch add_whole(Text *tex, const Pen *outer, const Span *spans, size_t count)
{
    Pieces pieces = {0};
    Pen pen = *outer;
    pen.pieces = &pieces;
    pen.widest = pen.tallest = UNLIMITED;
    pen.face = 0;
    pen.gap = 0;
    pen_spans(&pen, spans, count);
    for (size_t i = 0; i < pieces.list.count; i++)
        pieces.list.items[i].from *= pieces.list.items[i].from > outer->from;
    pieces_write_mathematics(tex, &pieces);
    const Stretch size = pieces_whole(&pieces);
    pieces_clear(&pieces);
    return size;
}

/* Adds it if it fits. Either way it is used up. */
static bool put_whole(const Pen *pen, Whole *whole)
{
    const bool fits = whole->size.width <= pen->widest && whole->size.height <= pen->tallest;
    if (fits)
        pen_add(
            pen,
            (Piece){.mathematics = true, .width = whole->size.width, .height = whole->size.height},
            text_string(&whole->tex));
    text_clear(&whole->tex);
    return fits;
}

static void set_between(const Pen *pen, const char *open, const Span *spans, size_t count,
                        const char *close)
{
    pen_mathematics(pen, open, 2 * FENCE_WIDTH);
    pen_spans(pen, spans, count);
    pen_mathematics(pen, close, FENCE_WIDTH);
}

static void set_script(const Pen *pen, const Span *spans, size_t count, bool raise)
{
    Pieces pieces = {0};
    Pen small = *pen;
    small.script = true;
    small.display = false;
    Text tex = {0};
    const Stretch size = add_whole(&tex, &small, spans, count);
    if (size.width <= pen->widest && size.height <= pen->tallest) {
        pen_script(pen, text_string(&tex), size, raise);
    } else {
        small.pieces = &pieces;
        small.widest = SCRIPT_PART;
        pen_spans(&small, spans, count);
    }
    for (size_t i = 0; i < pieces.list.count; i++) {
        const Piece *piece = &pieces.list.items[i];
        const Pen later = pen_from(*pen, piece->from);
        text_truncate(&tex, 0);
        text_add_format(&tex, piece->mathematics ? "%.*s" : "\\text{%.*s}",
                        (int)(piece->end - piece->start), text_string(&pieces.tex) + piece->start);
        pieces_join(pen->pieces, i ? JOINT_SPLIT : JOINT_NONE);
        pen_script(&later, text_string(&tex), (Stretch){.width = piece->width}, raise);
    }
    pieces_clear(&pieces);
    text_clear(&tex);
}

static void set_fenced(const Pen *pen, Group group, const Span *spans, size_t count)
{
    Text inside = {0};
    Whole whole = {.size = add_whole(&inside, pen, spans, count)};
    const bool tall = whole.size.height > LINE_HEIGHT;
    if (group == GROUP_ROOT)
        text_add_format(&whole.tex, "\\sqrt{%s}", text_string(&inside));
    else
        text_add_format(&whole.tex, "%s%s%s%s%s", tall ? "\\left" : "", fences[group].open,
                        text_string(&inside), tall ? "\\right" : "", fences[group].close);
    whole.size.width += (tall ? 2 : 1.4) * FENCE_WIDTH;
    text_clear(&inside);
    if (!put_whole(pen, &whole))
        set_between(pen, fences[group].open, spans, count, fences[group].close);
}

static void set_term_of_fraction(const Pen *pen, const Span *spans, size_t count)
{
    if (count == 1)
        pen_spans(pen, spans, count);
    else
        set_between(pen, "(", spans, count, ")");
}

static void set_fraction(const Pen *pen, const Span *spans, size_t count)
{
    const size_t bar = spans_part_end(spans, 0, count), below = MIN(bar + 1, count);
    Pen inner = *pen;
    inner.script |= !pen->display;
    Whole whole = {0};
    text_add(&whole.tex, pen->display ? "\\dfrac{" : "\\frac{");
    const Stretch top = add_whole(&whole.tex, &inner, spans, bar);
    text_add(&whole.tex, "}{");
    const Stretch bottom = add_whole(&whole.tex, &inner, spans + below, count - below);
    text_add(&whole.tex, "}");
    whole.size.width = MAX(top.width, bottom.width) + FENCE_WIDTH / 2;
    whole.size.height = (top.height + bottom.height) * (pen->display ? 0.9 : 0.55);
    if (put_whole(pen, &whole))
        return;
    set_term_of_fraction(pen, spans, bar);
    pen_sign(pen, "\\mathbin{/}", DIGIT_WIDTH + OPERATOR_SPACE);
    set_term_of_fraction(pen, spans + below, count - below);
}

static bool put_matrix(const Pen *pen, const Span *spans, size_t count)
{
    double widths[MOST_MATRIX_COLUMNS] = {0}, row_height = 0;
    Text entries = {0};
    Whole whole = {0};
    size_t column = 0;
    for (size_t start = 0, end = 0; start <= count && column < COUNT_OF(widths); start = end + 1) {
        end = spans_part_end(spans, start, count);
        const Stretch size = add_whole(&entries, pen, spans + start, end - start);
        const bool ends_row = end == count || spans[end].kind == SPAN_BREAK;
        widths[column] = MAX(widths[column], size.width + ENTRY_GAP);
        row_height = MAX(row_height, size.height);
        text_add(&entries, end == count ? "" : ends_row ? " \\\\\n" : " & ");
        whole.size.height += ends_row ? row_height : 0;
        row_height *= !ends_row;
        column = ends_row ? 0 : column + 1;
    }
    for (size_t c = 0; c < COUNT_OF(widths); c++)
        whole.size.width += widths[c];
    whole.size.width += 2.5 * FENCE_WIDTH - ENTRY_GAP;
    /* A little is kept back for the "A =" before it. */
    const double scale =
        MIN(0.88 * pen->widest / whole.size.width, 0.98 * pen->tallest / whole.size.height);
    if (scale < 1) {
        text_add_format(&whole.tex, "\\ntscaled{%.3f}{", scale);
        whole.size.width *= scale;
        whole.size.height *= scale;
    }
    text_add_format(&whole.tex, "\\begin{bmatrix*}[r]%s\\end{bmatrix*}%s", text_string(&entries),
                    scale < 1 ? "}" : "");
    text_clear(&entries);
    if (column == 0 && scale >= SMALLEST_MATRIX)
        return put_whole(pen, &whole);
    text_clear(&whole.tex);
    return false;
}

static void set_matrix(const Pen *pen, const Span *spans, size_t count)
{
    if (put_matrix(pen, spans, count))
        return;
    pen_mathematics(pen, "\\lbrack\\lbrack ", FENCE_WIDTH);
    for (size_t start = 0, end = 0; start <= count; start = end + 1) {
        end = spans_part_end(spans, start, count);
        pen_spans(pen, spans + start, end - start);
        if (end == count)
            break;
        const bool ends_row = spans[end].kind == SPAN_BREAK;
        pen_mathematics(pen, ends_row ? "\\rbrack," : ",", FENCE_WIDTH);
        pieces_join(pen->pieces, ends_row ? JOINT_QUAD : JOINT_SPACE);
        if (ends_row)
            pen_mathematics(pen, "\\lbrack ", FENCE_WIDTH);
    }
    pen_mathematics(pen, "\\rbrack\\rbrack ", FENCE_WIDTH);
}

static void set_group(const Pen *pen, const Span *open, size_t count)
{
    const Span *spans = open + 1;
    Pen inner = *pen;
    switch (open->group) {
    case GROUP_SUPERSCRIPT:
    case GROUP_SUBSCRIPT:
        set_script(pen, spans, count, open->group == GROUP_SUPERSCRIPT);
        return;
    case GROUP_FLOOR:
    case GROUP_CEILING:
    case GROUP_ABSOLUTE:
    case GROUP_ROOT:
        set_fenced(pen, open->group, spans, count);
        return;
    case GROUP_FRACTION:
        set_fraction(pen, spans, count);
        return;
    case GROUP_MATRIX:
        set_matrix(pen, spans, count);
        return;
    case GROUP_CELL:
        if (view_visibility(pen->view, open->cell) == CELL_NOT_YET)
            return;
        if (view_visibility(pen->view, open->cell) == CELL_LEFT_BLANK) {
            pen_gap(pen, DIGIT_WIDTH *
                             (double)strlen(trace_cell(pen->view->trace, open->cell)->phrase.text));
            return;
        }
        inner = pen_from(inner, trace_cell(pen->view->trace, open->cell)->step);
        break;
    case GROUP_EMPHASIS:
        inner.face |= FACE_EMPHASIS;
        break;
    case GROUP_STRONG:
        inner.face |= FACE_STRONG;
        break;
    case GROUP_CODE:
        inner.face |= FACE_CODE;
        break;
    case GROUP_NONE:
    case GROUP_LINK:
    case GROUP_ADDRESS:
        break;
    }
    pen_spans(&inner, spans, count);
}

static bool ends_with(const Pieces *pieces, const char *characters)
{
    return pieces->tex.length && is_one_of(pieces->tex.bytes[pieces->tex.length - 1], characters);
}

static void set_name(const Pen *pen, const Span *span)
{
    Text tex = {0};
    double width = 0;
    text_add(&tex, "\\mathrm{");
    for (const char *c = span->text, *end = c + span->length; c < end;)
        width += character_as_text(&tex, &c, end, false);
    text_add(&tex, "}");
    if (width <= pen->widest)
        pen_mathematics(pen, text_string(&tex), width);
    else
        pen_text(pen, span->text, span->length);
    text_clear(&tex);
}

/* An operator with no operand before it, and no space after, is the sign of what follows. */
static void set_character(const Pen *pen, const Span *span, bool spaced)
{
    Pieces *pieces = pen->pieces;
    const char *cursor = span->text;
    const uint32_t code = utf8_next(&cursor);
    const Piece *last = pieces_last(pieces);
    const SignKind kind = character_sign(code);
    const bool unary = kind == SIGN_OPERATOR && !spaced &&
                       (!last || last->sign || pieces->joint || ends_with(pieces, "(,;"));
    Text tex = {0};
    text_add(&tex, unary ? "{" : "");
    const double width = code == U'′' || cursor < span->text + span->length
                             ? 0
                             : character_as_mathematics(&tex, code);
    text_add(&tex, unary ? "}" : "");
    pieces->brackets += (code == '(') - (code == ')');
    if (width == 0) {
        pen_text(pen, span->text, span->length);
    } else if (kind == SIGN_NONE || unary) {
        pen_mathematics(pen, text_string(&tex), width);
    } else {
        pen_sign(pen, text_string(&tex),
                 width + (kind == SIGN_RELATION ? RELATION_SPACE : OPERATOR_SPACE));
    }
    text_clear(&tex);
}

/* TeX puts its own space round signs, and a little after a comma. */
static void set_space(const Pen *pen, const Span *span, const Span *next)
{
    Pieces *pieces = pen->pieces;
    const Piece *last = pieces_last(pieces);
    const bool slash = ends_with(pieces, "/") || (next && next->length && *next->text == '/');
    if (span->length > 1)
        pieces_join(pieces, JOINT_QUAD);
    else if (ends_with(pieces, ",;"))
        pieces_join(pieces, pieces->brackets > 0 || pen->script ? JOINT_NONE : JOINT_SPACE);
    else if (last && !last->sign && !slash)
        pieces_join(pieces, last->lowered || last->raised ? JOINT_THIN : JOINT_TIE);
}

void pen_spans(const Pen *pen, const Span *spans, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const Span *span = &spans[i], *next = i + 1 < count ? span + 1 : NULL;
        switch (span->kind) {
        case SPAN_OPEN:
            set_group(pen, span, spans_group_end(spans, i) - i - 1);
            i = spans_group_end(spans, i);
            break;
        case SPAN_PROSE:
            pen_text(pen, span->text, span->length);
            break;
        case SPAN_LETTER:
        case SPAN_SYMBOL:
            set_character(pen, span, !next || next->kind == SPAN_SPACE);
            break;
        case SPAN_NAME:
            set_name(pen, span);
            break;
        case SPAN_DIGITS:
            pen_digits(pen, span->text, span->length);
            break;
        case SPAN_SPACE:
            set_space(pen, span, next);
            break;
        case SPAN_FORMULA:
            pen_formula(pen, span->tree);
            break;
        case SPAN_INTEGER:
            pen_integer(pen, span->integer);
            break;
        case SPAN_VALUE:
            pen_value(pen, span->cell, span->sign, false);
            break;
        case SPAN_NEXT:
        case SPAN_BREAK:
        case SPAN_CLOSE:
        case SPAN_FIELD:
            break;
        }
    }
}

void pen_all(const Pen *pen, Spans *spans)
{
    pen_spans(pen, spans->items, spans->count);
    free(spans->items);
    *spans = (Spans){0};
}

void pen_phrase(const Pen *pen, const Phrase *phrase, bool mathematics)
{
    Spans spans = {0};
    notation_read(&spans, pen->view->trace, phrase, (Reading){.mathematics = mathematics});
    pen_all(pen, &spans);
}

void pen_slot(const Pen *pen, CellId id, bool bare)
{
    if (id == NO_CELL || view_visibility(pen->view, id) == CELL_NOT_YET)
        return;
    const Cell *cell = trace_cell(pen->view->trace, id);
    Pen later = pen_from(*pen, cell->step);
    later.gap *= cell->kind != CELL_WORDS || cell->decides;
    if (cell->decides && view_visibility(pen->view, id) == CELL_LEFT_BLANK)
        pen_gap(&later, DIGIT_WIDTH * (double)strlen(cell->phrase.text));
    else if (cell->kind == CELL_WORDS)
        pen_phrase(&later, &cell->phrase, false);
    else
        pen_value(&later, id, SIGN_PLAIN, bare);
}

void pen_note(const Pen *pen, const Row *row)
{
    Pen faint = *pen;
    faint.face = FACE_FAINT;
    faint.place = NOWHERE;
    faint.display = false;
    if (view_shows_note(pen->view, row))
        pen_slot(&faint, row->note, false);
}
