#include <stdlib.h>
#include <string.h>

#include "asking/stock.h"
#include "commands.h"
#include "export/leftovers.h"
#include "files/xlsx_format.h"
#include "registry/registry.h"
#include "terminal/terminal.h"

/* A misspelt subcommand is caught here, since the core knows only the algorithms' names. */
static bool check_spelling(const char *name, Problem *problem)
{
    if (registry_find(name) || word_is_stock(name))
        return true;
    const char *dot = strrchr(name, '.');
    if (dot && (same_ignoring_case(dot, ".md") || same_ignoring_case(dot, ".csv")))
        return problem_set(problem, PROBLEM_INPUT, "'%s' is not a command. Try: numtrace %s %s",
                           excerpt(name).text, same_ignoring_case(dot, ".md") ? "lesson" : "check",
                           excerpt(name).text);
    Suggestion suggestion = {.typed = name};
    registry_suggest(&suggestion);
    for (size_t i = 0; i < subcommand_count(); i++)
        suggestion_offer(&suggestion, subcommand_at(i)->name);
    return !suggestion.best || !subcommand_find(suggestion.best) ||
           problem_set(problem, PROBLEM_INPUT, "There is no command '%s'. Did you mean '%s'?",
                       excerpt(name).text, suggestion.best);
}

static Status dispatch(Arguments *arguments, Problem *problem)
{
    Words *rest = &arguments->rest;
    if (arguments->flags[FLAG_VERSION]) {
        Output output;
        output_open(&output, NULL, problem);
        text_add(&output.text, "numtrace " NUMTRACE_VERSION "\n");
        return output_close(&output, problem) ? STATUS_DONE : STATUS_REFUSED;
    }
    if (arguments->flags[FLAG_HELP])
        return run_help(arguments, problem);
    if (rest->count == 0)
        return run_menu(arguments, problem);
    const Subcommand *subcommand = subcommand_find(rest->items[0]);
    /* "list the primes below 30" is a question: the subcommand takes no words. */
    if (subcommand && subcommand->run == run_list && rest->count > 2)
        return run_trace(arguments, problem);
    if (!subcommand)
        return check_spelling(rest->items[0], problem) ? run_trace(arguments, problem)
                                                       : STATUS_REFUSED;
    free(rest->items[0]);
    memmove(rest->items, rest->items + 1, --rest->count * sizeof *rest->items);
    return arguments_allow(arguments, subcommand->flags, subcommand->name, problem)
               ? subcommand->run(arguments, problem)
               : STATUS_REFUSED;
}

static void refuse(const Problem *problem)
{
    fprintf(stderr, "numtrace: %s%s\n", problem->message, problem->offer_count ? " Nearest:" : "");
    for (size_t i = 0; i < problem->offer_count; i++)
        fprintf(stderr, "  numtrace %s\n", problem->offers[i]);
}

static _Noreturn void end_for_want_of_memory(void)
{
    terminal_abandon();
    leftovers_remove_all();
    fputs("numtrace: Out of memory. Use smaller numbers or a smaller file, or allow the program "
          "more memory.\n",
          stderr);
    _Exit(STATUS_REFUSED);
}

int main(int argc, char **argv)
{
    mem_when_exhausted(end_for_want_of_memory);
    format_add(&xlsx_format);
    Arguments arguments = {0};
    Problem problem = {0};
    const Status status = arguments_parse(&arguments, argc - 1, argv + 1, &problem)
                              ? dispatch(&arguments, &problem)
                              : STATUS_REFUSED;
    if (status == STATUS_REFUSED && problem.message[0])
        refuse(&problem);
    arguments_clear(&arguments);
    return (int)status;
}
