/* Whether a student's line is one line of a printout, and what stands in its slots. */
#ifndef NUMTRACE_MARKING_SHEETS_FITTING_H
#define NUMTRACE_MARKING_SHEETS_FITTING_H

#include "marking/sheets/particles.h"

/* A printed line, made ready for comparing. */
typedef struct {
    const PrintedLine *line;
    const Trace *trace;
    Particles particles;
    size_t note;                   /* the first particle of its note */
    Words digits;                  /* of each slot's right value, without a sign */
    size_t slots;                  /* outside the note */
    bool packed;                   /* its slots are single digits, with nothing between them */
    unsigned how;                  /* lines are cut for it */
    size_t decision, decision_end; /* the particles that a blank leaves to the student's words */
} Mould;

void mould_init(Mould *mould, const Trace *trace, const PrintedLine *line, const Setter *setter);
void mould_clear(Mould *mould);
bool mould_is_row(const Mould *mould, PanelKind kind);

/* Whether a blank sheet has this line too. */
bool mould_is_on_blank(const Mould *mould);
/* Whether a line has the mould's words and signs, whatever its numbers. */
bool mould_has_shape(const Mould *mould, const Particles *written);

/* What stands in a slot. */
typedef struct {
    uint32_t start,
        length;      /* of its digits, in the text of the line's particles; 0 long if empty */
    Base base;       /* if one is written after them */
    uint16_t column; /* of a table, from 1; or 0 */
    bool negative;
} Filling;

typedef struct {
    VECTOR(Filling) fillings; /* of the slots in order; those of a note only if it is there */
    size_t wrong, empty;      /* by their digits alone */
    bool gapped;      /* numbers are missing with no blank to say which: the rest are ours */
    bool claims_more; /* it goes on with an equation of the student's */
} LineFit;

/* Replaces what `fit` held, which may be zeroed. `written` is cut as the mould says. */
bool fit_line(LineFit *fit, const Mould *mould, const Particles *written);

#endif
