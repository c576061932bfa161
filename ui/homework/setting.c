/* A student's problems depend on the plan, the seed and their id, and on no other student. */
#include "homework/setting.h"

#include <stdlib.h>
#include <string.h>

#include "learning/like_problems.h"
#include "support/bounds.h"

/* What draws for one place of the sheet. Places with the same command have one mould. */
typedef struct {
    Mould *mould; /* NULL if the problem is given */
    bool is_borrowed;
    const Command *command;
    uint64_t fingerprint; /* of a given problem */
    size_t turn;
} Source;

void homework_plan(Homework *homework, const Worksheet *plan)
{
    homework->seed = plan->seed;
    homework->count = plan->count;
    for (size_t i = 0; i < plan->count; i++) {
        const Kind *kind = &plan->kinds.items[worksheet_kind_at(plan, i)];
        Text command = {0};
        kind_write_command(&command, kind);
        VECTOR_PUSH(homework->places,
                    (SheetPlace){arena_copy_string(&homework->arena, command.bytes, command.length),
                                 kind->typed != NULL});
        text_clear(&command);
    }
}

static bool open_given(Source *source, const char *command, Problem *problem)
{
    Trace *trace = trace_from_line(command, problem);
    if (!trace)
        return false;
    source->command = trace->method->command;
    source->fingerprint = trace_fingerprint(trace);
    trace_free(trace);
    return true;
}

static bool open_drawn(Source *source, const char *command, RowRange rows, Problem *problem)
{
    Worksheet plan = {0};
    Words words = {0};
    words_split(&words, command);
    if (worksheet_read_kinds(&plan, &words, problem)) {
        source->command = plan.kinds.items[0].request.method->command;
        source->mould = mould_new(&plan.kinds.items[0].request, rows, problem);
    }
    words_clear(&words);
    worksheet_clear(&plan);
    return source->mould;
}

static bool open_sources(Source *sources, const Homework *homework, Problem *problem)
{
    const SheetPlace *places = homework->places.items;
    RowRange rows = {0};
    if (*homework->rows && !row_range_read(&rows, homework->rows, problem))
        return false;
    for (size_t i = 0; i < homework->count; i++) {
        size_t same = 0;
        while (strcmp(places[same].command, places[i].command) != 0)
            same++;
        sources[i] = sources[same];
        sources[i].is_borrowed = same < i;
        if (same == i &&
            !(places[i].is_given ? open_given(&sources[i], places[i].command, problem)
                                 : open_drawn(&sources[i], places[i].command, rows, problem)))
            return false;
    }
    for (size_t i = 0; i < homework->count; i++)
        for (size_t k = 0; k < homework->count; k++)
            sources[i].turn +=
                sources[k].command == sources[i].command && (k < i || places[k].is_given);
    return true;
}

static bool draw_student(Homework *homework, const Source *sources, const char *id,
                         Problem *problem)
{
    Random seeds = {random_next(&(Random){homework->seed}) ^ hash_bytes(id, strlen(id))};
    Hashes had = {0};
    for (size_t i = 0; i < homework->count; i++)
        if (!sources[i].mould)
            hashes_add(&had, sources[i].fingerprint);
    bool drawn = true;
    for (size_t i = 0; drawn && i < homework->count; i++) {
        if (!sources[i].mould) {
            words_add(&homework->problems, homework->places.items[i].command);
            continue;
        }
        Trace *trace =
            mould_cast(sources[i].mould, sources[i].turn, random_next(&seeds), &had, problem);
        drawn = trace != NULL;
        Text command = {0};
        if (drawn) {
            worksheet_write_command(&command, trace);
            VECTOR_PUSH(homework->problems, command.bytes);
        }
        trace_free(trace);
    }
    free(had.slots);
    return drawn;
}

/* Sharing is common if a quarter of the students have a problem that an earlier one has. */
static void note_sharing(const Homework *homework, const Source *sources, Words *notes)
{
    const size_t students = homework->roster.students.count;
    for (size_t i = 0; i < homework->count; i++) {
        if (!sources[i].mould || sources[i].is_borrowed)
            continue;
        Hashes different = {0};
        for (size_t s = 0; s < students; s++) {
            const char *command = homework_problem(homework, s, i);
            hashes_add(&different, hash_bytes(command, strlen(command)));
        }
        Text text = {0};
        if (4 * different.count <= 3 * students) {
            text_add_format(
                &text,
                "Few problems of %s are equally hard, so students share them: problem "
                "%zu has %zu version%s among %zu students. Another --rows may give more.",
                sources[i].command->name, i + 1, different.count, different.count == 1 ? "" : "s",
                students);
            VECTOR_PUSH(*notes, text.bytes);
        }
        free(different.slots);
    }
}

bool homework_draw(Homework *homework, Words *notes, Problem *problem)
{
    const Roster *roster = &homework->roster;
    const size_t first = homework->problems.count / homework->count;
    Source *sources = mem_new(homework->count, sizeof *sources);
    bool drawn = open_sources(sources, homework, problem);
    for (size_t s = first; drawn && s < roster->students.count; s++)
        drawn = draw_student(homework, sources, roster->students.items[s].id, problem);
    if (drawn && first == 0)
        note_sharing(homework, sources, notes);
    for (size_t i = 0; i < homework->count; i++)
        if (!sources[i].is_borrowed)
            mould_free(sources[i].mould);
    free(sources);
    return drawn;
}

bool homework_sheets(Worksheet *sheets, const Homework *homework, size_t first, size_t count,
                     Problem *problem)
{
    *sheets = (Worksheet){.seed = homework->seed,
                          .count = homework->count,
                          .first = first + 1,
                          .last = first + count,
                          .title = homework->title};
    size_t bytes = 0;
    bool made = true;
    for (size_t s = first; made && s < first + count; s++) {
        Copy copy = {0};
        made = homework_copy(&copy, homework, s, problem);
        VECTOR_PUSH(sheets->owners, (Owner){strcmp(copy.name, copy.id) ? copy.name : "", copy.id});
        for (size_t i = 0; i < copy.problems.count; i++) {
            bytes += trace_bytes(copy.problems.items[i]);
            VECTOR_PUSH(sheets->problems, copy.problems.items[i]);
        }
        free(copy.problems.items);
        if (made && bytes > LIMIT_TRACE_BYTES)
            made = problem_set(problem, PROBLEM_LIMIT,
                               "These sheets would pass the limit of 512 MiB. Split the roster, or "
                               "ask for fewer problems or rows.");
    }
    return made;
}
