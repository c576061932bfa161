#include "support/testing.h"

TEST(toom3_evaluates_interpolates_and_carries)
{
    static const Example examples[] = {
        {"toom3 123456 654321",
         {"value=80779853376"},
         .columns = {"p=56 102 34 36 12", "q=21 129 43 195 65", "v=1176 13158 1462 7020 780"},
         .lines = {"x(t) = 56 + 34·t + 12·t²", "y(t) = 21 + 43·t + 65·t²"}},
        {"toom3 123456 654321", .columns = {"value=1176 780 5354 5848 2726 3122"}},
        {"toom3 123456 654321",
         .columns = {"z=1176 3122 5354 2726 780", "total=1176 3133 5385 2779 807",
                     "piece=76 33 85 79 _", "carry=11 31 53 27 _"}},
        {"toom3 191 102", {"value=19482"}, .columns = {"p=1 11 -7 -13 1", "v=2 33 -21 -78 1"}},
        {"toom3 999999 99999", {"value=99998900001"}},
        {"toom3 -1205 34", {"value=-40970"}, .lines = {"without signs: 1205 × 34"}},
        {"toom3 1101 1011 --base 2", {"value=143"}},
    };
    assert_examples(examples, COUNT_OF(examples));
}

/* 4 + 3t + 2t² + t³ at t = 1, −1, 64, −64, 8, −8, 512 and −512, modulo 4097. */
TEST(schonhage_strassen_transforms_and_convolves)
{
    static const Example examples[] = {
        {"multiply 1234 5678 -m schonhage-strassen",
         {"value=7006652"},
         .columns = {"x=4 3 2 1 0 0 0 0", "gap4=4 3 2 1 4 24 128 512",
                     "gap1=10 2 130 3971 668 3693 1420 2429"},
         .lines = {"M = 2¹² + 1 = 4097", "ω = 2³ = 8"}},
        {"multiply 1234 5678 -m schonhage-strassen",
         .columns = {"gap4=256 416 488 480 272 128 40 0", "z=32 52 61 60 34 16 5 0"}},
        {"multiply 999999 99999 -m schonhage-strassen", {"value=99998900001"}},
        {"multiply -1205 34 -m schonhage-strassen", {"value=-40970"}},
        {"multiply 1111 1111 --base 2 -m schonhage-strassen", {"value=225"}},
        {"multiply 11111111111111111111 11111111111111111111 --base 2 -m schonhage-strassen",
         {"value=1099509530625"}},
    };
    assert_examples(examples, COUNT_OF(examples));
}

static uint64_t digit_products(const Trace *trace)
{
    return trace_count(trace, trace->last_step, 0);
}

TEST(digit_products_are_those_of_the_sub_computations)
{
    static const char *const lines[] = {
        "toom3 123456 654321", "toom3 3^200 -7^90", "toom3 3^90 7^50 --base 2 --from 10",
        "multiply 1234 5678 -m schonhage-strassen", "multiply 3^200 7^90 -m schonhage-strassen"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        Trace *trace = trace_of(lines[i]);
        uint64_t total = 0;
        for (size_t s = 0; s < trace->steps.count; s++) {
            Text command = {0};
            if (trace_sub_command(trace, &trace->steps.items[s], &command)) {
                Trace *below = trace_of(text_string(&command));
                total += digit_products(below);
                trace_free(below);
            }
            text_clear(&command);
        }
        assert_int_equal(digit_products(trace), total);
        trace_free(trace);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(toom3_evaluates_interpolates_and_carries),
        cmocka_unit_test(schonhage_strassen_transforms_and_convolves),
        cmocka_unit_test(digit_products_are_those_of_the_sub_computations),
    };
    return RUN_TESTS(tests);
}
