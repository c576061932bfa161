/* The words inside mathematics, as in \text{if $p$ is odd}. */
#include <string.h>

#include "lesson/tex/reader.h"

static void end_words(TexReader *reader, Siblings *items, Text *words, MathFont font)
{
    if (!words->length)
        return;
    MathNode *node =
        tex_leaf(reader, MATH_WORDS, SORT_OPERAND, (Slice){words->bytes, words->length});
    node->font = font;
    siblings_add(items, node);
    text_truncate(words, 0);
}

static void add_all(Siblings *items, MathNode *node)
{
    if (node && node->kind != MATH_ROW)
        siblings_add(items, node);
    for (MathNode *child = node && node->kind == MATH_ROW ? node->first : NULL, *next = NULL; child;
         child = next) {
        next = child->next;
        siblings_add(items, child);
    }
}

/* \'e and \"{o}, as the letter and a combining mark. */
static bool take_accented(TexReader *reader, Text *words)
{
    static const char accents[] = "`'^~=.\"";
    static const uint32_t marks[] = {0x300, 0x301, 0x302, 0x303, 0x304, 0x307, 0x308};
    const char *at = reader->next + 1;
    if (!is_one_of(*at, accents))
        return false;
    const size_t braced = at[1] == '{';
    if (!is_letter(at[1 + braced]) || (braced && at[3] != '}'))
        return false;
    text_add_char(words, at[1 + braced]);
    text_add_code(words, marks[strchr(accents, *at) - accents]);
    reader->next = at + 2 + 2 * braced;
    return true;
}

MathNode *tex_words(TexReader *reader, MathFont font)
{
    if (!tex_take(reader, "{"))
        return tex_argument(reader);
    Siblings items = {0};
    Text words = {0};
    for (size_t open = 1; open && !tex_failed(reader);) {
        const char c = *reader->next;
        const bool escaped = c == '\\' && is_one_of(reader->next[1], "%#$&_{} ");
        if (!c) {
            tex_fail_plainly(reader, "a } is missing");
        } else if (c == '{' || c == '}') {
            open += c == '{' ? 1 : (size_t)-1;
            reader->next++;
        } else if (c == '$' || starts_with(reader->next, "\\(")) {
            end_words(reader, &items, &words, font);
            reader->next += c == '$' ? 1 : 2;
            add_all(&items, tex_list(reader, "$"));
            if (!tex_take(reader, c == '$' ? "$" : "\\)"))
                tex_fail_plainly(reader, "a $ is missing in its \\text");
        } else if (c != '\\' || escaped) {
            text_add_char(&words, c == '~' ? ' ' : reader->next[escaped]);
            reader->next += 1 + escaped;
        } else if (!take_accented(reader, &words)) {
            end_words(reader, &items, &words, font);
            add_all(&items, tex_argument(reader));
        }
    }
    end_words(reader, &items, &words, font);
    text_clear(&words);
    return tex_parent(reader, MATH_ROW, items.first, NULL, NULL);
}
