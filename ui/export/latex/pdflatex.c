/* pdflatex runs with no shell and no shell escape, in a private folder that is then removed. */
#include "export/latex/pdflatex.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "export/leftovers.h"
#include "export/output.h"

#define JOB "numtrace"
#define INSTEAD "-o FILE.tex writes the LaTeX, to compile elsewhere."
#define PACKAGES                                                                             \
    "Install TeX Live (on Debian or Ubuntu: sudo apt install texlive-latex-recommended; on " \
    "macOS: MacTeX)."

enum { NOT_FOUND = 127, NOT_STARTED = 126, POLL_NANOSECONDS = 10000000 };

static FILE *open_in(const Text *folder, const char *name, const char *mode)
{
    Text path = {0};
    text_add_format(&path, "%s/%s", text_string(folder), name);
    FILE *file = fopen(text_string(&path), mode);
    text_clear(&path);
    return file;
}

static bool put_file(const Text *folder, const char *name, const char *bytes, size_t length,
                     Problem *problem)
{
    FILE *file = open_in(folder, name, "wb");
    const bool written = file && fwrite(bytes, 1, length, file) == length;
    return (file && fclose(file) == 0 && written) ||
           problem_set(problem, PROBLEM_IO,
                       "Cannot write in %.300s: %s. Set TMPDIR to a folder with room.",
                       text_string(folder), strerror(errno));
}

static bool put_source(const Text *folder, const Text *source, const Document *document,
                       Problem *problem)
{
    bool written = put_file(folder, JOB ".tex", text_string(source), source->length, problem);
    for (size_t i = 0; written && i < document->parts.count; i++) {
        const Image *image = document->parts.items[i].image;
        if (!image || !image->extension)
            continue;
        Text name = {0};
        image_name_copy(&name, image);
        written = put_file(folder, name.bytes, image->bytes, image->length, problem);
        text_clear(&name);
    }
    return written;
}

static bool take_file(Text *out, const Text *folder, const char *name)
{
    FILE *file = open_in(folder, name, "rb");
    if (!file)
        return false;
    char block[BUFSIZ];
    while (!feof(file) && !ferror(file))
        text_add_bytes(out, block, fread(block, 1, sizeof block, file));
    const bool whole = !ferror(file);
    fclose(file);
    return whole;
}

static _Noreturn void become_pdflatex(const Text *folder)
{
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    const int nothing = open("/dev/null", O_RDONLY);
    if (nothing < 0 || dup2(nothing, STDIN_FILENO) < 0 || chdir(text_string(folder)) != 0)
        _exit(NOT_STARTED);
    const int said = open(JOB ".said", O_WRONLY | O_CREAT, S_IRUSR | S_IWUSR);
    if (said < 0 || dup2(said, STDOUT_FILENO) < 0 || dup2(said, STDERR_FILENO) < 0)
        _exit(NOT_STARTED);
    /* With no date and no random id, the same document is the same file. */
    execlp("pdflatex", "pdflatex", "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error",
           "-jobname=" JOB, "\\pdfinfoomitdate=1 \\pdftrailerid{}\\input{" JOB ".tex}",
           (char *)NULL);
    _exit(errno == ENOENT ? NOT_FOUND : NOT_STARTED);
}

/* False if it was cancelled. */
static bool wait_for(pid_t child, int *status, Watcher *watcher)
{
    while (waitpid(child, status, WNOHANG) == 0) {
        if (output_is_interrupted() || (watcher && !watcher->keep_going(watcher, 0))) {
            kill(child, SIGKILL);
            waitpid(child, status, 0);
            return false;
        }
        nanosleep(&(struct timespec){.tv_nsec = POLL_NANOSECONDS}, NULL);
    }
    return true;
}

/* TeX starts the line of an error with "!". */
static bool report_failure(const Text *folder, Problem *problem)
{
    Text said = {0};
    text_add_char(&said, '\n');
    take_file(&said, folder, JOB ".said");
    while (said.length > 1 && said.bytes[said.length - 1] == '\n')
        text_truncate(&said, said.length - 1);
    const char *all = text_string(&said), *error = strstr(all, "\n!"), *last = strrchr(all, '\n'),
               *cause = error  ? error
                        : last ? last
                               : all;
    cause += strspn(cause, "\n! ");
    size_t length = MIN(strcspn(cause, "\n"), PROBLEM_LENGTH / 3);
    length -= length && cause[length - 1] == '.';
    if (!length)
        problem_set(problem, PROBLEM_IO, "pdflatex ended with no PDF and no reason. " INSTEAD);
    else
        problem_set(problem, PROBLEM_IO, "pdflatex failed: %.*s. %s" INSTEAD, (int)length, cause,
                    strstr(cause, "not found") ? PACKAGES " Without it, " : "");
    text_clear(&said);
    return false;
}

static bool run(Text *pdf, const Text *folder, Watcher *watcher, Problem *problem)
{
    const pid_t child = fork();
    if (child == 0)
        become_pdflatex(folder);
    if (child < 0)
        return problem_set(problem, PROBLEM_IO, "Cannot start pdflatex: %s. " INSTEAD,
                           strerror(errno));
    int status = 0;
    if (!wait_for(child, &status, watcher))
        return problem_set(problem, PROBLEM_CANCELLED, "Cancelled. Nothing was written.");
    const int code = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    if (code == NOT_FOUND || code == NOT_STARTED)
        return problem_set(problem, PROBLEM_IO,
                           "A PDF needs pdflatex, which %s. " PACKAGES " Without it, " INSTEAD,
                           code == NOT_FOUND ? "is not installed" : "is missing or cannot be run");
    return (code == 0 && take_file(pdf, folder, JOB ".pdf")) || report_failure(folder, problem);
}

bool pdflatex_compile(Text *pdf, const Text *source, const Document *document, Watcher *watcher,
                      Problem *problem)
{
    const char *named = getenv("TMPDIR"), *place = named && *named ? named : "/tmp";
    Text folder = {0};
    text_add_format(&folder, "%s/" JOB "-XXXXXX", place);
    output_hold_endings(true);
    bool compiled = false;
    if (mkdtemp(folder.bytes)) {
        leftover_add(folder.bytes);
        compiled =
            put_source(&folder, source, document, problem) && run(pdf, &folder, watcher, problem);
        leftover_remove(folder.bytes);
    } else {
        problem_set(problem, PROBLEM_IO,
                    "Cannot make a folder for pdflatex in %.300s: %s. Set TMPDIR to another place.",
                    place, strerror(errno));
    }
    output_hold_endings(false);
    text_clear(&folder);
    return compiled;
}
