/* Sets an assignment: draws each student's problems, and writes the folder. */
#ifndef NUMTRACE_HOMEWORK_SETTING_H
#define NUMTRACE_HOMEWORK_SETTING_H

#include "homework/homework.h"
#include "worksheet/worksheet.h"

/* setting.c. Takes the kinds, count and seed of a worksheet that has not been drawn. */
void homework_plan(Homework *homework, const Worksheet *plan);
/* Draws for the students who have no problems yet. `notes` hears of problems that many share. */
bool homework_draw(Homework *homework, Words *notes, Problem *problem);
/* The sheets of `count` students from `first`. Start from a zeroed worksheet, which borrows the
 * homework's texts, and clear it whatever the outcome. */
bool homework_sheets(Worksheet *sheets, const Homework *homework, size_t first, size_t count,
                     Problem *problem);

/* folder.c */
typedef enum { PRINTED_SHEETS, PRINTED_KEY, PRINTED_ANSWERS, PRINTED_COUNT } Printed;

/* Whether a new assignment may go there: nothing is there, or an empty folder. */
bool folder_is_free(const char *folder, Problem *problem);
/* Writes the files of the students from `first` on, or none of them: a new folder if that is 0, and
 * otherwise more files in it. The printings' paths are ignored; `names` gets those that they got.
 */
bool folder_write(const char *folder, const Homework *homework, size_t first,
                  const Printing printings[PRINTED_COUNT], Words *names, Problem *problem);
/* Writes a file to fill in, unless that would replace anything but the same. NULL: standard output.
 */
bool form_save(const char *path, const Copy *copy, bool as_workbook, bool ascii, Problem *problem);

#endif
