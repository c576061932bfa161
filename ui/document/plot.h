/* A plot of measurements, each with the curve that theory predicts if there is one. */
#ifndef NUMTRACE_DOCUMENT_PLOT_H
#define NUMTRACE_DOCUMENT_PLOT_H

#include <stdbool.h>

#include "support/memory.h"

typedef struct {
    double x, y;
} PlotPoint;

typedef struct {
    const char *name;         /* plain UTF-8, for the legend */
    bool is_theory;           /* a curve that belongs to the measured series before it */
    VECTOR(PlotPoint) points; /* ascending x */
} PlotSeries;

/* A logarithmic axis takes only positive values. The plot does not own its strings. */
typedef struct {
    const char *x_label, *y_label;
    bool logarithmic_x, logarithmic_y;
    VECTOR(PlotSeries) series;
} Plot;

#endif
