/* Chinese remainders as one sum, x = Σ aᵢ·Nᵢ·yᵢ, where Nᵢ = N/nᵢ and yᵢ is its inverse modulo nᵢ.
 * Invariant: term i is aᵢ modulo nᵢ and 0 modulo every other modulus. That needs coprime moduli, so
 * others are split into prime powers first. */
#include "algorithms/congruences/crt.h"

enum {
    START,
    COPRIME,
    SPLIT,
    PRODUCT = SPLIT + SPLIT_LINES,
    LOOP,
    DIVIDE,
    INVERT,
    MULTIPLY,
    ADD,
    RETURN
};
enum { I, A, N, COFACTOR, RESIDUE, INVERSE, TERM };
enum { INVERSES };

static const Column columns[] = {
    [I] = {"i", "i"},
    [A] = {"a", "a[i]"},
    [N] = {"n", "n[i]"},
    [COFACTOR] = {"cofactor", "N[i]"},
    [RESIDUE] = {"residue", "N[i] mod n[i]"},
    [INVERSE] = {"inverse", "y[i]"},
    [TERM] = {"term", "a[i]*N[i]*y[i]"},
};

/* If two moduli have a common factor, showing it is a step. */
static bool are_coprime(Recorder *rec, System system)
{
    mpz_ptr product = rec_integer(rec), g = rec_integer(rec);
    mpz_set_ui(product, 1);
    for (size_t k = 0; k < system.count; k++) {
        const CellId n = system.items[k].m;
        mpz_gcd(g, product, rec_value(rec, n));
        if (mpz_cmp_ui(g, 1) == 0) {
            mpz_mul(product, product, rec_value(rec, n));
            if (digits_too_many(product))
                break; /* the recorder will refuse N */
            continue;
        }
        const Congruence *other = system.items;
        while (mpz_gcd(g, rec_value(rec, other->m), rec_value(rec, n)), mpz_cmp_ui(g, 1) == 0)
            other++;
        const CellId common = rec_let(rec, "g = gcd({0}, {1})", other->m, n);
        rec_line(rec, rec_equations(rec, "", ""), "gcd({0}, {1}) = {2}", other->m, n, common);
        rec_opens(rec, "gcd {0} {1}", other->m, n);
        rec_step(rec, COPRIME,
                 "The sum needs coprime moduli, but {0} and {1} share the factor {2}. So split the "
                 "moduli into prime powers first.",
                 other->m, n, common);
        return false;
    }
    return true;
}

/* Joins cells by a sign, works that out, and writes "name = a ∘ b ∘ c = value". */
static CellId write_fold(Recorder *rec, PanelRef panel, const char *name, const char *sign,
                         CellList cells)
{
    Draft formula = {0}, line = {0};
    rec_draft(rec, &formula, name);
    rec_draft(rec, &formula, " = ");
    for (size_t k = 0; k < cells.count; k++) {
        rec_draft(rec, &formula, k ? sign : "");
        rec_draft(rec, &formula, "{0}", cells.items[k]);
    }
    const CellId value = rec_let_phrase(rec, formula.phrase);
    rec_draft_phrase(rec, &line, formula.phrase);
    if (cells.count > 1)
        rec_draft(rec, &line, " = {0}", value);
    rec_line_phrase(rec, panel, line.phrase);
    return value;
}

static const Cue cues[] = {
    {"y[i] =", .ask = "$y[i]$, the inverse of {0} modulo {1}",
     .hint = "Look for a number whose product with {0} is 1 more than a multiple of {1}."},
    {"x ← x mod N", .ask = "{0} reduced modulo {1}"},
    {0},
};

static CellId fill_row(Recorder *rec, RowRef row, CellId product)
{
    rec_cues(rec, cues);
    const CellId a = rec_get(rec, row, A), n = rec_get(rec, row, N);
    rec_iteration(rec);
    rec_index(rec, (int64_t)row.row + 1, NO_INDEX);
    const CellId cofactor = rec_set(rec, row, COFACTOR, "N[i] = N / n[i]", product, n);
    rec_step(rec, DIVIDE,
             "{0} is the product of all the moduli but {1}, so it is 0 modulo each of the others.",
             cofactor, n);
    const CellId r = rec_residue(rec, rec_set(rec, row, RESIDUE, "N[i] mod n[i]", cofactor, n));
    rec_step(rec, INVERT,
             rec_compare(rec, cofactor, r) == 0
                 ? "{1} is already below {0}, so it is the number to invert."
                 : "Modulo {0}, {1} is the same as {2}, so that is the number to invert.",
             n, cofactor, r);
    const CellId y =
        rec_any_residue(rec, rec_set(rec, row, INVERSE, "y[i] = {0}^(-1) mod {1}", r, n));
    rec_count(rec, INVERSES, r, n);
    rec_opens(rec, "inverse {0} {1}", r, n);
    rec_step(
        rec, INVERT,
        "${0}*{1} ≡ 1 (mod {2})$. So ${3}*{1}$ is 1 modulo {2}, and still 0 modulo the others.", r,
        y, n, cofactor);
    const CellId term = rec_set(rec, row, TERM, "a[i]*N[i]*y[i]", a, cofactor, y);
    rec_step(rec, MULTIPLY,
             "Multiplying by {0} gives a term that leaves {0} modulo {1}, and 0 modulo the others.",
             a, n);
    return term;
}

static void run(Recorder *rec, const Input *input)
{
    rec_cues(rec, cues);
    Crt crt;
    if (!crt_start(rec, &crt, input, START))
        return;
    if (!are_coprime(rec, crt.now) && !crt_split_system(rec, &crt, SPLIT))
        return;

    rec_iteration(rec);
    CellList moduli = {0}, terms = {0};
    for (size_t k = 0; k < crt.now.count; k++)
        rec_append(rec, &moduli, crt.now.items[k].m);
    const PanelRef above = rec_equations(rec, "", "");
    const PanelRef table = rec_table(rec, columns, "");
    rec_main(rec, table);
    for (size_t k = 0; k < crt.now.count; k++) {
        const RowRef row = rec_row(rec, table);
        rec_put(rec, row, I, rec_given_small(rec, "i: the number of the row", (int64_t)k + 1));
        rec_put(rec, row, A, crt.now.items[k].a);
        rec_put(rec, row, N, crt.now.items[k].m);
    }
    rec_step(rec, START,
             "Each row is a congruence $x ≡ a[i] (mod n[i])$, and will give one term of $x$.");
    const CellId product = write_fold(rec, above, "N", " * ", moduli);
    rec_step(rec, PRODUCT,
             "No two moduli have a common factor, so there is exactly one solution modulo their "
             "product, {0}.",
             product);
    for (uint32_t k = 0; k < crt.now.count; k++)
        rec_append(rec, &terms, fill_row(rec, (RowRef){table.panel, k}, product));

    rec_iteration(rec);
    rec_index(rec, NO_INDEX, NO_INDEX);
    const PanelRef below = rec_equations(rec, "", "");
    const CellId sum = write_fold(rec, below, "x", " + ", terms);
    rec_step(rec, ADD, "Each modulus sees only its own term, so {0} satisfies every congruence.",
             sum);
    const CellId x = rec_residue(rec, rec_let(rec, "x ← x mod N", sum, product));
    rec_line(rec, below, "x ≡ {0} (mod {1})", x, product);
    rec_step(rec, RETURN, "The solutions repeat every {0}. The least that is not negative is {1}.",
             product, x);
    const CellId rows = rec_given_small(rec, "bound", (int64_t)crt.now.count);
    rec_bound(rec, INVERSES, rows, "one for each row, so {0}", rows);
    crt_answer(rec, &crt, (Congruence){x, product}, RETURN);
}

const Method crt_sum = {
    .command = &crt_command,
    .name = "sum",
    .words = "construction in proof; gauss*; formula",
    .title = "Chinese remainders",
    .summary = "a row a congruence: N/n, its inverse and the term; then one sum",
    .about =
        "Let $N$ be the product of the moduli, $N[i] = N / n[i]$, and $y[i]$ the inverse of $N[i]$ "
        "modulo $n[i]$. Then $a[i]*N[i]*y[i]$ is $a[i]$ modulo $n[i]$ and 0 modulo the others, so "
        "the sum of these terms solves every congruence. Moduli with common factors are split "
        "first.",
    .instead = "Try fewer or smaller congruences, or -m pairs.",
    .pseudocode =
        {
            [START] = "make each $x ≡ a[i] (mod n[i])$",
            [COPRIME] = "unless coprime",
            SPLIT_PSEUDOCODE(SPLIT, "  "),
            [PRODUCT] = "$N ← n[1]*n[2] ⋯ n[k]$",
            [LOOP] = "for each $i$",
            [DIVIDE] = "  $N[i] ← N / n[i]$",
            [INVERT] = "  $y[i] ← N[i]^(-1) mod n[i]$",
            [MULTIPLY] = "  term $← a[i]*N[i]*y[i]$",
            [ADD] = "$x ←$ sum of the terms",
            [RETURN] = "return $x mod N$",
        },
    .counters = {{"inverses", COST_PRODUCT}},
    .run = run,
};
