#include "algorithms/primes/prime.h"
#include "registry/answering.h"

enum { LEAST_PRODUCT_BITS = 4, PRIME_TEST_ROUNDS = 25 };

/* An odd prime of exactly `bits` bits. */
void draw_prime(Random *random, mpz_ptr p, unsigned bits)
{
    do {
        random_bits(random, p, bits);
        mpz_setbit(p, 0);
    } while (!mpz_probab_prime_p(p, PRIME_TEST_ROUNDS));
}

/* As often a prime as an odd composite, so that the answer cannot be guessed. */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    mpz_t n, factor;
    mpz_inits(n, factor, NULL);
    if (bits < LEAST_PRODUCT_BITS || random_between(random, 0, 1)) {
        draw_prime(random, n, bits);
    } else {
        const unsigned part = (unsigned)random_between(random, 2, (bits + 1) / 2);
        draw_prime(random, factor, part);
        draw_prime(random, n, bits - part + 1);
        mpz_mul(n, n, factor);
    }
    draw_value(n, arguments);
    mpz_clears(n, factor, NULL);
}

/* A prime is the case in which no test can stop early. */
static void draw_for_growth(Random *random, unsigned bits, Text *arguments)
{
    mpz_t p;
    mpz_init(p);
    draw_prime(random, p, bits);
    draw_value(p, arguments);
    mpz_clear(p);
}

static const Scale scale = {"bits of a prime N", .smallest = 4, .largest = 64,
                            .draw = draw_for_growth};

static const Shape shapes[] = {
    {ASKS, "N prime.|composite; N not prime.; is|are prime.|composite; prime. or composite; "
           "compositeness; primality"},
    {GIVES, "N; testing|test with W; bases|witnesses W"},
    {GIVES, "witness K; K witness; K miller rabin witness; testing|test with K; $a = K$; $b = K$",
     "W = @K"},
    {GIVES, "base K; to base K", "W = @K; Y ?= 1"},
    {GIVES, "miller|rabin|fermat|pseudoprime|witness", "Y = 1"},
    {ALLOWS, "test|testing; probabl* prime; or composite; positive"},
    {0},
};

static const Asking asking = {
    .names = "isprime; is prime; primality; primality test",
    .slots = {{'N'},
              {'W', SLOT_NUMBERS, .optional = true, .before = "--witness "},
              HIDDEN_SLOT('Y', SLOT_NUMBER)},
    .shapes = shapes,
};

static const Answering answering = {
    .form = FORM_TRUTH, .ask = "whether it is prime or composite", .words = " prime composite "};

const Command prime_command = {
    .name = "prime",
    .topic = "Primes",
    .summary = "Whether N is prime",
    .question = "Decide whether @1 is prime",
    .asking = &asking,
    .answering = &answering,
    .operands = "N",
    .least = 1,
    .most = 1,
    .example = "59",
    .draw = draw,
    .scale = &scale,
    .hand_bits = 9,
};

void prime_count_power(Recorder *rec, unsigned counter, mpz_srcptr exponent, mpz_srcptr n)
{
    rec_count_many(rec, counter, mpz_sizeinbase(exponent, 2) + mpz_popcount(exponent) - 2,
                   mpz_sizeinbase(n, 2));
}

static void results(Recorder *rec, bool prime, bool proven)
{
    rec_result_truth(rec, "prime", prime);
    rec_result_truth(rec, "proven", proven);
}

CellId prime_start(Recorder *rec, const Input *input, unsigned line)
{
    const CellId n = rec_given(rec, "N: the number to test", input_number(input, 0));
    if (mpz_cmp_ui(rec_value(rec, n), 2) >= 0)
        return n;
    rec_line(rec, rec_conclusion(rec, rec_equations(rec, "", "")), "{0} < 2", n);
    rec_step(
        rec, line,
        "Only whole numbers from 2 up are called prime or composite, so there is nothing to test.");
    results(rec, false, true);
    rec_check(rec, "${0} < 2$, the first prime", n);
    rec_answer(rec, line, "{0} is neither prime nor composite", n);
    return NO_CELL;
}

void prime_proven(Recorder *rec, unsigned line, CellId n)
{
    results(rec, true, true);
    prime_check(rec, n);
    rec_answer(rec, line, "{0} is prime", n);
}

static void finish_by_factor(Recorder *rec, CellId n, CellId factor)
{
    results(rec, false, true);
    rec_check(rec, "${0} * {1} = {2}$", factor, rec_let(rec, "{0} / {1}", n, factor), n);
}

void prime_has_factor(Recorder *rec, unsigned line, CellId n, CellId factor)
{
    finish_by_factor(rec, n, factor);
    rec_answer(rec, line, "{0} is composite: {1} divides it", n, factor);
}

void prime_composite(Recorder *rec, unsigned line, CellId n, CellId factor)
{
    finish_by_factor(rec, n, factor);
    rec_answer(rec, line, "{0} is composite", n);
}

void prime_has_witness(Recorder *rec, unsigned line, CellId n, CellId a)
{
    results(rec, false, true);
    rec_check(rec, "${0}^{1} ≢ 1 (mod {2})$, which Fermat's little theorem forbids for a prime", a,
              rec_let(rec, "N - 1", n), n);
    rec_answer(rec, line, "{0} is composite: the base {1} is a witness", n, a);
}

static void draft_bases(Recorder *rec, Draft *answer, CellList bases)
{
    rec_draft(rec, answer, bases.count == 1 ? "base " : "bases ");
    for (size_t k = 0; k < bases.count; k++)
        rec_draft(rec, answer,
                  k == 0                ? "{0}"
                  : k + 1 < bases.count ? ", {0}"
                                        : " and {0}",
                  bases.items[k]);
}

void prime_fooled(Recorder *rec, unsigned line, CellId n, CellList bases)
{
    results(rec, true, false);
    rec_check(rec, "${0}^{1} ≡ 1 (mod {2})$, so this base fails to expose it", bases.items[0],
              rec_let(rec, "N - 1", n), n);
    Draft answer = {0};
    rec_draft(rec, &answer, "{0} is composite, yet passes as a probable prime to ", n);
    draft_bases(rec, &answer, bases);
    rec_answer_phrase(rec, line, answer.phrase);
}

void prime_probable(Recorder *rec, unsigned line, CellId n, CellList bases, bool name_bases)
{
    results(rec, true, false);
    rec_check(rec, "${0}^{1} ≡ 1 (mod {2})$, as for a prime and for a few composites",
              bases.items[0], rec_let(rec, "N - 1", n), n);
    Draft answer = {0};
    if (name_bases) {
        rec_draft(rec, &answer, "{0} is a probable prime to ", n);
        draft_bases(rec, &answer, bases);
    } else {
        rec_draft(rec, &answer, "{0} is probably prime: it passed {1} bases", n,
                  rec_given_small(rec, "bases", (int64_t)bases.count));
    }
    rec_draft(rec, &answer, ", which is not a proof");
    rec_answer_phrase(rec, line, answer.phrase);
}
