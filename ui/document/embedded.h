/* Files that are compiled into the program: the lessons, and the style and script of a web page. */
#ifndef NUMTRACE_DOCUMENT_EMBEDDED_H
#define NUMTRACE_DOCUMENT_EMBEDDED_H

#include <stddef.h>

typedef struct {
    const char *path; /* from the root of the source tree; NULL ends the list */
    const char *text;
} Embedded;

/* In order of their paths. cmake/Embed.cmake writes it. */
extern const Embedded embedded_files[];

/* The text of a file that must be there. */
const char *embedded_text(const char *path);

#endif
