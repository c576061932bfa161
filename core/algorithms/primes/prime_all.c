/* Primality by trial division: every number from 2 to ⌊√N⌋. */
#include "algorithms/primes/prime_trial.h"

static void run(Recorder *rec, const Input *input)
{
    prime_by_trial(rec, input, TRY_ALL);
}

const Method prime_all = {
    .command = &prime_command,
    .name = "all",
    .title = "Trial division",
    .summary = "divide by every d from 2 to √N",
    .about = "If $N = a*b$, the smaller factor is at most $sqrt(N)$, so only divisors up to there "
             "need be tried. Each row is one division; a remainder of 0 shows that $N$ is "
             "composite. The method odd skips half of the rows.",
    .instead = TRIAL_INSTEAD,
    .hand_bits = 7,
    .pseudocode = TRIAL_PSEUDOCODE("for $d = 2, 3, 4, 5, … ≤ sqrt(N)$"),
    .counters = {TRIAL_COUNTER},
    .run = run,
};
