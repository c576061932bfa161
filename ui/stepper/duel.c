#include "stepper/duel.h"

#include <inttypes.h>

#include "layout/caption.h"
#include "layout/prose.h"

enum { PACE_MILLISECONDS = 300, CAPTION_LINES = 4 };

static Level *level_of(const Duel *duel, size_t side)
{
    return stepper_level(&duel->sides[side]);
}

bool duel_is_at_start(const Duel *duel)
{
    return level_of(duel, 0)->step == 1 && level_of(duel, 1)->step == 1;
}

bool duel_is_finished(const Duel *duel)
{
    for (size_t side = 0; side < DUEL_SIDES; side++)
        if (level_of(duel, side)->step < level_of(duel, side)->trace->last_step)
            return false;
    return true;
}

/* Puts on a side the first method from `first` on, going round, that runs and is not the other's.
 */
static bool seat(Duel *duel, size_t side, size_t first)
{
    for (size_t tried = 0; tried < duel->contest->count; tried++) {
        const size_t rival = (first + tried) % duel->contest->count;
        if (rival == duel->rivals[!side])
            continue;
        Problem refusal;
        Request request = contest_request(duel->contest, rival);
        Trace *trace = request_run(&request, duel->scene.watcher, &refusal);
        if (trace) {
            stepper_clear(&duel->sides[side]);
            stepper_init(&duel->sides[side], &request, trace, 0);
            duel->sides[side].hide_pseudocode = true;
            duel->rivals[side] = rival;
            return true;
        }
        request_clear(&request);
    }
    return false;
}

/* The live counts come first, at a fixed height, so that the two sides can be read across. */
static void write_caption(Lines *caption, const View *view, int width)
{
    const Trace *trace = view->trace;
    Line line = {.ascii = view->ascii};
    line_add_format(lines_add(caption, view->ascii), STYLE_CURRENT, "bit operations %" PRIu64,
                    trace_bit_cost(trace, view->step));
    for (unsigned counter = 0; counter < method_counter_count(trace->method); counter++)
        line_add_format(&line, STYLE_PLAIN, "%s%s\u00A0%" PRIu64, counter ? ", " : "",
                        trace->method->counters[counter].name,
                        trace_count(trace, view->step, counter));
    lines_add_wrapped(caption, &line, width, 0);
    line_clear(&line);
    View brief = *view;
    brief.longest = CAPTION_NUMBER_WIDTH;
    (view_is_finished(view) ? caption_answer : caption_step)(caption, &brief, width);
    if (caption->count > CAPTION_LINES + 1)
        line_shorten(&caption->items[CAPTION_LINES],
                     line_width(&caption->items[CAPTION_LINES]) - 1);
    lines_truncate(caption, CAPTION_LINES + 1);
    while (caption->count <= CAPTION_LINES)
        lines_add(caption, view->ascii);
}

/* Each side is a whole stepper's screen, less its last line. */
static void draw_side(Duel *duel, size_t side, Canvas *canvas, int x, int width)
{
    Stepper *stepper = &duel->sides[side];
    Canvas half = {.ascii = stepper->ascii = canvas->ascii};
    Lines caption = {0};
    canvas_reset(&half, MAX(width, 1), canvas->height);
    const View view = stepper_view(stepper, NO_CELL);
    write_caption(&caption, &view, screen_text_width(&half));
    stepper_draw(
        stepper, &half,
        (Screen){.view = view, .footer = &(Line){.ascii = canvas->ascii}, .is_inset = true},
        &caption);
    for (int y = 0; y + 1 < canvas->height; y++) {
        if (side)
            canvas_put_text(canvas, x - 1, y, "│", STYLE_FAINT);
        canvas_put(canvas, x, y, &half.rows.items[y]);
    }
    lines_clear(&half.rows);
}

static void draw(Scene *scene, Canvas *canvas)
{
    Duel *duel = (Duel *)scene;
    const int half = (canvas->width - 1) / 2, width = screen_text_width(canvas);
    Lines lines = {0};
    if (duel->shows_summary)
        prose_lines(&lines, duel->summary, 0, duel->summary->parts.count, width, canvas->ascii);
    for (size_t y = 0; y < lines.count; y++)
        canvas_put(canvas, SCREEN_MARGIN, (int)y, &lines.items[y]);
    lines_clear(&lines);
    for (size_t side = 0; side < DUEL_SIDES && !duel->shows_summary; side++)
        draw_side(duel, side, canvas, side ? half + 1 : 0, side ? canvas->width - half - 1 : half);

    Line footer = {.ascii = canvas->ascii};
    footer_add(&footer, "q", duel->leaving ? duel->leaving : "quit", width);
    footer_add(&footer, "→ ←", "step", width);
    footer_add(&footer, "< >", "scroll", width);
    footer_add(&footer, "space", duel->playing ? "pause" : "play", width);
    if (duel->summary)
        footer_add(&footer, "Tab", duel->shows_summary ? "panes" : "totals", width);
    if (duel->contest->count > DUEL_SIDES)
        footer_add(&footer, "M m", "method", width);
    canvas_put(canvas, SCREEN_MARGIN, canvas->height - 1, &footer);
    line_clear(&footer);
}

static bool is_movement(uint32_t key)
{
    return (key >= KEY_ARROW_LEFT && key <= KEY_LAST) ||
           (key < KEY_RUBOUT && is_one_of((char)key, "hjklgG0123456789[]<>"));
}

/* Both sides take each movement as a stepper would. Going back, one that finished early waits
 * until the other has come back to it. */
static void move(Duel *duel, uint32_t key)
{
    const bool back = key == KEY_ARROW_LEFT || key == KEY_PAGE_UP || key == 'h';
    const StepNumber furthest = MAX(level_of(duel, 0)->step, level_of(duel, 1)->step);
    for (size_t side = 0; side < DUEL_SIDES; side++) {
        const Level *level = level_of(duel, side);
        if (!back || level->step == furthest || level->step < level->trace->last_step)
            duel->sides[side].scene.handle(&duel->sides[side].scene, (Event){.key = key});
    }
}

static void handle(Scene *scene, Event event)
{
    Duel *duel = (Duel *)scene;
    const uint32_t key = event.pasted ? KEY_NONE : event.key;
    const bool was_playing = duel->playing;
    duel->playing = key == KEY_TICK ? was_playing : (key == ' ' || key == KEY_F5) && !was_playing;
    duel->shows_summary = key == KEY_TAB && duel->summary && !duel->shows_summary;
    if (key == 'm' || key == 'M') {
        seat(duel, key == 'm', duel->rivals[key == 'm'] + 1);
        move(duel, 'g');
    } else if (duel->playing) {
        move(duel, key == KEY_TICK ? 'l' : duel_is_finished(duel) ? 'g' : KEY_NONE);
        duel->playing = !duel_is_finished(duel);
    } else if (is_movement(key)) {
        move(duel, key);
    }
    scene->done = key == 'q';
    scene->wait = duel->playing ? PACE_MILLISECONDS : WAIT_FOR_EVER;
}

bool duel_init(Duel *duel, const Contest *contest)
{
    *duel = (Duel){.scene = {.draw = draw, .handle = handle, .wait = WAIT_FOR_EVER},
                   .contest = contest,
                   .rivals = {SIZE_MAX, SIZE_MAX}};
    if (seat(duel, 0, 0) && seat(duel, 1, duel->rivals[0] + 1))
        return true;
    duel_clear(duel);
    return false;
}

void duel_clear(Duel *duel)
{
    for (size_t side = 0; side < DUEL_SIDES; side++)
        stepper_clear(&duel->sides[side]);
}
