/* Turns what curses reads into events. Text is decoded as UTF-8 whatever the locale, and an escape
 * sequence that curses does not know is read to its end, so that its letters fire no commands. */
#include "terminal/session.h"

#include <curses.h>
#include <string.h>

#include "terminal/wheel.h"

enum { LONGEST_SEQUENCE = 32, REST_MILLISECONDS = 40 };

static const struct {
    int code;
    Key key;
} known_keys[] = {
    {KEY_LEFT, KEY_ARROW_LEFT}, {KEY_RIGHT, KEY_ARROW_RIGHT}, {KEY_UP, KEY_ARROW_UP},
    {KEY_DOWN, KEY_ARROW_DOWN}, {KEY_SLEFT, KEY_SHIFT_LEFT},  {KEY_SRIGHT, KEY_SHIFT_RIGHT},
    {KEY_SR, KEY_SHIFT_UP},     {KEY_SF, KEY_SHIFT_DOWN},     {KEY_PPAGE, KEY_PAGE_UP},
    {KEY_NPAGE, KEY_PAGE_DOWN}, {KEY_HOME, KEY_FIRST},        {KEY_END, KEY_LAST},
    {KEY_DC, KEY_DELETE},       {KEY_F(5), KEY_F5},           {KEY_F(17), KEY_F5},
    {KEY_ENTER, KEY_RETURN},    {'\r', KEY_RETURN},           {KEY_BACKSPACE, KEY_RUBOUT},
    {'\b', KEY_RUBOUT},         {KEY_F(1), KEY_F1},           {KEY_F(2), KEY_F2},
};

/* What terminals send when TERM describes some other one, after the Esc and the [ or O. */
static const struct {
    const char *tail;
    Key key;
} common_sequences[] = {
    {"A", KEY_ARROW_UP},
    {"B", KEY_ARROW_DOWN},
    {"C", KEY_ARROW_RIGHT},
    {"D", KEY_ARROW_LEFT},
    {"1;2A", KEY_SHIFT_UP},
    {"1;2B", KEY_SHIFT_DOWN},
    {"1;2C", KEY_SHIFT_RIGHT},
    {"1;2D", KEY_SHIFT_LEFT},
    {"H", KEY_FIRST},
    {"1~", KEY_FIRST},
    {"7~", KEY_FIRST},
    {"F", KEY_LAST},
    {"4~", KEY_LAST},
    {"8~", KEY_LAST},
    {"3~", KEY_DELETE},
    {"5~", KEY_PAGE_UP},
    {"6~", KEY_PAGE_DOWN},
    {"15~", KEY_F5},
    {"P", KEY_F1},
    {"11~", KEY_F1},
    {"Q", KEY_F2},
    {"12~", KEY_F2},
    {"1;5H", KEY_VERY_FIRST},
    {"1;5F", KEY_VERY_LAST},
};

static int next_of_same_key(void)
{
    timeout(MAX(ESCDELAY, REST_MILLISECONDS));
    const int code = getch();
    nodelay(stdscr, TRUE);
    return code;
}

static uint32_t read_escape(Keyboard *keyboard)
{
    const int introducer = getch();
    if (introducer != '[' && introducer != 'O') {
        if (introducer != ERR)
            ungetch(introducer);
        return KEY_ESCAPE;
    }
    char tail[LONGEST_SEQUENCE] = {0};
    for (size_t length = 0; length + 1 < sizeof tail; length++) {
        const int code = next_of_same_key();
        tail[length] = (char)(code > 0 && code < KEY_RUBOUT ? code : 0);
        if (!tail[length] || (tail[length] >= '@' && tail[length] != '['))
            break;
    }
    if (strcmp(tail, "200~") == 0 || strcmp(tail, "201~") == 0)
        keyboard->pasting = tail[2] == '0';
    for (size_t i = 0; i < COUNT_OF(common_sequences); i++)
        if (strcmp(tail, common_sequences[i].tail) == 0)
            return common_sequences[i].key;
    return KEY_NONE;
}

static uint32_t read_character(int lead)
{
    char bytes[5] = {(char)lead};
    for (int i = 1; i <= (lead >= 0xC2) + (lead >= 0xE0) + (lead >= 0xF0); i++) {
        const int code = next_of_same_key();
        if (code < 0x80 || code > 0xBF) {
            if (code != ERR)
                ungetch(code);
            break;
        }
        bytes[i] = (char)code;
    }
    const char *cursor = bytes;
    return utf8_next(&cursor);
}

static Event read_mouse(void)
{
    MEVENT mouse;
    if (getmouse(&mouse) != OK)
        return (Event){0};
    if (mouse.bstate & (BUTTON4_PRESSED | WHEEL_DOWN))
        return (Event){.key = mouse.bstate & BUTTON4_PRESSED ? KEY_SHIFT_UP : KEY_SHIFT_DOWN};
    return (Event){
        .key = mouse.bstate & BUTTON1_PRESSED ? KEY_CLICK : KEY_NONE, .x = mouse.x, .y = mouse.y};
}

static Event translate(Keyboard *keyboard, int code)
{
    if (code == KEY_MOUSE)
        return read_mouse();
    if (code == KEY_ESCAPE)
        return (Event){.key = read_escape(keyboard)};
    if (code == KEY_CONTROL('L'))
        clearok(curscr, TRUE);
    for (size_t i = 0; i < COUNT_OF(known_keys); i++)
        if (known_keys[i].code == code)
            return (Event){.key = known_keys[i].key};
    /* Newer descriptions of terminals give the two ends of a paste as keys. */
    const char *name = code > KEY_MAX ? keyname(code) : NULL;
    if (name && (strcmp(name, "PS") == 0 || strcmp(name, "PE") == 0))
        keyboard->pasting = name[1] == 'S';
    if (name && (strcmp(name, "kHOM5") == 0 || strcmp(name, "kEND5") == 0))
        return (Event){.key = name[1] == 'H' ? KEY_VERY_FIRST : KEY_VERY_LAST};
    return (Event){.key = code > 0xFF ? KEY_NONE : read_character(code)};
}

bool keyboard_read(Keyboard *keyboard, Event *event)
{
    for (int code = getch(); code != ERR; code = getch()) {
        const bool ends_crlf = code == '\n' && keyboard->after_return;
        keyboard->after_return = code == '\r';
        if (ends_crlf)
            continue;
        *event = translate(keyboard, code);
        event->pasted = keyboard->pasting;
        if (event->key != KEY_NONE &&
            !(event->pasted && (event->key >= KEY_ARROW_LEFT || event->key == KEY_RUBOUT)))
            return true;
    }
    return false;
}
