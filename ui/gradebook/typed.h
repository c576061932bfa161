/* An answer typed into a platform's editor, which comes as HTML. */
#ifndef NUMTRACE_GRADEBOOK_TYPED_H
#define NUMTRACE_GRADEBOOK_TYPED_H

#include "support/text.h"

/* Appends the text, a line to a paragraph, with tables as in Markdown and without what is struck
 * out. `titled` says that the first heading is the platform's. False if it holds something that
 * has no text, such as a picture. */
bool typed_to_text(Text *out, const char *html, bool titled);

#endif
