/* What the author keeps to themselves: comments, and front matter. Whether a comment is one, or
 * stands in a block of code, is for Markdown's own parser to say. */
#include <md4c.h>
#include <stdlib.h>
#include <string.h>

#include "lesson/source.h"

enum {
    MOST_SURVEYS = 20,
    LONGEST_PARAGRAPH = 1 << 20,
    LONGEST_LINE = 8 << 20,
    LONGEST_CODE_SPAN = 2000
};

typedef struct {
    Source *source;
    const char *counted, *end;
    size_t line;
    CodeKind kind;
} Survey;

static int on_block_start(MD_BLOCKTYPE type, void *detail, void *context)
{
    if (type == MD_BLOCK_CODE)
        ((Survey *)context)->kind =
            ((const MD_BLOCK_CODE_DETAIL *)detail)->fence_char ? CODE_FENCED : CODE_INDENTED;
    return 0;
}

static int on_block_end(MD_BLOCKTYPE type, void *detail, void *context)
{
    (void)type;
    (void)detail;
    ((Survey *)context)->kind = CODE_NONE;
    return 0;
}

static int on_span(MD_SPANTYPE type, void *detail, void *context)
{
    (void)type;
    (void)detail;
    (void)context;
    return 0;
}

static int on_text(MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *context)
{
    (void)type;
    (void)size;
    Survey *survey = context;
    if (!survey->kind || (uintptr_t)text < (uintptr_t)survey->counted ||
        (uintptr_t)text >= (uintptr_t)survey->end)
        return 0;
    for (; survey->counted < text; survey->counted++)
        survey->line += *survey->counted == '\n';
    survey->source->code.items[survey->line] = survey->kind;
    return 0;
}

static void survey_code(Source *source, const Text *text)
{
    static const MD_PARSER events = {.flags = MD_FLAG_NOHTML,
                                     .enter_block = on_block_start,
                                     .leave_block = on_block_end,
                                     .enter_span = on_span,
                                     .leave_span = on_span,
                                     .text = on_text};
    source->code.count = 0;
    for (const char *at = text_string(text); at; at = *at ? strchr(at + 1, '\n') : NULL)
        VECTOR_PUSH(source->code, CODE_NONE);
    VECTOR_PUSH(source->code, CODE_NONE);
    Survey survey = {source, text_string(text), text_string(text) + text->length};
    md_parse(text_string(text), (MD_SIZE)text->length, &events, &survey);
}

/* The parser keeps some 24 bytes for each sign of a paragraph. */
static void check_paragraphs(Source *source, const char *text)
{
    bool fenced = false;
    size_t run = 0;
    for (size_t line = 1; *text; line++) {
        const size_t length = strcspn(text, "\n");
        const bool fence = starts_with(text, "```") || starts_with(text, "~~~");
        fenced ^= fence;
        run = fence || strspn(text, " \t") == length ? 0 : run + length + 1;
        if (run > (fenced ? LONGEST_LINE : LONGEST_PARAGRAPH))
            source_refuse(source, line,
                          "1 MiB in one paragraph, list or table, and 8 MiB in a block of code");
        text += length + (text[length] != '\0');
    }
}

static const char *after_code_span(const char *at)
{
    const size_t ticks = strspn(at, "`");
    for (const char *end = at + ticks; *end && *end != '\n' && end - at < LONGEST_CODE_SPAN;) {
        const size_t run = strspn(end, "`");
        end += MAX(run, 1);
        if (run == ticks)
            return end;
    }
    return at + ticks;
}

/* What ends the comment that starts here, or NULL. Obsidian's %% is also a comment to the end of a
 * line of TeX, so it counts only with its partner on the same line, or alone. */
static const char *comment_closer(const char *at, bool starts_line)
{
    static const char *const pairs[][2] = {{"<!--", "-->"},
                                           {"{% comment %}", "{% endcomment %}"},
                                           {"{%- comment -%}", "endcomment -%}"},
                                           {"{::comment}", "{:/comment}"},
                                           {"\\begin{comment}", "\\end{comment}"},
                                           {"\\iffalse", "\\fi"},
                                           {"<div hidden>", "</div>"},
                                           {"<div style=\"display:none", "</div>"},
                                           {"<div style=\"display: none", "</div>"},
                                           {"<span hidden>", "</span>"}};
    for (size_t i = 0; is_one_of(*at, "<{\\") && i < COUNT_OF(pairs); i++)
        if (starts_with(at, pairs[i][0]))
            return pairs[i][1];
    if (!starts_with(at, "%%") || at[2] == '%')
        return NULL;
    const char *next = at + 2 + strcspn(at + 2, "%\n");
    return starts_with(next, "%%") || (starts_line && next == at + 2) ? "%%" : NULL;
}

/* A hidden division often holds the macros. */
static void take_definitions(Source *source, const char *at, const char *end)
{
    for (const bool is_hidden = starts_with(at, "<div") || starts_with(at, "<span");
         is_hidden && at < end; at++)
        if (*at == '\\')
            macros_define(&source->tex.macros, at);
}

/* Returns whether it stopped after a comment with a fence in it, which has misled the survey. */
static bool remove_comments(Source *source, Text *text, bool may_stop)
{
    Text shown = {0};
    const char *at = text_string(text);
    bool misled = false, closed = true;
    for (size_t line = 0, unclosed = 0; *at && !misled;) {
        const char *end = at + 1,
                   *closer =
                       closed ? comment_closer(at, at == text->bytes || at[-1] == '\n') : NULL;
        if (*at == '\n') {
            line++;
        } else if (source->code.items[line]) {
            end = at + strcspn(at, "\n");
        } else if (*at == '`') {
            end = after_code_span(at);
        } else if (*at == '\\' && at[1] != '\n' && !closer) {
            end += at[1] != '\0';
        } else if (closer) {
            end = at + strlen("<!");
            while (*end &&
                   !(starts_with(end, closer) && !(*at == '\\' && is_letter(end[strlen(closer)]))))
                end++;
            const bool found = *end;
            closed = found || ++unclosed < MOST_SURVEYS;
            take_definitions(source, at, end);
            for (; found && at < end; at++) {
                misled |= may_stop && (starts_with(at, "```") || starts_with(at, "~~~"));
                line += *at == '\n';
                text_add_bytes(&shown, at, *at == '\n');
            }
            if (found) {
                at += strlen(closer);
                at += !shown.length || is_one_of(shown.bytes[shown.length - 1], " \n")
                          ? strspn(at, " ")
                          : 0;
                continue;
            }
            source_warn(source, line + 1, "This comment has no %s, so it is shown.", closer);
            end = at + 1;
        }
        text_add_bytes(&shown, at, (size_t)(end - at));
        at = end;
    }
    text_add(&shown, at);
    text_clear(text);
    *text = shown;
    return misled;
}

static void add_value(Text *out, const char *value)
{
    value += strspn(value, " \t[");
    size_t length = strcspn(value, "\n");
    while (length && is_one_of(value[length - 1], " \t"))
        length--;
    length -= length && value[-1] == '[' && value[length - 1] == ']';
    const bool quoted = length > 1 && is_one_of(*value, "\"'") && value[length - 1] == *value;
    if (!length || is_one_of(*value, "|>") || starts_with(value + quoted, "`r "))
        return;
    for (const char *at = value + quoted; at < value + length - quoted; at++) {
        at += quoted && *value == '"' && *at == '\\' && is_one_of(at[1], "\\\"");
        text_add_char(out, *at);
    }
}

/* A value on the key's line, or a list or a folded text on those below it. */
static void add_field(Text *out, const char *matter, const char *end, const char *key)
{
    const char *at = matter;
    while (at < end && !(starts_with(at, key) &&
                         (at[strlen(key)] == ':' || starts_with(at + strlen(key), " ="))))
        at += strcspn(at, "\n") + 1;
    if (at >= end)
        return;
    Text value = {0};
    add_value(&value, at + strcspn(at, ":=") + 1);
    for (at += strcspn(at, "\n") + 1; at < end && is_one_of(*at, " \t-");
         at += strcspn(at, "\n") + 1) {
        const char *own = at + strspn(at, " \t-");
        const bool named = starts_with(own, "name:");
        if (!named && own[strspn(own, "abcdefghijklmnopqrstuvwxyz_")] == ':')
            continue;
        text_add(&value, !value.length ? "" : at[strspn(at, " \t")] == '-' ? ", " : " ");
        add_value(&value, own + (named ? strlen("name:") : 0));
    }
    text_add_format(out, "%s%s", out->length && value.length ? "; " : "", text_string(&value));
    text_clear(&value);
}

static bool opens_with_heading(const char *text, const char *title)
{
    text += strspn(text, " \n");
    const size_t marks = strspn(text, "# ");
    return *text == '#' && starts_with(text + marks, title) &&
           is_one_of(text[marks + strlen(title)], "\n");
}

static void take_front_matter(Source *source, Text *text, Text *head)
{
    const char *matter = text_string(text), *end = NULL;
    const bool toml = starts_with(matter, "+++");
    if ((!toml && !starts_with(matter, "---")) || matter[3 + strspn(matter + 3, " ")] != '\n')
        return;
    matter += strcspn(matter, "\n") + 1;
    for (const char *at = matter; *at && !end; at += strcspn(at, "\n"), at += *at != '\0')
        if ((toml ? starts_with(at, "+++") : starts_with(at, "---") || starts_with(at, "...")) &&
            strspn(at + 3, " ") == strcspn(at + 3, "\n"))
            end = at;
    if (!end || !is_one_of(matter[strcspn(matter, toml ? "=\n" : ":\n")], ":="))
        return;
    Text title = {0}, credits = {0}, rest = {0};
    add_field(&title, matter, end, "title");
    static const char *const keys[] = {"subtitle", "author", "authors", "date"};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        add_field(&credits, matter, end, keys[i]);
    for (const char *at = text->bytes; at < end; at++) {
        text_add_bytes(&rest, at, *at == '\n');
        if (*at == '\\')
            macros_define(&source->tex.macros, at);
    }
    text_add(&rest, end + strlen("---"));
    if (title.length && (credits.length || !opens_with_heading(rest.bytes, title.bytes)))
        text_add_format(head, "# %s\n\n", title.bytes);
    if (title.length && credits.length && opens_with_heading(rest.bytes, title.bytes)) {
        char *heading = strchr(rest.bytes, '#');
        memset(heading, ' ', strcspn(heading, "\n"));
    }
    if (credits.length)
        text_add_format(head, "<em>%s</em>\n\n", credits.bytes);
    text_clear(&title);
    text_clear(&credits);
    text_clear(text);
    *text = rest;
}

/* Pandoc's lines of title, author and date, each after a %. */
static void take_title_lines(Text *text, Text *head)
{
    enum { MOST_LINES = 3 };
    char *at = text->bytes;
    for (size_t i = 0; i < MOST_LINES && at && starts_with(at, "% "); i++) {
        const size_t length = strcspn(at, "\n");
        text_add_format(head, i ? "<em>%.*s</em>\n\n" : "# %.*s\n\n", (int)length - 2, at + 2);
        memset(at, ' ', length);
        at += length + (at[length] != '\0');
    }
}

void source_hide(Source *source, Text *text, Text *head)
{
    check_paragraphs(source, text_string(text));
    if (source->refused)
        return;
    take_title_lines(text, head);
    take_front_matter(source, text, head);
    source_unify(source, text);
    survey_code(source, text);
    for (int surveys = 1; remove_comments(source, text, surveys < MOST_SURVEYS); surveys++)
        survey_code(source, text);
}
