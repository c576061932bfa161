#include "marking/tables/notes.h"

#include <stdlib.h>
#include <string.h>

#include "asking/request.h"
#include "marking/tables/search.h"

enum { MOST_COLUMNS_NAMED = 24 };

void notes_add(Marks *marks, Text *note)
{
    if (note->length == 0)
        return;
    text_add_char(note, '.');
    const char *kept = marks_keep(marks, note);
    VECTOR_PUSH(marks->notes, kept);
}

static void name_column(Text *out, const Tableau *tableau, size_t column)
{
    if (*tableau->columns[column].heading)
        text_add(out, excerpt(tableau->columns[column].heading).text);
    else
        text_add_format(out, "%s %zu", tableau->turned ? "row" : "column", column + 1);
}

static void describe_role(Text *out, const Attempt *attempt, size_t column)
{
    const Role role = attempt->roles[column];
    const char *key = attempt->model->table.columns.items[role.column].key;
    const int rows = abs(role.shift);
    name_column(out, attempt->tableau, column);
    text_add_format(out, " is %s%s", role.signs == SIGNS_TURNED ? "minus " : "", key);
    if (role.signs == SIGNS_DROPPED)
        text_add(out, " without its sign");
    if (rows)
        text_add_format(out, " written %d row%s %s", rows, rows > 1 ? "s" : "",
                        role.shift < 0 ? "lower" : "higher");
}

static void describe_reading(Marks *marks, const Attempt *attempt)
{
    const Tableau *tableau = attempt->tableau;
    const Model *model = attempt->model;
    Text roles = {0}, note = {0};
    for (size_t c = 0; c < MIN(tableau->width, (size_t)MOST_COLUMNS_NAMED); c++) {
        const Role role = attempt->roles[c];
        const Named named = attempt->named[c];
        if (role.column == ABSENT || (named.column == role.column && !role.shift && !role.signs &&
                                      named.match == MATCH_EXACT))
            continue;
        text_add(&roles, roles.length ? "; " : ": ");
        describe_role(&roles, attempt, c);
    }
    if (attempt->nearest)
        text_add_format(&roles, "%seach quotient is the nearest", roles.length ? "; " : ": ");
    if (roles.length || !model->assigned || tableau->turned) {
        text_add_format(&note, "The table on line %u was read%s as that of ", tableau->first_line,
                        tableau->turned ? ", on its side," : "");
        trace_write_command(model->source, true, &note);
        if (model->panel != model->source->main_panel)
            text_add_format(&note, " --panel %zu", model->panel + 1);
        text_add(&note, text_string(&roles));
    }
    notes_add(marks, &note);
    text_clear(&roles);
}

/* A column that may well be one of ours, gone wrong, leaves the work in doubt. */
static void describe_unknown(Marks *marks, const Attempt *attempt)
{
    const Tableau *tableau = attempt->tableau;
    Text note = {0};
    for (size_t c = 0; c < MIN(tableau->width, (size_t)MOST_COLUMNS_NAMED); c++) {
        const Role role = attempt->roles[c];
        const bool named = attempt->named[c].match >= MATCH_SYNONYM;
        const bool unknown = attempt_is_unknown(attempt, c);
        if (unknown || (role.column == ABSENT && tableau->columns[c].content == CONTENT_WORDS)) {
            text_add(&note, note.length ? ", " : "Columns not recognised, and not marked: ");
            name_column(&note, tableau, c);
        }
        if (unknown ? named || search_finds_likeness(attempt, c)
                    : role.signs == SIGNS_DROPPED && named) {
            const size_t line =
                tableau->turned ? tableau_at(tableau, 0, c)->line : tableau->first_line;
            Text margin = {0};
            name_column(&margin, tableau, c);
            text_add(&margin, unknown ? " was not marked" : " has no minus signs");
            marks_raise(marks, line, LINE_UNREAD);
            marks_note_line(marks, line, &margin);
        }
    }
    notes_add(marks, &note);
}

static void describe_left_out(Marks *marks, const Attempt *attempt)
{
    const Model *model = attempt->model;
    bool *present = mem_new(model->table.columns.count, sizeof(bool));
    Text note = {0};
    for (size_t c = 0; c < attempt->tableau->width; c++)
        if (attempt->roles[c].column != ABSENT)
            present[attempt->roles[c].column] = true;
    for (size_t c = 0; c < model->table.columns.count; c++)
        if (!present[c])
            text_add_format(&note, "%s%s",
                            note.length ? ", " : "Columns left out, and not marked: ",
                            model->table.columns.items[c].key);
    notes_add(marks, &note);
    free(present);
}

void notes_describe(Marks *marks, const Attempt *attempt)
{
    const Tableau *tableau = attempt->tableau;
    Text note = {0};
    describe_reading(marks, attempt);
    describe_unknown(marks, attempt);
    if (attempt->model->assigned && attempt_is_verbatim(attempt))
        describe_left_out(marks, attempt);
    if (attempt->renumbered)
        text_add_format(&note,
                        "The rows are numbered from another start: i here is i %c %jd"
                        " in the formulas",
                        attempt->renumbered > 0 ? '-' : '+', imaxabs(attempt->renumbered));
    notes_add(marks, &note);
    if (tableau->stretch.totalled)
        text_add_format(&note, "The sums on line %u are not marked", tableau->last_line);
    notes_add(marks, &note);
    const size_t last = tableau->height ? tableau->rows[tableau->height - 1].line : 0;
    if (last && attempt->model->ends != ABSENT && marks->lines.items[last - 1].mark == LINE_PASSED)
        text_add_format(&note, "The last row, on line %zu, is optional, and is not marked", last);
    notes_add(marks, &note);
}
