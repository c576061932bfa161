#include "marking/scoring/steps.h"

#include <stdlib.h>
#include <string.h>

#include "marking/scoring/mentioned.h"

typedef struct {
    const Marks *marks;
    Hashes ours;   /* the problem's numbers, and every value in our panels */
    Hashes known;  /* the numbers that a line may go on from */
    Hashes spoilt; /* those of them that a mistake brought in */
    Hashes said;   /* the lines so far, each by its numbers */
    Steps steps;
} Count;

static bool is_work(const MarkedLine *line)
{
    return line->mark >= LINE_RIGHT;
}

static bool is_on_topic(const Marks *marks, const Mentioned *given)
{
    Hashes seen = {0};
    for (size_t i = 0; i < marks->lines.count; i++) {
        const MarkedLine *line = &marks->lines.items[i];
        Mentioned mentioned = {0};
        if (is_work(line) || (line->taken && line->mark == LINE_PASSED &&
                              !strchr(line->text, ':') && !strstr(line->text, "numtrace")))
            mentioned_add(&mentioned, line->text);
        mentioned_join(&mentioned, &seen);
    }
    const bool on_topic = !given->count || 2 * mentioned_among(given, &seen) > given->count;
    free(seen.slots);
    return on_topic;
}

/* Work may start a step after the question, as 7x ≡ 15 (mod 50) does after 14x ≡ 30 (mod 100). */
static bool is_step_of_ours(const Count *count, const Mentioned *mentioned)
{
    size_t large = 0;
    for (size_t i = 0; i < mentioned->count; i++)
        large += mentioned->items[i] >= DECIMAL;
    return large >= 2 && mentioned->count > 2 &&
           mentioned_among(mentioned, &count->ours) == mentioned->count;
}

static size_t count_relations(const char *text)
{
    size_t relations = 0;
    for (const char *at = text; *at; at++)
        relations += (*at == '=' && !is_one_of(at[1], "=>")) || starts_with(at, "≡") ||
                     starts_with(at, "\\equiv");
    return relations;
}

/* The links of a line, less those that are false and the one that states the answer. */
static size_t sound_links(const Marks *marks, size_t line)
{
    const MarkedLine *marked = &marks->lines.items[line - 1];
    size_t links = MAX(count_relations(marked->text), 1), unsound = 0;
    for (size_t i = 0; marked->mark == LINE_MISTAKE && i < marks->findings.count; i++)
        unsound += marks->findings.items[i].kind == FINDING_MISTAKE &&
                   marks->findings.items[i].line == line;
    if (marked->mark == LINE_MISTAKE && !unsound)
        return 0;
    return links - MIN(links, MAX(unsound, (size_t)(line == marks->answer_line)));
}

static bool is_repeat(Count *count, const Mentioned *mentioned, const char *text)
{
    uint64_t hash = count_relations(text);
    for (size_t i = 0; i < mentioned->count; i++)
        hash += hash_bytes((const char *)&mentioned->items[i], sizeof(uint64_t));
    return !hashes_add(&count->said, hash);
}

static void count_line(Count *count, size_t line)
{
    const MarkedLine *marked = &count->marks->lines.items[line - 1];
    Mentioned mentioned = {0};
    mentioned_add(&mentioned, marked->text);
    const bool sound = marked->mark == LINE_RIGHT || marked->mark == LINE_FOLLOWS;
    if (!mentioned_among(&mentioned, &count->known) && !is_step_of_ours(count, &mentioned)) {
        count->steps.strays |= sound && mentioned.count > 1;
        return;
    }
    const bool spoilt = marked->mark == LINE_MISTAKE || marked->mark == LINE_FOLLOWS ||
                        mentioned_among(&mentioned, &count->spoilt);
    for (size_t i = 0; i < mentioned.count; i++)
        if (hashes_add(&count->known, mentioned.items[i]) && spoilt &&
            !hashes_have(&count->ours, mentioned.items[i]))
            hashes_add(&count->spoilt, mentioned.items[i]);
    if (marked->taken || (!sound && marked->mark != LINE_MISTAKE))
        return;
    const size_t links = MIN(sound_links(count->marks, line), mentioned.count);
    if (!links || is_repeat(count, &mentioned, marked->text))
        return;
    *(mentioned.ends_in_zero && links == 1 ? &count->steps.closing
      : spoilt                             ? &count->steps.carried
                                           : &count->steps.clean) += links;
}

Steps steps_count(const Marks *marks, const Trace *trace)
{
    const Mentioned given = mentioned_by_problem(trace);
    Count count = {.marks = marks, .steps.on_topic = is_on_topic(marks, &given)};
    mentioned_join(&given, &count.ours);
    if (count.steps.on_topic)
        mentioned_join(&given, &count.known);
    for (size_t id = 1; id < trace->cells.count; id++) {
        const Cell *cell = &trace->cells.items[id];
        mpz_srcptr value = cell->panel == NO_PANEL ? NULL : cell->value;
        if (value)
            hashes_add(&count.ours, mpz_get_ui(value));
        if (value && count.steps.on_topic)
            hashes_add(&count.known, mpz_get_ui(value));
    }
    for (size_t i = 0; i < marks->lines.count; i++)
        if (is_work(&marks->lines.items[i]))
            count_line(&count, i + 1);
    free(count.ours.slots);
    free(count.known.slots);
    free(count.spoilt.slots);
    free(count.said.slots);
    return count.steps;
}
