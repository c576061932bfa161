#include "marking/tables/tableau.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_ENTRIES = 9000000, MOST_TURNED = 4000, WIDEST_ALIGNED = 256, GROUP_DIGITS = 3 };

Written *tableau_at(const Tableau *tableau, size_t row, size_t column)
{
    return &tableau->entries[row * tableau->width + column];
}

Numerals tableau_numerals(const Tableau *tableau)
{
    return (Numerals){.base = DECIMAL, .decimal_comma = tableau->records->delimiter == ';'};
}

static void allocate(Tableau *tableau)
{
    tableau->rows = mem_new(tableau->height + 1, sizeof(TableauRow));
    tableau->columns = mem_new(tableau->width, sizeof(TableauColumn));
    tableau->entries = mem_new(tableau->height * tableau->width + 1, sizeof(Written));
    for (size_t c = 0; c < tableau->width; c++)
        tableau->columns[c].heading = "";
}

static Content content_of(const Tableau *tableau, size_t column)
{
    size_t numbers = 0, words = 0, steps = 0;
    for (size_t r = 0; r < tableau->height; r++) {
        const Written *written = tableau_at(tableau, r, column);
        const char *above = r ? tableau_at(tableau, r - 1, column)->text : "";
        words += written->kind == FIELD_OTHER;
        numbers += written->kind != FIELD_OTHER && written->kind != FIELD_EMPTY;
        steps += field_is_small(above) && field_is_small(written->text) &&
                 strtoll(above, NULL, DECIMAL) + 1 == strtoll(written->text, NULL, DECIMAL);
    }
    if (numbers <= words)
        return words ? CONTENT_WORDS : CONTENT_NONE;
    return steps && steps + 1 == numbers ? CONTENT_COUNTING : CONTENT_NUMBERS;
}

static void survey(Tableau *tableau)
{
    for (size_t c = 0; c < tableau->width; c++)
        tableau->columns[c].content = content_of(tableau, c);
}

static const Record *top_of(Stretch stretch)
{
    return stretch.header ? stretch.header : stretch.first;
}

/* Says in which column each field of a record stands. */
typedef struct {
    size_t *by_place; /* if the delimiters tell */
    Field *spans;     /* else what each column covers, if the rows are lined up */
    size_t span_count;
} Ruler;

/* Only places that hold something become columns. */
static size_t number_places(Ruler *ruler, const Records *records, Stretch stretch)
{
    size_t widest = 0, count = 0;
    for (const Record *record = top_of(stretch); record < stretch.end; record++)
        widest = MAX(widest, record_fields(records, record)[record->count - 1].place + 1);
    ruler->by_place = mem_new(widest, sizeof(size_t));
    for (const Record *record = top_of(stretch); record < stretch.end; record++)
        for (size_t f = 0; f < record->count; f++)
            ruler->by_place[record_fields(records, record)[f].place] = 1;
    for (size_t place = 0; place < widest; place++)
        ruler->by_place[place] = ruler->by_place[place] ? count++ : ABSENT;
    return count;
}

/* Columns are what the fields cover between gutters that run down the whole table. */
static size_t find_gutters(Ruler *ruler, const Records *records, const Record *first,
                           const Record *end)
{
    size_t right = 0, count = 0;
    for (const Record *record = first; record < end; record++)
        right = MAX(right, record_fields(records, record)[record->count - 1].to);
    bool *covered = mem_new(right + 1, sizeof(bool));
    for (const Record *record = first; record < end; record++) {
        const Field *fields = record_fields(records, record);
        for (const Field *field = fields; field < fields + record->count; field++)
            memset(covered + field->from, true, (size_t)(field->to - field->from));
    }
    ruler->spans = mem_new(right + 1, sizeof(Field));
    for (size_t place = 0; place < right; place++) {
        const uint16_t at = (uint16_t)place;
        if (covered[at] && (at == 0 || !covered[at - 1]))
            ruler->spans[count++].from = at;
        if (covered[at])
            ruler->spans[count - 1].to = at + 1;
    }
    free(covered);
    return ruler->span_count = count;
}

static size_t span_of(const Ruler *ruler, const Field *field)
{
    size_t span = 0;
    while (span + 1 < ruler->span_count && ruler->spans[span].to <= field->from)
        span++;
    return span;
}

static bool is_lined_up(const Ruler *ruler, const Records *records, const Record *record)
{
    const Field *fields = record_fields(records, record);
    for (size_t f = 1; f < record->count; f++)
        if (span_of(ruler, fields + f) == span_of(ruler, fields + f - 1))
            return false;
    return true;
}

/* The fields of a row before any remark at its end. */
static size_t fields_before_remark(const Records *records, const Record *record)
{
    size_t count = record->count;
    while (
        count > 1 &&
        !strpbrk(field_text(records, record_fields(records, record) + count - 1), "0123456789") &&
        !field_is_empty(field_text(records, record_fields(records, record) + count - 1)))
        count--;
    return count;
}

static size_t measure_aligned(Ruler *ruler, const Records *records, Stretch *stretch)
{
    size_t most = 0, least = SIZE_MAX;
    for (const Record *record = stretch->first; record < stretch->end; record++) {
        most = MAX(most, fields_before_remark(records, record));
        least = MIN(least, record->count);
    }
    const size_t headings = stretch->header ? stretch->header->count : most;
    if (MAX(most, headings) > WIDEST_ALIGNED)
        return 0;
    if (least == most && headings == most)
        return most;
    const size_t spans = find_gutters(ruler, records, top_of(*stretch), stretch->end);
    bool lined_up = spans <= WIDEST_ALIGNED;
    size_t strays = 0;
    for (const Record *record = top_of(*stretch); lined_up && record < stretch->end; record++) {
        lined_up = is_lined_up(ruler, records, record);
        if (record >= stretch->first && fields_before_remark(records, record) == most)
            strays = MAX(strays, span_of(ruler, record_fields(records, record) + most - 1) + 1);
    }
    if (lined_up && strays <= MAX(most, headings) + 1)
        return spans;
    ruler->span_count = 0;
    if (headings > most + 1 || headings < most)
        stretch->header = NULL;
    return stretch->header ? headings : most;
}

/* Tabs that were typed until the columns lined up part nothing but the fields. */
static bool is_padded(const Records *records, Stretch stretch, size_t places)
{
    bool padded = records->delimiter == '\t' && stretch.header && places > stretch.header->count;
    for (const Record *record = stretch.first; padded && record < stretch.end; record++)
        padded = record->count <= stretch.header->count;
    return padded;
}

static void fill(Tableau *tableau, const Ruler *ruler, const Record *record, mpz_ptr value)
{
    const bool header = record == tableau->stretch.header;
    const size_t row = header ? 0 : (size_t)(record - tableau->stretch.first);
    const Field *fields = record_fields(tableau->records, record);
    for (size_t c = 0; !header && c < tableau->width; c++)
        *tableau_at(tableau, row, c) = (Written){"", record->line, FIELD_EMPTY};
    for (size_t f = 0; f < record->count; f++) {
        const size_t column = ruler->by_place     ? ruler->by_place[fields[f].place]
                              : ruler->span_count ? span_of(ruler, fields + f)
                                                  : f;
        const char *text = field_text(tableau->records, fields + f);
        if (column >= tableau->width)
            break;
        tableau->columns[column].place = fields[f].place;
        if (header)
            tableau->columns[column].heading = text;
        else
            *tableau_at(tableau, row, column) =
                (Written){text, record->line, field_read(value, text, tableau_numerals(tableau))};
    }
    if (header)
        return;
    tableau->narrowest = MIN(tableau->narrowest, record->width);
    tableau->rows[row] = (TableauRow){
        .record = record,
        .line = record->line,
        .empty_before = record > top_of(tableau->stretch) ? record[-1].empty_after : 0,
        .loose = !ruler->by_place && !ruler->span_count && record->count < tableau->width};
}

bool tableau_read(Tableau *tableau, const Records *records, Stretch stretch)
{
    Ruler ruler = {0};
    size_t width = records->delimiter == ' ' ? measure_aligned(&ruler, records, &stretch)
                                             : number_places(&ruler, records, stretch);
    if (is_padded(records, stretch, width)) {
        free(ruler.by_place);
        ruler.by_place = NULL;
        width = stretch.header->count;
    }
    *tableau = (Tableau){.records = records,
                         .stretch = stretch,
                         .height = (size_t)(stretch.end - stretch.first),
                         .width = width,
                         .empty_after = stretch.end[-1].empty_after,
                         .first_line = top_of(stretch)->line,
                         .last_line = stretch.end[stretch.totalled - 1].last_line,
                         .narrowest = SIZE_MAX,
                         .headed = stretch.header};
    /* Padding takes no room in the records, and must not take much more here. */
    const size_t fields = stretch.end[-1].first + stretch.end[-1].count - top_of(stretch)->first;
    const bool fits = width > 0 && tableau->height * width <=
                                       (stretch.expected ? MOST_ENTRIES : MOST_TURNED + 4 * fields);
    if (fits) {
        mpz_t value;
        mpz_init(value);
        allocate(tableau);
        for (const Record *record = top_of(stretch); record < stretch.end; record++)
            fill(tableau, &ruler, record, value);
        survey(tableau);
        mpz_clear(value);
    }
    free(ruler.by_place);
    free(ruler.spans);
    return fits;
}

bool tableau_turn(Tableau *turned, const Tableau *tableau)
{
    if (tableau->stretch.expected || tableau->height < 2 ||
        tableau->height * tableau->width > MOST_TURNED)
        return false;
    *turned = *tableau;
    turned->turned = true;
    turned->headed = tableau->columns[0].content == CONTENT_WORDS;
    turned->height = tableau->width - turned->headed;
    turned->width = tableau->height;
    turned->empty_after = 0;
    allocate(turned);
    for (size_t c = 0; c < turned->width; c++) {
        turned->columns[c].heading = turned->headed ? tableau_at(tableau, c, 0)->text : "";
        for (size_t r = 0; r < turned->height; r++)
            *tableau_at(turned, r, c) = *tableau_at(tableau, c, r + turned->headed);
    }
    for (size_t r = 0; r < turned->height; r++)
        turned->rows[r].line = tableau->rows[0].line;
    survey(turned);
    return turned->height > 1;
}

void tableau_clear(Tableau *tableau)
{
    free(tableau->rows);
    free(tableau->columns);
    free(tableau->entries);
    *tableau = (Tableau){0};
}

static const char *text_at(const Tableau *tableau, const Record *record, size_t place)
{
    return field_text(tableau->records, record_find(tableau->records, record, place));
}

bool tableau_may_be_split(const Tableau *tableau, const Record *record, size_t place)
{
    const char *head = text_at(tableau, record, place), *tail = text_at(tableau, record, place + 1);
    head += *head == '-';
    const size_t length = strspn(head, "0123456789");
    return tableau->records->delimiter == ',' && length && length <= GROUP_DIGITS &&
           !head[length] && *head != '0' && strspn(tail, "0123456789") == GROUP_DIGITS &&
           !tail[GROUP_DIGITS];
}

bool tableau_refuse_split(const Tableau *tableau, const Record *record, size_t place,
                          Problem *problem)
{
    return problem_set(problem, PROBLEM_INPUT,
                       "Line %u has too many fields: a comma may have split a number such as "
                       "%s,%s. Write numbers without commas, or put them in quotes.",
                       record->line, text_at(tableau, record, place),
                       text_at(tableau, record, place + 1));
}

static bool refuse_stray(const Tableau *tableau, const Record *record, size_t column,
                         Problem *problem)
{
    const uint32_t stray = tableau->columns[column].place;
    for (size_t place = 0; place < stray && record->width > tableau->stretch.header->width; place++)
        if (tableau_may_be_split(tableau, record, place))
            return tableau_refuse_split(tableau, record, place, problem);
    return problem_set(problem, PROBLEM_INPUT,
                       "Line %u has '%s' in field %u, which has no heading. Remove it, give its "
                       "column a name, or look for a stray separator before it.",
                       record->line, excerpt(text_at(tableau, record, stray)).text, stray + 1);
}

bool tableau_check_strays(const Tableau *tableau, Problem *problem)
{
    for (size_t c = 0; tableau->headed && tableau->records->delimiter != ' ' && c < tableau->width;
         c++) {
        size_t filled = 0;
        const Record *first = NULL, *split = NULL;
        for (size_t r = 0; !*tableau->columns[c].heading && r < tableau->height; r++) {
            const Record *record = tableau->rows[r].record;
            if (!record || tableau_at(tableau, r, c)->kind != FIELD_NUMBER)
                continue;
            filled++;
            first = first ? first : record;
            for (size_t other = 0; !split && filled == 1 && other < c; other++)
                if (record->width > tableau->stretch.header->width &&
                    tableau_may_be_split(tableau, record, tableau->columns[other].place))
                    split = record;
        }
        if (split || (first && filled < tableau->height && 2 * filled <= tableau->height + 1))
            return refuse_stray(tableau, first, c, problem);
    }
    return true;
}
