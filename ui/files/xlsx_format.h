/* .xlsx as a format of export. A program that wants it passes it to format_add. */
#ifndef NUMTRACE_FILES_XLSX_FORMAT_H
#define NUMTRACE_FILES_XLSX_FORMAT_H

#include "export/export.h"
#include "files/workbook.h"

extern const Format xlsx_format;

/* Puts the blank of a trace's main table, with no title, from `row` on, and moves that past it.
 * False if the table is too large. */
bool xlsx_put_blank(Workbook *workbook, Tab *tab, uint32_t *row, const Trace *trace);

#endif
