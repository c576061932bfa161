/* An assignment: who has which problems. It is kept in assignment.json, and never drawn again. */
#ifndef NUMTRACE_HOMEWORK_HOMEWORK_H
#define NUMTRACE_HOMEWORK_HOMEWORK_H

#include "homework/roster.h"
#include "trace/trace.h"

enum { HOMEWORK_VERSION = 1 };

#define HOMEWORK_FILE "assignment.json"

/* What stands at one place of every sheet. */
typedef struct {
    const char *command; /* with its method and options */
    bool is_given;       /* it has its numbers too, the same for everyone */
} SheetPlace;

/* Zeroed, it is empty. */
typedef struct {
    const char *title;
    uint64_t seed;
    Roster roster;
    size_t count;   /* of problems for each student */
    Words problems; /* student by student, as plain commands that name their method */
    /* What it takes to set the same for a student who enrols late. */
    VECTOR(SheetPlace) places;
    const char *rows;           /* as --rows gave them, or "" */
    const char *format, *paper; /* of what is printed, by name */
    Arena arena;
} Homework;

/* `path` is the folder or its assignment.json. Start from a zeroed one, and clear it whatever the
 * outcome. */
bool homework_load(Homework *homework, const char *path, Problem *problem);
/* Appends what assignment.json holds. Refuses what would be too large to load. */
bool homework_write(const Homework *homework, Text *out, Problem *problem);
/* Appends the folder of a path that homework_load takes. */
void homework_folder(Text *folder, const char *path);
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
