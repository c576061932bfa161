#include "algorithms/primes/trial.h"

static uint64_t stride(Candidates candidates, uint64_t d)
{
    return candidates == TRY_ODD && d > 2 ? 2 : 1;
}

CellId trial_first(Recorder *rec)
{
    return rec_let(rec, "d = 2");
}

static const Cue cues[] = {
    {"d ← d + 2", .when = ASK_NEVER},
    {"d ← d + 1", .when = ASK_NEVER},
    {"d^2", .when = ASK_NEVER}, /* its line tells the verdict */
    {0},
};

CellId trial_next(Recorder *rec, Candidates candidates, CellId d)
{
    rec_cues(rec, cues);
    const bool skips = stride(candidates, (uint64_t)rec_small(rec, d)) == 2;
    return rec_let(rec, skips ? "d ← d + 2" : "d ← d + 1", d);
}

/* The limit on steps keeps d near two million at most, so its square fits a word. */
static bool within_root(uint64_t d, mpz_srcptr n)
{
    return mpz_cmp_ui(n, d * d) >= 0;
}

bool trial_in_range(const Recorder *rec, CellId d, CellId n)
{
    return within_root((uint64_t)rec_small(rec, d), rec_value(rec, n));
}

void trial_stop(Recorder *rec, unsigned line, CellId d, CellId n)
{
    rec_cues(rec, cues);
    rec_iteration(rec);
    rec_line(rec, rec_conclusion(rec, rec_equations(rec, "", "")),
             "{0}^2 = {1} > {2}`, so `{2}` is prime`", d, rec_let(rec, "d^2", d), n);
    rec_step(
        rec, line,
        rec_equals(rec, d, 2)
            ? "Even the least product of two factors, ${0}*{0}$, is more than {1}. So {1} is prime."
            : "Stop: {1} has no prime factor below {0}, and two factors of {0} or more would "
              "multiply to more than {1}. So {1} is prime.",
        d, n);
}

mpz_ptr trial_count(Recorder *rec, Candidates candidates, CellId n)
{
    mpz_ptr count = rec_integer(rec);
    mpz_sqrt(count, rec_value(rec, n));
    if (candidates == TRY_ODD && mpz_cmp_ui(count, 1) > 0)
        mpz_cdiv_q_ui(count, count, 2); /* the odd numbers, with 2 in the place of 1 */
    else
        mpz_sub_ui(count, count, 1);
    return count;
}

uint64_t trial_foresee(Recorder *rec, Candidates candidates, mpz_srcptr n, uint64_t d,
                       uint64_t *steps)
{
    for (; within_root(d, n); d += stride(candidates, d)) {
        rec_expect_steps(rec, ++*steps + 1); /* with the answer */
        if (mpz_divisible_ui_p(n, d))
            return d;
    }
    rec_expect_steps(rec, *steps + 2); /* with trial_stop and the answer */
    return 0;
}
