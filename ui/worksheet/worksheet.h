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

/* Zeroed, it is empty. */
typedef struct {
    VECTOR(Request) kinds; /* methods and options, which take turns on each sheet */
    RowRange rows;
    uint64_t seed;
    size_t count;         /* of problems on a sheet */
    size_t first, last;   /* the sheets that are wanted, from 1 */
    const char *title;    /* plain text, borrowed; may be NULL */
    VECTOR(Owner) owners; /* one for each sheet from `first`, or none */

    VECTOR(Trace *) problems; /* sheet by sheet, once drawn */
    bool is_uneven;           /* there were too few of the usual length */
} Worksheet;

/* kinds.c: reads "gcd,egcd -m table". A method or an option goes to the commands that have it. */
bool worksheet_read_kinds(Worksheet *worksheet, const Words *words, Problem *problem);

bool worksheet_draw(Worksheet *worksheet, Problem *problem);
void worksheet_clear(Worksheet *worksheet);

/* One of the things to write. */
typedef struct {
    const char *path; /* NULL for standard output */
    const Format *format;
    ExportOptions options; /* with the paper's size and sides */
    bool is_key, explain, bare;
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
