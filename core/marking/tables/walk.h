/* Judges a table under one reading, in the order in which its cells are worked, each from the
 * student's own earlier values. The same walk scores a reading and marks under the best. */
#ifndef NUMTRACE_MARKING_TABLES_WALK_H
#define NUMTRACE_MARKING_TABLES_WALK_H

#include "learning/slips.h"
#include "marking/tables/attempt.h"

/* An entry of the student's table, and when it is judged. */
typedef struct {
    CellId turn, cell;
    const Written *written;
    size_t row, column; /* the student's; the row is ABSENT for one of empty fields */
    int64_t ours;       /* our row */
    bool repeat;        /* the cell was written before, so this is copied and not worked */
} Spot;

typedef struct {
    size_t agreed, right, mistakes;
    bool unanswered;
} ColumnTally;

typedef struct {
    size_t agreed;
    bool reaches_ours; /* some entry lies in a row that our table has */
    bool stray;        /* it lies below, and does not go on by the same rules */
} RowTally;

/* What is known of a cell. */
enum {
    CELL_WRITTEN = 1, /* somewhere in the student's table */
    CELL_MOVED = 2,   /* its believed value is not the trace's */
    CELL_TAINTED = 4, /* because of a mistake */
    CELL_UNSURE = 8   /* what the student should have there is not known */
};

typedef struct {
    Attempt *attempt;
    Model *model;
    Marks *marks; /* NULL while a reading is only scored */
    Beliefs beliefs;
    VECTOR(Spot) spots;
    unsigned char *states; /* by cell */
    bool *covered, *moved; /* by our row */
    ColumnTally *columns;
    RowTally *rows;
    int64_t zero_row; /* ours at which the student's table has reached 0, or INT64_MAX */
    bool verbatim, deviated;
    size_t line; /* of the entry at hand */
    mpz_t value; /* likewise */
} Walk;

/* Sets the attempt's tally. Returns the work that it took. */
size_t walk_score(Attempt *attempt);
/* False if an entry may not be what the student wrote or meant. */
bool walk_mark(Attempt *attempt, Marks *marks, Problem *problem);

/* For the files that share the work. */

/* In follow.c. A state is a union of what is known of a cell. */
unsigned walk_state_of_sources(const Walk *walk, CellId id);
void walk_believe(Walk *walk, CellId id, mpz_srcptr value, unsigned state);
/* What a cell's formula makes of the believed values, or NULL. */
mpz_srcptr walk_derive(Walk *walk, CellId id);
/* Believes that, if the cell's sources are not the trace's. */
void walk_follow(Walk *walk, CellId id);
/* Whether a cell is a quotient; and, unless `nearest` is NULL, whether no other is nearer. */
bool walk_is_quotient(Walk *walk, CellId id, mpz_srcptr nearest);
/* Where a quotient is not written, another one shows only in what is worked from it. Believes the
 * one that gives the value at hand, in that state, if there is one. */
bool walk_infer_quotient(Walk *walk, CellId id, unsigned inferred);

/* In spots.c: fills `spots` in order, and what is known of the cells and rows beforehand. */
void walk_list_spots(Walk *walk);
/* Tallies the rows that are missing or too many. */
void walk_close_rows(Walk *walk);

/* In findings.c. All but the first do nothing while a reading is only scored. */
bool walk_check_trusted(Walk *walk, const Spot *spot, FieldKind kind, Problem *problem);
/* `derived` says whether the cell's formula has a value from the student's own. */
void walk_report(Walk *walk, FindingKind kind, const Spot *spot, bool derived);
void walk_report_row(Walk *walk, FindingKind kind, int64_t ours, size_t line);
void walk_leave_unread(Walk *walk, size_t line, const char *why);

#endif
