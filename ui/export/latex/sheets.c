#include "export/latex/sheets.h"

#include <stdlib.h>

#include "export/latex/pieces.h"
#include "export/latex/slabs.h"

/* In ems of the 11-point type, within the margins set below. The heights leave room for the head.
 */
#define WIDTH 46.7
#define FRAGMENT_WIDTH 33.0
#define HALF 0.48
#define A4_HEIGHT 65.5
#define LETTER_HEIGHT 61.0
#define FRAGMENT_HEIGHT 42.0
#define MUCH_SHORTER 0.75
#define ROW_GAP 1.0
#define NOTE_GAP 0.4
#define OVERFILL 1.05     /* what a page may hold, since it shrinks to fit */
#define TALLEST_WHOLE 1.2 /* a problem this much taller than a page is shrunk, and not broken */

#define GEOMETRY \
    "\\usepackage[textwidth=180mm,hcentering,vmargin=14mm]{geometry}\n\\pagestyle{empty}\n"
/* A print dialogue starts from this. Other engines than pdfTeX skip it. */
#define ASK_FOR(sides) \
    "\\ifdefined\\pdfcatalog\\pdfcatalog{/ViewerPreferences<</Duplex/" sides ">>}\\fi\n"

typedef struct {
    const Part *heading;
    Text body;
    size_t number, count; /* in its sheet */
} Leaf;

typedef struct {
    const Document *document;
    const ExportOptions *options;
    double width, height;
    VECTOR(Leaf) leaves;
    double used;      /* of the last */
    bool has_problem; /* likewise */
} Pager;

static Leaf *last_leaf(const Pager *pager)
{
    return &pager->leaves.items[pager->leaves.count - 1];
}

static void turn(Pager *pager, const Part *heading)
{
    const size_t number = heading ? 1 : last_leaf(pager)->number + 1;
    const Leaf leaf = {.heading = heading ? heading : last_leaf(pager)->heading, .number = number};
    VECTOR_PUSH(pager->leaves, leaf);
    for (size_t i = 1; i <= number; i++)
        pager->leaves.items[pager->leaves.count - i].count = number;
    pager->used = 0;
    pager->has_problem = false;
}

static void write_block(Text *out, const Pile *pile, size_t first, size_t end, bool half)
{
    text_add_format(out, "\\ntblock{%.2f\\linewidth}{%%\n", half ? HALF : 1);
    for (size_t i = first; i < end; i++)
        text_add(out, pile->slabs.items[i].tex);
    text_add(out, "}");
}

/* The first problem stays under the notes if shrinking will let it. */
static Text *open_row(Pager *pager, double height, bool is_note)
{
    const double gap = is_note ? NOTE_GAP : ROW_GAP;
    const double most = pager->height * (pager->has_problem || is_note ? OVERFILL : TALLEST_WHOLE);
    if (pager->used > 0 && pager->used + gap + height > most)
        turn(pager, NULL);
    Text *out = &last_leaf(pager)->body;
    /* What a page has to spare is shared out as room to work in. */
    text_add(out, pager->has_problem && pager->document->is_handed_out && !pager->options->fragment
                      ? "\\vfil"
                      : "");
    text_add_format(out, "\\vskip%.1fem\\nointerlineskip\\hbox to\\linewidth{", gap);
    pager->used += gap + height;
    pager->has_problem |= !is_note;
    return out;
}

/* As many slabs as fit, and at least one. Tied ones stay together if they can. */
static size_t slabs_end(const Pile *pile, size_t first, double room, double *height)
{
    const Slab *slabs = pile->slabs.items;
    size_t end = first;
    for (*height = 0;
         end < pile->slabs.count && (end == first || *height + slabs[end].height <= room); end++)
        *height += slabs[end].height;
    while (end < pile->slabs.count && end > first + 1 && slabs[end - 1].tied)
        *height -= slabs[--end].height;
    return end;
}

/* A problem taller than a page. */
static void add_broken(Pager *pager, const Pile *pile, unsigned number)
{
    if (pager->has_problem || pager->used > pager->height / 2)
        turn(pager, NULL);
    for (size_t first = 0, end = 0; end < pile->slabs.count; first = end) {
        if (first)
            turn(pager, NULL);
        if (first && number) {
            text_add_format(open_row(pager, LINE_HEIGHT, true),
                            "\\ntstrong{Problem %u,} continued\\hss}\n", number);
        }
        double height = 0;
        end = slabs_end(pile, first, pager->height - pager->used - ROW_GAP, &height);
        Text *out = open_row(pager, height, false);
        write_block(out, pile, first, end, false);
        text_add(out, "\\hss}\n");
    }
}

static void add_alone(Pager *pager, size_t at)
{
    const Part *part = &pager->document->parts.items[at];
    Pile pile = pile_of(pager->document, at, pager->width, pager->options);
    if (pile.height + ROW_GAP > pager->height * TALLEST_WHOLE) {
        add_broken(pager, &pile, part->number);
    } else {
        Text *out = open_row(pager, pile.height, part->role == ROLE_NOTE);
        write_block(out, &pile, 0, pile.slabs.count, false);
        text_add(out, "\\hss}\n");
    }
    pile_clear(&pile);
}

static double height_alone(const Pager *pager, size_t at)
{
    Pile pile = pile_of(pager->document, at, pager->width, pager->options);
    const double height = pile.height;
    pile_clear(&pile);
    return height;
}

/* A pair that needs a new page is not worth it if the first problem is much the shorter. */
static bool saves_paper(const Pager *pager, const size_t at[2], double height)
{
    const double first = height_alone(pager, at[0]),
                 left = pager->height * OVERFILL - pager->used - ROW_GAP;
    return height <= first + height_alone(pager, at[1]) &&
           (height <= left || first > left || first > MUCH_SHORTER * height);
}

/* Sets two problems side by side, if each fits half the width. */
static bool add_pair(Pager *pager, const size_t at[2])
{
    Pile piles[2] = {0};
    bool fits = true;
    for (size_t i = 0; i < 2 && fits; i++) {
        fits = at[i] < pager->document->parts.count &&
               pager->document->parts.items[at[i]].role == ROLE_PROBLEM;
        if (fits)
            piles[i] = pile_of(pager->document, at[i], pager->width * HALF, pager->options);
        fits = fits && !piles[i].cramped && piles[i].height < pager->height;
    }
    fits = fits && saves_paper(pager, at, MAX(piles[0].height, piles[1].height));
    if (fits) {
        Text *out = open_row(pager, MAX(piles[0].height, piles[1].height), false);
        write_block(out, &piles[0], 0, piles[0].slabs.count, true);
        text_add(out, "\\hss");
        write_block(out, &piles[1], 0, piles[1].slabs.count, true);
        text_add(out, "}\n");
    }
    pile_clear(&piles[0]);
    pile_clear(&piles[1]);
    return fits;
}

static void paginate(Pager *pager)
{
    const Document *document = pager->document;
    turn(pager, document->parts.items);
    for (size_t at = document_block_end(document, 0); at < document->parts.count;
         at = document_block_end(document, at)) {
        const size_t pair[] = {at, document_block_end(document, at)};
        if (document->parts.items[at].kind == PART_PAGE_BREAK)
            turn(pager, &document->parts.items[at + 1]);
        else if (add_pair(pager, pair))
            at = pair[1];
        else
            add_alone(pager, at);
    }
}

/* A fragment's pages are of an unknown size, so TeX may break them between any two rows. */
static void write_leaf(Text *out, const Leaf *leaf, bool fragment)
{
    if (!fragment || leaf->number == 1) {
        text_add(out, fragment ? "\n\\nthead{" : "\n\\ntpage{\\nthead{");
        part_write_line(out, leaf->heading);
        text_add(out, "}{");
        if (leaf->heading[1].role == ROLE_OWNER)
            part_write_line(out, &leaf->heading[1]);
        if (fragment)
            text_add(out, "}{}\\nobreak\n");
        else if (leaf->number > leaf->count)
            text_add(out, "}{blank back}}{%\n");
        else
            text_add_format(out, "}{page %zu of %zu}}{%%\n", leaf->number, leaf->count);
    }
    text_add(out, text_string(&leaf->body));
    text_add(out, fragment ? "" : "}\n");
}

static bool is_two_sided(const Pager *pager)
{
    bool longer = false;
    for (size_t i = 0; i < pager->leaves.count; i++)
        longer |= pager->leaves.items[i].count > 1;
    return pager->document->is_handed_out && !pager->options->fragment &&
           (pager->options->sides ? pager->options->sides == 2 : longer);
}

void sheets_write(Output *output, FileKind kind, const Document *document,
                  const ExportOptions *options)
{
    Pager pager = {.document = document,
                   .options = options,
                   .width = options->fragment ? FRAGMENT_WIDTH : WIDTH,
                   .height = options->fragment                ? FRAGMENT_HEIGHT
                             : options->paper == PAPER_LETTER ? LETTER_HEIGHT
                                                              : A4_HEIGHT};
    paginate(&pager);
    const bool two_sided = is_two_sided(&pager);
    Text body = {0};
    for (size_t i = 0; i < pager.leaves.count; i++) {
        Leaf *leaf = &pager.leaves.items[i];
        text_add(&body, options->fragment && i && leaf->number == 1 ? "\\newpage\n" : "");
        write_leaf(&body, leaf, options->fragment);
        text_clear(&leaf->body);
        if (two_sided && leaf->number == leaf->count && leaf->count % 2 &&
            i + 1 < pager.leaves.count) {
            leaf->number++;
            write_leaf(&body, leaf, false);
        }
    }
    free(pager.leaves.items);
    kind.style = !document->is_handed_out ? GEOMETRY
                 : two_sided              ? GEOMETRY ASK_FOR("DuplexFlipLongEdge")
                                          : GEOMETRY ASK_FOR("Simplex");
    kind.settings = "\\raggedright\\parskip=0pt \\lineskiplimit=.15em \\lineskip=.15em\n";
    file_write(output, &kind, &body, options->fragment);
}
