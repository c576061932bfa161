#include "marking/scoring/parting.h"

#include <stdlib.h>
#include <string.h>

#include "learning/wording.h"
#include "marking/scoring/mentioned.h"

/* Of a stretch of lines, so many say which problem it is. */
enum { TELLING_LINES = 6, LONGEST_NUMBER = 3 };

#define DECORATION " \t#*_>"

typedef struct {
    const MarkedLine *lines;
    size_t count;
    const SetWork *set;
    Mentioned *given; /* by problem */
    Share *shares;
    size_t *numbers; /* by line: of the problem that it heads, or 0 */
} Parting;

/* "3.5", "3 = 1 + 2" and "3x" are no labels. */
static size_t read_number(const char *text, size_t *number)
{
    const size_t digits = strspn(text, "0123456789");
    if (!digits || digits > LONGEST_NUMBER || is_letter(text[digits]) ||
        (text[digits] == '.' && is_digit(text[digits + 1])))
        return 0;
    *number = strtoul(text, NULL, DECIMAL);
    return digits;
}

static bool starts_like(const char *text, const char *word)
{
    while (*word && to_lower(*text) == *word) {
        text++;
        word++;
    }
    return !*word;
}

/* Markdown's marks, and TeX's such as \section*{ and \item[. */
static const char *after_decoration(const char *text)
{
    for (text += strspn(text, DECORATION); *text == '\\' && is_letter(text[1]);
         text += strspn(text, DECORATION "{[")) {
        const char *name = ++text;
        while (is_letter(*text))
            text++;
        if (!starts_with(name, "item") && !starts_with(name, "text") &&
            !starts_with(name, "noindent") && !starts_with(name, "paragraph") &&
            !starts_with(name, "sub") && !starts_with(name, "section"))
            return name - 1;
    }
    return text;
}

size_t heading_read(const char *text, size_t *number)
{
    static const char *const words[] = {"problema", "problem",  "problème",  "question",
                                        "exercise", "exercice", "ejercicio", "esercizio",
                                        "aufgabe",  "opgave",   "task",      "number",
                                        "prob",     "ex",       "no",        "q"};
    const char *at = after_decoration(text);
    size_t word = 0;
    while (word < COUNT_OF(words) && !starts_like(at, words[word]))
        word++;
    /* q1 is a quotient. */
    if (word == COUNT_OF(words) || (word + 1 == COUNT_OF(words) && *at == 'q'))
        return 0;
    at += strlen(words[word]);
    at += strspn(at, " .#");
    const size_t digits = read_number(at, number);
    at += digits;
    if (!digits || at[strspn(at, " \t")] == '=')
        return 0;
    at += strspn(at, ".:)*_}]");
    if (starts_with(at, " - ") || starts_with(at, " – ") || starts_with(at, " — "))
        at = strchr(at + 1, ' ');
    return (size_t)(at - text) + strspn(at, " \t");
}

/* "2.", "2)", "(2)" and "#2", which may as well number the steps of one problem. */
static size_t label_read(const char *text, size_t *number)
{
    const char *start = after_decoration(text), *at = start + (*start == '(');
    const size_t digits = read_number(at, number);
    at += digits;
    const size_t closing = strspn(at, ".):*}]");
    if (!digits || (*at == '*' && at[1] != '*') ||
        (!closing && (start == text || start[-1] != '#')) ||
        (at[closing] && !is_one_of(at[closing], " \t")))
        return 0;
    return (size_t)(at - text) + closing + strspn(at + closing, " \t");
}

static bool is_empty(const char *text)
{
    return !text[strspn(text, " \t,;")];
}

static bool has_all(const Mentioned *mentioned, const Mentioned *given)
{
    for (size_t i = 0; i < given->count; i++)
        if (!mentioned_has(mentioned, given->items[i]))
            return false;
    return given->count > 0;
}

/* The problem all of whose numbers the lines have: `likely` if it will do, else the one with most.
 */
static size_t problem_named(const Parting *parting, size_t first, size_t end, size_t likely)
{
    Mentioned mentioned = {0};
    for (size_t at = first, told = 0; at < end && told < TELLING_LINES; at++) {
        mentioned_add(&mentioned, parting->lines[at].text + parting->shares[at].skip);
        told += !is_empty(parting->lines[at].text);
    }
    if (likely < parting->set->count && has_all(&mentioned, &parting->given[likely]))
        return likely;
    size_t best = NO_PROBLEM;
    for (size_t i = 0; mentioned.count && i < parting->set->count; i++)
        if (has_all(&mentioned, &parting->given[i]) &&
            (best == NO_PROBLEM || parting->given[i].count > parting->given[best].count))
            best = i;
    return best;
}

/* One or two small numbers turn up in any working. */
static bool is_distinctive(const Mentioned *given)
{
    size_t weight = 0;
    for (size_t i = 0; i < given->count; i++)
        for (uint64_t rest = given->items[i]; rest; rest /= DECIMAL)
            weight++;
    return weight >= LONGEST_NUMBER;
}

static void write_question(Text *out, const Trace *trace, const Setter *setter, bool ascii)
{
    const Setter plain = setter_in(setter, ascii);
    Text notation = {0};
    question_write(&notation, trace);
    const Phrase phrase = phrase_of(text_string(&notation));
    setter_set_phrase(&plain, out, trace, &phrase, false);
    text_clear(&notation);
}

static const char *after_spaces(const char *text)
{
    while (is_one_of(*text, " \t") || starts_with(text, "\xC2\xA0"))
        utf8_next(&text);
    return text;
}

/* Skips the question if it stands here, however it is wrapped. */
static bool skip_text(Parting *parting, size_t first, size_t end, const char *question)
{
    for (size_t at = first; at < end; at++) {
        const char *line = parting->lines[at].text;
        const char *own = after_spaces(line + parting->shares[at].skip);
        while (*own && *own == *(question = after_spaces(question))) {
            own = after_spaces(own + 1);
            question++;
        }
        if (*question && *own)
            return false;
        if (*question)
            continue;
        for (size_t whole = first; whole < at; whole++)
            parting->shares[whole].skip = strlen(parting->lines[whole].text);
        parting->shares[at].skip = (size_t)(own - line);
        parting->shares[at].asks = true;
        return true;
    }
    return false;
}

static bool skip_question(Parting *parting, size_t first, size_t end, size_t problem)
{
    bool found = false;
    for (int ascii = 0; !found && ascii <= 1; ascii++) {
        Text question = {0};
        write_question(&question, parting->set->problems[problem], &parting->set->setter, ascii);
        found = skip_text(parting, first, end, text_string(&question));
        text_clear(&question);
    }
    return found;
}

static void give(Parting *parting, size_t first, size_t end, size_t problem)
{
    for (size_t at = first; at < end; at++)
        parting->shares[at].problem = (uint16_t)problem;
}

static size_t next_heading(const Parting *parting, size_t at)
{
    while (at < parting->count && !parting->numbers[at])
        at++;
    return at;
}

/* A heading is believed, unless what stands under it is plainly another problem. */
static void part_at_headings(Parting *parting, size_t first)
{
    for (size_t end = 0; first < parting->count; first = end) {
        end = next_heading(parting, first + 1);
        const size_t number = parting->numbers[first];
        size_t problem = number >= 1 && number <= parting->set->count ? number - 1 : NO_PROBLEM;
        if (problem == NO_PROBLEM || !skip_question(parting, first, end, problem)) {
            const size_t named = problem_named(parting, first, end, problem);
            if (named != NO_PROBLEM &&
                (problem == NO_PROBLEM ||
                 (parting->given[named].count > 1 && is_distinctive(&parting->given[named]))))
                problem = named;
        }
        give(parting, first, end, problem);
    }
}

static bool goes_on_from(const char *line, const char *before)
{
    Mentioned own = {0}, earlier = {0};
    mentioned_add(&own, line);
    mentioned_add(&earlier, before);
    size_t shared = 0;
    for (size_t i = 0; i < own.count; i++)
        shared += mentioned_has(&earlier, own.items[i]) ? 1 + (own.items[i] >= DECIMAL) : 0;
    return shared > 1 && strchr(line, '=');
}

/* Whether the numbering starts again where another problem's numbers stand. */
static bool has_numbered_steps(const Parting *parting)
{
    size_t restarts = 0;
    for (size_t at = 0; at < parting->count; at++) {
        size_t number = 0;
        const size_t length = label_read(parting->lines[at].text, &number);
        const size_t named =
            length && number == 1 ? problem_named(parting, at, at + 1, NO_PROBLEM) : NO_PROBLEM;
        restarts += named != NO_PROBLEM && named > 0 && is_distinctive(&parting->given[named]);
    }
    return restarts > 0;
}

/* Labels head problems while they rise. One that goes on from the label before it numbers a step,
 * unless it stands alone or has its problem's numbers. */
static void find_labels(Parting *parting)
{
    size_t last = 0, last_step = 0;
    const char *before = "";
    for (size_t at = 0; at < parting->count; at++) {
        const char *text = parting->lines[at].text;
        size_t number = 0;
        const size_t length = label_read(text, &number);
        if (!length)
            continue;
        const bool own =
            !text[length] || problem_named(parting, at, at + 1, number - 1) == number - 1;
        const bool is_step = number <= last || number > parting->set->count ||
                             (!own && ((last_step && number == last_step + 1) ||
                                       goes_on_from(text + length, before)));
        last_step = is_step ? number : 0;
        before = text + length;
        if (is_step)
            continue;
        parting->numbers[at] = last = number;
        parting->shares[at].skip = length;
    }
}

/* After an empty line, or at words after numbers, as where a second table starts. */
static bool starts_stretch(const Parting *parting, size_t at)
{
    const char *line = parting->lines[at].text, *before = at ? parting->lines[at - 1].text : "";
    return !is_empty(line) &&
           (is_empty(before) || (!strpbrk(line, "0123456789") && strpbrk(before, "0123456789")));
}

/* Each problem starts where its numbers first stand together. */
static void part_by_numbers(Parting *parting, size_t end)
{
    size_t current = NO_PROBLEM;
    bool *begun = mem_new(parting->set->count, sizeof *begun);
    for (size_t at = 0; at < end; at++) {
        size_t named = problem_named(parting, at, at + 1, current);
        size_t last = at + 1;
        if (named == NO_PROBLEM && starts_stretch(parting, at)) {
            while (last < MIN(end, at + TELLING_LINES / 2) && !starts_stretch(parting, last) &&
                   !assignment_is_title(parting->lines[last].text))
                last++;
            named = problem_named(parting, at, last, current);
        }
        if (named != NO_PROBLEM &&
            (current == NO_PROBLEM || is_distinctive(&parting->given[named])) &&
            (!begun[named] || starts_stretch(parting, at)))
            begun[current = named] = true;
        parting->shares[at].problem = (uint16_t)current;
    }
    free(begun);
}

Share *parting_share_out(const Marks *file, const SetWork *set)
{
    Parting parting = {file->lines.items,
                       file->lines.count,
                       set,
                       mem_new(set->count, sizeof(Mentioned)),
                       mem_new(file->lines.count + 1, sizeof(Share)),
                       mem_new(file->lines.count + 1, sizeof(size_t))};
    for (size_t i = 0; i < set->count; i++)
        parting.given[i] = mentioned_by_problem(set->problems[i]);
    for (size_t at = 0; at < parting.count; at++) {
        size_t number = 0;
        parting.shares[at].skip = heading_read(parting.lines[at].text, &number);
        parting.numbers[at] = !parting.shares[at].skip ? 0 : number ? number : NO_PROBLEM;
    }
    if (next_heading(&parting, 0) == parting.count && set->count > 1 &&
        !has_numbered_steps(&parting))
        find_labels(&parting);
    const size_t first = next_heading(&parting, 0);
    if (set->count == 1 && first == parting.count)
        give(&parting, 0, first, 0);
    else
        part_by_numbers(&parting, first);
    part_at_headings(&parting, first);
    free(parting.numbers);
    free(parting.given);
    return parting.shares;
}
