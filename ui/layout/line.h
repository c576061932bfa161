/* Lines of styled characters, a glyph to a column: what both the screen and text are made of. */
#ifndef NUMTRACE_LAYOUT_LINE_H
#define NUMTRACE_LAYOUT_LINE_H

#include "layout/accents.h"
#include "trace/trace.h"

enum { HUES = 8 };

/* Roles, not colours. Each differs from its neighbours in monochrome too. */
typedef enum {
    STYLE_PLAIN,
    STYLE_FAINT,
    STYLE_HEADING,
    STYLE_EMPHASIS,
    STYLE_NEW,    /* written by this step */
    STYLE_SOURCE, /* read by this step */
    STYLE_ANSWER,
    STYLE_CHOSEN,
    STYLE_CURRENT, /* the line of pseudocode, the row marker, a key */
    STYLE_CURSOR,
    STYLE_ERROR,
    STYLE_HUE, /* the first of HUES, which tell like things apart; faint in monochrome */
    STYLE_STRONG_HUE = STYLE_HUE + HUES,
    STYLE_COUNT = STYLE_STRONG_HUE + HUES
} Style;

/* A glyph of the grid belongs to no cell; it carries its number with this bit set. */
#define GRID_NUMBER 0x80000000U

typedef struct {
    uint32_t code; /* 0 for the second column of a wide character */
    CellId cell;   /* that it is part of */
    Style style;
    Accents accents;
    bool glued; /* a space inside mathematics: wrap here only as a last resort */
} Glyph;

typedef struct {
    VECTOR(Glyph) glyphs;
    bool ascii; /* characters beyond ASCII are spelt out as they are added */
} Line;

typedef VECTOR(Line) Lines;

enum { HANGING = 2 }; /* the usual indent of a wrapped line's later pieces */

int line_width(const Line *line);
/* Adds a character with the style and cell of `like`. Control characters become "?". */
void line_add_code(Line *line, uint32_t code, Glyph like);
void line_add_bytes(Line *line, const char *text, size_t length, Glyph like);
void line_add(Line *line, const char *text, Style style);
void line_add_format(Line *line, Style style, const char *format, ...) PRINTF_LIKE(3);
/* Adds `count` columns of another line from column `from` on, as far as it has them. */
void line_add_part(Line *line, const Line *other, int from, int count);
void line_add_line(Line *line, const Line *other);
/* Adds another line, padded to `width` on its left, or on its right if it is set flush left. */
void line_add_aligned(Line *line, const Line *other, int width, bool left);
/* Repeats a character until the line is `width` wide. */
void line_fill(Line *line, int width, const char *character, Style style);
void line_pad(Line *line, int width);
/* Cuts to `width`, ending in an ellipsis if anything is lost. */
void line_shorten(Line *line, int width);
void line_truncate(Line *line, int width);
void line_trim(Line *line);
/* Restyles the plain glyphs from column `from` on. */
void line_restyle(Line *line, int from, Style style);
/* Appends the line as UTF-8, without trailing spaces. */
void line_write(const Line *line, Text *out);
void line_clear(Line *line);

/* Appends an empty line. The pointer holds until the list grows again. */
Line *lines_add(Lines *lines, bool ascii);
/* Appends a line, broken at spaces to fit `width`; later pieces are indented. */
void lines_add_wrapped(Lines *lines, const Line *line, int width, int indent);
void lines_add_text(Lines *lines, const char *text, Style style, int width, bool ascii);
void lines_truncate(Lines *lines, size_t count);
void lines_clear(Lines *lines);

/* A whole screen. */
typedef struct {
    int width, height;
    bool ascii;
    Lines rows;
    int caret_x, caret_y; /* where typing goes; caret_y is negative when nothing is being typed */
} Canvas;

/* Empties the canvas, and gives it `height` rows. */
void canvas_reset(Canvas *canvas, int width, int height);
/* Writes a line at a column past what the row holds. What falls outside the canvas is dropped. */
void canvas_put(Canvas *canvas, int x, int y, const Line *line);
void canvas_put_text(Canvas *canvas, int x, int y, const char *text, Style style);

#endif
