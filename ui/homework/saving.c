/* assignment.json, which docs/homework.md describes. Its checksum is over the values and not the
 * bytes, so a change of line ends or of indentation does no harm. */
#include <errno.h>
#include <inttypes.h>
#include <jansson.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "document/reading.h"
#include "homework/homework.h"
#include "homework/stems.h"
#include "support/bounds.h"

static const char *const platforms[] = {"other", "moodle", "canvas"};

static const struct {
    const char *key;
    size_t offset;
} student_texts[] = {
    {"id", offsetof(Student, id)},
    {"file", offsetof(Student, stem)},
    {"name", offsetof(Student, name)},
    {"given_name", offsetof(Student, given_name)},
    {"family_name", offsetof(Student, family_name)},
    {"email", offsetof(Student, email)},
    {"platform_id", offsetof(Student, platform_id)},
};

static const char **student_text(Student *student, size_t index)
{
    return (const char **)(void *)((char *)student + student_texts[index].offset);
}

typedef struct {
    char text[sizeof "18446744073709551615"];
} Digits;

/* FNV-1a, with the terminator. */
static void add_to_sum(uint64_t *sum, const char *text)
{
    do
        *sum = (*sum ^ (unsigned char)*text) * UINT64_C(0x100000001B3);
    while (*text++);
}

/* It meets the strings in the order in which they are written. */
typedef struct {
    Homework *homework;
    uint64_t sum;
    const char *fault; /* the first field that is missing or wrong */
} Reader;

#define EMPTY_SUM UINT64_C(0xCBF29CE484222325)

static Digits sum_digits(uint64_t sum)
{
    Digits digits;
    snprintf(digits.text, sizeof digits.text, "%016" PRIx64, sum);
    return digits;
}

/* The key is NULL in an array. Returns the value, which the parent now owns. */
static json_t *put_value(json_t *parent, const char *key, json_t *value)
{
    if (key)
        json_object_set_new(parent, key, value);
    else
        json_array_append_new(parent, value);
    return value;
}

/* Not by jansson's json_string, which is also the name of the exporters' own function. */
static void put(uint64_t *sum, json_t *parent, const char *key, const char *text)
{
    add_to_sum(sum, text);
    put_value(parent, key, json_stringn(text, strlen(text)));
}

static void put_list(uint64_t *sum, json_t *parent, const char *key, char *const *texts,
                     size_t count)
{
    json_t *list = put_value(parent, key, json_array());
    for (size_t i = 0; i < count; i++)
        put(sum, list, NULL, texts[i]);
}

static void put_students(uint64_t *sum, json_t *list, const Homework *homework)
{
    for (size_t s = 0; s < homework->roster.students.count; s++) {
        Student student = homework->roster.students.items[s];
        json_t *object = put_value(list, NULL, json_object());
        for (size_t i = 0; i < COUNT_OF(student_texts); i++)
            put(sum, object, student_texts[i].key, *student_text(&student, i));
        put_list(sum, object, "identity", student.identity.items, student.identity.count);
        put_list(sum, object, "problems", homework->problems.items + s * homework->count,
                 homework->count);
    }
}

static void put_all(json_t *root, const Homework *homework)
{
    const Roster *roster = &homework->roster;
    uint64_t sum = EMPTY_SUM;
    Digits seed;
    snprintf(seed.text, sizeof seed.text, "%" PRIu64, homework->seed);
    put_value(root, "version", json_integer(HOMEWORK_VERSION));
    put(&sum, root, "title", homework->title);
    put(&sum, root, "seed", seed.text);
    put(&sum, root, "rows", homework->rows);
    put(&sum, root, "format", homework->format);
    put(&sum, root, "paper", homework->paper);
    json_t *plan = put_value(root, "plan", json_array());
    for (size_t i = 0; i < homework->places.count; i++) {
        json_t *place = put_value(plan, NULL, json_object());
        put(&sum, place, "numbers", homework->places.items[i].is_given ? "given" : "drawn");
        put(&sum, place, "command", homework->places.items[i].command);
    }
    put(&sum, root, "platform", platforms[roster->platform]);
    put(&sum, root, "separator", (char[]){roster->separator, '\0'});
    put_list(&sum, root, "headings", roster->headings.items, roster->headings.count);
    put_students(&sum, put_value(root, "students", json_array()), homework);
    put(&sum, root, "checksum", sum_digits(sum).text);
}

bool homework_write(const Homework *homework, Text *out, Problem *problem)
{
    json_t *root = json_object();
    put_all(root, homework);
    char *text = json_dumps(root, JSON_INDENT(1));
    const bool fits = text && strlen(text) < LIMIT_FILE_BYTES;
    if (fits)
        text_add_format(out, "%s\n", text);
    free(text);
    json_decref(root);
    return fits || problem_set(problem, PROBLEM_LIMIT,
                               HOMEWORK_FILE " would pass the limit of 16 MiB. Split the roster, "
                                             "or set fewer problems.");
}

static void require(Reader *reader, bool holds, const char *key)
{
    if (!holds && !reader->fault)
        reader->fault = key;
}

static const char *take_value(Reader *reader, const json_t *value, const char *key)
{
    require(reader, json_is_string(value), key);
    const char *text = json_is_string(value) ? json_string_value(value) : "";
    add_to_sum(&reader->sum, text);
    return text;
}

static const char *take(Reader *reader, const json_t *object, const char *key)
{
    const char *text = take_value(reader, json_object_get(object, key), key);
    return *text ? arena_copy_string(&reader->homework->arena, text, strlen(text)) : "";
}

/* Returns how many it added. */
static size_t take_list(Reader *reader, const json_t *object, const char *key, Words *words)
{
    const json_t *list = json_object_get(object, key);
    require(reader, json_array_size(list) > 0, key);
    for (size_t i = 0; i < json_array_size(list); i++)
        words_add(words, take_value(reader, json_array_get(list, i), key));
    return json_array_size(list);
}

static void take_students(Reader *reader, const json_t *list)
{
    Homework *homework = reader->homework;
    Stems *stems = stems_new();
    require(reader, json_array_size(list) > 0, "students");
    for (size_t s = 0; s < json_array_size(list) && !reader->fault; s++) {
        const json_t *object = json_array_get(list, s);
        Student student = {0};
        for (size_t i = 0; i < COUNT_OF(student_texts); i++)
            *student_text(&student, i) = take(reader, object, student_texts[i].key);
        const size_t fields = take_list(reader, object, "identity", &student.identity);
        const size_t problems = take_list(reader, object, "problems", &homework->problems);
        require(reader, *student.id, "id");
        require(reader, stem_is_safe(student.stem) && stems_add(stems, student.stem), "file");
        require(reader, fields == homework->roster.headings.count, "identity");
        require(reader, problems == homework->count, "problems");
        VECTOR_PUSH(homework->roster.students, student);
    }
    stems_free(stems);
}

static void take_all(Reader *reader, const json_t *root)
{
    Homework *homework = reader->homework;
    Roster *roster = &homework->roster;
    homework->title = take(reader, root, "title");
    const char *seed = take(reader, root, "seed");
    char *end = NULL;
    homework->seed = strtoull(seed, &end, DECIMAL);
    require(reader, is_digit(*seed) && !*end, "seed");
    homework->rows = take(reader, root, "rows");
    homework->format = take(reader, root, "format");
    homework->paper = take(reader, root, "paper");
    const json_t *plan = json_object_get(root, "plan");
    homework->count = json_array_size(plan);
    require(reader, homework->count > 0, "plan");
    for (size_t i = 0; i < homework->count; i++) {
        SheetPlace place = {0};
        place.is_given = strcmp(take(reader, json_array_get(plan, i), "numbers"), "given") == 0;
        place.command = take(reader, json_array_get(plan, i), "command");
        VECTOR_PUSH(homework->places, place);
    }
    const char *platform = take(reader, root, "platform");
    for (size_t i = 0; i < COUNT_OF(platforms); i++)
        if (strcmp(platform, platforms[i]) == 0)
            roster->platform = (Platform)i;
    roster->separator = *take(reader, root, "separator");
    require(reader, is_one_of(roster->separator, ",;\t|: "), "separator");
    take_list(reader, root, "headings", &roster->headings);
    take_students(reader, json_object_get(root, "students"));
}

#define RESTORE "Restore it from a copy, or set the work again with the same command and --seed."

static bool read_root(Homework *homework, const json_t *root, const char *path, Problem *problem)
{
    const json_int_t version = json_integer_value(json_object_get(root, "version"));
    if (version > HOMEWORK_VERSION)
        return problem_set(problem, PROBLEM_INPUT,
                           "%.200s is of version %lld, and this numtrace reads up to version %d. "
                           "Install a newer numtrace.",
                           path, (long long)version, HOMEWORK_VERSION);
    if (version < 1)
        return problem_set(problem, PROBLEM_INPUT,
                           "%.200s is not an assignment. Give --assignment the folder that "
                           "'numtrace worksheet --roster' wrote.",
                           path);
    Reader reader = {homework, .sum = EMPTY_SUM};
    take_all(&reader, root);
    const char *sum = json_string_value(json_object_get(root, "checksum"));
    if (reader.fault || !sum)
        return problem_set(problem, PROBLEM_INPUT,
                           "%.200s is damaged: its \"%s\" is missing or wrong. " RESTORE, path,
                           reader.fault ? reader.fault : "checksum");
    return strcmp(sum, sum_digits(reader.sum).text) == 0 ||
           problem_set(
               problem, PROBLEM_INPUT,
               "%.200s has been edited, so it may not say what the students were given. " RESTORE,
               path);
}

static bool is_folder(const char *path)
{
    struct stat file;
    return stat(path, &file) == 0 && S_ISDIR(file.st_mode);
}

void homework_folder(Text *folder, const char *path)
{
    const char *slash = strrchr(path, '/');
    size_t length = is_folder(path) ? strlen(path) : slash ? (size_t)(slash + 1 - path) : 0;
    while (length > 1 && path[length - 1] == '/')
        length--;
    text_add_bytes(folder, length ? path : ".", MAX(length, 1));
}

bool homework_load(Homework *homework, const char *path, Problem *problem)
{
    Text name = {0}, text = {0};
    if (is_folder(path))
        homework_folder(&name, path);
    text_add(&name, name.length ? "/" HOMEWORK_FILE : path);
    json_t *root = NULL;
    json_error_t error;
    if (stat(text_string(&name), &(struct stat){0}) != 0 && errno == ENOENT)
        problem_set(problem, PROBLEM_IO,
                    "There is no %.200s. Give --assignment the folder that 'numtrace worksheet "
                    "--roster' wrote.",
                    text_string(&name));
    else if (read_text_file(&text, text_string(&name), problem) &&
             !(root = json_loadb(text_string(&text), text.length, JSON_REJECT_DUPLICATES, &error)))
        problem_set(problem, PROBLEM_INPUT,
                    "%.200s is damaged at line %d, or is not an assignment. " RESTORE,
                    text_string(&name), MAX(error.line, 1));
    text_clear(&text);
    const bool read = root && read_root(homework, root, text_string(&name), problem);
    json_decref(root);
    text_clear(&name);
    return read;
}
