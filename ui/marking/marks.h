/* Marks records against a trace, with follow-through. It needs no files. */
#ifndef NUMTRACE_MARKING_MARKS_H
#define NUMTRACE_MARKING_MARKS_H

#include "learning/slips.h"
#include "marking/records.h"

typedef enum {
    FINDING_MISTAKE,
    FINDING_FOLLOWS, /* wrong, but right given the student's own earlier values */
    FINDING_UNANSWERED,
    FINDING_MISSING_ROW,
    FINDING_EXTRA_ROW,
    FINDING_KINDS
} FindingKind;

/* Of each kind, so many are listed; all are counted. */
enum { MOST_FINDINGS = 100 };

/* What does not apply is 0 or NULL. */
typedef struct {
    FindingKind kind;
    size_t line, row;     /* of the file and of the table, from 1 */
    const char *row_name; /* "i = 3" if the table numbers its rows, else "4" */
    const char *column;
    const char *written, *right; /* `right` is "" where nothing belongs */
    const char *formula;         /* with the right values */
    const char *own_formula;     /* with the student's, if that differs */
    Slips slips;
} Finding;

typedef struct {
    size_t asked, right; /* cells to work out, in the columns that the file has */
    size_t counts[FINDING_KINDS];
    VECTOR(Finding) findings;   /* cells come in the order in which they are worked */
    VECTOR(const char *) notes; /* sentences on what was not marked, or was read another way */
    Arena arena;
} Marks;

/* Starts from zeroed marks, to be cleared whatever the outcome. The panel is no grid. */
bool marks_make(Marks *marks, const Records *records, const Trace *trace, size_t panel, bool ascii,
                Problem *problem);
bool marks_all_right(const Marks *marks);
/* NULL if there is none of that kind. */
const Finding *marks_first(const Marks *marks, FindingKind kind);
void marks_clear(Marks *marks);

#endif
