#include "gradebook/typed.h"

#include <stdlib.h>
#include <string.h>

#include "layout/symbols.h"

enum { LONGEST_NAME = 15, MOST_NESTED = 8, LAST_CODE = 0x10FFFF };

typedef struct {
    char name[LONGEST_NAME + 3]; /* in lower case, between spaces */
    bool closes;
    Text attributes;
} Tag;

typedef struct {
    Text *out;
    bool titled, whole, in_cell, preformatted;
    char hidden[LONGEST_NAME + 3]; /* the element that is being passed over, */
    size_t hidden_depth;           /* and how many of its name are open */
    size_t scripts[MOST_NESTED];   /* where each open sup or sub began */
    size_t script_count;
    size_t items[MOST_NESTED]; /* the next number of each open list; 0 if it has bullets */
    size_t list_count;
    size_t rows, cells;
    size_t label_end; /* of an item's number, which its first paragraph stays beside */
} Reader;

/* The names of U+00C0 to U+00FF, in order. */
static const char latin_names[] =
    " Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute "
    "Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml "
    "Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc "
    "euml "
    "igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave "
    "uacute ucirc uuml yacute thorn yuml ";
static const char sign_names[] =
    " amp lt gt quot apos nbsp ensp emsp thinsp minus ndash mdash middot sdot bull lowast equiv "
    "nequiv ne le ge plusmn sup1 sup2 sup3 frac12 frasl radic rArr rarr hArr harr there4 isin "
    "hellip lsquo rsquo ldquo rdquo phi varphi Phi sigma tau lambda mu lfloor rfloor mid cong ";
static const uint32_t signs[] = U"&<>\"'    −–—·⋅•∗≡≢≠≤≥±¹²³½/√⇒→⇔↔∴∈…‘’“”φφΦστλμ⌊⌋∣≅";

/* Which word of a list it is, from 1; or 0. Both have spaces round them. */
static size_t place_in(const char *list, const char *word)
{
    const char *found = strstr(list, word);
    size_t place = 0;
    for (; found && list <= found; list++)
        place += *list == ' ';
    return place;
}

/* Reads the entity at the cursor. One that is not known stays as it is, to be reported unread. */
static uint32_t next_character(const char **cursor)
{
    const char *start = *cursor + 1;
    size_t length = 0;
    while (**cursor == '&' && length < LONGEST_NAME &&
           (is_letter(start[length]) || is_digit(start[length]) || start[length] == '#'))
        length++;
    if (!length || start[length] != ';')
        return utf8_next(cursor);
    char name[LONGEST_NAME + 3] = " ";
    memcpy(name + 1, start, length);
    name[length + 1] = ' ';
    unsigned long code = 0;
    if (*start == '#')
        code =
            to_lower(start[1]) == 'x' ? strtoul(start + 2, NULL, 16) : strtoul(start + 1, NULL, 10);
    else if (place_in(sign_names, name))
        code = signs[place_in(sign_names, name) - 1];
    else if (place_in(latin_names, name))
        code = U'À' + place_in(latin_names, name) - 1;
    if (!code || code > LAST_CODE || (code >= 0xD800 && code <= 0xDFFF))
        return utf8_next(cursor);
    *cursor = start + length + 1;
    return (uint32_t)code;
}

/* Returns what follows the tag. */
static const char *read_tag(Tag *tag, const char *at)
{
    tag->closes = *++at == '/';
    at += tag->closes;
    size_t length = 0;
    tag->name[length++] = ' ';
    for (; *at && !is_one_of(*at, " \t\n/>"); at++)
        if (length <= LONGEST_NAME)
            tag->name[length++] = to_lower(*at);
    memcpy(tag->name + length, " ", 2);
    const char *start = at;
    for (char quote = 0; *at && (quote || *at != '>'); at++)
        if (quote ? *at == quote : is_one_of(*at, "\"'") && at[-1] == '=')
            quote = quote ? '\0' : *at;
    text_truncate(&tag->attributes, 0);
    text_add_bytes(&tag->attributes, start, (size_t)(at - start));
    return at + (*at == '>');
}

static bool is(const Tag *tag, const char *names)
{
    return strstr(names, tag->name);
}

/* What follows `name="`, or NULL. */
static const char *attribute(const Tag *tag, const char *opening)
{
    const char *found = strstr(text_string(&tag->attributes), opening);
    return found ? found + strlen(opening) : NULL;
}

static char last_of(const Text *text)
{
    return text->length ? text->bytes[text->length - 1] : '\n';
}

static void add_space(Reader *reader)
{
    if (!is_one_of(last_of(reader->out), " \n"))
        text_add_char(reader->out, ' ');
}

static void end_line(Reader *reader, bool even_if_empty)
{
    if (reader->in_cell)
        add_space(reader);
    else if (even_if_empty ||
             (last_of(reader->out) != '\n' && reader->out->length != reader->label_end))
        text_add_char(reader->out, '\n');
}

/* Digits are raised or lowered themselves, so that a digit after them does not join them. */
static void close_script(Reader *reader, bool raised)
{
    const size_t start = reader->scripts[--reader->script_count];
    const char *written = text_string(reader->out) + start;
    char *script = mem_copy_string(written, strlen(written));
    const bool digits = !script[strspn(script, "0123456789 ")];
    const bool ordinal = raised && strlen(script) == 2 && start && is_digit(written[-1]) &&
                         strstr("st nd rd th", script);
    text_truncate(reader->out, start);
    for (const char *c = script; digits && *c; c++)
        text_add_code(reader->out, *c == ' ' ? ' '
                                   : raised  ? symbol_raised((uint32_t)*c)
                                             : symbol_lowered((uint32_t)*c));
    if (ordinal)
        text_add(reader->out, script);
    else if (!digits)
        text_add_format(reader->out, raised ? "^(%s)" : script[1] ? "_{%s}" : "_%s", script);
    free(script);
}

/* Canvas shows a formula as a picture, and keeps its TeX beside it. */
static void add_picture(Reader *reader, const Tag *tag)
{
    const char *tex = attribute(tag, "data-equation-content=\"");
    tex = tex ? tex : attribute(tag, "alt=\"LaTeX: ");
    if (!tex) {
        reader->whole = false;
        return;
    }
    text_add_char(reader->out, '$');
    while (*tex && *tex != '"')
        text_add_code(reader->out, next_character(&tex));
    text_add_char(reader->out, '$');
}

static void take_table_tag(Reader *reader, const Tag *tag)
{
    if (is(tag, " td th ")) {
        if (!tag->closes) {
            add_space(reader);
            text_add(reader->out, "| ");
            reader->cells++;
        }
        reader->in_cell = true;
        return;
    }
    if (reader->cells) {
        add_space(reader);
        text_add(reader->out, "|\n");
        for (size_t i = 0; !reader->rows && i <= reader->cells; i++)
            text_add(reader->out, i < reader->cells ? "|---" : "|\n");
        reader->rows++;
    }
    reader->cells = 0;
    reader->in_cell = false;
    reader->rows = is(tag, " table ") ? 0 : reader->rows;
    end_line(reader, false);
}

static void take_list_tag(Reader *reader, const Tag *tag)
{
    end_line(reader, false);
    if (is(tag, " li ")) {
        size_t *next = reader->list_count ? &reader->items[reader->list_count - 1] : NULL;
        if (!tag->closes && next && *next) {
            text_add_format(reader->out, "%zu. ", (*next)++);
            reader->label_end = reader->out->length;
        }
    } else if (tag->closes) {
        reader->list_count -= reader->list_count > 0;
    } else if (reader->list_count < MOST_NESTED) {
        const char *start = attribute(tag, "start=\"");
        reader->items[reader->list_count++] = is(tag, " ul ") || attribute(tag, "list-style-type")
                                                  ? 0
                                              : start ? strtoul(start, NULL, 10)
                                                      : 1;
    }
}

static bool hides(Reader *reader, const Tag *tag)
{
    if (is(tag, " math svg iframe object video audio ")) {
        reader->whole = false;
        return true;
    }
    return is(tag, " title script style s del strike ") || (reader->titled && is(tag, " h1 ")) ||
           (is(tag, " span ") &&
            (attribute(tag, "line-through") || attribute(tag, "hidden-readable")));
}

static void take_tag(Reader *reader, const Tag *tag)
{
    if (reader->hidden_depth) {
        if (is(tag, reader->hidden))
            reader->hidden_depth =
                tag->closes ? reader->hidden_depth - 1 : reader->hidden_depth + 1;
    } else if (!tag->closes && hides(reader, tag)) {
        memcpy(reader->hidden, tag->name, sizeof reader->hidden);
        reader->hidden_depth = 1;
        reader->titled &= !is(tag, " h1 ");
    } else if (is(tag, " sup sub ")) {
        if (tag->closes && reader->script_count)
            close_script(reader, is(tag, " sup "));
        else if (!tag->closes && reader->script_count < MOST_NESTED)
            reader->scripts[reader->script_count++] = reader->out->length;
    } else if (is(tag, " img ")) {
        add_picture(reader, tag);
    } else if (is(tag, " a ")) {
        reader->whole &= !attribute(tag, "href=");
    } else if (is(tag, " table tr td th ")) {
        take_table_tag(reader, tag);
    } else if (is(tag, " ol ul li ")) {
        take_list_tag(reader, tag);
    } else if (is(tag, " br p div pre h1 h2 h3 h4 h5 h6 hr blockquote caption dt dd section ")) {
        end_line(reader, is(tag, " br "));
        reader->preformatted = is(tag, " pre ") ? !tag->closes : reader->preformatted;
        reader->titled &= !is(tag, " p div ");
    }
}

static void take_character(Reader *reader, const char **cursor)
{
    enum { ZERO_WIDTH_SPACE = 0x200B };
    const bool space = is_one_of(**cursor, " \t\n") && !reader->preformatted;
    const uint32_t code = next_character(cursor);
    if (reader->hidden_depth || code == ZERO_WIDTH_SPACE)
        return;
    if (space)
        add_space(reader);
    else
        text_add_code(reader->out, code == NO_BREAK_SPACE ? ' ' : code);
}

bool typed_to_text(Text *out, const char *html, bool titled)
{
    Reader reader = {.out = out, .titled = titled, .whole = true};
    Tag tag = {0};
    while (*html) {
        if (starts_with(html, "<!--")) {
            const char *end = strstr(html, "-->");
            reader.whole &= end != NULL;
            html = end ? end + strlen("-->") : "";
        } else if (*html == '<' && (is_letter(html[1]) || is_one_of(html[1], "/!?"))) {
            html = read_tag(&tag, html);
            take_tag(&reader, &tag);
        } else {
            take_character(&reader, &html);
        }
    }
    end_line(&reader, false);
    text_clear(&tag.attributes);
    return reader.whole && !reader.hidden_depth && !reader.script_count;
}
