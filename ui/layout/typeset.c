#include "layout/typeset.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "layout/maths.h"
#include "layout/printout.h"
#include "layout/symbols.h"

typedef struct {
    const View *view;
    RowRef place;
    Glyph like;
} Pen;

static void set_spans(Line *line, Pen pen, const Span *spans, size_t count);

static void put(Line *line, const Pen *pen, const char *text)
{
    line_add_bytes(line, text, strlen(text), pen->like);
}

/* Whether a line is one number or one name, which needs no brackets after ^ or beside /. */
static bool is_one_word(const Line *line)
{
    for (size_t x = 0; x < line->glyphs.count; x++) {
        const uint32_t code = line->glyphs.items[x].code;
        if (code == ' ' || code == U'·' || code == U'×' || (x > 0 && code == U'−') ||
            (code < 0x80 && is_one_of((char)code, x ? "+-*/," : "+*/")))
            return false;
    }
    return true;
}

static void put_enclosed(Line *line, const Pen *pen, const Line *inside, bool enclose)
{
    put(line, pen, enclose ? "(" : "");
    line_add_line(line, inside);
    put(line, pen, enclose ? ")" : "");
}

/* Raised or lowered if Unicode has every character in that form, else after a ^ or _. */
static void put_script(Line *line, const Pen *pen, Line *script, bool raise)
{
    uint32_t (*move)(uint32_t) = raise ? symbol_raised : symbol_lowered;
    bool movable = !line->ascii, digits = true, letters = true;
    for (size_t x = 0; x < script->glyphs.count; x++) {
        const uint32_t code = script->glyphs.items[x].code;
        movable &= move(code) || code == ' ' || code == ',';
        digits &= (code >= '0' && code <= '9') || code == '.' || code == '_' || code == '?' ||
                  code == ' ';
        letters &= code > '9' && code != '^' && code != U'−' && code != U'·';
    }
    if (!movable) {
        put(line, pen, raise ? "^" : "_");
        put_enclosed(line, pen, script, !digits && !letters);
        return;
    }
    for (size_t x = 0; x < script->glyphs.count; x++) {
        const Glyph glyph = script->glyphs.items[x];
        if (glyph.code != ' ')
            line_add_code(line, glyph.code == ',' ? ',' : move(glyph.code), glyph);
    }
}

bool value_needs_base(mpz_srcptr value, Base base)
{
    return base != DECIMAL &&
           mpz_cmpabs_ui(value, base > LARGEST_LETTER_BASE ? base : MIN(base, DECIMAL)) >= 0;
}

/* The digits of |value|. Too many for the view, they become 1234…6789[300]. */
static void put_digits(Line *line, const Pen *pen, mpz_srcptr value, Base base)
{
    const View *view = pen->view;
    if (mpz_cmpabs_ui(value, MIN(base, DECIMAL)) < 0) {
        line_add_code(line, '0' + (uint32_t)mpz_getlimbn(value, 0), pen->like);
        return;
    }
    /* With colons between them, digits are no measure of the width. */
    const bool one_column_each = base <= LARGEST_LETTER_BASE;
    Text digits = {0};
    if (!one_column_each)
        digits_write(&digits, value, base);
    const size_t count = digits_count(value, base),
                 width = one_column_each ? count : digits.length - (mpz_sgn(value) < 0);
    const bool shortened = view->longest && width > (size_t)view->longest;
    text_truncate(&digits, 0);
    if (view->measuring) {
        line_pad(line, line_width(line) + (shortened ? view->longest : (int)width) - 1);
        put(line, pen, "0");
    } else if (shortened) {
        char tag[24];
        const int ends =
            view->longest - (line->ascii ? 3 : 1) - snprintf(tag, sizeof tag, "[%zu]", count);
        digits_write_ends(&digits, value, base, (size_t)(ends - ends / 2), "…", (size_t)ends / 2);
        put(line, pen, text_string(&digits));
        put(line, pen, tag);
    } else {
        digits_write(&digits, value, base);
        put(line, pen, digits.bytes + (mpz_sgn(value) < 0));
    }
    text_clear(&digits);
}

static void put_number(Line *line, Pen pen, CellId id, SignForm form, bool bare)
{
    mpz_srcptr value = trace_cell(pen.view->trace, id)->value;
    const Base base = trace_cell_base(pen.view->trace, id);
    const bool negative = mpz_sgn(value) < 0, bracketed = negative && form == SIGN_BRACKETED;
    const bool chosen = view_mark(pen.view, id, pen.place) == MARK_CHOSEN;
    const Pen outside = pen;
    const Style style = view_style(pen.view, id, pen.place);
    pen.like.cell = id;
    if (style != STYLE_PLAIN)
        pen.like.style = style;

    put(line, &outside, bracketed ? "(" : "");
    put(line, &pen, chosen ? "[" : "");
    if (form == SIGN_TERM)
        put(line, &pen, negative ? "− " : "+ ");
    else if (negative)
        put(line, &pen, "−");
    put_digits(line, &pen, value, base);
    if (!bare && value_needs_base(value, base)) {
        Line script = {.ascii = line->ascii};
        char digits[24];
        snprintf(digits, sizeof digits, "%" PRIu64, base);
        put(&script, &pen, digits);
        put_script(line, &pen, &script, false);
        line_clear(&script);
    }
    put(line, &pen, chosen ? "]" : "");
    put(line, &outside, bracketed ? ")" : "");
}

/* Replaces what was set from column `from` on by a gap of the same width. */
static void hide(Line *line, int from, Visibility visibility, bool asks)
{
    const int end = line_width(line);
    line_truncate(line, from);
    if (visibility == CELL_LEFT_BLANK) {
        line_fill(line, from + MAX(end - from, 3), "_", STYLE_PLAIN);
        return;
    }
    line_add(line, asks ? "?" : "", STYLE_FAINT);
    line_pad(line, end);
}

/* What is being typed for the asked cell, as much of its end as fits in `room`. */
static void put_typed(Line *line, const View *view, int room)
{
    const char *typed = view->typed && *view->typed ? view->typed : "?";
    Line all = {.ascii = line->ascii};
    line_add(&all, typed, STYLE_CURSOR);
    line_add_part(line, &all, MAX(line_width(&all) - room, 0), room);
    line_clear(&all);
}

static void set_value(Line *line, Pen pen, const Span *span)
{
    const int from = line_width(line);
    const Visibility visibility = view_visibility(pen.view, span->cell);
    const bool term = span->sign == SIGN_TERM;
    put_number(line, pen, span->cell, span->sign, false);
    if (visibility == CELL_SHOWN)
        return;
    if (term)
        line->glyphs.items[from] = (Glyph){.code = '+'};
    const int start = from + (term ? 2 : 0), end = line_width(line);
    hide(line, start, visibility, true);
    if (span->cell == pen.view->asked && pen.place.panel != NO_PANEL) {
        line_truncate(line, start);
        put_typed(line, pen.view, end - start);
        line_pad(line, end);
    }
}

/* Words, such as a fraction, show early if the asked cell is one of their numbers. */
static bool holds_asked(const View *view, CellId id)
{
    const Cell *cell = trace_cell(view->trace, id);
    for (size_t i = 0; cell->kind == CELL_WORDS && view->asked != NO_CELL && i < cell->phrase.count;
         i++)
        if (cell->phrase.cells[i] == view->asked || holds_asked(view, cell->phrase.cells[i]))
            return true;
    return false;
}

static void set_words(Line *line, Pen pen, const Span *spans, size_t count)
{
    const int from = line_width(line);
    const CellId id = spans[-1].cell;
    const Style style = view_style(pen.view, id, pen.place);
    pen.like.cell = id;
    if (style != STYLE_PLAIN)
        pen.like.style = style;
    set_spans(line, pen, spans, count);
    if (view_visibility(pen.view, id) == CELL_NOT_YET && !holds_asked(pen.view, id))
        hide(line, from, CELL_NOT_YET, false);
    else if (view_visibility(pen.view, id) == CELL_LEFT_BLANK)
        hide(line, from, CELL_LEFT_BLANK, false);
}

/* The parts of a fraction or a matrix, on one line. */
static void set_parts(Line *line, Pen pen, const Span *spans, size_t count, bool matrix)
{
    put(line, &pen, matrix ? "[[" : "");
    for (size_t start = 0, end = 0; start <= count; start = ++end) {
        end = spans_part_end(spans, start, count);
        Line part = {.ascii = line->ascii};
        set_spans(&part, pen, spans + start, end - start);
        const bool minus_below =
            start > 0 && line_width(&part) &&
            (part.glyphs.items[0].code == U'−' || part.glyphs.items[0].code == '-');
        const bool product_below =
            start > 0 && end - start > 1 && spans[start + 1].kind == SPAN_LETTER; /* a/(bd) */
        const bool compound = product_below || (end - start > 1 && !is_one_word(&part));
        put_enclosed(line, &pen, &part, !matrix && (compound || minus_below));
        line_clear(&part);
        if (end < count)
            put(line, &pen, !matrix ? "/" : spans[end].kind == SPAN_NEXT ? ", " : "], [");
    }
    put(line, &pen, matrix ? "]]" : "");
}

static void set_group(Line *line, Pen pen, Group group, const Span *spans, size_t count)
{
    if (group == GROUP_CELL) {
        set_words(line, pen, spans, count);
        return;
    }
    if (group >= GROUP_EMPHASIS) {
        pen.like.style = group == GROUP_STRONG     ? STYLE_HEADING
                         : group == GROUP_CODE     ? STYLE_CURRENT
                         : group == GROUP_EMPHASIS ? STYLE_EMPHASIS
                                                   : pen.like.style;
        set_spans(line, pen, spans, count);
        return;
    }
    if (group == GROUP_FRACTION || group == GROUP_MATRIX) {
        set_parts(line, pen, spans, count, group == GROUP_MATRIX);
        return;
    }
    Line inside = {.ascii = line->ascii};
    View exact = *pen.view;
    exact.measuring = false;
    pen.view = group == GROUP_SUPERSCRIPT ? &exact : pen.view;
    set_spans(&inside, pen, spans, count);
    if (group == GROUP_SUPERSCRIPT || group == GROUP_SUBSCRIPT) {
        put_script(line, &pen, &inside, group == GROUP_SUPERSCRIPT);
    } else if (group == GROUP_ROOT) {
        put(line, &pen, line->ascii ? "sqrt" : "√");
        put_enclosed(line, &pen, &inside, line->ascii || !is_one_word(&inside));
    } else {
        put(line, &pen, group == GROUP_FLOOR ? "⌊" : group == GROUP_CEILING ? "⌈" : "|");
        line_add_line(line, &inside);
        put(line, &pen, group == GROUP_FLOOR ? "⌋" : group == GROUP_CEILING ? "⌉" : "|");
    }
    line_clear(&inside);
}

static void set_spans(Line *line, Pen pen, const Span *spans, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const Span *span = &spans[i];
        pen.like.glued = span->mathematics;
        if (span->kind == SPAN_OPEN) {
            const size_t end = spans_group_end(spans, i);
            set_group(line, pen, span->group, span + 1, end - i - 1);
            i = end;
        } else if (span->kind == SPAN_FORMULA) {
            maths_typeset(line, span->tree, pen.like,
                          i + 1 < count && (span[1].kind == SPAN_FORMULA ||
                                            (span[1].length && (is_letter(*span[1].text) ||
                                                                is_digit(*span[1].text)))));
        } else if (span->kind == SPAN_VALUE) {
            set_value(line, pen, span);
        } else if (span->kind == SPAN_INTEGER) {
            char digits[24];
            snprintf(digits, sizeof digits, "%s%jd", span->integer < 0 ? "−" : "",
                     imaxabs(span->integer));
            put(line, &pen, digits);
        } else if (span->kind == SPAN_FIELD) {
            /* Outside an alignment, "a & = & b" reads "a = b". */
            i += i + 1 < count && span[1].kind == SPAN_SPACE;
        } else {
            line_add_bytes(line, span->text, span->length, pen.like);
        }
    }
}

void typeset(Line *line, const View *view, const Span *spans, size_t count, RowRef place)
{
    set_spans(line, (Pen){.view = view, .place = place}, spans, count);
}

void typeset_all(Line *line, const View *view, Spans *spans)
{
    typeset(line, view, spans->items, spans->count, NOWHERE);
    free(spans->items);
    *spans = (Spans){0};
}

void typeset_prose(Line *line, const View *view, const Phrase *phrase)
{
    Spans spans = {0};
    spans_add_prose(&spans, view->trace, phrase);
    typeset_all(line, view, &spans);
}

void typeset_mathematics(Line *line, const View *view, const Phrase *phrase)
{
    Spans spans = {0};
    spans_add_mathematics(&spans, view->trace, phrase);
    typeset_all(line, view, &spans);
}

void typeset_slot(Line *line, const View *view, CellId id, RowRef place, bool bare)
{
    const Visibility visibility = id == NO_CELL ? CELL_NOT_YET : view_visibility(view, id);
    if (id != NO_CELL && id == view->asked) {
        Line value = {.ascii = line->ascii};
        put_number(&value, (Pen){.view = view, .place = place}, id, SIGN_PLAIN, bare);
        put_typed(line, view, line_width(&value));
        line_clear(&value);
    }
    if (visibility == CELL_NOT_YET && !holds_asked(view, id))
        return;
    if (trace_cell(view->trace, id)->kind == CELL_WORDS) {
        Spans spans = {0};
        spans_add_cell(&spans, view->trace, id);
        typeset(line, view, spans.items, spans.count, place);
        free(spans.items);
        return;
    }
    const int from = line_width(line);
    put_number(line, (Pen){.view = view, .place = place}, id, SIGN_PLAIN, bare);
    if (visibility == CELL_LEFT_BLANK)
        hide(line, from, visibility, false);
}

void typeset_text(Text *out, const View *view, Spans *spans)
{
    Line line = {.ascii = view->ascii};
    typeset_all(&line, view, spans);
    line_write(&line, out);
    line_clear(&line);
}

void typeset_phrase_text(Text *out, const View *view, const Phrase *phrase, bool mathematics)
{
    Spans spans = {0};
    notation_read(&spans, view->trace, phrase, (Reading){.mathematics = mathematics});
    typeset_text(out, view, &spans);
}

static void set_text(const Setter *setter, Text *out, const Trace *trace, Spans *spans)
{
    View view = view_of(trace, setter->ascii);
    view.longest = setter->longest;
    typeset_text(out, &view, spans);
}

static void spell(Text *out, uint32_t code)
{
    Line spelt = {.ascii = true};
    line_add_code(&spelt, code, (Glyph){0});
    for (size_t i = 0; i < spelt.glyphs.count; i++)
        text_add_char(out, (char)spelt.glyphs.items[i].code);
    line_clear(&spelt);
}

const Setter text_setter = {.set = set_text, .spell = spell, .print = printout_fill};

void typeset_datum(Text *out, const View *view, CellId id, bool bare)
{
    const Cell *cell = trace_cell(view->trace, id);
    if (cell->kind != CELL_WORDS) {
        digits_write(out, cell->value, bare ? trace_cell_base(view->trace, id) : DECIMAL);
        return;
    }
    View plain = *view;
    plain.ascii = true;
    typeset_phrase_text(out, &plain, &cell->phrase, false);
}
