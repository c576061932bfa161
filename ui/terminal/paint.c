/* Puts a canvas on the screen. Every style differs in monochrome, and colours are drawn on the
 * terminal's own background, so that they suit light and dark alike. */
#include "terminal/session.h"

#include <curses.h>
#include <stdlib.h>

enum { NO_COLOUR = -1 };

static const struct {
    attr_t attributes;
    short colour;
} looks[STYLE_COUNT] = {
    [STYLE_PLAIN] = {A_NORMAL, NO_COLOUR},
    [STYLE_FAINT] = {A_DIM, NO_COLOUR},
    [STYLE_HEADING] = {A_BOLD, NO_COLOUR},
    [STYLE_EMPHASIS] = {A_UNDERLINE, NO_COLOUR},
    [STYLE_NEW] = {A_REVERSE | A_BOLD, NO_COLOUR},
    [STYLE_SOURCE] = {A_UNDERLINE, COLOR_MAGENTA},
    [STYLE_ANSWER] = {A_BOLD | A_UNDERLINE, COLOR_GREEN},
    [STYLE_CHOSEN] = {A_BOLD, COLOR_GREEN},
    [STYLE_CURRENT] = {A_BOLD, COLOR_CYAN},
    [STYLE_CURSOR] = {A_REVERSE | A_BOLD, COLOR_CYAN},
    [STYLE_ERROR] = {A_BOLD, COLOR_RED},
};

static bool is_coloured(void)
{
    return COLOR_PAIRS > STYLE_COUNT;
}

void paint_begin(void)
{
    const char *no_colour = getenv("NO_COLOR");
    if ((no_colour && *no_colour) || !has_colors() || start_color() != OK)
        return;
    const short background = use_default_colors() == OK ? NO_COLOUR : COLOR_BLACK;
    for (int style = 0; style < STYLE_COUNT; style++)
        if (looks[style].colour != NO_COLOUR)
            init_pair((short)style, looks[style].colour, background);
}

void paint_size(int *width, int *height)
{
    getmaxyx(stdscr, *height, *width);
}

void paint_canvas(const Canvas *canvas)
{
    const bool coloured = is_coloured();
    erase();
    for (int y = 0; y < canvas->height; y++) {
        const Line *row = &canvas->rows.items[y];
        for (int x = 0; x < line_width(row); x++) {
            const Glyph *glyph = &row->glyphs.items[x];
            if (!glyph->code || (glyph->code == ' ' && glyph->style == STYLE_PLAIN))
                continue;
            const wchar_t characters[] = {(wchar_t)glyph->code, (wchar_t)glyph->accent, L'\0'};
            const short pair =
                (short)(coloured && looks[glyph->style].colour != NO_COLOUR ? glyph->style : 0);
            cchar_t cell;
            setcchar(&cell, characters, looks[glyph->style].attributes, pair, NULL);
            mvadd_wch(y, x, &cell);
        }
    }
    curs_set(canvas->caret_y >= 0);
    move(MAX(canvas->caret_y, 0),
         canvas->caret_y >= 0 ? MIN(canvas->caret_x, canvas->width - 1) : 0);
    refresh();
}
