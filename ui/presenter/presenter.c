#include "presenter/presenter.h"

#include <stdlib.h>
#include <string.h>

#include "layout/prose.h"
#include "presenter/cue.h"
#include "stepper/bindings.h"

enum {
    TEXT_MARGIN = 3,
    WIDEST_TEXT = 90,
    TEXT_CHROME = 4,
    LONGEST_CUE = 28,
    LEAST_HEIGHT_FOR_CUES = 24,
    PAST_THE_END = 1 << 30
};

static const Part *part_of(const Presenter *presenter, size_t stop)
{
    return &presenter->document->parts.items[presenter->stops.items[stop].first];
}

static bool is_trace(const Presenter *presenter, size_t stop)
{
    return stop < presenter->stops.count && part_of(presenter, stop)->kind == PART_TRACE;
}

/* A heading starts a page, unless it follows straight on from another heading. */
static void find_stops(Presenter *presenter)
{
    const Part *parts = presenter->document->parts.items;
    for (size_t i = 0; i < presenter->document->parts.count; i++) {
        if (parts[i].pair)
            VECTOR_PUSH(presenter->stops,
                        (Stop){.first = i, .end = i + 1, .is_side_by_side = true});
        const bool starts = i == 0 || parts[i].pair || parts[i].kind == PART_PLOT ||
                            parts[i].kind == PART_TRACE || parts[i - 1].kind == PART_TRACE ||
                            (parts[i].kind == PART_HEADING && parts[i - 1].kind != PART_HEADING);
        if (starts)
            VECTOR_PUSH(presenter->stops, (Stop){.first = i});
        presenter->stops.items[presenter->stops.count - 1].end = i + 1;
    }
}

static StepNumber opening_step(const Part *part)
{
    return part->start ? part->start : part->showing.step;
}

/* The stepper gets a trace of its own, since the room may ask for other numbers. */
static void open_trace(Presenter *presenter, const Part *part, bool at_end)
{
    Request request = {0};
    Problem problem = {0};
    Trace *trace = request_from_trace(&request, part->trace, &problem)
                       ? request_run(&request, NULL, &problem)
                       : NULL;
    presenter->stepping = trace != NULL;
    if (trace) {
        stepper_init(&presenter->stepper, &request, trace, presenter->seed++);
        stepper_go_to(&presenter->stepper, at_end ? trace->last_step : opening_step(part));
        presenter->stepper.context = text_string(&presenter->place);
        presenter->stepper.leaving = presenter->leaving;
        if (part->is_practice)
            practice_begin(&presenter->stepper, opening_step(part));
    }
    request_clear(&request);
}

/* If only one of the methods runs, the stop is just a page with the comparison's title. */
static void open_side_by_side(Presenter *presenter, const Part *part, bool at_end)
{
    Words words = {0};
    Problem problem;
    words_split(&words, part->pair);
    presenter->comparing = method_set_parse(&presenter->methods, &words, &problem) &&
                           side_by_side_init(&presenter->pair, &presenter->methods);
    presenter->pair.leaving = presenter->leaving;
    if (presenter->comparing && at_end)
        presenter->pair.scene.handle(&presenter->pair.scene, (Event){.key = KEY_LAST});
    words_clear(&words);
}

static void close_stop(Presenter *presenter)
{
    if (presenter->stepping)
        stepper_clear(&presenter->stepper);
    if (presenter->comparing)
        side_by_side_clear(&presenter->pair);
    method_set_clear(&presenter->methods);
    presenter->stepping = presenter->comparing = false;
}

static void go_to(Presenter *presenter, size_t stop, bool at_end)
{
    if (stop >= presenter->stops.count)
        return;
    close_stop(presenter);
    presenter->at = stop;
    presenter->top = at_end ? PAST_THE_END : 0;
    text_truncate(&presenter->place, 0);
    text_add_format(&presenter->place, "page %zu/%zu, %s for the next", stop + 1,
                    presenter->stops.count, part_of(presenter, stop)->is_practice ? "PgDn" : "n");
    if (is_trace(presenter, stop))
        open_trace(presenter, part_of(presenter, stop), at_end);
    else if (presenter->stops.items[stop].is_side_by_side)
        open_side_by_side(presenter, part_of(presenter, stop), at_end);
}

/* Where the screenful after the one at `top` starts: after a paragraph if one ends low enough. */
static size_t next_screenful(const Lines *lines, size_t top, size_t room)
{
    if (top + room >= lines->count)
        return 0;
    for (size_t end = top + room; end > top + room / 2; end--)
        if (line_width(&lines->items[end]) == 0)
            return end + 1 < lines->count ? end + 1 : 0;
    return top + room;
}

/* Settles on the screenful that holds `top`, and returns its end. */
static size_t lay_out_page(Presenter *presenter, Lines *lines)
{
    const Stop *stop = &presenter->stops.items[presenter->at];
    prose_page_lines(lines, presenter->document, stop->first, stop->end, presenter->width,
                     (int)presenter->room, presenter->ascii);
    size_t top = 0, next = next_screenful(lines, 0, presenter->room);
    presenter->screenful = 1;
    for (; next && next <= presenter->top; next = next_screenful(lines, top, presenter->room)) {
        top = next;
        presenter->screenful++;
    }
    presenter->screenfuls = presenter->screenful;
    for (size_t later = next; later; later = next_screenful(lines, later, presenter->room))
        presenter->screenfuls++;
    presenter->top = top;
    presenter->next_top = next;
    return next ? next : lines->count;
}

/* Numbers from the room go into this page's next trace, or failing that the nearest there is. */
static void take_numbers(Scene *scene, uint32_t key)
{
    (void)key;
    Presenter *presenter = (Presenter *)scene;
    for (size_t distance = 1; distance < presenter->stops.count; distance++) {
        const size_t stop = is_trace(presenter, presenter->at + distance)
                                ? presenter->at + distance
                                : presenter->at - distance;
        if (is_trace(presenter, stop)) {
            go_to(presenter, stop, false);
            edit_begin(&presenter->stepper);
            return;
        }
    }
}

static bool is_forward(uint32_t key)
{
    return key == KEY_PAGE_DOWN || key == KEY_ARROW_RIGHT || key == 'l';
}

static bool is_backward(uint32_t key)
{
    return key == KEY_PAGE_UP || key == KEY_ARROW_LEFT || key == 'h';
}

static void go_on(Scene *scene, uint32_t key)
{
    (void)key;
    Presenter *presenter = (Presenter *)scene;
    if (presenter->next_top)
        presenter->top = presenter->next_top;
    else
        go_to(presenter, presenter->at + 1, false);
}

static void go_back(Scene *scene, uint32_t key)
{
    (void)key;
    Presenter *presenter = (Presenter *)scene;
    if (presenter->top > 0)
        presenter->top--;
    else
        go_to(presenter, presenter->at - 1, true);
}

static void skip(Scene *scene, uint32_t key)
{
    Presenter *presenter = (Presenter *)scene;
    go_to(presenter, key == 'n' ? presenter->at + 1 : presenter->at - 1, false);
}

static void go_to_an_end(Scene *scene, uint32_t key)
{
    Presenter *presenter = (Presenter *)scene;
    go_to(presenter, key == KEY_FIRST || key == 'g' ? 0 : presenter->stops.count - 1, false);
}

static void cover_or_quit(Scene *scene, uint32_t key)
{
    Presenter *presenter = (Presenter *)scene;
    presenter->blanked = key == '.';
    presenter->help.open = key == '?' || key == KEY_F1;
    scene->done = key == 'q';
}

static bool has_pages(const Scene *scene)
{
    return ((const Presenter *)scene)->stops.count > 1;
}

static bool has_traces(const Scene *scene)
{
    return ((const Presenter *)scene)->document->owned.count > 0;
}

static const Binding page_bindings[] = {
    {{KEY_PAGE_DOWN, KEY_ARROW_RIGHT, KEY_ARROW_DOWN, KEY_RETURN, ' ', 'l', 'j'},
     "PageDown, Right",
     "go on: through the text, and step by step through each trace",
     go_on,
     "PgDn",
     "next"},
    {{KEY_PAGE_UP, KEY_ARROW_LEFT, KEY_ARROW_UP, 'h', 'k'},
     "PageUp, Left",
     "go back",
     go_back,
     "PgUp",
     "back"},
    {{'n', 'b'},
     "n / b",
     "skip to the next / previous page, from within a trace too",
     skip,
     "n/b",
     "skip",
     has_pages},
    {{KEY_FIRST, 'g', KEY_LAST, 'G'}, "Home, g / End, G", "first / last page", go_to_an_end},
    {{'e'},
     "e",
     "type new numbers for the nearest trace",
     take_numbers,
     "e",
     "numbers",
     has_traces},
    {{'.'}, ".", "blank the screen, until the next key", cover_or_quit},
    {{'?', KEY_F1},
     "?",
     "help; in a trace, with the keys of the trace",
     cover_or_quit,
     "?",
     "help"},
    {{'q'}, "q", "leave the lesson", cover_or_quit, "q", "quit"},
};

static void handle_page(Presenter *presenter, Event event)
{
    Lines lines = {0};
    lay_out_page(presenter, &lines);
    lines_clear(&lines);
    if (presenter->blanked) {
        presenter->blanked = false;
        presenter->scene.done = event.key == 'q';
    } else if (!cover_handle(&presenter->help, event)) {
        bindings_handle(BINDINGS_OF(page_bindings), &presenter->scene, event);
    }
}

/* The first key says what comes next. */
static void draw_footer(const Presenter *presenter, Canvas *canvas)
{
    Binding shown[COUNT_OF(page_bindings)];
    memcpy(shown, page_bindings, sizeof shown);
    Text cue = {0};
    if (is_trace(presenter, presenter->at + 1))
        trace_write_command(part_of(presenter, presenter->at + 1)->trace, true, &cue);
    if (presenter->next_top)
        shown[0].footer_does = "more";
    else if (presenter->at + 1 == presenter->stops.count)
        shown[0] = (Binding){.footer_key = "The end.", .footer_does = ""};
    else if (cue.length && cue.length < LONGEST_CUE)
        shown[0].footer_does = cue.bytes;
    bindings_draw_footer(BINDINGS_OF(shown), &presenter->scene, canvas, presenter->leaving);
    text_clear(&cue);
}

static void draw_help(Presenter *presenter, Canvas *canvas)
{
    Lines lines = {0};
    bindings_describe(BINDINGS_OF(page_bindings), &presenter->scene, &lines, canvas);
    cover_draw(&presenter->help, canvas, "Help", "lesson", &lines, "back to the lesson");
}

static void draw_page(Presenter *presenter, Canvas *canvas)
{
    const int margin = canvas->width > 10 * TEXT_MARGIN ? TEXT_MARGIN : 0;
    presenter->width = MAX(MIN(canvas->width - 2 * margin, WIDEST_TEXT), 1);
    presenter->room = (size_t)MAX(canvas->height - TEXT_CHROME, 1);
    presenter->ascii = canvas->ascii;
    Lines lines = {0};
    const size_t end = lay_out_page(presenter, &lines);
    Text text = {0};
    text_add_format(&text, "page %zu/%zu", presenter->at + 1, presenter->stops.count);
    if (presenter->screenfuls > 1)
        text_add_format(&text, ", part %zu/%zu", presenter->screenful, presenter->screenfuls);
    screen_draw_title(canvas, presenter->document->title ? presenter->document->title : "Lesson",
                      text_string(&text));
    screen_draw_rule(canvas, 1);
    for (size_t at = presenter->top; at < end; at++)
        canvas_put(canvas, (canvas->width - presenter->width) / 2, 2 + (int)(at - presenter->top),
                   &lines.items[at]);
    screen_draw_rule(canvas, canvas->height - 2);
    draw_footer(presenter, canvas);
    lines_clear(&lines);
    text_clear(&text);
}

/* A cue is about the lesson's own numbers and method, and has no place on a page of help. */
static bool shows_own_trace(Presenter *presenter)
{
    if (presenter->comparing)
        return !presenter->pair.help.open;
    const Trace *own = part_of(presenter, presenter->at)->trace,
                *shown = stepper_level(&presenter->stepper)->trace;
    return presenter->stepper.levels.count == 1 && presenter->stepper.mode == &stepping_mode &&
           shown->method == own->method &&
           strcmp(text_string(&shown->arguments), text_string(&own->arguments)) == 0;
}

static bool is_at_opening(Presenter *presenter)
{
    return presenter->comparing ? side_by_side_is_at_start(&presenter->pair)
                                : stepper_level(&presenter->stepper)->step ==
                                      MAX(opening_step(part_of(presenter, presenter->at)), 1);
}

/* On a small screen the cue gives its lines back to the trace after the first step. */
static void draw_trace(Presenter *presenter, Canvas *canvas)
{
    Lines cue = {0};
    if (shows_own_trace(presenter) &&
        (canvas->height >= LEAST_HEIGHT_FOR_CUES || is_at_opening(presenter)))
        cue_lines(&cue, presenter->document, presenter->stops.items[presenter->at].first, canvas);
    presenter->cue_height = (int)cue.count;
    cue_draw_with(presenter->stepping ? &presenter->stepper.scene : &presenter->pair.scene, &cue,
                  canvas);
    lines_clear(&cue);
}

static void draw(Scene *scene, Canvas *canvas)
{
    Presenter *presenter = (Presenter *)scene;
    if (presenter->stepping || presenter->comparing)
        draw_trace(presenter, canvas);
    else if (presenter->help.open)
        draw_help(presenter, canvas);
    else if (!presenter->blanked)
        draw_page(presenter, canvas);
}

/* In practice n and b still skip, unless they could be digits of the answer. */
static bool passes_to_lesson(const Stepper *stepper, Event event)
{
    const bool skips = stepper->mode == &practice_mode && (event.key == 'n' || event.key == 'b') &&
                       stepper->prompt.text.length == 0 &&
                       quiz_base(&stepper->practice.quiz) <= DECIMAL;
    return !event.pasted && (stepper->mode == &stepping_mode || skips);
}

/* Stepping past either end leaves the trace: for the one above it, or for the lesson. */
static void handle_trace(Presenter *presenter, Event event)
{
    Stepper *stepper = &presenter->stepper;
    const Level *level = stepper_level(stepper);
    const uint32_t key = passes_to_lesson(stepper, event) ? event.key : KEY_NONE;
    const StepNumber first =
        stepper->levels.count == 1 ? opening_step(part_of(presenter, presenter->at)) : 0;
    const bool off_end = is_forward(key) && level->step == level->trace->last_step;
    const bool off_start =
        is_backward(key) && (level->step == 1 || (key == KEY_PAGE_UP && level->step == first));
    if (stepper->mode == &practice_mode && !event.pasted &&
        (event.key == KEY_PAGE_DOWN || event.key == KEY_PAGE_UP)) {
        go_to(presenter, event.key == KEY_PAGE_DOWN ? presenter->at + 1 : presenter->at - 1,
              event.key == KEY_PAGE_UP);
    } else if ((off_end || off_start) && stepper->levels.count > 1) {
        stepper_close_level(stepper);
    } else if (off_end || key == 'n') {
        go_to(presenter, presenter->at + 1, false);
    } else if (off_start || key == 'b') {
        go_to(presenter, presenter->at - 1, off_start);
    } else {
        stepper->scene.watcher = presenter->scene.watcher;
        stepper->scene.preferences = presenter->scene.preferences;
        stepper->scene.handle(&stepper->scene, event);
        presenter->scene.done = stepper->scene.done;
    }
}

static void handle_side_by_side(Presenter *presenter, Event event)
{
    SideBySide *pair = &presenter->pair;
    const uint32_t key = event.pasted || pair->help.open ? KEY_NONE : event.key;
    const bool off_start = is_backward(key) && side_by_side_is_at_start(pair);
    if ((is_forward(key) && side_by_side_is_finished(pair)) || key == 'n') {
        go_to(presenter, presenter->at + 1, false);
    } else if (off_start || key == 'b') {
        go_to(presenter, presenter->at - 1, off_start);
    } else {
        pair->scene.handle(&pair->scene, event);
        presenter->scene.done = pair->scene.done;
    }
}

static void handle(Scene *scene, Event event)
{
    Presenter *presenter = (Presenter *)scene;
    if (event.key == KEY_CLICK && event.y >= CUE_ROW)
        event.y -= presenter->cue_height;
    if (presenter->stepping)
        handle_trace(presenter, event);
    else if (presenter->comparing)
        handle_side_by_side(presenter, event);
    else if (!event.pasted)
        handle_page(presenter, event);
    scene->wait = presenter->stepping    ? presenter->stepper.scene.wait
                  : presenter->comparing ? presenter->pair.scene.wait
                                         : WAIT_FOR_EVER;
}

void presenter_init(Presenter *presenter, const Document *document, const char *leaving,
                    uint64_t seed)
{
    *presenter = (Presenter){.scene = {.draw = draw, .handle = handle, .wait = WAIT_FOR_EVER},
                             .document = document,
                             .seed = seed,
                             .leaving = leaving,
                             .room = 1,
                             .width = WIDEST_TEXT};
    find_stops(presenter);
    go_to(presenter, 0, false);
}

void presenter_clear(Presenter *presenter)
{
    close_stop(presenter);
    free(presenter->stops.items);
    text_clear(&presenter->place);
}
