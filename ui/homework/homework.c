#include "homework/homework.h"

#include <stdlib.h>

#include "asking/request.h"

const char *homework_problem(const Homework *homework, size_t student, size_t index)
{
    return homework->problems.items[student * homework->count + index];
}

void homework_clear(Homework *homework)
{
    roster_clear(&homework->roster);
    words_clear(&homework->problems);
    free(homework->places.items);
    arena_clear(&homework->arena);
    *homework = (Homework){0};
}

bool homework_copy(Copy *copy, const Homework *homework, size_t student, Problem *problem)
{
    const Student *whose = &homework->roster.students.items[student];
    copy->title = homework->title;
    copy->name = whose->name;
    copy->id = whose->id;
    for (size_t i = 0; i < homework->count; i++) {
        Problem refusal = {0};
        Trace *trace = trace_from_line(homework_problem(homework, student, i), &refusal);
        if (!trace)
            return problem_set(problem, refusal.kind, "Problem %zu of %s cannot be worked. %s",
                               i + 1, excerpt(whose->id).text, refusal.message);
        VECTOR_PUSH(copy->problems, trace);
    }
    return true;
}

void copy_clear(Copy *copy)
{
    for (size_t i = 0; i < copy->problems.count; i++)
        trace_free(copy->problems.items[i]);
    free(copy->problems.items);
    *copy = (Copy){0};
}
