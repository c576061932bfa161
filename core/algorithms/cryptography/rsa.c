/* Textbook RSA: n = P·Q for distinct primes, and E·d ≡ 1 modulo a multiple t of P − 1 and Q − 1.
 * By Fermat's theorem modulo each prime, (M^E)^d ≡ M (mod n) for every M, coprime to n or not. */
#include "algorithms/cryptography/rsa.h"

#include "algorithms/cryptography/keys.h"

enum { QUANTITY, RULE, VALUE };

static const Column columns[] = {[QUANTITY] = {"quantity", "`quantity`", .left = true},
                                 [RULE] = {"rule", "`rule`", .left = true},
                                 [VALUE] = {"value", "`value`"}};

uint64_t rsa_usable_exponent(mpz_srcptr t, uint64_t start)
{
    while (mpz_gcd_ui(NULL, t, start) != 1)
        start += 2;
    return start;
}

void rsa_require_inverse(Recorder *rec, char name, CellId exponent, CellId t)
{
    enum { LEAST_USEFUL = 3 };
    mpz_srcptr e = rec_value(rec, exponent);
    mpz_ptr common = rec_integer(rec);
    mpz_gcd(common, e, rec_value(rec, t));
    if (mpz_sgn(e) <= 0 || mpz_cmp_ui(common, 1) != 0)
        rec_refuse(rec, PROBLEM_INPUT,
                   "%c = %s %s. Choose a positive %c coprime to P − 1 and Q − 1, such as %" PRIu64
                   ".",
                   name, keys_excerpt(e).text,
                   mpz_sgn(e) <= 0 ? "is not positive"
                   : name == 'E' ? "shares a factor with (P − 1)(Q − 1), so it has no inverse d"
                                 : "shares a factor with (P − 1)(Q − 1), so it has no inverse E",
                   name, rsa_usable_exponent(rec_value(rec, t), LEAST_USEFUL));
}

void rsa_require_different(Recorder *rec, mpz_srcptr p, mpz_srcptr q)
{
    if (mpz_cmp(p, q) == 0)
        rec_refuse(rec, PROBLEM_INPUT,
                   "With P = Q, decryption can fail and a square root reveals the key. Choose two "
                   "different primes, as in: rsa 11 17 7 42");
}

PanelRef rsa_table(Recorder *rec, Phrase title)
{
    return rec_table_phrase(rec, columns, COUNT_OF(columns), title);
}

CellId rsa_row(Recorder *rec, PanelRef table, const char *quantity, const char *rule, CellId value)
{
    const RowRef row = rec_row(rec, table);
    rec_put(rec, row, QUANTITY, rec_words(rec, quantity));
    rec_put(rec, row, RULE, rec_words(rec, rule));
    return rec_put(rec, row, VALUE, value);
}

static const Cue cues[] = {
    {"n = P*Q", .ask = "the modulus $n$", .hint = "It is the product of the two primes."},
    {"d = E^(-1)", .ask = "the private key $d$", .hint = "It is the inverse of {0} modulo {1}."},
    {"c = M^E", .ask = "the ciphertext $c$",
     .hint = "Raise the message to the public exponent, modulo {2}."},
    {"c^d mod n", .ask = "the decrypted message",
     .hint = "Raise the ciphertext to the private key, modulo {2}."},
    {0},
};

static void make_and_use_key(Recorder *rec, const Input *input, const RsaPeriod *period)
{
    rec_cues(rec, cues);
    const CellId p = keys_prime(rec, input_number(input, RSA_P), "P: the first prime");
    const CellId q = keys_prime(rec, input_number(input, RSA_Q), "Q: the second prime");
    rsa_require_different(rec, rec_value(rec, p), rec_value(rec, q));
    const CellId e = rec_given(rec, "E: the public exponent", input_number(input, RSA_E));
    const CellId message = rec_given(rec, "M: the message", input_number(input, RSA_M));
    const PanelRef table =
        rsa_table(rec, PHRASE("$P = {0}$, $Q = {1}$, $E = {2}$, $M = {3}$", p, q, e, message));
    const CellId n = rsa_row(rec, table, "modulus", "$n = P*Q$", rec_let(rec, "n = P*Q", p, q));
    if (rec_sign(rec, message) < 0 || rec_compare(rec, message, n) >= 0)
        rec_refuse(rec, PROBLEM_INPUT,
                   "Decryption gives a number from 0 to P·Q − 1, so the message %s could not come "
                   "back. Choose a message in that range, or larger primes.",
                   keys_excerpt(rec_value(rec, message)).text);
    rec_step(rec, RSA_MODULUS,
             "The public key is the modulus $n = {0}$ with the exponent $E = {1}$. The primes stay "
             "secret.",
             n, e);

    rec_iteration(rec);
    const CellId t =
        rsa_row(rec, table, period->name, period->rule, rec_let(rec, period->formula, p, q));
    rsa_require_inverse(rec, 'E', e, t);
    if (period->opens_lcm)
        rec_opens(rec, "lcm {0}-1 {1}-1", p, q);
    rec_step(rec, RSA_PERIOD, period->sentence, t);

    rec_iteration(rec);
    const CellId d = rsa_row(rec, table, "private key", "$d = E^(-1) mod t$",
                             rec_any_residue(rec, rec_let(rec, "d = E^(-1) mod t", e, t)));
    rec_opens(rec, "inverse {0} {1}", e, t);
    rec_step(
        rec, RSA_KEY,
        "${0}*{1} ≡ 1 (mod {2})$, so raising to the power {1} will undo raising to the power {0}.",
        e, d, t);

    rec_iteration(rec);
    const CellId c = rsa_row(rec, table, "ciphertext", "$c = M^E mod n$",
                             rec_let(rec, "c = M^E mod n", message, e, n));
    size_t bits = keys_open_power(rec, RSA_MULTIPLICATIONS, message, e, n);
    rec_step(rec, RSA_ENCRYPT, "Anyone can encrypt {0} as {1}: it takes only the public key.",
             message, c);

    rec_iteration(rec);
    const CellId back =
        rsa_row(rec, table, "decrypted", "$c^d mod n$", rec_let(rec, "c^d mod n", c, d, n));
    bits += keys_open_power(rec, RSA_MULTIPLICATIONS, c, d, n);
    const bool is_unit = !mpz_divisible_p(rec_value(rec, message), rec_value(rec, p)) &&
                         !mpz_divisible_p(rec_value(rec, message), rec_value(rec, q));
    rec_step(rec, RSA_DECRYPT,
             is_unit ? "The private key {0} gets {1} back: by Fermat's little theorem, $c^d ≡ "
                       "M^(E*d) ≡ M$ modulo both primes."
                     : "The private key {0} gets {1} back, though {1} shares a prime with $n$: "
                       "modulo that prime, $M^(E*d)$ and $M$ are both 0.",
             d, back);

    const CellId most = rec_given_small(rec, "bound", 2 * (int64_t)bits);
    rec_bound(rec, RSA_MULTIPLICATIONS, most, "fewer than {0}, two for each bit of $E$ and $d$",
              most);
    rec_result(rec, "n", n);
    rec_result(rec, "d", d);
    rec_result(rec, "ciphertext", c);
    rec_result(rec, "decrypted", back);
    rec_check(rec, "the message came back: ${0} = {1}$", back, message);
    rec_answer(rec, RSA_DECRYPT,
               "With $n = {0}$ and $d = {1}$, {2} encrypts to {3} and decrypts to {4}", n, d,
               message, c, back);
}

void rsa_run(Recorder *rec, const Input *input, const RsaPeriod *period)
{
    if (givens_set(input) == RSA_POSITIONAL)
        make_and_use_key(rec, input, period);
    else
        rsa_complete(rec, input, period);
}
