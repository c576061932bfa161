/* Judges the numbers of a sheet in the order in which they are worked, with follow-through. */
#include <stdlib.h>
#include <string.h>

#include "asking/request.h"
#include "learning/accepting.h"
#include "marking/lines/working.h"
#include "marking/sheets/filled.h"
#include "reader/number.h"
#include "trace/explain.h"

enum { LONGEST_SHOWN = 60, SPARE_LIMBS = 4, MOST_EXCUSES = 200, LONGEST_CHAIN = 1000 };

typedef enum { ENTRY_RIGHT, ENTRY_EMPTY, ENTRY_FOLLOWS, ENTRY_MISTAKE } EntryMark;

/* One slot of the sheet. A cell may stand in several: it is worked once, and copied after that. */
typedef struct {
    CellId cell, turn; /* it is judged once the cell `turn` has been worked */
    StepNumber step;
    size_t line, slot;
    uint16_t column;
    bool copy;
    const char *written; /* NULL if it is empty */
    mpz_ptr value;       /* NULL if it is no number in its base */
    EntryMark verdict;
} Entry;

typedef enum {
    CELL_SOUND,
    CELL_SPOILT, /* it comes from a mistake */
    CELL_ADRIFT  /* likewise, and through something that has no formula, so its value is unknown */
} Standing;

typedef struct {
    FilledSheet *sheet;
    const Trace *trace;
    VECTOR(Entry) entries;
    Beliefs beliefs;
    Standing *standings; /* by cell */
    Arena arena;
} Judge;

static bool names_its_base(const Judge *judge, const Entry *entry)
{
    const Mould *mould = judge->sheet->lines[entry->line].mould;
    return mould_is_row(mould, PANEL_PAPER) ||
           (entry->column &&
            judge->trace->panels.items[mould->line->panel].columns[entry->column - 1].digits);
}

static bool read_in(mpz_ptr value, const char *text, Base base)
{
    return integer_read_in_base(value, text, base, NULL, &(Problem){0}) ||
           (base == DECIMAL && mpz_set_str(value, text, DECIMAL) == 0); /* longer than an input */
}

/* A column that does not name its base may be filled in in decimal. */
static void read_entry(Judge *judge, Entry *entry, const Filling *filling,
                       const Particles *particles)
{
    Text text = {0};
    text_add(&text, filling->negative ? "-" : "");
    for (size_t i = filling->start; i < filling->start + filling->length; i++)
        text_add_bytes(&text, particles->text.bytes + i, particles->text.bytes[i] != ',');
    entry->written = arena_copy_string(&judge->arena, text.bytes, text.length);
    text_clear(&text);
    mpz_ptr value = arena_new(&judge->arena, 1, sizeof *value);
    mpz_init(value);
    const Base base = filling->base ? filling->base : trace_cell_base(judge->trace, entry->cell);
    const bool in_decimal =
        (base == DECIMAL || (!filling->base && entry->column && !names_its_base(judge, entry))) &&
        mpz_set_str(value, entry->written, DECIMAL) == 0 &&
        mpz_cmp(value, trace_cell(judge->trace, entry->cell)->value) == 0;
    const bool as_printed = !in_decimal && base <= LARGEST_LETTER_BASE &&
                            mpz_set_str(value, entry->written, (int)base) == 0;
    if (in_decimal || as_printed || read_in(value, entry->written, base))
        entry->value = value;
    else
        mpz_clear(value);
}

static void gather(Judge *judge)
{
    FilledSheet *sheet = judge->sheet;
    Particles particles = {0};
    LineFit fit = {0};
    for (size_t at = 0; at < sheet->count; at++) {
        const Mould *mould = sheet->lines[at].mould;
        if (!mould || mould_is_row(mould, PANEL_GRID))
            continue;
        filled_cut(sheet, at, mould->how, &particles);
        fit_line(&fit, mould, &particles);
        filled_take(sheet, at,
                    fit.claims_more                                             ? LINE_UNREAD
                    : fit.fillings.count || mould->line->role >= PRINTED_RESULT ? LINE_RIGHT
                    : mould->line->role == PRINTED_ROW                          ? LINE_GIVEN
                                                                                : LINE_PASSED);
        for (size_t slot = 0; slot < fit.fillings.count; slot++) {
            Entry entry = {.cell = mould->line->cells[slot],
                           .step = mould->line->step,
                           .line = at,
                           .slot = slot,
                           .column = fit.fillings.items[slot].column};
            if (fit.fillings.items[slot].length)
                read_entry(judge, &entry, &fit.fillings.items[slot], &particles);
            VECTOR_PUSH(judge->entries, entry);
        }
    }
    free(fit.fillings.items);
    particles_clear(&particles);
}

static int compare(size_t a, size_t b)
{
    return (a > b) - (a < b);
}

static int by_place(const void *first, const void *second)
{
    const Entry *a = first, *b = second;
    return a->line != b->line ? compare(a->line, b->line) : compare(a->slot, b->slot);
}

static int by_step(const void *first, const void *second)
{
    const Entry *a = first, *b = second;
    return a->step != b->step ? compare(a->step, b->step) : by_place(a, b);
}

static int by_turn(const void *first, const void *second)
{
    const Entry *a = first, *b = second;
    return a->turn != b->turn ? compare(a->turn, b->turn) : by_step(a, b);
}

static void sort(Judge *judge, int (*order)(const void *, const void *))
{
    if (judge->entries.count)
        qsort(judge->entries.items, judge->entries.count, sizeof(Entry), order);
}

/* A copy is made just before the step that writes its row, which then works from it. */
static void give_turns(Judge *judge)
{
    bool *seen = mem_new(judge->trace->cells.count, sizeof(bool));
    sort(judge, by_step);
    for (size_t i = 0; i < judge->entries.count; i++) {
        Entry *entry = &judge->entries.items[i];
        const Step *step = trace_step(judge->trace, MAX(entry->step, 1));
        const bool prose = judge->sheet->lines[entry->line].mould->line->panel == NO_PANEL;
        const CellId before = prose ? (CellId)judge->trace->cells.count : step->first_cell;
        entry->copy = seen[entry->cell];
        entry->turn = entry->copy && before ? MAX(entry->cell, before - 1) : entry->cell;
        seen[entry->cell] = true;
    }
    free(seen);
}

/* A value out of all proportion is not carried forward: it could fill the memory. */
static void believe(Judge *judge, CellId id, mpz_srcptr value, Standing standing)
{
    mpz_srcptr right = trace_cell(judge->trace, id)->value;
    const bool huge = mpz_size(value) > 2 * mpz_size(right) + SPARE_LIMBS;
    beliefs_set(&judge->beliefs, id, huge ? right : value);
    judge->standings[id] =
        standing == CELL_SPOILT && !huge && mpz_cmp(value, right) == 0 ? CELL_SOUND : standing;
}

static void follow(Judge *judge, CellId id)
{
    const Cell *cell = trace_cell(judge->trace, id);
    Standing standing = CELL_SOUND;
    for (size_t i = 0; i < cell->phrase.count; i++)
        standing = MAX(standing, judge->standings[cell->phrase.cells[i]]);
    if (standing != CELL_SOUND && cell->kind != CELL_FORMULA)
        standing = CELL_ADRIFT;
    if (cell->value)
        believe(judge, id, beliefs_follow(&judge->beliefs, id), standing);
}

static EntryMark weigh(Judge *judge, const Entry *entry)
{
    const Standing standing = judge->standings[entry->cell];
    if (!entry->value)
        return entry->written ? ENTRY_MISTAKE : ENTRY_EMPTY;
    if (mpz_cmp(entry->value, trace_cell(judge->trace, entry->cell)->value) == 0)
        return ENTRY_RIGHT;
    if (standing == CELL_ADRIFT ||
        mpz_cmp(entry->value, beliefs_value(&judge->beliefs, entry->cell)) == 0 ||
        (!entry->copy && cell_accepts(&judge->beliefs, entry->cell, entry->value)))
        return standing == CELL_SOUND ? ENTRY_RIGHT : ENTRY_FOLLOWS;
    return ENTRY_MISTAKE;
}

static const char *derivation(const Judge *judge, const Trace *trace, CellId id)
{
    Setter setter = *judge->sheet->setter;
    setter.longest = LONGEST_SHOWN;
    Spans spans = {0};
    Text text = {0};
    explain_cell(&spans, trace, id);
    setter.set(&setter, &text, trace, &spans);
    return marks_keep(judge->sheet->marks, &text);
}

/* The formula with the believed values, which a copy of the trace must hold to be typeset. */
static const char *own_derivation(const Judge *judge, CellId id)
{
    Trace own = *judge->trace;
    own.cells.items = mem_new(id + 1, sizeof(Cell));
    memcpy(own.cells.items, judge->trace->cells.items, (id + 1) * sizeof(Cell));
    for (CellId other = 1; other <= id; other++)
        own.cells.items[other].value = beliefs_value(&judge->beliefs, other);
    const char *text = derivation(judge, &own, id);
    free(own.cells.items);
    return text;
}

static void explain(Judge *judge, Finding *finding, const Entry *entry)
{
    Marks *marks = judge->sheet->marks;
    const Cell *cell = trace_cell(judge->trace, entry->cell);
    Text text = {0};
    text_add(&text, entry->written);
    finding->written = marks_keep(marks, &text);
    setter_set_datum(judge->sheet->setter, &text, judge->trace, entry->cell, true);
    finding->right = marks_keep(marks, &text);
    finding->formula = derivation(judge, judge->trace, entry->cell);
    trace_write_command(judge->trace, true, &text);
    finding->command = marks_keep(marks, &text);
    finding->step = cell->step;
    if (entry->copy)
        return;
    const char *own = cell->kind == CELL_FORMULA ? own_derivation(judge, entry->cell) : NULL;
    finding->own_formula = own && strcmp(own, finding->formula) != 0 ? own : NULL;
    if (entry->value && entry->verdict == ENTRY_MISTAKE)
        finding->misconception = misconception_of_cell(&judge->beliefs, entry->cell, entry->value);
}

static void report(Judge *judge, const Entry *entry)
{
    static const FindingKind kinds[] = {[ENTRY_EMPTY] = FINDING_UNANSWERED,
                                        [ENTRY_FOLLOWS] = FINDING_FOLLOWS,
                                        [ENTRY_MISTAKE] = FINDING_MISTAKE};
    const FilledSheet *sheet = judge->sheet;
    const Mould *mould = sheet->lines[entry->line].mould;
    const bool asked =
        mould->line->panel != NO_PANEL && !mould->line->aside && entry->slot < mould->slots;
    sheet->marks->asked += asked;
    sheet->marks->right += asked && entry->verdict == ENTRY_RIGHT;
    sheet->marks->coverage.sound +=
        asked && (entry->verdict == ENTRY_RIGHT || entry->verdict == ENTRY_FOLLOWS);
    Finding *finding = entry->verdict == ENTRY_RIGHT
                           ? NULL
                           : filled_find(sheet, kinds[entry->verdict],
                                         filled_line_number(sheet, entry->line), mould);
    if (!finding)
        return;
    Text column = {0};
    if (entry->column)
        text_add(&column,
                 judge->trace->panels.items[mould->line->panel].columns[entry->column - 1].key);
    else if (entry->verdict == ENTRY_EMPTY)
        text_add_format(&column, "blank %zu", entry->slot + 1);
    finding->column = column.length ? marks_keep(sheet->marks, &column) : NULL;
    if (entry->written)
        explain(judge, finding, entry);
}

static void go_through(Judge *judge, bool reporting)
{
    judge->beliefs = (Beliefs){.trace = judge->trace};
    judge->standings = mem_new(judge->trace->cells.count, sizeof(Standing));
    sort(judge, by_turn);
    for (size_t id = 1, next = 0; next < judge->entries.count; id++) {
        follow(judge, (CellId)id);
        for (; next < judge->entries.count && judge->entries.items[next].turn == id; next++) {
            Entry *entry = &judge->entries.items[next];
            const bool excused = judge->sheet->lines[entry->line].excused;
            entry->verdict = excused ? ENTRY_RIGHT : weigh(judge, entry);
            if (reporting)
                report(judge, entry);
            if (entry->value && !excused)
                believe(judge, entry->cell, entry->value,
                        entry->verdict == ENTRY_RIGHT ? CELL_SOUND : CELL_SPOILT);
        }
    }
    free(judge->standings);
    beliefs_clear(&judge->beliefs);
}

static void add_plain_line(Marks *marks, const char *line)
{
    Text unescaped = {0}, text = {0};
    markdown_unescape(&unescaped, line);
    const char *start = text_string(&unescaped);
    for (const char *at = start; *at && (is_one_of(*at, " |`*") || starts_with(at, "+- ") ||
                                         starts_with(at, "- ") || starts_with(at, "\xE2\x94"));
         start = at)
        utf8_next(&at);
    for (const char *c = start; *c; c++)
        if (*c != '_' || (c > start && is_letter(c[-1])))
            text_add_char(&text, *c);
    while (text.length && is_one_of(text.bytes[text.length - 1], " *"))
        text_truncate(&text, text.length - 1);
    VECTOR_PUSH(marks->lines, (MarkedLine){.text = marks_keep(marks, &text)});
    text_clear(&unescaped);
}

/* Asks the marker of lines, with the head of the line's chain if it continues one. */
static bool is_true(const FilledSheet *sheet, size_t at, const Trace *answered)
{
    Marks marks = {0};
    size_t head = at;
    while (head > 0 && at - head < LONGEST_CHAIN &&
           (sheet->lines[head].continues || sheet->lines[head].empty))
        head--;
    if (head < at)
        add_plain_line(&marks, filled_line(sheet, head)->text);
    add_plain_line(&marks, filled_line(sheet, at)->text);
    working_mark(&marks, answered, 0, NULL);
    const bool holds = marks_outcome(&marks) == WORK_RIGHT &&
                       marks.lines.items[marks.lines.count - 1].mark == LINE_RIGHT &&
                       (!answered || marks.answer == FINAL_RIGHT);
    marks_clear(&marks);
    return holds;
}

/* Whether each number that is out of place belongs in another slot of the line. */
static bool is_reordered(const Judge *judge, const Entry *first, const Entry *end)
{
    for (const Entry *entry = first; entry < end; entry++) {
        int64_t surplus = 0;
        for (const Entry *other = first; entry->value && other < end; other++)
            surplus +=
                (other->value && mpz_cmpabs(other->value, entry->value) == 0) -
                (mpz_cmpabs(trace_cell(judge->trace, other->cell)->value, entry->value) == 0);
        if (surplus || !entry->value)
            return false;
    }
    return true;
}

/* 10 = 6·1 + 4 is as good as 10 = 1·6 + 4, and a result may be any right answer. But a line that is
 * true only because it goes on from one slip, as 46 = 3·10 + 16 does, is still a mistake. */
static void excuse_true_lines(Judge *judge)
{
    enum { MOST_REORDERED = 64 };
    sort(judge, by_place);
    for (size_t start = 0, end = 0, tried = 0; start < judge->entries.count && tried < MOST_EXCUSES;
         start = end) {
        const Entry *entries = judge->entries.items;
        SheetLine *line = &judge->sheet->lines[entries[start].line];
        size_t mistakes = 0, changed = 0;
        for (; end < judge->entries.count && entries[end].line == entries[start].line; end++) {
            mistakes += entries[end].verdict == ENTRY_MISTAKE;
            changed += entries[end].verdict >= ENTRY_FOLLOWS;
        }
        const bool result = line->mould->line->role == PRINTED_RESULT;
        const bool equation =
            mould_is_row(line->mould, PANEL_EQUATIONS) || mould_is_row(line->mould, PANEL_TREE);
        const bool other_way = line->gapped || mistakes > 1 ||
                               (mistakes && changed > 1 && line->continues) ||
                               (mistakes && changed > 1 && end - start <= MOST_REORDERED &&
                                is_reordered(judge, entries + start, entries + end));
        if (result ? !changed || !line->relation : !equation || !other_way || line->blanks)
            continue;
        tried++;
        line->excused = is_true(judge->sheet, entries[start].line, result ? judge->trace : NULL);
    }
}

void filled_judge(FilledSheet *sheet)
{
    Judge judge = {.sheet = sheet, .trace = sheet->trace};
    gather(&judge);
    give_turns(&judge);
    go_through(&judge, false);
    excuse_true_lines(&judge);
    go_through(&judge, true);
    for (size_t i = 0; i < judge.entries.count; i++)
        if (judge.entries.items[i].value)
            mpz_clear(judge.entries.items[i].value);
    free(judge.entries.items);
    arena_clear(&judge.arena);
}
