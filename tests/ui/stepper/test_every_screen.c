/* compare and growth fit one screen, and every screen has help. */
#include <string.h>

#include "cost/growth_screen.h"
#include "menu/menu.h"
#include "support/driving.h"

static const int sizes[][2] = {{80, 24}, {60, 18}};

static void assert_has(Scene *scene, const int size[2], const char *words, bool wanted)
{
    Canvas canvas = {0};
    Text text = {0};
    draw_at(scene, &canvas, size[0], size[1]);
    for (int y = 0; y < canvas.height; y++) {
        line_write(&canvas.rows.items[y], &text);
        text_add_char(&text, '\n');
    }
    if ((strstr(text_string(&text), words) != NULL) != wanted)
        fail_with("\"%s\" should %s on:\n%s", words, wanted ? "be" : "not be", text.bytes);
    text_clear(&text);
    lines_clear(&canvas.rows);
}

static void parse(MethodSet *methods, const char *line)
{
    Words words = {0};
    Problem problem;
    words_split(&words, line);
    *methods = (MethodSet){0};
    assert_true(method_set_parse(methods, &words, &problem));
    words_clear(&words);
}

/* The footer names the key, the page tells of `words`, and Esc leaves the screen as it was. */
static void assert_help(Scene *scene, uint32_t key, const char *words)
{
    Text before = {0};
    text_add(&before, screen_of(scene));
    assert_has(scene, sizes[1], key == '?' ? "? help" : "F1 help", true);
    press(scene, key);
    assert_has(scene, sizes[1], words, true);
    press(scene, KEY_ESCAPE);
    assert_string_equal(screen_of(scene), before.bytes);
    text_clear(&before);
}

TEST(compare_opens_on_methods_that_count_differently_unless_they_are_named)
{
    static const char *const cases[][2] = {{"gcd", "binary"},
                                           {"prime 561", "miller-rabin"},
                                           {"power 3 100 --mod 7", "naive"},
                                           {"gcd 285 165 -m equations,table,binary", "table"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        MethodSet methods;
        SideBySide pair;
        parse(&methods, cases[i][0]);
        assert_true(side_by_side_init(&pair, &methods));
        assert_string_equal(methods.methods[pair.rivals[1]]->name, cases[i][1]);
        assert_help(&pair.scene, '?', "another method");
        side_by_side_clear(&pair);
        method_set_clear(&methods);
    }
}

TEST(compare_cuts_nothing_off_at_80_columns)
{
    static const char *const cases[][3] = {
        {"gcd 40902 24140 -m equations,binary", "binary s", "= 34"},
        {"power 3 100 --mod 7", "value v", "≡ 4"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        MethodSet methods;
        SideBySide pair;
        parse(&methods, cases[i][0]);
        assert_true(side_by_side_init(&pair, &methods));
        for (; !side_by_side_is_finished(&pair); press(&pair.scene, 'l')) {
            assert_has(&pair.scene, sizes[0], "›", false);
            assert_has(&pair.scene, sizes[0], "⋯", false);
        }
        assert_has(&pair.scene, sizes[0], cases[i][1], true);
        assert_has(&pair.scene, sizes[1], cases[i][2], true);
        side_by_side_clear(&pair);
        method_set_clear(&methods);
    }
}

TEST(growth_has_its_axis_and_legend_on_one_screen_and_breaks_no_word)
{
    MethodSet methods;
    Growth growth;
    Problem problem;
    GrowthScreen screen;
    parse(&methods, "multiply");
    assert_true(growth_measure(&growth, &methods, false, 1, &problem));
    growth_screen_init(&screen, &growth, "Growth");
    for (size_t s = 0; s < COUNT_OF(sizes); s++) {
        assert_has(&screen.scene, sizes[s], "decimal digits n", true);
        assert_has(&screen.scene, sizes[s], "schonhage-strassen", true);
    }
    assert_has(&screen.scene, sizes[0], "long size^2.00", true);
    assert_help(&screen.scene, '?', "theory predicts");
    type(&screen.scene, "\t");
    assert_has(&screen.scene, sizes[1], "size^2.00", true);
    type(&screen.scene, "j");
    assert_has(&screen.scene, sizes[1], "schonhage-strassen", true);
    for (int side = 1; side < 12; side++) {
        type(&screen.scene, side % 2 ? "\t" : "?");
        assert_has(&screen.scene, (int[]){side, 12 - side}, "numtrace", false);
    }
    growth_screen_clear(&screen);
    method_set_clear(&methods);
}

TEST(the_menu_and_a_lesson_have_help_and_a_question_keeps_its_mark)
{
    Menu menu;
    menu_init(&menu, 1);
    assert_help(&menu.scene, '?', "only the lessons");
    type(&menu.scene, "is 7 prime?");
    assert_string_equal(text_string(&menu.filter.text), "is 7 prime?");
    type(&menu.scene, "\033\t\n");
    assert_int_equal(menu.state, MENU_PRESENTING);
    assert_help(&menu.scene, '?', "first / last page");
    menu_clear(&menu);
}

TEST(help_in_practice_keeps_what_is_typed_and_is_no_hint)
{
    Stepper stepper;
    stepper_open(&stepper, "gcd 285 165");
    type(&stepper.scene, "p1");
    assert_help(&stepper.scene, KEY_F1, "a hint");
    assert_string_equal(text_string(&stepper.prompt.text), "1");
    assert_int_equal(stepper.practice.quiz.hint, 0);
    stepper_clear(&stepper);
}

TEST(every_line_of_typing_has_help_that_keeps_what_is_typed)
{
    Stepper stepper;
    stepper_open(&stepper, "gcd 285 165");
    type(&stepper.scene, "e12");
    assert_help(&stepper.scene, KEY_F1, "Type numbers");
    type(&stepper.scene, "\033x");
    assert_help(&stepper.scene, KEY_F1, "name of a file");
    type(&stepper.scene, "?");
    assert_true(stepper.help.open);
    stepper_clear(&stepper);

    Menu menu;
    menu_init(&menu, 1);
    type(&menu.scene, "karatsuba\n");
    assert_int_equal(menu.state, MENU_FORM);
    assert_help(&menu.scene, KEY_F1, "Type numbers");
    menu_clear(&menu);
}

TEST(compare_keeps_every_number_that_a_step_uses_in_a_small_window)
{
    MethodSet methods;
    SideBySide pair;
    parse(&methods, "gcd 40902 24140 -m equations,binary");
    assert_true(side_by_side_init(&pair, &methods));
    type(&pair.scene, "14G");
    assert_has(&pair.scene, sizes[1], " 833 ", true); /* half of 1666 */
    side_by_side_clear(&pair);
    method_set_clear(&methods);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(compare_opens_on_methods_that_count_differently_unless_they_are_named),
        cmocka_unit_test(compare_cuts_nothing_off_at_80_columns),
        cmocka_unit_test(compare_keeps_every_number_that_a_step_uses_in_a_small_window),
        cmocka_unit_test(growth_has_its_axis_and_legend_on_one_screen_and_breaks_no_word),
        cmocka_unit_test(the_menu_and_a_lesson_have_help_and_a_question_keeps_its_mark),
        cmocka_unit_test(help_in_practice_keeps_what_is_typed_and_is_no_hint),
        cmocka_unit_test(every_line_of_typing_has_help_that_keeps_what_is_typed),
    };
    return RUN_TESTS(tests);
}
