/* Invariant: |N| is the product of the primes kept and of the odd parts still to be looked at. */
#include "algorithms/primes/splitting.h"

#include "algorithms/primes/prime.h"

/* The limits keep the longest run to about a second. */
enum { MOST_ROWS = 100000, MOST_DIGITS = 100, PRIME_TEST_ROUNDS = 25 };

/* Panels are made when first needed, since none may be left empty. */
static PanelRef products(Recorder *rec, Splitting *splitting)
{
    if (splitting->products.panel == NO_PANEL)
        splitting->products = rec_conclusion(rec, rec_equations(rec, "rl", ""));
    return splitting->products;
}

RowRef splitting_row(Recorder *rec, Splitting *splitting)
{
    if (splitting->rows == 0)
        splitting->table =
            rec_table_phrase(rec, splitting->columns, splitting->column_count, PHRASE(""));
    if (++splitting->rows > MOST_ROWS)
        recorder_refuse_limit(rec, "100,000 rows");
    rec_iteration(rec);
    return rec_row(rec, splitting->table);
}

void splitting_found(Recorder *rec, Splitting *splitting, CellId n, CellId p, CellId q)
{
    rec_line(rec, products(rec, splitting), "{0} & = {1} * {2}", n, p, q);
    rec_append(rec, &splitting->parts, q);
    rec_append(rec, &splitting->parts, p);
}

/* Returns the odd part. */
static CellId take_twos(Recorder *rec, Splitting *splitting, Factoring *factoring)
{
    const CellId n = factoring->size;
    const int64_t times = (int64_t)mpz_scan1(rec_value(rec, n), 0);
    if (times == 0)
        return n;
    const CellId s = rec_found_small(rec, times, "s: how many times 2 divides {0}", n);
    const CellId odd = rec_let(rec, "n = {0} / 2^{1}", n, s);
    const CellId two = rec_given_small(rec, "p: the even prime", 2);
    for (int64_t k = 0; k < times; k++)
        rec_append(rec, &factoring->primes, two);
    rec_line(rec, products(rec, splitting), "{0} & = 2^{1} * {2}", n, s, odd);
    rec_step(rec, SPLITTING_TWOS,
             "The method is for odd numbers, so take the twos out of {0}. That leaves {1}.", n,
             odd);
    return odd;
}

static void keep_prime(Recorder *rec, Splitting *splitting, Factoring *factoring, CellId n)
{
    rec_iteration(rec);
    if (splitting->products.panel == NO_PANEL)
        rec_line(rec, products(rec, splitting), "{0}` does not split`", n);
    rec_opens(rec, "prime {0} -m miller-rabin", n);
    rec_step(rec, SPLITTING_PRIME,
             miller_rabin_proves(rec, rec_value(rec, n))
                 ? "A primality test shows that {0} is prime, so keep it."
                 : "{0} passes a primality test, so keep it. At this size that is strong evidence, "
                   "not proof.",
             n);
    rec_append(rec, &factoring->primes, n);
}

void splitting_run(Recorder *rec, const Input *input, Splitting splitting)
{
    Factoring factoring = factor_start(rec, input, SPLITTING_TWOS);
    splitting.products = (PanelRef){NO_PANEL};
    const CellId odd = take_twos(rec, &splitting, &factoring);
    if (digits_count(rec_value(rec, odd), DECIMAL) > MOST_DIGITS)
        rec_refuse(rec, PROBLEM_LIMIT,
                   "This method takes an N of up to %d digits, once its twos are out. For a larger "
                   "one, -m trial can still find small factors.",
                   MOST_DIGITS);
    if (!rec_equals(rec, odd, 1))
        rec_append(rec, &splitting.parts, odd);
    while (splitting.parts.count > 0) {
        const CellId n = splitting.parts.items[--splitting.parts.count];
        miller_rabin_count(rec, splitting.test_counter, rec_value(rec, n));
        if (mpz_probab_prime_p(rec_value(rec, n), PRIME_TEST_ROUNDS))
            keep_prime(rec, &splitting, &factoring, n);
        else
            splitting.split(rec, &splitting, n);
    }
    factor_finish(rec, &factoring, splitting.last_line);
}
