#include "support/driving.h"

#include <string.h>

void stepper_open(Stepper *stepper, const char *line)
{
    Request request = {0};
    Problem problem = {0};
    assert_true(request_parse_line(&request, line, NULL, &problem));
    stepper_init(stepper, &request, trace_of(line), 1);
}

void press(Scene *scene, uint32_t key)
{
    scene->handle(scene, (Event){.key = key});
}

void type(Scene *scene, const char *keys)
{
    while (*keys)
        press(scene, utf8_next(&keys));
}

void draw_at(Scene *scene, Canvas *canvas, int width, int height)
{
    canvas_reset(canvas, width, height);
    scene->draw(scene, canvas);
    assert_int_equal(canvas->rows.count, height);
    for (int y = 0; y < height; y++)
        assert_true(line_width(&canvas->rows.items[y]) <= width);
}

static void canvas_write(const Canvas *canvas, Text *out)
{
    for (size_t y = 0; y < canvas->rows.count; y++) {
        line_write(&canvas->rows.items[y], out);
        text_add_char(out, '\n');
    }
}

const char *screen_of(Scene *scene)
{
    static Text text;
    Canvas canvas = {0};
    draw_at(scene, &canvas, 80, 24);
    text_truncate(&text, 0);
    canvas_write(&canvas, &text);
    lines_clear(&canvas.rows);
    return text_string(&text);
}

const char *styled(Scene *scene, Style style)
{
    static Text text;
    Canvas canvas = {0};
    draw_at(scene, &canvas, 80, 24);
    text_truncate(&text, 0);
    for (const Line *row = canvas.rows.items; row < canvas.rows.items + canvas.height; row++) {
        for (int x = 0; x < line_width(row); x++) {
            if (row->glyphs.items[x].style != style)
                continue;
            text_add(&text,
                     text.length && (x == 0 || row->glyphs.items[x - 1].style != style) ? "|" : "");
            text_add_code(&text, row->glyphs.items[x].code);
        }
    }
    lines_clear(&canvas.rows);
    return text_string(&text);
}

void assert_screen(Scene *scene, int width, int height, bool ascii, const char *name)
{
    Canvas canvas = {.ascii = ascii};
    Text got = {0}, path = {0};
    draw_at(scene, &canvas, width, height);
    canvas_write(&canvas, &got);
    text_add_format(&path, "tests/ui/screens/%s.txt", name);
    Text expected = source_file(text_string(&path));
    if (strcmp(text_string(&got), text_string(&expected)) != 0)
        fail_with("The screen is not that of %s, but:\n%s", text_string(&path), text_string(&got));
    text_clear(&got);
    text_clear(&path);
    text_clear(&expected);
    lines_clear(&canvas.rows);
}
