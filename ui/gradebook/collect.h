/* Finds the files in a file, a folder or a zip, and turns each into text. */
#ifndef NUMTRACE_GRADEBOOK_COLLECT_H
#define NUMTRACE_GRADEBOOK_COLLECT_H

#include <sys/stat.h>

#include "support/problem.h"

/* It holds only during the call that it is given to. */
typedef struct {
    const char *path;        /* for people: "handed-in.zip/Ada/mine.txt" */
    size_t from;             /* where the last part of the path that was asked for starts */
    bool asked;              /* it is that path itself */
    const struct stat *file; /* that it is, or the zip that it is in; NULL if there is none */
    const char *text;        /* NULL if it could not be read */
    const Problem *problem;  /* why not */
    bool partial;            /* it has a picture or a link besides, which the text lacks */
} Found;

typedef struct {
    void (*take)(void *context, const Found *found);
    void *context;
    bool any_page;               /* an .html that is asked for is a typed answer under any name */
    const struct stat *left_out; /* a folder that is not entered unless it is asked for; or NULL */
} Collector;

/* A folder is taken in order of its names, and no link in it is followed. What systems and editors
 * leave lying about is passed over. Whatever else cannot be read is found, with its problem. */
void collect(const Collector *collector, const char *path);

bool is_same_file(const struct stat *a, const struct stat *b);

#endif
