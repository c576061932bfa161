#include "presenter/cue.h"

#include <string.h>

#include "layout/prose.h"

enum { USUAL_LINES = 2, MOST_LINES = 3, LEAST_HEIGHT = 12, MOST_PARTS_BACK = 40 };

static char ascii_at(const Line *line, int x)
{
    return x >= 0 && x < line_width(line) && line->glyphs.items[x].code <= '~'
               ? (char)line->glyphs.items[x].code
               : '\0';
}

static bool has_word_at(const Line *line, int x, const char *word)
{
    if (is_letter(ascii_at(line, x - 1)))
        return false;
    for (; *word; word++, x++)
        if (to_lower(ascii_at(line, x)) != *word)
            return false;
    return !is_letter(ascii_at(line, x));
}

/* A space that is glued lies inside mathematics, as after the ! of a factorial. */
static int sentence_end(const Line *line, int x)
{
    while (++x < line_width(line))
        if (ascii_at(line, x) == ' ' && !line->glyphs.items[x].glued &&
            is_one_of(ascii_at(line, x - 1), ".?!"))
            break;
    return x;
}

/* Where the first sentence with the word starts, or -1. */
static int find_cue(const Line *line)
{
    for (int start = 0, end = 0; start < line_width(line); start = end + 1) {
        end = sentence_end(line, start);
        for (int x = start; x < end; x++)
            if (has_word_at(line, x, "watch"))
                return start;
    }
    return -1;
}

static void wrap(Lines *lines, const Line *paragraph, int start, int end, int width)
{
    Line cue = {.ascii = paragraph->ascii};
    line_add_part(&cue, paragraph, start, end - start);
    line_restyle(&cue, 0, STYLE_CURRENT);
    lines_clear(lines);
    lines_add_wrapped(lines, &cue, width, 0);
    line_clear(&cue);
}

static void take_cue(Lines *lines, const Line *paragraph, int width)
{
    const int start = find_cue(paragraph);
    if (start < 0)
        return;
    int end = sentence_end(paragraph, start);
    while (end < line_width(paragraph)) {
        wrap(lines, paragraph, start, sentence_end(paragraph, end), width);
        if (lines->count > USUAL_LINES)
            break;
        end = sentence_end(paragraph, end);
    }
    wrap(lines, paragraph, start, end, width);
    if (lines->count > MOST_LINES) {
        lines_truncate(lines, MOST_LINES);
        line_add(&lines->items[MOST_LINES - 1], " …", STYLE_FAINT);
        line_shorten(&lines->items[MOST_LINES - 1], width);
    }
}

void cue_lines(Lines *lines, const Document *document, size_t part, const Canvas *canvas)
{
    const Part *parts = document->parts.items;
    size_t at = part;
    while (at > 0 && parts[at - 1].kind == PART_TRACE)
        at--;
    for (size_t back = 0;
         back < MOST_PARTS_BACK && at-- > 0 && !lines->count && canvas->height >= LEAST_HEIGHT;
         back++) {
        if (parts[at].kind == PART_HEADING || parts[at].kind == PART_TRACE || parts[at].pair)
            return;
        if (parts[at].kind != PART_PARAGRAPH)
            continue;
        Lines paragraph = {0};
        prose_lines(&paragraph, document, at, at + 1, NEVER_WRAP, canvas->ascii);
        for (size_t i = 0; i < paragraph.count && !lines->count; i++)
            take_cue(lines, &paragraph.items[i], MAX(canvas->width - 2, 1));
        lines_clear(&paragraph);
    }
}

void cue_draw_with(Scene *scene, const Lines *cue, Canvas *canvas)
{
    const int height = canvas->height;
    canvas_reset(canvas, canvas->width, height - (int)cue->count);
    scene->draw(scene, canvas);
    if (!cue->count)
        return;
    for (; canvas->height < height; canvas->height++)
        lines_add(&canvas->rows, canvas->ascii);
    Line *under_title = canvas->rows.items + CUE_ROW;
    memmove(under_title + cue->count, under_title,
            ((size_t)height - CUE_ROW - cue->count) * sizeof(Line));
    for (size_t i = 0; i < cue->count; i++) {
        under_title[i] = (Line){.ascii = canvas->ascii};
        canvas_put(canvas, 1, CUE_ROW + (int)i, &cue->items[i]);
    }
    canvas->caret_y += canvas->caret_y >= CUE_ROW ? (int)cue->count : 0;
}
