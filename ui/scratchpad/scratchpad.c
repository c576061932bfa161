/* What the keys do, and when the text is marked.
 *
 * The whole text is marked each time, so never for a mere character: only when a line is entered or
 * left, and then after all the keys that are waiting. A long text waits for a pause as well. */
#include "scratchpad/scratchpad.h"

#include <string.h>

#include "support/bounds.h"

enum {
    SHORT_TEXT = 8000, /* bytes that are marked faster than a key is felt */
    PASTE_MILLISECONDS = 40,
    PAUSE_MILLISECONDS = 400
};

static size_t caret_line(const Scratchpad *pad)
{
    return editor_line_at(&pad->editor, pad->editor.caret);
}

static bool is_short(const Scratchpad *pad)
{
    return pad->editor.text.length + pad->arriving.length <= SHORT_TEXT;
}

/* Half a line would be called wrong, and might make those below it so: a draft is left out. */
static void mark(Scratchpad *pad)
{
    const Editor *editor = &pad->editor;
    const char *all = text_string(&editor->text);
    Text text = {0};
    if (pad->draft)
        text_add_bytes(&text, all, editor_line_start(editor, editor->caret));
    text_add(&text, pad->draft ? all + editor_line_end(editor, editor->caret) : all);
    marks_clear(&pad->marks);
    pad->marks = (Marks){0};
    pad->refusal = (Problem){0};
    if (marking_run(&pad->marks, text_string(&text), &pad->marking, &pad->refusal))
        pad->refusal = (Problem){0};
    pad->stale = false;
    pad->markings++;
    text_clear(&text);
}

/* A line that has been put right gets its tick without being left. */
static void try_draft(Scratchpad *pad)
{
    Marks tried = {0};
    const bool right =
        marking_run(&tried, text_string(&pad->editor.text), &pad->marking, &(Problem){0}) &&
        marks_bear_out(&tried, pad->draft, &pad->marks);
    pad->draft_tried = true;
    marks_clear(right ? &pad->marks : &tried);
    if (right) {
        pad->marks = tried;
        pad->refusal = (Problem){0};
        pad->draft = 0;
    }
}

static void end_draft(Scratchpad *pad)
{
    pad->stale |= pad->draft != 0;
    pad->draft = 0;
}

static void begin_draft(Scratchpad *pad)
{
    pad->draft = caret_line(pad);
    pad->draft_tried = false;
}

void pad_take_in(Scratchpad *pad)
{
    Text *arriving = &pad->arriving;
    if (!arriving->length)
        return;
    if (pad->editor.text.length + arriving->length >= LIMIT_FILE_BYTES) {
        problem_set(&pad->notice, PROBLEM_LIMIT,
                    "That was left out: it would take the pad past the limit of 16 MiB.");
    } else {
        const bool lines = strchr(arriving->bytes, '\n');
        editor_insert(&pad->editor, arriving->bytes, arriving->length);
        pad->stale |= lines;
        if (lines && (pad->pasting || arriving->bytes[arriving->length - 1] == '\n'))
            pad->draft = 0;
        else
            begin_draft(pad);
    }
    text_clear(arriving);
}

void pad_load(Scratchpad *pad, const char *text)
{
    editor_load(&pad->editor, text);
    pad->draft = 0;
    mark(pad);
}

/* Before a key that reads the marks. */
static void settle(Scratchpad *pad)
{
    end_draft(pad);
    if (pad->stale)
        mark(pad);
}

const MarkedLine *pad_marked_line(const Scratchpad *pad, size_t line, size_t start)
{
    if (line == pad->draft || line > pad->marks.lines.count)
        return NULL;
    const MarkedLine *marked = &pad->marks.lines.items[line - 1];
    const size_t length = editor_line_end(&pad->editor, start) - start;
    return strlen(marked->text) == length &&
                   memcmp(marked->text, text_string(&pad->editor.text) + start, length) == 0
               ? marked
               : NULL;
}

const Finding *pad_finding(const Scratchpad *pad)
{
    const size_t line = caret_line(pad);
    const Finding *here = NULL, *first = NULL;
    for (size_t i = 0; i < pad->marks.findings.count; i++) {
        const Finding *finding = &pad->marks.findings.items[i];
        if (finding->line == line && (!here || finding->kind < here->kind))
            here = finding;
        if (!first && finding->kind == FINDING_MISTAKE)
            first = finding;
    }
    return here && (here->kind != FINDING_FOLLOWS || !first) ? here : first;
}

static void open_trace(Scratchpad *pad)
{
    settle(pad);
    const Finding *finding = pad_finding(pad);
    finding = finding && finding->command ? finding : NULL;
    const char *command = finding ? finding->command : pad->marks.problem;
    if (!command) {
        problem_set(&pad->notice, PROBLEM_NONE,
                    "There is no problem to trace. Put the exercise on the first line, such as: "
                    "Find the inverse of 11 mod 26.");
        return;
    }
    /* The stepper shows every panel. */
    const char *panel = strstr(command, " --panel ");
    Text line = {0};
    text_add_bytes(&line, command, panel ? (size_t)(panel - command) : strlen(command));
    /* A finding points at a step, which only its own method has. */
    const Preferences *preferences = finding && finding->step ? NULL : pad->scene.preferences;
    Request request = {0};
    Trace *trace = request_parse_line(&request, text_string(&line), NULL, &pad->notice)
                       ? preferences_run(preferences, &request, pad->scene.watcher, &pad->notice)
                       : NULL;
    if (trace) {
        stepper_init(&pad->stepper, &request, trace, pad->seed++);
        stepper_go_to(&pad->stepper, finding ? finding->step : 1);
        text_truncate(&pad->errand, 0);
        text_add(&pad->errand, "Esc: back to your working");
        if (finding && finding->line)
            text_add_format(&pad->errand, ", where line %zu is %s", finding->line,
                            excerpt(pad->marks.lines.items[finding->line - 1].text).text);
        pad->stepper.context = pad->errand.bytes;
        pad->stepper.scene.preferences = pad->scene.preferences;
        pad->stepper.leaving = "return";
        pad->state = PAD_TRACING;
    }
    request_clear(&request);
    text_clear(&line);
}

static void next_fault(Scratchpad *pad)
{
    settle(pad);
    const size_t count = pad->marks.lines.count, from = MIN(caret_line(pad), count);
    for (size_t i = 0; i < count; i++) {
        if (pad->marks.lines.items[(from + i) % count].mark > LINE_FOLLOWS) {
            editor_go_to_line(&pad->editor, (from + i) % count + 1);
            return;
        }
    }
    problem_set(&pad->notice, PROBLEM_NONE, "No line is marked wrong or unread.");
}

static void show_help(Scratchpad *pad)
{
    pad->state = PAD_HELP;
    pad->page_top = 0;
}

static void show_report(Scratchpad *pad)
{
    settle(pad);
    pad->state = PAD_REPORT;
    pad->page_top = 0;
}

static const PadKey keys[] = {
    {{0}, "Enter", "start a new line, and mark the one before"},
    {{KEY_CONTROL('N')},
     "Ctrl-N",
     "go to the next line that is wrong or unread",
     "Ctrl-N",
     "mistake",
     next_fault},
    {{0}, "Ctrl-Z / Ctrl-Y", "undo / do again", "Ctrl-Z", "undo"},
    {{KEY_CONTROL('T'), KEY_F5},
     "Ctrl-T, F5",
     "open the trace, at the step that does the faulty line rightly",
     "Ctrl-T",
     "trace",
     open_trace},
    {{KEY_CONTROL('F')}, "Ctrl-F", "read the full report", .act = show_report},
    {{KEY_CONTROL('S'), KEY_F2}, "Ctrl-S, F2", "save", "Ctrl-S", "save", pad_save},
    {{KEY_CONTROL('O')}, "Ctrl-O", "save under another name", .act = pad_save_as},
    {{KEY_CONTROL('R')}, "Ctrl-R", "bring back work that was cut off unsaved", .act = pad_restore},
    {{0}, "Arrows, PageUp/Down", "move; Ctrl-Home and Ctrl-End go to the top and the bottom"},
    {{0}, "Home / End", "go to the start / end of the line; also Ctrl-A / Ctrl-E"},
    {{0}, "Ctrl-U / Ctrl-K", "erase to the start / end of the line; Ctrl-W erases a word"},
    {{KEY_CONTROL('G'), KEY_F1}, "Ctrl-G, F1", "help", "Ctrl-G", "help", show_help},
    {{KEY_ESCAPE, KEY_CONTROL('C'), KEY_CONTROL('D'), KEY_CONTROL('Q'), KEY_CONTROL('X')},
     "Esc, Ctrl-C, Ctrl-D",
     "leave, and print the report; asks first if there is unsaved work",
     "Esc",
     "leave",
     pad_leave},
};

size_t pad_key_count(void)
{
    return COUNT_OF(keys);
}

const PadKey *pad_key_at(size_t index)
{
    return &keys[index];
}

static void edit(Scratchpad *pad, uint32_t key)
{
    Editor *editor = &pad->editor;
    const size_t edits = editor->edits;
    if (!editor_handle(editor, key))
        return;
    if (editor->edits == edits) {
        if (pad->draft && caret_line(pad) != pad->draft)
            end_draft(pad);
    } else if (key == KEY_CONTROL('Z') || key == KEY_CONTROL('Y')) {
        pad->draft = 0;
        pad->stale = true;
    } else {
        const bool joined =
            strchr(text_string(&editor->changes.items[editor->done - 1].other), '\n');
        pad->draft = 0;
        pad->stale |= joined;
        /* Removing an empty line leaves its neighbour as it was entered. */
        if (!joined ||
            !pad_marked_line(pad, caret_line(pad), editor_line_start(editor, editor->caret)))
            begin_draft(pad);
    }
}

static bool is_text(uint32_t key)
{
    return key == KEY_TAB || key == KEY_RETURN ||
           (key >= ' ' && key != KEY_RUBOUT && key < KEY_ARROW_LEFT);
}

static void handle_editing(Scratchpad *pad, Event event)
{
    if (is_text(event.key)) {
        if (event.pasted != pad->pasting)
            pad_take_in(pad);
        pad->pasting = event.pasted;
        if (pad->arriving.length < LIMIT_FILE_BYTES)
            text_add_code(&pad->arriving, event.key);
        return;
    }
    if (event.pasted)
        return;
    pad_take_in(pad);
    pad->pasting = false;
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        for (size_t k = 0; k < MOST_PAD_KEYS && keys[i].keys[k]; k++) {
            if (keys[i].keys[k] == event.key) {
                keys[i].act(pad);
                return;
            }
        }
    }
    edit(pad, event.key);
}

static void handle_tracing(Scratchpad *pad, Event event)
{
    Stepper *stepper = &pad->stepper;
    const uint32_t key = event.pasted ? KEY_NONE : event.key;
    const bool back = key == KEY_CONTROL('C') || key == KEY_CONTROL('T') ||
                      (key == KEY_ESCAPE && stepper->mode == &stepping_mode &&
                       stepper->levels.count == 1 && !stepper->typed_step);
    stepper->scene.watcher = pad->scene.watcher;
    if (!back)
        stepper->scene.handle(&stepper->scene, event);
    if (back || stepper->scene.done) {
        stepper_clear(stepper);
        pad->state = PAD_EDITING;
    }
}

static void handle_pause(Scratchpad *pad)
{
    pad_take_in(pad);
    pad->pasting = false;
    if (pad->stale)
        mark(pad);
    else if (pad->draft && is_short(pad))
        try_draft(pad);
}

static void set_wait(Scratchpad *pad)
{
    const bool to_try = pad->draft && !pad->draft_tried && is_short(pad);
    pad->scene.wait = pad->state == PAD_TRACING                      ? pad->stepper.scene.wait
                      : pad->pasting                                 ? PASTE_MILLISECONDS
                      : pad->stale || pad->arriving.length || to_try ? PAUSE_MILLISECONDS
                                                                     : WAIT_FOR_EVER;
}

static void handle(Scene *scene, Event event)
{
    Scratchpad *pad = (Scratchpad *)scene;
    if (event.key != KEY_TICK) {
        pad->notice.kind = PROBLEM_NONE;
        pad->notice.message[0] = '\0';
    }
    if (event.pasted && (pad->state == PAD_HELP || pad->state == PAD_REPORT))
        pad->state = PAD_EDITING;
    if (pad->state == PAD_TRACING)
        handle_tracing(pad, event);
    else if (event.key == KEY_TICK)
        handle_pause(pad);
    else if (pad->state == PAD_HELP || pad->state == PAD_REPORT)
        pad_handle_page(pad, event);
    else if (pad->state == PAD_EDITING || !pad_handle_question(pad, event))
        handle_editing(pad, event);
    set_wait(pad);
}

/* A paste may come in several pieces with frames between them, and is held until it is whole. */
static void draw(Scene *scene, Canvas *canvas)
{
    Scratchpad *pad = (Scratchpad *)scene;
    if (!pad->pasting)
        pad_take_in(pad);
    if (pad->stale && is_short(pad))
        mark(pad);
    if (pad->state == PAD_TRACING)
        pad->stepper.scene.draw(&pad->stepper.scene, canvas);
    else if (pad->state == PAD_HELP || pad->state == PAD_REPORT)
        pad_draw_page(pad, canvas);
    else
        pad_draw(pad, canvas);
    set_wait(pad);
}

void scratchpad_init(Scratchpad *pad, const Marking *marking, const char *suggestion, uint64_t seed)
{
    *pad = (Scratchpad){
        .scene = {.draw = draw, .handle = handle, .rescue = pad_rescue, .wait = WAIT_FOR_EVER},
        .marking = *marking,
        .seed = seed};
    pad->marking.unfinished = true;
    text_add(&pad->file.wanted, suggestion ? suggestion : "working.txt");
    pad_load(pad, "");
}

void scratchpad_clear(Scratchpad *pad)
{
    if (pad->state == PAD_TRACING)
        stepper_clear(&pad->stepper);
    editor_clear(&pad->editor);
    marks_clear(&pad->marks);
    prompt_clear(&pad->file.prompt);
    Text *const texts[] = {&pad->arriving,     &pad->errand,      &pad->file.name,
                           &pad->file.saved,   &pad->file.wanted, &pad->file.offered,
                           &pad->file.restored};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        text_clear(texts[i]);
}
