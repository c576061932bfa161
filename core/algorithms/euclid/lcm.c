#include "algorithms/euclid/lcm.h"

#include "registry/answering.h"
#include "support/bounds.h"

enum { SIGNS_LINE, ZERO_LINE };

static const Shape shapes[] = {
    {ASKS, "lcm; $lcm(L)$; least|lowest|smallest common multiple; least|smallest divisible by; "
           "least|smallest positive divisible by; least|smallest exactly divisible by"},
    {GIVES, "L"},
    {ALLOWS, "using|use|from gcd|hcf; positive"},
    {0},
};

static const Asking asking = {
    .names = "least common multiple; lowest common multiple",
    .slots = {{'L', SLOT_NUMBERS}},
    .shapes = shapes,
    .shared = {euclid_shapes},
};

static const Answering answering = {
    .ask = "the lcm", .words = " lcm ", .subjects = "lcm(@*); [@*]"};

const Command lcm_command = {
    .name = "lcm",
    .topic = "Euclid",
    .summary = "Least common multiple",
    .question = "Find $lcm(@*)$",
    .asking = &asking,
    .answering = &answering,
    .operands = "A B [C...]",
    .least = 2,
    .most = LIMIT_OPERANDS,
    .example = "105 49",
    .side_work = "Euclid's algorithm",
    .draw = euclid_draw,
    .scale = &euclid_scale,
    .hand_bits = 7,
};

/* The lcm if any number is 0, and otherwise NO_CELL. */
static CellId with_zero(Recorder *rec, Operands operands)
{
    for (size_t k = 0; k < operands.count; k++) {
        if (rec_sign(rec, operands.sizes[k]) != 0)
            continue;
        const CellId zero = rec_let(rec, "m = 0");
        rec_line(rec, rec_conclusion(rec, rec_equations(rec, "", "")),
                 "`the only multiple of `{0}` is `{1}", operands.sizes[k], zero);
        rec_mark(rec, zero, MARK_ANSWER);
        rec_step(rec, ZERO_LINE,
                 "0 is a multiple of every number, and 0 has no other multiple. So it is the only "
                 "common multiple.");
        rec_check(rec, "${0} = {1}*0$, and in the same way 0 is a multiple of every number", zero,
                  operands.typed[k ? 0 : 1]);
        return zero;
    }
    return NO_CELL;
}

/* m is a multiple of every number, and a smaller one would leave the cofactors a common factor. */
static void check(Recorder *rec, Operands operands, CellId m)
{
    Draft claims = {0};
    CellId *cofactors = rec_array(rec, CellId, operands.count);
    rec_draft(rec, &claims, "${0}", m);
    for (size_t k = 0; k < operands.count; k++) {
        cofactors[k] = rec_let(rec, "floor({0} / {1})", m, operands.typed[k]);
        rec_draft(rec, &claims, " = {0}*{1}", operands.typed[k], cofactors[k]);
    }
    rec_draft(rec, &claims, "$ and ");
    euclid_draft_value(rec, &claims, "gcd", cofactors, operands.count, rec_let(rec, "1"));
    rec_check_phrase(rec, claims.phrase);
}

void lcm_run(Recorder *rec, const Input *input, LcmOfAll *of_all, unsigned last_line)
{
    const Operands operands = euclid_operands_because(
        rec, input, SIGNS_LINE,
        "A number and its negative have the same multiples, so work without the signs.");
    CellId m = with_zero(rec, operands);
    if (m == NO_CELL) {
        m = of_all(rec, operands);
        check(rec, operands, m);
    }
    rec_result(rec, "lcm", m);
    Draft answer = {0};
    euclid_draft_value(rec, &answer, "lcm", operands.typed, operands.count, m);
    rec_answer_phrase(rec, last_line, answer.phrase);
}
