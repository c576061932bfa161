#include "marking/tables/walk.h"

#include <stdlib.h>
#include <string.h>

#include "learning/accepting.h"

enum { ROWS_OF_WORDS_TRIED = 32 };

/* A reading's score. An entry that agrees counts for more the less likely that is by chance. */
enum {
    GAIN_TRIVIAL = 2,
    GAIN_DIGIT = 3,
    GAIN_NUMBER = 4,
    COST_MISTAKE = 6,
    COST_UNJUDGED = 2,
    COST_UNEXPLAINED = 5, /* besides, if no mistake is the reason */
    COST_UNEARNED = 7,    /* of a shift that hardly any entry speaks for */
    COST_OPTIONAL = 2,
    COST_MISSING_ROWS = 4,
    COST_EXTRA_ROW = 6,
    MOST_ROWS_COSTED = 2,
    COST_UNNAMED = 2,
    COST_SHIFT = 1,
    COST_OTHER_SIGNS = 7,
    COST_NAME_IGNORED = 6,
    COST_NEAREST = 3,
    GAIN_MISNAMED = 2,
    GAIN_ASSIGNED = 2,
    AGREED_TO_A_MISTAKE = 3
};
static const int64_t gain_of_match[] = {
    [MATCH_NONE] = -COST_UNNAMED, [MATCH_HINT] = 4, [MATCH_SYNONYM] = 6, [MATCH_EXACT] = 8};

typedef enum {
    JUDGED_RIGHT,
    JUDGED_FOLLOWS,
    JUDGED_WRONG,
    JUDGED_EMPTY,
    JUDGED_ILLEGIBLE,
    JUDGED_UNSURE, /* it may or may not follow */
    JUDGED_NOT     /* nothing hangs on it */
} Judgement;

static const Cell *cell_of(const Walk *walk, CellId id)
{
    return trace_cell(&walk->model->trace, id);
}

/* A table of coefficients that claims no quotients may take any multiple of one row from another.
 */
static bool is_row_operation(Walk *walk, const Spot *spot, Role role)
{
    const Model *model = walk->model;
    bool coefficients = false;
    for (size_t c = 0; c < walk->attempt->tableau->width; c++) {
        const size_t column = walk->attempt->roles[c].column;
        coefficients |= column != ABSENT && model->traits[column].negative;
    }
    return coefficients && model->euclidean && !model->traits[role.column].negative &&
           walk_infer_quotient(walk, spot->cell, 0);
}

/* Whether the value at hand is not the expected one, but is as good. */
static bool is_as_good(Walk *walk, const Spot *spot, Role role)
{
    const Model *model = walk->model;
    if (mpz_sgn(model->modulus) && model->traits[role.column].negative &&
        mpz_cmpabs(walk->value, model->modulus) < 0 &&
        mpz_congruent_p(walk->value, beliefs_value(&walk->beliefs, spot->cell), model->modulus))
        return true;
    if (spot->repeat)
        return false;
    if ((walk->attempt->nearest && walk_is_quotient(walk, spot->cell, walk->value)) ||
        is_row_operation(walk, spot, role))
        return true;
    return !model_is_further(model, spot->cell) &&
           cell_accepts(&walk->beliefs, spot->cell, walk->value);
}

/* After a slip, a table whose rows are not all made alike may rightly take another course. */
static bool may_have_branched(const Walk *walk, const Spot *spot, Role role)
{
    if (spot->repeat || spot->ours < 0 || walk->model->traits[role.column].regular ||
        role.column == walk->model->index)
        return false;
    return walk->moved[spot->ours] || walk->moved[spot->ours + 1] ||
           (spot->ours > 0 && walk->moved[spot->ours - 1]);
}

static Judgement judge_number(Walk *walk, const Spot *spot, Role role, FieldKind kind)
{
    const CellId id = spot->cell;
    const unsigned state = walk->states[id];
    if (kind == FIELD_EMPTY)
        return JUDGED_EMPTY;
    if (kind == FIELD_OTHER)
        return JUDGED_ILLEGIBLE;
    if (kind != FIELD_NUMBER)
        return JUDGED_WRONG;
    const bool further = model_is_further(walk->model, id);
    const bool tainted =
        (state | (spot->repeat ? 0 : walk_state_of_sources(walk, id))) & CELL_TAINTED;
    if (!further && mpz_cmp(walk->value, cell_of(walk, id)->value) == 0)
        return JUDGED_RIGHT;
    if ((!(further && (state & CELL_UNSURE)) &&
         mpz_cmp(walk->value, beliefs_value(&walk->beliefs, id)) == 0) ||
        is_as_good(walk, spot, role))
        return tainted ? JUDGED_FOLLOWS : JUDGED_RIGHT;
    return (state & CELL_UNSURE) || may_have_branched(walk, spot, role) ? JUDGED_UNSURE
                                                                        : JUDGED_WRONG;
}

/* A student may name a step in words of their own, but not by our name for another. */
static bool is_own_wording(Walk *walk, const Spot *spot, Role role)
{
    Text right = {0};
    model_write(&right, walk->model, &walk->model->trace, spot->ours, role.column);
    bool own = spot->cell != NO_CELL && right.length > 2 && !strpbrk(right.bytes, "0123456789");
    text_clear(&right);
    for (int64_t r = 0; own && r < (int64_t)MIN(walk->model->rows, (size_t)ROWS_OF_WORDS_TRIED);
         r++)
        own = model_entry(walk->model, r, role.column).cell == NO_CELL ||
              !attempt_agrees(walk->attempt, &walk->model->trace, spot->written, role, r,
                              walk->value);
    return own;
}

static Judgement judge_words(Walk *walk, const Spot *spot, Role role, FieldKind kind)
{
    const Attempt *attempt = walk->attempt;
    const Model *model = walk->model;
    const bool vacant = spot->cell == NO_CELL && !model_entry(model, spot->ours, role.column).label;
    if (attempt_agrees(attempt, &model->trace, spot->written, role, spot->ours, walk->value))
        return vacant ? JUDGED_NOT : JUDGED_RIGHT;
    if (kind == FIELD_EMPTY)
        return JUDGED_EMPTY;
    if (attempt_agrees(attempt, &model->own, spot->written, role, spot->ours, walk->value))
        return attempt->tally.mistakes ? JUDGED_FOLLOWS : JUDGED_RIGHT;
    /* A product starts from 1. */
    if ((spot->ours == -1 && !model->euclidean && strcmp(spot->written->text, "1") == 0) ||
        is_own_wording(walk, spot, role))
        return JUDGED_NOT;
    return !walk->verbatim || may_have_branched(walk, spot, role) ? JUDGED_UNSURE : JUDGED_WRONG;
}

static bool must_be_filled(Walk *walk, const Spot *spot)
{
    const Model *model = walk->model;
    const CellId id = spot->cell;
    if (model_is_further(model, id) || (walk->states[id] & CELL_UNSURE) ||
        spot->ours >= walk->zero_row)
        return false;
    /* A table that starts with the larger number has no quotient beside it. */
    if (model->euclidean && spot->row == 0 && spot->ours > 0 && walk->attempt->rows[0] > 0 &&
        walk_is_quotient(walk, id, NULL))
        return false;
    /* Nothing is worked from the quotient that only shows that the table is at its end. */
    const CellId next =
        model->ends == ABSENT ? NO_CELL : model_entry(model, spot->ours + 1, model->ends).cell;
    if (next != NO_CELL && spot->row != ABSENT && walk->rows[spot->row].agreed &&
        walk->attempt->tally.right && model->euclidean && next > id &&
        walk_is_quotient(walk, id, NULL)) {
        mpz_srcptr remainder =
            cell_of(walk, next)->phrase.count > 1 ? walk_derive(walk, next) : NULL;
        if (remainder && mpz_sgn(remainder) == 0)
            return false;
    }
    return (walk->verbatim && !cell_of(walk, id)->decides) ||
           (model_asks(model, id) && !(walk->states[id] & CELL_WRITTEN) &&
            !trace_cell_is_copy(&model->trace, id));
}

/* Rows that we do not have are not held to the letter, unless a slip has led into them. */
static bool is_optional(Walk *walk, const Spot *spot, Role role, Judgement judgement)
{
    const Model *model = walk->model;
    const bool further = spot->ours >= (int64_t)model->rows;
    RowTally *row = spot->row == ABSENT ? &(RowTally){0} : &walk->rows[spot->row];
    if (spot->ours >= walk->zero_row)
        return spot->ours > walk->zero_row || role.column != model->ends ||
               (!row->reaches_ours && !walk->deviated);
    if (further && role.column == model->index)
        return true;
    if (!further || walk->deviated || row->reaches_ours)
        return false;
    row->stray |= judgement == JUDGED_WRONG || judgement == JUDGED_UNSURE ||
                  (model->ends != ABSENT && judgement != JUDGED_EMPTY);
    return true;
}

static void tally_agreement(Walk *walk, const Spot *spot, Role role, bool number)
{
    enum { LARGEST_DIGIT = 9 };
    Tally *tally = &walk->attempt->tally;
    const int64_t gain = role.column == walk->model->index                ? 0
                         : !number || mpz_cmpabs_ui(walk->value, 1) <= 0  ? GAIN_TRIVIAL
                         : mpz_cmpabs_ui(walk->value, LARGEST_DIGIT) <= 0 ? GAIN_DIGIT
                                                                          : GAIN_NUMBER;
    tally->score += gain;
    tally->evidence += model_asks(walk->model, spot->cell) ? (size_t)gain : 0;
    tally->agreed++;
    walk->columns[spot->column].agreed++;
    if (spot->row != ABSENT)
        walk->rows[spot->row].agreed += model_asks(walk->model, spot->cell);
}

static void tally_judgement(Walk *walk, const Spot *spot, Judgement judgement)
{
    Tally *tally = &walk->attempt->tally;
    const bool asked = model_asks(walk->model, spot->cell);
    const size_t line = spot->written->line;
    const bool derived = walk->marks && judgement != JUDGED_RIGHT && walk_derive(walk, spot->cell);
    tally->asked += asked && judgement != JUDGED_NOT;
    switch (judgement) {
    case JUDGED_RIGHT:
        tally->right += asked;
        walk->columns[spot->column].right++;
        if (walk->marks)
            marks_raise(walk->marks, line, LINE_RIGHT);
        break;
    case JUDGED_FOLLOWS:
        tally->follows++;
        walk_report(walk, FINDING_FOLLOWS, spot, derived);
        break;
    case JUDGED_WRONG:
        tally->first_line = tally->mistakes++ ? tally->first_line : line;
        tally->odd_mistakes += !asked;
        walk->columns[spot->column].mistakes++;
        walk_report(walk, FINDING_MISTAKE, spot, derived);
        break;
    case JUDGED_EMPTY:
        tally->unanswered++;
        walk->columns[spot->column].unanswered = true;
        walk_report(walk, FINDING_UNANSWERED, spot, false);
        break;
    case JUDGED_ILLEGIBLE:
    case JUDGED_UNSURE:
        tally->unjudged++;
        tally->score -= tally->mistakes || judgement == JUDGED_ILLEGIBLE ? 0 : COST_UNEXPLAINED;
        walk_leave_unread(walk, line,
                          judgement == JUDGED_ILLEGIBLE ? "an entry is not a number"
                          : tally->mistakes             ? "it rests on the mistake"
                                                        : "an entry could not be judged");
        break;
    case JUDGED_NOT:
        break;
    }
}

static bool visit(Walk *walk, const Spot *spot, Problem *problem)
{
    const Role role = walk->attempt->roles[spot->column];
    walk->line = spot->written->line;
    const CellId id = spot->cell;
    const FieldKind kind =
        attempt_read(walk->attempt, spot->written, role, spot->ours, walk->value);
    const bool holds = model_holds_number(walk->model, id), number = holds && kind == FIELD_NUMBER;
    Judgement judgement = (holds ? judge_number : judge_words)(walk, spot, role, kind);
    if (judgement == JUDGED_RIGHT || judgement == JUDGED_FOLLOWS)
        tally_agreement(walk, spot, role, number);
    if (is_optional(walk, spot, role, judgement)) {
        walk->attempt->tally.score -=
            judgement == JUDGED_WRONG || judgement == JUDGED_UNSURE ? COST_OPTIONAL : 0;
        return true;
    }
    if (judgement == JUDGED_EMPTY && !must_be_filled(walk, spot))
        judgement = JUDGED_NOT;
    if (judgement == JUDGED_WRONG && walk->marks && !walk_check_trusted(walk, spot, kind, problem))
        return false;
    tally_judgement(walk, spot, judgement);
    if (!number) {
        if (holds && (judgement == JUDGED_ILLEGIBLE || judgement == JUDGED_WRONG))
            walk->states[id] |= CELL_UNSURE;
        return true;
    }
    if (judgement == JUDGED_WRONG && !spot->repeat)
        walk_infer_quotient(walk, id, CELL_TAINTED);
    const bool own =
        judgement != JUDGED_RIGHT || mpz_cmp(walk->value, beliefs_value(&walk->beliefs, id)) != 0;
    walk_believe(walk, id, walk->value, judgement == JUDGED_RIGHT ? 0 : CELL_TAINTED);
    if ((walk->states[id] & CELL_MOVED) && role.column != walk->model->index) {
        walk->deviated |= own && (judgement != JUDGED_UNSURE || !model_is_further(walk->model, id));
        walk->moved[spot->ours] |= walk->deviated;
    }
    return true;
}

static int64_t score_of_column(Walk *walk, size_t column)
{
    const Role role = walk->attempt->roles[column];
    const Named named = walk->attempt->named[column];
    const ColumnTally tally = walk->columns[column];
    if (role.column == ABSENT)
        return named.match >= MATCH_SYNONYM ? -COST_NAME_IGNORED : 0;
    const bool as_named = named.column == role.column;
    const bool weak = !as_named && tally.agreed < AGREED_TO_A_MISTAKE * tally.mistakes;
    walk->attempt->tally.weak |= weak;
    return (as_named || !named.match ? gain_of_match[named.match]
            : tally.agreed > 1       ? GAIN_MISNAMED
                                     : -COST_NAME_IGNORED) -
           (!role.shift                      ? 0
            : tally.agreed + tally.right > 2 ? COST_SHIFT
                                             : COST_UNEARNED) -
           (role.signs ? COST_OTHER_SIGNS : 0) - tally.unanswered - (weak ? COST_UNNAMED : 0);
}

static void total(Walk *walk)
{
    Attempt *attempt = walk->attempt;
    Tally *tally = &attempt->tally;
    for (size_t c = 0; c < attempt->tableau->width; c++)
        tally->score += score_of_column(walk, c);
    tally->score -=
        (int64_t)(COST_MISTAKE * tally->mistakes + COST_UNJUDGED * tally->unjudged +
                  COST_MISSING_ROWS * MAX(tally->skipped, (size_t)(tally->missing > 0)) +
                  COST_EXTRA_ROW * MIN(tally->extra, MOST_ROWS_COSTED));
    tally->score +=
        (walk->model->assigned ? GAIN_ASSIGNED : 0) - (attempt->nearest ? COST_NEAREST : 0);
}

static bool walk_through(Attempt *attempt, Marks *marks, Problem *problem)
{
    Model *model = attempt->model;
    const size_t cells = model->trace.cells.count;
    Walk walk = {.attempt = attempt,
                 .model = model,
                 .marks = marks,
                 .beliefs = {.trace = &model->trace},
                 .states = mem_new(cells, 1),
                 .covered = mem_new(model->all_rows + 1, sizeof(bool)),
                 .moved = mem_new(model->all_rows + 1, sizeof(bool)),
                 .columns = mem_new(attempt->tableau->width, sizeof(ColumnTally)),
                 .rows = mem_new(attempt->tableau->height + 1, sizeof(RowTally)),
                 .verbatim = attempt_is_verbatim(attempt)};
    mpz_init(walk.value);
    attempt->tally = (Tally){0};
    walk_list_spots(&walk);
    size_t next = 0;
    bool walked = true;
    CellId id = NO_CELL;
    for (; walked && (next < walk.spots.count || !model_is_further(model, id)); id++) {
        walk_follow(&walk, id);
        while (walked && next < walk.spots.count && walk.spots.items[next].turn == id)
            walked = visit(&walk, &walk.spots.items[next++], problem);
    }
    walk_close_rows(&walk);
    total(&walk);
    while (id-- > 0)
        model->own.cells.items[id].value = model->trace.cells.items[id].value;
    mpz_clear(walk.value);
    beliefs_clear(&walk.beliefs);
    free(walk.spots.items);
    free(walk.states);
    free(walk.covered);
    free(walk.moved);
    free(walk.columns);
    free(walk.rows);
    return walked;
}

size_t walk_score(Attempt *attempt)
{
    walk_through(attempt, NULL, NULL);
    return attempt->model->trace.cells.count + attempt->tableau->height * attempt->tableau->width;
}

bool walk_mark(Attempt *attempt, Marks *marks, Problem *problem)
{
    const bool marked = walk_through(attempt, marks, problem);
    marks->asked += attempt->tally.asked;
    marks->right += attempt->tally.right;
    return marked;
}
