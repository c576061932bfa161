/* Whatever a step writes or reads is in view. What that is comes from the trace alone, and it is
 * looked for on the canvas by the cells that glyphs carry. */
#include <stdlib.h>
#include <string.h>

#include "layout/symbols.h"
#include "support/driving.h"
#include "trace/explain.h"

enum { DRAWS = 3, LONG_COLUMN = 8 };

static const int sizes[][2] = {{60, 18}, {80, 24}, {120, 35}};

typedef struct {
    const Canvas *canvas;
    const Trace *trace;
    View view;
    int foot; /* the rule under the sheet */
    size_t failures;
} Look;

static void write_rows(const Canvas *canvas, int from, int end, Text *out)
{
    for (int y = from; y < end; y++) {
        line_write(&canvas->rows.items[y], out);
        text_add_char(out, '\n');
    }
}

static void complain(Look *look, const char *fault, const char *what)
{
    Text command = {0}, screen = {0};
    trace_write_command(look->trace, true, &command);
    write_rows(look->canvas, 0, look->failures++ ? 0 : look->canvas->height, &screen);
    fprintf(stderr, "%s at %dx%d, step %u: %s %s\n%s", text_string(&command), look->canvas->width,
            look->canvas->height, look->view.step, fault, what, text_string(&screen));
    text_clear(&command);
    text_clear(&screen);
}

/* Lines may wrap, and a sign may stand apart from its number, so spaces do not count. */
static void add_ink(Text *out, const Line *line, int from, int end)
{
    for (int x = from; x < end; x++)
        if (line->glyphs.items[x].code != ' ' && line->glyphs.items[x].code)
            text_add_code(out, line->glyphs.items[x].code);
}

static bool rows_hold(const Look *look, int from, int end, const Line *words)
{
    Text shown = {0}, wanted = {0};
    for (int y = from; y < end; y++)
        add_ink(&shown, &look->canvas->rows.items[y], 0, line_width(&look->canvas->rows.items[y]));
    add_ink(&wanted, words, 0, line_width(words));
    const bool held = strstr(text_string(&shown), text_string(&wanted));
    text_clear(&shown);
    text_clear(&wanted);
    return held;
}

static bool ends_a_run(const Line *line, int x, CellId id)
{
    return x + 1 == line_width(line) || line->glyphs.items[x + 1].cell != id;
}

/* Whether some run of the cell's glyphs has all these digits, on the line or raised. */
static bool shows_digits(const Look *look, CellId id, const char *digits)
{
    bool found = false;
    Text run = {0};
    for (int y = 1; y < look->foot && !found; y++) {
        const Line *line = &look->canvas->rows.items[y];
        for (int x = 0; x < line_width(line) && !found; x++) {
            const uint32_t code = line->glyphs.items[x].code;
            if (line->glyphs.items[x].cell != id)
                continue;
            const uint32_t plain = symbol_unraised(code) | symbol_unlowered(code);
            text_add_code(&run, plain ? plain : code);
            if (ends_a_run(line, x, id)) {
                const char *text = text_string(&run);
                found = strstr(text, digits) || (strstr(text, "…") && strchr(text, ']'));
                text_truncate(&run, 0);
            }
        }
    }
    text_clear(&run);
    return found;
}

static void expect_number(Look *look, uint32_t number)
{
    char digits[16];
    snprintf(digits, sizeof digits, "%u", number);
    if (number && !shows_digits(look, GRID_NUMBER | number, digits))
        complain(look, "the grid hides", digits);
}

static void expect_headings(Look *look, const Panel *panel, const Row *row, CellId id)
{
    for (size_t c = 0;
         panel->kind == PANEL_TABLE && panel->rows.count > 1 && c < panel->column_count; c++) {
        if (row->phrase.cells[c] != id)
            continue;
        const Phrase heading = phrase_of(panel->columns[c].heading);
        Line line = {0};
        typeset_mathematics(&line, &look->view, &heading);
        if (!rows_hold(look, 1, look->foot, &line))
            complain(look, "no heading", heading.text);
        line_clear(&line);
    }
}

static void expect_cell(Look *look, CellId id)
{
    const Trace *trace = look->trace;
    while (trace_cell(trace, id)->panel == NO_PANEL && trace_cell_is_copy(trace, id))
        id = trace_cell(trace, id)->phrase.cells[0];
    const Cell *cell = trace_cell(trace, id);
    if (cell->panel == NO_PANEL || cell->step > look->view.step)
        return;
    const Panel *panel = &trace->panels.items[cell->panel];
    const Row *row = &panel->rows.items[cell->row];
    if (row->step > look->view.step)
        return;
    Text text = {0};
    Line words = {0};
    if (cell->kind == CELL_WORDS) {
        typeset_slot(&words, &look->view, id,
                     row->note == id ? NOWHERE : (RowRef){cell->panel, cell->row}, false);
        line_write(&words, &text);
    } else {
        digits_write(&text, cell->value, trace_cell_base(trace, id));
    }
    const char *wanted = text_string(&text);
    if (cell->kind == CELL_WORDS ? !rows_hold(look, 1, look->foot, &words)
                                 : !shows_digits(look, id, wanted + (*wanted == '-')))
        complain(look, "hidden or cut:", wanted);
    expect_headings(look, panel, row, id);
    line_clear(&words);
    text_clear(&text);
}

static void expect_named(Look *look, const Phrase *phrase)
{
    for (size_t i = 0; i < phrase->count; i++)
        expect_cell(look, phrase->cells[i]);
}

/* Lines of equations may repeat old cells, so they are sought as text: each new one, and the one
 * that it goes on from. */
static void expect_lines(Look *look, uint16_t p)
{
    const Panel *panel = &look->trace->panels.items[p];
    for (uint32_t r = 0; panel->kind == PANEL_EQUATIONS && r < panel->rows.count; r++) {
        const Row *row = &panel->rows.items[r];
        const bool continued = r + 1 < panel->rows.count && row[1].step == look->view.step &&
                               row[1].phrase.text[0] == '&';
        if (row->step != look->view.step && !continued)
            continue;
        Spans spans = {0};
        Line line = {0};
        spans_add_mathematics(&spans, look->trace, &row->phrase);
        typeset(&line, &look->view, spans.items, spans.count, (RowRef){p, r});
        if (!rows_hold(look, 1, look->foot, &line))
            complain(look, "line hidden or cut:", row->phrase.text);
        free(spans.items);
        line_clear(&line);
    }
}

static void expect_caption(Look *look, bool last)
{
    View brief = look->view;
    brief.longest = CAPTION_NUMBER_WIDTH;
    Spans spans = {0};
    Line line = {0};
    if (last)
        spans_add_prose(&spans, look->trace, &look->trace->answer);
    else
        explain_step(&spans, look->trace, brief.step);
    typeset_all(&line, &brief, &spans);
    if (!rows_hold(look, look->foot + 1, look->canvas->height - 2, &line))
        complain(look, "cut:", last ? "the answer" : "the sentence");
    line_clear(&line);
}

/* Twice its rows are more than the smallest window has, and the copies are the numbers read. */
static bool copies_a_long_column(const Trace *trace, const Step *step)
{
    size_t rows = 0;
    for (CellId id = step->first_cell, before = NO_CELL; id < step->end_cell; id++) {
        if (trace_cell(trace, id)->panel == NO_PANEL || !trace_cell_is_copy(trace, id))
            continue;
        rows += before == NO_CELL || trace_cell(trace, id)->row != trace_cell(trace, before)->row;
        before = id;
    }
    return rows >= LONG_COLUMN;
}

static void expect_step(Look *look)
{
    const Trace *trace = look->trace;
    const StepNumber number = look->view.step;
    const Step *step = trace_step(trace, number);
    const bool last = number == trace->last_step, copies_column = copies_a_long_column(trace, step);
    for (CellId id = step->first_cell; id < step->end_cell; id++) {
        if (trace_cell(trace, id)->step != number)
            continue;
        if (trace_cell(trace, id)->panel != NO_PANEL)
            expect_cell(look, id);
        if (!last && trace_cell(trace, id)->kind != CELL_WORDS &&
            !(copies_column && trace_cell_is_copy(trace, id)))
            expect_named(look, &trace_cell(trace, id)->phrase);
    }
    if (!last)
        expect_named(look, &step->sentence);
    expect_number(look, grid_struck_by_step(trace, number));
    if (step->run != NO_INDEX)
        expect_number(look, trace->grid.runs.items[step->run].stride);
    for (size_t i = 0; i < trace->grid.kept.count; i++)
        if (trace->grid.kept.items[i].step == number)
            expect_number(look, trace->grid.kept.items[i].number);
    for (size_t p = 0; p < trace->panels.count; p++)
        expect_lines(look, (uint16_t)p);
    expect_caption(look, last);
}

/* The lowest rule that starts at the margin, above the status line. */
static int foot_of(const Canvas *canvas)
{
    int y = canvas->height - 3;
    while (y > 0 && (line_width(&canvas->rows.items[y]) < 2 ||
                     canvas->rows.items[y].glyphs.items[1].code != U'─'))
        y--;
    return y;
}

/* Takes over the trace, and returns the number of faults. */
static size_t walk(Trace *trace, StepNumber from)
{
    Request request = {0};
    Problem problem = {0};
    Stepper stepper;
    Canvas canvas = {0};
    assert_true(request_from_trace(&request, trace, &problem));
    stepper_init(&stepper, &request, trace, 1);
    Look look = {.canvas = &canvas, .trace = trace, .view = view_of(trace, false)};
    for (size_t s = 0; s < COUNT_OF(sizes); s++) {
        for (look.view.step = from; look.view.step <= trace->last_step; look.view.step++) {
            stepper_go_to(&stepper, look.view.step);
            draw_at(&stepper.scene, &canvas, sizes[s][0], sizes[s][1]);
            look.view.longest = stepper_level(&stepper)->sheet.longest;
            look.foot = foot_of(&canvas);
            expect_step(&look);
        }
    }
    lines_clear(&canvas.rows);
    stepper_clear(&stepper);
    return look.failures;
}

TEST(every_step_of_every_example_is_in_view)
{
    size_t failures = 0;
    for (size_t i = 0; i < registry_count(); i++)
        failures += walk(example_of(registry_method(i)), 1);
    assert_int_equal(failures, 0);
}

TEST(every_step_of_drawn_problems_is_in_view)
{
    size_t failures = 0;
    for (size_t i = 0; i < registry_count(); i++) {
        Trace *example = example_of(registry_method(i));
        Request request = {0};
        Problem problem = {0};
        assert_true(request_from_trace(&request, example, &problem));
        Drawer *drawer = drawer_new(&request, (RowRange){0}, 1);
        for (int k = 0; k < DRAWS; k++) {
            Trace *trace = drawer_next(drawer, &problem);
            assert_true(trace || k > 0);
            failures += trace ? walk(trace, 1) : 0;
        }
        drawer_free(drawer);
        request_clear(&request);
        trace_free(example);
    }
    assert_int_equal(failures, 0);
}

/* Too wide as well as too tall, so that columns, places and lines of mathematics must give. The
 * first two steps write the question out, in a row that is wider than the window. */
TEST(every_step_of_wide_problems_is_in_view)
{
    static const char *const lines[] = {"egcd 10^12+39 10^11+3",
                                        "egcd 987654321 123456791 -m backward",
                                        "add 7^50 3^90",
                                        "multiply 7^36 97",
                                        "divide 7^36 97 -m long",
                                        "karatsuba 12345678 87654321",
                                        "modtable 17 -m multiply",
                                        "sieve 120 -m multiples",
                                        "egcd 40902 24140 -m matrix",
                                        "crt 2:3 3:5 2:7 5:11 1:13 -m sum"};
    size_t failures = 0;
    for (size_t i = 0; i < COUNT_OF(lines); i++)
        failures += walk(trace_of(lines[i]), 3);
    assert_int_equal(failures, 0);
}

static const char *small_screen(Stepper *stepper)
{
    static Text text;
    Canvas canvas = {0};
    draw_at(&stepper->scene, &canvas, 60, 18);
    text_truncate(&text, 0);
    write_rows(&canvas, 0, canvas.height, &text);
    lines_clear(&canvas.rows);
    return text_string(&text);
}

static const char *step_until(Stepper *stepper, const char *words)
{
    for (int i = 0; i < 100 && !strstr(small_screen(stepper), words); i++)
        type(&stepper->scene, "l");
    assert_contains(small_screen(stepper), words);
    return small_screen(stepper);
}

TEST(the_division_above_is_on_the_screen_and_can_be_clicked)
{
    Stepper stepper;
    stepper_open(&stepper, "egcd 101 87 -m backward");
    const char *screen = step_until(&stepper, "substitute 14"),
               *row = strstr(screen, "101 = 1 · 87 + 14");
    assert_non_null(row);
    assert_contains(screen, "⋮");
    assert_contains(screen, "→ next  ← back");
    assert_contains(screen, "? help");
    int y = 0;
    for (const char *c = screen; c < row; c++)
        y += *c == '\n';
    stepper.scene.handle(&stepper.scene, (Event){.key = KEY_CLICK, .x = 18, .y = y});
    assert_contains(small_screen(&stepper), "101 − 1·87 = 14");
    stepper_clear(&stepper);

    stepper_open(&stepper, "inverse 101 87 -m backward");
    assert_contains(step_until(&stepper, "collect\n ─"), "⋮ Back-substitution");
    stepper_clear(&stepper);
}

TEST(panels_stand_side_by_side_where_one_column_would_not_fit)
{
    Stepper stepper;
    stepper_open(&stepper, "dlog 5 7 23");
    type(&stepper.scene, "G");
    assert_contains(small_screen(&stepper), "Baby steps    Giant steps");
    assert_null(strstr(small_screen(&stepper), "⋮"));
    stepper_clear(&stepper);
}

/* Each question is given up in turn, by asking for hints. */
TEST(practice_shows_where_to_answer_in_a_small_window)
{
    static const char *const lines[] = {"egcd 10^12+39 10^11+3", "divide 98765 43 -m long",
                                        "egcd 987654321 123456791 -m backward", "add 7^50 3^90"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        Stepper stepper;
        Canvas canvas = {0};
        stepper_open(&stepper, lines[i]);
        practice_begin(&stepper, 1);
        for (const Question *question = &stepper.practice.quiz.question;
             question->step && !question->final; type(&stepper.scene, "?")) {
            draw_at(&stepper.scene, &canvas, 60, 18);
            bool shown =
                trace_cell(stepper_level(&stepper)->trace, question->cell)->panel == NO_PANEL;
            for (int y = 1; y < foot_of(&canvas); y++)
                for (int x = 0; x < line_width(&canvas.rows.items[y]); x++)
                    shown |= canvas.rows.items[y].glyphs.items[x].style == STYLE_CURSOR;
            if (!shown)
                fail_with("%s hides the place to answer:\n%s", lines[i], small_screen(&stepper));
        }
        lines_clear(&canvas.rows);
        stepper_clear(&stepper);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_step_of_every_example_is_in_view),
        cmocka_unit_test(every_step_of_drawn_problems_is_in_view),
        cmocka_unit_test(every_step_of_wide_problems_is_in_view),
        cmocka_unit_test(the_division_above_is_on_the_screen_and_can_be_clicked),
        cmocka_unit_test(panels_stand_side_by_side_where_one_column_would_not_fit),
        cmocka_unit_test(practice_shows_where_to_answer_in_a_small_window),
    };
    return RUN_TESTS(tests);
}
