/* Plots: their scales, and their drawing in characters. */
#include "layout/axis.h"
#include "layout/plot.h"
#include "support/testing.h"

/* Series s has n² times s + 1 at n = 1, 10, 100 and so on, and a theory that agrees. */
static Plot *add_plot(Document *document, int measured, int points, bool logarithmic)
{
    Plot *plot = &document_add(document, PART_PLOT)->plot;
    *plot = (Plot){"digits", "products", logarithmic, logarithmic};
    for (int s = 0; s < 2 * measured; s++) {
        PlotSeries series = {s % 2 ? "Lamé's bound" : "school", s % 2};
        const int factor = s / 2 + 1;
        for (int i = 0, n = 1; i < points; i++, n *= 10)
            VECTOR_PUSH(series.points, ((PlotPoint){n, (double)n * n * factor}));
        VECTOR_PUSH(plot->series, series);
    }
    return plot;
}

TEST(ticks_are_round)
{
    Document document = {0};
    const Axis linear = axis_of(add_plot(&document, 3, 2, false), AXIS_Y, 5, false);
    assert_int_equal(linear.tick_count, 4);
    assert_string_equal(linear.ticks[1].label, "100");
    assert_float_equal(axis_place(&linear, 150), 0.5, 1e-6);
    const Axis decades = axis_of(add_plot(&document, 1, 4, true), AXIS_Y, 8, false);
    assert_int_equal(decades.tick_count, 7);
    assert_string_equal(decades.ticks[6].label, "10⁶");
    assert_float_equal(axis_place(&decades, 1000), 0.5, 1e-6);
    document_clear(&document);
}

TEST(points_show_on_their_theory)
{
    Document document = {0};
    Lines lines = {0};
    plot_lines(&lines, add_plot(&document, 1, 3, true), 40, 10, true);
    /* Five rows, from 10⁴ down to 1, and 34 columns after a margin of 6. */
    assert_int_equal(lines.items[1].glyphs.items[39].code, 'o');
    assert_int_equal(lines.items[3].glyphs.items[23].code, 'o');
    assert_int_equal(lines.items[3].glyphs.items[22].code, '.');
    assert_int_equal(lines.items[5].glyphs.items[6].code, 'o');
    lines_clear(&lines);
    document_clear(&document);
}

static void assert_fits(const Plot *plot, int width, int height, bool ascii)
{
    Lines lines = {0};
    plot_lines(&lines, plot, width, height, ascii);
    assert_in_range(lines.count, 1, height);
    for (size_t i = 0; i < lines.count; i++)
        assert_true(line_width(&lines.items[i]) <= width);
    lines_clear(&lines);
}

TEST(a_plot_fits_any_size)
{
    Document document = {0};
    for (int measured = 0; measured <= 8; measured += 4)
        for (int points = 0; points <= 5; points++) {
            const Plot *plot = add_plot(&document, measured, points, (points + measured / 4) % 2);
            for (int width = 1; width <= 80; width += 1 + width / 8)
                for (int height = 1; height <= 20; height++)
                    assert_fits(plot, width, height, (width + height) % 2);
        }
    document_clear(&document);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(ticks_are_round),
                                       cmocka_unit_test(points_show_on_their_theory),
                                       cmocka_unit_test(a_plot_fits_any_size)};
    return RUN_TESTS(tests);
}
