/* Hashes that are the same on every machine, and sets of them. Seeds depend on both. */
#ifndef NUMTRACE_SUPPORT_HASHES_H
#define NUMTRACE_SUPPORT_HASHES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Zeroed, it is empty; free(set.slots) ends it. */
typedef struct {
    uint64_t *slots;
    size_t count, capacity;
} Hashes;

uint64_t hash_bytes(const char *bytes, size_t length);
/* False if it was there already. A set takes 0 for 1. */
bool hashes_add(Hashes *set, uint64_t hash);
bool hashes_have(const Hashes *set, uint64_t hash);

#endif
