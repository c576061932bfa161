/* A formula of a lesson, as a tree. It holds only what was understood, so no command of the source
 * can reach an export; and it has no brackets but the author's, since each output adds those that
 * its own way of writing needs. */
#ifndef NUMTRACE_DOCUMENT_MATHS_H
#define NUMTRACE_DOCUMENT_MATHS_H

#include "trace/notation.h"

typedef enum {
    MATH_ROW,      /* any children, side by side */
    MATH_LETTER,   /* `text` */
    MATH_NUMBER,   /* `text` */
    MATH_NAME,     /* `text`, upright: gcd, log */
    MATH_WORDS,    /* `text`, as prose */
    MATH_SIGN,     /* `text`, which TeX calls `name` */
    MATH_SPACE,    /* of `size` */
    MATH_FRACTION, /* top, bottom */
    MATH_BINOMIAL, /* top, bottom */
    MATH_ROOT,     /* body, index */
    MATH_SCRIPTS,  /* base, lower, upper */
    MATH_FENCED,   /* sign, body, sign; the signs grow with the body, and their text may be "" */
    MATH_ACCENT,   /* body, under `accent` */
    MATH_MODULUS,  /* body, as in (mod 7) */
    MATH_TABLE,    /* rows of cells; `text` has l, c or r for each column, and | for a rule */
    MATH_TAG       /* body: the label of a line, and the last cell of its row */
} MathKind;

/* What something is to its neighbours. */
typedef enum {
    SORT_OPERAND,
    SORT_PREFIX, /* the minus of −3 */
    SORT_FUNCTION,
    SORT_LARGE, /* ∑ */
    SORT_SUM,   /* an operator with a space on each side */
    SORT_PRODUCT,
    SORT_RELATION,
    SORT_OPENING,
    SORT_CLOSING,
    SORT_PUNCTUATION,
    SORT_SPACE
} MathSort;

typedef enum {
    FONT_USUAL,
    FONT_UPRIGHT,
    FONT_ITALIC,
    FONT_BOLD,
    FONT_SANS,
    FONT_TYPEWRITER,
    FONT_BLACKBOARD,
    FONT_SCRIPT,
    FONT_FRAKTUR
} MathFont;

typedef enum { GAP_THIN, GAP_WORD, GAP_QUAD, GAP_WIDE } MathGap;

typedef enum {
    TABLE_ARRAY,
    TABLE_MATRIX,
    TABLE_CASES,
    TABLE_ALIGNED, /* lines of equations, whose columns meet in pairs */
    TABLE_SMALL    /* lines of a subscript */
} MathTable;

typedef enum { ACCENT_OVER, ACCENT_UNDER, ACCENT_FRAME, ACCENT_STRIKE } AccentPlace;

typedef struct {
    const char *name, *sign; /* TeX's, and the character that MathML draws */
    AccentPlace place;
    uint32_t mark;            /* the combining character for one letter, or 0 */
    const char *open, *close; /* what stands round it in plain text, if not its name and brackets */
    bool is_wide;
} Accent;

/* A child that may be missing is an empty row. Texts are free of control characters. */
struct MathNode {
    MathKind kind : 8;
    MathSort sort : 8;
    MathFont font : 8;
    MathGap size : 4;
    MathTable style : 4;
    bool negated : 1; /* a sign that is struck through */
    bool limits : 1;  /* its scripts go below and above it in a display */
    bool stacked : 1; /* scripts that label the base, and always go below and above */
    bool ruled : 1;   /* a row of a table, with a line above it */
    const char *text;
    const char *name; /* of a sign; and of the root of the tree, its source with no macros */
    const Accent *accent;
    MathNode *first, *next;
};

const MathNode *math_child(const MathNode *node, size_t index);
bool math_is_empty(const MathNode *node);
/* The only thing in a row, however deep; otherwise the node itself. */
const MathNode *math_sole(const MathNode *node);
bool math_is_sign(const MathNode *node, const char *text);
/* l, c or r, and whether a rule stands before the column. The last letters repeat. */
char math_column(const MathNode *table, size_t column, bool *ruled);
/* The cells of its longest row, without tags. */
size_t math_columns(const MathNode *table);
/* Unicode's own character for a letter or a digit in a font, or else the same. */
uint32_t math_in_font(uint32_t code, MathFont font);

#endif
