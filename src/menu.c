/* numtrace, with nothing after it: the menu, or in a pipe the help. */
#include "stepper/menu.h"

#include "commands.h"
#include "terminal/terminal.h"

Status run_menu(const Arguments *arguments, Problem *problem)
{
    if (!arguments_want_screen(arguments))
        return run_help(arguments, problem);
    Menu menu;
    menu_init(&menu, fresh_seed());
    const bool ran = terminal_run(&menu.scene, arguments->flags[FLAG_ASCII], problem);
    menu_clear(&menu);
    return ran ? STATUS_DONE : STATUS_REFUSED;
}
