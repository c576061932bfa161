/* The test of Agrawal, Kayal and Saxena. Let N have order above (log₂ N)² modulo r, and no factor
 * up to r. If (X + a)^N = X^N + a modulo X^r − 1 and N for every a up to √φ(r)·log₂ N, then N is
 * a power of a prime. Perfect powers are ruled out first. */
#include <math.h>

#include "algorithms/primes/cyclic.h"
#include "algorithms/primes/prime.h"

enum { POWERS, ORDER, GCDS, SMALL, LOOP, CONGRUENCE, RETURN };
enum { PRODUCTS, GCD_COUNT };
/* About a second's work, and r·N² stays far below 2^64. */
enum { LARGEST_N = 10000000 };

typedef struct {
    CellId n, r;
    uint64_t number, top_bit; /* N and ⌊log₂ N⌋ */
    double log;               /* log₂ N */
} Aks;

static const Cue cues[] = {
    {"b ← b + 1", .when = ASK_NEVER},
    {"r ← r + 1", .when = ASK_NEVER},
    {"a ← a + 1", .when = ASK_NEVER},
    {"m: the largest", .ask = "the largest $m$ with $m^{0} ≤ {1}$"},
    {0},
};

/* The m with m^b = N for the least b ≥ 2 that has one, or NO_CELL. */
static CellId find_root(Recorder *rec, const Aks *aks)
{
    enum { B, ROOT, POWER };
    static const Column columns[] = {
        [B] = {"b", "b"}, [ROOT] = {"root", "m"}, [POWER] = {"power", "m^b"}};
    rec_cues(rec, cues);
    if (aks->top_bit < 2) {
        rec_line(rec, rec_equations(rec, "", ""), "{0} < 2^2", aks->n);
        rec_step(rec, POWERS, "The least perfect power above 1 is 4, so {0} is not one.", aks->n);
        return NO_CELL;
    }
    const PanelRef table = rec_table(rec, columns, "Is {0} a perfect power?", aks->n);
    mpz_ptr root = rec_integer(rec);
    CellId b = NO_CELL;
    for (uint64_t k = 2; k <= aks->top_bit; k++) {
        const RowRef row = rec_row(rec, table);
        b = b == NO_CELL ? rec_set(rec, row, B, "b = 2") : rec_set(rec, row, B, "b ← b + 1", b);
        mpz_root(root, rec_value(rec, aks->n), k);
        const CellId m =
            rec_put(rec, row, ROOT,
                    rec_found(rec, root, "m: the largest number with $m^{0} ≤ {1}$", b, aks->n));
        if (rec_compare(rec, rec_set(rec, row, POWER, "m^b", m, b), aks->n) == 0) {
            rec_mark(rec, m, MARK_ANSWER);
            rec_step(rec, POWERS, "${0} = {1}^{2}$ is a perfect power, so it is composite.", aks->n,
                     m, b);
            return m;
        }
        rec_step(rec, POWERS,
                 k < aks->top_bit
                     ? "${1}^{2} < {0} < ({1} + 1)^{2}$, so the exponent {2} does not give {0}."
                     : "${1}^{2} < {0} < ({1} + 1)^{2}$, and higher powers of 2 are too large. So "
                       "{0} is not a perfect power.",
                 aks->n, m, b);
    }
    return NO_CELL;
}

/* The order of n modulo r ≥ 2, or 0 if they share a factor. */
static int64_t order_modulo(uint64_t n, uint64_t r)
{
    uint64_t power = 1;
    for (uint64_t k = 1; k < r; k++) {
        power = power * n % r;
        if (power == 1)
            return (int64_t)k;
    }
    return 0;
}

static CellId find_modulus(Recorder *rec, const Aks *aks)
{
    enum { R, ORDER_OF_N };
    static const Column columns[] = {[R] = {"r", "r"}, [ORDER_OF_N] = {"order", "`order`"}};
    rec_cues(rec, cues);
    rec_iteration(rec);
    const CellId least =
        rec_found_small(rec, (int64_t)(aks->log * aks->log), "L: $floor((log[2] {0})^2)$", aks->n);
    const PanelRef table =
        rec_table(rec, columns, "Find $r$ with order above $L = floor((log[2] N)^2) = {0}$", least);
    RowRef row = rec_row(rec, table);
    CellId r = rec_set(rec, row, R, "r = L + 2", least);
    rec_step(rec, ORDER,
             "The order, the least $k$ with ${0}^k ≡ 1 (mod r)$, must exceed $L = floor((log[2] "
             "{0})^2) = {1}$. An order is below $r$, so start at $r = L + 2 = {2}$.",
             aks->n, least, r);
    for (;;) {
        const int64_t k = order_modulo(aks->number, (uint64_t)rec_small(rec, r));
        if (k == 0) {
            rec_put(rec, row, ORDER_OF_N, rec_decision(rec, "none"));
            rec_step(rec, ORDER, "{0} shares a factor with {1}, so no power of it is 1 modulo {1}.",
                     aks->n, r);
        } else {
            const CellId order =
                rec_put(rec, row, ORDER_OF_N,
                        rec_found_small(rec, k, "order: the least $k$ with ${0}^k ≡ 1 (mod {1})$",
                                        aks->n, r));
            if (rec_compare(rec, order, least) > 0) {
                rec_mark(rec, r, MARK_CHOSEN);
                rec_step(rec, ORDER,
                         "${0}^{1} ≡ 1 (mod {2})$ is the first power to give 1, and ${1} > {3}$. "
                         "So take $r = {2}$.",
                         aks->n, order, r, least);
                return r;
            }
            rec_step(rec, ORDER,
                     "${0}^{1} ≡ 1 (mod {2})$ already, and {1} is not above {3}. Try the next $r$.",
                     aks->n, order, r, least);
        }
        row = rec_row(rec, table);
        r = rec_set(rec, row, R, "r ← r + 1", r);
    }
}

/* A factor of N that is at most r and below N, or NO_CELL. */
static CellId find_small_factor(Recorder *rec, const Aks *aks)
{
    enum { A, GCD };
    static const Column columns[] = {[A] = {"a", "a"}, [GCD] = {"gcd", "gcd(a, N)"}};
    rec_cues(rec, cues);
    const int64_t last = MIN(rec_small(rec, aks->r), (int64_t)aks->number - 1);
    if (last < 2)
        return NO_CELL;
    rec_iteration(rec);
    const PanelRef table = rec_table(rec, columns, "Look for a factor up to $r = {0}$", aks->r);
    CellId a = NO_CELL;
    for (int64_t k = 2; k <= last; k++) {
        const RowRef row = rec_row(rec, table);
        a = a == NO_CELL ? rec_set(rec, row, A, "a = 2") : rec_set(rec, row, A, "a ← a + 1", a);
        const CellId g = rec_set(rec, row, GCD, "gcd(a, N)", a, aks->n);
        rec_count(rec, GCD_COUNT, aks->n, a);
        rec_opens(rec, "gcd {0} {1}", a, aks->n);
        if (!rec_equals(rec, g, 1)) {
            rec_mark(rec, g, MARK_ANSWER);
            rec_step(rec, GCDS, "{0} is a factor of {1} other than 1 and {1}, so {1} is composite.",
                     g, aks->n);
            return g;
        }
        rec_step(rec, GCDS, "{0} and {1} have no factor in common.", a, aks->n);
    }
    return NO_CELL;
}

static int64_t totient(uint64_t r)
{
    int64_t count = 0;
    for (uint64_t k = 1; k <= r; k++) {
        uint64_t a = k, b = r;
        while (b != 0) {
            const uint64_t rest = a % b;
            a = b;
            b = rest;
        }
        count += a == 1;
    }
    return count;
}

/* One step of square-and-multiply, on the given bit of N. With no polynomial, it is only counted.
 */
static bool raise_by_bit(Recorder *rec, const Aks *aks, Cyclic *f, uint64_t a, uint64_t bit)
{
    const bool set = aks->number >> bit & 1;
    if (f)
        cyclic_square(f);
    if (f && set)
        cyclic_times_linear(f, a);
    rec_count_many(rec, PRODUCTS, set ? 2 : 1,
                   (size_t)rec_small(rec, aks->r) * (size_t)(aks->top_bit + 1));
    return set;
}

/* (X + 1)^N with its working shown, as a pattern for the other values of a. */
static void show_power(Recorder *rec, const Aks *aks, Cyclic *f)
{
    enum { E, POWER };
    static const Column columns[] = {
        [E] = {"e", "e"}, [POWER] = {"power", "(X + 1)^e", .left = true}};
    rec_iteration(rec);
    const PanelRef table =
        rec_table(rec, columns, "Powers modulo $X^{0} - 1$ and {1}", aks->r, aks->n);
    RowRef row = rec_row(rec, table);
    CellId e = rec_set(rec, row, E, "e = 1");
    cyclic_set_binomial(f, 1, 1);
    rec_put(rec, row, POWER, cyclic_words(rec, f));
    rec_step(rec, CONGRUENCE,
             "Start with $a = 1$. Raise $X + 1$ to the power {0} by squaring, following the binary "
             "digits of {0}.",
             aks->n);
    for (uint64_t bit = aks->top_bit; bit-- > 0;) {
        const bool set = raise_by_bit(rec, aks, f, 1, bit);
        row = rec_row(rec, table);
        e = rec_set(rec, row, E, set ? "e ← 2*e + 1" : "e ← 2*e", e);
        rec_put(rec, row, POWER, cyclic_words(rec, f));
        rec_step(rec, CONGRUENCE,
                 set ? "The next binary digit is 1: square, and multiply by $X + 1$. Put 1 for "
                       "$X^{0}$, and reduce the coefficients modulo {1}."
                     : "The next binary digit is 0: just square. Put 1 for $X^{0}$, and reduce the "
                       "coefficients modulo {1}.",
                 aks->r, aks->n);
    }
}

static CellId count_congruences(Recorder *rec, const Aks *aks)
{
    rec_iteration(rec);
    const int64_t coprime = totient((uint64_t)rec_small(rec, aks->r));
    const CellId phi =
        rec_found_small(rec, coprime, "φ: how many numbers up to {0} are coprime to it", aks->r);
    const CellId last = rec_found_small(rec, (int64_t)(sqrt((double)coprime) * aks->log),
                                        "A: $floor(sqrt({0})*log[2] {1})$", phi, aks->n);
    const PanelRef panel = rec_equations(rec, "", "");
    rec_line(rec, panel, "φ({0}) = {1}", aks->r, phi);
    rec_line(rec, panel, "A = floor((log[2] N)*sqrt(φ(r))) = {0}", last);
    rec_step(rec, LOOP,
             "If $N$ is prime, $(X + a)^N ≡ X^N + a$ modulo $N$ for every $a$. The AKS theorem "
             "says that testing "
             "$a$ from 1 to {0} is enough.",
             last);
    return last;
}

static bool congruences_hold(Recorder *rec, const Aks *aks, CellId last)
{
    enum { A, LEFT, RIGHT };
    static const Column columns[] = {[A] = {"a", "a"},
                                     [LEFT] = {"left", "(X + a)^N", .left = true},
                                     [RIGHT] = {"right", "X^N + a", .left = true}};
    rec_cues(rec, cues);
    const size_t r = (size_t)rec_small(rec, aks->r);
    Cyclic left = cyclic_new(rec, r, aks->number), right = cyclic_new(rec, r, aks->number);
    show_power(rec, aks, &left);

    const PanelRef table =
        rec_table(rec, columns, "Compare modulo $X^{0} - 1$ and {1}", aks->r, aks->n);
    rec_main(rec, table);
    /* A search meets thousands of primes, for each of which every congruence is known to hold. */
    const bool foregone = rec_is_searching(rec) && mpz_probab_prime_p(rec_value(rec, aks->n), 1);
    CellId a = NO_CELL;
    for (uint64_t k = 1; k <= (uint64_t)rec_small(rec, last); k++) {
        rec_iteration(rec);
        if (k > 1) {
            cyclic_set_binomial(&left, foregone ? aks->number : 1, k);
            for (uint64_t bit = aks->top_bit; bit-- > 0;)
                raise_by_bit(rec, aks, foregone ? NULL : &left, k, bit);
        }
        cyclic_set_binomial(&right, aks->number, k);
        const RowRef row = rec_row(rec, table);
        a = a == NO_CELL ? rec_set(rec, row, A, "a = 1") : rec_set(rec, row, A, "a ← a + 1", a);
        rec_put(rec, row, LEFT, cyclic_words(rec, &left));
        const CellId degree = rec_let(rec, "N mod r", aks->n, aks->r);
        rec_put(rec, row, RIGHT, cyclic_words(rec, &right));
        if (!cyclic_equal(&left, &right)) {
            rec_note(rec, row, "differ");
            rec_step(rec, CONGRUENCE,
                     "The two sides differ. For a prime they would agree, so {0} is composite.",
                     aks->n);
            return false;
        }
        rec_step(rec, CONGRUENCE,
                 "$X^{0}$ reduces to $X^{1}$, and $(X + {2})^{0}$, found by squaring, agrees with "
                 "the right side in all {3} coefficients.",
                 aks->n, degree, a, aks->r);
    }
    return true;
}

/* The congruences name no factor, so the check finds one by another route. */
static CellId least_factor(Recorder *rec, const Aks *aks)
{
    uint64_t d = 2;
    while (aks->number % d != 0)
        d++;
    return rec_found_small(rec, (int64_t)d, "d: the least factor of {0}, by trial division",
                           aks->n);
}

static void run(Recorder *rec, const Input *input)
{
    Aks aks = {.n = prime_start(rec, input, POWERS)};
    if (aks.n == NO_CELL)
        return;
    mpz_srcptr n = rec_value(rec, aks.n);
    if (mpz_cmp_ui(n, LARGEST_N) > 0)
        rec_refuse(rec, PROBLEM_LIMIT,
                   "AKS goes up to 10,000,000 here: it is slow in practice. Try -m miller-rabin.");
    aks.number = mpz_get_ui(n);
    aks.top_bit = mpz_sizeinbase(n, 2) - 1;
    aks.log = log2((double)aks.number);

    CellId factor = find_root(rec, &aks);
    if (factor != NO_CELL) {
        prime_has_factor(rec, POWERS, aks.n, factor);
        return;
    }
    aks.r = find_modulus(rec, &aks);
    factor = find_small_factor(rec, &aks);
    rec_bound(rec, GCD_COUNT, aks.r, "fewer than $r = {0}$", aks.r);
    if (factor != NO_CELL) {
        prime_has_factor(rec, GCDS, aks.n, factor);
        return;
    }
    if (rec_compare(rec, aks.n, aks.r) <= 0) {
        rec_iteration(rec);
        rec_line(rec, rec_conclusion(rec, rec_equations(rec, "", "")), "N = {0} ≤ r = {1}", aks.n,
                 aks.r);
        rec_step(rec, SMALL,
                 "${0} ≤ {1}$, so the gcds have ruled out every possible factor. No polynomials "
                 "are needed.",
                 aks.n, aks.r);
        prime_proven(rec, SMALL, aks.n);
        return;
    }

    const CellId last = count_congruences(rec, &aks);
    const bool prime = congruences_hold(rec, &aks, last);
    const CellId most =
        rec_given_small(rec, "bound", 2 * (int64_t)aks.top_bit * rec_small(rec, last));
    rec_bound(rec, PRODUCTS, most, "at most {0}, which is $2*floor(log[2] N)$ for each $a$", most);
    if (prime)
        prime_proven(rec, RETURN, aks.n);
    else
        prime_composite(rec, CONGRUENCE, aks.n, least_factor(rec, &aks));
}

const Method prime_aks = {
    .command = &prime_command,
    .name = "aks",
    .aliases = {"aks"},
    .names = "aks",
    .title = "AKS test",
    .summary = "perfect powers, the search for r, gcds, then polynomial congruences",
    .about = "For a prime $N$, $(X + a)^N ≡ X^N + a (mod N)$, since $N$ divides the binomial "
             "coefficients between. AKS keeps the polynomials short by putting 1 for $X^r$, and "
             "proves that for a well-chosen $r$ a few values of $a$ expose every composite that is "
             "not a perfect power. Long polynomials are computed whole and shown by their ends.",
    .example = "31",
    .hand_bits = 5,
    .pseudocode =
        {
            [POWERS] = "if $N = m^b$: composite",
            [ORDER] = "find $r$: order of $N > L$",
            [GCDS] = "if a factor $≤ r$: composite",
            [SMALL] = "if $N ≤ r$: prime",
            [LOOP] = "for $a$ from 1 to $A$",
            [CONGRUENCE] = "  if $(X+a)^N ≢ X^N+a$: composite",
            [RETURN] = "return prime",
        },
    .counters = {{"polynomial products", COST_PRODUCT}, {"gcds", COST_PRODUCT}},
    .run = run,
};
