/* A worksheet on paper. Pages are broken here and not by TeX, so that each can say "page 1 of 2"
 * after one pass, and a sheet can be given a blank back. */
#ifndef NUMTRACE_LATEX_SHEETS_H
#define NUMTRACE_LATEX_SHEETS_H

#include "export/latex/file.h"

/* `kind` is the article's, whose margins and settings it replaces. */
void sheets_write(Output *output, FileKind kind, const Document *document,
                  const ExportOptions *options);

#endif
