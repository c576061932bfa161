#include "commands.h"

#include <time.h>
#include <unistd.h>

static const Subcommand subcommands[] = {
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

uint64_t fresh_seed(void)
{
    struct timespec time;
    clock_gettime(CLOCK_REALTIME, &time);
    return ((uint64_t)time.tv_sec << 32) ^ (uint64_t)time.tv_nsec ^ ((uint64_t)getpid() << 16);
}
