/* What marking a class writes. */
#ifndef NUMTRACE_GRADEBOOK_RESULTS_H
#define NUMTRACE_GRADEBOOK_RESULTS_H

#include "export/json_writer.h"
#include "gradebook/gradebook.h"

/* Each kind of result starts in a way of its own, by which a later run knows it. */
#define FEEDBACK_START "numtrace feedback on "
#define TABLE_START "numtrace marks for "
#define PAGE_START "<!DOCTYPE html>\n<!-- numtrace marks -->\n"
#define JSON_START "[\n {\"student\": "

/* grades.c: the gradebook that a platform imports. */
void grades_as_csv(Output *output, const Gradebook *book);
bool grades_as_workbook(Output *output, const Gradebook *book, Problem *problem);
/* Whether a text has the headings of this gradebook, as CSV or as read from a workbook. */
bool is_grades(const Gradebook *book, const char *text);
/* One element of the list. */
void standing_as_json(Json *json, const Gradebook *book, size_t student, const Script *script);

/* table.c: for the terminal. */
void results_as_table(Output *output, const Gradebook *book);
void results_list_concerns(Output *output, const Gradebook *book);
/* Appends "30 students: 27 marked, 2 handed in nothing, 1 could not be marked." */
void results_describe_class(Text *out, const Gradebook *book);
/* Appends what the gradebook holds for those with no marks, if there are any. */
void results_describe_gaps(Text *out, const Gradebook *book);
/* Wraps a text to the page, after `indent`, and empties it. */
void results_paragraph(Output *output, Text *text, const char *indent, bool ascii);

/* feedback.c: for a student. */
void feedback_write(Output *output, const Gradebook *book, size_t student, const Script *script);

/* summary.c: the lecturer's page. */
void summary_write(Output *output, const Gradebook *book);

/* places.c: where results may go. */
bool is_result(const char *text);
/* Refuses a path that holds anything but earlier results for the same students. It may be NULL. */
bool results_may_replace(const Gradebook *book, const char *path, Problem *problem);
/* Makes the folder, and refuses if a file would replace anything but earlier feedback. */
bool feedback_prepare(const Gradebook *book, const char *folder, Problem *problem);
/* Appends the name of a student's file in it; for NOBODY, that of the lecturer's page. */
void feedback_name(Text *out, const Gradebook *book, size_t student);
bool feedback_save(const Gradebook *book, const char *folder, size_t student, const Text *text,
                   Problem *problem);

#endif
