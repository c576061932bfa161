/* A survey, which no seed enters, sorts some hundreds of problems into families of equal hardness
 * and puts the largest first. A student's problem is drawn until it belongs to that family; if that
 * takes too long, it is one of the members that the survey met.
 *
 * As in random_problems.c, every constant here decides what a seed gives. */
#include "learning/like_problems.h"

#include <stdlib.h>

#include "learning/hardness.h"

enum {
    PROBES = 600,         /* of each size */
    SURVEY_WORK = 300000, /* cells, likewise */
    ENOUGH_MEMBERS = 24,  /* or the next size is surveyed too */
    MORE_SIZES = 2,
    MOST_TRIES = 400,
    CAST_WORK = 12000 /* cells that one problem's tries would cost, at the survey's mean */
};

typedef struct {
    Request request;
    Hardness hardness;
    uint64_t fingerprint;
    unsigned bits;
    size_t family;
} Specimen;

typedef struct {
    Hardness model;
    uint64_t outline;
    unsigned least_bits, most_bits;
    size_t members;
    Hashes misses; /* requests that are known not to belong, which only saves time */
} Family;

struct Mould {
    Drawer *drawer;
    VECTOR(Specimen) specimens;
    VECTOR(Family) families;
    Hashes tried, met;
    uint64_t work, runs;
};

#define NO_FAMILY SIZE_MAX

static bool is_like(const Hardness *one, const Hardness *model, Amount amounts)
{
    bool like = one->form == model->form;
    for (Amount i = 0; like && i < amounts; i++)
        like = amount_is_near(one->amounts[i], model->amounts[i]);
    return like;
}

static void add_specimen(Mould *mould, const Request *request, const Trace *trace, unsigned bits)
{
    if (!hashes_add(&mould->met, trace_fingerprint(trace)))
        return;
    Specimen specimen = {request_copy(request), hardness_of(request, trace),
                         trace_fingerprint(trace), bits, NO_FAMILY};
    specimen.hardness.amounts[AMOUNT_SIDE_ROWS] = trace_side_rows(trace);
    VECTOR_PUSH(mould->specimens, specimen);
}

static bool is_within(RowRange range, size_t rows)
{
    return rows >= range.least && rows <= range.most;
}

static void survey(Mould *mould, unsigned bits, RowRange rows)
{
    Random random = {bits};
    const uint64_t end = mould->work + SURVEY_WORK;
    for (int i = 0; i < PROBES && mould->work < end; i++) {
        Request request = {0};
        if (drawer_draw(mould->drawer, &request, &random, bits) &&
            hashes_add(&mould->tried, request_hash(&request))) {
            Trace *trace = drawer_run(mould->drawer, &request, &mould->work);
            mould->runs++;
            if (trace && is_within(rows, trace_main_rows(trace)))
                add_specimen(mould, &request, trace, bits);
            trace_free(trace);
        }
        request_clear(&request);
    }
}

/* The specimen with the most others like it, among those of no family; and how many. */
static size_t find_model(const Mould *mould, size_t *model)
{
    const Specimen *all = mould->specimens.items;
    size_t most = 0;
    for (size_t i = 0; i < mould->specimens.count; i++) {
        size_t count = 0;
        for (size_t k = 0; all[i].family == NO_FAMILY && k < mould->specimens.count; k++)
            count += all[k].family == NO_FAMILY &&
                     is_like(&all[k].hardness, &all[i].hardness, AMOUNT_COUNT);
        if (count > most) {
            most = count;
            *model = i;
        }
    }
    return most;
}

/* The last resort, which also words a refusal: the drawer's own search, which may go further. */
static bool search(Mould *mould, Problem *problem)
{
    Trace *trace = drawer_next(mould->drawer, problem);
    Request request = {0};
    const bool found = trace && request_from_trace(&request, trace, problem);
    if (found)
        add_specimen(mould, &request, trace, drawer_bits(mould->drawer));
    request_clear(&request);
    trace_free(trace);
    return found;
}

static bool add_family(Mould *mould, Problem *problem)
{
    size_t model = 0;
    while (!find_model(mould, &model))
        if (!search(mould, problem))
            return false;
    const Specimen *first = &mould->specimens.items[model];
    Family family = {first->hardness, request_outline(&first->request), first->bits, first->bits,
                     .members = 0};
    for (size_t i = 0; i < mould->specimens.count; i++) {
        Specimen *specimen = &mould->specimens.items[i];
        if (specimen->family != NO_FAMILY ||
            !is_like(&specimen->hardness, &family.model, AMOUNT_COUNT))
            continue;
        specimen->family = mould->families.count;
        family.members++;
        family.least_bits = MIN(family.least_bits, specimen->bits);
        family.most_bits = MAX(family.most_bits, specimen->bits);
    }
    VECTOR_PUSH(mould->families, family);
    return true;
}

Mould *mould_new(const Request *usual, RowRange rows, Problem *problem)
{
    Mould *mould = mem_new(1, sizeof *mould);
    mould->drawer = drawer_new(usual, rows, 0);
    const unsigned start = drawer_bits(mould->drawer);
    size_t model = 0;
    for (unsigned more = 0;
         start && more <= MORE_SIZES && find_model(mould, &model) < ENOUGH_MEMBERS; more++)
        survey(mould, start + more, drawer_rows(mould->drawer));
    if (add_family(mould, problem))
        return mould;
    mould_free(mould);
    return NULL;
}

static Trace *try_one(Mould *mould, Family *family, Random *random)
{
    const unsigned bits = (unsigned)random_between(random, family->least_bits, family->most_bits);
    Request request = {0};
    Trace *trace = NULL;
    if (drawer_draw(mould->drawer, &request, random, bits) &&
        request_outline(&request) == family->outline &&
        !hashes_have(&family->misses, request_hash(&request))) {
        trace = drawer_run(mould->drawer, &request, &(uint64_t){0});
        const Hardness hardness = trace ? hardness_of(&request, trace) : (Hardness){0};
        if (!trace || !is_like(&hardness, &family->model, AMOUNT_SIDE_ROWS) ||
            !amount_is_near(trace_side_rows(trace), family->model.amounts[AMOUNT_SIDE_ROWS])) {
            hashes_add(&family->misses, request_hash(&request));
            trace_free(trace);
            trace = NULL;
        }
    }
    request_clear(&request);
    return trace;
}

static Trace *cast(Mould *mould, size_t index, Random *random, const Hashes *had)
{
    const uint64_t tries = MIN(MOST_TRIES, CAST_WORK * mould->runs / (mould->work + 1));
    for (uint64_t i = 0; i < tries; i++) {
        Trace *trace = try_one(mould, &mould->families.items[index], random);
        if (trace && !hashes_have(had, trace_fingerprint(trace)))
            return trace;
        trace_free(trace);
    }
    const Specimen *chosen = NULL;
    for (size_t i = 0, count = 0; i < mould->specimens.count; i++) {
        const Specimen *specimen = &mould->specimens.items[i];
        if (specimen->family == index && !hashes_have(had, specimen->fingerprint) &&
            random_between(random, 0, count++) == 0)
            chosen = specimen;
    }
    return chosen ? request_run(&chosen->request, NULL, &(Problem){0}) : NULL;
}

Trace *mould_cast(Mould *mould, size_t turn, uint64_t seed, Hashes *had, Problem *problem)
{
    Random random = {seed};
    Trace *trace = NULL;
    /* A family serves as many turns as it is known to have members. */
    for (size_t index = 0, members = 0; !trace; index++) {
        if (index == mould->families.count && !add_family(mould, problem))
            return NULL;
        members += mould->families.items[index].members;
        if (members > turn)
            trace = cast(mould, index, &random, had);
    }
    hashes_add(had, trace_fingerprint(trace));
    return trace;
}

void mould_free(Mould *mould)
{
    if (!mould)
        return;
    drawer_free(mould->drawer);
    for (size_t i = 0; i < mould->specimens.count; i++)
        request_clear(&mould->specimens.items[i].request);
    for (size_t i = 0; i < mould->families.count; i++)
        free(mould->families.items[i].misses.slots);
    free(mould->specimens.items);
    free(mould->families.items);
    free(mould->tried.slots);
    free(mould->met.slots);
    free(mould);
}
