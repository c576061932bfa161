/* Which entries of a table are judged and when, and which of its rows are missing or too many. */
#include <stdlib.h>
#include <string.h>

#include "marking/tables/walk.h"

static const Written nothing = {"", 0, FIELD_EMPTY};

static int by_turn(const void *first, const void *second)
{
    const Spot *a = first, *b = second;
    if (a->turn != b->turn)
        return a->turn < b->turn ? -1 : 1;
    if (a->repeat != b->repeat)
        return a->repeat ? 1 : -1;
    if (a->row != b->row)
        return a->row < b->row ? -1 : 1;
    return (a->column > b->column) - (a->column < b->column);
}

/* A copy is judged once the row above is done, so that its own row is worked from it. An entry with
 * no cell comes with the last of its row. Returns the last cell that the row works out. */
static CellId list_row(Walk *walk, size_t row, size_t ours, CellId above)
{
    const Attempt *attempt = walk->attempt;
    const Model *model = walk->model;
    const size_t first = walk->spots.count;
    const bool loose = row != ABSENT && attempt->tableau->rows[row].loose;
    CellId last = NO_CELL;
    for (size_t c = 0; c < attempt->tableau->width; c++) {
        const Role role = attempt->roles[c];
        Spot spot = {.written = row == ABSENT ? &nothing : tableau_at(attempt->tableau, row, c),
                     .row = row,
                     .column = c,
                     .ours = (int64_t)ours + role.shift};
        if (role.column == ABSENT || spot.ours >= (int64_t)model->all_rows)
            continue;
        if (spot.ours >= 0)
            walk->covered[spot.ours] = true;
        if (row != ABSENT && spot.ours < (int64_t)model->rows && role.column != model->index)
            walk->rows[row].reaches_ours = true;
        spot.cell = model_entry(model, spot.ours, role.column).cell;
        if (loose) {
            walk->states[spot.cell] |= CELL_UNSURE;
            continue;
        }
        spot.repeat = spot.cell != NO_CELL && (walk->states[spot.cell] & CELL_WRITTEN);
        spot.turn = spot.repeat ? MAX(spot.cell, above) : spot.cell;
        last = spot.repeat ? last : MAX(last, spot.cell);
        if (spot.written->kind != FIELD_EMPTY)
            walk->states[spot.cell] |= CELL_WRITTEN;
        if (role.column == model->ends && strcmp(spot.written->text, "0") == 0 &&
            (spot.ours >= (int64_t)model->rows || row + 1 == attempt->tableau->height))
            walk->zero_row = MIN(walk->zero_row, spot.ours);
        VECTOR_PUSH(walk->spots, spot);
    }
    for (size_t i = first; i < walk->spots.count; i++)
        if (walk->spots.items[i].cell == NO_CELL)
            walk->spots.items[i].turn = last;
    return last;
}

static size_t asked_in_row(const Walk *walk, size_t ours, bool *only)
{
    size_t asked = 0;
    *only = true;
    for (size_t c = 0; c < walk->attempt->tableau->width; c++) {
        const size_t column = walk->attempt->roles[c].column;
        const Entry entry =
            column == ABSENT ? (Entry){0} : model_entry(walk->model, (int64_t)ours, column);
        const bool asks = model_asks(walk->model, entry.cell);
        asked += asks;
        *only &= asks || trace_cell(&walk->model->trace, entry.cell)->decides ||
                 (entry.cell == NO_CELL && !entry.label);
    }
    return asked;
}

/* A row of empty fields stands for a row of which --blank gives nothing. */
static void list_empty_rows(Walk *walk, size_t from, size_t to, size_t empty)
{
    for (size_t ours = from; walk->verbatim && empty && ours < MIN(to, walk->model->rows); ours++) {
        bool only = false;
        asked_in_row(walk, ours, &only);
        if (only)
            list_row(walk, ABSENT, ours, NO_CELL);
        empty -= only;
    }
}

void walk_list_spots(Walk *walk)
{
    const Tableau *tableau = walk->attempt->tableau;
    CellId above = NO_CELL;
    size_t next = 0;
    walk->zero_row = INT64_MAX;
    for (size_t r = 0; r < tableau->height; r++) {
        const size_t ours = walk->attempt->rows[r];
        if (ours == ABSENT)
            continue;
        list_empty_rows(walk, next, ours, tableau->rows[r].empty_before);
        above = list_row(walk, r, ours, above);
        next = ours + 1;
    }
    list_empty_rows(walk, next, SIZE_MAX, tableau->empty_after);
    if (walk->spots.count)
        qsort(walk->spots.items, walk->spots.count, sizeof(Spot), by_turn);
}

/* Whether the student's own values give them reason to stop before this row of ours. */
static bool may_stop_before(const Walk *walk, int64_t row)
{
    const Model *model = walk->model;
    for (size_t c = 0; row > 0 && c < model->table.columns.count; c++) {
        const CellId id = model_entry(model, c == model->ends ? row : row - 1, c).cell;
        if (!model_holds_number(model, id) || (model->ends != ABSENT && c != model->ends))
            continue;
        mpz_srcptr value = beliefs_value(&walk->beliefs, id);
        const Cell *cell = trace_cell(&model->trace, id);
        const CellId shown = trace_cell_is_copy(&model->trace, id) ? cell->phrase.cells[0] : id;
        if (c != model->ends ? (walk->states[id] & CELL_MOVED) && mpz_cmpabs_ui(value, 1) <= 0
                             : mpz_sgn(value) == 0 ||
                                   (model->euclidean && mpz_cmpabs_ui(value, 1) == 0 &&
                                    ((walk->states[id] | walk->states[shown]) & CELL_WRITTEN)))
            return true;
    }
    return row >= walk->zero_row;
}

static void find_missing_rows(Walk *walk)
{
    Tally *tally = &walk->attempt->tally;
    int64_t end = (int64_t)walk->model->rows;
    while (end > 0 && !walk->covered[end - 1])
        end--;
    const int64_t reached = end;
    if (end < (int64_t)walk->model->rows && !may_stop_before(walk, end))
        end = (int64_t)walk->model->rows;
    bool begun = false, only = false;
    for (int64_t row = 0; row < end; row++) {
        begun |= walk->covered[row];
        const size_t asked = walk->covered[row] ? 0 : asked_in_row(walk, (size_t)row, &only);
        /* Opening rows that are only given may go without saying. */
        if (walk->covered[row] || (!begun && !asked))
            continue;
        tally->asked += asked;
        tally->missing++;
        tally->skipped += row < reached;
        walk_report_row(walk, FINDING_MISSING_ROW, row, 0);
    }
}

static size_t filled_in_row(const Tableau *tableau, size_t row)
{
    size_t filled = 0;
    for (size_t c = 0; c < tableau->width; c++)
        filled += tableau_at(tableau, row, c)->kind != FIELD_EMPTY;
    return filled;
}

void walk_close_rows(Walk *walk)
{
    Attempt *attempt = walk->attempt;
    const Tableau *tableau = attempt->tableau;
    find_missing_rows(walk);
    for (size_t r = 0; r < tableau->height; r++) {
        const size_t ours = attempt->rows[r], line = tableau->rows[r].line;
        const bool below = ours != ABSENT && !walk->rows[r].reaches_ours;
        const bool extra =
            ours == ABSENT || walk->rows[r].stray ||
            (below && (ours >= walk->model->all_rows || (int64_t)ours > walk->zero_row));
        /* One number under a table is its total or its answer. */
        const bool total = below && r + 1 == tableau->height && tableau->width > 2 &&
                           filled_in_row(tableau, r) == 1;
        if (tableau->rows[r].loose) {
            walk_leave_unread(walk, line, "its columns are unclear: put - in each empty place");
        } else if (extra && !total && walk->verbatim && !walk->deviated) {
            attempt->tally.extra++;
            walk_report_row(walk, FINDING_EXTRA_ROW, -1, line);
        } else if (extra && !total) {
            attempt->tally.extra++;
            walk_leave_unread(walk, line, "not a row of this table");
        }
    }
}
