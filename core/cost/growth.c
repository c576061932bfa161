#include "cost/growth.h"

#include <math.h>

/* Work is counted in cells and steps. A series ends at the size that uses up its share. */
enum { ALL_WORK = 1600000, LARGEST_SHARE = 500000, MOST_RUNS = 7, LEAST_TO_FIT = 3 };
enum { WORK_A_RUN = 600, BIT_OPERATIONS_A_CELL = 1 << 14, MOST_SHARES_SPENT = 3 };

static const unsigned ladder[MOST_SIZES] = {1,  2,  3,  4,  6,  8,  12,  16,
                                            20, 24, 32, 48, 64, 96, 128, 256};

/* For a command that has no scale of its own: what its `draw` gives for so many bits. */
static const Scale by_bits = {.size_name = "bits", .smallest = 4, .largest = 64};

typedef struct {
    Watcher watcher;
    const Scale *scale;
    const Request *usual;
    bool worst;
    uint64_t seed;
    size_t work_left;
    size_t spent; /* which counts runs that were refused, and long arithmetic, too */
} Runner;

static bool is_affordable(Watcher *watcher, StepNumber steps)
{
    return steps < ((Runner *)watcher)->work_left / 2 || steps < 2;
}

typedef void Draw(Random *random, unsigned size, Text *arguments);

static Trace *run_drawn(Runner *runner, Draw *draw, Random *random, unsigned size, Problem *refusal)
{
    Text arguments = {0};
    Request request = {0};
    draw(random, size, &arguments);
    Trace *trace = request_with_numbers(&request, runner->usual, text_string(&arguments), refusal)
                       ? request_run(&request, &runner->watcher, refusal)
                       : NULL;
    if (trace)
        runner->spent += WORK_A_RUN + trace->cells.count + trace->steps.count +
                         trace_bit_cost(trace, trace->last_step) / BIT_OPERATIONS_A_CELL;
    else
        runner->spent += refusal->kind == PROBLEM_CANCELLED ? runner->work_left : WORK_A_RUN;
    request_clear(&request);
    text_clear(&arguments);
    return trace;
}

/* On the command's numbers, or on the method's own if it cannot take those. */
static Trace *run_once(Runner *runner, Random *random, unsigned size)
{
    const Scale *scale = runner->scale;
    const Method *method = runner->usual->method;
    Draw *shared = runner->worst ? scale->draw_worst
                   : scale->draw ? scale->draw
                                 : method->command->draw;
    Problem refusal;
    Trace *trace = run_drawn(runner, shared, random, size, &refusal);
    if (!trace && refusal.kind == PROBLEM_INPUT && method->draw)
        trace = run_drawn(runner, method->draw, random, size, &refusal);
    return trace;
}

/* The bound that the run itself set beside its first count, or a negative number. */
static double recorded_bound(const Trace *trace)
{
    for (size_t i = 0; i < trace->bounds.count; i++)
        if (trace->bounds.items[i].counter == 0 && trace->bounds.items[i].most != NO_CELL)
            return mpz_get_d(trace_cell(trace, trace->bounds.items[i].most)->value);
    return -1;
}

/* Every method meets the same numbers at a size. False if one of them was too much for it. */
static bool take_sample(Runner *runner, unsigned size, Sample *sample)
{
    Random random = {runner->seed ^ (uint64_t)size << 32};
    const size_t enough = runner->work_left - runner->work_left / 8;
    unsigned runs = 0;
    *sample = (Sample){.size = size};
    for (; runs < (runner->worst ? 1 : MOST_RUNS) && runner->work_left >= enough; runs++) {
        Trace *trace = run_once(runner, &random, size);
        if (!trace)
            return false;
        sample->count += (double)trace_count(trace, trace->last_step, 0);
        sample->theory = sample->theory < 0 || recorded_bound(trace) < 0
                             ? -1
                             : sample->theory + recorded_bound(trace);
        runner->work_left -= MIN(runner->work_left, trace->cells.count + trace->steps.count);
        trace_free(trace);
    }
    sample->count /= runs;
    sample->theory /= runs;
    return true;
}

typedef struct {
    double slope, misfit;
} Fit;

/* Least squares for log count against the size, or against its logarithm. */
static Fit fit(const Sample *samples, size_t count, bool logarithmic)
{
    double sx = 0, sy = 0, sxx = 0, sxy = 0, syy = 0;
    for (size_t i = 0; i < count; i++) {
        const double x = logarithmic ? log(samples[i].size) : samples[i].size,
                     y = log(samples[i].count);
        sx += x, sy += y, sxx += x * x, sxy += x * y, syy += y * y;
    }
    const double n = (double)count, covariance = sxy - sx * sy / n,
                 slope = covariance / (sxx - sx * sx / n);
    return (Fit){.slope = slope, .misfit = syy - sy * sy / n - slope * covariance};
}

/* The exponent is fitted to the larger half of the sizes, where lesser terms matter least. Growth
 * is exponential if it is steep, and straighter against the size than against its logarithm. */
static void fit_exponent(Series *series)
{
    const double steep = 2.5;
    size_t first = series->count;
    while (first > 0 && series->samples[first - 1].count > 0)
        first--;
    const Sample *usable = series->samples + first;
    const size_t count = series->count - first, upper = MAX(count - count / 2, LEAST_TO_FIT);
    if (count < LEAST_TO_FIT)
        return;
    series->exponent = fit(usable + count - upper, upper, true).slope;
    const bool exponential = series->exponent > steep &&
                             fit(usable, count, false).misfit < fit(usable, count, true).misfit;
    series->is_polynomial = series->method->law.exponent > 0 || !exponential;
}

static void add_theory(Series *series)
{
    const Law *law = &series->method->law;
    const Sample *last = &series->samples[series->count - 1];
    if (law->exponent > 0) {
        const double factor =
            law->factor > 0 ? law->factor : last->count / pow(last->size, law->exponent);
        for (size_t i = 0; i < series->count; i++)
            series->samples[i].theory = factor * pow(series->samples[i].size, law->exponent);
    }
    if (last->theory >= 0)
        series->theory = law->name ? law->name : "its bound";
}

static void measure_series(Series *series, Runner *runner)
{
    const Scale *scale = runner->scale;
    for (size_t i = 0; i < MOST_SIZES && ladder[i] <= scale->largest && runner->work_left > 0;
         i++) {
        if (ladder[i] < scale->smallest || (scale->doubling && (ladder[i] & (ladder[i] - 1))))
            continue;
        if (!take_sample(runner, ladder[i], &series->samples[series->count]))
            break;
        series->count++;
    }
    if (series->count) {
        fit_exponent(series);
        add_theory(series);
    }
}

bool growth_measure(Growth *growth, const MethodSet *methods, bool worst, uint64_t seed,
                    Problem *problem)
{
    const Command *command = methods->request.method->command;
    const Scale *scale = command->scale ? command->scale : &by_bits;
    if (!methods->request.is_example)
        return problem_set(
            problem, PROBLEM_INPUT,
            "growth draws its own numbers. Leave yours out, or use: numtrace compare %s NUMBERS",
            command->name);
    if (worst && !scale->draw_worst)
        return problem_set(problem, PROBLEM_INPUT,
                           "No family of worst inputs is known to %s. Leave out --worst.",
                           command->name);
    *growth = (Growth){
        .command = command, .size_name = scale->size_name, .worst = worst, .count = methods->count};
    const size_t share = MIN(ALL_WORK / methods->count, LARGEST_SHARE);
    bool any = false;
    for (size_t i = 0; i < methods->count; i++) {
        Request usual = method_set_request(methods, i);
        request_drop_example(&usual);
        Runner runner = {.watcher = {is_affordable},
                         .scale = scale,
                         .usual = &usual,
                         .worst = worst,
                         .seed = seed,
                         .work_left = share};
        growth->series[i].method = usual.method;
        measure_series(&growth->series[i], &runner);
        /* Long arithmetic is priced by the school methods, which GMP far outruns. */
        growth->work += MIN(runner.spent, MOST_SHARES_SPENT * share);
        any |= growth->series[i].count > 0;
        request_clear(&usual);
    }
    return any || problem_set(problem, PROBLEM_INPUT,
                              "%s does not run with these options on numbers of any size. Check "
                              "them, or leave them out.",
                              command->name);
}
