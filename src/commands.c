#include "commands.h"

#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

static const Subcommand subcommands[] = {
    {"lesson", "[NAME | FILE.md]", "list the lessons, present one, or make a handout of it",
     TRACE_FLAGS & ~(WITH(FLAG_STEP) | WITH(FLAG_PANEL)), run_lesson},
    {"practice", "COMMAND [NUMBERS]", "work out each value yourself, with hints",
     WITH(FLAG_SEED) | WITH(FLAG_ROWS) | WITH(FLAG_STEP) | WITH(FLAG_EXPLAIN), run_practice},
    {"check", "[FILE...] [--problem COMMAND]",
     "find the mistake in your own working; with no file, a scratchpad that marks each line as you "
     "type it",
     WITH(FLAG_PROBLEM) | WITH(FLAG_EDIT) | WITH(FLAG_FORMAT) | WITH(FLAG_OUTPUT) |
         WITH(FLAG_PANEL) | WITH(FLAG_ASSIGNMENT) | WITH(FLAG_STUDENT) | WITH(FLAG_FEEDBACK) |
         WITH(FLAG_ANSWERS_ONLY),
     run_check},
    {"worksheet", "COMMAND[,COMMAND...]",
     "make sheets of problems and a key; with --roster, homework for a class",
     WITH(FLAG_FORMAT) | WITH(FLAG_OUTPUT) | WITH(FLAG_EXPLAIN) | WITH(FLAG_FRAGMENT) |
         WITH(FLAG_PAPER) | WITH(FLAG_SEED) | WITH(FLAG_ROWS) | WITH(FLAG_PROBLEMS) |
         WITH(FLAG_SHEETS) | WITH(FLAG_SHEET) | WITH(FLAG_KEY) | WITH(FLAG_SIDES) |
         WITH(FLAG_BARE) | WITH(FLAG_ANSWERS) | WITH(FLAG_TITLE) | WITH(FLAG_PROBLEM) |
         WITH(FLAG_ROSTER) | WITH(FLAG_ASSIGNMENT) | WITH(FLAG_STUDENT),
     run_worksheet},
    {"compare", "COMMAND [NUMBERS] [-m A,B]", "run methods side by side, and count their work",
     WITH(FLAG_FORMAT) | WITH(FLAG_OUTPUT) | WITH(FLAG_FRAGMENT) | WITH(FLAG_PAPER), run_compare},
    {"growth", "COMMAND [-m A,B]", "plot how the work grows with the numbers",
     WITH(FLAG_FORMAT) | WITH(FLAG_OUTPUT) | WITH(FLAG_FRAGMENT) | WITH(FLAG_PAPER) |
         WITH(FLAG_SEED) | WITH(FLAG_WORST),
     run_growth},
    {"list", "[--format json]", "list the commands and their methods",
     WITH(FLAG_FORMAT) | WITH(FLAG_OUTPUT), run_list},
    {"help", "[COMMAND]", "explain a command and its methods", 0, run_help},
};

size_t subcommand_count(void)
{
    return COUNT_OF(subcommands);
}

const Subcommand *subcommand_at(size_t index)
{
    return &subcommands[index];
}

const Subcommand *subcommand_find(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(subcommands); i++)
        if (same_ignoring_case(name, subcommands[i].name))
            return &subcommands[i];
    return NULL;
}

bool check_not_overwriting(const char *input, const char *output, Problem *problem)
{
    struct stat in, out;
    const bool same = input && output && stat(input, &in) == 0 && stat(output, &out) == 0 &&
                      S_ISREG(in.st_mode) && in.st_dev == out.st_dev && in.st_ino == out.st_ino;
    return !same ||
           problem_set(
               problem, PROBLEM_INPUT,
               "That would write over %.200s, which is needed. Give the output another name.",
               input);
}

uint64_t fresh_seed(void)
{
    struct timespec time;
    clock_gettime(CLOCK_REALTIME, &time);
    return ((uint64_t)time.tv_sec << 32) ^ (uint64_t)time.tv_nsec ^ ((uint64_t)getpid() << 16);
}
