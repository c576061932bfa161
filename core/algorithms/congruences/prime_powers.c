/* Splits congruences into congruences modulo prime powers, and keeps the strongest for each prime.
 * x ≡ a (mod m) holds exactly when it holds modulo each prime power in m. A congruence modulo pᵉ
 * fixes x modulo every lower power of p, so a weaker one either follows from it or clashes. */
#include <stdlib.h>

#include "algorithms/congruences/crt.h"

enum { A, M, P, E, POWER, R, PIECE };

static const Column columns[] = {
    [A] = {"a", "a"},
    [M] = {"m", "m"},
    [P] = {"p", "p"},
    [E] = {"e", "e"},
    [POWER] = {"power", "p^e"},
    [R] = {"r", "r"},
    [PIECE] = {"congruence", "`congruence`", .left = true},
};

/* The work of factorising is reckoned in operations on limbs. */
enum {
    MOST_WORK = 100000000,
    CALL_WORK = 8,
    PRIME_TEST_WORK = 256,
    PRIME_TEST_ROUNDS = 25,
    TRIALS_BEFORE_TEST = 500
};

typedef struct {
    RowRef row;
    Congruence congruence;
    mpz_srcptr p;
    int64_t e;
} Piece;

typedef struct {
    PanelRef table;
    CellList rows; /* the prime of each piece, which has its home in the piece's row */
    uint64_t work;
} Splitting;

static bool passes_as_prime(Splitting *splitting, mpz_srcptr n)
{
    const uint64_t size = mpz_size(n), work = PRIME_TEST_WORK * size * size * size;
    if (splitting->work + work > MOST_WORK)
        return false;
    splitting->work += work;
    return mpz_probab_prime_p(n, PRIME_TEST_ROUNDS) != 0;
}

/* Moves p on to the least prime factor of n > 1, which has none up to p. */
static void next_factor(Recorder *rec, Splitting *splitting, mpz_ptr p, mpz_srcptr n)
{
    uint64_t d = mpz_get_ui(p);
    for (uint64_t trials = 0; splitting->work <= MOST_WORK; trials++) {
        d += d < 3 ? 1 : 2;
        splitting->work += CALL_WORK + mpz_size(n);
        if (mpz_divisible_ui_p(n, d)) {
            mpz_set_ui(p, d);
            return;
        }
        if (mpz_cmp_ui(n, d * d) < 0 ||
            (trials == TRIALS_BEFORE_TEST && passes_as_prime(splitting, n))) {
            mpz_set(p, n);
            return;
        }
    }
    rec_refuse(rec, PROBLEM_LIMIT,
               "These moduli are too hard to split into primes by trial division, within the limit "
               "of 100,000,000 operations on machine words. Use -m pairs, which needs no factors.");
}

static RowRef start_group(Recorder *rec, PanelRef table, Congruence whole)
{
    rec_iteration(rec);
    const RowRef row = rec_row(rec, table);
    rec_put(rec, row, A, whole.a);
    rec_put(rec, row, M, whole.m);
    return row;
}

static const Cue cues[] = {
    {"p: a prime factor",
     .hint = "Try the primes 2, 3, 5, 7, … in turn, past those that you have used.",
     .ours = "We take the primes in increasing order."},
    {"e: how many",
     .hint = "Divide {1} by {0} again and again, and count until it no longer goes exactly."},
    {0},
};

/* A row for each prime power in the modulus, all in one step. */
static void factorise(Recorder *rec, Splitting *splitting, Congruence whole, unsigned line)
{
    rec_cues(rec, cues);
    RowRef row = start_group(rec, splitting->table, whole);
    if (rec_equals(rec, whole.m, 1)) {
        rec_put(rec, row, PIECE, rec_decision(rec, "none"));
        rec_step(rec, line, "Every $x$ satisfies a congruence modulo 1, so this one can go.");
        return;
    }
    mpz_ptr n = rec_integer(rec), prime = rec_integer(rec);
    mpz_set(n, rec_value(rec, whole.m));
    mpz_set_ui(prime, 1);
    Draft sentence = {0};
    size_t primes = 0;
    rec_draft(rec, &sentence, "${0} = ", whole.m);
    for (; mpz_cmp_ui(n, 1) > 0; primes++) {
        next_factor(rec, splitting, prime, n);
        if (primes)
            row = rec_row(rec, splitting->table);
        const CellId p =
            rec_put(rec, row, P,
                    rec_any_prime_factor(
                        rec, rec_found(rec, prime, "p: a prime factor of {0}", whole.m), whole.m));
        const CellId e = rec_put(rec, row, E,
                                 rec_found_small(rec, (int64_t)mpz_remove(n, n, prime),
                                                 "e: how many times {0} divides {1}", p, whole.m));
        rec_append(rec, &splitting->rows, p);
        rec_draft(rec, &sentence, primes ? " * " : "");
        rec_draft(rec, &sentence, rec_equals(rec, e, 1) ? "{0}" : "{0}^{1}", p, e);
    }
    rec_draft(rec, &sentence,
              "$. Powers of different primes are coprime, so the congruence holds exactly when it "
              "holds modulo each of them.");
    rec_opens(rec, "factor {0}", whole.m);
    rec_step_phrase(
        rec, line,
        primes > 1
            ? sentence.phrase
            : PHRASE("{0} has only one prime factor, so this congruence does not split.", whole.m));
}

static void reduce(Recorder *rec, RowRef row, Congruence whole, unsigned line)
{
    const CellId q = rec_set(rec, row, POWER, "p^e", rec_get(rec, row, P), rec_get(rec, row, E));
    const CellId r = rec_residue(rec, rec_set(rec, row, R, "r = {0} mod {1}", whole.a, q));
    rec_put(rec, row, PIECE, rec_words(rec, "$x ≡ {0} (mod {1})$", r, q));
    rec_step(
        rec, line,
        rec_compare(rec, q, whole.m) == 0
            ? "{0} is the whole modulus, so $x$ still leaves {3}."
            : "{0} divides {1}, so $x$ leaves the same remainder on division by {0} as {2} does, "
              "which is {3}.",
        q, whole.m, whole.a, r);
}

/* By prime, the highest power first, and otherwise as in the table. */
static int compare_pieces(const void *left, const void *right)
{
    const Piece *a = left, *b = right;
    const int order = mpz_cmp(a->p, b->p);
    if (order)
        return order;
    if (a->e != b->e)
        return a->e > b->e ? -1 : 1;
    return (a->row.row > b->row.row) - (a->row.row < b->row.row);
}

static Piece *sorted_pieces(Recorder *rec, const CellList *primes)
{
    Piece *pieces = rec_array(rec, Piece, primes->count + 1);
    for (size_t k = 0; k < primes->count; k++) {
        const RowRef row = rec_home(rec, primes->items[k]);
        pieces[k] = (Piece){row,
                            {rec_get(rec, row, R), rec_get(rec, row, POWER)},
                            rec_value(rec, primes->items[k]),
                            rec_small(rec, rec_get(rec, row, E))};
    }
    qsort(pieces, primes->count, sizeof *pieces, compare_pieces);
    return pieces;
}

/* The step that holds a piece against the strongest for its prime. False if they clash. */
static bool follows(Recorder *rec, PanelRef panel, const Piece *piece, Congruence strong,
                    unsigned first)
{
    const Congruence weak = piece->congruence;
    const CellId implied = rec_let(rec, "{0} mod {1}", strong.a, weak.m);
    const bool agree = rec_compare(rec, implied, weak.a) == 0;
    rec_note(rec, piece->row, agree ? "dropped" : "clash");
    const RowRef row = rec_line(rec, panel, "x ≡ {0} (mod {1}) & ⇒ & x ≡ {2} (mod {3})", strong.a,
                                strong.m, implied, weak.m);
    rec_note(rec, row, agree ? "agrees" : "not {0}", weak.a);
    rec_step(
        rec, first + (agree ? SPLIT_DROP : SPLIT_CLASH),
        agree ? "$x ≡ {0} (mod {1})$ follows from $x ≡ {2} (mod {3})$, so it adds nothing. Drop it."
              : "$x ≡ {0} (mod {1})$ clashes with $x ≡ {2} (mod {3})$, which makes $x$ leave {4} "
                "on division by {1}, not {0}.",
        weak.a, weak.m, strong.a, strong.m, implied);
    return agree;
}

bool crt_split_system(Recorder *rec, Crt *crt, unsigned first)
{
    Splitting splitting = {.table = rec_table(rec, columns, "Prime powers")};
    for (size_t k = 0; k < crt->now.count; k++) {
        size_t done = splitting.rows.count;
        factorise(rec, &splitting, crt->now.items[k], first + SPLIT_FACTOR);
        for (; done < splitting.rows.count; done++)
            reduce(rec, rec_home(rec, splitting.rows.items[done]), crt->now.items[k],
                   first + SPLIT_REDUCE);
    }
    if (splitting.rows.count == 0) {
        crt->now.count = 1; /* every modulus is 1 */
        return true;
    }

    const Piece *pieces = sorted_pieces(rec, &splitting.rows);
    System kept = {rec_array(rec, Congruence, splitting.rows.count), 0};
    PanelRef panel = {NO_PANEL};
    for (size_t k = 0; k < splitting.rows.count; k++) {
        if (k == 0 || mpz_cmp(pieces[k].p, pieces[k - 1].p) != 0) {
            kept.items[kept.count++] = pieces[k].congruence;
            continue;
        }
        rec_iteration(rec);
        if (panel.panel == NO_PANEL)
            panel = rec_equations(rec, "lll", "Powers of the same prime");
        if (!follows(rec, panel, &pieces[k], kept.items[kept.count - 1], first)) {
            crt_answer_clash(rec, pieces[k].congruence, kept.items[kept.count - 1],
                             first + SPLIT_CLASH);
            return false;
        }
    }
    crt->now = kept;
    return true;
}
