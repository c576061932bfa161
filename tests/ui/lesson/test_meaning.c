/* Seeded formulas are made together with their values. Set as text, and read back by the reader of
 * typed mathematics, they must have the same. */
#include <string.h>

#include "layout/maths.h"
#include "lesson/tex/tex.h"
#include "reader/evaluate.h"
#include "reader/parser.h"
#include "support/random.h"
#include "support/testing.h"

enum { FORMULAS = 4000, DEEPEST = 3, X = 7, Y = 2 };

typedef struct {
    Random random;
    Text tex;
} Maker;

static void make_sum(Maker *maker, mpq_ptr value, int depth);

static unsigned long pick(Maker *maker, unsigned long low, unsigned long high)
{
    return (unsigned long)random_between(&maker->random, low, high);
}

static void make_between(Maker *maker, mpq_ptr value, int depth, const char *open,
                         const char *close)
{
    const size_t start = maker->tex.length;
    do {
        text_truncate(&maker->tex, start);
        text_add(&maker->tex, open);
        make_sum(maker, value, depth + 1);
        text_add(&maker->tex, close);
    } while (mpq_sgn(value) == 0);
}

static void make_fraction(Maker *maker, mpq_ptr value, int depth)
{
    mpq_t bottom;
    mpq_init(bottom);
    const bool over = pick(maker, 0, 4) == 0;
    make_between(maker, value, depth, over ? "{" : "\\frac{", over ? "\\over " : "}{");
    make_between(maker, bottom, depth, "", "}");
    mpq_div(value, value, bottom);
    mpq_clear(bottom);
}

/* Never 0. A number is only made where none would run into what comes before. */
static void make_factor(Maker *maker, mpq_ptr value, int depth, bool may_be_number)
{
    static const struct {
        const char *tex;
        unsigned long top, bottom;
        bool is_number;
    } leaves[] = {{"3", 3, 1, true},
                  {"12", 12, 1, true},
                  {"1\\frac12", 3, 2, true},
                  {"2\\tfrac{3}{4}", 11, 4, true},
                  {"2^{\\frac{6}{2}}", 8, 1, true},
                  {"x", X, 1},
                  {"y", Y, 1},
                  {"x^y", 49, 1},
                  {"y^{x-4}", 8, 1},
                  {"y^{y^2}", 16, 1},
                  {"{y^3}^2", 64, 1},
                  {"\\sqrt{9}", 3, 1},
                  {"\\sqrt{8y}", 4, 1},
                  {"\\sqrt{x+2}^3", 27, 1},
                  {"\\sqrt{\\frac{y}{8}}", 1, 2},
                  {"\\frac{x}{y}^{2}", 49, 4},
                  {"x^{-1}", 1, X},
                  {"y^{\\frac{x-1}{2}}", 8, 1}};
    const unsigned long kind = pick(maker, 0, depth < DEEPEST ? 5 : 2);
    if (kind == 5) {
        const bool grows = pick(maker, 0, 1);
        make_between(maker, value, depth, grows ? "\\left(" : "(", grows ? "\\right)" : ")");
    } else if (kind > 2) {
        make_fraction(maker, value, depth);
    } else {
        size_t leaf = 0;
        do
            leaf = pick(maker, 0, COUNT_OF(leaves) - 1);
        while (leaves[leaf].is_number && !may_be_number);
        text_add_format(&maker->tex, "%s ", leaves[leaf].tex);
        mpq_set_ui(value, leaves[leaf].top, leaves[leaf].bottom);
    }
}

/* What "a/bc" means is the author's doubt, and so is whether 3\frac12 is a product. */
static void make_term(Maker *maker, mpq_ptr value, int depth)
{
    mpq_t factor;
    mpq_init(factor);
    make_factor(maker, value, depth, true);
    for (bool more = pick(maker, 0, 1); more; more = pick(maker, 0, 2) == 0) {
        const bool after_digit = is_one_of(maker->tex.bytes[maker->tex.length - 2], "23");
        const unsigned long sign = pick(maker, 0, after_digit ? 2 : 5);
        text_add(&maker->tex, sign == 0   ? "/"
                              : sign == 1 ? "\\cdot "
                              : sign == 2 ? "\\times "
                                          : "");
        make_factor(maker, factor, depth, sign <= 2);
        (sign == 0 ? mpq_div : mpq_mul)(value, value, factor);
        if (sign == 0)
            break;
    }
    mpq_clear(factor);
}

static void make_sum(Maker *maker, mpq_ptr value, int depth)
{
    mpq_t term;
    mpq_init(term);
    mpq_set_ui(value, 0, 1);
    for (bool first = true; first || pick(maker, 0, 3) == 0; first = false) {
        const bool minus = pick(maker, 0, first ? 5 : 1) == 0;
        text_add(&maker->tex, minus ? "-" : first ? "" : "+");
        make_term(maker, term, depth);
        (minus ? mpq_sub : mpq_add)(value, value, term);
    }
    mpq_clear(term);
}

static bool read_back(mpq_ptr value, const char *text, Problem *problem)
{
    Expression expression = {0};
    Effort effort = {0};
    Text parted = {0}; /* the reader takes "yy" for a word */
    for (const char *at = text; *at; at++)
        text_add_format(&parted, is_one_of(*at, "xy") && is_one_of(at[1], "xy") ? "%c*" : "%c",
                        *at);
    bool read =
        expression_parse(&expression, parted.bytes, (Dialect){.mixed = true}, &effort, problem);
    text_clear(&parted);
    for (size_t i = 0; i < expression.terms.count; i++) {
        Term *term = &expression.terms.items[i];
        if (term->kind == TERM_NAME)
            mpq_set_ui(term->number, strcmp(term->name, "x") == 0 ? X : Y, 1);
        term->kind = term->kind == TERM_NAME ? TERM_NUMBER : term->kind;
    }
    read = read &&
           expression_evaluate(&expression, expression_last(&expression), value, &effort, problem);
    expression_clear(&expression);
    return read;
}

TEST(a_formula_set_as_text_keeps_its_value)
{
    mpq_t made, read;
    mpq_inits(made, read, NULL);
    for (uint64_t seed = 0; seed < FORMULAS; seed++) {
        Maker maker = {{seed}};
        make_sum(&maker, made, (int)(seed % DEEPEST) + 1);
        Arena arena = {0};
        TexState tex = {&arena};
        Text text = {0};
        const MathNode *tree = tex_read(&tex, (Slice){maker.tex.bytes, maker.tex.length}, &text);
        assert_string_equal(text_string(&text), "");
        for (int ascii = 0; ascii <= 1; ascii++) {
            Line line = {.ascii = ascii};
            Problem problem = {0};
            maths_typeset(&line, tree, (Glyph){0}, false);
            text_truncate(&text, 0);
            line_write(&line, &text);
            if (!read_back(read, text.bytes, &problem) || !mpq_equal(made, read))
                fail_msg("%s is set as %s. %s", maker.tex.bytes, text.bytes, problem.message);
            line_clear(&line);
        }
        text_clear(&text);
        text_clear(&maker.tex);
        tex_clear(&tex);
        arena_clear(&arena);
    }
    mpq_clears(made, read, NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_formula_set_as_text_keeps_its_value)};
    return RUN_TESTS(tests);
}
