#include "algorithms/euclid/euclid.h"

Operands euclid_operands(Recorder *rec, const Input *input, unsigned line)
{
    return euclid_operands_because(
        rec, input, line,
        "A number and its negative have the same divisors, so work without the signs.");
}

Operands euclid_operands_because(Recorder *rec, const Input *input, unsigned line,
                                 const char *reason)
{
    const size_t count = input->numbers.count;
    const Operands operands = {rec_array(rec, CellId, count), rec_array(rec, CellId, count), count};
    Draft magnitudes = {0};
    for (size_t k = 0; k < count; k++) {
        const char *name = k == 0   ? "A: the first number"
                           : k == 1 ? "B: the second number"
                                    : "C: a further number";
        const CellId typed = rec_given(rec, name, input_number(input, k));
        operands.typed[k] = operands.sizes[k] = typed;
        if (rec_sign(rec, typed) < 0) {
            operands.sizes[k] = rec_let(rec, "abs({0})", typed);
            rec_draft(rec, &magnitudes, magnitudes.length ? ", abs({0}) = {1}" : "abs({0}) = {1}",
                      typed, operands.sizes[k]);
        }
    }
    if (magnitudes.length) {
        rec_line_phrase(rec, rec_equations(rec, "", ""), magnitudes.phrase);
        rec_step(rec, line, reason);
        rec_iteration(rec);
    }
    return operands;
}

CellId euclid_fold(Recorder *rec, Operands operands, const char *function, OfPair *pair)
{
    CellId value = operands.sizes[0];
    for (size_t k = 1; k < operands.count; k++) {
        const CellId next = operands.sizes[k];
        Draft title = {0};
        rec_draft(rec, &title, k == 1 ? "First $" : "Then $");
        rec_draft(rec, &title, function);
        rec_draft(rec, &title, "({0}, {1})$", value, next);
        rec_iteration(rec);
        value = pair(rec, operands.count == 2 ? PHRASE("") : title.phrase, value, next);
    }
    rec_index(rec, NO_INDEX, NO_INDEX);
    return value;
}

bool euclid_only_pair(Phrase title)
{
    return !title.text[0];
}

void euclid_draft_value(Recorder *rec, Draft *draft, const char *function, const CellId *cells,
                        size_t count, CellId value)
{
    rec_draft(rec, draft, "$");
    rec_draft(rec, draft, function);
    for (size_t k = 0; k < count; k++)
        rec_draft(rec, draft, k ? ", {0}" : "({0}", cells[k]);
    rec_draft(rec, draft, ") = {0}$", value);
}

void euclid_draw(Random *random, unsigned bits, Text *arguments)
{
    const unsigned shared = bits >= 6 ? (unsigned)random_between(random, 1, 3) : 1;
    mpz_t a, b, factor;
    mpz_inits(a, b, factor, NULL);
    random_bits(random, factor, shared);
    random_bits(random, a, bits - shared + 1);
    do
        random_bits(random, b, bits - shared + (unsigned)random_between(random, 0, 1));
    while (mpz_cmp(a, b) == 0);
    if (mpz_cmp(a, b) < 0)
        mpz_swap(a, b);
    mpz_mul(a, a, factor);
    mpz_mul(b, b, factor);
    draw_value(a, arguments);
    draw_value(b, arguments);
    mpz_clears(a, b, factor, NULL);
}

static void draw_of_length(Random *random, unsigned digits, Text *arguments)
{
    draw_decimal(random, digits + 1, arguments);
    draw_decimal(random, digits, arguments);
}

/* The last Fibonacci number of that length, after its successor. */
static void draw_fibonacci_pair(Random *random, unsigned digits, Text *arguments)
{
    (void)random;
    mpz_t smaller, larger;
    mpz_init_set_ui(smaller, 1);
    mpz_init_set_ui(larger, 2);
    while (digits_count(larger, DECIMAL) <= digits) {
        mpz_add(smaller, smaller, larger);
        mpz_swap(smaller, larger);
    }
    draw_value(larger, arguments);
    draw_value(smaller, arguments);
    mpz_clears(smaller, larger, NULL);
}

const Scale euclid_scale = {"decimal digits of the smaller number", .smallest = 1, .largest = 64,
                            .draw = draw_of_length, .draw_worst = draw_fibonacci_pair};

void euclid_quotient_step(Recorder *rec, unsigned line, CellId a, CellId b, CellId q)
{
    rec_count(rec, DIVISIONS, a, b);
    rec_opens(rec, "divide {0} {1} -m long", a, b);
    if (rec_sign(rec, q) == 0)
        rec_step(rec, line,
                 "{1} is larger than {0}, so it fits 0 times. This division only swaps the two.", a,
                 b);
    else
        rec_step(rec, line, "The quotient {2} is how many whole times {1} fits into {0}.", a, b, q);
}

void euclid_remainder_step(Recorder *rec, unsigned line, CellId a, CellId b, CellId r)
{
    if (rec_sign(rec, r) == 0)
        rec_step(rec, line, "Nothing is left over: {1} divides {0}.", a, b);
    else if (rec_compare(rec, a, b) < 0)
        rec_step(rec, line, "Nothing was taken away, so all of {0} is left over.", a);
    else
        rec_step(rec, line, "{2} is left over. Whatever divides both {0} and {1} also divides {2}.",
                 a, b, r);
}

/* ⌊log_φ s⌋, exactly: φⁿ lies just below the Lucas number Lₙ for even n, just above for odd n. */
static int64_t golden_logarithm(Recorder *rec, mpz_srcptr s)
{
    mpz_ptr lucas = rec_integer(rec);
    /* 1/log₂ φ is a little over 1.44, so this starts at or below the answer. */
    uint64_t n = (mpz_sizeinbase(s, 2) - 1) * 144 / 100;
    do
        mpz_lucnum_ui(lucas, ++n);
    while (n % 2 ? mpz_cmp(lucas, s) < 0 : mpz_cmp(lucas, s) <= 0);
    return (int64_t)n - 1;
}

void euclid_bounds(Recorder *rec, CellId a, CellId b)
{
    const bool swaps = rec_compare(rec, a, b) < 0;
    const CellId smaller = swaps ? a : b;
    if (rec_sign(rec, smaller) == 0)
        return;
    mpz_srcptr s = rec_value(rec, smaller);
    mpz_ptr square = rec_integer(rec);
    mpz_mul(square, s, s);
    const CellId golden = rec_given_small(rec, "bound", golden_logarithm(rec, s) + 1);
    const CellId lame = rec_given_small(rec, "bound", 5 * (int64_t)digits_count(s, DECIMAL));
    const CellId halving = rec_given_small(rec, "bound", (int64_t)mpz_sizeinbase(square, 2) - 1);

    Draft bounds = {0};
    rec_draft(rec, &bounds, swaps ? "after one to swap, " : "");
    rec_draft(rec, &bounds,
              "at most $floor(log[φ] s) + 1 = {0}$ for the smaller number $s = {1}$ and golden "
              "ratio $φ$; more loosely {2} (5 a digit)",
              golden, smaller, lame);
    if (!rec_equals(rec, smaller, 1))
        rec_draft(rec, &bounds, " or $floor(2*log[2] s) = {0}$", halving);
    rec_bound_phrase(rec, DIVISIONS, rec_given_small(rec, "bound", rec_small(rec, golden) + swaps),
                     bounds.phrase);
}

enum { DIVIDEND, QUOTIENT, DIVISOR, REMAINDER };

static void chain_start_step(Recorder *rec, const ChainStyle *style, const Chain *chain)
{
    const CellId a = chain->r.items[0], b = chain->r.items[1];
    if (rec_sign(rec, b) == 0)
        rec_step(rec, style->start, "Every number divides 0, so there is no division to do.");
    else if (chain->swapped)
        rec_step(rec, style->start,
                 "The order does not change the gcd, so put the larger first: divide {0} by {1}.",
                 a, b);
    else
        rec_step(rec, style->start, "Start by dividing {0} by {1}.", a, b);
}

static void chain_end(Recorder *rec, const ChainStyle *style, const Chain *chain)
{
    const size_t divisions = chain->q.count;
    const CellId zero = chain->r.items[divisions + 1];
    if (style->last_line)
        rec_line(rec, chain->panel, style->last_line, chain->gcd, zero);
    else if (divisions == 0)
        rec_line(rec, chain->panel, "gcd({0}, {1}) = {0}", chain->gcd, zero);
    else
        rec_note(rec, ((RowRef){chain->panel.panel, divisions > 1 ? (uint32_t)divisions - 2 : 0}),
                 divisions > 1 ? "← gcd" : "the divisor is the gcd");
    rec_mark(rec, chain->gcd, MARK_ANSWER);
    if (divisions == 0)
        chain_start_step(rec, style, chain);
    else
        rec_step(
            rec, style->shift,
            "That leaves $gcd({0}, 0)$. Every number divides 0, so it is {0}, the last divisor.",
            chain->gcd);
}

static const Cue cues[] = {
    {"q = floor(a / b)", .ask = "how many whole times {1} goes into {0}",
     .hint = "It is the largest number whose product with {1} is not above {0}."},
    {"r = a - q*b", .ask = "the remainder of {0} on division by {2}",
     .hint = "It is what is left of {0} when ${1}*{2}$ is taken away."},
    {0},
};

Chain euclid_chain(Recorder *rec, const ChainStyle *style, Phrase title, CellId a, CellId b)
{
    rec_cues(rec, cues);
    Chain chain = {.swapped = style->larger_first && rec_compare(rec, a, b) < 0};
    chain.panel = rec_panel(rec, PANEL_EQUATIONS, style->alignment, title);
    static const Column slots[] = {[DIVIDEND] = {"a", "a"},
                                   [QUOTIENT] = {"q", "q"},
                                   [DIVISOR] = {"b", "b", .ends_at_zero = true},
                                   [REMAINDER] = {"r", "r"}};
    rec_name_slots(rec, chain.panel, slots, COUNT_OF(slots));
    rec_append(rec, &chain.r, chain.swapped ? b : a);
    rec_append(rec, &chain.r, chain.swapped ? a : b);
    for (size_t k = 0; rec_sign(rec, chain.r.items[k + 1]) != 0; k++) {
        a = chain.r.items[k];
        b = chain.r.items[k + 1];
        const RowRef row = rec_line(rec, chain.panel, style->line, a, NO_CELL, b, NO_CELL);
        if (k == 0)
            chain_start_step(rec, style, &chain);
        else
            rec_step(
                rec, style->shift,
                "$gcd({0}, {1}) = gcd({1}, {2})$, so go on with the divisor and the remainder.",
                chain.r.items[k - 1], a, b);

        const CellId q = rec_set(rec, row, QUOTIENT, "q = floor(a / b)", a, b);
        euclid_quotient_step(rec, style->quotient, a, b, q);
        const CellId r = rec_set(rec, row, REMAINDER, "r = a - q*b", a, q, b);
        euclid_remainder_step(rec, style->remainder, a, b, r);
        rec_append(rec, &chain.q, q);
        rec_append(rec, &chain.r, r);
        rec_iteration(rec);
    }
    chain.gcd = chain.r.items[chain.q.count];
    chain_end(rec, style, &chain);
    return chain;
}
