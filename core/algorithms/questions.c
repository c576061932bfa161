#include "algorithms/questions.h"

#include <string.h>

#include "registry/request.h"

/* @1 and @2 are the operands, and @: is all of them as congruences. Numbers that may be written in
 * another base stand in prose, where their letters are not taken for variables. */
static const struct {
    const char *command, *wording;
} questions[] = {
    {"gcd", "Find $gcd(@1, @2)$"},
    {"lcm", "Find $lcm(@1, @2)$"},
    {"egcd", "Find $gcd(@1, @2)$, and integers $x$ and $y$ with $@1*x + @2*y = gcd(@1, @2)$"},
    {"divide", "Find the quotient and the remainder when @1 is divided by @2"},
    {"divisors", "List the positive divisors of @1"},
    {"mod", "Find the remainder of $@1$ modulo @2"},
    {"inverse", "Find the inverse of @1 modulo @2"},
    {"crt", "Find every $x$ with @:"},
    {"prime", "Decide whether @1 is prime"},
    {"factor", "Write @1 as a product of primes"},
    {"sieve", "Find the primes up to @1"},
    {"base", "Convert @1"},
    {"add", "Add @1 and @2"},
    {"subtract", "Subtract @2 from @1"},
    {"multiply", "Multiply @1 by @2"},
    {"power", "Find $@1^@2$"},
    {"fraction", "Write the value below as a fraction in its lowest terms"},
    {"matmul", "Find the product $C = A*B$ of the matrices below"},
};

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
    const Command *command = trace->method->command;
    const char *wording = command->summary;
    for (size_t i = 0; i < COUNT_OF(questions); i++)
        if (strcmp(questions[i].command, command->name) == 0)
            wording = questions[i].wording;
    Request request = {0};
    Problem ignored;
    request_parse_line(&request, text_string(&trace->arguments),
                       &(Request){.method = trace->method}, &ignored);
    add_wording(out, wording, &request.operands);
    for (size_t i = 0; i < COUNT_OF(clauses); i++)
        if (request.options[clauses[i].option])
            text_add_format(out, "%s%s", clauses[i].before, request.options[clauses[i].option]);
    text_add_char(out, '.');
    request_clear(&request);
}
