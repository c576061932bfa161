/* The way in from the worker. */
#include <string.h>

#include "web/engine/call.h"

void host_progress(StepNumber steps); /* in imports.js */

static const struct {
    const char *name;
    bool (*serve)(Call *call);
} verbs[] = {{"catalogue", serve_catalogue}, {"trace", serve_trace},   {"switch", serve_switch},
             {"draw", serve_draw},           {"export", serve_export}, {"practice", serve_practice},
             {"check", serve_check}};

static Text message; /* the call, and then its reply */

static bool report_progress(Watcher *watcher, StepNumber steps)
{
    (void)watcher;
    host_progress(steps);
    return true;
}

static bool dispatch(Call *call, const char *verb)
{
    for (size_t i = 0; i < COUNT_OF(verbs); i++)
        if (strcmp(verb, verbs[i].name) == 0)
            return verbs[i].serve(call);
    return problem_set(&call->problem, PROBLEM_BUG, "There is no verb '%s'.", excerpt(verb).text);
}

static void add_refusal(Json *json, const Problem *problem)
{
    json_string(json, "refusal", problem->message);
    json_open(json, "offers", '[');
    for (size_t i = 0; i < problem->offer_count; i++)
        json_string(json, NULL, problem->offers[i]);
    json_close(json, ']');
}

char *web_room(size_t length)
{
    text_clear(&message);
    char *room = text_room(&message, length);
    room[length] = '\0';
    message.length = length;
    return room;
}

const char *web_serve(void)
{
    Output head = {0};
    Call call = {.json = json_on(&head, false), .watcher = &(Watcher){report_progress}};
    const char *verb = text_string(&message);
    for (size_t at = strlen(verb) + 1; at < message.length; at += strlen(verb + at) + 1)
        words_add(&call.arguments, verb + at);
    json_open(&call.json, NULL, '{');
    if (!dispatch(&call, verb))
        add_refusal(&call.json, &call.problem);
    json_close(&call.json, '}');
    text_add_bytes(&head.text, text_string(&call.body.text), call.body.text.length);
    text_clear(&call.body.text);
    words_clear(&call.arguments);
    text_clear(&message);
    message = head.text;
    return message.bytes;
}

size_t web_reply_length(void)
{
    return message.length;
}
