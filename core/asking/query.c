#include "asking/query.h"

#include <stdlib.h>
#include <string.h>

#include "asking/idioms.h"
#include "asking/labels.h"
#include "reader/vocabulary.h"
#include "reader/writer.h"

enum { MOST_PIECES = 4000 };

bool chain_of(Chain *chain, const Expression *expression, size_t root)
{
    const Term *term = expression_term(expression, root);
    *chain = (Chain){.members = {root}, .count = 1};
    /* (2|7) is a Legendre symbol. */
    if (term->kind != TERM_RELATION ||
        (term->relation == RELATION_DIVIDES && term_is_bracketed(term)))
        return true;
    if (expression_term(expression, term->left)->bracket)
        chain->members[0] = term->left;
    else if (!chain_of(chain, expression, term->left) || chain->count == MOST_MEMBERS)
        return false;
    chain->relations[chain->count] = term->relation;
    chain->members[chain->count++] = term->right;
    return true;
}

static bool is_equals(const Lexeme *lexeme)
{
    return lexeme->kind == LEXEME_RELATION && lexeme->relation == RELATION_EQUAL;
}

static size_t times_set(const Lexemes *lexemes, const char *name)
{
    size_t count = 0;
    for (const Lexeme *at = lexemes->list.items; at->kind != LEXEME_END; at++)
        count += at->kind == LEXEME_NAME && is_equals(at + 1) && strcmp(at->word, name) == 0;
    return count;
}

/* "modulo p = 13" is "modulo p, p = 13", unless p gets its value elsewhere. */
static void part_named_moduli(Lexemes *lexemes)
{
    for (size_t i = 1, parted = 0; i + 2 < lexemes->list.count && parted < MOST_BINDINGS; i++) {
        const Lexeme *name = &lexemes->list.items[i];
        if (name[-1].kind != LEXEME_MOD || name->kind != LEXEME_NAME || !is_equals(name + 1) ||
            name[2].kind != LEXEME_NUMBER)
            continue;
        parted++;
        if (times_set(lexemes, name->word) > 1)
            continue;
        VECTOR_RESERVE(lexemes->list, lexemes->list.count + 2);
        Lexeme *items = lexemes->list.items;
        memmove(items + i + 2, items + i, (lexemes->list.count - i) * sizeof *items);
        lexemes->list.count += 2;
        items[i + 1] =
            (Lexeme){.kind = LEXEME_SIGN, .start = items[i].end, .end = items[i].end, .sign = ','};
    }
}

static QueryPiece *add_piece(Query *query, PieceKind kind, const Item *item, size_t root)
{
    VECTOR_PUSH(query->pieces,
                (QueryPiece){.kind = kind,
                             .item = *item,
                             .word = "",
                             .value = NO_TERM,
                             .chain = {.members = {root}, .count = root != NO_TERM}});
    return &query->pieces.items[query->pieces.count - 1];
}

static size_t add_number(Query *query, uint64_t value)
{
    Expression *expression = &query->passage.expression;
    const size_t root = expression_add(expression, (Term){.kind = TERM_NUMBER});
    mpq_set_ui(expression->terms.items[root].number, value, 1);
    return root;
}

static bool same_tree(const Expression *expression, size_t a, size_t b)
{
    Text one = {0}, other = {0};
    expression_write(&one, expression, a, WRITE_TYPED);
    expression_write(&other, expression, b, WRITE_TYPED);
    const bool same = strcmp(text_string(&one), text_string(&other)) == 0;
    text_clear(&one);
    text_clear(&other);
    return same;
}

/* A modulus on any member covers the chain, if they are all the same. Returns it, or NO_TERM. */
static size_t lift_modulus(Chain *chain, const Expression *expression)
{
    Chain lifted = *chain;
    size_t modulus = NO_TERM;
    for (size_t i = 0; i < chain->count; i++) {
        const Term *member = expression_term(expression, chain->members[i]);
        if (member->kind != TERM_MOD)
            continue;
        if (modulus != NO_TERM && !same_tree(expression, modulus, member->right))
            return NO_TERM;
        modulus = member->right;
        lifted.members[i] = member->left;
        /* In "3x ≡ 2 (mod 7) modulo 11" the first modulus is no operation on 2. */
        const Term *inner = expression_term(expression, member->left);
        if (inner->kind != TERM_MOD || inner->bracket)
            continue;
        if (same_tree(expression, modulus, inner->right))
            lifted.members[i] = inner->left;
        else if (chain->count > 1)
            return NO_TERM;
    }
    *chain = lifted;
    return modulus;
}

static bool is_tuple(const Term *term)
{
    return term->kind == TERM_LIST && term->bracket;
}

/* (n, e) = (33, 3) is n = 33, e = 3. */
static bool add_tuple(Query *query, const Item *item, Chain chain)
{
    const Expression *expression = &query->passage.expression;
    if (chain.count != 2 || chain.relations[1] != RELATION_EQUAL ||
        !is_tuple(expression_term(expression, chain.members[0])))
        return false;
    TermList names = {0}, values = {0};
    expression_members(expression, chain.members[0], TERM_LIST, &names);
    expression_members(expression, chain.members[1], TERM_LIST, &values);
    const bool pairs = names.count == values.count;
    for (size_t i = 0; pairs && i < names.count; i++)
        add_piece(query, PIECE_MATHEMATICS, item, NO_TERM)->chain =
            (Chain){.members = {names.items[i], values.items[i]}, .count = 2};
    free(names.items);
    free(values.items);
    return pairs;
}

static void add_mathematics(Query *query, const Item *item)
{
    const Expression *expression = &query->passage.expression;
    Chain chain;
    if (!chain_of(&chain, expression, item->root))
        chain = (Chain){.members = {item->root}, .count = 1};
    if (add_tuple(query, item, chain))
        return;
    const size_t modulus = lift_modulus(&chain, expression);
    /* "= ?" only asks for the value, and "= (?)₂" for it in a base. */
    const Term *last = expression_term(expression, chain.members[chain.count - 1]);
    const Relation relation = chain.relations[chain.count - 1];
    const bool open = chain.count > 1 && *last->name == '?' &&
                      (relation == RELATION_EQUAL || relation == RELATION_CONGRUENT);
    const Base base = open ? last->base : 0;
    chain.count -= open;
    QueryPiece *piece = add_piece(query, PIECE_MATHEMATICS, item, NO_TERM);
    piece->chain = chain;
    piece->modular = modulus != NO_TERM;
    if (modulus != NO_TERM)
        add_piece(query, PIECE_MODULUS, item, modulus);
    if (base) {
        add_piece(query, PIECE_WORD, item, NO_TERM)->word = "to";
        add_piece(query, PIECE_BASE, item, add_number(query, base));
    }
}

static QueryPiece *last_word(const Query *query, const char *words)
{
    QueryPiece *last = query->pieces.count ? &query->pieces.items[query->pieces.count - 1] : NULL;
    return last && last->kind == PIECE_WORD && word_is_among(last->word, words) ? last : NULL;
}

/* "number of" and "how many" become the one word "count", so that neither passes as stock. */
static void add_word(Query *query, const Item *item, const char *word)
{
    QueryPiece *before = last_word(query, strcmp(word, "of") == 0     ? " number "
                                          : strcmp(word, "many") == 0 ? " how "
                                                                      : " ");
    if (before) {
        before->word = "count";
        before->item.end = item->end;
        return;
    }
    const int64_t number = word_number(word);
    const Base base = word_base(word);
    add_piece(query, base ? PIECE_BASE : PIECE_WORD, item,
              base          ? add_number(query, base)
              : number >= 0 ? add_number(query, (uint64_t)number)
                            : NO_TERM)
        ->word = word;
}

/* Makes one piece of the word "base" and the number after it. */
static void join_bases(Query *query)
{
    size_t kept = 0;
    for (size_t i = 0; i < query->pieces.count; i++) {
        QueryPiece piece = query->pieces.items[i];
        const QueryPiece *next = i + 1 < query->pieces.count ? &query->pieces.items[i + 1] : NULL;
        if (next && word_is_among(piece.word, " base radix ") && next->value != NO_TERM &&
            (next->kind == PIECE_MATHEMATICS || next->kind == PIECE_WORD)) {
            const Lexeme *first = piece.item.first;
            piece = query->pieces.items[++i];
            piece.kind = PIECE_BASE;
            piece.word = "";
            piece.item.first = first;
        }
        query->pieces.items[kept++] = piece;
    }
    query->pieces.count = kept;
}

/* ℤₙ without a star is a group under addition too, which some commands must know. */
static bool is_in_ring(const Item *item)
{
    for (const Lexeme *at = item->first; item->root != NO_TERM && at < item->end; at++)
        if (at->kind == LEXEME_MOD && lexeme_is_word(at, " ring "))
            return true;
    return false;
}

bool query_read(Query *query, const char *text, size_t grouping, bool after_name, Effort *effort,
                Problem *problem)
{
    const Dialect dialect =
        dialect_grouped((Dialect){.among_words = true, .mixed = true}, grouping);
    Passage *passage = &query->passage;
    if (!lexemes_read(&passage->lexemes, text, dialect, problem))
        return false;
    idioms_rewrite(&passage->lexemes);
    labels_remove(&passage->lexemes, after_name);
    part_named_moduli(&passage->lexemes);
    if (!passage_parse(passage, dialect, effort, problem))
        return false;
    if (passage->items.count > MOST_PIECES)
        return problem_set(
            problem, PROBLEM_LIMIT,
            "A question may have up to 4,000 words and formulas. Paste one exercise at a time.");
    for (size_t i = 0; i < passage->items.count; i++) {
        const Item *item = &passage->items.items[i];
        if (item->kind == ITEM_MATHEMATICS)
            add_mathematics(query, item);
        else if (item->kind == ITEM_WORD || lexeme_is_sign(item->first, "→"))
            add_word(query, item, item->kind == ITEM_WORD ? item->first->word : "to");
        else
            add_piece(query, item->kind == ITEM_SIGN ? PIECE_SIGN : PIECE_MODULUS, item,
                      item->root);
        if (is_in_ring(item))
            add_piece(query, PIECE_WORD, item, NO_TERM)->word = "ring";
    }
    query_bind_names(query, effort);
    join_bases(query);
    query_find_stock(query, effort);
    return true;
}

void query_write_modulus(Text *out, const Query *query, const QueryPiece *piece)
{
    if (!piece->modular)
        return;
    text_add(out, " (mod ");
    expression_write(out, &query->passage.expression, piece[1].chain.members[0], WRITE_NOTATION);
    text_add_char(out, ')');
}

void query_write_piece(Text *out, const Query *query, const QueryPiece *piece)
{
    const Expression *expression = &query->passage.expression;
    for (size_t i = 0; i < piece->chain.count; i++) {
        const Relation relation = piece->chain.relations[i];
        if (i > 0)
            text_add_format(out, " %s ",
                            relation_sign(piece->modular && relation == RELATION_EQUAL
                                              ? RELATION_CONGRUENT
                                              : relation));
        expression_write(out, expression, piece->chain.members[i], WRITE_NOTATION);
    }
    query_write_modulus(out, query, piece);
}

void query_clear(Query *query)
{
    passage_clear(&query->passage);
    free(query->pieces.items);
    *query = (Query){0};
}
