/* The primitive roots modulo M ≥ 1: the units of order φ(M). There are some exactly when M is 1, 2,
 * 4, p^k or 2p^k for an odd prime p. An order below φ(M) divides φ(M)/q for some prime q, so one
 * power for each q tests a candidate. If g passes, so does g^k exactly when gcd(k, φ(M)) = 1. */
#include "algorithms/units/moduli.h"
#include "algorithms/units/primroot.h"

enum { SPLIT, NONE, PRIMES, LOOP, TEST, COUNT, LIST, RETURN };
enum { K, POWER };
enum { POWERS };
enum { MOST_BITS = 256, MOST_WALKED = 1000000 };

static const Column list_columns[] = {[K] = {"k", "k"}, [POWER] = {"root", "g^k mod M"}};

typedef struct {
    CellId m, phi;
    Parts parts, primes; /* of M, and of φ(M) */
    PanelRef facts;
} Units;

/* Shows the form of M, and returns whether it is one that has primitive roots. */
static bool has_roots(Recorder *rec, const Units *group)
{
    const Parts parts = group->parts;
    const int64_t twos =
        parts.count && rec_equals(rec, parts.items[0].p, 2) ? rec_small(rec, parts.items[0].k) : 0;
    const size_t odd = parts.count - (twos > 0);
    const bool cyclic = odd == 0 ? twos <= 2 : odd == 1 && twos <= 1;
    Draft line = {0};
    if (parts.count == 0 || moduli_is_prime(rec, parts)) {
        rec_draft(rec, &line, parts.count ? "M & = {0}`, a prime`" : "M & = {0}", group->m);
    } else {
        rec_draft(rec, &line, "M & = {0} = ", group->m);
        moduli_draft_product(rec, &line, parts);
        rec_opens(rec, "factor {0}", group->m);
    }
    rec_line_phrase(rec, group->facts, line.phrase);
    rec_step(rec, SPLIT,
             cyclic ? "There are primitive roots only modulo 1, 2, 4, a power of an odd prime, or "
                      "twice such a power. {0} is one of these."
                    : "There are primitive roots only modulo 1, 2, 4, a power of an odd prime, or "
                      "twice such a power. {0} is none of these; here is why that matters.",
             group->m);
    return cyclic;
}

static void count_units(Recorder *rec, Units *group)
{
    group->phi = moduli_phi(rec, "units", group->m, group->parts);
    rec_line(rec, group->facts, "φ({0}) & = {1}", group->m, group->phi);
    rec_opens(rec, "phi {0}", group->m);
    rec_step(rec, SPLIT,
             "The powers of a primitive root run through all the units, the residues coprime to "
             "$M$, so its order must be {0}.",
             group->phi);
}

/* The next number above g that is coprime to m. */
static int64_t next_unit(const Recorder *rec, int64_t g, CellId m)
{
    do
        g++;
    while (mpz_gcd_ui(NULL, rec_value(rec, m), (uint64_t)g) != 1);
    return g;
}

static void answer_none(Recorder *rec, const Units *group)
{
    enum { UNITS_CHECKED = 3 };
    const CellId m = group->m, half = rec_let(rec, "half = units/2", group->phi);
    const PanelRef panel = rec_conclusion(rec, rec_equations(rec, "", ""));
    rec_iteration(rec);
    if (group->parts.count == 1) {
        rec_line(rec, panel, "a^2 ≡ 1 (mod 8)` for every odd `a");
        rec_step(
            rec, NONE,
            rec_equals(rec, m, 8)
                ? "The units 1, 3, 5 and 7 have the squares 1, 9, 25 and 49, and each leaves 1."
                : "The squares 1, 9, 25 and 49 all leave 1 modulo 8. Each further squaring "
                  "doubles the modulus for which that holds, up to {0}.",
            m);
    } else {
        const CellId q = group->parts.items[group->parts.count - 1].power;
        const CellId rest = rec_let(rec, "{0}/{1}", m, q);
        rec_line(rec, panel, "φ({0}) = φ({1})*φ({2})`, both even`", m, rest, q);
        rec_step(
            rec, NONE,
            "So {0} is a multiple of both $φ({1})$ and $φ({2})$. By Euler's theorem, a unit to "
            "that power is 1 modulo {1} and modulo {2}.",
            half, rest, q);
    }
    rec_line(rec, panel, "a^{0} ≡ 1 (mod {1})` for every unit `a", half, m);
    rec_step(rec, NONE, "Every unit is back at 1 after {0} powers, so none has the order {1}.",
             half, group->phi);
    Draft check = {0};
    rec_draft(rec, &check, "$");
    for (int64_t i = 0, a = 1; i < UNITS_CHECKED; i++) {
        a = next_unit(rec, a, m);
        rec_draft(rec, &check, "{0}^{1} ≡ ", rec_given_small(rec, "a: a unit", a), half);
    }
    rec_draft(rec, &check, "1 (mod {0})$", m);
    rec_check_phrase(rec, check.phrase);
    rec_result(rec, "least", NO_CELL);
    rec_result(rec, "count", rec_found_small(rec, 0, "count: no unit has the full order"));
    rec_result_list(rec, "roots", NULL, 0, 0);
    rec_answer(rec, NONE, "There is no primitive root modulo {0}", m);
}

/* φ(M)/q for each prime q in φ(M). */
static CellId *find_exponents(Recorder *rec, const Units *group)
{
    CellId *exponents = rec_array(rec, CellId, group->primes.count);
    Draft line = {0}, list = {0};
    rec_draft(rec, &line,
              moduli_is_prime(rec, group->primes) ? "{0} & ` is prime`" : "{0} & = ", group->phi);
    if (!moduli_is_prime(rec, group->primes))
        moduli_draft_product(rec, &line, group->primes);
    rec_line_phrase(rec, group->facts, line.phrase);
    rec_opens(rec, "factor {0}", group->phi);
    rec_step(rec, PRIMES,
             "Every order divides {0}. An order that is less than {0} lacks one of its prime "
             "factors.",
             group->phi);
    rec_draft(rec, &list, "`exponents` & = ");
    for (size_t i = 0; i < group->primes.count; i++) {
        exponents[i] = rec_let(rec, "{0}/{1}", group->phi, group->primes.items[i].p);
        rec_draft(rec, &list, i ? ", {0}" : "{0}", exponents[i]);
    }
    rec_line_phrase(rec, group->facts, list.phrase);
    rec_step(rec, PRIMES,
             "So divide {0} by each of its primes. Any smaller order divides one of these "
             "exponents, and that power is then 1.",
             group->phi);
    return exponents;
}

static PanelRef tests_table(Recorder *rec, const Units *group, const CellId *exponents)
{
    Column *columns = rec_array(rec, Column, group->primes.count + 1);
    columns[0] = (Column){"g", "g"};
    for (size_t i = 0; i < group->primes.count; i++) {
        mpz_srcptr exponent = rec_value(rec, exponents[i]);
        columns[i + 1] = residues_column(rec, "test", "`power `", (int64_t)i + 1);
        if (mpz_fits_sint_p(exponent))
            columns[i + 1].heading = residues_column(rec, "", "g^", mpz_get_si(exponent)).heading;
    }
    return rec_table_phrase(rec, columns, group->primes.count + 1, phrase_of(""));
}

static bool passes(Recorder *rec, const Units *group, const CellId *exponents, RowRef row)
{
    const CellId g = rec_get(rec, row, 0), m = group->m;
    for (size_t i = 0; i < group->primes.count; i++) {
        const CellId power =
            rec_residue(rec, rec_set(rec, row, i + 1, "g^e mod M", g, exponents[i], m));
        const bool fails = rec_equals(rec, power, 1), last = i + 1 == group->primes.count;
        rec_count(rec, POWERS, m, m);
        rec_opens(rec, "power {0} {1} --mod {2}", g, exponents[i], m);
        if (last && !fails)
            rec_mark(rec, g, MARK_ANSWER);
        rec_step(rec, TEST,
                 fails  ? "${0}^{1}$ is already 1, so the order of {0} is less than {2}. Try the "
                          "next unit."
                 : last ? "${0}^{1}$ is not 1, and that was the last test. So {0} has the full "
                          "order {2}: it is the least primitive root."
                        : "${0}^{1}$ is not 1, so the order of {0} does not divide {1}.",
                 g, exponents[i], group->phi);
        if (fails)
            return false;
    }
    return true;
}

static CellId find_least(Recorder *rec, const Units *group)
{
    if (group->primes.count == 0) {
        const CellId g = rec_let(rec, "g = 1 mod M", group->m);
        rec_line(rec, group->facts, "g & = {0}", g);
        rec_step(rec, TEST, "{0} is the only unit, so its powers are all the units.", g);
        return g;
    }
    const CellId *exponents = find_exponents(rec, group);
    const PanelRef table = tests_table(rec, group, exponents);
    for (int64_t g = next_unit(rec, 1, group->m);; g = next_unit(rec, g, group->m)) {
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        const CellId candidate = rec_put(rec, row, 0, rec_given_small(rec, "g: the next unit", g));
        if (passes(rec, group, exponents, row))
            return candidate;
    }
}

static CellList list_roots(Recorder *rec, const Units *group, CellId g, CellId count)
{
    const PanelRef table = rec_conclusion(
        rec, rec_table(rec, list_columns, "$g = {0}$, and $k$ coprime to {1}", g, group->phi));
    CellList roots = {0};
    for (int64_t k = 1; !rec_equals(rec, count, (int64_t)roots.count);
         k = next_unit(rec, k, group->phi)) {
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        const CellId exponent = rec_put(
            rec, row, K, rec_found_small(rec, k, "k: the next number coprime to {0}", group->phi));
        const CellId root =
            rec_residue(rec, rec_set(rec, row, POWER, "g^k mod M", g, exponent, group->m));
        rec_append(rec, &roots, root);
        rec_opens(rec, "power {0} {1} --mod {2}", g, exponent, group->m);
        rec_step(rec, LIST,
                 k == 1 ? "The first power is {3} itself."
                        : "{0} is coprime to {1}, so steps of {0} reach every exponent of {2} "
                          "before they come round. So {3} is a primitive root too.",
                 exponent, group->phi, g, root);
    }
    residues_sort(rec, &roots);
    return roots;
}

static void check_order(Recorder *rec, const Units *group, CellId g)
{
    if (mpz_cmp_ui(rec_value(rec, group->m), MOST_WALKED) > 0) {
        rec_check(rec, "halfway round, the powers reach $-1$: ${0}^{1} ≡ -1 (mod {2})$", g,
                  rec_let(rec, "units/2", group->phi), group->m);
        return;
    }
    const int64_t m = rec_small(rec, group->m), base = rec_small(rec, g);
    int64_t order = 1;
    for (int64_t power = base; power != 1 % m && order < m; order++)
        power = power * base % m;
    rec_check(rec, "listing the powers of {0} until one is 1 gives the full order: ${1} = {2}$", g,
              rec_found_small(rec, order, "order: how many powers of {0} it takes to reach 1", g),
              group->phi);
}

static void answer_all(Recorder *rec, const Units *group, CellId g)
{
    rec_iteration(rec);
    const CellId count = moduli_phi(rec, "count", group->phi, group->primes);
    const bool listed = mpz_cmp_ui(rec_value(rec, count), MOST_LISTED) <= 0;
    rec_line(rec, rec_equations(rec, "", ""), "`how many: `φ({0}) = {1}", group->phi, count);
    rec_opens(rec, "phi {0}", group->phi);
    rec_step(rec, COUNT,
             "Every unit is a power ${0}^k$, and it has the full order exactly when $k$ is coprime "
             "to {1}. So count those $k$.",
             g, group->phi);
    const CellList roots = listed ? list_roots(rec, group, g, count) : (CellList){0};
    rec_result(rec, "least", g);
    rec_result(rec, "count", count);
    if (listed)
        rec_result_list(rec, "roots", roots.items, roots.count, 0);
    else
        rec_result(rec, "roots", NO_CELL);
    check_order(rec, group, g);
    Draft answer = {0};
    rec_draft(rec, &answer,
              listed ? "There {0|is|are} {0} primitive {0|root|roots} modulo {1}: "
                     : "There are {0} primitive roots modulo {1}, and the least is {2}. Up to "
                       "1,000 are listed; these are too many",
              count, group->m, g);
    residues_draft(rec, &answer, roots, MOST_NAMED);
    rec_answer_phrase(rec, RETURN, answer.phrase);
}

static void run(Recorder *rec, const Input *input)
{
    Units group = {.m = units_modulus(rec, input, 0)};
    if (mpz_sizeinbase(input_number(input, 0), 2) > MOST_BITS)
        rec_refuse(rec, PROBLEM_LIMIT,
                   "M and φ(M) must be factorised, so M may have at most %d bits. Choose a "
                   "smaller one.",
                   MOST_BITS);
    Effort effort = {0};
    group.parts = moduli_split(rec, group.m, "M", &effort);
    group.facts = rec_equations(rec, "rl", "");
    const bool cyclic = has_roots(rec, &group);
    count_units(rec, &group);
    if (!cyclic) {
        rec_bound(rec, POWERS, NO_CELL, "the form of {0} settles it", group.m);
        answer_none(rec, &group);
        return;
    }
    group.primes = moduli_split(rec, group.phi, "φ(M)", &effort);
    const CellId g = find_least(rec, &group);
    const CellId primes =
        rec_found_small(rec, (int64_t)group.primes.count, "primes: how many divide {0}", group.phi);
    const CellId most =
        rec_given_small(rec, "bound", rec_small(rec, primes) * (rec_small(rec, g) - 1));
    rec_bound(rec, POWERS, most, "at most {0}: {1} for each number from 2 to {2}", most, primes, g);
    answer_all(rec, &group, g);
}

const Method primroot_test = {
    .command = &primroot_command,
    .name = "test",
    .title = "Primitive roots",
    .summary = "test by the primes of φ(M), then find all from the least",
    .about = "A primitive root is a unit whose powers are all $φ(M)$ units. Each row tests a unit "
             "$g$, by raising it to $φ(M)/q$ for each prime $q$ in $φ(M)$: a 1 shows that its "
             "order is too small. The powers of the first that passes, with exponents coprime to "
             "$φ(M)$, are all the primitive roots.",
    .instead = "To test one number, use order.",
    .pseudocode =
        {
            [SPLIT] = "factorise $M$; find $φ(M)$",
            [NONE] = "none unless $1, 2, 4, p^k, 2*p^k$",
            [PRIMES] = "$e ← φ(M)/q$, each prime $q$",
            [LOOP] = "for each unit $g$ from 2",
            [TEST] = "  stop if no $g^e ≡ 1$",
            [COUNT] = "there are $φ(φ(M))$",
            [LIST] = "list $g^k$, $gcd(k, φ(M)) = 1$",
            [RETURN] = "return them",
        },
    .counters = {{"powers tested", COST_PRODUCT}},
    .run = run,
};
