#include "marking/scoring/mentioned.h"

#include <string.h>

enum { GROUP = 3 };

bool mentioned_has(const Mentioned *mentioned, uint64_t number)
{
    for (size_t i = 0; i < mentioned->count; i++)
        if (mentioned->items[i] == number)
            return true;
    return false;
}

static void add(Mentioned *mentioned, uint64_t number)
{
    mentioned->ends_in_zero = number == 0;
    if (number > 1 && mentioned->count < MOST_MENTIONED && !mentioned_has(mentioned, number))
        mentioned->items[mentioned->count++] = number;
}

static uint64_t read_digits(const char **at, uint64_t number)
{
    for (; is_digit(**at); ++*at)
        number = number * DECIMAL + (uint64_t)(**at - '0');
    return number;
}

static bool opens_group(const char *at)
{
    return *at == ',' && strspn(at + 1, "0123456789") == GROUP;
}

static void add_raised(Mentioned *mentioned, const char **at)
{
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    const char *start = *at;
    uint64_t number = 0;
    for (size_t digit = 0; digit < COUNT_OF(raised);) {
        if (!starts_with(*at, raised[digit++]))
            continue;
        number = number * DECIMAL + digit - 1;
        utf8_next(at);
        digit = 0;
    }
    if (*at == start)
        utf8_next(at);
    else
        add(mentioned, number);
}

void mentioned_add(Mentioned *mentioned, const char *text)
{
    for (const char *at = text, *grouped = text; *at;) {
        if ((unsigned char)*at > '~') {
            add_raised(mentioned, &at);
        } else if (!is_digit(*at)) {
            at++;
        } else {
            const char *start = at;
            uint64_t number = read_digits(&at, 0);
            add(mentioned, number);
            if (start < grouped || at - start > GROUP || !opens_group(at))
                continue;
            for (grouped = at; opens_group(grouped);) {
                grouped++;
                number = read_digits(&grouped, number);
            }
            add(mentioned, number);
        }
    }
}

Mentioned mentioned_by_problem(const Trace *trace)
{
    Mentioned mentioned = {0};
    mentioned_add(&mentioned, text_string(&trace->arguments));
    return mentioned;
}

size_t mentioned_among(const Mentioned *mentioned, const Hashes *set)
{
    size_t count = 0;
    for (size_t i = 0; i < mentioned->count; i++)
        count += hashes_have(set, mentioned->items[i]);
    return count;
}

void mentioned_join(const Mentioned *mentioned, Hashes *set)
{
    for (size_t i = 0; i < mentioned->count; i++)
        hashes_add(set, mentioned->items[i]);
}
