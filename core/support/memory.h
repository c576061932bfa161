/* Allocation that cannot fail, growing arrays, and an arena for what is freed all at once. */
#ifndef NUMTRACE_SUPPORT_MEMORY_H
#define NUMTRACE_SUPPORT_MEMORY_H

#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))

/* Names what ends the program when there is no memory left, for these or for GMP. Until then they
 * abort. */
void mem_when_exhausted(void (*end)(void));

/* Zeroed memory. */
void *mem_new(size_t count, size_t size) __attribute__((returns_nonnull));
void *mem_grow(void *items, size_t *capacity, size_t needed, size_t size)
    __attribute__((returns_nonnull));
char *mem_copy_string(const char *text, size_t length) __attribute__((returns_nonnull));

/* A growing array. Zeroed, it is empty; free(vector.items) ends it. */
#define VECTOR(Type)            \
    struct {                    \
        Type *items;            \
        size_t count, capacity; \
    }

/* An empty vector has no memory, and even 0 may not be added to a null pointer. */
#define VECTOR_END(vector) ((vector).count ? (vector).items + (vector).count : (vector).items)

#define VECTOR_RESERVE(vector, needed)                   \
    ((vector).items =                                    \
         (vector).items && (needed) <= (vector).capacity \
             ? (vector).items                            \
             : mem_grow((vector).items, &(vector).capacity, (needed), sizeof((vector).items[0])))

/* The item must not itself change the vector. */
#define VECTOR_PUSH(vector, ...)                                                                 \
    (VECTOR_RESERVE(vector, (vector).count + 1), (vector).items[(vector).count] = (__VA_ARGS__), \
     (void)(vector).count++)

typedef struct ArenaBlock ArenaBlock;

typedef struct {
    ArenaBlock *block;
    size_t used;  /* of the newest block */
    size_t bytes; /* of all blocks */
} Arena;

/* Zeroed memory that stays in place until arena_clear. */
void *arena_new(Arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));
char *arena_copy_string(Arena *arena, const char *text, size_t length);
void arena_clear(Arena *arena);

#endif
