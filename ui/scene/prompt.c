#include "scene/prompt.h"

#include <string.h>

enum { LONGEST_TEXT = 1 << 17 };

void prompt_offer(Prompt *prompt, const char *suggestion)
{
    Text text = {0};
    text_add(&text, suggestion);
    prompt_clear(prompt);
    *prompt = (Prompt){.text = text, .caret = text.length, .selected = true};
}

static size_t move(const Prompt *prompt, size_t at, bool forward)
{
    const char *text = text_string(&prompt->text);
    if (at == (forward ? prompt->text.length : 0))
        return at;
    do
        at = forward ? at + 1 : at - 1;
    while (at > 0 && (text[at] & 0xC0) == 0x80);
    return at;
}

static void erase(Prompt *prompt, size_t from, size_t to)
{
    if (from == to)
        return;
    memmove(prompt->text.bytes + from, prompt->text.bytes + to, prompt->text.length - to);
    text_truncate(&prompt->text, prompt->text.length - (to - from));
    prompt->caret = from;
    prompt->overflowed &= prompt->text.length > 0;
}

static void insert(Prompt *prompt, uint32_t code)
{
    if (prompt->selected)
        erase(prompt, 0, prompt->text.length);
    if (prompt->text.length >= LONGEST_TEXT) {
        prompt->overflowed = true;
        return;
    }
    const size_t old_length = prompt->text.length;
    text_add_code(&prompt->text, code);
    const size_t size = prompt->text.length - old_length;
    char added[4], *caret = prompt->text.bytes + prompt->caret;
    memcpy(added, prompt->text.bytes + old_length, size);
    memmove(caret + size, caret, old_length - prompt->caret);
    memcpy(caret, added, size);
    prompt->caret += size;
}

static size_t word_start(const Prompt *prompt)
{
    size_t at = prompt->caret;
    while (at > 0 && prompt->text.bytes[at - 1] == ' ')
        at--;
    while (at > 0 && prompt->text.bytes[at - 1] != ' ')
        at--;
    return at;
}

bool prompt_handle(Prompt *prompt, Event event)
{
    const uint32_t key = event.pasted && event.key < ' ' ? ' ' : event.key;
    switch (key) {
    case KEY_ARROW_LEFT:
    case KEY_ARROW_RIGHT:
        prompt->caret = move(prompt, prompt->caret, key == KEY_ARROW_RIGHT);
        break;
    case KEY_FIRST:
    case KEY_CONTROL('A'):
        prompt->caret = 0;
        break;
    case KEY_LAST:
    case KEY_CONTROL('E'):
        prompt->caret = prompt->text.length;
        break;
    case KEY_RUBOUT:
        erase(prompt, move(prompt, prompt->caret, false), prompt->caret);
        break;
    case KEY_DELETE:
        erase(prompt, prompt->caret, move(prompt, prompt->caret, true));
        break;
    case KEY_CONTROL('U'):
        erase(prompt, 0, prompt->text.length);
        break;
    case KEY_CONTROL('W'):
        erase(prompt, word_start(prompt), prompt->caret);
        break;
    default:
        if (key < ' ' || key >= KEY_ARROW_LEFT)
            return false;
        insert(prompt, key);
    }
    prompt->selected = false;
    return true;
}

bool prompt_asks_help(const Prompt *prompt, Event event)
{
    return !event.pasted && (event.key == KEY_F1 ||
                             (event.key == '?' && (prompt->selected || !prompt->text.length)));
}

int prompt_draw(const Prompt *prompt, Line *line, int width)
{
    const Glyph like = {.style = prompt->selected ? STYLE_SOURCE : STYLE_PLAIN};
    const char *text = text_string(&prompt->text);
    Line all = {.ascii = line->ascii};
    line_add_bytes(&all, text, prompt->caret, like);
    const int caret = line_width(&all), start = line_width(line), room = MAX(width - start, 1);
    line_add_bytes(&all, text + prompt->caret, prompt->text.length - prompt->caret, like);
    const int from = MAX(caret + 1 - room, 0);
    line_add_part(line, &all, from, room);
    line_clear(&all);
    return start + caret - from;
}

const char *prompt_text(const Prompt *prompt, Problem *problem)
{
    if (!prompt->overflowed)
        return text_string(&prompt->text);
    problem_set(problem, PROBLEM_LIMIT,
                "That is too long: a number may have up to 10,000 digits. Ctrl-U clears the line.");
    return NULL;
}

void prompt_clear(Prompt *prompt)
{
    text_clear(&prompt->text);
    *prompt = (Prompt){0};
}
