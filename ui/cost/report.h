/* What `compare` and `growth` found, as parts of a document or as data. */
#ifndef NUMTRACE_COST_REPORT_H
#define NUMTRACE_COST_REPORT_H

#include "cost/growth.h"
#include "export/export.h"

/* Appends "The cost of gcd 18 12". */
void comparison_title(Text *out, const Comparison *comparison);
/* A table of each method's operations, and under it the cost model and any refusals. */
void comparison_describe(Document *document, const Comparison *comparison);
void comparison_write_csv(Output *output, const Comparison *comparison);
void comparison_write_json(Output *output, const Comparison *comparison, bool ascii);

/* The plot, and a table of the fitted exponents. */
void growth_describe(Document *document, const Growth *growth);
void growth_write_csv(Output *output, const Growth *growth);
void growth_write_json(Output *output, const Growth *growth, bool ascii);

#endif
