#include "export/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "export/leftovers.h"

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

/* A held signal is kept pending even if it is ignored, as SIGHUP is under nohup. */
static bool is_ignored(int number)
{
    struct sigaction action;
    return sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN;
}

bool output_is_interrupted(void)
{
    sigset_t pending;
    sigpending(&pending);
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (sigismember(&pending, endings[i]) == 1 && !is_ignored(endings[i]))
            return true;
    return false;
}

static mode_t new_file_mode(void)
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

/* `old` is the file to be replaced, or NULL. */
static FILE *open_temporary(Output *output, const char *path, const struct stat *old)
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
    leftover_add(output->temporary);
    output->copies = old && fchown(descriptor, old->st_uid, old->st_gid) != 0;
    if (!output->copies)
        fchmod(descriptor, old ? old->st_mode & 0777 : new_file_mode());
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
        output->file = open_temporary(output, path, exists ? &old : NULL);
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
        leftover_remove(output->temporary);
        output_hold_endings(false);
    }
    free(output->temporary);
    free(output->target);
    text_clear(&output->text);
    *output = (Output){0};
}

static bool copy_range(int from, int to, off_t at, off_t end)
{
    char block[BUFSIZ];
    while (at < end) {
        const ssize_t got = pread(from, block, (size_t)MIN(end - at, BUFSIZ), at);
        const ssize_t put = got > 0 ? pwrite(to, block, (size_t)got, at) : got;
        if (put <= 0)
            return false;
        at += put;
    }
    return true;
}

/* What lies past the old end goes first, so that a full disk leaves the old text whole. */
static bool copy_over(int from, int to)
{
    const off_t size = lseek(from, 0, SEEK_END), old_size = lseek(to, 0, SEEK_END);
    if (!copy_range(from, to, old_size, size)) {
        const int error = errno;
        errno = ftruncate(to, old_size) == 0 ? error : errno;
        return false;
    }
    return copy_range(from, to, 0, MIN(size, old_size)) && ftruncate(to, size) == 0 &&
           fsync(to) == 0;
}

/* Only root can give a file away, so another person's is written over and not replaced. */
static bool put_in_place(const Output *output)
{
    if (!output->copies)
        return fsync(fileno(output->file)) == 0 && rename(output->temporary, output->target) == 0;
    const int target = open(output->target, O_WRONLY);
    if (target < 0)
        return false;
    const bool copied = copy_over(fileno(output->file), target);
    return close(target) == 0 && copied;
}

bool output_close(Output *output, Problem *problem)
{
    if (output->failure.kind) {
        *problem = output->failure;
        output_abandon(output);
        return false;
    }
    output_flush(output);
    if (output->temporary && !output->error && !put_in_place(output))
        output->error = errno;
    /* A reader that has had enough, such as head, is no failure. */
    const bool written =
        !output->error || output->error == EPIPE || refuse(output->name, output->error, problem);
    /* Where there is a watcher there is a screen, which a line on standard error would spoil. */
    if (written && output->warning.kind && !output->watcher)
        fprintf(stderr, "numtrace: %s\n", output->warning.message);
    output_abandon(output);
    return written;
}
