/* The plain sieve: every prime p up to N strikes all of its multiples, from 2p on. */
#include "algorithms/primes/sieve.h"

static void run(Recorder *rec, const Input *input)
{
    static const SieveStyle style = {
        .first = "first = 2*p",
        .found = "{0} is not struck out, so no smaller prime divides it: it is prime. Strike its "
                 "multiples, from {1} on.",
    };
    sieve_run(rec, input, &style);
}

const Method sieve_multiples = {
    .command = &sieve_command,
    .name = "multiples",
    .title = "Sieve of Eratosthenes",
    .summary = "every prime strikes its multiples, starting at 2p",
    .about = "The first number not struck out is prime; strike $2*p$, $3*p$ and so on, and repeat "
             "to the end of the list. The table counts each prime's strikes, and how many were "
             "new: past $sqrt(N)$ none are, which is what the method squares saves.",
    .example = "30",
    .pseudocode =
        {
            [SIEVE_LIST] = "list $2, 3, …, N$",
            [SIEVE_LOOP] = "for each $p$ up to $N$",
            [SIEVE_PRIME] = "  if $p$ is not struck",
            [SIEVE_STRIKE] = "    strike $2p, 3p, …$",
            [SIEVE_RETURN] = "return what is left",
        },
    .counters = {SIEVE_COUNTER},
    .run = run,
};
