/* The quadratic residues modulo M ≥ 1: the squares of the units. As x and M − x have the same
 * square, the table stops at M/2. The squares that are not units are listed apart. */
#include "algorithms/units/modtable.h"
#include "registry/answering.h"

enum { LOOP, SQUARE, COLLECT, REST, RETURN };
enum { X, OPPOSITE, VALUE };
enum { SQUARINGS };

static const Column columns[] = {
    [X] = {"x", "x"}, [OPPOSITE] = {"opposite", "M - x"}, [VALUE] = {"square", "x^2 mod M"}};

/* For each residue, the first cell that holds it as a square, or NO_CELL. */
static CellId *square_each(Recorder *rec, CellId m)
{
    const PanelRef table = rec_table(rec, columns, "Squares modulo $M = {0}$", m);
    CellId *squares = rec_array(rec, CellId, (size_t)rec_small(rec, m));
    for (int64_t value = 0; 2 * value <= rec_small(rec, m); value++) {
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        const CellId x = rec_put(rec, row, X, rec_given_small(rec, "x: each in turn", value));
        const CellId opposite = rec_set(rec, row, OPPOSITE, "M - x", m, x);
        const CellId square = rec_residue(rec, rec_set(rec, row, VALUE, "x^2 mod M", x, m));
        CellId *first = &squares[rec_small(rec, square)];
        rec_count(rec, SQUARINGS, x, x);
        rec_step(
            rec, SQUARE,
            !modtable_is_unit(rec, value, m)
                ? "{2} is a square, but it is not coprime to {3}, so it does not count as a "
                  "quadratic residue."
            : *first == NO_CELL
                ? "So {2} is a quadratic residue. As ${1} ≡ -{0} (mod {3})$, the square of {1} "
                  "is the same, and needs no row of its own."
                : "{2} has come up before: as {3} is not prime, a square may have more than "
                  "two roots.",
            x, opposite, square, m);
        *first = *first == NO_CELL ? square : *first;
    }
    return squares;
}

/* Squaring sends as many units to each residue as it sends to 1: two for each odd prime power, and
 * for 2, 4 and higher powers of 2, one, two and four. */
static void check_count(Recorder *rec, CellId m, CellId count)
{
    const Parts parts = moduli_split(rec, m, "M", &(Effort){0});
    int64_t roots = 1;
    for (const Part *part = parts.items; part < parts.items + parts.count; part++)
        roots <<= rec_equals(rec, part->p, 2) ? MIN(rec_small(rec, part->k) - 1, 2) : 1;
    rec_check(rec, "with {0} {0|root|roots} each, they account for all the units: ${1}*{0} = {2}$",
              rec_found_small(rec, roots, "roots: how many a square unit has modulo {0}", m), count,
              moduli_phi(rec, "units", m, parts));
}

static void run(Recorder *rec, const Input *input)
{
    const CellId m = modtable_modulus(
        rec, input, MODTABLE_LONGEST,
        "An odd prime P has (P − 1)/2 quadratic residues; use sqrtmod to test one number.");
    const CellId *squares = square_each(rec, m);
    CellList residues = {0}, others = {0}, missed = {0};
    for (int64_t a = 0; a < rec_small(rec, m); a++)
        if (squares[a] != NO_CELL)
            rec_append(rec, modtable_is_unit(rec, a, m) ? &residues : &others, squares[a]);
    rec_iteration(rec);
    const PanelRef lists = rec_conclusion(rec, rec_equations(rec, "rl", ""));
    for (size_t i = 0; i < residues.count; i++)
        rec_mark(rec, residues.items[i], MARK_ANSWER);
    modtable_list(rec, lists, "`residues:`", residues);
    rec_step(rec, COLLECT,
             "Every residue modulo {0} is in one of the first two columns, so these are all the "
             "units that are squares.",
             m);
    for (int64_t a = 0; a < rec_small(rec, m); a++)
        if (squares[a] == NO_CELL && modtable_is_unit(rec, a, m))
            rec_append(rec, &missed, rec_given_small(rec, "a: a unit that is not a square", a));
    modtable_list(rec, lists, "`non-residues:`", missed);
    rec_step(rec, REST, "A unit that never came up as a square has no square root modulo {0}.", m);

    const CellId count =
        rec_found_small(rec, (int64_t)residues.count, "count: the residues listed");
    const CellId most = rec_let(rec, "floor(M/2) + 1", m);
    rec_result_list(rec, "residues", residues.items, residues.count, 0);
    rec_result(rec, "count", count);
    rec_bound(rec, SQUARINGS, most, "$floor(M/2) + 1 = {0}$, as $x$ and $-x$ share one", most);
    check_count(rec, m, count);
    Draft answer = {0};
    rec_draft(rec, &answer,
              "There {0|is|are} {0} quadratic {0|residue|residues} modulo {1}: ", count, m);
    residues_draft(rec, &answer, residues, MOST_NAMED);
    if (others.count)
        rec_draft(rec, &answer,
                  others.count == 1 ? ". The square that is not a unit is "
                                    : ". The squares that are not units are ");
    residues_draft(rec, &answer, others, MOST_NAMED);
    rec_answer_phrase(rec, RETURN, answer.phrase);
}

static const Answering answering = {.form = FORM_SET,
                                    .ask = "the quadratic residues",
                                    .words = " residues squares ",
                                    .modulus = "@1"};

const Method modtable_squares = {
    .command = &modtable_command,
    .name = "squares",
    .question = "Find the quadratic residues modulo @1",
    .names = "count quadratic residues.; count distinct|incongruent quadratic residues.; quadratic "
             "residue table|class; "
             "quadratic residues.; quadratic residue and|or nonresidue; quadratic residue and|or "
             "non residue; quadratic residue and|or quadratic nonresidue; squares.; perfect "
             "squares.; table squares.; table quadratic residues.",
    .answering = &answering,
    .title = "Quadratic residues",
    .summary = "square each residue, and list the units that come up",
    .about = "A quadratic residue is a unit that is a square modulo $M$, and any other unit is a "
             "non-residue. As $x$ and $M - x$ have the same square, only half of the residues have "
             "to be squared.",
    .example = "11",
    .pseudocode =
        {
            [LOOP] = "for $x$ from 0 to $M/2$",
            [SQUARE] = "  find $x^2 mod M$",
            [COLLECT] = "residues: the units found",
            [REST] = "non-residues: other units",
            [RETURN] = "return the residues",
        },
    .counters = {{"squarings", COST_PRODUCT}},
    .run = run,
};
