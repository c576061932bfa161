#include "algorithms/euclid/gcd.h"

#include "support/bounds.h"

const Command gcd_command = {
    .name = "gcd",
    .topic = "Euclid",
    .summary = "Greatest common divisor",
    .operands = "A B [C...]",
    .least = 2,
    .most = LIMIT_OPERANDS,
    .example = "285 165",
    .draw = euclid_draw,
    .hand_bits = 9,
};

static void draft_gcd_of(Recorder *rec, Draft *draft, const CellId *cells, size_t count,
                         CellId value)
{
    for (size_t k = 0; k < count; k++)
        rec_draft(rec, draft, k ? ", {0}" : "$gcd({0}", cells[k]);
    rec_draft(rec, draft, ") = {0}$", value);
}

/* Dividing by 1 would show nothing, but a combination that makes 1 is a proof. */
static void check_coprime(Recorder *rec, CellId a, CellId b)
{
    mpz_ptr x = rec_integer(rec), y = rec_integer(rec);
    mpz_gcdext(rec_integer(rec), x, y, rec_value(rec, a), rec_value(rec, b));
    rec_check(rec, "a common divisor must divide ${0}*{1} + {2}*{3} = 1$", a,
              rec_found(rec, x, "x: from the extended gcd"), b,
              rec_found(rec, y, "y: from the extended gcd"));
}

/* g divides every number, and what is left of them has nothing more in common. */
static void check(Recorder *rec, Operands operands, CellId g)
{
    if (rec_sign(rec, g) == 0) {
        rec_check(rec, "${0} = 0$, by convention: every number divides 0, so none is the greatest",
                  g);
        return;
    }
    if (operands.count == 2 && rec_equals(rec, g, 1)) {
        check_coprime(rec, operands.typed[0], operands.typed[1]);
        return;
    }
    Draft claims = {0};
    CellId *cofactors = rec_array(rec, CellId, operands.count);
    for (size_t k = 0; k < operands.count; k++) {
        cofactors[k] = rec_let(rec, "floor({0} / {1})", operands.typed[k], g);
        rec_draft(rec, &claims, k ? ", ${0} = {1}*{2}$" : "${0} = {1}*{2}$", operands.typed[k], g,
                  cofactors[k]);
    }
    rec_draft(rec, &claims, " and ");
    draft_gcd_of(rec, &claims, cofactors, operands.count, rec_let(rec, "1"));
    rec_check_phrase(rec, claims.phrase);
}

void gcd_run(Recorder *rec, const Input *input, GcdOfPair *pair, unsigned last_line)
{
    const Operands operands = euclid_operands(rec, input, 0);
    CellId g = operands.sizes[0];
    for (size_t k = 1; k < operands.count; k++) {
        const CellId next = operands.sizes[k];
        const char *title = operands.count == 2 ? ""
                            : k == 1            ? "First $gcd({0}, {1})$"
                                                : "Then $gcd({0}, {1})$";
        rec_iteration(rec);
        g = pair(rec, PHRASE(title, g, next), g, next);
    }
    rec_index(rec, NO_INDEX, NO_INDEX);
    rec_result(rec, "gcd", g);
    check(rec, operands, g);
    Draft answer = {0};
    draft_gcd_of(rec, &answer, operands.typed, operands.count, g);
    rec_answer_phrase(rec, last_line, answer.phrase);
}

void gcd_bounds(Recorder *rec, Phrase title, CellId a, CellId b)
{
    if (!title.text[0])
        euclid_bounds(rec, a, b);
}

CellId gcd_by_chain(Recorder *rec, const ChainStyle *style, Phrase title, CellId a, CellId b)
{
    const Chain chain = euclid_chain(rec, style, title, a, b);
    gcd_bounds(rec, title, chain.r.items[0], chain.r.items[1]);
    return chain.gcd;
}
