/* The plain HTML that notes hold. A tag only ever says what to build: none reaches an export, and
 * of its attributes only addresses and a picture's words are read. */
#include <stdlib.h>
#include <string.h>

#include "lesson/builder.h"

enum { LONGEST_NAME = 12, LONGEST_STYLED = 4000, LARGEST_START = 1000000 };

#define SPACES " \t\n"
#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-"

static const struct {
    const char *names;
    Group group;
} styles[] = {{" i em cite var dfn u ins ", GROUP_EMPHASIS},
              {" b strong mark ", GROUP_STRONG},
              {" code tt kbd samp ", GROUP_CODE},
              {" sup ", GROUP_SUPERSCRIPT},
              {" sub ", GROUP_SUBSCRIPT}};

typedef struct {
    char name[LONGEST_NAME + 1];
    bool closes;
    const char *attributes;
} Tag;

static bool is(const Tag *tag, const char *names)
{
    return slice_among((Slice){tag->name, strlen(tag->name)}, names);
}

/* Moves past one attribute. Its value has no text if it has no =. */
static bool next_attribute(const char **at, Slice *name, Slice *value)
{
    *at += strspn(*at, SPACES);
    *name = (Slice){*at, strcspn(*at, SPACES "=>/")};
    *at += name->length;
    *at += strspn(*at, SPACES);
    *value = (Slice){0};
    if (**at == '=') {
        *at += 1 + strspn(*at + 1, SPACES);
        const bool quoted = is_one_of(**at, "\"'");
        *value = (Slice){*at + quoted,
                         strcspn(*at + quoted, quoted ? (char[]){**at, '\0'} : SPACES ">")};
        *at = value->text + value->length + (quoted && value->text[value->length]);
    }
    return name->length;
}

static bool read_attribute(Text *out, const Builder *builder, const Tag *tag, const char *wanted)
{
    Slice name, value;
    for (const char *at = tag->attributes; next_attribute(&at, &name, &value);) {
        if (!value.text || !slice_is(name, wanted))
            continue;
        Text typed = {0};
        source_restore(builder->source, &typed, value);
        for (const char *c = text_string(&typed); *c; c++) {
            text_add_char(out, *c);
            c += starts_with(c, "&amp;") ? strlen("amp;") : 0;
        }
        text_clear(&typed);
        return true;
    }
    return false;
}

/* "a<b and c>d" and the group <b> are mathematics, though Markdown takes them for tags. One with
 * a script, such as onclick, is more than we can honour. */
static bool is_meant(const Tag *tag, const char *after)
{
    Slice name, value;
    bool valued = false;
    for (const char *at = tag->attributes; next_attribute(&at, &name, &value);
         valued |= value.text != NULL)
        if (value.text ? to_lower(*name.text) == 'o' && to_lower(name.text[1]) == 'n'
                       : !slice_among(name, " open markdown reversed "))
            return false;
    if (tag->name[1] || tag->closes || valued)
        return true;
    for (size_t i = 0; after[i] && i < LONGEST_STYLED; i++)
        if (after[i] == '<' && after[i + 1] == '/' && to_lower(after[i + 2]) == *tag->name &&
            after[i + 3] == '>')
            return true;
    return false;
}

static bool take_inline(Builder *builder, const Tag *tag)
{
    for (size_t i = 0; i < COUNT_OF(styles); i++)
        if (is(tag, styles[i].names)) {
            (tag->closes ? builder_close : builder_open)(builder, styles[i].group);
            return true;
        }
    Text address = {0}, words = {0};
    if (is(tag, " a ") && tag->closes)
        builder_close(builder, GROUP_LINK);
    else if (is(tag, " a ") && read_attribute(&address, builder, tag, "href"))
        builder_open_link(builder, text_string(&address));
    else if (is(tag, " s del strike "))
        builder_text(builder, (Slice){"~~", 2});
    if (is(tag, " img ") && read_attribute(&address, builder, tag, "src")) {
        read_attribute(&words, builder, tag, "alt");
        builder_picture(builder, text_string(&address), text_string(&words));
    }
    text_clear(&address);
    text_clear(&words);
    return is(tag, " a s del strike img span font small big abbr nobr wbr thead tbody tfoot ");
}

static void take_list(Builder *builder, const Tag *tag)
{
    const Nest nest = is(tag, " ul ")   ? NEST_BULLETS
                      : is(tag, " ol ") ? NEST_NUMBERS
                      : is(tag, " li ") ? NEST_ITEM
                                        : NEST_QUOTE;
    Text start = {0};
    const unsigned long first = read_attribute(&start, builder, tag, "start")
                                    ? strtoul(text_string(&start), NULL, DECIMAL)
                                    : 1;
    text_clear(&start);
    if (tag->closes)
        builder_close_nest(builder, nest, true);
    else
        builder_open_nest(builder, nest, (unsigned)MIN(first, LARGEST_START), true);
}

static void take_table(Builder *builder, const Tag *tag)
{
    Text span = {0};
    if (is(tag, " table ") && !tag->closes)
        builder_begin_table(builder, true);
    else if (is(tag, " table "))
        builder_end_table(builder);
    else if (tag->closes)
        builder_end_cell(builder);
    else if (is(tag, " tr "))
        builder_begin_row(builder);
    else
        builder_begin_cell(builder, ALIGN_LEFT);
    if (read_attribute(&span, builder, tag, "colspan") ||
        read_attribute(&span, builder, tag, "rowspan"))
        source_warn(builder->source, builder->line,
                    "A cell cannot span others, so those after it move left.");
    text_clear(&span);
}

static bool take_block(Builder *builder, const Tag *tag)
{
    const bool in_own_table = builder->in_table && !builder->table_by_tag;
    if (is(tag, " br "))
        builder_break(builder, builder->in_table ? "; " : " ");
    else if (is(tag, " p div center details summary figure figcaption caption section dl dt dd "))
        builder_break(builder, " ");
    else if (!is(tag, " ul ol li blockquote table tr td th hr h1 h2 h3 h4 h5 h6 "))
        return false;
    else if (is(tag, " table tr td th ") && !in_own_table)
        take_table(builder, tag);
    else if (builder->in_table)
        builder_break(builder, is(tag, " li ") && !tag->closes ? "; " : " ");
    else if (is(tag, " ul ol li blockquote "))
        take_list(builder, tag);
    else if (!tag->closes && !is(tag, " hr "))
        builder_begin_heading(builder, (unsigned)(tag->name[1] - '0'));
    else
        builder_end_block(builder);
    if (is(tag, " hr ") && !builder->in_table)
        builder_add(builder, PART_RULE);
    return true;
}

bool builder_tag(Builder *builder, const char *text, const char *after)
{
    Tag tag = {.closes = text[1] == '/'};
    const char *name = text + 1 + tag.closes;
    const size_t length = strspn(name, NAME_CHARACTERS);
    if (!length || length > LONGEST_NAME)
        return false;
    for (size_t i = 0; i < length; i++)
        tag.name[i] = to_lower(name[i]);
    tag.attributes = name + length;
    const bool paragraph = is(&tag, " p ") && !builder->spans.count && *tag.attributes == '>';
    return (paragraph || is_meant(&tag, after)) &&
           (take_inline(builder, &tag) || take_block(builder, &tag));
}
