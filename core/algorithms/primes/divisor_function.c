/* A row for each prime power in N ≥ 1. A divisor of N is one divisor of each prime power,
 * multiplied. Invariant: `product` is the function's value at the product of the prime powers so
 * far. */
#include "algorithms/primes/divisor_function.h"

#include "algorithms/primes/prime_powers.h"

enum { PRIME_POWERS };

const Shape divisor_function_shapes[] = {
    {GIVES, "N"},
    {BARS, "integer|integral divisor|factor"}, /* those may be negative too */
    /* The converse, and two questions in one. */
    {BARS, "with|has|have|having sum|count|divisor|total|sigma|tau; number and; and number"},
    {ALLOWS, "including $1$ and N; including $1$ and itself; function; total; altogether; "
             "using|use|from prime factorisation|decomposition"},
    {0},
};

void divisor_function_draw(Random *random, unsigned bits, Text *arguments)
{
    static const unsigned primes[] = {2, 2, 2, 2, 3, 3, 3, 5, 5, 7, 7, 11, 13, 17, 19, 23};
    mpz_t n;
    mpz_init_set_ui(n, 1);
    while (mpz_sizeinbase(n, 2) < bits)
        mpz_mul_ui(n, n, primes[random_between(random, 0, COUNT_OF(primes) - 1)]);
    draw_value(n, arguments);
    mpz_clear(n);
}

static const Cue cues[] = {
    {"p: the next prime", .ask = "a prime factor of {0}",
     .hint = "Try the primes 2, 3, 5, 7, … in turn, past those that you have used.",
     .ours = "We take the primes in increasing order."},
    {"k: how often",
     .hint = "Divide {1} by {0} again and again, and count until it no longer goes exactly."},
    {0},
};

/* Returns the rows, and writes the product of the prime powers in `factorised`. */
static RowRef *list_powers(Recorder *rec, const DivisorFunction *function, CellId n,
                           PrimePowers powers, Draft *factorised)
{
    rec_cues(rec, cues);
    const PanelRef table =
        rec_table_phrase(rec, function->columns, DIVISOR_COLUMNS, PHRASE("$N = {0}$", n));
    RowRef *rows = rec_array(rec, RowRef, powers.count);
    rec_draft(rec, factorised, "${0} = ", n);
    for (size_t i = 0; i < powers.count; i++) {
        const PrimePower *power = &powers.items[i];
        rows[i] = rec_row(rec, table);
        const CellId p = rec_put(
            rec, rows[i], DIVISOR_P,
            rec_any_prime_factor(
                rec, rec_found(rec, &power->prime, "p: the next prime that divides {0}", n), n));
        const CellId k = rec_put(
            rec, rows[i], DIVISOR_K,
            rec_found_small(rec, (int64_t)power->exponent, "k: how often {0} divides {1}", p, n));
        rec_draft(rec, factorised, i ? " * {0}" : "{0}", p);
        if (power->exponent > 1)
            rec_draft(rec, factorised, "^{0}", k);
    }
    rec_draft(rec, factorised, "$");
    Draft sentence = {0};
    if (powers.count == 1 && powers.items[0].exponent == 1)
        rec_draft(rec, &sentence, "{0} is prime", n);
    else
        rec_draft_phrase(rec, &sentence, factorised->phrase);
    rec_draft(rec, &sentence,
              ", so a divisor of {0} has no other prime, and none to a higher power.", n);
    prime_powers_open(rec, n, powers);
    rec_step_phrase(rec, DIVISOR_FACTOR, sentence.phrase);
    return rows;
}

static CellId multiply_parts(Recorder *rec, const DivisorFunction *function, const RowRef *rows,
                             size_t count)
{
    CellId product = NO_CELL;
    for (size_t i = 0; i < count; i++) {
        rec_iteration(rec);
        const CellId p = rec_get(rec, rows[i], DIVISOR_P), before = product;
        Draft sentence = {0};
        const CellId f =
            function->at_prime_power(rec, rows[i], p, rec_get(rec, rows[i], DIVISOR_K), &sentence);
        rec_count(rec, PRIME_POWERS, f, p);
        if (i == 0)
            product = rec_put(rec, rows[i], DIVISOR_PRODUCT, f);
        rec_step_phrase(rec, DIVISOR_PART, sentence.phrase);
        if (i > 0) {
            product = rec_set(rec, rows[i], DIVISOR_PRODUCT, "product ← product*f", before, f);
            rec_step(rec, DIVISOR_MULTIPLY, function->why_multiply, before, f, p);
        }
    }
    return product;
}

/* The divisors up to √n by trial, each with its partner: this owes nothing to the primes. */
static void check_by_trial(Recorder *rec, bool adds, uint64_t n, CellId value)
{
    enum { MOST_PAIRS_LISTED = 4 };
    uint64_t low = 0, high = 0, pairs = 0, smaller[MOST_PAIRS_LISTED] = {0};
    for (uint64_t d = 1; d * d <= n; d++) {
        if (n % d)
            continue;
        low += adds ? d : 1;
        if (d * d < n)
            high += adds ? n / d : 1;
        smaller[pairs++ % MOST_PAIRS_LISTED] = d;
    }
    Draft check = {0};
    if (adds && pairs <= MOST_PAIRS_LISTED) {
        rec_draft(rec, &check, "adding the divisors one by one, $1");
        for (size_t i = 1; i < 2 * pairs; i++) {
            const uint64_t d = i < pairs ? smaller[i] : n / smaller[2 * pairs - 1 - i];
            if (i < pairs || d != smaller[pairs - 1])
                rec_draft(rec, &check, " + {0}", rec_given_small(rec, "divisor", (int64_t)d));
        }
    } else {
        rec_draft(rec, &check,
                  adds ? "by trial, the divisors up to $sqrt(N)$ and above it add up to ${0} + {1}"
                       : "by trial, the divisors up to $sqrt(N)$ and above it number ${0} + {1}",
                  rec_given_small(rec, "low", (int64_t)low),
                  rec_given_small(rec, "high", (int64_t)high));
    }
    rec_draft(rec, &check, " = {0}$", value);
    rec_check_phrase(rec, check.phrase);
}

void divisor_function_run(Recorder *rec, const Input *input, const DivisorFunction *function)
{
    enum { MOST_TRIAL_BITS = 44 };
    mpz_srcptr number = input_number(input, 0);
    if (mpz_sgn(number) <= 0)
        rec_refuse(rec, PROBLEM_INPUT,
                   "σ(N) and τ(N) are defined for positive N. Choose an N of 1 or more.");
    const PrimePowers powers = prime_powers_of(rec, number, &(Effort){0});
    if (!powers.found)
        recorder_refuse_limit(rec, "8,000,000 operations for factorising");
    const CellId n = rec_given(rec, "N: the number", number);
    Draft factorised = {0};
    CellId value = NO_CELL;
    if (powers.count) {
        const RowRef *rows = list_powers(rec, function, n, powers, &factorised);
        value = multiply_parts(rec, function, rows, powers.count);
    } else {
        value = rec_found_small(rec, 1, "product: the product of no factors");
        rec_line(rec, rec_equations(rec, "", ""), function->line, n, value);
        rec_step(rec, DIVISOR_FACTOR, "1 has no prime factors. Its only divisor is 1 itself.");
    }

    if (mpz_sizeinbase(number, 2) <= MOST_TRIAL_BITS)
        check_by_trial(rec, function->adds, mpz_get_ui(number), value);
    else
        rec_check_phrase(rec, factorised.phrase);
    const CellId most = rec_given_small(rec, "bound", (int64_t)mpz_sizeinbase(number, 2) - 1);
    rec_bound(rec, PRIME_POWERS, most, "at most $floor(log[2] N) = {0}$", most);
    rec_mark(rec, value, MARK_ANSWER);
    rec_result(rec, "value", value);
    rec_answer(rec, DIVISOR_RETURN, function->answer, n, value);
}
