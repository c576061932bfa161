/* The blocks of MkDocs, MyST and R Markdown, which CommonMark would take for code, become Pandoc's
 * divisions; and blocks that their authors hide are left out. Every line keeps its number. */
#include <string.h>

#include "lesson/source.h"

enum { INDENT = 4, SHORTEST_FENCE = 3, DEEPEST_BLOCK = 16 };

typedef enum { BLOCK_CODE, BLOCK_PROSE, BLOCK_HIDDEN } BlockKind;

typedef struct {
    BlockKind kind;
    char mark;
    size_t length, line;
} Fence;

typedef struct {
    Source *source;
    Text *out;
    size_t line;
    Fence fences[DEEPEST_BLOCK];
    size_t depth;
    size_t indents; /* admonitions that are open, each of which indents its lines */
    bool in_comment;
    bool has_options; /* such as ":label: a", on the lines after a directive */
} Rewriter;

static Slice rest_of_line(const char *at)
{
    return (Slice){at, strcspn(at, "\n")};
}

static const char *unindented(Rewriter *rewriter, const char *line)
{
    if (strspn(line, " \t") == strcspn(line, "\n"))
        return line;
    size_t level = 0;
    for (; level < rewriter->indents && (*line == '\t' || strspn(line, " ") >= INDENT); level++)
        line += *line == '\t' ? 1 : INDENT;
    rewriter->indents = level;
    return line;
}

/* !!! note "Title", the same with ???, and === "Tab". */
static bool take_admonition(Rewriter *rewriter, const char *line)
{
    const char *kind = line + strspn(line, "!?=+");
    if (!(starts_with(line, "!!!") || starts_with(line, "???") || starts_with(line, "=== \"")) ||
        kind - line > INDENT)
        return false;
    kind += strspn(kind, " ");
    if (!is_letter(*kind) && *kind != '"')
        return false;
    const char *title = kind + strcspn(kind, "\"\n");
    text_add_format(rewriter->out, "::: {.%.*s", (int)strcspn(kind, " \"\n"), kind);
    if (*title == '"')
        text_add_format(rewriter->out, " title=\"%.*s\"", (int)strcspn(title + 1, "\"\n"),
                        title + 1);
    text_add(rewriter->out, "}");
    rewriter->indents++;
    return true;
}

static BlockKind kind_of(Rewriter *rewriter, char mark, Slice info)
{
    const char *word = info.text + strspn(info.text, " {.");
    const Slice name = {word, strcspn(word, " ,}\n")};
    if (mark == ':')
        return slice_among(name, " notes hidden comment ") ||
                       (slice_is(name, "content-hidden") && !slice_holds(info, "-format"))
                   ? BLOCK_HIDDEN
                   : BLOCK_PROSE;
    if (*info.text != '{' || !name.length)
        return BLOCK_CODE;
    if (*word == '=')
        source_warn(rewriter->source, rewriter->line,
                    "This block is for another program, so it is shown as typed.");
    if (slice_holds(info, "include=FALSE") || slice_holds(info, "include = FALSE"))
        return BLOCK_HIDDEN;
    return starts_with(word, "prf:") || slice_is(name, "admonition") || theorem_title(name).length
               ? BLOCK_PROSE
               : BLOCK_CODE;
}

static bool is_hiding(const Rewriter *rewriter)
{
    for (size_t i = 0; i < rewriter->depth; i++)
        if (rewriter->fences[i].kind == BLOCK_HIDDEN)
            return true;
    return false;
}

static bool is_in_code(const Rewriter *rewriter)
{
    const Fence *open = rewriter->depth ? &rewriter->fences[rewriter->depth - 1] : NULL;
    return open && open->kind != BLOCK_PROSE && open->mark != ':';
}

/* Fences in lists and quotes are left to the parser. */
static bool take_fence(Rewriter *rewriter, const char *line)
{
    const char *start = line + strspn(line, " ");
    const size_t length = is_one_of(*start, "`~:") ? strspn(start, (char[]){*start, '\0'}) : 0;
    const Slice info = rest_of_line(start + length + strspn(start + length, " \t"));
    const Fence *open = rewriter->depth ? &rewriter->fences[rewriter->depth - 1] : NULL;
    if (length < SHORTEST_FENCE || start - line >= INDENT ||
        (*start == '`' && memchr(info.text, '`', info.length)))
        return false;
    const bool closes =
        open && !info.length && open->mark == *start && (length >= open->length || *start == ':');
    if (!closes && (is_in_code(rewriter) || rewriter->depth == DEEPEST_BLOCK ||
                    (!info.length && (start > line || *start == ':'))))
        return false;
    if (!closes)
        rewriter->fences[rewriter->depth++] = (Fence){kind_of(rewriter, *start, info), *start,
                                                      length, start > line ? 0 : rewriter->line};
    const BlockKind kind = rewriter->fences[rewriter->depth - 1].kind;
    rewriter->has_options = !closes && kind == BLOCK_PROSE;
    if (!is_hiding(rewriter) && kind == BLOCK_PROSE)
        text_add_format(rewriter->out, "%.*s::: %.*s", (int)(start - line), line, (int)info.length,
                        info.text);
    else if (!is_hiding(rewriter))
        text_add_bytes(rewriter->out, line, strcspn(line, "\n"));
    rewriter->depth -= closes;
    return true;
}

/* A fence in a comment opens nothing. */
static bool is_commented(Rewriter *rewriter, const char *line)
{
    const bool commented = rewriter->in_comment ||
                           (!is_in_code(rewriter) && starts_with(line + strspn(line, " "), "<!--"));
    rewriter->in_comment = commented;
    for (const char *at = line; commented && *at && *at != '\n'; at++)
        rewriter->in_comment &= !starts_with(at, "-->");
    return commented;
}

void source_unify(Source *source, Text *text)
{
    Text out = {0};
    Rewriter rewriter = {source, &out};
    for (const char *at = text_string(text); *at; at += strcspn(at, "\n"), at += *at != '\0') {
        rewriter.line++;
        at = unindented(&rewriter, at);
        rewriter.has_options &= *at == ':' && is_letter(at[1]);
        const bool commented = is_commented(&rewriter, at);
        if (!rewriter.has_options && (commented || !take_fence(&rewriter, at)) &&
            !is_hiding(&rewriter) && (is_in_code(&rewriter) || !take_admonition(&rewriter, at)))
            text_add_bytes(&out, at, strcspn(at, "\n"));
        text_add_char(&out, '\n');
    }
    for (size_t i = 0; i < rewriter.depth; i++)
        if (rewriter.fences[i].line &&
            (rewriter.fences[i].mark != ':' || rewriter.fences[i].kind == BLOCK_HIDDEN))
            source_warn(source, rewriter.fences[i].line,
                        "This block is never closed, so it runs to the end.");
    text_clear(text);
    *text = out;
}
