/* The stepper's keys. One table drives them, the footer, the help screen and the man page. */
#ifndef NUMTRACE_STEPPER_ACTIONS_H
#define NUMTRACE_STEPPER_ACTIONS_H

#include "stepper/stepper.h"

enum { MOST_KEYS = 4 };

typedef struct {
    uint32_t keys[MOST_KEYS];
    const char *key_names, *does;         /* for help; NULL where the entry above covers this one */
    const char *footer_key, *footer_does; /* NULL for keys that are not in the footer */
    void (*act)(Stepper *stepper);
} Action;

size_t action_count(void);
const Action *action_at(size_t index);

#endif
