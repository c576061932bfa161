#include "marking/tables/attempt.h"

#include <stdlib.h>
#include <string.h>

#include "reader/normalise.h"

Attempt attempt_new(Model *model, const Tableau *tableau)
{
    Attempt attempt = {.model = model,
                       .tableau = tableau,
                       .named = mem_new(tableau->width, sizeof(Named)),
                       .roles = mem_new(tableau->width, sizeof(Role)),
                       .rows = mem_new(tableau->height + 1, sizeof(size_t))};
    bool *used = mem_new(model->table.columns.count, sizeof(bool));
    for (size_t c = 0; c < tableau->width; c++) {
        Named named = headings_find(&model->names, tableau->columns[c].heading);
        /* Rows may be numbered in any way, unless the heading is ours. */
        if (named.column == model->index &&
            (named.match != MATCH_EXACT || tableau->columns[c].content == CONTENT_WORDS))
            named = (Named){ABSENT, MATCH_NONE};
        const bool plays = named.match >= MATCH_SYNONYM && !used[named.column];
        if (plays)
            used[named.column] = true;
        attempt.named[c] = named;
        attempt.roles[c].column = plays ? named.column : ABSENT;
    }
    free(used);
    attempt_pair_rows(&attempt, false);
    return attempt;
}

static void *copy_of(const void *items, size_t count, size_t size)
{
    return memcpy(mem_new(count, size), items, count * size);
}

Attempt attempt_copy(const Attempt *attempt)
{
    Attempt copy = *attempt;
    copy.named = copy_of(attempt->named, attempt->tableau->width, sizeof(Named));
    copy.roles = copy_of(attempt->roles, attempt->tableau->width, sizeof(Role));
    copy.rows = copy_of(attempt->rows, attempt->tableau->height + 1, sizeof(size_t));
    return copy;
}

void attempt_clear(Attempt *attempt)
{
    free(attempt->named);
    free(attempt->roles);
    free(attempt->rows);
    *attempt = (Attempt){0};
}

bool attempt_is_unknown(const Attempt *attempt, size_t column)
{
    return attempt->roles[column].column == ABSENT &&
           attempt->tableau->columns[column].content == CONTENT_NUMBERS;
}

bool attempt_is_verbatim(const Attempt *attempt)
{
    size_t named = 0;
    for (size_t c = 0; c < attempt->tableau->width; c++) {
        const Role role = attempt->roles[c];
        if (attempt_is_unknown(attempt, c) ||
            (role.column != ABSENT && (role.column != attempt->named[c].column || role.shift ||
                                       role.signs || attempt->named[c].match < MATCH_SYNONYM)))
            return false;
        named += role.column != ABSENT;
    }
    return named >= MIN(attempt->tableau->width, 2);
}

size_t attempt_roles(const Attempt *attempt)
{
    size_t count = 0;
    for (size_t c = 0; c < attempt->tableau->width; c++)
        count +=
            attempt->roles[c].column != ABSENT && attempt->roles[c].column != attempt->model->index;
    return count;
}

FieldKind attempt_read(const Attempt *attempt, const Written *written, Role role, int64_t row,
                       mpz_ptr value)
{
    const Model *model = attempt->model;
    const CellId id = model_entry(model, row, role.column).cell;
    Numerals numerals = tableau_numerals(attempt->tableau);
    numerals.base = id == NO_CELL ? DECIMAL : trace_cell_base(&model->trace, id);
    numerals.bare = model->table.columns.items[role.column].digits;
    const FieldKind kind = written->kind == FIELD_OTHER && numerals.base == DECIMAL
                               ? FIELD_OTHER
                               : field_read(value, written->text, numerals);
    if (kind != FIELD_NUMBER && kind != FIELD_WORKED)
        return kind;
    if (role.column == model->index)
        (attempt->renumbered < 0 ? mpz_add_ui : mpz_sub_ui)(value, value,
                                                            (uint64_t)imaxabs(attempt->renumbered));
    if (role.signs == SIGNS_TURNED ||
        (role.signs == SIGNS_DROPPED && model_holds_number(model, id) &&
         mpz_sgn(trace_cell(&model->own, id)->value) < 0))
        mpz_neg(value, value);
    return FIELD_NUMBER;
}

static bool same_words(const Setter *setter, const char *typed, const char *right)
{
    Text plain = {0}, a = {0}, b = {0};
    normalise(&plain, right);
    spelling_add(&a, typed + (*typed == '\''), setter);
    spelling_add(&b, text_string(&plain), setter);
    const bool same = same_ignoring_case(text_string(&a), text_string(&b));
    text_clear(&plain);
    text_clear(&a);
    text_clear(&b);
    return same;
}

/* Words may be spelt as CSV has them or as the screen does. */
static bool agrees_in_words(const Model *model, const Trace *trace, int64_t row, size_t column,
                            const char *text)
{
    const CellId id = model_entry(model, row, column).cell;
    Text right = {0};
    model_write(&right, model, trace, row, column);
    bool agrees =
        right.length ? same_words(model->setter, text, right.bytes) : field_is_empty(text);
    if (!agrees && id != NO_CELL) {
        const Setter shown = setter_in(model->setter, false);
        text_truncate(&right, 0);
        setter_set_phrase(&shown, &right, trace, &trace_cell(trace, id)->phrase, false);
        agrees = same_words(model->setter, text, text_string(&right));
    }
    text_clear(&right);
    return agrees;
}

bool attempt_agrees(const Attempt *attempt, const Trace *trace, const Written *written, Role role,
                    int64_t row, mpz_ptr value)
{
    const Model *model = attempt->model;
    const Entry entry = model_entry(model, row, role.column);
    const FieldKind kind = attempt_read(attempt, written, role, row, value);
    const bool number = kind == FIELD_NUMBER;
    if (model_holds_number(model, entry.cell))
        return number && mpz_cmp(value, trace_cell(trace, entry.cell)->value) == 0;
    /* In an empty place, a 0 is a carry of nothing or holds the place, and so does any word. */
    if (entry.cell == NO_CELL && !entry.label)
        return number ? mpz_sgn(value) == 0 : kind == FIELD_EMPTY || kind == FIELD_OTHER;
    Text digits = {0};
    if (number)
        digits_write(&digits, value, DECIMAL);
    const bool agrees =
        agrees_in_words(model, trace, row, role.column, written->text) ||
        (number && agrees_in_words(model, trace, row, role.column, text_string(&digits)));
    text_clear(&digits);
    return agrees;
}
