/* A lesson's formulas as TeX again. It is written from the tree, so it has only commands of ours.
 */
#ifndef NUMTRACE_LATEX_FORMULAS_H
#define NUMTRACE_LATEX_FORMULAS_H

#include "document/maths.h"
#include "export/latex/pen.h"

/* As pieces, between which a line may break. */
void pen_formula(const Pen *pen, const MathNode *root);
/* Whether it has rows, and so is displayed in one piece. */
bool formula_has_table(const MathNode *root);
/* Centred, and scaled down if it is too wide. Rows beyond `tallest` ems go on in another piece. */
void formula_display(Text *out, const MathNode *root, double tallest);

#endif
