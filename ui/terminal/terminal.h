/* Runs a scene in the terminal, and gives the terminal back intact on every way out. */
#ifndef NUMTRACE_TERMINAL_TERMINAL_H
#define NUMTRACE_TERMINAL_TERMINAL_H

#include "scene/scene.h"

/* Whether standard input and output are a terminal that can address its cursor. */
bool terminal_is_usable(void);
/* Returns when the scene is done or the terminal has closed. False if it could not start. */
bool terminal_run(Scene *scene, bool ascii, Problem *problem);
/* For a program that must end at once: gives the terminal back, and rescues an editor's text. */
void terminal_abandon(void);

#endif
