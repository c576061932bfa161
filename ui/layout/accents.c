/* Each sequence of marks is stored once, as a shorter sequence and its last mark. Its number is its
 * place in a hash table, which has room for many times what all the world's scripts combine. */
#include "layout/accents.h"

enum { SLOTS = 1 << 16, MOST_USED = SLOTS / 2 };

static struct {
    uint32_t mark; /* 0 in a free slot */
    Accents before;
    uint16_t count;
} slots[SLOTS];
static size_t used;

Accents accents_with(Accents accents, uint32_t mark)
{
    const uint32_t golden_ratio = 0x9E3779B1;
    Accents at = (Accents)((mark + accents * golden_ratio) * golden_ratio >> 16);
    while (at == 0 || (slots[at].mark && (slots[at].mark != mark || slots[at].before != accents)))
        at++;
    if (slots[at].mark)
        return at;
    if (used == MOST_USED || slots[accents].count == MOST_ACCENTS)
        return accents;
    used++;
    slots[at].mark = mark;
    slots[at].before = accents;
    slots[at].count = (uint16_t)(slots[accents].count + 1);
    return at;
}

size_t accents_list(Accents accents, uint32_t marks[MOST_ACCENTS])
{
    if (!accents)
        return 0;
    for (Accents at = accents; at; at = slots[at].before)
        marks[slots[at].count - 1] = slots[at].mark;
    return slots[accents].count;
}
