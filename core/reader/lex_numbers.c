/* Where a number ends: its groups of three, and the mark of its base. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "reader/lexing.h"
#include "reader/literal.h"
#include "reader/vocabulary.h"

enum { GROUP = 3, HEXADECIMAL = 16 };

static size_t digit_run(const char *text)
{
    return strspn(text, "0123456789");
}

static bool has_padded_group(const char *text, size_t length, char separator)
{
    for (size_t i = 0; i < length; i++)
        if (text[i] == separator && text[i + 1] == '0')
            return true;
    return false;
}

/* How many characters are one number in groups of three. A list such as 12,18,100 is not: every
 * one of its commas must fit the pattern. A group such as 000 cannot be a number of its own. */
static size_t thousands_length(const Lexer *lexer, char separator, bool separates)
{
    const char *text = lexer->next;
    /* Asked before measuring, or each group of a long list would measure all that follow. */
    if (text - lexer->text >= 2 && text[-1] == separator && is_digit(text[-2]))
        return 0;
    const size_t length = literal_grouped_length(text, separator);
    if (length && text[length] == separator && is_digit(text[length + 1]))
        return 0;
    return !separates || has_padded_group(text, length, separator) ? length : 0;
}

static bool joins(Joining joining, const char *group)
{
    return joining != JOIN_NONE && digit_run(group) == GROUP &&
           (joining == JOIN_ALL || starts_with(group, joining == JOIN_PADDED ? "0" : "000"));
}

static size_t whole_length(const Lexer *lexer)
{
    const Dialect *dialect = &lexer->dialect;
    const char *text = lexer->next;
    if (dialect->never_grouped || *text == '0' || digit_run(text) > GROUP)
        return 0;
    const bool exponent = lexer->gap == GAP_NONE && lexeme_is_sign(lexer_last(lexer), "^");
    size_t length = MAX(digit_run(text),
                        thousands_length(lexer, ',', dialect->commas_separate || lexer->lists & 1));
    if (!exponent)
        length = MAX(length, thousands_length(lexer, ' ', dialect->spaces_separate));
    while (length && !exponent && is_one_of(text[length], " \t") &&
           joins(dialect->joining, text + length + 1))
        length += 1 + GROUP;
    return length;
}

static Base base_named(Subscript subscript)
{
    char word[WORD_LENGTH] = "";
    for (size_t i = 0, length = 0; i < subscript.length && length + 1 < sizeof word; i++)
        if (!is_one_of(subscript.inside[i], " {}()"))
            word[length++] = to_lower(subscript.inside[i]);
    const int64_t named = word[digit_run(word)] ? word_number(word) : strtoll(word, NULL, DECIMAL);
    return named >= 2 && named <= LARGEST_LETTER_BASE ? (Base)named : word_base(word);
}

static Base digit_value(char c)
{
    return is_digit(c) ? (Base)(c - '0') : (Base)(to_lower(c) - 'a' + DECIMAL);
}

static bool are_digits(const char *text, size_t length, Base base)
{
    for (size_t i = 0; i < length; i++)
        if (!is_one_of(text[i], " \t.?") && digit_value(text[i]) >= base)
            return false;
    return length > 0;
}

/* Digits and letters with a point, and in brackets with spaces too. */
static size_t numeral_length(const char *text, bool spaced)
{
    size_t length = alphanumeric_run(text);
    while (length && is_one_of(text[length], spaced ? ". \t" : ".") &&
           alphanumeric_run(text + length + 1))
        length += 1 + alphanumeric_run(text + length + 1);
    return length;
}

static bool add_marked(Lexer *lexer, const char *digits, size_t length, Base base, const char *end)
{
    Lexeme *lexeme =
        lexer_add(lexer, *digits == '?' ? LEXEME_NAME : LEXEME_NUMBER, (size_t)(end - lexer->next));
    snprintf(lexeme->word, sizeof lexeme->word, "%s", *digits == '?' ? "?" : "");
    lexeme->base = base;
    lexeme->digits_start = (size_t)(digits - lexer->text);
    lexeme->digits_end = lexeme->digits_start + length;
    return true;
}

/* (101)₂, (2F)16, (?)2 and {101}_2. A PDF loses the lowering, and may leave a space. */
static bool lex_bracketed(Lexer *lexer)
{
    const char *digits = lexer->next + 1 + (lexer->next[1] == ' ');
    const size_t length = *digits == '?' ? 1 : numeral_length(digits, true);
    const char *close = digits + length + (digits[length] == ' ');
    if (!length || *close != (*lexer->next == '(' ? ')' : '}'))
        return false;
    const Subscript subscript = subscript_at(close + 1);
    const Base lowered = subscript.end ? base_named(subscript) : 0;
    if (lowered && (is_digit(*digits) || are_digits(digits, length, lowered)))
        return add_marked(lexer, digits, length, lowered, subscript.end);

    const bool spaced = is_one_of(close[1], " \t") && length >= GROUP;
    const char *mark = close + 1 + spaced;
    const Base base = base_named((Subscript){mark, digit_run(mark)});
    const bool plain = are_digits(digits, length, DECIMAL) && *digits != '?';
    if (*close != ')' || !base || alphanumeric_run(mark) != digit_run(mark) ||
        !are_digits(digits, length, base) || (plain && (!lexer->dialect.among_words || length < 2)))
        return false;
    add_marked(lexer, digits, length, base, mark + digit_run(mark));
    lexer->lexemes->list.items[lexer->lexemes->list.count - 1].doubtful = plain;
    return true;
}

/* 101_2 and FF_16, but not 1_000, the name A_16 or the product 3x_2. */
static bool lex_subscripted(Lexer *lexer)
{
    const char *digits = lexer->next;
    const bool open = *digits == '?';
    const size_t length = open ? 1 : numeral_length(digits, false);
    const Subscript subscript = subscript_at(digits + length);
    const Base base = length && subscript.end ? base_named(subscript) : 0;
    if (!base || literal_grouped_length(digits, '_'))
        return false;
    const bool plain = are_digits(digits, length, DECIMAL);
    return (plain || (length > 1 && base <= HEXADECIMAL && are_digits(digits, length, base))) &&
           add_marked(lexer, digits, length, base, subscript.end);
}

bool lex_number(Lexer *lexer)
{
    const char *text = lexer->next;
    if (is_one_of(*text, "({"))
        return lex_bracketed(lexer);
    /* Within a run of letters and digits, no new numeral starts. */
    const bool starts = text == lexer->text || !(is_digit(text[-1]) || is_letter(text[-1]));
    if (starts && lex_subscripted(lexer))
        return true;
    const bool after_word = lexer->gap == GAP_NONE &&
                            !lexeme_is_sign(lexer_last(lexer), "+-*/^({[,") &&
                            lexer_last(lexer)->kind != LEXEME_RELATION;
    if (!is_digit(text[*text == '.' && !after_word]))
        return false;
    const size_t length = literal_length(text, whole_length(lexer));
    const size_t before_point =
        lexer->dialect.point_multiplies && *text != '.' && !starts_with(text, "0.0")
            ? strcspn(text, ". ")
            : length;
    lexer_add(lexer, LEXEME_NUMBER,
              text[MIN(before_point, length)] == '.' ? MIN(before_point, length) : length);
    return true;
}
