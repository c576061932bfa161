/* What the man page and the completions both need to know about the tables. */
#include "describe.h"

bool is_default(const Method *method)
{
    return method == registry_default(method->command);
}

FlagInfo option_as_flag(Option option)
{
    const OptionInfo *info = option_info(option);
    return (FlagInfo){info->name, 0, info->placeholder, info->summary};
}

bool runs_command(const Subcommand *subcommand)
{
    return starts_with(subcommand->usage, "COMMAND");
}
