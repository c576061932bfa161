/* Linear equations, continued fractions and factoring by splitting, against tables worked by hand.
 */
#include "support/testing.h"

TEST(linear_equations_are_solved_or_shown_to_have_no_solution)
{
    static const Example examples[] = {
        {"congruence 6 9 21", .results = {"x=5", "modulus=7"},
         .columns = {"d=3", "a=2", "b=3", "inverse=4"}},
        {"congruence 6 8 21", .results = {"x=null", "modulus=null"}, .columns = {"remainder=2"}},
        {"diophantine 21 15 12", .results = {"x=-8", "y=12", "dx=5", "dy=-7"},
         .columns = {"u=-2", "v=3", "k=4"}},
        {"diophantine 6 9 4", .results = {"x=null", "y=null", "dx=null", "dy=null"}},
        {"cfrac 415/93", .results = {"terms=4 2 6 7"},
         .columns = {"h=0 1 4 9 58 415", "k=1 0 1 2 13 93"}},
        {"cfrac -7/3", .results = {"terms=-3 1 2"}},
    };
    assert_examples(examples, COUNT_OF(examples));
}

TEST(composites_are_split_or_found_out)
{
    static const Example examples[] = {
        {"factor 8051 -m rho", .columns = {"x=2 5 26 677", "y=2 26 7474 871", "gcd=_ 1 1 97"}},
        {"factor 21 -m rho", .results = {"factors=3 1; 7 1"}, .lines = {"retry"}},
        {"factor 5959 -m fermat", .columns = {"a=78 79 80", "r=125 282 441", "b=11 16 21"}},
        {"prime 341 -m fermat", .results = {"prime=false"}, .columns = {"a=2 3", "x=1 56"}},
        {"prime 561 -m fermat --witness 2", .results = {"prime=true", "proven=false"},
         .lines = {"561 is a Carmichael number"}},
        {"prime 341 -m fermat --witness 2", .lines = {"341 is composite"}},
    };
    assert_examples(examples, COUNT_OF(examples));
    assert_refused("factor 3*(2^61-1) -m fermat", PROBLEM_LIMIT, "100,000 rows");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(linear_equations_are_solved_or_shown_to_have_no_solution),
        cmocka_unit_test(composites_are_split_or_found_out),
    };
    return RUN_TESTS(tests);
}
