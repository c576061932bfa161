/* Finds which problem each line of a file belongs to: by its headings, and by its numbers. */
#ifndef NUMTRACE_MARKING_SCORING_PARTING_H
#define NUMTRACE_MARKING_SCORING_PARTING_H

#include "marking/scoring/script.h"

enum { NO_PROBLEM = UINT16_MAX };

/* What becomes of one line. */
typedef struct {
    uint16_t problem; /* from 0; or NO_PROBLEM */
    bool asks;        /* it is, or ends, the question as we print it */
    size_t skip;      /* bytes of heading and question that it starts with */
} Share;

/* One for each line of the marks. The caller frees them. */
Share *parting_share_out(const Marks *file, const SetWork *set);

/* The length of a heading such as "Problem 3." that the text starts with, or 0. */
size_t heading_read(const char *text, size_t *number);

#endif
