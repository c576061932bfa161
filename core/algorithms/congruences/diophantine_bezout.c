/* The integer solutions of A·x + B·y = C. With d = gcd(A, B) there are some exactly when d divides
 * C. Bézout's A·u + B·v = d, scaled by C/d, gives one, and the rest differ from it by multiples of
 * (dx, dy) = (B/d, −A/d). */
#include "algorithms/congruences/diophantine.h"
#include "reader/polynomial.h"
#include "registry/answering.h"

enum { D, REMAINDER, U, V, K, X, Y, DX, DY };
enum { GCDS };

static const Column columns[] = {[D] = {"d", "d"},    [REMAINDER] = {"remainder", "r = C mod d"},
                                 [U] = {"u", "u"},    [V] = {"v", "v"},
                                 [K] = {"k", "k"},    [X] = {"x", "x[0]"},
                                 [Y] = {"y", "y[0]"}, [DX] = {"dx", "dx"},
                                 [DY] = {"dy", "dy"}};

/* A small common factor is planted, and now and then C misses it. */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    enum { FEWEST_BITS = 3, LARGEST_FACTOR = 6, LARGEST_SCALE = 12, ONE_IN = 6 };
    mpz_t a, b, c;
    mpz_inits(a, b, c, NULL);
    bits = MAX(bits, FEWEST_BITS);
    do {
        random_bits(random, a, bits);
        random_bits(random, b, bits - (unsigned)random_between(random, 0, 1));
    } while (!mpz_invert(c, a, b));
    const uint64_t d = random_between(random, 1, LARGEST_FACTOR);
    mpz_mul_ui(a, a, d);
    mpz_mul_ui(b, b, d);
    mpz_set_ui(c, d * random_between(random, 2, LARGEST_SCALE));
    mpz_add_ui(c, c, random_between(random, 1, ONE_IN) == 1);
    draw_value(a, arguments);
    draw_value(b, arguments);
    draw_value(c, arguments);
    mpz_clears(a, b, c, NULL);
}

static const Shape shapes[] = {
    {ASKS, "$L = C$; C written|expressed as $L$; write|express C as $L$"},
    {ASKS, "C as linear|integer|integral combination K and J", "L = @K @J"},
    {ASKS, "C as linear|integer|integral combination K J and I", "L = @K @J @I"},
    /* "Positive" must be said of all the unknowns, and not of one or of the least. */
    {BARS, "natural|whole; positive value|coefficient; is positive|nonnegative; has|have|with "
           "positive|nonnegative coefficient"},
    {ALLOWS,
     "diophantine; linear; integral; solvable; cannot; integer|lattice point; point; coordinate; "
     "extended version; on line; not "
     "unique; infinitely many; parametri*; modular arithmetic; gcd; $gcd(K, J)$; $gcd(K, J, I)$"},
    {0},
};

static const Asking asking = {
    .names = "linear diophantine; diophantine equation",
    .slots = {{'L', SLOT_COEFFICIENTS}, {'C'}},
    .shapes = shapes,
    .shared = {euclid_shapes},
};

static const Answering answering = {.form = FORM_COMBINATION, .ask = "a solution", .target = "@$"};

const Command diophantine_command = {
    .name = "diophantine",
    .topic = "Congruences",
    .summary = "Solve A·x + B·y + … = C in integers",
    .question = "Find all integers $x$ and $y$ with $@1*x + @2*y = @3$",
    .asking = &asking,
    .answering = &answering,
    .operands = "A B... C",
    .least = 3,
    .most = MOST_UNKNOWNS + 1,
    .example = "21 15 12",
    .draw = draw,
    .hand_bits = 5,
};

typedef struct {
    CellId a, b, c, d;
    RowRef row;
} Equation;

/* Each is null where its cell was never filled. */
static void results(Recorder *rec, RowRef row)
{
    for (size_t slot = X; slot <= DY; slot++)
        rec_result(rec, columns[slot].key, rec_get(rec, row, slot));
}

static const Cue cues[] = {
    {"d = gcd", .ask = "$d$, the gcd of {0} and {1}"},
    {"r = C mod d", .ask = "$r$, the remainder of {0} on division by {1}"},
    {"u: the coef", .ask = "$u$ in ${0}*u + {1}*v = {2}$",
     .hint = "Look for a multiple of {0} that differs from {2} by a multiple of {1}.",
     .ours = "Bézout coefficients are not unique."},
    {"v: the coef", .ask = "$v$ in ${1}*{3} + {0}*v = {2}$",
     .hint = "Take ${1}*{3}$ from {2}, and divide by {0}."},
    {"k = C / d", .ask = "$k$, the factor that takes {1} to {0}"},
    {"x[0] = k*u", .ask = "$x[0]$, the $x$ of one solution", .hint = "Multiply $u$ by $k$."},
    {"y[0] = k*v", .ask = "$y[0]$, the $y$ that goes with it", .hint = "Multiply $v$ by $k$."},
    {"dx =", .ask = "$dx$, the step in $x$ from one solution to the next",
     .hint = "Divide the factor of $y$ by the gcd."},
    {"dy =", .ask = "$dy$, the step in $y$ that makes up for it",
     .hint = "Divide the factor of $x$ by the gcd, and change the sign."},
    {0},
};

static void find_one(Recorder *rec, Equation e, PanelRef lines)
{
    rec_cues(rec, cues);
    mpz_ptr of_a = rec_integer(rec), of_b = rec_integer(rec);
    mpz_gcdext(rec_integer(rec), of_a, of_b, rec_value(rec, e.a), rec_value(rec, e.b));
    const CellId u = rec_put(
        rec, e.row, U,
        rec_found(rec, of_a, "u: the coefficient of {0} from extended Euclid", e.a, e.b, e.d));
    const CellId v = rec_put(
        rec, e.row, V,
        rec_found(rec, of_b, "v: the coefficient of {0} from extended Euclid", e.b, e.a, e.d, u));
    rec_any_bezout(rec, e.a, u, e.b, v, e.d);
    rec_line(rec, lines, "{0}*{1} + {2}*{3} & = & {4}", e.a, u, e.b, v, e.d);
    rec_opens(rec, "egcd {0} {1}", e.a, e.b);
    rec_step(rec, FAMILY_BEZOUT,
             "First solve it with the gcd, {0}, on the right. Extended Euclid does that, and gives "
             "$u$ for $x$ and $v$ for $y$.",
             e.d);
    const CellId k = rec_set(rec, e.row, K, "k = C / d", e.c, e.d);
    rec_step(rec, FAMILY_SCALE, "We want {0} on the right, which is $k = {1}$ times {2}.", e.c, k,
             e.d);
    const CellId x = rec_set(rec, e.row, X, "x[0] = k*u", k, u);
    const CellId y = rec_set(rec, e.row, Y, "y[0] = k*v", k, v);
    rec_line(rec, lines, "{0}*{1} + {2}*{3} & = & {4}", e.a, x, e.b, y, e.c);
    rec_step(
        rec, FAMILY_FIRST,
        "Multiplying the whole equation by $k = {0}$ gives one solution, called $x[0]$ and $y[0]$.",
        k);
}

static Family find_all(Recorder *rec, Equation e)
{
    rec_cues(rec, cues);
    const CellId x = rec_get(rec, e.row, X), y = rec_get(rec, e.row, Y);
    const CellId dx = rec_set(rec, e.row, DX, "dx = B / d", e.b, e.d);
    const CellId dy = rec_set(rec, e.row, DY, "dy = -A / d", e.a, e.d);
    rec_step(
        rec, FAMILY_STRIDE,
        "Moving $x$ by $dx = {0}$ and $y$ by $dy = {1}$ leaves the sum as it is, since ${2}*{0} "
        "+ {3}*{1} = 0$. No "
        "smaller move does that.",
        dx, dy, e.a, e.b);
    results(rec, e.row);
    return (Family){e.a, e.b, e.c, x, y, dx, dy};
}

void diophantine_refuse_empty(Recorder *rec, const Input *input)
{
    for (size_t k = 0; k < input->numbers.count; k++)
        if (mpz_sgn(input_number(input, k)) != 0)
            return;
    rec_refuse(rec, PROBLEM_INPUT,
               "Every x and y satisfy 0x + 0y = 0, so there is nothing to solve. Make A or B "
               "other than 0.");
}

Family diophantine_family(Recorder *rec, const Input *input)
{
    rec_cues(rec, cues);
    diophantine_refuse_empty(rec, input);
    if (input->numbers.count > diophantine_command.least)
        rec_refuse(rec, PROBLEM_INPUT,
                   "This method solves for two unknowns, and here there are %zu. Use -m pairs, "
                   "which takes them two at a time.",
                   input->numbers.count - 1);
    Equation e = {0};
    e.a = rec_given(rec, "A: the coefficient of x", input_number(input, 0));
    e.b = rec_given(rec, "B: the coefficient of y", input_number(input, 1));
    e.c = rec_given(rec, "C: the right-hand side", input_number(input, 2));
    const bool empty = rec_sign(rec, e.a) == 0 && rec_sign(rec, e.b) == 0;
    e.row = rec_row(rec, rec_table(rec, columns, "${0}*x {+1}*y = {2}$", e.a, e.b, e.c));
    e.d = rec_set(rec, e.row, D, "d = gcd(A, B)", e.a, e.b);
    rec_count(rec, GCDS, e.a, e.b);
    rec_bound(rec, GCDS, rec_given_small(rec, "bound", 1), "it takes $O(log B)$ divisions");
    rec_opens(rec, "gcd {0} {1}", e.a, e.b);
    rec_step(rec, FAMILY_GCD,
             rec_equals(rec, e.d, 1) ? "$A = {0}$ and $B = {1}$ are coprime: their gcd $d$ is 1. "
                                       "So the left side can take any whole value."
                                     : "$A = {0}$ and $B = {1}$ are multiples of their gcd, $d = "
                                       "{2}$. So is the left side, whatever $x$ and $y$ are.",
             e.a, e.b, e.d);
    if (empty || rec_sign(rec, rec_set(rec, e.row, REMAINDER, "r = C mod d", e.c, e.d)) != 0) {
        rec_note(rec, e.row, "no solution");
        rec_step(rec, FAMILY_TEST,
                 "$C = {0}$ is not a multiple of {1}, so the left side can never equal it.", e.c,
                 e.d);
        results(rec, e.row);
        rec_check(rec,
                  empty ? "the left side is {0}, and ${0} ≠ {3}$"
                        : "${0} ∣ {1}$ and ${0} ∣ {2}$ but ${0} ∤ {3}$",
                  e.d, e.a, e.b, e.c);
        rec_answer(rec, FAMILY_TEST, "${0}*x {+1}*y = {2}$ has no solution in integers", e.a, e.b,
                   e.c);
        return (Family){0};
    }
    rec_step(rec, FAMILY_TEST,
             "The remainder $r$ is 0: the right side, $C = {0}$, is a multiple of {1}, so there "
             "are solutions.",
             e.c, e.d);
    rec_iteration(rec);
    find_one(rec, e, rec_conclusion(rec, rec_equations(rec, "rll", "")));
    rec_iteration(rec);
    return find_all(rec, e);
}

static void run(Recorder *rec, const Input *input)
{
    const Family f = diophantine_family(rec, input);
    if (f.x == NO_CELL)
        return;
    rec_mark(rec, f.x, MARK_ANSWER);
    rec_mark(rec, f.y, MARK_ANSWER);
    rec_check(rec, "at $t = 1$, ${0}*{1} + {2}*{3} = {4}$", f.a, rec_let(rec, "x + dx", f.x, f.dx),
              f.b, rec_let(rec, "y + dy", f.y, f.dy), f.c);
    rec_answer(rec, FAMILY_END, "$x = {0} {+1}*t$ and $y = {2} {+3}*t$, for any integer $t$", f.x,
               f.dx, f.y, f.dy);
}

const Method diophantine_bezout = {
    .command = &diophantine_command,
    .name = "bezout",
    .title = "Linear Diophantine equation",
    .summary = "scale Bézout's identity, then find the whole family",
    .about = "There is a solution only if $d = gcd(A, B)$ divides $C$. Extended Euclid gives $A*u "
             "+ B*v = d$, and multiplying by $k = C/d$ gives the solution $x[0]$, $y[0]$. Every "
             "other is reached from it by moving $x$ in steps of $dx$ and $y$ in steps of $dy$.",
    .pseudocode = {FAMILY_PSEUDOCODE, "return the family"},
    .counters = {{"gcds", COST_PRODUCT}},
    .run = run,
};
