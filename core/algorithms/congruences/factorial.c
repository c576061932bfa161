/* n! is 0 modulo m once its factors hold every prime of m often enough. For a prime p, Wilson's
 * theorem gives (p − 1)! ≡ −1, and the factors from n + 1 to p − 1 are −d, …, −1, where
 * d = p − 1 − n. So n! costs d multiplications and an inverse, if that is fewer than n. */
#include "algorithms/congruences/factorial.h"

enum { MOST_SPELT = 6, MOST_FACTORS = 2000000 };

/* By Legendre's formula, p is in n! ⌊n/p⌋ + ⌊n/p²⌋ + … times. */
static bool divides_factorial(Recorder *rec, Modulus modulus, mpz_srcptr n)
{
    mpz_ptr rest = rec_integer(rec), times = rec_integer(rec);
    for (const ModulusPart *part = modulus.parts; part < modulus.parts + modulus.count; part++) {
        mpz_set_ui(times, 0);
        for (mpz_set(rest, n); mpz_cmp_ui(times, part->exponent) < 0; mpz_add(times, times, rest)) {
            mpz_fdiv_q(rest, rest, part->prime);
            if (mpz_sgn(rest) == 0)
                return false;
        }
    }
    return true;
}

static const Cue cues[] = {
    {"v: 0, because {0} divides", .ask = "${1}!$ modulo {0}",
     .hint = "Look for the factors of {0} among 1 to {1}."},
    {"y = {0}^(-1)", .ask = "the inverse of {0} modulo {1}",
     .hint = "Look for a number whose product with {0} is 1 more than a multiple of {1}."},
    {"v = -1 mod p", .ask = "$({0} - 1)!$ modulo {0}",
     .hint = "{0} is prime, so Wilson's theorem gives it."},
    {"n + 1", .when = ASK_NEVER},
    {0},
};

/* With no factors of m at hand, m ≤ n. */
static CellId vanish(Board *board, CellId n, CellId m, const Modulus *modulus, unsigned line)
{
    Recorder *rec = board->rec;
    rec_cues(rec, cues);
    const CellId zero = rec_found_small(rec, 0, "v: 0, because {0} divides ${1}!$", m, n);
    Draft sentence = {0}, check = {0};
    board_line(board, "multiple", "{0}! ≡ {1} (mod {2})", n, zero, m);
    if (modulus) {
        rec_draft(rec, &sentence, "${0} = ", m);
        rec_draft(rec, &check, "${0} = ", m);
        modulus_draft(rec, &sentence, *modulus);
        modulus_draft(rec, &check, *modulus);
        rec_draft(rec, &sentence,
                  "$, and the numbers from 1 to {0} hold each of those primes at least that often.",
                  n);
        rec_draft(rec, &check, "$");
    } else {
        rec_draft(rec, &sentence, "{0} is itself one of the factors of ${1}!$, so it divides it.",
                  m, n);
        rec_draft(rec, &check, "${0} ≤ {1}$", m, n);
    }
    rec_step_phrase(rec, line, sentence.phrase);
    board->check = board->check.text ? board->check : check.phrase;
    return zero;
}

/* 1·2·…·count modulo m, or the same of −1, −2, …. A short product is appended to `spelt`. */
static CellId multiply_out(Board *board, CellId count, bool negative, CellId m, Draft *spelt)
{
    Recorder *rec = board->rec;
    if (mpz_cmp_ui(rec_value(rec, count), MOST_FACTORS) > 0)
        rec_refuse(
            rec, PROBLEM_LIMIT,
            "This factorial passes the limit of 2,000,000 factors to multiply out. It can be "
            "larger only if the modulus divides it, or is a prime that little above it. Try "
            "a smaller one, or -m split for a modulus with several primes.");
    const int64_t last = rec_small(rec, count);
    const uint64_t products = (uint64_t)MAX(last - 1, 0);
    board_spend(board, products * mpz_size(rec_value(rec, m)));
    board_count(board, products, products, m);
    if (last >= 1 && last <= MOST_SPELT) {
        Draft formula = {0};
        for (int64_t k = last; k >= 1; k--)
            rec_draft(rec, spelt, k < last ? "*{0}" : "{0}",
                      rec_given_small(rec, "k: a factor", negative ? -k : k));
        rec_draft(rec, &formula, "v = ");
        rec_draft_phrase(rec, &formula, spelt->phrase);
        rec_draft(rec, &formula, " mod {0}", m);
        return rec_residue(rec, rec_let_phrase(rec, formula.phrase));
    }
    mpz_ptr product = rec_integer(rec);
    mpz_set_ui(product, 1);
    for (int64_t k = 1; k <= last; k++) {
        mpz_mul_si(product, product, negative ? -k : k);
        mpz_mod(product, product, rec_value(rec, m));
    }
    return rec_found(rec, product,
                     negative ? "v: the product of $-1$ to $-{0}$, reduced modulo {1} each time"
                              : "v: the product of 1 to {0}, reduced modulo {1} each time",
                     count, m);
}

static CellId by_wilson(Board *board, CellId n, CellId p, unsigned line)
{
    Recorder *rec = board->rec;
    rec_cues(rec, cues);
    const CellId top = rec_let(rec, "p - 1", p);
    const bool whole = rec_compare(rec, n, top) == 0;
    Draft spelt = {0}, rest = {0}, check = {0};
    board_line(board, "Wilson", "{0}! ≡ -1 (mod {1})", top, p);
    rec_opens(rec, "prime {0}", p);
    rec_step(rec, line,
             "{0} is prime, so Wilson's theorem applies: in ${1}!$ each factor cancels with its "
             "inverse, except 1 and ${1} ≡ -1$.",
             p, top);
    if (whole) {
        const CellId value = rec_residue(rec, rec_let(rec, "v = -1 mod p", p));
        board_line(board, "factorial", "{0}! ≡ {1} (mod {2})", n, value, p);
        rec_step(rec, line, "Adding {0} to $-1$ gives the remainder, {1}.", p, value);
        rec_draft(rec, &check, "${0} ∣ {1} + 1$", p, value);
        board->check = check.phrase;
        return value;
    }
    const CellId d = rec_let(rec, "d = {0} - {1}", top, n), next = rec_let(rec, "n + 1", n);
    const CellId tail = multiply_out(board, d, true, p, &spelt);
    rec_draft(rec, &rest,
              rec_equals(rec, d, 1)   ? "{0} ≡ "
              : rec_equals(rec, d, 2) ? "{0}*{1} ≡ "
                                      : "{0} ⋯ {1} ≡ ",
              next, top);
    rec_draft_phrase(rec, &rest, spelt.length ? spelt.phrase : PHRASE("(-{0}) ⋯ (-1)", d));
    rec_draft(rec, &rest, " ≡ {0}", tail);
    board_line_phrase(board, "the rest", rest.phrase);
    rec_step(rec, line,
             "${0}!$ is ${1}!$ times {2} more {2|factor|factors}. Taking {3} from each makes it "
             "small, and the product leaves {4}.",
             top, n, d, p, tail);
    board_line(board, "so", "{0}! * {1} ≡ -1 (mod {2})", n, tail, p);
    const CellId y = rec_any_residue(rec, rec_let(rec, "y = {0}^(-1) mod {1}", tail, p));
    board_line(board, "inverse", "{0}*{1} ≡ 1 (mod {2})", tail, y, p);
    rec_opens(rec, "inverse {0} {1}", tail, p);
    rec_step(rec, line, "To get ${0}!$ alone, undo the factor {1}. Its inverse is {2}.", n, tail,
             y);
    const CellId value = rec_residue(rec, rec_let(rec, "v = -y mod p", y, p));
    board_line(board, "factorial", "{0}! ≡ -{1} ≡ {2} (mod {3})", n, y, value, p);
    rec_step(rec, line, "Multiply both sides by {0}. That leaves ${1}!$ on the left.", y, n);
    rec_draft(rec, &check, "multiplying back, ${0}*{1} ≡ -1 (mod {2})$", value, tail, p);
    board->check = check.phrase;
    return value;
}

CellId factorial_modulo(Board *board, CellId n, CellId m, unsigned first)
{
    Recorder *rec = board->rec;
    if (rec_compare(rec, m, n) <= 0)
        return vanish(board, n, m, NULL, first + FACTORIAL_ZERO);
    Modulus modulus;
    if (modulus_try(board, m, &modulus) && modulus.count) {
        if (divides_factorial(rec, modulus, rec_value(rec, n)))
            return vanish(board, n, m, &modulus, first + FACTORIAL_ZERO);
        mpz_ptr twice = rec_integer(rec);
        mpz_mul_2exp(twice, rec_value(rec, n), 1);
        if (modulus_is_prime(modulus) && mpz_cmp(twice, rec_value(rec, m)) > 0)
            return by_wilson(board, n, m, first + FACTORIAL_WILSON);
    }
    Draft spelt = {0};
    const CellId value = rec_sign(rec, n) == 0 ? rec_let(rec, "v = 1 mod m", m)
                                               : multiply_out(board, n, false, m, &spelt);
    board_line(board, "factorial", "{0}! ≡ {1} (mod {2})", n, value, m);
    rec_step(rec, first + FACTORIAL_PRODUCT,
             rec_sign(rec, n) == 0 ? "${0}!$ is a product of no factors, which is 1."
                                   : "No theorem shortens ${0}!$ here, so multiply it out, "
                                     "reducing modulo {1} as you go.",
             n, m);
    return value;
}
