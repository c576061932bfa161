#include "numbers/normalise.h"

typedef struct {
    uint32_t first, last;
    const char *plain;
} Lookalike;

static const Lookalike lookalikes[] = {
    {'\t', '\r', " "},     {0x00A0, 0x00A0, " "}, {0x2000, 0x200A, " "}, {0x202F, 0x202F, " "},
    {0x205F, 0x205F, " "}, {0x3000, 0x3000, " "}, {0x200B, 0x200F, ""},  {0x202A, 0x202E, ""},
    {0x2060, 0x2060, ""},  {0xFEFF, 0xFEFF, ""},  {0x00AD, 0x00AD, ""},  {0x2010, 0x2015, "-"},
    {0x2212, 0x2212, "-"}, {0x00D7, 0x00D7, "*"}, {0x00B7, 0x00B7, "*"}, {0x22C5, 0x22C5, "*"},
    {0x2217, 0x2219, "*"}, {0x00F7, 0x00F7, "/"}, {0x2044, 0x2044, "/"}, {0x2215, 0x2215, "/"},
    {0x2018, 0x2019, "'"}, {0x02BC, 0x02BC, "'"}, {0x02C6, 0x02C6, "^"},
};

/* The plain form of a raised digit or sign, or 0. */
static char lowered(uint32_t code)
{
    if (code == 0x00B9)
        return '1';
    if (code == 0x00B2 || code == 0x00B3)
        return (char)('2' + code - 0x00B2);
    if (code == 0x2070 || (code >= 0x2074 && code <= 0x2079))
        return (char)('0' + code - 0x2070);
    return code == 0x207B ? '-' : '\0';
}

static void add_plain(Text *out, uint32_t code, size_t start)
{
    const uint32_t full_width = 0xFF01 - '!';
    if (code >= '!' + full_width && code <= '~' + full_width)
        code -= full_width;
    for (size_t i = 0; i < COUNT_OF(lookalikes); i++)
        if (code >= lookalikes[i].first && code <= lookalikes[i].last)
            code = (uint32_t)lookalikes[i].plain[0];
    if (code == ' ' && (out->length == start || out->bytes[out->length - 1] == ' '))
        return;
    if (code)
        text_add_code(out, code_is_control(code) ? '?' : code);
}

void normalise(Text *out, const char *typed)
{
    const size_t start = out->length;
    for (bool raised = false; *typed;) {
        const uint32_t code = utf8_next(&typed);
        const char low = lowered(code);
        if (low && !raised)
            text_add_char(out, '^');
        if (!low && raised && code >= '0' && code <= '9')
            text_add_char(out, '?'); /* 2³4 must not pass as 2^34 */
        raised = low != '\0';
        add_plain(out, low ? (uint32_t)low : code, start);
    }
    if (out->length > start && out->bytes[out->length - 1] == ' ')
        text_truncate(out, out->length - 1);
}
