/* The curses that macOS ships has no fifth button, so there the wheel scrolls only upwards. */
#ifndef NUMTRACE_TERMINAL_WHEEL_H
#define NUMTRACE_TERMINAL_WHEEL_H

#include <curses.h>

#ifdef BUTTON5_PRESSED
#define WHEEL_DOWN BUTTON5_PRESSED
#else
#define WHEEL_DOWN 0
#endif

#endif
