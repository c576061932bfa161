/* The options that say how a trace is shown. Those that say how it is made are the core's. */
#ifndef NUMTRACE_SRC_OPTIONS_H
#define NUMTRACE_SRC_OPTIONS_H

#include "export/export.h"

typedef enum {
    FLAG_FORMAT,
    FLAG_OUTPUT,
    FLAG_EXPLAIN,
    FLAG_STEP,
    FLAG_BLANK,
    FLAG_BARE,
    FLAG_PANEL,
    FLAG_FRAGMENT,
    FLAG_SEED,
    FLAG_ROWS,
    FLAG_PROBLEM,
    FLAG_EDIT,
    FLAG_PROBLEMS,
    FLAG_SHEETS,
    FLAG_SHEET,
    FLAG_KEY,
    FLAG_ANSWERS,
    FLAG_PAPER,
    FLAG_SIDES,
    FLAG_TITLE,
    FLAG_ROSTER,
    FLAG_ASSIGNMENT,
    FLAG_STUDENT,
    FLAG_FEEDBACK,
    FLAG_ANSWERS_ONLY,
    FLAG_WORST,
    FLAG_ASCII,
    FLAG_HELP,
    FLAG_VERSION,
    FLAG_COUNT
} Flag;

/* A set of flags is a union of these. */
#define WITH(flag) (1U << (flag))

typedef struct {
    const char *name;
    char letter;             /* or 0 */
    const char *placeholder; /* NULL if it takes no value */
    const char *summary;
} FlagInfo;

const FlagInfo *flag_info(Flag flag);
/* The core reads -m, but help describes it with these. */
extern const FlagInfo method_flag;

typedef struct {
    Words all;
    const char *flags[FLAG_COUNT]; /* NULL if not given, "" if it takes no value */
    Words rest;                    /* everything else, in order */
} Arguments;

/* Clear the arguments whatever the outcome. */
bool arguments_parse(Arguments *arguments, int count, char *const *words, Problem *problem);
void arguments_clear(Arguments *arguments);
/* Refuses any flag that is not in the set. */
bool arguments_allow(const Arguments *arguments, unsigned allowed, const char *command,
                     Problem *problem);
/* The format of -f, else that of -o, else text. */
const Format *arguments_format(const Arguments *arguments, Problem *problem);
bool arguments_export_options(const Arguments *arguments, Showing *showing, ExportOptions *options,
                              Problem *problem);
/* Reads a flag's whole number, if it was given, and refuses one outside least..most. */
bool arguments_number(const Arguments *arguments, Flag flag, uint64_t least, uint64_t most,
                      uint64_t *value, Problem *problem);
/* Whether to open the screen: nothing asks for a file or a format, and the terminal can do it. */
bool arguments_want_screen(const Arguments *arguments);

#endif
