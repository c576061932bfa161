#include "support/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_CAPACITY = 16, SMALLEST_BLOCK = 4 << 10, LARGEST_BLOCK = 4 << 20 };

struct ArenaBlock {
    ArenaBlock *older;
    size_t words;
    uint64_t data[];
};

void *mem_new(size_t count, size_t size)
{
    void *memory = calloc(MAX(count, 1), size);
    if (!memory)
        abort();
    return memory;
}

void *mem_grow(void *items, size_t *capacity, size_t needed, size_t size)
{
    *capacity = MAX(needed, *capacity + *capacity / 2 + FIRST_CAPACITY);
    void *grown = *capacity <= SIZE_MAX / size ? realloc(items, *capacity * size) : NULL;
    if (!grown)
        abort();
    return grown;
}

char *mem_copy_string(const char *text, size_t length)
{
    return memcpy(mem_new(length + 1, 1), text, length);
}

void *arena_new(Arena *arena, size_t count, size_t size)
{
    const size_t words = (count * size + sizeof(uint64_t) - 1) / sizeof(uint64_t);
    if (!arena->block || arena->used + words > arena->block->words) {
        const size_t usual = MIN(arena->bytes + SMALLEST_BLOCK, LARGEST_BLOCK);
        const size_t bytes = MAX(usual, words * sizeof(uint64_t));
        ArenaBlock *block = mem_new(1, sizeof *block + bytes);
        block->older = arena->block;
        block->words = bytes / sizeof(uint64_t);
        *arena = (Arena){.block = block, .bytes = arena->bytes + bytes};
    }
    arena->used += words;
    return arena->block->data + arena->used - words;
}

char *arena_copy_string(Arena *arena, const char *text, size_t length)
{
    return memcpy(arena_new(arena, length + 1, 1), text, length);
}

void arena_clear(Arena *arena)
{
    for (ArenaBlock *block = arena->block; block;) {
        ArenaBlock *older = block->older;
        free(block);
        block = older;
    }
    *arena = (Arena){0};
}
