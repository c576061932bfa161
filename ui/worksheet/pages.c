/* What stands on the sheets and in the key. */
#include <inttypes.h>

#include "export/json_writer.h"
#include "layout/typeset.h"
#include "learning/wording.h"
#include "worksheet/worksheet.h"

/* Short enough to pass for a word, which no format breaks. */
#define LINE_TO_WRITE_ON "____________________"

static const Trace *problem_at(const Worksheet *worksheet, size_t sheet, size_t index)
{
    return worksheet->problems.items[(sheet - worksheet->first) * worksheet->count + index];
}

/* Hands a text over to the document, and empties it. */
static const char *keep(Document *document, Text *text)
{
    const char *kept = arena_copy_string(&document->arena, text_string(text), text->length);
    text_clear(text);
    return kept;
}

static void add_head(Document *document, uint64_t seed, size_t sheet, bool is_key)
{
    Text text = {0};
    text_add_format(&text, "%s %zu (seed %" PRIu64 ")", is_key ? "Key to sheet" : "Sheet", sheet,
                    seed);
    document_add_text(document, PART_HEADING, text_string(&text))->number = 1;
    text_clear(&text);
    if (!is_key)
        document_add_text(document, PART_PARAGRAPH, "Name: " LINE_TO_WRITE_ON LINE_TO_WRITE_ON);
}

/* The line for the answer shares the paragraph, so that no page break parts it from its problem. */
static void add_question(Document *document, const Trace *trace, size_t number, bool is_key)
{
    Spans *spans = &document_add(document, PART_PARAGRAPH)->spans;
    Text text = {0};
    text_add_format(&text, "Problem %zu.", number);
    VECTOR_PUSH(*spans, (Span){.kind = SPAN_OPEN, .group = GROUP_STRONG});
    spans_add_text(spans, keep(document, &text));
    VECTOR_PUSH(*spans, (Span){.kind = SPAN_CLOSE, .group = GROUP_STRONG});
    text_add_char(&text, ' ');
    question_write(&text, trace);
    const Phrase question = phrase_of(keep(document, &text));
    spans_add_prose(spans, trace, &question);
    if (!is_key)
        spans_add_text(spans, " Answer: " LINE_TO_WRITE_ON);
}

static void add_problem(Document *document, const Trace *trace, size_t number,
                        const Printing *printing)
{
    add_question(document, trace, number, printing->is_key);
    Part *part = document_add(document, PART_TRACE);
    part->trace = trace;
    /* The step is named because a web page would otherwise open at the first. */
    part->showing = (Showing){.step = trace->last_step,
                              .blank = !printing->is_key,
                              .hides_command = !printing->is_key,
                              .explain = printing->explain,
                              .bare = printing->bare};
}

void worksheet_compose(Document *document, const Worksheet *worksheet, const Printing *printing)
{
    document->title = printing->is_key ? "Key" : "Worksheet";
    for (size_t sheet = worksheet->first; sheet <= worksheet->last; sheet++) {
        if (sheet > worksheet->first)
            document_add(document, PART_PAGE_BREAK);
        add_head(document, worksheet->seed, sheet, printing->is_key);
        for (size_t i = 0; i < worksheet->count; i++)
            add_problem(document, problem_at(worksheet, sheet, i), i + 1, printing);
    }
}

/* The method is always named, so that the line outlasts a change of default. */
static void write_command(Text *out, const View *view)
{
    trace_write_command(view->trace, false, out);
    text_add_format(out, " -m %s", view->trace->method->name);
}

static void write_answer(Text *out, const View *view)
{
    typeset_phrase_text(out, view, &view->trace->answer, false);
}

static void put_list(Json *json, const char *key, const Worksheet *worksheet, size_t sheet,
                     void (*write)(Text *out, const View *view))
{
    Text text = {0};
    json_open(json, key, '[');
    for (size_t i = 0; i < worksheet->count; i++) {
        const View view = view_of(problem_at(worksheet, sheet, i), json->ascii);
        write(&text, &view);
        json_text(json, NULL, &text);
    }
    json_close(json, ']');
    text_clear(&text);
}

void worksheet_write_json(Output *output, const Worksheet *worksheet, const Printing *printing)
{
    Json json = json_on(output, printing->options.ascii);
    json_open(&json, NULL, '{');
    json_count(&json, "seed", worksheet->seed);
    json_open(&json, "sheets", '[');
    for (size_t sheet = worksheet->first; sheet <= worksheet->last; sheet++) {
        json_break(&json);
        json_open(&json, NULL, '{');
        json_count(&json, "sheet", sheet);
        put_list(&json, "problems", worksheet, sheet, write_command);
        if (printing->is_key)
            put_list(&json, "answers", worksheet, sheet, write_answer);
        json_close(&json, '}');
    }
    json_close(&json, ']');
    json_close(&json, '}');
}
