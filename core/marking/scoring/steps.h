/* Counts the steps that marked lines of working have taken with a problem's numbers. */
#ifndef NUMTRACE_MARKING_SCORING_STEPS_H
#define NUMTRACE_MARKING_SCORING_STEPS_H

#include "marking/marks.h"

typedef struct {
    size_t clean;   /* true, with no number that a mistake brought in */
    size_t carried; /* sound, but resting on a mistake */
    size_t closing; /* those that end in 0, as Euclid's last division does, which many leave out */
    size_t told;    /* lines that were not judged, such as prose, but reach a value of ours */
    bool on_topic;  /* the work mentions most of the problem's numbers, or several values of ours */
    bool strays;    /* some sound line has nothing to do with them */
    bool shown;     /* there is more than the answer */
    bool concludes; /* the answer comes out of the working: by a slip in it, or by its numbers */
} Steps;

Steps steps_count(const Marks *marks, const Trace *trace);

#endif
