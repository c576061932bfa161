/* A grid's rows, on which (7) is kept and 12₂, 12/2 or 12x is struck, and its list of kept numbers.
 * A number that is left plain, or rubbed out, claims nothing. */
#include "trace/grid.h"

#include <stdlib.h>
#include <string.h>

#include "asking/request.h"
#include "marking/sheets/filled.h"

enum { LONGEST_ROW = 20, LONGEST_NUMBER = 9 };

typedef struct {
    uint32_t number, by;
    bool kept, struck;
} Square;

typedef struct {
    Square items[LONGEST_ROW];
    size_t count;
} Squares;

static uint32_t number_at(const Particles *particles, size_t at)
{
    return particles->list.items[at].length > LONGEST_NUMBER
               ? UINT32_MAX
               : (uint32_t)strtoull(particle_text(particles, at), NULL, DECIMAL);
}

static bool read_squares(Squares *squares, const Particles *particles)
{
    squares->count = 0;
    for (size_t i = 0; i < particles->list.count; i++) {
        const Particle *particle = &particles->list.items[i];
        Square *last = squares->count ? &squares->items[squares->count - 1] : NULL;
        if (particle->kind != PARTICLE_NUMBER) {
            if (particle->kind != PARTICLE_BLANK && !particle_is(particles, i, "x") &&
                !particle_is(particles, i, "/") && !particle_is(particles, i, "~"))
                return false;
            if (last && particle->glued && particle[-1].kind == PARTICLE_NUMBER &&
                particle->kind != PARTICLE_BLANK)
                last->struck = true;
        } else if (last &&
                   (particle->lowered || (particle->glued && particle_is(particles, i - 1, "/")))) {
            last->by = number_at(particles, i);
            last->struck = true;
        } else if (squares->count == LONGEST_ROW) {
            return false;
        } else {
            squares->items[squares->count++] = (Square){
                .number = number_at(particles, i),
                .kept = particle->start && is_one_of(particle_text(particles, i)[-1], "([")};
        }
    }
    return squares->count > 0;
}

static bool is_within(const Squares *row, uint32_t number)
{
    return number >= row->items[0].number && number <= row->items[row->count - 1].number;
}

bool grid_row_fits(const Mould *mould, const Particles *written)
{
    Squares ours, theirs;
    if (!read_squares(&ours, &mould->particles) || !read_squares(&theirs, written))
        return false;
    size_t placed = 0, within = 0;
    for (size_t i = 0; i < theirs.count; i++) {
        placed += i < ours.count && theirs.items[i].number == ours.items[i].number;
        within += is_within(&ours, theirs.items[i].number) &&
                  (i == 0 || theirs.items[i].number > theirs.items[i - 1].number);
    }
    return within == theirs.count || (theirs.count == ours.count && 2 * placed > ours.count);
}

static void find_mistake(FilledSheet *sheet, size_t at, Text *why, StepNumber step)
{
    Finding *finding = marks_find(sheet->marks, FINDING_MISTAKE, filled_line_number(sheet, at));
    if (finding) {
        finding->why = marks_keep(sheet->marks, why);
        trace_write_command(sheet->trace, true, why);
        finding->command = marks_keep(sheet->marks, why);
        finding->step = step;
    }
    text_clear(why);
}

/* The legend says that a striker is the first. Without it, any divisor will do. */
static StepNumber fault_of(Text *why, const Grid *grid, const Square *square, bool has_legend)
{
    const uint32_t n = square->number, by = square->by;
    Fate fate;
    grid_fates(grid, n, 1, &fate);
    if (square->kept && fate.struck_at)
        text_add_format(why, "%u is marked as %s, but %u strikes it out", n, grid->kept_word,
                        fate.by);
    else if (square->struck && !fate.struck_at)
        text_add_format(why, "%u is struck out, but it is %s", n, grid->kept_word);
    else if (by && by != fate.by && (has_legend || by == 1 || by == n || n % by))
        text_add_format(why, "%u is first struck by %u, not by %u", n, fate.by, by);
    return fate.struck_at ? fate.struck_at : fate.kept_at;
}

void grid_row_judge(FilledSheet *sheet, size_t at, bool has_legend)
{
    Particles particles = {0};
    Squares ours, theirs;
    filled_cut(sheet, at, 0, &particles);
    filled_take(sheet, at, LINE_GIVEN);
    const bool read = read_squares(&ours, &sheet->lines[at].mould->particles) &&
                      read_squares(&theirs, &particles);
    for (size_t i = 0; read && i < theirs.count; i++) {
        const Square *square = &theirs.items[i];
        Text why = {0};
        StepNumber step = 0;
        if (theirs.count == ours.count && square->number != ours.items[i].number)
            text_add_format(&why, "%u should be %u", square->number, ours.items[i].number);
        else
            step = fault_of(&why, &sheet->trace->grid, square, has_legend);
        if (why.length)
            find_mistake(sheet, at, &why, step);
        else if (square->kept || square->struck)
            filled_take(sheet, at, LINE_RIGHT);
    }
    particles_clear(&particles);
}

bool grid_list_judge(FilledSheet *sheet, size_t at)
{
    const Grid *grid = &sheet->trace->grid;
    Particles particles = {0};
    Text why = {0};
    size_t next = 0, last = 0;
    bool wrong = false;
    for (at++; at < sheet->count && !sheet->lines[at].mould && !sheet->lines[at].words &&
               !sheet->lines[at].relation;
         at++) {
        filled_cut(sheet, at, 0, &particles);
        for (size_t i = 0; i < particles.list.count && !wrong; i++) {
            if (particles.list.items[i].kind != PARTICLE_NUMBER)
                continue;
            const uint32_t number = number_at(&particles, i);
            const Kept *kept = next < grid->kept.count ? &grid->kept.items[next] : NULL;
            wrong = !kept || kept->number != number;
            if (!kept)
                text_add_format(&why, "the list should end before %u", number);
            else if (wrong)
                text_add_format(&why, "%u should be %u, the next %s", number, kept->number,
                                grid->kept_word);
            if (wrong)
                find_mistake(sheet, at, &why, kept ? kept->step : 0);
            next++;
            last = at;
        }
        filled_take(sheet, at, last == at ? LINE_RIGHT : LINE_PASSED);
    }
    if (wrong)
        sheet->marks->answer = FINAL_WRONG;
    particles_clear(&particles);
    return wrong || next == grid->kept.count;
}
