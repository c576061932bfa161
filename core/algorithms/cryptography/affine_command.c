/* What affine takes, and how exercises on affine and shift ciphers are worded. */
#include <string.h>

#include <stdlib.h>

#include "algorithms/cryptography/affine.h"
#include "registry/answering.h"

/* A word of about as many letters as `bits`, or several. */
static void draw(Random *random, unsigned bits, Text *arguments)
{
    enum { SHORTEST = 3, LONGEST = 6, CHOICES = 6, MOST_LETTERS = 200 };
    static const char *const words[][CHOICES] = {
        {"FOX", "OWL", "SKY", "JAM", "ICE", "HUT"},
        {"GOLD", "SHIP", "WOLF", "MOON", "FISH", "CAVE"},
        {"NORTH", "RIVER", "TIGER", "CLOUD", "BREAD", "QUEEN"},
        {"BRIDGE", "CASTLE", "WINTER", "GARDEN", "PLANET", "SILVER"}};
    static const unsigned units[] = {3, 5, 7, 9, 11, 15, 17, 19, 21, 23};
    const unsigned a = units[random_between(random, 0, COUNT_OF(units) - 1)];
    text_add_format(arguments, "%u %u '", a, (unsigned)random_between(random, 2, ALPHABET - 1));
    for (unsigned left = MIN(MAX(bits, SHORTEST), MOST_LETTERS); left > 0;) {
        const unsigned length = left <= LONGEST ? left : MIN(left - SHORTEST, LONGEST);
        text_add(arguments, words[length - SHORTEST][random_between(random, 0, CHOICES - 1)]);
        left -= length;
        text_add_char(arguments, left ? ' ' : '\'');
    }
}

/* What is set for decrypting is the drawn word encrypted, so that the answer is a word. */
static void fit_draw(Words *operands, unsigned options)
{
    if (!(options & TAKES(OPTION_DECRYPT)))
        return;
    const int64_t a = strtoll(operands->items[AFFINE_A], NULL, DECIMAL),
                  b = strtoll(operands->items[AFFINE_B], NULL, DECIMAL);
    for (char *letter = operands->items[AFFINE_TEXT]; *letter; letter++)
        if (is_letter(*letter))
            *letter = (char)('A' + (a * (*letter - 'A') + b) % ALPHABET);
}

/* The command in the title must give the same text again. */
static bool survives_quoting(const char *text)
{
    Text quoted = {0};
    Words again = {0};
    text_add_quoted(&quoted, text);
    words_split(&again, text_string(&quoted));
    const bool same = again.count == 1 && strcmp(again.items[0], text) == 0;
    text_clear(&quoted);
    words_clear(&again);
    return same;
}

static bool read_text(Input *input, const char *text, Problem *problem)
{
    enum { MOST_CHARACTERS = 10000 };
    size_t characters = 0, letters = 0;
    for (const char *next = text; *next; characters++) {
        letters += is_letter(*next);
        const uint32_t code = utf8_next(&next);
        if (code_is_control(code) || code == REPLACEMENT_CHARACTER)
            return problem_set(problem, PROBLEM_INPUT,
                               "The text holds a character that cannot be shown. Give it as one "
                               "line of UTF-8.");
    }
    if (characters > MOST_CHARACTERS)
        return problem_set(problem, PROBLEM_LIMIT,
                           "The text may have up to 10,000 characters. Give it in parts.");
    if (letters == 0)
        return problem_set(problem, PROBLEM_INPUT,
                           "'%s' has no letter from a to z. Give the text last: affine 5 8 hello",
                           excerpt(text).text);
    if (!survives_quoting(text))
        return problem_set(problem, PROBLEM_INPUT,
                           "A quotation mark in '%s' would be taken for the end of the text. Leave "
                           "it out: only letters are changed.",
                           excerpt(text).text);
    words_add(&input->shown, text);
    return true;
}

/* The text is one argument, lest a word of an exercise be taken into it. */
static bool read_operands(Input *input, const Words *typed, Problem *problem)
{
    Words split = {0};
    if (typed->count == 1)
        words_split(&split, typed->items[0]);
    const Words *words = typed->count == 1 ? &split : typed;
    const bool read =
        words->count == AFFINE_OPERANDS
            ? input_read_integer(input, words->items[AFFINE_A], problem) &&
                  input_read_integer(input, words->items[AFFINE_B], problem) &&
                  read_text(input, words->items[AFFINE_TEXT], problem)
            : problem_set(problem, PROBLEM_INPUT,
                          "affine takes two numbers and a text, in quotes if it has spaces, as in: "
                          "affine 5 8 'hello world'");
    words_clear(&split);
    return read;
}

#define ASKING "find|compute|determine|what|whats|give|recover|obtain"
#define ENCRYPT "encrypt.|encryption|encipher.|encode."
#define DECRYPT "decrypt|decipher|decode"
#define ENCRYPTED "encrypted|enciphered|encoded"
#define MESSAGE "message|text|word|phrase|string"

/* Y is 1 for encrypting and 2 for decrypting, and all that speaks of either must agree. F is set by
 * words that show a formula to be the one that encrypts, and not its inverse. */
static const Shape shapes[] = {
    {ASKS, "affine encryption; encryption|enciphering|encrypting function|key|formula", "F = 1"},
    {ASKS, "caesar|shift|additive cipher; caesar; caesar shift", "A = 1"},
    {ASKS, "caesar; caesar cipher", "A = 1; B = 3",
     "Caesar's own cipher moves each letter on by 3."},
    {GIVES, "$a = A$; $b = B$; $α = A$; $β = B$; key $(A, B)$"},
    {GIVES, "shift B; shift by B; key B; $k = B$; $K = B$; caesar B", "A = 1"},
    {GIVES, "$w*x ≡ A*x + B$; $y ≡ A*x + B$; $A*x + B$; $w*x ≡ (A*x + B)$; $y ≡ (A*x + B)$",
     "F ?= 1"},
    {GIVES, "$c ≡ A*p + B$; $w*p ≡ A*p + B$"},
    {GIVES, "$w*x ≡ x + B$; $y ≡ x + B$", "A = 1; F ?= 1"},

    {ASKS, ENCRYPT " T; " ENCRYPT " " MESSAGE "|plaintext T", "Y = 1; F = 1"},
    {GIVES, "plaintext T; plaintext " MESSAGE " T", "Y = 1"},
    {GIVES, ENCRYPT "; " ASKING " ciphertext", "Y = 1; F = 1"},
    {ASKS,
     DECRYPT " T; " DECRYPT " " MESSAGE "|ciphertext T; ciphertext T; " ENCRYPTED
             "|cipher|intercepted|received " MESSAGE " T",
     "Y = 2; D = decrypt"},
    {GIVES, DECRYPT "; " ASKING " plaintext; " ASKING " original|plain " MESSAGE,
     "Y = 2; D = decrypt"},
    {ALLOWS,
     "plaintext; original " MESSAGE "; " ASKING " decryption function; " ASKING
     " appropriate decryption function",
     "Y ?= 2"},
    {GIVES, ENCRYPTED " using|with|by", "F = 1; Y ?= 2"},
    {GIVES, MESSAGE " T", "Y ?= 1"},
    {GIVES, MESSAGE " T", "Y ?= 2"},
    /* With no direction at all, to use a cipher on a text is to encrypt. */
    {GIVES, "on " MESSAGE " T"},

    {ALLOWS, "mod $26$; $m = 26$; $n = 26$; $A = 0$; $B = 1$; $Z = 25$; $26$ letter"},
    {ALLOWS, "cipher; key; function|map|transformation; " MESSAGE "; letter|alphabet|english; "
             "translate|translating|convert|converting; back; alice|bob"},
    {0},
};

static const Asking asking = {
    .names = "affine",
    .slots = {{'A'},
              {'B'},
              {'T', SLOT_TEXT},
              {'D', SLOT_TEXT, .optional = true, .before = "--"},
              HIDDEN_SLOT('Y', SLOT_NUMBER),
              HIDDEN_SLOT('F', SLOT_NUMBER)},
    .shapes = shapes,
};

static const Answering answering = {.ask = "the text", .words = " ciphertext plaintext "};

const Command affine_command = {
    .name = "affine",
    .topic = "Cryptography",
    .summary = "Affine and shift ciphers: x becomes A·x + B modulo 26",
    .question = "Use the affine cipher with $a = @1$ and $b = @2$ on the message @3",
    .asking = &asking,
    .answering = &answering,
    .operands = "A B TEXT",
    .least = AFFINE_OPERANDS,
    .most = AFFINE_OPERANDS,
    .example = "5 8 hello",
    .read = read_operands,
    .draw = draw,
    .fit_draw = fit_draw,
    .hand_bits = 5,
};
