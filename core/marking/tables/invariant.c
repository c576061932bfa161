#include "marking/tables/invariant.h"

#include <string.h>

#include "asking/request.h"

typedef struct {
    const Tableau *tableau;
    const Model *model;
    const Invariant *invariant;
    size_t columns[MAX_INVARIANT_COLUMNS]; /* the student's */
    mpz_t values[MAX_INVARIANT_COLUMNS], right, before, worth;
    mpz_srcptr row[MAX_INVARIANT_COLUMNS];
} Ledger;

const Invariant *invariant_of(const Model *model)
{
    return model->panel == model->source->main_panel ? model->source->method->invariant : NULL;
}

static const Cell *our_cell(const Ledger *ledger, size_t row, size_t k)
{
    const Model *model = ledger->model;
    return trace_cell(&model->trace,
                      model_entry(model, (int64_t)row, ledger->invariant->columns[k]).cell);
}

/* By its heading; with no header, the next one that starts as ours does. */
static size_t find_column(Ledger *ledger, size_t k)
{
    const Tableau *tableau = ledger->tableau;
    for (size_t c = tableau->headed || k == 0 ? 0 : ledger->columns[k - 1] + 1; c < tableau->width;
         c++) {
        const Named named = headings_find(&ledger->model->names, tableau->columns[c].heading);
        if (tableau->headed ? named.column == ledger->invariant->columns[k]
                            : field_read(ledger->worth, tableau_at(tableau, 0, c)->text,
                                         tableau_numerals(tableau)) == FIELD_NUMBER &&
                                  mpz_cmp(ledger->worth, our_cell(ledger, 0, k)->value) == 0)
            return c;
    }
    return ABSENT;
}

/* An entry that is left empty keeps the value above it. Returns the least legible kind. */
static FieldKind read_row(Ledger *ledger, size_t row)
{
    FieldKind worst = ledger->tableau->rows[row].loose ? FIELD_OTHER : FIELD_NUMBER;
    for (size_t k = 0; k < ledger->invariant->count && worst != FIELD_OTHER; k++) {
        const FieldKind kind =
            field_read(ledger->worth, tableau_at(ledger->tableau, row, ledger->columns[k])->text,
                       tableau_numerals(ledger->tableau));
        if (kind == FIELD_NUMBER || kind == FIELD_WORKED)
            mpz_set(ledger->values[k], ledger->worth);
        else
            worst = kind == FIELD_EMPTY ? FIELD_EMPTY : FIELD_OTHER;
    }
    return worst;
}

static void write_row(Text *out, const Ledger *ledger)
{
    for (const char *c = ledger->invariant->shown; *c; c++) {
        if (*c == '@')
            digits_write(out, ledger->values[*++c - '1'], DECIMAL);
        else if (*c == '*' && !ledger->model->setter->ascii)
            text_add(out, "·");
        else
            text_add_char(out, *c);
    }
}

/* The step that leaves the last row that the student's table shares with ours. */
static void point_at_step(Marks *marks, Finding *finding, const Ledger *ledger, size_t shared)
{
    const Trace *trace = ledger->model->source;
    const StepNumber step = ledger->model->table.steps.items[MIN(shared, ledger->model->rows - 1)];
    Text command = {0};
    trace_write_command(trace, true, &command);
    finding->command = marks_keep(marks, &command);
    finding->step = step - (StepNumber)MIN(trace->preface.count, step);
}

static void report(Marks *marks, const Ledger *ledger, FindingKind kind, size_t row, bool defined,
                   size_t shared)
{
    Finding *finding = marks_find(marks, kind, ledger->tableau->rows[row].line);
    if (!finding)
        return;
    Text text = {0};
    text_add_count(&text, finding->row = row + 1);
    finding->row_name = marks_keep(marks, &text);
    if (kind == FINDING_UNANSWERED) {
        size_t k = 0;
        while (tableau_at(ledger->tableau, row, ledger->columns[k])->kind != FIELD_EMPTY)
            k++;
        text_add(&text, ledger->model->table.columns.items[ledger->invariant->columns[k]].key);
        finding->column = marks_keep(marks, &text);
        return;
    }
    write_row(&text, ledger);
    if (defined) {
        text_add(&text, " is ");
        digits_write(&text, ledger->worth, DECIMAL);
        text_add(&text, kind == FINDING_MISTAKE && row ? ", but the row before is "
                                                       : ", but the problem's is ");
        digits_write(&text, kind == FINDING_MISTAKE ? ledger->before : ledger->right, DECIMAL);
    } else {
        text_add_format(&text, " has no value: %s", ledger->invariant->needs);
    }
    finding->why = marks_keep(marks, &text);
    if (kind == FINDING_MISTAKE)
        point_at_step(marks, finding, ledger, shared);
}

static bool is_our_row(const Ledger *ledger, size_t row)
{
    for (size_t k = 0; k < ledger->invariant->count; k++)
        if (mpz_cmp(ledger->values[k], our_cell(ledger, row, k)->value) != 0)
            return false;
    return true;
}

static void mark_rows(Marks *marks, Ledger *ledger)
{
    enum { ROWS_AHEAD = 32 };
    const Invariant *invariant = ledger->invariant;
    bool comparable = true, erred = false;
    Coverage coverage = {0};
    for (size_t r = 0, shared = 0; r < ledger->tableau->height; r++) {
        const FieldKind kind = read_row(ledger, r);
        const bool defined = invariant->worth(ledger->worth, ledger->row);
        const bool right = defined && mpz_cmp(ledger->worth, ledger->right) == 0;
        const bool follows =
            erred && (!comparable || (defined && mpz_cmp(ledger->worth, ledger->before) == 0));
        marks->asked += r ? invariant->count : 0;
        coverage.needed += r > 0;
        coverage.sound += r > 0 && kind != FIELD_OTHER && kind != FIELD_EMPTY && (right || follows);
        coverage.regiven |= r == 0 && !right;
        if (kind == FIELD_OTHER) {
            marks_raise(marks, ledger->tableau->rows[r].line, LINE_UNREAD);
        } else if (right) {
            marks->right += r ? invariant->count : 0;
            marks_raise(marks, ledger->tableau->rows[r].line, LINE_RIGHT);
        } else if (kind == FIELD_EMPTY) {
            report(marks, ledger, FINDING_UNANSWERED, r, defined, shared);
            continue;
        } else {
            report(marks, ledger, follows ? FINDING_FOLLOWS : FINDING_MISTAKE, r, defined, shared);
            erred = true;
        }
        if (kind == FIELD_OTHER)
            continue;
        comparable = defined;
        mpz_set(ledger->before, ledger->worth);
        for (size_t ours = shared; !erred && ours < MIN(ledger->model->rows, shared + ROWS_AHEAD);
             ours++)
            shared = is_our_row(ledger, ours) ? ours + 1 : shared;
    }
    if (!invariant->is_last(ledger->row)) {
        marks->needs_answer = true;
        coverage.needed = MAX(coverage.needed + 1, ledger->model->rows);
    }
    marks_offer_coverage(marks, coverage);
}

bool invariant_mark(Marks *marks, const Tableau *tableau, const Model *model)
{
    Ledger ledger = {.tableau = tableau, .model = model, .invariant = invariant_of(model)};
    if (!ledger.invariant)
        return false;
    const size_t count = ledger.invariant->count;
    bool found = tableau->height > 0;
    mpz_inits(ledger.right, ledger.before, ledger.worth, NULL);
    for (size_t k = 0; k < count; k++) {
        mpz_init_set(ledger.values[k], our_cell(&ledger, 0, k)->value);
        ledger.row[k] = ledger.values[k];
        found = found && (ledger.columns[k] = find_column(&ledger, k)) != ABSENT;
    }
    if (found) {
        ledger.invariant->worth(ledger.right, ledger.row);
        mpz_set(ledger.before, ledger.right);
        mark_rows(marks, &ledger);
    }
    for (size_t k = 0; k < count; k++)
        mpz_clear(ledger.values[k]);
    mpz_clears(ledger.right, ledger.before, ledger.worth, NULL);
    return found;
}
