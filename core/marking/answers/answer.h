/* Finds the final answer among the lines, and judges it by its definition. */
#ifndef NUMTRACE_MARKING_ANSWERS_ANSWER_H
#define NUMTRACE_MARKING_ANSWERS_ANSWER_H

#include "marking/lines/claims.h"
#include "marking/lines/classes.h"
#include "marking/lines/side.h"
#include "marking/marks.h"
#include "registry/answering.h"

typedef struct Working Working;
typedef VECTOR(__mpq_struct) Values;

/* Something that may be the answer, or a part of it. */
typedef struct {
    bool announced;     /* by "answer", or by the command's own word */
    const char *name;   /* the letter or the word that it is given for; or "" */
    const Side *head;   /* what it is the value of; or NULL */
    const Side *last;   /* as written; or NULL */
    Values values;      /* all that are listed, if each is a plain number */
    mpz_srcptr modulus; /* or NULL */
    mpz_srcptr step;    /* of a family such as 8 + 15k, or NULL */
    const char *text;   /* as written, if it was announced; or "" */
    bool none;          /* "no solution" */
} Said;

typedef struct {
    mpq_t value;
    mpz_t step;  /* or 0 */
    size_t line; /* 0 until it is said */
} SaidPart;

enum { MOST_PARTS = MOST_UNKNOWNS };

typedef struct {
    const Answering *answering; /* NULL with no problem */
    mpz_t modulus;              /* that the work is done modulo, or 0 */
    char unknown[WORD_LENGTH];  /* the problem's */

    /* The verdict so far. One that is not sure holds only if nothing comes after it. */
    FinalMark mark;
    bool sure;
    bool lasting; /* it is a mistake even if the right answer comes later, as a false family is */
    size_t line, last_line; /* where it was said; the last line that says anything */
    Text why, written;
    const Misconception *misconception;

    SaidPart parts[MOST_PARTS];
    Values listed; /* on this line and those just before it */
    size_t listed_line;
    size_t doubted_line;   /* the last on which a claim was not listened to */
    size_t false_gcd_line; /* the last that gave a wrong one */
    size_t lettering;      /* of the parts: x and y, s and t, … */
    size_t announced_line; /* "Answer:" stands before its chain */
    mpz_t listed_modulus;
    bool digressing;  /* a question of its own has come up, so the command's words may be about that
                       */
    bool closed;      /* another exercise has begun */
    bool ends_solved; /* the last statement about an unknown had it alone on one side */
} Answer;

/* The ends of a chain. */
typedef struct {
    const Side *head, *last;
    mpz_srcptr modulus;
    const Claim *claim;
    const Expression *line;
} Conclusion;

typedef struct {
    bool answer;     /* the line gave one */
    bool lost;       /* it is headed "Answer:", and could not be read as one */
    bool took_claim; /* "the inverse of 7 = 15" is an answer, and no claim that 7 = 15: */
    size_t claim_item;
} Heard;

void answer_begin(Working *working);
/* Listens for "the inverse is 15", "no solution", and a value on a line by itself. */
Heard answer_hear_words(Working *working, const Statement *statement);
void answer_hear_chain(Working *working, const Conclusion *conclusion);
/* Puts the verdict in the marks, and frees everything. */
void answer_finish(Working *working);

/* For the files that share the work. */

void answer_judge(Working *working, const Said *said);
void answer_judge_parts(Working *working, const Said *said);
void answer_judge_combination(Working *working, const Said *said);
/* Records a verdict for the current line. An unsure one never says wrong. */
void answer_decide(Working *working, bool right, bool sure, const Said *said);

/* By name, or the first if that is NULL. NULL if the trace has none. */
const Result *problem_result(const Trace *trace, const char *name);
/* False if the template is NULL, or names what the trace lacks. Starts from a zeroed side. */
bool problem_fill(Side *side, const Trace *trace, const char *template, size_t length);
bool problem_number(mpz_ptr value, const Trace *trace, const char *template);
/* Whether it stands among the operands or the options. */
bool problem_has_number(const Trace *trace, mpz_srcptr number);
/* Appends a result as a student would type it. */
void problem_write_cell(Text *out, const Trace *trace, CellId cell);
/* The solutions of a problem of FORM_CLASSES. Starts them. */
void problem_classes(Classes *classes, const Working *working);

mpq_ptr values_add(Values *values);
void values_clear(Values *values);

#endif
