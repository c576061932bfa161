/* An expression modulo M by the theorems of Fermat, Euler and Wilson: modulo M itself, or modulo
 * each of its prime powers. */
#include "algorithms/checks.h"
#include "algorithms/congruences/mod.h"
#include "algorithms/congruences/mod_parts.h"
#include "reader/evaluate.h"

enum { START, RETURN = PART_END };
enum { MULTIPLICATIONS };
enum { STEP_EFFORT = 200 };

/* A tower, a factorial just short of the prime p, or a sum of powers. */
static void draw_expression(Random *random, mpz_srcptr p, Text *arguments)
{
    enum { HIGHEST_BASE = 7, LARGEST_GAP = 5, LEAST_EXPONENT = 50, LARGEST_EXPONENT = 500 };
    const uint64_t form = random_between(random, 0, 2);
    text_add(arguments, arguments->length ? " '" : "'");
    if (form == 0) {
        mpz_t n;
        mpz_init(n);
        mpz_sub_ui(n, p, random_between(random, 3, LARGEST_GAP));
        digits_write(arguments, n, DECIMAL);
        text_add_char(arguments, '!');
        mpz_clear(n);
    } else {
        const uint64_t base = random_between(random, 2, HIGHEST_BASE);
        text_add_count(arguments, base);
        if (form == 2) {
            text_add_char(arguments, '^');
            text_add_count(arguments, random_between(random, LEAST_EXPONENT, LARGEST_EXPONENT));
        }
        text_add(arguments, form == 1 ? "^(" : " + ");
        text_add_count(arguments, base + random_between(random, 1, 3));
        text_add_char(arguments, '^');
        text_add_count(arguments, random_between(random, LEAST_EXPONENT, LARGEST_EXPONENT));
        if (form == 1) {
            text_add(arguments, ") + ");
            text_add_count(arguments, random_between(random, 1, HIGHEST_BASE));
        }
    }
    text_add_char(arguments, '\'');
}

static void draw_times(Random *random, unsigned bits, uint64_t cofactor, Text *arguments)
{
    enum { FEWEST_BITS = 4 };
    mpz_t p;
    mpz_init(p);
    random_bits(random, p, MAX(bits, FEWEST_BITS));
    mpz_nextprime(p, p);
    draw_expression(random, p, arguments);
    mpz_mul_ui(p, p, cofactor);
    draw_value(p, arguments);
    mpz_clear(p);
}

static void draw(Random *random, unsigned bits, Text *arguments)
{
    draw_times(random, bits, 1, arguments);
}

static void draw_split(Random *random, unsigned bits, Text *arguments)
{
    enum { LARGEST_COFACTOR = 5 };
    draw_times(random, bits, random_between(random, 3, LARGEST_COFACTOR), arguments);
}

typedef struct {
    Quantity quantity;
    Parts parts;
    size_t root;
    CellId m;
} Task;

static Task start(Recorder *rec, const Input *input)
{
    Task self = {.parts = {{.rec = rec}, magnitudes_start(rec, &input->expression)},
                 .root = expression_last(&input->expression),
                 .m = rec_given(rec, "M: the modulus", input_number(input, 0))};
    Draft title = {0};
    rec_draft(rec, &title, "$");
    rec_draft_phrase(rec, &title, parts_written(&self.parts, self.root));
    rec_draft(rec, &title, "$ modulo {0}", self.m);
    board_turn(&self.parts.board, title.phrase);
    return self;
}

/* The best check within reach: the whole with no theorem, or else the last theorem or operation. */
static void check(Task *self, CellId value)
{
    Recorder *rec = self->parts.board.rec;
    const Expression *expression = self->parts.magnitudes.expression;
    mpz_ptr direct = rec_integer(rec);
    if (expression_residue(expression, self->root, rec_value(rec, self->m), direct, &(Effort){0},
                           &(Problem){0}))
        rec_check(rec, "multiplying out with no theorem gives the same, ${0} = {1}$",
                  rec_found(rec, direct, "v: the residue, by squaring and multiplying alone"),
                  value);
    else if (self->parts.board.check.text)
        rec_check_phrase(rec, self->parts.board.check);
    else if (self->parts.last.text)
        rec_check_phrase(rec, self->parts.last);
    else
        rec_check(rec, "too large to work out another way, but $0 ≤ {0} < {1}$", value, self->m);
}

static void finish(Task *self, CellId value)
{
    Recorder *rec = self->parts.board.rec;
    const CellId most = rec_given_small(rec, "bound", self->parts.board.most);
    rec_bound(rec, MULTIPLICATIONS, most, "at most {0}, one a product and two a bit of an exponent",
              most);
    rec_result(rec, "value", value);
    if (value == NO_CELL) {
        const Residue blocked = self->parts.blocked;
        check_no_inverse(rec, blocked.r, blocked.m);
        rec_answer(rec, RETURN, "No value: {0} has no inverse modulo {1}", blocked.r, blocked.m);
        return;
    }
    Draft answer = {0};
    rec_mark(rec, value, MARK_ANSWER);
    check(self, value);
    rec_draft(rec, &answer, "$");
    rec_draft_phrase(rec, &answer, parts_written(&self->parts, self->root));
    rec_draft(rec, &answer, " ≡ {0} (mod {1})$", value, self->m);
    rec_answer_phrase(rec, RETURN, answer.phrase);
}

static void run(Recorder *rec, const Input *input)
{
    Task self = start(rec, input);
    rec_step(rec, START,
             "Replace each part by its remainder on division by {0}. Theorems give those of large "
             "powers and factorials with little work.",
             self.m);
    finish(&self, parts_residue(&self.parts, self.root, self.m));
}

static CellId whole_modulo(Quantity *quantity, Modulus modulus)
{
    Task *self = (Task *)quantity;
    return parts_residue(&self->parts, self->root, modulus.m);
}

static void run_split(Recorder *rec, const Input *input)
{
    Task self = start(rec, input);
    Board *board = &self.parts.board;
    self.quantity.modulo = whole_modulo;
    const Modulus modulus =
        modulus_factorise(board, self.m, "Use -m reduce, which needs no factors.");
    /* Each prime power takes a step for each part, more or less. */
    board_spend(board, STEP_EFFORT * (uint64_t)modulus.count * input->expression.terms.count);
    finish(&self, board_by_prime_powers(board, &self.quantity, modulus, START, RETURN));
}

const Method mod_theorems = {
    .command = &mod_command,
    .name = "theorems",
    .words = EULER_WORDS "; wilson|wilsons",
    .stands_in = true,
    .title = "Fermat, Euler and Wilson",
    .summary = "shorten powers, towers and factorials by Fermat, Euler and Wilson",
    .about = "If $x$ is coprime to $m$, then $x^(φ(m)) ≡ 1$, so an exponent matters only modulo "
             "$φ(m)$. In a tower the next exponent matters only modulo $φ(φ(m))$, and so on. A "
             "factorial is 0 once it holds the primes of $m$, and for a prime $m$ Wilson's theorem "
             "gives $(m - 1)! ≡ -1$.",
    .example = "'16! + 3^100' 17",
    .instead = "Try a smaller modulus, or fewer and smaller powers and factorials.",
    .draw = draw,
    .pseudocode = {[START] = "take each part modulo $m$",
                   PARTS_PSEUDOCODE,
                   [RETURN] = "return the last residue"},
    .counters = {{"multiplications", COST_PRODUCT}},
    .run = run,
};

const Method mod_split = {
    .command = &mod_command,
    .name = "split",
    .words = SPLITTING_WORDS,
    .title = "Residue by Chinese remainders",
    .summary = "the theorems modulo each prime power of M, then Chinese remainders",
    .about = "The remainders by the prime powers $m$ of the modulus fix the remainder by their "
             "product. Each is found with the theorems of Fermat, Euler and Wilson, and the "
             "Chinese remainder theorem joins the results.",
    .example = "'4! + 2^102' 15",
    .instead = "Try a smaller modulus, or fewer and smaller powers and factorials.",
    .draw = draw_split,
    .pseudocode =
        {[START] = "for each prime power $m$", PARTS_PSEUDOCODE, [RETURN] = "join the residues"},
    .counters = {{"multiplications", COST_PRODUCT}},
    .run = run_split,
};
