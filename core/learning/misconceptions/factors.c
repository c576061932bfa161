/* gcd, lcm and φ. */
#include "numbers/factors.h"

#include "learning/misconceptions/catalogue.h"

/* Of n and c: the product of (p − c)ᵏ − (1 − c) over the prime powers of n. So c says whether the 1
 * is taken from the prime, or from its power. */
static void over_prime_powers(Numbers *values, const __mpz_struct *arguments, Effort *effort)
{
    Factors factors = {0};
    if (mpz_sgn(arguments) > 0 && factors_find(&factors, arguments, effort)) {
        const uint64_t inside = mpz_get_ui(&arguments[1]);
        mpz_ptr product = numbers_add(values);
        mpz_t term;
        mpz_init(term);
        mpz_set_ui(product, 1);
        for (size_t i = 0; i < factors.count; i++) {
            mpz_sub_ui(term, &factors.items[i].prime, inside);
            mpz_pow_ui(term, term, factors.items[i].exponent);
            mpz_sub_ui(term, term, 1 - inside);
            mpz_mul(product, product, term);
        }
        mpz_clear(term);
    }
    factors_clear(&factors);
}

/* Of n: one of each two coprime numbers above 1 whose product it is. */
static void coprime_parts(Numbers *values, const __mpz_struct *arguments, Effort *effort)
{
    enum { MOST_PRIMES = 4 };
    Factors factors = {0};
    const bool few = mpz_sgn(arguments) > 0 && factors_find(&factors, arguments, effort) &&
                     factors.count > 1 && factors.count <= MOST_PRIMES;
    for (unsigned chosen = 1; few && chosen < 1U << (factors.count - 1); chosen++) {
        mpz_ptr part = numbers_add(values);
        mpz_set(part, arguments);
        for (size_t i = 0; i < factors.count; i++)
            if (chosen >> i & 1U)
                mpz_remove(part, part, &factors.items[i].prime);
    }
    factors_clear(&factors);
}

static const Misconception max_for_min = {
    "max for min",
    "A common divisor can have no more of a prime than each number has. The gcd takes the smaller "
    "exponent, and the lcm the larger.",
    FIT_SPECIFIC,
    {{"min(A, B)", "max(A, B)"}, {"gcd(A, B)", "lcm(A, B)"}, {"gcd(A, B, C)", "lcm(A, B, C)"}}};

static const Misconception min_for_max = {
    "min for max",
    "A common multiple needs as much of a prime as each number has. The lcm takes the larger "
    "exponent, and the gcd the smaller.",
    FIT_SPECIFIC,
    {{"max(A, B)", "min(A, B)"}, {"lcm(A, B)", "gcd(A, B)"}, {"lcm(A, B, C)", "gcd(A, B, C)"}}};

static const Misconception product_for_lcm = {
    "the product for the lcm",
    "The product is a common multiple, but it has the shared factors twice. For two numbers, "
    "divide it by their gcd.",
    FIT_BROAD,
    {{"lcm(A, B)", "A*B"}, {"lcm(A, B, C)", "A*B*C"}, {"[A*B]/[gcd(A, B)]", "A*B", .whole = true}}};

/* The next three are one belief, that φ takes 1 away. The closest account of it comes first. */
static const Misconception not_prime = {
    "a p or q that is not prime",
    "φ(pq) is (p − 1)(q − 1) only for two different primes. Factorise the number completely first.",
    FIT_SPECIFIC,
    {{"phi(N)", "(Z - 1)*(N/Z - 1)", .supply = coprime_parts, .of = "N"}}};

static const Misconception power_less_one = {
    "φ(p^k) taken as p^k − 1",
    "Every multiple of p shares a factor with p^k, so φ(p^k) is p^k − p^(k − 1).",
    FIT_BROAD,
    {{"phi(N)", "Z", .supply = over_prime_powers, .of = "N; 0"}, {"P^(E - 1)*(P - 1)", "P^E - 1"}}};

static const Misconception less_one = {
    "φ(n) taken as n − 1",
    "That holds only for a prime. Factorise n, and leave out the multiples of each of its primes.",
    FIT_GENERAL,
    {{"phi(N)", "N - 1"}, {"(P - 1)*(Q - 1)", "P*Q - 1", .whole = true, .derived = "(P - 1)"}}};

static const Misconception less_one_powered = {
    "φ(p^k) taken as (p − 1)^k",
    "φ multiplies only over coprime factors. One p becomes p − 1 and the others stay: φ(p^k) is "
    "p^(k − 1)·(p − 1).",
    FIT_BROAD,
    {{"phi(N)", "Z", .supply = over_prime_powers, .of = "N; 1"},
     {"P^(E - 1)*(P - 1)", "(P - 1)^E"}}};

const Misconception *const factor_misconceptions[] = {
    &max_for_min,    &min_for_max, &product_for_lcm,  &not_prime,
    &power_less_one, &less_one,    &less_one_powered, NULL};
