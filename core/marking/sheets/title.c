#include "marking/sheets/title.h"

#include <stdlib.h>
#include <string.h>

#include "marking/sheets/particles.h"
#include "registry/registry.h"

enum { LONGEST_NAME = 60 };

/* Only the ASCII letters of `name` count, and the written one may have more, as "phi" for φ. */
static bool is_spelling_of(const char *name, const char *written, size_t length)
{
    size_t spare = 0;
    for (const char *c = name; *c; c++)
        spare += (unsigned char)*c > '~' ? 2 : 0;
    for (const char *c = written; c < written + length; c++) {
        while (*name && !is_letter(*name))
            name++;
        if (is_letter(*c) && to_lower(*c) == to_lower(*name))
            name++;
        else if (is_letter(*c) && spare-- == 0)
            return false;
    }
    while (*name && !is_letter(*name))
        name++;
    return !*name;
}

static bool is_method_title(const Command *command, const char *written, size_t length)
{
    for (size_t i = 0; i < registry_count(); i++)
        if (registry_method(i)->command == command &&
            is_spelling_of(registry_method(i)->title, written, length))
            return true;
    return false;
}

static void trim(Text *text, const char *set)
{
    while (text->length && is_one_of(text->bytes[text->length - 1], set))
        text_truncate(text, text->length - 1);
}

bool title_read(Title *title, Text *command, const char *line)
{
    static const char stopped[] = ", at step ";
    line += strspn(line, " \t");
    const char *colon = strchr(line, ':');
    if (!colon || colon - line > LONGEST_NAME)
        return false;
    title->markdown = is_one_of(*line, "#*");
    text_truncate(command, 0);
    markdown_unescape(command, colon + 1 + strspn(colon + 1, " \t"));
    trim(command, title->markdown ? " \t*#" : " \t");
    const char *step = strstr(text_string(command), stopped);
    if (step) {
        title->step = (StepNumber)strtoull(step + strlen(stopped), NULL, DECIMAL);
        text_truncate(command, (size_t)(step - command->bytes));
    }
    Words words = {0};
    words_split(&words, text_string(command));
    const Method *method = words.count > 1 ? registry_find(words.items[0]) : NULL;
    title->exported = method && strcmp(words.items[0], method->command->name) == 0 &&
                      is_method_title(method->command, line, (size_t)(colon - line));
    words_clear(&words);
    return method;
}
