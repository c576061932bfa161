#include "marking/tables/headings.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "marking/tables/field.h"
#include "reader/normalise.h"

/* Where a name fits two columns, the earlier kind wins. */
typedef enum { NAME_KEY, NAME_HEADING, NAME_INDEXED, NAME_SYNONYM, NAME_HINT, NAME_KINDS } NameKind;

struct Name {
    const char *spelling;
    NameKind kind;
    size_t column;
};

static const struct {
    const char *key, *synonyms, *hints;
} others[] = {{"x", "s u", ""},
              {"y", "t v", ""},
              {"q", "quotient", "quot floor(a/b) a/b adivb"},
              {"r", "remainder", "rem amodb a%b"},
              {"quotient", "q", ""},
              {"remainder", "r", "rem"},
              {"a", "", "dividend top numerator"},
              {"b", "", "divisor"},
              {"n", "", "m modulus mod bottom denominator"},
              {"d", "", "gcd g"},
              {"digit", "", "remainder r bit"},
              {"cofactor", "", "M"},
              {"inverse", "", "y x u s"},
              {"h", "", "p numerator"},
              {"k", "", "denominator"},
              {"square", "", "power base"},
              {"value", "", "result product"}};

/* In a heading, ax + by is a·x + b·y and r(i) is r[i]. */
static void spell_name(Text *out, const char *name, const Setter *setter)
{
    Text plain = {0}, spelt = {0};
    normalise(&plain, name);
    spelling_add(&spelt, text_string(&plain), setter);
    for (const char *c = text_string(&spelt); *c; c++)
        if (!is_one_of(*c, "*()"))
            text_add_char(out, *c);
    text_clear(&plain);
    text_clear(&spelt);
}

static void add_name(Headings *names, const char *name, const char *suffix, NameKind kind,
                     size_t column)
{
    Text spelling = {0};
    spell_name(&spelling, name, names->setter);
    text_add(&spelling, suffix);
    VECTOR_PUSH(
        names->list,
        (Name){arena_copy_string(&names->arena, spelling.bytes, spelling.length), kind, column});
    text_clear(&spelling);
}

static void add_others(Headings *names, const char *list, NameKind kind, size_t column)
{
    Words words = {0};
    words_split(&words, list);
    for (size_t i = 0; i < words.count; i++) {
        add_name(names, words.items[i], "", kind, column);
        add_name(names, words.items[i], "i", kind, column);
    }
    words_clear(&words);
}

static int by_spelling(const void *a, const void *b)
{
    return strcasecmp(((const Name *)a)->spelling, ((const Name *)b)->spelling);
}

/* Not every qsort keeps equals in order, and of equal names the first column's is taken. */
static int by_spelling_and_column(const void *first, const void *second)
{
    const Name *a = first, *b = second;
    const int order = by_spelling(a, b);
    return order ? order : (a->column > b->column) - (a->column < b->column);
}

Headings headings_of(const Tabulation *table, const Trace *trace, const Setter *setter)
{
    Headings names = {.setter = setter};
    for (size_t c = 0; c < table->columns.count; c++) {
        const Column *column = &table->columns.items[c];
        const Phrase heading = phrase_of(column->heading);
        add_name(&names, column->key, "", NAME_KEY, c);
        add_name(&names, column->key, "i", NAME_INDEXED, c);
        for (int ascii = 0; ascii <= 1; ascii++) {
            const Setter either = setter_in(setter, ascii);
            Text shown = {0};
            setter_set_phrase(&either, &shown, trace, &heading, true);
            add_name(&names, text_string(&shown), "", NAME_HEADING, c);
            text_clear(&shown);
        }
        for (size_t i = 0; i < COUNT_OF(others); i++) {
            if (strcmp(others[i].key, column->key) == 0) {
                add_others(&names, others[i].synonyms, NAME_SYNONYM, c);
                add_others(&names, others[i].hints, NAME_HINT, c);
            }
        }
    }
    if (names.list.count)
        qsort(names.list.items, names.list.count, sizeof(Name), by_spelling_and_column);
    return names;
}

void headings_clear(Headings *names)
{
    free(names->list.items);
    arena_clear(&names->arena);
}

/* Case decides only between names that differ in nothing else, such as nᵢ and Nᵢ. */
static const Name *find_spelt(const Headings *names, const char *spelling)
{
    const Name wanted = {.spelling = spelling}, *first = names->list.items, *best = NULL;
    const Name *name =
        first ? bsearch(&wanted, first, names->list.count, sizeof(Name), by_spelling) : NULL;
    while (name && name > first && by_spelling(name - 1, &wanted) == 0)
        name--;
    size_t least = SIZE_MAX;
    for (; name && name < first + names->list.count && by_spelling(name, &wanted) == 0; name++) {
        const bool exact = name->kind != NAME_SYNONYM && strcmp(name->spelling, spelling) == 0;
        const size_t rank = name->kind + (exact ? 0 : NAME_KINDS);
        if (rank < least) {
            least = rank;
            best = name;
        }
    }
    return best;
}

/* Whether all after the first letter is an index, as in r1, rj, ri-1 and r'. */
static bool is_indexed(const char *spelling)
{
    const char *rest = spelling + is_letter(*spelling);
    return rest > spelling && !rest[strspn(rest, "ijkn0123456789+-':")];
}

Named headings_find(const Headings *names, const char *heading)
{
    Text spelling = {0};
    spell_name(&spelling, heading, names->setter);
    const Name *name = spelling.length ? find_spelt(names, spelling.bytes) : NULL;
    Match match = !name || name->kind == NAME_HINT ? MATCH_HINT
                  : name->kind == NAME_SYNONYM     ? MATCH_SYNONYM
                                                   : MATCH_EXACT;
    if (!name && is_indexed(text_string(&spelling))) {
        text_truncate(&spelling, 1);
        name = find_spelt(names, spelling.bytes);
    }
    text_clear(&spelling);
    return name ? (Named){name->column, match} : (Named){ABSENT, MATCH_NONE};
}
