/* Which problem, and which of its tables, a text is marked against. */
#ifndef NUMTRACE_MARKING_ASSIGNMENT_H
#define NUMTRACE_MARKING_ASSIGNMENT_H

#include "marking/marks.h"
#include "marking/sheets/title.h"

typedef struct {
    Trace *trace; /* NULL if no problem is named */
    size_t panel; /* from 0 */
    Text command; /* "egcd 240 46 -m backward --panel 2" */
    Title title;  /* that named it; its line is 0 if none did, or if that is a row of CSV */
} Assignment;

/* These start from a zeroed assignment, to be cleared whatever the outcome. `panel` is that of
 * --panel, from 1, or 0. */
bool assignment_read(Assignment *assignment, const char *command, size_t panel, Problem *problem);
/* From an exercise as it stands in a text. A run that would take long is given up. */
bool assignment_read_question(Assignment *assignment, const char *question, Problem *problem);
/* From the title that an export or a blank CSV opens with, whose line becomes `taken`. A text
 * without one leaves the assignment empty. */
bool assignment_from_title(Assignment *assignment, Marks *marks, const char *text, size_t panel,
                           Problem *problem);
/* Whether it is "numtrace" and a command with arguments. "numtrace homework 3" is not. */
bool assignment_is_title(const char *text);
/* Refuses a title that names another problem than the given one; either may be empty. With
 * `any_method`, the same problem by another method is no contradiction. */
bool assignment_agrees(const Assignment *given, const Assignment *titled, bool any_method,
                       Problem *problem);
void assignment_clear(Assignment *assignment);

#endif
