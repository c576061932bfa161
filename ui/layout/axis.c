#include "layout/axis.h"

#include <math.h>
#include <stdio.h>

#include "layout/symbols.h"
#include "support/text.h"

#define TEN 10.0
#define SLACK 1e-9 /* for rounding errors */
#define LONG_ON_LINEAR 1e6
#define LONG_ON_LOGARITHMIC 1e4

enum { RUNGS_A_DECADE = 3, FEWEST_TICKS = 3 };

/* The ladder of round numbers: rung 0 is 1, and then come 2, 5, 10, 20 and so on. */
static double rung_value(int rung)
{
    static const double leading[RUNGS_A_DECADE] = {1, 2, 5};
    const int decade = (int)floor((double)rung / RUNGS_A_DECADE);
    return leading[rung - RUNGS_A_DECADE * decade] * pow(TEN, decade);
}

static int rung_below(double value)
{
    int rung = RUNGS_A_DECADE * (int)floor(log10(value));
    while (rung_value(rung + 1) <= value * (1 + SLACK))
        rung++;
    return rung;
}

static void add_tick(Axis *axis, double value, bool ascii)
{
    Tick *tick = &axis->ticks[axis->tick_count++];
    Text label = {0};
    if (value < (axis->logarithmic ? LONG_ON_LOGARITHMIC : LONG_ON_LINEAR)) {
        text_add_format(&label, "%g", value);
    } else {
        const int exponent = (int)floor(log10(value) + SLACK);
        const double leading = value / pow(TEN, exponent);
        char digits[TICK_LABEL_SIZE];
        snprintf(digits, sizeof digits, "%d", exponent);
        if (leading > 1 + SLACK)
            text_add_format(&label, "%g×", leading);
        text_add(&label, ascii ? "10^" : "10");
        for (const char *digit = digits; *digit; digit++)
            text_add_code(&label, ascii ? (uint32_t)*digit : symbol_raised((uint32_t)*digit));
    }
    tick->place = axis_place(axis, value);
    snprintf(tick->label, sizeof tick->label, "%s", text_string(&label));
    text_clear(&label);
}

static void divide_logarithmic(Axis *axis, int most, bool ascii)
{
    const int first = rung_below(axis->low);
    int last = first + 1, stride = 1;
    while (rung_value(last) < axis->high * (1 - SLACK))
        last++;
    axis->low = rung_value(first);
    axis->high = rung_value(last);
    while ((last - first) / stride >= most)
        stride = stride == 1 ? RUNGS_A_DECADE : stride + RUNGS_A_DECADE;
    for (int rung = first; rung <= last; rung++)
        if (rung % stride == 0)
            add_tick(axis, rung_value(rung), ascii);
}

/* From zero, so that lengths can be compared, and in whole steps, since plots are of counts. */
static void divide_linear(Axis *axis, int most, bool ascii)
{
    int rung = 0;
    while (rung_value(rung) * (most - 1) < axis->high)
        rung++;
    const double step = rung_value(rung);
    const int steps = MAX((int)ceil(axis->high / step - SLACK), 1);
    axis->low = 0;
    axis->high = steps * step;
    for (int i = 0; i <= steps; i++)
        add_tick(axis, i * step, ascii);
}

Axis axis_of(const Plot *plot, Direction direction, int most_ticks, bool ascii)
{
    Axis axis = {.logarithmic = direction == AXIS_X ? plot->logarithmic_x : plot->logarithmic_y};
    for (size_t s = 0; s < plot->series.count; s++) {
        const PlotSeries *series = &plot->series.items[s];
        for (size_t i = 0; i < series->points.count; i++) {
            const PlotPoint point = series->points.items[i];
            const double value = direction == AXIS_X ? point.x : point.y;
            if (value > 0 && isfinite(value)) {
                axis.low = axis.low > 0 ? fmin(axis.low, value) : value;
                axis.high = fmax(axis.high, value);
            }
        }
    }
    if (axis.high <= 0)
        axis.low = axis.high = 1;
    (axis.logarithmic ? divide_logarithmic : divide_linear)(
        &axis, MIN(MAX(most_ticks, FEWEST_TICKS), MOST_TICKS), ascii);
    return axis;
}

double axis_place(const Axis *axis, double value)
{
    const double place = axis->logarithmic ? log(value / axis->low) / log(axis->high / axis->low)
                                           : value / axis->high;
    return fmin(fmax(place, 0), 1);
}

size_t plot_marker(const Plot *plot, size_t series)
{
    size_t marker = 0;
    for (size_t s = 1; s <= series; s++)
        marker += !plot->series.items[s].is_theory;
    return marker % PLOT_MARKERS;
}
