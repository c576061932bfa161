/* What a method calls to run and record itself. docs/adding-a-method.md is the guide.
 *
 * The recorder does the arithmetic: rec_let evaluates a formula and keeps it as the derivation of
 * the new cell, so a derivation cannot differ from what was computed. rec_step then closes a
 * step, which owns everything recorded since the one before.
 *
 * Any call may end the run, at a limit, and not return. A method therefore owns no memory: it
 * takes arrays from rec_array and GMP integers from rec_integer. */
#ifndef NUMTRACE_TRACE_RECORDER_H
#define NUMTRACE_TRACE_RECORDER_H

#include "support/problem.h"
#include "trace/trace.h"

typedef struct Recorder Recorder;

typedef struct {
    uint16_t panel;
} PanelRef;

/* PHRASE("{0} goes into {1}", b, a): text in the notation of notation.h, and its cells. */
#define PHRASE(...) PHRASE_ENDED(__VA_ARGS__, NO_CELL)
#define PHRASE_ENDED(words, ...)                \
    ((Phrase){.text = (words),                  \
              .cells = (CellId[]){__VA_ARGS__}, \
              .count = sizeof((CellId[]){__VA_ARGS__}) / sizeof(CellId) - 1})

/* Cells. A formula's cells are given in the order in which its variables first appear. */

#define rec_let(rec, ...) rec_let_phrase(rec, PHRASE(__VA_ARGS__))
CellId rec_let_phrase(Recorder *rec, Phrase formula);
/* An input or a label. The name may say what it is: "b: the base". */
CellId rec_given(Recorder *rec, const char *name, mpz_srcptr value);
CellId rec_given_small(Recorder *rec, const char *name, int64_t value);
/* A value that no formula gives: rec_found(rec, p, "p: the first number left after {0}", q). */
#define rec_found(rec, value, ...) rec_found_phrase(rec, value, PHRASE(__VA_ARGS__))
#define rec_found_small(rec, value, ...) rec_found_small_phrase(rec, value, PHRASE(__VA_ARGS__))
CellId rec_found_phrase(Recorder *rec, mpz_srcptr value, Phrase how);
CellId rec_found_small_phrase(Recorder *rec, int64_t value, Phrase how);
/* A cell of prose, which may hold mathematics and other cells. */
#define rec_words(rec, ...) rec_words_phrase(rec, PHRASE(__VA_ARGS__))
CellId rec_words_phrase(Recorder *rec, Phrase words);
/* Words or a sign that would give the work away on a blank: the rule that applies, or ≢. A row may
 * hold one. */
CellId rec_decision(Recorder *rec, const char *words);
/* Has a cell written in a base, and returns it. A formula takes the base of its first cell. */
CellId rec_in_base(Recorder *rec, CellId cell, Base base);
void rec_mark(Recorder *rec, CellId cell, Mark mark);
/* What i and j mean in the subscripts recorded from now on; NO_INDEX leaves a letter as it is. */
void rec_index(Recorder *rec, int64_t i, int64_t j);

/* Where other values are as right as the method's own. Each returns the cell. */

/* Of a formula that ends in "mod m": −1 will do for m − 1, and so on. */
CellId rec_residue(Recorder *rec, CellId cell);
/* The same, where every member of the class will do, as for an inverse. */
CellId rec_any_residue(Recorder *rec, CellId cell);
/* Any value will do of which the claims hold, with the cell as {0}:
 * rec_any(rec, "{1}*{0} ≡ 1 (mod {2})", y, a, m). They must hold of the method's own value too, and
 * are declared in their cells' order. */
#define rec_any(rec, ...) rec_any_condition(rec, (Condition){.claims = PHRASE(__VA_ARGS__)})
CellId rec_any_condition(Recorder *rec, Condition condition);
/* Any prime that divides n will do. */
CellId rec_any_prime_factor(Recorder *rec, CellId cell, CellId n);
/* Any u and v with a·u + b·v = d will do. */
void rec_any_bezout(Recorder *rec, CellId a, CellId u, CellId b, CellId v, CellId d);

/* Gives practice its words for some formulas, wherever they are in the trace. The list is static.
 */
void rec_cues(Recorder *rec, const Cue *cues);

mpz_srcptr rec_value(const Recorder *rec, CellId cell);
int64_t rec_small(const Recorder *rec, CellId cell);
int rec_sign(const Recorder *rec, CellId cell);
int rec_compare(const Recorder *rec, CellId a, CellId b);
bool rec_equals(const Recorder *rec, CellId cell, int64_t value);

/* Panels, shown in the order they are made. The first table, or else the fullest panel, is the
 * main one unless rec_main names another. A title may be "". */

#define rec_table(rec, columns, ...) \
    rec_table_phrase(rec, columns, COUNT_OF(columns), PHRASE(__VA_ARGS__))
PanelRef rec_table_phrase(Recorder *rec, const Column *columns, size_t count, Phrase title);
/* `alignment` has a letter, l or r, for each field of the lines. */
#define rec_equations(rec, alignment, ...) \
    rec_panel(rec, PANEL_EQUATIONS, alignment, PHRASE(__VA_ARGS__))
#define rec_matrices(rec, alignment, ...) \
    rec_panel(rec, PANEL_MATRICES, alignment, PHRASE(__VA_ARGS__))
#define rec_paper(rec, ...) rec_panel(rec, PANEL_PAPER, "", PHRASE(__VA_ARGS__))
#define rec_tree(rec, ...) rec_panel(rec, PANEL_TREE, "", PHRASE(__VA_ARGS__))
PanelRef rec_panel(Recorder *rec, PanelKind kind, const char *alignment, Phrase title);
/* Equations that all have one shape are a table to a spreadsheet: this names its columns. */
void rec_name_slots(Recorder *rec, PanelRef table, const Column *columns, size_t count);
void rec_main(Recorder *rec, PanelRef panel);
/* Marks a panel that would give the answer away even with its cells empty, and returns it. */
PanelRef rec_conclusion(Recorder *rec, PanelRef panel);

/* An empty row of a table. */
RowRef rec_row(Recorder *rec, PanelRef table);
/* A line of mathematics. Slots given as NO_CELL are filled in later steps. A line with no &
 * stands outside the alignment. */
#define rec_line(rec, panel, ...) rec_line_phrase(rec, panel, PHRASE(__VA_ARGS__))
RowRef rec_line_phrase(Recorder *rec, PanelRef panel, Phrase line);
/* A line of a tree, under which later lines hang until rec_close_node. */
#define rec_node(rec, tree, ...) rec_node_phrase(rec, tree, PHRASE(__VA_ARGS__))
RowRef rec_node_phrase(Recorder *rec, PanelRef tree, Phrase line);
void rec_close_node(Recorder *rec, RowRef node);
/* A row on paper over `count` places, the rightmost of which is place `shift` and slot 0. */
RowRef rec_places(Recorder *rec, PanelRef paper, RowKind kind, size_t shift, size_t count);
/* What stands just left of a row on paper: rec_words(rec, "$+$"), say. */
void rec_lead(Recorder *rec, RowRef row, CellId words);
/* Sets a row apart from those above it. */
void rec_group(Recorder *rec, RowRef row);
/* Makes a row of a table or of equations an aside (see Row), once this step has filled it. The
 * cells whose home it is are not work, so the method must not go on from them. */
void rec_aside(Recorder *rec, RowRef row);
#define rec_note(rec, row, ...) rec_note_phrase(rec, row, PHRASE(__VA_ARGS__))
void rec_note_phrase(Recorder *rec, RowRef row, Phrase note);

bool rec_has_note(const Recorder *rec, RowRef row);

/* Has the screen follow this row in the step being recorded, and not the one last written to. */
void rec_focus(Recorder *rec, RowRef row);

/* Fills a slot and returns what is in it: the cell, or a copy if the cell already stands
 * elsewhere or would show too early. */
CellId rec_put(Recorder *rec, RowRef row, size_t slot, CellId cell);
/* rec_let and rec_put in one. */
#define rec_set(rec, row, slot, ...) rec_put(rec, row, slot, rec_let(rec, __VA_ARGS__))
CellId rec_get(const Recorder *rec, RowRef row, size_t slot);
/* The row where a cell was first put. */
RowRef rec_home(const Recorder *rec, CellId cell);

/* The grid: at most one in a trace. */

void rec_grid(Recorder *rec, uint32_t first, uint32_t last, const char *kept_word);
void rec_keep(Recorder *rec, uint32_t number);

typedef struct {
    CellId first, stride, count; /* count ≥ 1 */
    unsigned counter;
    const char *again; /* the sentence for a number already struck */
} Strikes;

/* Closes a run of steps that strike one number each. Its sentences may use {m} for that number,
 * {k} for m / stride and {f} for the stride that struck it first. Cells recorded since the last
 * step appear with the last mark. */
#define rec_strikes(rec, line, strikes, ...) \
    rec_strikes_phrase(rec, line, strikes, PHRASE(__VA_ARGS__))
void rec_strikes_phrase(Recorder *rec, unsigned line, Strikes strikes, Phrase sentence);

/* Steps. `line` counts the method's pseudocode from 0. */

#define rec_step(rec, line, ...) rec_step_phrase(rec, line, PHRASE(__VA_ARGS__))
void rec_step_phrase(Recorder *rec, unsigned line, Phrase sentence);
/* The step being recorded starts an iteration. */
void rec_iteration(Recorder *rec);
/* The step being recorded rests on another algorithm: rec_opens(rec, "inverse {0} {1}", a, m). */
#define rec_opens(rec, ...) rec_opens_phrase(rec, PHRASE(__VA_ARGS__))
void rec_opens_phrase(Recorder *rec, Phrase command);

/* Counts one operation on a and b (or NO_CELL), weighed by its counter's cost. */
void rec_count(Recorder *rec, unsigned counter, CellId a, CellId b);
/* Counts many operations on numbers of `bits` bits. */
void rec_count_many(Recorder *rec, unsigned counter, uint64_t times, size_t bits);
/* Whether a method may take a theorem's word for costly work. The trace must come out the same. */
bool rec_is_searching(const Recorder *rec);
/* Factors were found with this much Effort, and no steps. */
void rec_factorised(Recorder *rec, uint64_t effort);

/* The end. Results, bounds and the check come first; rec_answer closes the last step. */

void rec_result(Recorder *rec, const char *name, CellId cell); /* NO_CELL gives null */
void rec_result_digits(Recorder *rec, const char *name, CellId cell);
void rec_result_truth(Recorder *rec, const char *name, bool truth);
/* With a width, a list of lists of that length. */
void rec_result_list(Recorder *rec, const char *name, const CellId *cells, size_t count,
                     size_t width);
void rec_result_kept(Recorder *rec, const char *name);
/* What theory says of a count. `most` is a value it cannot exceed, or NO_CELL. */
#define rec_bound(rec, counter, most, ...) rec_bound_phrase(rec, counter, most, PHRASE(__VA_ARGS__))
void rec_bound_phrase(Recorder *rec, unsigned counter, CellId most, Phrase phrase);
/* Prose holding at least one claim about numbers (see formula.h), evaluated when it is shown. */
#define rec_check(rec, ...) rec_check_phrase(rec, PHRASE(__VA_ARGS__))
void rec_check_phrase(Recorder *rec, Phrase check);
#define rec_answer(rec, line, ...) rec_answer_phrase(rec, line, PHRASE(__VA_ARGS__))
void rec_answer_phrase(Recorder *rec, unsigned line, Phrase answer);

/* Ends the run with a message that names the cause and the way forward. */
_Noreturn void rec_refuse(Recorder *rec, ProblemKind kind, const char *format, ...) PRINTF_LIKE(3);
/* Refuses now, as the recorder would later, if the run will take more than LIMIT_STEPS steps. */
void rec_expect_steps(Recorder *rec, uint64_t steps);
/* Likewise, if the trace will take more than LIMIT_TRACE_BYTES. algorithms/forecast.h reckons it.
 */
void rec_expect_bytes(Recorder *rec, uint64_t bytes);
/* Ends the run, naming a limit, such as "40 bases", and what the method suggests instead. */
_Noreturn void recorder_refuse_limit(Recorder *rec, const char *limit);

/* Memory that lasts as long as the run. */

#define rec_array(rec, Type, count) ((Type *)rec_memory(rec, count, sizeof(Type)))
void *rec_memory(Recorder *rec, size_t count, size_t size) __attribute__((returns_nonnull));
mpz_ptr rec_integer(Recorder *rec);

/* A phrase or a formula of any length, built in pieces. Zeroed, it is empty; each piece numbers
 * its own cells from {0}. Pass `draft.phrase` to a function ending in _phrase. */
typedef struct {
    Phrase phrase;
    char *text;
    size_t length, text_room, cell_room;
} Draft;

#define rec_draft(rec, draft, ...) rec_draft_phrase(rec, draft, PHRASE(__VA_ARGS__))
void rec_draft_phrase(Recorder *rec, Draft *draft, Phrase piece);

/* A list of cells of any length. Zeroed, it is empty. */
typedef struct {
    CellId *items;
    size_t count, capacity;
} CellList;

void rec_append(Recorder *rec, CellList *list, CellId cell);

#endif
