/* The residue of an expression modulo M ≥ 1: reading, drawing and writing the expression. */
#include "algorithms/congruences/mod.h"

#include <string.h>

#include "numbers/operands.h"
#include "numbers/rational.h"

enum { EXPRESSION, MODULUS, OPERANDS };

static bool read_operands(Input *input, const Words *operands, Problem *problem)
{
    if (operands->count != OPERANDS)
        return problem_set(problem, PROBLEM_INPUT,
                           "mod needs an expression and a modulus, but got %zu operand%s. Put the "
                           "expression in quotes, for example: mod %s",
                           operands->count, operands->count == 1 ? "" : "s", mod_command.example);
    if (!expression_parse(&input->expression, operands->items[EXPRESSION], problem))
        return false;
    words_add(&input->shown, text_string(&input->expression.source));
    return input_read_integer(input, operands->items[MODULUS], problem) &&
           (mpz_sgn(input_number(input, 0)) > 0 ||
            problem_set(problem, PROBLEM_INPUT,
                        "A modulus must be 1 or more, and %s is not. Give the expression and then "
                        "the modulus, as in: mod %s",
                        excerpt(input->shown.items[MODULUS]).text, mod_command.example));
}

const char *mod_take_modulus(Words *before, const Words *typed)
{
    enum { ENDING = 2 };
    const bool named =
        typed->count > ENDING && strcmp(typed->items[typed->count - ENDING], "mod") == 0;
    for (size_t i = 0; i < typed->count - (named ? ENDING : 0); i++)
        words_add(before, typed->items[i]);
    return named ? typed->items[typed->count - 1] : NULL;
}

static bool read(Input *input, const Words *typed, Problem *problem)
{
    Words words = {0}, operands = {0};
    const char *modulus = mod_take_modulus(&words, typed);
    if (modulus)
        words_add(&words, modulus);
    operands_split(&operands, &words, OPERANDS, OPERANDS);
    /* In '7^2 -3' 13 the quotes show that the minus does not start another operand. */
    const bool quoted = operands.count > OPERANDS && words.count == OPERANDS;
    const bool done = read_operands(input, quoted ? &words : &operands, problem);
    words_clear(&operands);
    words_clear(&words);
    return done;
}

/* Numbers longer than the modulus in one of a few shapes: # is such a number, and e an exponent. */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    static const char *const shapes[] = {"#*# + #", "#*# - #",   "(# + #)*#",  "#*# - #*#",
                                         "#^e + #", "#*#^e - #", "(# - #)^e*#"};
    enum { FEWEST_BITS = 3, LONGER = 4, LARGEST_EXPONENT = 6 };
    mpz_t value, last;
    mpz_inits(value, last, NULL);
    bits = MAX(bits, FEWEST_BITS);
    text_add(arguments, arguments->length ? " '" : "'");
    for (const char *next = shapes[random_between(random, 0, COUNT_OF(shapes) - 1)]; *next;
         next++) {
        if (*next == '#') {
            do
                random_bits(random, value, bits + (unsigned)random_between(random, 1, LONGER));
            while (mpz_cmp(value, last) == 0);
            mpz_set(last, value);
            digits_write(arguments, value, DECIMAL);
        } else if (*next == 'e') {
            text_add_count(arguments, random_between(random, 2, LARGEST_EXPONENT));
        } else {
            text_add_char(arguments, *next);
        }
    }
    text_add_char(arguments, '\'');
    draw_number(random, bits, arguments);
    mpz_clears(value, last, NULL);
}

const Command mod_command = {
    .name = "mod",
    .topic = "Congruences",
    .summary = "The remainder of an expression, reducing as it goes",
    .question = "Find the remainder of $@1$ modulo @2",
    .operands = "EXPRESSION M",
    .example = "'123*456 + 789' 7",
    .read = read,
    .draw = draw,
    .hand_bits = 4,
};

size_t mod_term_count(const Expression *expression, size_t last)
{
    return last - expression->terms.items[last].first + 1;
}

typedef enum { BINDS_SUM, BINDS_PRODUCT, BINDS_POWER, BINDS_ATOM } Binding;

static Binding binding_of(const Term *term)
{
    if (term->kind == TERM_NUMBER)
        return rational_is_whole(term->number) ? BINDS_ATOM : BINDS_PRODUCT;
    if (term->kind == TERM_NEGATE || is_one_of(term->operation, "+-"))
        return BINDS_SUM;
    if (term->kind == TERM_FIBONACCI)
        return BINDS_ATOM;
    return is_one_of(term->operation, "*/") ? BINDS_PRODUCT : BINDS_POWER;
}

/* In brackets, if it binds less tightly than `least`. */
static void write_operand(Recorder *rec, Draft *draft, Writing writing, size_t last, Binding least)
{
    const bool bracketed = binding_of(&writing.expression->terms.items[last]) < least;
    rec_draft(rec, draft, bracketed ? "(" : "");
    if (mod_term_count(writing.expression, last) > writing.most)
        rec_draft(rec, draft, "…");
    else
        mod_write(rec, draft, writing, last);
    rec_draft(rec, draft, bracketed ? ")" : "");
}

static void write_binary(Recorder *rec, Draft *draft, Writing writing, const Term *term)
{
    const Binding binding = binding_of(term);
    if (term->operation == '^') {
        write_operand(rec, draft, writing, term->left, BINDS_ATOM);
        rec_draft(rec, draft, "^(");
        write_operand(rec, draft, writing, term->right, BINDS_SUM);
        rec_draft(rec, draft, ")");
        return;
    }
    const char spaced[] = {' ', term->operation, ' ', '\0'};
    write_operand(rec, draft, writing, term->left, binding);
    rec_draft(rec, draft, term->operation == '*' ? "*" : spaced);
    write_operand(rec, draft, writing, term->right, binding + 1);
}

void mod_write(Recorder *rec, Draft *draft, Writing writing, size_t last)
{
    static const char name[] = "n: a number in the expression";
    const Term *term = &writing.expression->terms.items[last];
    if (writing.values && writing.values[last] != NO_CELL) {
        rec_draft(rec, draft, "{0}", writing.values[last]);
        return;
    }
    switch (term->kind) {
    case TERM_NUMBER:
        rec_draft(rec, draft, "{0}", rec_given(rec, name, mpq_numref(term->number)));
        if (!rational_is_whole(term->number))
            rec_draft(rec, draft, "/{0}", rec_given(rec, name, mpq_denref(term->number)));
        break;
    case TERM_BINARY:
        write_binary(rec, draft, writing, term);
        break;
    case TERM_NEGATE:
        rec_draft(rec, draft, "-");
        write_operand(rec, draft, writing, term->right, BINDS_PRODUCT);
        break;
    case TERM_FACTORIAL:
        write_operand(rec, draft, writing, term->right, BINDS_ATOM);
        rec_draft(rec, draft, "!");
        break;
    case TERM_FIBONACCI:
        rec_draft(rec, draft, "fib(");
        write_operand(rec, draft, writing, term->right, BINDS_SUM);
        rec_draft(rec, draft, ")");
        break;
    }
}
