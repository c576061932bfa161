/* Primality tests and factorisation: worked examples cell by cell, and the limits. */
#include "oracles/oracle.h"

TEST(trial_division_is_written_as_in_the_notes)
{
    static const Example examples[] = {
        {"prime 59",
         {"prime=true", "proven=true"},
         {"d=2 3 5 7", "remainder=1 2 4 3"},
         {"9² = 81 > 59"}},
        {"prime 59 -m all", {"prime=true"}, {"d=2 3 4 5 6 7", "remainder=1 2 3 4 5 3"}},
        {"prime 121", {"prime=false", "proven=true"}, {"d=2 3 5 7 9 11", "remainder=1 1 1 2 4 0"}},
        {"prime 1", {"prime=false"}, .lines = {"neither prime nor composite"}},
        {"prime 10^9999+5", {"prime=false"}, {"d=2 3"}},
        {"factor 153",
         {"sign=1", "factors=3 2; 17 1"},
         {"n=153 153 51 17", "d=2 3 3 3", "remainder=1 0 0 2"},
         {"153 = 3² · 17"}},
        {"factor -20", {"sign=-1", "factors=2 2; 5 1"}},
        {"factor 600851475143", {"factors=71 1; 839 1; 1471 1; 6857 1"}},
        {"factor 10^300", {"factors=2 300; 5 300"}},
    };
    assert_examples(examples, COUNT_OF(examples));
}

TEST(miller_rabin_shows_each_chain)
{
    static const Example examples[] = {
        {"miller-rabin 561",
         {"prime=false", "proven=true"},
         {"exponent=35 70 140 280", "x=263 166 67 1"},
         {"gcd(67 − 1, 561) = 33"}},
        {"miller-rabin 221 --witness 174,137",
         {"prime=false"},
         {"a=174 _ 137 _", "x=47 220 188 205"}},
        {"miller-rabin 2047 --witness 2",
         {"prime=true", "proven=false"},
         .lines = {"probable prime to base 2"}},
        {"miller-rabin 2047", {"prime=false"}},
        {"miller-rabin 7 --witness 14,2", {"prime=true", "proven=false"}, {"a=0 2", "x=_ 1"}},
        {"miller-rabin 7 --witness 7", {"prime=true", "proven=true"}},
        {"miller-rabin 9 --witness 9", {"prime=false"}},
        {"miller-rabin 2^61-1", {"prime=true", "proven=true"}},
        {"miller-rabin 2^127-1", {"prime=true", "proven=false"}},
        {"miller-rabin 3*2^66+1", {"prime=true", "proven=true"}, .lines = {"squares later"}},
        /* The least composites to pass the first 12 primes and the first 13. */
        {"miller-rabin 318665857834031151167461", {"prime=false"}},
        {"miller-rabin 3317044064679887385961981", {"prime=false"}},
    };
    assert_examples(examples, COUNT_OF(examples));
}

TEST(aks_computes_the_congruences)
{
    static const Example examples[] = {
        /* 31 has order 28 modulo 29, and √28·log₂ 31 is 26.2. */
        {"aks 31",
         {"prime=true", "proven=true"},
         .lines = {"φ(29) = 28", "X³ + 3X² + 3X + 1", "X⁷ + 7X⁶ + … + 1", "26 X² + 26 X² + 26"}},
        {"aks 243", {"prime=false"}, {"b=2 3 4 5", "root=15 6 3 3", "power=225 216 81 243"}},
        {"aks 1009*1013", {"prime=false"}, {"a=1"}, {"differ"}},
    };
    assert_examples(examples, COUNT_OF(examples));
}

TEST(a_limit_names_the_way_forward)
{
    static const char *const lines[] = {"prime 2^127-1", "prime 2^127-1 -m all",
                                        "factor 6*(2^127-1)", "aks 10000001", "sieve 10000001"};
    for (size_t i = 0; i < COUNT_OF(lines); i++)
        assert_refused(lines[i], PROBLEM_LIMIT, "-m miller-rabin");
    assert_refused("miller-rabin 10^1500+1", PROBLEM_LIMIT, "1,500 digits");
    assert_refused("factor 0", PROBLEM_INPUT, "other than 0");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(trial_division_is_written_as_in_the_notes),
        cmocka_unit_test(miller_rabin_shows_each_chain),
        cmocka_unit_test(aks_computes_the_congruences),
        cmocka_unit_test(a_limit_names_the_way_forward),
    };
    return RUN_TESTS(tests);
}
