/* A trace's text export, as lines of fixed text and slots that know their cells. The layer above
 * makes one through a Setter, so that a sheet can be read back without knowing how it is drawn. */
#ifndef NUMTRACE_TRACE_PRINTOUT_H
#define NUMTRACE_TRACE_PRINTOUT_H

#include "trace/trace.h"

/* Stands in a line's text where a worked number is printed. */
#define SLOT_SIGN '@'
/* Opens the line of a blank sheet that says what its answer is to be. */
#define ASKED_LABEL "Asked:"

typedef enum {
    PRINTED_TITLE,   /* of a panel */
    PRINTED_HEADING, /* of a table's columns; or a grid's legend */
    PRINTED_ROW,
    PRINTED_ABOUT, /* the method in general, and its pseudocode */
    PRINTED_STEP,  /* without its number */
    PRINTED_RESULT,
    PRINTED_CHECK,
    PRINTED_COST
} PrintedRole;

typedef struct {
    const char *text;    /* in a table's row, a bar stands before each column */
    const char *note;    /* in its margin, or the sentence after a step's formulas; or "" */
    const CellId *cells; /* one for each SLOT_SIGN of the text, and then of the note */
    PrintedRole role;
    uint16_t panel; /* or NO_PANEL */
    uint32_t row;   /* of the panel */
    StepNumber step;
    bool aside;
    size_t decision, decision_end; /* the bytes of `text` that show a rec_decision, if any do */
} PrintedLine;

/* Set the first five, and zero the rest. Lines that hold only rules or nothing may be left out. */
typedef struct {
    const Trace *trace;
    bool markdown;
    bool explained;
    StepNumber step;   /* at which the export stopped; 0 for the last */
    size_t most_bytes; /* of panels, and again of steps: what would come after is left out */
    VECTOR(PrintedLine) lines;
    Arena arena;
} Printout;

#endif
