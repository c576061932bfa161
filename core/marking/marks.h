/* What marking finds in one text: a mark for each line, the findings, and the final answer. */
#ifndef NUMTRACE_MARKING_MARKS_H
#define NUMTRACE_MARKING_MARKS_H

#include "learning/misconception.h"
#include "trace/trace.h"

/* A line has the gravest mark of anything on it, and these are in that order. */
typedef enum {
    LINE_PASSED, /* it claims nothing */
    LINE_GIVEN,  /* it states a problem or a formula, or names a value */
    LINE_RIGHT,
    LINE_FOLLOWS,
    LINE_UNANSWERED,
    LINE_UNREAD,
    LINE_MISTAKE
} LineMark;

typedef struct {
    const char *text; /* as it was written */
    LineMark mark;
    bool taken;       /* by a table or a filled-in sheet, so it is not read as a line of working */
    const char *note; /* a few words for its margin, or NULL */
} MarkedLine;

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

/* What does not apply is 0 or NULL. Texts live in the marks' arena. */
typedef struct {
    FindingKind kind;
    size_t line, row;     /* of the file and of a table, from 1 */
    const char *row_name; /* "i = 3" if the table numbers its rows, else "4" */
    const char *column;
    const char *written, *right; /* `right` is "" where nothing belongs */
    const char *why; /* for a line, with both values: "2·4 − 11 is −3, but the line before is 1" */
    const char *formula;     /* for a cell, with the right values */
    const char *own_formula; /* with the student's, if that differs */
    const Misconception *misconception;
    /* Where numtrace does it rightly: a plain command, and a step of its trace or 0. */
    const char *command;
    StepNumber step;
    const char *rightly; /* what that step writes */
} Finding;

typedef enum {
    FINAL_UNASKED, /* there is no problem */
    FINAL_MISSING,
    FINAL_RIGHT,
    FINAL_WRONG
} FinalMark;

/* How much of a table or a sheet is done. */
typedef struct {
    size_t sound;    /* cells that are right, or that follow */
    size_t needed;   /* in all its rows and columns, even those that were left out */
    bool own_layout; /* it is not the table that was set, column for column */
    bool regiven;    /* something that the problem gives was changed */
} Coverage;

typedef struct {
    VECTOR(MarkedLine) lines;
    const char *problem; /* as a plain command, or NULL */
    size_t asked, right; /* cells to work out, in the columns that the file has */
    Coverage coverage;   /* of the fullest table; one of a sub-computation counts half */
    size_t claims;       /* judged on lines of working */
    size_t unread;       /* lines */
    bool overruled;      /* its title names another problem than the one that was set */
    bool understood;     /* some line is working, and no table or prose */
    size_t counts[FINDING_KINDS];
    VECTOR(Finding) findings; /* the first mistake comes before the others */
    FinalMark answer;
    size_t answer_line;         /* where it was given, or 0 */
    bool needs_answer;          /* without one the work is incomplete; a bare table is not */
    VECTOR(const char *) notes; /* sentences on what was not marked, or how it was read */
    Arena arena;
} Marks;

typedef enum { WORK_RIGHT, WORK_INCOMPLETE, WORK_WRONG } Outcome;

Outcome marks_outcome(const Marks *marks);
/* The index of the first line that is not empty, or the count of lines. */
size_t marks_opening(const Marks *marks);
/* NULL if there is none of that kind. */
const Finding *marks_first(const Marks *marks, FindingKind kind);
/* Whether a line that is still being typed is right as it stands, and spoils nothing that was right
 * without it. */
bool marks_bear_out(const Marks *marks, size_t line, const Marks *without);
void marks_clear(Marks *marks);

/* For the markers. Lines count from 1. */

/* Hands a text over to the marks, and empties it. */
const char *marks_keep(Marks *marks, Text *text);
/* Keeps a coverage, unless the marks have a fuller one. */
void marks_offer_coverage(Marks *marks, Coverage coverage);
/* Gives a line this mark, unless it has a graver one. */
void marks_raise(Marks *marks, size_t line, LineMark mark);
/* Keeps the first note that a line gets. The text is emptied. */
void marks_note_line(Marks *marks, size_t line, Text *note);
/* Counts a finding and marks its line, which may be 0. Returns it, if there is room to list it. */
Finding *marks_find(Marks *marks, FindingKind kind, size_t line);

#endif
