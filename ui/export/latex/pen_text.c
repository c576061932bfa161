/* The pen's smallest strokes, and prose. */
#include <string.h>

#include "export/latex/characters.h"
#include "export/latex/pen.h"
#include "layout/symbols.h"

#define WIDEST_IN_PROSE 16.0
#define TALLEST_IN_PROSE 11.0
#define SCRIPT_SCALE 0.82
#define SCRIPT_SPACE 0.08
#define WIDEST_WORD 11.0
#define WORD_PART 1.5

enum { LONGEST_SCRIPT = 6 };

Pen pen_for_prose(Pieces *pieces, const View *view)
{
    return (Pen){.pieces = pieces,
                 .view = view,
                 .place = NOWHERE,
                 .widest = WIDEST_IN_PROSE,
                 .tallest = TALLEST_IN_PROSE};
}

bool pen_times(const Pen *pen, StepNumber step)
{
    if (pen->changes)
        VECTOR_PUSH(*pen->changes, step);
    return pen->changes;
}

Pen pen_from(Pen pen, StepNumber step)
{
    if (step > pen.from && pen_times(&pen, step))
        pen.from = step;
    return pen;
}

void pen_add(const Pen *pen, Piece piece, const char *tex)
{
    piece.face = pen->face;
    piece.from = pen->from;
    pieces_add(pen->pieces, piece, tex);
}

void pen_mathematics(const Pen *pen, const char *tex, double width)
{
    pen_add(pen, (Piece){.mathematics = true, .width = width}, tex);
}

void pen_sign(const Pen *pen, const char *tex, double width)
{
    pen_add(pen, (Piece){.mathematics = true, .sign = true, .joint = JOINT_SIGN, .width = width},
            tex);
}

void pen_script(const Pen *pen, const char *tex, Stretch size, bool raise)
{
    Pieces *pieces = pen->pieces;
    const double width = size.width * (pen->script ? 1 : SCRIPT_SCALE) + SCRIPT_SPACE;
    const Piece *last = pieces_last(pieces);
    if (!last || !last->mathematics || pieces->joint || last->from != pen->from ||
        last->face != pen->face || (raise ? last->raised : last->lowered) ||
        last->width + width > pen->widest) {
        /* The width goes in first, so that a line may break before it. */
        pen_mathematics(pen, "{}", width);
    } else {
        pieces_last(pieces)->width += width;
        pieces->run += width;
    }
    Piece *base = pieces_last(pieces);
    text_add_format(&pieces->tex, "%c{%s}", raise ? '^' : '_', tex);
    base->end = pieces->tex.length;
    base->height = MAX(base->height, size.height);
    *(raise ? &base->raised : &base->lowered) = true;
}

static uint32_t peek(const char *cursor)
{
    return utf8_next(&cursor);
}

/* A run of raised or lowered characters, if one starts here. */
static bool take_script(const Pen *pen, const char **cursor, const char *end)
{
    const bool prime = peek(*cursor) == U'′', raise = prime || symbol_unraised(peek(*cursor));
    uint32_t (*ordinary)(uint32_t) = raise ? symbol_unraised : symbol_unlowered;
    Text tex = {0};
    Stretch size = {.width = prime ? DIGIT_WIDTH : 0};
    if (prime) {
        utf8_next(cursor);
        text_add(&tex, "\\prime");
    }
    for (int i = 0; !prime && i < LONGEST_SCRIPT && *cursor < end && ordinary(peek(*cursor)); i++)
        size.width += character_as_mathematics(&tex, ordinary(utf8_next(cursor)));
    if (size.width > 0)
        pen_script(pen, text_string(&tex), size, raise);
    text_clear(&tex);
    return size.width > 0;
}

static bool is_mathematical(uint32_t code)
{
    const Symbol *symbol = symbol_find(code);
    return (symbol && symbol->tex) || symbol_unraised(code) || symbol_unlowered(code);
}

static void take_symbol(const Pen *pen, const char **cursor)
{
    Text tex = {0};
    text_add_char(&tex, '{');
    const double width = character_as_mathematics(&tex, utf8_next(cursor));
    text_add_char(&tex, '}');
    pen_mathematics(pen, text_string(&tex), width);
    text_clear(&tex);
}

/* Up to a space or a symbol, or until it is `most` wide. Returns the width. */
static double read_word(Text *tex, const Pen *pen, const char **cursor, const char *end,
                        double most)
{
    double width = 0;
    while (*cursor < end && !is_one_of(**cursor, " \t") && !is_mathematical(peek(*cursor)) &&
           width < most)
        width += character_as_text(tex, cursor, end, pen->face & FACE_CODE);
    return width;
}

static void take_word(const Pen *pen, const char **cursor, const char *end)
{
    const char *word_end = *cursor;
    Text tex = {0};
    const double width = read_word(&tex, pen, &word_end, end, UNLIMITED);
    const bool whole = width <= MIN(pen->widest, WIDEST_WORD);
    for (const char *start = *cursor; *cursor < word_end;) {
        Piece part = {.joint = *cursor > start ? JOINT_SPLIT : JOINT_NONE};
        text_truncate(&tex, 0);
        part.width = read_word(&tex, pen, cursor, word_end, whole ? UNLIMITED : WORD_PART);
        pen_add(pen, part, text_string(&tex));
    }
    text_clear(&tex);
}

/* In code every space counts; elsewhere several make one wide gap. */
static void take_space(const Pen *pen, const char **cursor, const char *start)
{
    const bool repeated = *cursor > start && is_one_of((*cursor)[-1], " \t");
    if (pen->face & FACE_CODE && (repeated || !pieces_last(pen->pieces)))
        pen_add(pen, (Piece){0}, "\\mbox{}");
    pieces_join(pen->pieces, repeated && !(pen->face & FACE_CODE) ? JOINT_QUAD : JOINT_SPACE);
    ++*cursor;
}

void pen_text(const Pen *pen, const char *text, size_t length)
{
    for (const char *cursor = text, *end = text + length; cursor < end;) {
        if (is_one_of(*cursor, " \t"))
            take_space(pen, &cursor, text);
        else if (!is_mathematical(peek(cursor)))
            take_word(pen, &cursor, end);
        else if (!take_script(pen, &cursor, end))
            take_symbol(pen, &cursor);
    }
}

void pen_string(const Pen *pen, const char *text)
{
    pen_text(pen, text, strlen(text));
}
