/* Each model gets two first guesses, one from the headings and one from the values at the top of
 * each column. The most promising are then improved a column at a time, by walking the whole table,
 * since below a slip only the student's own values show what a column is. */
#include "marking/tables/search.h"

#include <stdlib.h>

#include "marking/tables/walk.h"

enum {

    WIDEST_SEARCHED = 20,
    LEAST_SHIFT = -2,
    MOST_SHIFT = 2,
    ROWS_GUESSED_FROM = 12,
    GUESSES_IMPROVED = 4,
    MOST_PASSES = 3,
    CLOSE_SCORE = 1,
    LEAST_EVIDENCE = 8,
    EVIDENCE_TO_A_MISTAKE = 6
};

typedef struct {
    Attempt *best;
    int64_t rival; /* the best score of a reading that has the first mistake elsewhere */
    size_t *work;
} Search;

static void consider(Search *search, Attempt *attempt)
{
    *search->work += walk_score(attempt);
    const Tally *best = &search->best->tally, *tally = &attempt->tally;
    const bool first = !search->best->model;
    if (!first && tally->first_line != best->first_line)
        search->rival = tally->score > best->score ? best->score : MAX(search->rival, tally->score);
    /* Between equals, work is right until it is shown to be wrong. */
    if (first || tally->score > best->score ||
        (tally->score == best->score && tally->mistakes < best->mistakes)) {
        attempt_clear(search->best);
        *search->best = attempt_copy(attempt);
    }
}

/* Scores it with the better way to pair its rows. */
static void consider_rows(Search *search, Attempt *attempt)
{
    attempt_pair_rows(attempt, false);
    consider(search, attempt);
    Attempt skipping = attempt_copy(attempt);
    attempt_pair_rows(&skipping, true);
    const size_t height = attempt->tableau->height;
    if (height && skipping.rows[height - 1] != height - 1) {
        consider(search, &skipping);
        if (skipping.tally.score > attempt->tally.score) {
            const Attempt in_order = *attempt;
            *attempt = skipping;
            skipping = in_order;
        }
    }
    attempt_clear(&skipping);
}

typedef struct {
    int64_t weight;
    size_t agreeing, filled;
} Likeness;

/* How like ours the top of a column is. Below a slip, entries agree mostly by chance, and it ends
 * where two running differ. */
static Likeness likeness_of(const Attempt *attempt, size_t column, Role role)
{
    const Model *model = attempt->model;
    const Tableau *tableau = attempt->tableau;
    Likeness likeness = {0};
    mpz_t value;
    mpz_init(value);
    for (size_t r = 0, differing = 0; r < MIN(tableau->height, (size_t)ROWS_GUESSED_FROM); r++) {
        const Written *written = tableau_at(tableau, r, column);
        const int64_t row = (int64_t)r + role.shift;
        if (written->kind == FIELD_EMPTY || tableau->rows[r].loose)
            continue;
        likeness.filled++;
        if (differing > 1 || row >= (int64_t)model->rows)
            continue;
        const bool agrees = model_holds_number(model, model_entry(model, row, role.column).cell) &&
                            attempt_agrees(attempt, &model->trace, written, role, row, value);
        likeness.agreeing += agrees;
        if (!agrees)
            likeness.weight -= likeness.agreeing ? 1 : 4;
        else
            likeness.weight += likeness.agreeing < likeness.filled ? 1
                               : mpz_cmpabs_ui(value, 1) > 0       ? 4
                                                                   : 2;
        differing = agrees ? 0 : differing + 1;
    }
    mpz_clear(value);
    return likeness;
}

static bool is_searched(const Attempt *attempt, size_t column)
{
    const Content content = attempt->tableau->columns[column].content;
    return content >= CONTENT_COUNTING && (attempt->model->index == ABSENT ||
                                           attempt->roles[column].column != attempt->model->index);
}

/* The column that has this role already, or ABSENT. */
static size_t holder_of(const Attempt *attempt, Role role)
{
    for (size_t c = 0; role.column != ABSENT && c < attempt->tableau->width; c++)
        if (attempt->roles[c].column == role.column && attempt->roles[c].shift == role.shift)
            return c;
    return ABSENT;
}

/* Steps through every role, from a zeroed one with the least shift. */
static bool next_role(const Model *model, Role *role)
{
    do {
        if (++role->signs < (model->traits[role->column].negative ? SIGN_WAYS : SIGNS_DROPPED))
            continue;
        role->signs = SIGNS_KEPT;
        if (++role->shift <= MOST_SHIFT)
            continue;
        role->shift = LEAST_SHIFT;
        if (++role->column == model->table.columns.count)
            return false;
    } while (role->column == model->index);
    return true;
}

static const Role before_first_role = {.shift = LEAST_SHIFT - 1, .signs = SIGNS_DROPPED};

static void guess_column(Attempt *attempt, size_t column)
{
    const Named named = attempt->named[column];
    int64_t most = 1;
    for (Role role = before_first_role, *chosen = &attempt->roles[column];
         next_role(attempt->model, &role);) {
        if (role.signs == SIGNS_TURNED || holder_of(attempt, role) != ABSENT)
            continue;
        const int64_t weight = likeness_of(attempt, column, role).weight - (role.shift != 0) -
                               (role.signs ? 5 : 0) + (named.column == role.column ? 3 : 0);
        if (weight > most) {
            most = weight;
            *chosen = role;
        }
    }
}

static void guess_from_values(Attempt *attempt)
{
    const size_t width = attempt->tableau->width;
    for (size_t c = 0; c < width; c++)
        if (is_searched(attempt, c))
            attempt->roles[c].column = ABSENT;
    /* A column that only counts may be anything, so the others choose first. */
    for (Content content = CONTENT_NUMBERS; content >= CONTENT_COUNTING; content--)
        for (size_t c = 0; c < width; c++)
            if (is_searched(attempt, c) && attempt->tableau->columns[c].content == content)
                guess_column(attempt, c);
}

bool search_finds_likeness(const Attempt *attempt, size_t column)
{
    if (attempt->model->table.columns.count > WIDEST_SEARCHED)
        return false;
    for (Role role = before_first_role; next_role(attempt->model, &role);) {
        const Likeness likeness = likeness_of(attempt, column, role);
        if (likeness.agreeing > 1 && 2 * likeness.agreeing >= likeness.filled)
            return true;
    }
    return false;
}

/* Keeps a change that was made to the attempt if it scores better than `before`. */
static bool gains(Search *search, Attempt *attempt, Tally before)
{
    consider(search, attempt);
    if (attempt->tally.score > before.score)
        return true;
    attempt->tally = before;
    return false;
}

static bool try_role(Search *search, Attempt *attempt, size_t column, Role role)
{
    const Role old = attempt->roles[column];
    const size_t holder = holder_of(attempt, role);
    if (*search->work > SEARCH_MOST_WORK || (holder == column && old.signs == role.signs))
        return false;
    const Role held = holder == ABSENT ? old : attempt->roles[holder];
    if (holder != ABSENT)
        attempt->roles[holder] = old;
    attempt->roles[column] = role;
    if (gains(search, attempt, attempt->tally))
        return true;
    if (holder != ABSENT)
        attempt->roles[holder] = held;
    attempt->roles[column] = old;
    return false;
}

/* Without a heading or an entry to speak for it, a role is tried only if nothing else has it. */
static bool is_worth_trying(const Attempt *attempt, size_t column, Role role)
{
    const Role now = attempt->roles[column];
    /* One slip can turn every later sign of a column that alternates. */
    if (role.signs == SIGNS_TURNED && attempt->model->traits[role.column].negative &&
        *attempt->tableau->columns[column].heading != '-')
        return false;
    if (role.signs == SIGNS_KEPT && (attempt->named[column].column == role.column ||
                                     (now.column == ABSENT && holder_of(attempt, role) == ABSENT)))
        return true;
    return likeness_of(attempt, column, role).weight > (role.signs ? 4 : 0);
}

static void improve(Search *search, Attempt *attempt)
{
    bool changed = true;
    for (int pass = 0; changed && pass < MOST_PASSES; pass++) {
        changed = false;
        for (size_t c = 0; c < attempt->tableau->width; c++) {
            if (!is_searched(attempt, c))
                continue;
            for (Role role = before_first_role; next_role(attempt->model, &role);)
                changed |= is_worth_trying(attempt, c, role) && try_role(search, attempt, c, role);
            changed |= attempt->roles[c].column != ABSENT &&
                       try_role(search, attempt, c, (Role){.column = ABSENT});
        }
        if (attempt->model->euclidean && !attempt->nearest && attempt->tally.mistakes) {
            attempt->nearest = true;
            attempt->nearest = gains(search, attempt, attempt->tally);
        }
        consider_rows(search, attempt);
    }
}

static bool explains_every_column(const Attempt *attempt)
{
    for (size_t c = 0; c < attempt->tableau->width; c++)
        if (attempt_is_unknown(attempt, c))
            return false;
    return attempt_roles(attempt) > 0;
}

/* Whether no other reading is worth looking for. */
static bool is_settled(const Attempt *attempt)
{
    if (!attempt->model || !explains_every_column(attempt))
        return false;
    const Tally *tally = &attempt->tally;
    const bool expected = attempt->model->assigned && attempt_is_verbatim(attempt);
    if (expected && tally->right + tally->mistakes + tally->unjudged == 0)
        return true;
    if ((expected && tally->mistakes ? tally->skipped : tally->missing) || tally->extra ||
        tally->unanswered || tally->odd_mistakes || tally->weak)
        return false;
    if (expected)
        return tally->mistakes <= (tally->right >= LEAST_EVIDENCE ? 2 : 1);
    return tally->mistakes + tally->unjudged == 0 && tally->evidence >= LEAST_EVIDENCE;
}

typedef VECTOR(Attempt) Attempts;

static void keep_guess(Attempts *guesses, Attempt *attempt, bool wanted)
{
    if (wanted && attempt_roles(attempt))
        VECTOR_PUSH(*guesses, *attempt);
    else
        attempt_clear(attempt);
}

static void guess(Search *search, Attempts *guesses, Model *model, const Tableau *tableau)
{
    Attempt attempt = attempt_new(model, tableau);
    for (size_t c = 0; c < tableau->width; c++) {
        const Role hinted = {.column = attempt.named[c].column};
        if (attempt.named[c].match == MATCH_HINT && holder_of(&attempt, hinted) == ABSENT)
            attempt.roles[c] = hinted;
    }
    if (attempt_roles(&attempt) || (model->assigned && tableau->stretch.expected))
        consider_rows(search, &attempt);
    if (is_settled(search->best) || *search->work > SEARCH_MOST_WORK ||
        tableau->width > WIDEST_SEARCHED || model->table.columns.count > WIDEST_SEARCHED ||
        !model->source->panels.items[model->panel].column_count) {
        attempt_clear(&attempt);
        return;
    }
    Attempt other = attempt_copy(&attempt);
    guess_from_values(&other);
    *search->work += tableau->width * model->table.columns.count * ROWS_GUESSED_FROM;
    if (attempt_roles(&other))
        consider_rows(search, &other);
    keep_guess(guesses, &other,
               attempt.tally.score != other.tally.score || !attempt_roles(&attempt));
    keep_guess(guesses, &attempt, true);
}

static void improve_the_best(Search *search, Attempts *guesses)
{
    for (int i = 0; i < GUESSES_IMPROVED; i++) {
        Attempt *top = NULL;
        for (size_t g = 0; g < guesses->count; g++)
            if (guesses->items[g].model &&
                (!top || guesses->items[g].tally.score > top->tally.score))
                top = &guesses->items[g];
        if (!top || is_settled(search->best))
            break;
        improve(search, top);
        attempt_clear(top);
    }
    while (guesses->count)
        attempt_clear(&guesses->items[--guesses->count]);
}

static Trust trust_in(const Search *search)
{
    const Attempt *best = search->best;
    if (!best->model)
        return TRUST_NONE;
    const Tally *tally = &best->tally;
    const bool verbatim = attempt_is_verbatim(best), expected = verbatim && best->model->assigned;
    const size_t roles = attempt_roles(best);
    size_t named = 0;
    for (size_t c = 0; c < best->tableau->width; c++)
        named += best->roles[c].column != ABSENT && best->roles[c].column == best->named[c].column;
    if (tally->recombined)
        return TRUST_POOR;
    if (expected && tally->mistakes <= 1)
        return TRUST_FULL;
    const size_t evidence = tally->evidence + 2 * named;
    if (!expected && (evidence < LEAST_EVIDENCE || tally->score < LEAST_EVIDENCE ||
                      (roles < 2 && !best->tableau->headed)))
        return named > 1 ? TRUST_POOR : TRUST_NONE;
    if (tally->mistakes == 0)
        return tally->unjudged + tally->extra > tally->agreed / 2 ? TRUST_POOR : TRUST_FULL;
    const bool false_start =
        tally->odd_mistakes > 1 || (tally->mistakes > 1 && !best->tableau->turned &&
                                    tally->first_line == best->tableau->rows[0].line);
    if (tally->weak || (!expected && (false_start || tally->extra)) ||
        (tally->mistakes > 2 && 2 * tally->mistakes > tally->agreed) ||
        (!expected && (evidence < EVIDENCE_TO_A_MISTAKE * (tally->mistakes + 1) ||
                       (roles < 2 && !tally->follows))))
        return TRUST_POOR;
    return search->rival + CLOSE_SCORE >= tally->score ? TRUST_DISPUTED : TRUST_FULL;
}

/* One slip in a table that is otherwise explained leaves no cause to look at sub-computations. */
static bool is_good_enough(const Search *search, const Models *models)
{
    const Attempt *best = search->best;
    return is_settled(best) ||
           (models->rounds > 1 && trust_in(search) == TRUST_FULL && explains_every_column(best) &&
            best->tally.evidence >= (size_t)3 * LEAST_EVIDENCE * MAX(best->tally.mistakes, 1));
}

Trust search_reading(Attempt *best, const Tableau *tableau, const Tableau *turned, Models *models,
                     size_t *work)
{
    Search search = {.best = best, .rival = INT64_MIN};
    search.work = work;
    Attempts guesses = {0};
    size_t next = 0;
    do {
        for (; next < models->list.count && !is_settled(best); next++) {
            Model *model = models->list.items[next];
            if (*work > SEARCH_MOST_WORK && !(model->assigned && tableau->stretch.expected))
                continue;
            guess(&search, &guesses, model, tableau);
            if (turned)
                guess(&search, &guesses, model, turned);
        }
        improve_the_best(&search, &guesses);
    } while (!is_good_enough(&search, models) && *work <= SEARCH_MOST_WORK && models_widen(models));
    free(guesses.items);
    return trust_in(&search);
}
