#include "export/latex/characters.h"

#include <stdlib.h>
#include <string.h>

#include "export/latex/letters.h"
#include "layout/symbols.h"

#define CODE_WIDTH 0.53
#define WIDEST_LETTER 1.05
#define LOST_WIDTH 4.9
#define LOST_CHARACTER "\\ntlost{U+"

enum {
    FIRST_BEYOND_ASCII = 0x80,
    STRAIGHT_QUOTE = 13,
    GRAVE = 18,
    MOST_NAMED = 8,
    HEXADECIMAL = 16
};

static const struct {
    uint32_t code;
    const char *tex;
} others[] = {
    {U'ß', "\\ss"},
    {U'æ', "\\ae"},
    {U'Æ', "\\AE"},
    {U'œ', "\\oe"},
    {U'Œ', "\\OE"},
    {U'ø', "\\o"},
    {U'Ø', "\\O"},
    {U'ł', "\\l"},
    {U'Ł', "\\L"},
    {U'ı', "\\i"},
    {U'¡', "!`"},
    {U'¿', "?`"},
    {U'–', "--"},
    {U'—', "---"},
    {U'‘', "`"},
    {U'’', "'"},
    {U'“', "``"},
    {U'”', "''"},
    {U'•', "$\\bullet$"},
    {U'°', "$^\\circ$"},
    {U'§', "$\\mathsection$"},
    {U'†', "$\\dagger$"},
    {U'£', "$\\mathsterling$"},
    {U'∎', "$\\blacksquare$"},
    {U'½', "$\\frac12$"},
    {U'¼', "$\\frac14$"},
    {U'¾', "$\\frac34$"},
    {U'⅓', "$\\frac13$"},
    {U'⅔', "$\\frac23$"},
    {U'„', "\\ntas{201E}{,\\kern-.12em,}"},
    {U'‚', "\\ntas{201A}{,}"},
    {U'‹', "\\ntas{2039}{\\raisebox{.15ex}{\\scalebox{.4}[.75]{$<$}}}"},
    {U'›', "\\ntas{203A}{\\raisebox{.15ex}{\\scalebox{.4}[.75]{$>$}}}"},
    {U'€', "\\ntas{20AC}{\\ntbar{0em}{.25em}{.5em}\\ntbar{0em}{.39em}{.55em}\\kern.05em C}"},
    {U'¥', "\\ntas{00A5}{\\yen}"},
    {U'¢', "\\ntas{00A2}{\\rlap{/}c}"},
    {U'©', "\\ntas{00A9}{\\ntring{c}}"},
    {U'®', "\\ntas{00AE}{\\ntring{\\scalebox{.7}{R}}}"},
    {U'™', "\\ntas{2122}{\\textsuperscript{TM}}"},
    {U'ª', "\\textsuperscript{a}"},
    {U'º', "\\textsuperscript{o}"},
    {U'đ', "\\ntas{0111}{\\ntbar{.25em}{.54em}{.3em}d}"},
    {U'Đ', "\\ntas{0110}{\\ntbar{.03em}{.33em}{.36em}D}"},
    {U'Ð', "\\ntas{00D0}{\\ntbar{.03em}{.33em}{.36em}D}"},
    {U'ħ', "\\ntas{0127}{\\ntbar{.02em}{.54em}{.3em}h}"},
    {U'ð', "$\\eth$"},
    {U'∙', "\\ntas{2219}{$\\cdot$}"},
    {U'⋅', "\\ntas{22C5}{$\\cdot$}"},
    {U'∗', "$\\ast$"},
    {U'¬', "$\\neg$"},
    {U'¶', "$\\mathparagraph$"},
    {U'‡', "$\\ddagger$"},
    {U'″', "$''$"},
    {U'µ', "$\\mu$"},
    {U'ι', "$\\iota$"},
    {U'υ', "$\\upsilon$"},
    {U'ς', "$\\varsigma$"},
    {U'ϕ', "$\\phi$"},
    {U'ϵ', "$\\epsilon$"},
    {U'Λ', "$\\Lambda$"},
    {U'Ξ', "$\\Xi$"},
    {U'Ψ', "$\\Psi$"},
    {U'ʼ', "'"},
    {U'‐', "-"},
    {U'‑', "\\mbox{-}"},
    {U'‒', "--"},
    {U'―', "---"},
    {U'ﬁ', "fi"},
    {U'ﬂ', "fl"},
    {NO_BREAK_SPACE, "~"},
    {0x2002, "\\enspace"},
    {0x2003, "\\quad"},
    {0x2009, "\\,"},
    {0x202F, "\\,"},
    /* The soft hyphen, the space of no width, the word joiner and the choice of an emoji's look. */
    {0xAD, ""},
    {0x200B, ""},
    {0x2060, ""},
    {0xFE0F, ""},
};

static bool is_among(uint32_t code, const uint32_t *set)
{
    while (*set && *set != code)
        set++;
    return *set;
}

static double ascii_width(char c)
{
    return is_digit(c)                  ? 0.5
           : is_one_of(c, "il.,;:!'[]") ? 0.29
           : is_one_of(c, "fjrstI()-")  ? 0.4
           : is_one_of(c, "aceogz/*?")  ? 0.5
           : is_one_of(c, "MW")         ? WIDEST_LETTER
           : is_one_of(c, "m%#")        ? 0.85
           : c >= 'a' && c != 'w'       ? 0.56
                                        : 0.79;
}

static double add_ascii(Text *out, char c, char next, bool code)
{
    if (is_one_of(c, "\\{}_^~$\"`|") || (is_one_of(c, "<>'") && code)) {
        text_add_format(out, "\\ntchar{%d}", c == '\'' ? STRAIGHT_QUOTE : c == '`' ? GRAVE : c);
        return CODE_WIDTH;
    }
    /* Braces keep a character from being read as an option of \\ or \item, and from ligatures. */
    if (is_one_of(c, "<>"))
        text_add_format(out, "$%c$", c);
    else if (is_one_of(c, "#%&"))
        text_add_format(out, "\\%c", c);
    else if (is_one_of(c, "[]*") || (is_one_of(c, "-',") && next == c))
        text_add_format(out, "{%c}", c);
    else
        text_add_char(out, c);
    return code ? CODE_WIDTH : ascii_width(c);
}

static double add_beyond_ascii(Text *out, uint32_t character, bool code)
{
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        if (others[i].code == character) {
            text_add_format(out, "%s{%s}", code ? "\\textnormal" : "", others[i].tex);
            return WIDEST_LETTER;
        }
    }
    const Symbol *symbol = symbol_find(character);
    if (!symbol) {
        text_add_format(out, LOST_CHARACTER "%04X}", character);
        return LOST_WIDTH;
    }
    double width = 0;
    for (const char *c = symbol->ascii; *c; c++)
        width += add_ascii(out, *c, *c, code);
    return width;
}

bool character_is_known(uint32_t code)
{
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (others[i].code == code)
            return true;
    return code < FIRST_BEYOND_ASCII || letter_is_known(code) || symbol_find(code);
}

double character_as_text(Text *out, const char **cursor, const char *end, bool code)
{
    const char as_wide = letter_as_text(out, cursor, end, code);
    if (as_wide)
        return ascii_width(as_wide);
    const uint32_t character = utf8_next(cursor);
    if (character >= FIRST_BEYOND_ASCII || code_is_control(character))
        return add_beyond_ascii(out, character, code);
    const char *after = *cursor;
    const uint32_t next = after < end ? utf8_next(&after) : character;
    return add_ascii(out, (char)character, next < FIRST_BEYOND_ASCII ? (char)next : '\0', code);
}

void characters_warn_of_lost(Problem *warning, const char *tex)
{
    uint32_t named[MOST_NAMED + 1] = {0};
    Text list = {0};
    size_t count = 0;
    for (const char *at = strstr(tex, LOST_CHARACTER); at; at = strstr(at + 1, LOST_CHARACTER)) {
        const uint32_t code = (uint32_t)strtoul(at + strlen(LOST_CHARACTER), NULL, HEXADECIMAL);
        if (is_among(code, named))
            continue;
        if (count == MOST_NAMED) {
            text_add(&list, " and others");
            break;
        }
        text_add(&list, count ? ", " : "");
        text_add_code(&list, code_is_control(code) ? '?' : code);
        text_add_format(&list, " (U+%04X)", code);
        named[count++] = code;
    }
    if (count)
        problem_set(
            warning, PROBLEM_INPUT,
            "pdflatex's fonts lack %s, so the LaTeX has [U+%04X]%s. HTML keeps every character.",
            text_string(&list), named[0],
            count > 1 ? " and the like in their place" : " in its place");
    text_clear(&list);
}

static double ascii_as_mathematics(Text *out, char c)
{
    static const char *const commands[FIRST_BEYOND_ASCII] = {
        ['['] = "\\lbrack ", [']'] = "\\rbrack ", ['{'] = "\\{", ['}'] = "\\}",
        ['*'] = "\\ast ",    ['%'] = "\\%",       ['#'] = "\\#", [':'] = "{:}"};
    if (commands[(int)c])
        text_add(out, commands[(int)c]);
    else if (is_letter(c) || is_digit(c) || is_one_of(c, "+-=<>()/|,;.!?"))
        text_add_char(out, c);
    else
        return 0;
    const double slant = 1.15, narrowest_letter = 0.6, punctuation = 0.46;
    return is_letter(c)         ? MAX(ascii_width(c) * slant, narrowest_letter)
           : is_one_of(c, ",;") ? punctuation
                                : ascii_width(c == '-' ? '+' : c);
}

double character_as_mathematics(Text *out, uint32_t code)
{
    if (code < FIRST_BEYOND_ASCII)
        return ascii_as_mathematics(out, (char)code);
    const Symbol *symbol = symbol_find(code);
    if (!symbol || !symbol->tex)
        return 0;
    text_add(out, symbol->tex);
    text_add(out, symbol->tex[0] == '\\' ? " " : "");
    return is_among(code, U"·∣")        ? 0.28
           : is_among(code, U"⌊⌋⌈⌉⟨⟩")  ? 0.45
           : is_among(code, U"←→↔⇒⇔↦∞") ? 1
           : is_among(code, U"…⋯∑∏")    ? 1.5
                                        : 0.84;
}

SignKind character_sign(uint32_t code)
{
    return is_among(code, U"=<>≤≥≠≈≡≢∣∤∈∉⊂⊆←→↔⇒⇔↦∼↑↓") ? SIGN_RELATION
           : is_among(code, U"+−-±·×÷∪∩∘*")            ? SIGN_OPERATOR
                                                       : SIGN_NONE;
}
