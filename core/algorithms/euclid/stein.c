/* Invariant: gcd(a, b) = 2^e·gcd(l, s). Once the common twos are out, leaving L and S, the extended
 * form also keeps L·x + S·y = l and L·x' + S·y' = s. */
#include "algorithms/euclid/stein.h"

enum { BINARY = 2 };
typedef enum { SIDE_L, SIDE_S, SIDES } Side;

/* Where each value stands in a row. The action comes first in both tables. */
enum { ACTION };
typedef struct {
    size_t value[SIDES], bits[SIDES], x[SIDES], y[SIDES], e;
} Slots;

static const Column plain_columns[] = {{"action", "`action`", .left = true},
                                       {"l", "l"},
                                       {"s", "s"},
                                       {"l_binary", "`binary `l", .digits = true},
                                       {"s_binary", "`binary `s", .digits = true},
                                       {"e", "e"}};
static const Slots plain_slots = {.value = {1, 2}, .bits = {3, 4}, .e = 5};

static const Column extended_columns[] = {{"action", "`action`", .left = true},
                                          {"l", "l"},
                                          {"x", "x"},
                                          {"y", "y"},
                                          {"s", "s"},
                                          {"x'", "x'"},
                                          {"y'", "y'"},
                                          {"e", "e"}};
static const Slots extended_slots = {.value = {1, 4}, .x = {2, 5}, .y = {3, 6}, .e = 7};

/* What is written when one side is halved. */
static const struct {
    const char *action, *value, *x, *y, *adjusted_x, *adjusted_y;
} halvings[SIDES] = {
    {"halve $l$", "l ← l / 2", "x ← x / 2", "y ← y / 2", "x ← (x + S) / 2", "y ← (y - L) / 2"},
    {"halve $s$", "s ← s / 2", "x' ← x' / 2", "y' ← y' / 2", "x' ← (x' + S) / 2",
     "y' ← (y' - L) / 2"},
};

typedef struct {
    Recorder *rec;
    const SteinStyle *style;
    const Slots *slots;
    PanelRef table;
    RowRef row;
    CellId value[SIDES], x[SIDES], y[SIDES], e;
    CellId reduced[SIDES]; /* L and S, of which at least one is odd */
} Stein;

static bool is_even(const Recorder *rec, CellId cell)
{
    return mpz_even_p(rec_value(rec, cell));
}

/* A row for an action that leaves these values. */
static void add_row(Stein *stein, const char *action, CellId l, CellId s)
{
    Recorder *rec = stein->rec;
    const CellId values[SIDES] = {l, s};
    stein->row = rec_row(rec, stein->table);
    rec_put(rec, stein->row, ACTION,
            stein->row.row ? rec_decision(rec, action) : rec_words(rec, action));
    for (Side side = SIDE_L; side < SIDES; side++) {
        stein->value[side] = rec_put(rec, stein->row, stein->slots->value[side], values[side]);
        if (!stein->style->extended)
            rec_put(rec, stein->row, stein->slots->bits[side],
                    rec_in_base(rec, rec_let(rec, "{0}", stein->value[side]), BINARY));
    }
}

static void put_e(Stein *stein, CellId e)
{
    stein->e = rec_put(stein->rec, stein->row, stein->slots->e, e);
}

static void put_pair(Stein *stein, Side side, CellId x, CellId y)
{
    if (!stein->style->extended)
        return;
    stein->x[side] = rec_put(stein->rec, stein->row, stein->slots->x[side], x);
    stein->y[side] = rec_put(stein->rec, stein->row, stein->slots->y[side], y);
}

static void keep_pair(Stein *stein, Side side)
{
    put_pair(stein, side, stein->x[side], stein->y[side]);
}

static CellId half(Stein *stein, Side side)
{
    rec_count(stein->rec, STEIN_HALVINGS, stein->value[side], NO_CELL);
    return rec_let(stein->rec, halvings[side].value, stein->value[side]);
}

static void take_out_common_twos(Stein *stein)
{
    Recorder *rec = stein->rec;
    while (is_even(rec, stein->value[SIDE_L]) && is_even(rec, stein->value[SIDE_S])) {
        const CellId l = stein->value[SIDE_L], s = stein->value[SIDE_S];
        rec_iteration(rec);
        const CellId half_l = half(stein, SIDE_L), half_s = half(stein, SIDE_S);
        add_row(stein, "halve both", half_l, half_s);
        put_e(stein, rec_let(rec, "e ← e + 1", stein->e));
        rec_step(rec, stein->style->halve_both,
                 "{0} and {1} are both even, so 2 is a factor of the gcd. Take it out of both, and "
                 "count it in $e$.",
                 l, s);
    }
}

static void start_pairs(Stein *stein)
{
    Recorder *rec = stein->rec;
    rec_iteration(rec);
    for (Side side = SIDE_L; side < SIDES; side++) {
        stein->reduced[side] = stein->value[side];
        const CellId x = rec_let(rec, side == SIDE_L ? "x ← 1" : "x' ← 0");
        put_pair(stein, side, x, rec_let(rec, side == SIDE_L ? "y ← 0" : "y' ← 1"));
    }
    rec_note(rec, stein->row, "$L$ and $S$");
    rec_step(rec, stein->style->start_pairs,
             "$L = {0}$ and $S = {1}$ are not both even. From here on, every row has $L*x + S*y = "
             "l$ and $L*x' + S*y' = s$.",
             stein->reduced[SIDE_L], stein->reduced[SIDE_S]);
}

/* If L·x + S·y is even but x and y are not both even, then x + S and y − L are. */
static void halve_pair(Stein *stein, Side side)
{
    Recorder *rec = stein->rec;
    const CellId x = stein->x[side], y = stein->y[side];
    const CellId l = stein->reduced[SIDE_L], s = stein->reduced[SIDE_S];
    if (is_even(rec, x) && is_even(rec, y)) {
        const CellId new_x = rec_let(rec, halvings[side].x, x);
        put_pair(stein, side, new_x, rec_let(rec, halvings[side].y, y));
        rec_step(
            rec, stein->style->halve_pair,
            "Its pair must be halved too. {0} and {1} are both even, so halve them as they are.", x,
            y);
        return;
    }
    const CellId new_x = rec_let(rec, halvings[side].adjusted_x, x, s);
    put_pair(stein, side, new_x, rec_let(rec, halvings[side].adjusted_y, y, l));
    rec_step(rec, stein->style->adjust_pair,
             "{0} and {1} are not both even. Adding $S = {2}$ to one and taking $L = {3}$ from the "
             "other makes them so, and keeps $L*x + S*y$.",
             x, y, s, l);
}

static void halve_while_even(Stein *stein, Side side)
{
    Recorder *rec = stein->rec;
    const Side other = side == SIDE_L ? SIDE_S : SIDE_L;
    while (is_even(rec, stein->value[side])) {
        const CellId even = stein->value[side], odd = stein->value[other];
        rec_iteration(rec);
        const CellId halved = half(stein, side);
        add_row(stein, halvings[side].action, side == SIDE_L ? halved : odd,
                side == SIDE_L ? odd : halved);
        keep_pair(stein, other);
        rec_step(
            rec, side == SIDE_L ? stein->style->halve_l : stein->style->halve_s,
            "{0} is even but {1} is odd, so 2 is not a common factor. Halving {0} keeps the gcd.",
            even, odd);
        if (stein->style->extended)
            halve_pair(stein, side);
    }
}

static void swap(Stein *stein)
{
    Recorder *rec = stein->rec;
    const Stein before = *stein;
    const CellId l = before.value[SIDE_L], s = before.value[SIDE_S];
    rec_iteration(rec);
    const CellId new_l = rec_let(rec, "l ← s", s);
    add_row(stein, "swap", new_l, rec_let(rec, "s ← l", l));
    put_pair(stein, SIDE_L, before.x[SIDE_S], before.y[SIDE_S]);
    put_pair(stein, SIDE_S, before.x[SIDE_L], before.y[SIDE_L]);
    rec_step(
        rec, stein->style->swap,
        stein->style->extended
            ? "${0} < {1}$, so swap them, each with its pair. Then $s - l$ will not be negative."
            : "${0} < {1}$, so swap them. Then $s - l$ will not be negative.",
        s, l);
}

static void subtract(Stein *stein)
{
    Recorder *rec = stein->rec;
    const CellId l = stein->value[SIDE_L], s = stein->value[SIDE_S];
    rec_iteration(rec);
    rec_count(rec, STEIN_SUBTRACTIONS, s, l);
    add_row(stein, "subtract", l, rec_let(rec, "s ← s - l", s, l));
    keep_pair(stein, SIDE_L);
    rec_step(rec, stein->style->subtract,
             rec_compare(rec, s, l) == 0
                 ? "Both numbers are {0}, so the difference is 0, and that ends the loop."
                 : "Taking {1} from {0} keeps the common divisors. Both are odd, so the difference "
                   "is even and can be halved.",
             s, l);
    if (!stein->style->extended)
        return;
    const CellId x = rec_let(rec, "x' ← x' - x", stein->x[SIDE_S], stein->x[SIDE_L]);
    const CellId y = rec_let(rec, "y' ← y' - y", stein->y[SIDE_S], stein->y[SIDE_L]);
    put_pair(stein, SIDE_S, x, y);
    rec_step(rec, stein->style->subtract,
             "Subtract the pairs in the same way, so that they still give $s$: ${0}*{1} + {2}*{3} "
             "= {4}$.",
             stein->reduced[SIDE_L], x, stein->reduced[SIDE_S], y, stein->value[SIDE_S]);
}

static const Cue cues[] = {
    {"g = 2^e*l", .ask = "the gcd, with the shared factors of 2 put back",
     .hint = "Double {1} once for each time that both numbers were halved."},
    {0},
};

static Bezout put_twos_back(const Stein *stein)
{
    Recorder *rec = stein->rec;
    rec_cues(rec, cues);
    const CellId l = stein->value[SIDE_L], e = stein->e;
    rec_iteration(rec);
    const Bezout bezout = {rec_let(rec, "g = 2^e*l", e, l), stein->x[SIDE_L], stein->y[SIDE_L]};
    rec_line(rec, rec_equations(rec, "", ""), "2^e*l = 2^{0}*{1} = {2}", e, l, bezout.gcd);
    rec_mark(rec, l, MARK_CHOSEN);
    rec_mark(rec, e, MARK_CHOSEN);
    rec_mark(rec, bezout.gcd, MARK_ANSWER);
    Draft sentence = {0};
    rec_draft(rec, &sentence,
              rec_sign(rec, e)
                  ? "$gcd({0}, 0) = {0}$. Put back the {1} common {1|factor|factors} of 2."
                  : "$gcd({0}, 0) = {0}$, and there is no factor of 2 to put back.",
              l, e);
    if (stein->style->extended) {
        rec_mark(rec, bezout.x, MARK_ANSWER);
        rec_mark(rec, bezout.y, MARK_ANSWER);
        rec_draft(rec, &sentence,
                  " Multiplying $L*x + S*y = l$ by $2^e$ shows that $x$ and $y$ serve for $a$ and "
                  "$b$ too.");
    }
    rec_step_phrase(rec, stein->style->result, sentence.phrase);
    return bezout;
}

/* A halving takes a bit from l or s, and one follows every subtraction but the last. */
static void bounds(Recorder *rec, CellId a, CellId b)
{
    const CellId bits = rec_given_small(rec, "bound",
                                        (int64_t)(digits_count(rec_value(rec, a), BINARY) +
                                                  digits_count(rec_value(rec, b), BINARY)));
    rec_bound(rec, STEIN_SUBTRACTIONS, bits,
              "at most {0}, the number of bits in {1} and {2} together", bits, a, b);
    rec_bound(rec, STEIN_HALVINGS, bits, "at most {0}, since each drops a bit", bits);
}

Bezout stein_run(Recorder *rec, const SteinStyle *style, Phrase title, CellId a, CellId b)
{
    Stein stein = {
        .rec = rec, .style = style, .slots = style->extended ? &extended_slots : &plain_slots};
    stein.table = style->extended
                      ? rec_table_phrase(rec, extended_columns, COUNT_OF(extended_columns), title)
                      : rec_table_phrase(rec, plain_columns, COUNT_OF(plain_columns), title);
    const CellId l = rec_let(rec, "l ← a", a);
    add_row(&stein, "start", l, rec_let(rec, "s ← b", b));
    put_e(&stein, rec_let(rec, "e ← 0"));
    rec_step(rec, style->start,
             "Start with $l = {0}$ and $s = {1}$. $e$ will count the factors of 2 that they share.",
             a, b);
    take_out_common_twos(&stein);
    if (style->extended)
        start_pairs(&stein);
    do {
        halve_while_even(&stein, SIDE_L);
        halve_while_even(&stein, SIDE_S);
        if (rec_compare(rec, stein.value[SIDE_S], stein.value[SIDE_L]) < 0)
            swap(&stein);
        subtract(&stein);
    } while (rec_sign(rec, stein.value[SIDE_S]) != 0);
    if (euclid_only_pair(title))
        bounds(rec, a, b);
    return put_twos_back(&stein);
}
