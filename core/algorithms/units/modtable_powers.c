/* The powers of each unit modulo M ≥ 1, as far as the first that is 1, and so the order of each.
 * Invariant: column k holds a^k mod M. */
#include "algorithms/units/modtable.h"
#include "registry/answering.h"

enum { LOOP, WHILE, MULTIPLY, ORDER, RETURN };
enum { MULTIPLICATIONS };

/* The largest order, which is how many columns of powers there are. */
static size_t longest_row(const Recorder *rec, CellId modulus)
{
    const int64_t m = rec_small(rec, modulus);
    size_t longest = 1;
    for (int64_t a = 2; a < m; a++) {
        size_t order = 1;
        for (int64_t power = a; modtable_is_unit(rec, a, modulus) && power != 1; order++)
            power = power * a % m;
        longest = MAX(longest, order);
    }
    return longest;
}

static PanelRef powers_table(Recorder *rec, CellId m, size_t width)
{
    Column *columns = rec_array(rec, Column, width + 1);
    columns[0] = (Column){"a", "a"};
    for (size_t k = 2; k <= width; k++)
        columns[k - 1] = residues_column(rec, "power", "a^", (int64_t)k);
    columns[width] = (Column){"order", "`order`"};
    return rec_table_phrase(rec, columns, width + 1, PHRASE("Powers of the units modulo {0}", m));
}

static const Cue cues[] = {
    {"order:", .ask = "the order of {0}",
     .hint = "It is the exponent of the first power in this row that is 1."},
    {0},
};

/* Returns the order. */
static CellId fill_row(Recorder *rec, RowRef row, size_t width, CellId m, CellId phi)
{
    rec_cues(rec, cues);
    const CellId a = rec_get(rec, row, 0);
    size_t k = 1;
    for (CellId power = a; rec_small(rec, power) > 1; k++) {
        const CellId before = power;
        power = rec_residue(rec, rec_set(rec, row, k, "r ← r*a mod M", before, a, m));
        rec_count(rec, MULTIPLICATIONS, before, a);
        rec_step(rec, MULTIPLY,
                 "Each power is {0} times the one before, so ${0}^{1} ≡ {2}*{0} ≡ {3} (mod {4})$.",
                 a, rec_given_small(rec, "k: the exponent", (int64_t)k + 1), before, power, m);
    }
    const CellId order =
        rec_put(rec, row, width,
                rec_found_small(rec, (int64_t)k,
                                "order: the exponent of the first power of {0} that is 1", a));
    rec_opens(rec, "order {0} {1}", a, m);
    rec_step(rec, ORDER,
             rec_compare(rec, order, phi) == 0
                 ? "${0}^{1}$ is the first power that is 1. The row holds every unit, so {0} is a "
                   "primitive root."
                 : "${0}^{1}$ is the first power that is 1, and from there they repeat. The order "
                   "{1} divides {2}, the number of units.",
             a, order, phi);
    return order;
}

static void run(Recorder *rec, const Input *input)
{
    const CellId m =
        modtable_modulus(rec, input, MODTABLE_WIDEST,
                         "Use order for one unit, or primroot for the primitive roots.");
    const CellId phi = moduli_phi(rec, "units", m, moduli_split(rec, m, "M", &(Effort){0}));
    const size_t width = longest_row(rec, m);
    const PanelRef table = powers_table(rec, m, width);
    CellList units = {0}, orders = {0};
    CellId best = NO_CELL, longest = NO_CELL; /* a unit of the largest order, and that order */
    for (int64_t a = 0; a < rec_small(rec, m); a++) {
        if (!modtable_is_unit(rec, a, m))
            continue;
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        const CellId unit = rec_put(rec, row, 0, rec_given_small(rec, "a: the next unit", a));
        const CellId order = fill_row(rec, row, width, m, phi);
        rec_append(rec, &units, unit);
        rec_append(rec, &orders, order);
        if (rec_equals(rec, order, (int64_t)width)) {
            best = unit;
            longest = order;
        }
    }
    const CellId most = rec_let(rec, "units*(units - 1)", phi);
    rec_result_list(rec, "units", units.items, units.count, 0);
    rec_result_list(rec, "orders", orders.items, orders.count, 0);
    rec_bound(rec, MULTIPLICATIONS, most, "at most {0}, as no order is above $φ({1}) = {2}$", most,
              m, phi);
    rec_check(rec,
              "by repeated squaring ${0}^{1} ≡ 1 (mod {2})$, and ${1} ∣ {3}$, which is $φ({2})$",
              best, longest, m, phi);
    Draft answer = {0};
    rec_draft(rec, &answer, "Modulo {0}, the {1|unit|units} ", m, phi);
    residues_draft(rec, &answer, units, MOST_NAMED);
    rec_draft(rec, &answer, " {0|has|have} the {0|order|orders} ", phi);
    residues_draft(rec, &answer, orders, MOST_NAMED);
    rec_answer_phrase(rec, RETURN, answer.phrase);
}

static const Answering answering = {.form = FORM_SEQUENCE,
                                    .ask = "the orders, unit by unit",
                                    .result = "orders",
                                    .words = " orders ",
                                    .works_modulo = "@1"};

const Method modtable_powers = {
    .command = &modtable_command,
    .name = "powers",
    .question = "Find the order of each unit modulo @1",
    .names = "table powers.|orders.; power|order table; orders. element|unit; order|power "
             "each|every|all element|unit|residue|class; order|power each|every|all "
             "nonzero|invertible element|residue|class",
    .answering = &answering,
    .title = "Powers and orders",
    .summary = "the powers of every unit, and the order of each",
    .about = "Each row lists the powers of a unit $a$ until one is 1, after which they repeat. How "
             "many that takes is the order of $a$. A residue that shares a factor with $M$ never "
             "reaches 1, so it has no order and no row.",
    .example = "7",
    .draw = modtable_draw_small,
    .pseudocode =
        {
            [LOOP] = "for each unit $a$: $r ← a$",
            [WHILE] = "  while $r ≢ 1$",
            [MULTIPLY] = "    $r ← r*a mod M$",
            [ORDER] = "  order: count the powers",
            [RETURN] = "return the orders",
        },
    .counters = {{"multiplications", COST_PRODUCT}},
    .run = run,
};
