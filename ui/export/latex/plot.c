#include "export/latex/plot.h"

#include <math.h>

#include "layout/axis.h"

/* Lengths are in ems. */
#define WIDTH 28.0
#define HEIGHT 13.0
#define LEFT 4.0
#define BELOW 3.2
#define ABOVE 2.2
#define RIGHT 1.5
#define LABEL_GAP 0.5
#define DOTS_AN_EM 3.5
#define HALF_TURN 180.0

enum { TICKS = 8, MOST_IN_ONE_COLUMN = 3 };

static const char *colour_of(size_t marker)
{
    static const char *const colours[] = {"ntink", "ntred", "green!45!black", "orange!65!black"};
    return colours[marker % COUNT_OF(colours)];
}

static const char *const markers[PLOT_MARKERS] = {
    "$\\bullet$", "$\\scriptstyle\\square$",      "$\\blacktriangle$", "$\\times$",
    "$\\circ$",   "$\\scriptstyle\\blacksquare$", "$\\vartriangle$",   "$+$"};

static void write_text(Text *out, const char *text)
{
    Pieces pieces = {0};
    const Pen pen = pen_for_prose(&pieces, NULL);
    pen_string(&pen, text ? text : "");
    if (pieces.list.count)
        pieces_write(out, &pieces, pieces_whole(&pieces));
    pieces_clear(&pieces);
}

static void put_label(Text *out, double x, double y, const char *anchor, const char *text)
{
    text_add_format(out, "\\put(%.2f,%.2f){\\makebox(0,0)[%s]{", x, y, anchor);
    write_text(out, text);
    text_add(out, "}}\n");
}

static void write_axes(Text *out, const Plot *plot, const Axis *x, const Axis *y)
{
    for (const Tick *tick = x->ticks; tick < x->ticks + x->tick_count; tick++) {
        text_add_format(out, "\\put(%.2f,0){\\color{black!15}\\line(0,1){%g}}", WIDTH * tick->place,
                        HEIGHT);
        put_label(out, WIDTH * tick->place, -1 - LABEL_GAP, "b", tick->label);
    }
    for (const Tick *tick = y->ticks; tick < y->ticks + y->tick_count; tick++) {
        text_add_format(out, "\\put(0,%.2f){\\color{black!15}\\line(1,0){%g}}",
                        HEIGHT * tick->place, WIDTH);
        put_label(out, -LABEL_GAP, HEIGHT * tick->place, "r", tick->label);
    }
    text_add_format(out, "\\put(0,0){\\line(1,0){%g}}\\put(0,0){\\line(0,1){%g}}\n", WIDTH, HEIGHT);
    put_label(out, WIDTH / 2, -BELOW, "b", plot->x_label);
    put_label(out, LABEL_GAP - LEFT, HEIGHT + ABOVE, "tl", plot->y_label);
}

/* \line has only a few slopes, so a solid line is a rotated rule. */
static void write_segment(Text *out, PlotPoint from, PlotPoint to, bool dotted)
{
    const double across = to.x - from.x, up = to.y - from.y, length = hypot(across, up);
    if (dotted)
        text_add_format(out, "\\qbezier[%d](%.2f,%.2f)(%.2f,%.2f)(%.2f,%.2f)\n",
                        1 + (int)(length * DOTS_AN_EM), from.x, from.y, from.x + across / 2,
                        from.y + up / 2, to.x, to.y);
    else
        text_add_format(out,
                        "\\put(%.2f,%.2f){\\rotatebox{%.2f}{\\smash{\\rlap{\\rule[-.1pt]{%."
                        "2f\\unitlength}{.2pt}}}}}\n",
                        from.x, from.y, atan2(up, across) * HALF_TURN / acos(-1), length);
}

static void write_series(Text *out, const PlotSeries *series, size_t marker, const Axis *x,
                         const Axis *y)
{
    PlotPoint before = {0};
    text_add_format(out, "\\put(0,0){\\begin{picture}(0,0)\\color{%s}\\linethickness{1pt}\n",
                    colour_of(marker));
    for (size_t i = 0; i < series->points.count; i++) {
        const PlotPoint at = {WIDTH * axis_place(x, series->points.items[i].x),
                              HEIGHT * axis_place(y, series->points.items[i].y)};
        if (i)
            write_segment(out, before, at, series->is_theory);
        if (!series->is_theory)
            text_add_format(out, "\\put(%.2f,%.2f){\\makebox(0,0){%s}}\n", at.x, at.y,
                            markers[marker]);
        before = at;
    }
    text_add(out, "\\end{picture}}\n");
}

static void write_legend(Text *out, const Plot *plot)
{
    size_t measured = 0;
    for (size_t s = 0; s < plot->series.count; s++)
        measured += !plot->series.items[s].is_theory;
    const size_t columns = measured > MOST_IN_ONE_COLUMN ? 2 : 1;
    text_add(out, "\\begin{tabular}{l@{\\qquad}l}\n");
    for (size_t s = 0, entries = 0; s < plot->series.count; s++) {
        const PlotSeries *series = &plot->series.items[s];
        const size_t marker = plot_marker(plot, s);
        if (series->is_theory)
            text_add(out, "\\quad");
        else if (entries++)
            text_add(out, (entries - 1) % columns ? "&" : "\\\\\n");
        text_add_format(out, "\\makebox[1.6em]{\\textcolor{%s}{%s}}", colour_of(marker),
                        series->is_theory ? "$\\cdots$" : markers[marker]);
        write_text(out, series->name);
    }
    text_add(out, "\n\\end{tabular}");
}

void flow_plot(Flow *flow, const Plot *plot)
{
    const Axis x = axis_of(plot, AXIS_X, TICKS, false), y = axis_of(plot, AXIS_Y, TICKS, false);
    Text *out = flow->out;
    text_add_format(
        out,
        "{\\smallskip\\centering\\leavevmode\\ntfit{\\linewidth}{.72\\textheight}{"
        "\\small\\unitlength=1em\n\\begin{tabular}{@{}c@{}}\\begin{picture}(%g,%g)(%g,%g)\n",
        LEFT + WIDTH + RIGHT, BELOW + HEIGHT + ABOVE, -LEFT, -BELOW);
    write_axes(out, plot, &x, &y);
    for (size_t s = 0; s < plot->series.count; s++)
        write_series(out, &plot->series.items[s], plot_marker(plot, s), &x, &y);
    text_add(out, "\\end{picture}\\\\[.4em]\n");
    write_legend(out, plot);
    text_add(out, "\\end{tabular}}\\par\\smallskip}\n");
}
