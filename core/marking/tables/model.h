/* One of our tables, as something that a student's may be an attempt at.
 *
 * A wrong quotient makes a table longer, and some courses write a row more than we do. So the model
 * goes on below its last row, with cells made by the same rules as those above them. */
#ifndef NUMTRACE_MARKING_TABLES_MODEL_H
#define NUMTRACE_MARKING_TABLES_MODEL_H

#include "marking/tables/headings.h"
#include "trace/formula.h"

typedef struct {
    bool words;    /* not all of it is decimal numbers */
    bool regular;  /* one formula makes it, whatever the values are */
    bool negative; /* somewhere */
} Traits;

typedef struct {
    const Trace *source;
    size_t panel;
    const Setter *setter;
    Trace trace; /* the source with the further cells, which have no value of their own */
    Trace own;   /* the same, with a student's values while their table is walked */
    Tabulation table;
    size_t rows, all_rows;
    Traits *traits;     /* by column */
    size_t ends, index; /* the columns that ends at zero and that numbers the rows, or ABSENT */
    Headings names;
    const Formula **formulas; /* by cell, once compiled */
    Arena arena;
    mpz_t zero;
    /* Set by whoever offers it: */
    bool assigned;  /* it is the very table that was set */
    bool partial;   /* it is of a sub-computation */
    bool euclidean; /* it is Euclid's divisions */
    mpz_t modulus;  /* that its coefficients matter modulo, or 0 */
} Model;

/* For a panel that tabulate_fits. The trace must outlive it. */
Model *model_new(const Trace *trace, size_t panel, const Setter *setter);
void model_free(Model *model);

/* Outside the table, an entry has nothing. */
Entry model_entry(const Model *model, int64_t row, size_t column);
bool model_holds_number(const Model *model, CellId id);
bool model_is_further(const Model *model, CellId id);
/* Whether --blank leaves the cell to the student. */
bool model_asks(const Model *model, CellId id);
/* NULL for a cell of another kind. */
const Formula *model_formula(Model *model, CellId id);
/* Appends an entry as CSV has it. `trace` is the model's `trace` or `own`. */
void model_write(Text *out, const Model *model, const Trace *trace, int64_t row, size_t column);

#endif
