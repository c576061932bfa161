/* Reads a text file as people save it. */
#ifndef NUMTRACE_DOCUMENT_READING_H
#define NUMTRACE_DOCUMENT_READING_H

#include "support/problem.h"

/* Fills an empty text with the file, or standard input for "-", if it has at most so many bytes. */
bool read_file_bytes(Text *bytes, const char *path, size_t most, Problem *problem);
/* Appends the file, or standard input for "-", as UTF-8 with \n line ends. */
bool read_text_file(Text *text, const char *path, Problem *problem);

/* Decodes UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252; turns CRLF and
 * CR into \n. `name` is for the message that refuses what is not text. */
bool decode_text(Text *text, const unsigned char *bytes, size_t length, const char *name,
                 Problem *problem);

#endif
