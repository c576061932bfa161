#include "document/reading.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "support/bounds.h"

enum {
    BYTE_ORDER_MARK = 0xFEFF,
    CHUNK = 1 << 16,
    MEBIBYTE = 1 << 20,
    LONGEST_ACCENTED_RUN = 4,
    END_OF_DOS_FILE = 0x1A,
    LAST_LATIN_1_LEAD = 0xC3,
    SHARP_S = 0xDF
};

typedef enum { UTF_8, UTF_16_LITTLE, UTF_16_BIG, WINDOWS_1252 } Encoding;

/* Bytes 0x80 to 0x9F; above them, Windows-1252 is Latin-1. */
static const uint32_t windows_signs[] =
    U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

/* The character at `at` if it is well-formed UTF-8, and its length; else a length of 0. */
static size_t utf8_at(const unsigned char *bytes, size_t length, size_t at, uint32_t *code)
{
    char window[5] = {0};
    memcpy(window, bytes + at, MIN(length - at, 4));
    const char *end = window;
    *code = utf8_next(&end);
    return *code == REPLACEMENT_CHARACTER && end == window + 1 ? 0 : (size_t)(end - window);
}

/* In Windows-1252, two bytes of UTF-8 are a capital or ß and then a sign: „Fuß“, CAFÉ’S. */
static bool may_be_chance(const unsigned char *bytes, size_t at)
{
    const bool after_capital = at > 0 && bytes[at - 1] >= 'A' && bytes[at - 1] <= 'Z';
    return bytes[at] == SHARP_S || (after_capital && bytes[at] > LAST_LATIN_1_LEAD);
}

/* UTF-8 with stray bytes in it, as against a code page that here and there looks like UTF-8. */
static bool is_mostly_utf8(const unsigned char *bytes, size_t length)
{
    size_t pairs = 0, strays = 0;
    bool telling = false, strays_touch = false, after_stray = false;
    for (size_t at = 0; at < length;) {
        uint32_t code = 0;
        const size_t size = bytes[at] < 0x80 ? 1 : utf8_at(bytes, length, at, &code);
        if (size > 2)
            return true;
        pairs += size == 2;
        telling |= size == 2 && !may_be_chance(bytes, at);
        strays += size == 0;
        strays_touch |= size == 0 && after_stray;
        after_stray = size == 0;
        at += MAX(size, 1);
    }
    return strays == 0 || pairs > strays || (telling && !strays_touch);
}

/* UTF-16 without a mark shows itself by the zero half of each ASCII character. */
static Encoding detect(const unsigned char *bytes, size_t length)
{
    size_t zeros[2] = {0};
    for (size_t at = 0; at < length; at++)
        zeros[at % 2] += bytes[at] == 0;
    if (length >= 2 && ((bytes[0] == 0xFF && bytes[1] == 0xFE) || zeros[1] > length / 4))
        return UTF_16_LITTLE;
    if (length >= 2 && ((bytes[0] == 0xFE && bytes[1] == 0xFF) || zeros[0] > length / 4))
        return UTF_16_BIG;
    return is_mostly_utf8(bytes, length) ? UTF_8 : WINDOWS_1252;
}

static uint32_t next_utf16(const unsigned char *bytes, size_t length, size_t *at, bool big)
{
    uint32_t units[2] = {REPLACEMENT_CHARACTER, 0};
    for (size_t i = 0; i < 2 && *at + 2 * i + 1 < length; i++)
        units[i] = (uint32_t)bytes[*at + 2 * i + !big] << 8 | bytes[*at + 2 * i + big];
    const bool pair = units[0] >> 10 == 0x36 && units[1] >> 10 == 0x37;
    *at += pair ? 4 : 2;
    if (pair)
        return 0x10000 + ((units[0] & 0x3FF) << 10 | (units[1] & 0x3FF));
    return units[0] >> 11 == 0x1B ? REPLACEMENT_CHARACTER : units[0];
}

/* A stray byte in UTF-8 is read as Windows-1252, which is where such bytes come from. */
static uint32_t next_code(const unsigned char *bytes, size_t length, size_t *at, Encoding encoding)
{
    if (encoding == UTF_16_LITTLE || encoding == UTF_16_BIG)
        return next_utf16(bytes, length, at, encoding == UTF_16_BIG);
    uint32_t code = 0;
    const size_t size =
        encoding == UTF_8 && bytes[*at] >= 0x80 ? utf8_at(bytes, length, *at, &code) : 0;
    if (size) {
        *at += size;
        return code;
    }
    code = bytes[(*at)++];
    return code >= 0x80 && code < 0xA0 ? windows_signs[code - 0x80] : code;
}

/* Western languages never run to four accented letters in a row; other code pages do little else.
 */
static bool is_other_code_page(const unsigned char *bytes, size_t length)
{
    size_t run = 0;
    for (size_t at = 0; at < length && run < LONGEST_ACCENTED_RUN; at++)
        run = bytes[at] > NO_BREAK_SPACE ? run + 1 : 0;
    return run == LONGEST_ACCENTED_RUN;
}

bool decode_text(Text *text, const unsigned char *bytes, size_t length, const char *name,
                 Problem *problem)
{
    const Encoding encoding = detect(bytes, length);
    if (encoding == WINDOWS_1252 && is_other_code_page(bytes, length))
        return problem_set(
            problem, PROBLEM_INPUT,
            "%.200s is in a legacy code page other than Windows-1252. Save it as UTF-8.", name);
    uint32_t previous = 0;
    for (size_t at = 0; at < length;) {
        const uint32_t code = next_code(bytes, length, &at, encoding);
        if (code == 0)
            return problem_set(problem, PROBLEM_INPUT,
                               "%.200s is not plain text: it may be a document, a spreadsheet's "
                               "own file, or UTF-32. Save it as UTF-8 text or CSV.",
                               name);
        if (code != BYTE_ORDER_MARK && !(code == '\n' && previous == '\r') &&
            !(code == END_OF_DOS_FILE && at >= length))
            text_add_code(text, code == '\r' ? '\n' : code);
        previous = code;
    }
    return true;
}

bool read_file_bytes(Text *bytes, const char *path, size_t most, Problem *problem)
{
    const bool standard = strcmp(path, "-") == 0;
    FILE *file = standard ? stdin : fopen(path, "rb");
    for (size_t got = CHUNK; file && got == CHUNK && bytes->length <= most; bytes->length += got)
        got = fread(text_room(bytes, CHUNK), 1, CHUNK, file);
    *text_room(bytes, 0) = '\0';
    bool read = false;
    if (!file || ferror(file))
        problem_set(problem, PROBLEM_IO, "Cannot read %.200s: %s. Check its name and place.", path,
                    strerror(errno));
    else if (bytes->length > most)
        problem_set(problem, PROBLEM_LIMIT,
                    "%.200s is past the limit of %zu MiB for a file. Split it, or check that it is "
                    "the right one.",
                    path, most / MEBIBYTE);
    else
        read = true;
    if (file && !standard)
        fclose(file);
    return read;
}

bool read_text_file(Text *text, const char *path, Problem *problem)
{
    Text bytes = {0};
    const bool read = read_file_bytes(&bytes, path, LIMIT_FILE_BYTES, problem) &&
                      decode_text(text, (const unsigned char *)bytes.bytes, bytes.length,
                                  strcmp(path, "-") == 0 ? "The input" : path, problem);
    text_clear(&bytes);
    return read;
}
