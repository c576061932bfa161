#include "gradebook/gradebook.h"

#include <stdlib.h>
#include <string.h>

#include "layout/typeset.h"

bool gradebook_init(Gradebook *book, const Homework *homework, const char *student,
                    Problem *problem)
{
    const size_t count = homework->roster.students.count;
    *book = (Gradebook){.homework = homework,
                        .title = homework->title && *homework->title ? homework->title : "Homework",
                        .end = count,
                        .alone = student,
                        .standings = mem_new(count + 1, sizeof *book->standings)};
    if (!student)
        return true;
    Directory directory;
    directory_init(&directory, &homework->roster);
    const size_t found = directory_find(&directory, student);
    directory_clear(&directory);
    if (found == NOBODY)
        return problem_set(problem, PROBLEM_INPUT,
                           "No student of this assignment has the id '%s'. Give it as the "
                           "\"Student:\" line of their form has it.",
                           excerpt(student).text);
    book->first = found;
    book->end = found + 1;
    return true;
}

void gradebook_clear(Gradebook *book)
{
    for (size_t i = 0; book->standings && i < book->homework->roster.students.count; i++) {
        words_clear(&book->standings[i].paths);
        words_clear(&book->standings[i].texts);
        free(book->standings[i].concerns.items);
    }
    free(book->standings);
    free(book->unmatched.items);
    free(book->tallies.items);
    arena_clear(&book->arena);
    *book = (Gradebook){0};
}

static const char *keep(Gradebook *book, const char *text)
{
    return text ? arena_copy_string(&book->arena, text, strlen(text)) : NULL;
}

void gradebook_note(Gradebook *book, Concerns *concerns, Concern concern)
{
    const Concern kept = {keep(book, concern.path), keep(book, concern.why),
                          keep(book, concern.detail)};
    VECTOR_PUSH(*concerns, kept);
}

/* A student counts once, however often they made it. */
static void tally(Gradebook *book, size_t student, const Misconception *misconception)
{
    size_t at = 0;
    while (at < book->tallies.count &&
           strcmp(book->tallies.items[at].misconception->name, misconception->name) != 0)
        at++;
    if (at == book->tallies.count)
        VECTOR_PUSH(book->tallies, (Tally){misconception, 0, NOBODY});
    book->tallies.items[at].students += book->tallies.items[at].last_student != student;
    book->tallies.items[at].last_student = student;
}

/* Whether its score rests on anything that was read. */
static bool was_judged(const ScoredProblem *scored)
{
    return scored->attempted &&
           (scored->score || !scored->doubt || scored->marks.counts[FINDING_MISTAKE] ||
            scored->marks.answer == FINAL_WRONG);
}

static void note_doubts(Gradebook *book, Standing *standing, const Script *script)
{
    Text why = {0};
    for (size_t i = 0; i < script->problems.count; i++) {
        const ScoredProblem *scored = &script->problems.items[i];
        if (!scored->doubt)
            continue;
        text_truncate(&why, 0);
        text_add_format(&why, "Problem %zu: %s", i + 1, scored->doubt);
        gradebook_note(book, &standing->concerns,
                       (Concern){scored->file < standing->paths.count
                                     ? standing->paths.items[scored->file]
                                     : NULL,
                                 why.bytes});
    }
    text_clear(&why);
    for (size_t i = 0; i < script->doubts.count; i++)
        gradebook_note(book, &standing->concerns,
                       (Concern){standing->paths.count == 1 ? standing->paths.items[0] : NULL,
                                 script->doubts.items[i]});
}

/* A form that comes back empty, with nothing else, is the one case of no work that earns a 0. */
static void settle(Gradebook *book, Standing *standing, const Script *script, bool judged)
{
    const bool empty_form = standing->has_form && !standing->concerns.count;
    if (standing->handed_in)
        standing->status = judged || empty_form ? STANDING_MARKED : STANDING_UNREADABLE;
    if (!judged && standing->paths.count && !script->doubts.count)
        gradebook_note(book, &standing->concerns,
                       (Concern){standing->paths.items[0],
                                 empty_form ? "Nothing is written on the form, so it scores 0."
                                            : "No work that could be marked was found in it."});
}

bool gradebook_mark(Gradebook *book, size_t student, Script *script, Problem *problem)
{
    Standing *standing = &book->standings[student];
    Copy copy = {0};
    const bool copied = homework_copy(&copy, book->homework, student, problem);
    if (copied)
        script_mark(script, &standing->texts,
                    &(SetWork){copy.problems.items, copy.problems.count, book->answers_only,
                               setter_in(&text_setter, book->ascii)});
    copy_clear(&copy);
    words_clear(&standing->texts);
    if (!copied)
        return false;
    bool judged = false;
    standing->scores = arena_new(&book->arena, script->problems.count, sizeof *standing->scores);
    for (size_t i = 0; i < script->problems.count; i++) {
        const ScoredProblem *scored = &script->problems.items[i];
        standing->score += standing->scores[i] = scored->score;
        judged |= was_judged(scored);
        for (size_t f = 0; f < scored->marks.findings.count; f++)
            if (scored->marks.findings.items[f].misconception)
                tally(book, student, scored->marks.findings.items[f].misconception);
    }
    note_doubts(book, standing, script);
    settle(book, standing, script, judged);
    return true;
}

static int compare_tallies(const void *left, const void *right)
{
    const Tally *a = left, *b = right;
    return a->students != b->students ? (a->students < b->students ? 1 : -1)
                                      : strcmp(a->misconception->name, b->misconception->name);
}

void gradebook_finish(Gradebook *book)
{
    if (book->tallies.count)
        qsort(book->tallies.items, book->tallies.count, sizeof(Tally), compare_tallies);
}

unsigned gradebook_out_of(const Gradebook *book)
{
    return (unsigned)book->homework->count * FULL_SCORE;
}

size_t gradebook_count(const Gradebook *book, StandingKind status)
{
    size_t count = 0;
    for (size_t i = book->first; i < book->end; i++)
        count += book->standings[i].status == status;
    return count;
}

size_t gradebook_count_concerns(const Gradebook *book)
{
    size_t count = book->unmatched.count;
    for (size_t i = book->first; i < book->end; i++)
        count += book->standings[i].concerns.count;
    return count;
}

bool gradebook_has_grade(const Gradebook *book, size_t student)
{
    const StandingKind status = book->standings[student].status;
    return status == STANDING_MARKED || (status == STANDING_MISSING && !book->unmatched.count);
}

void gradebook_name(Text *out, const Gradebook *book, size_t student)
{
    const Student *who = &book->homework->roster.students.items[student];
    if (*who->name && strcmp(who->name, who->id) != 0)
        text_add_format(out, "%s (%s)", who->name, who->id);
    else
        text_add(out, who->id);
}
