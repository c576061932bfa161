#include "asking/options.h"

#include <string.h>

bool word_is_option(const char *word)
{
    if (starts_with(word, "--"))
        return is_letter(word[2]);
    /* -FF is a number in base 16, and -fib(9) an expression. */
    return word[0] == '-' && is_letter(word[1]) &&
           (!word[2] || (word[1] == 'm' && !strchr(word, ' ')));
}

bool option_match(const Words *words, size_t *at, const char *name, char letter, const char **value)
{
    const char *word = words->items[*at], *rest = NULL;
    if (starts_with(word, "--") && starts_with(word + 2, name) &&
        !is_letter(word[2 + strlen(name) + (word[2 + strlen(name)] == '-')]))
        rest = word + 2 + strlen(name);
    else if (letter && word[0] == '-' && word[1] == letter)
        rest = word + 2;
    if (!rest)
        return false;
    if (*rest)
        *value = rest + (*rest == '=');
    else
        *value = *at + 1 < words->count && !word_is_option(words->items[*at + 1])
                     ? words->items[++*at]
                     : NULL;
    return true;
}
