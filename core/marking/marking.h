/* Marks one text: its tables or its filled-in sheet, its lines of working and its answer. It needs
 * no files. */
#ifndef NUMTRACE_MARKING_MARKING_H
#define NUMTRACE_MARKING_MARKING_H

#include "marking/assignment.h"
#include "marking/marks.h"
#include "trace/setter.h"

typedef struct {
    const Assignment *given; /* by --problem; NULL or empty if the text must name its own */
    size_t panel;            /* of --panel, from 1; or 0 */
    Setter setter;
    /* The given problem holds whatever a title says. If its own title has a line, the lines after
     * that are its blank. */
    bool overrules;
    bool unfinished; /* it is still being typed, so it is no fault that there is nothing to mark */
} Marking;

/* `text` is as decode_text leaves it. Starts from zeroed marks, to be cleared whatever the outcome.
 * After a refusal they still have the lines, and the problem if it was known. */
bool marking_run(Marks *marks, const char *text, const Marking *marking, Problem *problem);

/* Gives zeroed marks the lines of a text, and no more. */
void marking_split_lines(Marks *marks, const char *text);

/* Judges a line as the final answer to a trace's problem, as if "Answer:" stood before it. The
 * verdict is marks->answer; FINAL_MISSING means that it could not be read as one. */
void marking_judge_answer(Marks *marks, const Trace *trace, const char *line);

#endif
