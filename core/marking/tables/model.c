#include "marking/tables/model.h"

#include <stdlib.h>
#include <string.h>

enum { FURTHER_ROWS = 12, WIDEST_CONTINUED = 16, DEEPEST_COPIED = 8, OPENING_ROWS = 2 };

Entry model_entry(const Model *model, int64_t row, size_t column)
{
    return row < 0 || (size_t)row >= model->all_rows
               ? (Entry){0}
               : *tabulation_at(&model->table, (size_t)row, column);
}

bool model_holds_number(const Model *model, CellId id)
{
    return id != NO_CELL && trace_cell(&model->trace, id)->kind != CELL_WORDS;
}

bool model_is_further(const Model *model, CellId id)
{
    return id >= model->source->cells.count;
}

bool model_asks(const Model *model, CellId id)
{
    const Cell *cell = trace_cell(&model->trace, id);
    for (size_t i = 0; id != NO_CELL && cell->kind == CELL_WORDS && i < cell->phrase.count; i++)
        if (model_asks(model, cell->phrase.cells[i]))
            return true;
    return id != NO_CELL && cell->worked;
}

const Formula *model_formula(Model *model, CellId id)
{
    const Cell *cell = trace_cell(&model->trace, id);
    if (!model->formulas[id] && id != NO_CELL && cell->kind == CELL_FORMULA)
        model->formulas[id] = formula_compile(&model->arena, cell->phrase.text);
    return model->formulas[id];
}

void model_write(Text *out, const Model *model, const Trace *trace, int64_t row, size_t column)
{
    const Entry entry = model_entry(model, row, column);
    if (entry.cell == NO_CELL)
        text_add(out, entry.label ? entry.label : "");
    else
        setter_set_datum(model->setter, out, trace, entry.cell,
                         model->table.columns.items[column].digits);
}

static void survey_column(Model *model, size_t column)
{
    Traits traits = {.regular = true};
    bool numbers = model->rows > 0 && strcmp(model->table.columns.items[column].key, "i") == 0;
    const char *rule = NULL;
    for (size_t r = 0; r < model->rows; r++) {
        const Entry entry = model_entry(model, (int64_t)r, column);
        const Cell *cell = trace_cell(&model->trace, entry.cell);
        const bool number = model_holds_number(model, entry.cell);
        traits.words |= number ? trace_cell_base(&model->trace, entry.cell) != DECIMAL
                               : entry.cell != NO_CELL || entry.label;
        traits.negative |= number && mpz_sgn(cell->value) < 0;
        numbers &= number && cell->kind == CELL_GIVEN;
        if (r < OPENING_ROWS && r + OPENING_ROWS < model->rows)
            continue;
        traits.regular &=
            number && cell->kind == CELL_FORMULA && (!rule || strcmp(rule, cell->phrase.text) == 0);
        rule = number ? cell->phrase.text : NULL;
    }
    model->traits[column] = traits;
    model->index = numbers ? column : model->index;
    model->ends = model->table.columns.items[column].ends_at_zero ? column : model->ends;
}

typedef struct {
    Model *model;
    VECTOR(CellId) below; /* by cell: the one that plays its part a row lower, if that is known */
    CellId recent;        /* cells from this one on were made for the last row */
} Continuation;

static CellId add_further(Continuation *continuation, Cell cell)
{
    Model *model = continuation->model;
    cell.value = model->zero;
    cell.panel = NO_PANEL;
    VECTOR_PUSH(model->trace.cells, cell);
    VECTOR_PUSH(continuation->below, NO_CELL);
    return (CellId)model->trace.cells.count - 1;
}

/* A cell whose rule cannot be carried a row down gives one that is only there to be filled. */
static CellId cell_below(Continuation *continuation, CellId id, int depth)
{
    Model *model = continuation->model;
    if (continuation->below.items[id] != NO_CELL)
        return continuation->below.items[id];
    Cell cell = *trace_cell(&model->trace, id);
    const bool placed = cell.panel == model->panel || model_is_further(model, id);
    if (depth && !placed && (id < continuation->recent || cell.phrase.count == 0))
        return id;
    bool moves = false;
    if (cell.kind == CELL_FORMULA && depth < DEEPEST_COPIED &&
        !(depth && id < continuation->recent)) {
        const CellId *above = cell.phrase.cells;
        cell.phrase.cells = arena_new(&model->arena, cell.phrase.count + 1, sizeof(CellId));
        for (size_t i = 0; i < cell.phrase.count; i++) {
            cell.phrase.cells[i] = cell_below(continuation, above[i], depth + 1);
            moves |= cell.phrase.cells[i] != above[i];
        }
        cell.phrase.i += cell.phrase.i != NO_INDEX;
    }
    const CellId made = add_further(
        continuation, moves ? cell : (Cell){.kind = CELL_FOUND, .phrase = phrase_of("")});
    continuation->below.items[id] = made;
    return made;
}

static void add_row(Continuation *continuation)
{
    Model *model = continuation->model;
    const size_t columns = model->table.columns.count;
    const int64_t last = (int64_t)model->all_rows - 1;
    for (size_t c = 0; c < columns; c++) {
        const CellId id = model_entry(model, last, c).cell;
        const CellId made =
            model_holds_number(model, id)
                ? cell_below(continuation, id, 0)
                : add_further(continuation, (Cell){.kind = CELL_FOUND, .phrase = phrase_of("")});
        VECTOR_PUSH(model->table.entries, (Entry){.cell = made});
    }
    model->all_rows++;
}

static void continue_table(Model *model)
{
    Continuation continuation = {.model = model};
    do
        VECTOR_PUSH(continuation.below, NO_CELL);
    while (continuation.below.count < model->trace.cells.count);
    for (int64_t r = 0; r + 1 < (int64_t)model->rows; r++) {
        for (size_t c = 0; c < model->table.columns.count; c++) {
            const CellId id = model_entry(model, r, c).cell,
                         next = model_entry(model, r + 1, c).cell;
            if (model_holds_number(model, id) && model_holds_number(model, next))
                continuation.below.items[id] = next;
            continuation.recent = MAX(continuation.recent, id + 1);
        }
    }
    for (size_t r = 0; r < FURTHER_ROWS; r++)
        add_row(&continuation);
    free(continuation.below.items);
}

static Trace with_own_cells(const Trace *trace)
{
    Trace copy = *trace;
    copy.cells.items = mem_new(trace->cells.count, sizeof(Cell));
    copy.cells.capacity = trace->cells.count;
    memcpy(copy.cells.items, trace->cells.items, trace->cells.count * sizeof(Cell));
    return copy;
}

Model *model_new(const Trace *trace, size_t panel, const Setter *setter)
{
    Model *model = mem_new(1, sizeof *model);
    *model = (Model){.source = trace,
                     .panel = panel,
                     .setter = setter,
                     .trace = with_own_cells(trace),
                     .ends = ABSENT,
                     .index = ABSENT};
    mpz_inits(model->zero, model->modulus, NULL);
    tabulate(&model->table, trace, panel, setter);
    const size_t columns = model->table.columns.count;
    model->rows = model->all_rows = tabulation_rows(&model->table);
    model->names = headings_of(&model->table, trace, setter);
    model->traits = mem_new(columns, sizeof(Traits));
    for (size_t c = 0; c < columns; c++)
        survey_column(model, c);
    if (model->rows && trace->panels.items[panel].column_count && columns <= WIDEST_CONTINUED)
        continue_table(model);
    model->own = with_own_cells(&model->trace);
    model->formulas = mem_new(model->trace.cells.count, sizeof(Formula *));
    return model;
}

void model_free(Model *model)
{
    free(model->trace.cells.items);
    free(model->own.cells.items);
    free(model->traits);
    free(model->formulas);
    tabulation_clear(&model->table);
    headings_clear(&model->names);
    arena_clear(&model->arena);
    mpz_clears(model->zero, model->modulus, NULL);
    free(model);
}
