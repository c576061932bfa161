#include "algorithms/units/moduli.h"

#include <stdio.h>
#include <stdlib.h>

#include "numbers/factors.h"

/* The factors go into integers made beforehand, as no rec_ call may come while they are held. */
static bool find_factors(Recorder *rec, UnitsFactors *found, mpz_srcptr n, Effort *effort)
{
    const size_t room = mpz_sizeinbase(n, 2);
    *found = (UnitsFactors){.items = rec_array(rec, UnitsFactor, room)};
    if (units_is_prime(n)) {
        found->items[found->count++] = (UnitsFactor){n, 1};
        return true;
    }
    mpz_ptr *primes = rec_array(rec, mpz_ptr, room);
    for (size_t i = 0; i < room; i++)
        primes[i] = rec_integer(rec);
    Factors factors = {0};
    const bool done = factors_find(&factors, n, effort);
    for (size_t i = 0; done && i < factors.count; i++) {
        mpz_set(primes[i], &factors.items[i].prime);
        found->items[found->count++] = (UnitsFactor){primes[i], factors.items[i].exponent};
    }
    factors_clear(&factors);
    return done;
}

static const Cue cues[] = {
    {"p: the next prime", .ask = "a prime factor of {0}",
     .hint = "Try the primes 2, 3, 5, 7, … in turn, past those that you have used.",
     .ours = "We take the primes in increasing order."},
    {"k: how often",
     .hint = "Divide {1} by {0} again and again, and count until it no longer goes exactly."},
    {0},
};

Parts moduli_split(Recorder *rec, CellId n, const char *name, Effort *effort)
{
    rec_cues(rec, cues);
    mpz_ptr value = rec_integer(rec);
    mpz_set(value, rec_value(rec, n));
    UnitsFactors factors;
    if (!find_factors(rec, &factors, value, effort))
        rec_refuse(rec, PROBLEM_LIMIT,
                   "%s is too hard to factorise, and this method needs its primes. Choose a "
                   "smaller modulus.",
                   name);
    const Parts parts = {rec_array(rec, Part, factors.count), factors.count};
    for (size_t i = 0; i < parts.count; i++) {
        Part *part = &parts.items[i];
        const uint64_t k = factors.items[i].exponent;
        part->p = rec_any_prime_factor(
            rec, rec_found(rec, factors.items[i].p, "p: the next prime that divides {0}", n), n);
        part->k = rec_found_small(rec, (int64_t)k, "k: how often {0} divides {1}", part->p, n);
        part->power = k == 1 ? part->p : rec_let(rec, "p^k", part->p, part->k);
    }
    return parts;
}

bool moduli_is_prime(const Recorder *rec, Parts parts)
{
    return parts.count == 1 && rec_equals(rec, parts.items[0].k, 1);
}

void moduli_draft_product(Recorder *rec, Draft *draft, Parts parts)
{
    if (parts.count == 0)
        rec_draft(rec, draft, "1");
    for (size_t i = 0; i < parts.count; i++) {
        rec_draft(rec, draft, i ? "*{0}" : "{0}", parts.items[i].p);
        if (!rec_equals(rec, parts.items[i].k, 1))
            rec_draft(rec, draft, "^{0}", parts.items[i].k);
    }
}

CellId moduli_phi(Recorder *rec, const char *name, CellId n, Parts parts)
{
    Draft formula = {0};
    rec_draft(rec, &formula, name);
    rec_draft(rec, &formula, moduli_is_prime(rec, parts) ? " = {0} - 1" : " = {0}", n);
    for (size_t i = 0; i < parts.count && !moduli_is_prime(rec, parts); i++)
        rec_draft(rec, &formula, "*(1 - 1/{0})", parts.items[i].p);
    return rec_let_phrase(rec, formula.phrase);
}

typedef struct {
    mpz_srcptr value;
    CellId cell;
} Residue;

static int compare_residues(const void *a, const void *b)
{
    return mpz_cmp(((const Residue *)a)->value, ((const Residue *)b)->value);
}

void residues_sort(Recorder *rec, CellList *list)
{
    Residue *residues = rec_array(rec, Residue, list->count);
    for (size_t i = 0; i < list->count; i++)
        residues[i] = (Residue){rec_value(rec, list->items[i]), list->items[i]};
    qsort(residues, list->count, sizeof *residues, compare_residues);
    for (size_t i = 0; i < list->count; i++)
        list->items[i] = residues[i].cell;
}

void residues_draft(Recorder *rec, Draft *draft, CellList list, size_t most)
{
    const bool cut = list.count > most;
    for (size_t i = 0; i < (cut ? most / 2 : list.count); i++)
        rec_draft(rec, draft, i ? ", {0}" : "{0}", list.items[i]);
    if (cut)
        rec_draft(rec, draft, ", …, {0}", list.items[list.count - 1]);
}

Column residues_column(Recorder *rec, const char *key, const char *heading, int64_t number)
{
    enum { ROOM = 48 };
    char *keyed = rec_array(rec, char, ROOM), *headed = rec_array(rec, char, ROOM);
    snprintf(keyed, ROOM, "%s%" PRId64, key, number);
    snprintf(headed, ROOM, "%s%" PRId64, heading, number);
    return (Column){keyed, headed};
}
