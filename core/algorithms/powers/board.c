/* Residues to coprime moduli m₁ and m₂ fix one residue modulo m₁m₂, so work modulo m may be done
 * modulo each of its prime powers. */
#include "algorithms/powers/board.h"

#include "numbers/factors.h"

void board_turn(Board *board, Phrase title)
{
    board->panel = rec_panel(board->rec, PANEL_EQUATIONS, "ll", title);
    board->has_panel = true;
}

void board_line_phrase(Board *board, const char *label, Phrase mathematics)
{
    Draft line = {0};
    if (!board->has_panel)
        board_turn(board, PHRASE(""));
    rec_draft(board->rec, &line, "`");
    rec_draft(board->rec, &line, label);
    rec_draft(board->rec, &line, ":` & ");
    rec_draft_phrase(board->rec, &line, mathematics);
    rec_line_phrase(board->rec, board->panel, line.phrase);
}

void board_spend(Board *board, uint64_t work)
{
    if (!effort_spend(&board->arithmetic, work))
        recorder_refuse_limit(board->rec, "800,000,000 operations on machine words");
}

void board_count(Board *board, uint64_t multiplications, uint64_t most, CellId m)
{
    rec_count_many(board->rec, 0, multiplications, mpz_sizeinbase(rec_value(board->rec, m), 2));
    board->most += (int64_t)most;
}

CellId board_reduce(Board *board, const char *label, CellId a, CellId m, unsigned line)
{
    Recorder *rec = board->rec;
    if (rec_sign(rec, a) >= 0 && rec_compare(rec, a, m) < 0)
        return a;
    const CellId r = rec_residue(rec, rec_let(rec, "r = a mod m", a, m));
    board_line(board, label, "{0} ≡ {1} (mod {2})", a, r, m);
    rec_step(rec, line, "{0} leaves {1} on division by {2}, so {1} can stand for it.", a, r, m);
    return r;
}

/* The primes are copied to the run's memory. Room for them is made first, since a limit would not
 * return to free the factors. */
bool modulus_try(Board *board, CellId m, Modulus *modulus)
{
    enum { FEWEST_BITS_IN_A_LATER_PRIME = 4, SMALL_PRIMES = 6 };
    Recorder *rec = board->rec;
    const size_t limbs = mpz_size(rec_value(rec, m));
    const size_t room =
        SMALL_PRIMES + mpz_sizeinbase(rec_value(rec, m), 2) / FEWEST_BITS_IN_A_LATER_PRIME;
    *modulus = (Modulus){m, rec_array(rec, ModulusPart, room), 0};
    __mpz_struct *primes = rec_array(rec, __mpz_struct, room);
    mp_limb_t *next = rec_array(rec, mp_limb_t, limbs + room);

    Factors factors = {0};
    const uint64_t spent = board->factorising.spent;
    const bool found = factors_find(&factors, rec_value(rec, m), &board->factorising);
    rec_factorised(rec, board->factorising.spent - spent);
    for (size_t k = 0; found && k < factors.count; k++) {
        mpz_srcptr p = &factors.items[k].prime;
        const mp_size_t size = (mp_size_t)mpz_size(p);
        mpn_copyi(next, mpz_limbs_read(p), size);
        modulus->parts[modulus->count++] =
            (ModulusPart){mpz_roinit_n(&primes[k], next, size), factors.items[k].exponent};
        next += size;
    }
    factors_clear(&factors);
    return found;
}

Modulus modulus_factorise(Board *board, CellId m, const char *instead)
{
    Modulus modulus;
    if (!modulus_try(board, m, &modulus))
        rec_refuse(board->rec, PROBLEM_LIMIT,
                   "The modulus is too hard to factorise within the limit of 800,000,000 "
                   "operations on machine words, and this method needs its primes. %s",
                   instead);
    return modulus;
}

bool modulus_is_prime(Modulus modulus)
{
    return modulus.count == 1 && modulus.parts[0].exponent == 1;
}

void modulus_draft(Recorder *rec, Draft *draft, Modulus modulus)
{
    for (size_t k = 0; k < modulus.count; k++) {
        const ModulusPart part = modulus.parts[k];
        rec_draft(rec, draft, k ? " * {0}" : "{0}",
                  rec_given(rec, "p: a prime of the modulus", part.prime));
        if (part.exponent > 1)
            rec_draft(rec, draft, "^{0}",
                      rec_given_small(rec, "k: the exponent of a prime", (int64_t)part.exponent));
    }
}

Residue board_join(Board *board, Residue one, Residue two, unsigned line)
{
    Recorder *rec = board->rec;
    const bool zero = rec_sign(rec, one.r) == 0;
    rec_iteration(rec);
    const CellId t =
        zero ? rec_residue(rec, rec_let(rec, "t = {0}*{1}^(-1) mod {2}", two.r, one.m, two.m))
             : rec_residue(rec, rec_let(rec, "t = ({0} - {1})*{2}^(-1) mod {3}", two.r, one.r,
                                        one.m, two.m));
    board_line(board, "solve",
               zero ? "{1}*t ≡ {2} (mod {3}) ⇒ t = {4}" : "{0} + {1}*t ≡ {2} (mod {3}) ⇒ t = {4}",
               one.r, one.m, two.r, two.m, t);
    rec_opens(rec, "crt {0}:{1} {2}:{3} -m substitute", one.r, one.m, two.r, two.m);
    rec_step(rec, line,
             zero ? "The answer is a multiple of {1}, so it is ${1}*t$. It must also leave {2} "
                    "modulo {3}, and $t = {4}$ does that."
                  : "The answer leaves {0} modulo {1}, so it is ${0} + {1}*t$. It must also leave "
                    "{2} modulo {3}, and $t = {4}$ does that.",
             one.r, one.m, two.r, two.m, t);
    const CellId m = rec_let(rec, "m = {0}*{1}", one.m, two.m);
    const CellId r = zero ? rec_let(rec, "v = {0}*{1}", one.m, t)
                          : rec_let(rec, "v = {0} + {1}*{2}", one.r, one.m, t);
    board_line(board, "join", zero ? "{1}*{2} ≡ {3} (mod {4})" : "{0} + {1}*{2} ≡ {3} (mod {4})",
               one.r, one.m, t, r, m);
    rec_step(rec, line,
             "{0} and {1} are coprime, so by the Chinese remainder theorem {2} is the only residue "
             "modulo {3} that fits both.",
             one.m, two.m, r, m);
    return (Residue){r, m};
}

/* The step that writes m as a product of prime powers. */
static Residue *split(Board *board, Modulus modulus, unsigned line)
{
    Recorder *rec = board->rec;
    Residue *residues = rec_array(rec, Residue, modulus.count);
    Draft product = {0};
    mpz_ptr power = rec_integer(rec);
    rec_draft(rec, &product, "{0} = ", modulus.m);
    for (size_t k = 0; k < modulus.count; k++) {
        mpz_pow_ui(power, modulus.parts[k].prime, modulus.parts[k].exponent);
        residues[k].m = rec_found(
            rec, power, "m: the highest power of {0} that divides {1}",
            rec_given(rec, "p: a prime of the modulus", modulus.parts[k].prime), modulus.m);
        rec_draft(rec, &product, k ? " * {0}" : "{0}", residues[k].m);
    }
    board_line_phrase(board, "split", product.phrase);
    rec_opens(rec, "factor {0}", modulus.m);
    rec_step(rec, line,
             "Powers of different primes are coprime, so the remainders modulo these factors "
             "determine the remainder modulo {0}.",
             modulus.m);
    return residues;
}

CellId board_by_prime_powers(Board *board, Quantity *quantity, Modulus modulus, unsigned split_line,
                             unsigned join_line)
{
    Recorder *rec = board->rec;
    if (modulus.count < 2) {
        board_line(board, "split", "{0} `does not split`", modulus.m);
        rec_step(rec, split_line,
                 "{0} is not a product of smaller coprime numbers, so work modulo {0} itself.",
                 modulus.m);
        return quantity->modulo(quantity, modulus);
    }
    Residue *residues = split(board, modulus, split_line);
    for (size_t k = 0; k < modulus.count; k++) {
        rec_iteration(rec);
        board_turn(board, PHRASE("Modulo {0}", residues[k].m));
        residues[k].r = quantity->modulo(quantity, (Modulus){residues[k].m, &modulus.parts[k], 1});
        if (residues[k].r == NO_CELL)
            return NO_CELL;
    }
    board_turn(board, PHRASE("Chinese remainders"));
    Residue joined = residues[0];
    for (size_t k = 1; k < modulus.count; k++)
        joined = board_join(board, joined, residues[k], join_line);
    return joined.r;
}
