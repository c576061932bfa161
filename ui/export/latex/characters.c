#include "export/latex/characters.h"

#include <uchar.h>

#include "layout/symbols.h"

#define CODE_WIDTH 0.53
#define WIDEST_LETTER 1.05

enum { FIRST_BEYOND_ASCII = 0x80, STRAIGHT_QUOTE = 13, GRAVE = 18 };

static const struct {
    uint32_t combining;
    bool above;
    const char *command;
    const char32_t *letters;
    const char *bases;
} accents[] = {
    {0x300, true, "\\`", U"ÀÈÌÒÙàèìòùẀẁỲỳ", "AEIOUaeiouWwYy"},
    {0x301, true, "\\'", U"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźẂẃ", "AEIOUYaeiouyCcLlNnRrSsZzWw"},
    {0x302, true, "\\^", U"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ", "AEIOUaeiouCcGgHhJjSsWwYy"},
    {0x303, true, "\\~", U"ÃÑÕãñõĨĩŨũ", "ANOanoIiUu"},
    {0x304, true, "\\=", U"ĀāĒēĪīŌōŪū", "AaEeIiOoUu"},
    {0x306, true, "\\u", U"ĂăĔĕĞğĬĭŎŏŬŭ", "AaEeGgIiOoUu"},
    {0x307, true, "\\.", U"ĊċĖėĠġİŻż", "CcEeGgIZz"},
    {0x308, true, "\\\"", U"ÄËÏÖÜäëïöüÿŸẄẅ", "AEIOUaeiouyYWw"},
    {0x30A, true, "\\r", U"ÅåŮů", "AaUu"},
    {0x30B, true, "\\H", U"ŐőŰű", "OoUu"},
    {0x30C, true, "\\v", U"ČčĎďĚěĽľŇňŘřŠšŤťŽž", "CcDdEeLlNnRrSsTtZz"},
    {0x323, false, "\\d", U"ḌḍḤḥṂṃṆṇṚṛṢṣṬṭẠạẸẹỊịỌọỤụ", "DdHhMmNnRrSsTtAaEeIiOoUu"},
    {0x326, false, "\\textcommabelow", U"ȘșȚț", "SsTt"},
    {0x327, false, "\\c", U"ÇçĢģĶķĻļŅņŖŗŞşŢţ", "CcGgKkLlNnRrSsTt"},
    {0x328, false, "\\ntogonek", U"ĄąĘęĮįŲų", "AaEeIiUu"},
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
    {NO_BREAK_SPACE, "~"},
};

static bool is_among(uint32_t code, const char32_t *set)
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

/* The typewriter font lacks several accents, so these leave it. */
static double add_accented(Text *out, size_t accent, char base, bool code)
{
    const bool dotless = accents[accent].above && is_one_of(base, "ij");
    text_add_format(out, "%s{%s{%s%c}}", code ? "\\textnormal" : "", accents[accent].command,
                    dotless ? "\\" : "", base);
    return ascii_width(base);
}

static double add_beyond_ascii(Text *out, uint32_t character, bool code)
{
    for (size_t a = 0; a < COUNT_OF(accents); a++)
        for (size_t i = 0; accents[a].letters[i]; i++)
            if (accents[a].letters[i] == character)
                return add_accented(out, a, accents[a].bases[i], code);
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        if (others[i].code == character) {
            text_add_format(out, "%s{%s}", code ? "\\textnormal" : "", others[i].tex);
            return WIDEST_LETTER;
        }
    }
    const Symbol *symbol = symbol_find(character);
    Text stand_in = {0};
    if (symbol)
        text_add(&stand_in, symbol->ascii);
    else
        text_add_format(&stand_in, "[U+%04X]", character);
    double width = 0;
    for (const char *c = text_string(&stand_in); *c; c++)
        width += add_ascii(out, *c, *c, code);
    text_clear(&stand_in);
    return width;
}

bool character_is_known(uint32_t code)
{
    for (size_t a = 0; a < COUNT_OF(accents); a++) {
        for (size_t i = 0; accents[a].letters[i]; i++)
            if (accents[a].letters[i] == code)
                return true;
        if (accents[a].combining == code)
            return true;
    }
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (others[i].code == code)
            return true;
    return code < FIRST_BEYOND_ASCII || symbol_find(code);
}

double character_as_text(Text *out, const char **cursor, const char *end, bool code)
{
    const uint32_t character = utf8_next(cursor);
    if (character >= FIRST_BEYOND_ASCII || code_is_control(character))
        return add_beyond_ascii(out, character, code);
    const char *after = *cursor;
    const uint32_t next = after < end ? utf8_next(&after) : character;
    for (size_t a = 0; a < COUNT_OF(accents) && is_letter((char)character); a++) {
        if (accents[a].combining == next) {
            *cursor = after;
            return add_accented(out, a, (char)character, code);
        }
    }
    return add_ascii(out, (char)character, next < FIRST_BEYOND_ASCII ? (char)next : '\0', code);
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
