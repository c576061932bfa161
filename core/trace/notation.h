/* The notation that phrases are written in, and the spans of meaning that it is read into.
 *
 * A phrase is prose with mathematics between $ signs. Lines of equations, column headings and
 * formulas are mathematics throughout, with any prose between ` signs.
 *
 *   {0}  {1}            the phrase's cells; a negative one is bracketed where it needs to be
 *   {+1}                a term that brings its own sign: "+ 5" or "− 5"
 *   {0|step|steps}      in prose, the word that goes with the value of cell 0
 *   r[i-1]  x^2  b^(2*k)   subscripts and powers; i and j become numbers once they are set
 *   * -                 · and −; other signs are typed as themselves: × ÷ ← → ≤ ≡ ∣ …
 *   floor(a/b)  ceil(x)  abs(x)  sqrt(x)  frac(a, b)  matrix(a, b; c, d)
 *   &                   in a line of equations, the start of the next aligned field
 */
#ifndef NUMTRACE_TRACE_NOTATION_H
#define NUMTRACE_TRACE_NOTATION_H

#include "trace/trace.h"

typedef enum {
    SPAN_PROSE,
    SPAN_LETTER, /* a variable */
    SPAN_NAME,   /* gcd, mod, carry */
    SPAN_DIGITS,
    SPAN_SYMBOL,
    SPAN_SPACE,
    SPAN_INTEGER, /* `integer` */
    SPAN_VALUE,   /* the value of `cell` */
    SPAN_FORMULA, /* `tree`, which only documents have */
    SPAN_OPEN,    /* starts a `group`, up to the matching SPAN_CLOSE */
    SPAN_NEXT,    /* the denominator, or the next entry of a matrix */
    SPAN_BREAK,   /* the next row of a matrix */
    SPAN_CLOSE,
    SPAN_FIELD /* & */
} SpanKind;

typedef enum {
    GROUP_NONE,
    GROUP_SUPERSCRIPT,
    GROUP_SUBSCRIPT,
    GROUP_FLOOR,
    GROUP_CEILING,
    GROUP_ABSOLUTE,
    GROUP_ROOT,
    GROUP_FRACTION,
    GROUP_MATRIX,
    GROUP_CELL, /* the words of `cell` */
    /* Styles of prose, which only documents use: */
    GROUP_EMPHASIS,
    GROUP_STRONG,
    GROUP_CODE,
    GROUP_LINK,   /* to the `address` of its SPAN_OPEN, which is http, https or mailto */
    GROUP_ADDRESS /* after a link: the address in brackets, for where links cannot be followed */
} Group;

typedef enum {
    SIGN_PLAIN,     /* −5 */
    SIGN_BRACKETED, /* (−5) */
    SIGN_TERM       /* − 5, + 5 */
} SignForm;

typedef struct MathNode MathNode; /* see ui/document/maths.h */

typedef struct {
    SpanKind kind;
    Group group; /* of SPAN_OPEN, SPAN_NEXT, SPAN_BREAK and SPAN_CLOSE */
    SignForm sign;
    bool mathematics;
    CellId cell;
    union {
        const char *text; /* not terminated */
        const char *address;
        const MathNode *tree;
    };
    size_t length;
    int64_t integer;
} Span;

typedef VECTOR(Span) Spans;

/* How to read a phrase. Zeroed, it is prose. */
typedef struct {
    bool mathematics;
    bool general;    /* leave i and j as letters */
    bool substitute; /* a formula's body: put values for its variables */
    int64_t m, k, f; /* {m}, {k}, {f} in the sentence of a mark: m = k·stride, first struck by f */
} Reading;

/* All of these append to `spans`, which point into the trace and the phrase's text. */
void notation_read(Spans *spans, const Trace *trace, const Phrase *phrase, Reading reading);
/* The same for the first `length` bytes of the text. */
void notation_read_part(Spans *spans, const Trace *trace, const Phrase *phrase, size_t length,
                        Reading reading);
void spans_add_prose(Spans *spans, const Trace *trace, const Phrase *phrase);
void spans_add_mathematics(Spans *spans, const Trace *trace, const Phrase *phrase);
/* A cell by itself: its value, or its words. */
void spans_add_cell(Spans *spans, const Trace *trace, CellId cell);
/* Text that is shown as it is, whatever signs it holds. */
void spans_add_text(Spans *spans, const char *text);
void spans_add_integer(Spans *spans, int64_t integer);

/* The index of the SPAN_CLOSE that matches the SPAN_OPEN at `open`. */
size_t spans_group_end(const Span *spans, size_t open);
/* The index after the span at `at`, or after the whole group if it opens one. */
size_t spans_after(const Span *spans, size_t at);
/* Where the numerator, denominator or matrix entry that starts at `start` ends. */
size_t spans_part_end(const Span *spans, size_t start, size_t count);

#endif
