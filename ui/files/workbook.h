/* A spreadsheet as sheets of text cells, read from and written as .xlsx. */
#ifndef NUMTRACE_FILES_WORKBOOK_H
#define NUMTRACE_FILES_WORKBOOK_H

#include "support/problem.h"

/* Every cell is written as text, never as a formula, so that 2/3 and 2^64 + 1 stay as typed. */
typedef enum {
    BOX_TEXT,
    BOX_TITLE,
    BOX_PROSE, /* a long line, which may run over its neighbours */
    BOX_HEADING,
    BOX_GIVEN,
    BOX_TO_FILL, /* shaded and ruled */
    BOX_NUMBER   /* the exception: a plain decimal that sums should work on, such as a score */
} BoxKind;

typedef struct {
    uint32_t row, column; /* from 0 */
    BoxKind kind;         /* BOX_TEXT when read */
    const char *text;
} Box;

typedef struct {
    const char *name;
    VECTOR(Box) boxes; /* row by row, from left to right */
} Tab;

/* Zeroed, it is empty. */
typedef struct {
    VECTOR(Tab) tabs;
    bool has_more; /* it was read from a file with pictures, text boxes or comments besides */
    Arena arena;
} Workbook;

/* These copy their texts. The pointer holds until the next tab is added. */
Tab *workbook_add_tab(Workbook *workbook, const char *name);
void workbook_put(Workbook *workbook, Tab *tab, Box box);
/* Appends a tab as CSV in which line N is row N. */
void tab_write_csv(const Tab *tab, Text *out);
void workbook_clear(Workbook *workbook);

/* Whether the bytes are an .xlsx, whatever the file is called. */
bool workbook_is(const Text *bytes);
/* Start from a zeroed workbook, and clear it whatever the outcome. `name` is for messages. */
bool workbook_read(Workbook *workbook, const Text *bytes, const char *name, Problem *problem);
/* Appends the bytes of the file. The same workbook always gives the same bytes. */
bool workbook_write(const Workbook *workbook, Text *bytes, Problem *problem);

#endif
