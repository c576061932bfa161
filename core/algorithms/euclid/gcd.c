#include "algorithms/euclid/gcd.h"

#include "registry/answering.h"
#include "support/bounds.h"

static const Shape shapes[] = {
    {ASKS, "gcd|hcf|gcf; $gcd(L)$; euclid*; greatest|greater|largest|biggest|highest common "
           "divisor|factor|denominator; greatest|largest|biggest divid*; greatest|largest|biggest "
           "positive divid*"},
    {ASKS, "L coprime; L co|relatively prime", NULL,
     "Numbers are coprime exactly when their gcd is 1."},
    {ASKS, "$gcd(L) = K$; gcd|hcf|divisor|factor L is K; is K gcd|hcf L", NULL,
     "To see whether the gcd is @K, work it out."},
    {GIVES, "L"},
    {BARS, "in terms; write|express it|gcd|this|them"},
    {ALLOWS, "euclid* division; division algorithm|lemma; repeated|successive|long division; "
             "quotient and remainder; positive"},
    {0},
};

static const Asking asking = {
    .names = "hcf; gcf; greatest common divisor; greatest common factor; highest common factor; "
             "highest common divisor",
    .slots = {{'L', SLOT_NUMBERS}},
    .shapes = shapes,
};

static const Answering answering = {
    .ask = "the gcd", .row_by_row = true, .words = " gcd hcf gcf ", .subjects = "gcd(@*); (@*)"};

const Command gcd_command = {
    .name = "gcd",
    .topic = "Euclid",
    .summary = "Greatest common divisor",
    .question = "Find $gcd(@*)$",
    .asking = &asking,
    .answering = &answering,
    .operands = "A B [C...]",
    .least = 2,
    .most = LIMIT_OPERANDS,
    .example = "285 165",
    .side_work = "Euclid's algorithm",
    .draw = euclid_draw,
    .scale = &euclid_scale,
    .hand_bits = 9,
};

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
    euclid_draft_value(rec, &claims, "gcd", cofactors, operands.count, rec_let(rec, "1"));
    rec_check_phrase(rec, claims.phrase);
}

void gcd_run(Recorder *rec, const Input *input, OfPair *pair, unsigned last_line)
{
    const Operands operands = euclid_operands(rec, input, 0);
    const CellId g = euclid_fold(rec, operands, "gcd", pair);
    rec_result(rec, "gcd", g);
    check(rec, operands, g);
    Draft answer = {0};
    euclid_draft_value(rec, &answer, "gcd", operands.typed, operands.count, g);
    rec_answer_phrase(rec, last_line, answer.phrase);
}

CellId gcd_with_zero(Recorder *rec, Phrase title, CellId a, CellId b, unsigned line)
{
    if (rec_sign(rec, a) != 0 && rec_sign(rec, b) != 0)
        return NO_CELL;
    const CellId g = rec_let(rec, "{0}", rec_sign(rec, a) ? a : b);
    rec_line(rec, rec_panel(rec, PANEL_EQUATIONS, "", title), "gcd({0}, {1}) = {2}", a, b, g);
    rec_mark(rec, g, MARK_ANSWER);
    rec_step(rec, line,
             rec_sign(rec, g)
                 ? "Every number divides 0, so the gcd is the other number, {0}."
                 : "Every number divides 0, so none is the greatest. By convention the gcd is {0}.",
             g);
    return g;
}

void gcd_bounds(Recorder *rec, Phrase title, CellId a, CellId b)
{
    if (euclid_only_pair(title))
        euclid_bounds(rec, a, b);
}

CellId gcd_by_chain(Recorder *rec, const ChainStyle *style, Phrase title, CellId a, CellId b)
{
    const Chain chain = euclid_chain(rec, style, title, a, b);
    gcd_bounds(rec, title, chain.r.items[0], chain.r.items[1]);
    return chain.gcd;
}
