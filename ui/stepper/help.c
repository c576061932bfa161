/* The two modes that cover the trace: help, and the blank screen. */
#include "layout/caption.h"
#include "stepper/actions.h"

enum { KEYS_WIDTH = 24, HELP_CHROME = 3 };

static void add_legend(Lines *lines, bool ascii, int width)
{
    Line line = {.ascii = ascii};
    line_add(&line, "A number is ", STYLE_PLAIN);
    line_add(&line, "new", STYLE_NEW);
    line_add(&line, " in this step, a ", STYLE_PLAIN);
    line_add(&line, "source", STYLE_SOURCE);
    line_add(&line, " of it, or the ", STYLE_PLAIN);
    line_add(&line, "answer", STYLE_ANSWER);
    line_add(&line, ". 1234…6789[300] stands for a number of 300 digits, and 101₂ is in base 2.",
             STYLE_PLAIN);
    lines_add_wrapped(lines, &line, width, 0);
    line_clear(&line);
}

static void write_help(Lines *lines, const Method *method, bool ascii, int width)
{
    for (size_t i = 0; i < action_count(); i++) {
        const Action *action = action_at(i);
        if (!action->does)
            continue;
        Line line = {.ascii = ascii};
        line_add(&line, action->key_names, STYLE_CURRENT);
        line_pad(&line, width > 2 * KEYS_WIDTH ? KEYS_WIDTH - 1 : line_width(&line) + 2);
        line_add(&line, action->does, STYLE_PLAIN);
        lines_add_wrapped(lines, &line, width, KEYS_WIDTH - 1);
        line_clear(&line);
    }
    lines_add(lines, ascii);
    add_legend(lines, ascii, width);
    lines_add(lines, ascii);
    lines_add_text(lines, method->title, STYLE_HEADING, width, ascii);
    caption_prose(lines, method->about, ascii, width);
}

static void draw_help(Stepper *stepper, Canvas *canvas)
{
    const Level *level = stepper_level(stepper);
    const int width = screen_text_width(canvas);
    const size_t room = (size_t)MAX(canvas->height - HELP_CHROME, 1);
    Lines lines = {0};
    write_help(&lines, level->trace->method, canvas->ascii, width);
    stepper->help_from = MIN(stepper->help_from, lines.count > room ? lines.count - room : 0);

    Text step = {0};
    text_add_format(&step, "step %u/%u", level->step, level->trace->last_step);
    screen_draw_title(canvas, "Help", text_string(&step));
    screen_draw_rule(canvas, 1);
    for (size_t y = 0; y < room && stepper->help_from + y < lines.count; y++)
        canvas_put(canvas, SCREEN_MARGIN, 2 + (int)y, &lines.items[stepper->help_from + y]);
    Line footer = {.ascii = canvas->ascii};
    footer_add(&footer, "Esc", "back to the trace", width);
    if (stepper->help_from + room < lines.count)
        footer_add(&footer, "Down", "more: how to read this method", width);
    canvas_put(canvas, SCREEN_MARGIN, canvas->height - 1, &footer);
    line_clear(&footer);
    lines_clear(&lines);
    text_clear(&step);
}

static void handle_help(Stepper *stepper, Event event)
{
    const size_t lines = 8;
    if (event.key == KEY_ARROW_DOWN || event.key == KEY_SHIFT_DOWN || event.key == 'j')
        stepper->help_from += lines;
    else if (event.key == KEY_ARROW_UP || event.key == KEY_SHIFT_UP || event.key == 'k')
        stepper->help_from -= MIN(stepper->help_from, lines);
    else if (!event.pasted)
        stepper_enter(stepper, &stepping_mode);
}

const Mode help_mode = {.draw = draw_help, .handle = handle_help};

static void draw_blank(Stepper *stepper, Canvas *canvas)
{
    (void)stepper;
    (void)canvas;
}

static void handle_blank(Stepper *stepper, Event event)
{
    if (!event.pasted)
        stepper_enter(stepper, &stepping_mode);
}

const Mode blank_mode = {.draw = draw_blank, .handle = handle_blank};
