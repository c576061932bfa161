#include "export/latex/letters.h"

enum { MOST_MARKS = 4, HORN = 0x31B, FIRST_VIETNAMESE = 0x1EA0, DOTLESS_CYRILLIC_I = 61 };

typedef enum { ABOVE, BELOW, BESIDE } Place;

typedef struct {
    uint32_t combining;
    Place place;
    const char *command;
    const uint32_t *letters, *bases;
    int cyrillic; /* its slot in the Cyrillic fonts, or 0 */
} Accent;

static const Accent accents[] = {
    {0x300, ABOVE, "\\`", U"ÀÈÌÒÙàèìòùẀẁỲỳǸǹǛǜЀѐЍѝ", U"AEIOUaeiouWwYyNnÜüЕеИи"},
    {0x301, ABOVE, "\\'", U"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźẂẃǗǘЃѓЌќ", U"AEIOUYaeiouyCcLlNnRrSsZzWwÜüГгКк",
     38},
    {0x302, ABOVE, "\\^", U"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ", U"AEIOUaeiouCcGgHhJjSsWwYy"},
    {0x303, ABOVE, "\\~", U"ÃÑÕãñõĨĩŨũ", U"ANOanoIiUu"},
    {0x304, ABOVE, "\\=", U"ĀāĒēĪīŌōŪūǕǖ", U"AaEeIiOoUuÜü"},
    {0x306, ABOVE, "\\u", U"ĂăĔĕĞğĬĭŎŏŬŭЎў", U"AaEeGgIiOoUuУу", 36},
    {0x307, ABOVE, "\\.", U"ĊċĖėĠġİŻżṄṅ", U"CcEeGgIZzNn"},
    {0x308, ABOVE, "\\\"", U"ÄËÏÖÜäëïöüÿŸẄẅЇї", U"AEIOUaeiouyYWwІі", 32},
    {0x309, ABOVE, "\\nthook", U"", U""},
    {0x30A, ABOVE, "\\r", U"ÅåŮů", U"AaUu"},
    {0x30B, ABOVE, "\\H", U"ŐőŰű", U"OoUu"},
    {0x30C, ABOVE, "\\v", U"ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔǙǚ", U"CcDdEeLlNnRrSsTtZzAaIiOoUuÜü"},
    {HORN, BESIDE, "\\nthorn", U"ƠơƯư", U"OoUu"},
    {0x323, BELOW, "\\d", U"ḌḍḤḥṂṃṆṇṚṛṢṣṬṭ", U"DdHhMmNnRrSsTt"},
    {0x326, BELOW, "\\textcommabelow", U"ȘșȚț", U"SsTt"},
    {0x327, BELOW, "\\c", U"ÇçĢģĶķĻļŅņŖŗŞşŢţ", U"CcGgKkLlNnRrSsTt"},
    {0x328, BELOW, "\\ntogonek", U"ĄąĘęĮįŲų", U"AaEeIiUu"},
};

/* From FIRST_VIETNAMESE on, a capital and its small letter: what is under each pair's tone, and
 * the tone, as the last digit of U+030x or as a dot below. */
static const uint32_t toned_capitals[] = U"AAÂÂÂÂÂĂĂĂĂĂEEEÊÊÊÊÊIIOOÔÔÔÔÔƠƠƠƠƠUUƯƯƯƯƯYYYY";
static const uint32_t toned_smalls[] = U"aaâââââăăăăăeeeêêêêêiiooôôôôôơơơơơuuưưưưưyyyy";
static const char tones[] = ".91093.1093..931093.9..91093.1093..91093.0.93";

/* The AMS Cyrillic fonts, slot by slot. */
static const uint32_t cyrillic[] = U"ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя"
                                   U"   Ѣ       ѣ                « » "
                                   U" АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ   ЬЪ"
                                   U" абцдефгхијклмнопчрстувщшыз  №ьъ";

typedef struct {
    uint32_t base;
    const Accent *marks[MOST_MARKS]; /* the nearest first */
    size_t count;
} Letter;

static int place_in(const uint32_t *set, uint32_t code)
{
    for (int i = 0; set[i] && code > '~'; i++)
        if (set[i] == code)
            return i;
    return -1;
}

static const Accent *accent_of(uint32_t combining)
{
    for (size_t a = 0; a < COUNT_OF(accents) && combining > '~'; a++)
        if (accents[a].combining == combining)
            return &accents[a];
    return NULL;
}

/* Takes the outermost accent off a character, if it has one. */
static const Accent *peel(uint32_t *code)
{
    const uint32_t pair = (*code - FIRST_VIETNAMESE) / 2;
    if (*code >= FIRST_VIETNAMESE && pair < sizeof tones - 1) {
        *code = (*code % 2 ? toned_smalls : toned_capitals)[pair];
        return accent_of(tones[pair] == '.' ? 0x323 : 0x300 + (uint32_t)(tones[pair] - '0'));
    }
    for (size_t a = 0; a < COUNT_OF(accents); a++) {
        const int at = place_in(accents[a].letters, *code);
        if (at >= 0) {
            *code = accents[a].bases[at];
            return &accents[a];
        }
    }
    return NULL;
}

static Letter decompose(uint32_t code)
{
    const Accent *outermost = code > '~' ? peel(&code) : NULL;
    if (!outermost)
        return (Letter){.base = code};
    Letter letter = decompose(code);
    letter.marks[letter.count++] = outermost;
    return letter;
}

/* Opens the commands of the marks in one place, the outermost first, and returns how many. TeX puts
 * only one accent over a letter, so those after the first are stacked. */
static size_t open_marks(Text *out, const Letter *letter, size_t from, Place place)
{
    size_t opened = 0;
    for (size_t i = letter->count; i-- > from;) {
        bool stacked = letter->base > '~';
        for (size_t under = 0; under < i; under++)
            stacked |= letter->marks[under]->place == ABOVE;
        if (letter->marks[i]->place != place)
            continue;
        text_add_format(out, stacked && place == ABOVE ? "\\ntabove{%s{}}{" : "%s{",
                        letter->marks[i]->command);
        opened++;
    }
    return opened;
}

static void add_drawn(Text *out, const Letter *letter)
{
    const int slot = place_in(cyrillic, letter->base);
    const int own_accent = slot >= 0 && letter->count ? letter->marks[0]->cyrillic : 0;
    const size_t below = open_marks(out, letter, 0, BELOW);
    const size_t above = open_marks(out, letter, own_accent != 0, ABOVE);
    if (own_accent)
        text_add_format(out, "\\ntcyr{\\accent%d\\char%d}", own_accent,
                        letter->base == U'і' ? DOTLESS_CYRILLIC_I : slot);
    else if (slot >= 0)
        text_add_format(out, "\\ntcyr{\\char%d}", slot);
    else
        text_add_format(out, "%s%c", above && is_one_of((char)letter->base, "ij") ? "\\" : "",
                        (char)letter->base);
    for (size_t i = 0; i < below + above; i++)
        text_add_char(out, '}');
    for (size_t i = 0; i < letter->count && slot < 0; i++)
        if (letter->marks[i]->place == BESIDE)
            text_add_format(out, "%s{%c}", letter->marks[i]->command, (char)letter->base);
}

/* A reader of PDFs knows a Latin letter under one of TeX's accents. Any other must be named, so
 * that it can be searched for and copied. */
static bool needs_naming(const Letter *letter)
{
    return letter->base > '~' || letter->count != 1 ||
           starts_with(letter->marks[0]->command, "\\nt");
}

char letter_as_text(Text *out, const char **cursor, const char *end, bool code)
{
    const char *after = *cursor;
    Letter letter = decompose(utf8_next(&after));
    const bool is_cyrillic = place_in(cyrillic, letter.base) >= 0;
    if (!is_cyrillic && !(letter.base <= '~' && is_letter((char)letter.base)))
        return '\0';
    for (const char *next = after; next < end && letter.count < MOST_MARKS; after = next) {
        const Accent *mark = accent_of(utf8_next(&next));
        if (!mark)
            break;
        letter.marks[letter.count++] = mark;
    }
    if (!is_cyrillic && !letter.count)
        return '\0';
    /* The typewriter font lacks several accents, so these leave it. */
    text_add(out, code ? "\\textnormal{" : "{");
    if (needs_naming(&letter)) {
        text_add(out, "\\ntas{");
        while (*cursor < after)
            text_add_format(out, "%04X", utf8_next(cursor));
        text_add(out, "}{");
    }
    add_drawn(out, &letter);
    text_add(out, needs_naming(&letter) ? "}}" : "}");
    *cursor = after;
    if (!is_cyrillic)
        return (char)letter.base;
    return place_in(U"ЊЉЮЖМШЩЫЪ№", letter.base) >= 0                          ? 'W'
           : letter.base < U'а' || place_in(U"њљюжмшщыъфѣ", letter.base) >= 0 ? 'm'
                                                                              : 'n';
}

bool letter_is_known(uint32_t code)
{
    return accent_of(code) || decompose(code).count || place_in(cyrillic, code) >= 0;
}
