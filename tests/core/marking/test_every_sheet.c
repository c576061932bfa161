/* Every method's exports are read back: untouched, with one number changed, blank and filled in. */
#include <stdlib.h>
#include <string.h>

#include "layout/typeset.h"
#include "learning/accepting.h"
#include "marking/marking.h"
#include "registry/answering.h"
#include "registry/registry.h"
#include "support/testing.h"

enum { DRAWN = 2, CELLS_CHANGED = 4, SEED = 12 };

typedef struct {
    const Format *format;
    bool ascii, explain;
} Way;

static const Way ways[] = {{&text_format},
                           {&markdown_format},
                           {&text_format, .ascii = true, .explain = true},
                           {&markdown_format, .ascii = true, .explain = true}};

static Text export_in(const Trace *trace, const Way *way, bool blank)
{
    Output output = {0};
    Part part = {
        .kind = PART_TRACE, .trace = trace, .showing = {.explain = way->explain, .blank = blank}};
    way->format->write(&output, &(Document){.parts = {.items = &part, .count = 1}},
                       &(ExportOptions){.ascii = way->ascii});
    return output.text;
}

static Marks marks_of(const Text *text)
{
    Marks marks = {0};
    Problem problem = {0};
    if (!marking_run(&marks, text_string(text), &(Marking){.setter = text_setter}, &problem))
        fail_with("%s\n%s", problem.message, text_string(text));
    return marks;
}

static void expect(bool holds, const char *what, const Marks *marks)
{
    for (size_t i = 0; !holds && i < marks->lines.count; i++)
        if (i == 0 || marks->lines.items[i].mark > LINE_RIGHT)
            print_error("%zu (mark %d): %s\n", i + 1, marks->lines.items[i].mark,
                        marks->lines.items[i].text);
    if (!holds)
        fail_with("expected %s", what);
}

static void for_each_problem(void (*try)(const Trace *trace))
{
    for (size_t i = 0; i < registry_count(); i++) {
        const Method *method = registry_method(i);
        Random random = {SEED};
        for (int drawn = 0; drawn <= DRAWN; drawn++) {
            Text line = {0}, arguments = {0};
            method_draw(method, &random, 0, &arguments);
            text_add_format(&line, "%s %s -m %s", method->command->name,
                            drawn ? text_string(&arguments) : method_example(method), method->name);
            Trace *trace = trace_of(text_string(&line));
            try(trace);
            trace_free(trace);
            text_clear(&line);
            text_clear(&arguments);
        }
    }
}

static void try_untouched(const Trace *trace)
{
    for (const Way *way = ways; way < ways + COUNT_OF(ways); way++) {
        Text text = export_in(trace, way, false);
        Marks marks = marks_of(&text);
        expect(marks_outcome(&marks) == WORK_RIGHT && marks.answer == FINAL_RIGHT, "all right",
               &marks);
        for (size_t i = 0; i < marks.lines.count; i++)
            expect(marks.lines.items[i].taken, marks.lines.items[i].text, &marks);
        marks_clear(&marks);
        text_clear(&text);
    }
}

TEST(an_untouched_export_is_right)
{
    for_each_problem(try_untouched);
}

static bool differ_in_digits(const char *a, const char *b)
{
    for (;; a++, b++) {
        a += strspn(a, " ");
        b += strspn(b, " ");
        if (*a != *b || !*a)
            return *a != *b && is_digit(*a) && is_digit(*b);
    }
}

/* The export with one line, the first or the last that shows a cell, taken from the export of a
 * trace in which that cell is wrong. Returns the line's number, or 0 if none shows it. */
static size_t change_a_line(Text *changed, const Trace *trace, const Trace *other, const Way *way,
                            bool last)
{
    Text text = export_in(trace, way, false), wrong = export_in(other, way, false);
    Marks ours = {0}, theirs = {0};
    marking_split_lines(&ours, text_string(&text));
    marking_split_lines(&theirs, text_string(&wrong));
    size_t line = 0;
    for (size_t i = 0; i < MIN(ours.lines.count, theirs.lines.count) && (last || !line) &&
                       !starts_with(ours.lines.items[i + 1].text, "check:") &&
                       !starts_with(ours.lines.items[i].text, "**");
         i++)
        if (differ_in_digits(ours.lines.items[i].text, theirs.lines.items[i].text))
            line = i + 1;
    for (size_t i = 0; i < ours.lines.count; i++)
        text_add_format(changed, "%s\n", (i + 1 == line ? &theirs : &ours)->lines.items[i].text);
    marks_clear(&ours);
    marks_clear(&theirs);
    text_clear(&text);
    text_clear(&wrong);
    return line;
}

static size_t lines_changed;

static void try_changed(const Trace *trace)
{
    Random random = {SEED};
    Trace other = *trace;
    other.cells.items = mem_new(trace->cells.count, sizeof(Cell));
    mpz_t value;
    mpz_init(value);
    for (size_t tried = 0, done = 0; done < CELLS_CHANGED && tried < trace->cells.count; tried++) {
        const CellId id = (CellId)random_between(&random, 0, trace->cells.count - 1);
        const Cell *cell = trace_cell(trace, id);
        if (!cell->value || !cell->worked || cell->panel == NO_PANEL)
            continue;
        Beliefs beliefs = {.trace = trace};
        mpz_set(value, cell->value);
        mpz_combit(value, 0);
        const bool accepted = cell_accepts(&beliefs, id, value) ||
                              (mpz_cmp_ui(value, trace_cell_base(trace, id)) == 0);
        beliefs_clear(&beliefs);
        memcpy(other.cells.items, trace->cells.items, trace->cells.count * sizeof(Cell));
        other.cells.items[id].value = value;
        Text text = {0};
        const size_t line = change_a_line(&text, trace, &other, &ways[done % 2], done / 2 % 2);
        if (line && !accepted) {
            Marks marks = marks_of(&text);
            const Finding *first = marks_first(&marks, FINDING_MISTAKE);
            expect(first && first->line == line && first->right && first->step == cell->step,
                   marks.lines.items[line - 1].text, &marks);
            expect(marks.findings.items[marks.findings.count - 1].line == line && !marks.unread,
                   "nothing else", &marks);
            marks_clear(&marks);
            lines_changed++;
            done++;
        }
        text_clear(&text);
    }
    mpz_clear(value);
    free(other.cells.items);
}

TEST(a_changed_number_is_the_first_mistake)
{
    for_each_problem(try_changed);
    assert_true(lines_changed > registry_count() * CELLS_CHANGED);
}

/* What belongs in each run of underscores, in the order of reading, and how many cells that is. */
static Words values_to_fill_in(const Trace *trace, size_t *cells)
{
    Printout printout = {.trace = trace, .most_bytes = SIZE_MAX};
    Words values = {0};
    text_setter.print(&text_setter, &printout);
    for (const PrintedLine *line = printout.lines.items; line->panel != NO_PANEL; line++) {
        const CellId *cell = line->cells;
        for (const char *c = line->text;
             *c && !line->aside && !trace->panels.items[line->panel].concludes; c++) {
            Text value = {0};
            if (line->decision_end && c == line->text + line->decision) {
                text_add_bytes(&value, c, line->decision_end - line->decision);
                words_add(&values, text_string(&value));
                text_clear(&value);
            }
            if (*c != SLOT_SIGN)
                continue;
            for (; *c == SLOT_SIGN; c++, ++*cells)
                setter_set_datum(&text_setter, &value, trace, *cell++, true);
            c--;
            words_add(&values, text_string(&value));
            text_clear(&value);
        }
    }
    free(printout.lines.items);
    arena_clear(&printout.arena);
    return values;
}

static void try_blank(const Trace *trace)
{
    const bool asks = method_answering(trace->method)->form != FORM_TABLE;
    size_t cells = 0;
    Words values = values_to_fill_in(trace, &cells);
    for (const Way *way = ways; way < ways + COUNT_OF(ways); way++) {
        Text text = export_in(trace, way, true);
        Marks marks = marks_of(&text);
        assert_int_equal(strstr(text_string(&text), "\nAnswer:\n") != NULL, asks);
        expect(marks.counts[FINDING_UNANSWERED] == cells && !marks.unread &&
                   !marks.counts[FINDING_MISSING_ROW] && marks_outcome(&marks) == WORK_INCOMPLETE &&
                   marks.answer == FINAL_MISSING,
               "every blank unanswered", &marks);
        marks_clear(&marks);
        text_clear(&text);
    }
    Text blank = export_in(trace, ways, true);
    for (int leftovers = 0; leftovers < 2; leftovers++) {
        Text text = {0};
        size_t next = 0;
        for (const char *c = text_string(&blank); *c; c += MAX(strspn(c, "_"), 1)) {
            if (*c == '_' && (c[1] == '_' || c[-1] == ' ') && next < values.count)
                text_add_format(&text, leftovers ? "__%s_" : "%s", values.items[next++]);
            else
                text_add_char(&text, *c);
        }
        Marks marks = marks_of(&text);
        expect(marks.right == marks.asked && !marks.findings.count && !marks.unread &&
                   marks_outcome(&marks) == (asks ? WORK_INCOMPLETE : WORK_RIGHT),
               "all right but for the answer", &marks);
        marks_clear(&marks);
        text_clear(&text);
    }
    text_clear(&blank);
    words_clear(&values);
}

TEST(a_blank_is_unanswered_until_it_is_filled_in)
{
    for_each_problem(try_blank);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_untouched_export_is_right),
        cmocka_unit_test(a_changed_number_is_the_first_mistake),
        cmocka_unit_test(a_blank_is_unanswered_until_it_is_filled_in)};
    return RUN_TESTS(tests);
}
