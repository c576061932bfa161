/* What the stages of reading a lesson share.
 *
 * Markdown's parser knows nothing of TeX, and would take a line "- 3" of a display for a list, or
 * the bar of |G| for the end of a cell. So private notes are taken out first (hidden.c), then each
 * formula gives way to a token and LaTeX's prose to HTML's tags (prepare.c), and only then is the
 * text parsed (markdown.c). */
#ifndef NUMTRACE_LESSON_SOURCE_H
#define NUMTRACE_LESSON_SOURCE_H

#include "document/document.h"
#include "lesson/tex/tex.h"

/* A token is the index of an inset between these two, which Unicode keeps out of all texts. */
#define TOKEN_START "\xEF\xB7\x90"
#define TOKEN_END "\xEF\xB7\x91"

typedef enum { INSET_INLINE, INSET_DISPLAY, INSET_REFERENCE } InsetKind;

typedef struct {
    InsetKind kind;
    const MathNode *tree; /* NULL if it is left as typed */
    const char *typed;    /* with its delimiters */
    size_t line;
} Inset;

typedef enum { CODE_NONE, CODE_INDENTED, CODE_FENCED } CodeKind;

typedef struct {
    Document *document;
    const char *name;   /* for messages */
    const char *folder; /* that pictures may come from, or NULL */
    Problem *problem;
    bool refused;
    TexState tex;
    VECTOR(Inset) insets;
    VECTOR(CodeKind) code; /* for each line of the file, from 0 */
    VECTOR(size_t) lines;  /* for each line of the prepared text, that of the file, from 1 */
    size_t unlisted;       /* warnings */
    size_t images, image_bytes;
} Source;

void source_warn(Source *source, size_t line, const char *format, ...) PRINTF_LIKE(3);
/* Refuses the lesson, because it is past a limit: "A lesson may have" and then `limit`. */
void source_refuse(Source *source, size_t line, const char *limit);
/* Reads a formula, and warns if it cannot be. */
Inset source_read_formula(Source *source, InsetKind kind, Slice body, Slice typed, size_t line);
/* Appends a text with each token as it was typed. */
void source_restore(const Source *source, Text *out, Slice text);
/* A copy that lasts as long as the document, with no control characters but tabs and line ends. */
const char *source_keep(Source *source, Slice text);

/* hidden.c: takes out comments and front matter, keeping the count of lines, and fills in
 * source->code. The title, author and date are appended to `head`, as Markdown. */
void source_hide(Source *source, Text *text, Text *head);
/* dialects.c: for it, once the front matter is gone. */
void source_unify(Source *source, Text *text);
/* prose_commands.c: "Theorem" for "thm", and so on; empty if the name is none of those. */
Slice theorem_title(Slice name);
/* prepare.c: appends Markdown with tokens. */
void source_prepare(Source *source, Text *out, const char *head, const char *text);
/* markdown.c */
void source_parse(Source *source, const Text *prepared);
/* images.c: NULL, with a warning, unless it is an image file under the lesson's folder. */
Image *source_load_image(Source *source, const char *address, size_t line);
/* entities.c: appends the characters of "&eacute;" or "&#233;". False if it is none. */
bool entity_decode(Text *out, Slice entity);

#endif
