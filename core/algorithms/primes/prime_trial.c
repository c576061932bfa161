/* Invariant: N has no divisor from 2 up to below d. A composite has one that is at most √N. */
#include "algorithms/primes/prime_trial.h"

enum { D, REMAINDER };

static const Column columns[] = {[D] = {"d", "d"}, [REMAINDER] = {"remainder", "`remainder`"}};

/* Tries *d and the candidates after it, up to √n. True if it stopped at a divisor. */
static bool find_divisor(Recorder *rec, Candidates candidates, CellId n, CellId *d)
{
    if (!trial_in_range(rec, *d, n))
        return false;
    const PanelRef table = rec_table(rec, columns, "Divide {0} by each $d$", n);
    for (; trial_in_range(rec, *d, n); *d = trial_next(rec, candidates, *d)) {
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        *d = rec_put(rec, row, D, *d);
        const CellId remainder = rec_set(rec, row, REMAINDER, "remainder = N mod d", n, *d);
        rec_count(rec, TRIAL_DIVISIONS, n, *d);
        if (rec_sign(rec, remainder) == 0) {
            rec_mark(rec, *d, MARK_ANSWER);
            rec_note(rec, row, "${0} = {1} * {2}$", n, *d, rec_let(rec, "N / d", n, *d));
            rec_step(rec, TRIAL_DIVIDE,
                     "Nothing is left over: {1} divides {0}. One such divisor is enough, so stop.",
                     n, *d);
            return true;
        }
        rec_step(rec, TRIAL_DIVIDE,
                 candidates == TRY_ODD && rec_equals(rec, *d, 2)
                     ? "{0} is odd, so no even number divides it. Only odd $d$ need be tried now."
                     : "Dividing {0} by {1} leaves {2}, so {1} is not a divisor.",
                 n, *d, remainder);
    }
    return false;
}

void prime_by_trial(Recorder *rec, const Input *input, Candidates candidates)
{
    const CellId n = prime_start(rec, input, TRIAL_START);
    if (n == NO_CELL)
        return;
    uint64_t steps = 0;
    trial_foresee(rec, candidates, rec_value(rec, n), 2, &steps);

    CellId d = trial_first(rec);
    const bool composite = find_divisor(rec, candidates, n, &d);
    if (!composite)
        trial_stop(rec, TRIAL_LOOP, d, n);
    const CellId most = rec_given(rec, "bound", trial_count(rec, candidates, n));
    rec_bound(rec, TRIAL_DIVISIONS, most,
              candidates == TRY_ODD ? "at most {0}, about $sqrt(N)/2$"
                                    : "at most {0}, which is $floor(sqrt(N)) - 1$",
              most);
    if (composite)
        prime_has_factor(rec, TRIAL_COMPOSITE, n, d);
    else
        prime_proven(rec, TRIAL_PRIME, n);
}
