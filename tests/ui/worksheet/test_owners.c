/* Sheets with a title and names, and the compact key. */
#include <string.h>

#include "asking/request.h"
#include "support/testing.h"
#include "worksheet/worksheet.h"

static const Owner owners[] = {
    {"Zoë O'Brien & 100%_", "a_1"}, {"李 明", "2041177"}, {"Nguyễn Hương", ""}, {"李", ""}};

static Text written(Printing printing)
{
    Worksheet worksheet = {.title = "Week #3", .count = 1, .first = 1, .last = COUNT_OF(owners)};
    for (size_t i = 0; i < COUNT_OF(owners); i++) {
        VECTOR_PUSH(worksheet.owners, owners[i]);
        VECTOR_PUSH(worksheet.problems,
                    trace_from_line(i ? "gcd 1071 462" : "sieve 12", &(Problem){0}));
    }
    Document document = {0};
    Output output = {0};
    worksheet_compose(&document, &worksheet, &printing);
    printing.format->write(&output, &document, &printing.options);
    document_clear(&document);
    worksheet_clear(&worksheet);
    return output.text;
}

static void assert_holds(const Text *text, const char *part)
{
    if (!strstr(text_string(text), part))
        fail_msg("no %s in %s", part, text_string(text));
}

TEST(names_stay_text_in_latex)
{
    Text tex = written((Printing){.format = &latex_format});
    assert_holds(&tex, "Week \\#3");
    assert_holds(&tex, "O'Brien \\& 100\\%");
    assert_holds(&tex, "(2041177)");
    assert_holds(&tex, "Nguy{\\ntas{1EC5}");
    /* Only the student with no id needs the code point. */
    assert_holds(&tex, "U+674E");
    assert_null(strstr(text_string(&tex), "U+660E"));
    text_clear(&tex);
}

TEST(the_compact_key_has_answers_and_no_work)
{
    Text key = written((Printing){.format = &text_format, .is_key = true, .answers_only = true});
    assert_holds(&key, "李 明 (2041177)");
    assert_holds(&key, "gcd(1071, 462) = 21");
    assert_holds(&key, "2, 3, 5, 7, 11");
    assert_null(strstr(text_string(&key), "147"));
    text_clear(&key);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(names_stay_text_in_latex),
                                       cmocka_unit_test(the_compact_key_has_answers_and_no_work)};
    return RUN_TESTS(tests);
}
