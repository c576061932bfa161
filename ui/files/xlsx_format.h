/* .xlsx as a format of export. A program that wants it passes it to format_add. */
#ifndef NUMTRACE_FILES_XLSX_FORMAT_H
#define NUMTRACE_FILES_XLSX_FORMAT_H

#include "export/export.h"

extern const Format xlsx_format;

#endif
