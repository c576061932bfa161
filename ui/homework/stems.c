#include "homework/stems.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "homework/listing.h"

enum { LONGEST_STEM = 80, LONGEST_ENDING = 16 };

struct Stems {
    json_t *taken;
};

/* The other files of an assignment and of its feedback, and Windows's devices, with any number. */
static bool is_reserved(const char *stem)
{
    size_t length = strcspn(stem, ".");
    while (length && (is_digit(stem[length - 1]) || stem[length - 1] == '-'))
        length--;
    char *name = mem_copy_string(stem, length);
    const bool reserved =
        *stem != '_' &&
        is_among(name, " assignment sheets key answers summary index con prn aux nul com lpt ");
    free(name);
    return reserved;
}

static bool is_safe(uint32_t code)
{
    if (code >= 0x80)
        return code >= 0xC0 && code != REPLACEMENT_CHARACTER && !code_is_control(code);
    return is_letter((char)code) || is_digit((char)code) || is_one_of((char)code, "_-.@+");
}

bool stem_is_safe(const char *stem)
{
    bool safe = *stem && !is_one_of(*stem, ".-+@") &&
                strlen(stem) <= LONGEST_STEM + LONGEST_ENDING && !strstr(stem, "..");
    while (safe && *stem)
        safe = is_safe(utf8_next(&stem));
    return safe;
}

Stems *stems_new(void)
{
    Stems *stems = mem_new(1, sizeof *stems);
    stems->taken = json_object();
    return stems;
}

bool stems_add(Stems *stems, const char *stem)
{
    Text key = {0}, letter = {0};
    while (*stem) {
        const uint32_t code = utf8_next(&stem);
        text_truncate(&letter, 0);
        text_add_code(&letter, code);
        if (code < 0x80)
            text_add_char(&key, to_lower((char)code));
        else
            text_add_folded(&key, letter.bytes);
    }
    const bool is_new = !json_object_get(stems->taken, text_string(&key));
    json_object_set_new_nocheck(stems->taken, text_string(&key), json_true());
    text_clear(&key);
    text_clear(&letter);
    return is_new;
}

const char *stems_make(Stems *stems, const char *id, Arena *arena)
{
    Text safe = {0}, stem = {0};
    for (uint32_t last = 0; *id && safe.length < LONGEST_STEM;) {
        const uint32_t code = utf8_next(&id);
        const bool fits = is_safe(code) && !(code == '.' && (last == '.' || !*id)) &&
                          (last || code >= 0x80 || !is_one_of((char)code, ".-+@"));
        last = fits ? code : '_';
        text_add_code(&safe, last);
    }
    if (safe.length && safe.bytes[safe.length - 1] == '.')
        text_add_char(&safe, '_');
    text_add_format(&stem, "%s%s", is_reserved(text_string(&safe)) ? "_" : "", text_string(&safe));
    const size_t length = stem.length;
    for (size_t copy = 2; !stems_add(stems, text_string(&stem)); copy++) {
        text_truncate(&stem, length);
        text_add_format(&stem, "_%zu", copy);
    }
    const char *kept = arena_copy_string(arena, text_string(&stem), stem.length);
    text_clear(&safe);
    text_clear(&stem);
    return kept;
}

void stems_free(Stems *stems)
{
    json_decref(stems->taken);
    free(stems);
}
