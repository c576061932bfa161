/* Records cells, and evaluates the formulas that make them. */
#include <string.h>

#include "trace/recording.h"

/* A read-only copy in the trace's arena, which GMP never frees or moves. */
static mpz_srcptr keep_value(Recorder *rec, mpz_srcptr value)
{
    if (digits_too_many(value))
        recorder_refuse_limit(rec, "100,000 digits in a value");
    const size_t size = mpz_size(value);
    mpz_ptr kept = arena_new(&rec->trace->arena, 1, sizeof *kept);
    mp_limb_t *limbs = arena_new(&rec->trace->arena, MAX(size, 1), sizeof *limbs);
    if (size)
        memcpy(limbs, mpz_limbs_read(value), size * sizeof *limbs);
    return mpz_roinit_n(kept, limbs, mpz_sgn(value) * (mp_size_t)size);
}

static mpz_srcptr keep_small(Recorder *rec, int64_t value)
{
    const mp_limb_t magnitude = value < 0 ? 0 - (mp_limb_t)value : (mp_limb_t)value;
    mpz_t view;
    return keep_value(rec, mpz_roinit_n(view, &magnitude, value < 0 ? -1 : 1));
}

static CellId add_cell(Recorder *rec, CellKind kind, Phrase kept, mpz_srcptr value)
{
    Trace *trace = rec->trace;
    recorder_check_size(rec);
    VECTOR_PUSH(trace->cells, (Cell){.kind = kind,
                                     .phrase = kept,
                                     .value = value,
                                     .step = rec->step.number,
                                     .panel = NO_PANEL,
                                     .worked = kind == CELL_FOUND});
    return (CellId)trace->cells.count - 1;
}

static const Formula *compiled(Recorder *rec, Phrase phrase)
{
    KnownText *known = recorder_know(rec, phrase.text);
    if (!known->formula)
        known->formula = formula_compile(&rec->trace->arena, known->text);
    if (!known->formula || formula_arity(known->formula) != phrase.count)
        rec_refuse(rec, PROBLEM_BUG, "\"%s\" is not a formula over %u cells.", phrase.text,
                   phrase.count);
    return known->formula;
}

static mpz_srcptr evaluated(Recorder *rec, const Formula *formula, Phrase phrase)
{
    VECTOR_RESERVE(rec->arguments, phrase.count);
    for (size_t i = 0; i < phrase.count; i++)
        rec->arguments.items[i] =
            phrase.cells[i] == NO_CELL ? NULL : rec_value(rec, phrase.cells[i]);
    mpz_srcptr value = NULL;
    const ValueStatus status =
        formula_evaluate(&rec->calculator, formula, rec->arguments.items, &value);
    if (status == VALUE_TOO_LARGE)
        recorder_refuse_limit(rec, "100,000 digits in a value");
    if (status != VALUE_OK)
        rec_refuse(rec, PROBLEM_BUG, "\"%s\" has no whole value.", phrase.text);
    return keep_value(rec, value);
}

CellId rec_let_phrase(Recorder *rec, Phrase formula)
{
    const Phrase kept = recorder_keep(rec, formula);
    const Formula *code = compiled(rec, kept);
    const Cell first = *trace_cell(rec->trace, kept.count ? kept.cells[0] : NO_CELL);
    const bool copy = formula_is_copy(code) && kept.cells[0] != NO_CELL && first.value;
    const CellId id =
        add_cell(rec, CELL_FORMULA, kept, copy ? first.value : evaluated(rec, code, kept));
    Cell *cell = &rec->trace->cells.items[id];
    cell->base = first.base;
    /* Constants, and inputs being entered for the first time, are how a table starts. */
    cell->worked = kept.count > 0 && !(copy && !first.worked && first.panel == NO_PANEL);
    return id;
}

CellId rec_given(Recorder *rec, const char *name, mpz_srcptr value)
{
    return add_cell(rec, CELL_GIVEN, recorder_keep(rec, phrase_of(name)), keep_value(rec, value));
}

CellId rec_given_small(Recorder *rec, const char *name, int64_t value)
{
    return add_cell(rec, CELL_GIVEN, recorder_keep(rec, phrase_of(name)), keep_small(rec, value));
}

CellId rec_found_phrase(Recorder *rec, mpz_srcptr value, Phrase how)
{
    return add_cell(rec, CELL_FOUND, recorder_keep(rec, how), keep_value(rec, value));
}

CellId rec_found_small_phrase(Recorder *rec, int64_t value, Phrase how)
{
    return add_cell(rec, CELL_FOUND, recorder_keep(rec, how), keep_small(rec, value));
}

CellId rec_words_phrase(Recorder *rec, Phrase words)
{
    return add_cell(rec, CELL_WORDS, recorder_keep(rec, words), NULL);
}

CellId rec_decision(Recorder *rec, const char *words)
{
    const CellId id = rec_words(rec, words);
    rec->trace->cells.items[id].decides = true;
    return id;
}

CellId rec_in_base(Recorder *rec, CellId cell, Base base)
{
    Base *bases = rec->trace->bases;
    unsigned which = 0;
    while (which < MAX_BASES && bases[which] && bases[which] != base)
        which++;
    if (which == MAX_BASES)
        rec_refuse(rec, PROBLEM_BUG, "A trace may use %d bases.", MAX_BASES);
    bases[which] = base;
    rec->trace->cells.items[cell].base = which % MAX_BASES;
    return cell;
}

void rec_mark(Recorder *rec, CellId cell, Mark mark)
{
    Cell *marked = &rec->trace->cells.items[cell];
    marked->mark = mark;
    marked->marked_at = rec->step.number;
}

void rec_index(Recorder *rec, int64_t i, int64_t j)
{
    rec->i = (int32_t)i;
    rec->j = (int32_t)j;
}

mpz_srcptr rec_value(const Recorder *rec, CellId cell)
{
    return trace_cell(rec->trace, cell)->value;
}

int64_t rec_small(const Recorder *rec, CellId cell)
{
    return mpz_get_si(rec_value(rec, cell));
}

int rec_sign(const Recorder *rec, CellId cell)
{
    return mpz_sgn(rec_value(rec, cell));
}

int rec_compare(const Recorder *rec, CellId a, CellId b)
{
    return mpz_cmp(rec_value(rec, a), rec_value(rec, b));
}

bool rec_equals(const Recorder *rec, CellId cell, int64_t value)
{
    return mpz_cmp_si(rec_value(rec, cell), value) == 0;
}
