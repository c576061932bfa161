/* The results as data: a gradebook to import, and JSON. */
#include <stdlib.h>
#include <string.h>

#include "files/workbook.h"
#include "gradebook/results.h"
#include "report/report.h"

#define NO_COLUMN SIZE_MAX

typedef VECTOR(size_t) Columns;

/* Canvas takes the first two columns for Student and ID, and whatever follows Section for grades.
 */
static void order_columns(Columns *columns, const Roster *roster)
{
    static const char *const leading[] = {"Student", "ID"};
    const bool canvas = roster->platform == PLATFORM_CANVAS;
    size_t section = NO_COLUMN, led = 0;
    for (size_t i = 0; i < roster->headings.count; i++)
        if (canvas && same_ignoring_case(roster->headings.items[i], "Section"))
            section = i;
        else
            VECTOR_PUSH(*columns, i);
    for (size_t l = 0; canvas && l < COUNT_OF(leading) && led == l; l++)
        for (size_t i = led; i < columns->count && led == l; i++)
            if (same_ignoring_case(roster->headings.items[columns->items[i]], leading[l])) {
                const size_t found = columns->items[i];
                memmove(columns->items + led + 1, columns->items + led, (i - led) * sizeof found);
                columns->items[led++] = found;
            }
    if (canvas)
        VECTOR_PUSH(*columns, section);
}

static void put(Workbook *workbook, uint32_t row, size_t column, BoxKind kind, const char *text)
{
    workbook_put(workbook, workbook->tabs.items, (Box){row, (uint32_t)column, kind, text});
}

static void put_score(Workbook *workbook, uint32_t row, size_t column, unsigned score)
{
    Text text = {0};
    text_add_count(&text, score);
    put(workbook, row, column, BOX_NUMBER, text.bytes);
    text_clear(&text);
}

/* An id or an address such as -17 or +ada@example.org calls no function, and must import as it is.
 */
static bool is_key(const Student *student, const char *field)
{
    for (const char *c = field; *c; c++)
        if (!is_letter(*c) && !is_digit(*c) && !is_one_of(*c, "._@+-"))
            return false;
    return strcmp(field, student->id) == 0 || strcmp(field, student->email) == 0 ||
           strcmp(field, student->platform_id) == 0;
}

/* Every cell has a box. A key is BOX_GIVEN. Students are listed up to `end`. */
static void lay_out(Workbook *workbook, const Gradebook *book, size_t end)
{
    const Roster *roster = &book->homework->roster;
    Columns columns = {0};
    order_columns(&columns, roster);
    workbook_add_tab(workbook, "Marks");
    uint32_t row = 0;
    for (size_t c = 0; c < columns.count; c++)
        put(workbook, row, c, BOX_HEADING,
            columns.items[c] == NO_COLUMN ? "Section" : roster->headings.items[columns.items[c]]);
    put(workbook, row++, columns.count, BOX_HEADING, book->title);
    if (roster->platform == PLATFORM_CANVAS) {
        for (size_t c = 0; c < columns.count; c++)
            put(workbook, row, c, BOX_TEXT, c ? "" : "    Points Possible");
        put_score(workbook, row++, columns.count, gradebook_out_of(book));
    }
    for (size_t i = book->first; i < end; i++, row++) {
        const Student *student = &roster->students.items[i];
        for (size_t c = 0; c < columns.count; c++) {
            const size_t at = columns.items[c];
            const char *field = at < student->identity.count ? student->identity.items[at] : "";
            put(workbook, row, c, *field && is_key(student, field) ? BOX_GIVEN : BOX_TEXT, field);
        }
        if (gradebook_has_grade(book, i))
            put_score(workbook, row, columns.count, book->standings[i].score);
        else
            put(workbook, row, columns.count, BOX_TEXT, "");
    }
    free(columns.items);
}

static void add_field(Text *out, const Box *box, char separator)
{
    Text field = {0};
    if (box->kind == BOX_GIVEN)
        text_add(&field, box->text);
    else
        report_add_inert(&field, box->text, separator == ',' ? ";" : ",");
    const bool quoted =
        strpbrk(text_string(&field), ",;\t\"\r\n") || is_one_of(separator, text_string(&field));
    text_add(out, quoted ? "\"" : "");
    for (const char *c = text_string(&field); *c; c++)
        text_add_bytes(out, *c == '"' ? "\"\"" : c, *c == '"' ? 2 : 1);
    text_add(out, quoted ? "\"" : "");
    text_clear(&field);
}

void grades_as_csv(Output *output, const Gradebook *book)
{
    const char separator = book->homework->roster.separator;
    Workbook workbook = {0};
    lay_out(&workbook, book, book->end);
    const Tab *tab = workbook.tabs.items;
    for (size_t i = 0; i < tab->boxes.count; i++) {
        add_field(&output->text, &tab->boxes.items[i], separator);
        if (i + 1 < tab->boxes.count && tab->boxes.items[i + 1].column)
            text_add_char(&output->text, separator);
        else
            text_add(&output->text, "\r\n");
    }
    workbook_clear(&workbook);
}

bool grades_as_workbook(Output *output, const Gradebook *book, Problem *problem)
{
    Workbook workbook = {0};
    lay_out(&workbook, book, book->end);
    const bool written = workbook_write(&workbook, &output->text, problem);
    workbook_clear(&workbook);
    return written;
}

static const char *past_punctuation(const char *text)
{
    return text + strspn(text, "\"',;|\t ");
}

/* Quotes and separators are not compared, since a spreadsheet may have saved it again. */
bool is_grades(const Gradebook *book, const char *text)
{
    Workbook workbook = {0};
    lay_out(&workbook, book, book->first);
    const Tab *tab = workbook.tabs.items;
    bool same = true;
    for (size_t i = 0; same && i < tab->boxes.count && !tab->boxes.items[i].row; i++)
        for (const char *c = tab->boxes.items[i].text; same && *(c = past_punctuation(c)); c++) {
            text = past_punctuation(text);
            same = *text == *c;
            text += same;
        }
    workbook_clear(&workbook);
    text = past_punctuation(text);
    return same && (!*text || *text == '\n');
}

static void json_score(Json *json, const Standing *standing, unsigned score, unsigned out_of)
{
    if (standing->status == STANDING_UNREADABLE)
        json_string(json, "score", NULL);
    else
        json_count(json, "score", score);
    json_count(json, "out_of", out_of);
}

void standing_as_json(Json *json, const Gradebook *book, size_t student, const Script *script)
{
    static const char *const names[] = {[STANDING_MISSING] = "missing",
                                        [STANDING_MARKED] = "marked",
                                        [STANDING_UNREADABLE] = "unreadable"};
    const Standing *standing = &book->standings[student];
    json_break(json);
    json_open(json, NULL, '{');
    json_string(json, "student", book->homework->roster.students.items[student].id);
    json_score(json, standing, standing->score, gradebook_out_of(book));
    json_string(json, "status", names[standing->status]);
    json_open(json, "problems", '[');
    for (size_t i = 0; i < script->problems.count; i++) {
        const ScoredProblem *scored = &script->problems.items[i];
        Submission submission = {.marks = scored->marks};
        if (scored->attempted && scored->file < standing->paths.count)
            submission.name = standing->paths.items[scored->file];
        if (!submission.marks.problem)
            submission.marks.problem = homework_problem(book->homework, student, i);
        if (standing->status == STANDING_UNREADABLE)
            problem_set(&submission.problem, PROBLEM_INPUT, "%s",
                        scored->doubt              ? scored->doubt
                        : standing->concerns.count ? standing->concerns.items->why
                                                   : "");
        json_break(json);
        json_open(json, NULL, '{');
        report_json_fields(json, &submission);
        json_score(json, standing, scored->score, FULL_SCORE);
        json_string(json, "basis", scored->basis);
        json_string(json, "doubt", scored->doubt);
        json_close(json, '}');
    }
    json_close(json, ']');
    json_close(json, '}');
}
