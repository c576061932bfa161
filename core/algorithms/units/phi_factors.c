/* Euler's φ(N), the count of numbers in 1..N coprime to N ≥ 1, a row for each prime power in N.
 * Invariant: `product` is φ of the product of the prime powers so far, as φ is multiplicative. */
#include "algorithms/units/units.h"
#include "registry/answering.h"

enum { FACTOR, LOOP, COUNT, MULTIPLY, RETURN };
enum { P, K, PHI, PRODUCT };
enum { PRIME_POWERS };

static const Column columns[] = {[P] = {"p", "p"},
                                 [K] = {"k", "k"},
                                 [PHI] = {"phi", "φ(p^k)"},
                                 [PRODUCT] = {"product", "`product`"}};

static void draw(Random *random, unsigned bits, Text *arguments)
{
    enum { LEAST_COMPOSITE_BITS = 3 };
    mpz_t n;
    mpz_init(n);
    do
        random_bits(random, n, MAX(bits, LEAST_COMPOSITE_BITS));
    while (units_is_prime(n));
    draw_value(n, arguments);
    mpz_clear(n);
}

static const Shape shapes[] = {
    {ASKS, "phi; $φ(N)$"},
    {ASKS,
     "coprime to|with N; relatively prime to|with N; unit|invertible mod N; invertible "
     "element|residue mod N; unit there mod N",
     "Y ?= 1"},
    {GIVES, "N"},
    {GIVES, "count", "Y = 1"},
    {ALLOWS,
     "less|smaller than N; less than or equal to N; below N; up to N; not exceeding N; "
     "from|between $1$ to|and N; positive; ring",
     "Y ?= 1"},
    {ALLOWS, "euler; function; primes.; using|use|from prime factorisation"},
    {0},
};

static const Asking asking = {
    .names = "totient; euler phi; euler totient; eulerphi",
    .slots = {{'N'}, HIDDEN_SLOT('Y', SLOT_NUMBER)},
    .shapes = shapes,
};

static const Answering answering = {
    .ask = "the value of φ", .words = " totient ", .subjects = "phi(@1)"};

static const Command command = {
    .name = "phi",
    .topic = UNITS_TOPIC,
    .summary = "Euler's φ: how many of 1..N are coprime to N",
    .question = "Find Euler's $φ$ of @1",
    .asking = &asking,
    .answering = &answering,
    .operands = "N",
    .least = 1,
    .most = 1,
    .example = "360",
    .draw = draw,
    .hand_bits = 10,
};

static const Cue cues[] = {
    {"p: the next prime", .ask = "a prime factor of {0}",
     .hint = "Try the primes 2, 3, 5, 7, … in turn, past those that you have used.",
     .ours = "We take the primes in increasing order."},
    {"k: how often",
     .hint = "Divide {1} by {0} again and again, and count until it no longer goes exactly."},
    {"f = p^", .ask = "φ of this prime power",
     .hint =
         "Of the numbers up to a power of {0}, all but the multiples of {0} are coprime to it."},
    {0},
};

static RowRef *list_factors(Recorder *rec, CellId n, UnitsFactors factors)
{
    rec_cues(rec, cues);
    const PanelRef table = rec_table(rec, columns, "$N = {0}$", n);
    RowRef *rows = rec_array(rec, RowRef, factors.count);
    Draft sentence = {0};
    rec_draft(rec, &sentence, "Factorise: ${0} = ", n);
    for (size_t i = 0; i < factors.count; i++) {
        const UnitsFactor factor = factors.items[i];
        rows[i] = rec_row(rec, table);
        const CellId p =
            rec_put(rec, rows[i], P,
                    rec_any_prime_factor(
                        rec, rec_found(rec, factor.p, "p: the next prime that divides {0}", n), n));
        const CellId k = rec_put(
            rec, rows[i], K,
            rec_found_small(rec, (int64_t)factor.exponent, "k: how often {0} divides {1}", p, n));
        rec_draft(rec, &sentence, i ? " * {0}" : "{0}", p);
        if (factor.exponent > 1)
            rec_draft(rec, &sentence, "^{0}", k);
    }
    if (factors.tested) {
        const CellId last = rec_get(rec, rows[factors.count - 1], P);
        rec_draft(rec, &sentence, "$. Miller–Rabin proves that {0} is prime.", last);
        rec_opens(rec, "prime {0} -m miller-rabin", last);
    } else if (factors.count == 1 && factors.items[0].exponent == 1) {
        sentence = (Draft){0};
        rec_draft(rec, &sentence, "{0} is prime, so it is its own factorisation.", n);
        rec_opens(rec, "factor {0}", n);
    } else {
        rec_draft(rec, &sentence, "$. Each prime power can be counted by itself.");
        rec_opens(rec, "factor {0}", n);
    }
    rec_step_phrase(rec, FACTOR, sentence.phrase);
    return rows;
}

static CellId multiply_counts(Recorder *rec, CellId n, UnitsFactors factors)
{
    const RowRef *rows = list_factors(rec, n, factors);
    CellId product = NO_CELL;
    Draft check = {0};
    rec_draft(rec, &check, "${0}", n);
    for (size_t i = 0; i < factors.count; i++) {
        rec_iteration(rec);
        const CellId p = rec_get(rec, rows[i], P), k = rec_get(rec, rows[i], K);
        const CellId f = rec_set(rec, rows[i], PHI, "f = p^(k - 1)*(p - 1)", p, k);
        rec_count(rec, PRIME_POWERS, f, p);
        if (i == 0)
            product = rec_put(rec, rows[i], PRODUCT, f);
        rec_step(rec, COUNT,
                 rec_equals(rec, k, 1)
                     ? "{0} is prime, so every number from 1 to {0} but the last is coprime to it."
                     : "Of the numbers from 1 to ${0}^{1}$, one in {0} is a multiple of {0}. The "
                       "other {2} are coprime to it.",
                 p, k, f);
        if (i > 0) {
            const CellId before = product;
            product = rec_set(rec, rows[i], PRODUCT, "product ← product*f", before, f);
            rec_step(rec, MULTIPLY,
                     "By the Chinese remainder theorem, each of these {0} residues goes with each "
                     "of the {1} so far, so the counts multiply.",
                     f, before);
        }
        rec_draft(rec, &check, "*(1 - frac(1, {0}))", p);
    }
    rec_draft(rec, &check, " = {0}$", product);
    rec_check_phrase(rec, check.phrase);
    return product;
}

static CellId count_one(Recorder *rec, CellId n)
{
    const CellId value = rec_found_small(rec, 1, "product: the product of no factors");
    rec_line(rec, rec_equations(rec, "", ""), "φ({0}) = {1}", n, value);
    rec_step(rec, FACTOR, "1 has no prime factors. The only number to count is 1 itself.");
    rec_check(rec, "$gcd(1, {0}) = 1$", n);
    return value;
}

static void run(Recorder *rec, const Input *input)
{
    if (mpz_sgn(input_number(input, 0)) <= 0)
        rec_refuse(rec, PROBLEM_INPUT,
                   "φ(N) counts numbers from 1 to N. Choose an N of 1 or more, as in: phi 360");
    const CellId n = rec_given(rec, "N: the modulus", input_number(input, 0));
    const UnitsFactors factors = units_factorise(rec, rec_value(rec, n));
    const CellId value = factors.count ? multiply_counts(rec, n, factors) : count_one(rec, n);
    const CellId most =
        rec_given_small(rec, "bound", (int64_t)mpz_sizeinbase(rec_value(rec, n), 2) - 1);
    rec_bound(rec, PRIME_POWERS, most, "at most $floor(log[2] N) = {0}$", most);
    rec_mark(rec, value, MARK_ANSWER);
    rec_result(rec, "value", value);
    rec_answer(rec, RETURN, "$φ({0}) = {1}$", n, value);
}

const Method phi_factors = {
    .command = &command,
    .name = "factors",
    .title = "Euler's φ",
    .summary = "factorise, count for each prime power, and multiply",
    .about = "$φ(N)$ counts the numbers from 1 to $N$ that are coprime to $N$. Each row is a prime "
             "power $p^k$ in $N$, for which only the multiples of $p$ are left out. The counts for "
             "different primes multiply.",
    .instead =
        "Try factor -m rho, then multiply together p^(k−1)·(p − 1) for each prime power p^k in N.",
    .pseudocode =
        {
            [FACTOR] = "factorise $N$",
            [LOOP] = "for each $p^k$ in $N$",
            [COUNT] = "  $f ← p^(k - 1)*(p - 1)$",
            [MULTIPLY] = "  $product ← product*f$",
            [RETURN] = "return $product$",
        },
    .counters = {{"prime powers", COST_PRODUCT}},
    .run = run,
};
