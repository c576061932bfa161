/* Puts a canvas on the screen, in the palette that suits the terminal's colours. */
#include "terminal/session.h"

#include <curses.h>
#include <stdlib.h>

#include "layout/palette.h"

enum { MANY_COLOURS = 256 };

/* A direct-colour terminal claims millions, but reads only the first 8 numbers as xterm does. */
static Depth depth_in_use(void)
{
    return COLOR_PAIRS <= STYLE_COUNT ? DEPTH_NONE : COLORS == MANY_COLOURS ? DEPTH_256 : DEPTH_8;
}

static bool has_colour(Look look)
{
    return look.ink != OWN_COLOUR;
}

static attr_t attributes_of(Look look)
{
    return (look.attributes & LOOK_BOLD ? A_BOLD : 0) | (look.attributes & LOOK_DIM ? A_DIM : 0) |
           (look.attributes & LOOK_UNDERLINE ? A_UNDERLINE : 0) |
           (look.attributes & LOOK_REVERSE ? A_REVERSE : 0);
}

void paint_begin(void)
{
    const char *no_colour = getenv("NO_COLOR");
    if ((no_colour && *no_colour) || !has_colors() || start_color() != OK)
        return;
    const short own_paper = use_default_colors() == OK ? OWN_COLOUR : COLOR_BLACK;
    for (Style style = 0; style < STYLE_COUNT; style++) {
        const Look look = palette_look(style, depth_in_use());
        if (has_colour(look))
            init_pair((short)style, look.ink,
                      (short)(look.paper == OWN_COLOUR ? own_paper : look.paper));
    }
}

void paint_size(int *width, int *height)
{
    getmaxyx(stdscr, *height, *width);
}

void paint_canvas(const Canvas *canvas)
{
    const Depth depth = depth_in_use();
    erase();
    for (int y = 0; y < canvas->height; y++) {
        const Line *row = &canvas->rows.items[y];
        for (int x = 0; x < line_width(row); x++) {
            const Glyph *glyph = &row->glyphs.items[x];
            if (!glyph->code || (glyph->code == ' ' && glyph->style == STYLE_PLAIN))
                continue;
            /* A cell of curses has room for a character and four marks. */
            wchar_t characters[CCHARW_MAX + 1] = {(wchar_t)glyph->code};
            uint32_t marks[MOST_ACCENTS];
            const size_t count = accents_list(glyph->accents, marks);
            for (size_t i = 0; i < count && i + 1 < CCHARW_MAX; i++)
                characters[i + 1] = (wchar_t)marks[i];
            const Look look = palette_look(glyph->style, depth);
            cchar_t cell;
            setcchar(&cell, characters, attributes_of(look),
                     (short)(has_colour(look) ? glyph->style : 0), NULL);
            mvadd_wch(y, x, &cell);
        }
    }
    curs_set(canvas->caret_y >= 0);
    move(MAX(canvas->caret_y, 0),
         canvas->caret_y >= 0 ? MIN(canvas->caret_x, canvas->width - 1) : 0);
    refresh();
}
