/* Sorts what was handed in into submissions, and gives each student one. A submission is the files
 * under one label of a platform, or else a student's files in one folder. */
#include <stdlib.h>
#include <string.h>

#include "gradebook/collect.h"
#include "gradebook/results.h"
#include "homework/forms.h"

/* Far more than any homework, and little enough that no student's can hold up the class. */
enum { MOST_SUBMISSION_BYTES = 1 << 20, MOST_SUBMISSION_FILES = 100 };

typedef struct {
    const char *path;
    char *text;         /* NULL if it could not be read */
    const char *fault;  /* why not, or what the text lacks; or NULL */
    const char *claim;  /* the id on its form, or NULL */
    const char *bundle; /* the same for all files of a submission */
    size_t claimant, order;
    Label label;
    Match match;
} Item;

typedef struct {
    Item *items;
    size_t count, order;
    bool readable;
} Bundle;

typedef struct {
    Gradebook *book;
    Directory directory;
    VECTOR(Item) items;
    VECTOR(Bundle) bundles;
    Arena arena;
} Inbox;

static const char *keep(Inbox *inbox, const char *text)
{
    return arena_copy_string(&inbox->arena, text, strlen(text));
}

static void read_item(Inbox *inbox, Item *item, const Found *found)
{
    Text claim = {0};
    if (!found->text)
        item->fault = keep(inbox, found->problem->message);
    else if (item->label.platform == PLATFORM_CANVAS &&
             strcmp(found->path + item->label.given, "link.html") == 0)
        item->fault = "It is a link to a web page, which only a person can follow.";
    else if (strlen(found->text) > MOST_SUBMISSION_BYTES)
        item->fault = "It has more than 1 MiB of text, so it was not marked.";
    else if (is_result(found->text))
        item->fault = "It is numtrace's own feedback, and no work.";
    else
        item->text = mem_copy_string(found->text, strlen(found->text));
    if (item->text && found->partial)
        item->fault = "It has a picture, a formula or a link that could not be read.";
    if (item->text && form_claimed_id(&claim, item->text)) {
        item->claim = keep(inbox, text_string(&claim));
        item->claimant = directory_find(&inbox->directory, item->claim);
    }
    text_clear(&claim);
}

static bool is_earlier_result(const Inbox *inbox, const Found *found)
{
    return found->text && !found->asked &&
           (is_result(found->text) || is_grades(inbox->book, found->text));
}

static void take(void *context, const Found *found)
{
    Inbox *inbox = context;
    Item item = {.path = keep(inbox, found->path),
                 .claimant = NOBODY,
                 .order = inbox->items.count,
                 .label = label_read(found->path, found->from, &inbox->arena)};
    if (!item.label.platform && is_earlier_result(inbox, found))
        return;
    read_item(inbox, &item, found);
    Text bundle = {0};
    if (item.label.platform) {
        /* Where no form says whose it is, the file's own name may tell namesakes apart. */
        if (!item.claim)
            item.match = match_path(&inbox->directory, item.path, item.label.given, NOBODY);
        text_add_bytes(&bundle, item.path, item.label.end);
    } else {
        item.match = match_path(&inbox->directory, item.path, found->from, item.claimant);
        text_add_bytes(&bundle, item.path, item.match.place);
        text_add_format(&bundle, item.match.student == NOBODY ? "/?%zu" : "/%zu",
                        item.match.student == NOBODY ? item.order : item.match.student);
    }
    item.bundle = keep(inbox, text_string(&bundle));
    text_clear(&bundle);
    VECTOR_PUSH(inbox->items, item);
}

static int compare_sizes(size_t a, size_t b)
{
    return (a > b) - (a < b);
}

static int compare_items(const void *left, const void *right)
{
    const Item *a = left, *b = right;
    const int order = strcmp(a->bundle, b->bundle);
    return order ? order : compare_sizes(a->order, b->order);
}

/* Whom its files name, if they agree. */
static size_t claimant_of(const Bundle *bundle)
{
    size_t claimant = NOBODY;
    for (const Item *item = bundle->items; item < bundle->items + bundle->count; item++) {
        const size_t named = item->claim ? item->claimant : item->match.student;
        if (named != NOBODY && claimant != NOBODY && named != claimant)
            return NOBODY;
        claimant = named != NOBODY ? named : claimant;
    }
    return claimant;
}

static size_t owner(const Bundle *bundle)
{
    return bundle->items->match.student;
}

/* Student by student, with the one to mark first: a sure one that can be read, and of those the
 * one found last. */
static int compare_bundles(const void *left, const void *right)
{
    const Bundle *a = left, *b = right;
    if (owner(a) != owner(b))
        return compare_sizes(owner(a), owner(b));
    if (owner(a) == NOBODY)
        return compare_sizes(a->order, b->order);
    if (a->items->match.guessed != b->items->match.guessed)
        return a->items->match.guessed ? 1 : -1;
    return a->readable != b->readable ? b->readable - a->readable
                                      : compare_sizes(b->order, a->order);
}

static void bundle_items(Inbox *inbox)
{
    if (!inbox->items.count)
        return;
    qsort(inbox->items.items, inbox->items.count, sizeof(Item), compare_items);
    for (Item *item = inbox->items.items, *end = VECTOR_END(inbox->items); item < end;) {
        Bundle bundle = {.items = item};
        for (; item < end && strcmp(item->bundle, bundle.items->bundle) == 0; item++) {
            bundle.count++;
            bundle.order = item->order;
            bundle.readable |= item->text != NULL;
        }
        if (bundle.items->label.platform)
            bundle.items->match =
                match_label(&inbox->directory, &bundle.items->label, claimant_of(&bundle));
        VECTOR_PUSH(inbox->bundles, bundle);
    }
    qsort(inbox->bundles.items, inbox->bundles.count, sizeof(Bundle), compare_bundles);
}

static void note_claim(Gradebook *book, size_t student, const Item *item)
{
    Text detail = {0};
    text_add(&detail, "The form is that of ");
    if (item->claimant != NOBODY)
        gradebook_name(&detail, book, item->claimant);
    else
        text_add_format(&detail, "'%s', who is not on the roster", excerpt(item->claim).text);
    text_add(&detail, ".");
    gradebook_note(book, &book->standings[student].concerns,
                   (Concern){item->path,
                             "Its \"Student:\" line names someone else. It was marked on this "
                             "student's own problems.",
                             detail.bytes});
    text_clear(&detail);
}

static void give(Gradebook *book, size_t student, const Bundle *bundle)
{
    Standing *standing = &book->standings[student];
    size_t bytes = 0;
    standing->handed_in = true;
    if (bundle->items->match.guessed && !book->alone)
        gradebook_note(book, &standing->concerns,
                       (Concern){bundle->items->path,
                                 "The platform's name for it is only like this student's, so it "
                                 "was matched by the id in it."});
    for (Item *item = bundle->items; item < bundle->items + bundle->count; item++) {
        bytes += item->text ? strlen(item->text) : 0;
        const bool room =
            bytes <= MOST_SUBMISSION_BYTES && standing->paths.count < MOST_SUBMISSION_FILES;
        const char *fault =
            item->text && !room
                ? "It was not marked: the submission is past 100 files or 1 MiB of text."
                : item->fault;
        if (fault)
            gradebook_note(book, &standing->concerns, (Concern){item->path, fault});
        book->unmarked += fault != NULL;
        if (!item->text || !room)
            continue;
        if (item->claim && item->claimant != student)
            note_claim(book, student, item);
        standing->has_form |= item->claim != NULL;
        words_add(&standing->paths, item->path);
        VECTOR_PUSH(standing->texts, item->text);
        item->text = NULL;
    }
}

static void pass_over(Gradebook *book, const Bundle *bundle, const Bundle *marked)
{
    Text why = {0};
    text_add_format(&why, "The one that counts is %s.", marked->items->path);
    for (size_t i = 0; i < bundle->count; i++)
        gradebook_note(
            book, &book->standings[owner(bundle)].concerns,
            (Concern){bundle->items[i].path, "A second submission, not marked.", why.bytes});
    book->unmarked += bundle->count;
    text_clear(&why);
}

static void leave_unmatched(Gradebook *book, const Bundle *bundle)
{
    const Match *match = &bundle->items->match;
    Text why = {0};
    text_add(&why, match->candidate_count > 1 ? "It matches several students: "
                   : match->candidate_count   ? "It matches no student for sure. The nearest is "
                                              : "It matches no student");
    for (size_t i = 0; i < match->candidate_count; i++) {
        text_add(&why, i ? ", " : "");
        gradebook_name(&why, book, match->candidates[i]);
    }
    text_add(&why, ".");
    for (size_t i = 0; i < bundle->count; i++)
        gradebook_note(book, &book->unmatched,
                       (Concern){bundle->items[i].path, why.bytes, bundle->items[i].fault});
    book->unmarked += bundle->count;
    text_clear(&why);
}

/* One who has nothing else must not pass for having handed in nothing. */
static void note_candidates(Gradebook *book, const Bundle *bundle)
{
    const Match *match = &bundle->items->match;
    for (size_t i = 0; i < match->candidate_count; i++) {
        Standing *standing = &book->standings[match->candidates[i]];
        if (standing->handed_in)
            continue;
        standing->handed_in = true;
        gradebook_note(book, &standing->concerns,
                       (Concern){NULL, "A file that was not marked may be this student's.",
                                 bundle->items->path});
    }
}

static void give_to_class(const Inbox *inbox)
{
    const Bundle *bundles = inbox->bundles.items;
    bool *unmarked = mem_new(inbox->bundles.count + 1, sizeof *unmarked);
    for (size_t i = 0, marked = 0; i < inbox->bundles.count; i++) {
        marked = owner(&bundles[i]) == owner(&bundles[marked]) ? marked : i;
        unmarked[i] = marked != i || owner(&bundles[i]) == NOBODY;
        if (owner(&bundles[i]) == NOBODY)
            leave_unmatched(inbox->book, &bundles[i]);
        else if (marked == i)
            give(inbox->book, owner(&bundles[i]), &bundles[i]);
        else
            pass_over(inbox->book, &bundles[i], &bundles[marked]);
    }
    for (size_t i = 0; i < inbox->bundles.count; i++)
        if (unmarked[i])
            note_candidates(inbox->book, &bundles[i]);
    free(unmarked);
}

/* All is the student's, unless it is plainly what a class handed in: then only their part is. */
static void give_to_one(const Inbox *inbox)
{
    Gradebook *book = inbox->book;
    const Bundle *bundles = inbox->bundles.items, *marked = NULL;
    size_t others = 0;
    bool labelled = false, has_own = false;
    for (size_t i = 0; i < inbox->bundles.count; i++) {
        const size_t student = owner(&bundles[i]);
        has_own |= student == book->first;
        if (student != book->first && student != NOBODY &&
            (!i || student != owner(&bundles[i - 1]))) {
            others++;
            labelled |= bundles[i].items->label.platform != PLATFORM_OTHER;
        }
    }
    const bool is_class = others > 1 || (labelled && has_own);
    for (size_t i = 0; i < inbox->bundles.count; i++) {
        if (is_class && owner(&bundles[i]) == NOBODY)
            leave_unmatched(book, &bundles[i]);
        else if (is_class && owner(&bundles[i]) == book->first && marked)
            pass_over(book, &bundles[i], marked);
        else if (!is_class || owner(&bundles[i]) == book->first)
            give(book, book->first, marked = &bundles[i]);
    }
}

void gradebook_collect(Gradebook *book, const Words *paths, const char *assignment)
{
    Inbox inbox = {.book = book};
    struct stat folder;
    const Collector collector = {take, &inbox, true,
                                 stat(assignment, &folder) == 0 ? &folder : NULL};
    directory_init(&inbox.directory, &book->homework->roster);
    for (size_t i = 0; i < paths->count; i++)
        collect(&collector, paths->items[i]);
    bundle_items(&inbox);
    if (book->alone)
        give_to_one(&inbox);
    else
        give_to_class(&inbox);
    for (size_t i = 0; i < inbox.items.count; i++)
        free(inbox.items.items[i].text);
    free(inbox.items.items);
    free(inbox.bundles.items);
    directory_clear(&inbox.directory);
    arena_clear(&inbox.arena);
}
