/* If a is coprime to m then a^φ(m) ≡ 1, so only n mod φ(m) matters in aⁿ. Otherwise m = s·u, where
 * s has the primes that divide a and u has the rest. A high enough power of a is 0 modulo s, the
 * theorem holds modulo u, and the two residues fix the one modulo m. */
#include "algorithms/powers/euler.h"

static const Cue cues[] = {
    {"φ =", .ask = "Euler's φ of the modulus",
     .hint = "Count the numbers up to the modulus that are coprime to it. A prime power $p^k$ has "
             "$p^k - p^(k-1)$, and these multiply."},
    {"q = floor(n / φ)", .ask = "how many whole times {1} goes into the exponent {0}"},
    {"r = n mod φ", .ask = "the exponent {0} reduced modulo {1}"},
    {0},
};

CellId euler_phi(Board *board, Modulus modulus, unsigned line)
{
    Recorder *rec = board->rec;
    rec_cues(rec, cues);
    const CellId m = modulus.m;
    if (modulus.count == 0) {
        const CellId one = rec_let(rec, "φ = 1");
        board_line(board, "totient", "φ({0}) = {1}", m, one);
        rec_step(rec, line, "Modulo 1 there is a single residue, and it is coprime to 1.");
        return one;
    }
    if (modulus_is_prime(modulus)) {
        const CellId phi = rec_let(rec, "φ = p - 1", m);
        board_line(board, "prime", "φ({0}) = {0} - 1 = {1}", m, phi);
        rec_opens(rec, "prime {0}", m);
        rec_step(
            rec, line,
            rec_equals(rec, m, 2)
                ? "Below {0}, only {1} is coprime to it. That count is called $φ({0})$."
                : "{0} is prime, so every number from 1 to {1} is coprime to it. That count is "
                  "called $φ({0})$.",
            m, phi);
        return phi;
    }
    Draft product = {0}, formula = {0}, shown = {0}, sentence = {0};
    for (size_t i = 0; i < modulus.count; i++) {
        const int64_t k = (int64_t)modulus.parts[i].exponent;
        rec_draft(rec, &product, i ? "*(" : modulus.count > 1 ? "(" : "");
        const CellId p = rec_given(rec, "p: a prime of the modulus", modulus.parts[i].prime);
        if (k == 1)
            rec_draft(rec, &product, "{0} - 1", p);
        else
            rec_draft(rec, &product, "{0}^{1} - {0}", p,
                      rec_given_small(rec, "k: the exponent of a prime", k));
        if (k > 2)
            rec_draft(rec, &product, "^{0}",
                      rec_given_small(rec, "k: one less than the exponent of a prime", k - 1));
        rec_draft(rec, &product, modulus.count > 1 ? ")" : "");
    }
    rec_draft(rec, &formula, "φ = ");
    rec_draft_phrase(rec, &formula, product.phrase);
    const CellId phi = rec_let_phrase(rec, formula.phrase);
    rec_draft(rec, &shown, "φ({0}) = ", m);
    rec_draft_phrase(rec, &shown, product.phrase);
    rec_draft(rec, &shown, " = {0}", phi);
    board_line_phrase(board, "totient", shown.phrase);
    rec_draft(rec, &sentence, "$φ({0})$ counts the residues that are coprime to ${0} = ", m);
    modulus_draft(rec, &sentence, modulus);
    rec_draft(rec, &sentence, "$. From each prime power, take away the multiples of its prime.");
    rec_opens(rec, "phi {0}", m);
    rec_step_phrase(rec, line, sentence.phrase);
    return phi;
}

void euler_theorem(Board *board, CellId a, Modulus modulus, CellId phi, unsigned line)
{
    const bool prime = modulus_is_prime(modulus);
    board_line(board, prime ? "Fermat" : "Euler", "{0}^{1} ≡ 1 (mod {2})", a, phi, modulus.m);
    rec_step(board->rec, line,
             prime ? "The prime {2} does not divide {0}, so by Fermat's little theorem ${0}^{1}$ "
                     "leaves 1. Nothing has to be multiplied."
                   : "{0} is coprime to {2}, so by Euler's theorem ${0}^{1}$ leaves 1. Nothing has "
                     "to be multiplied.",
             a, phi, modulus.m);
}

/* One multiplication for each squaring, and one for each 1 bit after the first. */
void euler_count_squaring(Board *board, CellId a, CellId n, CellId m)
{
    Recorder *rec = board->rec;
    mpz_srcptr exponent = rec_value(rec, n);
    board_spend(board, effort_of_power(exponent, rec_value(rec, m)));
    if (mpz_cmp_ui(exponent, 1) > 0) {
        const uint64_t squarings = mpz_sizeinbase(exponent, 2) - 1;
        board_count(board, squarings + mpz_popcount(exponent) - 1, 2 * squarings, m);
        rec_opens(rec, "power {0} {1} --mod {2}", a, n, m);
    }
}

CellId euler_square(Board *board, CellId a, CellId n, CellId m)
{
    euler_count_squaring(board, a, n, m);
    return rec_residue(board->rec, rec_let(board->rec, "v = x^r mod m", a, n, m));
}

void euler_draft_power(Recorder *rec, Draft *draft, CellId a, const Exponent *n)
{
    rec_draft(rec, draft, "{0}^(", a);
    rec_draft_phrase(rec, draft, n->exact != NO_CELL ? PHRASE("{0}", n->exact) : n->written);
    rec_draft(rec, draft, ")");
}

/* Writes "aⁿ" and then `rest`. */
static void write_power(Board *board, const char *label, CellId a, const Exponent *n, Phrase rest)
{
    Draft line = {0};
    euler_draft_power(board->rec, &line, a, n);
    rec_draft_phrase(board->rec, &line, rest);
    board_line_phrase(board, label, line.phrase);
}

static CellId reduce_exponent(Board *board, CellId a, CellId n, CellId phi, unsigned line)
{
    Recorder *rec = board->rec;
    if (rec_compare(rec, n, phi) < 0) {
        board_line(board, "exponent", "{0} < {1}", n, phi);
        rec_step(rec, line, "The exponent {0} is below {1} already, so the theorem saves nothing.",
                 n, phi);
        return n;
    }
    const CellId q = rec_let(rec, "q = floor(n / φ)", n, phi);
    const CellId r = rec_residue(rec, rec_let(rec, "r = n mod φ", n, phi));
    board_line(board, "exponent", "{0} = {1}*{2} + {3}", n, phi, q, r);
    rec_step(rec, line,
             "The power is a product of copies of {0}. Each group of {1} counts as 1, so only the "
             "remainder of the exponent, {2}, matters.",
             a, phi, r);
    return r;
}

/* What a power came to, and the exponent r and the period that stood for its own. */
typedef struct {
    CellId value, r, phi;
} Raised;

static Raised raise_unit(Board *board, CellId a, Exponent *n, Modulus modulus, unsigned first)
{
    Recorder *rec = board->rec;
    const CellId m = modulus.m;
    const CellId phi = euler_phi(board, modulus, first + EULER_PHI);
    euler_theorem(board, a, modulus, phi, first + EULER_PHI);
    if (n->exact == NO_CELL) {
        Draft need = {0};
        rec_draft_phrase(rec, &need, n->written);
        rec_draft(rec, &need, " `modulo` {0}", phi);
        board_line_phrase(board, "we need", need.phrase);
        rec_step(rec, first + EULER_REDUCE,
                 "The powers of {0} repeat every {1} modulo {2}, so the exponent matters only "
                 "modulo {1}. That is a smaller problem.",
                 a, phi, m);
        rec_iteration(rec);
    }
    const CellId r = n->exact == NO_CELL
                         ? n->modulo(n, phi)
                         : reduce_exponent(board, a, n->exact, phi, first + EULER_REDUCE);
    if (r == NO_CELL)
        return (Raised){NO_CELL};
    rec_iteration(rec);
    const CellId value = euler_square(board, a, r, m);
    write_power(board, "power", a, n,
                r == n->exact ? PHRASE(" ≡ {0} (mod {1})", value, m)
                              : PHRASE(" ≡ {0}^{1} ≡ {2} (mod {3})", a, r, value, m));
    Draft sentence = {0};
    if (n->exact == NO_CELL)
        rec_draft(rec, &sentence, "Back to modulo {0}, where the exponent counts as {1}. ", m, r);
    rec_draft(rec, &sentence,
              rec_sign(rec, r) == 0   ? "No copy of {0} is left over, so the power leaves {2}."
              : rec_equals(rec, r, 1) ? "One copy of {0} is left over, so the power leaves {2}."
                                      : "Work out ${0}^{1}$ by squaring, reducing as you go: it "
                                        "leaves {2}.",
              a, r, value);
    rec_step_phrase(rec, first + EULER_RAISE, sentence.phrase);
    return (Raised){value, r, phi};
}

/* m = shared·rest, and `enough` is the least k for which `shared` divides aᵏ. */
typedef struct {
    mpz_ptr shared, phi;
    Modulus rest;
    uint64_t enough;
} Sharing;

static Sharing share(Recorder *rec, CellId a, Modulus modulus)
{
    Sharing sharing = {rec_integer(rec), rec_integer(rec),
                       .rest = {.parts = rec_array(rec, ModulusPart, modulus.count + 1)}};
    mpz_ptr scratch = rec_integer(rec);
    mpz_set_ui(sharing.shared, 1);
    mpz_set_ui(sharing.phi, 1);
    for (const ModulusPart *part = modulus.parts; part < modulus.parts + modulus.count; part++) {
        const uint64_t times = rec_sign(rec, a) == 0
                                   ? part->exponent
                                   : mpz_remove(scratch, rec_value(rec, a), part->prime);
        mpz_pow_ui(scratch, part->prime, part->exponent);
        if (times) {
            mpz_mul(sharing.shared, sharing.shared, scratch);
            sharing.enough = MAX(sharing.enough, (part->exponent + times - 1) / times);
        } else {
            mpz_mul(sharing.phi, sharing.phi, scratch);
            mpz_divexact(scratch, sharing.phi, part->prime);
            mpz_sub(sharing.phi, sharing.phi, scratch);
            sharing.rest.parts[sharing.rest.count++] = *part;
        }
    }
    return sharing;
}

bool euler_shortens(Board *board, CellId a, CellId n, Modulus modulus)
{
    const Sharing sharing = share(board->rec, a, modulus);
    mpz_srcptr exponent = rec_value(board->rec, n);
    return mpz_cmp(exponent, sharing.phi) >= 0 && mpz_cmp_ui(exponent, sharing.enough) >= 0;
}

/* The step that shows a power to be 0 modulo s. */
static CellId vanish(Board *board, CellId a, const Exponent *n, CellId s, CellId k, unsigned line)
{
    Recorder *rec = board->rec;
    const CellId zero = rec_let(rec, "v = x^k mod s", a, k, s);
    write_power(board, "multiple", a, n, PHRASE(" ≡ {0} (mod {1})", zero, s));
    rec_step(rec, line,
             "{0} divides ${1}^{2}$, and the exponent is at least {2}, so {0} divides the whole "
             "power too.",
             s, a, k);
    return zero;
}

static Raised raise_shared(Board *board, CellId a, Exponent *n, CellId m, Sharing sharing,
                           unsigned first)
{
    Recorder *rec = board->rec;
    const CellId g = rec_let(rec, "g = gcd(x, m)", a, m);
    board_line(board, "shared", "gcd({0}, {1}) = {2}", a, m, g);
    rec_opens(rec, "gcd {0} {1}", a, m);
    rec_step(rec, first + EULER_SPLIT,
             "{0} and {1} share the factor {2}, so no power of {0} leaves 1. Neither Fermat's "
             "theorem nor Euler's applies modulo {1}.",
             a, m, g);
    if (n->exact != NO_CELL && mpz_cmp_ui(rec_value(rec, n->exact), sharing.enough) < 0) {
        const CellId value = euler_square(board, a, n->exact, m);
        write_power(board, "power", a, n, PHRASE(" ≡ {0} (mod {1})", value, m));
        rec_step(rec, first + EULER_RAISE,
                 "The exponent is only {0}, so work the power out directly.", n->exact);
        return (Raised){value};
    }
    if (n->exact == NO_CELL && (!n->least || mpz_cmp_ui(n->least, sharing.enough) < 0))
        rec_refuse(rec, PROBLEM_LIMIT,
                   "A base shares a factor with the modulus, and its exponent is too large to work "
                   "out and may be small or negative. Simplify the exponent first.");
    const CellId k =
        rec_found_small(rec, (int64_t)sharing.enough,
                        "k: the first power of {0} that has all it shares with {1}", a, m);
    if (sharing.rest.count == 0)
        return (Raised){vanish(board, a, n, m, k, first + EULER_SPLIT)};

    const CellId s = rec_found(rec, sharing.shared,
                               "s: the part of {0} that is made of the primes of {1}", m, g);
    const CellId u = sharing.rest.m = rec_let(rec, "m ← m / s", m, s);
    board_line(board, "split", "{0} = {1}*{2}", m, s, u);
    rec_step(rec, first + EULER_SPLIT,
             "So split the modulus: {0} takes every prime that divides {1}, and {2} is coprime to "
             "{1}. Work modulo each.",
             s, a, u);
    const CellId zero = vanish(board, a, n, s, k, first + EULER_SPLIT);
    rec_iteration(rec);
    Raised raised = raise_unit(board, a, n, sharing.rest, first);
    if (raised.value != NO_CELL)
        raised.value =
            board_join(board, (Residue){zero, s}, (Residue){raised.value, u}, first + EULER_JOIN).r;
    return raised;
}

/* Squaring modulo the whole of m must give the same for an exponent that can be written down. */
static void keep_check(Board *board, CellId a, CellId m, Raised raised, uint64_t enough)
{
    Recorder *rec = board->rec;
    const CellId k = rec_given_small(rec, "k: a count of periods", (int64_t)MAX(enough, 1));
    Draft check = {0};
    if (raised.phi == NO_CELL) {
        rec_draft(rec, &check, "by squaring, ${0}^{1} ≡ {2} (mod {3})$", a, k, raised.value, m);
    } else {
        mpz_ptr n = rec_integer(rec);
        mpz_set(n, rec_value(rec, raised.r));
        mpz_addmul(n, rec_value(rec, k), rec_value(rec, raised.phi));
        rec_draft(rec, &check,
                  "{0} also leaves {1} modulo {2}, and by squaring ${3}^{0} ≡ {4} (mod {5})$",
                  rec_given(rec, "n: an exponent with the same remainder", n), raised.r, raised.phi,
                  a, raised.value, m);
    }
    board->check = check.phrase;
}

CellId euler_raise(Board *board, CellId a, Exponent *n, Modulus modulus, unsigned first)
{
    Recorder *rec = board->rec;
    /* The lines claim powers with exponents up to m, and those are evaluated when checked. */
    board_spend(board, effort_of_power(rec_value(rec, modulus.m), rec_value(rec, modulus.m)));
    if (modulus.count == 0) {
        const CellId zero = rec_let(rec, "v = 0");
        write_power(board, "power", a, n, PHRASE(" ≡ {0} (mod {1})", zero, modulus.m));
        rec_step(rec, first + EULER_RAISE, "Every number leaves 0 on division by 1.");
        return zero;
    }
    const Sharing sharing = share(rec, a, modulus);
    const Raised raised = sharing.enough ? raise_shared(board, a, n, modulus.m, sharing, first)
                                         : raise_unit(board, a, n, modulus, first);
    if (n->exact == NO_CELL && raised.value != NO_CELL)
        keep_check(board, a, modulus.m, raised, sharing.enough);
    return raised.value;
}
