/* Invariant: when p is reached, every number with a prime factor below p, other than that prime
 * itself, is struck. So p is prime exactly if it is not. N itself is on the list. */
#include "algorithms/primes/sieve.h"

#include <math.h>

#include "registry/answering.h"
#include "support/bounds.h"

enum { STRIKES };
enum { P, FIRST, STRUCK, NEW };
enum { WORD_BITS = 64, LARGEST_DRAWN_BITS = 23 };

static const Column columns[] = {
    [P] = {"p", "p"},
    [FIRST] = {"first", "`first`"},
    [STRUCK] = {"strikes", "`strikes`"},
    [NEW] = {"new", "`new`"},
};

typedef struct {
    const SieveStyle *style;
    CellId limit;
    uint32_t last;
    uint64_t *struck; /* a bit a number */
    int64_t primes;
    PanelRef summary;
} Sieve;

static void draw(Random *random, unsigned bits, Text *arguments)
{
    draw_number(random, MIN(bits, LARGEST_DRAWN_BITS), arguments);
}

static const Shape shapes[] = {
    {ASKS, "sieve; prime up to N; prime not exceeding N; prime not greater|larger than N; prime "
           "less|smaller than or equal to N; prime at most N; prime to N; prime $x ≤ N$; prime "
           "between $0$ and N; prime between $1$ and N; prime between $2$ and N; prime from $1$ to "
           "N; prime from $2$ to N"},
    {ASKS, "prime below|under K; prime less|smaller than K; prime $x < K$", "N = @K - 1"},
    {BARS, "a|one|some prime."},
    {GIVES, "up to N; $n = N$; $N = N$; sieve|eratosthenes N"},
    {ALLOWS, "count prime; prime; positive"},
    {0},
};

static const Asking asking = {
    .names = "primes; eratosthenes; sieve of eratosthenes",
    .slots = {{'N'}},
    .shapes = shapes,
};

static const Answering answering = {
    .form = FORM_SET, .ask = "the primes", .result = "primes", .words = " primes "};

const Command sieve_command = {
    .name = "sieve",
    .topic = "Primes",
    .summary = "Sieve of Eratosthenes: the primes up to N",
    .question = "Find the primes up to @1",
    .asking = &asking,
    .answering = &answering,
    .operands = "N",
    .least = 1,
    .most = 1,
    .example = "60",
    .draw = draw,
    .scale = &(const Scale){"bits of N", .smallest = 4, .largest = 16},
    .hand_bits = 6,
};

/* The first number from n on that is not struck; it may lie past the end of the list. */
static uint32_t next_standing(const Sieve *sieve, uint32_t n)
{
    for (;; n += WORD_BITS - n % WORD_BITS) {
        const uint64_t standing = ~sieve->struck[n / WORD_BITS] >> n % WORD_BITS;
        if (standing)
            return n + (uint32_t)__builtin_ctzll(standing);
    }
}

/* Returns how many of them were still standing. */
static int64_t strike_multiples(Sieve *sieve, uint32_t first, uint32_t p)
{
    uint64_t *struck = sieve->struck;
    int64_t fresh = 0;
    for (size_t m = first, last = sieve->last; m <= last; m += p) {
        const uint64_t bit = UINT64_C(1) << m % WORD_BITS;
        fresh += !(struck[m / WORD_BITS] & bit);
        struck[m / WORD_BITS] |= bit;
    }
    return fresh;
}

static void keep(Recorder *rec, Sieve *sieve, uint32_t p)
{
    rec_keep(rec, p);
    sieve->primes++;
}

static const Cue cues[] = {
    {"strikes =", .when = ASK_NEVER},
    {"new:", .when = ASK_NEVER},
    {0},
};

static void take_prime(Recorder *rec, Sieve *sieve, uint32_t number)
{
    rec_cues(rec, cues);
    const RowRef row = rec_row(rec, sieve->summary);
    const CellId p = rec_put(
        rec, row, P, rec_found_small(rec, number, "p: the next number that is not struck out"));
    const CellId first = rec_let(rec, sieve->style->first, p);
    if (rec_compare(rec, first, sieve->limit) > 0) {
        rec_set(rec, row, STRUCK, "strikes = 0");
        rec_set(rec, row, NEW, "new = 0");
        keep(rec, sieve, number);
        /* On a list too long to watch, the primes with nothing to strike share one step. */
        if (sieve->last <= LIMIT_EXPORTED_GRID)
            rec_step(rec, SIEVE_PRIME,
                     "{0} is not struck out, so it is prime. Its next multiple, {1}, is past the "
                     "end of the list.",
                     p, first);
        return;
    }
    rec_put(rec, row, FIRST, first);
    keep(rec, sieve, number);
    rec_step(rec, SIEVE_PRIME,
             number == 2 ? "{0} is first on the list, and only 1 and {0} divide it: it is prime. "
                           "Strike its multiples, from {1} on."
                         : sieve->style->found,
             p, first);

    const int64_t fresh = strike_multiples(sieve, (uint32_t)rec_small(rec, first), number);
    const CellId count =
        rec_set(rec, row, STRUCK, "strikes = floor((N - first) / p) + 1", sieve->limit, first, p);
    rec_put(rec, row, NEW,
            rec_found_small(rec, fresh,
                            "new: how many of the multiples of {0} had not been struck before", p));
    const Strikes strikes = {.first = first,
                             .stride = p,
                             .count = count,
                             .counter = STRIKES,
                             .again = "${m} = {k}*{0}$ was struck out by {f} already. The sieve "
                                      "does not look, and strikes it again."};
    rec_strikes(rec, SIEVE_STRIKE, strikes,
                "${m} = {k}*{0}$ is a multiple of {0}, so it is not prime. Strike it out.", p);
}

static void sift(Recorder *rec, Sieve *sieve)
{
    rec_grid(rec, 2, sieve->last, "prime");
    sieve->summary = rec_table(rec, columns, "");
    rec_step(rec, SIEVE_LIST,
             "List the numbers from 2 to {0}. Any of them may be prime until it is struck out.",
             sieve->limit);

    uint32_t p = 2;
    for (; p <= sieve->last && !(sieve->style->up_to_root && p > sieve->last / p);
         p = next_standing(sieve, p + 1)) {
        rec_iteration(rec);
        take_prime(rec, sieve, p);
    }
    if (sieve->style->up_to_root) {
        rec_iteration(rec);
        const CellId next = rec_found_small(rec, p, "p: the next number that is not struck out");
        for (; p <= sieve->last; p = next_standing(sieve, p + 1))
            keep(rec, sieve, p);
        rec_step(rec, SIEVE_LOOP,
                 rec_equals(rec, next, 2)
                     ? "The least composite is ${0}^2$, and ${0}^2 > {1}$. So there is nothing to "
                       "strike, and every number on the list is prime."
                     : "Next is {0}, but ${0}^2 > {1}$, so stop. A composite up to {1} has a prime "
                       "factor below {0}, and is struck already. Every number left is prime.",
                 next, sieve->limit);
    } else if (sieve->last > LIMIT_EXPORTED_GRID) {
        rec_step(
            rec, SIEVE_PRIME,
            "The numbers left above half of {0} are prime too, and have no multiples on the list.",
            sieve->limit);
    }
}

/* Legendre's recurrence. Of the numbers up to v, a prime p removes as many as are left from p to
 * v/p. Only the values v = ⌊n/k⌋ arise: `low` is indexed by v, and `high` by k. */
static int64_t count_primes(Recorder *rec, int64_t n)
{
    const int64_t root = (int64_t)sqrt((double)n);
    int64_t *low = rec_array(rec, int64_t, (size_t)root + 1),
            *high = rec_array(rec, int64_t, (size_t)root + 1);
    for (int64_t k = 1; k <= root; k++) {
        low[k] = k - 1;
        high[k] = n / k - 1;
    }
    for (int64_t p = 2; p <= root; p++) {
        const int64_t smaller = low[p - 1];
        if (low[p] == smaller)
            continue;
        for (int64_t k = 1; k <= root && k * p * p <= n; k++)
            high[k] -= (k * p <= root ? high[k * p] : low[n / (k * p)]) - smaller;
        for (int64_t v = root; v >= p * p; v--)
            low[v] -= low[v / p] - smaller;
    }
    return high[1];
}

void sieve_run(Recorder *rec, const Input *input, const SieveStyle *style)
{
    mpz_srcptr n = input_number(input, 0);
    if (mpz_cmp_ui(n, LIMIT_SIEVE) > 0)
        rec_refuse(rec, PROBLEM_LIMIT,
                   "The sieve goes up to 10,000,000. Choose a smaller N, or test one number with "
                   "prime -m miller-rabin.");
    Sieve sieve = {.style = style, .limit = rec_given(rec, "N: the end of the list", n)};
    if (mpz_cmp_ui(n, 2) >= 0) {
        sieve.last = (uint32_t)mpz_get_ui(n);
        sieve.struck = rec_array(rec, uint64_t, sieve.last / WORD_BITS + 2);
        sift(rec, &sieve);
        rec_focus(rec, (RowRef){.panel = 0, .row = 2}); /* the top of the grid */
    } else {
        rec_line(rec, rec_equations(rec, "", ""), "{0} < 2", sieve.limit);
        rec_step(rec, SIEVE_LIST,
                 "The first prime is 2, so the list of numbers up to {0} is empty.", sieve.limit);
    }

    const CellId count =
        rec_found_small(rec, sieve.primes, "count: how many numbers are left standing");
    rec_result(rec, "count", count);
    rec_result_kept(rec, "primes");
    if (sieve.last >= 3) {
        const CellId estimate =
            rec_given_small(rec, "estimate", llround(sieve.last * log(log(sieve.last))));
        rec_bound(rec, STRIKES, NO_CELL, "they grow like $N*ln ln N$, which is about {0} here",
                  estimate);
    }

    if (sieve.last)
        rec_check(
            rec, "Legendre's formula, which needs no list, counts as many: ${0} = {1}$",
            rec_found_small(rec, count_primes(rec, sieve.last), "count: by Legendre's formula"),
            count);
    else
        rec_check(rec, "${0} < 2$, the first prime", sieve.limit);
    rec_answer(rec, SIEVE_RETURN, "There {0|is|are} {0} {0|prime|primes} up to {1}", count,
               sieve.limit);
}
