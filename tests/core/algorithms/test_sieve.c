#include "support/testing.h"
#include "trace/grid.h"

TEST(the_sieve_finds_the_primes_of_the_notes)
{
    static const Example examples[] = {
        {"sieve 30",
         {"count=10", "primes=2 3 5 7 11 13 17 19 23 29"},
         {"p=2 3 5", "first=4 9 25", "strikes=14 8 2", "new=14 4 1"}},
        {"sieve 49",
         {"count=15", "primes=2 3 5 7 11 13 17 19 23 29 31 37 41 43 47"},
         {"p=2 3 5 7"}},
        {"sieve 49 -m multiples", {"count=15"}},
        {"sieve 12 -m multiples",
         .columns = {"p=2 3 5 7 11", "first=4 6 10 _ _", "strikes=5 3 1 0 0", "new=5 1 0 0 0"}},
        {"sieve 2", {"count=1", "primes=2"}},
        {"sieve 1", {"count=0", "primes="}},
        {"sieve 1e6", {"count=78498"}},
        {"sieve 1e7", {"count=664579"}},
        {"sieve 1e7 -m multiples", {"count=664579"}},
    };
    assert_examples(examples, COUNT_OF(examples));
    assert_refused("sieve 10^7+1", PROBLEM_LIMIT, "10,000,000");
}

TEST(a_run_is_one_record_and_a_step_for_each_mark)
{
    Trace *trace = trace_of("sieve 30");
    /* The list, 3 primes, the stop and the answer, and 14 + 8 + 2 marks in 3 runs. */
    assert_int_equal(trace->steps.count, 6 + 3);
    assert_int_equal(trace->last_step, 6 + 24);
    assert_int_equal(grid_struck_by_step(trace, 3), 4);
    assert_int_equal(grid_struck_by_step(trace, 16), 30);
    assert_int_equal(trace_count(trace, 5, 0), 3);
    assert_int_equal(trace_next_iteration(trace, 4), 16);
    assert_int_equal(trace_previous_iteration(trace, 20), 16);

    Fate twelve;
    grid_fates(&trace->grid, 12, 1, &twelve);
    assert_int_equal(twelve.by, 2);
    assert_int_equal(twelve.struck_at, 7);
    assert_int_equal(twelve.again_at, 19);
    assert_int_equal(twelve.kept_at, 0);
    trace_free(trace);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_sieve_finds_the_primes_of_the_notes),
        cmocka_unit_test(a_run_is_one_record_and_a_step_for_each_mark),
    };
    return RUN_TESTS(tests);
}
