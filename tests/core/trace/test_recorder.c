/* The recorder, its formulas and the notation, through small methods made for the purpose. */
#include "layout/typeset.h"
#include "support/bounds.h"
#include "support/testing.h"
#include "trace/explain.h"
#include "trace/formula.h"

static Trace *record(void (*run)(Recorder *, const Input *), Watcher *watcher, Problem *problem)
{
    static const Command command = {.name = "trial"};
    static Method method = {
        .command = &command, .name = "one", .instead = "Try -m two.", .pseudocode = {"do it"}};
    method.run = run;
    return method_run(&method, &(Input){0}, watcher, problem);
}

static const char *const derivations[] = {
    "x₅ = x₃ − q₄·x₄ = −7 − 2·(−7) = 7",
    "⌊a / b⌋ = ⌊−7 / 2⌋ = −4",
    "a mod b = −7 mod 2 = 1",
    "a² + |a| = (−7)² + |−7| = 56",
    "b⁻¹ mod 7 = 2⁻¹ mod 7 = 4",
    "s ← ⌈√b⌉ = ⌈√2⌉ = 2",
    "2 − 7·2 = −12",
    "b²ᵇ = 2^(2·2) = 16",
    "max(a, b) = max(−7, 2) = 2",
};

static void run_formulas(Recorder *rec, const Input *input)
{
    (void)input;
    const CellId a = rec_given_small(rec, "a", -7), b = rec_given_small(rec, "b", 2);
    rec_index(rec, 4, NO_INDEX);
    rec_let(rec, "x[i+1] = x[i-1] - q[i]*x[i]", a, b, a);
    rec_let(rec, "floor(a / b)", a, b);
    rec_let(rec, "a mod b", a, b);
    rec_let(rec, "a^2 + abs(a)", a);
    rec_let(rec, "b^(-1) mod 7", b);
    rec_let(rec, "s ← ceil(sqrt(b))", b);
    Draft draft = {0};
    rec_draft(rec, &draft, "{0}", b);
    rec_draft(rec, &draft, " {+0}*{1}", a, b);
    rec_let_phrase(rec, draft.phrase);
    rec_let(rec, "b^(2b)", b);
    rec_let(rec, "max(a, b)", a, b);
    rec_check(rec,
              "$1 < {1} ≤ 2$, ${0} ≡ 3 (mod 5)$, $frac(1, {1}) + 1/{1} = 1$, ${1} ∤ {0}$, $x = "
              "{1}$ and ${0} = {1}$",
              a, b);
    rec_answer(rec, 0, "done");
}

TEST(a_derivation_reads_as_it_would_on_a_blackboard)
{
    Problem problem = {0};
    Trace *trace = record(run_formulas, NULL, &problem);
    assert_non_null(trace);
    const View view = view_of(trace, false);
    for (CellId i = 0; i < COUNT_OF(derivations); i++) {
        Spans spans = {0};
        Text text = {0};
        explain_cell(&spans, trace, 3 + i);
        typeset_text(&text, &view, &spans);
        assert_string_equal(text_string(&text), derivations[i]);
        text_clear(&text);
    }
    const Verdict verdict = phrase_verify(trace, &trace->check, false);
    assert_int_equal(verdict.held, 5);
    assert_int_equal(verdict.failed, 1);
    assert_false(explain_check_holds(trace));
    trace_free(trace);
}

static void run_for_ever(Recorder *rec, const Input *input)
{
    (void)input;
    for (;;)
        rec_step(rec, 0, "Again.");
}

static void run_squaring(Recorder *rec, const Input *input)
{
    (void)input;
    for (CellId x = rec_given_small(rec, "x", 3);;)
        x = rec_let(rec, "x*x", x);
}

static void run_hoarding(Recorder *rec, const Input *input)
{
    (void)input;
    for (CellId x = rec_let(rec, "10^99999");;)
        x = rec_let(rec, "x + 1", x);
}

static void run_dividing_by_zero(Recorder *rec, const Input *input)
{
    (void)input;
    rec_let(rec, "1 mod 0");
}

static void assert_stops(void (*run)(Recorder *, const Input *), Watcher *watcher, ProblemKind kind,
                         const char *words)
{
    Problem problem = {0};
    assert_null(record(run, watcher, &problem));
    assert_int_equal(problem.kind, kind);
    assert_contains(problem.message, words);
}

static bool give_up(Watcher *watcher, StepNumber steps)
{
    (void)watcher;
    return steps < LIMIT_STEPS / 2;
}

TEST(a_run_is_stopped_at_each_limit)
{
    assert_stops(run_for_ever, NULL, PROBLEM_LIMIT, "1,000,000 steps. Try -m two.");
    assert_stops(run_squaring, NULL, PROBLEM_LIMIT, "100,000 digits");
    assert_stops(run_hoarding, NULL, PROBLEM_LIMIT, "512 MiB");
    assert_stops(run_dividing_by_zero, NULL, PROBLEM_BUG, "no whole value");
    assert_stops(run_for_ever, &(Watcher){give_up}, PROBLEM_CANCELLED, "Cancelled");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_derivation_reads_as_it_would_on_a_blackboard),
        cmocka_unit_test(a_run_is_stopped_at_each_limit),
    };
    return RUN_TESTS(tests);
}
