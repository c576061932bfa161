#include "learning/outcomes.h"

#include <stdlib.h>

#include "support/memory.h"

enum { FIRST_CAPACITY = 15 };

static Outcome *slot_of(const Outcomes *outcomes, uint64_t request)
{
    size_t at = (size_t)(request % outcomes->capacity);
    while (outcomes->slots[at].request && outcomes->slots[at].request != request)
        at = (at + 1) % outcomes->capacity;
    return &outcomes->slots[at];
}

void outcomes_put(Outcomes *outcomes, Outcome outcome)
{
    if (2 * (outcomes->count + 1) > outcomes->capacity) {
        const Outcomes old = *outcomes;
        outcomes->capacity = 2 * old.capacity + FIRST_CAPACITY;
        outcomes->slots = mem_new(outcomes->capacity, sizeof *outcomes->slots);
        for (size_t i = 0; i < old.capacity; i++)
            if (old.slots[i].request)
                *slot_of(outcomes, old.slots[i].request) = old.slots[i];
        free(old.slots);
    }
    Outcome *slot = slot_of(outcomes, outcome.request);
    outcomes->count += !slot->request;
    *slot = outcome;
}

const Outcome *outcomes_find(const Outcomes *outcomes, uint64_t request)
{
    const Outcome *slot = outcomes->count ? slot_of(outcomes, request) : NULL;
    return slot && slot->request ? slot : NULL;
}
