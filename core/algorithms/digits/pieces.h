/* Multiplying in pieces, as Toom-3 and Schönhage–Strassen do. With B = bᵏ, a number is the value at
 * B of the polynomial whose coefficients are its k-digit pieces. The methods differ in how they
 * multiply the two polynomials, and share what comes before and after. */
#ifndef NUMTRACE_DIGITS_PIECES_H
#define NUMTRACE_DIGITS_PIECES_H

#include "algorithms/digits/multiply.h"

/* Both methods open their pseudocode with the signs. */
enum { PIECES_SIGNS };
#define PIECES_SIGNS_LINE [PIECES_SIGNS] = "set the signs aside"

/* Toom-3 also makes the long products inside either method. */
enum { TOOM_PIECES = 3 };
enum { AT_0, AT_1, AT_MINUS_1, AT_MINUS_2, AT_INFINITY, POINTS };

typedef struct {
    Numerals factors;
    PanelRef plan; /* the equations above the tables */
    CellId x, y;   /* the factors without their signs */
    CellId length; /* of the longer, in digits */
    CellId k, B;   /* set by pieces_choose */
} Pieces;

/* Makes the first panel and, if a factor is negative, the step that drops the signs. */
Pieces pieces_begin(Recorder *rec, const Input *input);
/* Chooses the shortest pieces of which `count` hold either factor. The caller closes the step. */
void pieces_choose(Recorder *rec, Pieces *pieces, size_t count);
/* Piece i of x or of y, counting from the right. */
CellId pieces_of_x(Recorder *rec, const Pieces *pieces, size_t i);
CellId pieces_of_y(Recorder *rec, const Pieces *pieces, size_t i);
/* Opens u·v as a sub-computation, and counts the digit products made there and further down. */
void pieces_open_product(Recorder *rec, const Pieces *pieces, CellId u, CellId v);
/* Evaluates the product polynomial z at B by carrying, restores the sign, and answers.
 * `line` is the pseudocode's line for the carries, and the next is its last. */
void pieces_finish(Recorder *rec, const Pieces *pieces, const CellId *z, size_t count,
                   unsigned line);

#endif
