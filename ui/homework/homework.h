/* An assignment: who has which problems. It is kept in assignment.json, and never drawn again. */
#ifndef NUMTRACE_HOMEWORK_HOMEWORK_H
#define NUMTRACE_HOMEWORK_HOMEWORK_H

#include "homework/roster.h"
#include "trace/trace.h"

/* Zeroed, it is empty. */
typedef struct {
    const char *title;
    uint64_t seed;
    Roster roster;
    size_t count;   /* of problems for each student */
    Words problems; /* student by student, as plain commands that name their method */
    Arena arena;
} Homework;

/* `path` is the folder or its assignment.json. Start from a zeroed one, and clear it whatever the
 * outcome. */
bool homework_load(Homework *homework, const char *path, Problem *problem);
const char *homework_problem(const Homework *homework, size_t student, size_t index);
void homework_clear(Homework *homework);

/* One student's copy, with its problems worked. */
typedef struct {
    const char *title, *name, *id; /* plain text from users; name and id may be "" */
    VECTOR(Trace *) problems;
} Copy;

/* It borrows the homework's texts. Start from a zeroed copy, and clear it whatever the outcome. */
bool homework_copy(Copy *copy, const Homework *homework, size_t student, Problem *problem);
void copy_clear(Copy *copy);

#endif
