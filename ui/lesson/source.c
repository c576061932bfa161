#include "lesson/source.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lesson/lesson.h"

enum { MOST_WARNINGS = 500, MOST_ARENA_BYTES = 192 << 20, MOST_SOURCE_LINES = 1000000 };

void source_warn(Source *source, size_t line, const char *format, ...)
{
    if (source->document->warnings.count == MOST_WARNINGS) {
        source->unlisted++;
        return;
    }
    char words[PROBLEM_LENGTH];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words, sizeof words, format, arguments);
    va_end(arguments);
    Text warning = {0};
    text_add_format(&warning, "%.200s:%zu: %s", source->name, line, words);
    words_add(&source->document->warnings,
              source_keep(source, (Slice){warning.bytes, warning.length}));
    text_clear(&warning);
}

void source_refuse(Source *source, size_t line, const char *limit)
{
    if (!source->refused)
        problem_set(source->problem, PROBLEM_LIMIT,
                    "%.200s:%zu: This is past a limit: a lesson may have at most %s. Split it.",
                    source->name, line, limit);
    source->refused = true;
}

const char *source_keep(Source *source, Slice text)
{
    Text clean = {0};
    for (const char *next = text.text; next < text.text + text.length;) {
        const uint32_t code = utf8_next(&next);
        text_add_code(&clean, code == '\n' || code == '\t' || !code_is_control(code) ? code : '?');
    }
    const char *kept =
        arena_copy_string(&source->document->arena, text_string(&clean), clean.length);
    text_clear(&clean);
    return kept;
}

Inset source_read_formula(Source *source, InsetKind kind, Slice body, Slice typed, size_t line)
{
    Text why = {0};
    const Inset inset = {kind, tex_read(&source->tex, body, &why), source_keep(source, typed),
                         line};
    if (!inset.tree)
        source_warn(source, line, "A formula is shown as typed, because %s.", why.bytes);
    text_clear(&why);
    if (source->document->arena.bytes > MOST_ARENA_BYTES)
        source_refuse(source, line, "192 MiB of formulas and pictures, once they are read");
    return inset;
}

void source_restore(const Source *source, Text *out, Slice text)
{
    for (const char *at = text.text, *end = at + text.length; at < end; at++) {
        char *after = NULL;
        const size_t index = starts_with(at, TOKEN_START)
                                 ? strtoul(at + strlen(TOKEN_START), &after, DECIMAL)
                                 : SIZE_MAX;
        if (index >= source->insets.count) {
            text_add_char(out, *at);
            continue;
        }
        text_add(out, source->insets.items[index].typed);
        at = after + strlen(TOKEN_END) - 1;
    }
}

static bool read_source(Source *source, const char *typed)
{
    Text text = {0}, head = {0}, prepared = {0};
    size_t lines = 1;
    for (const char *at = typed; *at; at++) {
        const size_t reserved =
            starts_with(at, TOKEN_START) || starts_with(at, TOKEN_END) ? strlen(TOKEN_END) : 0;
        lines += *at == '\n';
        text_add_char(&text, reserved ? '?' : *at);
        at += reserved - (reserved > 0);
    }
    if (lines > MOST_SOURCE_LINES)
        source_refuse(source, MOST_SOURCE_LINES, "1,000,000 lines");
    if (!source->refused)
        source_hide(source, &text, &head);
    if (!source->refused)
        source_prepare(source, &prepared, text_string(&head), text_string(&text));
    text_clear(&text);
    text_clear(&head);
    if (!source->refused)
        source_parse(source, &prepared);
    text_clear(&prepared);
    return !source->refused;
}

bool lesson_parse_in(Document *document, const char *text, const char *name, const char *folder,
                     Problem *problem)
{
    Source source = {document, name, folder, problem, .tex.arena = &document->arena};
    const bool read = read_source(&source, text);
    if (source.unlisted) {
        Text more = {0};
        text_add_format(&more, "%.200s: There are %zu more warnings.", name, source.unlisted);
        VECTOR_PUSH(document->warnings, more.bytes);
    }
    tex_clear(&source.tex);
    free(source.insets.items);
    free(source.code.items);
    free(source.lines.items);
    if (read && document->parts.count == 0)
        return problem_set(
            problem, PROBLEM_INPUT,
            "%.200s:1: The lesson is empty. Start it with a heading, such as # Euclid.", name);
    if (read)
        *problem = (Problem){0};
    return read;
}

bool lesson_parse(Document *document, const char *text, const char *name, Problem *problem)
{
    return lesson_parse_in(document, text, name, NULL, problem);
}
