#include "web/engine/call.h"

#include <stdlib.h>
#include <string.h>

const char *call_argument(const Call *call, size_t index)
{
    return index < call->arguments.count ? call->arguments.items[index] : "";
}

uint64_t call_number(const Call *call, size_t index)
{
    return strtoull(call_argument(call, index), NULL, DECIMAL);
}

static const char *tone_of(const Line *line)
{
    static const char *const tones[STYLE_COUNT] = {[STYLE_FAINT] = "faint",
                                                   [STYLE_HEADING] = "strong",
                                                   [STYLE_CHOSEN] = "good",
                                                   [STYLE_ERROR] = "bad"};
    const char *tone = line->glyphs.count ? tones[line->glyphs.items[0].style] : NULL;
    return tone ? tone : "plain";
}

void call_add_paragraphs(Call *call, const char *key, Lines *lines)
{
    json_open(&call->json, key, '[');
    for (size_t i = 0; i < lines->count; i++) {
        Text text = {0};
        line_write(&lines->items[i], &text);
        json_open(&call->json, NULL, '{');
        json_text(&call->json, "text", &text);
        json_string(&call->json, "tone", tone_of(&lines->items[i]));
        json_close(&call->json, '}');
    }
    json_close(&call->json, ']');
    lines_clear(lines);
}

void call_add_command(Call *call, const char *key, const Trace *trace)
{
    Text command = {0};
    trace_write_command(trace, true, &command);
    json_text(&call->json, key, &command);
}

const Solved *call_solve(Call *call)
{
    static Solved last;
    const char *question = call_argument(call, 0);
    if (last.trace && strcmp(question, text_string(&last.question)) == 0)
        return &last;
    text_clear(&last.question);
    request_clear(&last.request);
    trace_free(last.trace);
    last = (Solved){0};
    text_add(&last.question, question);
    if (request_parse_line(&last.request, question, NULL, &call->problem))
        last.trace = request_run(&last.request, call->watcher, &call->problem);
    return last.trace ? &last : NULL;
}
