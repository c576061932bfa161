/* Practice on the screen, and line by line. */

#include <string.h>

#include "lesson/lesson.h"
#include "stepper/dialogue.h"
#include "stepper/presenter.h"
#include "support/driving.h"

TEST(the_value_is_typed_in_its_place_with_hints_in_stages)
{
    Stepper stepper;
    Scene *scene = &stepper.scene;
    stepper_open(&stepper, "egcd 40902 24140");
    type(scene, "19Gp");
    assert_null(strstr(screen_of(scene), "−10"));
    assert_string_equal(styled(scene, STYLE_CURSOR), "?");
    type(scene, "10");
    assert_string_equal(styled(scene, STYLE_CURSOR), "10");
    type(scene, "\n");
    assert_contains(screen_of(scene), "wrong sign");
    type(scene, "?");
    assert_contains(screen_of(scene), "Hint: x₅ = x₃ − q₄·x₄\n");
    assert_string_equal(styled(scene, STYLE_SOURCE), "");
    type(scene, "?");
    assert_contains(screen_of(scene), "x₅ = −1 − 3·3\n");
    assert_string_equal(styled(scene, STYLE_SOURCE), "−1|3|3");
    assert_null(strstr(screen_of(scene), "−10"));
    type(scene, "?seventeen\n");
    assert_contains(screen_of(scene), "not a number");
    type(scene, "17\nq");
    assert_contains(screen_of(scene), "Score: 1/2 right first time, 1 shown");
    assert_contains(screen_of(scene), "Slips: wrong sign (1)");
    type(scene, "\n");
    assert_contains(screen_of(scene), "question 1 of");
    assert_null(strstr(screen_of(scene), "40902"));
    stepper_clear(&stepper);
}

TEST(no_method_shows_a_value_before_it_is_asked_for)
{
    for (size_t i = 0; i < registry_count(); i++) {
        const Method *method = registry_method(i);
        char line[80];
        snprintf(line, sizeof line, "%s -m %s", method->command->name, method->name);
        Stepper stepper;
        Canvas canvas = {0};
        stepper_open(&stepper, line);
        practice_begin(&stepper, 1);
        for (const Quiz *quiz = &stepper.practice.quiz; quiz->question.step;
             type(&stepper.scene, "?")) {
            const CellId asked = quiz->question.cell;
            bool place_shows = asked == NO_CELL;
            draw_at(&stepper.scene, &canvas, 80, 24);
            for (const Line *row = canvas.rows.items;
                 asked && row < canvas.rows.items + canvas.height; row++) {
                for (const Glyph *glyph = row->glyphs.items;
                     glyph && glyph < row->glyphs.items + row->glyphs.count; glyph++) {
                    place_shows |= glyph->style == STYLE_CURSOR;
                    if (glyph->cell >= asked && !(glyph->cell & GRID_NUMBER) &&
                        glyph->code >= '0' && glyph->code <= '9')
                        fail_with("%s gives cell %u away:\n%s", line, glyph->cell,
                                  screen_of(&stepper.scene));
                }
            }
            if (!place_shows)
                fail_with("%s does not show where to answer:\n%s", line, screen_of(&stepper.scene));
        }
        assert_contains(screen_of(&stepper.scene), "Score: 0/");
        lines_clear(&canvas.rows);
        stepper_clear(&stepper);
    }
}

TEST(a_lesson_can_set_practice_and_page_down_passes_it)
{
    Document document = {0};
    Problem problem = {0};
    Presenter presenter;
    assert_true(lesson_parse(
        &document, "```numtrace\npractice gcd 18 12\npractice egcd --rows 4 --seed 3\n```\nAfter.",
        "lesson", &problem));
    assert_true(document.parts.items[0].showing.blank);
    assert_int_equal(document.parts.items[1].trace->panels.items[0].rows.count, 4);
    presenter_init(&presenter, &document, NULL, 1);
    type(&presenter.scene, "1\n6\n2\n0\n");
    assert_contains(screen_of(&presenter.scene), "Score: 4/4");
    press(&presenter.scene, KEY_PAGE_DOWN);
    assert_contains(screen_of(&presenter.scene), "question 1 of");
    press(&presenter.scene, KEY_PAGE_DOWN);
    assert_contains(screen_of(&presenter.scene), "After.");
    type(&presenter.scene, "bbnn");
    assert_contains(screen_of(&presenter.scene), "After.");
    presenter_clear(&presenter);
    document_clear(&document);
}

TEST(without_a_screen_it_asks_line_by_line)
{
    char answers[] = "2\r\n1\n?\ntable\n6\n\n2\n0\ny\n";
    Output output = {0};
    const Dialogue dialogue = {.in = fmemopen(answers, strlen(answers), "r"), .out = &output};
    Trace *trace = trace_of("gcd 18 12");
    assert_true(dialogue_practise(&dialogue, trace, 1));
    assert_true(dialogue_wants_another(&dialogue));
    assert_false(dialogue_practise(&dialogue, trace, 1));
    fclose(dialogue.in);
    const char *said = text_string(&output.text);
    assert_contains(said, "Start by dividing 18 by 12.\nQuestion 1 of 4: what is q?\nNot 2. Likely "
                          "slip: quotient off by one.");
    assert_contains(said, "Hint: r = a − q·b\n");
    assert_contains(said, "18 = 1 × 12 + ?\n");
    assert_contains(said, "Score: 2/4 right first time, 2 after a hint or another try.\nSlips: "
                          "quotient off by one (1)\nAnother?");
    assert_contains(said, "Score: 0/0 right first time; 4 not reached.");
    text_clear(&output.text);
    trace_free(trace);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_value_is_typed_in_its_place_with_hints_in_stages),
        cmocka_unit_test(no_method_shows_a_value_before_it_is_asked_for),
        cmocka_unit_test(a_lesson_can_set_practice_and_page_down_passes_it),
        cmocka_unit_test(without_a_screen_it_asks_line_by_line),
    };
    return RUN_TESTS(tests);
}
