/* A line headed "Answer:" can hold nothing else, so where the reader of working made nothing of it,
 * it is tried in other spellings. That can only find it right, and never wrong. */
#ifndef NUMTRACE_MARKING_ANSWERS_RESPELLING_H
#define NUMTRACE_MARKING_ANSWERS_RESPELLING_H

#include "marking/marks.h"

/* For marks whose answer is missing. */
void answer_try_respellings(Marks *marks, const Trace *trace);

#endif
