/* One call from the page: a verb and its arguments in, a JSON object and a body of text out.
 *
 * No call depends on an earlier one, so the page can cancel by ending the worker, and start
 * another. page/replies.d.ts describes the objects. */
#ifndef NUMTRACE_WEB_ENGINE_CALL_H
#define NUMTRACE_WEB_ENGINE_CALL_H

#include "asking/request.h"
#include "export/json_writer.h"
#include "layout/line.h"

typedef struct {
    Words arguments;
    Json json; /* with the reply's object open */
    Output body;
    Watcher *watcher;
    Problem problem; /* why a verb gave false */
} Call;

/* serve.c. The worker writes the verb and its arguments into the room, each with its terminator.
 * The reply is the object, a line break and the body; it lasts until the next call. */
char *web_room(size_t length);
const char *web_serve(void);
size_t web_reply_length(void);

/* call.c */

/* "" past the last. */
const char *call_argument(const Call *call, size_t index);
uint64_t call_number(const Call *call, size_t index);
/* Adds the lines as paragraphs with their tones, and empties them. */
void call_add_paragraphs(Call *call, const char *key, Lines *lines);
/* Adds the plain command that makes a trace. */
void call_add_command(Call *call, const char *key, const Trace *trace);

typedef struct {
    Text question;
    Request request;
    Trace *trace;
} Solved;

/* The first argument, read and run; or NULL and a problem. It lasts until another is asked for. */
const Solved *call_solve(Call *call);

/* The verbs, with their arguments. */
bool serve_catalogue(Call *call); /* none */
bool serve_trace(Call *call);     /* question, step, and any of explain, blank, bare and within */
bool serve_switch(Call *call);    /* question, step, method */
bool serve_draw(Call *call);      /* question, seed */
bool serve_export(Call *call);    /* question, format, and any of explain and blank */
bool serve_practice(Call *call);  /* question, and every line typed so far */
bool serve_check(Call *call);     /* text, and the number of the line being typed or 0 */

#endif
