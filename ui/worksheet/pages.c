/* What stands on the sheets and in the key. */
#include <inttypes.h>
#include <stdlib.h>

#include "export/json_writer.h"
#include "layout/typeset.h"
#include "learning/wording.h"
#include "marking/scoring/script.h"
#include "registry/answering.h"
#include "registry/registry.h"
#include "worksheet/worksheet.h"

/* Short enough to pass for a word, which no format breaks. */
#define LINE_TO_WRITE_ON "____________________"
#define RULED_LINE ". . . . . . . . . . . . . . . . . . . . . . . . . . . . . ."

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

static Part *add_as(Document *document, Role role, Text *text)
{
    Part *part = document_add_text(document, role == ROLE_SHEET ? PART_HEADING : PART_PARAGRAPH,
                                   text_string(text));
    part->role = role;
    part->number = role == ROLE_SHEET;
    text_clear(text);
    return part;
}

/* A paragraph that opens in bold, with a text that it empties. */
static Part *add_labelled(Document *document, Role role, Text *label)
{
    Part *part = document_add(document, PART_PARAGRAPH);
    part->role = role;
    VECTOR_PUSH(part->spans, (Span){.kind = SPAN_OPEN, .group = GROUP_STRONG});
    spans_add_text(&part->spans, keep(document, label));
    VECTOR_PUSH(part->spans, (Span){.kind = SPAN_CLOSE, .group = GROUP_STRONG});
    return part;
}

static const Owner *owner_of(const Worksheet *worksheet, size_t sheet)
{
    return worksheet->owners.count ? &worksheet->owners.items[sheet - worksheet->first] : NULL;
}

static void write_owner(Text *out, const Owner *owner)
{
    text_add_format(out, *owner->name && *owner->id ? "%s (%s)" : "%s%s", owner->name, owner->id);
}

static bool has_title(const Worksheet *worksheet)
{
    return worksheet->title && *worksheet->title;
}

static void add_head(Document *document, const Worksheet *worksheet, size_t sheet, bool is_key)
{
    const Owner *owner = owner_of(worksheet, sheet);
    Text text = {0};
    if (owner)
        text_add_format(&text, "%s%s", is_key ? "Key to " : "",
                        has_title(worksheet) ? worksheet->title : "Worksheet");
    else
        text_add_format(&text, "%s%s%s %zu (seed %" PRIu64 ")",
                        has_title(worksheet) ? worksheet->title : "",
                        has_title(worksheet) ? ": " : "", is_key ? "Key to sheet" : "Sheet", sheet,
                        worksheet->seed);
    add_as(document, ROLE_SHEET, &text);
    if (owner) {
        text_add(&text, FORM_STUDENT " ");
        write_owner(&text, owner);
        add_as(document, ROLE_OWNER, &text)->has_id = *owner->id;
    } else if (!is_key) {
        text_add(&text, "Name: " LINE_TO_WRITE_ON LINE_TO_WRITE_ON);
        add_as(document, ROLE_OWNER, &text);
    }
}

static bool has_table(const Trace *trace)
{
    for (size_t p = 0; p < trace->panels.count; p++)
        if (trace->panels.items[p].kind == PANEL_TABLE)
            return true;
    return false;
}

/* Says, at a method's first problem, which method is wanted and what its columns mean. */
static void add_note(Document *document, const Worksheet *worksheet, size_t sheet, size_t first)
{
    const Trace *trace = problem_at(worksheet, sheet, first);
    Text numbers = {0}, text = {0};
    size_t count = 0;
    bool tabled = false;
    for (size_t i = 0; i < worksheet->count; i++) {
        if (problem_at(worksheet, sheet, i)->method != trace->method)
            continue;
        if (i < first)
            return;
        text_add_format(&numbers, "%s%zu", count++ ? ", " : "", i + 1);
        tabled |= has_table(problem_at(worksheet, sheet, i));
    }
    if (count == worksheet->count)
        text_add(&text, FORM_METHOD);
    else
        text_add_format(&text, "Method for %s:", text_string(&numbers));
    text_clear(&numbers);
    Spans *spans = &add_labelled(document, ROLE_NOTE, &text)->spans;
    text_add_format(&text, " %s (%s). ", trace->method->title, trace->method->summary);
    spans_add_text(spans, keep(document, &text));
    const Phrase about = phrase_of(tabled ? trace->method->about : "");
    spans_add_prose(spans, trace, &about);
}

static Spans *add_question(Document *document, const Trace *trace, size_t number)
{
    Text text = {0};
    text_add_format(&text, "Problem %zu.", number);
    Part *part = add_labelled(document, ROLE_PROBLEM, &text);
    part->number = (unsigned)number;
    text_add_char(&text, ' ');
    question_write(&text, trace);
    const Phrase question = phrase_of(keep(document, &text));
    spans_add_prose(&part->spans, trace, &question);
    return &part->spans;
}

static void add_rooms(Document *document, const Trace *trace, const Format *format)
{
    const Rooms rooms = worksheet_rooms(trace);
    Text text = {0};
    for (size_t i = 0; i < rooms.count; i++) {
        text_add_format(&text, FORM_ROOM "%s:", rooms.items[i].purpose);
        add_as(document, ROLE_ROOM, &text)->number = rooms.items[i].lines;
        if (format->has_sheets)
            continue;
        for (unsigned line = 0; line < rooms.items[i].lines; line++)
            text_add(&text, line ? "\n" RULED_LINE : RULED_LINE);
        const char *ruling = keep(document, &text);
        document_add(document, PART_CODE)->code = ruling;
    }
    free(rooms.items);
}

static void add_problem(Document *document, const Trace *trace, size_t number,
                        const Printing *printing)
{
    Spans *question = add_question(document, trace, number);
    /* Where nothing keeps a problem whole, no break can part this line from its question. */
    if (!printing->is_key && !printing->format->has_sheets && !printing->is_form)
        spans_add_text(question, " " FORM_ANSWER " " LINE_TO_WRITE_ON);
    Part *part = document_add(document, PART_TRACE);
    part->trace = trace;
    /* The step is named because a web page would otherwise open at the first. */
    part->showing = (Showing){.step = trace->last_step,
                              .blank = !printing->is_key,
                              .hides_command = !printing->is_key,
                              .explain = printing->explain,
                              .bare = printing->bare};
    if (printing->is_key)
        return;
    add_rooms(document, trace, printing->format);
    if (printing->format->has_sheets)
        document_add_text(document, PART_PARAGRAPH, FORM_ANSWER)->role = ROLE_ANSWER;
    else if (printing->is_form && method_answering(trace->method)->form != FORM_TABLE)
        document_add_text(document, PART_PARAGRAPH, FORM_ANSWER " " LINE_TO_WRITE_ON);
}

static void write_answer(Text *out, const View *view)
{
    typeset_phrase_text(out, view, &view->trace->answer, false);
}

static void add_answer(Document *document, const Trace *trace, size_t number)
{
    const View view = view_of(trace, false);
    Text text = {0};
    write_answer(&text, &view);
    for (size_t i = 0; i < trace->grid.kept.count; i++)
        text_add_format(&text, "%s%u", i ? ", " : ": ", trace->grid.kept.items[i].number);
    Part *item = document_add(document, PART_OPEN);
    item->nest = NEST_ITEM;
    item->number = (unsigned)number;
    add_as(document, ROLE_NONE, &text);
    document_add(document, PART_CLOSE);
}

static void compose_answers(Document *document, const Worksheet *worksheet)
{
    Text text = {0};
    text_add_format(&text, "Answers to %s (seed %" PRIu64 ")",
                    has_title(worksheet) ? worksheet->title : "the sheets", worksheet->seed);
    add_as(document, ROLE_SHEET, &text);
    for (size_t sheet = worksheet->first; sheet <= worksheet->last; sheet++) {
        const Owner *owner = owner_of(worksheet, sheet);
        if (owner)
            write_owner(&text, owner);
        else
            text_add_format(&text, "Sheet %zu", sheet);
        add_labelled(document, ROLE_PROBLEM, &text)->has_id = owner && *owner->id;
        document_add(document, PART_OPEN)->nest = NEST_NUMBERS;
        for (size_t i = 0; i < worksheet->count; i++)
            add_answer(document, problem_at(worksheet, sheet, i), i + 1);
        document_add(document, PART_CLOSE);
    }
}

void worksheet_compose(Document *document, const Worksheet *worksheet, const Printing *printing)
{
    document->title = printing->answers_only ? "Answers"
                      : printing->is_key     ? "Key"
                      : has_title(worksheet) ? worksheet->title
                                             : "Worksheet";
    if (printing->answers_only) {
        compose_answers(document, worksheet);
        return;
    }
    document->is_handed_out = !printing->is_key;
    for (size_t sheet = worksheet->first; sheet <= worksheet->last; sheet++) {
        if (sheet > worksheet->first)
            document_add(document, PART_PAGE_BREAK);
        add_head(document, worksheet, sheet, printing->is_key);
        if (printing->is_form)
            document_add_text(document, PART_PARAGRAPH,
                              "Type over each blank, or write lines of your own under the problem. "
                              "Give each final answer on its Answer line, and hand in this file.");
        for (size_t i = 0; i < worksheet->count && !printing->is_key; i++)
            add_note(document, worksheet, sheet, i);
        for (size_t i = 0; i < worksheet->count; i++)
            add_problem(document, problem_at(worksheet, sheet, i), i + 1, printing);
    }
}

static void write_command(Text *out, const View *view)
{
    worksheet_write_command(out, view->trace);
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
        if (owner_of(worksheet, sheet)) {
            json_string(&json, "student", owner_of(worksheet, sheet)->id);
            json_string(&json, "name", owner_of(worksheet, sheet)->name);
        }
        put_list(&json, "problems", worksheet, sheet, write_command);
        if (printing->is_key || printing->answers_only)
            put_list(&json, "answers", worksheet, sheet, write_answer);
        json_close(&json, '}');
    }
    json_close(&json, ']');
    json_close(&json, '}');
}
