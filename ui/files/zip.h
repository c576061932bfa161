/* Reads a zip in memory, an entry at a time. No name in it is ever used as a path. */
#ifndef NUMTRACE_FILES_ZIP_H
#define NUMTRACE_FILES_ZIP_H

#include "support/problem.h"

typedef struct Zip Zip;

typedef struct {
    const char *name; /* UTF-8, with / between folders */
    size_t size;      /* unpacked, as the zip claims */
} ZipEntry;

bool zip_is(const Text *bytes);
/* The bytes must outlast it. NULL and a problem if it is damaged or has too many entries. `name`
 * is for messages. */
Zip *zip_open(const Text *bytes, const char *name, Problem *problem);
/* The next file, passing over folders. False at the end. The entry holds until the next call. */
bool zip_next(Zip *zip, ZipEntry *entry);
/* Appends the current entry's bytes. Refuses one that is encrypted or damaged, or that passes the
 * limit on one entry or on all that the zip has unpacked; zip_next still works after that. */
bool zip_read(Zip *zip, Text *bytes, Problem *problem);
void zip_free(Zip *zip);

#endif
