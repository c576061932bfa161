/* Which table of which problem a file is marked against. */
#ifndef NUMTRACE_MARKING_ASSIGNMENT_H
#define NUMTRACE_MARKING_ASSIGNMENT_H

#include "marking/records.h"
#include "trace/trace.h"

typedef struct {
    Trace *trace; /* NULL if no problem is named */
    size_t panel; /* from 0 */
    Text command; /* "egcd 240 46 -m backward --panel 2" */
} Assignment;

/* These start from a zeroed assignment, to be cleared whatever the outcome. `panel` is that of
 * --panel, from 1, or 0. */
bool assignment_read(Assignment *assignment, const char *command, size_t panel, Problem *problem);
/* From the title row that --blank writes. A file without one leaves the assignment empty. */
bool assignment_from_title(Assignment *assignment, const Records *records, size_t panel,
                           Problem *problem);
/* The one to mark against, or NULL if there is none or they differ. */
const Assignment *assignment_choose(const Assignment *given, const Assignment *titled,
                                    Problem *problem);
void assignment_clear(Assignment *assignment);

#endif
