/* A plot, in LaTeX's own picture environment. */
#ifndef NUMTRACE_LATEX_PLOT_H
#define NUMTRACE_LATEX_PLOT_H

#include "document/plot.h"
#include "export/latex/flow.h"

void flow_plot(Flow *flow, const Plot *plot);

#endif
