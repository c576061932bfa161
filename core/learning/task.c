#include "learning/task.h"

#include <stdlib.h>
#include <string.h>

#include "reader/evaluate.h"
#include "reader/number.h"
#include "reader/vocabulary.h"
#include "trace/formula_tree.h"

enum { DEEPEST_WORKING = 2, DEEPEST_ORIGIN = 2, MOST_SOURCES = 32, FURTHEST_COPY = 8 };
enum { EFFORT_OF_TERM = 4 };

static size_t add(Task *task, Term term)
{
    effort_spend(task->effort, EFFORT_OF_TERM);
    VECTOR_PUSH(task->sources, (Source){.origin = NO_TERM});
    return expression_add(&task->trees, term);
}

size_t task_add_number(Task *task, mpq_srcptr value)
{
    const size_t root = add(task, (Term){.kind = TERM_NUMBER});
    mpq_set(task->trees.terms.items[root].number, value);
    return root;
}

size_t task_add_integer(Task *task, mpz_srcptr value)
{
    const size_t root = add(task, (Term){.kind = TERM_NUMBER});
    mpq_set_z(task->trees.terms.items[root].number, value);
    effort_spend(task->effort, mpz_size(value));
    return root;
}

/* An exponent is arithmetic even among symbols: (−1)^((p − 1)/2). */
static size_t add_written(Task *task, const Expression *from, size_t root, bool symbols)
{
    Term term = *expression_term(from, root);
    if (term.kind == TERM_NUMBER)
        return task_add_number(task, term.number);
    if (term_has_left(&term))
        term.left = add_written(task, from, term.left, symbols);
    if (term_has_right(&term))
        term.right = add_written(task, from, term.right, symbols && !term_is(&term, '^'));
    if (symbols && term_is_bracketed(&term) &&
        (term_is(&term, '/') ||
         (term.kind == TERM_RELATION && term.relation == RELATION_DIVIDES))) {
        term.kind = TERM_BINARY;
        term.operation = SYMBOL;
    }
    return add(task, term);
}

size_t task_add_expression(Task *task, const Expression *expression, mpz_srcptr modulus,
                           bool symbols)
{
    const size_t root = add_written(task, expression, expression_last(expression), symbols);
    if (!modulus)
        return root;
    const size_t m = task_add_integer(task, modulus);
    return add(task, (Term){.kind = TERM_MOD, .left = root, .right = m});
}

static size_t add_derivation(Task *task, CellId id, unsigned depth);

/* NO_TERM where the student has a value that does not follow from their own numbers. */
static size_t add_believed_derivation(Task *task, CellId id, unsigned depth)
{
    const size_t start = task->trees.terms.count, root = add_derivation(task, id, depth);
    if (root == NO_TERM || !task->beliefs->values)
        return root;
    mpq_t value;
    mpq_init(value);
    const bool agrees =
        task_value(value, task, root) && mpq_cmp_z(value, beliefs_value(task->beliefs, id)) == 0;
    mpq_clear(value);
    if (!agrees)
        task_truncate(task, start);
    return agrees ? root : NO_TERM;
}

static size_t add_source(Task *task, CellId id, unsigned depth)
{
    const bool unwritten = trace_cell(task->beliefs->trace, id)->panel == NO_PANEL;
    size_t root = unwritten && depth < DEEPEST_WORKING
                      ? add_believed_derivation(task, id, depth + 1)
                      : NO_TERM;
    if (root == NO_TERM)
        root = task_add_integer(task, beliefs_value(task->beliefs, id));
    task->sources.items[root].cell = id;
    return root;
}

/* The reader has neither abs nor sign, and no misconception is about them. */
static size_t work_out(Task *task, size_t root, NodeKind kind)
{
    mpq_t value;
    mpq_init(value);
    task_value(value, task, root);
    task_truncate(task, expression_term(&task->trees, root)->first);
    if (kind == NODE_ABS)
        mpq_abs(value, value);
    else
        mpq_set_si(value, mpq_sgn(value), 1);
    root = task_add_number(task, value);
    mpq_clear(value);
    return root;
}

static size_t add_node(Task *task, const Node *node, const Phrase *phrase, unsigned depth)
{
    static const Function functions[] = {
        [NODE_FLOOR] = FUNCTION_FLOOR, [NODE_CEIL] = FUNCTION_CEILING, [NODE_SQRT] = FUNCTION_ROOT,
        [NODE_MIN] = FUNCTION_MIN,     [NODE_MAX] = FUNCTION_MAX,      [NODE_GCD] = FUNCTION_GCD,
        [NODE_LCM] = FUNCTION_LCM};
    if (node->kind == NODE_ARGUMENT)
        return add_source(task, phrase->cells[node->number], depth);
    if (node->kind == NODE_CONSTANT) {
        const size_t constant = add(task, (Term){.kind = TERM_NUMBER});
        mpq_set_ui(task->trees.terms.items[constant].number, node->number, 1);
        return constant;
    }
    size_t root = add_node(task, node->operands, phrase, depth);
    for (const Node *next = node->operands->next; next; next = next->next) {
        Term term = node->kind == NODE_CHAIN   ? (Term){TERM_BINARY, next->operation}
                    : node->kind == NODE_POWER ? (Term){TERM_BINARY, '^'}
                    : node->kind == NODE_MOD   ? (Term){TERM_MOD}
                                               : (Term){TERM_LIST, ','};
        term.left = root;
        term.right = add_node(task, next, phrase, depth);
        root = add(task, term);
    }
    if (node->kind == NODE_CHAIN && !node->operands->next)
        task->trees.terms.items[root].bracket = '(';
    if (node->kind == NODE_NEGATE)
        return add(task, (Term){.kind = TERM_NEGATE, .right = root});
    if (node->kind == NODE_ABS || node->kind == NODE_SIGN)
        return work_out(task, root, node->kind);
    if (node->kind >= NODE_FLOOR)
        return add(task, (Term){TERM_CALL, .function = functions[node->kind], .right = root});
    return root;
}

static size_t add_derivation(Task *task, CellId id, unsigned depth)
{
    const Cell *cell = trace_cell(task->beliefs->trace, id);
    if (cell->kind != CELL_FORMULA || cell->phrase.count > MOST_SOURCES ||
        !effort_spend(task->effort, strlen(cell->phrase.text)))
        return NO_TERM;
    Arena arena = {0};
    const Formula *formula = formula_compile(&arena, cell->phrase.text);
    const size_t root = formula ? add_node(task, formula->root, &cell->phrase, depth) : NO_TERM;
    arena_clear(&arena);
    return root;
}

static CellId original_of(const Beliefs *beliefs, CellId id)
{
    for (size_t i = 0; i < FURTHEST_COPY && trace_cell_is_copy(beliefs->trace, id); i++) {
        const CellId source = trace_cell(beliefs->trace, id)->phrase.cells[0];
        if (mpz_cmp(beliefs_value(beliefs, source), beliefs_value(beliefs, id)) != 0)
            break;
        id = source;
    }
    return id;
}

size_t task_add_cell(Task *task, CellId id)
{
    const size_t start = task->trees.terms.count;
    size_t root = add_derivation(task, id, 0);
    if (root == NO_TERM)
        root = task_add_integer(task, beliefs_value(task->beliefs, id));
    for (size_t i = start; i < task->trees.terms.count; i++) {
        const Source source = task->sources.items[i];
        if (source.cell == NO_CELL || source.depth == DEEPEST_ORIGIN ||
            expression_term(&task->trees, i)->kind != TERM_NUMBER)
            continue;
        const size_t first = task->trees.terms.count,
                     origin = add_believed_derivation(task, original_of(task->beliefs, source.cell),
                                                      DEEPEST_WORKING);
        task->sources.items[i].origin = origin;
        for (size_t k = first; k < task->trees.terms.count; k++)
            task->sources.items[k].depth = source.depth + 1;
    }
    task->sources.items[root].cell = id;
    return root;
}

void task_truncate(Task *task, size_t count)
{
    expression_truncate(&task->trees, count);
    task->sources.count = count;
}

void task_clear(Task *task)
{
    expression_clear(&task->trees);
    free(task->sources.items);
}

bool task_is_named(const Task *task, size_t term, const char *names)
{
    CellId id = task->sources.items[term].cell;
    for (size_t i = 0; id != NO_CELL && i < FURTHEST_COPY; i++) {
        const Phrase *phrase = &trace_cell(task->beliefs->trace, id)->phrase;
        char name[WORD_LENGTH] = "";
        for (size_t k = 0; phrase->text && k + 1 < sizeof name && is_letter(phrase->text[k]); k++)
            name[k] = phrase->text[k];
        if (word_is_among(name, names))
            return true;
        id = trace_cell_is_copy(task->beliefs->trace, id) ? phrase->cells[0] : NO_CELL;
    }
    return false;
}

CellId task_neighbour(const Task *task, size_t term, int shift)
{
    const CellId id = task->sources.items[term].cell;
    if (id == NO_CELL)
        return NO_CELL;
    const Trace *trace = task->beliefs->trace;
    const Cell *cell = trace_cell(trace, id);
    const Panel *panel = cell->panel == NO_PANEL ? NULL : &trace->panels.items[cell->panel];
    const int64_t other = (int64_t)cell->row + shift;
    if (!panel || !panel->column_count || other < 0 || other >= (int64_t)panel->rows.count)
        return NO_CELL;
    const Phrase *here = &panel->rows.items[cell->row].phrase,
                 *there = &panel->rows.items[other].phrase;
    for (size_t slot = 0; slot < here->count && here->count == there->count; slot++)
        if (here->cells[slot] == id && trace_cell(trace, there->cells[slot])->value)
            return there->cells[slot];
    return NO_CELL;
}

static size_t add_symbol(Expression *plain, const Term *term, Effort *effort)
{
    mpz_t top, bottom;
    mpz_inits(top, bottom, NULL);
    size_t root = NO_TERM;
    if (integer_of(top, plain, term->left, effort, &(Problem){0}) &&
        integer_of(bottom, plain, term->right, effort, &(Problem){0}) && mpz_sgn(bottom) > 0 &&
        mpz_odd_p(bottom) && effort_spend(effort, effort_of_product(mpz_size(bottom)))) {
        expression_truncate(plain, expression_term(plain, term->left)->first);
        root = expression_add(plain, (Term){.kind = TERM_NUMBER});
        mpq_set_si(plain->terms.items[root].number, mpz_jacobi(top, bottom), 1);
    }
    mpz_clears(top, bottom, NULL);
    return root;
}

size_t plain_add(Expression *plain, Term term, mpq_srcptr number, Effort *effort)
{
    if (term.left == NO_TERM || term.right == NO_TERM ||
        !effort_spend(effort, EFFORT_OF_TERM + mpz_size(mpq_numref(number))))
        return NO_TERM;
    if (term_is(&term, SYMBOL))
        return add_symbol(plain, &term, effort);
    const size_t root = expression_add(plain, term);
    mpq_set(plain->terms.items[root].number, number);
    return root;
}

size_t task_copy(Expression *plain, const Task *task, size_t root)
{
    const Term *original = expression_term(&task->trees, root);
    Term term = *original;
    term.left = term_has_left(&term) ? task_copy(plain, task, term.left) : 0;
    term.right = term_has_right(&term) ? task_copy(plain, task, term.right) : 0;
    return plain_add(plain, term, original->number, task->effort);
}

bool task_value(mpq_ptr value, const Task *task, size_t root)
{
    Expression plain = {0};
    root = task_copy(&plain, task, root);
    const bool known =
        root != NO_TERM && expression_evaluate(&plain, root, value, task->effort, &(Problem){0});
    expression_clear(&plain);
    return known;
}
