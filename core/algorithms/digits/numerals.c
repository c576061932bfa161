#include "algorithms/digits/numerals.h"

#include <stdio.h>

enum { LONGEST_TEXT = 96 };

Numerals numerals_read(Recorder *rec, const Input *input)
{
    Numerals numerals = {.base = input_base(input, OPTION_BASE)};
    numerals.x = rec_in_base(rec, rec_given(rec, "A: the first number", input_number(input, 0)),
                             numerals.base);
    numerals.y = rec_in_base(rec, rec_given(rec, "B: the second number", input_number(input, 1)),
                             numerals.base);
    numerals.b = rec_given_small(rec, "base", (int64_t)numerals.base);
    return numerals;
}

void numerals_draw(Random *random, unsigned bits, Text *arguments)
{
    draw_number(random, bits, arguments);
    draw_number(random, bits, arguments);
}

static void draw_of_length(Random *random, unsigned digits, Text *arguments)
{
    draw_decimal(random, digits, arguments);
    draw_decimal(random, digits, arguments);
}

const Scale numerals_scale = {"decimal digits n", .smallest = 2, .largest = 256, .doubling = true,
                              .draw = draw_of_length};

void numerals_open(Recorder *rec, Numerals numerals, const char *command, CellId x, CellId y)
{
    char text[LONGEST_TEXT];
    snprintf(text, sizeof text, "%s%s", command,
             numerals.base == DECIMAL ? "" : " --base {2} --from 10");
    rec_opens(rec, text, x, y, numerals.b);
}

CellId in_decimal(Recorder *rec, CellId cell)
{
    return rec_in_base(rec, rec_let(rec, "{0}", cell), DECIMAL);
}

CellId magnitude_of(Recorder *rec, CellId cell)
{
    return rec_sign(rec, cell) < 0 ? rec_let(rec, "abs({0})", cell) : cell;
}

void numerals_answer(Recorder *rec, Numerals numerals, const char *sign, CellId value,
                     unsigned line)
{
    char text[LONGEST_TEXT];
    Draft answer = {0};
    snprintf(text, sizeof text, "${0} %s {1} = {2}$", sign);
    rec_draft(rec, &answer, text, numerals.x, numerals.y, value);
    if (numerals.base != DECIMAL) {
        rec_draft(rec, &answer, ", in decimal ");
        rec_draft(rec, &answer, text, in_decimal(rec, numerals.x), in_decimal(rec, numerals.y),
                  in_decimal(rec, value));
    }
    rec_index(rec, NO_INDEX, NO_INDEX);
    rec_mark(rec, value, MARK_ANSWER);
    rec_result(rec, "value", value);
    rec_answer_phrase(rec, line, answer.phrase);
}

size_t digit_bits(Base base)
{
    size_t bits = 0;
    while ((base - 1) >> bits)
        bits++;
    return bits;
}

Digits digits_new(Recorder *rec, size_t count, size_t shift)
{
    return (Digits){.at = rec_array(rec, CellId, count), .count = count, .shift = shift};
}

Digits digits_of(Recorder *rec, CellId number, Base base, char letter)
{
    const Digits digits = digits_new(rec, digits_count(rec_value(rec, number), base), 0);
    mpz_ptr rest = rec_integer(rec);
    mpz_abs(rest, rec_value(rec, number));
    /* Dividing a long number is slow, so each division takes off as many digits as a word holds. */
    uint64_t chunk = base, word = 0;
    size_t chunk_digits = 1;
    for (; chunk <= UINT64_MAX / base; chunk *= base)
        chunk_digits++;
    for (size_t i = 0; i < digits.count; i++) {
        char name[LONGEST_TEXT];
        word = i % chunk_digits ? word / base : mpz_fdiv_q_ui(rest, rest, chunk);
        const int64_t digit = (int64_t)(word % base);
        if (letter) {
            snprintf(name, sizeof name, "%c[%zu]: a digit of $%c$", letter, i, letter - 'a' + 'A');
            digits.at[i] = rec_given_small(rec, name, digit);
        } else {
            digits.at[i] = rec_found_small(rec, digit, "digit: one of the digits of {0}", number);
        }
        rec_in_base(rec, digits.at[i], base <= LARGEST_LETTER_BASE ? base : DECIMAL);
    }
    mpz_realloc2(rest, 1);
    return digits;
}

CellId digit_in_place(Digits digits, size_t place)
{
    return place >= digits.shift && place < digits.shift + digits.count
               ? digits.at[place - digits.shift]
               : NO_CELL;
}

static const Cue cues[] = {
    {"value: the digits", .ask = "the whole number",
     .hint = "Read the digits that you worked out, from the most significant to the least."},
    {"c[i] = t mod base", .ask = "the digit to write under this column",
     .hint = "Add up the column with its carry, and write the last digit of the total."},
    {"t = {0} + ", .ask = "the total of this column",
     .hint = "Add its digits, and any carry that came into it."},
    {0},
};

CellId digits_value(Recorder *rec, Digits digits, Base base)
{
    rec_cues(rec, cues);
    mpz_ptr value = rec_integer(rec);
    for (size_t i = digits.count; i-- > 0;) {
        mpz_mul_ui(value, value, base);
        mpz_add(value, value, rec_value(rec, digits.at[i]));
    }
    return rec_in_base(
        rec, rec_found(rec, value, "value: the digits that were worked out, read as one number"),
        base);
}

RowRef paper_digits(Recorder *rec, PanelRef paper, Digits digits, const char *sign, size_t width)
{
    const RowRef row = rec_places(rec, paper, ROW_PLAIN, digits.shift,
                                  MAX(width, digits.shift + digits.count) - digits.shift);
    for (size_t i = 0; i < digits.count; i++)
        if (digits.at[i] != NO_CELL)
            digits.at[i] = rec_put(rec, row, i, digits.at[i]);
    if (sign)
        rec_lead(rec, row, rec_words(rec, sign));
    return row;
}

void paper_carry(Recorder *rec, RowRef carries, size_t place, CellId carry, Phrase label)
{
    if (rec_sign(rec, carry) == 0)
        return;
    rec_put(rec, carries, place, carry);
    if (!rec_has_note(rec, carries))
        rec_note_phrase(rec, carries, label);
}

/* Whether adding the rows carries anywhere, so that a row for the carries is needed. */
static bool sum_carries(const Recorder *rec, const Digits *rows, size_t count, size_t places,
                        Base base)
{
    for (size_t place = 0; place < places; place++) {
        Base sum = 0;
        for (size_t r = 0; r < count; r++)
            sum += (Base)rec_small(rec, digit_in_place(rows[r], place));
        if (sum >= base)
            return true;
    }
    return false;
}

/* The sum of a column and the carry into it, or its one entry. */
static CellId column_total(Recorder *rec, const Digits *rows, size_t count, size_t place,
                           CellId carry, Base base, unsigned counter)
{
    Draft sum = {0};
    for (size_t r = 0; r <= count; r++) {
        const CellId term = r < count              ? digit_in_place(rows[r], place)
                            : rec_sign(rec, carry) ? carry
                                                   : NO_CELL;
        if (term != NO_CELL)
            rec_draft(rec, &sum, sum.length ? " + {0}" : "t = {0}", term);
    }
    if (sum.phrase.count == 0)
        return rec_let(rec, "t = 0");
    rec_count_many(rec, counter, sum.phrase.count - 1, digit_bits(base));
    return rec_let_phrase(rec, sum.phrase);
}

Digits paper_sum(Recorder *rec, PanelRef paper, const Digits *rows, size_t count, Numerals numerals,
                 size_t width, unsigned line, unsigned counter)
{
    rec_cues(rec, cues);
    size_t places = 0;
    for (size_t r = 0; r < count; r++)
        places = MAX(places, rows[r].shift + rows[r].count);
    const bool carries_any = sum_carries(rec, rows, count, places, numerals.base);
    const RowRef carries =
        carries_any ? rec_places(rec, paper, ROW_CARRIES, 0, width) : (RowRef){0};
    rec_places(rec, paper, ROW_RULE, 0, width);
    Digits sum = digits_new(rec, width, 0);
    const RowRef row = paper_digits(rec, paper, sum, NULL, 0);

    CellId carry = NO_CELL;
    for (sum.count = 0; sum.count < places || rec_sign(rec, carry); sum.count++) {
        const size_t i = sum.count;
        rec_index(rec, (int64_t)i, NO_INDEX);
        const CellId t = column_total(rec, rows, count, i, carry, numerals.base, counter);
        const bool overflows = rec_compare(rec, t, numerals.b) >= 0;
        sum.at[i] = overflows ? rec_set(rec, row, i, "c[i] = t mod base", t, numerals.b)
                              : rec_put(rec, row, i, t);
        carry = overflows ? rec_let(rec, "carry = floor(t / base)", t, numerals.b) : NO_CELL;
        if (overflows)
            paper_carry(rec, carries, i + 1, carry, PHRASE("carries"));
        rec_focus(rec, row);
        if (overflows)
            rec_step(rec, line, "This column comes to {0}: write {1} and carry {2}.", t, sum.at[i],
                     carry);
        else
            rec_step(rec, line,
                     "This column comes to {0}, a single digit, so there is nothing to carry.", t);
    }
    return sum;
}
