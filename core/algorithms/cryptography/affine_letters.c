/* The affine cipher y = A·x + B modulo 26, a row a letter, with a = 0 and z = 25. It can be undone
 * exactly when A is coprime to 26, by x = A⁻¹·(y − B). Case is kept, and other characters stay. */
#include <string.h>

#include "algorithms/cryptography/affine.h"

enum { INVERT, LOOP, NUMBER, ENCRYPT, DECRYPT, RETURN };
enum { FROM_LETTER, FROM, UNREDUCED, TO, TO_LETTER, COLUMNS };
enum { MULTIPLICATIONS };

static const Column encrypting_columns[] = {[FROM_LETTER] = {"plain", "`plain`", .left = true},
                                            [FROM] = {"x", "x"},
                                            [UNREDUCED] = {"value", "A*x + B"},
                                            [TO] = {"y", "y"},
                                            [TO_LETTER] = {"cipher", "`cipher`", .digits = true}};
static const Column decrypting_columns[] = {[FROM_LETTER] = {"cipher", "`cipher`", .left = true},
                                            [FROM] = {"y", "y"},
                                            [UNREDUCED] = {"value", "u*(y - B)"},
                                            [TO] = {"x", "x"},
                                            [TO_LETTER] = {"plain", "`plain`", .digits = true}};

typedef struct {
    CellId a, b, inverse; /* NO_CELL when encrypting */
    PanelRef table;
    int64_t letters, plain_sum, cipher_sum;
} Cipher;

/* A sign that the notation would act on is written as a choice between two words, both of them
 * that sign. Any number will do as `source` to make the choice. */
static CellId verbatim(Recorder *rec, const char *text, CellId source)
{
    static const char choice[] = "{0|?|?}";
    char *words = rec_array(rec, char, strlen(text) * strlen(choice) + 1), *end = words;
    for (; *text; text++) {
        if (!is_one_of(*text, "$`{")) {
            *end++ = *text;
            continue;
        }
        for (const char *next = choice; *next; next++)
            *end++ = (char)(*next == '?' ? *text : *next);
    }
    *end = '\0';
    return rec_words(rec, words, source);
}

static CellId letter_cell(Recorder *rec, char letter, CellId source)
{
    return verbatim(rec, (char[]){letter, '\0'}, source);
}

static const Cue cues[] = {
    {"x: how far", .ask = "the number of the letter {0}",
     .hint = "Count through the alphabet with a as 0, b as 1, and so on."},
    {"y: how far", .ask = "the number of the letter {0}",
     .hint = "Count through the alphabet with a as 0, b as 1, and so on."},
    {"letter:", .ask = "the letter whose number is {0}",
     .hint = "Count through the alphabet with a as 0, b as 1, and so on.", .letter = true},
    {"u = A^(-1)", .ask = "the inverse of {0} modulo 26",
     .hint = "Look for a number whose product with {0} is 1 more than a multiple of 26."},
    {0},
};

static char change_letter(Recorder *rec, Cipher *cipher, char letter)
{
    rec_cues(rec, cues);
    const bool decrypts = cipher->inverse != NO_CELL;
    rec_iteration(rec);
    const RowRef row = rec_row(rec, cipher->table);
    const CellId old = rec_put(rec, row, FROM_LETTER, letter_cell(rec, letter, cipher->a));
    const CellId from = rec_put(
        rec, row, FROM,
        rec_found_small(rec, to_lower(letter) - 'a',
                        decrypts ? "y: how far {0} comes after a" : "x: how far {0} comes after a",
                        old));
    rec_step(rec, NUMBER,
             "Number the alphabet from 0 to 25. The letter {0} then has the number {1}.", old,
             from);

    const CellId value =
        decrypts ? rec_set(rec, row, UNREDUCED, "u*(y - B)", cipher->inverse, from, cipher->b)
                 : rec_set(rec, row, UNREDUCED, "A*x + B", cipher->a, from, cipher->b);
    rec_count(rec, MULTIPLICATIONS, decrypts ? cipher->inverse : cipher->a, from);
    const CellId to = rec_set(rec, row, TO, decrypts ? "x = {0} mod 26" : "y = {0} mod 26", value);
    const char changed = (char)((letter == to_lower(letter) ? 'a' : 'A') + rec_small(rec, to));
    /* As a digit of base 36 the new letter is a value, which can be left blank, asked and marked.
     */
    const CellId digit = rec_found_small(rec, DECIMAL + rec_small(rec, to),
                                         "letter: the one that comes {0} after a", to);
    rec_put(rec, row, TO_LETTER, rec_in_base(rec, digit, DECIMAL + ALPHABET));
    const CellId made = letter_cell(rec, changed, to);
    rec_step(rec, decrypts ? DECRYPT : ENCRYPT,
             rec_compare(rec, value, to) == 0
                 ? "{1} is the number of the letter {2}, so {3} becomes {2}."
                 : "The alphabet wraps round every 26 letters, so {0} lands on {1}, and {3} "
                   "becomes {2}.",
             value, to, made, old);
    cipher->letters++;
    cipher->plain_sum += rec_small(rec, decrypts ? to : from);
    cipher->cipher_sum += rec_small(rec, decrypts ? from : to);
    return changed;
}

/* Shows two letters that encrypt alike, a and the one numbered `twin`, which it returns. */
static CellId show_collision(Recorder *rec, const Cipher *cipher)
{
    const PanelRef lines = rec_equations(rec, "", "");
    const CellId common = rec_let(rec, "gcd(A, 26)", cipher->a);
    const CellId twin = rec_let(rec, "26 / {0}", common);
    rec_line(rec, lines, "gcd({0}, 26) = {1}", cipher->a, common);
    rec_line(rec, lines, "{0}*{1} {+2} ≡ {0}*0 {+2} (mod 26)", cipher->a, twin, cipher->b);
    rec_opens(rec, "gcd {0} 26", cipher->a);
    rec_step(rec, INVERT,
             "{0} shares the factor {1} with 26, so it has no inverse. The letters a and {2} "
             "encrypt alike, and nobody could tell them apart again.",
             cipher->a, common, letter_cell(rec, (char)('a' + rec_small(rec, twin)), twin));
    return twin;
}

static void answer_none(Recorder *rec, const Cipher *cipher, CellId twin)
{
    rec_result(rec, "text", NO_CELL);
    rec_bound(rec, MULTIPLICATIONS, NO_CELL, "none, as no letter is decrypted");
    rec_check(rec, "$26 ∣ {0}*{1}$, although $0 < {1} < 26$", cipher->a, twin);
    rec_answer(rec, INVERT, "The text cannot be decrypted, since {0} has no inverse modulo 26",
               cipher->a);
}

static void invert(Recorder *rec, Cipher *cipher)
{
    rec_cues(rec, cues);
    cipher->inverse = rec_any_residue(rec, rec_let(rec, "u = A^(-1) mod 26", cipher->a));
    const PanelRef lines = rec_equations(rec, "", "");
    rec_line(rec, lines, "u = {0}^(-1) mod 26 = {1}", cipher->a, cipher->inverse);
    rec_opens(rec, "inverse {0} 26", cipher->a);
    rec_step(rec, INVERT,
             "${0}*{1} ≡ 1 (mod 26)$. So taking away {2} and then multiplying by {1} undoes the "
             "cipher.",
             cipher->a, cipher->inverse, cipher->b);
}

static void finish(Recorder *rec, const Cipher *cipher, const char *text, const char *changed)
{
    const CellId count = rec_given_small(rec, "letters", cipher->letters);
    const CellId plain = rec_given_small(rec, "sum of x", cipher->plain_sum);
    const CellId coded = rec_given_small(rec, "sum of y", cipher->cipher_sum);
    const CellId result = verbatim(rec, changed, count);
    rec_result(rec, "text", result);
    rec_bound(rec, MULTIPLICATIONS, count, "one for each letter");
    rec_check(rec,
              "the $x$ add up to {1} and the $y$ to {4}, and ${0}*{1} + {2}*{3} ≡ {4} (mod 26)$",
              cipher->a, plain, count, cipher->b, coded);
    rec_answer(rec, RETURN,
               cipher->inverse == NO_CELL ? "“{0}” encrypts to “{1}”" : "“{0}” decrypts to “{1}”",
               verbatim(rec, text, count), result);
}

static void run(Recorder *rec, const Input *input)
{
    const bool decrypts = input_option(input, OPTION_DECRYPT) != NULL;
    Cipher cipher = {.a = rec_given(rec, "A: the multiplier", input_number(input, AFFINE_A)),
                     .b = rec_given(rec, "B: the shift", input_number(input, AFFINE_B))};
    if (mpz_gcd_ui(NULL, input_number(input, AFFINE_A), ALPHABET) != 1) {
        const CellId twin = show_collision(rec, &cipher);
        if (decrypts) {
            answer_none(rec, &cipher, twin);
            return;
        }
    } else if (decrypts) {
        invert(rec, &cipher);
    }
    cipher.table =
        rec_table_phrase(rec, decrypts ? decrypting_columns : encrypting_columns, COLUMNS,
                         PHRASE(decrypts ? "$x ≡ u*(y - B) (mod 26)$, with $B = {1}$"
                                         : "$y ≡ A*x + B (mod 26)$, with $A = {0}$ and $B = {1}$",
                                cipher.a, cipher.b));
    const char *text = input->shown.items[AFFINE_TEXT];
    char *changed = rec_array(rec, char, strlen(text) + 1);
    for (size_t i = 0; i <= strlen(text); i++)
        changed[i] = (char)(is_letter(text[i]) ? change_letter(rec, &cipher, text[i]) : text[i]);
    finish(rec, &cipher, text, changed);
}

const Method affine_letters = {
    .command = &affine_command,
    .name = "letters",
    .title = "Affine cipher",
    .summary = "a row a letter, with a = 0; A = 1 gives a shift cipher",
    .about = "Number the letters from a as 0 to z as 25. A plain letter $x$ is encrypted as "
             "$y = A*x + B$ modulo 26. If $A$ has an inverse $u$ modulo 26, then $x = u*(y - B)$ "
             "brings it back. Anything that is no letter stays as it is.",
    .instead = "Try smaller numbers A and B: only their remainders modulo 26 matter.",
    .options = TAKES(OPTION_DECRYPT),
    .pseudocode =
        {
            [INVERT] = "to decrypt, $u ← A^(-1) mod 26$",
            [LOOP] = "for each letter",
            [NUMBER] = "  number it, from a = 0",
            [ENCRYPT] = "  $y ← (A*x + B) mod 26$, or",
            [DECRYPT] = "  $x ← u*(y - B) mod 26$",
            [RETURN] = "return the new letters",
        },
    .counters = {{"multiplications", COST_PRODUCT}},
    .run = run,
};
