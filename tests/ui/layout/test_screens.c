/* Whole screens, and what must hold of the screen of every method. */
#include <string.h>

#include "layout/caption.h"
#include "support/driving.h"

TEST(screens_are_as_recorded)
{
    static const struct {
        const char *name, *line, *keys;
        int width, height;
        bool ascii;
    } screens[] = {
        {"table", "egcd 40902 24140", "20G", 80, 24},
        {"table-ascii-narrow", "egcd 40902 24140", "20G", 50, 16, true},
        {"table-scrolled", "egcd fib(400) fib(399)", "500G", 80, 24},
        {"equations", "egcd 101 87 -m backward", "20G", 80, 24},
        {"grid", "sieve 60", "40G", 80, 24},
        {"tree", "karatsuba 1234 5678", "42G", 80, 24},
        {"paper", "multiply 4786 53", "17G", 80, 24},
        {"matrices", "egcd 19 11 -m matrix", "jjjl", 80, 24},
        {"opened", "gcd 285 165", "5G\nll", 80, 24},
        {"why", "gcd 285 165", "Gw", 80, 24},
    };
    for (size_t i = 0; i < COUNT_OF(screens); i++) {
        Stepper stepper;
        stepper_open(&stepper, screens[i].line);
        type(&stepper.scene, screens[i].keys);
        assert_screen(&stepper.scene, screens[i].width, screens[i].height, screens[i].ascii,
                      screens[i].name);
        stepper_clear(&stepper);
    }
}

static void open_example(Stepper *stepper, const Method *method)
{
    Text line = {0};
    text_add_format(&line, "%s -m %s", method->command->name, method->name);
    stepper_open(stepper, text_string(&line));
    text_clear(&line);
}

/* Nothing is cut off at the side or in the caption, and the line of pseudocode shows. */
TEST(every_example_fits_a_projector)
{
    for (size_t i = 0; i < registry_count(); i++) {
        const Method *method = registry_method(i);
        Stepper stepper;
        open_example(&stepper, method);
        const Level *level = stepper_level(&stepper);
        for (StepNumber step = 1; step <= level->trace->last_step; step++) {
            char status[32];
            stepper_go_to(&stepper, step);
            snprintf(status, sizeof status, "step %u/%u", step, level->trace->last_step);
            const char *screen = screen_of(&stepper.scene);
            const View view = stepper_view(&stepper, NO_CELL);
            Lines caption = {0};
            caption_step(&caption, &view, 78);
            if (!strstr(screen, status) || !strstr(screen, "▸") || strstr(screen, "›") ||
                strpbrk(screen, "{}$`") || caption.count > (view_is_finished(&view) ? 8U : 5U))
                fail_with("%s -m %s does not fit:\n%s", method->command->name, method->name,
                          screen);
            lines_clear(&caption);
        }
        stepper_clear(&stepper);
    }
}

TEST(no_cell_shows_before_its_step_or_moves_afterwards)
{
    for (size_t i = 0; i < registry_count(); i++) {
        Trace *trace = example_of(registry_method(i));
        View now = view_of(trace, false);
        const View end = now;
        Sheet sheet = {0};
        Line line = {0}, final = {0};
        sheet_measure(&sheet, &now, 0);
        for (now.step = 1; now.step <= trace->last_step; now.step += 1 + trace->last_step / 20) {
            for (size_t at = 0; at < sheet.height; at++) {
                sheet_draw_line(&sheet, &now, at, &line);
                sheet_draw_line(&sheet, &end, at, &final);
                for (int x = 0; x < line_width(&line); x++) {
                    const CellId cell = line.glyphs.items[x].cell;
                    if (cell == NO_CELL || cell & GRID_NUMBER)
                        continue;
                    assert_true(trace_cell(trace, cell)->step <= now.step);
                    const bool stays = x < line_width(&final) && final.glyphs.items[x].cell == cell;
                    if (!stays && sheet_block_at(&sheet, at)->panel->kind == PANEL_TABLE)
                        fail_with("%s: a cell of line %zu moves after step %u", trace->method->name,
                                  at, now.step);
                }
            }
        }
        line_clear(&line);
        line_clear(&final);
        sheet_clear(&sheet);
        trace_free(trace);
    }
}

TEST(every_example_draws_in_any_window)
{
    static const int sizes[][2] = {{1, 1},   {2, 3},   {9, 5},   {20, 8},   {40, 12},
                                   {60, 15}, {300, 2}, {3, 100}, {300, 100}};
    for (size_t i = 0; i < registry_count(); i++) {
        Stepper stepper;
        open_example(&stepper, registry_method(i));
        for (size_t s = 0; s < COUNT_OF(sizes); s++) {
            Canvas canvas = {.ascii = s % 2};
            for (const char *key = "jwhw?\033e\033x\033Gg"; *key; key++) {
                press(&stepper.scene, (uint32_t)*key);
                draw_at(&stepper.scene, &canvas, sizes[s][0], sizes[s][1]);
                for (int y = 0; canvas.ascii && y < canvas.height; y++)
                    for (int x = 0; x < line_width(&canvas.rows.items[y]); x++)
                        assert_in_range(canvas.rows.items[y].glyphs.items[x].code, ' ', '~');
            }
            lines_clear(&canvas.rows);
        }
        stepper_clear(&stepper);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(screens_are_as_recorded),
        cmocka_unit_test(every_example_fits_a_projector),
        cmocka_unit_test(no_cell_shows_before_its_step_or_moves_afterwards),
        cmocka_unit_test(every_example_draws_in_any_window),
    };
    return RUN_TESTS(tests);
}
