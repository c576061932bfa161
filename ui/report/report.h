/* Writes out the marks of one file or of a class. */
#ifndef NUMTRACE_REPORT_REPORT_H
#define NUMTRACE_REPORT_REPORT_H

#include "export/json_writer.h"
#include "marking/marks.h"

typedef struct {
    const char *name;

    Marks marks;
    Problem problem; /* why it could not be marked, if its kind says so */
} Submission;

/* Every finding of one file that was marked, for the student. */
void report_in_full(Output *output, const Submission *submission, bool ascii);
/* These give a row to each file. */
void report_as_text(Output *output, const Submission *submissions, size_t count, bool ascii);
void report_as_csv(Output *output, const Submission *submissions, size_t count, bool ascii);
void report_as_json(Output *output, const Submission *submissions, size_t count, bool ascii);

/* Parts of those, for the reports on an assignment. */

/* The lines of one problem with their marks, right ones too, and then every finding. */
void report_work(Output *output, const Marks *marks, bool ascii);
/* Into an object that is open. */
void report_json_fields(Json *json, const Submission *submission);
/* Appends a field with an apostrophe wherever a spreadsheet would see a formula start: at its head,
 * and after any of the separators, at which one that is set up otherwise would split it. */
void report_add_inert(Text *out, const char *field, const char *separators);

#endif
