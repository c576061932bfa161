/* Tells the files that only a person can read by their first bytes, whatever they are called. */
#ifndef NUMTRACE_FILES_KINDS_H
#define NUMTRACE_FILES_KINDS_H

#include "support/problem.h"

/* Refuses a photograph, a PDF, a word processor's file and the like, saying what it is. Text, an
 * .xlsx and an ordinary zip pass. `name` is for the message. */
bool file_kind_check(const Text *bytes, const char *name, Problem *problem);

#endif
