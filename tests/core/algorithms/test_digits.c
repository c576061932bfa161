#include "support/testing.h"

TEST(bases_are_changed_as_in_the_notes)
{
    static const Example examples[] = {
        {"base 10 --to 2",
         {"digits=1010"},
         {"n=10 5 2 1", "quotient=5 2 1 0", "digit=0 1 0 1"},
         {"1·2³ + 0·2² + 1·2¹ + 0·2⁰ = 10"}},
        {"base 1010 --from 2 --to 10 -m horner",
         {"digits=10"},
         {"digit=1 0 1 0", "value=1 2 5 10"}},
        {"base ff --from 16 --to 8", {"digits=377"}},
        {"base -255 --to 16", {"digits=-FF"}},
        {"base 3725 --to 60", {"digits=1:2:5"}},
        {"base 1:2:5 --from 60", {"digits=3725"}},
    };
    assert_examples(examples, COUNT_OF(examples));
    assert_refused("base 5 --to 1", PROBLEM_INPUT, "from 2");
}

TEST(columns_carry_and_borrow)
{
    static const Example examples[] = {
        {"add 1110 1011 --base 2",
         {"value=25"},
         {"t=1 2 2 3", "digit=1 0 0 1", "carry=0 1 1 1"},
         {"1 1 1 carries", "1 1 1 0", "+ 1 0 1 1", "1 1 0 0 1"}},
        {"add 13 11 --base 2 --from 10", {"value=24"}},
        {"add 9999 1", {"value=10000"}, {"carry=1 1 1 1"}},
        {"add 2^64-1 1 --base 2^30", {"value=18446744073709551616"}, {"digit=0 0 16"}},
        {"subtract 5203 1847", {"value=3356"}, {"t=-4 -5 -7 3", "digit=6 5 3 3", "borrow=1 1 1 0"}},
        {"subtract 1000 1001", {"value=-1"}, .lines = {"1000 − 1001 = −(1001 − 1000)"}},
    };
    assert_examples(examples, COUNT_OF(examples));
    assert_refused("add 13 11 --base 2", PROBLEM_INPUT, "base 2");
}

TEST(the_school_methods_multiply)
{
    static const Example examples[] = {
        {"multiply 999999 99999", {"value=99998900001"}},
        {"multiply -1205 34", {"value=-40970"}, .lines = {"4 8 2 0", "3 6 1 5", "4 0 9 7 0"}},
        /* 7·386 = 2702, and its carry 2 goes to c₃, one place above the row's last digit. */
        {"multiply 47 386 -m accumulate",
         {"value=18142"},
         {"c=0 0 0 0 7 2", "t=42 60 27 24 41 18", "digit=2 0 7 4 1 8", "carry=4 6 2 2 4 1"}},
        {"multiply 47 53 -m grid", {"value=2491"}, {"a=4 7", "b1=20 35", "b0=12 21"}, {"35 + 12"}},
        {"multiply 13 11 -m shift-add",
         {"value=143"},
         .lines = {"1 1 0 1", "1 0 0 1 1 1", "1 0 0 0 1 1 1 1"}},
    };
    assert_examples(examples, COUNT_OF(examples));
    assert_refused("multiply 10^2000 10^2000", PROBLEM_LIMIT, "karatsuba");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bases_are_changed_as_in_the_notes),
        cmocka_unit_test(columns_carry_and_borrow),
        cmocka_unit_test(the_school_methods_multiply),
    };
    return RUN_TESTS(tests);
}
