/* Who is in a class, with the columns by which their platform knows them. */
#ifndef NUMTRACE_HOMEWORK_ROSTER_H
#define NUMTRACE_HOMEWORK_ROSTER_H

#include "support/problem.h"

typedef enum { PLATFORM_OTHER, PLATFORM_MOODLE, PLATFORM_CANVAS } Platform;

/* What is not known is "". */
typedef struct {
    const char *id; /* never empty, and no two are alike */
    const char
        *stem; /* of their files: the id made safe as a name, and unique in any letter case */
    const char *name; /* as it is printed: the given name first */
    const char *given_name, *family_name, *email;
    const char *platform_id; /* Canvas's ID, or Moodle's participant number */
    Words identity;          /* their field under each of the roster's `headings` */
} Student;

/* Zeroed, it is empty. */
typedef struct {
    Platform platform;
    Words headings; /* of the identity columns, as the roster has them */
    char separator; /* of its CSV; a comma for an .xlsx */
    VECTOR(Student) students;
    Arena arena;
} Roster;

/* Start from a zeroed roster, and clear it whatever the outcome. `notes` gets a sentence for each
 * row that was left out, and on how the columns were read. */
bool roster_read(Roster *roster, const char *path, Words *notes, Problem *problem);
/* The one student who has this id, or else this other id, email address or name. */
bool roster_find(const Roster *roster, const char *typed, size_t *student, Problem *problem);
/* Adds the students of `later` whom the roster lacks, and leaves the others as they are. */
bool roster_extend(Roster *roster, const Roster *later, Words *notes, Problem *problem);
void roster_clear(Roster *roster);

#endif
