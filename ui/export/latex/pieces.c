#include "export/latex/pieces.h"

#include <stdlib.h>

#define LONGEST_RUN 14.0
#define PUNCTUATION 2.5
#define STRONG_WIDENING 1.16

enum { SOURCE_LINE = 96 };

static const struct {
    const char *text, *mathematics;
    double width;
} joints[] = {
    [JOINT_NONE] = {"", "", 0},
    [JOINT_THIN] = {"\\,", "\\,", 0.17},
    [JOINT_TIE] = {"~", "\\ ", 0.39},
    [JOINT_SIGN] = {"\\allowbreak{}", "", 0},
    [JOINT_SPLIT] = {"\\allowbreak{}", "\\allowbreak ", 0},
    [JOINT_SPACE] = {" ", "\\ ", 0.39},
    [JOINT_QUAD] = {"\\quad{}", "\\quad ", 1},
};

/* In the order of the FACE_ bits. */
static const char *const faces[] = {"\\textit{", "\\ntstrong{", "\\texttt{", "\\ntfaint{"};

void pieces_add(Pieces *pieces, Piece piece, const char *tex)
{
    piece.joint = MAX(piece.joint, pieces->joint);
    piece.width *= piece.face & FACE_STRONG ? STRONG_WIDENING : 1;
    piece.height = MAX(piece.height, LINE_HEIGHT);
    if (piece.joint < JOINT_SIGN && pieces->run + piece.width > LONGEST_RUN)
        piece.joint = piece.joint == JOINT_NONE ? JOINT_SPLIT : JOINT_SPACE;
    /* However wide a piece is, the comma or the tick after it stays with it. */
    pieces->run =
        MIN(piece.width, LONGEST_RUN - PUNCTUATION) + (piece.joint < JOINT_SIGN ? pieces->run : 0);
    pieces->joint = JOINT_NONE;
    piece.start = pieces->tex.length;
    text_add(&pieces->tex, tex);
    piece.end = pieces->tex.length;
    VECTOR_PUSH(pieces->list, piece);
}

void pieces_join(Pieces *pieces, Joint joint)
{
    pieces->joint = MAX(pieces->joint, joint);
}

Piece *pieces_last(const Pieces *pieces)
{
    return pieces->list.count ? &pieces->list.items[pieces->list.count - 1] : NULL;
}

static double width_after_another(const Piece *piece)
{
    const double joint = joints[piece->joint].width;
    return piece->width + (joint > 0 && piece->face & FACE_CODE ? MAX(joint, 0.53) : joint);
}

static Stretch stretch_of(const Pieces *pieces, size_t first, size_t end)
{
    Stretch stretch = {.first = first, .end = end, .height = LINE_HEIGHT};
    for (size_t i = first; i < end; i++) {
        const Piece *piece = &pieces->list.items[i];
        stretch.width += i > first ? width_after_another(piece) : piece->width;
        stretch.height = MAX(stretch.height, piece->height);
    }
    return stretch;
}

Stretch pieces_whole(const Pieces *pieces)
{
    return stretch_of(pieces, 0, pieces->list.count);
}

/* Whether what runs from `first` up to the next quad fits on a line. */
static bool clause_fits(const Pieces *pieces, size_t first, double room)
{
    size_t at = first;
    do
        room -= width_after_another(&pieces->list.items[at++]);
    while (room >= 0 && at < pieces->list.count && pieces->list.items[at].joint != JOINT_QUAD);
    return room >= 0;
}

static size_t line_end(const Pieces *pieces, size_t first, double room, double next_room)
{
    const double rounding = 1e-6;
    size_t chance = 0, quad = 0;
    double space = -UNLIMITED; /* where the last one was */
    double width = pieces->list.items[first].width;
    for (size_t at = first + 1; at < pieces->list.count; at++) {
        const Piece *piece = &pieces->list.items[at];
        /* A short formula in a sentence stays whole. */
        space = piece->joint >= JOINT_SPACE ? width : space;
        if (piece->joint >= JOINT_SPACE || (piece->joint >= JOINT_SIGN && width - space > room / 4))
            chance = at;
        quad = piece->joint == JOINT_QUAD ? at : quad;
        width += width_after_another(piece);
        if (width > room + rounding)
            return quad && clause_fits(pieces, quad, next_room + joints[JOINT_QUAD].width) ? quad
                   : chance                                                                ? chance
                                                                                           : at;
    }
    return pieces->list.count;
}

Stretches pieces_break(const Pieces *pieces, double room, double hang)
{
    Stretches lines = {0};
    size_t first = 0;
    do {
        const size_t end = pieces->list.count
                               ? line_end(pieces, first, first ? room - hang : room, room - hang)
                               : 0;
        VECTOR_PUSH(lines, stretch_of(pieces, first, end));
        first = end;
    } while (first < pieces->list.count);
    return lines;
}

/* TeX reads its input a line at a time, into a buffer of fixed size. */
static void add_joint(Text *out, Joint joint, bool mathematics, size_t *line_start)
{
    const bool wraps = out->length - *line_start > SOURCE_LINE && joint >= JOINT_SIGN;
    const bool is_space = joint == JOINT_SPACE && !mathematics;
    if (!wraps || !is_space)
        text_add(out, mathematics ? joints[joint].mathematics : joints[joint].text);
    if (wraps) {
        text_add(out, is_space ? "\n" : "%\n");
        *line_start = out->length;
    }
}

static bool shares_run(const Piece *a, const Piece *b, bool inside)
{
    return a->mathematics == b->mathematics && a->face == b->face && a->from == b->from &&
           (inside || !b->mathematics || b->joint < JOINT_SPACE);
}

/* Pieces of one mode, face and step. `inside` is true within mathematics. */
static void write_run(Text *out, const Pieces *pieces, Stretch run, bool inside, size_t *line_start)
{
    const Piece *first = &pieces->list.items[run.first], *last = &pieces->list.items[run.end - 1];
    const bool as_text = inside && (!first->mathematics || first->from || first->face);
    const bool dollars = first->mathematics && (as_text || !inside);
    int braces = as_text + (first->from > 0);
    text_add(out, as_text ? "\\text{" : "");
    if (first->from)
        text_add_format(out, "\\ntat{%u}{", first->from);
    for (size_t bit = 0; bit < COUNT_OF(faces); bit++) {
        text_add(out, first->face >> bit & 1 ? faces[bit] : "");
        braces += first->face >> bit & 1;
    }
    text_add(out, dollars ? "$" : "");
    text_add(out, first->sign ? "{}" : "");
    for (const Piece *piece = first; piece <= last; piece++) {
        if (piece > first)
            add_joint(out, piece->joint, piece->mathematics, line_start);
        text_add_bytes(out, text_string(&pieces->tex) + piece->start, piece->end - piece->start);
    }
    text_add(out, last->sign ? "{}" : "");
    text_add(out, dollars ? "$" : "");
    while (braces--)
        text_add_char(out, '}');
}

static void write_runs(Text *out, const Pieces *pieces, Stretch stretch, bool inside)
{
    const Piece *items = pieces->list.items;
    size_t line_start = out->length;
    for (Stretch run = {.first = stretch.first}; run.first < stretch.end; run.first = run.end) {
        run.end = run.first + 1;
        while (run.end < stretch.end && shares_run(&items[run.first], &items[run.end], inside))
            run.end++;
        if (run.first > stretch.first)
            add_joint(out, items[run.first].joint, inside, &line_start);
        write_run(out, pieces, run, inside, &line_start);
    }
}

void pieces_write(Text *out, const Pieces *pieces, Stretch stretch)
{
    write_runs(out, pieces, stretch, false);
}

void pieces_write_mathematics(Text *out, const Pieces *pieces)
{
    write_runs(out, pieces, pieces_whole(pieces), true);
}

void pieces_clear(Pieces *pieces)
{
    free(pieces->list.items);
    text_clear(&pieces->tex);
    *pieces = (Pieces){0};
}
