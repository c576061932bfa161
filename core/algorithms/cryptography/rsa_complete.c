/* RSA from whichever of P, Q, n, E, d, M and c are given. The primes give t, and t gives either
 * exponent from the other; n is factorised only if an exponent that is wanted needs that. */
#include "algorithms/cryptography/keys.h"
#include "algorithms/cryptography/rsa.h"
#include "algorithms/primes/prime_powers.h"
#include "algorithms/units/units.h"

typedef struct {
    CellId p, q, n, e, d, m, c; /* NO_CELL until known */
    CellId decrypted;
    PrimePowers primes; /* of an n that was given alone */
    PanelRef table;
    size_t bits; /* of the exponents used */
} Rsa;

static CellId take(Recorder *rec, const Input *input, size_t place, Draft *title)
{
    static const struct {
        const char *name, *shown;
    } givens[RSA_GIVENS] = {
        [RSA_P] = {"P: the first prime", "$P = {0}$"},
        [RSA_Q] = {"Q: the second prime", "$Q = {0}$"},
        [RSA_N] = {"n: the modulus", "$n = {0}$"},
        [RSA_E] = {"E: the public exponent", "$E = {0}$"},
        [RSA_D] = {"d: the private exponent", "$d = {0}$"},
        [RSA_M] = {"M: the message", "$M = {0}$"},
        [RSA_C] = {"c: the ciphertext", "$c = {0}$"},
    };
    mpz_srcptr value = given_value(input, place);
    if (!value)
        return NO_CELL;
    const CellId cell = place <= RSA_Q ? keys_prime(rec, value, givens[place].name)
                                       : rec_given(rec, givens[place].name, value);
    if (place < RSA_M && mpz_sgn(value) <= 0)
        rec_refuse(rec, PROBLEM_INPUT, "%c = %s is not positive. Choose a positive one.",
                   givens[place].name[0], keys_excerpt(value).text);
    rec_draft(rec, title, title->length ? ", " : "");
    rec_draft(rec, title, givens[place].shown, cell);
    return cell;
}

static void multiply_primes(Recorder *rec, Rsa *rsa)
{
    rsa_require_different(rec, rec_value(rec, rsa->p), rec_value(rec, rsa->q));
    const CellId n = rec_let(rec, "n = P*Q", rsa->p, rsa->q);
    if (rsa->n != NO_CELL && rec_compare(rec, n, rsa->n) != 0)
        rec_refuse(rec, PROBLEM_INPUT,
                   "p·q is %s, but n is given as %s. Correct it, or leave n out.",
                   keys_excerpt(rec_value(rec, n)).text, keys_excerpt(rec_value(rec, rsa->n)).text);
    rsa->n = rsa_row(rec, rsa->table, "modulus", "$n = P*Q$", n);
    rec_step(rec, RSA_MODULUS, "The modulus {0} is public. The primes {1} and {2} stay secret.",
             rsa->n, rsa->p, rsa->q);
}

static void divide_modulus(Recorder *rec, Rsa *rsa)
{
    const bool has_p = rsa->p != NO_CELL;
    const CellId known = has_p ? rsa->p : rsa->q;
    mpz_ptr other = rec_integer(rec), remainder = rec_integer(rec);
    mpz_fdiv_qr(other, remainder, rec_value(rec, rsa->n), rec_value(rec, known));
    if (mpz_sgn(remainder) != 0 || !units_is_prime(other))
        rec_refuse(rec, PROBLEM_INPUT, "n = %s is not %s times a prime. Correct one of the two.",
                   keys_excerpt(rec_value(rec, rsa->n)).text,
                   keys_excerpt(rec_value(rec, known)).text);
    rsa_require_different(rec, other, rec_value(rec, known));
    const CellId found =
        rsa_row(rec, rsa->table, "other prime", has_p ? "$Q = n / P$" : "$P = n / Q$",
                rec_let(rec, has_p ? "Q = n / P" : "P = n / Q", rsa->n, known));
    *(has_p ? &rsa->q : &rsa->p) = found;
    rec_step(rec, RSA_FACTORISE, "{0} is the product of two primes, so {1} gives the other away.",
             rsa->n, known);
}

/* Even where its primes are not needed, a number that is plainly no modulus is refused. */
static void examine_modulus(Recorder *rec, Rsa *rsa)
{
    rsa->primes = prime_powers_of(rec, rec_value(rec, rsa->n), &(Effort){0});
    const PrimePower *primes = rsa->primes.items;
    if (rsa->primes.found &&
        (rsa->primes.count != 2 || primes[0].exponent > 1 || primes[1].exponent > 1))
        rec_refuse(rec, PROBLEM_INPUT,
                   "n = %s is not the product of two different primes, so it is no RSA modulus. "
                   "'numtrace factor' shows why.",
                   keys_excerpt(rec_value(rec, rsa->n)).text);
}

static void factorise_modulus(Recorder *rec, Rsa *rsa)
{
    if (!rsa->primes.found)
        rec_refuse(
            rec, PROBLEM_LIMIT,
            "Factorising n would pass the limit of 8,000,000 operations, which is what "
            "keeps RSA safe. Give p or q too; factor -m fermat finds them if they are close.");
    rsa->p = rsa_row(
        rec, rsa->table, "first prime", "$P ∣ n$",
        rec_found(rec, &rsa->primes.items[0].prime, "P: the least prime that divides {0}", rsa->n));
    prime_powers_open(rec, rsa->n, rsa->primes);
    rec_step(rec, RSA_FACTORISE,
             "The other exponent needs the primes of {0}, and the smaller is {1}. A real modulus "
             "is far too large to factorise.",
             rsa->n, rsa->p);
    rsa->q = rsa_row(rec, rsa->table, "second prime", "$Q = n / P$",
                     rec_let(rec, "Q = n / P", rsa->n, rsa->p));
    rec_step(rec, RSA_FACTORISE, "So ${0} = {1}*{2}$, and the key's secret is out.", rsa->n, rsa->p,
             rsa->q);
}

/* E·d ≡ 1 modulo each prime less 1. Where those are out of reach, a few messages must come back. */
static bool exponents_agree(Recorder *rec, const Rsa *rsa)
{
    enum { LAST_TRIED = 3 };
    mpz_ptr product = rec_integer(rec), work = rec_integer(rec);
    mpz_mul(product, rec_value(rec, rsa->e), rec_value(rec, rsa->d));
    bool agree = true;
    if (rsa->p == NO_CELL && !rsa->primes.found) {
        for (uint64_t m = 2; agree && m <= LAST_TRIED; m++) {
            mpz_set_ui(work, m);
            mpz_powm(work, work, product, rec_value(rec, rsa->n));
            agree = mpz_cmp_ui(work, m) == 0;
        }
        return agree;
    }
    mpz_sub_ui(product, product, 1);
    for (size_t i = 0; i < 2; i++) {
        mpz_sub_ui(work,
                   rsa->p == NO_CELL ? &rsa->primes.items[i].prime
                                     : rec_value(rec, i ? rsa->q : rsa->p),
                   1);
        agree &= mpz_divisible_p(product, work) != 0;
    }
    return agree;
}

static CellId find_period(Recorder *rec, const Rsa *rsa, const RsaPeriod *period)
{
    rec_iteration(rec);
    const CellId t = rsa_row(rec, rsa->table, period->name, period->rule,
                             rec_let(rec, period->formula, rsa->p, rsa->q));
    if (period->opens_lcm)
        rec_opens(rec, "lcm {0}-1 {1}-1", rsa->p, rsa->q);
    rec_step(rec, RSA_PERIOD, period->sentence, t);
    return t;
}

static const Cue cues[] = {
    {"d = E^(-1)", .ask = "the private key $d$", .hint = "It is the inverse of {0} modulo {1}."},
    {"c = M^E", .ask = "the ciphertext $c$",
     .hint = "Raise the message to the public exponent, modulo {2}."},
    {"E = d^(-1)", .ask = "the public exponent $E$",
     .hint = "It is the inverse of {0} modulo {1}."},
    {"M = c^d", .ask = "the message $M$",
     .hint = "Raise the ciphertext to the private key, modulo {2}."},
    {0},
};

static void find_other_exponent(Recorder *rec, Rsa *rsa, CellId t)
{
    rec_cues(rec, cues);
    const bool has_e = rsa->e != NO_CELL;
    const CellId known = has_e ? rsa->e : rsa->d;
    rsa_require_inverse(rec, has_e ? 'E' : 'd', known, t);
    rec_iteration(rec);
    if (has_e)
        rsa->d = rsa_row(rec, rsa->table, "private key", "$d = E^(-1) mod t$",
                         rec_any_residue(rec, rec_let(rec, "d = E^(-1) mod t", known, t)));
    else
        rsa->e = rsa_row(rec, rsa->table, "public key", "$E = d^(-1) mod t$",
                         rec_any_residue(rec, rec_let(rec, "E = d^(-1) mod t", known, t)));
    rec_opens(rec, "inverse {0} {1}", known, t);
    rec_step(
        rec, RSA_KEY,
        "${0}*{1} ≡ 1 (mod {2})$, so raising to the power {1} will undo raising to the power {0}.",
        rsa->e, rsa->d, t);
}

static void require_residue(Recorder *rec, const Rsa *rsa, CellId value, const char *name)
{
    if (value != NO_CELL && (rec_sign(rec, value) < 0 || rec_compare(rec, value, rsa->n) >= 0))
        rec_refuse(rec, PROBLEM_INPUT,
                   "A %s lies from 0 to n − 1, and %s does not. Choose one in that range, or a "
                   "larger modulus.",
                   name, keys_excerpt(rec_value(rec, value)).text);
}

static void encrypt(Recorder *rec, Rsa *rsa)
{
    rec_cues(rec, cues);
    rec_iteration(rec);
    const CellId c = rec_let(rec, "c = M^E mod n", rsa->m, rsa->e, rsa->n);
    if (rsa->c != NO_CELL && rec_compare(rec, c, rsa->c) != 0)
        rec_refuse(rec, PROBLEM_INPUT,
                   "m encrypts to %s, but c is given as %s. Give m to encrypt, or c to decrypt.",
                   keys_excerpt(rec_value(rec, c)).text, keys_excerpt(rec_value(rec, rsa->c)).text);
    rsa->c = rsa_row(rec, rsa->table, "ciphertext", "$c = M^E mod n$", c);
    rsa->bits += keys_open_power(rec, RSA_MULTIPLICATIONS, rsa->m, rsa->e, rsa->n);
    rec_step(rec, RSA_ENCRYPT, "Anyone can encrypt {0} as {1}: it takes only the public key.",
             rsa->m, rsa->c);
}

static void decrypt(Recorder *rec, Rsa *rsa)
{
    rec_cues(rec, cues);
    rec_iteration(rec);
    rsa->decrypted = rsa_row(rec, rsa->table, "decrypted", "$M = c^d mod n$",
                             rec_let(rec, "M = c^d mod n", rsa->c, rsa->d, rsa->n));
    rsa->bits += keys_open_power(rec, RSA_MULTIPLICATIONS, rsa->c, rsa->d, rsa->n);
    rec_step(rec, RSA_DECRYPT,
             "The private exponent {0} undoes the public one, so the message behind {1} is {2}.",
             rsa->d, rsa->c, rsa->decrypted);
}

/* For a lone power, from `from` to `to`: the other exponent if the primes can be had, and otherwise
 * the power again in two parts. */
static void check_lone_power(Recorder *rec, const Rsa *rsa, CellId from, CellId exponent, CellId to)
{
    if (!rsa->primes.found) {
        const CellId half = rec_let(rec, "floor(k / 2)", exponent);
        rec_check(rec, "in two parts, ${0}^{1}*{0}^{2} ≡ {3} (mod {4})$", from, half,
                  rec_let(rec, "k - h", exponent, half), to, rsa->n);
        return;
    }
    const CellId p = rec_given(rec, "P: the first prime", &rsa->primes.items[0].prime);
    const CellId q = rec_given(rec, "Q: the second prime", &rsa->primes.items[1].prime);
    const CellId t = rec_let(rec, "t = (P - 1)*(Q - 1)", p, q);
    rsa_require_inverse(rec, exponent == rsa->e ? 'E' : 'd', exponent, t);
    rec_check(rec, "${0}*{1}$ gives the other exponent, {2}, and ${3}^{2} ≡ {4} (mod {5})$", p, q,
              rec_let(rec, "k^(-1) mod t", exponent, t), to, from, rsa->n);
}

static void check(Recorder *rec, const Rsa *rsa)
{
    if (rsa->d == NO_CELL)
        check_lone_power(rec, rsa, rsa->m, rsa->e, rsa->c);
    else if (rsa->e == NO_CELL)
        check_lone_power(rec, rsa, rsa->c, rsa->d, rsa->decrypted);
    else if (rsa->m != NO_CELL)
        rec_check(rec, "the message came back: ${0} = {1}$", rsa->decrypted, rsa->m);
    else if (rsa->c != NO_CELL)
        rec_check(rec, "encrypting it again, ${0}^{1} ≡ {2} (mod {3})$", rsa->decrypted, rsa->e,
                  rsa->c, rsa->n);
    else
        rec_check(rec, "the message 2 encrypts to {0}, and ${0}^{1} ≡ 2 (mod {2})$",
                  rec_let(rec, "2^E mod n", rsa->e, rsa->n), rsa->d, rsa->n);
}

static void finish(Recorder *rec, const Rsa *rsa)
{
    check(rec, rsa);
    const CellId most = rec_given_small(rec, "bound", 2 * (int64_t)rsa->bits);
    rec_bound(rec, RSA_MULTIPLICATIONS, most,
              rsa->bits ? "fewer than {0}, two for each bit of an exponent"
                        : "making a key takes no powers",
              most);
    rec_result(rec, "n", rsa->n);
    rec_result(rec, "d", rsa->d);
    rec_result(rec, "ciphertext", rsa->c);
    rec_result(rec, "decrypted", rsa->decrypted);
    rec_result(rec, "p", rsa->p);
    rec_result(rec, "q", rsa->q);
    rec_result(rec, "e", rsa->e);
    if (rsa->c == NO_CELL)
        rec_answer(rec, RSA_KEY,
                   "With $n = {0}$, the public exponent is $E = {1}$ and the private is $d = {2}$",
                   rsa->n, rsa->e, rsa->d);
    else if (rsa->d == NO_CELL)
        rec_answer(rec, RSA_ENCRYPT, "With $n = {0}$ and $E = {1}$, {2} encrypts to {3}", rsa->n,
                   rsa->e, rsa->m, rsa->c);
    else if (rsa->m == NO_CELL)
        rec_answer(rec, RSA_DECRYPT, "With $n = {0}$ and $d = {1}$, {2} decrypts to {3}", rsa->n,
                   rsa->d, rsa->c, rsa->decrypted);
    else
        rec_answer(rec, RSA_DECRYPT,
                   "With $n = {0}$ and $d = {1}$, {2} encrypts to {3} and decrypts to {4}", rsa->n,
                   rsa->d, rsa->m, rsa->c, rsa->decrypted);
}

/* Whether the one exponent that is given does all that is asked. */
static bool is_lone_power(const Rsa *rsa, const Input *input)
{
    return rsa->e != NO_CELL ? rsa->m != NO_CELL && !givens_asked(input)
                             : rsa->m == NO_CELL && rsa->c != NO_CELL;
}

static void find_primes(Recorder *rec, Rsa *rsa, const Input *input)
{
    if (rsa->n != NO_CELL &&
        mpz_sizeinbase(rec_value(rec, rsa->n), 2) > UINT64_C(2) * UNITS_PRIME_BITS)
        rec_refuse(rec, PROBLEM_LIMIT, "n may have at most %d bits. Choose a smaller modulus.",
                   2 * UNITS_PRIME_BITS);
    if (rsa->p != NO_CELL && rsa->q != NO_CELL) {
        multiply_primes(rec, rsa);
    } else if (rsa->p != NO_CELL || rsa->q != NO_CELL) {
        divide_modulus(rec, rsa);
    } else {
        examine_modulus(rec, rsa);
        const bool has_both = rsa->e != NO_CELL && rsa->d != NO_CELL;
        if (has_both ? rsa->m == NO_CELL && rsa->c == NO_CELL : !is_lone_power(rsa, input))
            factorise_modulus(rec, rsa);
    }
}

void rsa_complete(Recorder *rec, const Input *input, const RsaPeriod *period)
{
    Rsa rsa = {0};
    Draft title = {0};
    CellId *const cells[RSA_GIVENS] = {&rsa.p, &rsa.q, &rsa.n, &rsa.e, &rsa.d, &rsa.m, &rsa.c};
    for (size_t place = 0; place < RSA_GIVENS; place++)
        *cells[place] = take(rec, input, place, &title);
    rsa.table = rsa_table(rec, title.phrase);

    find_primes(rec, &rsa, input);
    require_residue(rec, &rsa, rsa.m, "message");
    require_residue(rec, &rsa, rsa.c, "ciphertext");
    const bool has_both = rsa.e != NO_CELL && rsa.d != NO_CELL;
    if (has_both && !exponents_agree(rec, &rsa))
        rec_refuse(rec, PROBLEM_INPUT,
                   "d does not undo e, since e·d is not 1 modulo both p − 1 and q − 1. Leave one "
                   "of the two out, and it is worked out.");
    if (rsa.p != NO_CELL) {
        const CellId t = find_period(rec, &rsa, period);
        if (!has_both)
            find_other_exponent(rec, &rsa, t);
    }
    if (rsa.m != NO_CELL)
        encrypt(rec, &rsa);
    if (rsa.c != NO_CELL && rsa.d != NO_CELL)
        decrypt(rec, &rsa);
    finish(rec, &rsa);
}
