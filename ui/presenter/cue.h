/* What a lesson tells its audience to watch, kept on the screen with the trace that it is about. */
#ifndef NUMTRACE_PRESENTER_CUE_H
#define NUMTRACE_PRESENTER_CUE_H

#include "document/document.h"
#include "scene/scene.h"

enum { CUE_ROW = 1 }; /* under the title */

/* The cue of the trace or comparison at a part: from the last paragraph before it that has the word
 * "watch", that sentence, and as many after it as fit. No lines if there is none. */
void cue_lines(Lines *lines, const Document *document, size_t part, const Canvas *canvas);
/* Draws a scene in the height that the cue leaves, and the cue at CUE_ROW. */
void cue_draw_with(Scene *scene, const Lines *cue, Canvas *canvas);

#endif
