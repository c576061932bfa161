/* Factorisation by trial division: 2, then each odd d ≤ √n for the shrinking n, a row a division.
 * Invariant: |N| is n times the primes found, and n has no prime factor below d. So a d that
 * divides n is prime, and so is n itself once d² > n. */
#include "algorithms/primes/factor.h"
#include "algorithms/primes/trial.h"

enum { START, LOOP, DIVIDE, TAKE, NEXT, LAST, RETURN };
enum { N, D, REMAINDER };

static const Column columns[] = {
    [N] = {"n", "n"}, [D] = {"d", "d"}, [REMAINDER] = {"remainder", "`remainder`"}};

static void foresee(Recorder *rec, mpz_srcptr size)
{
    mpz_ptr n = rec_integer(rec);
    mpz_set(n, size);
    uint64_t steps = 0;
    for (uint64_t d = 2; (d = trial_foresee(rec, TRY_ODD, n, d, &steps)) != 0; steps++)
        mpz_divexact_ui(n, n, d);
}

static void divide_out(Recorder *rec, Factoring *factoring)
{
    CellId n = rec_let(rec, "n = {0}", factoring->size), d = trial_first(rec);
    const PanelRef table =
        trial_in_range(rec, d, n) ? rec_table(rec, columns, "") : (PanelRef){NO_PANEL};
    while (trial_in_range(rec, d, n)) {
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        n = rec_put(rec, row, N, n);
        d = rec_put(rec, row, D, d);
        const CellId remainder = rec_set(rec, row, REMAINDER, "remainder = n mod d", n, d);
        rec_count(rec, TRIAL_DIVISIONS, n, d);
        if (rec_sign(rec, remainder) != 0) {
            rec_step(
                rec, DIVIDE,
                rec_equals(rec, d, 2)
                    ? "{0} is odd, so no even number divides it. Only odd $d$ need be tried now."
                    : "Dividing {0} by {1} leaves {2}, so {1} is not a factor. On to the next odd "
                      "number.",
                n, d, remainder);
            d = trial_next(rec, TRY_ODD, d);
            continue;
        }
        rec_mark(rec, d, MARK_CHOSEN);
        rec_step(rec, DIVIDE,
                 rec_equals(rec, d, 2)
                     ? "{0} is even, so the prime {1} divides it."
                     : "{1} divides {0}. And {1} is prime, since any smaller prime that divided "
                       "{1} would have been taken out already.",
                 n, d);
        rec_append(rec, &factoring->primes, d);
        const CellId rest = rec_let(rec, "n ← n / d", n, d);
        rec_note(rec, row, "${0} = {1} * {2}$", n, d, rest);
        rec_step(rec, TAKE,
                 "Keep the factor {0} and go on with {1}. Stay at {0}: it may divide again.", d,
                 rest);
        n = rest;
    }
    trial_stop(rec, LAST, d, n);
    rec_append(rec, &factoring->primes, n);
}

static void run(Recorder *rec, const Input *input)
{
    Factoring factoring = factor_start(rec, input, START);
    foresee(rec, rec_value(rec, factoring.size));
    if (!rec_equals(rec, factoring.size, 1))
        divide_out(rec, &factoring);

    /* Each candidate fails at most once, and each success at least halves n. */
    mpz_ptr count = trial_count(rec, TRY_ODD, factoring.size);
    mpz_add_ui(count, count, mpz_sizeinbase(rec_value(rec, factoring.size), 2) - 1);
    const CellId most = rec_given(rec, "bound", count);
    rec_bound(rec, TRIAL_DIVISIONS, most,
              "at most {0}: about $sqrt(N)/2$ can fail, and $log[2] N$ succeed", most);
    factor_finish(rec, &factoring, RETURN);
}

const Method factor_trial = {
    .command = &factor_command,
    .name = "trial",
    .words = "trial division",
    .title = "Factorising by trial division",
    .summary = "divide out 2, then each odd d up to √n; a row a division",
    .about = "Each row divides what is left, $n$, by $d$. A remainder of 0 gives a prime factor, "
             "and $n$ shrinks; otherwise $d$ moves on. Once $d^2 > n$, what is left is prime. The "
             "exponent $ν[p]$ counts how often the prime $p$ was found.",
    .instead = "To learn whether N has a factor at all, try prime -m miller-rabin.",
    .pseudocode =
        {
            [START] = "$n, d ← abs(N), 2$",
            [LOOP] = "while $d^2 ≤ n$",
            [DIVIDE] = "  if $n mod d = 0$",
            [TAKE] = "    keep $d$; $n ← n / d$",
            [NEXT] = "  else $d ←$ next odd",
            [LAST] = "keep $n$ if $n > 1$",
            [RETURN] = "return what was kept",
        },
    .counters = {TRIAL_COUNTER},
    .run = run,
};
