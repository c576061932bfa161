/* The Miller–Rabin test. With N − 1 = 2^s·d and d odd, x_i = a^(2^i·d) mod N. For a prime N,
 * x_s = 1 and the only square roots of 1 are ±1, so x_0 = 1 or some x_i with i < s is −1. A base
 * whose chain does neither proves N composite. */
#include "algorithms/primes/prime.h"

enum { START, SPLIT, LOOP, POWER, REPEAT, SQUARE, COMPOSITE, RETURN };
enum { MULTIPLICATIONS, BASES };
enum { A, I, EXPONENT, X };
/* The two limits keep the longest run to a few seconds. */
enum { MOST_DIGITS = 1500, MOST_WITNESSES = 40 };
/* A random base is drawn with bits to spare, so that its remainder is evenly spread. */
enum { FURTHER_BASES = 20, SPARE_BITS = 64 };
/* After the first base, a longer run of squares that decide nothing shares one row. */
enum { LONGEST_RUN = 32 };

static const Column columns[] = {[A] = {"a", "a"},
                                 [I] = {"i", "i"},
                                 [EXPONENT] = {"exponent", "e"},
                                 [X] = {"x", "x = a^e mod N"}};

/* The least composite that passes all of these bases is `least_deceiver`. */
static const int64_t first_primes[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41};
static const char least_deceiver[] = "3317044064679887385961981";

typedef struct {
    CellId n, minus_one, s, d;
    PanelRef table;
    CellList passed;
    int64_t tried;
    CellId witness, root; /* of a failed test: its base, and any square root of 1 but ±1 it met */
} Test;

static const Cue cues[] = {
    {"s: how many times 2", .hint = "Halve {0} until it is odd, and count the halvings."},
    {"i ← i + 1", .when = ASK_NEVER},
    {"e ← 2*e", .when = ASK_NEVER},
    {0},
};

static void split(Recorder *rec, Test *test)
{
    rec_cues(rec, cues);
    test->minus_one = rec_let(rec, "N - 1", test->n);
    test->s = rec_found_small(rec, (int64_t)mpz_scan1(rec_value(rec, test->minus_one), 0),
                              "s: how many times 2 divides {0}", test->minus_one);
    test->d = rec_let(rec, "d = {0} / 2^{1}", test->minus_one, test->s);
    rec_line(rec, rec_equations(rec, "", ""), "N - 1 = {0} = 2^{1} * {2}", test->minus_one, test->s,
             test->d);
    rec_step(rec, SPLIT,
             "Take the twos out of $N - 1$: $s = {0}$ and $d = {1}$. Then {0} {0|squaring "
             "takes|squarings take} $a^d$ to $a^(N-1)$, which leaves 1 if $N$ is prime.",
             test->s, test->d);
}

/* The first row of a chain, whose x is a^d. */
static void raise_base(Recorder *rec, Test *test, RowRef row)
{
    const CellId a = rec_get(rec, row, A);
    rec_set(rec, row, I, "i = 0");
    rec_set(rec, row, EXPONENT, "e = d", test->d);
    rec_residue(rec, rec_set(rec, row, X, "x = a^d mod N", a, test->d, test->n));
    rec_opens(rec, "power {0} {1} --mod {2}", a, test->d, test->n);
    prime_count_power(rec, MULTIPLICATIONS, rec_value(rec, test->d), rec_value(rec, test->n));
    rec_count(rec, BASES, a, NO_CELL);
    test->tried++;
}

/* How many squares after this row come before the one that ends its chain. */
static int64_t undecided_squares(Recorder *rec, const Test *test, RowRef row)
{
    const int64_t left = rec_small(rec, test->s) - 1 - rec_small(rec, rec_get(rec, row, I));
    mpz_ptr x = rec_integer(rec);
    mpz_set(x, rec_value(rec, rec_get(rec, row, X)));
    for (int64_t k = 0;; k++) {
        mpz_mul(x, x, x);
        mpz_mod(x, x, rec_value(rec, test->n));
        if (k + 1 == left || mpz_cmp_ui(x, 1) == 0 ||
            mpz_cmp(x, rec_value(rec, test->minus_one)) == 0)
            return k;
    }
}

/* Returns the row from which the last square of the chain is taken, if the run is long. */
static RowRef pass_over_run(Recorder *rec, const Test *test, RowRef above)
{
    const int64_t times = undecided_squares(rec, test, above);
    if (times <= LONGEST_RUN)
        return above;
    const CellId k = rec_found_small(rec, times, "k: how many squares in a row decide nothing");
    const RowRef row = rec_row(rec, test->table);
    rec_set(rec, row, I, "i ← i + k", rec_get(rec, above, I), k);
    rec_set(rec, row, EXPONENT, "e ← e*2^k", rec_get(rec, above, EXPONENT), k);
    rec_residue(rec, rec_set(rec, row, X, "x ← x^(2^k) mod N", rec_get(rec, above, X), k, test->n));
    rec_count_many(rec, MULTIPLICATIONS, (uint64_t)times,
                   mpz_sizeinbase(rec_value(rec, test->n), 2));
    rec_note(rec, row, "{0} squares later", k);
    rec_step(rec, SQUARE, "None of the next {0} squares is 1 or $-1$, so they share one row.", k);
    return row;
}

static RowRef square(Recorder *rec, const Test *test, RowRef above)
{
    rec_cues(rec, cues);
    const RowRef row = rec_row(rec, test->table);
    const CellId x = rec_get(rec, above, X);
    rec_set(rec, row, I, "i ← i + 1", rec_get(rec, above, I));
    rec_set(rec, row, EXPONENT, "e ← 2*e", rec_get(rec, above, EXPONENT));
    rec_residue(rec, rec_set(rec, row, X, "x ← x^2 mod N", x, test->n));
    rec_count(rec, MULTIPLICATIONS, x, x);
    return row;
}

/* Follows the chain of the base in this row until it passes, or fails and is the witness. */
static void follow_chain(Recorder *rec, Test *test, RowRef row)
{
    const CellId a = rec_get(rec, row, A);
    raise_base(rec, test, row);
    CellId before = NO_CELL;
    for (;;) {
        const int64_t i = rec_small(rec, rec_get(rec, row, I));
        const CellId x = rec_get(rec, row, X);
        const unsigned line = i == 0 ? POWER : SQUARE;
        const bool one = rec_equals(rec, x, 1);
        if (one ? i == 0 : rec_compare(rec, x, test->minus_one) == 0) {
            rec_mark(rec, x, MARK_CHOSEN);
            rec_note(rec, row, one ? "1: passes" : "$-1$: passes");
            rec_step(rec, line,
                     one ? "The chain starts at 1, so all its squares are 1, as a prime allows. "
                           "{0} passes base {1}."
                         : "${2} ≡ -1 (mod {0})$, so the next square is 1, as a prime allows. {0} "
                           "passes base {1}.",
                     test->n, a, x);
            rec_append(rec, &test->passed, a);
            return;
        }
        if (one || rec_equals(rec, test->s, i + 1)) {
            test->witness = a;
            test->root = one ? before : x;
            rec_mark(rec, x, MARK_ANSWER);
            rec_note(rec, row, one ? "1 without $-1$: fails" : "no $-1$: fails");
            rec_step(rec, line,
                     one ? "{1} squares to 1 but is not 1 or $-1$. Modulo a prime only those two "
                           "do, so {0} is composite."
                         : "The next square would be $a^(N-1)$. Modulo a prime, $-1$ would have "
                           "come by now, so {0} is composite.",
                     test->n, test->root);
            return;
        }
        rec_step(
            rec, line,
            "{0} is neither 1 nor ${1} ≡ -1 (mod {2})$, so square it, which doubles the exponent.",
            x, test->minus_one, test->n);
        if (i == 0 && test->tried > 1)
            row = pass_over_run(rec, test, row);
        before = rec_get(rec, row, X);
        row = square(rec, test, row);
    }
}

static void try_base(Recorder *rec, Test *test, CellId base)
{
    rec_iteration(rec);
    const RowRef row = rec_row(rec, test->table);
    rec_group(rec, row);
    const bool reduced = rec_sign(rec, base) >= 0 && rec_compare(rec, base, test->n) < 0;
    const CellId a =
        rec_put(rec, row, A, reduced ? base : rec_let(rec, "a = A mod N", base, test->n));
    if (rec_sign(rec, a) == 0) {
        rec_note(rec, row, "proves nothing");
        rec_step(rec, LOOP,
                 "{0} is a multiple of {1}, so its powers are all 0 whether {1} is prime or not. "
                 "Skip this base.",
                 base, test->n);
        return;
    }
    if (!reduced)
        rec_step(rec, LOOP, "Only the remainder of a base modulo {0} matters, so use {1} for {2}.",
                 test->n, a, base);
    follow_chain(rec, test, row);
}

/* A small N needs only the primes below it. */
static void try_first_primes(Recorder *rec, Test *test)
{
    for (size_t k = 0; k < COUNT_OF(first_primes) && test->witness == NO_CELL &&
                       mpz_cmp_si(rec_value(rec, test->n), first_primes[k]) > 0;
         k++)
        try_base(rec, test, rec_given_small(rec, "a: the next prime, as a base", first_primes[k]));
}

/* The seed is N modulo a prime, so a trace is the same on every run. */
static Random seed_bases(mpz_srcptr n)
{
    static const uint64_t seed_modulus = 4294967291;
    return (Random){mpz_fdiv_ui(n, seed_modulus)};
}

/* A base from 2 to N − 2. */
static mpz_srcptr further_base(Recorder *rec, Random *random, mpz_srcptr n)
{
    mpz_ptr base = rec_integer(rec), choices = rec_integer(rec);
    mpz_sub_ui(choices, n, 3);
    random_bits(random, base, (unsigned)mpz_sizeinbase(n, 2) + SPARE_BITS);
    mpz_mod(base, base, choices);
    mpz_add_ui(base, base, 2);
    return base;
}

static void try_further_bases(Recorder *rec, Test *test)
{
    mpz_srcptr n = rec_value(rec, test->n);
    Random random = seed_bases(n);
    for (int k = 0; k < FURTHER_BASES && test->witness == NO_CELL; k++)
        try_base(rec, test,
                 rec_given(rec, "a: a base drawn at random", further_base(rec, &random, n)));
}

bool miller_rabin_proves(Recorder *rec, mpz_srcptr n)
{
    mpz_ptr deceiver = rec_integer(rec);
    mpz_set_str(deceiver, least_deceiver, DECIMAL);
    return mpz_cmp(n, deceiver) < 0;
}

/* Counts the chain of one base, and says whether n passes it. */
static bool count_chain(Recorder *rec, unsigned counter, mpz_srcptr a, mpz_srcptr n)
{
    mpz_ptr minus_one = rec_integer(rec), x = rec_integer(rec);
    mpz_sub_ui(minus_one, n, 1);
    const mp_bitcnt_t s = mpz_scan1(minus_one, 0);
    mpz_fdiv_q_2exp(x, minus_one, s);
    prime_count_power(rec, counter, x, n);
    mpz_powm(x, a, x, n);
    if (mpz_cmp_ui(x, 1) == 0)
        return true;
    for (mp_bitcnt_t i = 1; i < s && mpz_cmp(x, minus_one) != 0 && mpz_cmp_ui(x, 1) != 0; i++) {
        rec_count_many(rec, counter, 1, mpz_sizeinbase(x, 2));
        mpz_powm_ui(x, x, 2, n);
    }
    return mpz_cmp(x, minus_one) == 0;
}

void miller_rabin_count(Recorder *rec, unsigned counter, mpz_srcptr n)
{
    mpz_ptr a = rec_integer(rec);
    for (size_t k = 0; k < COUNT_OF(first_primes) && mpz_cmp_si(n, first_primes[k]) > 0; k++) {
        mpz_set_si(a, first_primes[k]);
        if (!count_chain(rec, counter, a, n))
            return;
    }
    if (miller_rabin_proves(rec, n))
        return;
    Random random = seed_bases(n);
    for (int k = 0; k < FURTHER_BASES; k++)
        if (!count_chain(rec, counter, further_base(rec, &random, n), n))
            return;
}

/* The last x of a failed chain may square to 1, and then gcd(x − 1, N) is a factor. */
static void finish_composite(Recorder *rec, const Test *test)
{
    if (rec_equals(rec, rec_let(rec, "x^2 mod N", test->root, test->n), 1)) {
        rec_iteration(rec);
        const CellId below = rec_let(rec, "x - 1", test->root);
        const CellId factor = rec_let(rec, "gcd({0}, {1})", below, test->n);
        rec_line(rec, rec_conclusion(rec, rec_equations(rec, "", "")), "gcd({0} - 1, {1}) = {2}",
                 test->root, test->n, factor);
        rec_opens(rec, "gcd {0} {1}", below, test->n);
        rec_step(rec, COMPOSITE,
                 "{0} divides ${1}^2 - 1 = ({1} - 1)*({1} + 1)$ but neither bracket, so it shares "
                 "a factor with each.",
                 test->n, test->root);
        prime_has_factor(rec, COMPOSITE, test->n, factor);
    } else {
        prime_has_witness(rec, COMPOSITE, test->n, test->witness);
    }
}

static void finish_even(Recorder *rec, CellId n)
{
    rec_line(rec, rec_conclusion(rec, rec_equations(rec, "", "")), "{0} = 2 * {1}", n,
             rec_let(rec, "N / 2", n));
    rec_step(rec, START, "The test is for odd numbers. {0} is even, and the only even prime is 2.",
             n);
    if (rec_equals(rec, n, 2))
        prime_proven(rec, START, n);
    else
        prime_has_factor(rec, START, n, rec_let(rec, "2"));
}

static void run(Recorder *rec, const Input *input)
{
    Test test = {.n = prime_start(rec, input, START)};
    if (test.n == NO_CELL)
        return;
    mpz_srcptr n = rec_value(rec, test.n);
    if (mpz_even_p(n)) {
        finish_even(rec, test.n);
        return;
    }
    const Numbers *witnesses = &input->options[OPTION_WITNESS];
    if (digits_count(n, DECIMAL) > MOST_DIGITS)
        rec_refuse(rec, PROBLEM_LIMIT,
                   "Miller-Rabin takes an N of up to 1,500 digits. For a larger one, -m odd can "
                   "still find a small factor.");
    if (witnesses->count > MOST_WITNESSES)
        rec_refuse(rec, PROBLEM_LIMIT, "--witness takes up to %d bases. Give fewer.",
                   MOST_WITNESSES);

    split(rec, &test);
    test.table = rec_table(rec, columns, "");
    for (size_t k = 0; k < witnesses->count && test.witness == NO_CELL; k++)
        try_base(rec, &test,
                 rec_given(rec, "A: a base given with --witness", &witnesses->items[k]));
    const bool chosen = test.tried > 0;
    const bool provable = !chosen && miller_rabin_proves(rec, n);
    if (!chosen) {
        if (witnesses->count)
            rec_step(rec, LOOP,
                     "None of the bases given can test anything, so use the usual ones.");
        try_first_primes(rec, &test);
        if (!provable)
            try_further_bases(rec, &test);
    }

    const CellId most =
        rec_given_small(rec, "bound", 2 * test.tried * ((int64_t)mpz_sizeinbase(n, 2) - 1));
    rec_bound(rec, MULTIPLICATIONS, most, "at most {0}, which is $2*floor(log[2] N)$ for each base",
              most);
    if (test.witness != NO_CELL) {
        finish_composite(rec, &test);
        return;
    }
    rec_iteration(rec);
    if (provable) {
        rec_step(rec, RETURN,
                 test.passed.count < COUNT_OF(first_primes)
                     ? "Every base passed. That is a proof here: the least odd composite to pass "
                       "even base 2 is 2047."
                     : "Every base passed. That is a proof here: the least composite to pass the "
                       "first 13 primes is known, and has 25 digits.");
        prime_proven(rec, RETURN, test.n);
    } else {
        rec_step(rec, RETURN,
                 "No base was a witness. That is evidence, not proof: a composite can pass up to a "
                 "quarter of all bases.");
        prime_probable(rec, RETURN, test.n, test.passed, chosen);
    }
}

const Method prime_miller_rabin = {
    .command = &prime_command,
    .name = "miller-rabin",
    .aliases = {"miller-rabin"},
    .names = "miller rabin; rabin miller; miller rabin test; strong pseudoprime",
    .words = "miller; strong pseudoprime|probable",
    .title = "Miller–Rabin test",
    .summary = "N − 1 = 2^s·d, and each base's chain of squares",
    .about =
        "Modulo a prime $N$, $a^(N-1)$ is 1, and only 1 and $-1$ square to 1. So the chain that "
        "starts at $a^d$ and is squared row by row must start at 1 or meet $-1$, which is $N - 1$, "
        "within $s$ rows. A base $a$ whose chain does not is a witness that $N$ is composite.",
    .example = "561",
    .options = TAKES(OPTION_WITNESS),
    .hand_bits = 7,
    .pseudocode =
        {
            [START] = "if $N < 3$ or even: answer",
            [SPLIT] = "$N - 1 = 2^s*d$, $d$ odd",
            [LOOP] = "for each base $a$",
            [POWER] = "  $x ← a^d$; pass if $±1$",
            [REPEAT] = "  up to $s - 1$ times:",
            [SQUARE] = "    $x ← x^2$; pass if $-1$",
            [COMPOSITE] = "  no pass: composite",
            [RETURN] = "return (probably) prime",
        },
    .counters = {{"multiplications", COST_PRODUCT}, {"bases", COST_LINEAR}},
    .run = run,
};
