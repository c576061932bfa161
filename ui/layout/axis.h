/* The scale and the ticks of a plot's axes, for every format. */
#ifndef NUMTRACE_LAYOUT_AXIS_H
#define NUMTRACE_LAYOUT_AXIS_H

#include "document/plot.h"

enum { MOST_TICKS = 12, TICK_LABEL_SIZE = 32, PLOT_MARKERS = 8 };

typedef struct {
    double place; /* from 0 to 1 */
    char label[TICK_LABEL_SIZE];
} Tick;

typedef struct {
    bool logarithmic;
    double low, high; /* round numbers that enclose every point */
    int tick_count;
    Tick ticks[MOST_TICKS];
} Axis;

typedef enum { AXIS_X, AXIS_Y } Direction;

/* It has up to `most_ticks` ticks, or up to three if that is more. */
Axis axis_of(const Plot *plot, Direction direction, int most_ticks, bool ascii);
/* How far along a value lies, from 0 to 1. */
double axis_place(const Axis *axis, double value);
/* Which of the PLOT_MARKERS a series has. A theory curve shares that of its measurements. */
size_t plot_marker(const Plot *plot, size_t series);

#endif
