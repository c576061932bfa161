#include "marking/answers/respelling.h"

#include <string.h>

#include "marking/marking.h"
#include "reader/vocabulary.h"
#include "registry/answering.h"
#include "registry/registry.h"

enum { LONGEST_ANSWER = 200 };

#define DIGITS "0123456789"

typedef void Respelling(Text *out, const char *said, const Trace *trace);

/* gcd=2,x=-9; the cells of a spreadsheet; and 2x2x43. */
static void with_spaces(Text *out, const char *said, const Trace *trace)
{
    for (const char *at = said; *at; at++) {
        const bool times =
            method_answering(trace->method)->form == FORM_PRODUCT && to_lower(*at) == 'x';
        const bool parts = (*at == '\t' && at[strspn(at, "\t")]) ||
                           (*at == ',' && strspn(at + 1, DIGITS) != strlen("000"));
        if (times || parts)
            text_add(out, times ? "*" : ", ");
        else
            text_add_char(out, *at);
    }
}

/* 327(8) and 0o327 */
static void with_base_mark(Text *out, const char *said, const Trace *trace)
{
    (void)trace;
    const size_t digits = strspn(said, DIGITS "ABCDEFabcdef"),
                 base = said[digits] == '(' ? strspn(said + digits + 1, DIGITS) : 0;
    if (starts_with(said, "0o"))
        text_add_format(out, "%s_8", said + 2);
    else if (digits && base && said[digits + 1 + base] == ')')
        text_add_format(out, "%.*s_{%.*s}", (int)digits, said, (int)base, said + digits + 1);
}

/* The gcd and then x and y, as the identity that they claim. */
static void as_triple(Text *out, const char *said, const Trace *trace)
{
    const Answering *answering = method_answering(trace->method);
    if (answering->form != FORM_COMBINATION || starts_with(answering->target, "@$") ||
        trace->inputs.count != 2)
        return;
    said += *said == '(';
    for (size_t i = 0; i <= trace->inputs.count; i++) {
        const size_t length = strcspn(said, ",;\t)");
        if (i)
            text_add_format(out, " %s (%s)*", i == 1 ? "=" : "+", trace->inputs.items[i - 1]);
        text_add_format(out, "(%.*s)", (int)length, said);
        said += length + strspn(said + length, ",;\t) ");
    }
    text_add(out, said);
}

/* "quotient 26, remainder 13", "q=26 r=13" and "85, no remainder". */
static void as_named_parts(Text *out, const char *said, const Trace *trace)
{
    const Answering *answering = method_answering(trace->method);
    size_t part = 0;
    bool denied = false;
    for (const char *at = said; answering->form == FORM_PARTS && *at;) {
        char word[WORD_LENGTH] = {0};
        for (size_t length = 0; is_letter(*at) && length + 1 < sizeof word; at++)
            word[length++] = to_lower(*at);
        size_t named = 0;
        while (named < MAX_PARTS && answering->parts[named].result &&
               !word_is_among(word, answering->parts[named].names))
            named++;
        const bool names = *word && named < MAX_PARTS && answering->parts[named].result;
        const size_t number = *word ? 0 : strspn(at + (*at == '-'), DIGITS);
        part = names ? named : part;
        if (number || (names && denied)) {
            const char *name = answering->parts[part].names + 1;
            text_add_format(out, "%s%.*s = %.*s", out->length ? ", " : "", (int)strcspn(name, " "),
                            name, number ? (int)number + (*at == '-') : 1, number ? at : "0");
        } else if (*word ? !names && !word_is_among(word, " with and is of no the ")
                         : !is_one_of(*at, " \t,;:=.")) {
            text_truncate(out, 0);
            return;
        }
        denied = *word ? strcmp(word, "no") == 0 : denied;
        at += number ? number + (*at == '-') : !*word;
    }
}

static const char *said_on(const char *line)
{
    line += strspn(line, " \t*");
    const size_t label = strcspn(line, ":.");
    char word[sizeof "answer"] = {0};
    for (size_t i = 0; i < label && label < sizeof word; i++)
        word[i] = to_lower(line[i]);
    if (!line[label] || !word_is_among(word, " answer ans ") || strlen(line) > LONGEST_ANSWER)
        return NULL;
    return line + label + 1 + strspn(line + label + 1, " \t*");
}

void answer_try_respellings(Marks *marks, const Trace *trace)
{
    static Respelling *const respellings[] = {with_spaces, with_base_mark, as_triple,
                                              as_named_parts};
    size_t line = marks->lines.count;
    while (line > 0 && !said_on(marks->lines.items[line - 1].text))
        line--;
    MarkedLine *marked = line ? &marks->lines.items[line - 1] : NULL;
    for (size_t i = 0; marked && marked->mark != LINE_MISTAKE && i < COUNT_OF(respellings) &&
                       marks->answer == FINAL_MISSING;
         i++) {
        Text text = {0};
        Marks tried = {0};
        respellings[i](&text, said_on(marked->text), trace);
        if (text.length)
            marking_judge_answer(&tried, trace, text.bytes);
        if (tried.answer == FINAL_RIGHT && marks_outcome(&tried) == WORK_RIGHT) {
            marks->unread -= marked->mark == LINE_UNREAD;
            *marked = (MarkedLine){marked->text, LINE_RIGHT, marked->taken};
            marks->answer = FINAL_RIGHT;
            marks->answer_line = line;
        }
        marks_clear(&tried);
        text_clear(&text);
    }
}
