/* The square roots of A modulo a prime P, ascending: Euler's criterion, then Tonelli–Shanks.
 * Invariant: r² ≡ A·t, c has order 2^m, and the order of t is a smaller power of 2.
 * The non-square z is the least one. There is one root if P = 2 or P divides A. */
#include "algorithms/units/sqrtmod.h"

enum { REDUCE, EULER, SPLIT, GUESS, NON_SQUARE, LOOP, ORDER, FIX, UPDATE, RETURN };
enum { R, T, C, M, I, B };
enum { CORRECTIONS };
/* The work grows as the square of the number of 2s in P − 1. */
enum { MOST_TWOS = 512 };

static const Column columns[] = {[R] = {"r", "r"}, [T] = {"t", "t"}, [C] = {"c", "c"},
                                 [M] = {"m", "m"}, [I] = {"i", "i"}, [B] = {"b", "b"}};

typedef struct {
    CellId typed, a, p;
    CellId half, s, q; /* P − 1 = 2·half = 2^s·q */
    PanelRef facts;
} Square;

static bool passes_euler(Recorder *rec, Square *square)
{
    const CellId a = square->a, p = square->p;
    square->half = rec_let(rec, "exponent = (P - 1) / 2", p);
    const CellId e = rec_residue(rec, rec_let(rec, "power = A^exponent mod P", a, square->half, p));
    const bool passes = rec_equals(rec, e, 1);
    rec_line(rec, square->facts, "{0}^{1} & ≡ & {2} (mod {3})", a, square->half, e, p);
    rec_opens(rec, "power {0} {1} --mod {2}", a, square->half, p);
    rec_step(rec, EULER,
             passes ? "Euler's criterion: this power is 1, so {0} is a square modulo {1}."
                    : "Euler's criterion: a square would give 1, but this is ${2} ≡ -1 (mod {1})$. "
                      "So {0} is not a square.",
             a, p, e);
    return passes;
}

static void split(Recorder *rec, Square *square)
{
    const mp_bitcnt_t twos = mpz_scan1(rec_value(rec, square->p), 1);
    if (twos > MOST_TWOS)
        rec_refuse(rec, PROBLEM_LIMIT,
                   "2 divides P − 1 more than %d times, which is too much work. Choose another P.",
                   MOST_TWOS);
    square->s = rec_found_small(rec, (int64_t)twos, "s: how often 2 divides ${0} - 1$", square->p);
    square->q = rec_let(rec, "q = (P - 1) / 2^s", square->p, square->s);
    rec_line(rec, square->facts, "{0} - 1 & = & 2^{1}*{2}", square->p, square->s, square->q);
    rec_step(rec, SPLIT,
             "Take the 2s out of $P - 1$, leaving $q = {0}$. Any number that $P$ does not divide, "
             "to the power {0}, has an order that "
             "divides $2^{1}$.",
             square->q, square->s);
}

static const Cue cues[] = {
    {"z: the least",
     .hint = "A non-square has the power $({0} - 1)/2$ equal to $-1$ modulo {0}. Try 2, 3, 4, …"},
    {"r: 0 and 1", .ask = "a square root", .hint = "Modulo 2 there are only two numbers to try."},
    {0},
};

static void start_corrections(Recorder *rec, const Square *square, RowRef row)
{
    rec_cues(rec, cues);
    mpz_ptr least = rec_integer(rec);
    for (mpz_set_ui(least, 2); mpz_legendre(least, rec_value(rec, square->p)) != -1;)
        mpz_add_ui(least, least, 1);
    const CellId z = rec_found(rec, least, "z: the least non-square modulo {0}", square->p);
    rec_line(rec, square->facts, "z & = & {0}", z);
    rec_opens(rec, "power {0} {1} --mod {2}", z, square->half, square->p);
    rec_step(
        rec, NON_SQUARE,
        "Try 2, 3, … by Euler's criterion. The first non-square is {0}: ${0}^{1} ≡ -1 (mod {2})$.",
        z, square->half, square->p);
    const CellId c =
        rec_residue(rec, rec_set(rec, row, C, "c = z^q mod P", z, square->q, square->p));
    rec_put(rec, row, M, square->s);
    rec_opens(rec, "power {0} {1} --mod {2}", z, square->q, square->p);
    rec_step(rec, NON_SQUARE,
             "As {0} is not a square, {1} has the full order $2^m = 2^{2}$. Its powers can cancel "
             "any error.",
             z, c, square->s);
}

/* Finishes a row, and returns the next. */
static RowRef correct(Recorder *rec, PanelRef table, RowRef row, CellId p)
{
    const CellId t = rec_get(rec, row, T);
    mpz_ptr power = rec_integer(rec);
    int64_t squarings = 0;
    for (mpz_set(power, rec_value(rec, t)); mpz_cmp_ui(power, 1) != 0; squarings++) {
        mpz_mul(power, power, power);
        mpz_mod(power, power, rec_value(rec, p));
    }
    const CellId i = rec_put(
        rec, row, I,
        rec_found_small(rec, squarings, "i: how many squarings take {0} to 1 modulo {1}", t, p));
    rec_step(rec, ORDER,
             "The error {0} reaches 1 after {1} {1|squaring|squarings}, so its order is $2^{1}$.",
             t, i);
    const CellId b = rec_residue(rec, rec_set(rec, row, B, "b = c^(2^(m - i - 1)) mod P",
                                              rec_get(rec, row, C), rec_get(rec, row, M), i, p));
    rec_step(rec, FIX,
             "{0} is chosen so that its square also has order $2^{1}$. Two numbers of that order "
             "have a product of smaller order.",
             b, i);

    rec_iteration(rec);
    const RowRef next = rec_row(rec, table);
    rec_count(rec, CORRECTIONS, rec_get(rec, row, R), b);
    rec_residue(rec, rec_set(rec, next, R, "r ← r*b mod P", rec_get(rec, row, R), b, p));
    const CellId error = rec_residue(rec, rec_set(rec, next, T, "t ← t*b^2 mod P", t, b, p));
    rec_step(rec, UPDATE,
             "Multiply $r$ by {0} and $t$ by its square, so that $r^2 ≡ A*t$ still holds.", b);
    if (!rec_equals(rec, error, 1)) {
        const CellId c = rec_residue(rec, rec_set(rec, next, C, "c ← b^2 mod P", b, p));
        rec_put(rec, next, M, i);
        rec_step(rec, UPDATE, "The error is not yet 1. Go on with {0}, whose order is $2^{1}$.", c,
                 i);
    }
    return next;
}

static CellId find_root(Recorder *rec, const Square *square)
{
    const CellId a = square->a, q = square->q, p = square->p;
    rec_iteration(rec);
    const PanelRef table = rec_table(rec, columns, "");
    RowRef row = rec_row(rec, table);
    const CellId r = rec_residue(rec, rec_set(rec, row, R, "r = A^((q + 1) / 2) mod P", a, q, p));
    rec_step(rec, GUESS, "{0} is a first guess at a root: its square is $A^(q + 1) = A*A^q$.", r);
    const CellId t = rec_residue(rec, rec_set(rec, row, T, "t = A^q mod P", a, q, p));
    rec_opens(rec, "power {0} {1} --mod {2}", a, q, p);
    rec_step(rec, GUESS,
             "So $r^2 ≡ A*t$, with the error $t = {0}$. The guess is right when $t$ is 1.", t);
    if (!rec_equals(rec, t, 1))
        start_corrections(rec, square, row);
    while (!rec_equals(rec, rec_get(rec, row, T), 1))
        row = correct(rec, table, row, p);
    return rec_get(rec, row, R);
}

static void answer_two(Recorder *rec, const Square *square, CellId r)
{
    rec_iteration(rec);
    const CellId other = rec_let(rec, "P - r", square->p, r);
    rec_line(rec, rec_conclusion(rec, rec_equations(rec, "", "")), "{0} - {1} = {2}", square->p, r,
             other);
    rec_mark(rec, r, MARK_ANSWER);
    rec_mark(rec, other, MARK_ANSWER);
    rec_step(rec, RETURN, "The error is 1, so {0} is a root. The only other is its negative, {1}.",
             r, other);
    const bool ascending = rec_compare(rec, r, other) < 0;
    const CellId roots[] = {ascending ? r : other, ascending ? other : r};
    rec_result_list(rec, "roots", roots, COUNT_OF(roots), 0);
    rec_check(rec, "${0}^2 ≡ {1}^2 ≡ {2} (mod {3})$", roots[0], roots[1], square->typed, square->p);
    rec_answer(rec, RETURN, "The square roots of {0} modulo {1} are {2} and {3}", square->typed,
               square->p, roots[0], roots[1]);
}

static void answer_one(Recorder *rec, const Square *square)
{
    rec_cues(rec, cues);
    const CellId root =
        rec_found(rec, rec_value(rec, square->a), "r: 0 and 1 are their own squares");
    rec_line(rec, square->facts, "{0}^2 & ≡ & {1} (mod {2})", root, square->typed, square->p);
    rec_step(rec, REDUCE,
             rec_sign(rec, root)
                 ? "Modulo 2, the roots 1 and $-1$ of 1 are the same."
                 : "A prime divides $r^2$ only if it divides $r$, so 0 is the only root.");
    rec_result_list(rec, "roots", &root, 1, 0);
    rec_check(rec, "${0} ∣ {1}^2 - {2}$", square->p, root, square->typed);
    rec_answer(rec, REDUCE, "The only square root of {0} modulo {1} is {2}", square->typed,
               square->p, root);
}

static void run(Recorder *rec, const Input *input)
{
    mpz_srcptr modulus = input_number(input, 1);
    units_expect_modulus(rec, modulus, input->shown.items[1]);
    if (mpz_sizeinbase(modulus, 2) <= UNITS_PRIME_BITS && !units_is_prime(modulus))
        rec_refuse(rec, PROBLEM_INPUT,
                   "For Tonelli–Shanks the modulus must be prime, and %s is not. Use -m lift.",
                   excerpt(input->shown.items[1]).text);
    Square square = {.p = units_prime(rec, input, 1, "P: the prime modulus")};
    square.typed = rec_given(rec, "A: the number whose roots are wanted", input_number(input, 0));
    square.a = units_reduce(rec, square.typed, square.p, REDUCE);
    square.facts = rec_equations(rec, "rll", "");
    if (rec_sign(rec, square.a) == 0 || rec_equals(rec, square.p, 2)) {
        answer_one(rec, &square);
    } else if (passes_euler(rec, &square)) {
        split(rec, &square);
        rec_bound(rec, CORRECTIONS, square.s, "fewer than $s = {0}$, as each lowers $m$", square.s);
        answer_two(rec, &square, find_root(rec, &square));
    } else {
        rec_result_list(rec, "roots", NULL, 0, 0);
        rec_check(rec, "${0} ≡ r^2$ would give ${0}^{1} ≡ r^{3} ≡ 1$, but ${0}^{1} ≢ 1 (mod {2})$",
                  square.typed, square.half, square.p, rec_let(rec, "P - 1", square.p));
        rec_answer(rec, EULER, "{0} has no square root modulo {1}", square.typed, square.p);
    }
}

const Method sqrtmod_tonelli_shanks = {
    .command = &sqrtmod_command,
    .name = "tonelli-shanks",
    .names = "tonelli shanks",
    .words = "tonelli*; shanks",
    .title = "Square roots by Tonelli–Shanks",
    .summary = "Euler's criterion, then a guess that is corrected row by row",
    .about = "In each row $r^2 ≡ A*t$, so $r$ is a root once the error $t$ is 1. The order of $t$ "
             "is $2^i$, and that of $c$ is $2^m$: $m$ starts at $s$, the number of 2s in $P - 1$, "
             "and is then the $i$ of the row above. Multiplying $r$ by $b$, a power of $c$, makes "
             "the order of the error smaller.",
    .instead = "To learn only whether A is a square, use jacobi.",
    .pseudocode =
        {
            [REDUCE] = "reduce $A$; done if 0 or $P = 2$",
            [EULER] = "if $A^((P - 1)/2) ≢ 1$, none",
            [SPLIT] = "write $P - 1 = 2^s*q$, $q$ odd",
            [GUESS] = "$r, t ← A^((q + 1)/2), A^q$",
            [NON_SQUARE] = "$c, m ← z^q, s$; $z$ no square",
            [LOOP] = "while $t ≠ 1$",
            [ORDER] = "  $2^i ←$ order of $t$",
            [FIX] = "  $b ← c^(2^(m - i - 1))$",
            [UPDATE] = "  $r, t, c, m ← r*b, t*b^2, b^2, i$",
            [RETURN] = "return $r$ and $P - r$",
        },
    .counters = {{"corrections", COST_PRODUCT}},
    .run = run,
};
