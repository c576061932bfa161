/* What the forms of `numtrace worksheet` share. */
#ifndef NUMTRACE_SRC_WORKSHEET_H
#define NUMTRACE_SRC_WORKSHEET_H

#include "commands.h"
#include "worksheet/worksheet.h"

/* worksheet.c: the kinds of problem, how many, and the seed. */
bool read_plan(Worksheet *worksheet, const Arguments *arguments, Problem *problem);
/* Says on standard error how the lecturer's own problems were read. */
void tell_given(const Worksheet *worksheet);
/* Refuses a format that cannot hold sheets, and NULL. */
bool check_sheet_format(const Format *format, Problem *problem);
/* Writes the sheets to -o, and any --key and --answers. */
bool print_as_asked(const Worksheet *worksheet, const Arguments *arguments, Problem *problem);

/* setting.c: with --roster or --assignment. */
bool run_setting(const Arguments *arguments, Problem *problem);

#endif
