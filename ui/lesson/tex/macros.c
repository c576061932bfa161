#include "lesson/tex/macros.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_ARGUMENTS = 9, MOST_WORK = 200 << 20, DEEPEST_BRACES = 64 };

#define SPACES " \t\n"

/* What KaTeX, MathJax or nearly every preamble has, in terms of what we read. */
static const struct {
    char name[20], body[44];
} usual_macros[] = {
    {"Z", "\\mathbb{Z}"},
    {"N", "\\mathbb{N}"},
    {"Q", "\\mathbb{Q}"},
    {"R", "\\mathbb{R}"},
    {"C", "\\mathbb{C}"},
    {"F", "\\mathbb{F}"},
    {"ZZ", "\\mathbb{Z}"},
    {"NN", "\\mathbb{N}"},
    {"QQ", "\\mathbb{Q}"},
    {"RR", "\\mathbb{R}"},
    {"CC", "\\mathbb{C}"},
    {"FF", "\\mathbb{F}"},
    {"natnums", "\\mathbb{N}"},
    {"reals", "\\mathbb{R}"},
    {"Reals", "\\mathbb{R}"},
    {"Complex", "\\mathbb{C}"},
    {"lcm", "\\operatorname{lcm}"},
    {"hcf", "\\operatorname{hcf}"},
    {"ord", "\\operatorname{ord}"},
    {"sgn", "\\operatorname{sgn}"},
    {"abs", "\\left|#1\\right|"},
    {"norm", "\\left\\|#1\\right\\|"},
    {"floor", "\\left\\lfloor #1\\right\\rfloor"},
    {"ceil", "\\left\\lceil #1\\right\\rceil"},
    {"set", "\\{#1\\}"},
    {"Set", "\\left\\{#1\\right\\}"},
    {"nicefrac", "\\frac{#1}{#2}"},
    {"sfrac", "\\frac{#1}{#2}"},
    {"pod", "\\;(#1)"},
    {"ensuremath", "{#1}"},
    {"fbox", "\\boxed{\\text{#1}}"},
    {"bcancel", "\\cancel{#1}"},
    {"xcancel", "\\cancel{#1}"},
    {"sout", "\\cancel{#1}"},
    {"cancelto", "\\cancel{#2}^{#1}"},
    {"underbar", "\\underline{#1}"},
    {"rarr", "\\rightarrow"},
    {"larr", "\\leftarrow"},
    {"harr", "\\leftrightarrow"},
    {"lrarr", "\\leftrightarrow"},
    {"Rarr", "\\Rightarrow"},
    {"rArr", "\\Rightarrow"},
    {"Larr", "\\Leftarrow"},
    {"lArr", "\\Leftarrow"},
    {"Harr", "\\Leftrightarrow"},
    {"hArr", "\\Leftrightarrow"},
    {"Lrarr", "\\Leftrightarrow"},
    {"lrArr", "\\Leftrightarrow"},
    {"uarr", "\\uparrow"},
    {"darr", "\\downarrow"},
    {"infin", "\\infty"},
    {"isin", "\\in"},
    {"sub", "\\subset"},
    {"sube", "\\subseteq"},
    {"supe", "\\supseteq"},
    {"empty", "\\emptyset"},
    {"exist", "\\exists"},
    {"plusmn", "\\pm"},
    {"sdot", "\\cdot"},
    {"lang", "\\langle"},
    {"rang", "\\rangle"},
    {"and", "\\land"},
    {"or", "\\lor"},
    {"divides", "\\mid"},
    {"ndivides", "\\nmid"},
    {"nequiv", "\\not\\equiv"},
    {"notni", "\\not\\ni"},
    {"coloneq", "\\coloneqq"},
    {"colonequals", "\\coloneqq"},
    {"degree", "^{\\circ}"},
    {"qed", "\\blacksquare"},
    {"qedsymbol", "\\blacksquare"},
    {"dag", "\\dagger"},
    {"llbracket", "[\\!["},
    {"rrbracket", "]\\!]"},
    {"lparen", "("},
    {"rparen", ")"},
    {"omicron", "o"},
    {"Alpha", "\\mathrm{A}"},
    {"Beta", "\\mathrm{B}"},
    {"*", "*"},
    {"LaTeX", "\\text{LaTeX}"},
    {"TeX", "\\text{TeX}"},
    {"S", "\\text{§}"},
    {"pounds", "\\text{£}"},
};

const char *group_end(const char *at)
{
    const char *start = at;
    for (int depth = 0; *at && depth < DEEPEST_BRACES && at - start < LONGEST_FORMULA; at++) {
        if (*at == '\\' && at[1])
            at++;
        else if ((depth += (*at == '{') - (*at == '}')) == 0)
            return at + 1;
    }
    return NULL;
}

/* A group without its braces, a command, or one character. */
static bool take_argument(const char **at, Slice *argument)
{
    const char *start = *at + strspn(*at, SPACES), *end = start;
    if (!*start || *start == '}')
        return false;
    if (*start == '{')
        end = group_end(start);
    else if (*start == '\\')
        end += 1 + command_at(start).length;
    else
        utf8_next(&end);
    if (!end)
        return false;
    const size_t braces = *start == '{';
    *argument = (Slice){start + braces, (size_t)(end - start) - 2 * braces};
    *at = end;
    return true;
}

static bool take_option(const char **at, Slice *option)
{
    const char *start = *at + strspn(*at, " "), *end = start;
    while (*start == '[' && !is_one_of(*end, "]\n") && *end && end - start < LONGEST_FORMULA)
        end++;
    if (*start != '[' || *end != ']')
        return false;
    *option = (Slice){start + 1, (size_t)(end - start - 1)};
    *at = end + 1;
    return true;
}

static Macro *find(const Macros *macros, Slice name)
{
    for (size_t i = 0; i < macros->list.count; i++)
        if (slice_is(name, macros->list.items[i].name))
            return &macros->list.items[i];
    return NULL;
}

int macros_arity(const Macros *macros, Slice name)
{
    const Macro *macro = find(macros, name);
    return macro ? (int)macro->arguments : -1;
}

static void macro_clear(Macro *macro)
{
    free(macro->name);
    free(macro->body);
    free(macro->usual);
}

/* The part of a definition after the new command's name. */
static bool read_meaning(Macro *macro, Slice definer, const char **at, bool starred)
{
    Slice piece = {0}, closing = {0};
    Text body = {0};
    if (slice_among(definer, " def gdef "))
        for (; **at == '#' && is_digit((*at)[1]); *at += 2)
            macro->arguments++;
    *at += slice_is(definer, "let") ? strspn(*at, " =") : 0;
    if (!slice_among(definer, " def gdef let ") && take_option(at, &piece)) {
        macro->arguments = (unsigned)strtoul(piece.text, NULL, DECIMAL);
        if (take_option(at, &piece))
            macro->usual = mem_copy_string(piece.text, piece.length);
    }
    const bool paired = slice_is(definer, "DeclarePairedDelimiter");
    if ((slice_among(definer, " def gdef ") && (*at)[strspn(*at, SPACES)] != '{') ||
        macro->arguments > MOST_ARGUMENTS || !take_argument(at, &piece) ||
        (paired && !take_argument(at, &closing)))
        return false;
    if (paired)
        text_add_format(&body, "\\left%.*s #1\\right%.*s", (int)piece.length, piece.text,
                        (int)closing.length, closing.text);
    else if (slice_is(definer, "DeclareMathOperator"))
        text_add_format(&body, "\\operatorname%s{%.*s}", starred ? "*" : "", (int)piece.length,
                        piece.text);
    else
        text_add_format(&body, "%.*s", (int)piece.length, piece.text);
    macro->arguments += paired;
    macro->body = body.bytes;
    return true;
}

const char *macros_define(Macros *macros, const char *at)
{
    const Slice definer = command_at(at);
    if (!slice_among(definer, " newcommand renewcommand providecommand def gdef let "
                              "DeclareMathOperator DeclarePairedDelimiter "))
        return NULL;
    at += 1 + definer.length;
    const bool starred = *at == '*';
    at += starred;
    Slice name = {0};
    if (!take_argument(&at, &name) || name.text[strspn(name.text, " ")] != '\\')
        return NULL;
    name = command_at(name.text + strspn(name.text, " "));
    Macro macro = {.name = mem_copy_string(name.text, name.length)}, *old = find(macros, name);
    if (!read_meaning(&macro, definer, &at, starred) ||
        (!old && macros->list.count == MOST_MACROS)) {
        macro_clear(&macro);
        return NULL;
    }
    if (old && slice_is(definer, "providecommand")) {
        macro_clear(&macro);
    } else if (old) {
        macro_clear(old);
        *old = macro;
    } else {
        VECTOR_PUSH(macros->list, macro);
    }
    return at;
}

/* A space keeps \alpha and a following x from becoming one name. */
static void append(Text *out, const char *text, size_t length)
{
    size_t letters = out->length;
    while (letters && is_letter(out->bytes[letters - 1]))
        letters--;
    if (length && is_letter(*text) && letters && letters < out->length &&
        out->bytes[letters - 1] == '\\')
        text_add_char(out, ' ');
    text_add_bytes(out, text, length);
}

/* Appends the body, with the arguments that stand at `at`. */
static bool substitute(Text *out, const char *body, unsigned count, const char *usual,
                       const char **at)
{
    Slice arguments[MOST_ARGUMENTS] = {0};
    *at += count && **at == '*' && (*at)[1] == '{';
    for (unsigned i = 0; i < count; i++) {
        if (i == 0 && usual && !take_option(at, &arguments[0]))
            arguments[0] = (Slice){usual, strlen(usual)};
        else if ((i > 0 || !usual) && !take_argument(at, &arguments[i]))
            return false;
    }
    while (*body && out->length <= LONGEST_FORMULA) {
        const unsigned which = (unsigned)(body[1] - '1');
        const size_t plain = 1 + strcspn(body + 1, "#");
        if (*body == '#' && which < count)
            append(out, arguments[which].text, arguments[which].length);
        else
            append(out, body, plain);
        body += *body == '#' && which < count ? 2 : plain;
    }
    return true;
}

static const char *usual_body(Slice name, unsigned *count)
{
    for (size_t i = 0; i < COUNT_OF(usual_macros); i++) {
        if (!slice_is(name, usual_macros[i].name))
            continue;
        const char *body = usual_macros[i].body;
        *count = strstr(body, "#2") ? 2 : strstr(body, "#1") != NULL;
        return body;
    }
    return NULL;
}

const char *macros_expand(Macros *macros, Text *formula)
{
    const char *fault = NULL, *slash = NULL;
    Text rest = {0};
    for (size_t done = 0, expansions = 0;
         !fault && (slash = strchr(text_string(formula) + done, '\\'));) {
        const Slice name = command_at(slash);
        const char *end = macros_define(macros, slash);
        const Macro *macro = end ? NULL : find(macros, name);
        unsigned count = macro ? macro->arguments : 0;
        const char *body = macro ? macro->body : end ? "" : usual_body(name, &count);
        done = (size_t)(slash - formula->bytes) + (body ? 0 : 1 + name.length);
        if (!body)
            continue;
        end = end ? end : name.text + name.length;
        text_truncate(&rest, 0);
        if (!substitute(&rest, body, count, macro ? macro->usual : NULL, &end))
            fault = "a macro in it lacks an argument";
        append(&rest, end, strlen(end));
        text_truncate(formula, done);
        append(formula, text_string(&rest), rest.length);
        macros->work += rest.length;
        if (formula->length > LONGEST_FORMULA)
            fault = "its macros make it longer than 16,000 characters";
        else if (++expansions > MOST_EXPANSIONS || macros->work > MOST_WORK)
            fault = "its macros go on past the limit of 1,000 replacements";
    }
    text_clear(&rest);
    return fault;
}

void macros_clear(Macros *macros)
{
    for (size_t i = 0; i < macros->list.count; i++)
        macro_clear(&macros->list.items[i]);
    free(macros->list.items);
    *macros = (Macros){0};
}
