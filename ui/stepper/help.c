/* The two modes that cover the trace: help, and the blank screen. */
#include "layout/caption.h"
#include "stepper/actions.h"
#include "stepper/bindings.h"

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

void help_draw(Stepper *stepper, Canvas *canvas, Lines *keys, const char *back)
{
    const Level *level = stepper_level(stepper);
    const Method *method = level->trace->method;
    const int width = screen_text_width(canvas);
    lines_add(keys, canvas->ascii);
    add_legend(keys, canvas->ascii, width);
    lines_add(keys, canvas->ascii);
    lines_add_text(keys, method->title, STYLE_HEADING, width, canvas->ascii);
    caption_prose(keys, method->about, canvas->ascii, width);
    Text step = {0};
    text_add_format(&step, "step %u/%u", level->step, level->trace->last_step);
    cover_draw(&stepper->help, canvas, "Help", text_string(&step), keys, back);
    text_clear(&step);
}

const char help_for_numbers[] =
    "Type numbers with spaces between them. Each may be an expression, such as 2^61-1 or fib(20). "
    "Options, such as --mod 7, go after them. Another command or a whole question works too.";

void help_draw_typing(Cover *help, Canvas *canvas, const char *about)
{
    static const char *const keys[][2] = {
        {"Enter / Esc", "go ahead / go back, changing nothing"},
        {"Left, Right, End", "keep what is offered, and move in it; typing replaces it"},
        {"Ctrl-W / Ctrl-U", "rub out a word / the line"}};
    Lines lines = {0};
    lines_add_text(&lines, about, STYLE_PLAIN, screen_text_width(canvas), canvas->ascii);
    lines_add(&lines, canvas->ascii);
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        bindings_describe_one(keys[i][0], keys[i][1], &lines, canvas);
    cover_draw(help, canvas, "Help", "typing", &lines, "back to typing");
}

static void draw_help(Stepper *stepper, Canvas *canvas)
{
    Lines keys = {0};
    for (size_t i = 0; i < action_count(); i++)
        if (action_at(i)->does)
            bindings_describe_one(action_at(i)->key_names, action_at(i)->does, &keys, canvas);
    help_draw(stepper, canvas, &keys, "back to the trace");
}

static void handle_help(Stepper *stepper, Event event)
{
    cover_handle(&stepper->help, event);
    if (!stepper->help.open)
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
