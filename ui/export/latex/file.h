/* What surrounds the body of a .tex file: the preamble, and the macros that the body uses. */
#ifndef NUMTRACE_LATEX_FILE_H
#define NUMTRACE_LATEX_FILE_H

#include "export/export.h"

typedef struct {
    const char *class_line;
    const char *packages; /* that a fragment needs */
    const char *style;    /* for a whole document only */
    const char *settings; /* for a fragment too */
} FileKind;

/* Empties the body. A fragment defines its macros in a group, so any number can share a document.
 */
void file_write(Output *output, const FileKind *kind, Text *body, bool fragment);

/* Whether what a part shows is within these numbers of rows and of digits. */
bool part_is_within(const Part *part, size_t rows, size_t digits);

#endif
