#include "marking/sheets/sheet.h"

#include <stdlib.h>
#include <string.h>

#include "marking/sheets/filled.h"

/* A printout may be this much larger than the file, so that a short file never costs much. */
enum { PRINTED_PER_BYTE = 8, SPARE_BYTES = 1 << 16 };

MarkedLine *filled_line(const FilledSheet *sheet, size_t at)
{
    return &sheet->marks->lines.items[sheet->first + at];
}

size_t filled_line_number(const FilledSheet *sheet, size_t at)
{
    return sheet->first + at + 1;
}

void filled_take(const FilledSheet *sheet, size_t at, LineMark mark)
{
    filled_line(sheet, at)->taken = true;
    marks_raise(sheet->marks, filled_line_number(sheet, at), mark);
}

void filled_cut(const FilledSheet *sheet, size_t at, unsigned how, Particles *particles)
{
    particles_empty(particles);
    particles_cut(particles, filled_line(sheet, at)->text, how, sheet->setter);
}

Finding *filled_find(const FilledSheet *sheet, FindingKind kind, size_t line, const Mould *mould)
{
    Finding *finding = marks_find(sheet->marks, kind, line);
    if (!finding || (line && !mould_is_row(mould, PANEL_TABLE)))
        return finding;
    const Panel *panel = &sheet->trace->panels.items[mould->line->panel];
    Text name = {0};
    finding->row = panel_rows_before(panel, mould->line->row) + 1;
    const CellId index = panel->kind == PANEL_TABLE && strcmp(panel->columns[0].key, "i") == 0
                             ? panel->rows.items[mould->line->row].phrase.cells[0]
                             : NO_CELL;
    if (index != NO_CELL && !trace_cell(sheet->trace, index)->worked) {
        text_add(&name, "i = ");
        setter_set_datum(sheet->setter, &name, sheet->trace, index, false);
    } else {
        text_add_count(&name, finding->row);
    }
    if (!line && sheet->trace->panels.count > 1)
        text_add_format(&name, " of panel %d", mould->line->panel + 1);
    finding->row_name = marks_keep(sheet->marks, &name);
    return finding;
}

/* Notes what each line holds, up to the title of another sheet. Returns whether all is ASCII. */
static bool survey(FilledSheet *sheet)
{
    Particles particles = {0};
    Text command = {0};
    bool ascii = true;
    for (size_t at = 0; sheet->first + at < sheet->last; sheet->count = ++at) {
        const char *text = filled_line(sheet, at)->text;
        Title title = {0};
        if (title_read(&title, &command, text) && title.exported)
            break;
        filled_cut(sheet, at, 0, &particles);
        const bool labelled = particle_is(&particles, 1, ":");
        sheet->lines[at] = (SheetLine){
            /* A row of Markdown may be all bars. Its rule has hyphens too. */
            .empty = !text[strspn(text, " \t|:-")] ? !strchr(text, '|') || strchr(text, '-')
                                                   : particles.list.count == 0,
            .numbers = particles_hold(&particles, 0, PARTICLE_NUMBER),
            .words = particles_hold(&particles, 0, PARTICLE_WORD),
            .blanks = strstr(text_string(&particles.text), "__"),
            .relation = particles_relate(&particles, 0),
            .continues = particles.list.count && *particle_text(&particles, 0) == '=',
            .asks = labelled && starts_with(particle_text(&particles, 0), ASKED_LABEL),
            .answers = particle_is(&particles, 0, "answer")};
        sheet->printout.explained |= starts_with(text_string(&particles.text), "1. ");
        sheet->printout.most_bytes += PRINTED_PER_BYTE * (strlen(text) + 1);
        ascii &= is_ascii(text);
    }
    particles_clear(&particles);
    text_clear(&command);
    return ascii;
}

static void make_moulds(FilledSheet *sheet, bool ascii)
{
    const Setter setter = {.print = sheet->setter->print, .ascii = ascii};
    setter.print(&setter, &sheet->printout);
    bool blank = false;
    for (size_t at = 0; at < sheet->count; at++)
        blank |= sheet->lines[at].asks;
    for (size_t i = 0; i < sheet->printout.lines.count; i++) {
        if (blank && sheet->printout.lines.items[i].aside)
            continue;
        Mould mould;
        mould_init(&mould, sheet->trace, &sheet->printout.lines.items[i], sheet->setter);
        if (mould.note)
            VECTOR_PUSH(sheet->moulds, mould);
        else
            mould_clear(&mould);
    }
}

/* Under another heading the columns may be others, so only rows that are all ours are believed. */
static void release_unheaded_rows(FilledSheet *sheet)
{
    size_t headed = NO_PANEL;
    for (SheetLine *line = sheet->lines; line < sheet->lines + sheet->count; line++) {
        if (line->mould && line->mould->line->role == PRINTED_HEADING)
            headed = line->mould->line->panel;
        if (line->mould && mould_is_row(line->mould, PANEL_TABLE) &&
            line->mould->line->panel != headed && (line->differs || line->gapped))
            line->mould = NULL;
    }
}

/* On a blank, a line that looks like our conclusion is the student's, and need not agree with it.
 */
static void release_own_conclusions(FilledSheet *sheet)
{
    bool asks = false;
    for (const SheetLine *line = sheet->lines; line < sheet->lines + sheet->count; line++) {
        asks |= line->asks;
        sheet->finished |= line->mould && line->mould->line->panel == NO_PANEL && !line->differs &&
                           line->mould->line->role != PRINTED_RESULT;
    }
    sheet->finished &= !asks;
    for (SheetLine *line = sheet->lines; line < sheet->lines + sheet->count; line++)
        if (!sheet->finished && line->mould && !mould_is_on_blank(line->mould) &&
            (asks || line->differs || line->gapped))
            line->mould = NULL;
}

/* A chain with a link of the student's own is read whole by the marker of lines. */
static void release_mixed_chains(FilledSheet *sheet)
{
    for (size_t head = 0, end = 0; head < sheet->count; head = end) {
        bool own = false, blanks = false;
        for (end = head; end < sheet->count &&
                         (end == head || sheet->lines[end].continues || sheet->lines[end].empty);
             end++) {
            own |= !sheet->lines[end].mould && !sheet->lines[end].empty;
            blanks |= sheet->lines[end].blanks;
        }
        const bool chain = sheet->lines[head].relation;
        for (size_t at = head; own && chain && !blanks && at < end; at++)
            if (sheet->lines[at].mould && mould_is_row(sheet->lines[at].mould, PANEL_EQUATIONS))
                sheet->lines[at].mould = NULL;
    }
}

static Likeness weigh(const FilledSheet *sheet)
{
    const size_t main = sheet->trace->main_panel;
    size_t rows = 0, main_rows = 0, differing = 0, strays = 0;
    bool headed = false, sealed = false, blanks = false, gapped = false, other_rows = false;
    for (const SheetLine *line = sheet->lines; line < sheet->lines + sheet->count; line++) {
        const PrintedLine *printed = line->mould ? line->mould->line : NULL;
        const bool stray = !printed && line->numbers && !line->answers,
                   row = printed && printed->role == PRINTED_ROW && !printed->aside;
        rows += row;
        main_rows += row && printed->panel == main;
        differing += row && printed->panel == main && line->differs;
        gapped |= line->gapped;
        other_rows |= stray && !line->relation && headed;
        strays += stray;
        headed |= printed && printed->role == PRINTED_HEADING && printed->panel == main;
        sealed |= line->asks || (printed && printed->role >= PRINTED_CHECK);
        blanks |= printed && line->blanks;
    }
    const bool exported = sheet->assignment->title.exported || sealed || blanks;
    if ((!rows && !sealed) || (!exported && !headed))
        return SHEET_OTHER;
    size_t printed_rows = 0;
    for (size_t i = 0; i < sheet->moulds.count; i++)
        printed_rows += sheet->moulds.items[i].line->role == PRINTED_ROW &&
                        !sheet->moulds.items[i].line->aside &&
                        sheet->moulds.items[i].line->panel == main;
    const bool unlike = sheet->trace->panels.items[main].kind == PANEL_TABLE
                            ? (!headed && strays) || ((gapped || other_rows) && differing > 1) ||
                                  (other_rows && main_rows < printed_rows)
                            : strays && !main_rows;
    return !exported || (unlike && !blanks) ? SHEET_DOUBTFUL : SHEET_OURS;
}

FilledSheet *filled_sheet_read(Marks *marks, size_t last, const Assignment *assignment,
                               const Setter *setter)
{
    const Title *title = &assignment->title;
    FilledSheet *sheet = mem_new(1, sizeof *sheet);
    *sheet = (FilledSheet){
        .marks = marks,
        .assignment = assignment,
        .trace = assignment->trace,
        .setter = setter,
        .printout = {.trace = assignment->trace,
                     .markdown = title->markdown,
                     .step = title->step < assignment->trace->last_step ? title->step : 0,
                     .most_bytes = SPARE_BYTES},
        .first = title->line,
        .last = last,
        .lines = mem_new(last - title->line + 1, sizeof(SheetLine))};
    make_moulds(sheet, survey(sheet));
    filled_align(sheet);
    release_unheaded_rows(sheet);
    release_own_conclusions(sheet);
    sheet->likeness = weigh(sheet);
    return sheet;
}

Likeness filled_sheet_likeness(const FilledSheet *sheet)
{
    return sheet ? sheet->likeness : SHEET_OTHER;
}

static void leave_other_sheets(FilledSheet *sheet)
{
    for (size_t at = sheet->count; sheet->first + at < sheet->last; at++)
        filled_take(sheet, at, at == sheet->count ? LINE_UNREAD : LINE_PASSED);
    if (sheet->first + sheet->count == sheet->last)
        return;
    Text note = {0};
    text_add_format(&note,
                    "Another problem starts on line %zu, and is not marked. Put it in a file of "
                    "its own.",
                    filled_line_number(sheet, sheet->count));
    const char *kept = marks_keep(sheet->marks, &note);
    VECTOR_PUSH(sheet->marks->notes, kept);
}

/* Rows that were taken out, or that gave way to the student's own lines, are needed too. */
static void count_coverage(const FilledSheet *sheet)
{
    Marks *marks = sheet->marks;
    size_t slots = 0;
    for (const Mould *mould = sheet->moulds.items; mould < VECTOR_END(sheet->moulds); mould++)
        if (mould->line->panel != NO_PANEL && !mould->line->aside && mould_is_on_blank(mould))
            slots += mould->slots;
    marks->coverage.sound = MAX(marks->coverage.sound, marks->right);
    marks->coverage.needed = MAX(slots, marks->asked);
}

void filled_sheet_mark(FilledSheet *sheet)
{
    marks_raise(sheet->marks, sheet->first, LINE_GIVEN);
    sheet->marks->needs_answer = true;
    release_mixed_chains(sheet);
    filled_judge(sheet);
    filled_account(sheet);
    count_coverage(sheet);
    leave_other_sheets(sheet);
}

void filled_sheet_free(FilledSheet *sheet)
{
    if (!sheet)
        return;
    for (size_t i = 0; i < sheet->moulds.count; i++)
        mould_clear(&sheet->moulds.items[i]);
    free(sheet->moulds.items);
    free(sheet->printout.lines.items);
    arena_clear(&sheet->printout.arena);
    free(sheet->lines);
    free(sheet);
}
