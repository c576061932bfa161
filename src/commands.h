/* The subcommands: everything that can follow `numtrace` other than an algorithm's name. */
#ifndef NUMTRACE_SRC_COMMANDS_H
#define NUMTRACE_SRC_COMMANDS_H

#include "course/course_file.h"
#include "options.h"
#include "scene/scene.h"

typedef enum { STATUS_DONE, STATUS_MISTAKE, STATUS_REFUSED } Status;

typedef struct {
    const char *name, *usage, *summary;
    unsigned flags; /* WITH(...) */
    /* `arguments->rest` no longer holds the name. A refusal sets the problem. */
    Status (*run)(const Arguments *arguments, Problem *problem);
} Subcommand;

/* Those that an algorithm takes. */
enum {
    TRACE_FLAGS = WITH(FLAG_FORMAT) | WITH(FLAG_OUTPUT) | WITH(FLAG_EXPLAIN) | WITH(FLAG_STEP) |
                  WITH(FLAG_BLANK) | WITH(FLAG_BARE) | WITH(FLAG_PANEL) | WITH(FLAG_FRAGMENT) |
                  WITH(FLAG_PAPER)
};

size_t subcommand_count(void);
const Subcommand *subcommand_at(size_t index);
const Subcommand *subcommand_find(const char *name);

/* Refuses to write over the file that is being read. Either path may be NULL. */
bool check_not_overwriting(const char *input, const char *output, Problem *problem);
typedef struct {
    Watcher watcher;
    long quiet_until;
    const char *counted;
    bool shown;
} Progress;

/* The watcher to run long work with; NULL if there is no one to show it to. */
Watcher *progress_begin(Progress *progress, const char *counted);
void progress_end(const Progress *progress);

/* Loads the course file, and warns of its faults on standard error. */
void course_begin(Course *course);
/* A screen hides standard error, so the first warning goes in its notice too, if it has one. */
void course_attach(const Course *course, Scene *scene, Problem *notice);

/* A seed that differs from run to run. */
uint64_t fresh_seed(void);

Status run_trace(const Arguments *arguments, Problem *problem);
Status run_menu(const Arguments *arguments, Problem *problem);
Status run_practice(const Arguments *arguments, Problem *problem);
Status run_check(const Arguments *arguments, Problem *problem);
/* check, with --assignment. */
Status run_check_class(const Arguments *arguments, Problem *problem);
/* `was_blank` says whether it was left with nothing in it. */
Status run_scratchpad(const Arguments *arguments, bool *was_blank, Problem *problem);
Status run_worksheet(const Arguments *arguments, Problem *problem);
Status run_compare(const Arguments *arguments, Problem *problem);
Status run_growth(const Arguments *arguments, Problem *problem);
Status run_lesson(const Arguments *arguments, Problem *problem);
Status run_list(const Arguments *arguments, Problem *problem);
Status run_help(const Arguments *arguments, Problem *problem);

#endif
