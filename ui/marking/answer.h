/* What one field says. All texts are normalised already. */
#ifndef NUMTRACE_MARKING_ANSWER_H
#define NUMTRACE_MARKING_ANSWER_H

#include "numbers/digits.h"

typedef enum {
    ANSWER_EMPTY,
    ANSWER_NUMBER,
    ANSWER_OTHER, /* words, or a number that is not whole */
    /* The rest cannot be marked wrong, since what the student meant is not known. */
    ANSWER_POINT,      /* 1.000 */
    ANSWER_ACCOUNTING, /* (5) or 5- */
    ANSWER_SCIENTIFIC, /* 1.23E+17 */
    ANSWER_ROUNDED,    /* to 15 digits */
    ANSWER_DATE,
    ANSWER_FORMULA /* =B2-C2, #NAME? or ##### */
} AnswerKind;

typedef struct {
    Base base;
    bool bare;          /* numbers are in that base; otherwise only those with letters are */
    bool decimal_comma; /* so 1,000 may be one */
} Numerals;

/* Nothing, a dash or a question mark. */
bool answer_is_empty(const char *text);
/* Sets `value` for ANSWER_NUMBER. */
AnswerKind answer_read(mpz_ptr value, const char *text, Numerals numerals);
/* Whether `text` is what a spreadsheet would leave of a long number written as `right`. */
bool answer_is_rounded(const char *text, const char *right);
/* The cause and the way forward, to follow the quoted field; NULL if it can be marked. */
const char *answer_doubt(AnswerKind kind);

/* Appends words or a heading in ASCII, without spacing or the signs that make subscripts. */
void spelling_add(Text *out, const char *text);

#endif
