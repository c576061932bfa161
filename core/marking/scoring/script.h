/* A script is what a student hands in. It is marked on the problems that were set for them. */
#ifndef NUMTRACE_MARKING_SCORING_SCRIPT_H
#define NUMTRACE_MARKING_SCORING_SCRIPT_H

#include "marking/marking.h"

enum { FULL_SCORE = 10 }; /* of every problem */

/* How lines of our own forms start. Forms that were handed out have these, so they cannot change.
 */
#define FORM_ANSWER "Answer:"
#define FORM_ROOM "Room for "
#define FORM_METHOD "Method:"
#define FORM_STUDENT "Student:"

typedef struct {
    Marks marks;       /* its line numbers are those of the file */
    size_t file;       /* which of the texts it was found in */
    bool attempted;    /* the student wrote something for it */
    unsigned score;    /* from 0 to FULL_SCORE */
    const char *basis; /* a sentence on how the score came about */
    const char *doubt; /* why a person should look at it, or NULL */
} ScoredProblem;

/* Zeroed, it is empty. */
typedef struct {
    VECTOR(ScoredProblem) problems; /* one for each that was set, in order */
    Words doubts;                   /* on work that belongs to none of them, or to one twice */
} Script;

typedef struct {
    Trace *const *problems;
    size_t count;
    bool answers_only;
    Setter setter;
} SetWork;

/* The texts, as decode_text leaves them, are the files of one submission; there may be none. Start
 * from a zeroed script. It does not borrow from the traces or the texts. */
void script_mark(Script *script, const Words *texts, const SetWork *set);
void script_clear(Script *script);

#endif
