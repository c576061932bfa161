/* Where an export goes: exporters append to `text`, and spill it now and then. */
#ifndef NUMTRACE_EXPORT_OUTPUT_H
#define NUMTRACE_EXPORT_OUTPUT_H

#include <stdio.h>
#include <sys/stat.h>

#include "layout/line.h"
#include "trace/method.h"

/* Zeroed, it keeps everything in `text`. */
typedef struct {
    Text text;
    FILE *file;
    const char *name;         /* for messages */
    char *temporary, *target; /* the first replaces the second once all is written */
    Watcher *watcher;         /* may cancel it; or NULL */
    size_t most;              /* if not 0, writing stops soon after `text` has passed this length */
    int error;                /* the first errno */
    Problem failure;          /* set by a format that could not make its text */
    Problem warning;          /* set by one that left something out; said when it is closed */
    bool copies;              /* the temporary file could not be given the target's owner */
} Output;

/* Standard output if `path` is NULL or "-". A regular file is replaced whole or not at all. */
bool output_open(Output *output, const char *path, Problem *problem);
/* Whether a file is where standard output goes, so that it is added to and not replaced. */
bool output_is_standard(const struct stat *file);
/* Writes `text` out if it has grown large. False once writing has failed, so loops can stop. */
bool output_spill(Output *output);
/* The same, for all that there is. */
bool output_flush(Output *output);
/* Each line and a newline, after `indent`. Empties the list. */
void output_lines(Output *output, Lines *lines, const char *indent);
bool output_close(Output *output, Problem *problem);
/* Ends without replacing anything. */
void output_abandon(Output *output);

/* While a temporary file exists, a signal that would end the program waits, and is noticed by
 * `output_is_interrupted`: the file is then removed before the signal takes effect. Holds nest. */
void output_hold_endings(bool hold);
bool output_is_interrupted(void);

#endif
