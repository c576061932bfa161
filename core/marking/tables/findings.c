/* Puts what a walk finds into the marks. */
#include <string.h>

#include "asking/request.h"
#include "marking/tables/walk.h"
#include "trace/explain.h"

enum { LONGEST_SHOWN = 60 };

static const char *keep_string(Walk *walk, const char *string)
{
    return arena_copy_string(&walk->marks->arena, string, strlen(string));
}

/* As the student would write it: in their numbering, and with their signs. */
static void write_entry(Text *out, const Walk *walk, const Trace *trace, int64_t row, Role role)
{
    const Model *model = walk->model;
    const CellId id = model_entry(model, row, role.column).cell;
    if (role.column == model->index) {
        const CellId first = model_entry(model, 0, role.column).cell;
        text_add_format(out, "%" PRId64,
                        walk->attempt->renumbered +
                            (model_is_further(model, id)
                                 ? mpz_get_si(trace_cell(&model->trace, first)->value) + row
                                 : mpz_get_si(trace_cell(&model->trace, id)->value)));
        return;
    }
    Text plain = {0};
    model_write(&plain, model, trace, row, role.column);
    const char *text = text_string(&plain);
    text_add(out, role.signs == SIGNS_TURNED && is_digit(*text) && *text != '0' ? "-" : "");
    text_add(out, text + (role.signs && *text == '-'));
    text_clear(&plain);
}

static Finding *find_in_row(Walk *walk, FindingKind kind, int64_t row, size_t line)
{
    const Attempt *attempt = walk->attempt;
    Finding *finding = marks_find(walk->marks, kind, line);
    if (!finding || row < 0)
        return finding;
    Text name = {0};
    for (size_t c = 0; c < attempt->tableau->width && !name.length; c++) {
        if (walk->model->index != ABSENT && attempt->roles[c].column == walk->model->index) {
            text_add(&name, "i = ");
            write_entry(&name, walk, &walk->model->trace, row, attempt->roles[c]);
        }
    }
    if (!name.length)
        text_add_count(&name, (uint64_t)row + 1);
    finding->row = (size_t)row + 1;
    finding->row_name = marks_keep(walk->marks, &name);
    return finding;
}

void walk_report_row(Walk *walk, FindingKind kind, int64_t ours, size_t line)
{
    if (walk->marks)
        find_in_row(walk, kind, ours, line);
}

void walk_leave_unread(Walk *walk, size_t line, const char *why)
{
    if (!walk->marks || !line || line > walk->marks->lines.count)
        return;
    Text note = {0};
    text_add(&note, walk->marks->lines.items[line - 1].mark < LINE_UNREAD ? why : "");
    marks_raise(walk->marks, line, LINE_UNREAD);
    marks_note_line(walk->marks, line, &note);
}

static const char *derivation(Walk *walk, const Trace *trace, CellId id)
{
    Setter setter = *walk->model->setter;
    setter.longest = LONGEST_SHOWN;
    Spans spans = {0};
    Text text = {0};
    explain_cell(&spans, trace, id);
    setter.set(&setter, &text, trace, &spans);
    return marks_keep(walk->marks, &text);
}

/* The plain command has no preface, so its steps are counted from after that. */
static void point_at_step(Walk *walk, Finding *finding, CellId id)
{
    const Trace *trace = walk->model->source;
    const StepNumber step =
        id == NO_CELL || model_is_further(walk->model, id) ? 0 : trace_cell(trace, id)->step;
    Text command = {0};
    trace_write_command(trace, true, &command);
    finding->command = marks_keep(walk->marks, &command);
    finding->step = step - (StepNumber)MIN(trace->preface.count, step);
}

static void explain(Walk *walk, Finding *finding, const Spot *spot, bool derived)
{
    const Model *model = walk->model;
    const Role role = walk->attempt->roles[spot->column];
    const CellId id = spot->cell;
    /* Where the student has rightly gone another way, our own values are beside the point. */
    const bool own = model_is_further(model, id) ||
                     (walk->states[id] & (CELL_MOVED | CELL_TAINTED)) == CELL_MOVED;
    Text right = {0};
    write_entry(&right, walk, own ? &model->own : &model->trace, spot->ours, role);
    finding->right = marks_keep(walk->marks, &right);
    finding->written = keep_string(walk, spot->written->text);
    if (own && finding->kind == FINDING_FOLLOWS) {
        text_add_format(&right, "%s, in a row that the right table does not have",
                        finding->written);
        finding->why = marks_keep(walk->marks, &right);
    }
    if (!model_holds_number(model, id) || role.column == model->index)
        return;
    const char *theirs = derived && !spot->repeat ? derivation(walk, &model->own, id) : NULL;
    finding->formula = own ? theirs : derivation(walk, &model->trace, id);
    finding->own_formula = !own && theirs && strcmp(theirs, finding->formula) != 0 ? theirs : NULL;
}

void walk_report(Walk *walk, FindingKind kind, const Spot *spot, bool derived)
{
    if (!walk->marks)
        return;
    const Attempt *attempt = walk->attempt;
    const Role role = attempt->roles[spot->column];
    Finding *finding = find_in_row(walk, kind, spot->ours - role.shift, spot->written->line);
    if (!finding)
        return;
    const char *heading = attempt->tableau->columns[spot->column].heading;
    finding->column = keep_string(walk, walk->verbatim || !*heading
                                            ? walk->model->table.columns.items[role.column].key
                                            : excerpt(heading).text);
    if (kind == FINDING_UNANSWERED)
        return;
    explain(walk, finding, spot, derived);
    if (kind != FINDING_MISTAKE)
        return;
    point_at_step(walk, finding, spot->cell);
    if (model_holds_number(walk->model, spot->cell) && model_asks(walk->model, spot->cell) &&
        !model_is_further(walk->model, spot->cell) && !spot->repeat &&
        attempt_read(attempt, spot->written, role, spot->ours, walk->value) == FIELD_NUMBER)
        finding->misconception = misconception_of_cell(&walk->beliefs, spot->cell, walk->value);
}

/* Whether the entry and the next are more likely one number, which should be `right`. */
static bool is_split(const Walk *walk, const Spot *spot, const char *right)
{
    const Tableau *tableau = walk->attempt->tableau;
    const Record *record = tableau->rows[spot->row].record;
    const size_t place = tableau->columns[spot->column].place;
    if (!record || !tableau_may_be_split(tableau, record, place))
        return false;
    const size_t headings = tableau->headed ? tableau->stretch.header->width : tableau->narrowest;
    Text joined = {0};
    text_add(&joined, spot->written->text);
    text_add(&joined,
             field_text(tableau->records, record_find(tableau->records, record, place + 1)));
    const bool split =
        record->width > MAX(headings, tableau->narrowest) ||
        (record->width > MIN(headings, tableau->narrowest) && starts_with(right, joined.bytes));
    text_clear(&joined);
    return split;
}

/* Refuses an entry that is wrong as it stands, but may not be what the student wrote or meant. */
bool walk_check_trusted(Walk *walk, const Spot *spot, FieldKind kind, Problem *problem)
{
    const Model *model = walk->model;
    const Tableau *tableau = walk->attempt->tableau;
    const Role role = walk->attempt->roles[spot->column];
    const Column *column = &model->table.columns.items[role.column];
    Text right = {0}, plain = {0};
    model_write(&right, model, &model->own, spot->ours, role.column);
    if (kind == FIELD_NUMBER) {
        digits_write(&plain, walk->value,
                     column->digits ? trace_cell_base(&model->trace, spot->cell) : DECIMAL);
        if (field_is_rounded(text_string(&plain), text_string(&right)))
            kind = FIELD_ROUNDED;
    }
    const bool split = is_split(walk, spot, text_string(&right));
    text_clear(&right);
    text_clear(&plain);
    if (split)
        return tableau_refuse_split(tableau, tableau->rows[spot->row].record,
                                    tableau->columns[spot->column].place, problem);
    return !field_doubt(kind) ||
           problem_set(problem, PROBLEM_INPUT, "Line %u, column %s: '%s' %s", spot->written->line,
                       column->key, excerpt(spot->written->text).text, field_doubt(kind));
}
