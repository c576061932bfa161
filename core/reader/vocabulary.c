#include "reader/vocabulary.h"

#include <string.h>

static const struct {
    const char *written, *words;
} functions[] = {
    [FUNCTION_FIB] = {"fib", " fib "},       [FUNCTION_GCD] = {"gcd", " gcd hcf gcf "},
    [FUNCTION_LCM] = {"lcm", " lcm "},       [FUNCTION_PHI] = {"φ", " phi totient "},
    [FUNCTION_SIGMA] = {"σ", " sigma "},     [FUNCTION_TAU] = {"τ", " tau "},
    [FUNCTION_ORDER] = {"ord", " ord "},     [FUNCTION_LOG] = {"log", " log ind "},
    [FUNCTION_FLOOR] = {"floor", " floor "}, [FUNCTION_CEILING] = {"ceil", " ceil "},
    [FUNCTION_ROOT] = {"sqrt", " sqrt "},    [FUNCTION_MIN] = {"min", " min "},
    [FUNCTION_MAX] = {"max", " max "},
};

bool word_is_among(const char *word, const char *words)
{
    const size_t length = strlen(word);
    for (const char *at = words; length && (at = strstr(at + 1, word));)
        if (at[-1] == ' ' && at[length] == ' ')
            return true;
    return false;
}

/* One letter put in, left out or changed, or two swapped. */
static bool is_one_slip(const char *word, const char *right)
{
    while (*word && *word == *right) {
        word++;
        right++;
    }
    if (!*word || !*right)
        return !*word && strlen(right) == 1; /* one more at the end is a plural or a tense */
    return strcmp(word + 1, right) == 0 || strcmp(word, right + 1) == 0 ||
           strcmp(word + 1, right + 1) == 0 ||
           (word[0] == right[1] && word[1] == right[0] && strcmp(word + 2, right + 2) == 0);
}

const char *word_respelt(const char *word)
{
    /* No other word of an exercise is one slip away from any of these. */
    static const char *const long_words[] = {
        "algorithm", "congruence",   "congruences",    "diophantine",   "divisible", "encryption",
        "equation",  "euclidean",    "expansion",      "factorisation", "following", "hexadecimal",
        "integers",  "legendre",     "multiplicative", "primitive",     "quadratic", "quotient",
        "remainder", "simultaneous", "solutions",      "theorem"};
    static const char *const slips[][2] = {{" cypher ", "cipher"},
                                           {" ceasar ceaser caeser ", "caesar"},
                                           {" eucledian ", "euclidean"},
                                           {" devided dividied ", "divided"},
                                           {" devisor diviser ", "divisor"},
                                           {" inverce invers ", "inverse"},
                                           {" modulous modulas ", "modulus"},
                                           {" encipher ", "encrypt"},
                                           {" decipher ", "decrypt"}};
    for (size_t i = 0; i < COUNT_OF(slips); i++)
        if (word_is_among(word, slips[i][0]))
            return slips[i][1];
    for (size_t i = 0; i < COUNT_OF(long_words); i++)
        if (strcmp(word, long_words[i]) == 0)
            return word;
    for (size_t i = 0; i < COUNT_OF(long_words); i++)
        if (*word == *long_words[i] && is_one_slip(word, long_words[i]) &&
            !word_is_among(word, " integer solution "))
            return long_words[i];
    return word;
}

bool word_function(const char *word, Function *function)
{
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        if (word_is_among(word, functions[i].words)) {
            *function = (Function)i;
            return true;
        }
    }
    return false;
}

bool function_takes_list(Function function)
{
    return function == FUNCTION_GCD || function == FUNCTION_LCM || function == FUNCTION_MIN ||
           function == FUNCTION_MAX;
}

const char *function_name(Function function)
{
    return functions[function].written;
}

int64_t word_number(const char *word)
{
    static const char *const names[] = {
        "zero",     "one",     "two",     "three",     "four",     "five",     "six",
        "seven",    "eight",   "nine",    "ten",       "eleven",   "twelve",   "thirteen",
        "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen", "twenty"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcmp(word, names[i]) == 0)
            return (int64_t)i;
    return -1;
}

Base word_base(const char *word)
{
    static const struct {
        const char *words;
        Base base;
    } bases[] = {{" binary bin ", 2},  {" ternary ", 3},         {" quaternary ", 4},
                 {" quinary ", 5},     {" octal oct ", 8},       {" decimal denary dec ", 10},
                 {" duodecimal ", 12}, {" hexadecimal hex ", 16}};
    for (size_t i = 0; i < COUNT_OF(bases); i++)
        if (word_is_among(word, bases[i].words))
            return bases[i].base;
    return 0;
}

bool word_takes_number(const char *word)
{
    return word_is_among(word, " mod modulo base radix ");
}
