#include "layout/plot.h"

#include <math.h>
#include <stdlib.h>

#include "layout/axis.h"

enum {
    WIDEST_PLOT = 100,
    FRAME_ROWS = 4, /* the two labels, the x axis and its ticks */
    FEWEST_ROWS = 4,
    ROWS_A_TICK = 2,
    COLUMNS_A_TICK = 8,
    LEGEND_GAP = 4,
    SHARED_MARKER = '*'
};

/* The area between the axes, row by row from the bottom. */
typedef struct {
    const Plot *plot;
    Axis x, y;
    int columns, rows;
    Glyph *glyphs;
    bool ascii, has_shared;
} Area;

static Glyph marker_of(const Plot *plot, size_t series, bool ascii)
{
    const size_t marker = plot_marker(plot, series);
    return (Glyph){.code = (ascii ? U"o#^x+@v%" : U"●□▲×○■△+")[marker],
                   .style = STYLE_STRONG_HUE + marker % HUES};
}

static Glyph dot(bool ascii)
{
    return (Glyph){.code = ascii ? '.' : U'·', .style = STYLE_FAINT};
}

static int nearest(double place, int count)
{
    return (int)lround(place * (count - 1));
}

static Glyph *glyph_at(const Area *area, int column, int row)
{
    return &area->glyphs[row * area->columns + column];
}

static void draw_theory(Area *area, const PlotSeries *series)
{
    for (size_t i = 0; i < series->points.count; i++) {
        const PlotPoint from = series->points.items[i ? i - 1 : 0], to = series->points.items[i];
        const double x = axis_place(&area->x, from.x), across = axis_place(&area->x, to.x) - x;
        const double y = axis_place(&area->y, from.y), up = axis_place(&area->y, to.y) - y;
        const int steps = 1 + (int)fmax(fabs(across) * area->columns, fabs(up) * area->rows);
        for (int step = 0; step <= steps; step++)
            *glyph_at(area, nearest(x + across * step / steps, area->columns),
                      nearest(y + up * step / steps, area->rows)) = dot(area->ascii);
    }
}

static void draw_measured(Area *area, const PlotSeries *series, Glyph marker)
{
    for (size_t i = 0; i < series->points.count; i++) {
        const PlotPoint point = series->points.items[i];
        Glyph *glyph = glyph_at(area, nearest(axis_place(&area->x, point.x), area->columns),
                                nearest(axis_place(&area->y, point.y), area->rows));
        const bool shared =
            glyph->code && glyph->code != marker.code && glyph->style != STYLE_FAINT;
        *glyph = shared ? (Glyph){.code = SHARED_MARKER} : marker;
        area->has_shared |= shared;
    }
}

/* The curves go first, so that they hide no measurement. */
static void draw_series(Area *area)
{
    const Plot *plot = area->plot;
    for (size_t s = 0; s < plot->series.count; s++)
        if (plot->series.items[s].is_theory)
            draw_theory(area, &plot->series.items[s]);
    for (size_t s = 0; s < plot->series.count; s++)
        if (!plot->series.items[s].is_theory)
            draw_measured(area, &plot->series.items[s], marker_of(plot, s, area->ascii));
}

static void add_legend(Lines *lines, const Plot *plot, int width, bool ascii)
{
    Line entry = {.ascii = ascii};
    for (size_t s = 0; s < plot->series.count; s++) {
        const PlotSeries *series = &plot->series.items[s];
        if (series->is_theory) {
            line_add_format(&entry, STYLE_FAINT, " %s %s", ascii ? "..." : "···", series->name);
        } else {
            const Glyph marker = marker_of(plot, s, ascii);
            line_add_code(&entry, marker.code, marker);
            line_add_format(&entry, STYLE_PLAIN, " %s", series->name);
            if (plot->shows_fits && *series->fit)
                line_add_format(&entry, STYLE_HEADING, " %s", series->fit);
        }
        if (s + 1 < plot->series.count && series[1].is_theory)
            continue;
        Line *line = lines->count ? &lines->items[lines->count - 1] : NULL;
        if (line && line_width(line) + LEGEND_GAP + line_width(&entry) <= width)
            line_pad(line, line_width(line) + LEGEND_GAP);
        else
            line = lines_add(lines, ascii);
        line_add_line(line, &entry);
        line_truncate(&entry, 0);
    }
    line_clear(&entry);
}

static Line label_of(const char *text, bool ascii)
{
    Line label = {.ascii = ascii};
    line_add(&label, text ? text : "", STYLE_PLAIN);
    return label;
}

static int widest_label(const Axis *axis, bool ascii)
{
    int widest = 0;
    for (int t = 0; t < axis->tick_count; t++) {
        Line label = label_of(axis->ticks[t].label, ascii);
        widest = MAX(widest, line_width(&label));
        line_clear(&label);
    }
    return widest;
}

static void add_row(Line *line, const Area *area, int row, int margin)
{
    const char *text = NULL;
    for (int t = 0; t < area->y.tick_count; t++)
        if (nearest(area->y.ticks[t].place, area->rows) == row)
            text = area->y.ticks[t].label;
    Line label = label_of(text, area->ascii);
    line_add_aligned(line, &label, margin - 2, false);
    line_clear(&label);
    line_add(line, text ? " ┤" : " │", STYLE_FAINT);
    for (int column = 0; column < area->columns; column++) {
        const Glyph glyph = *glyph_at(area, column, row);
        line_add_code(line, glyph.code ? glyph.code : ' ', glyph);
    }
}

/* Centres a label on a column, unless it would touch the one before. */
static void add_centred(Line *line, const char *text, int column, int width)
{
    Line label = label_of(text, line->ascii);
    const int start = MAX(MIN(column - line_width(&label) / 2, width - line_width(&label)), 0);
    if (!line_width(line) || start > line_width(line)) {
        line_pad(line, start);
        line_add_line(line, &label);
    }
    line_clear(&label);
}

static void add_x_axis(Lines *lines, const Area *area, int margin)
{
    const int width = margin + area->columns;
    lines_add(lines, area->ascii);
    Line *labels = lines_add(lines, area->ascii), *rule = labels - 1;
    line_pad(rule, margin - 1);
    line_add(rule, "└", STYLE_FAINT);
    for (int t = 0; t < area->x.tick_count; t++) {
        const int column = margin + nearest(area->x.ticks[t].place, area->columns);
        line_fill(rule, column, "─", STYLE_FAINT);
        line_fill(rule, column + 1, "┬", STYLE_FAINT);
        add_centred(labels, area->x.ticks[t].label, column, width);
    }
    line_fill(rule, width, "─", STYLE_FAINT);
    add_centred(lines_add(lines, area->ascii), area->plot->x_label, margin + area->columns / 2,
                width);
}

void plot_lines(Lines *lines, const Plot *plot, int width, int height, bool ascii)
{
    if (width < 1 || height < 1)
        return;
    const size_t first = lines->count;
    width = MIN(width, WIDEST_PLOT);
    Lines legend = {0};
    add_legend(&legend, plot, width, ascii);

    const int room = height - FRAME_ROWS;
    Area area = {.plot = plot,
                 .ascii = ascii,
                 .rows = MAX(room - (int)legend.count, MAX(MIN(room, FEWEST_ROWS), 1))};
    area.y = axis_of(plot, AXIS_Y, area.rows / ROWS_A_TICK + 1, ascii);
    const int margin = widest_label(&area.y, ascii) + 2;
    area.columns = MAX(width - margin, 1);
    area.x = axis_of(plot, AXIS_X, area.columns / COLUMNS_A_TICK + 1, ascii);
    area.glyphs = mem_new((size_t)area.rows * (size_t)area.columns, sizeof *area.glyphs);
    draw_series(&area);

    Line *top = lines_add(lines, ascii);
    line_add(top, plot->y_label ? plot->y_label : "", STYLE_PLAIN);
    if (area.has_shared)
        line_add_format(top, STYLE_FAINT, "   (%c is where points coincide)", SHARED_MARKER);
    for (int row = area.rows; row-- > 0;)
        add_row(lines_add(lines, ascii), &area, row, margin);
    add_x_axis(lines, &area, margin);
    for (size_t i = 0; i < legend.count; i++)
        line_add_line(lines_add(lines, ascii), &legend.items[i]);

    lines_truncate(lines, MIN(lines->count, first + (size_t)height));
    for (size_t i = first; i < lines->count; i++) {
        line_trim(&lines->items[i]);
        line_shorten(&lines->items[i], width);
    }
    lines_clear(&legend);
    free(area.glyphs);
}
