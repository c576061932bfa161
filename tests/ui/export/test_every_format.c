/* Every method in every format and way of showing, in one process, which the sanitizers can afford.
 */
#include <string.h>

#include "support/testing.h"

TEST(every_format_holds_every_method_and_a_blank_one_holds_no_check)
{
    for (size_t m = 0; m < registry_count(); m++) {
        Trace *trace = example_of(registry_method(m));
        for (size_t f = 0; f < format_count(); f++) {
            const Format *format = format_at(f);
            if (format->is_compiled)
                continue;
            Text whole = exported(trace, format->name, (Showing){.explain = true});
            Text begun = exported(trace, format->name, (Showing){.step = 2});
            Text blank = exported(trace, format->name, (Showing){.blank = true});
            assert_string_not_equal(text_string(&whole), text_string(&blank));
            assert_true(begun.length > 0);
            if (format->holds == HOLDS_DOCUMENT) {
                assert_contains(text_string(&whole), "check:");
                assert_null(strstr(text_string(&blank), "check:"));
            }
            text_clear(&whole);
            text_clear(&begun);
            text_clear(&blank);
        }
        trace_free(trace);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_format_holds_every_method_and_a_blank_one_holds_no_check)};
    return RUN_TESTS(tests);
}
