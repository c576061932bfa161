/* The tables of sums and of products modulo M ≥ 1. Row a and column b hold a + b or a·b, reduced.
 * Both operations commute, so an entry below the diagonal repeats one above it. */
#include "algorithms/units/modtable.h"
#include "registry/answering.h"

enum { ROWS, COLUMNS, ENTRY, RETURN };
enum { OPERATIONS };

typedef struct {
    const char *sign, *title, *formula;
    /* The sentence for an entry, about the cells a, b, the entry and M. */
    const char *(*explain)(int64_t a, int64_t b, int64_t m);
} Operation;

static const char *explain_sum(int64_t a, int64_t b, int64_t m)
{
    return b < a    ? "${0} + {1} = {1} + {0}$, so this repeats the entry in row {1}, column {0}."
           : a == 0 ? "Adding 0 changes nothing, so this row repeats the headings."
           : a + b < m ? "${0} + {1} = {2}$ is below {3}, so it is its own remainder."
           : a + b == m
               ? "${0} + {1} = {3}$, which leaves 0. So {1} is the negative of {0} modulo {3}."
               : "${0} + {1}$ is past {3}, so take {3} away, leaving {2}.";
}

static const char *explain_product(int64_t a, int64_t b, int64_t m)
{
    return b < a    ? "${0}*{1} = {1}*{0}$, so this repeats the entry in row {1}, column {0}."
           : a == 0 ? "Any multiple of 0 is 0."
           : a == 1 ? "Multiplying by 1 changes nothing, so this row repeats the headings."
           : a * b % m == 0 ? "{3} divides ${0}*{1}$, though it divides neither factor. That can "
                              "happen only because {3} is not prime."
           : a * b % m == 1 ? "${0}*{1}$ leaves 1, so {1} is the inverse of {0} modulo {3}."
           : a * b < m      ? "${0}*{1} = {2}$ is below {3}, so it is its own remainder."
                            : "${0}*{1}$ is past {3}, so take away multiples of {3}, leaving {2}.";
}

/* Records the table, its result and its bound. Returns the entries, row by row. */
static CellList tabulate(Recorder *rec, const Operation *operation, CellId m)
{
    const int64_t size = rec_small(rec, m);
    Column *columns = rec_array(rec, Column, (size_t)size + 1);
    CellId *headings = rec_array(rec, CellId, (size_t)size);
    columns[0] = (Column){"a", operation->sign};
    for (int64_t b = 0; b < size; b++) {
        columns[b + 1] = residues_column(rec, "b", "", b);
        headings[b] = rec_given_small(rec, "b: the heading of the column", b);
    }
    const PanelRef table =
        rec_table_phrase(rec, columns, (size_t)size + 1, PHRASE(operation->title, m));
    CellList entries = {0};
    for (int64_t a = 0; a < size; a++) {
        rec_iteration(rec);
        const RowRef row = rec_row(rec, table);
        const CellId left = rec_put(rec, row, 0, rec_given_small(rec, "a: each in turn", a));
        for (int64_t b = 0; b < size; b++) {
            const CellId entry =
                rec_set(rec, row, (size_t)b + 1, operation->formula, left, headings[b], m);
            rec_append(rec, &entries, entry);
            if (b >= a)
                rec_count(rec, OPERATIONS, left, headings[b]);
            rec_step(rec, ENTRY, operation->explain(a, b, size), left, headings[b], entry, m);
        }
    }
    const CellId most = rec_let(rec, "M*(M + 1)/2", m);
    rec_bound(rec, OPERATIONS, most, "$M*(M + 1)/2 = {0}$, as the table is symmetric", most);
    rec_result_list(rec, "table", entries.items, entries.count, (size_t)size);
    return entries;
}

static void run_add(Recorder *rec, const Input *input)
{
    static const Operation addition = {"+", "Addition modulo {0}", "(a + b) mod M", explain_sum};
    const CellId m = modtable_modulus(rec, input, MODTABLE_WIDEST, "Use mod for a single sum.");
    const CellList entries = tabulate(rec, &addition, m);
    int64_t total = 0;
    for (size_t i = 0; i < entries.count; i++)
        total += rec_small(rec, entries.items[i]);
    rec_check(
        rec, "the entries add up to what {0} such {0|row|rows} should: ${1} = {0}*{0}*({0} - 1)/2$",
        m, rec_found_small(rec, total, "total: the sum of all the entries"));
    rec_answer(rec, RETURN, "In the addition table modulo {0}, each row holds every residue once",
               m);
}

static void run_multiply(Recorder *rec, const Input *input)
{
    static const Operation multiplication = {"×", "Multiplication modulo {0}", "a*b mod M",
                                             explain_product};
    const CellId m = modtable_modulus(rec, input, MODTABLE_WIDEST, "Use mod for a single product.");
    const CellList entries = tabulate(rec, &multiplication, m);
    int64_t count = 0;
    for (size_t i = 0; i < entries.count; i++)
        count += rec_equals(rec, entries.items[i], 1 % rec_small(rec, m));
    const CellId ones = rec_found_small(rec, count, "ones: how many entries are 1 modulo {0}", m);
    modtable_check_units(rec, m, ones);
    rec_answer(rec, RETURN,
               "In the multiplication table modulo {0}, {1} {1|row holds|rows hold} a 1: one for "
               "each unit",
               m, ones);
}

static const Answering answering = {.form = FORM_TABLE, .works_modulo = "@1"};

const Method modtable_add = {
    .command = &modtable_command,
    .name = "add",
    .question = "Write out the addition table modulo @1",
    .words = "addition",
    .answering = &answering,
    .title = "Addition table",
    .summary = "the sum of every two residues",
    .about = "Row $a$ and column $b$ hold the remainder of $a + b$ on division by $M$. Each row is "
             "the one above, moved one place to the left.",
    .example = "5",
    .draw = modtable_draw_small,
    .hand_bits = 3,
    .pseudocode =
        {
            [ROWS] = "for $a$ from 0 to $M - 1$",
            [COLUMNS] = "  for $b$ from 0 to $M - 1$",
            [ENTRY] = "    write $(a + b) mod M$",
            [RETURN] = "return the table",
        },
    .counters = {{"additions", COST_LINEAR}},
    .run = run_add,
};

const Method modtable_multiply = {
    .command = &modtable_command,
    .name = "multiply",
    .question = "Write out the multiplication table modulo @1",
    .names = "times table",
    .words = "multiplication",
    .answering = &answering,
    .title = "Multiplication table",
    .summary = "the product of every two residues",
    .about = "Row $a$ and column $b$ hold the remainder of $a*b$ on division by $M$. The row of a "
             "unit holds every residue once, and its 1 is under its inverse. Any other row "
             "repeats itself.",
    .example = "6",
    .draw = modtable_draw_small,
    .hand_bits = 3,
    .pseudocode =
        {
            [ROWS] = "for $a$ from 0 to $M - 1$",
            [COLUMNS] = "  for $b$ from 0 to $M - 1$",
            [ENTRY] = "    write $a*b mod M$",
            [RETURN] = "return the table",
        },
    .counters = {{"multiplications", COST_PRODUCT}},
    .run = run_multiply,
};
