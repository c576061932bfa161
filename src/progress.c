/* Progress before there is a screen: a line on standard error, if that is a terminal. */
#include <unistd.h>

#include "commands.h"
#include "terminal/clock.h"

enum { PATIENCE_MILLISECONDS = 700, PROGRESS_MILLISECONDS = 100, LINE_WIDTH = 60 };

static bool keep_going(Watcher *watcher, StepNumber steps)
{
    Progress *progress = (Progress *)watcher;
    if (clock_milliseconds() >= progress->quiet_until) {
        progress->quiet_until = clock_milliseconds() + PROGRESS_MILLISECONDS;
        progress->shown = true;
        fprintf(stderr, "\rWorking: %u %s so far. Ctrl-C stops.", steps, progress->counted);
    }
    return true;
}

Watcher *progress_begin(Progress *progress, const char *counted)
{
    *progress = (Progress){.watcher = {keep_going},
                           .counted = counted,
                           .quiet_until = clock_milliseconds() + PATIENCE_MILLISECONDS};
    return isatty(STDERR_FILENO) ? &progress->watcher : NULL;
}

void progress_end(const Progress *progress)
{
    if (progress->shown)
        fprintf(stderr, "\r%*s\r", LINE_WIDTH, "");
}
