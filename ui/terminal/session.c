#include "terminal/session.h"

#include <curses.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <term.h>
#include <termios.h>
#include <unistd.h>

#include "terminal/terminal.h"
#include "terminal/wheel.h"

enum { ESCAPE_MILLISECONDS = 40, RESCUE_BYTES = 1 << 20 };

#define PASTE_ON "\033[?2004h"
#define PASTE_OFF "\033[?2004l"
#define MOUSE_OFF "\033[?1006;1000l"

static const int fatal_signals[] = {SIGINT,  SIGTERM, SIGHUP, SIGQUIT,
                                    SIGABRT, SIGSEGV, SIGBUS, SIGFPE};

/* A signal handler can reach only what is global. */
static struct {
    SCREEN *screen;
    Scene *editor;        /* the scene, if it has work to rescue */
    void *reserve;        /* memory to rescue it with, when there is no other */
    struct termios modes; /* as they were found */
    char farewell[256];   /* what undoes everything, for when curses may not be called */
    bool speaks_xterm;
    volatile sig_atomic_t suspending;
    struct sigaction old_actions[COUNT_OF(fatal_signals)], old_stop;
    sigset_t old_mask;
} session;

static void say(const char *text)
{
    const ssize_t written = write(STDOUT_FILENO, text, strlen(text));
    (void)written; /* the terminal may be gone */
}

/* From outside, an editor is ended only while it waits, when its text and the heap are whole. After
 * a fault they may not be, but there is nothing to lose by trying once. */
static Text rescue(void)
{
    Scene *editor = session.editor;
    Text message = {0};
    session.editor = NULL;
    free(session.reserve);
    session.reserve = NULL;
    if (editor && !editor->done)
        editor->rescue(editor, &message);
    return message;
}

static void tell(Text *message)
{
    if (!message->length)
        return;
    const ssize_t written = write(STDERR_FILENO, message->bytes, message->length);
    (void)written;
    text_clear(message);
}

static void hold_endings(void)
{
    static const int endings[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    sigset_t held;
    sigemptyset(&held);
    for (size_t i = 0; session.editor && i < COUNT_OF(endings); i++)
        sigaddset(&held, endings[i]);
    sigprocmask(SIG_BLOCK, &held, NULL);
}

void terminal_abandon(void)
{
    if (!session.screen)
        return;
    say(session.farewell);
    tcsetattr(STDIN_FILENO, TCSANOW, &session.modes);
    if (session.editor) {
        Text message = rescue();
        tell(&message);
    }
}

static void on_fatal_signal(int number)
{
    terminal_abandon();
    signal(number, SIG_DFL);
    raise(number);
}

static void on_stop(int number)
{
    (void)number;
    session.suspending = 1;
}

static const char *capability(const char *name)
{
    const char *value = tigetstr(name);
    return value && (intptr_t)value != -1 ? value : "";
}

bool terminal_is_usable(void)
{
    int error = 0;
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO) ||
        setupterm(NULL, STDOUT_FILENO, &error) != OK)
        return false;
    const bool addressable = *capability("cup") != '\0';
    del_curterm(cur_term);
    return addressable;
}

static void compose_farewell(void)
{
    static const char *const undoings[] = {"sgr0", "op", "cnorm", "rmkx", "rmcup"};
    Text text = {0};
    text_add(&text, session.speaks_xterm ? PASTE_OFF MOUSE_OFF : "");
    for (size_t i = 0; i < COUNT_OF(undoings); i++) {
        const char *code = capability(undoings[i]), *padding = strstr(code, "$<");
        text_add_bytes(&text, code, padding ? (size_t)(padding - code) : strlen(code));
    }
    snprintf(session.farewell, sizeof session.farewell, "%s", text_string(&text));
    text_clear(&text);
}

static void catch_signal(int number, void (*handler)(int), struct sigaction *old)
{
    struct sigaction action = {.sa_handler = handler};
    sigfillset(&action.sa_mask);
    sigaction(number, NULL, old);
    if (old->sa_handler != SIG_IGN)
        sigaction(number, &action, NULL);
}

static void release_signals(void)
{
    for (size_t i = 0; i < COUNT_OF(fatal_signals); i++)
        sigaction(fatal_signals[i], &session.old_actions[i], NULL);
    sigaction(SIGTSTP, &session.old_stop, NULL);
    sigprocmask(SIG_SETMASK, &session.old_mask, NULL);
}

bool session_open(Scene *scene)
{
    /* Handlers go in first: curses adds its own only where there is none. Resizes and Ctrl-Z are
     * held back except while waiting, so that none slips in between a check and the wait. */
    tcgetattr(STDIN_FILENO, &session.modes);
    for (size_t i = 0; i < COUNT_OF(fatal_signals); i++)
        catch_signal(fatal_signals[i], on_fatal_signal, &session.old_actions[i]);
    catch_signal(SIGTSTP, on_stop, &session.old_stop);
    sigset_t held;
    sigemptyset(&held);
    sigaddset(&held, SIGWINCH);
    sigaddset(&held, SIGTSTP);
    sigprocmask(SIG_BLOCK, &held, &session.old_mask);
    session.editor = scene->rescue ? scene : NULL;
    hold_endings();

    session.screen = newterm(NULL, stdout, stdin);
    if (!session.screen) {
        session.editor = NULL;
        release_signals();
        return false;
    }
    session.speaks_xterm = starts_with(capability("cup"), "\033[");
    compose_farewell();
    if (session.editor) {
        session.reserve = malloc(RESCUE_BYTES);
        raw();
    } else {
        cbreak();
        mousemask(BUTTON1_PRESSED | BUTTON4_PRESSED | WHEEL_DOWN, NULL);
        mouseinterval(0);
    }
    noecho();
    nonl();
    keypad(stdscr, TRUE);
    nodelay(stdscr, TRUE);
    if (!getenv("ESCDELAY")) /* which curses has read */
        set_escdelay(ESCAPE_MILLISECONDS);
    paint_begin();
    /* Until it has been left once, ncurses writes at every move of the cursor, not once a frame. */
    endwin();
    refresh();
    say(session.speaks_xterm ? PASTE_ON : "");
    return true;
}

static void leave_screen(void)
{
    say(session.speaks_xterm ? PASTE_OFF : "");
    endwin();
}

void session_close(void)
{
    Text message = rescue();
    leave_screen();
    delscreen(session.screen);
    session.screen = NULL;
    tell(&message);
    release_signals();
}

static void suspend(void)
{
    sigset_t held;
    struct sigaction ours;
    session.suspending = 0;
    leave_screen();
    sigaction(SIGTSTP, &session.old_stop, &ours);
    sigprocmask(SIG_SETMASK, &session.old_mask, &held);
    raise(SIGTSTP);
    sigprocmask(SIG_SETMASK, &held, NULL);
    sigaction(SIGTSTP, &ours, NULL);
    clearok(curscr, TRUE);
    refresh();
    say(session.speaks_xterm ? PASTE_ON : "");
}

Wake session_wait(int milliseconds)
{
    const struct timespec limit = {.tv_sec = milliseconds / 1000,
                                   .tv_nsec = milliseconds % 1000 * 1000000L};
    hold_endings(); /* writing a file lets them go */
    fd_set input;
    FD_ZERO(&input);
    FD_SET(STDIN_FILENO, &input);
    const int ready = pselect(STDIN_FILENO + 1, &input, NULL, NULL,
                              milliseconds < 0 ? NULL : &limit, &session.old_mask);
    if (ready < 0 && errno != EINTR)
        return WAKE_CLOSED;
    if (session.suspending)
        suspend();
    /* A closed terminal is always readable, and curses then reports nothing at all. */
    struct pollfd state = {.fd = STDIN_FILENO, .events = POLLIN};
    if (ready > 0 &&
        ((poll(&state, 1, 0) > 0 && state.revents & (POLLHUP | POLLERR)) || !isatty(STDIN_FILENO)))
        return WAKE_CLOSED;
    return ready == 0 ? WAKE_TIME : WAKE_INPUT;
}
