#include "numbers/operands.h"

#include <string.h>

#include "numbers/literal.h"
#include "numbers/normalise.h"

/* Stands between the words that the shell or the prompt gave. */
#define WORD_BREAK "\n"

typedef struct {
    bool commas, spaces; /* mark thousands */
    bool across_words;   /* 1 000 typed without quotes */
} Reading;

static const Reading readings[] = {
    {.commas = true, .spaces = true},       {.commas = true}, {.spaces = true}, {0},
    {.spaces = true, .across_words = true},
};

/* Drops the brackets of a pasted call or list, when they enclose all of it. */
static void unwrap(Text *line)
{
    const char *text = text_string(line);
    if (!is_one_of(text[0], "([{"))
        return;
    size_t end = 1;
    for (int depth = 1; text[end]; end++) {
        depth += is_one_of(text[end], "([{") - is_one_of(text[end], ")]}");
        if (depth == 0)
            break;
    }
    if (end > 1 && end + 1 == line->length) {
        memmove(line->bytes, line->bytes + 1, end - 1);
        text_truncate(line, end - 1);
    }
}

/* How many characters from `at` are one number in groups of three, under this reading. A list
 * such as 12,18,100 is not: every one of its commas must fit the pattern. */
static size_t thousands_length(const char *line, size_t at, Reading reading)
{
    for (const char *separator = ", "; *separator; separator++) {
        if (!(*separator == ',' ? reading.commas : reading.spaces))
            continue;
        /* Asked before measuring, or each group of a long list would measure all that follow. */
        const bool before = at >= 2 && line[at - 1] == *separator && is_digit(line[at - 2]);
        if (before && !reading.across_words)
            continue;
        const size_t length = literal_grouped_length(line + at, *separator);
        const bool after =
            length && line[at + length] == *separator && is_digit(line[at + length + 1]);
        if (length && (reading.across_words || !after))
            return length;
    }
    return 0;
}

/* A gap beside an operator is inside an expression; in "12 -18" the minus starts a number. */
static bool gap_separates(const char *line, size_t at)
{
    const char next = line[at + 1];
    if (at > 0 && is_one_of(line[at - 1], "+-*/^"))
        return false;
    return !is_one_of(next, "*/^!") &&
           !(is_one_of(next, "+-") && is_one_of(line[at + 2], " " WORD_BREAK));
}

static void finish(Words *operands, Text *operand)
{
    if (operand->length)
        words_add(operands, text_string(operand));
    text_truncate(operand, 0);
}

static void split(Words *operands, const char *line, Reading reading)
{
    Text operand = {0};
    int depth = 0;
    for (size_t at = 0; line[at]; at++) {
        const char c = line[at];
        const bool gap = is_one_of(c, " " WORD_BREAK);
        const bool starts = at == 0 || !(is_digit(line[at - 1]) || line[at - 1] == '.');
        const size_t grouped = starts ? thousands_length(line, at, reading) : 0;
        depth += is_one_of(c, "({") - is_one_of(c, ")}");
        if (grouped) {
            text_add_bytes(&operand, line + at, grouped);
            at += grouped - 1;
        } else if (depth <= 0 && (is_one_of(c, ",;") || (gap && gap_separates(line, at)))) {
            finish(operands, &operand);
        } else {
            text_add_char(&operand, (char)(gap ? ' ' : c));
        }
    }
    finish(operands, &operand);
    text_clear(&operand);
}

static void split_words(Words *operands, const Words *typed, Reading reading)
{
    Text line = {0};
    bool empty_word = false;
    for (size_t i = 0; i < typed->count; i++) {
        text_add(&line, i == 0 ? "" : reading.across_words ? " " : WORD_BREAK);
        const size_t start = line.length;
        normalise(&line, typed->items[i]);
        empty_word |= line.length == start;
    }
    unwrap(&line);
    words_clear(operands);
    if (empty_word)
        words_add(operands, ""); /* an unset shell variable, say: refused, never skipped */
    split(operands, text_string(&line), reading);
    text_clear(&line);
}

void operands_split(Words *operands, const Words *typed, size_t least, size_t most)
{
    for (size_t i = 0; i < COUNT_OF(readings); i++) {
        split_words(operands, typed, readings[i]);
        if (operands->count >= least && operands->count <= most)
            return;
    }
    split_words(operands, typed, readings[0]);
}
