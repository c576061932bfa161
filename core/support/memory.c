/* A large trace spends more time on first touching its pages than on arithmetic. So whatever
 * outgrows a class-size trace moves into huge pages, where the system has them. */
#include "support/memory.h"

#include <gmp.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { FIRST_CAPACITY = 16, SMALLEST_BLOCK = 4 << 10, CLASS_SIZE = 128 << 10, HUGE_PAGE = 2 << 20 };

#ifdef __EMSCRIPTEN__ /* whose munmap cannot give back part of a mapping */
enum { MAPS_PAGES = 0 };
#else
enum { MAPS_PAGES = 1 };
#endif

struct ArenaBlock {
    ArenaBlock *older;
    size_t bytes, words;
    uint64_t data[];
};

/* The core's one global. GMP's own allocators are global too, and are given no context. */
static void (*last_resort)(void) = abort;

static _Noreturn void run_out(void)
{
    last_resort();
    abort();
}

static void *resize_number(void *old, size_t old_size, size_t size)
{
    (void)old_size;
    void *memory = realloc(old, size);
    if (!memory)
        run_out();
    return memory;
}

static void *new_number(size_t size)
{
    return resize_number(NULL, 0, size);
}

void mem_when_exhausted(void (*end)(void))
{
    last_resort = end;
    mp_set_memory_functions(new_number, resize_number, NULL);
}

void *mem_new(size_t count, size_t size)
{
    void *memory = calloc(MAX(count, 1), size);
    if (!memory)
        run_out();
    return memory;
}

static void prefer_huge_pages(void *start, size_t bytes)
{
#ifdef MADV_HUGEPAGE
    madvise(start, bytes, MADV_HUGEPAGE);
#else
    (void)start, (void)bytes;
#endif
}

/* Zeroed, and aligned to a huge page; `bytes` is a multiple of one. */
static void *map_huge_pages(size_t bytes)
{
    char *start =
        mmap(NULL, bytes + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if ((intptr_t)start == -1)
        run_out();
    const size_t before = -(uintptr_t)start % HUGE_PAGE;
    if (before)
        munmap(start, before);
    munmap(start + before + bytes, HUGE_PAGE - before);
    prefer_huge_pages(start + before, bytes);
    return start + before;
}

static void *grow_into_huge_page(void *items, size_t *capacity, size_t size)
{
    void *page = aligned_alloc(HUGE_PAGE, HUGE_PAGE);
    if (!page)
        run_out();
    prefer_huge_pages(page, HUGE_PAGE);
    memcpy(page, items, *capacity * size);
    free(items);
    *capacity = HUGE_PAGE / size;
    return page;
}

void *mem_grow(void *items, size_t *capacity, size_t needed, size_t size)
{
    if (MAPS_PAGES && items && *capacity * size > CLASS_SIZE && needed <= HUGE_PAGE / size)
        return grow_into_huge_page(items, capacity, size);
    *capacity = MAX(needed, *capacity + *capacity / 2 + FIRST_CAPACITY);
    void *grown = *capacity <= SIZE_MAX / size ? realloc(items, *capacity * size) : NULL;
    if (!grown)
        run_out();
    return grown;
}

char *mem_copy_string(const char *text, size_t length)
{
    return memcpy(mem_new(length + 1, 1), text, length);
}

static bool is_mapped(size_t block_bytes)
{
    return MAPS_PAGES && block_bytes > CLASS_SIZE;
}

void *arena_new(Arena *arena, size_t count, size_t size)
{
    const size_t words = (count * size + sizeof(uint64_t) - 1) / sizeof(uint64_t);
    if (!arena->block || arena->used + words > arena->block->words) {
        const size_t needed = sizeof(ArenaBlock) + words * sizeof(uint64_t);
        size_t bytes = MAX(arena->bytes + SMALLEST_BLOCK, needed);
        if (bytes > CLASS_SIZE)
            bytes = (needed + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
        ArenaBlock *block = is_mapped(bytes) ? map_huge_pages(bytes) : mem_new(1, bytes);
        block->bytes = bytes;
        block->older = arena->block;
        block->words = (bytes - sizeof *block) / sizeof(uint64_t);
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
        if (is_mapped(block->bytes))
            munmap(block, block->bytes);
        else
            free(block);
        block = older;
    }
    *arena = (Arena){0};
}
