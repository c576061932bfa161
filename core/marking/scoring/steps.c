#include "marking/scoring/steps.h"

#include <stdlib.h>
#include <string.h>

#include "marking/scoring/mentioned.h"
#include "registry/answering.h"
#include "registry/registry.h"

enum { TELLING = 20 }; /* a number so large is seldom met by chance */

typedef struct {
    const Marks *marks;
    Mentioned given, answer;
    Hashes ours;      /* the values that our panels work out */
    Hashes results;   /* those of them that are the answer */
    Hashes known;     /* the numbers that a line may go on from */
    Hashes spoilt;    /* those of them that a mistake brought in */
    Hashes said;      /* the lines so far, each by its numbers */
    Hashes written;   /* all numbers so far */
    bool *used;       /* by line: a later one has a number of it that is not given */
    bool as_division; /* a = b·q + r is the answer and its working at once */
    Steps steps;
} Count;

/* Of the student's own lines. Titles and restated questions may be right over the wrong work. */
static Mentioned mentioned_on(const Count *count, size_t at)
{
    const MarkedLine *line = &count->marks->lines.items[at];
    Mentioned mentioned = {0};
    if (line->mark >= LINE_RIGHT || !line->taken ||
        (!strchr(line->text, ':') && !strstr(line->text, "numtrace")))
        mentioned_add(&mentioned, line->text);
    return mentioned;
}

static Mentioned without_given(const Count *count, const Mentioned *all)
{
    Mentioned rest = {0};
    for (size_t i = 0; i < all->count; i++)
        if (!mentioned_has(&count->given, all->items[i]))
            rest.items[rest.count++] = all->items[i];
    return rest;
}

static size_t count_telling(const Mentioned *mentioned, const Hashes *among, uint64_t least)
{
    size_t telling = 0;
    for (size_t i = 0; i < mentioned->count; i++)
        telling +=
            mentioned->items[i] >= least && (!among || hashes_have(among, mentioned->items[i]));
    return telling;
}

static void survey(Count *count)
{
    const Marks *marks = count->marks;
    Hashes worked = {0}, later = {0}, reached = {0};
    for (size_t at = marks->lines.count; at-- > 0;) {
        const MarkedLine *line = &marks->lines.items[at];
        if (!*line->text)
            continue;
        const Mentioned all = mentioned_on(count, at), found = without_given(count, &all);
        if (line->mark >= LINE_RIGHT || line->taken ||
            (line->mark == LINE_PASSED && marks->answer == FINAL_RIGHT))
            mentioned_join(&all, &worked);
        count->used[at] = mentioned_among(&found, &later) > 0;
        mentioned_join(&found, &later);
        for (size_t i = 0; i < found.count; i++)
            if (found.items[i] >= TELLING && hashes_have(&count->ours, found.items[i]))
                hashes_add(&reached, found.items[i]);
        count->steps.shown |= all.count && at + 1 != marks->answer_line;
    }
    /* The right answer to another problem is only ever a small one. */
    const bool evident = marks->answer == FINAL_RIGHT &&
                         (reached.count > 1 || count_telling(&count->answer, NULL, DECIMAL));
    count->steps.on_topic = evident || !count->given.count ||
                            2 * mentioned_among(&count->given, &worked) > count->given.count;
    free(worked.slots);
    free(later.slots);
    free(reached.slots);
}

static size_t count_relations(const char *text)
{
    size_t relations = 0;
    for (const char *at = text; *at; at++)
        relations += (*at == '=' && !is_one_of(at[1], "=>")) || starts_with(at, "≡") ||
                     starts_with(at, "\\equiv");
    return relations;
}

/* The links of a line, less those that are false. */
static size_t sound_links(const Count *count, size_t line, const Mentioned *all)
{
    const Marks *marks = count->marks;
    const MarkedLine *marked = &marks->lines.items[line - 1];
    size_t links = MAX(count_relations(marked->text), 1), unsound = 0;
    for (size_t i = 0; marked->mark == LINE_MISTAKE && i < marks->findings.count; i++)
        unsound += marks->findings.items[i].kind == FINDING_MISTAKE &&
                   marks->findings.items[i].line == line;
    return marked->mark == LINE_MISTAKE && !unsound ? 0
                                                    : MIN(links - MIN(links, unsound), all->count);
}

static bool is_the_division(const Count *count, const char *text, const Mentioned *all,
                            const Mentioned *found)
{
    return count->as_division && all->count - found->count == count->given.count &&
           strchr(text, '+') &&
           (strpbrk(text, "*(x") || strstr(text, "·") || strstr(text, "×") ||
            strstr(text, "\\cdot"));
}

/* To state the answer is no step. Its line counts for the working that is on it too: values on the
 * way from the problem's numbers. */
static size_t steps_in_answer(const Count *count, const char *text, const Mentioned *all,
                              const Mentioned *found)
{
    const size_t on_the_way = found->count - mentioned_among(found, &count->results);
    if (is_the_division(count, text, all, found))
        return SIZE_MAX;
    if (count_relations(text) < 2 || all->count == found->count ||
        starts_with(text + strspn(text, " \t"), "Ans"))
        return 0;
    return on_the_way + (on_the_way > 0);
}

static bool is_repeat(Count *count, const Mentioned *mentioned, const char *text)
{
    uint64_t hash = count_relations(text);
    for (size_t i = 0; i < mentioned->count; i++)
        hash += hash_bytes((const char *)&mentioned->items[i], sizeof(uint64_t));
    return !hashes_add(&count->said, hash);
}

/* True arithmetic that leads nowhere is no step. */
static bool leads_on(const Count *count, size_t line, const Mentioned *found, bool spoilt)
{
    return found->count &&
           (count->used[line - 1] || spoilt || line == count->marks->answer_line ||
            mentioned_among(found, &count->ours) == found->count ||
            mentioned_among(found, &count->written) || count_telling(found, &count->ours, DECIMAL));
}

static void count_told(Count *count, const Mentioned *found)
{
    size_t fresh = 0;
    for (size_t i = 0; i < found->count; i++)
        if (hashes_have(&count->ours, found->items[i]) &&
            !hashes_have(&count->written, found->items[i]))
            fresh += found->items[i] >= DECIMAL ? 2 : 1;
    const bool goes_on =
        count_telling(found, &count->written, DECIMAL) &&
        (fresh || (found->count > 2 && mentioned_among(found, &count->ours) == found->count));
    count->steps.told += (fresh > 1 || goes_on) && !is_repeat(count, found, "");
}

static void count_line(Count *count, size_t line, const Mentioned *all, const Mentioned *found)
{
    const MarkedLine *marked = &count->marks->lines.items[line - 1];
    const bool sound = marked->mark == LINE_RIGHT || marked->mark == LINE_FOLLOWS;
    /* A row in a layout of the student's own is worth no less for having been understood. */
    const bool own_row = marked->taken && count->marks->coverage.own_layout;
    if ((!sound || own_row) && marked->mark != LINE_MISTAKE && line != count->marks->answer_line &&
        !strstr(marked->text, "__"))
        count_told(count, found);
    /* Work may start a step after the question, as 7x ≡ 15 (mod 50) does after 14x ≡ 30 (mod 100).
     */
    const bool step_of_ours = all->count > 2 && count_telling(all, NULL, DECIMAL) > 1 &&
                              mentioned_among(found, &count->ours) == found->count;
    if (marked->mark < LINE_RIGHT || (!mentioned_among(all, &count->known) && !step_of_ours)) {
        count->steps.strays |= sound && all->count > 1;
        return;
    }
    const bool spoilt = marked->mark == LINE_MISTAKE || marked->mark == LINE_FOLLOWS ||
                        mentioned_among(all, &count->spoilt);
    for (size_t i = 0; i < found->count; i++)
        if (hashes_add(&count->known, found->items[i]) && spoilt &&
            !hashes_have(&count->ours, found->items[i]))
            hashes_add(&count->spoilt, found->items[i]);
    if (marked->taken || (!sound && marked->mark != LINE_MISTAKE) ||
        !leads_on(count, line, found, spoilt))
        return;
    size_t links = sound_links(count, line, all);
    if (line == count->marks->answer_line)
        links = MIN(links, steps_in_answer(count, marked->text, all, found));
    /* Where one line is all the working, a slip in it leaves the method. */
    count->steps.carried += !links && !sound && !count->steps.carried &&
                            is_the_division(count, marked->text, all, found);
    if (links && !is_repeat(count, all, marked->text))
        *(all->ends_in_zero && links == 1 ? &count->steps.closing
          : spoilt                        ? &count->steps.carried
                                          : &count->steps.clean) += links;
}

static bool concludes(const Count *count, const Mentioned *all, const Mentioned *found)
{
    const Marks *marks = count->marks;
    const Finding *first = marks_first(marks, FINDING_MISTAKE);
    return (first && first->line != marks->answer_line) ||
           (found->count && count->given.count > 1 &&
            all->count - found->count == count->given.count) ||
           (found->count && mentioned_among(&count->given, &count->written) == count->given.count &&
            2 * mentioned_among(found, &count->written) >= found->count);
}

Steps steps_count(const Marks *marks, const Trace *trace)
{
    Count count = {marks, mentioned_by_problem(trace),
                   .used = mem_new(marks->lines.count + 1, sizeof(bool)),
                   .as_division = method_answering(trace->method)->as_division};
    if (marks->answer_line) {
        const Mentioned all = mentioned_on(&count, marks->answer_line - 1);
        count.answer = without_given(&count, &all);
    }
    for (size_t id = 1; id < trace->cells.count; id++)
        if (trace->cells.items[id].value && trace->cells.items[id].panel != NO_PANEL &&
            trace->cells.items[id].worked)
            hashes_add(&count.ours, mpz_get_ui(trace->cells.items[id].value));
    for (size_t i = 0; i < trace->answer.count; i++)
        if (trace_cell(trace, trace->answer.cells[i])->value)
            hashes_add(&count.results,
                       mpz_get_ui(trace_cell(trace, trace->answer.cells[i])->value));
    survey(&count);
    if (count.steps.on_topic)
        mentioned_join(&count.given, &count.known);
    for (size_t i = 0; count.steps.on_topic && i < count.ours.capacity; i++)
        hashes_add(&count.known, count.ours.slots[i]);
    for (size_t at = 0; at < marks->lines.count; at++) {
        if (!*marks->lines.items[at].text)
            continue;
        const Mentioned all = mentioned_on(&count, at), found = without_given(&count, &all);
        if (at + 1 == marks->answer_line)
            count.steps.concludes = concludes(&count, &all, &found);
        count_line(&count, at + 1, &all, &found);
        mentioned_join(&all, &count.written);
    }
    Hashes *sets[] = {&count.ours,   &count.results, &count.known,
                      &count.spoilt, &count.said,    &count.written};
    for (size_t i = 0; i < COUNT_OF(sets); i++)
        free(sets[i]->slots);
    free(count.used);
    return count.steps;
}
