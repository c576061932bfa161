#include "support/testing.h"

TEST(the_remainder_is_never_negative)
{
    static const Example examples[] = {
        {"divide 14 5",
         {"quotient=2", "remainder=4"},
         .lines = {"10 ≤ 14 < 15", "14 = 5·2 + 4", "5 does not divide 14"}},
        {"divide -14 5", {"quotient=-3", "remainder=1"}, .lines = {"−15 ≤ −14 < −10"}},
        {"divide 14 -5", {"quotient=-2", "remainder=4"}},
        {"divide 35 7", {"quotient=5", "remainder=0"}, .lines = {"7 divides 35"}},
        {"divide 14 5 --least -5/2", {"quotient=3", "remainder=-1"}},
        {"divide 14 5 -m long", {"quotient=2", "remainder=4"}},
        {"divide -14 5 -m long", {"quotient=-3", "remainder=1"}},
        {"divide 14 -5 -m long", {"quotient=-2", "remainder=4"}},
        {"divide 35 7 -m long", {"quotient=5", "remainder=0"}},
        {"divisors 36",
         {"divisors=1 2 3 4 6 9 12 18 36"},
         {"d=1 2 3 4 5 6", "remainder=0 0 0 0 1 0", "partner=36 18 12 9 _ 6"}},
    };
    assert_examples(examples, COUNT_OF(examples));
    assert_refused("divide 14 0", PROBLEM_INPUT, "other than 0");
    assert_refused("divisors 10^13", PROBLEM_LIMIT, "factor");
}

TEST(long_division_is_drawn_as_on_paper_with_its_zero_digit)
{
    Trace *trace = trace_of("divide 5219 17 -m long");
    Text text = exported(trace, "text", (Showing){0});
    assert_contains(text_string(&text), "\n         3 0 7\n"
                                        "       ───────\n"
                                        "  17 ) 5 2 1 9\n"
                                        "     − 5 1\n"
                                        "       ───\n"
                                        "         1 1\n"
                                        "       −   0\n"
                                        "         ───\n"
                                        "         1 1 9\n"
                                        "       − 1 1 9\n"
                                        "         ─────\n"
                                        "             0\n");
    text_clear(&text);
    trace_free(trace);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_remainder_is_never_negative),
        cmocka_unit_test(long_division_is_drawn_as_on_paper_with_its_zero_digit),
    };
    return RUN_TESTS(tests);
}
