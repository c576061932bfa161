/* A plot, as SVG. The legend is ordinary text, so that it wraps on a narrow screen. */
#include "export/html/page.h"
#include "layout/axis.h"

enum {
    WIDTH = 600,
    HEIGHT = 380,
    LEFT = 84,
    RIGHT = 570,
    TOP = 44,
    BOTTOM = 316,
    LABEL_GAP = 10,
    TICK_BASELINE = 342,
    LABEL_INSET = 14,
    TICKS = 8
};

static void write_marker(Page *page, size_t marker, double x, double y)
{
    static const char circle[] = "m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0",
                      square[] = "m-5-5h10v10h-10z", triangle[] = "m0-6l6 10h-12z";
    static const struct {
        const char *path;
        bool filled;
    } markers[PLOT_MARKERS] = {
        {circle, true},  {square, false}, {triangle, true},  {"m-5-5l10 10m0-10l-10 10", false},
        {circle, false}, {square, true},  {triangle, false}, {"m-6 0h12m-6-6v12", false}};
    html_print(page, "<path%s d=\"M%.1f %.1f%s\"/>",
               markers[marker].filled ? " class=\"filled\"" : "", x, y, markers[marker].path);
}

static void write_label(Page *page, const char *anchor, double x, double y, const char *text)
{
    html_print(page, "<text text-anchor=\"%s\" x=\"%.1f\" y=\"%.1f\">", anchor, x, y);
    html_text(page, text ? text : "");
    html_add(page, "</text>\n");
}

static double across(double place)
{
    return LEFT + place * (RIGHT - LEFT);
}

static double down(double place)
{
    return BOTTOM - place * (BOTTOM - TOP);
}

static void write_axes(Page *page, const Plot *plot, const Axis *x, const Axis *y)
{
    for (const Tick *tick = x->ticks; tick < x->ticks + x->tick_count; tick++) {
        html_print(page, "<path class=\"ruling\" d=\"M%.1f %dV%d\"/>", across(tick->place), TOP,
                   BOTTOM);
        write_label(page, "middle", across(tick->place), TICK_BASELINE, tick->label);
    }
    for (const Tick *tick = y->ticks; tick < y->ticks + y->tick_count; tick++) {
        html_print(page, "<path class=\"ruling\" d=\"M%d %.1fH%d\"/>", LEFT, down(tick->place),
                   RIGHT);
        write_label(page, "end", LEFT - LABEL_GAP, down(tick->place), tick->label);
    }
    html_print(page, "<path d=\"M%d %dV%dH%d\"/>\n", LEFT, TOP, BOTTOM, RIGHT);
    write_label(page, "start", LABEL_GAP, LABEL_INSET, plot->y_label);
    write_label(page, "middle", (across(0) + across(1)) / 2, HEIGHT - LABEL_GAP, plot->x_label);
}

static void write_series(Page *page, const PlotSeries *series, size_t marker, const Axis *x,
                         const Axis *y)
{
    const PlotPoint *points = series->points.items;
    html_print(page, "<g class=\"series-%zu\"><polyline class=\"%s\" points=\"", marker,
               series->is_theory ? "theory" : "joined");
    for (size_t i = 0; i < series->points.count; i++)
        html_print(page, "%s%.1f,%.1f", i ? " " : "", across(axis_place(x, points[i].x)),
                   down(axis_place(y, points[i].y)));
    html_add(page, "\"/>");
    for (size_t i = 0; i < series->points.count && !series->is_theory; i++)
        write_marker(page, marker, across(axis_place(x, points[i].x)),
                     down(axis_place(y, points[i].y)));
    html_add(page, "</g>\n");
}

static void write_alternative(Page *page, const Plot *plot)
{
    html_add(page, "A plot of ");
    html_text(page, plot->y_label ? plot->y_label : "y");
    html_add(page, " against ");
    html_text(page, plot->x_label ? plot->x_label : "x");
    for (size_t s = 0; s < plot->series.count; s++) {
        const PlotSeries *series = &plot->series.items[s];
        html_add(page, series->is_theory ? ", compared with " : ". ");
        html_text(page, series->name);
        if (series->is_theory || !series->points.count)
            continue;
        const PlotPoint first = series->points.items[0],
                        last = series->points.items[series->points.count - 1];
        html_print(page, " goes from %.10g at %.10g to %.10g at %.10g", first.y, first.x, last.y,
                   last.x);
    }
    html_add(page, ".");
}

static void write_legend(Page *page, const Plot *plot)
{
    for (size_t s = 0; s < plot->series.count; s++) {
        const PlotSeries *series = &plot->series.items[s];
        html_add(page, !s ? "<figcaption><span>" : series->is_theory ? " " : "</span>\n<span>");
        html_print(page, "<svg class=\"series-%zu\" viewBox=\"-14 -8 28 16\" aria-hidden=\"true\">",
                   plot_marker(plot, s));
        if (series->is_theory)
            html_add(page, "<path class=\"theory\" d=\"M-13 0H13\"/>");
        else
            write_marker(page, plot_marker(plot, s), 0, 0);
        html_add(page, "</svg>");
        html_text(page, series->name);
    }
    html_add(page, plot->series.count ? "</span></figcaption>" : "");
}

void html_plot(Page *page, const Plot *plot)
{
    const Axis x = axis_of(plot, AXIS_X, TICKS, false), y = axis_of(plot, AXIS_Y, TICKS, false);
    html_print(page, "<figure class=\"plot\"><svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"",
               WIDTH, HEIGHT);
    write_alternative(page, plot);
    html_add(page, "\">\n");
    write_axes(page, plot, &x, &y);
    for (size_t s = 0; s < plot->series.count; s++)
        write_series(page, &plot->series.items[s], plot_marker(plot, s), &x, &y);
    html_add(page, "</svg>\n");
    write_legend(page, plot);
    html_add(page, "</figure>\n");
}
