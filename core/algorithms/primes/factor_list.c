/* The factorisation of each number from A to B, a line a number. A composite n is its least prime
 * times a smaller number, whose line is often above it already. */
#include "algorithms/primes/factor.h"
#include "algorithms/primes/prime_powers.h"
#include "registry/answering.h"

enum { LOOP, PRIME, SPLIT, RETURN };
enum { PRIMES_FOUND };
enum { MOST_NUMBERS = 10000, EFFORT_FOR_ONE = 1000000, TRIPLE = 3 };

typedef struct {
    PanelRef lines;
    CellId first, last;
    bool is_single; /* one number, and no range */
    Effort effort;
    CellList triples; /* n, p, exponent */
    Draft line;       /* of a single number, in $ signs */
    int64_t twos, bits;
} List;

static void draw(Random *random, unsigned bits, Text *arguments)
{
    enum { SHORTEST = 4, LONGEST = 7, MOST_BITS = 30 };
    const uint64_t size = (uint64_t)1 << MIN(bits, MOST_BITS);
    const uint64_t first = random_between(random, size / 2, size);
    text_add_format(arguments, "'%" PRIu64 " to %" PRIu64 "'", (uint64_t)first,
                    (uint64_t)(first + random_between(random, SHORTEST, LONGEST)));
}

static const Cue cues[] = {
    {"k: how often",
     .hint = "Divide {1} by {0} again and again, and count until it no longer goes exactly."},
    {0},
};

/* Appends the prime powers of n to the triples, and returns their product as mathematics. */
static Phrase write_product(Recorder *rec, List *list, CellId n, PrimePowers powers)
{
    rec_cues(rec, cues);
    const bool negative = rec_sign(rec, n) < 0;
    Draft product = {0};
    rec_draft(rec, &product, negative ? "-1" : powers.count ? "" : "1");
    for (size_t i = 0; i < powers.count; i++) {
        const PrimePower *power = &powers.items[i];
        const CellId p = rec_found(
            rec, &power->prime,
            i ? "p: the next prime that divides {0}" : "p: the least prime that divides {0}", n);
        const CellId k =
            rec_found_small(rec, (int64_t)power->exponent, "k: how often {0} divides {1}", p, n);
        rec_draft(rec, &product, i || negative ? "*{0}" : "{0}", p);
        if (power->exponent > 1)
            rec_draft(rec, &product, "^{0}", k);
        rec_count_many(rec, PRIMES_FOUND, power->exponent, mpz_sizeinbase(&power->prime, 2));
        list->twos += rec_equals(rec, p, 2) ? (int64_t)power->exponent : 0;
        rec_append(rec, &list->triples, n);
        rec_append(rec, &list->triples, p);
        rec_append(rec, &list->triples, k);
    }
    return product.phrase;
}

static void explain(Recorder *rec, const List *list, CellId n, PrimePowers powers, CellId least)
{
    if (powers.count == 0) {
        rec_step(rec, LOOP, "No prime divides {0}: 1 is the product of no primes at all.", n);
    } else if (mpz_cmpabs(rec_value(rec, n), rec_value(rec, least)) == 0) {
        rec_step(rec, PRIME, "Only 1 and {0} divide {0}, so it is prime itself.", least);
    } else {
        const CellId rest = rec_let(rec, "n / p", n, least);
        const bool above = rec_sign(rec, rest) > 0 && rec_compare(rec, rest, list->first) >= 0;
        rec_step(rec, SPLIT,
                 above ? "The least prime in {0} is {1}, and ${0} = {1}*{2}$. The line for {2} "
                         "gives the rest."
                       : "The least prime in {0} is {1}, and ${0} = {1}*{2}$. The primes of {2} "
                         "are the rest.",
                 n, least, rest);
    }
}

static void add_line(Recorder *rec, List *list, mpz_srcptr value, mpz_ptr size)
{
    mpz_abs(size, value);
    const PrimePowers powers = prime_powers_of(rec, size, &list->effort);
    if (list->is_single && !prime_powers_suit_trial(powers))
        rec_refuse(rec, PROBLEM_INPUT,
                   "For one number, a list shows too little of the work, and tries primes only up "
                   "to 1,000,000. Try -m rho, or a range.");
    if (!powers.found)
        recorder_refuse_limit(rec, "8,000,000 operations for factorising");
    rec_iteration(rec);
    const CellId n = rec_given(rec, "n: the number to factorise", value);
    const size_t start = list->triples.count;
    const Phrase product = write_product(rec, list, n, powers);
    Draft line = {0};
    rec_draft(rec, &line, "{0} &= ", n);
    rec_draft_phrase(rec, &line, product);
    rec_line_phrase(rec, list->lines, line.phrase);
    if (list->is_single) {
        rec_draft(rec, &list->line, "${0} = ", n);
        rec_draft_phrase(rec, &list->line, product);
        rec_draft(rec, &list->line, "$");
    }
    list->bits += (int64_t)mpz_sizeinbase(size, 2) - 1;
    prime_powers_open(rec, n, powers);
    explain(rec, list, n, powers, powers.count ? list->triples.items[start + 1] : NO_CELL);
}

/* A list of one answers as the other methods do. */
static void finish_one(Recorder *rec, const List *list)
{
    CellList pairs = {0};
    for (size_t i = 0; i < list->triples.count; i++)
        if (i % TRIPLE)
            rec_append(rec, &pairs, list->triples.items[i]);
    rec_result(rec, "sign", rec_let(rec, "sign(N)", list->first));
    rec_result_list(rec, "factors", pairs.items, pairs.count, 2);
    Draft check = {0};
    rec_draft(rec, &check, "multiplying back, ");
    rec_draft_phrase(rec, &check, list->line.phrase);
    rec_check_phrase(rec, check.phrase);
    rec_answer_phrase(rec, RETURN, list->line.phrase);
}

/* Legendre's count: the twos in m! are m less the ones in its binary form. */
static void finish_range(Recorder *rec, const List *list, int64_t count)
{
    mpz_ptr before = rec_integer(rec);
    mpz_sub_ui(before, rec_value(rec, list->first), 1);
    const int64_t twos =
        count + (int64_t)mpz_popcount(before) - (int64_t)mpz_popcount(rec_value(rec, list->last));
    rec_check(rec, "the lines hold as many twos as Legendre's formula gives: ${0} = {1}$",
              rec_given_small(rec, "twos", list->twos), rec_given_small(rec, "twos", twos));
    int64_t primes = 0;
    for (size_t i = 0; i < list->triples.count; i += TRIPLE)
        primes += rec_compare(rec, list->triples.items[i], list->triples.items[i + 1]) == 0;
    rec_result_list(rec, "list", list->triples.items, list->triples.count, TRIPLE);
    rec_answer(rec, RETURN,
               "The numbers from {0} to {1} are factorised, and {2} of them {2|is|are} prime",
               list->first, list->last,
               rec_found_small(rec, primes, "count: the lines with a single prime"));
}

static void run(Recorder *rec, const Input *input)
{
    const bool is_range = input->numbers.count > 1;
    mpz_srcptr first = input_number(input, 0), last = input_number(input, is_range);
    if (mpz_sgn(first) == 0 && !is_range)
        rec_refuse(rec, PROBLEM_INPUT,
                   "Every prime divides 0, so it has no factorisation. Choose an N other than 0.");
    mpz_ptr n = rec_integer(rec), size = rec_integer(rec);
    mpz_sub(size, last, first);
    if (mpz_cmp_ui(size, MOST_NUMBERS) >= 0)
        recorder_refuse_limit(rec, "10,000 numbers");
    const int64_t count = mpz_get_si(size) + 1;
    List list = {.lines = rec_equations(rec, "rl", ""),
                 .is_single = !is_range,
                 .effort = {is_range ? 0 : LIMIT_EFFORT - EFFORT_FOR_ONE},
                 .first = rec_given(rec, "A: the first number", first),
                 .last = rec_given(rec, "B: the last number", last)};
    for (mpz_set(n, first); mpz_cmp(n, last) <= 0; mpz_add_ui(n, n, 1))
        add_line(rec, &list, n, size);

    const CellId most = rec_given_small(rec, "bound", list.bits);
    rec_bound(rec, PRIMES_FOUND, most, "at most {0}, or $log[2] n$ for each $n$", most);
    if (is_range)
        finish_range(rec, &list, count);
    else
        finish_one(rec, &list);
}

static const Answering answering = {.form = FORM_TABLE};

const Method factor_list = {
    .command = &factor_command,
    .name = "list",
    .stands_in = true,
    .answering = &answering,
    .title = "Factorisations",
    .summary = "every number of a range such as 2..21, a line each",
    .about = "Each line writes one number $n$ from $A$ to $B$ as a product of primes. Take out its "
             "least prime $p$. What is left, $n / p$, is smaller, so in a list that starts at 2 "
             "it has its line already.",
    .example = "2..15",
    .instead = "Try a shorter range, or one number with -m rho or -m fermat.",
    .draw = draw,
    .hand_bits = 7,
    .pseudocode =
        {
            [LOOP] = "for $n = A, …, B$",
            [PRIME] = "  $p ←$ the least prime in $n$",
            [SPLIT] = "  write $p$ and the primes of $n / p$",
            [RETURN] = "return the lines",
        },
    .counters = {{"prime factors", COST_DIVISION}},
    .run = run,
};
