/* The files that a student fills in and hands back. */
#ifndef NUMTRACE_HOMEWORK_FORMS_H
#define NUMTRACE_HOMEWORK_FORMS_H

#include "files/workbook.h"
#include "homework/homework.h"

/* Each says whose it is in a line or a cell "Student: NAME (ID)". */
void form_write_text(Text *out, const Copy *copy, bool ascii);
void form_fill_workbook(Workbook *workbook, const Copy *copy);
/* Appends a handed-in workbook as the text that script_mark takes. */
void form_read_workbook(Text *out, const Workbook *workbook);
/* Appends the id that a handed-in text claims. False if it claims none. */
bool form_claimed_id(Text *id, const char *text);

#endif
