/* Lets minizip read and write a text as if it were a file. */
#ifndef NUMTRACE_FILES_MEMORY_FILE_H
#define NUMTRACE_FILES_MEMORY_FILE_H

#include <minizip/ioapi.h>

#include "support/text.h"

typedef struct {
    const Text *bytes;
    Text *written; /* the same text if it may be written to, else NULL */
    size_t at;
} MemoryFile;

zlib_filefunc64_def memory_file_functions(MemoryFile *file);

#endif
