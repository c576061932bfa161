/* Sets spans as HTML. The style sheet draws fractions, roots and brackets, so they need no font. */
#include <stdlib.h>
#include <string.h>

#include "export/html/page.h"

enum {
    LONGEST_UNBROKEN = 24, /* digits */
    SHORT_FORMULA = 12,    /* spans: so short a formula is kept on one line */
    DIGITS_A_GAP = 4,
    WIDEST_GAP = 6
};

typedef struct {
    const char *open, *next, *close;
} Tags;

#define MATRIX_ROW "<span role=\"row\"><span role=\"cell\">"

static const Tags group_tags[] = {
    [GROUP_NONE] = {"", "", ""},
    [GROUP_SUPERSCRIPT] = {"<sup>", "", "</sup>"},
    [GROUP_SUBSCRIPT] = {"<sub>", "", "</sub>"},
    [GROUP_FLOOR] = {"<span class=\"floor\"><span class=\"said\">floor of </span>", "", "</span>"},
    [GROUP_CEILING] = {"<span class=\"ceiling\"><span class=\"said\">ceiling of </span>", "",
                       "</span>"},
    [GROUP_ABSOLUTE] = {"|", "", "|"},
    [GROUP_ROOT] = {"<span class=\"root\"><span class=\"said\">root of </span><span>", "",
                    "</span></span>"},
    [GROUP_FRACTION] = {"<span class=\"fraction\"><span>",
                        "</span><span class=\"said\"> over </span><span>", "</span></span>"},
    [GROUP_MATRIX] =
        {"<span class=\"matrix\"><span role=\"table\" aria-label=\"matrix\">" MATRIX_ROW,
         "</span><span role=\"cell\">", "</span></span></span></span>"},
    [GROUP_EMPHASIS] = {"<em>", "", "</em>"},
    [GROUP_STRONG] = {"<strong>", "", "</strong>"},
    [GROUP_CODE] = {"<code>", "", "</code>"},
    [GROUP_LINK] = {"<a rel=\"noreferrer\" href=\"", "", "</a>"},
    [GROUP_ADDRESS] = {"<span class=\"address\">", "", "</span>"},
};

void html_gap(Page *page, size_t size)
{
    html_add(page, "<span class=\"gap\" role=\"img\" aria-label=\"blank\"");
    if (size > 1)
        html_print(page, " style=\"--size:%zu\"", size);
    html_add(page, "></span>");
}

/* Room to write in. Its width is coarse, so that it says little about the answer. */
static void set_gap(Pen pen, CellId id)
{
    const Cell *cell = trace_cell(pen.view->trace, id);
    const size_t digits = cell->value
                              ? digits_count(cell->value, trace_cell_base(pen.view->trace, id))
                              : strlen(cell->phrase.text);
    html_gap(pen.page, MIN((digits + DIGITS_A_GAP - 1) / DIGITS_A_GAP, WIDEST_GAP));
}

static Pen open_cell(Pen pen, CellId id, const char *classes, bool is_long)
{
    static const char *const mark_classes[] = {
        [MARK_NONE] = "", [MARK_ANSWER] = " answer", [MARK_CHOSEN] = " chosen"};
    const Cell *cell = trace_cell(pen.view->trace, id);
    const Mark mark = view_mark(pen.view, id, pen.place);
    html_print(pen.page, "<span class=\"%s%s%s\"", classes, is_long ? " long" : "",
               mark_classes[mark]);
    if (!pen.view->blank)
        html_print(pen.page, " data-cell=\"%u\"", id);
    if (mark != MARK_NONE)
        html_print(pen.page, " data-marked=\"%u\"", cell->marked_at);
    pen = html_timed(pen, cell->step);
    html_add(pen.page, ">");
    return pen;
}

/* `classes` say what stands for the number until its step: nothing, "?" or "+ ?". */
static void set_number(Pen pen, CellId id, SignForm form, bool bare, const char *classes)
{
    mpz_srcptr value = trace_cell(pen.view->trace, id)->value;
    const Base base = trace_cell_base(pen.view->trace, id);
    const bool negative = mpz_sgn(value) < 0, bracketed = negative && form == SIGN_BRACKETED;
    Text digits = {0};
    digits_write(&digits, value, base);
    open_cell(pen, id, classes, digits.length > LONGEST_UNBROKEN);
    html_text(pen.page, bracketed ? "(" : "");
    if (form == SIGN_TERM)
        html_text(pen.page, negative ? "−\u00A0" : "+\u00A0");
    else if (negative)
        html_text(pen.page, "−");
    html_add(pen.page, digits.bytes + negative);
    if (!bare && value_needs_base(value, base))
        html_print(pen.page, "<sub>%" PRIu64 "</sub>", base);
    html_add(pen.page, bracketed ? ")</span>" : "</span>");
    text_clear(&digits);
}

static void set_value(Pen pen, const Span *span)
{
    const Visibility visibility = view_visibility(pen.view, span->cell);
    const bool term = span->sign == SIGN_TERM;
    if (visibility == CELL_SHOWN) {
        const bool awaited = pen.since && trace_cell(pen.view->trace, span->cell)->step > pen.since;
        set_number(pen, span->cell, span->sign, false,
                   !awaited ? "value"
                   : term   ? "value awaited term"
                            : "value awaited");
        return;
    }
    html_text(pen.page, term ? "+\u00A0" : "");
    if (visibility == CELL_LEFT_BLANK)
        set_gap(pen, span->cell);
    else
        html_add(pen.page, "?");
}

static void set_words(Pen pen, CellId id, const Span *spans, size_t count)
{
    if (view_visibility(pen.view, id) == CELL_NOT_YET)
        return;
    if (view_visibility(pen.view, id) == CELL_LEFT_BLANK) {
        set_gap(pen, id);
        return;
    }
    html_spans(open_cell(pen, id, "words", false), spans, count);
    html_add(pen.page, "</span>");
}

/* Where the run of mathematics that starts at `from` ends. */
static size_t formula_end(const Span *spans, size_t from, size_t count)
{
    while (from < count && spans[from].kind != SPAN_PROSE)
        from++;
    return from;
}

/* As in print, a formula breaks only at a sign, and only if it is long. A term that carries its own
 * sign takes fewer spans. */
static bool may_break(const Span *space, size_t length, bool has_before, bool has_after)
{
    const bool before_term = has_after && space[1].kind == SPAN_VALUE && space[1].sign == SIGN_TERM;
    return (length > SHORT_FORMULA && has_before && space[-1].kind == SPAN_SYMBOL) ||
           (length > SHORT_FORMULA * 2 / 3 && before_term);
}

void html_spans(Pen pen, const Span *spans, size_t count)
{
    Page *page = pen.page;
    for (size_t i = 0, formula = 0, end = 0; i < count && html_goes_on(page); i++) {
        const Span *span = &spans[i];
        if (i >= end) {
            formula = i;
            end = formula_end(spans, i, count);
        }
        switch (span->kind) {
        case SPAN_OPEN:
            if (span->group == GROUP_CELL) {
                const size_t close = spans_group_end(spans, i);
                set_words(pen, span->cell, span + 1, close - i - 1);
                i = close;
            } else {
                html_add(page, group_tags[span->group].open);
            }
            if (span->group == GROUP_LINK) {
                html_text(page, span->address);
                html_add(page, "\">");
            }
            break;
        case SPAN_NEXT:
            html_add(page, group_tags[span->group].next);
            break;
        case SPAN_BREAK:
            html_add(page, span->group == GROUP_MATRIX ? "</span></span>" MATRIX_ROW : " ");
            break;
        case SPAN_CLOSE:
            html_add(page, group_tags[span->group].close);
            break;
        case SPAN_VALUE:
            set_value(pen, span);
            break;
        case SPAN_FORMULA:
            html_formula(page, span->tree, false);
            break;
        case SPAN_INTEGER:
            html_text(page, span->integer < 0 ? "−" : "");
            html_print(page, "%jd", imaxabs(span->integer));
            break;
        case SPAN_FIELD:
            /* Outside an alignment, "a & = & b" reads "a = b". */
            i += i + 1 < count && span[1].kind == SPAN_SPACE;
            break;
        case SPAN_LETTER:
            html_add(page, "<var>");
            html_bytes(page, span->text, span->length);
            html_add(page, "</var>");
            break;
        case SPAN_SPACE:
            if (span->length > 1)
                html_text(page, "\u2003");
            else
                html_text(page,
                          may_break(span, end - formula, i > 0, i + 1 < count) ? " " : "\u00A0");
            break;
        default:
            html_bytes(page, span->text, span->length);
        }
    }
}

void html_all(Pen pen, Spans *spans)
{
    html_spans(pen, spans->items, spans->count);
    free(spans->items);
    *spans = (Spans){0};
}

void html_prose(Pen pen, const Phrase *phrase)
{
    Spans spans = {0};
    spans_add_prose(&spans, pen.view->trace, phrase);
    html_all(pen, &spans);
}

void html_mathematics(Pen pen, const Phrase *phrase)
{
    Spans spans = {0};
    spans_add_mathematics(&spans, pen.view->trace, phrase);
    html_all(pen, &spans);
}

void html_slot(Pen pen, CellId id, bool bare)
{
    if (id == NO_CELL)
        return;
    if (trace_cell(pen.view->trace, id)->kind == CELL_WORDS) {
        Spans spans = {0};
        spans_add_cell(&spans, pen.view->trace, id);
        html_all(pen, &spans);
    } else if (view_visibility(pen.view, id) == CELL_LEFT_BLANK) {
        set_gap(pen, id);
    } else {
        set_number(pen, id, SIGN_PLAIN, bare, "value");
    }
}
