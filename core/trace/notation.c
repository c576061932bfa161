#include "trace/notation.h"

#include <stdlib.h>
#include <string.h>

#include "trace/token.h"

typedef struct {
    Spans *spans;
    const Trace *trace;
    const Phrase *phrase;
    Reading reading;
    const char *next, *end;
    bool after_operator;
} Reader;

static const struct {
    const char *name;
    Group group;
} group_names[] = {
    {"floor", GROUP_FLOOR}, {"ceil", GROUP_CEILING},  {"abs", GROUP_ABSOLUTE},
    {"sqrt", GROUP_ROOT},   {"frac", GROUP_FRACTION}, {"matrix", GROUP_MATRIX},
};

static void read_token(Reader *reader);

static void add(Reader *reader, Span span)
{
    span.mathematics = reader->reading.mathematics;
    VECTOR_PUSH(*reader->spans, span);
}

static void add_text(Reader *reader, SpanKind kind, const char *text, size_t length)
{
    add(reader, (Span){.kind = kind, .text = text, .length = length});
}

static void add_edge(Reader *reader, SpanKind kind, Group group)
{
    add(reader, (Span){.kind = kind, .group = group});
    reader->after_operator = false;
}

static void add_cell(Reader *reader, CellId id, bool own_sign)
{
    if (id == NO_CELL)
        return;
    const Cell *cell = trace_cell(reader->trace, id);
    if (cell->kind == CELL_WORDS) {
        add(reader, (Span){.kind = SPAN_OPEN, .group = GROUP_CELL, .cell = id});
        spans_add_prose(reader->spans, reader->trace, &cell->phrase);
        add(reader, (Span){.kind = SPAN_CLOSE, .group = GROUP_CELL, .cell = id});
        return;
    }
    const bool bracketed =
        reader->reading.mathematics && (reader->after_operator || *reader->next == '^');
    add(reader, (Span){.kind = SPAN_VALUE,
                       .cell = id,
                       .sign = own_sign    ? SIGN_TERM
                               : bracketed ? SIGN_BRACKETED
                                           : SIGN_PLAIN});
}

static void add_slot(Reader *reader, Token token)
{
    const Reading *reading = &reader->reading;
    if (token_slot(token) < 0) {
        const char letter = token.text[1];
        add(reader, (Span){.kind = SPAN_INTEGER,
                           .integer = letter == 'm'   ? reading->m
                                      : letter == 'k' ? reading->k
                                                      : reading->f});
        return;
    }
    const CellId cell = reader->phrase->cells[token_slot(token)];
    const char *word = memchr(token.text, '|', token.length);
    if (!word) {
        add_cell(reader, cell, token.text[1] == '+');
        return;
    }
    if (mpz_cmp_ui(trace_cell(reader->trace, cell)->value, 1) != 0)
        word += 1 + strcspn(word + 1, "|}");
    add_text(reader, SPAN_PROSE, word + 1, strcspn(word + 1, "|}"));
}

/* The value of a subscript made of i, j, numbers, + and −, if it is one and they are set. */
static bool index_value(const Reader *reader, const char *text, const char *end, int64_t *value)
{
    bool variable = false;
    *value = 0;
    for (int64_t sign = 1; text < end;) {
        const Token token = token_at(text);
        const int64_t index = token_is(token, "i")   ? reader->phrase->i
                              : token_is(token, "j") ? reader->phrase->j
                                                     : NO_INDEX;
        if (index != NO_INDEX || token.kind == TOKEN_NUMBER)
            *value += sign * (index != NO_INDEX ? index : strtoll(text, NULL, DECIMAL));
        else if (is_one_of(*text, "+-"))
            sign = *text == '-' ? -1 : 1;
        else
            return false;
        variable |= index != NO_INDEX;
        text += token.length;
    }
    return variable && !reader->reading.general;
}

static void add_subscript(const Reader *reader, const char *text, const char *end)
{
    Reader inner = *reader;
    inner.reading.substitute = false;
    add_edge(&inner, SPAN_OPEN, GROUP_SUBSCRIPT);
    for (inner.next = text; inner.next < end;) {
        const char *comma = inner.next + strcspn(inner.next, ",]");
        int64_t value = 0;
        if (index_value(reader, inner.next, comma, &value)) {
            add(&inner, (Span){.kind = SPAN_INTEGER, .integer = value});
            inner.next = comma;
        }
        while (inner.next < end && inner.next <= comma)
            read_token(&inner);
    }
    add_edge(&inner, SPAN_CLOSE, GROUP_SUBSCRIPT);
}

/* Reads from an opening bracket to its partner, and drops the two. */
static void read_group(Reader *reader, Group group)
{
    const bool in_parts = group == GROUP_FRACTION || group == GROUP_MATRIX;
    add_edge(reader, SPAN_OPEN, group);
    reader->next++;
    for (int depth = 0; reader->next < reader->end && (depth > 0 || *reader->next != ')');) {
        if (in_parts && depth == 0 && is_one_of(*reader->next, ",;")) {
            add_edge(reader, *reader->next == ',' ? SPAN_NEXT : SPAN_BREAK, group);
            reader->next = token_after_spaces(reader->next + 1).text;
            continue;
        }
        depth += (*reader->next == '(') - (*reader->next == ')');
        read_token(reader);
    }
    reader->next += reader->next < reader->end;
    add_edge(reader, SPAN_CLOSE, group);
}

static void read_name(Reader *reader, Token token)
{
    for (size_t i = 0; *reader->next == '(' && i < COUNT_OF(group_names); i++) {
        if (token_is(token, group_names[i].name)) {
            read_group(reader, group_names[i].group);
            return;
        }
    }
    if (reader->reading.substitute && token_is_variable(token)) {
        if (token.text > reader->phrase->text && is_digit(token.text[-1])) {
            add_text(reader, SPAN_SYMBOL, "·", strlen("·"));
            reader->after_operator = true;
        }
        add_cell(reader, reader->phrase->cells[token_variable_number(reader->phrase->text, token)],
                 false);
        return;
    }
    size_t letters = token.stem;
    while (token.text[letters - 1] == '\'')
        letters--;
    add_text(reader, letters > 1 && is_letter(token.text[0]) ? SPAN_NAME : SPAN_LETTER, token.text,
             letters);
    for (size_t i = letters; i < token.stem; i++)
        add_text(reader, SPAN_SYMBOL, "′", strlen("′"));
    if (token.length > token.stem)
        add_subscript(reader, token.text + token.stem + 1, token.text + token.length - 1);
}

static void read_exponent(Reader *reader)
{
    if (*reader->next == '(') {
        read_group(reader, GROUP_SUPERSCRIPT);
        return;
    }
    add_edge(reader, SPAN_OPEN, GROUP_SUPERSCRIPT);
    read_token(reader);
    add_edge(reader, SPAN_CLOSE, GROUP_SUPERSCRIPT);
}

static void read_symbol(Reader *reader, Token token)
{
    const char *sign = *token.text == '*' ? "·" : *token.text == '-' ? "−" : NULL;
    if (*token.text == '^')
        read_exponent(reader);
    else if (*token.text == '&')
        add(reader, (Span){.kind = SPAN_FIELD});
    else
        add_text(reader, SPAN_SYMBOL, sign ? sign : token.text, sign ? strlen(sign) : token.length);
}

static void read_token(Reader *reader)
{
    const Token token = token_at(reader->next);
    reader->next += token.length;
    if (token.kind == TOKEN_NAME)
        read_name(reader, token);
    else if (token.kind == TOKEN_SLOT)
        add_slot(reader, token);
    else if (token.kind == TOKEN_SYMBOL)
        read_symbol(reader, token);
    else
        add_text(reader, token.kind == TOKEN_SPACE ? SPAN_SPACE : SPAN_DIGITS, token.text,
                 token.length);
    if (token.kind != TOKEN_SPACE && *token.text != '&')
        reader->after_operator =
            is_one_of(*token.text, "+-*/") || token_is(token, "×") || token_is(token, "÷");
}

static void read_prose(Reader *reader)
{
    if (*reader->next == '{' && token_at(reader->next).kind == TOKEN_SLOT) {
        read_token(reader);
        return;
    }
    const size_t length =
        MIN(1 + strcspn(reader->next + 1, "{$`&"), (size_t)(reader->end - reader->next));
    add_text(reader, SPAN_PROSE, reader->next, length);
    reader->next += length;
}

void notation_read_part(Spans *spans, const Trace *trace, const Phrase *phrase, size_t length,
                        Reading reading)
{
    Reader reader = {.spans = spans,
                     .trace = trace,
                     .phrase = phrase,
                     .reading = reading,
                     .next = phrase->text,
                     .end = phrase->text + length};
    while (reader.next < reader.end) {
        if (is_one_of(*reader.next, "$`")) {
            reader.reading.mathematics = !reader.reading.mathematics;
            reader.after_operator = false;
            reader.next++;
        } else if (reader.reading.mathematics) {
            read_token(&reader);
        } else {
            read_prose(&reader);
        }
    }
}

void notation_read(Spans *spans, const Trace *trace, const Phrase *phrase, Reading reading)
{
    if (phrase->text)
        notation_read_part(spans, trace, phrase, strlen(phrase->text), reading);
}

void spans_add_prose(Spans *spans, const Trace *trace, const Phrase *phrase)
{
    notation_read(spans, trace, phrase, (Reading){0});
}

void spans_add_mathematics(Spans *spans, const Trace *trace, const Phrase *phrase)
{
    notation_read(spans, trace, phrase, (Reading){.mathematics = true});
}

void spans_add_cell(Spans *spans, const Trace *trace, CellId cell)
{
    Reader reader = {.spans = spans, .trace = trace, .reading = {.mathematics = true}, .next = ""};
    add_cell(&reader, cell, false);
}

void spans_add_text(Spans *spans, const char *text)
{
    VECTOR_PUSH(*spans, (Span){.kind = SPAN_PROSE, .text = text, .length = strlen(text)});
}

void spans_add_integer(Spans *spans, int64_t integer)
{
    VECTOR_PUSH(*spans, (Span){.kind = SPAN_INTEGER, .integer = integer});
}

size_t spans_group_end(const Span *spans, size_t open)
{
    size_t end = open;
    for (int depth = 1; depth > 0;) {
        end++;
        depth += (spans[end].kind == SPAN_OPEN) - (spans[end].kind == SPAN_CLOSE);
    }
    return end;
}

size_t spans_after(const Span *spans, size_t at)
{
    return (spans[at].kind == SPAN_OPEN ? spans_group_end(spans, at) : at) + 1;
}

size_t spans_part_end(const Span *spans, size_t start, size_t count)
{
    while (start < count && spans[start].kind != SPAN_NEXT && spans[start].kind != SPAN_BREAK)
        start = spans_after(spans, start);
    return start;
}
