/* The formats that a trace can be written in. */
#ifndef NUMTRACE_EXPORT_EXPORT_H
#define NUMTRACE_EXPORT_EXPORT_H

#include "export/output.h"
#include "layout/view.h"

typedef struct {
    StepNumber step; /* 0 for the last */
    bool explain, blank, ascii;
} ExportOptions;

typedef struct {
    const char *name;
    const char *extension;
    const char *summary;
    void (*write)(Output *output, const Trace *trace, const ExportOptions *options);
} Format;

size_t format_count(void);
const Format *format_at(size_t index);
/* By name or by extension, in any letter case. */
const Format *format_find(const char *name, Problem *problem);
/* By a path's extension. A path with none is text. */
const Format *format_for_path(const char *path, Problem *problem);

/* Whether the options make sense for this trace. */
bool export_check(const Trace *trace, const ExportOptions *options, Problem *problem);
/* Checks, and writes to a path, or to standard output if it is NULL. */
bool export_to(const char *path, const Format *format, const Trace *trace,
               const ExportOptions *options, Problem *problem);

/* For the formats themselves. */
View export_view(const Trace *trace, const ExportOptions *options);
/* The step to list after this one. Above LIMIT_EXPORTED_GRID a run is listed by its first mark. */
StepNumber export_next_step(const Trace *trace, StepNumber step);

void text_export(Output *output, const Trace *trace, const ExportOptions *options);
void json_export(Output *output, const Trace *trace, const ExportOptions *options);

#endif
