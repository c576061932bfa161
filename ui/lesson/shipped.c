/* Finds a lesson: among those in lessons/, named NN-name.md, or in a file. */
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "document/embedded.h"
#include "document/reading.h"
#include "lesson/lesson.h"

bool shipped_lesson(size_t index, ShippedLesson *lesson)
{
    for (const Embedded *file = embedded_files; file->path; file++) {
        if (!starts_with(file->path, "lessons/") || index-- > 0)
            continue;
        const char *name = strchr(file->path, '-') + 1,
                   *title = file->text + strspn(file->text, "# ");
        snprintf(lesson->name, sizeof lesson->name, "%.*s", (int)strcspn(name, "."), name);
        snprintf(lesson->title, sizeof lesson->title, "%.*s", (int)strcspn(title, "\n"), title);
        lesson->text = file->text;
        return true;
    }
    return false;
}

bool lesson_open(Document *document, const char *name, Problem *problem)
{
    ShippedLesson lesson;
    Suggestion suggestion = {.typed = name};
    char closest[LONGEST_LESSON_NAME] = "";
    for (size_t i = 0; shipped_lesson(i, &lesson); i++) {
        if (same_ignoring_case(name, lesson.name))
            return lesson_parse(document, lesson.text, lesson.name, problem);
        suggestion.best = suggestion.best ? closest : NULL;
        suggestion_offer(&suggestion, lesson.name);
        if (suggestion.best == lesson.name)
            memcpy(closest, lesson.name, sizeof closest);
    }
    struct stat file;
    if (!strpbrk(name, "./") && strcmp(name, "-") != 0 && stat(name, &file) != 0) {
        if (*closest)
            return problem_set(problem, PROBLEM_INPUT,
                               "There is no lesson '%s'. Did you mean '%s'?", excerpt(name).text,
                               closest);
        return problem_set(problem, PROBLEM_INPUT,
                           "There is no lesson '%s', and no file of that name. 'numtrace lesson' "
                           "lists the lessons.",
                           excerpt(name).text);
    }
    Text text = {0}, folder = {0};
    const char *slash = strrchr(name, '/');
    text_add_format(&folder, "%.*s.", slash ? (int)(slash + 1 - name) : 0, name);
    const bool opened = read_text_file(&text, name, problem) &&
                        lesson_parse_in(document, text_string(&text), name, folder.bytes, problem);
    text_clear(&text);
    text_clear(&folder);
    return opened;
}
