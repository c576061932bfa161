/* The Fermat test. A prime N has a^(N−1) ≡ 1 for every a that it does not divide, so any other
 * value proves N composite. Passing proves nothing: the result is the test's own verdict, and a
 * composite that has fooled it is pointed out beside that. */
#include "algorithms/primes/prime.h"

enum { START, LOOP, POWER, COMPOSITE, RETURN };
enum { A, X };
enum { MULTIPLICATIONS, POWERS };
/* The limits keep the longest run to about a second. */
enum { MOST_DIGITS = 1000, MOST_WITNESSES = 40, LARGEST_TRIAL = 1000000, PRIME_TEST_ROUNDS = 25 };

static const Column columns[] = {[A] = {"a", "a"}, [X] = {"x", "x = a^(N-1) mod N"}};
static const int64_t usual_bases[] = {2, 3, 5, 7};

typedef struct {
    CellId n, exponent, witness;
    PanelRef table;
    CellList passed;
    int64_t tried;
} Test;

/* Korselt's criterion for a composite n: no prime p divides it twice, and each p − 1 divides n − 1.
 * False also when trial division cannot find the primes. */
static bool known_carmichael(Recorder *rec, const Test *test)
{
    mpz_srcptr exponent = rec_value(rec, test->exponent);
    mpz_ptr rest = rec_integer(rec);
    mpz_set(rest, rec_value(rec, test->n));
    for (uint64_t p = 2; p <= LARGEST_TRIAL && mpz_cmp_ui(rest, p) > 0; p++) {
        if (!mpz_divisible_ui_p(rest, p))
            continue;
        mpz_divexact_ui(rest, rest, p);
        if (mpz_divisible_ui_p(rest, p) || !mpz_divisible_ui_p(exponent, p - 1))
            return false;
    }
    if (!mpz_probab_prime_p(rest, PRIME_TEST_ROUNDS))
        return false;
    mpz_sub_ui(rest, rest, 1);
    return mpz_divisible_p(exponent, rest);
}

static void try_base(Recorder *rec, Test *test, CellId base)
{
    rec_iteration(rec);
    const RowRef row = rec_row(rec, test->table);
    const CellId a = rec_put(rec, row, A, base), n = test->n;
    if (mpz_divisible_p(rec_value(rec, a), rec_value(rec, n))) {
        rec_note(rec, row, "proves nothing");
        rec_step(rec, LOOP,
                 "{0} is a multiple of {1}, so the theorem says nothing about it. Skip this base.",
                 a, n);
        return;
    }
    const CellId x = rec_residue(rec, rec_set(rec, row, X, "x = a^e mod N", a, test->exponent, n));
    prime_count_power(rec, MULTIPLICATIONS, rec_value(rec, test->exponent), rec_value(rec, n));
    rec_count(rec, POWERS, a, NO_CELL);
    test->tried++;
    rec_opens(rec, "power {0} {1} --mod {2}", a, test->exponent, n);
    if (rec_equals(rec, x, 1)) {
        rec_note(rec, row, "passes");
        rec_step(rec, POWER, "The power is 1, as it must be for a prime. {0} passes base {1}.", n,
                 a);
        rec_append(rec, &test->passed, a);
        return;
    }
    test->witness = a;
    rec_mark(rec, x, MARK_ANSWER);
    rec_note(rec, row, "not 1: fails");
    mpz_ptr common = rec_integer(rec);
    mpz_gcd(common, rec_value(rec, a), rec_value(rec, n));
    rec_step(rec, COMPOSITE,
             mpz_cmp_ui(common, 1) == 0 ? "A prime would have given 1, not {0}. So {1} is "
                                          "composite, though we have no factor of it."
             : known_carmichael(rec, test)
                 ? "{0} is not 1, so {1} is composite. The base {2} shares a factor with it, which "
                   "is the only way a Carmichael number fails."
                 : "{0} is not 1, so {1} is composite. The base {2} shares a factor with it, so no "
                   "power of {2} could be 1.",
             x, n, a);
}

static void finish_passed(Recorder *rec, const Test *test)
{
    rec_iteration(rec);
    if (mpz_probab_prime_p(rec_value(rec, test->n), PRIME_TEST_ROUNDS)) {
        rec_step(rec, RETURN,
                 "No base was a witness. That is not proof: a Carmichael number, such as 561, is "
                 "composite and passes every base coprime to it.");
        prime_probable(rec, RETURN, test->n, test->passed, true);
        return;
    }
    const bool carmichael = known_carmichael(rec, test);
    rec_line(rec, rec_conclusion(rec, rec_equations(rec, "", "")),
             carmichael ? "`Fooled: `{0}` is a Carmichael number`" : "`Fooled: `{0}` is composite`",
             test->n);
    rec_opens(rec, "prime {0} -m miller-rabin", test->n);
    rec_step(rec, RETURN,
             carmichael ? "Yet {0} is composite, as Miller–Rabin shows. It is a Carmichael number: "
                          "it passes every base coprime to it."
                        : "Yet {0} is composite, as Miller–Rabin shows. It is a pseudoprime to "
                          "each base that was tried.",
             test->n);
    prime_fooled(rec, RETURN, test->n, test->passed);
}

static void run(Recorder *rec, const Input *input)
{
    Test test = {.n = prime_start(rec, input, START)};
    if (test.n == NO_CELL)
        return;
    const Numbers *witnesses = &input->options[OPTION_WITNESS];
    if (digits_count(rec_value(rec, test.n), DECIMAL) > MOST_DIGITS)
        rec_refuse(rec, PROBLEM_LIMIT,
                   "The Fermat test takes an N of up to 1,000 digits. For a larger one, -m odd can "
                   "still find a small factor.");
    if (witnesses->count > MOST_WITNESSES)
        rec_refuse(rec, PROBLEM_LIMIT, "--witness takes up to %d bases. Give fewer.",
                   MOST_WITNESSES);

    test.exponent = rec_let(rec, "e = N - 1", test.n);
    rec_line(rec, rec_equations(rec, "", ""), "e = N - 1 = {0}", test.exponent);
    rec_step(rec, START,
             "If {0} is prime, Fermat's little theorem gives $a^{1} ≡ 1 (mod {0})$ for every $a$ "
             "that it does not divide.",
             test.n, test.exponent);
    test.table = rec_table(rec, columns, "");
    for (size_t k = 0; k < witnesses->count && test.witness == NO_CELL; k++)
        try_base(rec, &test,
                 rec_given(rec, "a: a base given with --witness", &witnesses->items[k]));
    if (test.passed.count == 0)
        for (size_t k = 0; k < COUNT_OF(usual_bases) && test.witness == NO_CELL; k++)
            try_base(rec, &test,
                     rec_given_small(rec, "a: the next prime, as a base", usual_bases[k]));

    const CellId most = rec_given_small(
        rec, "bound", 2 * test.tried * ((int64_t)mpz_sizeinbase(rec_value(rec, test.n), 2) - 1));
    rec_bound(rec, MULTIPLICATIONS, most, "at most {0}, which is $2*floor(log[2] N)$ for each base",
              most);
    if (test.witness != NO_CELL) {
        prime_has_witness(rec, COMPOSITE, test.n, test.witness);
        return;
    }
    finish_passed(rec, &test);
}

const Method prime_fermat = {
    .command = &prime_command,
    .name = "fermat",
    .names = "fermat test; fermat primality test; pseudoprime",
    .words = "fermat; fermat little",
    .title = "Fermat test",
    .summary = "is a^(N−1) ≡ 1 for each base? Carmichael numbers fool it",
    .about = "Modulo a prime $N$, $a^(N-1)$ is 1 unless $N$ divides $a$. Each row tries one base "
             "$a$. Any other value proves that $N$ is composite, but a column of ones does not "
             "prove that it is prime.",
    .example = "341",
    .options = TAKES(OPTION_WITNESS),
    .hand_bits = 6,
    .pseudocode =
        {
            [START] = "$e ← N - 1$",
            [LOOP] = "for each base $a$, $N ∤ a$",
            [POWER] = "  $x ← a^e mod N$",
            [COMPOSITE] = "  if $x ≠ 1$, composite",
            [RETURN] = "return probably prime",
        },
    .counters = {{"multiplications", COST_PRODUCT}, {"powers", COST_LINEAR}},
    .run = run,
};
