/* Whose a file is, by its path and by the id that it claims. */
#ifndef NUMTRACE_GRADEBOOK_MATCHING_H
#define NUMTRACE_GRADEBOOK_MATCHING_H

#include "homework/roster.h"

#define NOBODY SIZE_MAX

typedef struct {
    const char *key;
    size_t student;
} Listing;

/* Every way of naming every student, sorted. */
typedef struct {
    const Roster *roster;
    VECTOR(Listing) listings;
    Arena arena;
} Directory;

void directory_init(Directory *directory, const Roster *roster);
void directory_clear(Directory *directory);
/* By their id, the name of their files or their email; NOBODY unless it is one student's. */
size_t directory_find(const Directory *directory, const char *id);

/* What a platform put in a path. */
typedef struct {
    Platform platform; /* PLATFORM_OTHER if none did; nothing else is set then */
    const char *name, *number;
    size_t end;   /* of the part of the path that all files of the submission share */
    size_t given; /* where the name that the student gave the file starts */
} Label;

/* Reads the path from `from` on. The label's texts go in the arena. */
Label label_read(const char *path, size_t from, Arena *arena);

enum { MOST_CANDIDATES = 8 };

typedef struct {
    size_t student; /* or NOBODY */
    bool guessed;   /* the platform's name is only like theirs */
    /* Those whose it may be, or whom the name fits as well. */
    size_t candidates[MOST_CANDIDATES], candidate_count;
    size_t place; /* the length of the folder that holds the submission */
} Match;

/* `claimant` is whom the submission's files say that it is from, or NOBODY. */
Match match_label(const Directory *directory, const Label *label, size_t claimant);
/* For a path with no label: by a folder's name, the file's name, its claim, or an id within. */
Match match_path(const Directory *directory, const char *path, size_t from, size_t claimant);

#endif
