#include "gradebook/matching.h"

#include <stdlib.h>
#include <string.h>

#include "gradebook/names.h"

/* The first character of a key. */
enum { BY_ID = 'i', BY_NAME = 'n', BY_ASCII_NAME = 'a', BY_NUMBER = 'p' };
/* A shorter id within a name, or as a folder's, may as well be the number of a problem or a year.
 */
enum { SHORTEST_SURE_ID = 5, MOST_NAME_WORDS = 12 };

#define DIGITS "0123456789"

static void make_key(Text *key, char kind, const char *text, size_t length)
{
    text_add_char(key, kind);
    for (size_t i = 0; i < length; i++)
        text_add_char(key, to_lower(text[i]));
}

static void list(Directory *directory, char kind, const char *text, size_t student)
{
    if (!*text)
        return;
    Text key = {0};
    make_key(&key, kind, text, strlen(text));
    const Listing listing = {arena_copy_string(&directory->arena, key.bytes, key.length), student};
    VECTOR_PUSH(directory->listings, listing);
    text_clear(&key);
}

/* Nothing says where a family name starts, so the name is listed from each of its words round. */
static void list_name(Directory *directory, char kind, const char *name, size_t student)
{
    Words words = {0};
    Text turned = {0};
    name_split(&words, name, kind == BY_ASCII_NAME);
    for (size_t first = 0; first < MIN(words.count, MOST_NAME_WORDS); first++) {
        text_truncate(&turned, 0);
        for (size_t i = 0; i < words.count; i++)
            text_add(&turned, words.items[(first + i) % words.count]);
        list(directory, kind, turned.bytes, student);
    }
    words_clear(&words);
    text_clear(&turned);
}

static int compare_listings(const void *left, const void *right)
{
    const Listing *a = left, *b = right;
    const int order = strcmp(a->key, b->key);
    return order ? order : (a->student > b->student) - (a->student < b->student);
}

void directory_init(Directory *directory, const Roster *roster)
{
    *directory = (Directory){.roster = roster};
    for (size_t i = 0; i < roster->students.count; i++) {
        const Student *student = &roster->students.items[i];
        list(directory, BY_ID, student->id, i);
        list(directory, BY_ID, student->stem, i);
        list(directory, BY_ID, student->email, i);
        list(directory, BY_NUMBER, student->platform_id, i);
        list_name(directory, BY_NAME, student->name, i);
        list_name(directory, BY_ASCII_NAME, student->name, i);
    }
    Listing *items = directory->listings.items;
    if (items)
        qsort(items, directory->listings.count, sizeof *items, compare_listings);
    size_t kept = 0;
    for (size_t i = 0; items && i < directory->listings.count; i++)
        if (!kept || compare_listings(&items[kept - 1], &items[i]) != 0)
            items[kept++] = items[i];
    directory->listings.count = kept;
}

void directory_clear(Directory *directory)
{
    free(directory->listings.items);
    arena_clear(&directory->arena);
    *directory = (Directory){0};
}

static size_t first_from(const Directory *directory, Listing sought)
{
    size_t low = 0, high = directory->listings.count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (compare_listings(&directory->listings.items[middle], &sought) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Of several students under one key, only `favourite` is chosen. */
static Match look_up(const Directory *directory, char kind, const char *text, size_t length,
                     size_t favourite)
{
    Text key = {0};
    make_key(&key, kind, text, length);
    if (kind == BY_NAME || kind == BY_ASCII_NAME) {
        char *name = mem_copy_string(text, length);
        text_truncate(&key, 1);
        name_squeeze(&key, name);
        free(name);
    }
    const size_t first = first_from(directory, (Listing){key.bytes, 0}),
                 end = first_from(directory, (Listing){key.bytes, NOBODY}),
                 at = first_from(directory, (Listing){key.bytes, favourite});
    Match match = {.student = NOBODY, .candidate_count = MIN(end - first, MOST_CANDIDATES)};
    for (size_t i = 0; i < match.candidate_count; i++)
        match.candidates[i] = directory->listings.items[first + i].student;
    if (end - first == 1)
        match.student = match.candidates[0];
    else if (at < end && directory->listings.items[at].student == favourite)
        match.student = favourite;
    text_clear(&key);
    return match;
}

static size_t find(const Directory *directory, char kind, const char *text)
{
    return look_up(directory, kind, text, strlen(text), NOBODY).student;
}

size_t directory_find(const Directory *directory, const char *id)
{
    const Match match = look_up(directory, BY_ID, id, strlen(id), NOBODY);
    for (size_t i = 0; i < match.candidate_count; i++)
        if (strcmp(directory->roster->students.items[match.candidates[i]].id, id) == 0)
            return match.candidates[i];
    return match.student;
}

/* NAME_N_assignsubmission_KIND, and then / or _ or both. `at` is at an underscore. */
static bool read_moodle(Label *label, const char *path, size_t start, size_t at, Arena *arena)
{
    static const char mark[] = "_assignsubmission_";
    const size_t digits = strspn(path + at + 1, DIGITS), end = at + 1 + digits;
    if (!digits || !starts_with(path + end, mark))
        return false;
    size_t given = end + strlen(mark);
    given += strcspn(path + given, "_/");
    *label = (Label){PLATFORM_MOODLE, arena_copy_string(arena, path + start, at - start),
                     arena_copy_string(arena, path + at + 1, digits), end,
                     given + strspn(path + given, "_/")};
    return true;
}

/* lastfirst[_LATE]_USER_ and then ATTACHMENT_FILE, text.html or link.html. */
static bool read_canvas(Label *label, const char *path, size_t start, size_t at, Arena *arena)
{
    static const char late[] = "_late";
    char after[sizeof late] = {0};
    strncpy(after, path + at, sizeof after - 1);
    const size_t user = at + 1 + (same_ignoring_case(after, late) ? strlen(late) : 0);
    if (path[user - 1] != '_')
        return false;
    const size_t digits = strspn(path + user, DIGITS), end = user + digits;
    if (!digits || path[end] != '_')
        return false;
    const char *rest = path + end + 1;
    const size_t attachment = strspn(rest, DIGITS);
    if (attachment ? rest[attachment] != '_'
                   : strcmp(rest, "text.html") != 0 && strcmp(rest, "link.html") != 0)
        return false;
    *label = (Label){PLATFORM_CANVAS, arena_copy_string(arena, path + start, at - start),
                     arena_copy_string(arena, path + user, digits), end,
                     end + 1 + (attachment ? attachment + 1 : 0)};
    return true;
}

/* Moodle's mark is unmistakable, so it is looked for first. Canvas labels only files, so a folder
 * such as week_3_2024_late is no label; a student's zip, which has a dot, is. */
Label label_read(const char *path, size_t from, Arena *arena)
{
    Label label = {PLATFORM_OTHER};
    for (size_t at = from, start = from; path[at]; at++) {
        start = path[at] == '/' ? at + 1 : start;
        if (path[at] == '_' && read_moodle(&label, path, start, at, arena))
            return label;
    }
    for (size_t start = from, length = 0; path[start]; start += length + !!path[start + length]) {
        length = strcspn(path + start, "/");
        const bool is_file = !path[start + length] || memchr(path + start, '.', length);
        for (size_t at = start; is_file && at < start + length; at++)
            if (path[at] == '_' && read_canvas(&label, path, start, at, arena))
                return label;
    }
    return label;
}

/* Canvas's number is the user's for good. Moodle's is new in each assignment, and is never an id.
 */
Match match_label(const Directory *directory, const Label *label, size_t claimant)
{
    const Roster *roster = directory->roster;
    const bool canvas = label->platform == PLATFORM_CANVAS,
               same = label->platform == roster->platform;
    const size_t numbered = same ? find(directory, BY_NUMBER, label->number) : NOBODY;
    if (canvas && numbered != NOBODY)
        return (Match){.student = numbered};
    const size_t known = canvas ? directory_find(directory, label->number) : numbered;
    const size_t favourite = known != NOBODY ? known : claimant, length = strlen(label->name);
    Match match = look_up(directory, BY_NAME, label->name, length, favourite);
    if (canvas && !match.candidate_count)
        match = look_up(directory, BY_ASCII_NAME, label->name, length, favourite);
    if (!match.candidate_count && numbered != NOBODY)
        return (Match){.student = numbered};
    if (!match.candidate_count && (claimant != NOBODY || known != NOBODY)) {
        const size_t likely = claimant != NOBODY ? claimant : known;
        const char *name = roster->students.items[likely].name;
        const bool nameless = !*name || !length || same_ignoring_case(label->name, "participant");
        match = (Match){.student = nameless || name_resembles(name, label->name) ? likely : NOBODY,
                        .guessed = !nameless,
                        .candidates = {likely},
                        .candidate_count = 1};
    }
    /* Under another number, it is another person of that name. */
    if (canvas && same && match.student != NOBODY && match.student != known &&
        *roster->students.items[match.student].platform_id)
        match.student = NOBODY;
    return match;
}

/* The length without " (1)" or "-1", which browsers and Canvas give to a second file of a name. */
static size_t without_copy_number(const char *name, size_t length)
{
    const bool bracket = length && name[length - 1] == ')';
    size_t at = length - bracket;
    while (at && is_digit(name[at - 1]))
        at--;
    if (!at || at == length - bracket || length - bracket - at > 2 ||
        name[at - 1] != (bracket ? '(' : '-'))
        return length;
    return at - 1 - (at > 1 && name[at - 2] == ' ');
}

static Match match_part(const Directory *directory, const char *part, size_t length, bool is_file,
                        size_t claimant)
{
    size_t stem = length, letters = 0;
    while (stem && part[stem - 1] != '.')
        stem--;
    stem = stem ? stem - 1 : length;
    const size_t lengths[] = {stem, length, without_copy_number(part, stem)};
    for (size_t i = 0; i < COUNT_OF(lengths); i++) {
        const Match match = look_up(directory, BY_ID, part, lengths[i], claimant);
        if (match.candidate_count && (is_file || lengths[i] >= SHORTEST_SURE_ID))
            return match;
    }
    while (letters < stem && !is_digit(part[letters]))
        letters++;
    const Match match = look_up(directory, BY_NAME, part, stem, claimant);
    return match.candidate_count ? match : look_up(directory, BY_NAME, part, letters, claimant);
}

/* "hw3_2041177_final.txt" */
static Match match_within(const Directory *directory, const char *name)
{
    Match match = {.student = NOBODY};
    for (size_t length = 0; *name; name += length + !!name[length]) {
        length = strcspn(name, " _-.,()");
        const size_t student = look_up(directory, BY_ID, name, length, NOBODY).student;
        if (length >= SHORTEST_SURE_ID && student != NOBODY &&
            match.candidate_count < MOST_CANDIDATES &&
            (!match.candidate_count || match.candidates[0] != student))
            match.candidates[match.candidate_count++] = student;
    }
    match.student = match.candidate_count == 1 ? match.candidates[0] : NOBODY;
    return match;
}

Match match_path(const Directory *directory, const char *path, size_t from, size_t claimant)
{
    for (size_t start = from, length = 0;; start += length + 1) {
        length = strcspn(path + start, "/");
        const bool is_file = !path[start + length];
        Match match = match_part(directory, path + start, length, is_file, claimant);
        if (is_file && !match.candidate_count)
            match = claimant != NOBODY ? (Match){.student = claimant}
                                       : match_within(directory, path + start);
        match.place = start;
        if (is_file || match.candidate_count)
            return match;
    }
}
