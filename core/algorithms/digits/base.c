#include "algorithms/digits/base.h"

#include <stdio.h>
#include <string.h>

#include "reader/operands.h"
#include "registry/answering.h"

static bool read_number(Input *input, const Words *typed, Problem *problem)
{
    /* In another base, 000 and 010 are numbers like any other. */
    const bool decimal = input_written_base(input) == DECIMAL;
    const Arity arity = {1, 1, .dialect = {.joining = decimal ? JOIN_ZEROS : JOIN_NONE}};
    Words operands = {0};
    Text text = {0};
    bool read = operands_split(&operands, typed, arity, problem);
    const bool mixed = decimal && operands.count == 2 && is_digit(*operands.items[1]) &&
                       strchr(operands.items[1], '/');
    if (mixed)
        lexemes_join_arguments(&text, &operands);
    else if (operands.count)
        text_add(&text, operands.items[0]);
    read = read && (!operands.count || input_read_numeral(input, text_string(&text), problem)) &&
           (operands.count == 1 || mixed ||
            problem_set(problem, PROBLEM_INPUT,
                        "base %s 1 number but got %zu. Write base %s, for example: base %s",
                        operands.count ? "takes" : "needs", operands.count, base_command.operands,
                        base_command.example));
    words_clear(&operands);
    text_clear(&text);
    return read;
}

static void draw(Random *random, unsigned bits, Text *arguments)
{
    static const int bases[] = {2, 2, 3, 5, 7, 8, 16};
    draw_number(random, bits, arguments);
    text_add_format(arguments, " --to %d", bases[random_between(random, 0, COUNT_OF(bases) - 1)]);
}

static const Shape shapes[] = {
    {ASKS,
     "to|into|as|in base T; from base F; find|what|give|write|determine|compute|obtain|calculate "
     "base T expansion|representation|form|notation|equivalent|value|digits|numeral"},
    {GIVES, "N; represent N; base F N; N base F; N in base F; base F "
            "number|numeral|integer|expansion|representation|value; N to T; N from F to T; as base "
            "F expansion|representation"},
    {ASKS, "base T expansion|representation of N; to|into|as repeating|recurring|periodic base T"},
    {GIVES, "fraction|rational N; base F fraction N"},
    {BARS, "same|whose"},
    {ALLOWS, "base T; base F; convert*|conversion|change|translate|rewrite|representation; "
             "expansion|notation|equivalent|system; base conversion; positive|unsigned"},
    {0},
};

static const Asking asking = {
    .names = "convert; radix",
    .slots = {{'N', SLOT_NUMERAL}, OPTION_SLOT('F', "from"), OPTION_SLOT('T', "to")},
    .shapes = shapes,
    .written_base = 'F',
};

static const Answering answering = {.ask = "the digits", .subjects = "@1"};

const Command base_command = {
    .name = "base",
    .topic = "Digits",
    .summary = "Write a number in another base",
    .question = "Convert @1",
    .asking = &asking,
    .answering = &answering,
    .operands = "N --to B",
    .least = 1,
    .most = 1,
    .read = read_number,
    .example = "45 --to 2",
    .draw = draw,
    .hand_bits = 8,
};

Base base_wanted(const Input *input)
{
    return !input_option(input, OPTION_TO) && input_base(input, OPTION_FROM) == DECIMAL
               ? 2
               : input_base(input, OPTION_TO);
}

Conversion base_begin(Recorder *rec, const Input *input)
{
    if (input->fractional)
        rec_refuse(rec, PROBLEM_INPUT,
                   "'%s' is not a whole number, and this method takes no other. Use -m multiply.",
                   excerpt(input->shown.items[0]).text);
    Conversion conversion = {.from = input_base(input, OPTION_FROM), .to = base_wanted(input)};
    conversion.typed =
        rec_in_base(rec, rec_given(rec, "N: the number", input_number(input, 0)), conversion.from);
    conversion.size = magnitude_of(rec, conversion.typed);
    if (conversion.size != conversion.typed) {
        rec_line(rec, rec_equations(rec, "", ""), "abs({0}) = {1}", conversion.typed,
                 conversion.size);
        rec_step(rec, 0,
                 "A minus sign is the same in every base. Convert {0}, and put the sign back at "
                 "the end.",
                 conversion.size);
    }
    return conversion;
}

Digits base_written_digits(Recorder *rec, Conversion conversion)
{
    const Digits digits = digits_of(rec, conversion.size, conversion.from, 'n');
    for (size_t i = 0; i < digits.count; i++)
        rec_in_base(rec, digits.at[i], DECIMAL);
    return digits;
}

void base_draft_expansion(Recorder *rec, Draft *draft, Digits digits, CellId base)
{
    for (size_t i = digits.count; i-- > 0;)
        rec_draft(rec, draft, i ? "{0}*{1}^{2} + " : "{0}*{1}^{2}", digits.at[i], base,
                  rec_given_small(rec, "i: the place", (int64_t)i));
}

void base_finish(Recorder *rec, Conversion conversion, CellId converted, unsigned line)
{
    rec_index(rec, NO_INDEX, NO_INDEX);
    if (conversion.size != conversion.typed)
        converted = rec_let(rec, "-value", converted);
    rec_mark(rec, converted, MARK_ANSWER);
    rec_result_digits(rec, "digits", converted);
    rec_answer(rec, line, "${0} = {1}$, in base {2}", conversion.typed, converted,
               rec_given_small(rec, "base", (int64_t)conversion.to));
}

static CellId signed_words(Recorder *rec, bool negative, const char *digits)
{
    Draft words = {0};
    rec_draft(rec, &words, negative ? "$-$" : "");
    rec_draft(rec, &words, digits);
    return rec_words_phrase(rec, words.phrase);
}

CellId base_pointed(Recorder *rec, bool negative, mpz_srcptr digits, Places places, Base base)
{
    const size_t room =
        (digits_count(digits, base) + places.fixed + places.period + 1) * sizeof "4294967295:";
    char *kept = rec_array(rec, char, room);
    Text text = {0};
    expansion_write_digits(&text, digits, places, base);
    snprintf(kept, room, "%s", text_string(&text));
    text_clear(&text);
    return signed_words(rec, negative, kept);
}

CellId base_marked(Recorder *rec, CellId pointed, Base base)
{
    return base == DECIMAL ? pointed
                           : rec_words(rec, "{0} in base {1}", pointed,
                                       rec_given_small(rec, "base", (int64_t)base));
}

void base_answer_pointed(Recorder *rec, const Input *input, mpz_srcptr digits, Places places,
                         unsigned line)
{
    const char *shown = input->shown.items[0];
    const bool negative = *shown == '-';
    const Base to = base_wanted(input);
    const CellId typed = base_marked(rec, signed_words(rec, negative, shown + negative),
                                     input_base(input, OPTION_FROM));
    const CellId pointed = base_pointed(rec, negative, digits, places, to);
    rec_result_digits(rec, "digits", pointed);
    rec_answer(rec, line,
               places.period ? "{0} is {1} in base {2}; the digits in brackets repeat for ever"
                             : "{0} is {1} in base {2}",
               typed, pointed, rec_given_small(rec, "base", (int64_t)to));
}
