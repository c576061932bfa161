/* A class's work on its way to its results: handed in, matched, and marked a student at a time. */
#ifndef NUMTRACE_GRADEBOOK_GRADEBOOK_H
#define NUMTRACE_GRADEBOOK_GRADEBOOK_H

#include "gradebook/matching.h"
#include "homework/homework.h"
#include "marking/scoring/script.h"

typedef enum { STANDING_MISSING, STANDING_MARKED, STANDING_UNREADABLE } StandingKind;

/* Something for a person to look at. */
typedef struct {
    const char *path;   /* of the file that it is about, or NULL */
    const char *why;    /* names no other student, since feedback repeats it */
    const char *detail; /* for the lecturer alone, or NULL */
} Concern;

typedef VECTOR(Concern) Concerns;

/* One student's. */
typedef struct {
    Words paths, texts; /* of the submission that is marked; the texts go once it has been */
    Concerns concerns;
    bool handed_in; /* something that is or may be theirs */
    bool has_form;
    StandingKind status;
    unsigned score, *scores;
} Standing;

typedef struct {
    const Misconception *misconception;
    size_t students, last_student;
} Tally;

typedef struct {
    const Homework *homework;
    const char *title; /* never empty */
    size_t first, end; /* of the students who are marked: all, or one */
    bool alone;        /* one student was asked for */
    bool answers_only, ascii;
    Standing *standings; /* for everyone on the roster */
    Concerns unmatched;
    size_t unmarked; /* files that could not be read or matched, or that gave way to others */
    VECTOR(Tally) tallies;
    Arena arena;
} Gradebook;

/* `student` is an id, or NULL for the whole class. Clear it whatever the outcome. */
bool gradebook_init(Gradebook *book, const Homework *homework, const char *student,
                    Problem *problem);
void gradebook_clear(Gradebook *book);

/* inbox.c: gives each student their files. The assignment's folder is not searched for them. */
void gradebook_collect(Gradebook *book, const Words *paths, const char *assignment);

/* Start from a zeroed script, and clear it whatever the outcome. */
bool gradebook_mark(Gradebook *book, size_t student, Script *script, Problem *problem);
/* After the last student. */
void gradebook_finish(Gradebook *book);

/* Copies the texts. */
void gradebook_note(Gradebook *book, Concerns *concerns, Concern concern);
unsigned gradebook_out_of(const Gradebook *book);
size_t gradebook_count(const Gradebook *book, StandingKind status);
/* Of concerns, with the unmatched files. */
size_t gradebook_count_concerns(const Gradebook *book);
/* Whether a student's cell holds their score. One who seems to have handed in nothing gets 0 only
 * when no file is left that might be theirs. */
bool gradebook_has_grade(const Gradebook *book, size_t student);
/* Appends "Ada Lovelace (2041177)". */
void gradebook_name(Text *out, const Gradebook *book, size_t student);

#endif
