/* Lessons: Markdown whose fenced `numtrace` blocks become traces. docs/lessons.md is the format. */
#ifndef NUMTRACE_LESSON_LESSON_H
#define NUMTRACE_LESSON_LESSON_H

#include "document/document.h"

/* Parses a lesson and runs every command in it, so that a mistake is found before the lecture.
 * `name` is for messages. Clear the document whatever the outcome. */
bool lesson_parse(Document *document, const char *text, const char *name, Problem *problem);
/* The same, with pictures from the files under a folder. */
bool lesson_parse_in(Document *document, const char *text, const char *name, const char *folder,
                     Problem *problem);
/* A shipped lesson by its name, or else a file. */
bool lesson_open(Document *document, const char *name, Problem *problem);

enum { LONGEST_LESSON_NAME = 40, LONGEST_LESSON_TITLE = 120 };

typedef struct {
    char name[LONGEST_LESSON_NAME], title[LONGEST_LESSON_TITLE];
    const char *text;
} ShippedLesson;

/* The lessons in the order of the course. False past the last. */
bool shipped_lesson(size_t index, ShippedLesson *lesson);

/* Adds what one line of a `numtrace` block stands for. It is never given to a shell. */
bool lesson_add_command(Document *document, const char *line, Problem *problem);

#endif
