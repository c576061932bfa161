/* Finds a student in a roster, and adds those who enrol late. */
#include <stdlib.h>
#include <string.h>

#include "homework/listing.h"
#include "homework/roster.h"
#include "homework/stems.h"

enum { MOST_LISTED = 4 };

static bool is_same(const char *a, const char *b)
{
    return *a && same_ignoring_case(a, b);
}

static bool has_id(const Student *student, const char *typed)
{
    return is_same(student->id, typed);
}

static bool has_other_id(const Student *student, const char *typed)
{
    bool has = is_same(student->stem, typed) || is_same(student->email, typed) ||
               is_same(student->platform_id, typed) || is_same(student->name, typed);
    for (size_t i = 0; !has && i < student->identity.count; i++)
        has = is_same(student->identity.items[i], typed);
    return has;
}

static bool is_alike(const char *first, const char *second, const char *typed)
{
    Text ours = {0}, theirs = {0};
    text_add_folded(&ours, first);
    text_add_folded(&ours, second);
    text_add_folded(&theirs, typed);
    const char *a = text_string(&ours), *b = text_string(&theirs);
    const bool alike = is_same(a + strspn(a, "0"), b + strspn(b, "0"));
    text_clear(&ours);
    text_clear(&theirs);
    return alike;
}

/* But for accents, punctuation, leading zeros and the order of the names. */
static bool has_nearly(const Student *student, const char *typed)
{
    return is_alike(student->id, "", typed) || is_alike(student->name, "", typed) ||
           is_alike(student->family_name, student->given_name, typed);
}

bool roster_find(const Roster *roster, const char *typed, size_t *student, Problem *problem)
{
    static bool (*const tests[])(const Student *, const char *) = {has_id, has_other_id,
                                                                   has_nearly};
    Text ids = {0}, clean = {0};
    size_t count = 0;
    text_add_clean(&clean, typed);
    for (size_t t = 0; t < COUNT_OF(tests) && !count; t++)
        for (size_t i = 0; i < roster->students.count; i++) {
            if (!tests[t](&roster->students.items[i], text_string(&clean)))
                continue;
            *student = i;
            if (count++ < MOST_LISTED)
                text_add_format(&ids, "%s%s", ids.length ? ", " : "",
                                excerpt(roster->students.items[i].id).text);
        }
    if (count > 1)
        problem_set(problem, PROBLEM_INPUT, "'%s' fits %zu students. Give one of their ids: %s%s.",
                    excerpt(typed).text, count, ids.bytes, count > MOST_LISTED ? " and so on" : "");
    else if (!count)
        problem_set(problem, PROBLEM_INPUT,
                    "Nobody in this assignment has the id, email address or name '%s'. Check it "
                    "against the roster; --roster in place of --student adds those who enrol late.",
                    excerpt(typed).text);
    text_clear(&ids);
    text_clear(&clean);
    return count == 1;
}

static bool have_same_columns(const Roster *roster, const Roster *later, Problem *problem)
{
    bool same = roster->headings.count == later->headings.count;
    Text ours = {0};
    for (size_t i = 0; i < roster->headings.count; i++) {
        same = same && same_ignoring_case(roster->headings.items[i], later->headings.items[i]);
        text_add_format(&ours, "%s%s", i ? ", " : "", roster->headings.items[i]);
    }
    if (!same)
        problem_set(
            problem, PROBLEM_INPUT,
            "This roster's columns are not those that the assignment was set from (%.300s), "
            "so who is new cannot be told. Export it in the same way as the first.",
            text_string(&ours));
    text_clear(&ours);
    return same;
}

/* An ID number may have been filled in since, or have lost its zeros in a spreadsheet. */
static bool is_same_person(const Roster *roster, const Student *known, const Student *later)
{
    return is_same(known->email, later->email) ||
           (roster->platform == PLATFORM_CANVAS &&
            is_same(known->platform_id, later->platform_id)) ||
           (strcmp(known->name, later->name) == 0 &&
            is_same(known->id + strspn(known->id, "0"), later->id + strspn(later->id, "0")));
}

static size_t find_known(const Roster *roster, size_t known, const Student *later)
{
    for (size_t i = 0; i < known; i++)
        if (has_id(&roster->students.items[i], later->id))
            return i;
    size_t i = 0;
    while (i < known && !is_same_person(roster, &roster->students.items[i], later))
        i++;
    return i;
}

static void add_copy(Roster *roster, Student student, Stems *stems)
{
    const char **texts[] = {&student.id,          &student.name,  &student.given_name,
                            &student.family_name, &student.email, &student.platform_id};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        *texts[i] = arena_copy_string(&roster->arena, *texts[i], strlen(*texts[i]));
    student.stem = stems_make(stems, student.id, &roster->arena);
    const Words identity = student.identity;
    student.identity = (Words){0};
    for (size_t i = 0; i < identity.count; i++)
        words_add(&student.identity, identity.items[i]);
    VECTOR_PUSH(roster->students, student);
}

bool roster_extend(Roster *roster, const Roster *later, Words *notes, Problem *problem)
{
    if (!have_same_columns(roster, later, problem))
        return false;
    const size_t known = roster->students.count;
    Stems *stems = stems_new();
    for (size_t i = 0; i < known; i++)
        stems_add(stems, roster->students.items[i].stem);
    for (size_t i = 0; i < later->students.count; i++) {
        const Student *student = &later->students.items[i];
        const size_t at = find_known(roster, known, student);
        if (at == known) {
            add_copy(roster, *student, stems);
            continue;
        }
        const Student *old = &roster->students.items[at];
        if (has_id(old, student->id) && strcmp(old->name, student->name) == 0)
            continue;
        Text text = {0};
        text_add_format(&text, "%s (%s) is taken to be %s (%s), who has work already.",
                        student->name, student->id, old->name, old->id);
        VECTOR_PUSH(*notes, text.bytes);
    }
    stems_free(stems);
    return true;
}
