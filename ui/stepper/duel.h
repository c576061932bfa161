/* Two methods side by side on the same numbers, stepping together with their counts. */
#ifndef NUMTRACE_STEPPER_DUEL_H
#define NUMTRACE_STEPPER_DUEL_H

#include "cost/contest.h"
#include "document/document.h"
#include "stepper/stepper.h"

enum { DUEL_SIDES = 2 };

typedef struct {
    Scene scene;
    const Contest *contest;
    Stepper sides[DUEL_SIDES]; /* a side that has finished waits for the other */
    size_t rivals[DUEL_SIDES];

    bool playing;
    const Document *summary; /* the table of all methods, which Tab shows; or NULL */
    bool shows_summary;

    const char *leaving; /* where q leads; NULL if it quits */
} Duel;

/* False, with nothing to clear, unless two of the methods run. The contest must outlive the duel.
 */
bool duel_init(Duel *duel, const Contest *contest);
bool duel_is_at_start(const Duel *duel);
bool duel_is_finished(const Duel *duel);
void duel_clear(Duel *duel);

#endif
