/* One line of typing. */
#ifndef NUMTRACE_SCENE_PROMPT_H
#define NUMTRACE_SCENE_PROMPT_H

#include "scene/scene.h"

typedef struct {
    Text text;
    size_t caret;
    bool selected;   /* the next character typed replaces everything */
    bool overflowed; /* more was typed than it holds, so the text is not what the user meant */
} Prompt;

/* Starts with a suggestion, which typing replaces and the arrow keys keep. */
void prompt_offer(Prompt *prompt, const char *suggestion);
/* False if the key is not one for editing. */
bool prompt_handle(Prompt *prompt, Event event);
/* F1 always asks for help, and ? does where it would be the first character typed. */
bool prompt_asks_help(const Prompt *prompt, Event event);
/* Appends as much of the text around the caret as fits in `width`; returns the caret's column. */
int prompt_draw(const Prompt *prompt, Line *line, int width);
/* The text, or NULL and a problem if it overflowed. */
const char *prompt_text(const Prompt *prompt, Problem *problem);
void prompt_clear(Prompt *prompt);

#endif
