#include "marking/marks.h"

#include <stdlib.h>

Outcome marks_outcome(const Marks *marks)
{
    if (marks->counts[FINDING_MISTAKE] || marks->counts[FINDING_EXTRA_ROW] ||
        marks->answer == FINAL_WRONG)
        return WORK_WRONG;
    const bool nothing_judged =
        !marks->claims && !marks->asked && marks->answer != FINAL_RIGHT && marks->understood;
    return nothing_judged || marks->findings.count || marks->unread ||
                   (marks->needs_answer && marks->answer == FINAL_MISSING)
               ? WORK_INCOMPLETE
               : WORK_RIGHT;
}

size_t marks_opening(const Marks *marks)
{
    size_t at = 0;
    while (at < marks->lines.count && !*marks->lines.items[at].text)
        at++;
    return at;
}

const Finding *marks_first(const Marks *marks, FindingKind kind)
{
    for (size_t i = 0; i < marks->findings.count; i++)
        if (marks->findings.items[i].kind == kind)
            return &marks->findings.items[i];
    return NULL;
}

bool marks_bear_out(const Marks *marks, size_t line, const Marks *without)
{
    return line <= marks->lines.count && marks->lines.items[line - 1].mark == LINE_RIGHT &&
           marks->counts[FINDING_MISTAKE] <= without->counts[FINDING_MISTAKE];
}

void marks_clear(Marks *marks)
{
    free(marks->lines.items);
    free(marks->findings.items);
    free(marks->notes.items);
    arena_clear(&marks->arena);
    *marks = (Marks){0};
}

const char *marks_keep(Marks *marks, Text *text)
{
    const char *kept = arena_copy_string(&marks->arena, text_string(text), text->length);
    text_clear(text);
    return kept;
}

void marks_offer_coverage(Marks *marks, Coverage coverage)
{
    if (!marks->coverage.needed || (uint64_t)coverage.sound * marks->coverage.needed >
                                       (uint64_t)marks->coverage.sound * coverage.needed)
        marks->coverage = coverage;
}

void marks_raise(Marks *marks, size_t line, LineMark mark)
{
    if (line == 0 || line > marks->lines.count)
        return;
    MarkedLine *marked = &marks->lines.items[line - 1];
    marks->unread -= marked->mark == LINE_UNREAD;
    marked->mark = MAX(marked->mark, mark);
    marks->unread += marked->mark == LINE_UNREAD;
}

void marks_note_line(Marks *marks, size_t line, Text *note)
{
    if (!marks->lines.items[line - 1].note && note->length)
        marks->lines.items[line - 1].note = marks_keep(marks, note);
    text_clear(note);
}

Finding *marks_find(Marks *marks, FindingKind kind, size_t line)
{
    marks_raise(marks, line,
                kind == FINDING_FOLLOWS      ? LINE_FOLLOWS
                : kind == FINDING_UNANSWERED ? LINE_UNANSWERED
                                             : LINE_MISTAKE);
    if (marks->counts[kind]++ >= MOST_FINDINGS)
        return NULL;
    VECTOR_PUSH(marks->findings, (Finding){.kind = kind, .line = line});
    return &marks->findings.items[marks->findings.count - 1];
}
