/* Sheets of problems for a class, each different and all equally hard, and their worked key. */
#ifndef NUMTRACE_WORKSHEET_WORKSHEET_H
#define NUMTRACE_WORKSHEET_WORKSHEET_H

#include "export/export.h"
#include "learning/random_problems.h"

enum { MOST_ON_A_SHEET = 100, MOST_PROBLEMS = 5000 };

/* Whose a sheet is. Plain text from users, borrowed; either may be "". */
typedef struct {
    const char *name, *id;
} Owner;

/* A method and options to draw numbers for, or a problem of the lecturer's own. */
typedef struct {
    Request request;
    char *typed; /* the lecturer's words; NULL if it is drawn */
} Kind;

/* Zeroed, it is empty. */
typedef struct {
    VECTOR(Kind) kinds;
    RowRange rows;
    uint64_t seed;
    size_t count;         /* of problems on a sheet */
    size_t first, last;   /* the sheets that are wanted, from 1 */
    const char *title;    /* plain text, borrowed; may be NULL */
    Watcher *watcher;     /* is told how many problems have been drawn; may be NULL */
    VECTOR(Owner) owners; /* one for each sheet from `first`, or none */

    VECTOR(Trace *) problems; /* sheet by sheet, once drawn */
    bool is_uneven;           /* there were too few of the usual length */
} Worksheet;

/* kinds.c: reads "gcd,egcd -m table". A method or an option goes to the commands that have it. A
 * word with numbers in it is a problem as it stands, and FILE.txt has such a word on each line. */
bool worksheet_read_kinds(Worksheet *worksheet, const Words *words, Problem *problem);
size_t worksheet_given_count(const Worksheet *worksheet);
/* Which kind stands at a place of each sheet: each once, and then the drawn ones in turn. */
size_t worksheet_kind_at(const Worksheet *worksheet, size_t place);
/* Appends the plain command of a problem, or of a kind, with its method. */
void worksheet_write_command(Text *out, const Trace *trace);
void kind_write_command(Text *out, const Kind *kind);

bool worksheet_draw(Worksheet *worksheet, Problem *problem);
void worksheet_clear(Worksheet *worksheet);

/* One of the things to write. */
typedef struct {
    const char *path; /* NULL for standard output */
    const Format *format;
    ExportOptions options; /* with the paper's size and sides */
    bool is_key, explain, bare;
    bool is_form;      /* it is filled in with an editor, and handed back */
    bool answers_only; /* of a key: the compact one */
} Printing;

/* room.c: the lines that a problem needs for work that its trace only opens, such as an inverse. */
typedef struct {
    const char *purpose;
    unsigned lines;
} Room;

typedef VECTOR(Room) Rooms;

/* The caller frees the items. */
Rooms worksheet_rooms(const Trace *trace);

/* pages.c. The document borrows the worksheet's traces. */
void worksheet_compose(Document *document, const Worksheet *worksheet, const Printing *printing);
void worksheet_write_json(Output *output, const Worksheet *worksheet, const Printing *printing);

/* print.c: replaces every file or none. */
bool worksheet_print(const Worksheet *worksheet, const Printing *printings, size_t count,
                     Problem *problem);

#endif
