/* The lcm command: what its methods do before and after their own work. */
#ifndef NUMTRACE_EUCLID_LCM_H
#define NUMTRACE_EUCLID_LCM_H

#include "algorithms/euclid/euclid.h"

extern const Command lcm_command;

/* Finds the lcm of the magnitudes, none of which is 0, and closes its steps. */
typedef CellId LcmOfAll(Recorder *rec, Operands operands);

/* Drops signs on line 0, deals with a zero on line 1, and answers on `last_line`. */
void lcm_run(Recorder *rec, const Input *input, LcmOfAll *of_all, unsigned last_line);

#endif
