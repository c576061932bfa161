#include "trace/token.h"

#include <stdlib.h>
#include <string.h>

static size_t stem_length(const char *text)
{
    const char *end = text;
    const uint32_t code = utf8_next(&end);
    const bool greek = code >= 0x0391 && code <= 0x03D5;
    if (!greek && !is_letter(*text))
        return 0;
    while (!greek && is_letter(*end))
        end++;
    return (size_t)(end - text) + strspn(end, "'");
}

Token token_at(const char *text)
{
    if (!*text)
        return (Token){.kind = TOKEN_END, .text = text};
    if (*text == ' ')
        return (Token){.kind = TOKEN_SPACE, .text = text, .length = strspn(text, " ")};
    if (is_digit(*text))
        return (Token){.kind = TOKEN_NUMBER, .text = text, .length = strspn(text, "0123456789")};
    if (*text == '{' &&
        (is_digit(text[1]) || text[1] == '+' || (is_letter(text[1]) && text[2] == '}')))
        return (Token){.kind = TOKEN_SLOT, .text = text, .length = strcspn(text, "}") + 1};
    const size_t stem = stem_length(text);
    if (stem) {
        const size_t subscript = text[stem] == '[' ? strcspn(text + stem, "]") + 1 : 0;
        return (Token){.kind = TOKEN_NAME, .text = text, .length = stem + subscript, .stem = stem};
    }
    const char *end = text;
    utf8_next(&end);
    return (Token){.kind = TOKEN_SYMBOL, .text = text, .length = (size_t)(end - text)};
}

Token token_after_spaces(const char *text)
{
    return token_at(text + strspn(text, " "));
}

bool token_is(Token token, const char *text)
{
    return token.text[0] == text[0] && strncmp(token.text, text, token.length) == 0 &&
           text[token.length] == '\0';
}

int64_t token_slot(Token token)
{
    return is_letter(token.text[1]) ? -1 : strtoll(token.text + 1, NULL, 10);
}

bool token_is_variable(Token token)
{
    return token.kind == TOKEN_NAME && token.text[token.length] != '(' && !token_is(token, "mod");
}

static Token first_appearance(const char *formula, Token variable)
{
    Token token = token_at(formula);
    while (
        !(token.length == variable.length && strncmp(token.text, variable.text, token.length) == 0))
        token = token_at(token.text + token.length);
    return token;
}

size_t token_variable_number(const char *formula, Token variable)
{
    const char *first = first_appearance(formula, variable).text;
    size_t number = 0;
    for (Token token = token_at(formula); token.text < first;
         token = token_at(token.text + token.length))
        number += token_is_variable(token) && first_appearance(formula, token).text == token.text;
    return number;
}

const char *formula_body(const char *formula)
{
    const char *sign = formula;
    while (*sign && *sign != '=' && !starts_with(sign, "←"))
        sign++;
    return *sign ? token_after_spaces(sign + token_at(sign).length).text : formula;
}
