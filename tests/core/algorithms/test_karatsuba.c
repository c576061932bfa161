#include "support/testing.h"

TEST(karatsuba_splits_and_recombines)
{
    static const Example examples[] = {
        {"karatsuba 1234 5678",
         {"value=7006652"},
         .lines = {"1234 = 34 + 12·10², 5678 = 78 + 56·10²", "z₀ = 34 × 78 = 2652",
                   "z₂ = 12 × 56 = 672", "d = 22 × 22 = 484", "z₁ = 2652 + 672 − 484 = 2840",
                   "2652 + 2840·10² + 672·10⁴ = 7006652"}},
        {"multiply 1234 5678 -m karatsuba-sum",
         {"value=7006652"},
         .lines = {"s = 46 × 134 = 6164", "z₁ = 6164 − 2652 − 672 = 2840"}},
        {"karatsuba 999 99999",
         {"value=99899001"},
         .lines = {"999 = 999 + 0·10³, 99999 = 999 + 99·10³"}},
        {"karatsuba -407 63", {"value=-25641"}},
        {"karatsuba 0 55", {"value=0"}},
        {"karatsuba 1101 1011 --base 2", {"value=143"}, .lines = {"1101₂ × 1011₂ = 10001111₂"}},
    };
    assert_examples(examples, COUNT_OF(examples));
}

static uint64_t digit_products(const char *line)
{
    Trace *trace = trace_of(line);
    const uint64_t count = trace_count(trace, trace->last_step, 0);
    trace_free(trace);
    return count;
}

TEST(each_level_takes_three_products)
{
    assert_int_equal(digit_products("karatsuba 1234 5678"), 3 * 3);
    assert_int_equal(digit_products("karatsuba 1234 5678 --cutoff 2"), 3 * 2 * 2);
    assert_int_equal(digit_products("karatsuba 1234 5678 --cutoff 4"), 4 * 4);
    assert_int_equal(digit_products("karatsuba 1234 5678 --base 100"), 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(karatsuba_splits_and_recombines),
        cmocka_unit_test(each_level_takes_three_products),
    };
    return RUN_TESTS(tests);
}
