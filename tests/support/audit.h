/* What must be true of every trace, whatever made it. */
#ifndef NUMTRACE_SUPPORT_AUDIT_H
#define NUMTRACE_SUPPORT_AUDIT_H

#include "trace/trace.h"

/* Fails the test, naming `line`, unless every derivation gives its cell, every claim in a sentence
 * or an equation is true, nothing is used before it is made, and the check and bounds hold. */
void audit_trace(const Trace *trace, const char *line);
/* Fails unless a phrase can be shown in ASCII and leaves none of its notation showing. */
void audit_phrase(const Trace *trace, const Phrase *phrase, bool mathematics, const char *line);

#endif
