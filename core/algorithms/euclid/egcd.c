#include "algorithms/euclid/egcd.h"
#include "registry/answering.h"

static const Shape shapes[] = {
    {ASKS, "extended euclid*|algorithm|version; bezout*; integer|integral combination; $A*x + B*y "
           "= gcd(A, B)$; $B*x + A*y = gcd(A, B)$; $A*x + B*y = (A, B)$; $A*x + B*y = d$; $A*x + "
           "B*y = g$; form|as $A*x + B*y$; form|as $B*x + A*y$"},
    {ASKS, "as combination; write|express it|gcd|this in terms; $A*x + B*y = k$"},
    {ASKS, "form $a*x + b*y$; form $a*s + b*t$; form $a*u + b*v$; form $m*a + n*b$"},
    {GIVES, "$gcd(A, B)$; $(A, B)$; positive A and B; A and B; A B; $A*x + B*y$"},
    {BARS, "all|every possible|linear|solution|integer|pair|such; general solution|form"},
    {ALLOWS,
     " representation; B and A; $B*x + A*y$; gcd|hcf|gcf; greatest|highest common divisor|factor; "
     "coefficient; identity; in terms; positive integer"},
    {0},
};

static const Asking asking = {
    .names = "extended euclid; extended euclidean; extended euclidean algorithm; extended euclid "
             "algorithm; extended gcd; gcdext; eea; bezout coefficients; bezout identity; linear "
             "combination",
    .slots = {{'A'}, {'B'}},
    .shapes = shapes,
    .shared = {euclid_shapes},
};

static const Answering answering = {.form = FORM_COMBINATION,
                                    .ask = "x and y",
                                    .row_by_row = true,
                                    .words = " gcd hcf coefficients ",
                                    .target = "@{gcd}",
                                    .from_division = true};

const Command egcd_command = {
    .name = "egcd",
    .topic = "Euclid",
    .summary = "Extended gcd: x and y with A·x + B·y = gcd",
    .question = "Find $gcd(@1, @2)$, and integers $x$ and $y$ with $@1*x + @2*y = gcd(@1, @2)$",
    .asking = &asking,
    .answering = &answering,
    .operands = "A B",
    .least = 2,
    .most = 2,
    .example = "40902 24140",
    .side_work = "Euclid's algorithm",
    .draw = euclid_draw,
    .scale = &euclid_scale,
    .hand_bits = 8,
};

static Bezout restore_signs(Recorder *rec, CellId a, CellId b, Bezout bezout, unsigned line)
{
    rec_iteration(rec);
    const PanelRef panel = rec_equations(rec, "", "The signs go back");
    if (rec_sign(rec, a) < 0)
        bezout.x = rec_let(rec, "x ← -x", bezout.x);
    if (rec_sign(rec, b) < 0)
        bezout.y = rec_let(rec, "y ← -y", bezout.y);
    rec_line(rec, panel, "{0} = {1}*{2} + {3}*{4}", bezout.gcd, a, bezout.x, b, bezout.y);
    rec_step(rec, line,
             "A number that gets its minus sign back has its coefficient negated, so the product "
             "stays the same.");
    return bezout;
}

void egcd_mark(Recorder *rec, Bezout bezout)
{
    rec_mark(rec, bezout.gcd, MARK_ANSWER);
    rec_mark(rec, bezout.x, MARK_ANSWER);
    rec_mark(rec, bezout.y, MARK_ANSWER);
}

void egcd_finish(Recorder *rec, Operands operands, Bezout bezout, unsigned line)
{
    const CellId a = operands.typed[0], b = operands.typed[1];
    rec_index(rec, NO_INDEX, NO_INDEX);
    if (rec_sign(rec, bezout.gcd) == 0) {
        bezout.x = rec_let(rec, "x = 0");
        bezout.y = rec_let(rec, "y = 0");
        rec_step(rec, line,
                 "With both numbers 0, any $x$ and $y$ would do. By convention both are 0.");
    } else if (rec_sign(rec, a) < 0 || rec_sign(rec, b) < 0) {
        bezout = restore_signs(rec, a, b, bezout, line);
    }
    rec_result(rec, "gcd", bezout.gcd);
    rec_result(rec, "x", bezout.x);
    rec_result(rec, "y", bezout.y);
    /* That 1 divides both would show nothing. */
    rec_check(rec,
              rec_equals(rec, bezout.gcd, 1)
                  ? "a common divisor must divide ${0}*{1} + {2}*{3} = {4}$"
                  : "${0}*{1} + {2}*{3} = {4}$, ${4} ∣ {0}$ and ${4} ∣ {2}$",
              a, bezout.x, b, bezout.y, bezout.gcd);
    rec_answer(rec, line, "$gcd({0}, {2}) = {4} = {0}*{1} + {2}*{3}$, so $x = {1}$, $y = {3}$", a,
               bezout.x, b, bezout.y, bezout.gcd);
}
