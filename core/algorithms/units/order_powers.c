/* The order of A modulo M ≥ 1: the least k ≥ 1 with A^k ≡ 1, found by listing the powers.
 * Invariant: row k holds A^k mod M. There is an order exactly when gcd(A, M) = 1, and A is a
 * primitive root when it is φ(M). Modulo 1 every number has order 1. */
#include "algorithms/forecast.h"
#include "algorithms/units/units.h"
#include "registry/answering.h"
#include "support/bounds.h"

enum { REDUCE, NONE, START, LOOP, MULTIPLY, COMPARE, RETURN };
enum { K, POWER };
enum { MULTIPLICATIONS };
/* The search may take this many products of one limb by another. */
enum { MOST_WORK = 100000000 };

static const Column columns[] = {[K] = {"k", "k"}, [POWER] = {"power", "A^k mod M"}};

/* A unit whose order is at least 3 and, so that the table suits its size, at most 2·bits. */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    enum { FEWEST_BITS = 3, LEAST_ORDER = 3, ROWS_PER_BIT = 2 };
    mpz_t a, m, exponent, power;
    mpz_inits(a, m, exponent, power, NULL);
    bits = MAX(bits, FEWEST_BITS);
    do {
        /* Modulo a prime 1 + kq, the order of a q-th power divides k. */
        const uint64_t k = random_between(random, LEAST_ORDER, (uint64_t)ROWS_PER_BIT * bits);
        random_bits(random, m, (unsigned)random_between(random, MAX(bits - 2, FEWEST_BITS), bits));
        units_draw_residue(random, a, m);
        mpz_sub_ui(exponent, m, 1);
        if (mpz_divisible_ui_p(exponent, k) && units_is_prime(m)) {
            mpz_divexact_ui(exponent, exponent, k);
            mpz_powm(a, a, exponent, m);
        }
        mpz_powm_ui(power, a, k, m);
        if (mpz_cmp_ui(power, 1) == 0)
            mpz_powm_ui(exponent, a, 2, m);
    } while (mpz_cmp_ui(power, 1) != 0 || mpz_cmp_ui(exponent, 1) == 0);
    draw_value(a, arguments);
    draw_value(m, arguments);
    mpz_clears(a, m, exponent, power, NULL);
}

static const Shape shapes[] = {
    {ASKS, "order; $ord_M(A)$; $ord(A)$; $A^x ≡ 1$"},
    {ASKS, "A primitive root.|element.; A not primitive root.|element.; A primitive root. M",
     "Y = 1",
     "A primitive root is a number whose order is as large as it can be: the number of units."},
    {GIVES, "A"},
    {GIVES, "multiplicative|multiplication", "Y = 1"},
    {BARS, "ring|all"},
    {ALLOWS, "ring", "Y ?= 1"},
    {ALLOWS, "exponent|power; unit"},
    {0},
};

static const Asking asking = {
    .names = "ord; multiplicative order",
    .slots = {{'A'}, {'M'}, HIDDEN_SLOT('Y', SLOT_NUMBER)},
    .shapes = shapes,
    .shared = {modulus_shapes, named_modulus_shapes, least_shapes},
};

static const Answering answering = {.ask = "the order",
                                    .words = " order ",
                                    .subjects = "ord_@2(@1); ord(@1)",
                                    .works_modulo = "@2"};

static const Command command = {
    .name = "order",
    .topic = UNITS_TOPIC,
    .summary = "Multiplicative order: the least k with A^k ≡ 1 (mod M)",
    .question = "Find the order of @1 modulo @2",
    .asking = &asking,
    .answering = &answering,
    .operands = "A M",
    .least = 2,
    .most = 2,
    .ends_in_modulus = true,
    .example = "3 7",
    .draw = draw,
    .hand_bits = 7,
};

static void foresee(Recorder *rec, mpz_srcptr a, mpz_srcptr m)
{
    Forecast forecast = {.rec = rec};
    mpz_ptr power = rec_integer(rec);
    mpz_set(power, a);
    for (uint64_t work = 0; mpz_cmp_ui(power, 1) > 0; work += mpz_size(power) * mpz_size(a)) {
        if (work > MOST_WORK)
            recorder_refuse_limit(rec, "work for powers of this length");
        mpz_mul(power, power, a);
        mpz_mod(power, power, m);
        forecast_steps(&forecast, 1, 2);
        forecast_rows(&forecast, 1, COUNT_OF(columns));
        forecast_values(&forecast, 1, 0, 1);
        forecast_values(&forecast, 1, 3, mpz_size(power));
    }
}

/* Returns the order. */
static CellId list_powers(Recorder *rec, CellId a, CellId m)
{
    foresee(rec, rec_value(rec, a), rec_value(rec, m));
    const PanelRef table = rec_table(rec, columns, "$A = {0}$, $M = {1}$", a, m);
    CellId power = a;
    for (int64_t count = 1;; count++) {
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        const CellId k = rec_put(rec, row, K, rec_given_small(rec, "k: the exponent", count));
        if (count > 1)
            rec_count(rec, MULTIPLICATIONS, power, a);
        power = count == 1
                    ? rec_put(rec, row, POWER, a)
                    : rec_residue(rec, rec_set(rec, row, POWER, "r ← r*A mod M", power, a, m));
        const unsigned line = count == 1 ? START : MULTIPLY;
        if (rec_equals(rec, power, 1) || rec_equals(rec, m, 1)) {
            rec_mark(rec, k, MARK_ANSWER);
            rec_step(
                rec, line,
                "${0}^{1} ≡ 1 (mod {2})$, and no earlier power is. From here the powers repeat.", a,
                k, m);
            return k;
        }
        rec_step(rec, line, "${0}^{1}$ leaves {2}, not 1. Multiply that by {0} for the next power.",
                 a, k, power);
    }
}

static bool is_primitive(Recorder *rec, CellId a, CellId m, CellId order)
{
    rec_iteration(rec);
    const PanelRef panel = rec_conclusion(rec, rec_equations(rec, "", ""));
    mpz_ptr phi = rec_integer(rec);
    mpz_set(phi, rec_value(rec, m));
    if (mpz_cmp_ui(phi, (uint64_t)LIMIT_STEPS * LIMIT_STEPS * 2) > 0) {
        /* M may be too hard to factorise, but no order that can be listed reaches √(M/2). */
        rec_line(rec, panel, "φ(M) ≥ sqrt(M/2) > {0}", order);
        rec_step(rec, COMPARE,
                 "There are always at least $sqrt(M/2)$ units, so {0} {0|power|powers} cannot be "
                 "all of them.",
                 order);
        return false;
    }
    const UnitsFactors factors = units_factorise(rec, phi);
    for (size_t i = 0; i < factors.count; i++) {
        mpz_ptr multiples = rec_integer(rec);
        mpz_divexact(multiples, phi, factors.items[i].p);
        mpz_sub(phi, phi, multiples);
    }
    const CellId units = rec_found(rec, phi, "units: how many of 1 to {0} are coprime to {0}", m);
    const bool primitive = rec_compare(rec, units, order) == 0;
    rec_line(rec, panel, "φ({0}) = {1}", m, units);
    rec_opens(rec, "phi {0}", m);
    rec_step(rec, COMPARE,
             primitive
                 ? "The powers of {0} reach every unit, {1} in all, so {0} is a primitive root."
                 : "The powers of {0} reach only {2} of the {1} units, so {0} is not a "
                   "primitive root. As always, the order divides the number of units: ${2} ∣ {1}$.",
             a, units, order);
    return primitive;
}

/* Every multiple of the order gives 1 too. A smaller order would divide k/p for some prime p. */
static void check_order(Recorder *rec, CellId a, CellId k, CellId m)
{
    const UnitsFactors factors = units_factorise(rec, rec_value(rec, k));
    Draft check = {0};
    rec_draft(rec, &check, "${0}^{1} ≡ 1 (mod {2})$", a, k, m);
    for (size_t i = 0; i < factors.count; i++) {
        const CellId p = rec_given(rec, "p: a prime factor of the order", factors.items[i].p);
        rec_draft(rec, &check, i ? ", " : ", but no less will do: ");
        rec_draft(rec, &check, "${0}^{1} ≢ 1 (mod {2})$", a, rec_let(rec, "k / p", k, p), m);
    }
    rec_check_phrase(rec, check.phrase);
}

static void run(Recorder *rec, const Input *input)
{
    const CellId m = units_modulus(rec, input, 1);
    const CellId typed = rec_given(rec, "A: the base", input_number(input, 0));
    const CellId a = units_reduce(rec, typed, m, REDUCE);
    const CellId g = rec_let(rec, "g = gcd(A, M)", a, m);
    rec_bound(rec, MULTIPLICATIONS, m, "fewer than $M = {0}$, as the order divides $φ(M)$", m);
    rec_line(rec, rec_equations(rec, "", ""), "gcd({0}, {1}) = {2}", a, m, g);
    rec_opens(rec, "gcd {0} {1}", a, m);
    if (!rec_equals(rec, g, 1)) {
        rec_step(rec, NONE,
                 "{0} divides {1} and every power of {2}. So it divides each remainder, and no "
                 "remainder is 1.",
                 g, m, a);
        rec_result(rec, "value", NO_CELL);
        rec_check(rec, "${0} ∣ {1}$ and ${0} ∣ {2}$ but ${0} ∤ 1$", g, typed, m);
        rec_answer(rec, NONE, "{0} has no order modulo {1}: they have the common factor {2}", typed,
                   m, g);
        return;
    }
    rec_step(rec, NONE,
             "{0} is coprime to {1}. Such a number is called a unit, and its powers must come "
             "round to 1.",
             a, m);
    const CellId order = list_powers(rec, a, m);
    const bool primitive = is_primitive(rec, a, m, order);
    rec_result(rec, "value", order);
    check_order(rec, typed, order, m);
    rec_answer(rec, RETURN,
               primitive ? "{0} has order {1} modulo {2}, and is a primitive root"
                         : "{0} has order {1} modulo {2}, and is not a primitive root",
               typed, order, m);
}

const Method order_powers = {
    .command = &command,
    .name = "powers",
    .title = "Multiplicative order",
    .summary = "list the powers until one is 1; compare with φ(M)",
    .about = "Each row multiplies the one above by $A$ and reduces it modulo $M$. The first $k$ "
             "that gives 1 is the order. A unit is a residue coprime to $M$; if the powers reach "
             "all $φ(M)$ units, $A$ is a primitive root.",
    .instead = "The order divides φ(M): find that with phi, and try its divisors with power --mod.",
    .pseudocode =
        {
            [REDUCE] = "$A ← A mod M$",
            [NONE] = "if $gcd(A, M) > 1$, none",
            [START] = "$k, r ← 1, A$",
            [LOOP] = "while $r ≢ 1$",
            [MULTIPLY] = "  $k, r ← k + 1, r*A mod M$",
            [COMPARE] = "primitive if $k = φ(M)$",
            [RETURN] = "return $k$",
        },
    .counters = {{"multiplications", COST_PRODUCT}},
    .run = run,
};
