/* What Obsidian, Jekyll, MyST and Pandoc add within a line, and the stars that are only products.
 */
#include <string.h>

#include "lesson/preparer.h"

enum { LONGEST_MARKUP = 300 };

static const char *find_on_line(Preparer *preparer, const char *at, const char *wanted)
{
    const char *end = at;
    while (*end && *end != '\n' && end - at < LONGEST_MARKUP)
        end++;
    return preparer_find(preparer, at, end, wanted);
}

static char before(const Preparer *preparer, const char *at)
{
    return at > preparer->line_start ? at[-1] : *" ";
}

/* [[Page|words]] and ![[figure.png]], but not the matrix [[1, 2], [3, 4]]. */
static const char *take_wiki_link(Preparer *preparer, const char *at)
{
    const bool picture = *at == '!';
    const char *name = at + picture + 2, *end = find_on_line(preparer, name, "]]");
    if (!end || is_digit(*name) || memchr(name, ',', (size_t)(end - name)) ||
        name + strcspn(name, "[]\"") != end || end - name < 3 || end[2] == '(')
        return NULL;
    const char *bar = name + strcspn(name, "|]");
    if (picture) {
        text_add_format(preparer->out, "<img src=\"%.*s\">", (int)(bar - name), name);
        return end + 2;
    }
    VECTOR_PUSH(preparer->closers, (Closer){end, "", end + 2});
    return bar < end ? bar + 1 : name;
}

/* Attributes for a style sheet, and Liquid's and Hugo's instructions. */
static const char *take_braces(Preparer *preparer, const char *at)
{
    const char *end = find_on_line(preparer, at, "}");
    if (!end)
        return NULL;
    if (starts_with(at, "{:") || starts_with(at, "{% raw") || starts_with(at, "{% endraw") ||
        (*after_margin(preparer->line_start) == '#' && is_one_of(at[1], "#.-") &&
         strspn(end + 1, " ") == strcspn(end + 1, "\n")))
        return end + 1;
    if (starts_with(at, "{math}`") && find_on_line(preparer, end + 2, "`")) {
        const char *close = find_on_line(preparer, end + 2, "`");
        preparer_add_inset(
            preparer, source_read_formula(preparer->source, INSET_INLINE,
                                          (Slice){end + 2, (size_t)(close - end - 2)},
                                          (Slice){at, (size_t)(close + 1 - at)}, preparer->line));
        return close + 1;
    }
    if (starts_with(at, "{%") || starts_with(at, "{{<") || starts_with(at, "{{%") ||
        (is_letter(at[1]) && end[1] == '`'))
        source_warn(preparer->source, preparer->line,
                    "%.*s is for another program, so it is shown as typed.", (int)(end + 1 - at),
                    at);
    return NULL;
}

/* ^[a footnote], and the ^name of a block at the end of its line. */
static const char *take_caret(Preparer *preparer, const char *at)
{
    enum { BLOCK_NAME = 6 };
    const char *end = at[1] == '[' ? find_on_line(preparer, at, "]") : NULL;
    if (end && memchr(at, ' ', (size_t)(end - at))) {
        text_add(preparer->out, " (");
        VECTOR_PUSH(preparer->closers, (Closer){end, ")"});
        return at + 2;
    }
    const size_t length = strspn(at + 1, "0123456789abcdef");
    return before(preparer, at) == ' ' && length == BLOCK_NAME && at[1 + length] == '\n'
               ? at + 1 + length
               : NULL;
}

/* Markdown reads 2*3*5 as 2, an italic 3 and 5, which plain text would show as 235. */
static const char *take_star(Preparer *preparer, const char *at)
{
    const char last = before(preparer, at);
    if (last == '*' || at[1] == '*')
        return NULL;
    const bool inside =
        (is_letter_or_digit(last) || last == ')') && (is_letter_or_digit(at[1]) || at[1] == '(');
    const char *next = at + 1 + strcspn(at + 1, "* \n");
    if (inside && !preparer->starred &&
        (*next != '*' || is_letter_or_digit(next[1]) || next[1] == '(')) {
        text_add(preparer->out, "\\*");
        return at + 1;
    }
    preparer->starred = preparer->starred ? last == ' ' : !is_one_of(at[1], " \n");
    return NULL;
}

static bool is_citation(const Preparer *preparer, const char *at)
{
    const size_t letters = strspn(at + 1, "abcdefghijklmnopqrstuvwxyz");
    return before(preparer, at) == '[' ||
           (before(preparer, at) == ' ' && at[1 + letters] == '-' &&
            slice_among((Slice){at + 1, letters}, " thm lem cor prp def exm exr eq fig tbl sec "));
}

/* ==marked==, H~2~O, 2^10^ and [TOC], which some dialects set and we do not. */
static bool is_unset_markup(const Preparer *preparer, const char *at)
{
    if (*at == '[')
        return at == preparer->line_start && (starts_with(at, "[TOC]") || starts_with(at, "[toc]"));
    if (starts_with(at, "==") && before(preparer, at) == ' ' && is_letter(at[2]))
        return starts_with(at + 2 + strcspn(at + 2, "=\n"), "==");
    size_t length = 0;
    while (is_one_of(*at, "~^") && is_letter_or_digit(at[1 + length]))
        length++;
    return length && is_letter_or_digit(before(preparer, at)) && at[1 + length] == *at &&
           (*at == '~' || is_one_of(at[2 + length], " .,;)\n"));
}

const char *take_extension(Preparer *preparer, const char *at)
{
    if (starts_with(at, "[[") || starts_with(at, "![["))
        return take_wiki_link(preparer, at);
    if (starts_with(at, "~\\")) {
        text_add(preparer->out, "\u00A0");
        return at + 1;
    }
    if (*at == '%' && at == preparer->line_start && preparer->depth)
        return at + strcspn(at, "\n");
    if (starts_with(at, "\\\n") && (at + 1 >= preparer->paragraph_end ||
                                    after_margin(at + 2) != at + 2 + strspn(at + 2, " >")))
        return at + 1;
    if (starts_with(at, "~~") && !is_one_of(at[2], " ~\n") &&
        is_one_of(before(preparer, at), " (") && find_on_line(preparer, at + 2, "~~"))
        source_warn(preparer->source, preparer->line,
                    "Text that is struck out is shown as typed, between its ~~.");
    if (is_unset_markup(preparer, at))
        source_warn(preparer->source, preparer->line,
                    "The markup with %c is not known, so it is shown as typed.", *at);
    if (*at == '@' && is_citation(preparer, at))
        source_warn(preparer->source, preparer->line, "This reference is shown as typed.");
    return *at == '{'   ? take_braces(preparer, at)
           : *at == '^' ? take_caret(preparer, at)
           : *at == '*' ? take_star(preparer, at)
                        : NULL;
}
