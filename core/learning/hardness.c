#include "learning/hardness.h"

#include <string.h>

#include "learning/random_problems.h"
#include "learning/slips.h"
#include "support/hashes.h"

enum { LEEWAY_DIVISOR = 8, MOST_OPENED = 16 };

static void mix(uint64_t *hash, uint64_t value)
{
    *hash = random_next(&(Random){*hash ^ value});
}

/* Every number counts as the same, in any base, and so does every word. */
static void mix_signs(uint64_t *hash, const char *text)
{
    for (bool within = false; *text; text++) {
        const bool is_part = is_digit(*text) || is_letter(*text);
        if (!is_part || !within)
            mix(hash, is_part ? '0' : (unsigned char)*text);
        within = is_part;
    }
    mix(hash, 0);
}

uint64_t request_outline(const Request *request)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < request->operands.count; i++)
        mix_signs(&hash, request->operands.items[i]);
    for (Option option = 0; option < OPTION_COUNT; option++) {
        const char *value = request->options[option];
        mix(&hash, value != NULL);
        /* A modulus is one of the numbers. A base changes the task. */
        if (value && option != OPTION_MOD)
            mix(&hash, hash_bytes(value, strlen(value)));
    }
    return hash;
}

static void measure_digits(Hardness *hardness, const char *text)
{
    size_t longest = 0, run = 0;
    for (; *text; text++) {
        run = is_digit(*text) || is_letter(*text) ? run + 1 : 0;
        longest = MAX(longest, run);
        hardness->amounts[AMOUNT_DIGITS] += run > 0;
    }
    mix(&hardness->form, longest);
}

static void measure_numbers(Hardness *hardness, const Request *request)
{
    Text numbers = {0};
    for (size_t i = 0; i < request->operands.count; i++)
        text_add_format(&numbers, "%s ", request->operands.items[i]);
    measure_digits(hardness, text_string(&numbers));
    measure_digits(hardness, request->options[OPTION_MOD] ? request->options[OPTION_MOD] : "");
    text_clear(&numbers);
}

Hardness hardness_of(const Request *request, const Trace *trace)
{
    Hardness hardness = {.form = request_outline(request), .rows = trace_main_rows(trace)};
    measure_numbers(&hardness, request);
    mix(&hardness.form, hardness.rows);
    mix(&hardness.form, trace->panels.count);
    mix(&hardness.form, hash_bytes(trace->method->name, strlen(trace->method->name)));
    uint64_t lines = 0;
    for (size_t i = 0; i < trace->steps.count; i++)
        lines |= UINT64_C(1) << trace->steps.items[i].line % MAX_PSEUDOCODE;
    mix(&hardness.form, lines);
    for (size_t i = 0; i < trace->results.count; i++) {
        const Result *result = &trace->results.items[i];
        mix(&hardness.form, result->kind);
        mix(&hardness.form, result->kind == RESULT_LIST ? result->count : result->truth);
    }
    for (CellId id = 1; id < trace->cells.count; id++)
        hardness.amounts[AMOUNT_CELLS] += cell_is_question(trace, id);
    for (size_t i = 0; i < trace->grid.runs.count; i++)
        hardness.amounts[AMOUNT_CELLS] += trace->grid.runs.items[i].count;
    return hardness;
}

size_t trace_side_rows(const Trace *trace)
{
    size_t rows = 0;
    Text command = {0};
    for (size_t i = 0, opened = 0; i < trace->steps.count && opened < MOST_OPENED; i++) {
        text_truncate(&command, 0);
        if (!trace_sub_command(trace, &trace->steps.items[i], &command))
            continue;
        opened++;
        char *end = strchr(command.bytes, ' ');
        if (!end)
            continue;
        *end = '\0';
        const Method *method = registry_find(command.bytes);
        *end = ' ';
        Trace *side = method && method->command->side_work
                          ? trace_from_line(command.bytes, &(Problem){0})
                          : NULL;
        rows += side ? side->row_count : 0;
        trace_free(side);
    }
    text_clear(&command);
    return rows;
}

bool amount_is_near(size_t amount, size_t model)
{
    return MAX(amount, model) - MIN(amount, model) <= MAX(model / LEEWAY_DIVISOR, 1);
}
