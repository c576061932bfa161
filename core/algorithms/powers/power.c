/* Brings any power to one with a positive exponent: a fraction modulo m becomes a residue, and a
 * negative exponent moves to the reciprocal or the inverse. By convention 0⁰ = 1. */
#include "algorithms/powers/power.h"

#include <stdio.h>

#include "algorithms/checks.h"

#include "reader/operands.h"
#include "registry/answering.h"

enum { TOP, BOTTOM, EXPONENT };
enum { OPERANDS = 2, ADJUST = 0, LEAST_MODULUS_BITS = 5 };

static bool read_modulus(Input *input, const char *modulus, Problem *problem)
{
    if (input_option(input, OPTION_MOD))
        return problem_set(problem, PROBLEM_INPUT,
                           "power has a modulus already. To change it, write --mod %s.",
                           excerpt(modulus).text);
    return input_read_option(input, OPTION_MOD, modulus, problem);
}

/* A third number is the modulus. */
static bool read_power(Input *input, const Words *typed, Problem *problem)
{
    Words operands = {0};
    bool read = operands_split(&operands, typed, (Arity){OPERANDS, OPERANDS + 1, true}, problem);
    if (read && (operands.count < OPERANDS || operands.count > OPERANDS + 1))
        read = problem_set(
            problem, PROBLEM_INPUT,
            "power needs 2 numbers, a base and an exponent, and may have a modulus, but got %zu. "
            "Write power X N, or power X N mod M, for example: power 5 19 mod 7",
            operands.count);
    read = read && input_read_rational(input, operands.items[0], problem) &&
           input_read_integer(input, operands.items[1], problem) &&
           (operands.count == OPERANDS || read_modulus(input, operands.items[OPERANDS], problem));
    words_clear(&operands);
    return read;
}

/* The base is a unit whose square is not 1, so the table does not settle at once on 0 or ±1. */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    const unsigned size = MAX(bits, LEAST_MODULUS_BITS);
    mpz_t x, m, common, square;
    mpz_inits(x, m, common, square, NULL);
    do {
        random_bits(random, m, size);
        mpz_setbit(m, 0);
        random_bits(random, x, (unsigned)random_between(random, size / 2, size - 1));
        mpz_gcd(common, x, m);
        mpz_powm_ui(square, x, 2, m);
    } while (mpz_cmp_ui(common, 1) != 0 || mpz_cmp_ui(square, 1) == 0);
    draw_value(x, arguments);
    draw_number(random, (unsigned)random_between(random, MAX(bits - 1, 2), bits), arguments);
    text_add(arguments, " --mod");
    draw_value(m, arguments);
    mpz_clears(x, m, common, square, NULL);
}

/* Only the exponent grows, so that the count is not mixed up with the size of the products. */
static void draw_exponent(Random *random, unsigned bits, Text *arguments)
{
    text_add(arguments, "3");
    draw_number(random, bits, arguments);
    text_add(arguments, " --mod 1000003");
}

static void draw_all_ones(Random *random, unsigned bits, Text *arguments)
{
    (void)random;
    text_add_format(arguments, "3 2^%u-1 --mod 1000003", bits);
}

static const Scale scale = {"bits of the exponent n", .smallest = 2, .largest = 32,
                            .draw = draw_exponent, .draw_worst = draw_all_ones};

static const Shape shapes[] = {
    {ASKS, "$X^N$; power $X^N$; X to power N; raise X to power N; N th|st|nd|rd power X; X raised "
           "to power N; X raised to N; X to N th|st|nd|rd power; X raised to N th|st|nd|rd power"},
    {ASKS, "X squared", "N = 2"},
    {ASKS, "X cubed", "N = 3"},
    {ASKS, "$X^N ≡ K$ mod M", "R = @K mod @M",
     "The right side leaves @R on division by @M. The congruence holds exactly if the power does "
     "too."},
    {ALLOWS, "fast|binary|quick exponentiation|power|powering; modular power; true; congruent to; "
             "using|use binary expansion|representation; binary method|algorithm; exponent"},
    {0},
};

static const Asking asking = {
    .names = "pow; modpow; powmod; powermod; modexp; modular exponentiation; exponentiation",
    .slots = {{'X', SLOT_RATIONAL}, {'N'}, OPTION_SLOT('M', "mod"), HIDDEN_SLOT('Y', SLOT_NUMBER)},
    .shapes = shapes,
    .shared = {modulus_shapes, remainder_shapes, least_shapes},
};

static const Answering answering = {.ask = "the power",
                                    .words = " remainder digit digits ",
                                    .subjects = "@1^@2",
                                    .modulus = "@{mod}"};

const Command power_command = {
    .name = "power",
    .topic = "Powers",
    .summary = "A power of a whole number or a fraction, also modulo M",
    .question = "Find $@(1^(@2)$",
    .asking = &asking,
    .answering = &answering,
    .operands = "X N",
    .ends_in_modulus = true,
    .example = "5 19",
    .read = read_power,
    .side_work = "working out powers",
    .draw = draw,
    .scale = &scale,
    .hand_bits = 6,
};

enum { LONGEST_FORMULA = 48 };

static CellId multiply_part(Recorder *rec, Power power, const char *name, const char *formula,
                            CellId a, CellId b)
{
    /* A draft would last as long as the run, and outweigh a row of small numbers. */
    char text[LONGEST_FORMULA];
    snprintf(text, sizeof text, "%s%s%s", name, formula, power.m != NO_CELL ? " mod m" : "");
    CellId cells[] = {a, b != NO_CELL ? b : power.m, power.m};
    const uint32_t count = 1U + (b != NO_CELL) + (power.m != NO_CELL);
    const CellId product =
        rec_let_phrase(rec, (Phrase){.text = text, .cells = cells, .count = count});
    return power.m != NO_CELL ? rec_residue(rec, product) : product;
}

/* Powers of a fraction in lowest terms are in lowest terms, so nothing ever cancels. */
Ratio power_multiply(Recorder *rec, Power power, const char *formula, Ratio a, const Ratio *b)
{
    rec_count(rec, MULTIPLICATIONS, a.top, b ? b->top : a.top);
    if (a.bottom == NO_CELL)
        return (Ratio){multiply_part(rec, power, "", formula, a.top, b ? b->top : NO_CELL),
                       NO_CELL};
    const char *plain = b ? "{0}*{1}" : "{0}^2";
    const CellId top = multiply_part(rec, power, "top = ", plain, a.top, b ? b->top : NO_CELL);
    return (Ratio){
        top, multiply_part(rec, power, "bottom = ", plain, a.bottom, b ? b->bottom : NO_CELL)};
}

Ratio power_put(Recorder *rec, RowRef row, size_t slot, Ratio value)
{
    const CellId placed = rec_put(rec, row, slot, ratio_cell(rec, value));
    return value.bottom == NO_CELL ? (Ratio){placed, NO_CELL} : value;
}

PanelRef power_table(Recorder *rec, Power power, const Column *columns, size_t count)
{
    const PanelRef table = rec_table_phrase(
        rec, columns, count, power.m == NO_CELL ? PHRASE("") : PHRASE("Modulo {0}", power.m));
    rec_main(rec, table);
    return table;
}

static const Cue cues[] = {
    {"n: {0} in binary", .ask = "the exponent {0}",
     .hint = "Halve {0} again and again. The remainders are its bits, from the right."},
    {"bit = floor", .ask = "the bit of {0} that is worth $2^{1}$",
     .hint = "Read it from the exponent in binary, where the rightmost bit is worth 1."},
    {"inverse = a^(-1)", .ask = "the inverse of {0} modulo {1}",
     .hint = "Look for a number whose product with {0} is 1 more than a multiple of {1}."},
    {0},
};

int64_t power_write_binary(Recorder *rec, Power power, unsigned line, const char *direction)
{
    rec_cues(rec, cues);
    rec_line(rec, rec_equations(rec, "", ""), "n = {0} = {1}", power.n,
             rec_in_base(rec,
                         rec_found(rec, rec_value(rec, power.n),
                                   "n: {0} in binary, by halving again and again", power.n),
                         2));
    rec_step(rec, line, "Write the exponent {0} in binary. Each bit will have a row, from the {1}.",
             power.n, rec_words(rec, direction));
    return (int64_t)mpz_sizeinbase(rec_value(rec, power.n), 2) - 1;
}

CellId power_bit(Recorder *rec, Power power, CellId i)
{
    rec_cues(rec, cues);
    return rec_let(rec, "bit = floor(n / 2^i) mod 2", power.n, i);
}

static void draft_power(Recorder *rec, Draft *draft, Power power)
{
    if (power.m != NO_CELL && power.x.bottom != NO_CELL)
        rec_draft(rec, draft, "({0}*{1}^(-1))", power.x.top, power.x.bottom);
    else
        ratio_draft_base(rec, draft, power.x);
    rec_draft(rec, draft, "^{0}", power.n);
}

void power_write_product(Recorder *rec, Power power, Phrase product)
{
    Draft line = {0};
    draft_power(rec, &line, power);
    rec_draft(rec, &line, " = ");
    rec_draft_phrase(rec, &line, product);
    rec_iteration(rec);
    rec_line_phrase(rec, rec_conclusion(rec, rec_equations(rec, "", "")), line.phrase);
}

void power_binary_bound(Recorder *rec, Power power, int64_t leading)
{
    mpz_ptr naive = rec_integer(rec);
    mpz_sub_ui(naive, rec_value(rec, power.n), 1);
    const CellId most = rec_given_small(rec, "bound", 2 * leading);
    rec_bound(rec, MULTIPLICATIONS, most,
              "at most $2*floor(log[2] n)$ = {0}, against the naive $n - 1$ = {1}", most,
              rec_given(rec, "bound", naive));
}

/* The lines above the table, which appear only if the input needs adjusting. */
typedef struct {
    PanelRef panel;
    bool made;
    Power power;
    CellId stuck; /* the number that has no inverse */
} Adjustment;

static void adjust_line(Recorder *rec, Adjustment *adjustment, Phrase line)
{
    if (!adjustment->made)
        adjustment->panel = rec_equations(rec, "", "");
    adjustment->made = true;
    rec_line_phrase(rec, adjustment->panel, line);
}

/* The inverse of a modulo m, or NO_CELL after showing that there is none. */
static CellId invert(Recorder *rec, Adjustment *adjustment, CellId a, const char *purpose)
{
    rec_cues(rec, cues);
    const CellId m = adjustment->power.m;
    mpz_ptr common = rec_integer(rec);
    mpz_gcd(common, rec_value(rec, a), rec_value(rec, m));
    rec_opens(rec, "inverse {0} {1}", a, m);
    if (mpz_cmp_ui(common, 1) != 0) {
        const CellId g = rec_let(rec, "g = gcd(a, m)", a, m);
        adjust_line(rec, adjustment, PHRASE("gcd({0}, {1}) = {2} ≠ 1", a, m, g));
        rec_step(rec, ADJUST,
                 "{3} needs the inverse of {0}. There is none, because {0} and the modulus {1} "
                 "share the factor {2}.",
                 a, m, g, rec_words(rec, purpose));
        adjustment->stuck = a;
        return NO_CELL;
    }
    const CellId inverse = rec_any_residue(rec, rec_let(rec, "inverse = a^(-1) mod m", a, m));
    adjust_line(rec, adjustment, PHRASE("{0}^(-1) ≡ {1} (mod {2})", a, inverse, m));
    rec_step(rec, ADJUST, "{3} needs the inverse of {0}. It is {1}, as ${0}*{1} ≡ 1 (mod {2})$.", a,
             inverse, m, rec_words(rec, purpose));
    return inverse;
}

static void reduce_base(Recorder *rec, Adjustment *adjustment)
{
    Power *power = &adjustment->power;
    const Ratio x = power->x;
    const CellId m = power->m;
    if (x.bottom != NO_CELL) {
        const CellId inverse = invert(rec, adjustment, x.bottom, "The fraction");
        if (inverse == NO_CELL)
            return;
        power->x = (Ratio){
            rec_residue(rec, rec_let(rec, "x = top*inverse mod m", x.top, inverse, m)), NO_CELL};
        adjust_line(rec, adjustment,
                    PHRASE("x ≡ {0}*{1} ≡ {2} (mod {3})", x.top, inverse, power->x.top, m));
        rec_step(rec, ADJUST, "To divide by {0} is to multiply by {1}, so the base becomes {2}.",
                 x.bottom, inverse, power->x.top);
    } else if (rec_sign(rec, x.top) < 0 || rec_compare(rec, x.top, m) >= 0) {
        power->x.top = rec_residue(rec, rec_let(rec, "x = X mod m", x.top, m));
        adjust_line(rec, adjustment, PHRASE("{0} ≡ {1} (mod {2})", x.top, power->x.top, m));
        rec_step(rec, ADJUST,
                 "Congruent numbers have congruent powers, so use {1} in place of {0}.", x.top,
                 power->x.top);
    }
}

/* The sign stays on top. */
static Ratio reciprocal(Recorder *rec, Ratio x)
{
    const CellId bottom = x.bottom == NO_CELL ? rec_let(rec, "1") : x.bottom;
    Ratio turned = {bottom, x.top};
    if (rec_sign(rec, x.top) < 0) {
        turned.top = rec_let(rec, "top = -{0}", bottom);
        turned.bottom = rec_let(rec, "bottom = abs({0})", x.top);
    }
    return ratio_is_whole(rec, turned) ? (Ratio){turned.top, NO_CELL} : turned;
}

static void make_exponent_positive(Recorder *rec, Adjustment *adjustment)
{
    Power *power = &adjustment->power;
    const Power before = *power;
    const bool modular = power->m != NO_CELL;
    if (modular)
        power->x.top = invert(rec, adjustment, before.x.top, "A negative exponent");
    else
        power->x = reciprocal(rec, before.x);
    if (adjustment->stuck != NO_CELL)
        return;
    power->n = rec_let(rec, "n = abs(N)", before.n);
    Draft line = {0};
    draft_power(rec, &line, before);
    rec_draft(rec, &line, modular ? " ≡ " : " = ");
    draft_power(rec, &line, *power);
    if (modular)
        rec_draft(rec, &line, " (mod {0})", power->m);
    adjust_line(rec, adjustment, line.phrase);
    rec_step(rec, ADJUST, "A negative power is a positive power of the {0}: raise {1} to {2}.",
             rec_words(rec, modular ? "inverse" : "reciprocal"), ratio_cell(rec, power->x),
             power->n);
}

/* Appends " = value" or " ≡ value (mod m)". */
static void draft_equals(Recorder *rec, Draft *draft, Power power, Ratio value)
{
    rec_draft(rec, draft, power.m == NO_CELL ? " = " : " ≡ ");
    ratio_draft(rec, draft, value);
    if (power.m != NO_CELL)
        rec_draft(rec, draft, " (mod {0})", power.m);
}

/* "xⁿ = value", between two of `edge`. */
static Phrase equation(Recorder *rec, const char *edge, Power power, Ratio value)
{
    Draft draft = {0};
    rec_draft(rec, &draft, edge);
    draft_power(rec, &draft, power);
    draft_equals(rec, &draft, power, value);
    rec_draft(rec, &draft, edge);
    return draft.phrase;
}

static Ratio empty_product(Recorder *rec, Adjustment *adjustment)
{
    const Power power = adjustment->power;
    const Ratio one = {power.m == NO_CELL ? rec_let(rec, "value = 1")
                                          : rec_let(rec, "value = 1 mod m", power.m),
                       NO_CELL};
    adjust_line(rec, adjustment, equation(rec, "", power, one));
    rec_mark(rec, one.top, MARK_ANSWER);
    rec_step(rec, ADJUST,
             rec_sign(rec, power.x.top) == 0
                 ? "A product of no factors is 1. By convention that holds for the base 0 too."
                 : "The exponent is 0, and a product of no factors is 1.");
    return one;
}

static void refuse_hopeless(Recorder *rec, Power power)
{
    if (power.m != NO_CELL)
        return;
    if (rec_sign(rec, power.x.top) == 0 && rec_sign(rec, power.n) < 0)
        rec_refuse(rec, PROBLEM_INPUT,
                   "A negative power of 0 would divide by zero. Change the base, or make the "
                   "exponent 0 or more.");
    mpz_srcptr n = rec_value(rec, power.n);
    if (power_too_large(rec_value(rec, power.x.top), n) ||
        power_too_large(rec_value(rec, power.x.bottom), n))
        rec_refuse(rec, PROBLEM_LIMIT,
                   "This power would pass the limit of 100,000 digits in a value. Add --mod M to "
                   "find its remainder modulo M, or try a smaller exponent.");
}

static void answer_none(Recorder *rec, CellId a, CellId m, unsigned line)
{
    rec_result(rec, "value", NO_CELL);
    check_no_inverse(rec, a, m);
    rec_answer(rec, line, "There is no such power: {0} has no inverse modulo {1}", a, m);
}

/* Appends "xⁿ = its value", for n ≥ 0, and returns that value. */
static Ratio draft_worked_power(Recorder *rec, Draft *claim, Power power)
{
    Ratio value = {power.m == NO_CELL ? rec_let(rec, "x^n", power.x.top, power.n)
                                      : rec_let(rec, "x^n mod m", power.x.top, power.n, power.m),
                   NO_CELL};
    if (power.x.bottom != NO_CELL)
        value.bottom = rec_let(rec, "x^n", power.x.bottom, power.n);
    draft_power(rec, claim, power);
    draft_equals(rec, claim, power, value);
    return value;
}

/* A negative power is multiplied back to 1, and a positive one is made from that of half the
 * exponent. The power 0 is put into (x + 1)¹ = x¹ + x⁰, which is why 0⁰ is taken to be 1. */
void power_draft_check(Recorder *rec, Draft *claim, Power power, Ratio value)
{
    Power other = power;
    if (rec_sign(rec, power.n) < 0) {
        rec_draft(rec, claim, "multiplying back, $");
        other.n = rec_let(rec, "abs(n)", power.n);
        const Ratio positive = draft_worked_power(rec, claim, other);
        rec_draft(rec, claim, "$ and $");
        ratio_draft(rec, claim, value);
        rec_draft(rec, claim, " * ");
        ratio_draft_base(rec, claim, positive);
        value = (Ratio){rec_let(rec, "1"), NO_CELL};
    } else if (rec_sign(rec, power.n) == 0) {
        rec_draft(rec, claim, "the binomial theorem needs $(x + 1)^1 = x^1 + x^0$, and $(");
        ratio_draft(rec, claim, power.x);
        rec_draft(rec, claim, " + 1)^1 - ");
        ratio_draft_base(rec, claim, power.x);
        rec_draft(rec, claim, "^1");
    } else {
        rec_draft(rec, claim, "halving the exponent, $");
        other.n = rec_let(rec, "floor(n / 2)", power.n);
        const Ratio half = draft_worked_power(rec, claim, other);
        rec_draft(rec, claim, "$ and $");
        ratio_draft_base(rec, claim, half);
        rec_draft(rec, claim, "^2");
        if (mpz_odd_p(rec_value(rec, power.n))) {
            rec_draft(rec, claim, " * ");
            ratio_draft_base(rec, claim, power.x);
        }
    }
    draft_equals(rec, claim, power, value);
    rec_draft(rec, claim, "$");
}

void power_run(Recorder *rec, const Input *input, Raise *raise, unsigned last_line)
{
    Power typed = {.x = {rec_given(rec, "X: the base", input_number(input, TOP)), NO_CELL}};
    if (mpz_cmp_ui(input_number(input, BOTTOM), 1) != 0)
        typed.x.bottom =
            rec_given(rec, "bottom: the base's denominator", input_number(input, BOTTOM));
    typed.n = rec_given(rec, "N: the exponent", input_number(input, EXPONENT));
    if (input_option(input, OPTION_MOD))
        typed.m = rec_given(rec, "m: the modulus", input_option(input, OPTION_MOD));
    refuse_hopeless(rec, typed);

    Adjustment adjustment = {.power = typed};
    if (typed.m != NO_CELL)
        reduce_base(rec, &adjustment);
    const Power reduced = adjustment.power;
    if (adjustment.stuck == NO_CELL && rec_sign(rec, typed.n) < 0)
        make_exponent_positive(rec, &adjustment);
    if (adjustment.stuck != NO_CELL) {
        answer_none(rec, adjustment.stuck, typed.m, last_line);
        return;
    }
    rec_iteration(rec);
    const Ratio value = rec_sign(rec, typed.n) == 0 ? empty_product(rec, &adjustment)
                                                    : raise(rec, adjustment.power);
    rec_result(rec, "value", ratio_cell(rec, value));
    Draft claim = {0};
    power_draft_check(rec, &claim, reduced, value);
    rec_check_phrase(rec, claim.phrase);
    rec_answer_phrase(rec, last_line, equation(rec, "$", typed, value));
}
