/* A plot drawn in characters. */
#ifndef NUMTRACE_LAYOUT_PLOT_H
#define NUMTRACE_LAYOUT_PLOT_H

#include "document/plot.h"
#include "layout/line.h"

/* Adds at most `height` lines of at most `width` columns, legend included. */
void plot_lines(Lines *lines, const Plot *plot, int width, int height, bool ascii);

#endif
