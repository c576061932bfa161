/* Goes through a lesson's lines, and writes them again in the Markdown that md4c reads the same way
 * in all its versions. */
#include <stdlib.h>
#include <string.h>

#include "lesson/preparer.h"

enum {
    MOST_SEARCHED = 400 << 20,
    MOST_NOTES = 2000,
    LONGEST_NOTE_NAME = 80,
    LONGEST_ADDRESS = 2000
};

void preparer_add_inset(Preparer *preparer, Inset inset)
{
    text_add_format(preparer->out, TOKEN_START "%zu" TOKEN_END, preparer->source->insets.count);
    VECTOR_PUSH(preparer->source->insets, inset);
}

const char *preparer_find(Preparer *preparer, const char *at, const char *end, const char *wanted)
{
    const char *start = at;
    while (at < end && (*at != *wanted || !starts_with(at, wanted)))
        at += *at == '\\' && at[1] != '\n' ? 2 : 1;
    preparer->searched += (size_t)(at - start);
    return at < end ? at : NULL;
}

const char *after_margin(const char *line)
{
    for (;;) {
        line += strspn(line, " \t>");
        const size_t digits = strspn(line, "0123456789");
        if (!is_one_of(line[digits], digits ? ".)" : "-*+") || line[digits + 1] != ' ')
            return line;
        line += digits + 1;
    }
}

static bool is_fence(const char *line)
{
    line = after_margin(line);
    const char *after = line + strspn(line, "`");
    return starts_with(line, "~~~") || (after - line >= 3 && after[strcspn(after, "`\n")] != '`');
}

static bool is_blank(const char *line)
{
    return strspn(line, " \t>") == strcspn(line, "\n");
}

static const char *end_of_paragraph(const char *at)
{
    for (at += strcspn(at, "\n"); *at && !is_blank(at + 1) && !is_fence(at + 1);)
        at += 1 + strcspn(at + 1, "\n");
    return at;
}

static size_t index_in(const Words *words, Slice word)
{
    size_t at = 0;
    while (at < words->count && !slice_is(word, words->items[at]))
        at++;
    return at;
}

/* The name in "[^name]", or an empty one. */
static Slice note_name(const char *at)
{
    size_t length = 0;
    while (starts_with(at, "[^") && length < LONGEST_NOTE_NAME && at[2 + length] &&
           !is_one_of(at[2 + length], "] \n"))
        length++;
    return (Slice){at + (length ? 2 : 0), length && at[2 + length] == ']' ? length : 0};
}

/* A mark is [1] and not ¹, which after a letter would be a power. */
static const char *take_note(Preparer *preparer, const char *at)
{
    const Slice name = note_name(at);
    preparer->searched += name.length ? preparer->notes.count : 0;
    const bool defined = name.length && index_in(&preparer->notes, name) < preparer->notes.count;
    if (!defined && name.length && strspn(name.text, "0123456789") == name.length)
        source_warn(preparer->source, preparer->line,
                    "This footnote has no text, so its mark is shown as typed.");
    if (!defined)
        return NULL;
    const size_t number = index_in(&preparer->cited, name);
    if (number == preparer->cited.count)
        words_add_bytes(&preparer->cited, name.text, name.length);
    const char *end = name.text + name.length + 1;
    const bool defines = *end == ':' && at == after_margin(preparer->line_start);
    preparer->in_note |= defines;
    text_add_format(preparer->out, defines ? "<div>\\[%zu\\]" : "\\[%zu\\]", number + 1);
    return end + defines;
}

static const char *copy(Preparer *preparer, const char *at, const char *end)
{
    for (const char *c = at; c < end; c++)
        text_add_char(preparer->out, *c == '\n' ? ' ' : *c);
    return end;
}

static const char *take_code_span(Preparer *preparer, const char *at)
{
    const size_t ticks = strspn(at, "`");
    for (const char *end = at + ticks; end < preparer->paragraph_end; preparer->searched++) {
        const size_t run = strspn(end, "`");
        if (*end == '\n' && after_margin(end + 1) != end + 1 + strspn(end + 1, " "))
            break;
        end += MAX(run, 1);
        if (run == ticks)
            return copy(preparer, at, end);
    }
    return copy(preparer, at, at + ticks);
}

/* An address that stands by itself becomes a link, and no sign in one starts a formula. */
static const char *take_address(Preparer *preparer, const char *at)
{
    if (!starts_with(at, "http://") && !starts_with(at, "https://"))
        return NULL;
    const char before = at == preparer->line_start ? ' ' : at[-1];
    const bool alone = is_one_of(before, " \t*") ||
                       (before == '(' && (at - 1 == preparer->line_start || at[-2] != ']'));
    const char *end = at;
    for (int depth = 0; *end && end - at < LONGEST_ADDRESS && !is_one_of(*end, " \t\n<>\"]|}") &&
                        (unsigned char)*end <= '~' &&
                        (depth += (*end == '(') - (*end == ')')) >= 0;)
        end++;
    while (is_one_of(end[-1], ".,;:!?*'"))
        end--;
    text_add_format(preparer->out, alone ? "<%.*s>" : "%.*s", (int)(end - at), at);
    return end;
}

static void note_html_block(Preparer *preparer, const char *at)
{
    const bool closes = at[1] == '/';
    const Slice name = {at + 1 + closes, strspn(at + 1 + closes, "abcdefghijklmnopqrstuvwxyz")};
    if (slice_among(name, " ul ol dl table div details center figure "))
        preparer->depth += closes ? -(size_t)(preparer->depth > 0) : 1;
}

static const char *take_next(Preparer *preparer, const char *at)
{
    const char *end = NULL;
    if (*at == '$' || *at == '\\')
        end = take_formula(preparer, at);
    if (!end && *at == '\\')
        end = take_prose_command(preparer, at);
    if (*at == '<')
        note_html_block(preparer, at);
    if (*at == '&' && preparer->in_tabular) {
        text_add(preparer->out, "<td>");
        return at + 1;
    }
    end = end          ? end
          : *at == '`' ? take_code_span(preparer, at)
          : *at == '[' ? take_note(preparer, at)

          : *at == 'h' ? take_address(preparer, at)
                       : NULL;
    end = end ? end : take_extension(preparer, at);
    return end ? end : copy(preparer, at, at + 1 + (*at == '\\' && at[1] && at[1] != '\n'));
}

/* Returns the end of the line, which is a later one if a formula runs on. */
static const char *take_line(Preparer *preparer, const char *at)
{
    const char *content = after_margin(at), *end = NULL;
    at = copy(preparer, at, content);
    for (end = take_division(preparer, at); !preparer->source->refused; end = NULL) {
        if (at >= preparer->paragraph_end)
            preparer->paragraph_end = end_of_paragraph(at);
        while (preparer->closers.count && VECTOR_END(preparer->closers)[-1].at <= at && !end) {
            const Closer closer = preparer->closers.items[--preparer->closers.count];
            text_add(preparer->out, closer.text);
            end = closer.at < at ? NULL : closer.after ? closer.after : at + 1;
        }
        if (!end && (!*at || *at == '\n'))
            break;
        for (end = end ? end : take_next(preparer, at); at < end; at++)
            preparer->line += *at == '\n';
        if (preparer->searched > MOST_SEARCHED)
            source_refuse(preparer->source, preparer->line,
                          "a few thousand dollars, brackets and ticks that are never closed");
    }
    return at;
}

static bool is_table_rule(const char *line)
{
    const size_t length = strcspn(line, "\n");
    return strspn(line, " \t>|:-") == length && memchr(line, '|', length) &&
           memchr(line, '-', length);
}

/* Older versions of md4c want three hyphens in each cell. */
static const char *take_table_rule(Preparer *preparer, const char *at)
{
    for (; *at && *at != '\n'; at++)
        text_add_bytes(preparer->out, *at == '-' ? "---" : at, *at == '-' && at[1] != '-' ? 3 : 1);
    return at;
}

static void start_line(Preparer *preparer)
{
    VECTOR_PUSH(preparer->source->lines, preparer->line);
}

static void take_lines(Preparer *preparer, const char *at, bool of_file)
{
    preparer->paragraph_end = at;
    preparer->closers.count = 0;
    for (bool after_text = false; *at && !preparer->source->refused; preparer->line += of_file) {
        CodeKind code = of_file ? preparer->source->code.items[preparer->line - 1] : CODE_NONE;
        const char *end = at + strcspn(at, "\n");
        const bool blank = is_blank(at),
                   heads_table = !code && *at == '|' && *end && is_table_rule(end + 1);
        if (heads_table && after_text) { /* on GitHub, a table may follow a paragraph at once */
            start_line(preparer);
            text_add_char(preparer->out, '\n');
        }
        preparer->in_note &= blank || after_text || is_one_of(*at, " \t");
        preparer->starred &= after_text && after_margin(at) == at + strspn(at, " >");
        preparer->depth *= *at != '#' || code;
        /* Nobody indents a display to make it code. */
        const char *own = at + strspn(at, " \t");
        if (code == CODE_INDENTED &&
            (preparer->depth || preparer->in_note || starts_with(own, "$$"))) {
            at = own;
            code = CODE_NONE;
        }
        start_line(preparer);
        preparer->line_start = at;
        after_text = !blank && !code && *at != '|';
        at = code || blank || is_fence(at) ? copy(preparer, at, end)
             : is_table_rule(at)           ? take_table_rule(preparer, at)
                                           : take_line(preparer, at);
        text_add_char(preparer->out, '\n');
        at += *at != '\0';
    }
}

void source_prepare(Source *source, Text *out, const char *head, const char *text)
{
    Preparer preparer = {source, out, .line = 1};
    for (const char *at = text; *at; at += strcspn(at, "\n"), at += *at != '\0') {
        const Slice name = note_name(after_margin(at));
        if (name.length && name.text[name.length + 1] == ':' && preparer.notes.count < MOST_NOTES)
            words_add_bytes(&preparer.notes, name.text, name.length);
    }
    take_lines(&preparer, head, false);
    preparer.line = 1;
    take_lines(&preparer, text, true);
    start_line(&preparer);
    free(preparer.closers.items);
    words_clear(&preparer.notes);
    words_clear(&preparer.cited);
    words_clear(&preparer.theorems);
    words_clear(&preparer.titles);
}
