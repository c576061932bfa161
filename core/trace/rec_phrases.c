/* Keeps phrases for the life of the trace, each text once, and builds long ones. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "trace/recording.h"
#include "trace/token.h"

enum { FIRST_TEXTS = 64, LONGEST_SLOT = 12 };

static uint64_t hash_of(const char *text, size_t length)
{
    uint64_t hash = length;
    for (size_t at = 0; at < length; at += sizeof hash) {
        uint64_t word = 0;
        if (at + sizeof word <= length)
            memcpy(&word, text + at, sizeof word);
        else
            memcpy(&word, text + at, length - at);
        hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
        hash ^= hash >> 32;
    }
    return hash;
}

static KnownText *find(const Recorder *rec, const char *text, uint64_t hash)
{
    for (size_t at = (size_t)hash;; at++) {
        KnownText *known = &rec->texts[at & (rec->text_capacity - 1)];
        if (!known->text || (known->hash == hash && strcmp(known->text, text) == 0))
            return known;
    }
}

static void grow(Recorder *rec)
{
    KnownText *old = rec->texts;
    const size_t old_capacity = rec->text_capacity;
    rec->text_capacity = MAX(2 * old_capacity, FIRST_TEXTS);
    rec->texts = mem_new(rec->text_capacity, sizeof *rec->texts);
    for (size_t i = 0; i < old_capacity; i++)
        if (old[i].text)
            *find(rec, old[i].text, old[i].hash) = old[i];
    free(old);
}

static size_t slots_in(const char *text)
{
    int64_t slots = 0;
    for (const char *brace = strchr(text, '{'); brace; brace = strchr(brace + 1, '{'))
        if (token_at(brace).kind == TOKEN_SLOT)
            slots = MAX(slots, token_slot(token_at(brace)) + 1);
    return (size_t)slots;
}

KnownText *recorder_know(Recorder *rec, const char *text)
{
    if (2 * rec->text_count >= rec->text_capacity)
        grow(rec);
    const size_t length = strlen(text);
    const uint64_t hash = hash_of(text, length);
    KnownText *known = find(rec, text, hash);
    if (!known->text) {
        *known = (KnownText){.text = arena_copy_string(&rec->trace->arena, text, length),
                             .hash = hash,
                             .slots = slots_in(text)};
        rec->text_count++;
    }
    return known;
}

Phrase recorder_keep(Recorder *rec, Phrase phrase)
{
    const KnownText *known = recorder_know(rec, phrase.text ? phrase.text : "");
    if (known->slots > phrase.count)
        rec_refuse(rec, PROBLEM_BUG, "\"%s\" needs %zu cells.", known->text, known->slots);
    CellId *cells = arena_new(&rec->trace->arena, phrase.count, sizeof *cells);
    for (size_t i = 0; i < phrase.count; i++) {
        if (phrase.cells[i] >= rec->trace->cells.count)
            rec_refuse(rec, PROBLEM_BUG, "\"%s\" was given a number that is no cell.", known->text);
        cells[i] = phrase.cells[i];
    }
    return (Phrase){
        .text = known->text, .cells = cells, .count = phrase.count, .i = rec->i, .j = rec->j};
}

void rec_draft_phrase(Recorder *rec, Draft *draft, Phrase piece)
{
    const size_t needed = draft->length + strlen(piece.text) * LONGEST_SLOT + 1;
    if (needed > draft->text_room) {
        char *grown = rec_array(rec, char, 2 * needed);
        draft->text = draft->text ? memcpy(grown, draft->text, draft->length) : grown;
        draft->text_room = 2 * needed;
    }
    for (const char *next = piece.text; *next;) {
        const bool slot = next[0] == '{' && is_digit(next[1 + (next[1] == '+')]);
        draft->text[draft->length++] = *next++;
        if (slot) {
            char *end = NULL;
            const uint64_t number = strtoull(next, &end, DECIMAL) + draft->phrase.count;
            draft->length += (size_t)snprintf(draft->text + draft->length, LONGEST_SLOT,
                                              "%s%" PRIu64, *next == '+' ? "+" : "", number);
            next = end;
        }
    }
    draft->text[draft->length] = '\0';

    CellList cells = {
        .items = draft->phrase.cells, .count = draft->phrase.count, .capacity = draft->cell_room};
    for (size_t i = 0; i < piece.count; i++)
        rec_append(rec, &cells, piece.cells[i]);
    draft->phrase =
        (Phrase){.text = draft->text, .cells = cells.items, .count = (uint32_t)cells.count};
    draft->cell_room = cells.capacity;
}
