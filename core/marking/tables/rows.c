/* Pairs a student's rows with ours. They go in order, unless the count is off and what a row holds
 * shows that one was skipped or put in. */
#include <stdlib.h>
#include <string.h>

#include "marking/tables/attempt.h"

/* Keeps the search for a row's partner linear. Empty rows in the file reach further. */
enum { LONGEST_SKIP = 16 };

typedef struct {
    size_t agreeing, differing; /* of the entries that are filled in */
    bool labelled, mislabelled; /* one that --blank gives agrees, or differs */
} RowFit;

static RowFit fit_of(const Attempt *attempt, size_t theirs, size_t ours)
{
    const Model *model = attempt->model;
    RowFit fit = {0};
    mpz_t value;
    mpz_init(value);
    for (size_t c = 0; theirs < attempt->tableau->height && c < attempt->tableau->width; c++) {
        const Written *written = tableau_at(attempt->tableau, theirs, c);
        const Role role = attempt->roles[c];
        const int64_t row = (int64_t)ours + role.shift;
        if (role.column == ABSENT || written->kind == FIELD_EMPTY || row >= (int64_t)model->rows)
            continue;
        const bool agrees = attempt_agrees(attempt, &model->trace, written, role, row, value);
        const bool label = !model_asks(model, model_entry(model, row, role.column).cell);
        fit.agreeing += agrees;
        fit.differing += !agrees;
        fit.labelled |= label && agrees;
        fit.mislabelled |= label && !agrees;
    }
    mpz_clear(value);
    return fit;
}

/* How far the number of a row is from that of ours; 0 if it has none. */
static int64_t offset_of(const Attempt *attempt, size_t row, size_t column)
{
    const Model *model = attempt->model;
    const char *text = tableau_at(attempt->tableau, row, column)->text;
    const CellId id = model_entry(model, (int64_t)row, model->index).cell;
    mpz_t value;
    mpz_init(value);
    const bool read = field_read(value, text, tableau_numerals(attempt->tableau)) == FIELD_NUMBER;
    mpz_sub(value, value, trace_cell(&model->trace, id)->value);
    const int64_t offset = read && mpz_fits_sint_p(value) ? mpz_get_si(value) : 0;
    mpz_clear(value);
    return offset;
}

/* Rows that start at 1 for 0 are numbered otherwise, unless it is row 0 that was left out. */
static void find_numbering(Attempt *attempt, bool skipping)
{
    const size_t rows = attempt->model->rows, shared = MIN(rows, attempt->tableau->height);
    size_t column = 0;
    while (column < attempt->tableau->width &&
           attempt->roles[column].column != attempt->model->index)
        column++;
    attempt->renumbered = 0;
    if (attempt->model->index == ABSENT || column == attempt->tableau->width || shared < 2)
        return;
    int64_t offset = offset_of(attempt, 0, column);
    const int64_t second = offset_of(attempt, 1, column),
                  last = offset_of(attempt, shared - 1, column);
    if (offset != second && offset != last)
        offset = !skipping && shared > 2 && second == last ? second : 0;
    const size_t if_skipped = skipping && offset > 0 && (size_t)offset < rows
                                  ? fit_of(attempt, 0, (size_t)offset).agreeing
                                  : 0;
    attempt->renumbered = offset;
    if (fit_of(attempt, 0, 0).agreeing < if_skipped)
        attempt->renumbered = 0;
}

static bool ends_in_zero_row(const Attempt *attempt)
{
    const Tableau *tableau = attempt->tableau;
    for (size_t c = 0; tableau->height && attempt->model->ends != ABSENT && c < tableau->width; c++)
        if (attempt->roles[c].column == attempt->model->ends && attempt->roles[c].shift == 0)
            return strcmp(tableau_at(tableau, tableau->height - 1, c)->text, "0") == 0;
    return false;
}

/* How many rows, up to `spare`, were passed over before this one. */
static size_t rows_skipped(const Attempt *attempt, size_t theirs, size_t ours, size_t spare)
{
    const RowFit here = fit_of(attempt, theirs, ours);
    const size_t empty = attempt->tableau->rows[theirs].empty_before;
    size_t skipped = 0, most = here.agreeing;
    if (empty && empty <= spare && fit_of(attempt, theirs, ours + empty).agreeing > most)
        return empty;
    for (size_t skip = 1; here.differing && skip <= MIN(spare, LONGEST_SKIP); skip++) {
        const RowFit there = fit_of(attempt, theirs, ours + skip);
        const bool by_label = here.mislabelled && there.labelled && !there.mislabelled;
        const bool by_values = there.differing == 0 && there.agreeing > 1;
        if ((by_label || by_values || skip <= empty) && there.agreeing > most) {
            most = there.agreeing;
            skipped = skip;
        }
    }
    return skipped;
}

static bool is_put_in(const Attempt *attempt, size_t theirs, size_t ours)
{
    const RowFit here = fit_of(attempt, theirs, ours), next = fit_of(attempt, theirs + 1, ours);
    return next.agreeing > here.agreeing &&
           (next.differing == 0 || (here.mislabelled && next.labelled && !next.mislabelled));
}

void attempt_pair_rows(Attempt *attempt, bool skipping)
{
    const size_t rows = attempt->model->rows, height = attempt->tableau->height;
    const size_t filled = height - ends_in_zero_row(attempt);
    find_numbering(attempt, skipping);
    for (size_t theirs = 0, ours = 0; theirs < height; theirs++) {
        const size_t waiting = MAX(filled - MIN(filled, theirs), 1), left = rows - MIN(rows, ours);
        if (skipping && left && waiting > left && is_put_in(attempt, theirs, ours)) {
            attempt->rows[theirs] = ABSENT;
            continue;
        }
        if (skipping && waiting < left)
            ours += rows_skipped(attempt, theirs, ours, left - waiting);
        attempt->rows[theirs] = ours++;
    }
}

static bool belongs_at(const Attempt *attempt, const Written *written, size_t row, size_t column,
                       mpz_ptr value)
{
    const Role role = attempt->roles[column];
    const int64_t ours = (int64_t)attempt->rows[row] + role.shift;
    if (role.column == ABSENT || ours >= (int64_t)attempt->model->rows)
        return role.column != ABSENT || attempt->tableau->columns[column].content != CONTENT_NONE;
    return (written->kind == FIELD_EMPTY ||
            model_entry(attempt->model, ours, role.column).cell != NO_CELL) &&
           attempt_agrees(attempt, &attempt->model->trace, written, role, ours, value);
}

void attempt_settle_loose_rows(const Attempt *attempt)
{
    const Tableau *tableau = attempt->tableau;
    Written *spread = mem_new(tableau->width, sizeof(Written));
    mpz_t value;
    mpz_init(value);
    for (size_t r = 0; r < tableau->height; r++) {
        if (!tableau->rows[r].loose || attempt->rows[r] == ABSENT)
            continue;
        const size_t count = tableau->rows[r].record->count;
        size_t placed = 0;
        for (size_t c = 0; c < tableau->width; c++)
            spread[c] =
                placed < count && belongs_at(attempt, tableau_at(tableau, r, placed), r, c, value)
                    ? *tableau_at(tableau, r, placed++)
                    : (Written){"", tableau->rows[r].line, FIELD_EMPTY};
        tableau->rows[r].loose = placed < count;
        if (placed == count)
            memcpy(tableau_at(tableau, r, 0), spread, tableau->width * sizeof(Written));
    }
    mpz_clear(value);
    free(spread);
}
