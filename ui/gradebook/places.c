/* An assignment does not record where its roster or its students' files are. So results replace
 * only what can be told by its contents to be earlier results. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "gradebook/collect.h"
#include "gradebook/results.h"

bool is_result(const char *text)
{
    return starts_with(text, FEEDBACK_START) || starts_with(text, TABLE_START) ||
           starts_with(text, PAGE_START) || starts_with(text, JSON_START);
}

typedef struct {
    const Gradebook *book;
    bool ours, of_class;
} Earlier;

static size_t occurrences(const char *text, const char *part)
{
    size_t count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

static void inspect(void *context, const Found *found)
{
    Earlier *earlier = context;
    if (!found->asked || !found->text)
        return;
    const bool grades = is_grades(earlier->book, found->text);
    const size_t headings = earlier->book->homework->roster.platform == PLATFORM_CANVAS ? 2 : 1;
    earlier->ours = grades || is_result(found->text);
    earlier->of_class = grades ? occurrences(found->text, "\n") > headings + 1
                               : starts_with(found->text, TABLE_START) ||
                                     occurrences(found->text, "\n {\"student\": ") > 1;
}

static bool refuse_replacing(const char *path, const char *option, Problem *problem)
{
    return problem_set(problem, PROBLEM_INPUT,
                       "That would write over %.200s, which is not an earlier result of marking "
                       "this assignment. Give %s another name, or remove the file.",
                       path, option);
}

bool results_may_replace(const Gradebook *book, const char *path, Problem *problem)
{
    struct stat file;
    if (!path || strcmp(path, "-") == 0 || stat(path, &file) != 0 || !S_ISREG(file.st_mode) ||
        !file.st_size || output_is_standard(&file))
        return true;
    Earlier earlier = {book};
    collect(&(Collector){inspect, &earlier}, path);
    if (!earlier.ours)
        return refuse_replacing(path, "-o", problem);
    return !(book->alone && earlier.of_class) ||
           problem_set(problem, PROBLEM_INPUT,
                       "That would replace the class's marks in %.200s with one student's. Give -o "
                       "another name.",
                       path);
}

void feedback_name(Text *out, const Gradebook *book, size_t student)
{
    if (student == NOBODY) {
        text_add(out, "summary.html");
        return;
    }
    /* The stem is safe as it was made, but assignment.json can be edited. */
    for (const char *c = book->homework->roster.students.items[student].stem; *c; c++)
        text_add_char(out, is_one_of(*c, "/\\") ? '_' : *c);
    text_add(out, ".txt");
}

static void add_path(Text *out, const Gradebook *book, const char *folder, size_t student)
{
    text_add_format(out, "%s%s", folder, *folder && folder[strlen(folder) - 1] == '/' ? "" : "/");
    feedback_name(out, book, student);
}

static bool is_free_or_starts(const char *path, const char *start)
{
    enum { ENOUGH = 1024 };
    struct stat file;
    if (lstat(path, &file) != 0)
        return true;
    char head[ENOUGH] = {0};
    const int descriptor = S_ISREG(file.st_mode) ? open(path, O_RDONLY) : -1;
    if (descriptor < 0)
        return false;
    const bool got = read(descriptor, head, sizeof head - 1) > 0;
    close(descriptor);
    return got && strncmp(head, start, MIN(strlen(start), sizeof head - 1)) == 0;
}

bool feedback_prepare(const Gradebook *book, const char *folder, Problem *problem)
{
    struct stat file;
    const bool made = mkdir(folder, S_IRWXU | S_IRWXG | S_IRWXO) == 0 || errno == EEXIST;
    const int error = made ? ENOTDIR : errno;
    if (!made || stat(folder, &file) != 0 || !S_ISDIR(file.st_mode))
        return problem_set(problem, PROBLEM_IO,
                           "Cannot make the folder %.200s: %s. Give --feedback another name.",
                           folder, strerror(error));
    Text path = {0};
    Output start = {0};
    text_add_format(&path, FEEDBACK_START "%s", book->title);
    results_paragraph(&start, &path, "", book->ascii);
    add_path(&path, book, folder, NOBODY);
    bool vacant = book->alone || is_free_or_starts(path.bytes, PAGE_START);
    for (size_t i = book->first; vacant && i < book->end; i++) {
        text_truncate(&path, 0);
        add_path(&path, book, folder, i);
        vacant = is_free_or_starts(path.bytes, text_string(&start.text));
    }
    if (!vacant)
        refuse_replacing(path.bytes, "--feedback", problem);
    text_clear(&path);
    text_clear(&start.text);
    return vacant;
}

/* An Output waits for the disk, which for thousands of small files takes longer than the marking.
 * These can be written again at any time. A new file is made, so no link is written through. */
bool feedback_save(const Gradebook *book, const char *folder, size_t student, const Text *text,
                   Problem *problem)
{
    Text path = {0};
    add_path(&path, book, folder, student);
    signal(SIGXFSZ, SIG_IGN);
    unlink(path.bytes);
    FILE *file = fopen(path.bytes, "wx");
    bool saved = file && fwrite(text_string(text), 1, text->length, file) == text->length;
    saved = file && fclose(file) == 0 && saved;
    if (!saved)
        problem_set(problem, PROBLEM_IO, "Cannot write %.300s: %s. Give --feedback another place.",
                    path.bytes, strerror(errno));
    if (!saved && file)
        unlink(path.bytes);
    text_clear(&path);
    return saved;
}
