/* What rsa takes: P Q E MESSAGE, or any of p q n e d m c that leave something to work out. */
#include "algorithms/cryptography/givens.h"
#include "algorithms/cryptography/rsa.h"
#include "algorithms/units/units.h"
#include "registry/answering.h"

enum { OPERANDS = 4 };

static void draw(Random *random, unsigned bits, Text *arguments)
{
    enum { FEWEST_BITS = 3, MOST_HALF_EXPONENT = 6 };
    mpz_t p, q, e, n, message;
    mpz_inits(p, q, e, n, message, NULL);
    bits = MAX(bits, FEWEST_BITS + 1);
    units_draw_prime(random, p, (unsigned)random_between(random, bits - 1, bits));
    do
        units_draw_prime(random, q, bits);
    while (mpz_cmp(p, q) == 0);
    mpz_mul(n, p, q);
    units_draw_residue(random, message, n);
    mpz_sub(e, n, p);
    mpz_sub(e, e, q);
    mpz_add_ui(e, e, 1);
    const uint64_t start = 2 * random_between(random, 1, MOST_HALF_EXPONENT) + 1;
    mpz_set_ui(e, rsa_usable_exponent(e, start));
    draw_value(p, arguments);
    draw_value(q, arguments);
    draw_value(e, arguments);
    draw_value(message, arguments);
    mpz_clears(p, q, e, n, message, NULL);
}

static bool is_sufficient(unsigned set, Problem *problem)
{
    const unsigned primes = GIVEN(RSA_P) | GIVEN(RSA_Q);
    if (!(set & GIVEN(RSA_N)) && (set & primes) != primes)
        return problem_set(problem, PROBLEM_INPUT,
                           "rsa needs the modulus n, or both primes, as in: rsa p=3 q=11 e=3 c=31");
    return set & (GIVEN(RSA_E) | GIVEN(RSA_D)) ||
           problem_set(problem, PROBLEM_INPUT,
                       "rsa needs the public exponent e or the private exponent d, as in: rsa n=33 "
                       "e=3");
}

static bool read_operands(Input *input, const Words *typed, Problem *problem)
{
    static const Givens givens = {.command = &rsa_command,
                                  .letters = "pqnedmc",
                                  .capitals = "PQNEDMC",
                                  .positional = RSA_POSITIONAL,
                                  .askable = GIVEN(RSA_D),
                                  .example = "p=3 q=11 e=3 c=31"};
    if (!givens_read(input, &givens, typed, problem) || !is_sufficient(givens_set(input), problem))
        return false;
    /* Only for encrypting with a public key is d not found anyway. */
    const bool encrypts =
        (givens_set(input) & ~GIVEN(RSA_C)) == (GIVEN(RSA_N) | GIVEN(RSA_E) | GIVEN(RSA_M));
    givens_show(input, &givens, encrypts ? givens_asked(input) : 0);
    return true;
}

static const Answering answering = {
    .form = FORM_PARTS,
    .ask = "the private key and the messages",
    .works_modulo = "@{n}",
    .parts = {{"n", " n N ", .optional = true},
              {"d", " d ", .unless_given = "d=", .modulus = "lcm(@{p}-1,@{q}-1); lcm(@1-1,@2-1)"},
              {"ciphertext", " c C ciphertext ", .unless_given = "c="},
              {"decrypted", " m M plaintext message ", .only_given = "c="}}};

const Command rsa_command = {
    .name = "rsa",
    .topic = "Cryptography",
    .summary = "RSA: make a key, encrypt and decrypt",
    .question =
        "Make the RSA key with primes @1 and @2 and exponent @3, then encrypt and decrypt @4",
    .asking = &rsa_asking,
    .answering = &answering,
    .operands = "P Q E MESSAGE",
    .least = OPERANDS,
    .most = OPERANDS,
    .example = "11 17 7 42",
    .read = read_operands,
    .draw = draw,
    .hand_bits = 4,
};
