/* Finds where each formula starts and ends. Dollars may be money and \[ may be Markdown's escaped
 * bracket, so these are told by what stands between them. */
#include <string.h>

#include "lesson/preparer.h"

enum { LONGEST_IN_A_SENTENCE = 32, LETTERS_OF_A_WORD = 3 };

typedef struct {
    const char *start, *end; /* with the delimiters */
    Slice body;
    InsetKind kind;
    bool doubled; /* its backslashes are, to get them past Markdown */
} Found;

static bool holds_any(Slice body, const char *characters)
{
    for (size_t i = 0; i < body.length; i++)
        if (is_one_of(body.text[i], characters))
            return true;
    return false;
}

static bool has_word(Slice body)
{
    for (size_t i = 0, letters = 0; i < body.length; i++) {
        letters = is_letter(body.text[i]) ? letters + 1 : 0;
        if (letters == LETTERS_OF_A_WORD)
            return true;
    }
    return false;
}

static bool looks_like_tex(Slice body)
{
    return holds_any(body, "\\^_{") || (holds_any(body, "=+<>") && !has_word(body));
}

static bool starts_block(const char *line)
{
    const char *start = line + strspn(line, " \t>");
    const size_t digits = strspn(start, "0123456789");
    return is_one_of(*start, "#|") || (is_one_of(*start, "-*") && start[1] == ' ') ||
           (digits && start[digits] == '.' && start[digits + 1] == ' ');
}

/* A dollar inside braces belongs to \text, unless the braces never close. */
static const char *closing_dollar(Preparer *preparer, const char *at)
{
    const char *first = NULL, *start = at;
    const bool opens_line = at[strspn(at, " ")] == '\n';
    for (int depth = 0; at < preparer->paragraph_end && at - start < (ptrdiff_t)2 * LONGEST_FORMULA;
         at++) {
        if ((*at == '\n' && !opens_line && depth <= 0 && starts_block(at + 1)) ||
            (*at == '`' && depth <= 0))
            break;
        if (*at == '$' && depth <= 0)
            return !first || slice_holds((Slice){start, (size_t)(first - start)}, "\\") ? at
                                                                                        : first;
        first = !first && *at == '$' ? at : first;
        depth += (*at == '{') - (*at == '}');
        at += *at == '\\';
        preparer->searched++;
    }
    return first;
}

/* "from $5 to $10", "US$5 and US$12", "5$ or 6$" and "$HOME or $PATH" have none. */
static bool is_between_dollars(const Preparer *preparer, const char *open, const char *close)
{
    const Slice body = {open + 1, (size_t)(close - open - 1)};
    const bool loose_end = is_one_of(close[-1], " \n("), loose_start = is_one_of(open[1], " \n,.)");
    if (looks_like_tex(body) && !(is_digit(open[1]) && is_digit(close[1]) && loose_end))
        return true;
    if (is_digit(open[1]) &&
        (is_digit(close[1]) ||
         (loose_end && (has_word(body) || is_letter_or_digit(close[1]) || holds_any(body, "|")))))
        return false;
    if (open > preparer->line_start && is_digit(open[-1]) && (loose_start || is_digit(close[-1])))
        return false;
    return !(loose_end && is_letter_or_digit(close[1]) && has_word(body)) &&
           (body.length == 1 ? *body.text != ' ' : strspn(body.text, " |") < body.length);
}

static bool find_in_dollars(Found *found, Preparer *preparer, const char *at)
{
    const size_t tick = at[1] == '`'; /* GitHub's $`x`$ */
    const char *close = tick ? preparer_find(preparer, at + 2, preparer->paragraph_end, "`$")
                             : closing_dollar(preparer, at + 1);
    if (!close || (!tick && !is_between_dollars(preparer, at, close)))
        return false;
    *found = (Found){
        at, close + 1 + tick, {at + 1 + tick, (size_t)(close - at - 1) - tick}, INSET_INLINE};
    return true;
}

static const char *within_reach(const char *at)
{
    return at + strnlen(at, (size_t)2 * LONGEST_FORMULA);
}

/* An empty line ends a display that was never closed, except beside a delimiter or in a table. */
static const char *find_display_end(Preparer *preparer, const char *body, const char *closer)
{
    const char *close = preparer_find(preparer, body, preparer->paragraph_end, closer);
    if (close)
        return close;
    close = preparer_find(preparer, body, within_reach(body), closer);
    if (!close || slice_holds((Slice){body, (size_t)(close - body)}, "```"))
        return NULL;
    for (const char *at = body, *end = NULL;
         (end = preparer_find(preparer, at, close, "\n\n")) || at < close;
         at = end ? end + 2 : close) {
        const Slice part = {at, (size_t)((end ? end : close) - at)};
        if (*at == '#' || (has_word(part) &&
                           (!holds_any(part, "\\&=") || (*closer == '$' && holds_any(part, "$")))))
            return NULL;
    }
    return close;
}

static bool ends_line(const char *at)
{
    at += strspn(at, " \t.,;");
    return !*at || *at == '\n';
}

static bool find_in_double_dollars(Found *found, Preparer *preparer, const char *at)
{
    const char *close = find_display_end(preparer, at + 2, "$$");
    if (!close)
        return false;
    const Slice body = {at + 2, (size_t)(close - at - 2)};
    const bool displayed =
        holds_any(body, "\n") || slice_holds(body, "\\\\") || slice_holds(body, "\\tag") ||
        (ends_line(close + 2) &&
         (after_margin(preparer->line_start) == at || body.length > LONGEST_IN_A_SENTENCE));
    *found = (Found){at, close + 2, body, displayed ? INSET_DISPLAY : INSET_INLINE};
    return true;
}

static bool find_in_brackets(Found *found, Preparer *preparer, const char *at)
{
    const size_t doubled = at[1] == '\\', width = 2 + doubled;
    const bool square = at[width - 1] == '[';
    const char *closer = square ? "\\\\]" : "\\\\)";
    closer += !doubled;
    const char *close = square
                            ? find_display_end(preparer, at + width, closer)
                            : preparer_find(preparer, at + width, preparer->paragraph_end, closer);
    if (!close)
        return false;
    const Slice body = {at + width, (size_t)(close - at) - width};
    const bool roomy =
        is_one_of(*body.text, " \n") ||
        (after_margin(preparer->line_start) == at && ends_line(close + width) && !has_word(body));
    if (!looks_like_tex(body) && (square ? !roomy || close[width] == '('
                                         : has_word(body) && !holds_any(body, "=(|") && !roomy))
        return false;
    *found = (Found){at, close + width, body, square ? INSET_DISPLAY : INSET_INLINE, doubled};
    return true;
}

static bool find_environment(Found *found, Preparer *preparer, const char *at)
{
    const char *name = at + strlen("\\begin{");
    const size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyzBV*");
    if (name[length] != '}' || !tex_is_display((Slice){name, length}))
        return false;
    Text closer = {0}, opener = {0};
    text_add_format(&closer, "\\end{%.*s}", (int)length, name);
    text_add_format(&opener, "\\begin{%.*s}", (int)length, name);
    const char *limit = within_reach(at),
               *close = preparer_find(preparer, name, limit, closer.bytes);
    for (const char *inner = name;
         close && (inner = preparer_find(preparer, inner + 1, close, opener.bytes));)
        close = preparer_find(preparer, close + 1, limit, closer.bytes);
    if (close)
        *found = (Found){
            at, close + closer.length, {at, (size_t)(close - at) + closer.length}, INSET_DISPLAY};
    text_clear(&closer);
    text_clear(&opener);
    return close;
}

/* Takes out what belongs to Markdown: the marks of a quote, and the escapes that it needed. */
static void add_body(Text *out, const Preparer *preparer, const Found *found)
{
    const char *margin = after_margin(preparer->line_start),
               *end = found->body.text + found->body.length;
    size_t quotes = 0;
    for (const char *at = preparer->line_start; at < margin; at++)
        quotes += *at == '>';
    const bool doubled_braces =
        slice_holds(found->body, "\\\\{") && slice_holds(found->body, "\\\\}");
    /* Where backslashes are doubled, two and a space are a space unless they may end a row. */
    const bool spaces = slice_holds(found->body, "\\\\\\\\") ||
                        (found->kind == INSET_INLINE && !slice_holds(found->body, "begin"));
    for (const char *at = found->body.text; at < end;) {
        if (*at == '\\' && at + 1 < end) {
            const bool escape =
                (*margin == '|' && at[1] == '|') || (found->doubled && is_one_of(at[1], "_[]()")) ||
                (at[1] == '\\' &&
                 ((doubled_braces && is_one_of(at[2], "{}")) ||
                  (found->doubled &&
                   (is_letter(at[2]) || is_one_of(at[2], spaces ? "\\,;{} " : "\\,;{}")))));
            text_add_bytes(out, at + escape, 2 - escape);
            at += 1 + (at[1] != '\n');
            continue;
        }
        text_add_char(out, *at);
        if (*at++ != '\n')
            continue;
        for (size_t i = 0; i < quotes && at[strspn(at, " \t")] == '>'; i++)
            at += strspn(at, " \t") + 1;
    }
}

const char *take_formula(Preparer *preparer, const char *at)
{
    Found found = {0};
    const bool bracket =
        *at == '\\' && is_one_of(at[1 + (at[1] == '\\' && !preparer->in_tabular)], "([");
    if (starts_with(at, "$$") ? !find_in_double_dollars(&found, preparer, at)
        : *at == '$'          ? !find_in_dollars(&found, preparer, at)
        : bracket             ? !find_in_brackets(&found, preparer, at)
                  : !starts_with(at, "\\begin{") || !find_environment(&found, preparer, at)) {
        if (!starts_with(at, "$$"))
            return NULL;
        source_warn(preparer->source, preparer->line,
                    "This $$ is not closed, so it is shown as typed.");
        text_add(preparer->out, "$$");
        return at + 2;
    }
    /* A display takes the full stop after it, which would be a paragraph by itself. */
    Text body = {0};
    add_body(&body, preparer, &found);
    const bool stop = found.kind == INSET_DISPLAY && is_one_of(*found.end, ".,;") &&
                      ends_line(found.end) && !slice_holds(found.body, "\\end");
    text_add_bytes(&body, found.end, stop);
    found.end += stop;
    preparer_add_inset(preparer,
                       source_read_formula(preparer->source, found.kind,
                                           (Slice){text_string(&body), body.length},
                                           (Slice){at, (size_t)(found.end - at)}, preparer->line));
    text_clear(&body);
    return found.end;
}
