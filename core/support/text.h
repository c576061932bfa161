/* A growing UTF-8 string, and a list of strings. Zeroed, each is empty. */
#ifndef NUMTRACE_SUPPORT_TEXT_H
#define NUMTRACE_SUPPORT_TEXT_H

#include <inttypes.h>
#include <stdbool.h>
#include <stddef.h>

#include "support/memory.h"

#define PRINTF_LIKE(at) __attribute__((format(printf, at, (at) + 1)))

enum { NO_BREAK_SPACE = 0xA0, REPLACEMENT_CHARACTER = 0xFFFD };

typedef struct {
    char *bytes;
    size_t length, capacity;
} Text;

const char *text_string(const Text *text);
void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_add_char(Text *text, char c);
void text_add_code(Text *text, uint32_t code);
void text_add_count(Text *text, uint64_t count);
void text_add_format(Text *text, const char *format, ...) PRINTF_LIKE(2);
/* Room for `extra` more bytes and a terminator; the caller writes them and adds to length. */
char *text_room(Text *text, size_t extra);
void text_truncate(Text *text, size_t length);
void text_clear(Text *text);

/* Decodes one character and moves past it. A malformed byte gives REPLACEMENT_CHARACTER. */
uint32_t utf8_next(const char **cursor);
/* Characters that would steer a terminal or reorder a line instead of being shown. */
bool code_is_control(uint32_t code);

bool is_digit(char c);
bool is_letter(char c);
bool is_letter_or_digit(char c);
bool is_ascii(const char *text);
char to_lower(char c);
/* Whether c is one of the characters of `set`. The terminator never is. */
bool is_one_of(char c, const char *set);
bool starts_with(const char *text, const char *prefix);
bool same_ignoring_case(const char *a, const char *b);

typedef VECTOR(char *) Words;

void words_add(Words *words, const char *word);
void words_add_bytes(Words *words, const char *bytes, size_t length);
/* Splits a typed line at spaces, keeping what is inside straight or curly quotes together. */
void words_split(Words *words, const char *line);
/* Adds a word as a shell, or words_split, would need it. */
void text_add_quoted(Text *text, const char *word);
void words_clear(Words *words);

#endif
