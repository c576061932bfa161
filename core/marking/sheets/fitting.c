#include "marking/sheets/fitting.h"

#include <stdlib.h>
#include <string.h>

enum { DIGITS_IN_A_GROUP = 3, NARROWEST_BLANK = 3 };

/* Whether any place on a paper is wider than one character, as in base 60. */
static bool has_long_digits(const Trace *trace, const PrintedLine *line)
{
    for (size_t i = 0; i < MAX_BASES; i++)
        if (trace->bases[i] > LARGEST_LETTER_BASE)
            return true;
    const Phrase *row = &trace->panels.items[line->panel].rows.items[line->row].phrase;
    for (size_t i = 0; i < row->count; i++) {
        mpz_srcptr value = trace_cell(trace, row->cells[i])->value;
        if (value && mpz_cmpabs_ui(value, trace_cell_base(trace, row->cells[i])) >= 0)
            return true;
    }
    return false;
}

static bool has_packed_digits(const char *text)
{
    for (const char *slot = strchr(text, SLOT_SIGN); slot; slot = strchr(slot + 1, SLOT_SIGN))
        if (slot[1] == SLOT_SIGN || (slot > text && is_digit(slot[-1])))
            return true;
    return false;
}

bool mould_is_row(const Mould *mould, PanelKind kind)
{
    return mould->line->role == PRINTED_ROW &&
           mould->trace->panels.items[mould->line->panel].kind == kind;
}

bool mould_is_on_blank(const Mould *mould)
{
    return mould->line->panel != NO_PANEL && !mould->line->aside &&
           !mould->trace->panels.items[mould->line->panel].concludes;
}

static size_t particles_before(const Mould *mould, size_t byte, const Setter *setter)
{
    Particles particles = {0};
    char *start = mem_copy_string(mould->line->text, byte);
    particles_cut(&particles, start, mould->how | CUT_SLOTS, setter);
    const size_t count = particles.list.count;
    free(start);
    particles_clear(&particles);
    return count;
}

void mould_init(Mould *mould, const Trace *trace, const PrintedLine *line, const Setter *setter)
{
    *mould = (Mould){.line = line, .trace = trace};
    mould->packed = line->role == PRINTED_ROW && has_packed_digits(line->text);
    if (mould->packed || (mould_is_row(mould, PANEL_PAPER) && !has_long_digits(trace, line)))
        mould->how = CUT_PLACES;
    particles_cut(&mould->particles, line->text, mould->how | CUT_SLOTS, setter);
    mould->note = mould->particles.list.count;
    if (line->decision_end) {
        mould->decision = particles_before(mould, line->decision, setter);
        mould->decision_end = particles_before(mould, line->decision_end, setter);
    }
    particles_cut(&mould->particles, line->note, mould->how | CUT_SLOTS, setter);
    Text digits = {0};
    for (size_t i = 0; i < mould->particles.list.count; i++) {
        if (mould->particles.list.items[i].kind != PARTICLE_SLOT)
            continue;
        const CellId id = line->cells[mould->digits.count];
        text_truncate(&digits, 0);
        digits_write(&digits, trace_cell(trace, id)->value, trace_cell_base(trace, id));
        words_add(&mould->digits, digits.bytes + (digits.bytes[0] == '-'));
        mould->slots += i < mould->note;
    }
    text_clear(&digits);
}

void mould_clear(Mould *mould)
{
    particles_clear(&mould->particles);
    words_clear(&mould->digits);
}

/* One way of reading the line, and how far it has come. */
typedef struct {
    LineFit *fit;
    const Mould *mould;
    const Particles *written;
    Cling leftover; /* underscores that cling this much are no blank */
    bool by_bars;   /* a slot is empty when its column is */
    size_t at;
    Particle particle; /* the one at `at`, with the signs of any underscores before it */
} Fitter;

static bool has_more(const Fitter *fitter)
{
    return fitter->at < fitter->written->list.count;
}

static void move_to(Fitter *fitter, size_t at)
{
    Particle before = {0};
    for (fitter->at = at; has_more(fitter); fitter->at++) {
        Particle *particle = &fitter->particle;
        *particle = fitter->written->list.items[fitter->at];
        particle->negative ^= before.negative;
        particle->joint = before.joint ? before.joint : particle->joint;
        if (particle->kind != PARTICLE_BLANK || particle->cling < fitter->leftover)
            return;
        before = *particle;
    }
}

static bool same_letters(const char *a, const char *b, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (to_lower(a[i]) != to_lower(b[i]))
            return false;
    return true;
}

static bool is_numeral(const Particles *particles, size_t at)
{
    return at < particles->list.count && (particles->list.items[at].kind == PARTICLE_NUMBER ||
                                          particles->list.items[at].kind == PARTICLE_SLOT);
}

bool mould_has_shape(const Mould *mould, const Particles *written)
{
    const Particles *ours = &mould->particles;
    for (size_t i = 0, at = 0;; i++, at++) {
        if (is_numeral(ours, i) != is_numeral(written, at))
            return false;
        while (is_numeral(ours, i))
            i++;
        while (is_numeral(written, at))
            at++;
        if (i == ours->list.count || at == written->list.count)
            return at == written->list.count && i >= mould->note;
        if (ours->list.items[i].length != written->list.items[at].length ||
            !same_letters(particle_text(ours, i), particle_text(written, at),
                          ours->list.items[i].length))
            return false;
    }
}

/* A minus sign may belong to a number, and a product may be written with brackets alone. */
static bool joints_agree(const Fitter *fitter, const Particle *ours)
{
    const Joint joint = fitter->particle.joint;
    /* On paper only its sign tells the note "× 5" from one digit too many. */
    if (fitter->mould->how && ours == fitter->mould->particles.list.items + fitter->mould->note)
        return joint == ours->joint;
    return joint == ours->joint || joint == JOINT_NONE ||
           ours == fitter->mould->particles.list.items ||
           (joint == JOINT_SUM && ours->joint == JOINT_NONE);
}

static bool take_fixed(Fitter *fitter, size_t index)
{
    const Particle *ours = &fitter->mould->particles.list.items[index],
                   *particle = &fitter->particle;
    while (has_more(fitter) && particle->kind == PARTICLE_BLANK && particle->cling != CLING_FREE)
        move_to(fitter, fitter->at + 1);
    if (!has_more(fitter) || particle->kind != ours->kind)
        return false;
    const char *text = particle_text(&fitter->mould->particles, index),
               *written = particle_text(fitter->written, fitter->at);
    const bool same = ours->kind == PARTICLE_SIGN ? *text == *written
                                                  : particle->length == ours->length &&
                                                        same_letters(text, written, ours->length);
    if (!same || (ours->kind == PARTICLE_NUMBER &&
                  (particle->negative != ours->negative || !joints_agree(fitter, ours))))
        return false;
    move_to(fitter, fitter->at + 1);
    return true;
}

static bool is_digits(const Particles *particles, size_t at, Base base)
{
    const Particle *particle = &particles->list.items[at];
    for (size_t i = 0; particle->kind == PARTICLE_WORD && i < particle->length; i++)
        if (base > LARGEST_LETTER_BASE ||
            (Base)(to_lower(particle_text(particles, at)[i]) - 'a') + DECIMAL >= base)
            return false;
    return particle->kind == PARTICLE_NUMBER || particle->kind == PARTICLE_WORD;
}

/* The particle after a number that starts here: 1A, 1:40 or 12,345. */
static size_t number_end(const Fitter *fitter, Base base, size_t index)
{
    const Mould *mould = fitter->mould;
    const bool comma_follows = particle_is(&mould->particles, index + 1, ",");
    const Particles *written = fitter->written;
    const Particle *particles = written->list.items;
    size_t end = fitter->at + 1;
    while ((!mould->how || index >= mould->note) && end < written->list.count &&
           particles[end].glued) {
        const bool parted =
            end + 1 < written->list.count && particles[end + 1].glued &&
            particles[end + 1].kind == PARTICLE_NUMBER &&
            (base > LARGEST_LETTER_BASE ? particle_is(written, end, ":")
                                        : particle_is(written, end, ",") && !comma_follows &&
                                              particles[end + 1].length == DIGITS_IN_A_GROUP);
        if (!parted && !is_digits(written, end, base))
            break;
        end += 1 + parted;
    }
    return end;
}

static bool is_ours(const Fitter *fitter, const Filling *filling)
{
    const size_t slot = fitter->fit->fillings.count;
    const char *digits = fitter->mould->digits.items[slot];
    const int sign =
        mpz_sgn(trace_cell(fitter->mould->trace, fitter->mould->line->cells[slot])->value);
    return strlen(digits) == filling->length && (sign == 0 || filling->negative == (sign < 0)) &&
           same_letters(digits, fitter->written->text.bytes + filling->start, filling->length);
}

/* Returns the particle after the number, or 0 if there is none here. */
static size_t read_number(const Fitter *fitter, size_t index, Filling *filling)
{
    const Mould *mould = fitter->mould;
    const Particles *written = fitter->written;
    const Particle *ours = &mould->particles.list.items[index];
    const Base base =
        trace_cell_base(mould->trace, mould->line->cells[fitter->fit->fillings.count]);
    if (!has_more(fitter) || !is_digits(written, fitter->at, base) || !joints_agree(fitter, ours))
        return 0;
    const size_t end = number_end(fitter, base, index);
    const Particle *last = &written->list.items[end - 1];
    filling->start = fitter->particle.start;
    filling->length = last->start + last->length - filling->start;
    filling->negative = fitter->particle.negative != ours->negative;
    if (end == written->list.count || !last[1].lowered || last[1].kind != PARTICLE_NUMBER ||
        (index + 1 < mould->particles.list.count && ours[1].lowered))
        return end;
    filling->base = strtoull(particle_text(written, end), NULL, DECIMAL);
    return filling->base > 1 && filling->base <= LARGEST_BASE ? end + 1 : 0;
}

static void take_blank(Fitter *fitter)
{
    move_to(fitter, fitter->at + 1);
    for (int i = 1; fitter->mould->packed && i < NARROWEST_BLANK && has_more(fitter) &&
                    fitter->particle.kind == PARTICLE_BLANK && fitter->particle.glued;
         i++)
        move_to(fitter, fitter->at + 1);
}

static bool take_slot(Fitter *fitter, size_t index)
{
    LineFit *fit = fitter->fit;
    const Particle *ours = &fitter->mould->particles.list.items[index];
    const bool in_column = index < fitter->mould->note && mould_is_row(fitter->mould, PANEL_TABLE);
    const Filling empty = {.column = in_column ? ours->bars : 0};
    Filling filling = empty;
    const bool by_bars = fitter->by_bars && in_column;
    if (by_bars && has_more(fitter) && fitter->particle.bars < ours->bars)
        return false;
    if (by_bars && (!has_more(fitter) || fitter->particle.bars > ours->bars)) {
        /* Its column holds nothing. */
    } else if (has_more(fitter) && fitter->particle.kind == PARTICLE_BLANK) {
        take_blank(fitter);
    } else {
        const size_t end = read_number(fitter, index, &filling);
        const bool right = end && is_ours(fitter, &filling);
        if (!end && !fit->gapped)
            return false;
        if (right || !fit->gapped)
            move_to(fitter, end);
        else
            filling = empty;
        fit->wrong += filling.length && !right;
    }
    fit->empty += filling.length == 0;
    VECTOR_PUSH(fit->fillings, filling);
    return true;
}

static size_t numerals_from(const Particles *particles, size_t at)
{
    size_t count = 0;
    for (; at < particles->list.count; at++)
        count += is_numeral(particles, at);
    return count;
}

/* Where a blank has a gap for words, it may hold ours, the student's own, or nothing. A sign is a
 * claim, so no other will do for it. */
static void take_decision(Fitter *fitter)
{
    const Mould *mould = fitter->mould;
    const Particle *ours = &mould->particles.list.items[mould->decision];
    Fitter exact = *fitter;
    size_t i = mould->decision;
    while (i < mould->decision_end && take_fixed(&exact, i))
        i++;
    const bool worded = ours->kind == PARTICLE_WORD;
    if (i == mould->decision_end)
        *fitter = exact;
    else if (has_more(fitter) && fitter->particle.kind == PARTICLE_BLANK &&
             !(fitter->by_bars && fitter->particle.bars > ours->bars))
        move_to(fitter, fitter->at + 1);
    const size_t start = fitter->at;
    while (worded && mould->decision == 0 && has_more(fitter) &&
           fitter->particle.kind == PARTICLE_WORD)
        move_to(fitter, fitter->at + 1);
    /* "halve 2" for "take out 2": the number is the words' if the row has one too many. */
    if (fitter->at > start && i < mould->decision_end &&
        numerals_from(fitter->written, fitter->at) > mould->slots) {
        exact = *fitter;
        if (take_fixed(&exact, mould->decision_end - 1))
            *fitter = exact;
    }
}

static bool take_particles(Fitter *fitter, size_t from, size_t to)
{
    const Particles *particles = &fitter->mould->particles;
    for (size_t i = from; i < to; i++) {
        const Particle *ours = &particles->list.items[i];
        if (i == fitter->mould->decision && i < fitter->mould->decision_end)
            take_decision(fitter);
        if (ours->kind == PARTICLE_BLANK ||
            (i >= fitter->mould->decision && i < fitter->mould->decision_end))
            continue;
        if ((ours->joint == JOINT_PRODUCT || (fitter->mould->how && i == 0)) &&
            ours->kind != PARTICLE_WORD && particle_is(fitter->written, fitter->at, "x"))
            move_to(fitter, fitter->at + 1);
        if (!(ours->kind == PARTICLE_SLOT ? take_slot(fitter, i) : take_fixed(fitter, i)))
            return false;
    }
    return true;
}

/* After a row may come our note, or a remark: a student's, or the note of another release. A step's
 * formulas may likewise be followed by another release's sentence. */
static bool take_margin(Fitter *fitter)
{
    const Mould *mould = fitter->mould;
    const LineFit body = *fitter->fit;
    const size_t start = fitter->at;
    /* A sheet that is set may have gaps beyond the last cell, which are rightly left empty. */
    while (mould_is_row(mould, PANEL_TABLE) &&
           mould->trace->panels.items[mould->line->panel].rows.count == 1 && has_more(fitter) &&
           fitter->particle.kind == PARTICLE_BLANK)
        move_to(fitter, fitter->at + 1);
    if (!has_more(fitter) ||
        (take_particles(fitter, mould->note, mould->particles.list.count) && !has_more(fitter)))
        return true;
    fitter->fit->fillings.count = body.fillings.count;
    fitter->fit->wrong = body.wrong;
    fitter->fit->empty = body.empty;
    const Particles *written = fitter->written;
    const Particle *first = &written->list.items[start];
    const bool noted = mould->note < mould->particles.list.count;
    const bool numbered = particles_hold(written, start, PARTICLE_NUMBER),
               relates = particles_relate(written, start);
    if (mould->line->role == PRINTED_STEP)
        return noted && !relates && !first->glued;
    if (mould->line->role != PRINTED_ROW || body.gapped || first->glued)
        return false;
    if (mould_is_row(mould, PANEL_TABLE) || mould_is_row(mould, PANEL_PAPER)) {
        fitter->fit->claims_more = relates;
        return !is_one_of(*particle_text(written, start), "0123456789=_/,") ||
               (noted && relates && first->kind == PARTICLE_NUMBER);
    }
    return !relates && !first->joint &&
           (first->kind == PARTICLE_WORD || particle_is(written, start, "<")) &&
           (noted || !numbered);
}

static bool fits(Fitter fitter, bool gapped)
{
    LineFit *fit = fitter.fit;
    *fit = (LineFit){.fillings = fit->fillings, .gapped = gapped};
    fit->fillings.count = 0;
    const Particles *written = fitter.written;
    const bool numbered =
        fitter.mould->line->role == PRINTED_STEP && written->list.count > 1 &&
        written->list.items[0].kind == PARTICLE_NUMBER &&
        starts_with(particle_text(written, 0) + written->list.items[0].length, ". ");
    move_to(&fitter, numbered);
    return take_particles(&fitter, 0, fitter.mould->note) && take_margin(&fitter);
}

bool fit_line(LineFit *fit, const Mould *mould, const Particles *written)
{
    const bool by_bars = mould_is_row(mould, PANEL_TABLE) &&
                         written->bars > mould->particles.bars && written->text.bytes[0] == '|';
    Fitter fitter = {fit, mould, written, CLING_FREE, by_bars};
    if (written->list.count == 0 && !by_bars)
        return false;
    if (fits(fitter, false))
        return true;
    const bool blanks = particles_hold(written, 0, PARTICLE_BLANK);
    while (blanks && fitter.leftover++ < CLING_KINDS)
        if (fits(fitter, false))
            return true;
    fitter.leftover = CLING_TO_DIGIT;
    return mould->line->role == PRINTED_ROW && !by_bars && fits(fitter, true);
}
