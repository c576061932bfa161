#include "menu/menu.h"

#include <stdlib.h>
#include <string.h>

#include "reader/vocabulary.h"
#include "stepper/bindings.h"

enum { PAGE_OF_ENTRIES = 10 };

static const char scratchpad_page[] =
    "# Find my mistake\n\n"
    "A scratchpad: type or paste an exercise and your own working. Each line is marked as you "
    "enter it, and the first false step is explained.\n\n"
    "From the shell, it is `numtrace check`.\n";

const MenuEntry *menu_chosen(const Menu *menu)
{
    return menu->matches.count ? &menu->entries.items[menu->matches.items[menu->chosen]] : NULL;
}

/* In lower-case ASCII, so that "schonhage" and "miller-rabin" find the names as they are spelt;
 * and with s for z, so that "factorize" does too. */
static Text searchable(const char *text)
{
    Line line = {.ascii = true};
    Text plain = {0};
    line_add(&line, text, STYLE_PLAIN);
    line_write(&line, &plain);
    line_clear(&line);
    for (size_t i = 0; i < plain.length; i++)
        plain.bytes[i] = (char)(to_lower(plain.bytes[i]) == 'z' ? 's' : to_lower(plain.bytes[i]));
    return plain;
}

/* A number after a word makes it a question, which is no search. */
static bool passes(const MenuEntry *entry, const Words *wanted)
{
    const Method *method = entry->method;
    Text names = {0};
    if (method) {
        const Command *command = method->command;
        text_add_format(&names, "%s %s %s %s %s", command->name, method->name, method->title,
                        command->topic, command->summary);
        for (size_t k = 0; k < MAX_ALIASES && method->aliases[k]; k++)
            text_add_format(&names, " %s", method->aliases[k]);
        const char *const spoken[] = {command->asking->names, method->names, method->words};
        for (size_t k = 0; k < COUNT_OF(spoken); k++)
            text_add_format(&names, " %s", spoken[k] ? spoken[k] : "");
    } else if (entry->is_scratchpad) {
        text_add(&names, "check scratchpad: find my mistake, mark my own working");
    } else {
        text_add_format(&names, "lessons %s %s", entry->lesson.name, entry->lesson.title);
    }
    Text all = searchable(text_string(&names));
    bool found = true;
    for (size_t i = 0; i < wanted->count; i++)
        found &=
            strstr(text_string(&all), wanted->items[i]) && !(i > 0 && is_digit(*wanted->items[i]));
    text_clear(&all);
    text_clear(&names);
    return found;
}

static void choose(Menu *menu, size_t match)
{
    menu->chosen = menu->matches.count ? MIN(match, menu->matches.count - 1) : 0;
    document_clear(&menu->preview);
    const MenuEntry *entry = menu_chosen(menu);
    if (entry && !entry->method) {
        lesson_parse(&menu->preview, entry->lesson.text, entry->lesson.name, &menu->notice);
    } else if (entry) {
        Text line = {0};
        text_add_format(&line, "%s -m %s", entry->method->command->name, entry->method->name);
        lesson_add_command(&menu->preview, text_string(&line), &menu->notice);
        text_clear(&line);
    }
}

/* The match that has the preferred method in place of this one's, if that is a default. */
static size_t preferred_match(const Menu *menu, size_t match, const char *filter)
{
    const Method *method =
        match < menu->matches.count ? menu->entries.items[menu->matches.items[match]].method : NULL;
    if (!method || method != registry_default(method->command) || method_is_called(method, filter))
        return match;
    method = preferences_method(menu->scene.preferences, method->command);
    for (size_t i = 0; i < menu->matches.count; i++)
        if (menu->entries.items[menu->matches.items[i]].method == method)
            return i;
    return match;
}

/* A filter that is a command's name or an alias starts on that method. */
static void apply_filter(Menu *menu)
{
    Text filter = searchable(text_string(&menu->filter.text));
    Words wanted = {0};
    words_split(&wanted, text_string(&filter));
    const Method *named = registry_find(text_string(&filter));
    size_t start = wanted.count == 0; /* the first method, below the scratchpad */
    menu->matches.count = 0;
    for (size_t i = 0; i < menu->entries.count; i++) {
        if (!passes(&menu->entries.items[i], &wanted))
            continue;
        if (named && menu->entries.items[i].method == named)
            start = menu->matches.count;
        VECTOR_PUSH(menu->matches, i);
    }
    choose(menu, preferred_match(menu, start, text_string(&filter)));
    words_clear(&wanted);
    text_clear(&filter);
}

/* With no method, the text must be a whole command or a question. It may be NULL. */
static void start_stepping(Menu *menu, const char *typed, const Method *method)
{
    Request request = {0};
    const bool parsed =
        typed &&
        request_parse_line(&request, typed,
                           method ? &(Request){.method = method, .method_named = true} : NULL,
                           &menu->notice);
    Trace *trace = parsed ? preferences_run(menu->scene.preferences, &request, menu->scene.watcher,
                                            &menu->notice)
                          : NULL;
    if (trace) {
        stepper_init(&menu->stepper, &request, trace, menu->seed++);
        menu->stepper.leaving = "menu";
        menu->state = MENU_STEPPING;
    }
    choices_take(&menu->choices, &menu->notice);
    request_clear(&request);
}

static void open_chosen(Menu *menu)
{
    const MenuEntry *entry = menu_chosen(menu);
    if (word_is_among(text_string(&menu->filter.text), " quit exit ")) {
        menu->scene.done = true;
    } else if (!entry) {
        start_stepping(menu, prompt_text(&menu->filter, &menu->notice), NULL);
    } else if (entry->is_scratchpad) {
        menu->scene.done = menu->wants_scratchpad = true;
    } else if (entry->method) {
        prompt_offer(&menu->form, method_example(entry->method));
        menu->state = MENU_FORM;
    } else if (menu->preview.parts.count) {
        presenter_init(&menu->presenter, &menu->preview, "menu", menu->seed++);
        menu->state = MENU_PRESENTING;
    }
}

static void press_move(Scene *scene, uint32_t key)
{
    Menu *menu = (Menu *)scene;
    const size_t move = key == KEY_PAGE_UP || key == KEY_PAGE_DOWN ? PAGE_OF_ENTRIES : 1;
    if (key == KEY_FIRST || key == KEY_LAST)
        choose(menu, key == KEY_FIRST ? 0 : SIZE_MAX);
    else if (key == KEY_ARROW_DOWN || key == KEY_SHIFT_DOWN || key == KEY_PAGE_DOWN)
        choose(menu, menu->chosen + move);
    else
        choose(menu, menu->chosen - MIN(menu->chosen, move));
}

static void press_filter(Scene *scene, uint32_t key)
{
    Menu *menu = (Menu *)scene;
    prompt_offer(&menu->filter, key == KEY_TAB && menu->filter.text.length == 0 ? "lessons" : "");
    apply_filter(menu);
}

static void press_enter(Scene *scene, uint32_t key)
{
    (void)key;
    open_chosen((Menu *)scene);
}

static void press_help_or_quit(Scene *scene, uint32_t key)
{
    scene->done = key == KEY_CONTROL('D');
    ((Menu *)scene)->help.open = !scene->done;
}

/* A question may end in a question mark, but none starts with one. */
static bool nothing_is_typed(const Scene *scene)
{
    return ((const Menu *)scene)->filter.text.length == 0;
}

static const Binding bindings[] = {
    {{KEY_ARROW_UP, KEY_SHIFT_UP, KEY_ARROW_DOWN, KEY_SHIFT_DOWN},
     "Up / Down",
     "choose a method or a lesson",
     press_move},
    {{KEY_PAGE_UP, KEY_PAGE_DOWN}, "PageUp / PageDown", "move faster", press_move},
    {{KEY_FIRST, KEY_LAST}, "Home / End", "first / last entry", press_move},
    {{KEY_RETURN}, "Enter", "open what is chosen, or run what is typed", press_enter},
    {{KEY_TAB, KEY_ESCAPE}, "Tab / Esc", "show only the lessons / everything", press_filter},
    {{'?'}, "?", "help, while nothing is typed", press_help_or_quit, .applies = nothing_is_typed},
    {{KEY_F1}, "F1", "help", press_help_or_quit},
    {{KEY_CONTROL('D')}, "Ctrl-D", "quit", press_help_or_quit},
};

static void draw_help(Menu *menu, Canvas *canvas)
{
    Lines lines = {0};
    bindings_describe(BINDINGS_OF(bindings), &menu->scene, &lines, canvas);
    lines_add(&lines, canvas->ascii);
    lines_add_text(&lines,
                   "Type a word to find it in the list, a question such as 7^222 mod 11, or a "
                   "command such as egcd 240 46.",
                   STYLE_PLAIN, screen_text_width(canvas), canvas->ascii);
    cover_draw(&menu->help, canvas, "Help", "menu", &lines, "back to the menu");
}

static void handle_choosing(Menu *menu, Event event)
{
    if (!bindings_handle(BINDINGS_OF(bindings), &menu->scene, event) &&
        prompt_handle(&menu->filter, event) &&
        (menu->filter.text.length < LONGEST_LESSON_TITLE || menu->matches.count))
        apply_filter(menu);
}

static void handle_form(Menu *menu, Event event)
{
    menu->help.open = prompt_asks_help(&menu->form, event);
    if (menu->help.open || prompt_handle(&menu->form, event))
        return;
    if (event.key == KEY_ESCAPE) {
        menu->state = MENU_CHOOSING;
    } else if (event.key == KEY_RETURN) {
        start_stepping(menu, prompt_text(&menu->form, &menu->notice), menu_chosen(menu)->method);
        menu->form.selected = !choices_are_open(&menu->choices);
    }
}

static bool handle_choices(Menu *menu, Event event)
{
    Text picked = {0};
    const bool used = choices_handle(&menu->choices, event, &picked);
    if (picked.length)
        start_stepping(menu, picked.bytes, NULL);
    text_clear(&picked);
    return used;
}

/* The stepper or the presenter, while one of them has the screen. */
static Scene *guest(Menu *menu)
{
    return menu->state == MENU_STEPPING     ? &menu->stepper.scene
           : menu->state == MENU_PRESENTING ? &menu->presenter.scene
                                            : NULL;
}

static void dismiss_guest(Menu *menu)
{
    if (menu->state == MENU_STEPPING)
        stepper_clear(&menu->stepper);
    if (menu->state == MENU_PRESENTING)
        presenter_clear(&menu->presenter);
    menu->state = MENU_CHOOSING;
}

static void handle(Scene *scene, Event event)
{
    Menu *menu = (Menu *)scene;
    Scene *inner = guest(menu);
    menu->notice = (Problem){0};
    if (inner) {
        inner->watcher = scene->watcher;
        inner->preferences = scene->preferences;
        inner->handle(inner, event);
        if (inner->done) {
            dismiss_guest(menu);
            if (menu->filter.text.length) {
                const size_t entry = menu->matches.count ? menu->matches.items[menu->chosen] : 0;
                menu_restart(menu);
                choose(menu, entry);
            }
        }
    } else if (!cover_handle(&menu->help, event) && !handle_choices(menu, event)) {
        (menu->state == MENU_FORM ? handle_form : handle_choosing)(menu, event);
    }
    scene->wait = guest(menu) ? guest(menu)->wait : WAIT_FOR_EVER;
}

static void draw(Scene *scene, Canvas *canvas)
{
    Scene *inner = guest((Menu *)scene);
    if (inner)
        inner->draw(inner, canvas);
    else if (((Menu *)scene)->help.open && ((Menu *)scene)->state == MENU_FORM)
        help_draw_typing(&((Menu *)scene)->help, canvas, help_for_numbers);
    else if (((Menu *)scene)->help.open)
        draw_help((Menu *)scene, canvas);
    else
        menu_draw((const Menu *)scene, canvas);
}

void menu_init(Menu *menu, uint64_t seed)
{
    *menu = (Menu){.scene = {.draw = draw, .handle = handle, .wait = WAIT_FOR_EVER}, .seed = seed};
    VECTOR_PUSH(menu->entries,
                (MenuEntry){.lesson = {.name = "check    scratchpad", .text = scratchpad_page},
                            .is_scratchpad = true});
    for (size_t i = 0; i < registry_count(); i++)
        VECTOR_PUSH(menu->entries, (MenuEntry){.method = registry_method(i)});
    MenuEntry entry = {0};
    for (size_t i = 0; shipped_lesson(i, &entry.lesson); i++)
        VECTOR_PUSH(menu->entries, entry);
    apply_filter(menu);
}

void menu_restart(Menu *menu)
{
    prompt_clear(&menu->filter);
    apply_filter(menu);
}

void menu_clear(Menu *menu)
{
    dismiss_guest(menu);
    document_clear(&menu->preview);
    prompt_clear(&menu->filter);
    prompt_clear(&menu->form);
    free(menu->entries.items);
    free(menu->matches.items);
}
