/* Numbers: whole if they fit, otherwise in groups of digits that lines can break between. */
#include <stdio.h>
#include <stdlib.h>

#include "export/latex/pen.h"

#define MINUS_WIDTH 0.78
#define TERM_WIDTH 1.23
#define BRACKET_WIDTH 0.39
#define LETTER_WIDTH 0.8
#define HANDWRITING 1.5 /* how much wider it is than print */
#define NARROWEST_GAP 2.6
#define GAP_HEIGHT 2.0

enum { GROUP_OF_DIGITS = 5, LONG_TEXT = 24 };

typedef struct {
    const char *digits;
    size_t length;
    bool minus, brackets;
    Base base; /* to write after it, or 0 */
    /* For slides, 0 if there is nothing to wait for: */
    StepNumber step, marked_at;
    Mark mark;
} Number;

static double add_digits(Text *tex, const char *digits, size_t length)
{
    double width = 0;
    for (size_t i = 0; i < length; i++) {
        if (is_digit(digits[i]))
            text_add_char(tex, digits[i]);
        else
            text_add_format(tex, is_letter(digits[i]) ? "\\mathrm{%c}" : "{%c}", digits[i]);
        width += is_one_of(digits[i], "MW") ? 2.1 * DIGIT_WIDTH
                 : is_letter(digits[i])     ? LETTER_WIDTH
                                            : DIGIT_WIDTH;
    }
    return width;
}

/* Some of the digits, with whatever stands before the first and after the last. */
static double add_part(Text *tex, const Number *number, size_t first, size_t end)
{
    const bool opens = first == 0, closes = end == number->length;
    text_add(tex, opens && number->brackets ? "(" : "");
    text_add(tex, opens && number->minus ? "{-}" : "");
    double width = add_digits(tex, number->digits + first, end - first);
    if (closes && number->base) {
        text_add_format(tex, "_{%" PRIu64 "}", number->base);
        width += DIGIT_WIDTH * snprintf(NULL, 0, "%" PRIu64, number->base);
    }
    text_add(tex, closes && number->brackets ? ")" : "");
    return width + MINUS_WIDTH * (opens && number->minus) +
           BRACKET_WIDTH * number->brackets * (opens + closes);
}

/* A box sets a whole number off. Between the groups of a long one there is only room for colour. */
static void put_part(const Pen *pen, const Number *number, size_t first, size_t end)
{
    const bool whole = end - first == number->length;
    Text tex = {0};
    /* A mark's box would touch the signs beside it. */
    const char *margin = whole && number->mark && pieces_last(pen->pieces) ? "\\," : "";
    int braces = 0;
    text_add(&tex, margin);
    if (number->step) {
        text_add_format(&tex, "\\%s{%u}{",
                        !whole        ? "ntnewpart"
                        : pen->script ? "ntnewscript"
                                      : "ntnew",
                        number->step);
        braces++;
    }
    if (number->mark) {
        const char *macro = !whole                        ? "ntmarkedpart"
                            : number->mark == MARK_ANSWER ? "ntanswer"
                                                          : "ntchosen";
        if (number->marked_at)
            text_add_format(&tex, "\\ntlater{%u}", number->marked_at);
        text_add_format(&tex, "\\%s{", macro);
        braces++;
    }
    text_add(&tex, braces && pen->script ? "\\scriptstyle " : "");
    Piece piece = {.mathematics = true,
                   .joint = first ? JOINT_SPLIT : JOINT_NONE,
                   .lowered = number->base && end == number->length};
    piece.width = add_part(&tex, number, first, end);
    while (braces--)
        text_add_char(&tex, '}');
    text_add(&tex, margin);
    piece.width += *margin ? BRACKET_WIDTH : 0;
    pen_add(pen, piece, text_string(&tex));
    text_clear(&tex);
}

static double width_of(const Number *number)
{
    Text tex = {0};
    const double width = add_part(&tex, number, 0, number->length);
    text_clear(&tex);
    return width;
}

static void put_number(const Pen *pen, const Number *number)
{
    if (width_of(number) <= pen->widest) {
        put_part(pen, number, 0, number->length);
        return;
    }
    const Pen later = pen_from(*pen, number->step);
    for (size_t first = 0, end = (number->length - 1) % GROUP_OF_DIGITS + 1; first < number->length;
         first = end, end += GROUP_OF_DIGITS)
        put_part(&later, number, first, end);
}

void pen_digits(const Pen *pen, const char *digits, size_t length)
{
    put_number(pen, &(Number){.digits = digits, .length = length});
}

void pen_integer(const Pen *pen, int64_t integer)
{
    char digits[LONG_TEXT];
    const int length = snprintf(digits, sizeof digits, "%jd", imaxabs(integer));
    put_number(pen, &(Number){.digits = digits, .length = (size_t)length, .minus = integer < 0});
}

void pen_gap(const Pen *pen, double print)
{
    double width = MAX(MAX(print * HANDWRITING, NARROWEST_GAP / (1 + pen->script)), pen->gap);
    Text tex = {0};
    for (Joint joint = JOINT_NONE; width > print / 4 || !joint; joint = JOINT_SPACE) {
        const Piece piece = {.mathematics = true,
                             .joint = joint,
                             .width = MIN(width, pen->widest),
                             .height = pen->script ? 0 : GAP_HEIGHT};
        text_truncate(&tex, 0);
        text_add_format(&tex, "\\%s{%.2fem}", pen->script ? "ntsmallgap" : "ntgap", piece.width);
        pen_add(pen, piece, text_string(&tex));
        width -= piece.width;
    }
    text_clear(&tex);
}

static void put_term_sign(const Pen *pen, bool minus, StepNumber step)
{
    Text tex = {0};
    if (minus && step > pen->from)
        text_add_format(&tex, "\\ntif{%u}{-}{+}", step);
    else
        text_add(&tex, minus ? "-" : "+");
    pen_sign(pen, text_string(&tex), TERM_WIDTH);
    text_clear(&tex);
}

void pen_value(const Pen *pen, CellId id, SignForm form, bool bare)
{
    const Cell *cell = trace_cell(pen->view->trace, id);
    const Base base = trace_cell_base(pen->view->trace, id);
    const Visibility visibility = view_visibility(pen->view, id);
    const bool negative = mpz_sgn(cell->value) < 0;
    Text digits = {0};
    digits_write(&digits, cell->value, base);
    Number number = {.digits = digits.bytes + negative,
                     .length = digits.length - negative,
                     .minus = negative && form != SIGN_TERM,
                     .brackets = negative && form == SIGN_BRACKETED,
                     .base = !bare && value_needs_base(cell->value, base) ? base : 0,
                     .mark = view_mark(pen->view, id, pen->place)};
    if (visibility == CELL_SHOWN && cell->step + (cell->kind != CELL_GIVEN) > pen->from &&
        pen_times(pen, cell->step))
        number.step = cell->step;
    if (number.mark && pen_times(pen, cell->marked_at))
        number.marked_at = cell->marked_at;

    if (form == SIGN_TERM)
        put_term_sign(pen, negative && visibility == CELL_SHOWN, number.step);
    if (visibility == CELL_SHOWN)
        put_number(pen, &number);
    else if (visibility == CELL_LEFT_BLANK)
        pen_gap(pen, width_of(&number));
    else
        pen_mathematics(pen, "\\ntunknown ", DIGIT_WIDTH);
    text_clear(&digits);
}
