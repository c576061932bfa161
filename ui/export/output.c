#include "export/output.h"

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { SPILL_AT = 1 << 16, MOST_LINKS = 40 };

static bool refuse(const char *name, int error, Problem *problem)
{
    if (error == ECANCELED)
        return problem_set(problem, PROBLEM_CANCELLED, "Cancelled. Nothing was written.");
    const char *advice = error == ENOSPC || error == EFBIG || error == EDQUOT
                             ? "Free some space, or choose another place."
                         : error == ENOENT ? "Make its folder first, or choose another place."
                                           : "Choose another name or place.";
    return problem_set(problem, PROBLEM_IO, "Cannot write %.300s: %s. %s", name, strerror(error),
                       advice);
}

/* The file that a path leads to, which need not exist, so that a link stays a link. */
static char *follow_links(const char *path)
{
    Text target = {0};
    text_add(&target, path);
    char link[PATH_MAX];
    for (int i = 0; i < MOST_LINKS; i++) {
        const ssize_t length = readlink(target.bytes, link, sizeof link);
        if (length <= 0)
            break;
        const char *slash = strrchr(target.bytes, '/');
        text_truncate(&target, link[0] == '/' || !slash ? 0 : (size_t)(slash + 1 - target.bytes));
        text_add_bytes(&target, link, (size_t)length);
    }
    return target.bytes;
}

static const int endings[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

void output_hold_endings(bool hold)
{
    static int holds;
    holds += hold ? 1 : -1;
    sigset_t set;
    sigemptyset(&set);
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        sigaddset(&set, endings[i]);
    sigprocmask(holds ? SIG_BLOCK : SIG_UNBLOCK, &set, NULL);
}

bool output_is_interrupted(void)
{
    sigset_t pending;
    sigpending(&pending);
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (sigismember(&pending, endings[i]) == 1)
            return true;
    return false;
}

static mode_t new_file_mode(void)
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static FILE *open_temporary(Output *output, const char *path, mode_t mode)
{
    Text name = {0};
    output->target = follow_links(path);
    const char *slash = strrchr(output->target, '/');
    text_add_bytes(&name, output->target, slash ? (size_t)(slash + 1 - output->target) : 0);
    text_add(&name, ".numtrace-XXXXXX");
    output_hold_endings(true);
    output->temporary = name.bytes;
    const int descriptor = mkstemp(output->temporary);
    if (descriptor < 0)
        return NULL;
    fchmod(descriptor, mode);
    return fdopen(descriptor, "w");
}

bool output_is_standard(const struct stat *file)
{
    struct stat standard;
    return fstat(STDOUT_FILENO, &standard) == 0 && standard.st_dev == file->st_dev &&
           standard.st_ino == file->st_ino;
}

bool output_open(Output *output, const char *path, Problem *problem)
{
    /* A size limit is then an error like a full disk, and a closed pipe just the end. */
    signal(SIGXFSZ, SIG_IGN);
    signal(SIGPIPE, SIG_IGN);
    *output = (Output){.name = "the output", .file = stdout};
    if (!path || strcmp(path, "-") == 0)
        return true;
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (exists && output_is_standard(&old))
        return true;
    output->name = path;
    if ((!exists && errno != ENOENT) || (exists && access(path, W_OK) != 0))
        output->file = NULL;
    else if (exists && !S_ISREG(old.st_mode))
        output->file = fopen(path, "w");
    else
        output->file = open_temporary(output, path, exists ? old.st_mode & 0777 : new_file_mode());
    if (output->file)
        return true;
    refuse(path, errno, problem);
    output_abandon(output);
    return false;
}

static void write_out(Output *output)
{
    if (!output->error && output->temporary && output_is_interrupted())
        output->error = EINTR;
    if (!output->error && output->watcher && !output->watcher->keep_going(output->watcher, 0))
        output->error = ECANCELED;
    if (!output->error && fwrite(text_string(&output->text), 1, output->text.length, output->file) <
                              output->text.length)
        output->error = errno;
    text_truncate(&output->text, 0);
}

bool output_spill(Output *output)
{
    if (output->file && output->text.length >= SPILL_AT)
        write_out(output);
    return !output->error && (!output->most || output->text.length <= output->most);
}

bool output_flush(Output *output)
{
    if (!output->file)
        return true;
    write_out(output);
    if (fflush(output->file) != 0 && !output->error)
        output->error = errno;
    return !output->error;
}

void output_lines(Output *output, Lines *lines, const char *indent)
{
    for (size_t i = 0; i < lines->count; i++) {
        text_add(&output->text, line_width(&lines->items[i]) ? indent : "");
        line_write(&lines->items[i], &output->text);
        text_add_char(&output->text, '\n');
    }
    lines_clear(lines);
    output_spill(output);
}

void output_abandon(Output *output)
{
    if (output->file && output->file != stdout)
        fclose(output->file);
    if (output->temporary) {
        unlink(output->temporary);
        output_hold_endings(false);
    }
    free(output->temporary);
    free(output->target);
    text_clear(&output->text);
    *output = (Output){0};
}

bool output_close(Output *output, Problem *problem)
{
    if (output->failure.kind) {
        *problem = output->failure;
        output_abandon(output);
        return false;
    }
    output_flush(output);
    if (output->temporary && !output->error &&
        (fsync(fileno(output->file)) != 0 || rename(output->temporary, output->target) != 0))
        output->error = errno;
    /* A reader that has had enough, such as head, is no failure. */
    const bool written =
        !output->error || output->error == EPIPE || refuse(output->name, output->error, problem);
    output_abandon(output);
    return written;
}
