/* The only code that starts another program. */
#ifndef NUMTRACE_LATEX_PDFLATEX_H
#define NUMTRACE_LATEX_PDFLATEX_H

#include "document/document.h"
#include "trace/method.h"

/* Appends the PDF of a whole LaTeX document, which must be complete after one pass, as all of ours
 * are. The document gives its pictures. The watcher may be NULL. */
bool pdflatex_compile(Text *pdf, const Text *source, const Document *document, Watcher *watcher,
                      Problem *problem);

#endif
