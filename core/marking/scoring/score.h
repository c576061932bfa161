/* The rule by which marked work becomes a score; docs/scoring.md has it in words.
 *
 * Marks are only ever earned. A false line and a missing one are worth the same, so that deleting
 * work does not pay. */
#ifndef NUMTRACE_MARKING_SCORING_SCORE_H
#define NUMTRACE_MARKING_SCORING_SCORE_H

#include "marking/scoring/script.h"

typedef struct {
    const Trace *trace;
    bool answers_only;
    bool on_form; /* the work stands under the question as we print it */
} Scoring;

/* Fills in all but `marks` and `file`, from the marks. */
void score_problem(ScoredProblem *scored, const Scoring *scoring);

#endif
