/* One reading of a student's table: which entry of a model each of its entries is. */
#ifndef NUMTRACE_MARKING_TABLES_ATTEMPT_H
#define NUMTRACE_MARKING_TABLES_ATTEMPT_H

#include "marking/tables/tableau.h"

typedef enum { SIGNS_KEPT, SIGNS_TURNED, SIGNS_DROPPED, SIGN_WAYS } Signs;

/* What a student's column is. Several may be one of ours, at different shifts: r₁, r₂ and r. */
typedef struct {
    size_t column; /* or ABSENT */
    int shift;     /* it holds what ours does so many rows further down */
    Signs signs;
} Role;

/* What marking finds under a reading. */
typedef struct {
    int64_t score;   /* how well the reading explains the table */
    size_t evidence; /* the part of it that worked cells gave by agreeing */
    size_t asked, right, agreed, follows, mistakes, unanswered, unjudged, missing, extra;
    size_t skipped;      /* of the missing rows, those before the last that is there */
    size_t odd_mistakes; /* in what is given, or where nothing belongs */
    bool weak;           /* a column's mistakes are too many for what shows its meaning */
    bool recombined; /* several mistakes in a row with no quotient: it may be another valid step */
    size_t first_line; /* of the first mistake */
} Tally;

typedef struct {
    Model *model;
    const Tableau *tableau;
    Named *named;       /* by the student's column: what its heading says */
    Role *roles;        /* likewise */
    size_t *rows;       /* by the student's row: ours, or ABSENT for one that was put in */
    int64_t renumbered; /* what the student has added to our numbers of the rows */
    bool nearest;       /* quotients are rounded to the nearest, so remainders may be negative */
    Tally tally;
} Attempt;

/* The reading that the headings alone give, with the rows in order. */
Attempt attempt_new(Model *model, const Tableau *tableau);
Attempt attempt_copy(const Attempt *attempt);
void attempt_clear(Attempt *attempt);

/* Whether every column of numbers is headed as ours is, and is just that. */
bool attempt_is_verbatim(const Attempt *attempt);
/* How many columns have a role, apart from the numbering. */
size_t attempt_roles(const Attempt *attempt);
/* Whether a column holds numbers that have no role. */
bool attempt_is_unknown(const Attempt *attempt, size_t column);

/* Reads an entry as a value for our `row` of that role; FIELD_WORKED counts as FIELD_NUMBER. */
FieldKind attempt_read(const Attempt *attempt, const Written *written, Role role, int64_t row,
                       mpz_ptr value);
/* Whether it says what is there in `trace`, which is the model's `trace` or `own`. Leaves what
 * attempt_read gives in `value`. */
bool attempt_agrees(const Attempt *attempt, const Trace *trace, const Written *written, Role role,
                    int64_t row, mpz_ptr value);

/* In rows.c. Pairs the rows in order; with `skipping`, allows for some left out or put in. */
void attempt_pair_rows(Attempt *attempt, bool skipping);
/* Moves the entries of each loose row to where all of them are right, if there is such a way. */
void attempt_settle_loose_rows(const Attempt *attempt);

#endif
