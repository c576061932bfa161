/* One problem of a sheet, set to a width as a pile of slabs that cannot be broken. Lengths are in
 * ems. */
#ifndef NUMTRACE_LATEX_SLABS_H
#define NUMTRACE_LATEX_SLABS_H

#include "export/export.h"

typedef struct {
    char *tex; /* for vertical mode */
    double height;
    bool tied; /* to the next */
} Slab;

typedef struct {
    VECTOR(Slab) slabs;
    double height;
    bool cramped; /* a panel had to be broken to fit the width */
} Pile;

/* Of the part `first` and those that belong to it. */
Pile pile_of(const Document *document, size_t first, double room, const ExportOptions *options);
void pile_clear(Pile *pile);
/* Appends a part's text as one line. */
void part_write_line(Text *out, const Part *part);

#endif
