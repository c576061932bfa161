/* From the rows of a file to students. A student's id comes from their own row and no other, so
 * that it is the same in a longer roster. */
#include "homework/roster.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "homework/columns.h"
#include "homework/stems.h"

enum { MOST_STUDENTS = 20000, LONGEST_FIELD = 300, MOST_LISTED = 5, TEST_LOGIN_LENGTH = 40 };

typedef struct {
    Roster *roster;
    const char *path;
    Columns columns;
    json_t *ids, *names; /* to the row that has each */
    Stems *stems;
    Words *notes;
    Text unnumbered; /* the first few rows that have no ID number */
    size_t unnumbered_count;
} Reader;

static const char staff[] =
    " teacher noneditingteacher editingteacher instructor lecturer professor tutor ta "
    "teachingassistant grader manager designer observer coursecreator teacherenrollment "
    "taenrollment designerenrollment observerenrollment trainerin trainer dozentin dozent "
    "trainerinohnebearbeitungsrecht lehrende lehrender managerin tutorin enseignant "
    "enseignantnonediteur gestionnaire profesor profesorsinpermisodeedicion gestor gerente "
    "professornaoeditor moderador docente docentenoneditor leraar docent leraarzonderbewerken ";
static const char test_students[] =
    " studenttest teststudent testteilnehmer etudianttest testetudiant estudiantedeprueba "
    "pruebaestudiantede alunodeteste testealunode studentediprova provastudentedi testcursist ";

static const char *fact(const Reader *reader, const ListingRow *record, Fact which)
{
    return listing_field(record, reader->columns.at[which]);
}

static const char *keep(Roster *roster, const char *text)
{
    return arena_copy_string(&roster->arena, text, strlen(text));
}

/* Whether every one of a list of roles is a member of staff's. */
static bool is_staff(const char *roles)
{
    bool all = *roles;
    while (all && *roles) {
        char *role = mem_copy_string(roles, strcspn(roles, ",;"));
        all = is_among(role, staff);
        roles += strlen(role);
        roles += *roles != '\0';
        free(role);
    }
    return all;
}

/* Why a row is no student's, or NULL. */
static const char *reason_to_skip(const Reader *reader, const ListingRow *record,
                                  const Student *read)
{
    if (is_staff(fact(reader, record, FACT_ROLE)))
        return "its role is not a student's";
    if (is_among(read->name, " pointspossible "))
        return "it is Canvas's row of points";
    if (reader->columns.platform == PLATFORM_CANVAS) {
        const char *login = fact(reader, record, FACT_LOGIN);
        if (!*read->platform_id && !*fact(reader, record, FACT_NUMBER) && !*login)
            return "it has no ID";
        if (!*fact(reader, record, FACT_NUMBER) &&
            (is_among(read->name, test_students) ||
             strspn(login, "0123456789abcdef") == TEST_LOGIN_LENGTH))
            return "it is Canvas's test student";
    }
    if (!*read->id)
        return "it has no name and no id";
    const ListingRow *headings = reader->columns.headings;
    bool repeats = headings != NULL;
    for (size_t c = 0; repeats && c < headings->fields.count; c++)
        repeats = strcmp(listing_field(headings, c), listing_field(record, c)) == 0;
    return repeats ? "it repeats the headings" : NULL;
}

/* "Lee, Ann" is Ann Lee, and "Lee, Jr., Ann" or "Lee, Ann, Jr." is Ann Lee, Jr. */
static void read_name(Student *student, Roster *roster, const char *whole)
{
    static const char suffixes[] = " jr sr ii iii iv ";
    Text name = {0}, family = {0}, given = {0};
    const char *comma = strrchr(whole, ',');
    const char *suffix = comma && is_among(comma, suffixes) ? comma : "";
    char *rest = mem_copy_string(whole, strlen(whole) - strlen(suffix));
    char *parting = strrchr(rest, ',');
    if (parting && !*student->given_name && !*student->family_name) {
        *parting = '\0';
        text_add_clean(&family, rest);
        text_add_clean(&given, parting + 1);
        text_add(&family, suffix);
        student->family_name = keep(roster, text_string(&family));
        student->given_name = keep(roster, text_string(&given));
    }
    const bool both = *student->given_name && *student->family_name;
    if (both || !*whole)
        text_add_format(&name, both ? "%s %s" : "%s%s", student->given_name, student->family_name);
    student->name = keep(roster, name.length ? name.bytes : whole);
    free(rest);
    text_clear(&name);
    text_clear(&family);
    text_clear(&given);
}

static Student read_student(const Reader *reader, const ListingRow *record)
{
    Roster *roster = reader->roster;
    const char *own = fact(reader, record, FACT_PLATFORM_ID);
    const char *login = fact(reader, record, FACT_LOGIN), *email = fact(reader, record, FACT_EMAIL);
    const bool canvas = roster->platform == PLATFORM_CANVAS;
    Student student = {.given_name = keep(roster, fact(reader, record, FACT_GIVEN_NAME)),
                       .family_name = keep(roster, fact(reader, record, FACT_FAMILY_NAME)),
                       .email = keep(roster, !*email && strchr(login, '@') ? login : email),
                       .platform_id =
                           keep(roster, own + (canvas ? 0 : strcspn(own, "0123456789")))};
    read_name(&student, roster, fact(reader, record, FACT_NAME));
    /* Moodle numbers the participants afresh for each assignment, so that number comes late. */
    const char *ids[] = {fact(reader, record, FACT_NUMBER),
                         canvas ? own : "",
                         login,
                         email,
                         student.platform_id,
                         student.name};
    size_t best = 0;
    while (best + 1 < COUNT_OF(ids) && (!*ids[best] || strcmp(ids[best], "-") == 0))
        best++;
    student.id = keep(roster, ids[best]);
    return student;
}

static void note(Words *notes, Text *text)
{
    VECTOR_PUSH(*notes, text->bytes);
    *text = (Text){0};
}

static void note_left_out(const Reader *reader, const ListingRow *record, const char *name,
                          const char *why)
{
    Text text = {0};
    for (size_t c = 0; !*name; c++)
        name = listing_field(record, c);
    text_add_format(&text, "Left out row %zu (%s): %s.", record->row, excerpt(name).text, why);
    note(reader->notes, &text);
}

/* The earlier row that has the text, in any letter case; or 0, and now this one has it. */
static size_t earlier_row(json_t *seen, const char *text, size_t row)
{
    char *key = mem_copy_string(text, strlen(text));
    for (char *c = key; *c; c++)
        *c = to_lower(*c);
    const size_t earlier = (size_t)json_integer_value(json_object_get(seen, key));
    if (!earlier)
        json_object_set_new_nocheck(seen, key, json_integer((json_int_t)row));
    free(key);
    return earlier;
}

/* 2.04118E+06 */
static bool is_rounded(const char *id)
{
    const char *end = id + strspn(id, "0123456789.,");
    return end > id && (starts_with(end, "E+") || starts_with(end, "e+"));
}

static bool check_student(Reader *reader, const ListingRow *record, const Student *student,
                          Problem *problem)
{
    if (reader->roster->students.count == MOST_STUDENTS)
        return problem_set(problem, PROBLEM_LIMIT,
                           "%.200s has more than %d students. Split it, and set each part.",
                           reader->path, MOST_STUDENTS);
    if (strlen(student->id) > LONGEST_FIELD || strlen(student->name) > LONGEST_FIELD)
        return problem_set(problem, PROBLEM_INPUT,
                           "Row %zu of %.200s is too long for a name or an id. Check its quotation "
                           "marks, and that the file is a roster.",
                           record->row, reader->path);
    if (is_rounded(student->id))
        return problem_set(problem, PROBLEM_INPUT,
                           "The id in row %zu of %.200s is %s: a spreadsheet has rounded it. "
                           "Export the roster again, and use that file as it comes.",
                           record->row, reader->path, excerpt(student->id).text);
    const size_t twin = earlier_row(reader->ids, student->id, record->row);
    const bool by_name = strcmp(student->id, student->name) == 0;
    return !twin ||
           problem_set(problem, PROBLEM_INPUT,
                       "Rows %zu and %zu of %.200s both have the %s '%s'. %s", twin, record->row,
                       reader->path, by_name ? "name" : "id", excerpt(student->id).text,
                       by_name ? "Remove one, or add a column headed ID to tell them apart."
                               : "Remove one, or correct it.");
}

static bool add_student(Reader *reader, const ListingRow *record, size_t width, Problem *problem)
{
    Student student = read_student(reader, record);
    const char *why = reason_to_skip(reader, record, &student);
    if (why) {
        note_left_out(reader, record, student.name, why);
        return true;
    }
    if (!check_student(reader, record, &student, problem))
        return false;
    const size_t namesake =
        *student.name ? earlier_row(reader->names, student.name, record->row) : 0;
    if (namesake) {
        Text text = {0};
        text_add_format(&text, "Rows %zu and %zu are both called %s; their ids tell them apart.",
                        namesake, record->row, excerpt(student.name).text);
        note(reader->notes, &text);
    }
    if (strcmp(student.id, fact(reader, record, FACT_NUMBER)) != 0 &&
        reader->unnumbered_count++ < MOST_LISTED)
        text_add_format(&reader->unnumbered, "%srow %zu as %s",
                        reader->unnumbered.length ? ", " : "", record->row,
                        excerpt(student.id).text);
    student.stem = stems_make(reader->stems, student.id, &reader->roster->arena);
    for (size_t c = 0; c < width; c++)
        if (column_is_identity(&reader->columns, c))
            words_add(&student.identity, listing_field(record, c));
    VECTOR_PUSH(reader->roster->students, student);
    return true;
}

static void note_reading(const Reader *reader)
{
    static const char *const kinds[] = {"", " as Moodle's roster", " as Canvas's roster"};
    const Roster *roster = reader->roster;
    const size_t count = roster->students.count;
    Text text = {0};
    text_add_format(&text, "Read %zu student%s from %s%s: ", count, count == 1 ? "" : "s",
                    reader->path, kinds[roster->platform]);
    columns_describe(&text, &reader->columns);
    const Student *first = roster->students.items;
    text_add_format(&text, ". %s first is %s%s the id %s.",
                    reader->columns.headings ? "The" : "It has no headings, so the", first->name,
                    *first->name ? ", with" : "the one with", first->id);
    note(reader->notes, &text);
    if (reader->unnumbered_count && reader->unnumbered_count < count) {
        text_add_format(&text,
                        "%zu %s no ID number, and %s set work all the same: %s%s. Remove any who "
                        "are not students.",
                        reader->unnumbered_count, reader->unnumbered_count == 1 ? "has" : "have",
                        reader->unnumbered_count == 1 ? "is" : "are", reader->unnumbered.bytes,
                        reader->unnumbered_count > MOST_LISTED ? ", and so on" : "");
        note(reader->notes, &text);
    }
}

static bool read_students(Reader *reader, const Listing *listing, Problem *problem)
{
    Roster *roster = reader->roster;
    reader->columns = columns_find(listing);
    roster->platform = reader->columns.platform;
    roster->separator = listing->separator;
    for (size_t c = 0; c < listing->width; c++)
        if (column_is_identity(&reader->columns, c))
            words_add(&roster->headings, column_heading(&reader->columns, c));
    if (!roster->headings.count)
        return problem_set(problem, PROBLEM_INPUT,
                           "No column of %.200s holds names or ids, as far as can be told. Head "
                           "one 'Name', 'ID' or 'Email'.",
                           reader->path);
    for (size_t r = 0; r < listing->list.count; r++) {
        const ListingRow *record = &listing->list.items[r];
        if (r + 1 < reader->columns.first)
            note_left_out(reader, record, "", "it is above the headings");
        else if (r >= reader->columns.first &&
                 !add_student(reader, record, listing->width, problem))
            return false;
    }
    if (roster->students.count)
        note_reading(reader);
    return true;
}

bool roster_read(Roster *roster, const char *path, Words *notes, Problem *problem)
{
    Listing listing = {0};
    Reader reader = {
        roster,        path, .ids = json_object(), .names = json_object(), .stems = stems_new(),
        .notes = notes};
    const bool read =
        listing_read(&listing, path, problem) &&
        (!listing.list.count || read_students(&reader, &listing, problem)) &&
        (roster->students.count ||
         problem_set(problem, PROBLEM_INPUT,
                     "%.200s lists no students. It needs a row for each, with a name or an id.",
                     path));
    json_decref(reader.ids);
    json_decref(reader.names);
    stems_free(reader.stems);
    text_clear(&reader.unnumbered);
    listing_clear(&listing);
    return read;
}

void roster_clear(Roster *roster)
{
    for (size_t i = 0; i < roster->students.count; i++)
        words_clear(&roster->students.items[i].identity);
    free(roster->students.items);
    words_clear(&roster->headings);
    arena_clear(&roster->arena);
    *roster = (Roster){0};
}
