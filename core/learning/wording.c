#include "learning/wording.h"

#include <string.h>

#include "registry/request.h"

/* What each option adds, in the order in which they are said. */
static const struct {
    Option option;
    const char *before;
} clauses[] = {{OPTION_MOD, " modulo "},
               {OPTION_FROM, " from base "},
               {OPTION_TO, " to base "},
               {OPTION_BASE, ", working in base "},
               {OPTION_WITNESS, ", testing with "}};

static void add_congruences(Text *out, const Words *operands)
{
    for (size_t i = 0; i < operands->count; i++) {
        const char *pair = operands->items[i];
        const int residue = (int)strcspn(pair, ":");
        text_add(out, i == 0 ? "" : i + 1 < operands->count ? ", " : " and ");
        text_add_format(out, "$x ≡ %.*s (mod %s)$", residue, pair,
                        pair + residue + (pair[residue] == ':'));
    }
}

static void add_wording(Text *out, const char *wording, const Words *operands)
{
    for (const char *next = wording; *next; next++) {
        if (*next != '@')
            text_add_char(out, *next);
        else if (*++next == ':')
            add_congruences(out, operands);
        else if ((size_t)(*next - '1') < operands->count)
            text_add(out, operands->items[*next - '1']);
    }
}

void question_write(Text *out, const Trace *trace)
{

    Request request = {0};
    Problem ignored;
    request_from_trace(&request, trace, &ignored);
    add_wording(out, trace->method->command->question, &request.operands);
    for (size_t i = 0; i < COUNT_OF(clauses); i++)
        if (request.options[clauses[i].option])
            text_add_format(out, "%s%s", clauses[i].before, request.options[clauses[i].option]);
    text_add_char(out, '.');
    request_clear(&request);
}
