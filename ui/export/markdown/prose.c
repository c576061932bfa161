/* A document's own text, with its links, pictures and formulas, which stay TeX. */
#include <string.h>

#include "document/maths.h"
#include "export/markdown/writer.h"
#include "layout/typeset.h"

/* The author's own TeX. Spaces mean nothing in it, and keep a reader that knows no TeX from finding
 * a tag or a link there; a bar would end a table's cell. */
static void add_tex(Writer *w, const char *tex)
{
    tex += strspn(tex, " ");
    for (const char *at = tex; at[strspn(at, " ")]; at++) {
        if (w->in_table && (*at == '|' || starts_with(at, "\\|"))) {
            text_add(w->out, *at == '|' ? "\\vert{}" : "\\Vert{}");
            at += *at != '|';
            continue;
        }
        at += *at == ' ' ? strspn(at, " ") - 1 : 0;
        const bool escapes = *at == '\\' && at[1] && !is_one_of(at[1], "<]");
        text_add_bytes(w->out, at, 1 + escapes);
        at += escapes;
        if ((*at == '<' && at[1] != ' ') || (*at == ']' && is_one_of(at[1], "([")))
            text_add_char(w->out, ' ');
    }
    text_add(w->out, is_one_of(w->out->bytes[w->out->length - 1], " ") ? "{}" : "");
}

bool markdown_keeps_tex(const Writer *w, const Span *span)
{
    return span->kind == SPAN_FORMULA && (!w->options->ascii || is_ascii(span->tree->name));
}

/* A link's address is not Markdown, so what would end it is encoded and nothing is escaped. */
static void add_address(Text *out, const char *address)
{
    for (; *address; address++)
        text_add_format(
            out,
            is_one_of(*address, " <>()\\|`\"$") || (unsigned char)*address > '~' ? "%%%02X" : "%c",
            (unsigned char)*address);
}

static void add_plain(Writer *w, const Span *spans, size_t count, bool code, bool leading)
{
    Line line = {.ascii = w->options->ascii};
    Text text = {0};
    typeset(&line, &(View){.ascii = line.ascii}, spans, count, NOWHERE);
    line_add(&line, ".", STYLE_PLAIN); /* keeps a trailing space from being trimmed */
    line_write(&line, &text);
    text_truncate(&text, text.length - 1);
    /* Code that a table's bar or a stray fence could break out of is written as plain text. */
    if (code && text.length && !strpbrk(text_string(&text), "`|<"))
        text_add_format(w->out, "`%s`", text_string(&text));
    else
        markdown_add_escaped(w->out, text_string(&text), leading);
    line_clear(&line);
    text_clear(&text);
}

static bool is_marked_up(const Writer *w, const Span *span)
{
    return markdown_keeps_tex(w, span) ||
           (span->kind == SPAN_OPEN && span->group >= GROUP_EMPHASIS);
}

void markdown_add_spans(Writer *w, const Span *spans, size_t count, bool leading)
{
    for (size_t start = 0, end = 0; start < count; start = end, leading = false) {
        const Span *span = &spans[start];
        end = spans_after(spans, start);
        while (!is_marked_up(w, span) && end < count && !is_marked_up(w, &spans[end]))
            end = spans_after(spans, end);
        if (markdown_keeps_tex(w, span)) {
            text_add(w->out, start && span[-1].kind == SPAN_FORMULA ? " $" : "$");
            add_tex(w, span->tree->name);
            text_add_char(w->out, '$');
        } else if (!is_marked_up(w, span) || span->group == GROUP_CODE) {
            add_plain(w, span, end - start, is_marked_up(w, span), leading);
        } else if (span->group == GROUP_LINK) {
            text_add(w->out,
                     w->out->length && w->out->bytes[w->out->length - 1] == '!' ? " [" : "[");
            markdown_add_spans(w, span + 1, end - start - 2, false);
            text_add(w->out, "](");
            add_address(w->out, span->address);
            text_add_char(w->out, ')');
        } else if (span->group != GROUP_ADDRESS) {
            text_add(w->out, span->group == GROUP_STRONG ? "**" : "*");
            markdown_add_spans(w, span + 1, end - start - 2, false);
            text_add(w->out, span->group == GROUP_STRONG ? "**" : "*");
        }
    }
}

void markdown_write_display(Writer *w, const char *tex)
{
    markdown_begin_block(w);
    text_add(w->out, "$$\n");
    markdown_begin_line(w);
    /* Such a line would start a list or a quote. */
    const char *start = tex + strspn(tex, " 0123456789");
    text_add(w->out, is_one_of(*start, "-+*>#=|`~.)") &&
                             (start == tex + strspn(tex, " ") || is_one_of(*start, ".)"))
                         ? "{}"
                         : "");
    add_tex(w, tex);
    markdown_end_line(w);
    markdown_begin_line(w);
    text_add(w->out, "$$\n");
}

void markdown_write_image(Writer *w, const Image *image)
{
    markdown_begin_block(w);
    text_add(w->out, "![");
    add_plain(w, &(Span){.text = image->words, .length = strlen(image->words)}, 1, false, false);
    text_add(w->out, strchr(image->path, ':') ? "](./" : "](");
    add_address(w->out, image->path);
    text_add(w->out, ")\n");
}
