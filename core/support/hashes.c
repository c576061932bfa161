#include "support/hashes.h"

#include <stdlib.h>

#include "support/memory.h"
#include "support/random.h"

enum { FIRST_CAPACITY = 15 };

uint64_t hash_bytes(const char *bytes, size_t length)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < length; i++)
        hash = random_next(&(Random){hash ^ (unsigned char)bytes[i]});
    return hash;
}

static uint64_t *hashes_slot(const Hashes *set, uint64_t hash)
{
    size_t at = (size_t)(hash % set->capacity);
    while (set->slots[at] && set->slots[at] != hash)
        at = (at + 1) % set->capacity;
    return &set->slots[at];
}

bool hashes_add(Hashes *set, uint64_t hash)
{
    if (2 * (set->count + 1) > set->capacity) {
        const Hashes old = *set;
        set->capacity = 2 * old.capacity + FIRST_CAPACITY;
        set->slots = mem_new(set->capacity, sizeof *set->slots);
        for (size_t i = 0; i < old.capacity; i++)
            if (old.slots[i])
                *hashes_slot(set, old.slots[i]) = old.slots[i];
        free(old.slots);
    }
    uint64_t *slot = hashes_slot(set, MAX(hash, 1));
    const bool added = !*slot;
    *slot = MAX(hash, 1);
    set->count += added;
    return added;
}

bool hashes_have(const Hashes *set, uint64_t hash)
{
    return set->count && *hashes_slot(set, MAX(hash, 1));
}
