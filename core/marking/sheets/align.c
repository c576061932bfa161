/* Pairs the lines of a file with those of a printout. Either may have lines that the other lacks,
 * and a row of wrong numbers fits any row of its table, so no line can be placed by itself. A few
 * of the best pairings so far are carried from line to line, which keeps the time linear. */
#include <stdlib.h>

#include "marking/sheets/filled.h"

enum {
    MOST_PAIRINGS = 6,
    ROWS_AHEAD = 8,
    SECTIONS_AHEAD = 8,
    ROWS_OF_A_SECTION = 3,
    REMEMBERED = 128,
    /* A line scores for its shape, and up to as much again for its numbers. */
    SHAPE_SCORE = 100,
    SKIP_COST = 5
};

typedef struct {
    size_t line, mould, before; /* `before` counts from 1 */
} Pair;

typedef struct {
    int64_t score;
    size_t next; /* the first mould that is still free */
    size_t pair; /* the last, from 1; or 0 */
    bool fresh;  /* it pairs the current line with the mould before `next` */
} Pairing;

typedef struct {
    Pairing items[MOST_PAIRINGS];
    size_t count;
} Pairings;

typedef struct {
    FilledSheet *sheet;
    size_t line;
    Particles cuts[CUT_PLACES + 1];
    size_t cut_for[CUT_PLACES + 1]; /* the line, from 1 */
    LineFit fit;
    struct {
        size_t line, mould;
        int64_t score;
    } scores[REMEMBERED];
    size_t *sections;  /* by mould: where the next panel, or the next kind of prose, starts */
    size_t *needed;    /* by mould: how many before it a blank sheet has too */
    size_t conclusion; /* the mould of the result */
    VECTOR(Pair) pairs;
} Aligner;

static bool fits(Aligner *aligner, const Mould *mould)
{
    Particles *written = &aligner->cuts[mould->how];
    if (aligner->cut_for[mould->how] != aligner->line + 1)
        filled_cut(aligner->sheet, aligner->line, mould->how, written);
    aligner->cut_for[mould->how] = aligner->line + 1;
    if (!mould_is_row(mould, PANEL_GRID))
        return fit_line(&aligner->fit, mould, written);
    aligner->fit =
        (LineFit){.fillings = {aligner->fit.fillings.items, 0, aligner->fit.fillings.capacity}};
    return grid_row_fits(mould, written);
}

/* 0 if the current line does not fit. */
static int64_t score_of(Aligner *aligner, size_t mould)
{
    const size_t place = mould % REMEMBERED;
    if (aligner->scores[place].line == aligner->line + 1 && aligner->scores[place].mould == mould)
        return aligner->scores[place].score;
    const LineFit *fit = &aligner->fit;
    int64_t score = 0;
    if (fits(aligner, &aligner->sheet->moulds.items[mould])) {
        const size_t halves = 2 * MAX(fit->fillings.count, 1);
        score =
            SHAPE_SCORE + (int64_t)(SHAPE_SCORE * (halves - 2 * fit->wrong - fit->empty) / halves);
        score /= fit->gapped ? 2 : 1;
    }
    aligner->scores[place].line = aligner->line + 1;
    aligner->scores[place].mould = mould;
    aligner->scores[place].score = score;
    return score;
}

/* Keeps the best, and one for each place. In a tie the later line wins, as a correction would. */
static void offer(Pairings *pairings, Pairing offered)
{
    Pairing *rival = NULL;
    for (Pairing *kept = pairings->items; kept < VECTOR_END(*pairings); kept++) {
        if (kept->next == offered.next) {
            *kept = offered.score >= kept->score ? offered : *kept;
            return;
        }
        rival = !rival || kept->score < rival->score ? kept : rival;
    }
    if (pairings->count < MOST_PAIRINGS)
        pairings->items[pairings->count++] = offered;
    else if (offered.score > rival->score)
        *rival = offered;
}

static void try_moulds(Aligner *aligner, Pairings *pairings, const Pairing *from, size_t first,
                       size_t count)
{
    for (size_t m = first; m < MIN(first + count, aligner->sheet->moulds.count); m++) {
        const int64_t score = score_of(aligner, m),
                      skipped = (int64_t)MIN(aligner->needed[m] - aligner->needed[from->next],
                                             ROWS_AHEAD);
        if (score)
            offer(pairings,
                  (Pairing){from->score + score - SKIP_COST * skipped, m + 1, from->pair, true});
    }
}

static void advance(Aligner *aligner, Pairings *pairings)
{
    const Pairings before = *pairings;
    for (const Pairing *from = before.items; from < VECTOR_END(before); from++) {
        try_moulds(aligner, pairings, from, from->next, ROWS_AHEAD);
        for (size_t i = 0, m = from->next; i < SECTIONS_AHEAD; i++)
            try_moulds(aligner, pairings, from, m = aligner->sections[m], ROWS_OF_A_SECTION);
        if (from->next < aligner->conclusion)
            try_moulds(aligner, pairings, from, aligner->conclusion, ROWS_OF_A_SECTION);
    }
    for (Pairing *kept = pairings->items; kept < VECTOR_END(*pairings); kept++) {
        if (!kept->fresh)
            continue;
        VECTOR_PUSH(aligner->pairs, (Pair){aligner->line, kept->next - 1, kept->pair});
        kept->pair = aligner->pairs.count;
        kept->fresh = false;
    }
}

static void survey(Aligner *aligner)
{
    const FilledSheet *sheet = aligner->sheet;
    const size_t count = sheet->moulds.count;
    aligner->sections = mem_new(count + 1, sizeof(size_t));
    aligner->needed = mem_new(count + 1, sizeof(size_t));
    aligner->sections[count] = aligner->conclusion = count;
    for (size_t m = count; m-- > 0;) {
        const PrintedLine *line = sheet->moulds.items[m].line,
                          *next = sheet->moulds.items[MIN(m + 1, count - 1)].line;
        const bool ends =
            next->panel != line->panel || (line->panel == NO_PANEL && next->role != line->role);
        aligner->sections[m] = ends ? m + 1 : aligner->sections[m + 1];
        aligner->conclusion = line->role == PRINTED_RESULT ? m : aligner->conclusion;
    }
    for (size_t m = 0; m < count; m++)
        aligner->needed[m + 1] = aligner->needed[m] + mould_is_on_blank(&sheet->moulds.items[m]);
}

void filled_align(FilledSheet *sheet)
{
    Aligner aligner = {.sheet = sheet};
    Pairings pairings = {.count = 1};
    survey(&aligner);
    for (; aligner.line < sheet->count; aligner.line++)
        if (!sheet->lines[aligner.line].empty && !sheet->lines[aligner.line].answers)
            advance(&aligner, &pairings);
    const Pairing *best = pairings.items;
    for (size_t i = 1; i < pairings.count; i++)
        best = pairings.items[i].score > best->score ? &pairings.items[i] : best;
    for (size_t at = best->pair; at && aligner.pairs.items;
         at = aligner.pairs.items[at - 1].before) {
        const Pair *pair = &aligner.pairs.items[at - 1];
        SheetLine *line = &sheet->lines[pair->line];
        aligner.line = pair->line;
        line->mould = &sheet->moulds.items[pair->mould];
        fits(&aligner, line->mould);
        line->differs = aligner.fit.wrong;
        line->gapped = aligner.fit.gapped;
    }
    for (size_t i = 0; i < COUNT_OF(aligner.cuts); i++)
        particles_clear(&aligner.cuts[i]);
    free(aligner.fit.fillings.items);
    free(aligner.sections);
    free(aligner.needed);
    free(aligner.pairs.items);
}
