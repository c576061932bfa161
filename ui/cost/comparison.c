#include <inttypes.h>
#include <string.h>

#include "cost/report.h"
#include "export/csv.h"
#include "export/json_writer.h"

static const char cost_model[] =
    "Bit operations are reckoned by the school methods: on numbers of m ≥ n bits, an addition, a "
    "subtraction or a shift costs m, a product m·n, and a division (m − n + 1)·n. Only the "
    "operations listed are priced.";

static const char *refusal_word(const Tally *tally)
{
    return tally->refusal.kind == PROBLEM_LIMIT ? "past its limit" : "refused";
}

void comparison_title(Text *out, const Comparison *comparison)
{
    text_add(out, "The cost of ");
    trace_write_command(comparison->example, false, out);
}

static void add_cell(Document *document, TextTable *table, Text *text)
{
    document_add_cell(document, table, text_string(text));
    text_truncate(text, 0);
}

/* Methods count different things, so a row names its own; columns for them all would be mostly
 * empty. */
void comparison_describe(Document *document, const Comparison *comparison)
{
    static const char *const headings[] = {"method", "operations", "bit operations"};
    TextTable table = {0};
    Text text = {0};
    for (size_t c = 0; c < COUNT_OF(headings); c++) {
        VECTOR_PUSH(table.columns, c + 1 < COUNT_OF(headings) ? ALIGN_LEFT : ALIGN_RIGHT);
        document_add_cell(document, &table, headings[c]);
    }
    for (const Tally *tally = comparison->tallies; tally < comparison->tallies + comparison->count;
         tally++) {
        document_add_cell(document, &table, tally->method->name);
        for (unsigned counter = 0;
             !tally->refusal.kind && counter < method_counter_count(tally->method); counter++)
            text_add_format(&text, "%s%s\u00A0%" PRIu64, counter ? ", " : "",
                            tally->method->counters[counter].name, tally->counts[counter]);
        text_add(&text, tally->refusal.kind ? refusal_word(tally) : "");
        add_cell(document, &table, &text);
        if (!tally->refusal.kind)
            text_add_count(&text, tally->bit_operations);
        add_cell(document, &table, &text);
    }
    document_add(document, PART_TABLE)->table = table;
    document_add_text(document, PART_PARAGRAPH, cost_model);
    for (const Tally *tally = comparison->tallies; tally < comparison->tallies + comparison->count;
         tally++) {
        text_truncate(&text, 0);
        text_add_format(&text, "%s: %s", tally->method->name, tally->refusal.message);
        if (tally->refusal.kind)
            document_add_text(document, PART_PARAGRAPH, text_string(&text));
    }
    text_clear(&text);
}

static size_t find_word(const Words *words, const char *word)
{
    size_t at = 0;
    while (at < words->count && strcmp(words->items[at], word) != 0)
        at++;
    return at;
}

static void add_count(Text *out, const Tally *tally, uint64_t count)
{
    text_add_char(out, ',');
    if (!tally->refusal.kind)
        text_add_count(out, count);
}

void comparison_write_csv(Output *output, const Comparison *comparison)
{
    Text *out = &output->text;
    Words kinds = {0};
    const Tally *end = comparison->tallies + comparison->count;
    text_add(out, "method,status,bit_operations,steps");
    for (const Tally *tally = comparison->tallies; tally < end; tally++) {
        for (const Counter *counter = tally->method->counters;
             counter < tally->method->counters + method_counter_count(tally->method); counter++) {
            if (find_word(&kinds, counter->name) < kinds.count)
                continue;
            words_add(&kinds, counter->name);
            csv_add_field(out, counter->name, false);
        }
    }
    csv_end_record(out);
    for (const Tally *tally = comparison->tallies; tally < end; tally++) {
        text_add_format(out, "%s,%s", tally->method->name,
                        tally->refusal.kind ? refusal_word(tally) : "ran");
        add_count(out, tally, tally->bit_operations);
        add_count(out, tally, tally->steps);
        for (size_t kind = 0; kind < kinds.count; kind++) {
            unsigned counter = 0;
            while (counter < method_counter_count(tally->method) &&
                   strcmp(tally->method->counters[counter].name, kinds.items[kind]) != 0)
                counter++;
            add_count(out, tally,
                      counter < method_counter_count(tally->method) ? tally->counts[counter] : 0);
        }
        csv_end_record(out);
    }
    words_clear(&kinds);
}

void comparison_write_json(Output *output, const Comparison *comparison, bool ascii)
{
    const Trace *example = comparison->example;
    Json json = json_on(output, ascii);
    json_open(&json, NULL, '{');
    json_count(&json, "schema", JSON_SCHEMA);
    json_string(&json, "command", example->method->command->name);
    json_open(&json, "inputs", '[');
    for (size_t i = 0; i < example->inputs.count; i++)
        json_string(&json, NULL, example->inputs.items[i]);
    json_close(&json, ']');
    json_break(&json);
    json_string(&json, "cost_model", cost_model);
    json_open(&json, "methods", '[');
    for (const Tally *tally = comparison->tallies; tally < comparison->tallies + comparison->count;
         tally++) {
        json_break(&json);
        json_open(&json, NULL, '{');
        json_string(&json, "method", tally->method->name);
        json_string(&json, "status", tally->refusal.kind ? refusal_word(tally) : "ran");
        if (tally->refusal.kind) {
            json_string(&json, "message", tally->refusal.message);
        } else {
            json_count(&json, "bit_operations", tally->bit_operations);
            json_count(&json, "steps", tally->steps);
            json_open(&json, "counts", '{');
            for (unsigned counter = 0; counter < method_counter_count(tally->method); counter++)
                json_count(&json, tally->method->counters[counter].name, tally->counts[counter]);
            json_close(&json, '}');
        }
        json_close(&json, '}');
    }
    json_close(&json, ']');
    json_close(&json, '}');
}
