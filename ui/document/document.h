/* Text and traces in order: a lesson, a worksheet, or one trace by itself. Every format that
 * people read writes a document. */
#ifndef NUMTRACE_DOCUMENT_DOCUMENT_H
#define NUMTRACE_DOCUMENT_DOCUMENT_H

#include "asking/request.h"
#include "document/plot.h"
#include "trace/notation.h"

/* How much of a trace to show. */
typedef struct {
    StepNumber step; /* 0 for the last */
    bool explain, blank;
    bool bare;          /* only the title, the panels and the answer; never with `explain` */
    bool hides_command; /* the title names only the method */
} Showing;

/* Refuses a step that the trace does not have. */
bool showing_fits(Showing showing, const Trace *trace, Problem *problem);

typedef enum {
    PART_HEADING,     /* `spans`, at level `number` from 1 to 6 */
    PART_PARAGRAPH,   /* `spans` */
    PART_MATHEMATICS, /* `spans` has one formula, which is displayed */
    PART_CODE,        /* `code`: lines that are shown as they are */
    PART_TABLE,       /* `table` */
    PART_PLOT,        /* `plot` */
    PART_RULE,
    PART_PAGE_BREAK,
    PART_OPEN, /* starts a `nest`, up to the matching PART_CLOSE */
    PART_CLOSE,
    PART_TRACE /* `trace` and `showing` */
} PartKind;

/* A list holds only items, and an item's `number` is its number, or 0 for a bullet. Headings, page
 * breaks and traces are never inside a nest. */
typedef enum { NEST_QUOTE, NEST_BULLETS, NEST_NUMBERS, NEST_ITEM } Nest;

enum { DEEPEST_NESTING = 3 }; /* of quotes and lists together: as deep as Beamer goes */

typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Alignment;

typedef struct {
    VECTOR(Alignment) columns;
    VECTOR(Spans) cells; /* row by row; the first row is the headings */
} TextTable;

/* An image file from the lesson's own folder. */
typedef struct {
    const char *path, *real_path; /* from the lesson's folder, and from the root */
    const char *words;            /* that describe it */
    const char *type, *extension; /* "image/png", and "png" or NULL if pdflatex cannot set it */
    const char *bytes;
    size_t length;
    size_t number; /* no other of the document has it */
} Image;

/* Appends a plain name for a copy of one that has an extension. */
void image_name_copy(Text *out, const Image *image);

/* What a part is to a worksheet, for the formats that lay sheets out. To others it is plain. */
typedef enum {
    ROLE_NONE,
    ROLE_SHEET,   /* a heading that starts a sheet, and heads each of its pages */
    ROLE_OWNER,   /* the paragraph after it, which does too */
    ROLE_NOTE,    /* a paragraph that comes before the problems */
    ROLE_PROBLEM, /* a paragraph that starts a problem, which runs up to the next one or a break */
    ROLE_ROOM,    /* a paragraph over `number` ruled lines */
    ROLE_ANSWER   /* a paragraph that runs on into a line to write on */
} Role;

/* Spans here hold no cells. Their text is the user's, and may be any valid UTF-8 without control
 * characters; every format must keep it as text. */
typedef struct {
    PartKind kind;
    Nest nest;
    Role role;
    bool has_id; /* it names a student by an id too, so a name that cannot be set may be left out */
    unsigned number;
    Spans spans;
    const char *code;
    TextTable table;
    Plot plot;
    const Image *image; /* that a paragraph describes, for formats to show in its place; or NULL */
    bool is_zeroth;     /* an item that has the number 0, and no bullet */
    const Trace *trace;
    Showing showing;
    const char
        *pair; /* on the title of a comparison: its command, which a presenter steps through */
    StepNumber start; /* at which a presenter opens a trace that a handout has whole; or 0 */
    bool is_practice; /* a presenter asks for its values; a handout has it blank */
} Part;

/* Zeroed, it is empty. */
typedef struct {
    const char *title;  /* plain text, for a window or a file's properties; may be NULL */
    bool is_handed_out; /* each of its sheets goes to another person */
    VECTOR(Part) parts;
    Words warnings; /* on what its source has that is left as typed, each with its file and line */
    VECTOR(Trace *) owned;
    size_t trace_bytes;
    size_t measuring; /* the work that its plots took */
    Arena arena;      /* for the text that spans point into */
} Document;

/* The pointer holds until the next part is added. */
Part *document_add(Document *document, PartKind kind);
/* A part of plain text, which is copied. */
Part *document_add_text(Document *document, PartKind kind, const char *text);
/* A trace that the document will free. */
Part *document_adopt(Document *document, Trace *trace, Showing showing);
/* Adds a cell of plain text, which is copied, to a table. */
void document_add_cell(Document *document, TextTable *table, const char *text);
/* Whether it is one trace and nothing else. */
bool document_is_one_trace(const Document *document);
bool document_has_sheets(const Document *document);
/* The part after the problem, the note or the head of a sheet that starts at `first`. */
size_t document_block_end(const Document *document, size_t first);
void document_clear(Document *document);

#endif
