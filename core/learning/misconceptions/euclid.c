/* Back-substitution, and reading the coefficients off. */
#include "learning/misconceptions/catalogue.h"

/* Euclid on a, m ≥ 1: every remainder down to 0, and the coefficient of a in each. */
static bool run_euclid(Numbers *remainders, Numbers *coefficients, const __mpz_struct *arguments,
                       Effort *effort)
{
    if (mpz_sgn(&arguments[0]) <= 0 || mpz_sgn(&arguments[1]) <= 0)
        return false;
    mpz_set(numbers_add(remainders), &arguments[1]);
    mpz_set(numbers_add(remainders), &arguments[0]);
    mpz_set_ui(numbers_add(coefficients), 0);
    mpz_set_ui(numbers_add(coefficients), 1);
    mpz_t q;
    mpz_init(q);
    bool ended = false;
    while (!ended &&
           effort_spend(effort, 4 * mpz_size(&arguments[0]) + 4 * mpz_size(&arguments[1]))) {
        mpz_ptr r = numbers_add(remainders), y = numbers_add(coefficients);
        mpz_fdiv_qr(q, r, r - 2, r - 1);
        mpz_set(y, y - 2);
        mpz_submul(y, q, y - 1);
        ended = mpz_sgn(r) == 0;
    }
    mpz_clear(q);
    return ended;
}

/* Of a, m and k: the coefficient of a, k lines above that of the gcd. */
static void coefficient(Numbers *values, const __mpz_struct *arguments, Effort *effort)
{
    Numbers remainders = {0}, coefficients = {0};
    const size_t back = 2 + (size_t)mpz_get_ui(&arguments[2]);
    if (run_euclid(&remainders, &coefficients, arguments, effort) && back <= coefficients.count)
        mpz_set(numbers_add(values), &coefficients.items[coefficients.count - back]);
    numbers_clear(&remainders);
    numbers_clear(&coefficients);
}

/* Of two numbers: the remainders on the lines just above and just below their gcd. */
static void beside_gcd(Numbers *values, const __mpz_struct *arguments, Effort *effort)
{
    Numbers remainders = {0}, coefficients = {0};
    if (run_euclid(&remainders, &coefficients, arguments, effort)) {
        mpz_set(numbers_add(values), &remainders.items[remainders.count - 3]);
        mpz_set_ui(numbers_add(values), 0);
    }
    numbers_clear(&remainders);
    numbers_clear(&coefficients);
}

static const Misconception minus_dropped = {
    "the minus dropped from a coefficient",
    "A coefficient keeps its sign. To make a negative inverse positive, add the modulus to it.",
    FIT_SPECIFIC,
    {{"A^-1 mod M", "-Z", "Z < 0", .supply = coefficient, .of = "A mod M; M; 0"},
     {"(-A)*B", "A*B"},
     {"K*Y - J*X", "J*X + K*Y", "V = gcd(X, Y); J > 0; X > 1; Y > 1", .whole = true,
      .undone = true},
     {NULL, "-A", .derived = "y + M"}}};

/* With C = 1 the first form is also φ(pᵏ) = pᵏ − 1, which is the likelier. */
static const Misconception bracket = {
    "a bracket's factor not given to both terms",
    "What stands before a bracket, with its sign, multiplies every term inside it.",
    FIT_SPECIFIC,
    {{"K*(B + L*C)", "K*B + L*C", "C ≠ 1"},
     {"T + K*(B + L*C)", "T + K*B + L*C"},
     {"T + K*(B + L*C)", "T + K*B - K*L*C", "K < 0"},
     {"A - Q*B", "A - Q", .whole = true, .named = {{'A', " x "}, {'B', " y "}}}}};

static const Misconception forgotten = {
    "the existing term forgotten when collecting",
    "The same number occurs twice: in what is put in, and in the term that was there already. Add "
    "the two coefficients.",
    FIT_SPECIFIC,
    {{"J*X + K*(B + L*X)", "K*(B + L*X)"},
     {"J*X + K*B + L*X", "K*B + L*X", "X > 1; K*L < 0"},
     {"K*B + L*X + J*X", "K*B + L*X", "X > 1; K*L < 0"},
     {"A - Q*B", "-Q*B", .whole = true, .named = {{'A', " x "}, {'B', " y "}}}}};

static const Misconception wrong_number = {
    "the coefficient read from the wrong number",
    "Each coefficient belongs to the number that it multiplies. An inverse is the coefficient of "
    "the number itself, not of the modulus.",
    FIT_BROAD,
    {{"A^-1 mod M", "Z mod M", .whole = true, .supply = coefficient, .of = "M; A mod M; 0"},
     {"K*X + J*Y", "J*X + K*Y", "V = gcd(X, Y); X > 1; Y > 1", .whole = true, .undone = true}}};

static const Misconception wrong_line = {
    "the coefficient read from the wrong line",
    "Take the coefficients from the line of the gcd, which is the last remainder that is not 0.",
    FIT_BROAD,
    {{"A^-1 mod M", "Z mod M", "Z^2 > 1", .whole = true, .supply = coefficient,
      .of = "A mod M; M; 1"},
     {"gcd(X, Y)", "J*X + K*Y", "W = Z; J*K < -1; X > 2*Z; Y > 2*Z; J^2 < 1 + Y^2", .whole = true,
      .undone = true, .supply = beside_gcd, .of = "X; Y"}}};

const Misconception *const euclid_misconceptions[] = {&minus_dropped, &bracket,    &forgotten,
                                                      &wrong_number,  &wrong_line, NULL};
