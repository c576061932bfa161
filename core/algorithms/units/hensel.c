/* For a power m of the prime p, f(r + t·m) ≡ f(r) + t·m·f′(r) (mod m·p), as m·p divides m².
 * So a root r modulo m gives the root r + t·m modulo m·p exactly when f(r)/m + t·f′(r) ≡ 0
 * (mod p): for one t if p ∤ f′(r), and otherwise for all or none.
 * Invariant: the list holds every root modulo m. */
#include "algorithms/units/hensel.h"

#include "registry/shape.h"

enum { MODULUS, ROOT, VALUE, SLOPE, T, LIFTED };
enum {
    MOST_PARTS = 16,
    LIMBS_OF_OVERHEAD = 16,
    MOST_LIFTS = 20000,
    MOST_IN_A_LINE = 9,
    MOST_LIFTING_WORK = 20000000
};

static const Column columns[] = {
    [MODULUS] = {"m", "m"},         [ROOT] = {"r", "r"}, [VALUE] = {"v", "f(r) mod m*p"},
    [SLOPE] = {"d", "f′(r) mod p"}, [T] = {"t", "t"},    [LIFTED] = {"lifted", "r + t*m"}};

const Shape hensel_shapes[] = {
    {ALLOWS, "crt; chinese remainder; prime power; congruence; solvable; "
             "incongruent|distinct|different; count solution|root; count "
             "incongruent|distinct|different; two|three|four|six|eight solution|root"},
    {0}};

/* The work on one prime power. */
typedef struct {
    Terms f, slope;
    CellId p, m, next; /* next = m·p */
    PanelRef table;
    CellList lifted;   /* the roots modulo `next` so far */
    size_t rows, work; /* over all prime powers */
} Lifting;

_Noreturn void hensel_refuse_roots(Recorder *rec)
{
    rec_refuse(rec, PROBLEM_LIMIT,
               "There are more than 1,000 roots modulo M or a factor of it, which is too many to "
               "list. Try a factor of M as the modulus.");
}

static RowRef add_row(Recorder *rec, Lifting *lifting)
{
    if (++lifting->rows > MOST_LIFTS || lifting->work > MOST_LIFTING_WORK)
        rec_refuse(rec, PROBLEM_LIMIT,
                   "Lifting may take up to 20,000 rows, and fewer if the numbers are long. Choose "
                   "a modulus with lower powers of its primes.");
    return rec_row(rec, lifting->table);
}

static CellId keep_lift(Recorder *rec, Lifting *lifting, RowRef row, CellId r, CellId t)
{
    if (lifting->lifted.count == MOST_LISTED)
        hensel_refuse_roots(rec);
    const CellId root = rec_set(rec, row, LIFTED, "r + t*m", r, t, lifting->m);
    rec_append(rec, &lifting->lifted, root);
    return root;
}

static void lift_once(Recorder *rec, Lifting *lifting, RowRef row)
{
    const CellId r = rec_get(rec, row, ROOT), v = rec_get(rec, row, VALUE),
                 d = rec_get(rec, row, SLOPE), m = lifting->m, p = lifting->p;
    const CellId t = rec_residue(rec, rec_set(rec, row, T, "t = -(v/m)*d^(-1) mod p", v, m, d, p));
    rec_opens(rec, "congruence {0} {1} {2}", d, rec_let(rec, "-v/m", v, m), p);
    rec_step(rec, HENSEL_SOLVE,
             "Divide by {1}: we need ${0}/{1} + {2}*t ≡ 0 (mod {3})$. As ${3} ∤ {2}$, just one $t$ "
             "will do.",
             v, m, d, p);
    const CellId root = keep_lift(rec, lifting, row, r, t);
    rec_step(rec, HENSEL_LIFT, "So the root {0} modulo {1} lifts to the one root {2} modulo {3}.",
             r, m, root, lifting->next);
}

static void lift_every_way(Recorder *rec, Lifting *lifting, RowRef row)
{
    const CellId r = rec_get(rec, row, ROOT);
    for (int64_t count = 0; !rec_equals(rec, lifting->p, count); count++) {
        row = count ? add_row(rec, lifting) : row;
        const CellId t = rec_put(rec, row, T, rec_given_small(rec, "t: each in turn", count));
        const CellId root = keep_lift(rec, lifting, row, r, t);
        rec_step(rec, HENSEL_LIFT,
                 count ? "As every $t$ will do, {0} is a root modulo {2} too."
                       : "{3} divides $f′({1})$, so $t$ makes no difference, and {1} is already a "
                         "root modulo {2}. Every $t$ below {3} will do.",
                 root, r, lifting->next, lifting->p);
    }
}

/* About how many products of limbs it takes to evaluate f modulo m. */
static size_t work_of(const Recorder *rec, Terms f, CellId m)
{
    const size_t limbs = mpz_size(rec_value(rec, m));
    size_t products = 0;
    for (size_t i = 0; i < f.count; i++) {
        products += mpz_size(rec_value(rec, f.items[i].size)) / limbs;
        for (uint64_t degree = f.items[i].degree; degree > 1; degree /= 2)
            products++;
    }
    return (products + f.count) * (limbs + LIMBS_OF_OVERHEAD);
}

static void lift_root(Recorder *rec, Lifting *lifting, CellId root, bool first)
{
    rec_iteration(rec);
    lifting->work += work_of(rec, lifting->f, lifting->next);
    const RowRef row = add_row(rec, lifting);
    if (first && lifting->m != lifting->p && rec_home(rec, root).row > 0)
        rec_group(rec, row);
    const CellId m = rec_put(rec, row, MODULUS, lifting->m), r = rec_put(rec, row, ROOT, root);
    const CellId v = rec_put(rec, row, VALUE, terms_value(rec, "v", lifting->f, r, lifting->next));
    const CellId d = rec_put(rec, row, SLOPE, terms_value(rec, "d", lifting->slope, r, lifting->p));
    rec_count(rec, HENSEL_TRIALS, r, lifting->next);
    rec_step(rec, HENSEL_TEST,
             "Try $x = {0} + {1}*t$, which is still a root modulo {1}. Modulo {2} the terms in "
             "$t^2$ vanish, leaving $f(x) ≡ {3} + {4}*{1}*t$.",
             r, m, lifting->next, v, d);
    if (rec_sign(rec, d)) {
        lift_once(rec, lifting, row);
    } else if (rec_sign(rec, v) == 0) {
        lift_every_way(rec, lifting, row);
    } else {
        rec_put(rec, row, T, rec_decision(rec, "none"));
        rec_step(
            rec, HENSEL_SOLVE,
            "{3} divides $f′({2})$, so whatever $t$ is, $f(x)$ leaves {0} modulo {1}. The root {2} "
            "does not lift.",
            v, lifting->next, r, lifting->p);
    }
}

/* Replaces the roots modulo p by those modulo p^k. If they die out, returns the last that died. */
static CellId lift_part(Recorder *rec, Lifting *lifting, Part part, CellList *roots)
{
    Draft title = {0};
    rec_draft(rec, &title, "Lifting, with $p = {0}$ and $f′(x) = ", part.p);
    terms_draft(rec, &title, lifting->slope, NO_CELL);
    rec_draft(rec, &title, "$");
    lifting->table = rec_table_phrase(rec, columns, COUNT_OF(columns), title.phrase);
    lifting->p = lifting->next = part.p;
    while (rec_compare(rec, lifting->next, part.power) < 0) {
        lifting->m = lifting->next;
        lifting->next = rec_let(rec, "m*p", lifting->m, part.p);
        lifting->lifted = (CellList){0};
        for (size_t i = 0; i < roots->count; i++)
            lift_root(rec, lifting, roots->items[i], i == 0);
        const CellId last = roots->items[roots->count - 1];
        *roots = lifting->lifted;
        if (roots->count == 0)
            return last;
        residues_sort(rec, roots);
    }
    return NO_CELL;
}

static void show_lifted(Recorder *rec, CellList roots, CellId power)
{
    Draft line = {0};
    rec_draft(rec, &line, "x ≡ ");
    residues_draft(rec, &line, roots, MOST_IN_A_LINE);
    rec_draft(rec, &line, " (mod {0})", power);
    rec_line_phrase(rec, rec_conclusion(rec, rec_equations(rec, "", "")), line.phrase);
    rec_step(rec, HENSEL_LIFT,
             "There is no other root modulo {0}, as any root is also one modulo each lower power.",
             power);
}

/* For each prime power, the number that is 1 modulo it and 0 modulo the others. */
static CellId *find_weights(Recorder *rec, CellId m, Parts parts)
{
    const PanelRef panel = rec_equations(rec, "", "");
    CellId *weights = rec_array(rec, CellId, parts.count);
    rec_iteration(rec);
    for (size_t i = 0; i < parts.count; i++) {
        const CellId q = parts.items[i].power, rest = rec_let(rec, "{0}/{1}", m, q);
        weights[i] = rec_let(rec, "{0}*({1}^(-1) mod {2})", rest, rest, q);
        rec_line(rec, panel, "{0} ≡ 1 (mod {1}) ` and ` {0} ≡ 0 (mod {2})", weights[i], q, rest);
        rec_opens(rec, "inverse {0} {1}", rest, q);
        rec_step(rec, HENSEL_COMBINE,
                 "Prepare to combine: adding a multiple of {0} sets the remainder modulo {1}, and "
                 "changes nothing modulo {2}.",
                 weights[i], q, rest);
    }
    return weights;
}

static PanelRef choices_table(Recorder *rec, Parts parts)
{
    Column *heads = rec_array(rec, Column, parts.count + 1);
    for (size_t i = 0; i < parts.count; i++) {
        mpz_srcptr q = rec_value(rec, parts.items[i].power);
        heads[i] = mpz_fits_sint_p(q) ? residues_column(rec, "mod", "x mod ", mpz_get_si(q))
                                      : residues_column(rec, "part", "`factor `", (int64_t)i + 1);
    }
    heads[parts.count] = (Column){"x", "x"};
    const PanelRef table = rec_table_phrase(rec, heads, parts.count + 1, phrase_of(""));
    rec_main(rec, table);
    return table;
}

static CellList combine(Recorder *rec, CellId m, Parts parts, const CellList *roots)
{
    size_t choices = 1;
    for (size_t i = 0; i < parts.count; i++)
        if ((choices *= roots[i].count) > MOST_LISTED)
            hensel_refuse_roots(rec);
    const CellId *weights = find_weights(rec, m, parts);
    const PanelRef table = choices_table(rec, parts);
    CellList all = {0};
    for (size_t choice = 0; choice < choices; choice++) {
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        Draft formula = {0}, sentence = {0}, system = {0};
        rec_draft(rec, &sentence, "By the Chinese remainder theorem, just one $x$ leaves ");
        rec_draft(rec, &system, "crt");
        for (size_t i = 0, run = choices; i < parts.count; i++) {
            run /= roots[i].count;
            const CellId r = rec_put(rec, row, i, roots[i].items[choice / run % roots[i].count]);
            rec_draft(rec, &formula, i ? " + {0}*{1}" : "x = ({0}*{1}", r, weights[i]);
            rec_draft(rec, &sentence, i == 0 ? "" : i + 1 < parts.count ? ", " : " and ");
            rec_draft(rec, &sentence, "{0} modulo {1}", r, parts.items[i].power);
            rec_draft(rec, &system, " {0}:{1}", r, parts.items[i].power);
        }
        rec_draft(rec, &formula, ") mod {0}", m);
        rec_append(rec, &all, rec_put(rec, row, parts.count, rec_let_phrase(rec, formula.phrase)));
        rec_draft(rec, &sentence, ". It is a root modulo each, and so modulo {0}.", m);
        rec_opens_phrase(rec, system.phrase);
        rec_step_phrase(rec, HENSEL_COMBINE, sentence.phrase);
    }
    residues_sort(rec, &all);
    return all;
}

static Parts split(Recorder *rec, Hensel *hensel)
{
    const CellId m = hensel->m;
    if (mpz_sizeinbase(rec_value(rec, m), 2) > UNITS_PRIME_BITS)
        rec_refuse(rec, PROBLEM_LIMIT,
                   "The modulus here may have at most %d bits. Choose a smaller one.",
                   UNITS_PRIME_BITS);
    const Parts parts = moduli_split(rec, m, "M", &(Effort){0});
    if (parts.count > MOST_PARTS)
        rec_refuse(rec, PROBLEM_LIMIT,
                   "M may have up to %d different primes. Try a factor of M as the modulus.",
                   MOST_PARTS);
    hensel->facts = rec_equations(rec, "rl", "");
    Draft line = {0}, product = {0};
    rec_draft(rec, &line, "f(x) & = ");
    terms_draft(rec, &line, hensel->f, NO_CELL);
    rec_line_phrase(rec, hensel->facts, line.phrase);
    const bool prime = moduli_is_prime(rec, parts);
    if (parts.count && !prime) {
        rec_draft(rec, &product, "{0} & = ", m);
        moduli_draft_product(rec, &product, parts);
        rec_line_phrase(rec, hensel->facts, product.phrase);
        rec_opens(rec, "factor {0}", m);
    }
    rec_step(rec, HENSEL_SPLIT,
             parts.count == 0 ? "Modulo 1 all numbers are congruent, so 0 is the one root."
             : prime ? "We want $f(x) ≡ 0 (mod {0})$. As {0} is prime, there is nothing to split "
                       "or to lift."
             : parts.count == 1
                 ? "We want $f(x) ≡ 0 (mod {0})$. Solve it modulo the prime first, and then climb "
                   "one power at a time."
                 : "{0} divides $f(x)$ exactly when each of these coprime factors does. Start "
                   "with the roots modulo each prime.",
             m);
    return parts;
}

static void check_roots(Recorder *rec, const Hensel *hensel, CellList roots)
{
    Draft check = {0};
    rec_draft(rec, &check, "$");
    terms_draft(rec, &check, hensel->f, roots.items[roots.count - 1]);
    rec_draft(rec, &check, " ≡ 0 (mod {0})$", hensel->m);
    const CellId tried = terms_count_roots(rec, hensel->f, hensel->m);
    if (tried != NO_CELL)
        rec_draft(rec, &check, ", and trying every $x$ finds as many roots: ${0} = {1}$", tried,
                  rec_found_small(rec, (int64_t)roots.count, "roots: how many were found"));
    rec_check_phrase(rec, check.phrase);
}

/* There is no root modulo q. `died` is the last root that did not lift, or NO_CELL for a prime. */
static void conclude_none(Recorder *rec, const Hensel *hensel, CellId q, CellId died)
{
    rec_line(rec, rec_conclusion(rec, rec_equations(rec, "", "")), "`no root modulo `{0}", q);
    rec_step(rec, HENSEL_RETURN,
             rec_compare(rec, q, hensel->m)
                 ? "A root modulo {1} would be a root modulo its factor {0}, and there is none."
                 : "That leaves no $x$ that could be a root modulo {0}.",
             q, hensel->m);
    CellId tried = terms_count_roots(rec, hensel->f, hensel->m);
    const CellId modulus = tried == NO_CELL ? q : hensel->m;
    tried = tried == NO_CELL ? terms_count_roots(rec, hensel->f, q) : tried;
    if (tried != NO_CELL) {
        rec_check(rec, "trying every $x$ below {0} finds as many roots: ${1} = 0$", modulus, tried);
    } else if (died == NO_CELL) {
        hensel->check_prime(rec, hensel, q);
    } else {
        Draft check = {0};
        rec_draft(rec, &check, "$");
        terms_draft(rec, &check, hensel->f, died);
        rec_draft(rec, &check, " ≢ 0 (mod {0})$", q);
        rec_check_phrase(rec, check.phrase);
    }
}

/* Fills in the roots modulo each prime power. False, with the reason recorded, if one has none. */
static bool solve_parts(Recorder *rec, const Hensel *hensel, Parts parts, CellList *roots)
{
    for (size_t i = 0; i < parts.count; i++) {
        rec_iteration(rec);
        roots[i] = hensel->solve_prime(rec, hensel, parts.items[i].p);
        if (roots[i].count == 0) {
            conclude_none(rec, hensel, parts.items[i].p, NO_CELL);
            return false;
        }
    }
    Lifting lifting = {.f = hensel->f, .slope = terms_derivative(rec, hensel->f)};
    for (size_t i = 0; i < parts.count; i++) {
        if (rec_equals(rec, parts.items[i].k, 1))
            continue;
        const CellId died = lift_part(rec, &lifting, parts.items[i], &roots[i]);
        if (died != NO_CELL) {
            conclude_none(rec, hensel, lifting.next, died);
            return false;
        }
        if (parts.count > 1)
            show_lifted(rec, roots[i], parts.items[i].power);
    }
    return true;
}

CellList hensel_solve(Recorder *rec, Hensel *hensel)
{
    const Parts parts = split(rec, hensel);
    CellList *roots = rec_array(rec, CellList, parts.count), all = {0};
    if (parts.count == 0)
        rec_append(rec, &all, rec_found_small(rec, 0, "x: the only residue modulo 1"));
    else if (solve_parts(rec, hensel, parts, roots))
        all = parts.count == 1 ? roots[0] : combine(rec, hensel->m, parts, roots);
    if (all.count)
        check_roots(rec, hensel, all);
    for (size_t i = 0; i < all.count; i++)
        rec_mark(rec, all.items[i], MARK_ANSWER);
    rec_bound(rec, HENSEL_TRIALS, NO_CELL, "against {0} for trying every $x$", hensel->m);
    rec_result_list(rec, "roots", all.items, all.count, 0);
    return all;
}
