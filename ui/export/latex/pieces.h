/* A line of TeX in pieces that each stand alone, so that it can be broken between any two.
 *
 * TeX cannot break a row of a table over pages, nor say how tall a slide will be, so those lines
 * are broken here. Lengths are in ems, and are estimates that err on the large side. */
#ifndef NUMTRACE_LATEX_PIECES_H
#define NUMTRACE_LATEX_PIECES_H

#include "trace/trace.h"

#define LINE_HEIGHT 1.4
#define DIGIT_WIDTH 0.5
#define UNLIMITED 1e9

/* What comes before a piece. A line may break at JOINT_SIGN and above. */
typedef enum {
    JOINT_NONE,
    JOINT_THIN,
    JOINT_TIE,
    JOINT_SIGN, /* TeX finds these breaks by itself */
    JOINT_SPLIT,
    JOINT_SPACE,
    JOINT_QUAD /* what lies between two of these is kept together if it can be */
} Joint;

enum { FACE_EMPHASIS = 1, FACE_STRONG = 2, FACE_CODE = 4, FACE_FAINT = 8 };

typedef struct {
    size_t start, end; /* in `tex` */
    double width, height;
    Joint joint;
    unsigned face;
    StepNumber from; /* on a slide, it is hidden before this step */
    bool mathematics;
    bool sign; /* a relation or an operator, with space on both sides */
    bool raised, lowered;
} Piece;

/* Zeroed, it is empty. */
typedef struct {
    VECTOR(Piece) list;
    Text tex;
    Joint joint; /* for the next piece */
    double run;  /* the width since a line could last break */
    int brackets;
} Pieces;

typedef struct {
    size_t first, end;
    double width, height;
} Stretch;

typedef VECTOR(Stretch) Stretches;

void pieces_add(Pieces *pieces, Piece piece, const char *tex);
/* Makes the next joint at least this wide. */
void pieces_join(Pieces *pieces, Joint joint);
/* NULL if there is none. */
Piece *pieces_last(const Pieces *pieces);
Stretch pieces_whole(const Pieces *pieces);
/* At least one line, which the caller frees. Those after the first are narrower by `hang`. */
Stretches pieces_break(const Pieces *pieces, double room, double hang);
/* For text mode, or for inside mathematics. */
void pieces_write(Text *out, const Pieces *pieces, Stretch stretch);
void pieces_write_mathematics(Text *out, const Pieces *pieces);
void pieces_clear(Pieces *pieces);

#endif
