/* The two things that the stepper asks to have typed: new numbers, and a file to export to. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "export/export.h"
#include "stepper/stepper.h"

enum { LONGEST_FILE_STEM = 40 };

static void draw_prompt(Stepper *stepper, Canvas *canvas, const char *label, Lines *caption)
{
    Line footer = {.ascii = canvas->ascii};
    line_add_format(&footer, STYLE_CURRENT, "%s › ", label);
    line_shorten(&footer, screen_text_width(canvas) / 2);
    const int caret = prompt_draw(&stepper->prompt, &footer, screen_text_width(canvas));
    stepper_draw(stepper, canvas,
                 (Screen){.view = stepper_view(stepper, NO_CELL), .footer = &footer}, caption);
    canvas->caret_x = SCREEN_MARGIN + caret;
    canvas->caret_y = canvas->height - 1;
    line_clear(&footer);
}

/* True if the help page opened, or was open and took the event. */
static bool help_takes(Stepper *stepper, Event event)
{
    if (cover_handle(&stepper->help, event))
        return true;
    stepper->help.open = prompt_asks_help(&stepper->prompt, event);
    return stepper->help.open;
}

/* The text to act on, if the key was Enter; else NULL. */
static const char *take_key(Stepper *stepper, Event event)
{
    if (prompt_handle(&stepper->prompt, event))
        return NULL;
    if (event.key == KEY_ESCAPE || (event.key == KEY_RETURN && stepper->prompt.text.length == 0))
        stepper_enter(stepper, &stepping_mode);
    else if (event.key == KEY_RETURN)
        stepper->prompt.selected = true; /* if it is refused, typing starts afresh */
    const bool entered = event.key == KEY_RETURN && stepper->prompt.text.length > 0;
    return entered ? prompt_text(&stepper->prompt, &stepper->notice) : NULL;
}

static size_t operands_length(const Trace *trace)
{
    const char *arguments = text_string(&trace->arguments), *options = strstr(arguments, " --");
    return options ? (size_t)(options - arguments) : trace->arguments.length;
}

void edit_begin(Stepper *stepper)
{
    const Trace *trace = stepper_level(stepper)->trace;
    char *operands = mem_copy_string(text_string(&trace->arguments), operands_length(trace));
    prompt_offer(&stepper->prompt, operands);
    free(operands);
    stepper_enter(stepper, &edit_mode);
}

static void draw_edit(Stepper *stepper, Canvas *canvas)
{
    if (stepper->help.open) {
        help_draw_typing(&stepper->help, canvas, help_for_numbers);
        return;
    }
    const Trace *trace = stepper_level(stepper)->trace;
    const Command *command = trace->method->command;
    Text text = {0};
    Lines caption = {0};
    text_add_format(&text,
                    "Type %s, another command such as sieve 100, or a question such as 7^222 mod "
                    "11. Enter runs it, Esc keeps this trace. F1 help.",
                    command->operands);
    if (choices_are_open(&stepper->choices))
        choices_lines(&caption, &stepper->choices, screen_text_width(canvas),
                      screen_caption_room(canvas), canvas->ascii);
    else
        lines_add_text(&caption, text_string(&text), STYLE_PLAIN, screen_text_width(canvas),
                       canvas->ascii);
    text_truncate(&text, 0);
    text_add_format(&text, "%s%s", command->name,
                    text_string(&trace->arguments) + operands_length(trace));
    draw_prompt(stepper, canvas, text_string(&text), &caption);
    text_clear(&text);
}

static void run_typed(Stepper *stepper, const char *typed)
{
    Request request = {0};
    const Request usual =
        preferences_undo(stepper->scene.preferences, &stepper_level(stepper)->request);
    if (request_parse_line(&request, typed, &usual, &stepper->notice) &&
        stepper_run(stepper, &request, false))
        stepper_enter(stepper, &stepping_mode);
    choices_take(&stepper->choices, &stepper->notice);
    request_clear(&request);
}

/* A question that was nearly read is worth mending, so typing does not replace it. */
static void handle_edit(Stepper *stepper, Event event)
{
    if (help_takes(stepper, event))
        return;
    Text picked = {0};
    const bool chose = choices_handle(&stepper->choices, event, &picked);
    const char *typed = chose ? picked.bytes : take_key(stepper, event);
    if (typed)
        run_typed(stepper, typed);
    stepper->prompt.selected &= !choices_are_open(&stepper->choices);
    text_clear(&picked);
}

const Mode edit_mode = {.draw = draw_edit, .handle = handle_edit};

static void offer_file(Stepper *stepper, Text *stem)
{
    text_add_format(stem, ".%s", format_at(stepper->format)->extension);
    prompt_offer(&stepper->prompt, text_string(stem));
    text_clear(stem);
}

void export_begin(Stepper *stepper)
{
    Text command = {0}, stem = {0};
    trace_write_command(stepper_level(stepper)->trace, false, &command);
    for (const char *c = text_string(&command); *c && stem.length < LONGEST_FILE_STEM; c++) {
        if (is_letter(*c) || is_digit(*c))
            text_add_format(&stem, "%s%c",
                            stem.length && !is_letter(c[-1]) && !is_digit(c[-1]) ? "-" : "", *c);
    }
    offer_file(stepper, &stem);
    text_clear(&command);
    stepper_enter(stepper, &export_mode);
}

static void next_format(Stepper *stepper)
{
    const char *name = text_string(&stepper->prompt.text), *dot = strrchr(name, '.');
    Text stem = {0};
    text_add_bytes(&stem, name, dot && !strchr(dot, '/') ? (size_t)(dot - name) : strlen(name));
    stepper->format = (stepper->format + 1) % format_count();
    offer_file(stepper, &stem);
}

/* Two formats may share an extension; the one that was chosen with Tab then wins. */
static const Format *chosen_format(const Stepper *stepper, Problem *problem)
{
    const Format *named = format_for_path(text_string(&stepper->prompt.text), problem),
                 *offered = format_at(stepper->format);
    return named && strcmp(named->extension, offered->extension) == 0 ? offered : named;
}

static bool is_bare(const Stepper *stepper, const Format *format)
{
    return stepper->bare && format->holds == HOLDS_DOCUMENT;
}

static void draw_export(Stepper *stepper, Canvas *canvas)
{
    if (stepper->help.open) {
        help_draw_typing(&stepper->help, canvas,
                         "Type the name of a file: its ending chooses the format, and Tab goes "
                         "through them. Up or Down chooses between the full export and a bare one, "
                         "with only the tables and the answer. You are asked before a file is "
                         "overwritten.");
        return;
    }
    Problem ignored;
    const Format *chosen = chosen_format(stepper, &ignored);
    Lines caption = {0};
    Line line = {.ascii = canvas->ascii};
    for (size_t i = 0; i < format_count(); i++)
        line_add_format(&line, format_at(i) == chosen ? STYLE_CURRENT : STYLE_PLAIN,
                        format_at(i) == chosen ? "[%s] " : " %s  ", format_at(i)->name);
    lines_add_wrapped(&caption, &line, screen_text_width(canvas), 0);
    const char *summary = !chosen ? ignored.message
                          : is_bare(stepper, chosen)
                              ? "bare: only the tables and the answer, for a handout"
                              : chosen->summary;
    lines_add_text(&caption, summary, STYLE_PLAIN, screen_text_width(canvas), canvas->ascii);
    lines_add_text(&caption,
                   chosen && chosen->holds == HOLDS_DOCUMENT
                       ? "Tab: format. Up, Down: bare or full. Enter saves, Esc cancels. F1 help."
                       : "Tab: format. Enter saves, Esc cancels. F1 help.",
                   STYLE_FAINT, screen_text_width(canvas), canvas->ascii);
    draw_prompt(stepper, canvas, "export to", &caption);
    line_clear(&line);
}

/* There is no shell here to expand ~. */
static Text export_path(const Stepper *stepper)
{
    const char *typed = text_string(&stepper->prompt.text), *home = getenv("HOME");
    Text path = {0};
    if (home && starts_with(typed, "~/"))
        text_add_format(&path, "%s%s", home, typed + 1);
    else
        text_add_format(&path, "%s%s", strcmp(typed, "-") == 0 ? "./" : "", typed);
    return path;
}

static void save(Stepper *stepper)
{
    const Format *format = chosen_format(stepper, &stepper->notice);
    const ExportOptions options = {.watcher = stepper->scene.watcher};
    Text path = export_path(stepper);
    const bool saved =
        format &&
        export_trace(text_string(&path), format, stepper_level(stepper)->trace,
                     (Showing){.bare = is_bare(stepper, format)}, &options, &stepper->notice);
    if (saved)
        problem_set(&stepper->notice, PROBLEM_NONE, "Saved %.300s as %s%s.", text_string(&path),
                    is_bare(stepper, format) ? "bare " : "", format->name);
    stepper->prompt.selected = true;
    stepper_enter(stepper, saved ? &stepping_mode : &export_mode);
    text_clear(&path);
}

static void draw_overwrite(Stepper *stepper, Canvas *canvas)
{
    Lines caption = {0};
    Line footer = {.ascii = canvas->ascii};
    Text question = {0};
    text_add_format(&question, "%s exists already. Overwrite it?",
                    text_string(&stepper->prompt.text));
    lines_add_text(&caption, text_string(&question), STYLE_HEADING, screen_text_width(canvas),
                   canvas->ascii);
    footer_add(&footer, "y", "overwrite", screen_text_width(canvas));
    footer_add(&footer, "n", "choose another name", screen_text_width(canvas));
    stepper_draw(stepper, canvas,
                 (Screen){.view = stepper_view(stepper, NO_CELL), .footer = &footer}, &caption);
    line_clear(&footer);
    text_clear(&question);
}

static void handle_overwrite(Stepper *stepper, Event event)
{
    stepper->prompt.selected = true;
    if (!event.pasted && (event.key == 'y' || event.key == 'Y'))
        save(stepper);
    else
        stepper_enter(stepper, &export_mode);
}

static void handle_export(Stepper *stepper, Event event)
{
    static const Mode overwrite_mode = {.draw = draw_overwrite, .handle = handle_overwrite};
    if (help_takes(stepper, event))
        return;
    if (event.key == KEY_TAB && !event.pasted) {
        next_format(stepper);
    } else if (event.key == KEY_ARROW_UP || event.key == KEY_ARROW_DOWN) {
        stepper->bare = !stepper->bare;
    } else if (take_key(stepper, event)) {
        Text path = export_path(stepper);
        if (access(text_string(&path), F_OK) == 0)
            stepper_enter(stepper, &overwrite_mode);
        else
            save(stepper);
        text_clear(&path);
    }
}

const Mode export_mode = {.draw = draw_export, .handle = handle_export};
