#include "learning/posing.h"

#include <string.h>

#include "registry/answering.h"
#include "registry/registry.h"
#include "trace/explain.h"
#include "trace/grid.h"
#include "trace/token.h"

enum { MOST_WORKINGS = 3, HALF_OF_TEN = 5, MOST_DIGITS_OF_RANGE = 9 };

/* In order of preference. */
typedef enum {
    BY_CUE,
    BY_DESCRIPTION, /* of a value that is found */
    BY_NAME,        /* which its column or its line shows */
    BY_HEADING,     /* a formula that heads its column */
    BY_NUMBERS
} Manner;

static const Row *row_of(const Trace *trace, const Cell *cell)
{
    return &trace->panels.items[cell->panel].rows.items[cell->row];
}

static const char *heading_of(const Trace *trace, CellId id)
{
    const Cell *cell = trace_cell(trace, id);
    const Panel *panel = &trace->panels.items[cell->panel];
    const Phrase *slots = &row_of(trace, cell)->phrase;
    for (size_t slot = 0; panel->kind == PANEL_TABLE && slot < slots->count; slot++)
        if (slots->cells[slot] == id)
            return panel->columns[slot].heading;
    return "";
}

static bool same_stem(Token one, Token other)
{
    return one.kind == TOKEN_NAME && other.kind == TOKEN_NAME && one.stem == other.stem &&
           memcmp(one.text, other.text, one.stem) == 0;
}

/* Whether a heading or a line is of the form "name" or "name = …". */
static bool introduces(const char *text, Token name)
{
    const Token first = token_at(text + strspn(text, "`$& "));
    const char *rest = first.text + first.length;
    rest += strspn(rest, "`$& ");
    return same_stem(first, name) && (!*rest || *rest == '=' || starts_with(rest, "≡"));
}

static bool shows_name(const Trace *trace, CellId id)
{
    const Cell *cell = trace_cell(trace, id);
    const Token name = token_at(cell->phrase.text);
    const Row *row = row_of(trace, cell);
    if (cell->kind == CELL_FORMULA && formula_body(cell->phrase.text) == cell->phrase.text)
        return false;
    return introduces(heading_of(trace, id), name) ||
           (row->phrase.text && introduces(row->phrase.text, name));
}

static Manner manner_of(const Trace *trace, CellId id)
{
    const Cell *cell = trace_cell(trace, id);
    if (trace_cue(trace, id).ask)
        return BY_CUE;
    if (cell->kind == CELL_FOUND)
        return BY_DESCRIPTION;
    if (shows_name(trace, id))
        return BY_NAME;
    return strcmp(heading_of(trace, id), formula_body(cell->phrase.text)) == 0 ? BY_HEADING
                                                                               : BY_NUMBERS;
}

static const Run *run_of(const Trace *trace, Question question)
{
    return &trace->grid.runs.items[trace_step(trace, question.step)->run];
}

void pose_cue(Spans *spans, const Trace *trace, CellId id, const char *words)
{
    const Cell *cell = trace_cell(trace, id);
    Phrase phrase =
        trace_cue(trace, id).of_step ? trace_step(trace, cell->step)->sentence : cell->phrase;
    phrase.text = words;
    spans_add_prose(spans, trace, &phrase);
}

static bool pose_cell(Spans *spans, const Trace *trace, CellId id)
{
    Phrase phrase = trace_cell(trace, id)->phrase;
    switch (manner_of(trace, id)) {
    case BY_CUE:
        pose_cue(spans, trace, id, trace_cue(trace, id).ask);
        return false;
    case BY_DESCRIPTION:
        explain_rule(spans, trace, id);
        return false;
    case BY_NAME:
        spans_add_text(spans, strstr(phrase.text, "←") ? "the new " : "");
        explain_name(spans, trace, id);
        return !strstr(phrase.text, "←");
    case BY_HEADING:
        phrase.text = formula_body(phrase.text);
        spans_add_mathematics(spans, trace, &phrase);
        return true;
    case BY_NUMBERS:
        explain_working(spans, trace, id);
    }
    return true;
}

bool pose_question(Spans *spans, const Trace *trace, Question question)
{
    if (question.final) {
        spans_add_text(spans, method_answering(trace->method)->ask);
        return false;
    }
    if (question.cell == NO_CELL) {
        spans_add_text(spans, "the next number that ");
        spans_add_integer(spans, run_of(trace, question)->stride);
        spans_add_text(spans, " strikes");
        return false;
    }
    const bool mathematics = pose_cell(spans, trace, question.cell);
    const Base base = trace_cell_base(trace, question.cell);
    if (base == DECIMAL || trace_cue(trace, question.cell).letter)
        return mathematics;
    spans_add_text(spans, ", in base ");
    spans_add_integer(spans, (int64_t)base);
    return false;
}

static void hint_for_strike(Spans *spans, const Trace *trace, Question question, Hint hint)
{
    const Run *run = run_of(trace, question);
    const bool first = question.step == run->step;
    if (hint == HINT_FORMULA) {
        spans_add_text(spans, first ? "It starts at its first multiple, which the table gives."
                                    : "Each strike is one multiple further on, whether or not that "
                                      "number is struck already.");
        return;
    }
    spans_add_integer(spans, first ? run->first / run->stride
                                   : grid_struck_by_step(trace, question.step - 1));
    spans_add_text(spans, first ? " × " : " + ");
    spans_add_integer(spans, run->stride);
}

static bool has_letters(const char *formula)
{
    for (Token token = token_at(formula_body(formula)); token.kind != TOKEN_END;
         token = token_at(token.text + token.length))
        if (token.kind == TOKEN_NAME && token_is_variable(token))
            return true;
    return false;
}

/* A named value that stands nowhere, and was made on the way to the asked one. */
static bool is_working(const Trace *trace, CellId id, StepNumber step)
{
    const Cell *cell = trace_cell(trace, id);
    return cell->panel == NO_PANEL && cell->step == step && explain_is_worthwhile(trace, id) &&
           formula_body(cell->phrase.text) != cell->phrase.text;
}

static void add_formula(Spans *spans, const Trace *trace, CellId id, Hint hint, bool named)
{
    if (hint == HINT_FORMULA) {
        spans_add_mathematics(spans, trace, &trace_cell(trace, id)->phrase);
        return;
    }
    if (named) {
        explain_name(spans, trace, id);
        spans_add_text(spans, " = ");
    }
    explain_working(spans, trace, id);
}

static void add_formulas(Spans *spans, const Trace *trace, CellId id, Hint hint)
{
    const Cell *cell = trace_cell(trace, id);
    add_formula(spans, trace, id, hint, manner_of(trace, id) == BY_NAME);
    for (size_t i = 0, shown = 0; i < cell->phrase.count && shown < MOST_WORKINGS; i++) {
        const CellId source = cell->phrase.cells[i];
        if (!is_working(trace, source, cell->step))
            continue;
        spans_add_text(spans, shown++ ? " and " : ", where ");
        if (hint == HINT_SOURCES) {
            spans_add_cell(spans, trace, source);
            spans_add_text(spans, " is ");
        }
        add_formula(spans, trace, source, hint, false);
    }
}

/* For a question that already says all there is to say about how it is worked out. */
static void add_size(Spans *spans, const Trace *trace, CellId id)
{
    mpz_srcptr value = trace_cell(trace, id)->value;
    const Base base = trace_cell_base(trace, id);
    const size_t length = digits_count(value, base);
    if (base != DECIMAL || length > MOST_DIGITS_OF_RANGE) {
        spans_add_text(spans, "It is written with ");
        spans_add_integer(spans, (int64_t)length);
        spans_add_text(spans, length == 1 ? " digit." : " digits.");
        return;
    }
    int64_t width = length == 1 ? HALF_OF_TEN : 1;
    for (size_t i = 1; i < length; i++)
        width *= DECIMAL;
    const int64_t number = mpz_get_si(value), least = number - (number % width + width) % width;
    spans_add_text(spans, "It is somewhere from ");
    spans_add_integer(spans, least);
    spans_add_text(spans, " to ");
    spans_add_integer(spans, least + width - 1);
    spans_add_text(spans, ".");
}

static void hint_for_cell(Spans *spans, const Trace *trace, CellId id, Hint hint)
{
    const Cell *cell = trace_cell(trace, id);
    const Manner manner = manner_of(trace, id);
    const char *own = trace_cue(trace, id).hint;
    const bool has_numbers = explain_is_worthwhile(trace, id) && manner != BY_NUMBERS;
    if (hint == HINT_SOURCES) {
        if (has_numbers)
            add_formulas(spans, trace, id, hint);
    } else if (own) {
        pose_cue(spans, trace, id, own);
    } else if (cell->leeway != LEEWAY_NONE && manner == BY_NUMBERS) {
        spans_add_text(spans, "Only the remainder matters, so you may take away multiples of the "
                              "modulus at any stage, except in an exponent.");
    } else if (!has_numbers) {
        add_size(spans, trace, id);
    } else if (manner == BY_NAME && has_letters(cell->phrase.text)) {
        add_formulas(spans, trace, id, hint);
    }
}

void pose_hint(Spans *spans, const Trace *trace, Question question, Hint hint)
{
    const Phrase about = phrase_of(trace->method->about);
    if (question.cell != NO_CELL)
        hint_for_cell(spans, trace, question.cell, hint);
    else if (!question.final)
        hint_for_strike(spans, trace, question, hint);
    else if (hint == HINT_FORMULA)
        spans_add_prose(spans, trace, &about);
}

void pose_solution(Spans *spans, const Trace *trace, Question question)
{
    const CellId id = question.cell;
    if (id == NO_CELL) {
        explain_step(spans, trace, question.step);
    } else if (trace_cue(trace, id).letter) {
        static const char *const letters[] = {"a", "b", "c", "d", "e", "f", "g", "h", "i",
                                              "j", "k", "l", "m", "n", "o", "p", "q", "r",
                                              "s", "t", "u", "v", "w", "x", "y", "z"};
        spans_add_text(spans, letters[mpz_get_ui(trace_cell(trace, id)->value) - DECIMAL]);
    } else if (manner_of(trace, id) == BY_NAME) {
        explain_cell(spans, trace, id);
    } else if (explain_is_worthwhile(trace, id)) {
        explain_working(spans, trace, id);
        spans_add_text(spans, " = ");
        spans_add_cell(spans, trace, id);
    } else {
        spans_add_cell(spans, trace, id);
        spans_add_text(spans, " (");
        pose_cell(spans, trace, id);
        spans_add_text(spans, ")");
    }
}
