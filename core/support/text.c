#include "support/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BRIEF_FORMAT = 256 };

const char *text_string(const Text *text)
{
    return text->bytes ? text->bytes : "";
}

char *text_room(Text *text, size_t extra)
{
    if (!text->bytes || text->length + extra >= text->capacity)
        text->bytes = mem_grow(text->bytes, &text->capacity, text->length + extra + 1, 1);
    return text->bytes + text->length;
}

void text_add_bytes(Text *text, const char *bytes, size_t length)
{
    char *end = text_room(text, length);
    memcpy(end, bytes, length);
    end[length] = '\0';
    text->length += length;
}

void text_add(Text *text, const char *string)
{
    text_add_bytes(text, string, strlen(string));
}

void text_add_char(Text *text, char c)
{
    char *end = text_room(text, 1);
    end[0] = c;
    end[1] = '\0';
    text->length++;
}

void text_add_code(Text *text, uint32_t code)
{
    static const unsigned lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    const int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    text_add_char(text, (char)(lead[more] | code >> 6 * more));
    for (int i = more - 1; i >= 0; i--)
        text_add_char(text, (char)(0x80 | (code >> 6 * i & 0x3F)));
}

void text_add_count(Text *text, uint64_t count)
{
    char digits[20];
    size_t start = sizeof digits;
    do
        digits[--start] = (char)('0' + count % 10);
    while (count /= 10);
    text_add_bytes(text, digits + start, sizeof digits - start);
}

void text_add_format(Text *text, const char *format, ...)
{
    va_list arguments;
    char brief[BRIEF_FORMAT];
    va_start(arguments, format);
    const size_t length = (size_t)vsnprintf(brief, sizeof brief, format, arguments);
    va_end(arguments);
    if (length < sizeof brief) {
        text_add_bytes(text, brief, length);
        return;
    }
    va_start(arguments, format);
    vsnprintf(text_room(text, length), length + 1, format, arguments);
    va_end(arguments);
    text->length += length;
}

void text_truncate(Text *text, size_t length)
{
    if (text->bytes && length < text->length) {
        text->length = length;
        text->bytes[length] = '\0';
    }
}

void text_clear(Text *text)
{
    free(text->bytes);
    *text = (Text){0};
}

uint32_t utf8_next(const char **cursor)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*cursor)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC2 || bytes[0] > 0xF4)
        return REPLACEMENT_CHARACTER;
    const int more = 1 + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    uint32_t code = bytes[0] & 0x3F >> more;
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return REPLACEMENT_CHARACTER;
        code = code << 6 | (bytes[i] & 0x3F);
    }
    if (code < least[more] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF))
        return REPLACEMENT_CHARACTER;
    *cursor += more;
    return code;
}

bool code_is_control(uint32_t code)
{
    return code < 0x20 || (code >= 0x7F && code < 0xA0) || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069);
}

bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

bool is_letter_or_digit(char c)
{
    return is_letter(c) || is_digit(c);
}

bool is_ascii(const char *text)
{
    while (*text && (unsigned char)*text <= '~')
        text++;
    return !*text;
}

bool is_letter(char c)
{
    return to_lower(c) >= 'a' && to_lower(c) <= 'z';
}

char to_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

bool is_one_of(char c, const char *set)
{
    return c != '\0' && strchr(set, c);
}

bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool same_ignoring_case(const char *a, const char *b)
{
    while (*a && to_lower(*a) == to_lower(*b))
        a++, b++;
    return to_lower(*a) == to_lower(*b);
}

void words_add_bytes(Words *words, const char *bytes, size_t length)
{
    VECTOR_PUSH(*words, mem_copy_string(bytes, length));
}

void words_add(Words *words, const char *word)
{
    words_add_bytes(words, word, strlen(word));
}

static bool is_quote(uint32_t code)
{
    return code == '\'' || code == '"' || (code >= 0x2018 && code <= 0x201F);
}

static bool is_gap(char c)
{
    return is_one_of(c, " \t\r\n");
}

/* A quote opens only at the start of a word and closes only at the end of one, so that the
 * apostrophe in 2'500 stays a digit separator. Returns where the next word may start. */
static const char *take_word(Words *words, const char *start, bool *none_closes)
{
    const char *inside = start;
    if (!*none_closes && is_quote(utf8_next(&inside))) {
        for (const char *next = inside; *next;) {
            const char *end = next;
            if (is_quote(utf8_next(&next)) && (!*next || is_gap(*next))) {
                words_add_bytes(words, inside, (size_t)(end - inside));
                return next;
            }
        }
        *none_closes = true; /* so no later quote searches the rest of the line again */
    }
    const size_t length = strcspn(start, " \t\r\n");
    words_add_bytes(words, start, length);
    return start + length;
}

void words_split(Words *words, const char *line)
{
    for (bool none_closes = false; *line;)
        line = is_gap(*line) ? line + 1 : take_word(words, line, &none_closes);
}

void text_add_quoted(Text *text, const char *word)
{
    if (*word && !strpbrk(word, " ;()[]*!<>|&'\"$`#\\")) {
        text_add(text, word);
    } else if (strchr(word, '\'') && !strpbrk(word, "\"$`\\")) {
        text_add_format(text, "\"%s\"", word);
    } else {
        text_add_char(text, '\'');
        for (; *word; word++)
            if (*word == '\'')
                text_add(text, "'\"'\"'");
            else
                text_add_char(text, *word);
        text_add_char(text, '\'');
    }
}

void words_clear(Words *words)
{
    for (size_t i = 0; i < words->count; i++)
        free(words->items[i]);
    free(words->items);
    *words = (Words){0};
}
