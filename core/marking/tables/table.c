#include "marking/tables/table.h"

#include <stdlib.h>
#include <string.h>

#include "marking/tables/forms.h"
#include "marking/tables/invariant.h"
#include "marking/tables/notes.h"
#include "marking/tables/search.h"
#include "marking/tables/walk.h"

enum { MOST_TABLES = 64, LEAST_BARE_SIDE = 3 };

/* A table that was not marked. Another way to cut its lines may still make sense of it. */
typedef struct {
    uint32_t first_line, last_line;
    Trust trust;
    bool headed, untried;
} Doubt;

typedef struct {
    Marks *marks;
    Models models;
    Problem *problem;
    VECTOR(Doubt) doubts;
    size_t tables, work;
    bool whole; /* some table is of the problem itself, and not of a part */
    bool refused;
} Marker;

static const Model *assigned_model(const Marker *marker)
{
    const Models *models = &marker->models;
    return models->list.count && models->list.items[0]->assigned ? models->list.items[0] : NULL;
}

/* With the rules and the TeX around them. */
static void take_lines(Marks *marks, size_t first, size_t last)
{
    MarkedLine *lines = marks->lines.items;
    while (first > 1 && !lines[first - 2].taken && forms_is_frame(lines[first - 2].text))
        first--;
    while (last < marks->lines.count && !lines[last].taken && forms_is_frame(lines[last].text))
        last++;
    for (size_t line = first; line <= MIN(last, marks->lines.count); line++)
        lines[line - 1].taken = true;
}

static bool check_something_is_worked(const Attempt *attempt, Problem *problem)
{
    const Model *model = attempt->model;
    const char *wanted = NULL;
    for (size_t c = 0; !attempt->tally.asked && c < model->table.columns.count; c++)
        for (size_t r = 0; r < model->rows; r++)
            if (model_asks(model, model_entry(model, (int64_t)r, c).cell))
                wanted = model->table.columns.items[c].key;
    for (size_t c = 0; wanted && c < attempt->tableau->width; c++)
        for (size_t r = 0; attempt->roles[c].column != ABSENT && r < model->rows; r++)
            if (model_asks(model, model_entry(model, (int64_t)r, attempt->roles[c].column).cell))
                return true;
    return !wanted || problem_set(problem, PROBLEM_INPUT,
                                  "Line %u names only columns that are given, so there is nothing "
                                  "to mark. Add one that is worked out, such as %s.",
                                  attempt->tableau->first_line, wanted);
}

/* A column of checks or of words may be left out. */
static Coverage coverage_of(const Attempt *attempt)
{
    const Model *model = attempt->model;
    const Tally *tally = &attempt->tally;
    size_t left_out = 0, columns = 0;
    for (size_t c = 0; c < model->table.columns.count; c++) {
        size_t asked = 0, vital = 0;
        bool present = false;
        for (size_t r = 0; r < model->rows; r++) {
            const CellId id = model_entry(model, (int64_t)r, c).cell;
            asked += model_asks(model, id);
            vital += model_asks(model, id) && model_holds_number(model, id) &&
                     trace_cue(&model->trace, id).when != ASK_NEVER;
        }
        for (size_t own = 0; own < attempt->tableau->width; own++)
            present |= attempt->roles[own].column == c;
        left_out += present ? 0 : vital;
        columns += present && asked;
    }
    const size_t needed = tally->asked + left_out + tally->missing * columns;
    return (Coverage){
        MIN(tally->right + tally->follows, tally->asked - (tally->mistakes && tally->asked)),
        model->partial ? 2 * needed : needed,
        .own_layout = !model->assigned || !attempt_is_verbatim(attempt),
        .regiven = tally->odd_mistakes > 0};
}

static void mark_reading(Marker *marker, Attempt *attempt)
{
    attempt_settle_loose_rows(attempt);
    marker->refused = !check_something_is_worked(attempt, marker->problem) ||
                      !walk_mark(attempt, marker->marks, marker->problem);
    notes_describe(marker->marks, attempt);
    marks_offer_coverage(marker->marks, coverage_of(attempt));
    marker->whole |= !attempt->model->partial;
}

/* What a spreadsheet has spoilt in a table of our own layout is not explained away. */
static bool check_intact(const Marker *marker, const Tableau *tableau)
{
    Attempt attempt = attempt_new(marker->models.list.items[0], tableau);
    Marks unused = {0};
    const bool intact = walk_mark(&attempt, &unused, marker->problem);
    marks_clear(&unused);
    attempt_clear(&attempt);
    return intact;
}

static bool check_legible(const Marker *marker, const Tableau *tableau, const Attempt *best,
                          Trust trust)
{
    if (!tableau->stretch.expected)
        return trust == TRUST_NONE || best->tableau != tableau ||
               tableau_check_strays(tableau, marker->problem);
    return tableau_check_strays(tableau, marker->problem) &&
           ((trust == TRUST_FULL && attempt_is_verbatim(best)) || check_intact(marker, tableau));
}

static bool takes_short_cuts(const Attempt *best, Trust trust)
{
    const Tally *tally = &best->tally;
    return trust != TRUST_FULL || tally->mistakes || tally->extra || tally->unjudged ||
           (tally->missing && !tally->unanswered && best->tableau->height);
}

static bool mark_by_invariant(Marker *marker, const Tableau *tableau)
{
    if (!invariant_mark(marker->marks, tableau, assigned_model(marker)))
        return false;
    Text note = {0};
    text_add_format(&note,
                    "The table on line %u was marked by what each row is worth, so any short cut "
                    "is allowed",
                    tableau->first_line);
    notes_add(marker->marks, &note);
    marker->whole = true;
    return true;
}

/* Rows of bare numbers may be a matrix or a list, and lined-up equations are working. */
static bool is_surely_a_table(const Marker *marker, const Tableau *tableau)
{
    size_t numbers = 0;
    for (size_t i = 0; i < tableau->height * tableau->width; i++) {
        if (strchr(tableau->entries[i].text, '=') || strstr(tableau->entries[i].text, "≡"))
            return false;
        numbers += tableau->entries[i].kind == FIELD_NUMBER;
    }
    if (tableau->headed)
        return numbers >= (tableau->records->delimiter == ' ' ? 4 : 2);
    const Trace *trace = marker->models.assignment->trace;
    for (size_t p = 0; p < trace->panels.count; p++)
        if (trace->panels.items[p].kind == PANEL_MATRICES ||
            trace->panels.items[p].kind == PANEL_GRID || trace->panels.items[p].kind == PANEL_PAPER)
            return false;
    return MIN(tableau->height, tableau->width) >= LEAST_BARE_SIDE;
}

/* 2 | 240 is a claim, and a number or two on each line may be an answer. */
static bool is_large_enough(const Marks *marks, const Tableau *tableau)
{
    return tableau->headed || tableau->columns[0].content == CONTENT_WORDS ||
           tableau->width >= LEAST_BARE_SIDE ||
           (!strchr(marks->lines.items[tableau->first_line - 1].text, '|') &&
            tableau->height >= LEAST_BARE_SIDE);
}

static void mark_tableau(Marker *marker, const Tableau *tableau)
{
    const Model *assigned = assigned_model(marker);
    Tableau other = {0};
    Attempt best = {0};
    Trust trust =
        marker->tables < MOST_TABLES
            ? search_reading(&best, tableau, tableau_turn(&other, tableau) ? &other : NULL,
                             &marker->models, &marker->work)
            : TRUST_NONE;
    bool marked = false;
    if (!check_legible(marker, tableau, &best, trust)) {
        marker->refused = true;
    } else if (assigned && invariant_of(assigned) && takes_short_cuts(&best, trust)) {
        marked = mark_by_invariant(marker, tableau);
        trust = MIN(trust, TRUST_POOR);
    } else if (trust == TRUST_FULL) {
        mark_reading(marker, &best);
        marked = true;
    }
    if (marked)
        take_lines(marker->marks, tableau->first_line, tableau->last_line);
    else if (trust != TRUST_NONE || is_surely_a_table(marker, tableau))
        VECTOR_PUSH(marker->doubts,
                    (Doubt){tableau->first_line, tableau->last_line, trust, tableau->headed,
                            marker->tables >= MOST_TABLES || marker->work > SEARCH_MOST_WORK});
    marker->tables += marked;
    attempt_clear(&best);
    tableau_clear(&other);
}

/* Clears the records. */
static void mark_records(Marker *marker, Records *records)
{
    Stretch stretch;
    for (size_t next = 0; !marker->refused && stretch_find(&stretch, records, &next, marker->marks,
                                                           assigned_model(marker));) {
        Tableau tableau = {0};
        if (tableau_read(&tableau, records, stretch) && is_large_enough(marker->marks, &tableau))
            mark_tableau(marker, &tableau);
        tableau_clear(&tableau);
    }
    records_clear(records);
}

/* Whether a line that is not taken holds this, and so is worth cutting in another way. */
static bool remains(const Marker *marker, const char *characters)
{
    const Marks *marks = marker->marks;
    for (size_t i = 0; !marker->refused && i < marks->lines.count; i++)
        if (!marks->lines.items[i].taken && strpbrk(marks->lines.items[i].text, characters))
            return true;
    return false;
}

static void mark_every_form(Marker *marker, const char *text)
{
    static void (*const cutters[])(Records *, const Marks *) = {forms_cut_tex, forms_cut_at_bars,
                                                                forms_cut_at_spaces};
    Records records = {0};
    records_parse(&records, text, marker->problem);
    const char usual = records.delimiter;
    if (records.declared)
        marker->marks->lines.items[0].taken = true;
    mark_records(marker, &records);
    for (const char *delimiter = "\t;,"; *delimiter; delimiter++) {
        if (*delimiter != usual && remains(marker, (char[]){*delimiter, '\0'})) {
            records_split(&records, text, *delimiter);
            mark_records(marker, &records);
        }
    }
    for (size_t i = 0; i < COUNT_OF(cutters) && remains(marker, "0123456789"); i++) {
        cutters[i](&records, marker->marks);
        mark_records(marker, &records);
    }
}

static void add_advice(Text *out, const Marker *marker)
{
    enum { MOST_COLUMNS_NAMED = 16 };
    const Model *model = assigned_model(marker);
    for (size_t c = 0; model && c < MIN(model->table.columns.count, (size_t)MOST_COLUMNS_NAMED);
         c++)
        text_add_format(out, "%s %s",
                        c ? "," : ". See that the problem is the right one, or use these columns:",
                        model->table.columns.items[c].key);
}

static void leave_unread(Marker *marker, Doubt doubt, bool first)
{
    static const char *const reasons[] = {
        [TRUST_NONE] = "it is like no table for this problem",
        [TRUST_POOR] = "it fits too poorly to tell mistakes from another layout",
        [TRUST_DISPUTED] = "it can be read in two ways, with the first mistake in different rows"};
    Marks *marks = marker->marks;
    Text note = {0};
    for (size_t line = doubt.first_line; line <= doubt.last_line; line++)
        if (!forms_is_frame(marks->lines.items[line - 1].text))
            marks_raise(marks, line, LINE_UNREAD);
    if (doubt.headed || doubt.trust != TRUST_NONE)
        take_lines(marks, doubt.first_line, doubt.last_line);
    if (marks->notes.count >= MOST_TABLES)
        return;
    text_add_format(&note, "The table on line %u was not marked: %s", doubt.first_line,
                    doubt.untried ? "the file has too much to search" : reasons[doubt.trust]);
    add_advice(&note, marker);
    if (first)
        problem_set(marker->problem, PROBLEM_INPUT, "%s.", note.bytes);
    notes_add(marks, &note);
}

static void settle_doubts(Marker *marker)
{
    bool first = true;
    for (size_t i = 0; i < marker->doubts.count; i++) {
        const Doubt doubt = marker->doubts.items[i];
        const MarkedLine *last = &marker->marks->lines.items[doubt.last_line - 1];
        if (last->taken || last->mark == LINE_UNREAD)
            continue;
        leave_unread(marker, doubt, first);
        first = false;
    }
}

TablesOutcome tables_mark(Marks *marks, const char *text, const Assignment *assignment,
                          const Setter *setter, Problem *problem)
{
    Marker marker = {
        .marks = marks, .models = {.assignment = assignment, .setter = setter}, .problem = problem};
    problem_set(problem, PROBLEM_INPUT, "Nor is there a table.");
    if (assignment->trace->panels.items[assignment->panel].kind == PANEL_GRID) {
        problem_set(problem, PROBLEM_INPUT,
                    "Panel %zu is a grid, which cannot be marked. Choose a table with --panel.",
                    assignment->panel + 1);
    } else if (tabulate_fits(assignment->trace, assignment->panel, problem)) {
        models_widen(&marker.models);
        mark_every_form(&marker, text);
        if (!marker.refused)
            settle_doubts(&marker);
    }
    marks->needs_answer |= marker.tables && !marker.whole;
    models_clear(&marker.models);
    free(marker.doubts.items);
    return marker.refused ? TABLES_REFUSED : marker.tables ? TABLES_MARKED : TABLES_NONE;
}
