#include "algorithms/units/modtable.h"
#include "registry/answering.h"

static void draw(Random *random, unsigned bits, Text *arguments)
{
    enum { FEWEST_BITS = 4 };
    bits = MAX(bits, FEWEST_BITS);
    draw_number(random, (unsigned)random_between(random, bits - 1, bits), arguments);
}

void modtable_draw_small(Random *random, unsigned bits, Text *arguments)
{
    enum { LEAST = 3, PER_BIT = 3 };
    text_add_format(arguments, "%s%u", arguments->length ? " " : "",
                    (unsigned)random_between(random, LEAST, (uint64_t)PER_BIT * bits));
}

static void draw_modulus(Random *random, unsigned size, Text *arguments)
{
    (void)random;
    text_add_format(arguments, "%s%u", arguments->length ? " " : "", size);
}

static const Scale scale = {"the modulus M", .smallest = 2, .largest = MODTABLE_WIDEST,
                            .draw = draw_modulus};

/* The names of the methods say which table is wanted; "table" alone needs an operation, T. In ℤₙ an
 * order may be one under addition, so Y says that the operation is known. */
static const Shape shapes[] = {
    {ASKS, "table; cayley|operation table", "T ?= 1"},
    {GIVES, "addition|multiplication", "T = 1; Y = 1"},
    {GIVES,
     "multiplicative|units.|invertible|inverses.|squares.; quadratic residues.; each|every unit; "
     "has|have inverse; table powers.; times table",
     "Y = 1"},
    {GIVES, "quadratic residues. of|for M; quadratic residues. of|for prime M"},
    {ASKS,
     "less|smaller than M coprime|prime to it; less|smaller than M and coprime|prime to it; "
     "less|smaller than M relatively prime to it; less|smaller than M and relatively prime to it; "
     "less|smaller than M coprime|prime to M; less|smaller than M and coprime|prime to M; "
     "less|smaller than M relatively prime to M; less|smaller than M and relatively prime to M; "
     "between $0$ and M coprime to M; between $1$ and M coprime to M",
     "Y = 1"},
    {BARS, "ring; own|equal|same|itself"},
    {ALLOWS, "ring", "Y ?= 1"},
    {ALLOWS, "distinct|incongruent; nonzero; non zero; positive; classify; euler criterion; "
             "multiplicative; residue"},
    {0},
};

static const Asking asking = {
    .names = "residue table",
    .slots = {{'M'}, HIDDEN_SLOT('T', SLOT_NUMBER), HIDDEN_SLOT('Y', SLOT_NUMBER)},
    .shapes = shapes,
    .shared = {modulus_shapes},
};

static const Answering answering = {
    .form = FORM_SET, .ask = "the units", .words = " units ", .modulus = "@1"};

const Command modtable_command = {
    .name = "modtable",
    .topic = UNITS_TOPIC,
    .summary = "Tables modulo M: units, squares, powers, sums, products",
    .question = "Complete the residue table modulo @1",
    .asking = &asking,
    .answering = &answering,
    .operands = "M",
    .least = 1,
    .most = 1,
    .ends_in_modulus = true,
    .example = "9",
    .draw = draw,
    .hand_bits = 5,
    .scale = &scale,
};

CellId modtable_modulus(Recorder *rec, const Input *input, int most, const char *instead)
{
    const CellId m = units_modulus(rec, input, 0);
    if (mpz_cmp_si(rec_value(rec, m), most) > 0)
        rec_refuse(rec, PROBLEM_LIMIT, "This table is made for a modulus of up to %d. %s", most,
                   instead);
    return m;
}

bool modtable_is_unit(const Recorder *rec, int64_t a, CellId m)
{
    return mpz_gcd_ui(NULL, rec_value(rec, m), (uint64_t)(a + rec_small(rec, m))) == 1;
}

void modtable_check_units(Recorder *rec, CellId m, CellId count)
{
    const Parts parts = moduli_split(rec, m, "M", &(Effort){0});
    Draft check = {0};
    rec_draft(rec, &check, "the formula for $φ({0})$ counts as many units: ${0}", m);
    for (size_t i = 0; i < parts.count; i++)
        rec_draft(rec, &check, "*(1 - frac(1, {0}))", parts.items[i].p);
    rec_draft(rec, &check, " = {0}$", count);
    rec_check_phrase(rec, check.phrase);
}

void modtable_list(Recorder *rec, PanelRef panel, const char *label, CellList list)
{
    enum { IN_A_LINE = 10 };
    for (size_t at = 0; at == 0 || at < list.count; at += IN_A_LINE) {
        const size_t count = MIN(list.count - at, IN_A_LINE);
        Draft line = {0};
        rec_draft(rec, &line, at ? "" : label);
        rec_draft(rec, &line, count ? " & " : " & `none`");
        if (count)
            residues_draft(rec, &line, (CellList){list.items + at, count}, IN_A_LINE);
        rec_draft(rec, &line, at + count < list.count ? "," : "");
        rec_line_phrase(rec, panel, line.phrase);
    }
}
