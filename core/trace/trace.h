/* The record of one run of an algorithm. Everything that numtrace shows is read from it.
 *
 * Cells hold values and how they came about. Panels arrange cells in rows. Steps, numbered from
 * 1, put them in order: each cell, row and mark carries the number of the step that made it, so
 * the state at step k is whatever has a number up to k. */
#ifndef NUMTRACE_TRACE_TRACE_H
#define NUMTRACE_TRACE_TRACE_H

#include <gmp.h>

#include "numbers/digits.h"
#include "support/memory.h"
#include "support/text.h"
#include "trace/preface.h"

typedef struct Method Method;

typedef uint32_t CellId;
typedef uint32_t StepNumber;

enum { NO_CELL = 0, NO_INDEX = -1, NO_PANEL = UINT16_MAX, MAX_COUNTERS = 4, MAX_BASES = 4 };

/* Words or mathematics in the notation of notation.h, with the cells it refers to. */
typedef struct {
    const char *text; /* NULL: no phrase */
    CellId *cells;
    uint32_t count;
    int32_t i, j; /* what i and j stand for in subscripts, or NO_INDEX */
} Phrase;

typedef enum {
    CELL_GIVEN,   /* an input or a label; the phrase is its name */
    CELL_FORMULA, /* the value of the phrase, a formula over the cells it reads */
    CELL_FOUND,   /* found by looking or counting; the phrase is "name: how" */
    CELL_WORDS    /* no value; the phrase is what it shows */
} CellKind;

typedef enum {
    MARK_NONE,
    MARK_ANSWER, /* the value that was being looked for */
    MARK_CHOSEN  /* picked out from among its neighbours */
} Mark;

/* Which other members of its class would do for a cell whose formula ends in "mod m". */
typedef enum {
    LEEWAY_NONE,
    LEEWAY_RESIDUE, /* the negative one nearest 0, as −1 for m − 1 */
    LEEWAY_CLASS    /* any */
} Leeway;

typedef struct {
    mpz_srcptr value;
    Phrase phrase;
    StepNumber step, marked_at;
    uint32_t row;   /* with `panel`, its home: the first place where it was put */
    uint16_t panel; /* or NO_PANEL */
    CellKind kind : 4;
    Mark mark : 4;
    unsigned base : 4; /* which of the trace's bases it is written in */
    bool worked : 1;   /* a student would work it out, rather than be given it */
    bool decides : 1;  /* words that a student would choose, so a blank leaves them out */
    Leeway leeway : 2;
} Cell;

/* What makes a value right for a cell where the method made one choice of several. */
typedef struct {
    Phrase claims; /* in the language of formula.h; {0} is the cell */
    bool prime;    /* it must be prime as well */
} Condition;

typedef enum {
    ASK_USUALLY,
    ASK_NEVER, /* bookkeeping: a counter, or a check */
    ASK_COPY   /* it repeats another cell, but knowing which is the point */
} AskWhen;

/* How practice puts the cells of one formula to a student. The words are phrases over the cell's
 * sources, and any may be NULL. */
typedef struct {
    const char *formula; /* how the cells' phrase starts; NULL ends a list */
    const char *ask;     /* "the remainder of {0} on division by {1}" */
    const char *hint;    /* a sentence, given in place of the formula */
    const char *ours;    /* a sentence on why we go on with this value, when another is right */
    AskWhen when;
    bool of_step; /* the words are over the cells of the step's sentence instead */
    bool letter;  /* the value is a digit of base 36 that stands for a letter */
} Cue;

typedef enum {
    PANEL_TABLE,
    PANEL_EQUATIONS,
    PANEL_MATRICES, /* equations whose lines hold matrices */
    PANEL_GRID,
    PANEL_PAPER,
    PANEL_TREE
} PanelKind;

typedef enum {
    ROW_PLAIN,
    ROW_NODE,    /* tree: a call, with the rows up to `end` below it */
    ROW_CARRIES, /* paper: small digits above a row */
    ROW_RULE     /* paper: a line under its places */
} RowKind;

typedef struct {
    /* Its cells are the row's slots: a table's columns, or paper's places from the right. Only
     * rows of equations, matrices and trees have text. */
    Phrase phrase;
    StepNumber step;
    CellId note;     /* words in the right margin */
    CellId lead;     /* paper: what stands before the digits, such as + or a divisor */
    uint32_t shift;  /* paper: the place of slot 0 */
    uint32_t parent; /* tree: the node above; row 0 is the root */
    uint32_t end;    /* tree node: the first row that is not below it */
    RowKind kind;
    bool starts_group;
    /* It is only shown: no data, blank sheet or count of rows has it, and nobody is asked for it.
     */
    bool aside;
} Row;

typedef struct {
    const char *key;     /* in JSON and CSV */
    const char *heading; /* mathematics */
    bool left;           /* words, set flush left */
    bool digits;         /* the heading names the base: values are bare digits, in exports too */
    bool ends_at_zero;   /* the next row would have 0 here, and some courses write that row too */
} Column;

/* A run of like marks on the grid: first, first + stride, ... Each is a step of its own. */
typedef struct {
    uint32_t first, stride, count;
    StepNumber step; /* of the first mark */
    CellId by;
    unsigned counter;
    const char *again; /* the sentence for a number that was struck before */
} Run;

typedef struct {
    uint32_t number;
    StepNumber step;
} Kept;

/* The numbers from `first` to `last`, of which some get struck out and some are kept. */
typedef struct {
    uint32_t first, last;
    const char *kept_word; /* what a kept number is, for the legend */
    VECTOR(Run) runs;
    VECTOR(Kept) kept; /* ascending */
} Grid;

typedef struct {
    PanelKind kind;
    Phrase title;
    StepNumber step;
    const Column *columns; /* of a table; or names for the slots of like equations */
    size_t column_count;
    const char *alignment; /* of the fields between & signs: a letter l or r for each */
    VECTOR(Row) rows;
    bool concludes; /* its words or its shape tell the answer, so a blank view leaves it out */
} Panel;

typedef struct {
    uint16_t panel;
    uint32_t row; /* on the grid, a number */
} RowRef;

typedef struct {
    Phrase sentence;
    RowRef focus;        /* the row last written to; its panel is NO_PANEL before there is one */
    const Phrase *opens; /* the command of a sub-computation, or NULL */
    StepNumber number;   /* a run's record stands for `count` steps from here */
    uint32_t iteration;
    CellId first_cell, end_cell;             /* the cells that it writes */
    int32_t run;                             /* or NO_INDEX */
    uint32_t line;                           /* of the pseudocode, from 0 */
    uint64_t counts[MAX_COUNTERS], bit_cost; /* so far, this record included */
} Step;

typedef enum {
    RESULT_NULL,
    RESULT_TRUTH,
    RESULT_CELL,
    RESULT_DIGITS, /* a cell, written in its base */
    RESULT_LIST,
    RESULT_KEPT /* the numbers kept on the grid */
} ResultKind;

typedef struct {
    const char *name;
    ResultKind kind;
    bool truth;
    const CellId *cells;
    size_t count;
    size_t width; /* of a list of lists; 0 for a flat list */
} Result;

/* What theory says about a count. */
typedef struct {
    unsigned counter;
    CellId most; /* NO_CELL for a comparison that is no upper bound */
    Phrase phrase;
} Bound;

typedef struct {
    const Method *method;
    Words inputs;    /* as read, in decimal */
    Text arguments;  /* as read, with their options: they make this trace again */
    Preface preface; /* what its first steps were made from, if it was asked in other words */
    VECTOR(Cell) cells;
    VECTOR(Condition) conditions; /* in the order of their cells */
    VECTOR(const Cue *) cues;     /* static lists */
    VECTOR(Panel) panels;
    size_t main_panel;
    size_t row_count; /* of all panels */
    Grid grid;        /* of the one grid panel, if there is one */
    VECTOR(Step) steps;
    StepNumber last_step;
    VECTOR(Result) results;
    Phrase answer, check;
    VECTOR(Bound) bounds;
    Base bases[MAX_BASES];
    uint64_t factorising; /* the Effort of finding factors that no step shows being found */
    Arena arena;
} Trace;

void trace_free(Trace *trace);
/* The memory that it takes. */
size_t trace_bytes(const Trace *trace);

/* A phrase with no cells, such as a heading or a line of pseudocode. */
Phrase phrase_of(const char *text);

/* How many of the rows above row `r` are not asides. */
size_t panel_rows_before(const Panel *panel, size_t r);

/* In a tree: the first row that is not below row `r`, and whether `r` is its parent's last. */
uint32_t tree_row_after(const Row *rows, uint32_t r);
bool tree_row_is_last(const Row *rows, uint32_t r);

const Cell *trace_cell(const Trace *trace, CellId id);
Base trace_cell_base(const Trace *trace, CellId id);
/* NULL if the cell has none. */
const Condition *trace_condition(const Trace *trace, CellId id);
/* The first that fits the cell; an empty one if none does. */
Cue trace_cue(const Trace *trace, CellId id);
/* Whether a formula only repeats another cell. */
bool trace_cell_is_copy(const Trace *trace, CellId id);

/* The record that holds a step, for 1 ≤ number ≤ last_step. */
const Step *trace_step(const Trace *trace, StepNumber number);
/* The last step of a record: its own number unless it is a run. */
StepNumber trace_step_end(const Trace *trace, const Step *step);
/* The next step that ends an iteration, and the previous one. */
StepNumber trace_next_iteration(const Trace *trace, StepNumber number);
StepNumber trace_previous_iteration(const Trace *trace, StepNumber number);
uint64_t trace_count(const Trace *trace, StepNumber number, unsigned counter);
/* The counted operations so far, each weighed by its counter's Cost. */
uint64_t trace_bit_cost(const Trace *trace, StepNumber number);
/* Appends the command line of a step's sub-computation. False if it has none. */
bool trace_sub_command(const Trace *trace, const Step *step, Text *command);
/* The same, only to be read: a number of more than `longest` digits shows its ends. */
bool trace_sub_command_briefly(const Trace *trace, const Step *step, size_t longest, Text *command);

#endif
