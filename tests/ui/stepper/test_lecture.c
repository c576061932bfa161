/* The presenter and the menu. */
#include <string.h>

#include "menu/menu.h"
#include "support/driving.h"

static const char lesson[] =
    "# Divisors\n\nFirst page.\n\n"
    "```numtrace\ngcd 12 18\n```\n\n"
    "## Long\n\n1\n\n2\n\n3\n\n4\n\n5\n\n6\n\n7\n\n8\n\n9\n\n10\n\n11\n\nLast line.\n";

TEST(page_down_and_page_up_alone_carry_a_lecture)
{
    Document document = {0};
    Problem problem = {0};
    Presenter presenter;
    Scene *scene = &presenter.scene;
    assert_true(lesson_parse(&document, lesson, "lesson", &problem));
    presenter_init(&presenter, &document, NULL, 1);

    /* One page, the 8 steps of two divisions, and a page of two screens. */
    Words screens = {0};
    for (int i = 0; i < 1 + 8 + 2; i++) {
        words_add(&screens, screen_of(scene));
        press(scene, KEY_PAGE_DOWN);
    }
    assert_contains(screens.items[0], "First page.");
    assert_contains(screens.items[1], "step 1/8");
    assert_contains(screens.items[8], "gcd(12, 18) = 6");
    assert_null(strstr(screens.items[9], "Last line."));
    assert_contains(screens.items[10], "Last line.");
    assert_false(scene->done);
    for (size_t i = screens.count; i-- > 0; press(scene, KEY_PAGE_UP))
        assert_string_equal(screen_of(scene), screens.items[i]);

    type(scene, "e35 21\nG");
    assert_contains(screen_of(scene), "gcd(35, 21) = 7");
    press(scene, KEY_PAGE_DOWN);
    assert_string_equal(screen_of(scene), screens.items[9]);
    type(scene, "\033q");
    assert_true(scene->done);
    words_clear(&screens);
    presenter_clear(&presenter);
    document_clear(&document);
}

TEST(a_cue_stays_on_the_screen_with_its_trace_and_only_with_that)
{
    Document document = {0};
    Presenter presenter;
    Scene *scene = &presenter.scene;
    assert_true(lesson_parse(
        &document,
        "# Gcd\n\nA stopwatch is no cue. Now watch the *remainders* fall.\n\nAn aside.\n\n"
        "```numtrace\ngcd 285 165 --start 3\n```\n\nMore.\n\n```numtrace\ngcd 4 6\n```\n",
        "lesson", &(Problem){0}));
    presenter_init(&presenter, &document, NULL, 1);
    type(scene, "n");
    assert_contains(screen_of(scene), "step 3/");
    assert_contains(screen_of(scene), "\n Now watch the remainders fall.\n");
    type(scene, "G");
    assert_contains(screen_of(scene), "\n Now watch the remainders fall.\n");
    assert_contains(screen_of(scene), "gcd(285, 165) = 15");
    assert_contains(screen_of(scene), "quit");
    type(scene, "e35 21\n");
    assert_null(strstr(screen_of(scene), "watch"));
    type(scene, "nn");
    assert_contains(screen_of(scene), "gcd 4 6");
    assert_null(strstr(screen_of(scene), "watch"));
    presenter_clear(&presenter);
    document_clear(&document);
}

TEST(every_shipped_lesson_runs_to_its_end_with_its_mathematics_understood)
{
    ShippedLesson shipped;
    size_t count = 0;
    for (; shipped_lesson(count, &shipped); count++) {
        Document document = {0};
        Problem problem = {0};
        if (!lesson_open(&document, shipped.name, &problem))
            fail_with("%s", problem.message);
        assert_true(document.owned.count > 0);
        Presenter presenter;
        presenter_init(&presenter, &document, NULL, 1);
        for (size_t presses = 0; !strstr(screen_of(&presenter.scene), "The end."); presses++) {
            const char *screen = screen_of(&presenter.scene);
            if (strpbrk(screen, "$\\") || presses > 2000)
                fail_with("%s:\n%s", shipped.name, screen);
            if (presenter.stepping || presenter.comparing)
                press(&presenter.scene, KEY_LAST);
            press(&presenter.scene, KEY_PAGE_DOWN);
        }
        presenter_clear(&presenter);
        document_clear(&document);
    }
    assert_true(count >= 15);
}

TEST(the_menu_filters_previews_and_asks_for_numbers)
{
    Menu menu;
    Scene *scene = &menu.scene;
    menu_init(&menu, 1);
    assert_contains(screen_of(scene), "285 = 1 × 165 + 120");
    type(scene, "egcd reg");
    assert_null(strstr(screen_of(scene), "equations"));
    assert_contains(screen_of(scene), "19·(−4) + 11·7");
    type(scene, "\n");
    assert_contains(screen_of(scene), "› 19 11");
    type(scene, "ten 4\n");
    assert_contains(screen_of(scene), "'ten' is not a number");
    type(scene, "240 46\nG");
    assert_contains(screen_of(scene), "x = −9, y = 47");
    type(scene, "qschonhage");
    assert_contains(screen_of(scene), "Schönhage–Strassen");
    type(scene, "\033lessons sieve\n");
    assert_contains(screen_of(scene), "page 1/");
    type(scene, "qsieve 20\n");
    assert_contains(screen_of(scene), "step 1/");
    type(scene, "q\033");
    assert_false(scene->done);
    press(scene, KEY_CONTROL('D'));
    assert_true(scene->done);
    menu_clear(&menu);
}

TEST(the_menu_knows_the_names_that_people_use_and_takes_questions)
{
    static const char *const searches[][2] = {
        {"quotient", "▸ divide"},        {"hcf", "▸ gcd"},
        {"factorize", "▸ factor"},       {"totient", "▸ phi"},
        {"modpow", "▸ power"},           {"legendre", "▸ jacobi"},
        {"extended euclidean", "▸ egcd"}};
    Menu menu;
    Scene *scene = &menu.scene;
    menu_init(&menu, 1);
    for (size_t i = 0; i < COUNT_OF(searches); i++) {
        type(scene, searches[i][0]);
        assert_false(scene->done);
        assert_contains(screen_of(scene), searches[i][1]);
        press(scene, KEY_ESCAPE);
    }
    type(scene, "What is the inverse of 17 modulo 43?\n");
    assert_contains(screen_of(scene), "inverse 17 43");
    type(scene, "qIs 91 prime? Is 97 prime?\n");
    assert_contains(screen_of(scene), "2  prime 97");
    type(scene, "2G");
    assert_contains(screen_of(scene), "97 is prime");
    menu_clear(&menu);
}

TEST(a_question_with_two_readings_is_a_choice_and_the_trace_stays)
{
    Stepper stepper;
    Scene *scene = &stepper.scene;
    stepper_open(&stepper, "inverse 11 19");
    type(scene, "e7 mod 26, please\n");
    assert_contains(screen_of(scene), "▸ 1  inverse 7 26");
    assert_contains(screen_of(scene), "2  mod 7 26");
    assert_contains(screen_of(scene), "inverse 11 19");
    type(scene, "\033");
    assert_contains(screen_of(scene), "› 7 mod 26, please");
    type(scene, "\n");
    press(scene, KEY_ARROW_DOWN);
    type(scene, "\n");
    assert_contains(screen_of(scene), " mod 7 26");
    type(scene, "eSolve $14x \\equiv 30 \\pmod{100}$.\n");
    assert_contains(screen_of(scene), "congruence 14 30 100");
    stepper_clear(&stepper);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(page_down_and_page_up_alone_carry_a_lecture),
        cmocka_unit_test(a_cue_stays_on_the_screen_with_its_trace_and_only_with_that),
        cmocka_unit_test(every_shipped_lesson_runs_to_its_end_with_its_mathematics_understood),
        cmocka_unit_test(the_menu_filters_previews_and_asks_for_numbers),
        cmocka_unit_test(the_menu_knows_the_names_that_people_use_and_takes_questions),
        cmocka_unit_test(a_question_with_two_readings_is_a_choice_and_the_trace_stays),
    };
    return RUN_TESTS(tests);
}
