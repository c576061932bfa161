/* Problems are drawn and run until one fits. A survey first finds the size of number that suits
 * the length; the sizes spread out from there only as the problems run short.
 *
 * Every constant and every call on Random here decides what a seed gives, which must not change.
 * Effort is therefore counted in cells and bit operations, never in seconds or bytes. */
#include "learning/random_problems.h"

#include <stdlib.h>
#include <string.h>

#include "learning/outcomes.h"
#include "learning/slips.h"
#include "support/hashes.h"

enum {
    MOST_ROWS = 200,
    MOST_STEPS = 2000, /* of one problem */
    FEWEST_QUESTIONS = 2,
    FEWEST_BITS = 2,
    MOST_BITS = 160,
    PROBES = 24,       /* of each size in the survey */
    ENOUGH_HITS = 3,   /* among them, for the size to suit */
    FIRST_PROBES = 6,  /* after which a size that is far too short is left */
    MOST_OVERRUNS = 3, /* of MOST_STEPS, after which the survey ends */
    HAND_PROBES = 63,  /* to find the usual length */
    ROWS_A_SPREAD = 8, /* the usual range is one row wider for every so many */
    MOST_STRETCHES = 6,
    PATIENCE = 100, /* misses before the sizes spread */
    MOST_SPREAD = 12,
    MOST_MISSES = 4000,
    OVERRUN_EFFORT = 10000,
    MOST_EFFORT = 400000, /* cells, for the survey and for each problem */
    /* So that a refusal comes soon, all the work together is held to an allowance, which each
     * problem found adds to. */
    FIRST_ALLOWANCE = 2600000,
    SURVEY_ALLOWANCE = FIRST_ALLOWANCE / 2,
    ALLOWANCE_A_PROBLEM = 6000,
    MOST_FACTORISING = 8000000,
    BIT_OPERATIONS_A_CELL = 1 << 20
};

#define TOO_LONG SIZE_MAX

struct Drawer {
    Watcher watcher;
    Request usual;
    RowRange rows;
    bool may_stretch; /* the range was not asked for */
    unsigned stretches;
    Random random;
    unsigned start, low, high; /* sizes, in bits; 0 if none gives the length */
    bool may_grow;             /* not everything of the highest size is too long */
    Hashes tried, given;
    Outcomes outcomes;    /* a stretch tries everything again */
    uint64_t factorising; /* the Effort of it in all runs so far */
    uint64_t effort;
    uint64_t work;       /* all the effort so far, with arithmetic that leaves no cells */
    size_t below, above; /* the nearest lengths met outside the range, or 0 */
    Problem refusal;     /* the method's last, which tells of a bad option */
};

static bool read_length(size_t *length, const char **cursor)
{
    for (*length = 0; is_digit(**cursor) && *length <= MOST_ROWS; ++*cursor)
        *length = *length * DECIMAL + (size_t)(**cursor - '0');
    return *length >= 1 && *length <= MOST_ROWS;
}

bool row_range_read(RowRange *range, const char *typed, Problem *problem)
{
    const char *cursor = typed;
    bool read = read_length(&range->least, &cursor);
    range->most = range->least;
    if (read && (starts_with(cursor, "..") || *cursor == '-')) {
        cursor += *cursor == '-' ? 1 : 2;
        read = read_length(&range->most, &cursor);
    }
    return (read && !*cursor && range->least <= range->most) ||
           problem_set(problem, PROBLEM_INPUT,
                       "--rows takes a length from 1 to %d, such as 5, or a rising range, such as "
                       "5..7, and '%s' is neither.",
                       MOST_ROWS, excerpt(typed).text);
}

size_t trace_main_rows(const Trace *trace)
{
    if (trace->panels.count == 0)
        return 0;
    const Panel *panel = &trace->panels.items[trace->main_panel];
    size_t rows = 0;
    for (size_t r = 0; r < panel->rows.count; r++)
        rows += !panel->rows.items[r].aside &&
                (!panel->column_count || panel->rows.items[r].phrase.count == panel->column_count);
    return rows;
}

uint64_t trace_fingerprint(const Trace *trace)
{
    const char *name = trace->method->command->name;
    uint64_t sum = hash_bytes(name, strlen(name));
    for (const char *word = text_string(&trace->arguments); *word;) {
        size_t length = 0;
        while (is_digit(word[length]) || is_letter(word[length]))
            length++;
        sum += hash_bytes(word, length);
        word += MAX(length, 1);
    }
    return sum;
}

static bool has_dull_operand(const Words *inputs)
{
    for (size_t i = 0; i < inputs->count; i++) {
        const char *size = inputs->items[i] + (inputs->items[i][0] == '-');
        if (strcmp(size, "0") == 0 || strcmp(size, "1") == 0)
            return true;
        for (size_t k = 0; k < i; k++)
            if (strcmp(inputs->items[k], inputs->items[i]) == 0)
                return true;
    }
    return false;
}

static bool is_degenerate(const Request *request, const Trace *trace)
{
    const char *from = request->options[OPTION_FROM], *to = request->options[OPTION_TO];
    size_t questions = 0;
    for (CellId id = 1; id < trace->cells.count && questions < FEWEST_QUESTIONS; id++)
        questions += cell_is_question(trace, id);
    return questions < FEWEST_QUESTIONS || has_dull_operand(&trace->inputs) ||
           (from && to && strcmp(from, to) == 0);
}

static bool is_short_enough(Watcher *watcher, StepNumber steps)
{
    (void)watcher;
    return steps <= MOST_STEPS;
}

bool drawer_draw(Drawer *drawer, Request *request, Random *random, unsigned bits)
{
    if (!request_draw(request, &drawer->usual, random, bits, &drawer->refusal))
        return false;
    for (Option option = 0; option < OPTION_COUNT; option++) {
        const char *given = drawer->usual.options[option];
        if (given) {
            free(request->options[option]);
            request->options[option] = mem_copy_string(given, strlen(given));
        }
    }
    return true;
}

uint64_t request_hash(const Request *request)
{
    Text line = {0};
    for (size_t i = 0; i < request->operands.count; i++)
        text_add_format(&line, "%s ", request->operands.items[i]);
    for (Option option = 0; option < OPTION_COUNT; option++)
        text_add_format(&line, "%s ", request->options[option] ? request->options[option] : "");
    const uint64_t hash = hash_bytes(line.bytes, line.length);
    text_clear(&line);
    return hash;
}

typedef struct {
    Trace *trace;
    size_t rows; /* 0 if it is not fit to set, or TOO_LONG */
} Attempt;

static Attempt run(Drawer *drawer, const Request *request)
{
    Problem problem = {0};
    Attempt attempt = {.trace = request_run(request, &drawer->watcher, &problem)};
    if (attempt.trace ? attempt.trace->last_step > MOST_STEPS : problem.kind != PROBLEM_INPUT) {
        drawer->effort += OVERRUN_EFFORT;
        drawer->work += OVERRUN_EFFORT;
        attempt.rows = TOO_LONG;
    } else if (attempt.trace) {
        const Step *last = trace_step(attempt.trace, attempt.trace->last_step);
        drawer->factorising += attempt.trace->factorising;
        drawer->effort += attempt.trace->cells.count;
        drawer->work += attempt.trace->cells.count + last->bit_cost / BIT_OPERATIONS_A_CELL;
        attempt.rows = is_degenerate(request, attempt.trace) ? 0 : trace_main_rows(attempt.trace);
    }
    if (!attempt.trace && problem.kind != PROBLEM_CANCELLED)
        drawer->refusal = problem;
    if (attempt.rows < drawer->rows.least)
        drawer->below = MAX(drawer->below, attempt.rows);
    else if (attempt.rows > drawer->rows.most && attempt.rows != TOO_LONG)
        drawer->above = drawer->above ? MIN(drawer->above, attempt.rows) : attempt.rows;
    return attempt;
}

static size_t probe(Drawer *drawer, Random *random, unsigned bits)
{
    Request request = {0};
    const Attempt attempt =
        drawer_draw(drawer, &request, random, bits) ? run(drawer, &request) : (Attempt){0};
    trace_free(attempt.trace);
    request_clear(&request);
    return attempt.rows;
}

static bool is_within(RowRange range, size_t rows)
{
    return rows >= range.least && rows <= range.most;
}

/* The narrow range that holds the median length, and as many of the others as it can. */
static RowRange usual_range(Drawer *drawer)
{
    size_t tally[MOST_ROWS + 1] = {0}, count = 0, median = 0;
    Random random = {0};
    for (int i = 0; i < HAND_PROBES && drawer->effort < MOST_EFFORT; i++) {
        const size_t rows = probe(drawer, &random, 0);
        if (is_within((RowRange){1, MOST_ROWS}, rows)) {
            tally[rows]++;
            count++;
        }
    }
    for (size_t passed = 0; 2 * passed < count;)
        passed += tally[++median];
    const size_t spread = 1 + median / ROWS_A_SPREAD;
    RowRange best = {1, MOST_ROWS};
    for (size_t least = median > spread ? median - spread : 1, most_held = 0; least <= median;
         least++) {
        size_t held = 0;
        for (size_t rows = least; rows <= MIN(least + spread, MOST_ROWS); rows++)
            held += tally[rows];
        if (held >= most_held) {
            most_held = held;
            best = (RowRange){least, least + spread};
        }
    }
    return best;
}

typedef struct {
    unsigned hits, longer, overruns;
} Sample;

/* Where the numbers have grown hard to factorise and no table is yet half as long as it should be,
 * the length does not come from their size. */
static bool may_survey(const Drawer *drawer)
{
    const bool hopeless = drawer->factorising > MOST_FACTORISING && !drawer->above &&
                          2 * drawer->below < drawer->rows.least;
    return drawer->effort < MOST_EFFORT && drawer->work < SURVEY_ALLOWANCE && !hopeless;
}

/* It has its own generator, so that the size does not hang on the seed. */
static Sample sample(Drawer *drawer, unsigned bits)
{
    Sample found = {0};
    Random random = {bits};
    bool promising = false;
    for (int i = 0; i < (promising ? PROBES : FIRST_PROBES) && may_survey(drawer) &&
                    found.overruns < MOST_OVERRUNS;
         i++) {
        const size_t rows = probe(drawer, &random, bits);
        if (rows == TOO_LONG) {
            found.overruns++;
            continue;
        }
        promising |= rows >= drawer->rows.least - drawer->rows.least / 4;
        found.hits += is_within(drawer->rows, rows);
        found.longer += rows > drawer->rows.most;
    }
    return found;
}

/* The size for hand work if it suits; else the least that does; else the least that comes near. */
static unsigned survey(Drawer *drawer)
{
    const Method *method = drawer->usual.method;
    const unsigned by_hand = method->hand_bits ? method->hand_bits : method->command->hand_bits;
    const Sample usual = sample(drawer, by_hand);
    if (usual.hits >= ENOUGH_HITS)
        return by_hand;
    unsigned near = 0, overruns = 0;
    drawer->effort = 0;
    for (unsigned bits = FEWEST_BITS; bits <= MOST_BITS && may_survey(drawer); bits++) {
        const Sample found = sample(drawer, bits);
        if (found.hits >= ENOUGH_HITS)
            return bits;
        if (!near && found.hits + found.longer > 0)
            near = bits;
        overruns += found.overruns;
        if (found.longer == PROBES || overruns >= MOST_OVERRUNS ||
            (near && bits > near + MOST_SPREAD))
            break;
    }
    return near;
}

Drawer *drawer_new(const Request *usual, RowRange rows, uint64_t seed)
{
    Drawer *drawer = mem_new(1, sizeof *drawer);
    *drawer = (Drawer){.watcher = {is_short_enough, true},
                       .usual = request_copy(usual),
                       .rows = rows,
                       .random = {seed}};
    if (!rows.most) {
        drawer->rows = usual_range(drawer);
        drawer->may_stretch = true;
        drawer->effort = drawer->above = 0;
    }
    drawer->start = drawer->low = drawer->high = survey(drawer);
    return drawer;
}

/* A problem that is known to be of no use is not run again. It is charged as if it were, so that
 * the search takes the same course. */
static Attempt run_if_of_use(Drawer *drawer, const Request *request)
{
    const uint64_t hash = request_hash(request), effort = drawer->effort, work = drawer->work;
    const Outcome *known = outcomes_find(&drawer->outcomes, hash);
    if (known && (!is_within(drawer->rows, known->rows) ||
                  hashes_have(&drawer->given, known->fingerprint))) {
        drawer->effort += known->effort;
        drawer->work += known->work;
        return (Attempt){.rows = known->rows};
    }
    const Attempt attempt = run(drawer, request);
    if (drawer->may_stretch)
        outcomes_put(&drawer->outcomes,
                     (Outcome){.request = hash,
                               .fingerprint = attempt.trace ? trace_fingerprint(attempt.trace) : 0,
                               .effort = drawer->effort - effort,
                               .work = drawer->work - work,
                               .rows = attempt.rows});
    return attempt;
}

static Trace *try_one(Drawer *drawer)
{
    const unsigned bits = (unsigned)random_between(&drawer->random, drawer->low, drawer->high);
    Request request = {0};
    Attempt attempt = {0};
    if (drawer_draw(drawer, &request, &drawer->random, bits) &&
        hashes_add(&drawer->tried, request_hash(&request))) {
        attempt = run_if_of_use(drawer, &request);
        drawer->may_grow |= bits == drawer->high && attempt.rows <= drawer->rows.most;
    }
    request_clear(&request);
    if (attempt.trace && is_within(drawer->rows, attempt.rows) &&
        hashes_add(&drawer->given, trace_fingerprint(attempt.trace)))
        return attempt.trace;
    trace_free(attempt.trace);
    return NULL;
}

static void spread_sizes(Drawer *drawer)
{
    drawer->low -= drawer->low > FEWEST_BITS;
    /* A command's smallest sizes may all draw alike, and then tell nothing about the next. */
    if ((drawer->may_grow || drawer->high < drawer->start + 2) &&
        drawer->high < drawer->start + MOST_SPREAD) {
        drawer->high++;
        drawer->may_grow = false;
    }
}

/* A range that may stretch is searched to the end: running short there need not mean a refusal. */
static bool may_search(const Drawer *drawer)
{
    const uint64_t allowance =
        FIRST_ALLOWANCE + ALLOWANCE_A_PROBLEM * (uint64_t)drawer->given.count;
    return drawer->effort < MOST_EFFORT && (drawer->may_stretch || drawer->work < allowance);
}

static Trace *search(Drawer *drawer)
{
    Trace *trace = NULL;
    drawer->effort = 0;
    for (unsigned misses = 0; !trace && misses < MOST_MISSES && may_search(drawer); misses++) {
        if (misses && misses % PATIENCE == 0)
            spread_sizes(drawer);
        trace = try_one(drawer);
    }
    return trace;
}

static void stretch(Drawer *drawer)
{
    drawer->stretches++;
    drawer->rows.least -= drawer->rows.least > 2;
    drawer->rows.most++;
    drawer->low = drawer->high = drawer->start;
    free(drawer->tried.slots);
    drawer->tried = (Hashes){0};
}

static void refuse(const Drawer *drawer, Problem *problem)
{
    const Method *method = drawer->usual.method;
    const size_t given = drawer->given.count, below = drawer->below, above = drawer->above;
    if (!given && !below && !above && drawer->refusal.kind != PROBLEM_NONE) {
        *problem = drawer->refusal;
        return;
    }
    Text text = {0};
    if (given)
        text_add_format(&text, "Only %zu different problem%s", given, given == 1 ? "" : "s");
    else
        text_add(&text, "No problem");
    text_add_format(&text, " of %zu", drawer->rows.least);
    if (drawer->rows.most > drawer->rows.least)
        text_add_format(&text, " to %zu", drawer->rows.most);
    text_add_format(&text, " row%s could be found for %s -m %s. ",
                    drawer->rows.most == 1 ? "" : "s", method->command->name, method->name);
    if (given)
        text_add(&text, "Ask for fewer, or give --rows a wider range.");
    else if (below && above)
        text_add_format(&text, "The nearest are --rows %zu and --rows %zu.", below, above);
    else if (below || above)
        text_add_format(&text, "The nearest is --rows %zu.", MAX(below, above));
    else
        text_add(&text, "Try other options.");
    problem_set(problem, PROBLEM_INPUT, "%s", text_string(&text));
    text_clear(&text);
}

Trace *drawer_next(Drawer *drawer, Problem *problem)
{
    Trace *trace = drawer->start ? search(drawer) : NULL;
    while (!trace && drawer->given.count && drawer->may_stretch &&
           drawer->stretches < MOST_STRETCHES) {
        stretch(drawer);
        trace = search(drawer);
    }
    if (!trace)
        refuse(drawer, problem);
    return trace;
}

bool drawer_has_stretched(const Drawer *drawer)
{
    return drawer->stretches > 0;
}

RowRange drawer_rows(const Drawer *drawer)
{
    return drawer->rows;
}

unsigned drawer_bits(const Drawer *drawer)
{
    return drawer->start;
}

Trace *drawer_run(Drawer *drawer, const Request *request, uint64_t *work)
{
    const uint64_t before = drawer->work;
    const Attempt attempt = run(drawer, request);
    *work += drawer->work - before;
    if (attempt.rows && attempt.rows != TOO_LONG)
        return attempt.trace;
    trace_free(attempt.trace);
    return NULL;
}

void drawer_free(Drawer *drawer)
{
    if (!drawer)
        return;
    request_clear(&drawer->usual);
    free(drawer->tried.slots);
    free(drawer->given.slots);
    free(drawer->outcomes.slots);
    free(drawer);
}
