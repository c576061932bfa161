#include "homework/listing.h"

#include <stdlib.h>
#include <string.h>

#include "document/reading.h"
#include "files/kinds.h"
#include "files/workbook.h"
#include "support/bounds.h"

enum { MOST_COLUMNS = 2000, SAMPLED_LINES = 12, ZERO_WIDTH_SPACE = 0x200B };

void text_add_clean(Text *out, const char *text)
{
    const size_t start = out->length;
    for (bool gap = false; *text;) {
        const uint32_t code = utf8_next(&text);
        if (code == ' ' || code == NO_BREAK_SPACE || code < ' ') {
            gap = out->length > start;
        } else if (!code_is_control(code) && code != ZERO_WIDTH_SPACE) {
            text_add(out, gap ? " " : "");
            text_add_code(out, code);
            gap = false;
        }
    }
}

void text_add_folded(Text *out, const char *text)
{
    /* U+00C0 to U+00FF. */
    static const char plain[] = "aaaaaaaceeeeiiiidnooooo ouuuuytsaaaaaaaceeeeiiiidnooooo ouuuuyty";
    while (*text) {
        uint32_t code = utf8_next(&text);
        if (code >= 0xC0 && code <= 0xFF)
            code = (uint32_t)plain[code - 0xC0];
        else if ((code >= 0x391 && code <= 0x3A9) || (code >= 0x410 && code <= 0x42F))
            code += 0x20; /* Greek and Cyrillic capitals */
        const bool is_accent = code >= 0x300 && code < 0x370;
        const bool is_sign = code >= 0x2000 && code < 0x2070;
        if (code > 0xFF && !is_accent && !is_sign)
            text_add_code(out, code);
        else if (code < 0x80 && (is_letter((char)code) || is_digit((char)code)))
            text_add_char(out, to_lower((char)code));
    }
}

bool is_among(const char *text, const char *list)
{
    Text word = {0};
    text_add_char(&word, ' ');
    text_add_folded(&word, text);
    text_add_char(&word, ' ');
    const bool listed = word.length > 2 && strstr(list, word.bytes);
    text_clear(&word);
    return listed;
}

const char *listing_field(const ListingRow *record, size_t column)
{
    return column < record->fields.count ? record->fields.items[column] : "";
}

/* In how many of the first lines it stands outside quotes. */
static size_t lines_with(const char *text, char separator)
{
    size_t count = 0;
    bool quoted = false, found = false;
    for (size_t lines = 0; *text && lines < SAMPLED_LINES; text++) {
        quoted ^= *text == '"';
        if (!quoted && *text == separator && !found) {
            found = true;
            count++;
        } else if (!quoted && *text == '\n') {
            found = false;
            lines++;
        }
    }
    return count;
}

/* Names and decimal marks hold commas, so a comma loses a tie. */
static char find_separator(const char *text)
{
    char best = ',';
    for (const char *other = "|;\t"; *other; other++)
        if (lines_with(text, *other) >= MAX(lines_with(text, best), 1))
            best = *other;
    return best;
}

/* Returns the end of the field, or NULL if its quotes are never closed. */
static const char *read_field(Text *field, const char *at, char separator)
{
    at += strspn(at, separator == ' ' ? "" : " ");
    at += starts_with(at, "=\""); /* how exports keep a leading zero from a spreadsheet */
    if (*at == '"') {
        for (at++; *at != '"' || at[1] == '"'; at++) {
            if (!*at)
                return NULL;
            at += *at == '"';
            text_add_char(field, *at);
        }
        at++;
    }
    for (; *at && *at != separator && *at != '\n'; at++)
        text_add_char(field, *at);
    return at;
}

static const char *read_record(Listing *listing, ListingRow *record, const char *at)
{
    Text raw = {0}, clean = {0};
    for (size_t column = 0; (at = read_field(&raw, at, listing->separator)); column++, at++) {
        text_add_clean(&clean, text_string(&raw));
        while (clean.length && column < MOST_COLUMNS && record->fields.count <= column)
            words_add(&record->fields, record->fields.count == column ? clean.bytes : "");
        text_truncate(&raw, 0);
        text_truncate(&clean, 0);
        if (*at != listing->separator)
            break;
        listing->is_spaced &= at[1] == ' ';
    }
    text_clear(&raw);
    text_clear(&clean);
    return at;
}

static bool split(Listing *listing, const char *at, const char *path, Problem *problem)
{
    listing->is_spaced = true;
    for (size_t row = 1; *at; row++) {
        ListingRow record = {.row = row};
        at = read_record(listing, &record, at);
        if (record.fields.count)
            VECTOR_PUSH(listing->list, record);
        if (!at)
            return problem_set(problem, PROBLEM_INPUT,
                               "Row %zu of %.200s opens a quotation mark that is never closed. "
                               "Mend it, or export the roster again.",
                               row, path);
        listing->width = MAX(listing->width, record.fields.count);
        at += *at == '\n';
    }
    return true;
}

static bool read_workbook(Text *text, const Text *bytes, const char *path, Problem *problem)
{
    Workbook workbook = {0};
    const bool read = workbook_read(&workbook, bytes, path, problem);
    for (size_t i = 0; read && i < workbook.tabs.count && !text->length; i++)
        if (workbook.tabs.items[i].boxes.count)
            tab_write_csv(&workbook.tabs.items[i], text);
    workbook_clear(&workbook);
    return read;
}

/* Excel's first line, "sep=;", names the separator. Returns where the rows start. */
static const char *take_separator(Listing *listing, const char *text)
{
    const char *hint = text + (*text == '"');
    const size_t length = strlen("sep=");
    if ((starts_with(hint, "sep=") || starts_with(hint, "SEP=")) && hint[length] &&
        is_one_of(hint[length], ",;\t|: ")) {
        listing->separator = hint[length];
        return hint + strcspn(hint, "\n");
    }
    listing->separator = find_separator(text);
    return text;
}

bool listing_read(Listing *listing, const char *path, Problem *problem)
{
    Text bytes = {0}, text = {0};
    listing->separator = ',';
    bool read = read_file_bytes(&bytes, path, LIMIT_FILE_BYTES, problem) &&
                file_kind_check(&bytes, path, problem);
    if (read && workbook_is(&bytes))
        read = read_workbook(&text, &bytes, path, problem) &&
               split(listing, text_string(&text), path, problem);
    else if (read)
        read = decode_text(&text, (const unsigned char *)text_string(&bytes), bytes.length, path,
                           problem) &&
               split(listing, take_separator(listing, text_string(&text)), path, problem);
    text_clear(&bytes);
    text_clear(&text);
    return read;
}

void listing_clear(Listing *listing)
{
    for (size_t i = 0; i < listing->list.count; i++)
        words_clear(&listing->list.items[i].fields);
    free(listing->list.items);
    *listing = (Listing){0};
}
