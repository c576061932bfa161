#include "lesson/builder.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "layout/typeset.h"

enum { MOST_BLOCKS = 200000, MOST_PIECES = 2000000 };

void builder_count(Builder *builder, size_t blocks)
{
    builder->blocks += blocks;
    if (builder->blocks + builder->source->tex.rows > MOST_BLOCKS)
        source_refuse(builder->source, builder->line,
                      "200,000 paragraphs, items, cells and lines of code or mathematics");
}

static void push(Builder *builder, Span span)
{
    VECTOR_PUSH(builder->spans, span);
    if (++builder->pieces > MOST_PIECES)
        source_refuse(builder->source, builder->line,
                      "2,000,000 formulas, lines and changes of style");
}

static void add_prose(Builder *builder, Slice text)
{
    char *spaced = mem_copy_string(text.text, text.length);
    const bool in_code =
        builder->style_count && builder->styles[builder->style_count - 1].group == GROUP_CODE;
    char *end = spaced;
    for (const char *at = spaced; *at; at++) {
        *end = is_one_of(*at, "\t\n") ? *" " : *at;
        end += in_code || *end != ' ' || end == spaced || end[-1] != ' ';
    }
    *end = '\0';
    const Span *last = builder->spans.count ? VECTOR_END(builder->spans) - 1 : NULL;
    const bool after_space =
        !last || (last->kind == SPAN_PROSE && last->text[last->length - 1] == ' ');
    const char *start = spaced + (after_space ? strspn(spaced, " ") : 0);
    if (*start) {
        const char *kept = source_keep(builder->source, (Slice){start, strlen(start)});
        push(builder, (Span){.kind = SPAN_PROSE, .text = kept, .length = strlen(kept)});
    }
    free(spaced);
}

static void add_string(Builder *builder, const char *text)
{
    add_prose(builder, (Slice){text, strlen(text)});
}

void builder_text(Builder *builder, Slice text)
{
    const char *start = text.text, *end = start + text.length;
    for (const char *at = start; at < end; at++) {
        char *after = NULL;
        const size_t index = starts_with(at, TOKEN_START)
                                 ? strtoul(at + strlen(TOKEN_START), &after, DECIMAL)
                                 : SIZE_MAX;
        if (index >= builder->source->insets.count || !starts_with(after, TOKEN_END))
            continue;
        add_prose(builder, (Slice){start, (size_t)(at - start)});
        builder_inset(builder, &builder->source->insets.items[index]);
        start = after + strlen(TOKEN_END);
    }
    add_prose(builder, (Slice){start, (size_t)(end - start)});
}

static void add_as_typed(Builder *builder, const char *typed)
{
    builder_open(builder, GROUP_CODE);
    add_string(builder, typed);
    builder_close(builder, GROUP_CODE);
}

static void add_reference(Builder *builder, const Inset *inset)
{
    const TexState *tex = &builder->source->tex;
    const char *name = strchr(inset->typed, '{') + 1;
    const bool bracketed = starts_with(inset->typed, "\\eq");
    for (size_t i = 0; i < tex->labels.count; i++)
        if (slice_is((Slice){name, strlen(name) - 1}, tex->labels.items[i])) {
            add_string(builder, bracketed ? "(" : "");
            add_string(builder, tex->numbers.items[i]);
            add_string(builder, bracketed ? ")" : "");
            return;
        }
    source_warn(builder->source, inset->line,
                "%s is shown as typed, because only an equation's label can be referred to.",
                excerpt(inset->typed).text);
    add_as_typed(builder, inset->typed);
}

static bool is_in_line(const Builder *builder)
{
    return builder->heading || builder->in_table;
}

void builder_inset(Builder *builder, const Inset *inset)
{
    const Span formula = {.kind = SPAN_FORMULA, .mathematics = true, .tree = inset->tree};
    if (inset->kind == INSET_REFERENCE) {
        add_reference(builder, inset);
    } else if (inset->tree && math_is_empty(inset->tree)) {
        return;
    } else if (inset->kind == INSET_DISPLAY && !is_in_line(builder)) {
        builder_break(builder, "");
        if (!inset->tree) {
            builder_code(builder, (Slice){inset->typed, strlen(inset->typed)});
            return;
        }
        Part *part = builder_add(builder, PART_MATHEMATICS);
        VECTOR_PUSH(part->spans, formula);
    } else if (inset->tree) {
        push(builder, formula);
    } else {
        add_as_typed(builder, inset->typed);
    }
}

static bool is_link(const char *address)
{
    for (const char *at = address; *at; at++)
        if ((unsigned char)*at < ' ')
            return false;
    return strncasecmp(address, "http://", strlen("http://")) == 0 ||
           strncasecmp(address, "https://", strlen("https://")) == 0 ||
           strncasecmp(address, "mailto:", strlen("mailto:")) == 0;
}

static bool is_drawn(const Span *style)
{
    return style->group != GROUP_LINK || is_link(style->address);
}

static void push_edge(Builder *builder, const Span *style, SpanKind kind)
{
    const Span *last = builder->spans.count ? VECTOR_END(builder->spans) - 1 : NULL;
    if (is_drawn(style) && kind == SPAN_CLOSE && last && last->kind == SPAN_OPEN)
        builder->spans.count--;
    else if (is_drawn(style))
        push(builder, (Span){.kind = kind, .group = style->group, .address = style->address});
}

static void open_style(Builder *builder, Span style)
{
    if (builder->style_count == DEEPEST_STYLE)
        return;
    builder->styles[builder->style_count++] = style;
    push_edge(builder, &style, SPAN_OPEN);
}

void builder_open(Builder *builder, Group group)
{
    open_style(builder, (Span){.group = group});
}

static size_t find_style(const Builder *builder, Group group)
{
    size_t at = builder->style_count;
    while (at > 0 && builder->styles[at - 1].group != group)
        at--;
    return at;
}

void builder_open_link(Builder *builder, const char *address)
{
    if (find_style(builder, GROUP_LINK))
        return;
    open_style(builder,
               (Span){.group = GROUP_LINK,
                      .address = source_keep(builder->source, (Slice){address, strlen(address)})});
    builder->link_start = builder->spans.count;
}

/* Unless the words are the address, or it only names a place in the same page. */
static void add_address(Builder *builder, const Span *link, bool is_own_text)
{
    if (is_own_text || !*link->address || *link->address == '#')
        return;
    const Span aside = {.group = GROUP_ADDRESS};
    if (is_drawn(link))
        push_edge(builder, &aside, SPAN_OPEN);
    add_string(builder, " (");
    add_string(builder, link->address);
    add_string(builder, ")");
    if (is_drawn(link))
        push_edge(builder, &aside, SPAN_CLOSE);
}

static bool shows_address(const Builder *builder, const char *address)
{
    address += starts_with(address, "mailto:") ? strlen("mailto:") : 0;
    for (size_t i = builder->link_start; i < builder->spans.count; i++) {
        const Span *span = &builder->spans.items[i];
        if (span->kind != SPAN_PROSE || strncmp(span->text, address, span->length) != 0)
            return false;
        address += span->length;
    }
    return !*address;
}

void builder_close(Builder *builder, Group group)
{
    const size_t at = find_style(builder, group);
    if (!at)
        return;
    const Span closed = builder->styles[at - 1];
    const bool is_own_text = group == GROUP_LINK && shows_address(builder, closed.address);
    for (size_t i = builder->style_count; i >= at; i--)
        push_edge(builder, &builder->styles[i - 1], SPAN_CLOSE);
    if (group == GROUP_LINK)
        add_address(builder, &closed, is_own_text);
    for (size_t i = at; i < builder->style_count; i++) {
        builder->styles[i - 1] = builder->styles[i];
        push_edge(builder, &builder->styles[i - 1], SPAN_OPEN);
    }
    builder->style_count--;
}

void builder_picture(Builder *builder, const char *address, const char *words)
{
    Image *image = source_load_image(builder->source, address, builder->line);
    const bool alone = image && !is_in_line(builder), outer_link = find_style(builder, GROUP_LINK);
    if (alone)
        builder_break(builder, "");
    add_string(builder, words);
    add_string(builder, " (picture: ");
    if (!outer_link && is_link(address))
        builder_open_link(builder, address);
    add_string(builder, starts_with(address, "data:") ? "data" : address);
    if (!outer_link && is_link(address))
        builder_close(builder, GROUP_LINK);
    add_string(builder, ")");
    if (image && !alone)
        source_warn(builder->source, builder->line,
                    "The picture %s is not shown, because it is in a heading or a table.",
                    excerpt(address).text);
    if (!alone)
        return;
    builder_break(builder, "");
    image->words = source_keep(builder->source, (Slice){words, strlen(words)});
    VECTOR_END(builder->source->document->parts)[-1].image = image;
}

Spans builder_take_spans(Builder *builder)
{
    for (size_t i = builder->style_count; i > 0; i--)
        push_edge(builder, &builder->styles[i - 1], SPAN_CLOSE);
    Spans spans = builder->spans;
    builder->spans = (Spans){0};
    builder->link_start = 0;
    bool empty = true;
    for (size_t i = 0; i < spans.count; i++)
        empty &= spans.items[i].kind != SPAN_FORMULA &&
                 (spans.items[i].kind != SPAN_PROSE ||
                  strspn(spans.items[i].text, " ") >= spans.items[i].length);
    Span *last = empty ? NULL : VECTOR_END(spans) - 1;
    while (last && last->kind == SPAN_PROSE && last->length && last->text[last->length - 1] == ' ')
        last->length--;
    if (!empty)
        return spans;
    free(spans.items);
    return (Spans){0};
}

static const OpenNest *innermost(const Builder *builder)
{
    return builder->nests.count ? VECTOR_END(builder->nests) - 1 : NULL;
}

static bool is_in_bare_list(const Builder *builder)
{
    return innermost(builder) &&
           (innermost(builder)->nest == NEST_BULLETS || innermost(builder)->nest == NEST_NUMBERS);
}

static void push_nest(Builder *builder, Nest nest, unsigned first, bool by_tag)
{
    OpenNest *list = nest == NEST_ITEM ? VECTOR_END(builder->nests) - 1 : NULL;
    const OpenNest open = {nest, by_tag,
                           list ? list->is_shown : ++builder->depth <= DEEPEST_NESTING, first};
    builder_count(builder, 1);
    if (open.is_shown) {
        Part *part = document_add(builder->source->document, PART_OPEN);
        part->nest = nest;
        part->number = list && list->nest == NEST_NUMBERS ? list->next++ : 0;
        part->is_zeroth = list && list->nest == NEST_NUMBERS && !part->number;
    }
    VECTOR_PUSH(builder->nests, open);
}

Part *builder_add(Builder *builder, PartKind kind)
{
    if (is_in_bare_list(builder))
        push_nest(builder, NEST_ITEM, 0, true);
    builder_count(builder, 1);
    return document_add(builder->source->document, kind);
}

void builder_break(Builder *builder, const char *instead)
{
    if (is_in_line(builder)) {
        add_string(builder, builder->spans.count ? instead : "");
        return;
    }
    const Spans spans = builder_take_spans(builder);
    if (spans.count)
        builder_add(builder, PART_PARAGRAPH)->spans = spans;
    for (size_t i = 0; i < builder->style_count; i++)
        push_edge(builder, &builder->styles[i], SPAN_OPEN);
}

static void end_heading(Builder *builder)
{
    Document *document = builder->source->document;
    const Spans spans = builder_take_spans(builder);
    Part *part = builder_add(builder, builder->depth ? PART_PARAGRAPH : PART_HEADING);
    part->number = builder->heading;
    part->spans = spans;
    builder->heading = 0;
    if (document->title)
        return;
    Line line = {0};
    Text title = {0};
    typeset(&line, &(View){0}, spans.items, spans.count, NOWHERE);
    line_write(&line, &title);
    document->title = source_keep(builder->source, (Slice){text_string(&title), title.length});
    line_clear(&line);
    text_clear(&title);
}

void builder_end_block(Builder *builder)
{
    if (builder->in_table) {
        add_string(builder, " ");
        return;
    }
    builder_close(builder, GROUP_LINK);
    if (builder->heading)
        end_heading(builder);
    else
        builder_break(builder, "");
    builder->spans.count = builder->style_count = 0;
}

void builder_code(Builder *builder, Slice code)
{
    for (size_t i = 0; i < code.length; i++)
        builder_count(builder, code.text[i] == '\n');
    const char *kept = source_keep(builder->source, code);
    builder_add(builder, PART_CODE)->code = kept;
}

void builder_begin_heading(Builder *builder, unsigned level)
{
    builder_close_tags(builder);
    builder->heading = level;
}

static void pop_nest(Builder *builder)
{
    const OpenNest open = builder->nests.items[--builder->nests.count];
    Document *document = builder->source->document;
    builder->depth -= open.nest != NEST_ITEM;
    if (open.is_shown && open.nest != NEST_ITEM &&
        VECTOR_END(document->parts)[-1].kind == PART_OPEN)
        document->parts.count--;
    else if (open.is_shown)
        document_add(document, PART_CLOSE)->nest = open.nest;
}

void builder_open_nest(Builder *builder, Nest nest, unsigned first, bool by_tag)
{
    builder_end_block(builder);
    if (builder->in_table)
        return;
    if (nest == NEST_ITEM && by_tag && innermost(builder) && innermost(builder)->by_tag &&
        innermost(builder)->nest == NEST_ITEM)
        pop_nest(builder);
    if (nest == NEST_ITEM && !is_in_bare_list(builder))
        push_nest(builder, NEST_BULLETS, 0, true);
    else if (nest != NEST_ITEM && is_in_bare_list(builder))
        push_nest(builder, NEST_ITEM, 0, true);
    push_nest(builder, nest, first, by_tag);
}

void builder_close_nest(Builder *builder, Nest nest, bool by_tag)
{
    if (!by_tag)
        builder_end_table(builder);
    builder_end_block(builder);
    size_t at = builder->nests.count;
    while (at > 0 && builder->nests.items[at - 1].by_tag &&
           !(by_tag && builder->nests.items[at - 1].nest == nest))
        at--;
    if (builder->in_table || !at || builder->nests.items[at - 1].by_tag != by_tag)
        return;
    while (builder->nests.count >= at)
        pop_nest(builder);
}

void builder_close_tags(Builder *builder)
{
    builder_end_table(builder);
    builder_end_block(builder);
    while (innermost(builder) && innermost(builder)->by_tag)
        pop_nest(builder);
}
