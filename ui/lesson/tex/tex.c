#include <string.h>

#include "lesson/tex/reader.h"

enum { DEEPEST_GROUP = 24, LONGEST_QUOTED = 40 };

bool tex_failed(const TexReader *reader)
{
    return reader->why->length;
}

void tex_fail(TexReader *reader, const char *before, Slice what, const char *after)
{
    size_t length = MIN(what.length, (size_t)LONGEST_QUOTED);
    while (length < what.length && (what.text[length] & 0xC0) == 0x80)
        length++;
    if (!tex_failed(reader))
        text_add_format(reader->why, "%s%.*s%s", before, (int)length, what.text, after);
    reader->next = "";
}

void tex_fail_plainly(TexReader *reader, const char *reason)
{
    tex_fail(reader, reason, (Slice){""}, "");
}

bool tex_take(TexReader *reader, const char *text)
{
    reader->next += strspn(reader->next, " ");
    const bool there = starts_with(reader->next, text);
    reader->next += there ? strlen(text) : 0;
    return there;
}

static bool sees_command(TexReader *reader, const char *names)
{
    tex_take(reader, "");
    return *reader->next == '\\' && slice_among(command_at(reader->next), names);
}

bool tex_take_command(TexReader *reader, const char *names)
{
    const bool there = sees_command(reader, names);
    reader->next += there ? 1 + command_at(reader->next).length : 0;
    return there;
}

Slice tex_take_group(TexReader *reader)
{
    tex_take(reader, "");
    const char *start = reader->next, *end = *start == '{' ? group_end(start) : NULL;
    if (!end) {
        tex_fail_plainly(reader, "a { or a } is missing");
        return (Slice){""};
    }
    reader->next = end;
    return (Slice){start + 1, (size_t)(end - start - 2)};
}

Slice tex_take_option(TexReader *reader)
{
    const char *start = reader->next, *end = *start == '[' ? strchr(start, ']') : NULL;
    if (!end)
        return (Slice){""};
    reader->next = end + 1;
    return (Slice){start + 1, (size_t)(end - start - 1)};
}

static const char *keep(TexReader *reader, Slice text)
{
    return arena_copy_string(reader->state->arena, text.text, text.length);
}

MathNode *tex_parent(TexReader *reader, MathKind kind, MathNode *first, MathNode *second,
                     MathNode *third)
{
    MathNode *node = arena_new(reader->state->arena, 1, sizeof *node);
    *node = (MathNode){.kind = kind, .text = "", .first = first};
    if (first && second) {
        first->next = second;
        second->next = third;
    }
    return node;
}

MathNode *tex_leaf(TexReader *reader, MathKind kind, MathSort sort, Slice text)
{
    MathNode *node = tex_parent(reader, kind, NULL, NULL, NULL);
    node->sort = sort;
    node->font = reader->font;
    node->text = keep(reader, text);
    return node;
}

MathNode *tex_sign(TexReader *reader, const KnownSign *sign)
{
    MathNode *node = tex_leaf(reader, MATH_SIGN, sign->sort, sign->character);
    node->name = sign->name.length ? keep(reader, sign->name) : NULL;
    node->limits = sign->sort == SORT_LARGE && !strstr(node->name ? node->name : "", "int");
    return node;
}

MathNode *tex_gap(TexReader *reader, MathGap size)
{
    MathNode *node = tex_parent(reader, MATH_SPACE, NULL, NULL, NULL);
    node->sort = SORT_SPACE;
    node->size = size;
    return node;
}

void siblings_add(Siblings *siblings, MathNode *node)
{
    node->next = NULL;
    *(siblings->last ? &siblings->last->next : &siblings->first) = node;
    siblings->last = node;
}

/* What a sign is may depend on what it follows: a minus or a bar after no operand opens. */
static void add_item(Siblings *items, MathNode *node)
{
    const bool after_operand =
        items->last && (items->sort == SORT_OPERAND || items->sort == SORT_CLOSING);
    if (node->kind == MATH_SIGN && (node->sort == SORT_SUM || node->sort == SORT_PREFIX) &&
        strstr("+ − ± ∓", node->text))
        node->sort = after_operand ? SORT_SUM : SORT_PREFIX;
    if (node->kind == MATH_NAME && node->sort == SORT_SUM && !after_operand)
        node->sort = SORT_FUNCTION;
    if (math_is_sign(node, "|") && !node->name && node->sort != SORT_RELATION)
        node->sort = after_operand ? SORT_CLOSING : SORT_OPENING;
    siblings_add(items, node);
    items->sort = node->sort == SORT_SPACE ? items->sort : node->sort;
    if (node->sort == SORT_SPACE && node == items->first)
        items->sort = SORT_OPENING;
}

/* Braces show nothing, so what they hold joins the list. */
static void add_flat(Siblings *items, MathNode *node)
{
    if (node->kind != MATH_ROW || !node->first) {
        add_item(items, node);
        return;
    }
    for (MathNode *child = node->first, *next = NULL; child; child = next) {
        next = child->next;
        add_item(items, child);
    }
}

/* One digit of an argument, as in x^23; or all of a number, with 1{,}000 and 1,000 in one piece. */
static MathNode *read_number(TexReader *reader, bool single)
{
    Text digits = {0};
    do {
        const size_t joint =
            starts_with(reader->next, "{,}") ? strlen("{,}") : *reader->next == '.';
        if (joint && !is_digit(reader->next[joint]))
            break;
        if (joint)
            text_add_char(&digits, joint == 1 ? '.' : ',');
        reader->next += joint;
        if (is_digit(*reader->next))
            text_add_char(&digits, *reader->next++);
        else
            break;
    } while (!single);
    MathNode *node =
        tex_leaf(reader, MATH_NUMBER, SORT_OPERAND, (Slice){digits.bytes, digits.length});
    text_clear(&digits);
    return node;
}

static MathSort sort_of_plain(char c)
{
    return is_one_of(c, "=<>:")   ? SORT_RELATION
           : is_one_of(c, "+")    ? SORT_SUM
           : is_one_of(c, "*/")   ? SORT_PRODUCT
           : is_one_of(c, "([")   ? SORT_OPENING
           : is_one_of(c, ")]!?") ? SORT_CLOSING
           : is_one_of(c, ",;")   ? SORT_PUNCTUATION
                                  : SORT_OPERAND;
}

/* What keyboards and word processors give for a sign. */
static const char *plain_form(uint32_t code)
{
    static const char *const forms[][2] = {{"-–—‐", "−"}, {"⋅•", "·"}, {"’'", "′"}, {"，、", ","},
                                           {"（", "("},   {"）", ")"}, {"：", ":"}, {"；", ";"},
                                           {"＝", "="},   {"＋", "+"}, {"⟹", "⇒"},  {"⟺", "⇔"},
                                           {"⟶", "→"},    {"⩽", "≤"},  {"⩾", "≥"},  {"ϕ", "φ"},
                                           {"ϵ", "ε"},    {"µ", "μ"},  {"∆", "Δ"}};
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        for (const char *at = forms[i][0]; *at;)
            if (utf8_next(&at) == code)
                return forms[i][1];
    return NULL;
}

MathNode *tex_character(TexReader *reader, bool single)
{
    const char *start = reader->next;
    if (is_digit(*start))
        return read_number(reader, single);
    Slice word = {start};
    while (!single && is_letter(start[word.length]))
        word.length++;
    /* Many leave out the backslash of these, and nobody means a product by them. */
    if (slice_among(word, " mod gcd lcm ") && (start == reader->start || !is_letter(start[-1]))) {
        reader->next += word.length;
        return tex_leaf(reader, MATH_NAME, *start == 'm' ? SORT_SUM : SORT_FUNCTION, word);
    }
    const Slice pair = {start, start[1] ? 2 : 1};
    if (!single && slice_among(pair, " := -> => <= >= ")) {
        reader->next += pair.length;
        return tex_sign(reader, &(KnownSign){.character = pair, .sort = SORT_RELATION});
    }
    const uint32_t code = utf8_next(&reader->next);
    const char *form = plain_form(code);
    const Slice text =
        form ? (Slice){form, strlen(form)} : (Slice){start, (size_t)(reader->next - start)};
    KnownSign sign = {.character = text,
                      .sort = slice_is(text, "−") ? SORT_SUM : sort_of_plain(*text.text)};
    if (is_letter(*start))
        return tex_leaf(reader, MATH_LETTER, SORT_OPERAND, text);
    if (code == '~' || code == NO_BREAK_SPACE)
        return tex_gap(reader, GAP_WORD);
    if (code == U'≢') {
        sign_by_character(&sign, (Slice){"≡", strlen("≡")});
        MathNode *node = tex_sign(reader, &sign);
        node->negated = true;
        return node;
    }
    if (is_one_of(*text.text, "+*/=<>()[]|,;:.!?%") || sign.sort == SORT_SUM ||
        ((form || code > '~') && sign_by_character(&sign, text)))
        return tex_sign(reader, &sign);
    if (code > '~' || is_one_of(*start, "\"@`#"))
        return tex_leaf(reader, MATH_WORDS, SORT_OPERAND, text);
    tex_fail(reader, "its ", text, " is out of place");
    return NULL;
}

static MathNode *read_atom(TexReader *reader, bool single)
{
    if (++reader->depth > DEEPEST_GROUP)
        tex_fail_plainly(reader, "it is nested past the limit of 24 levels");
    MathNode *node = NULL;
    if (tex_take(reader, "{")) {
        node = tex_list(reader, "");
        if (!tex_take(reader, "}"))
            tex_fail_plainly(reader, "a } is missing");
    } else if (*reader->next == '\\') {
        node = tex_command(reader);
    } else if (*reader->next) {
        node = tex_character(reader, single);
    } else {
        tex_fail_plainly(reader, "it ends where an argument should be");
    }
    reader->depth--;
    return node;
}

MathNode *tex_argument(TexReader *reader)
{
    MathNode *node = read_atom(reader, true);
    return node && node->kind == MATH_ROW ? node : tex_parent(reader, MATH_ROW, node, NULL, NULL);
}

/* Gives the last item a place for scripts, unless it has one. It is changed where it stands. */
static MathNode *scripts_of_last(TexReader *reader, Siblings *items, bool fresh)
{
    if (!items->last || items->last->sort == SORT_SPACE)
        add_item(items, tex_parent(reader, MATH_ROW, NULL, NULL, NULL));
    MathNode *last = items->last;
    if (last->kind == MATH_SCRIPTS && !last->stacked && !fresh)
        return last;
    MathNode *base = tex_parent(reader, MATH_ROW, NULL, NULL, NULL);
    *base = *last;
    *last = *tex_parent(reader, MATH_SCRIPTS, base, tex_parent(reader, MATH_ROW, NULL, NULL, NULL),
                        tex_parent(reader, MATH_ROW, NULL, NULL, NULL));
    last->sort = base->sort;
    last->limits = base->limits;
    return last;
}

static bool is_primes(const MathNode *row)
{
    const MathNode *item = row->first;
    while (math_is_sign(item, "′"))
        item = item->next;
    return !item;
}

/* `fresh`: the base was a group, so any scripts that it has are its own, as in {x^2}^3. */
static void read_script(TexReader *reader, Siblings *items, bool fresh)
{
    const bool prime = *reader->next == '\'', lower = *reader->next == '_';
    MathNode *scripts = scripts_of_last(reader, items, fresh);
    MathNode *script = lower ? scripts->first->next : scripts->first->next->next;
    if (lower ? script->first != NULL : !is_primes(script))
        tex_fail_plainly(reader,
                         lower ? "it has two subscripts in a row" : "it has two powers in a row");
    reader->next += !prime && !tex_failed(reader);
    MathNode **end = &script->first;
    while (*end)
        end = &(*end)->next;
    *end = tex_argument(reader)->first;
}

static bool ends_list(TexReader *reader, const char *ends)
{
    return sees_command(reader, " \\ ) cr newline right end ") || !*reader->next ||
           is_one_of(*reader->next, "}&") || is_one_of(*reader->next, ends);
}

static MathNode *read_infix(TexReader *reader, MathNode *top, const char *ends)
{
    const Slice name = command_at(reader->next);
    reader->next += 1 + name.length;
    if (++reader->depth > DEEPEST_GROUP)
        tex_fail_plainly(reader, "it is nested past the limit of 24 levels");
    MathNode *bottom = tex_list(reader, ends);
    reader->depth--;
    if (!slice_is(name, "atop"))
        return tex_parent(reader, slice_is(name, "over") ? MATH_FRACTION : MATH_BINOMIAL, top,
                          bottom, NULL);
    MathNode *table = tex_parent(reader, MATH_TABLE, tex_parent(reader, MATH_ROW, top, NULL, NULL),
                                 tex_parent(reader, MATH_ROW, bottom, NULL, NULL), NULL);
    table->style = TABLE_SMALL;
    return table;
}

MathNode *tex_list(TexReader *reader, const char *ends)
{
    const MathFont font = reader->font;
    Siblings items = {0};
    for (bool grouped = false; !ends_list(reader, ends);) {
        const bool group = *reader->next == '{';
        if (sees_command(reader, " over choose atop ")) {
            MathNode *whole =
                read_infix(reader, tex_parent(reader, MATH_ROW, items.first, NULL, NULL), ends);
            items = (Siblings){whole, whole};
        } else if (is_one_of(*reader->next, "^_'")) {
            read_script(reader, &items, grouped);
        } else if (sees_command(reader, " limits nolimits ") && items.last) {
            items.last->limits = tex_take_command(reader, " limits ");
            tex_take_command(reader, " nolimits ");
        } else {
            MathNode *node = read_atom(reader, false);
            if (node)
                add_flat(&items, node);
        }
        grouped = group;
    }
    reader->font = font;
    return tex_parent(reader, MATH_ROW, items.first, NULL, NULL);
}

/* In one line, a % is a percentage or a remainder. Among several, one before words is a comment. */
static bool opens_comment(const char *at, Slice source)
{
    enum { LETTERS_OF_A_WORD = 3 };
    if (*at != '%' || !memchr(source.text, '\n', source.length))
        return false;
    const char *end = source.text + source.length, *before = at, *after = at + 1;
    while (before > source.text && before[-1] == ' ')
        before--;
    size_t letters = 0;
    for (; after < end && !is_one_of(*after, "\n\\=") && letters < LETTERS_OF_A_WORD; after++)
        letters = is_letter(*after) ? letters + 1 : 0;
    return before == source.text || before[-1] == '\n' || letters == LETTERS_OF_A_WORD ||
           (at[1] == '\n' && !is_digit(at[-1]));
}

static void add_one_line(Text *out, Slice source)
{
    const char *end = source.text + source.length;
    for (const char *at = source.text; at < end;) {
        if (opens_comment(at, source)) {
            at += strcspn(at, "\n");
            continue;
        }
        if (*at == '\\' && at + 1 < end)
            text_add_char(out, *at++);
        const uint32_t code = utf8_next(&at);
        if (code != 0x200B)
            text_add_code(out, code == '\n' || code == '\t' ? ' '
                               : code_is_control(code)      ? '?'
                                                            : code);
    }
}

const MathNode *tex_read(TexState *state, Slice source, Text *why)
{
    Text formula = {0};
    if (source.length <= LONGEST_FORMULA)
        add_one_line(&formula, source);
    const char *fault = source.length > LONGEST_FORMULA ? "it is longer than 16,000 characters"
                                                        : macros_expand(&state->macros, &formula);
    TexReader reader = {
        .state = state, .start = text_string(&formula), .next = text_string(&formula), .why = why};
    if (fault)
        tex_fail_plainly(&reader, fault);
    MathNode *root = tex_rows(&reader, TABLE_ALIGNED, NULL);
    if (*reader.next == '\\')
        tex_fail(&reader, "its \\", command_at(reader.next), " closes nothing");
    else if (*reader.next)
        tex_fail_plainly(&reader, "a { is missing");
    const MathNode *line = root->first;
    if (line && !line->next && line->first && !line->first->next && !line->ruled)
        root = line->first;
    else
        root = tex_parent(&reader, MATH_ROW, line ? root : NULL, NULL, NULL);
    root->name = keep(&reader, (Slice){text_string(&formula), formula.length});
    text_clear(&formula);
    return tex_failed(&reader) ? NULL : root;
}

void tex_clear(TexState *state)
{
    macros_clear(&state->macros);
    words_clear(&state->labels);
    words_clear(&state->numbers);
}
